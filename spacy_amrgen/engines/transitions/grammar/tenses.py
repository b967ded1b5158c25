"""Settle tense and aspect, where a clause's time or its place leaves no choice. "" leaves it to a model."""

from itertools import islice

from ....amr.labels import is_core, lemma_of
from ....amr.tree import Kind, Mood, first_operand
from ....english.wordlists import word_set
from ..syntax import SyntaxNode, gap_of, is_conjunct

_PAST_WORDS = word_set("time.past_words")
_LOOKING_AHEAD = word_set("verbs.looking_ahead")
_STATES = word_set("verbs.states")
_TIMING = word_set("time.timing")
# A graph does not say when it was made, so only a year before this is taken to be past.
_RECENT_YEAR = "2020"


def required_tense(node: SyntaxNode, previous: str) -> str:
    """`previous` is the tense of the clause that governs this one."""
    own, place = _tense_of_time(node), node.head if is_conjunct(node) else node
    is_timing = place.role in ("time", "condition") or (place.role == "op1" and place.head.concept in _TIMING)
    if is_timing and (own == "future" or not own):
        # "If she comes", whenever that is.
        return "past" if previous == "past" and not own else "present" if previous or own else ""
    return own or _inherited_tense(node, previous)


def _inherited_tense(node: SyntaxNode, previous: str) -> str:
    if is_conjunct(node) and node.head.concept == "and" and first_operand(node.head).mood is Mood.IMPERATIVE:
        # "Ring me and I will come"
        return "present" if node.child("modal") else "future"
    if node.role == "ARG1" and node.head.concept == "wish-01":
        return "past"
    if is_conjunct(node) and any(child.link is not None and is_core(child.role) for child in node.children):
        return "present" if node.child("modal") and previous != "past" else previous
    return "present" if node.child("modal") and previous != "past" else ""


def _tense_of_time(node: SyntaxNode) -> str:
    for child in node.children:
        if child.role != "time":
            continue
        words = {child.concept, *(other.concept for other in child.children if other.role == "mod")}
        if child.concept in ("since", "so-far"):
            return "present"
        is_past = words & _PAST_WORDS and not (child.concept == "once" and child.children)
        if (
            is_past
            or ("last" in words and child.concept != "last")
            or any(map(_is_long_ago, islice(child.walk(), 8)))
        ):
            return "past"
        is_from_now = child.variables[1 + (child.concept == "within") :] and not child.child("prep-of")
        is_ahead = child.concept in ("in", "within") and child.kind is Kind.OPERATOR and is_from_now
        if ("tomorrow" in words or is_ahead or ("next" in words and node.role == "root")) and not node.child(
            "modal"
        ):
            return "future"
    return ""


def _is_long_ago(node: SyntaxNode) -> bool:
    year = node.text[-1] if node.kind is Kind.DATE else ""
    return node.concept == "ago" or (len(year) == 4 and year.isdecimal() and year < _RECENT_YEAR)


def required_aspect(node: SyntaxNode, tense: str, previous: str) -> str:
    """ "Has already paid", "hoped that it would rain"."""
    times = {child.concept for child in node.children if child.role in ("time", "mod")}
    if tense != "future" and times & {"since", "so-far"}:
        return "have"
    is_event = (
        "ARG0" in {gap_of(node), *(child.role for child in node.children)}
        and lemma_of(node.concept) not in _STATES
    )
    is_so_far = (
        "already" in times
        or ("yet" in times and node.child("polarity"))
        or ("ever" in times and gap_of(node))
    )
    if tense == "present" and is_so_far and (is_event or "ever" in times):
        return "have"
    is_foreseen = is_core(node.role) and lemma_of(node.head.concept) in _LOOKING_AHEAD
    return "would" if is_foreseen and tense == previous == "past" else ""
