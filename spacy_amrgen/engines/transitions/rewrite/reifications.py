"""Reifications become the roles that they stand for, and role frames become their role nouns.

(p / person :ARG0-of (h / have-rel-role-91 :ARG1 (i / i) :ARG2 (s / sister)))   ->   sister :poss i
"""

import re

from ....amr.labels import is_inverse, lemma_of
from ....amr.tree import Kind, Mood
from ....english.pronouns import PRONOUNS
from ....english.wordlists import word_map
from ..syntax import SyntaxNode
from .editing import (
    Rule,
    bare,
    become,
    dissolve,
    drop_mentions,
    has_arguments,
    is_clause,
    own_child,
    promote,
    rename_roles,
)

_ROLES = word_map("roles.reifications")
_CONNECTIVES = word_map("roles.connectives")
_PLAIN_FRAMES: dict[str, tuple[str, dict[str, str]]] = {
    "have-name-91": ("call-01", {}),
    "byline-91": ("report", {"ARG0": "source", "ARG1": "prep-by", "ARG2": "prep-by"}),
    "correlate-91": ("correlate-01", {}),
    "score-on-scale-91": ("score", {"ARG1": "consist-of", "ARG2": "prep-out-of", "ARG3": "prep-on"}),
    "street-address-91": ("address", {"ARG1": "mod"} | {f"ARG{n}": "location" for n in range(2, 7)}),
    "statistical-test-91": ("p-value", {"ARG2": "value", "ARG4": "prep-by"}),
    "hyperlink-91": ("link", {"ARG3": "destination"}),
    "distribution-range-91": ("range", {"ARG1": "prep-around", "ARG2": "source", "ARG3": "destination"}),
}
_SPECIAL_FRAME = re.compile(r"-9\d$")


def _reified(node: SyntaxNode) -> None:
    role = _ROLES[node.concept]
    holder, value = own_child(node, "ARG1"), node.child("ARG2")
    negated = node.child("polarity") is not None
    if node.role == "ARG1-of" and not negated and not node.child("ARG1") and value is not None:
        if value.link is None:
            promote(value, node)
        else:
            node.head.attach(value)
            dissolve(node)
        value.role = role
        _as_negation(value)
    elif (
        node.role == "ARG2-of" and not negated and holder is not None and role in ("concession", "condition")
    ):
        promote(holder, node)
        holder.role = "contrast" if role == "concession" else "consequence"
    elif role == "part":
        become(node, "have-03", ARG1="ARG0", ARG2="ARG1")
        node.role = {"ARG1-of": "ARG0-of", "ARG2-of": "ARG1-of"}.get(node.role, node.role)
    elif holder is not None and _takes_role(holder, role) and not is_inverse(node.role) and not negated:
        rename_roles(node, ARG2=role)
        promote(holder, node)
        if value is not None:
            _as_negation(value)
        elif role in _CONNECTIVES:
            holder.attach(SyntaxNode(_CONNECTIVES[role], "mod"))
    else:
        _reified_as_predicate(node, role)


def _reified_as_predicate(node: SyntaxNode, role: str) -> None:
    if not has_arguments(node) and role in _CONNECTIVES:
        node.concept, node.role = _CONNECTIVES[role], "mod"
    elif role in ("mod", "manner", "value", "ord") and (predicate := own_child(node, "ARG2")):
        rename_roles(node, ARG1="domain")
        promote(predicate, node)
    elif not node.child("ARG1") and not is_inverse(node.role) and node.child("ARG2") and role in _CONNECTIVES:
        become(node, {"concession": "although", "condition": "if"}.get(role, role[5:]), ARG2="op1")
    else:
        become(node, "be-01", Kind.COPULA, ARG1="subject", ARG2=role)
        node.role = {"ARG1-of": "subject-of", "ARG2-of": role + "-of"}.get(node.role, node.role)


def _takes_role(holder: SyntaxNode, role: str) -> bool:
    is_event = is_clause(holder) and (has_arguments(holder) or role not in ("location", "time", "mod"))
    return is_event or role in ("polarity", "li", "polite") or role in _CONNECTIVES


def _as_negation(value: SyntaxNode) -> None:
    if value.role == "polarity" and value.concept == "-":
        value.kind = Kind.NEGATION


def _role_frame(node: SyntaxNode) -> None:
    in_organisation = node.concept == "have-org-role-91"
    other, default = ("org", "member") if in_organisation else ("poss", "relative")
    holder = node.head
    if node.role == "ARG2-of":
        rename_roles(node, ARG0="domain", ARG1=other, ARG3="topic")
        dissolve(node)
        return
    if node.role == "ARG1-of":
        _owner_of_role(node, default)
        return
    having = holder.parent
    if node.role == "ARG0-of" and holder.role == "ARG1" and having and having.concept == "have-03":
        # "He has a daughter", not "his daughter".
        owner = having.child("ARG0") or (having.parent if having.role == "ARG0-of" else None)
        drop_mentions(node, owner or node)
    rename_roles(node, ARG0="domain", ARG1=other, ARG3="topic")
    title = own_child(node, "ARG2")
    has_own_word = holder.concept != "person" or holder.name
    if title is None and node.role == "ARG0-of" and has_own_word and len(node.children) == 1:
        dissolve(node)
        return
    if title is None:
        become(node, default, ARG2="prep-as")
        title = node
    else:
        promote(title, node)
    if title.role == "ARG0-of":
        _entitle(holder, title)


def _entitle(holder: SyntaxNode, title: SyntaxNode) -> None:
    if title.child("polarity") or title.child("modal"):
        title.role = "domain-of"
    elif holder.concept == "amr-unknown":
        title.replace(holder)
        title.adopt_children(holder)
        title.attach(holder, "domain" if title.role == "root" else "mod")
    elif holder.concept == "person" and not holder.name:
        promote(title, holder)
    else:
        is_title = holder.name and not title.children and holder.concept not in PRONOUNS
        is_kind = not (holder.name or title.children or holder.concept in PRONOUNS)
        title.role = "title" if is_title else "mod" if is_kind else "apposition"


def _owner_of_role(node: SyntaxNode, default: str) -> None:
    """A company :ARG1-of its president is "a company with the president X"."""
    title = own_child(node, "ARG2")
    rename_roles(node, ARG0="apposition", ARG3="topic")
    if title is None:
        become(node, default, ARG2="prep-as")
    else:
        promote(title, node)
    (title or node).role = "prep-with"


def _inclusion(node: SyntaxNode) -> None:
    """ARG1 is the part, ARG2 the whole, and ARG3 the share."""
    parent = node.head
    if node.child("polarity") or not is_inverse(node.role):
        if node.child("polarity") or not _say_of_subset(node):
            become(node, "include-01")
        return
    whole = own_child(node, "ARG2")
    rename_roles(node, ARG1="subset", ARG2="superset", ARG3="quant")
    dissolve(node)
    if whole is not None:
        partitive(parent, whole)


def _say_of_subset(node: SyntaxNode) -> bool:
    """What is said of the part is the sentence: "three of the eight players are students"."""
    subset, whole = own_child(node, "ARG1"), node.child("ARG2")
    if subset is None or whole is None or (whole.link is None and whole.concept != subset.concept):
        return False
    claims = [c for c in subset.children if c.role in ("domain-of", "ARG0-of", "ARG1-of") and c.link is None]
    if len(claims) != 1 or claims[0].child(role := claims[0].role[:-3]):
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


def partitive(subset: SyntaxNode, whole: SyntaxNode) -> None:
    """ "Four people of five people" becomes "four of the five people"."""
    is_light = subset.concept in ("person", "thing") and whole.concept in PRONOUNS
    if (whole.concept != subset.concept and not is_light) or subset.name or whole.name:
        return
    amount = own_child(subset, "quant")
    rest = [child for child in subset.children if child is not whole and child is not amount]
    if is_light and amount is None:
        subset.concept = "one"
    elif not whole.children and not whole.kind and not is_light:
        subset.absorb(whole)
    elif amount is not None and all(child.role == "subset" for child in rest) and bare(amount):
        subset.concept, subset.kind, subset.text = amount.concept, amount.kind, amount.text
        subset.absorb(amount)


def _tag_question(node: SyntaxNode) -> None:
    claim = own_child(node, "ARG1")
    if claim is not None:
        promote(claim, node)
        claim.attach(SyntaxNode("right", "tag", Kind.CONNECTIVE))
    else:
        node.concept, node.role, node.kind = "right", "tag", Kind.CONNECTIVE


def _plain_frame(node: SyntaxNode) -> None:
    concept, roles = _PLAIN_FRAMES[node.concept]
    become(node, concept, Kind.CONCEPT, **roles)
    if is_inverse(node.role) and concept == lemma_of(concept):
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
    | dict.fromkeys(("have-org-role-91", "have-rel-role-91"), _role_frame)
    | {"include-91": _inclusion, "request-confirmation-91": _tag_question}
)
