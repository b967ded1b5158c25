"""Several sentences for one graph."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace

import penman

from ..errors import AmrGenError, HintError
from ..graph.node import Node, is_frame, is_inverse
from ..graph.read import GraphInput, read_graph, read_tree
from ..transitions.forms import is_conjunct, is_pronoun
from ..transitions.phrases import OWN
from .hints import Hints, merge_hints
from .search import Candidate, Decoder

MOST = 100
# A rewording that scores further below the best than this is seldom good English.
_FLUENT_MARGIN = 4.5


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
        variable for node in best.phrases if _may_change_part(node, best) for variable in node.variables
    }
    freed = {variable: hint for variable, hint in preferred.items() if variable not in events}
    own_tense = next(filter(None, (phrase.annotation.tense for phrase in best.phrases.values())), None)
    searches = [(tense, hints, preferred), (tense or own_tense, hints, freed)][: 1 + bool(events)]
    searches += [(tense, merge_hints(hints, flip), preferred) for flip in _other_voices(best, hints, True)]
    found = [best]
    for chosen_tense, *variant in searches:
        ranked = _search(decoder, tree, chosen_tense, [(variant[0], variant[1])], 20 + n)
        found += [candidate for candidate in ranked if candidate.score > ranked[0].score - _FLUENT_MARGIN]
    found[1:] = sorted(found[1:], key=lambda candidate: -candidate.score)
    return _distinct(_distinct(found, structure), lambda candidate: candidate.text)[:n]


def _may_change_part(node: Node, best: Candidate) -> bool:
    """An event that is an argument or a circumstance can be a verb or a noun: "after he left"."""
    is_event = is_frame(node.concept) and bool(node.children) and not is_inverse(node.role)
    is_clause_of_its_own = node.role == "root" or node.role.startswith("snt") or is_conjunct(node)
    return (
        is_event
        and not is_clause_of_its_own
        and best.phrases[node].annotation.form.startswith(("verb", "noun"))
    )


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


def _other_voices(best: Candidate, hints: Hints, fluent: bool = False) -> list[Hints]:
    """Voice is settled before the search, so the other voice of a clause needs a search of its own."""
    flips: list[Hints] = []
    for node, (annotation, _) in best.phrases.items():
        if annotation.form == "verb:finite" and node.variables and node.child("ARG0") and node.child("ARG1"):
            variable = node.variables[0]
            # "It was enjoyed by us" is correct, but nobody wants it as a paraphrase.
            is_stilted = annotation.voice == "active" and (node.mood or any(map(is_pronoun, node.children)))
            if fluent and is_stilted:
                continue
            if "voice" not in hints.get(variable, {}) and node.mood != "imperative":
                flips.append({variable: {"voice": "passive" if annotation.voice == "active" else "active"}})
    return flips[:3]
