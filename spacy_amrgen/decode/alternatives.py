"""Several sentences for one graph."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from ..errors import AmrGenError, HintError
from ..graph.read import GraphInput, read_graph, read_tree
from ..transitions.phrases import OWN
from .hints import Hints, merge_hints
from .search import Candidate, Decoder

MOST = 100


def check_count(n: int) -> None:
    if not isinstance(n, int) or not 1 <= n <= MOST:
        raise AmrGenError(f"{n!r} alternatives were asked for; ask for 1 to {MOST}")


def structure(candidate: Candidate) -> tuple[tuple[tuple[str, ...], str, str], ...]:
    """The order, form and voice of the nodes: what stays when only an article or a preposition changes."""
    said = dict.fromkeys(node for _, node, use in candidate.tokens if use == OWN)
    annotations = ((node, candidate.phrases[node].annotation) for node in said)
    return tuple((node.variables or (node.concept,), found.form, found.voice) for node, found in annotations)


def alternatives(
    decoder: Decoder,
    graph: GraphInput,
    n: int,
    tense: str | None,
    hints: Hints | None,
    structural: bool = False,
) -> list[Candidate]:
    """The first is the generator's usual sentence. With `structural`, no two have the same structure."""
    tree = read_tree(graph)
    best = decoder.decode(read_graph(tree), tense, hints)[0]
    wide = Decoder(decoder.model, replace(decoder.search, forms=4, plans=8, choice_margin=7.0))
    others: list[Candidate] = []
    for extra in [{}, *_other_voices(best, hints or {})]:
        merged = merge_hints(hints or {}, extra)
        with suppress(HintError):
            others += wide.decode(read_graph(tree), tense, merged, wanted=max(n, 20 * structural, 2))
    others.sort(key=lambda candidate: -candidate.score)
    distinct: dict[object, Candidate] = {}
    texts = set()
    for candidate in [best, *others]:
        if candidate.text not in texts:
            texts.add(candidate.text)
            distinct.setdefault(structure(candidate) if structural else candidate.text, candidate)
    return list(distinct.values())[:n]


def _other_voices(best: Candidate, hints: Hints) -> list[Hints]:
    """Voice is settled before the search, so the other voice of a clause needs a search of its own."""
    flips: list[Hints] = []
    for node, (annotation, _) in best.phrases.items():
        if annotation.form == "verb:finite" and node.variables and node.child("ARG0") and node.child("ARG1"):
            variable = node.variables[0]
            if "voice" not in hints.get(variable, {}) and node.mood != "imperative":
                flips.append({variable: {"voice": "passive" if annotation.voice == "active" else "active"}})
    return flips[:3]
