"""Work out what a graph asserts: the edges that a sentence can't be laid out against.

    (s / swim-01 :ARG0 (b / boy) :ARG1-of (r / refuse-01 :ARG0 b))

Nobody swims here, so refuse-01 must head the sentence although swim-01 is the top.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from ..english import dates
from ..english.closed import ADVERBS, DETERMINERS, PREDETERMINERS, QUANTIFIERS
from ..english.frames import usage_of
from ..english.inflect import parts_of_speech
from ..english.pronouns import PRONOUNS
from ..english.wordlists import word_map, word_set
from .graph import Node
from .labels import is_core, is_frame, is_operand, lemma_of

_KEEPS_TRUTH = word_set("verbs.keeps_truth")
MODALS = word_set("verbs.modal_frames")
_EVALUATING = word_set("verbs.evaluating")
_ATTITUDES = word_set("verbs.attitudes")
_LEAVES_OPEN = word_set("verbs.leaves_open")
_SUPPOSING = (
    "have-condition-91",
    "have-purpose-91",
    "have-polarity-91",
    "instead-of-91",
    "request-confirmation-91",
)
_JOINING = frozenset(word_map("closed.conjunctions")) | {"multi-sentence", "amr-choice"}
_INTERNAL_ROLES = frozenset({"name", "unit", "value", "scale", *dates.FIELDS}) - {"time"}
_DEGREE_FRAMES = ("have-degree-91", "have-quant-91")
_NO_HEAD = frozenset({*PRONOUNS, "amr-unknown", *DETERMINERS, *QUANTIFIERS, *PREDETERMINERS, *ADVERBS})


@dataclass(eq=False, slots=True)
class Relation:
    """Is an edge in its own direction, whichever way it was written."""

    head: Node
    role: str
    tail: Node
    # The child that wrote it: the head or the tail itself, or a mention of one.
    written: Node


# The relations that leave each node.
Outgoing: TypeAlias = Mapping[Node, Sequence[Relation]]


def is_event(node: Node, outgoing: Outgoing) -> bool:
    for _ in range(3):
        if node.concept in _JOINING and outgoing[node]:
            node = outgoing[node][0].tail
    return is_frame(node.concept) or any(relation.role == "domain" for relation in outgoing[node])


def keeps_truth(relation: Relation, outgoing: Outgoing) -> bool:
    """Tell whether the event at the tail still happens, given what the head says of it."""
    head, role, lemma = relation.head, relation.role, lemma_of(relation.head.concept)
    if not is_core(role):
        return role not in ("condition", "purpose", "domain", "topic")
    if lemma in _EVALUATING:
        return True
    if head.child("polarity") or head.concept in _SUPPOSING or lemma in _LEAVES_OPEN:
        return False
    if role == "ARG0" or lemma in _KEEPS_TRUTH or head.concept.endswith("-91"):
        return True
    has_doer = any(other.role == "ARG0" for other in outgoing[head])
    is_quality = not parts_of_speech(lemma).isdisjoint(("adjective", "adverb"))
    is_quality = is_quality or bool((usage := usage_of(head.concept)) and lemma in usage.adjectives)
    return is_quality and not has_doer and lemma not in _ATTITUDES


def must_lead(relation: Relation, top: Node, described: Node | None, outgoing: Outgoing) -> bool:
    """Tell whether the head has to be on top. If the tail is a relative clause, `described` is its noun."""
    head, role, tail = relation.head, relation.role, relation.tail
    if (
        role.startswith("snt")
        or (role in _INTERNAL_ROLES and tail is top)
        or (is_operand(role) and head.concept in _JOINING)
    ):
        return True
    if tail is not top and described is None:
        return False
    if is_operand(role) or _has_mood(head, outgoing):
        return True
    if tail is not top and head.concept in MODALS:
        return False
    if is_core(role) and _is_predicate_noun(tail, outgoing):
        # "She is the doctor that I like", but "I doubt that she is a doctor".
        return tail is top and role != "ARG0" and lemma_of(head.concept) in _ATTITUDES | _LEAVES_OPEN
    if is_event(tail, outgoing):
        # A relative clause can hold its own governor: "the book that I want to read".
        return not keeps_truth(relation, outgoing) and (top in (tail, described) or not is_core(role))
    return (
        role == "mod"
        or bool(tail.kind)
        or tail.concept in _NO_HEAD
        or head.concept in _DEGREE_FRAMES
        and role != "ARG1"
    )


def _is_predicate_noun(node: Node, outgoing: Outgoing) -> bool:
    has_subject = any(relation.role == "domain" for relation in outgoing[node])
    return has_subject and "adjective" not in parts_of_speech(lemma_of(node.concept))


def _has_mood(node: Node, outgoing: Outgoing) -> bool:
    return node.child("mode") is not None or any(r.tail.concept == "amr-unknown" for r in outgoing[node])
