"""Provide the small edits that rewriting rules are made of."""

from collections.abc import Callable
from typing import TypeAlias

from ....amr.labels import is_core, is_frame
from ....amr.tree import Kind, Mood, first_operand
from ....english.frames import usage_of
from ..syntax import SyntaxNode

# A rule that stands for several returns the name of the one that applied.
Rule: TypeAlias = Callable[[SyntaxNode], str | None]
_CONNECTING_ADVERBS = {"but": "nevertheless", "so": "therefore"}


def own_child(node: SyntaxNode, role: str) -> SyntaxNode | None:
    """Give the child with this role, unless it is a re-entrancy, which can't take children."""
    child = node.child(role)
    return child if child is not None and child.link is None and child.kind is not Kind.NEGATION else None


def promote(child: SyntaxNode, node: SyntaxNode) -> None:
    """Put `child` in the place of `node`, with the other children and the mood of `node`."""
    child.replace(node)
    child.adopt_children(node)
    child.mood = child.mood or node.mood
    child.absorb(node)


def dissolve(node: SyntaxNode) -> None:
    """Give the children of `node` to its parent, which stands for it from now on."""
    parent = node.head
    parent.adopt_children(node)
    parent.mood = parent.mood or node.mood
    parent.absorb(node)


def rename_roles(node: SyntaxNode, **roles: str) -> None:
    for child in node.children:
        child.role = roles.get(child.role, child.role)


def become(node: SyntaxNode, concept: str, kind: Kind = Kind.CONCEPT, **roles: str) -> None:
    node.concept, node.kind = concept, kind
    rename_roles(node, **roles)


def mention(original: SyntaxNode) -> SyntaxNode:
    reference = SyntaxNode(original.referent.concept)
    reference.link = original.referent
    return reference


def twin(node: SyntaxNode) -> SyntaxNode:
    """Make a childless copy that stands for the same variables."""
    copy = SyntaxNode(node.concept, node.role, node.kind)
    copy.variables = node.variables
    return copy


def drop_mentions(node: SyntaxNode, original: SyntaxNode) -> None:
    for child in list(node.children):
        if child.link is not None and child.referent is original.referent:
            child.detach()


def is_clause(node: SyntaxNode) -> bool:
    """Tell whether a node says that something happens or holds, rather than naming a thing."""
    while node.kind is Kind.COORDINATION:
        node = first_operand(node)
    if node.link is not None:
        return False
    has_subject = node.child("domain") or node.child("subject")
    return bool(has_subject) or (
        is_frame(node.concept) and not node.name and node.kind in (Kind.CONCEPT, Kind.COPULA)
    )


def has_arguments(node: SyntaxNode) -> bool:
    return any(is_core(child.role) or child.role in ("domain", "subject", "op1") for child in node.children)


def subject_of(clause: SyntaxNode) -> SyntaxNode | None:
    """Find the child that would be the subject of the active verb."""
    usage = usage_of(clause.concept)
    roles = ("domain", "subject", "ARG0", *(usage.subjects[:2] if usage else ()))
    return next(filter(None, map(clause.child, roles)), None)


def bare(node: SyntaxNode) -> bool:
    return not node.children and node.link is None


def as_role(node: SyntaxNode, argument: str, role: str) -> bool:
    """Replace an inverse frame by a plain role to its other argument, if nothing else would be lost."""
    value = node.child(argument)
    if value is None or node.child("polarity") or node.child("modal"):
        return False
    if value.link is None and len(node.children) == 1:
        promote(value, node)
    else:
        dissolve(node)
    value.role = role
    return True


def deny(clause: SyntaxNode, negation: SyntaxNode) -> None:
    """Wrap a clause in "it is not true that", for a negation that it can't show itself."""
    truth = SyntaxNode("true-01")
    truth.replace(clause)
    truth.attach(negation)
    truth.attach(clause, "ARG1")
    truth.mood, clause.mood = clause.mood, Mood.NONE


def unknown_of(node: SyntaxNode, role: str) -> SyntaxNode | None:
    """Find the bare question that fills a role."""
    return next((c for c in node.children if c.role == role and c.concept == "amr-unknown" and bare(c)), None)


def hand_down(original: SyntaxNode, phrase: SyntaxNode) -> bool:
    """Move a node to where a phrase mentions it, if it does, and so free the node's own role."""
    if original.link is not None:
        original.detach()
        return True
    repeat = next((other for other in phrase.walk() if other.link and other.referent is original), None)
    if repeat is not None:
        original.replace(repeat)
    return repeat is not None


def connect(clause: SyntaxNode, word: str) -> None:
    """Put a connective on a clause: "but it rained", or in a report "said that it nevertheless rained"."""
    may_be_quoted = clause.mood or any(node.concept == "amr-unknown" for node in clause.walk())
    if is_core(clause.role) and word in _CONNECTING_ADVERBS and not may_be_quoted:
        clause.attach(SyntaxNode(_CONNECTING_ADVERBS[word], "mod"))
    else:
        clause.attach(SyntaxNode(word, "connective", Kind.CONNECTIVE))
