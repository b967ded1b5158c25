"""Reword a sentence: try each move, keep those that are safe, and rank them by fluency and by difference."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from ...engines.protocol import Finding, Realisation, Steering
from ...meaning.rewording import unsafe
from ..anchors import aligned
from ..change import Change, Writer
from ..graphs import Keyed
from ..reviser import Before, apply_hints, wanted_hints
from ..text.passage import Passage, Unplaced
from ..text.writing import written
from . import joining, order, shape, synonyms, verbs
from .moves import Finder, Move

NO_SAFE_CHANGE = "no change is sure to keep the meaning, so the sentence is given as it was"
_STRUCTURAL: tuple[Finder, ...] = (
    joining.clauses, joining.reports, joining.speakers, joining.reasons,
    order.adverbials, order.adverbs, order.conjuncts, order.equations,
    shape.voices, shape.datives, shape.possessives, shape.relatives, shape.participles, shape.appositions,
    verbs.modals, verbs.inabilities, verbs.negations, verbs.purposes, verbs.duties, verbs.gerunds,
    verbs.requests, verbs.events, synonyms.particles,
)  # fmt: skip
_LEXICAL: tuple[Finder, ...] = (synonyms.words, synonyms.phrases)
# What a unit of log probability is worth, what a new word may cost, and the least that a move may score.
_FLUENCY, _WORD_COST, _LEAST_SCORE = 0.2, 3.0, -0.5
# A second move is added only if it reads this well by itself.
_LEAST_FOR_SECOND = 1.1
_MOST_TRIED = 12


class Version(NamedTuple):
    score: float
    passage: Passage
    replaced: tuple[str, ...] = ()


def reword(before: Before, n: int, steering: Steering, writer: Writer) -> list[Realisation]:
    """Give up to `n` safe rewordings, best first, or else the sentence itself with a warning."""
    graph = before.graph
    change = Change(
        before.passage, graph, graph, aligned(graph.graph, before.source, before.alignments), writer
    )
    unmet = apply_hints(change, wanted_hints(before, graph, steering), steering.tense)
    warnings = [Finding("a tense or a hint had no safe place in the sentence", "hint", sorted(unmet))] * bool(
        unmet
    )
    start, source = Version(0.0, change.passage), written(change.passage)
    versions = sorted(_moved(start, graph, writer, _STRUCTURAL + _LEXICAL), key=lambda one: -one.score)
    for first in versions[: min(n, 3)]:
        seconds = [
            one
            for one in _moved(first, graph, writer, _LEXICAL)
            if one.score - first.score >= _LEAST_FOR_SECOND
        ]
        versions += sorted(seconds, key=lambda one: -one.score)[:1]
    found: dict[str, Realisation] = {}
    for version in sorted(versions, key=lambda one: -one.score):
        said = written(version.passage, lambda key: graph.nodes[key].variables)
        if said.text != source.text and not unsafe(source.tokens, said.tokens, version.replaced):
            found.setdefault(
                said.text, replace(said, scores={"rewording": version.score}, warnings=tuple(warnings))
            )
    if steering.tense or steering.hints:
        return list(found.values())[:n] or [replace(source, warnings=tuple(warnings))]
    return list(found.values())[:n] or [replace(source, warnings=(Finding(NO_SAFE_CHANGE, "unchanged"),))]


def _moves(passage: Passage, graph: Keyed, finder: Finder) -> list[Move]:
    try:
        return list(islice(finder(passage, graph), _MOST_TRIED))
    except Unplaced:
        return []


def _moved(start: Version, graph: Keyed, writer: Writer, finders: tuple[Finder, ...]) -> Iterator[Version]:
    """Make each move on a copy of its own, where it is found again by its number."""
    fluency = _fluency(start.passage, writer)
    for finder in finders:
        for number in range(len(_moves(start.passage, graph, finder))):
            copy = start.passage.copy()
            move = _moves(copy, graph, finder)[number]
            try:
                move.make()
            except Unplaced:
                continue
            score = move.worth + _FLUENCY * min(_fluency(copy, writer) - fluency, 2.0)
            if score >= _LEAST_SCORE:
                yield Version(start.score + score, copy, (*start.replaced, *move.replaced))


def _fluency(passage: Passage, writer: Writer) -> float:
    words = [token.text for token in written(passage).tokens if token.tag != "_SP"]
    return writer.fluency(words) + _WORD_COST * len(words)
