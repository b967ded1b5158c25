"""Settle number and case, where other words leave no choice."""

from ....amr.tree import Kind, Mood
from ....english import closed
from ....english.nouns import MASS
from ....english.wordlists import word_set, words_with
from ..annotations import FINITE_NOUN, NOUN, Part
from ..syntax import SyntaxNode, is_human, is_pronoun
from .placement import is_amount, is_free_relative
from .settled import Settled
from .words import NAME_THEN_TYPE, candidates

_PLURAL_ALONE = closed.PLURAL_WORDS | word_set("closed.plural_alone")
_PLURAL_IF_COUNTED = word_set("closed.plural_if_counted")
_SPANS = words_with("time.nouns", "part-of-day") | words_with("time.nouns", "calendar") | {"day"}
_GROUPS = word_set("nouns.groups")


def required_number(node: SyntaxNode, settled: Settled) -> str:
    share = node.child("op1") if node.kind is Kind.OPERATOR else node
    if share and share.kind in (Kind.STRING, Kind.TEXT) and (whole := share.child("superset")):
        # "2/3 of the members approve", but "2/3 of the crop is lost".
        return settled.number(whole)
    return _own_number(node, settled)


def _own_number(node: SyntaxNode, settled: Settled) -> str:
    is_plural = _is_plural_itself(node)
    if is_plural is not None:
        return "plural" if is_plural else "singular"
    if _is_whole_span(node):
        return "singular"
    for child in node.children:
        if child.role in ("quant", "mod") and (number := _number_shown_by(child)):
            return number
    subject, lexicon = node.child("domain"), settled.lexicon
    if (
        subject
        and subject.kind is not Kind.QUESTION
        and subject.concept != "you"
        and not subject.child("domain")
    ):
        return settled.number(subject)
    words = candidates(node, Part.NOUN, lexicon)
    if node.role in ("prep-per", "prep-a", "title"):
        return "singular"
    if node.name:
        return "" if NAME_THEN_TYPE in words else "singular"
    if (
        words[0].endswith("ing")
        and words[0] not in lexicon.usage
        or node.concept == "one"
        and not node.children
    ):
        return "singular"
    if words[0] in MASS:
        return "singular"
    is_many = any(child.concept in _PLURAL_IF_COUNTED for child in node.children) or _is_one_of_many(node)
    return "plural" if is_many and (lexicon.is_count_noun(words[0]) or is_human(node, lexicon)) else ""


def _is_whole_span(node: SyntaxNode) -> bool:
    """ "All night"."""
    is_span = node.concept in _SPANS and node.role in ("time", "duration")
    return is_span and node.size == 2 and node.children[0].concept == "all"


def _is_one_of_many(node: SyntaxNode) -> bool:
    """ "The number of cars", "a team of doctors", "one of the players", "among friends", "how many cars"."""
    head = node.head
    if node.role == "superset":
        return head.kind is Kind.NUMBER or head.concept in (node.concept, "one", "each", "either", "neither")
    if node.role == "op1":
        return head.concept in ("among", "between") and not head.child("op2")
    for child in node.children:
        # "Red and green hats" stands for two nouns, and "a red and green hat" for one.
        is_shared = child.role == "mod" and child.concept == "and" and len(node.variables) > 2
        if is_shared or (child.role == "quant" and child.kind is Kind.QUESTION):
            return True
    is_doubted = head.mood is Mood.INTERROGATIVE or head.child("polarity")
    if is_doubted and node.role == "ARG1" and any(child.concept == "any" for child in node.children):
        return True
    is_counted = head.concept == "number" and node.role in ("quant-of", "poss")
    return is_counted or (node.role == "consist-of" and head.concept in _GROUPS)


def _is_plural_itself(node: SyntaxNode) -> bool | None:
    concept, kind = node.concept, node.kind
    if is_pronoun(node):
        return concept in ("we", "they")
    if kind is Kind.COORDINATION:
        return concept == "and"
    if kind is Kind.OPERATOR:
        return is_amount(node)
    if kind is Kind.NUMBER:
        return concept != "1"
    if kind is Kind.TEXT:
        return node.text[-1].endswith("s")
    if concept in _PLURAL_ALONE:
        return True
    is_closed = concept in closed.INDEFINITE_PRONOUNS or concept in closed.DETERMINERS
    is_noun = kind in (Kind.CONCEPT, Kind.UNIT) and (NOUN in node.forms or FINITE_NOUN in node.forms)
    return None if is_noun and not is_closed else False


def _number_shown_by(child: SyntaxNode) -> str:
    if child.role == "quant":
        amount = child.child("op1") if child.kind is Kind.OPERATOR else child
        if amount is not None and (amount.kind is Kind.NUMBER or amount.kind is Kind.COORDINATION):
            return "singular" if amount.concept == "1" else "plural"
        if (
            child.kind is Kind.TEXT
            and child.text[-1].endswith("s")
            or child.concept in ("number", "couple", "dozen")
        ):
            return "plural"
    if child.concept in closed.SINGULAR_WORDS:
        return "singular"
    return "plural" if child.concept in closed.PLURAL_WORDS else ""


def lemma_in_place(node: SyntaxNode, lemma: str, part: Part, settled: Settled) -> str:
    """Give a word the form that its place demands: "what he said", "these books"."""
    if is_free_relative(node):
        return "how" if node.children[0].role == "manner-of" else "what"
    if node.concept in closed.PLURAL_DETERMINERS:
        counted = node.head if part is Part.DETERMINER else node
        if counted.kind is not Kind.COORDINATION and settled.number(counted) == "plural":
            return closed.PLURAL_DETERMINERS[node.concept]
    return lemma
