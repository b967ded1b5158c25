"""Put the explanation together as one self-contained page."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import penman

from ..decode.search import Candidate
from ..english.spacing import spaces_after
from ..errors import ModelError
from ..graph.node import Node
from ..markup import Html, page, table, tag
from ..training.pairs import align_pairs
from ..transitions.phrases import OWN
from .drawing import draw_graph
from .steps import label, steps

_STYLE = """
.sentence { font-size: 1.6em; margin: .3em 0 } .sentence .inserted { color: #7b8494 }
[data-nodes] { cursor: default; border-radius: 4px } .scroll { overflow-x: auto }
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
    """`html` is the whole page. A notebook shows it by itself."""

    html: str

    def _repr_html_(self) -> str:
        # In a frame, so that the page's style and script stay out of the notebook's.
        return tag(
            "iframe", srcdoc=self.html, sandbox="allow-scripts", style="width:100%;height:42em;border:0"
        )


def _positions(node: Node) -> str:
    own = node.referent.positions or (node.parent.positions[:1] if node.parent else ())
    return " ".join(map(str, node.positions if node.variables and node.link else own))


def _sentence(candidate: Candidate) -> Html:
    pieces: list[object] = []
    for (word, node, use), space in zip(
        candidate.tokens, spaces_after([t[0] for t in candidate.tokens]), strict=True
    ):
        own = {"data_nodes": _positions(node), "tabindex": 0} if use == OWN else {"class_": "inserted"}
        pieces += [tag("span", word.text, title=word.tag, **own), " " * space]
    return tag("p", *pieces, class_="sentence")


def _reference(tree: penman.Tree, sentence: str) -> list[Html]:
    try:
        (pair,) = align_pairs([(penman.format(tree), sentence)])
    except ModelError as error:
        return [tag("h2", "Reference"), tag("p", sentence), tag("p", f"It can't be aligned: {error}")]
    return [tag("h2", "Reference: alignment and dependency tree"), draw_graph(tree, pair)]


def explain(tree: penman.Tree, candidates: Sequence[Candidate], sentence: str | None) -> Explanation:
    best = candidates[0]
    rows = [
        [
            tag("span", label(step.node), data_nodes=_positions(step.node)),
            step.transition,
            step.detail,
            f"{step.probability:.2f}",
        ]
        for step in steps(best)
    ]
    return Explanation(
        page(
            best.text[:80],
            _sentence(best),
            tag("p", "Point at a word or a node to light the other. Grey words were inserted."),
            draw_graph(tree),
            tag("h2", "Alternatives"),
            table(
                ["score", "sentence"],
                [[f"{candidate.score:.2f}", candidate.text] for candidate in candidates],
            ),
            *(_reference(tree, sentence) if sentence else []),
            tag("h2", "Transitions"),
            table(["node", "transition", "", "probability"], rows),
            tag("script", Html(_SCRIPT)),
            style=_STYLE,
        )
    )
