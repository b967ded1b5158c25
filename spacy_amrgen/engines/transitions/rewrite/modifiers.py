"""Rewrite a node's children, whatever its concept."""

from collections.abc import Iterator

from ....amr.labels import is_core, is_frame, is_inverse
from ....amr.tree import Kind, Mood
from ....english.closed import NEGATIVE_WORDS
from ....english.pronouns import PRONOUNS
from ....english.wordlists import word_map, word_set
from ..syntax import SyntaxNode
from .editing import Rule, bare, deny, is_clause, own_child, twin
from .roles import is_participle, rewrite_role

_DENIED = word_map("closed.denied")
_LISTED_ROLES = word_set("roles.listed")


def edits(node: SyntaxNode) -> Iterator[tuple[Rule, SyntaxNode]]:
    for child in list(node.children):
        if child.parent is node:
            yield rewrite_role if child.link is None else _repeat_mention, child
    if len(node.children) > 1 and not node.kind:
        yield _join_repeated_roles, node
    if node.child("ARG0") and own_child(node, "domain") and not is_inverse(node.role):
        yield _clause_as_predicate, node


def _repeat_mention(mention: SyntaxNode) -> None:
    """No pronoun can stand for a quality."""
    if mention.role == "poss" and any(one.concept in ("each", "every") for one in mention.head.children[:12]):
        # "Each parent of theirs" says no more than "each parent".
        mention.detach()
    elif _is_shared_quality(mention):
        twin(mention.referent).replace(mention)
    elif _is_named_agent(mention):
        copy = twin(mention.referent)
        copy.name, copy.positions = mention.referent.name, mention.positions
        copy.replace(mention)


def _clause_as_predicate(node: SyntaxNode) -> None:
    """ "The problem is that ..."."""
    copula = SyntaxNode("be-01", kind=Kind.COPULA)
    copula.replace(node)
    copula.attach(next(child for child in node.children if child.role == "domain"), "subject")
    copula.attach(node, "ARG2")
    copula.mood, node.mood = node.mood, Mood.NONE


def _join_repeated_roles(node: SyntaxNode) -> None:
    """Two parts are "with X and Y", not "with X with Y"."""
    # In reverse, since a complex's parts join what it consists of.
    for role in sorted(_LISTED_ROLES.intersection([child.role for child in node.children]), reverse=True):
        members = [child for child in node.children if child.role == role]
        if len(members) > 1 and (role != "manner" or all(map(bare, members))):
            group = SyntaxNode("and", kind=Kind.COORDINATION)
            group.replace(members[0])
            for number, member in enumerate(members, 1):
                group.attach(member, f"op{number}")
            if role == "part" and node.concept.endswith("complex"):
                group.role = "consist-of"


def _is_named_agent(mention: SyntaxNode) -> bool:
    """ "ERK-mediated" needs its name again, since "mediated" alone says nothing."""
    participle, original = mention.head, mention.referent
    is_agent = mention.role == "ARG0" and is_participle(participle) and len(participle.children) == 1
    return (
        is_agent
        and bool(original.name)
        and original.concept != "person"
        and original is not participle.parent
    )


def _is_shared_quality(mention: SyntaxNode) -> bool:
    original = mention.referent
    if not bare(original) or original.name or original.kind or original.concept in PRONOUNS:
        return False
    if original.concept.startswith("amr-") or original.concept.endswith(("-91", "-entity", "-quantity")):
        return False
    return mention.role in ("mod", "degree", "manner") or (
        is_inverse(mention.role) and is_frame(original.concept)
    )


def deny_negative_clause(clause: SyntaxNode) -> None:
    """Say "it is not true that he saw nothing", where "did not see nothing" would be read as one negation."""
    negations = [child for child in clause.children if child.kind is Kind.NEGATION]
    is_negative = len(negations) > 1 or any(
        is_core(c.role) and c.concept in NEGATIVE_WORDS for c in clause.children
    )
    is_plain = (
        clause.mood is not Mood.IMPERATIVE and not is_inverse(clause.role) and not clause.child("modal")
    )
    if negations and is_negative and is_plain and clause.parent and is_clause(clause) and not clause.kind:
        deny(clause, negations[-1])


def negate_subject(clause: SyntaxNode) -> None:
    """Say "no party may", where "any party may not" would seem to speak of only some."""
    negation = clause.child("polarity")
    subject = negation and (own_child(clause, "ARG0") or own_child(clause, "domain"))
    if not negation or not subject or negation.kind is not Kind.NEGATION or not bare(negation) or clause.mood:
        return
    word = next((c for c in [subject, *subject.children] if c.concept in _DENIED and not c.name), None)
    if word is not None and word.link is None and (word is subject or word.role in ("mod", "quant")):
        word.concept = _DENIED[word.concept]
        word.absorb(negation)
