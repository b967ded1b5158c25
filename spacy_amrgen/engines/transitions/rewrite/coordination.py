"""Rewrite coordination, prepositions that are concepts, and graphs of several sentences."""

from ....amr.labels import is_frame, is_inverse
from ....amr.tree import CONSTANTS, Kind, Mood, operands
from ....english.closed import ADVERBS, DETERMINERS, PREDETERMINERS, PREPOSITION_CONCEPTS
from ....english.inflect import parts_of_speech
from ....english.wordlists import word_map
from ..syntax import SyntaxNode
from .editing import (
    Rule,
    bare,
    become,
    connect,
    deny,
    has_arguments,
    is_clause,
    mention,
    own_child,
    promote,
    twin,
)

CONJUNCTIONS = word_map("closed.conjunctions")
_NOT_JOINED = DETERMINERS | PREDETERMINERS | ADVERBS | {"amr-unknown"}


def classify(node: SyntaxNode) -> None:
    if node.concept == "multi-sentence":
        _sentences(node)
        return
    conjuncts = operands(node) if node.children else []
    if node.concept in CONJUNCTIONS and len(conjuncts) > 1:
        node.kind = Kind.COORDINATION
        if negation := node.child("polarity"):
            _negated(node, negation)
        elif node.concept == "or":
            _share_unit(node, conjuncts)
    elif node.concept in ("and", "or", "but") and len(conjuncts) == 1 and conjuncts[0].link is None:
        (only,) = conjuncts
        opens_sentence = (
            node.head.kind is Kind.TOP
            or node.role.startswith("snt")
            or (only.role != "op1" and is_clause(only) and has_arguments(only))
        )
        promote(only, node)
        if opens_sentence:
            connect(only, node.concept)
    elif len(conjuncts) == 1 and _is_only_a_noun(node.concept):
        # "The aftermath of the storm"
        conjuncts[0].role = "prep-of"
    elif (
        conjuncts
        and not is_frame(node.concept)
        and (node.concept in PREPOSITION_CONCEPTS or len(conjuncts) == 1)
    ):
        node.kind = Kind.OPERATOR


def _is_only_a_noun(concept: str) -> bool:
    is_preposition = concept in PREPOSITION_CONCEPTS or concept.endswith("ing")
    return parts_of_speech(concept) - {"verb"} == {"noun"} and not is_preposition


def _negated(node: SyntaxNode, negation: SyntaxNode) -> None:
    """Not "A or B" is "not A and not B", but not "A and B" leaves either free to hold."""
    conjuncts, is_choice = operands(node), node.concept in ("or", "either", "and-or")
    are_clauses = node.child("domain") or any(
        is_clause(one) and (has_arguments(one) or not is_choice) for one in conjuncts
    )
    if not are_clauses:
        if is_choice and not negation.children:
            node.concept = "neither"
            node.absorb(negation)
    elif (
        is_choice
        and takes_negation(node)
        and len(node.children) == len(conjuncts) + 1 + bool(node.child("domain"))
    ):
        node.concept = "and"
    elif node.mood is Mood.IMPERATIVE and not conjuncts[0].child("polarity"):
        # "Do not drink and drive"
        conjuncts[0].attach(negation)
    else:
        deny(node, negation)


def takes_negation(group: SyntaxNode) -> bool:
    """Tell whether each conjunct can be given a negation of its own."""
    return all(
        one.link is None and not (one.kind or one.child("polarity") or one.child("modal"))
        for one in operands(group)
    )


def _share_unit(node: SyntaxNode, conjuncts: list[SyntaxNode]) -> None:
    """ "Three years or four years" becomes "three or four years"."""
    unit = conjuncts[-1]
    if all(
        p.kind is Kind.UNIT and p.concept == unit.concept and [c.role for c in p.children] == ["quant"]
        for p in conjuncts
    ):
        for conjunct in conjuncts:
            conjunct.children[0].replace(conjunct)
        for conjunct in conjuncts[:-1]:
            unit.absorb(conjunct)
        unit.replace(node)
        unit.attach(node, "quant")


def repeats_noun(group: SyntaxNode, mentioned: set[SyntaxNode]) -> bool:
    """Tell whether the conjuncts are one noun, each with one plain modifier."""
    nouns = operands(group)
    if group.concept not in ("and", "or", "and-or") or len(nouns) < 2 or not mentioned.isdisjoint(nouns):
        return False
    if any(
        noun.concept != nouns[0].concept or noun.name or noun.kind or len(noun.children) != 1
        for noun in nouns
    ):
        return False
    modifiers = [noun.children[0] for noun in nouns]
    is_plain = all(one.role == "mod" and bare(one) and one.concept not in _NOT_JOINED for one in modifiers)
    is_plain = is_plain and len({(one.concept, one.name) for one in modifiers}) == len(nouns)
    return is_plain and len({one.kind for one in modifiers}) == 1 and not group.child("domain")


def share_noun(group: SyntaxNode) -> None:
    """Rewrite "red cars and blue cars" as "red and blue cars"."""
    *others, noun = nouns = operands(group)
    joined = twin(group)
    for one in nouns:
        joined.attach(one.children[0], one.role)
    for other in others:
        noun.absorb(other)
    promote(noun, group)
    noun.attach(joined, "mod")
    if joined.children[0].kind in CONSTANTS:
        # "Tables 2 and 3" has one label.
        noun.hints = {"number": "plural"} if group.concept == "and" else noun.hints
        *firsts, last = (label.concept for label in joined.children)
        joined.concept, joined.kind, joined.children = (
            f"{', '.join(firsts)} {CONJUNCTIONS[group.concept]} {last}",
            Kind.STRING,
            [],
        )


def _sentences(node: SyntaxNode) -> None:
    if all(child.kind is Kind.NEGATION or child.link for child in node.children):
        node.concept = "text"
    elif len(node.children) == 1:
        promote(node.children[0], node)
    elif node.head.kind is Kind.TOP or node.role.startswith("snt"):
        node.kind = Kind.SENTENCES
    else:
        for number, child in enumerate(node.children, 1):
            child.role = f"op{number}"
        become(node, "and", Kind.COORDINATION if len(node.children) > 1 else Kind.OPERATOR)


def distribute(node: SyntaxNode) -> None:
    """Give each coordinated clause the subject, modal, negation and mood that they share."""
    if len(operands(node)) < 2:
        node.kind = Kind.OPERATOR
        return
    conjuncts = [conjunct for conjunct in operands(node) if conjunct.link is None]
    subject = node.child("domain") or node.child("subject") or node.child("ARG0")
    if not conjuncts or not (subject or is_clause(node)):
        return
    if subject is not None and not conjuncts[0].child(subject.role):
        conjuncts[0].attach(subject)
        for conjunct in conjuncts[1:]:
            if not conjunct.child(subject.role):
                conjunct.attach(mention(subject), subject.role)
    for role in ("modal", "polarity"):
        shared = node.child(role)
        if (
            shared is not None
            and not shared.children
            and not any(conjunct.child(role) for conjunct in conjuncts)
        ):
            conjuncts[0].attach(shared)
            for conjunct in conjuncts[1:]:
                conjunct.attach(twin(shared))
    for conjunct in conjuncts:
        conjunct.mood = conjunct.mood or node.mood


def _contrast(node: SyntaxNode) -> None:
    first, second = node.child("ARG1"), node.child("ARG2")
    if is_inverse(node.role) and (other := own_child(node, "ARG2") or own_child(node, "ARG1")):
        promote(other, node)
        other.role = "contrast"
    elif first or second:
        become(node, "but", ARG1="op1", ARG2="op2")
        node.children.sort(key=lambda child: child.role == "op2")
    elif is_inverse(node.role) and not node.children:
        node.concept, node.role = "however", "mod"
    elif not node.children:
        node.concept = "however"


def _choice(node: SyntaxNode) -> None:
    node.concept = "or" if operands(node) else "which"
    parent = node.head
    asker = node if parent.kind is Kind.TOP else parent
    asker.mood = Mood.INTERROGATIVE


RULES: dict[str, Rule] = {"contrast-01": _contrast, "amr-choice": _choice}
