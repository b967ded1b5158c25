"""Say a long row of clauses as several sentences."""

from ....amr.tree import Kind, operands
from ..syntax import SyntaxNode
from .editing import has_arguments, is_clause

# In nodes.
_LONGEST = 36
_SHORTEST_PART = 6


def is_too_long(root: SyntaxNode) -> bool:
    if root.kind is not Kind.COORDINATION or root.concept != "and" or root.mood:
        return False
    clauses = operands(root)
    if len(clauses) < len(root.children) or not all(is_clause(one) and has_arguments(one) for one in clauses):
        return False
    sizes = [sum(1 for _ in clause.walk()) for clause in clauses]
    return sum(sizes) > _LONGEST and min(sizes) >= _SHORTEST_PART


def split_into_sentences(root: SyntaxNode) -> None:
    root.concept, root.kind = "multi-sentence", Kind.SENTENCES
    for number, clause in enumerate(root.children, 1):
        clause.role = f"snt{number}"
