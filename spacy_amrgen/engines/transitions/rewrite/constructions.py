"""Rewrite constructions that go wrong word by word: "let it cool", "there is no"."""

from ....amr.labels import is_core, is_frame, is_inverse, lemma_of
from ....amr.tree import Kind, Mood
from ....english.frames import usage_of
from ....english.inflect import parts_of_speech
from ....english.pronouns import PRONOUNS
from ....english.wordlists import word_set
from ..syntax import SyntaxNode
from .editing import Rule, bare, has_arguments, is_clause, mention, own_child, promote, rename_roles
from .questions import is_main

_HAPPENINGS = word_set("meaning.happenings")


def _how_much(node: SyntaxNode) -> None:
    if node.role in ("degree-of", "quant-of") and node.head.concept == "amr-unknown" and bare(node):
        node.head.text = ("how", node.concept)
        node.head.absorb(node)
        node.detach()
        return
    asked = own_child(node, "quant") or own_child(node, "degree")
    if asked is None or asked.concept != "amr-unknown" or not bare(asked):
        return
    if len(node.children) == 1:
        promote(asked, node)
        asked.text = ("how", node.concept)
    else:
        asked.text = ("how",)


def _preference(node: SyntaxNode) -> None:
    """ "To go" would be a purpose."""
    other = own_child(node, "ARG2")
    if other is not None and node.child("ARG1"):
        other.role = "prep-rather-than"


def _letting(node: SyntaxNode) -> None:
    event = own_child(node, "ARG1")
    if event is None or not is_frame(event.concept) or event.kind:
        return
    if lemma_of(event.concept) in _HAPPENINGS and [c.role for c in event.children if is_core(c.role)] == [
        "ARG1"
    ]:
        rename_roles(event, ARG1="ARG0")


def _making(node: SyntaxNode) -> None:
    """ "Makes it hard to sleep"."""
    quality = own_child(node, "ARG1")
    event = quality and (own_child(quality, "domain") or own_child(quality, "ARG1"))
    if not (quality and event and is_clause(event) and has_arguments(event)) or quality.child("ARG0"):
        return
    usage = usage_of(quality.concept)
    if not (usage and usage.subjects) and "adjective" in parts_of_speech(lemma_of(quality.concept)):
        SyntaxNode("it").replace(event)
        quality.attach(event, "purpose")


def _allowing(node: SyntaxNode) -> None:
    """ "Guests are allowed to swim"."""
    event = own_child(node, "ARG1")
    doer = event and is_clause(event) and not event.kind and event.child("ARG0")
    if event and doer and not (node.child("ARG0") or node.child("ARG2") or is_inverse(node.role)):
        mention(doer).replace(doer)
        event.role = "ARG2"
        node.attach(doer, "ARG1")


def _amount_of_knowledge(node: SyntaxNode) -> None:
    """ "Little is known about comets", "learns more about them"."""
    topic = node.child("topic")
    if topic and node.role == "ARG1" and is_frame(node.head.concept) and not node.head.child("topic"):
        node.head.attach(topic, "prep-about")


def is_thing(node: SyntaxNode) -> bool:
    """Tell whether a whole sentence only names something."""
    is_word = node.kind in (Kind.CONCEPT, Kind.UNIT) and node.link is None and node.concept not in PRONOUNS
    return is_word and not node.mood and is_main(node) and not is_clause(node)


def state_existence(node: SyntaxNode) -> None:
    """Say "there is no milk", rather than "not milk"."""
    node.mood = Mood.EXISTENTIAL
    negation = node.child("polarity")
    is_determined = any(child.role in ("quant", "poss") or child.concept == "any" for child in node.children)
    if negation and negation.kind is Kind.NEGATION and bare(negation) and not is_determined and not node.name:
        negation.concept, negation.role, negation.kind = "no", "mod", Kind.CONCEPT


def follow_source(node: SyntaxNode) -> None:
    """Follow the source where one graph serves for two: "few" and "a few", "a cat" and "there is a cat"."""
    if node.concept == "few" and node.role in ("quant", "mod") and node.hints.get("article") == "none":
        node.text, node.hints = ("few",), {}
    elif node.kind is Kind.QUESTION and "gender" in node.hints and not node.text and is_core(node.role):
        node.text = ("what",) if node.hints["gender"] == "it" else ("who",)
    elif "tense" in node.hints and "number" in node.hints and is_thing(node):
        state_existence(node)


def is_absent(node: SyntaxNode) -> bool:
    """Tell whether a negated thing has a place or a time, where it is then missing."""
    return is_thing(node) and any(map(node.child, ("location", "prep-near", "time")))


RULES: dict[str, Rule] = {
    "much": _how_much,
    "many": _how_much,
    "prefer-01": _preference,
    "let-01": _letting,
    "make-02": _making,
    "allow-01": _allowing,
    "little": _amount_of_knowledge,
    "more": _amount_of_knowledge,
}
