"""Define the places that children compete for, and their ranks on a side (thesis, 5.1, on REORDER)."""

from ....amr.labels import is_core, is_operand
from ....amr.tree import Kind
from ....english import closed, valency
from ..annotations import (
    ADVERB,
    COMPOUND,
    DETERMINER,
    ING_VERB,
    NOUN,
    NUMBER,
    PREPOSITION,
    Clause,
    Form,
    Part,
    Place,
    Side,
)
from ..phrases import Edge
from ..syntax import SyntaxNode, gap_of, is_pronoun, is_someone
from .marking import PARTITIVE, POSSESSIVE
from .placement import is_amount
from .settled import Settled

# Where a child must stand on its side, whatever the model prefers.
ARTICLE_RANK, MODIFIER_RANK, LAST_RANK = 2, 5, 9


def is_determiner(node: SyntaxNode, form: Form, marker: str) -> bool:
    """Tell whether a child that stands before a noun leaves no room for an article."""
    return (
        marker == POSSESSIVE
        or form is DETERMINER
        and (node.concept in closed.DETERMINERS or node.kind is Kind.QUESTION)
    )


def place(node: SyntaxNode, form: Form, side: Side, marker: str, parent: Form, settled: Settled) -> Place:
    role, is_left = node.role, side is Side.LEFT
    if is_left and parent.is_nominal:
        return Place.DETERMINER if is_determiner(node, form, marker) else Place.OTHER
    if marker == "of" and parent.part is Part.NOUN and is_core(role):
        return Place.GENITIVE
    if not marker and not is_left and parent.part is Part.VERB and (is_core(role) or role == "asked"):
        has_subject = form.clause in (Clause.TO, Clause.BARE) and settled.said_subject(node, form)
        return (
            Place.OBJECT
            if form in (NOUN, NUMBER, ING_VERB) or has_subject or is_amount(node)
            else Place.OTHER
        )
    return Place.OBJECT if is_operand(role) and parent.part is Part.PREPOSITION else Place.OTHER


def rank(node: SyntaxNode, edge: Edge, parent: Form) -> int:
    if edge.side is Side.FRONT:
        return 0 if node.kind is Kind.CONNECTIVE else LAST_RANK if node.asks else MODIFIER_RANK
    if edge.side is Side.RIGHT:
        return _rank_on_the_right(node, edge, parent)
    if not parent.is_nominal:
        return 1 if node.kind is Kind.NEGATION else MODIFIER_RANK
    if edge.place is Place.DETERMINER:
        return ARTICLE_RANK
    if edge.form in (ADVERB, PREPOSITION):
        return 0
    if edge.marker == PARTITIVE or node.concept in closed.PREDETERMINERS:
        return 1
    if node.role == "title":
        return 7
    if (
        node.kind is Kind.ORDINAL
        or node.concept in ("next", "last", "past")
        or (node.role == "org" and node.name and edge.form is COMPOUND)
    ):
        return 3
    return 4 if edge.form in (NUMBER, DETERMINER) and node.concept != "more" else MODIFIER_RANK


def _may_receive(node: SyntaxNode) -> bool:
    """Anything else says what the object becomes: "paints the shed yellow"."""
    is_given = node.head.concept.partition("-")[0] in valency.TAKES_TWO_OBJECTS
    is_given = is_given or bool((gift := node.head.child("ARG1")) and gift.kind)
    return is_given or is_someone(node) or is_pronoun(node) or bool(node.name)


def _rank_on_the_right(node: SyntaxNode, edge: Edge, parent: Form) -> int:
    if edge.place is Place.OBJECT:
        # The indirect object comes first in "give me the book", and the title last in "call him Tom".
        is_title = node.head.concept.partition("-")[0] in valency.NAMING and not is_pronoun(node)
        is_indirect = (
            node.role > "ARG1"
            and parent.part is Part.VERB
            and not is_title
            and not edge.form.clause
            and _may_receive(node)
        )
        return 1 if is_operand(node.role) or is_indirect else 2 + (node.role > "ARG1")
    if node.role == "stranded":
        return 3
    if node.role in ("aside", "tag") or edge.mark == '""':
        return LAST_RANK
    if edge.form in (NUMBER, COMPOUND) and not edge.marker:
        return 0
    if edge.form.is_finite and (edge.mark or parent.is_nominal or not is_core(node.role)):
        return 7
    # Whatever follows a relative clause seems to belong to it.
    has_clause = node.size > 3 and any(gap_of(child) and child.size > 2 for child in node.children[:12])
    return 6 if has_clause or (edge.form.is_finite and node.size > 1) else MODIFIER_RANK
