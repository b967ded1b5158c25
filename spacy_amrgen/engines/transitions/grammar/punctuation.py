"""Choose the punctuation of an edge, and the words that its marker and punctuation put round a child."""

from functools import lru_cache

from ....amr.labels import is_core, is_operand
from ....amr.tree import Kind, Mood
from ....english import closed
from ....english.inflect import Word, Words
from ....english.wordlists import word_set
from ..annotations import ADJECTIVE, NUMBER, Clause, Form, Side
from ..syntax import SyntaxNode, gap_of

_SET_OFF = word_set("roles.set_off")
COMMA = Word(",", ",", ",")

_BRACKETS = {
    "[]": ((Word("[", "-LRB-", "["),), (Word("]", "-RRB-", "]"),)),
    "()": ((Word("(", "-LRB-", "("),), (Word(")", "-RRB-", ")"),)),
    '""': ((COMMA, Word('"', "``", '"')), (Word('"', "''", '"'),)),
}


def marks(node: SyntaxNode, form: Form, side: Side, parent: Form) -> tuple[str, ...]:
    role = node.role
    if side is Side.LEFT or side is Side.SUBJECT:
        return ("",)
    if form.is_finite and node.mood in (Mood.INTERROGATIVE, Mood.IMPERATIVE):
        return ('""',)
    if role == "aside":
        return ("[]",) if _is_citation(node) else ("()",)
    if role in _SET_OFF or (
        node.concept in closed.INTERJECTIONS and node.concept != "well" and not is_core(role)
    ):
        return (",",)
    if side is Side.FRONT:
        return ("",) if node.asks or node.kind is Kind.CONNECTIVE else (",",) if form.clause else (",", "")
    if _is_comment(node, form, parent):
        return (",",)
    # A comma would turn "the book that I read" into an aside.
    picks_out = form.is_finite and gap_of(node) and not node.head.name and node.head.size == node.size + 1
    return (
        ("",)
        if is_core(role) or is_operand(role) or role == "stranded" or form is NUMBER or picks_out
        else ("", ",")
    )


def _is_comment(node: SyntaxNode, form: Form, parent: Form) -> bool:
    """A relative clause that picks nothing out, since it is about an event or a named person."""
    if parent.is_nominal:
        return bool(form.clause and gap_of(node) and node.head.name) and node.head.concept == "person"
    return (form.clause in (Clause.FINITE, Clause.ING) or form is ADJECTIVE) and bool(gap_of(node))


def _is_citation(node: SyntaxNode) -> bool:
    first = node.child("op1") if node.kind is Kind.COORDINATION else node
    return first is not None and first.kind is Kind.NUMBER


def _marker_words(marker: str) -> Words:
    tags = {"'s": "POS", "-": "HYPH", "but": "CC", "and": "CC", "which": "WDT", "who": "WP", "whom": "WP"}
    return tuple(Word(word, tags.get(word, "IN"), word) for word in marker.removeprefix("+").split())


@lru_cache(maxsize=5_000)
def edge_words(marker: str, mark: str, side: Side) -> tuple[Words, Words]:
    """Give the words before and after a child."""
    words = _marker_words(marker)
    before, after = ((), words) if marker.startswith("+") else (words, ())
    if mark in _BRACKETS:
        return _BRACKETS[mark][0] + before, after + _BRACKETS[mark][1]
    if mark:
        return ((COMMA, *before), after) if side is Side.RIGHT else (before, (*after, COMMA))
    return before, after
