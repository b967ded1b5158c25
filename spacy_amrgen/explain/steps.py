"""List a sentence's transitions with their probabilities."""

from __future__ import annotations

from collections.abc import Iterator
from math import exp
from typing import NamedTuple

from ..decode.edges import Edge
from ..decode.search import Candidate
from ..graph.node import Node
from ..transitions import system
from ..transitions.phrases import realization
from ..transitions.system import Transition, Words

_CHOICES = ("number", "gender", "tense", "voice", "auxiliary")


class Step(NamedTuple):
    node: Node
    transition: str
    detail: str
    probability: float


def label(node: Node) -> str:
    if node.kind == "inserted":
        return f'"{node.concept}"'
    if node.link is not None and not node.variables:
        return f"copy of {label(node.referent)}"
    return f"{node.variables[0]} / {node.concept}" if node.variables else node.concept


def _quoted(words: Words) -> str:
    return '"' + " ".join(word.text for word in words) + '"'


def _describe(transition: Transition) -> tuple[str, str]:
    match transition:
        case system.DeleteReentrance(_, mention):
            return "DELETE-REENTRANCE", f":{mention.role} of {label(mention.parent or mention)}"
        case system.Merge(_, _, lemma, part):
            return "MERGE", f'"{lemma}", {part}'
        case system.Realize(_, words, annotation):
            return "REALIZE", ", ".join([_quoted(words), *filter(None, annotation)])
        case system.InsertChild(_, child):
            return "INSERT-CHILD", label(child)
        case system.Reorder(_, order):
            return "REORDER", ", ".join(map(label, order))
        case system.InsertBetween(_, child, before, after):
            sides = [
                f"{_quoted(words)} {side}" for words, side in ((before, "before"), (after, "after")) if words
            ]
            return "INSERT-BETWEEN", f"{' and '.join(sides)} {label(child)}"
        case system.NoInsertion(_, child):
            return "NO-INSERTION", f"on the edge to {label(child)}" if child else ""
    return type(transition).__name__.upper(), ""


def steps(candidate: Candidate) -> Iterator[Step]:
    """A probability of 1 means that the grammar left no choice."""
    for transition, score in candidate.restructuring:
        yield Step(transition.node, *_describe(transition), exp(score))
    parts = [candidate.top, *(part for phrase in candidate.phrases.values() for part in phrase.parts)]
    edges = {part.node: part.evidence.evidence for part in parts if isinstance(part.evidence, Edge)}
    for node in candidate.config.root.bottom_up():
        phrase = candidate.phrases[node]
        form, side, _ = edges.get(node, (0.0, 0.0, 0.0))
        if phrase.annotation.form == "silent" and not node.notes.deleted:
            yield Step(node, "DELETE", "", exp(side))
            continue
        own = {part.node: part.evidence for part in phrase.parts if isinstance(part.evidence, float)}
        for transition in realization(node, phrase):
            score = 0.0
            match transition:
                case system.Realize() | system.Reorder() if transition.node is not node:
                    continue
                case system.Realize():
                    score = (
                        form
                        + own.get(node, 0.0)
                        + sum(candidate.choices.get((node, key), 0.0) for key in _CHOICES)
                    )
                case system.InsertChild(_, child) if child.concept == phrase.annotation.article:
                    score = own.get(None, 0.0)
                case system.NoInsertion(_, None) if not phrase.annotation.article:
                    score = own.get(None, 0.0)
                case system.Reorder(_, order):
                    score = candidate.orders.get(node, 0.0) + sum(
                        edges[c][1] for c in order if c is not node and c in edges
                    )
                case system.InsertBetween(_, child) | system.NoInsertion(_, child) if child in edges:
                    score = edges[child][2]
            yield Step(node, *_describe(transition), exp(score))
