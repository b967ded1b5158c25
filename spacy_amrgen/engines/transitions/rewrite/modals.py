"""Make modals auxiliaries of the clause that they govern, and give raising verbs its subject."""

from itertools import islice

from ....amr.labels import is_core, is_inverse, lemma_of
from ....amr.tree import Kind, Mood, operands
from ....english.valency import WEATHER
from ....english.wordlists import word_list, word_table
from ..syntax import SyntaxNode
from .coordination import takes_negation
from .editing import (
    Rule,
    connect,
    has_arguments,
    is_clause,
    mention,
    own_child,
    promote,
    rename_roles,
    subject_of,
)

MODAL_WORDS = word_table("verbs.modals")
_NEGATED_MODAL = {"possible-01": "not-possible", "obligate-01": "not-obligate"}
_NEGATED_CLAUSE = {"possible-01": "possible-not", "obligate-01": "obligate-not", "permit-01": ""}
_OLD_NAMES = {"possible": "possible-01"}


def _modal(node: SyntaxNode) -> None:
    node.concept = _OLD_NAMES.get(node.concept, node.concept)
    if node.role in ("ARG1-of", "ARG2-of", "mod") and not has_arguments(node):
        clause: SyntaxNode | None = node.head
    elif node.child("ARG0"):
        return
    else:
        roles = ("ARG2", "ARG1") if node.concept == "obligate-01" else ("ARG1", "domain")
        clause = next(filter(None, (own_child(node, role) for role in roles)), None)
        if clause is not None and not (
            clause.children or node.child("ARG2") or lemma_of(clause.concept) in WEATHER
        ):
            return
    if clause is None or not is_clause(clause):
        return
    _as_auxiliary(node, clause)


def _as_auxiliary(node: SyntaxNode, clause: SyntaxNode) -> None:
    heads = operands(clause) if clause.kind is Kind.COORDINATION else [clause]
    inner = any(head.child("polarity") for head in [clause, *heads])
    outer = node.child("polarity") is not None
    concept = (_NEGATED_MODAL if outer else _NEGATED_CLAUSE if inner else {}).get(node.concept, node.concept)
    if concept == "possible-01" and lemma_of(clause.concept) in WEATHER:
        concept = "possible-chance"
    has_modal = any(head.child("modal") for head in [clause, *heads])
    if has_modal and node.concept == "possible-01" and clause.parent is node and not (outer or node.mood):
        # "Perhaps we should ask"
        promote(clause, node)
        clause.attach(SyntaxNode("perhaps", "mod"))
        return
    if not concept or (inner and outer) or has_modal:
        return
    if outer and clause.kind is Kind.COORDINATION:
        # "Cannot sing or dance" denies each, and "cannot sing and dance" neither.
        if clause.concept != "or" or not takes_negation(clause):
            return
        clause.concept = "and"
    if clause is not node.parent:
        _hand_over_holder(node, clause)
        clause.replace(node)
    clause.adopt_children(node)
    clause.mood = clause.mood or node.mood
    node.concept, node.kind, node.mood = concept, Kind.MODAL, Mood.NONE
    clause.attach(node, "modal")


def _hand_over_holder(modal: SyntaxNode, clause: SyntaxNode) -> None:
    """The one who is obliged or advised is the clause's subject, which it may mention already."""
    for holder in [child for child in modal.children if is_core(child.role) and child is not clause]:
        repeat = next((c for c in islice(clause.walk(), 1, 60) if c.referent is holder.referent), None)
        if repeat is None:
            holder.role = "beneficiary" if clause.child("ARG0") else "ARG0"
        elif holder.link is None:
            holder.replace(repeat)
        else:
            holder.detach()


def _raise_subject(node: SyntaxNode) -> None:
    clause = own_child(node, "ARG1")
    if clause is None or node.child("ARG0") or not is_clause(clause) or clause.kind or clause.child("modal"):
        return
    subject = subject_of(clause)
    if subject is None and lemma_of(clause.concept) in WEATHER and not is_inverse(node.role):
        subject = clause.attach(SyntaxNode("it", "ARG0"))
    if subject is None and node.concept in _ALWAYS_RAISING:
        subject = clause.child("ARG1")
    if subject is not None and not is_inverse(node.role):
        mention(subject).replace(subject)
        node.attach(subject, "subject")


def _certainty(node: SyntaxNode) -> None:
    """ "It will probably rain"."""
    claim = own_child(node, "domain")
    if (
        claim is not None
        and is_clause(claim)
        and has_arguments(claim)
        and len(node.children) == 1
        and not node.mood
    ):
        claim.replace(node)
        claim.attach(node, "mod")


def _inference(node: SyntaxNode) -> None:
    conclusion = own_child(node, "ARG1")
    if node.role == "ARG1-of" and len(node.children) == 1 and (reason := own_child(node, "ARG2")):
        promote(reason, node)
        reason.role = "cause"
    elif conclusion is not None and not node.child("ARG0") and not node.child("polarity"):
        has_reason = node.child("ARG2") is not None
        rename_roles(node, ARG2="cause")
        promote(conclusion, node)
        if not has_reason:
            connect(conclusion, "so")


_ALWAYS_RAISING = word_list("verbs.always_raising")
RULES: dict[str, Rule] = dict.fromkeys(
    ("possible-01", "possible", "obligate-01", "recommend-01", "permit-01"), _modal
) | dict.fromkeys(_ALWAYS_RAISING + word_list("verbs.raising"), _raise_subject)
RULES["infer-01"] = _inference
WORDINGS: dict[str, Rule] = {"probable": _certainty}
