"""Rewrite comparisons of whole clauses, which AMR hangs from what is compared."""

from ....amr.labels import is_core, is_frame, is_inverse
from ..syntax import SyntaxNode
from .editing import Rule, become, is_clause, own_child, promote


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
