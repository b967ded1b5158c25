"""Constraints on INSERT-BETWEEN (thesis, 5.1): a child's marker and punctuation.

A marker is the word on the edge; one that follows its phrase starts with "+".
"""

from __future__ import annotations

from functools import lru_cache

from ..english import closed, valency
from ..english.dates import TIME_PREPOSITIONS
from ..english.inflect import Word
from ..english.pronouns import HUMANS
from ..graph.node import Node, is_core, is_operand, lemma_of
from .forms import NOMINAL, gap_of, is_pronoun, split
from .placement import is_amount
from .system import Words

POSSESSIVE, PARTITIVE, HYPHEN = "+'s", "+of", "+-"
ALL_MARKERS = ("", *dict.fromkeys(closed.PREPOSITIONS + closed.SUBORDINATORS), POSSESSIVE, PARTITIVE, HYPHEN)
PUNCTUATION = ("", ",", "()")


def _table(text: str) -> dict[str, tuple[str, ...]]:
    rows = (line.split(":") for line in text.strip().split("\n"))
    return {
        role: tuple(word.replace("_", " ").strip() for word in words.split())
        for roles, words in rows
        for role in roles.split()
    }


# The markers that keep each role's meaning. "_" alone is no marker.
_NOUN_MARKERS = _table("""
    location: in at on within across throughout of
    time: in at on during upon of
    source: from of out_of in by
    destination: to into for on
    direction: to toward towards in
    path: through on via along across over by
    accompanier: with
    instrument: with by on in through
    beneficiary: for to
    purpose: for
    cause: because_of due_to by from
    condition: in with under upon on
    concession: despite
    topic: about on of in regarding for
    manner: with in by through as
    medium: in on by
    duration: for in over during of
    example: such_as like including
    poss: of
    org: of in at for on
    part-of: of in on
    part poss-of: with
    consist-of value: of
    superset: of in among
    subset: including
    contrast: unlike
    result: for
    frequency extent quant degree: by for at to with
    circumstance: as
    age: of at
    aside apposition asked title vocative: _
""")
_CLAUSE_MARKERS = _table("""
    time duration frequency: when as while once
    condition: if when
    concession: although though while
    cause: because as since
    consequence: so
    result: that
    purpose: so_that
    location: where
    contrast: but while
    manner circumstance: as
    aside apposition: _
""")
_GERUND_MARKERS = _table("""
    manner instrument: by _ through in
    time: when while _ upon
    purpose: for
    cause: for from by because_of
    consequence: with
    circumstance: _
    condition: when if by
    concession: despite
""")
# Words that would add a meaning of their own to an argument.
_MEANINGFUL = (
    "without despite after before until since because_of due_to instead_of regardless_of according_to"
)
_NEUTRAL = tuple(p for p in closed.PREPOSITIONS if p.replace(" ", "_") not in _MEANINGFUL.split())
# "Based on X" can follow a clause; other participles need "as": "as expected".
_LINKING_PARTICIPLES = frozenset("base compare follow accompany combine couple relate associate".split())
_MEASURES = frozenset("lot bit deal time fold".split())
_MEASURING_ROLES = frozenset("frequency extent quant degree mod".split())
_PERIODS = frozenset("day week month year weekend decade century".split())
_COMPARATIVES = frozenset("more less other rather fewer better worse earlier later".split())
_POINTERS = frozenset("this that last next every each all past some one once tomorrow yesterday".split())


def is_determiner(node: Node, form: str, marker: str) -> bool:
    """Whether a child that stands before a noun leaves no room for an article."""
    return (
        marker == POSSESSIVE
        or form == "determiner"
        and (node.concept in closed.DETERMINERS or node.kind == "question")
    )


def markers(node: Node, form: str, side: str, parent_form: str) -> tuple[str, ...]:
    parent, role = split(parent_form)[0], node.role
    part, clause = split(form)
    if side == "subject":
        return ("that",) if clause == "finite" and node.mood != "indirect" else _question_marker(node)
    if side == "left":
        return _left_markers(node, form, parent)
    if (
        form == "verb:ed"
        and parent not in NOMINAL
        and gap_of(node)
        and lemma_of(node.concept) not in _LINKING_PARTICIPLES
    ):
        return ("as",)
    if node.kind == "connective" or gap_of(node) and part != "noun" or gap_of(node) and clause:
        return ("",)
    if role.startswith(("prep-", "conj-")):
        return (role[5:].replace("-", " "),) if node.concept != role[5:] else ("",)
    if parent == "preposition" and is_operand(role):
        return ("",)
    if clause == "finite" and node.mood in ("indirect", "interrogative", "imperative"):
        return _question_marker(node)
    if part == "preposition" and not clause and is_amount(node):
        form = "noun"
    elif form == "adverb" and role == "source":
        return ("from",)
    assert node.parent is not None
    if form in ("noun", "number") and (usual := valency.NOUN_MARKERS.get((node.parent.concept, role))):
        return ("of",) if parent == "noun" and usual == ("by",) else usual
    if part == "noun" or clause == "ing":
        if (governed := valency.GOVERNED.get((node.parent.concept, role))) and parent != "noun":
            return (governed,)
        if role == "ARG0" and parent == "verb" and not _is_felt(node.parent):
            return ("by",)
    if role == "frequency" and any(child.concept in ("every", "each") for child in node.children):
        return ("",)
    if role == "time" and part == "noun" and not clause and (usual := _time_markers(node, parent)):
        return usual
    if role == "compared-to" and node.parent is not None:
        return ("than" if _is_comparative(node.parent) else "while" if clause == "finite" else "compared to",)
    if role == "quant" and node.concept in ("lot", "bit") and parent == "verb":
        return ("",)
    is_label = bool(node.name) or node.kind in ("number", "string")
    is_bare_time = role in ("time", "duration") and any(child.concept in _POINTERS for child in node.children)
    is_measure = node.kind in ("unit", "text", "number", "operator") or node.concept in _MEASURES
    is_bare = is_bare_time or (role == "mod" and is_label) or (is_measure and role in _MEASURING_ROLES)
    if clause == "ing" and role in ("manner", "time") and (node.child("ARG1") or node.child("ARG2")):
        # With an object and no marker, it would seem to describe the noun before it.
        return tuple([marker for marker in _GERUND_MARKERS[role] if marker])
    if role == "value" and node.kind == "string":
        return ("",)
    if clause == "finite" and is_core(role) and not _may_drop_that(node):
        return ("that",)
    return _markers(form, role, parent, is_bare)


def _is_felt(verb: Node) -> bool:
    """Only a passive about a person has other words than "by": "pleased with", "interested in"."""
    patient = verb.child("ARG1") or verb.parent
    return patient is not None and patient.referent.concept in HUMANS


def _time_markers(node: Node, parent: str) -> tuple[str, ...]:
    if node.concept != "date-time" and any(child.concept in _POINTERS for child in node.children):
        is_unit = node.kind == "date" or node.concept in TIME_PREPOSITIONS or node.concept in _PERIODS
        return ("",) if is_unit else ()
    preposition = TIME_PREPOSITIONS.get(node.concept)
    if preposition is None or (node.children and node.kind != "date"):
        return ()
    return (preposition, "of") if parent in NOMINAL else (preposition,)


def _is_comparative(node: Node) -> bool:
    near = [node, *node.children, *(below for child in node.children for below in child.children)]
    return any(not _COMPARATIVES.isdisjoint((other.concept, *other.notes.merged)) for other in near)


def _may_drop_that(clause: Node) -> bool:
    assert clause.parent is not None
    subject = clause.child("domain") or clause.child("ARG0") or clause.child("ARG1")
    is_plain = subject is not None and (is_pronoun(subject) or subject.concept in ("that", "this"))
    return is_plain and lemma_of(clause.parent.concept) in valency.BRIDGES and not clause.child("connective")


def argument_markers(role: str, parent: str, takes_object: bool) -> tuple[str, ...]:
    return tuple(marker for marker in _markers("noun", role, parent, False) if marker or takes_object)


def _question_marker(node: Node) -> tuple[str, ...]:
    if node.mood != "indirect" or node.asks or any(child.asks for child in node.children):
        return ("",)
    return ("whether", "if")


def _left_markers(node: Node, form: str, parent: str) -> tuple[str, ...]:
    if parent in NOMINAL and form == "noun" and node.role != "title":
        if node.role != "quant":
            return (POSSESSIVE,)
        is_plain = node.concept in ("dozen", "little") or "-" in node.text or node.kind == "coordination"
        return (
            ("",) if is_plain or (node.parent and node.parent.concept in closed.QUANTIFIERS) else (PARTITIVE,)
        )
    if (
        parent in NOMINAL
        and node.kind == "operator"
        and (amount := node.child("op1"))
        and amount.kind != "number"
    ):
        return (PARTITIVE,)
    return (HYPHEN,) if form == "compound" and parent in ("verb", "adjective") else ("",)


@lru_cache(maxsize=20_000)
def _markers(form: str, role: str, parent: str, is_bare: bool) -> tuple[str, ...]:
    part, clause = split(form)
    is_argument = is_core(role) or role == "domain"
    if clause == "finite":
        if is_argument:
            return ("that", "") if parent not in NOMINAL else ("that",)
        return _CLAUSE_MARKERS.get(role, ("that", "where") if parent in NOMINAL else ("as", "that"))
    if clause == "ing":
        bare = ("",) if parent == "verb" or role in ("mod", "aside") else ()
        return _GERUND_MARKERS.get(role) or _NOUN_MARKERS.get(role) or bare + _NEUTRAL
    if clause or part not in ("noun", "number"):
        return ("",)
    if role == "ARG0" and parent == "verb":
        return ("by", "with", "in", "at", "of", "about")
    bare = ("",) if is_bare or (is_argument and parent == "verb") else ()
    found = _NOUN_MARKERS.get(role, _NEUTRAL)
    if role in ("location", "time", "source", "duration") and parent not in NOMINAL:
        found = tuple(marker for marker in found if marker != "of")
    return tuple(dict.fromkeys(bare + found))


def _is_citation(node: Node) -> bool:
    first = node.child("op1") if node.kind == "coordination" else node
    return first is not None and first.kind == "number"


def punctuation(node: Node, form: str, side: str, parent_form: str) -> tuple[str, ...]:
    role, clause = node.role, split(form)[1]
    if side in ("left", "subject"):
        return ("",)
    if clause == "finite" and node.mood in ("interrogative", "imperative"):
        return ('""',)
    if role == "aside":
        return ("[]",) if _is_citation(node) else ("()",)
    is_interjection = node.concept in closed.INTERJECTIONS and node.concept != "well" and not is_core(role)
    if (
        role in ("apposition", "tag", "contrast", "consequence", "subset", "circumstance", "vocative")
        or is_interjection
    ):
        return (",",)
    if side == "front":
        return ("",) if node.asks or node.kind == "connective" else (",",) if clause else (",", "")
    if (
        gap_of(node)
        and split(parent_form)[0] not in NOMINAL
        and (clause in ("finite", "ing") or form == "adjective")
    ):
        return (",",)
    return ("",) if is_core(role) or is_operand(role) or form == "number" else ("", ",")


def _marker_words(marker: str) -> Words:
    tags = {"'s": "POS", "-": "HYPH", "but": "CC", "and": "CC", "which": "WDT", "who": "WP", "whom": "WP"}
    return tuple(Word(word, tags.get(word, "IN"), word) for word in marker.removeprefix("+").split())


COMMA = Word(",", ",", ",")
_BRACKETS = {
    "[]": ((Word("[", "-LRB-", "["),), (Word("]", "-RRB-", "]"),)),
    "()": ((Word("(", "-LRB-", "("),), (Word(")", "-RRB-", ")"),)),
    '""': ((COMMA, Word('"', "``", '"')), (Word('"', "''", '"'),)),
}


@lru_cache(maxsize=5_000)
def edge_words(marker: str, mark: str, side: str) -> tuple[Words, Words]:
    """The words before and after a child."""
    words = _marker_words(marker)
    before, after = ((), words) if marker.startswith("+") else (words, ())
    if mark in _BRACKETS:
        return _BRACKETS[mark][0] + before, after + _BRACKETS[mark][1]
    if mark:
        return ((COMMA, *before), after) if side == "right" else (before, (*after, COMMA))
    return before, after
