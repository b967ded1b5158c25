"""Rewrite sums, roots and powers, and the question that asks for their value."""

from ....amr.tree import Kind, operands
from ....english.wordlists import word_map
from ..syntax import SyntaxNode
from .editing import Rule, bare, become, own_child

_ROOTS = word_map("modifiers.roots")
_OPERATORS = {
    "product-of": "times",
    "difference-of": "minus",
    "quotient-of": "divided-by",
    "power-of": "to-the-power-of",
}


def _sum(node: SyntaxNode) -> None:
    """Measures are added with "and": "five feet and two inches"."""
    are_numbers = all(term.kind is Kind.NUMBER for term in operands(node))
    become(node, "plus" if are_numbers else "and")


def _function(node: SyntaxNode) -> None:
    """ "The square root of 25", "the logarithm of 8 to the base 2"."""
    name, second = node.concept.removesuffix("-of"), own_child(node, "op2")
    if name == "root" and second is not None and second.concept in _ROOTS and bare(second):
        second.text, second.role, second.kind = (_ROOTS[second.concept],), "mod", Kind.ADJECTIVE
    become(node, name, op1="prep-of", op2="prep-to" if name == "ratio" else "prep-to-the-base")
    node.hints = {"article": "the", "number": "singular"}


def _equality(node: SyntaxNode) -> None:
    """ "What is two plus two?"."""
    value, term = own_child(node, "ARG2"), node.child("ARG1")
    if value is not None and term is not None and value.concept == "amr-unknown" and bare(value):
        become(node, "be-01", Kind.COPULA, ARG1="subject")
        value.text = ("what",)


def _renamed(node: SyntaxNode) -> None:
    become(node, _OPERATORS[node.concept])


RULES: dict[str, Rule] = (
    dict.fromkeys(_OPERATORS, _renamed)
    | dict.fromkeys(("root-of", "logarithm-of", "factorial-of", "ratio-of"), _function)
    | {"sum-of": _sum, "equal-01": _equality}
)
