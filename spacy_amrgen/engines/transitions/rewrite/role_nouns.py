"""Rewrite role frames as their role nouns.

(p / person :ARG0-of (h / have-rel-role-91 :ARG1 (i / i) :ARG2 (s / sister)))   ->   sister :poss i
"""

from ....amr.labels import is_inverse
from ....amr.tree import Kind
from ....english.pronouns import GENDER, PRONOUNS
from ..syntax import SyntaxNode, is_someone
from .editing import (
    Rule,
    bare,
    become,
    dissolve,
    drop_mentions,
    own_child,
    promote,
    rename_roles,
)
from .questions import is_main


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
    if not in_organisation and not is_inverse(node.role) and (_as_having(node) or _as_pair(node)):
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


def _as_having(node: SyntaxNode) -> bool:
    """ "She has three brothers", where the graph does not say who they are."""
    owner, title, people = node.child("ARG1"), own_child(node, "ARG2"), own_child(node, "ARG0")
    is_anyone = people is not None and people.concept == "person" and not people.name
    if not (owner and people and is_anyone and is_main(node)) or any(
        c.concept == "amr-unknown" for c in people.children
    ):
        return False
    if title is None:
        people.concept = "relative"
    else:
        promote(title, people)
    become(node, "have-03", ARG0="ARG1", ARG1="ARG0", ARG4="topic")
    return True


def _as_pair(node: SyntaxNode) -> bool:
    """ "Ann and Bo are doctor and patient"."""
    first, second, role, other = members = [own_child(node, f"ARG{number}") for number in range(4)]
    if not (first and second and role and other):
        return False
    pairs = {"subject": members[:2], "ARG2": members[2:]}
    if str(role) == str(other):
        # "Ann and Bo are partners"
        for twin in reversed(list(other.walk())):
            role.absorb(twin)
        role.hints = {"number": "plural", "article": "none"}
        del pairs["ARG2"]
    for name, pair in pairs.items():
        group = node.attach(SyntaxNode("and", kind=Kind.COORDINATION), name)
        for number, member in enumerate(filter(None, pair), 1):
            group.attach(member, f"op{number}")
    become(node, "be-01", Kind.COPULA, ARG4="topic")
    return True


def _is_short_title(title: SyntaxNode) -> bool:
    """One that can precede a name: "former Irish president"."""
    roles = ("mod", "org", "time")
    is_plain = all(
        c.role in roles and bare(c) and not c.kind and c.concept not in PRONOUNS for c in title.children
    )
    is_brief = sum(len(child.name) or 1 for child in title.children) <= 3
    return is_plain and is_brief and not title.kind and title.head.name[0].lower() not in GENDER


def _entitle(holder: SyntaxNode, title: SyntaxNode) -> None:
    if title.child("polarity") or title.child("modal"):
        title.role = "domain-of"
    elif holder.concept == "amr-unknown":
        title.replace(holder)
        title.adopt_children(holder)
        title.attach(holder, "domain" if title.role == "root" else "mod")
    elif holder.concept == "person" and not holder.name:
        promote(title, holder)
    elif (
        len(holder.children) == 1
        and not (holder.name or is_someone(holder))
        and (place := title.child("org"))
    ):
        # "The capital city of Peru"
        holder.attach(place)
        title.role = "mod"
    else:
        is_short = not title.children or (
            holder.concept == "person" and holder.name and _is_short_title(title)
        )
        is_title = holder.name and is_short and holder.concept not in PRONOUNS
        for detail in title.children if is_title else ():
            detail.role = "mod"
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


RULES: dict[str, Rule] = dict.fromkeys(("have-org-role-91", "have-rel-role-91"), _role_frame)
