"""Several sentences for one graph."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace

import penman

from ..errors import AmrGenError, HintError
from ..graph.node import is_frame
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
    preferred: Hints | None = None,
) -> list[Candidate]:
    """Distinct sentences. The first is the generator's usual one."""
    tree = read_tree(graph)
    best = decoder.decode(read_graph(tree), tense, hints, preferred)[0]
    variants = [
        (merge_hints(hints or {}, flip), preferred) for flip in [{}, *_other_voices(best, hints or {})]
    ]
    return _distinct([best, *_search(decoder, tree, tense, variants, max(n, 2))], lambda found: found.text)[
        :n
    ]


def restructurings(
    decoder: Decoder, graph: GraphInput, n: int, tense: str | None, hints: Hints, preferred: Hints
) -> list[Candidate]:
    """Sentences that differ in voice, in order, or in saying an event as a verb or a noun."""
    tree = read_tree(graph)
    best = decoder.decode(read_graph(tree), tense, hints, preferred)[0]
    events = {
        variable
        for node in best.phrases
        if is_frame(node.concept) and node.role != "root"
        for variable in node.variables
    }
    freed = {variable: hint for variable, hint in preferred.items() if variable not in events}
    variants: list[tuple[Hints, Hints | None]] = [(hints, preferred), (hints, freed)]
    variants += [(merge_hints(hints, flip), preferred) for flip in _other_voices(best, hints)]
    found = [best, *_search(decoder, tree, tense, variants, 20 + n)]
    return _distinct(_distinct(found, structure), lambda candidate: candidate.text)[:n]


def _search(
    decoder: Decoder,
    tree: penman.Tree,
    tense: str | None,
    variants: Sequence[tuple[Hints, Hints | None]],
    wanted: int,
) -> list[Candidate]:
    wide = Decoder(decoder.model, replace(decoder.search, forms=4, plans=8, choice_margin=7.0))
    found: list[Candidate] = []
    for hints, preferred in variants:
        with suppress(HintError):
            found += wide.decode(read_graph(tree), tense, hints, preferred, wanted)
    return sorted(found, key=lambda candidate: -candidate.score)


def _distinct(candidates: list[Candidate], key: Callable[[Candidate], object]) -> list[Candidate]:
    firsts: dict[object, Candidate] = {}
    for candidate in candidates:
        firsts.setdefault(key(candidate), candidate)
    return list(firsts.values())


def _other_voices(best: Candidate, hints: Hints) -> list[Hints]:
    """Voice is settled before the search, so the other voice of a clause needs a search of its own."""
    flips: list[Hints] = []
    for node, (annotation, _) in best.phrases.items():
        if annotation.form == "verb:finite" and node.variables and node.child("ARG0") and node.child("ARG1"):
            variable = node.variables[0]
            if "voice" not in hints.get(variable, {}) and node.mood != "imperative":
                flips.append({variable: {"voice": "passive" if annotation.voice == "active" else "active"}})
    return flips[:3]
