"""Rewrite comparisons of whole clauses, which AMR hangs from what is compared."""

from ....amr.labels import is_core, is_frame, is_inverse
from ....amr.tree import Kind
from ....english.frames import usage_of
from ....english.wordlists import word_table
from ..syntax import SyntaxNode
from .editing import Rule, become, drop_mentions, has_arguments, is_clause, own_child, promote, rename_roles

_MARKERS = word_table("roles.noun_markers")


def compare_clauses(node: SyntaxNode) -> bool:
    """Rewrite a comparison of two clauses' objects as one clause: "she owns more cars than him"."""
    first, second = own_child(node, "ARG1"), own_child(node, "ARG4")
    if not first or not second or first.concept != second.concept or is_inverse(node.role):
        return False
    if len(first.children) != 1 or len(second.children) != 1 or first.name or second.name:
        return False
    (clause,), (rival,) = first.children, second.children
    is_alike = (clause.concept, clause.role) == (rival.concept, rival.role) and is_frame(clause.concept)
    if not is_alike or not is_inverse(clause.role) or clause.link or rival.link or len(rival.children) != 1:
        return False
    (other,), role = rival.children, clause.role[:-3]
    if not is_core(other.role) or not clause.child(other.role):
        return False
    node.attach(other, "ARG4")
    clause.absorb(rival)
    first.absorb(second)
    clause.replace(node)
    clause.mood, node.mood = node.mood, clause.mood
    for child in [child for child in node.children if child.role in ("polarity", "time")]:
        clause.attach(child)
    clause.attach(first, role)
    first.attach(node, "ARG1-of")
    return True


def compare_events(node: SyntaxNode) -> bool:
    """Rewrite a comparison of two like events as one clause: "sound travels faster in steel than in air"."""
    first, quality, second = (own_child(node, role) for role in ("ARG1", "ARG2", "ARG4"))
    if not (first and quality and second) or is_inverse(node.role) or first.concept != second.concept:
        return False
    differing = [one for one in second.children if one.link is None]
    usage = usage_of(first.concept)
    if (
        not (usage and usage.subjects and has_arguments(first))
        or len(differing) != 1
        or not first.child(differing[0].role)
    ):
        return False
    drop_mentions(quality, first)
    if has_arguments(quality) or any(
        child.role not in ("ARG1", "ARG2", "ARG3", "ARG4") for child in node.children
    ):
        return False
    (other,) = differing
    if marker := _MARKERS.get(other.role):
        other = _under(marker[0], other)
    first.absorb(second)
    rename_roles(node, ARG3="degree")
    quality.attach(other, "compared-to")
    promote(first, node)
    for degree in [child for child in first.children if child.role == "degree"]:
        quality.attach(degree)
    quality.role = "manner"
    return True


def _under(preposition: str, noun: SyntaxNode) -> SyntaxNode:
    if noun.kind is Kind.OPERATOR:
        return noun
    operator = SyntaxNode(preposition, kind=Kind.OPERATOR)
    operator.attach(noun, "op1")
    return operator


def shorten_standard(node: SyntaxNode) -> None:
    """ "Absorbs more heat than glass", not "than the heat that glass absorbs"."""
    noun, other = node.head, own_child(node, "ARG4")
    if node.role != "ARG1-of" or other is None or other.concept != noun.concept or len(other.children) != 1:
        return
    (clause,) = other.children
    if (clause.concept, clause.role) == (noun.head.concept, f"{noun.role}-of") and [
        c.role for c in clause.children
    ] == ["ARG0"]:
        clause.children[0].replace(other)
        noun.absorb(other)
        noun.head.absorb(clause)


def raise_degree_frame(node: SyntaxNode) -> None:
    """Undo `more :ARG3-of have-degree-91`, as correlate-91 writes each of its sides."""
    degree = node.head
    if node.role == "ARG3-of" and len(degree.children) == 1 and not node.child("ARG3"):
        node.replace(degree)
        node.attach(degree, "ARG3")


def _correlation(node: SyntaxNode) -> None:
    """ "The harder she works, the more she earns" is said "as she works harder, she earns more"."""
    cause, effect = own_child(node, "ARG1"), own_child(node, "ARG2")
    if cause and effect and is_clause(cause) and is_clause(effect) and not node.child("polarity"):
        cause.role = "conj-as"
        promote(effect, node)
    else:
        become(node, "correlate-01")


def _resemblance(node: SyntaxNode) -> None:
    """ "She resembles her aunt more than her mother"."""
    become(node, "resemble-01", ARG3="compared-to", ARG4="degree")


RULES: dict[str, Rule] = {"correlate-91": _correlation, "have-degree-of-resemblance-91": _resemblance}
