"""Put the explanation together as one self-contained page."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import penman

from ...align.pairs import align_pairs
from ...amr.notation import write_tree
from ...engines.protocol import Realisation, Revision
from ...english.spacing import spaces_after
from ...errors import ModelError
from ...markup import Html, page, table, tag
from .drawing import draw_graph, positions_of_variables

_STYLE = """
.sentence { font-size: 1.6em; margin: .3em 0 } .sentence .inserted { color: #7b8494 }
[data-nodes] { cursor: default; border-radius: 4px } .scroll { overflow-x: auto } td { white-space: pre-wrap }
svg text { font: 12px ui-monospace, monospace; text-anchor: middle; fill: #1c2330 }
svg .role { font-size: 10.5px; fill: #596273; stroke: #fff; stroke-width: 3px; paint-order: stroke }
svg rect { fill: #eef3fb; stroke: #3f72c9 } svg .mention rect { fill: #fff; stroke-dasharray: 3 3 }
svg path { fill: none; stroke: #98a1b1 } svg .alignment { stroke: #d08a1d; stroke-dasharray: 4 3 }
span.lit { background: #ffe08a } svg .lit rect { fill: #ffe08a }
svg text.lit { fill: #b25e00; font-weight: bold }
"""
_SCRIPT = """
const linked = [...document.querySelectorAll("[data-nodes]")];
const nodesOf = element => element.dataset.nodes.split(" ").filter(Boolean);
function light(event) {
  const source = event.target.closest("[data-nodes]");
  const wanted = source ? nodesOf(source) : [];
  for (const element of linked)
    element.classList.toggle("lit", nodesOf(element).some(n => wanted.includes(n)));
}
document.addEventListener("mouseover", light);
document.addEventListener("focusin", light);
"""


@dataclass(frozen=True, repr=False)
class Explanation:
    """Holds the whole page as `html`. A notebook shows it by itself."""

    html: str

    def _repr_html_(self) -> str:
        # In a frame, so that the page's style and script stay out of the notebook's.
        return tag(
            "iframe", srcdoc=self.html, sandbox="allow-scripts", style="width:100%;height:42em;border:0"
        )


def _sentence(sentence: Realisation, lights: Callable[[Sequence[str]], str]) -> Html:
    pieces: list[object] = []
    for token, space in zip(sentence.tokens, spaces_after(sentence.tokens), strict=True):
        own = (
            {"data_nodes": lights(token.variables), "tabindex": 0}
            if token.variables
            else {"class_": "inserted"}
        )
        pieces += [tag("span", token.text, title=token.tag, **own), " " * space]
    return tag("p", *pieces, class_="sentence")


def _reference(tree: penman.Tree, sentence: str) -> list[Html]:
    try:
        (pair,) = align_pairs([(write_tree(tree), sentence)])
    except ModelError as error:
        return [tag("h2", "Reference"), tag("p", sentence), tag("p", f"It can't be aligned: {error}")]
    return [tag("h2", "Reference: alignment and dependency tree"), draw_graph(tree, pair)]


def _polishing(revisions: Sequence[Revision]) -> list[Html]:
    rows = []
    for draft, result, refused in revisions:
        rows.append(["draft", draft, ""])
        rows += [["refused" if edit else "not edited", edit, reason] for edit, reason in refused]
        rows.append(["result", result, "the draft stands" if result == draft else "the check accepts it"])
    return [tag("h2", "Polishing"), table(["", "sentence", "why"], rows)] if rows else []


def explain(tree: penman.Tree, sentences: Sequence[Realisation], reference: str | None) -> Explanation:
    best, positions = sentences[0], positions_of_variables(tree)

    def lights(variables: Sequence[str]) -> str:
        return " ".join(str(positions[variable]) for variable in variables if variable in positions)

    steps = [
        [
            tag("span", step.node, data_nodes=lights(step.variables)),
            step.action,
            step.detail,
            f"{step.probability:.2f}",
        ]
        for step in best.steps()
    ]
    scores = [
        [*(f"{n:.2f}" for n in (s.score, *(s.scores.get(k, 0) for k in best.scores))), s.text]
        for s in sentences
    ]
    return Explanation(
        page(
            best.text[:80],
            _sentence(best, lights),
            *[tag("p", f"Confidence: {best.confidence or 0:.0%} of such sentences are right.")]
            * (best.confidence is not None),
            *(tag("p", f"Warning: {warning}") for warning in best.warnings),
            tag("p", "Point at a word or a node to light the other. Grey words were inserted."),
            draw_graph(tree),
            *_polishing(best.revisions),
            tag("h2", "Alternatives"),
            table(["score", *best.scores, "sentence"], scores),
            *(_reference(tree, reference) if reference else []),
            tag("h2", "Steps"),
            table(["node", "step", "", "probability"], steps),
            tag("script", Html(_SCRIPT)),
            style=_STYLE,
        )
    )
