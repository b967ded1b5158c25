"""Say where a second number, tense or voice may compete in the search.

It may where the change stays inside one phrase, or inside a subject and its clause.
"""

from collections.abc import Mapping
from typing import NamedTuple

from ....amr.tree import Kind
from ....english.closed import PLURAL_DETERMINERS
from ..annotations import Form
from ..syntax import SyntaxNode, gap_of, is_conjunct


class Rival(NamedTuple):
    node: SyntaxNode
    decision: str
    # A voice is for one form.
    form: Form | None
    label: str
    # What it gains on the first choice, which is never above 0: weighted, and by the name of each weight.
    score: float = 0.0
    parts: Mapping[str, float] = {}


def may_vary(node: SyntaxNode, decision: str, form: Form | None) -> bool:
    if decision == "number":
        return not (node.mentions or node.role == "domain" or any(map(_agrees, node.children)))
    if is_conjunct(node) or node.role.startswith("snt"):
        return False
    if decision == "voice":
        return form is not None and form.is_finite and not gap_of(node)
    return decision == "tense" and node.size <= 12 and not any(map(_may_follow_tense, list(node.walk())[1:]))


def _agrees(child: SyntaxNode) -> bool:
    """ "These", "how many", and the verb of a relative clause."""
    is_relative = bool(gap_of(child) and (child.children or child.role == "ARG0-of"))
    return is_relative or child.concept in PLURAL_DETERMINERS or child.kind is Kind.QUESTION


def _may_follow_tense(node: SyntaxNode) -> bool:
    return bool(node.children) and any(form.is_finite for form in node.forms)
