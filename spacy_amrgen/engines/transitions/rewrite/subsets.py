"""Rewrite include-91 as "three of the players", "among the best" or "including"."""

import re

from ....amr.labels import is_inverse
from ....amr.tree import Kind, Mood, first_operand
from ....english.wordlists import word_set
from ..syntax import SyntaxNode, is_pronoun, is_someone
from .editing import (
    Rule,
    bare,
    become,
    dissolve,
    own_child,
    promote,
    rename_roles,
)

_BOUNDS = word_set("modifiers.approximators")
_CHOOSERS = ("any", "each", "either", "neither")
_FRACTION = re.compile(r"\d+/\d+")


def _inclusion(node: SyntaxNode) -> None:
    """ARG1 is the part, ARG2 the whole, and ARG3 the share."""
    parent = node.head
    if node.child("polarity") or not is_inverse(node.role):
        if not node.child("polarity") and _say_of_subset(node):
            return
        member, whole = node.child("ARG1"), own_child(node, "ARG2")
        if (
            member
            and whole
            and not (is_inverse(node.role) or whole.name or node.child("ARG3"))
            and _is_known(member)
        ):
            become(node, "be-01", Kind.COPULA, ARG1="subject", ARG2="prep-among")
            whole.hints = {"number": "plural"} if not whole.kind else whole.hints
        else:
            become(node, "include-01")
        return
    whole = node.child("ARG2")
    rename_roles(node, ARG1="subset", ARG2="superset", ARG3="quant")
    dissolve(node)
    if whole is not None:
        partitive(parent, whole)


def _is_known(member: SyntaxNode) -> bool:
    member = first_operand(member) if member.kind is Kind.COORDINATION else member
    return bool(member.name) or is_pronoun(member)


def _say_of_subset(node: SyntaxNode) -> bool:
    """What is said of the part is the sentence: "three of the eight players are students"."""
    subset, whole = own_child(node, "ARG1"), node.child("ARG2")
    if subset is None or whole is None or (whole.link is None and whole.concept != subset.concept):
        return False
    claims = [c for c in subset.children if c.role in ("domain-of", "ARG0-of", "ARG1-of") and c.link is None]
    claims = claims or [c for c in subset.children if c.role == "apposition" and c.link is None]
    if len(claims) != 1 or claims[0].child(
        role := claims[0].role[:-3] if is_inverse(claims[0].role) else "domain"
    ):
        return False
    rename_roles(node, ARG2="superset", ARG3="quant")
    promote(subset, node)
    claims[0].replace(subset)
    claims[0].attach(subset, role)
    claims[0].mood, subset.mood = subset.mood, Mood.NONE
    if whole.link is None:
        whole.hints = {"article": "the", "number": "plural"}
        partitive(subset, whole)
    return True


def _is_alike(subset: SyntaxNode, whole: SyntaxNode) -> bool:
    return whole.concept == subset.concept or (subset.concept == "person" and is_someone(whole))


def _amount_of(subset: SyntaxNode) -> SyntaxNode | None:
    """ "Each of the players", "either of the roads"."""
    choosers = (one for one in subset.children if one.role == "mod" and one.concept in _CHOOSERS)
    return own_child(subset, "quant") or next(choosers, None)


def _as_share(subset: SyntaxNode, whole: SyntaxNode) -> bool:
    """ "Nearly 1/3 of the crop" needs no noun of its own."""
    amount = own_child(subset, "quant")
    share = own_child(amount, "op1") if amount and amount.concept in _BOUNDS else amount
    is_light = subset.concept in ("person", "thing", whole.concept) and len(subset.children) == 2
    if not (amount and share and is_light) or subset.name or not _is_share(share):
        return False
    share.attach(whole)
    promote(amount, subset)
    if whole.link is None and not (whole.name or whole.child("poss")):
        whole.hints = {"article": "the", **whole.hints}
    return True


def _is_share(node: SyntaxNode) -> bool:
    return bool(_FRACTION.fullmatch(node.concept)) or node.text[-1:] == ("%",)


def partitive(subset: SyntaxNode, whole: SyntaxNode) -> None:
    """Rewrite "four people of five people" as "four of the five people"."""
    if not _as_share(subset, whole):
        _as_amount(subset, whole)


def _as_amount(subset: SyntaxNode, whole: SyntaxNode) -> None:
    is_light = subset.concept in ("person", "thing") and is_pronoun(whole)
    if not (_is_alike(subset, whole) or is_light) or subset.name or whole.name:
        return
    amount = _amount_of(subset)
    rest = [child for child in subset.children if child is not whole and child is not amount]
    if is_light and amount is None:
        subset.concept = "one"
    elif bare(whole) and not whole.kind and whole.concept == subset.concept:
        subset.absorb(whole)
    elif (
        amount is not None
        and all(child.role == "subset" or child.concept == "only" for child in rest)
        and bare(amount)
    ):
        subset.concept, subset.kind, subset.text = amount.concept, amount.kind, amount.text
        subset.absorb(amount)
    elif (
        amount is not None
        and not rest
        and whole.concept == subset.concept
        and not (whole.link or whole.child("quant"))
    ):
        promote(whole, subset)


RULES: dict[str, Rule] = {"include-91": _inclusion}
