"""Rewrite reifications as the roles that they stand for, and other special frames as plain words."""

import re

from ....amr.labels import is_core, is_frame, is_inverse, lemma_of
from ....amr.tree import CONSTANTS, Kind, Mood
from ....english.numbers import ordinal
from ....english.wordlists import word_map, word_table
from ..syntax import SyntaxNode
from .discourse import age
from .editing import (
    Rule,
    become,
    deny,
    dissolve,
    drop_mentions,
    has_arguments,
    is_clause,
    own_child,
    promote,
    rename_roles,
    unknown_of,
)
from .roles import rewrite_role

_ROLES = word_map("roles.reifications")
_CONNECTIVES = word_map("roles.connectives")
_PLAIN_FRAMES: dict[str, tuple[str, dict[str, str]]] = {
    "have-name-91": ("call-01", {}),
    "byline-91": ("report", {"ARG0": "source", "ARG1": "prep-by", "ARG2": "prep-by"}),
    "binding-affinity-91": ("affinity", {"ARG1": "mod", "ARG2": "prep-of"}),
    "course-91": (
        "course",
        {"ARG1": "prep-in", "ARG2": "mod", "ARG3": "aside", "ARG4": "prep-at", "ARG5": "prep-with"},
    ),
    "range-91": ("range", {"ARG1": "source", "ARG2": "prep-to"}),
    "proverb-91": ("proverb", {"ARG1": "aside", "ARG2": "aside"}),
    "score-on-scale-91": (
        "score",
        {"ARG1": "consist-of", "ARG2": "prep-from", "ARG3": "prep-out-of", "ARG4": "prep-on"},
    ),
    "statistical-test-91": ("p-value", {"ARG1": "prep-for", "ARG2": "value", "ARG4": "prep-by"}),
    "hyperlink-91": ("link", {"ARG3": "destination"}),
    "distribution-range-91": (
        "range",
        {
            "ARG1": "prep-around",
            "ARG2": "prep-from",
            "ARG3": "prep-to",
            "ARG4": "prep-plus-or-minus",
            "ARG5": "aside",
            "ARG6": "aside",
            "ARG7": "aside",
        },
    ),
}
_PREDICATES, _VERBS = word_map("roles.predicates"), word_table("roles.verbs")
_LINKING_ROLES = ("li", "mode", "polarity", "polite", "prep-without", "vocative")
_SPECIAL_FRAME = re.compile(r"-9\d$")


def _reified(node: SyntaxNode) -> None:
    role = _ROLES[node.concept]
    holder, value = own_child(node, "ARG1"), node.child("ARG2")
    if role == "prep-instead-of" and value and value.link and is_frame(value.referent.concept):
        # "Instead" points back to an event by itself.
        value.detach()
        value = None
    negated = node.child("polarity") is not None
    if node.role == "ARG1-of" and not negated and not node.child("ARG1") and value is not None:
        if value.link is None:
            promote(value, node)
        else:
            node.head.attach(value)
            dissolve(node)
        value.role = role
        _as_own_role(value)
    elif (
        node.role == "ARG2-of" and not negated and holder is not None and role in ("concession", "condition")
    ):
        promote(holder, node)
        holder.role = "objection" if role == "concession" else "consequence"
    elif role == "part" and value is not None and unknown_of(value, "mod") and not is_inverse(node.role):
        become(node, "part", ARG1="prep-of", ARG2="domain")
    elif role == "part":
        become(node, "have-03", ARG1="ARG0", ARG2="ARG1")
        node.role = {"ARG1-of": "ARG0-of", "ARG2-of": "ARG1-of"}.get(node.role, node.role)
    elif holder is not None and _takes_role(holder, role) and not is_inverse(node.role):
        _hand_role_over(node, holder, role)
    else:
        _reified_as_predicate(node, role)


def _hand_role_over(node: SyntaxNode, holder: SyntaxNode, role: str) -> None:
    """A denied circumstance is denied at the verb: "did not sing with Ana". A denied link needs a clause."""
    value, negation = node.child("ARG2"), node.child("polarity")
    is_linking = (
        role in _CONNECTIVES or role in _LINKING_ROLES or role.startswith("conj-") or holder.child("polarity")
    )
    if negation and is_linking:
        negation.detach()
    if negation and value and role in ("mode", "polite"):
        # English can't deny a tone, so the check reports the negation as missing.
        value.detach()
        value = negation = None
    if role == "polite" and value and value.concept.isalpha():
        # Only a sign stands for "please". A word in its place is said.
        role = "manner"
    rename_roles(node, ARG2=role)
    promote(holder, node)
    if value is not None:
        value.hints = (
            {"number": "plural", "article": "none"} if node.concept == "have-unit-91" else value.hints
        )
        _as_own_role(value)
    elif role in _CONNECTIVES:
        holder.attach(SyntaxNode(_CONNECTIVES[role], "mod"))
    if negation and is_linking:
        deny(holder, negation)


def _reified_as_predicate(node: SyntaxNode, role: str) -> None:
    if not has_arguments(node) and role in _CONNECTIVES:
        node.concept, node.role = _CONNECTIVES[role], "mod"
    elif role in ("mod", "manner", "value", "ord") and (predicate := own_child(node, "ARG2")):
        rename_roles(node, ARG1="domain")
        promote(predicate, node)
    elif not node.child("ARG1") and not is_inverse(node.role) and node.child("ARG2") and role in _CONNECTIVES:
        become(node, {"concession": "although", "condition": "if"}.get(role, role[5:]), ARG2="op1")
    elif role in _VERBS and not is_inverse(node.role):
        become(node, _VERBS[role][0], Kind.CONCEPT, ARG1=_VERBS[role][1], ARG2=_VERBS[role][2])
        if role == "age":
            age(node)
    else:
        become(node, "be-01", Kind.COPULA, ARG1="subject", ARG2=_PREDICATES.get(role, role))
        node.role = {"ARG1-of": "subject-of", "ARG2-of": role + "-of"}.get(node.role, node.role)


def _takes_role(holder: SyntaxNode, role: str) -> bool:
    is_event = is_clause(holder) and (has_arguments(holder) or role not in ("location", "time", "mod"))
    return is_event or role in ("polarity", "li", "polite", "mode") or role in _CONNECTIVES


def _as_own_role(value: SyntaxNode) -> None:
    """What reading and the rules for roles would have done, had the role been written plainly."""
    if value.role == "polarity" and value.concept == "-":
        value.kind = Kind.NEGATION
    elif value.role == "mode" and value.concept in ("imperative", "interrogative", "expressive"):
        value.head.mood = Mood(value.concept)
        value.head.absorb(value)
    elif value.role == "ord" and value.kind is Kind.NUMBER:
        value.text, value.kind = tuple(ordinal(value.concept).split()), Kind.ORDINAL
    elif value.role in ("li", "frequency", "polite") and value.link is None:
        rewrite_role(value)


def _address(node: SyntaxNode) -> None:
    """ "10 Elm Street, Dover, Delaware"."""
    number, street = own_child(node, "ARG1"), own_child(node, "ARG2")
    if street is None or not street.name:
        become(node, "address", Kind.CONCEPT, ARG1="mod", **{f"ARG{n}": "location" for n in range(2, 8)})
        return
    if number is not None and number.kind in CONSTANTS:
        street.name = (number.concept, *street.name)
        street.absorb(number)
    node.children.sort(key=lambda child: child.role)
    for part in node.children:
        part.role = "apposition" if is_core(part.role) else part.role
        part.text = (part.concept,) if part.kind is Kind.NUMBER else part.text
    promote(street, node)
    street.concept = "road"


def _polarity(node: SyntaxNode) -> None:
    """With nothing of its own to deny, it is "otherwise" as a condition, and else "not"."""
    value, holder = node.child("ARG2"), node.child("ARG1")
    if value is None or value.concept != "-" or is_inverse(node.role) or (holder and holder.link is None):
        _reified(node)
        return
    for child in filter(None, (value, holder)):
        child.detach()
    node.concept, node.role = ("otherwise", "mod") if node.role == "condition" else ("not", node.role)


def _tag_question(node: SyntaxNode) -> None:
    claim = own_child(node, "ARG1")
    if claim is not None:
        promote(claim, node)
        while is_core(claim.role):
            claim = claim.head
        claim.attach(SyntaxNode("right", "tag", Kind.CONNECTIVE))
    else:
        node.concept, node.role, node.kind = "right", "tag", Kind.CONNECTIVE


def _plain_frame(node: SyntaxNode) -> None:
    concept, roles = _PLAIN_FRAMES[node.concept]
    if concept == "link" and (text := own_child(node, "ARG1")) and not is_inverse(node.role):
        rename_roles(node, ARG3="aside")
        promote(text, node)
        return
    become(node, concept, Kind.CONCEPT, **roles)
    value = own_child(node, "consist-of") if concept == "score" else None
    if value is not None and not is_inverse(node.role) and not node.child("prep-from"):
        # "18 out of 20"
        promote(value, node)
    elif is_inverse(node.role) and concept == lemma_of(concept):
        node.role = "aside"


def _unknown_frame(node: SyntaxNode) -> None:
    """Frames of later AMR releases are read by their words: have-reason-91 is "has the reason"."""
    words = re.sub(r"^(have|be)-|-entity$", "", lemma_of(node.concept))
    if node.concept.startswith("have-") and not is_inverse(node.role):
        become(node, words, ARG1="poss", ARG2="domain")
    elif node.concept.startswith("have-") and (value := own_child(node, "ARG2")):
        drop_mentions(node, node.head)
        promote(value, node)
        value.role = "mod"
    else:
        node.concept = f"{words}-01"


def fallback_for(concept: str) -> Rule | None:
    return _unknown_frame if _SPECIAL_FRAME.search(concept) else None


RULES: dict[str, Rule] = (
    dict.fromkeys(_ROLES, _reified)
    | dict.fromkeys(_PLAIN_FRAMES, _plain_frame)
    | {"have-polarity-91": _polarity, "street-address-91": _address, "request-confirmation-91": _tag_question}
)
