"""Settle question words, and the mood of each clause.

    (w / want-01 :ARG0 (y / you) :ARG1 (e / eat-01 :ARG0 y :ARG1 (a / amr-unknown)))

moves "what" up to want-01, which becomes a question: "What do you want to eat?"
"""

from collections.abc import Iterator
from itertools import islice

from ....amr.labels import is_core, is_frame, is_inverse, is_operand, lemma_of
from ....amr.tree import HOLDERS, Kind, Mood
from ....english.frames import usage_of
from ....english.valency import REPORTING, TAKES_QUESTION
from ....english.wordlists import word_map, word_set, word_table
from ..syntax import SyntaxNode, SyntaxTree
from .editing import Rule, bare, become, has_arguments, is_clause, own_child, rename_roles, unknown_of

_QUESTION_WORDS = word_table("roles.question_words")
_PLACE_ARGUMENTS = word_map("verbs.place_arguments")
_ATTRIBUTES = {noun: noun for noun in word_set("nouns.attributes")} | word_map("verbs.results")
_DIMENSIONS = word_set("modifiers.dimensions")
_MEASURING = word_table("verbs.measuring")
_APPEARING = word_set("verbs.appearing")
_SPEAKERS = ("i", "you", "we")
_CARRYING_ROLES = word_set("roles.carrying")


def is_main(node: SyntaxNode) -> bool:
    """Tell whether a node is a sentence, or one of several coordinated as one."""
    while node.head.kind is Kind.COORDINATION and is_operand(node.role):
        node = node.head
    return node.head.kind in HOLDERS


def is_reported(node: SyntaxNode) -> bool:
    speech = node.head
    if node.role not in ("ARG1", "ARG2") or lemma_of(speech.concept) not in REPORTING:
        return False
    # Quoted words would call the speaker and the hearer "I" and "you".
    others = {c.referent for c in speech.children if c is not node and c.referent.concept not in _SPEAKERS}
    return node.mood is Mood.IMPERATIVE or others.isdisjoint(n.referent for n in islice(node.walk(), 30))


def edits(tree: SyntaxTree) -> Iterator[tuple[Rule, SyntaxNode]]:
    nodes = list(tree.root.walk())
    for node in nodes:
        if node.concept == "amr-unknown" and node.link is None and not node.name:
            yield _question_word, node
    for node in nodes:
        if node.mood is Mood.IMPERATIVE:
            yield _imperative, node
        elif node.mood is Mood.INTERROGATIVE and not _may_stand_alone(node):
            yield _embedded_question, node


def _embedded_question(node: SyntaxNode) -> None:
    node.mood = Mood.INDIRECT if is_core(node.role) and is_clause(node) else Mood.NONE
    if not node.mood and node.kind is not Kind.COORDINATION and node.head.mood is not Mood.INDIRECT:
        _sentence_of(node).mood = Mood.INTERROGATIVE


def _may_stand_alone(node: SyntaxNode) -> bool:
    while node.head.kind is Kind.COORDINATION and is_operand(node.role):
        node = node.head
    return is_main(node) or is_reported(node)


def _sentence_of(node: SyntaxNode) -> SyntaxNode:
    while not _may_stand_alone(node):
        node = node.head
    return node


def _imperative(node: SyntaxNode) -> None:
    you = next((c for c in node.children if c.role in ("ARG0", "ARG1", "domain", "subject")), None)
    you = node.child("ARG0") or you
    if not _may_stand_alone(node) or not is_clause(node) or node.child("modal"):
        node.mood = Mood.NONE
        return
    if node.head.kind is Kind.COORDINATION and not is_main(node):
        # The whole row of clauses is then quoted.
        node.head.mood = Mood.IMPERATIVE
    if you is not None and you.name and you.role == "ARG0" and you.concept == "person":
        node.attach(SyntaxNode("you", "ARG0")).link = SyntaxNode("you")
        you.role = "vocative"
    elif you is not None and you.referent.concept == "you" and bare(you) and not you.name:
        # It stays in the tree as a mention, so that "yourself" can be told from "you".
        you.link = SyntaxNode("you")


def _question_word(node: SyntaxNode) -> None:
    node.kind, parent = Kind.QUESTION, node.head
    described = node.child("domain")
    if described is not None and not is_main(node) and described.link is None:
        described.replace(node)
        described.adopt_children(node)
        parent = described
        described.attach(node, "mod")
    if is_core(node.role) and is_frame(parent.concept) and (topic := node.child("topic")):
        parent.attach(topic)
    _choose_words(node, parent)
    phrase = node
    phrase.asks = True
    while _carries_question(phrase):
        phrase = phrase.head
        phrase.asks = True
    if _may_stand_alone(phrase) and (is_main(phrase) or is_clause(phrase)) or phrase.child("domain"):
        asker = phrase
    else:
        asker = _asking_clause(phrase)
    if _may_stand_alone(asker):
        asker.mood = Mood.INTERROGATIVE
    elif is_core(asker.role):
        asker.mood = Mood.INDIRECT
    else:
        _sentence_of(asker).mood = Mood.INTERROGATIVE


def _choose_words(node: SyntaxNode, parent: SyntaxNode) -> None:
    node.role = _PLACE_ARGUMENTS.get(f"{parent.concept}:{node.role}", node.role)
    if node.role == "quant" and is_frame(parent.concept) and lemma_of(parent.concept) in _DIMENSIONS:
        node.role = "degree"
    elif node.role in ("quant", "degree") and is_frame(parent.concept) and _has_doer(parent, node.role):
        node.role, node.text = "extent", ("how", "much")
    elif (
        is_core(node.role)
        and parent.concept in _APPEARING
        and any(is_core(c.role) and c.role < node.role for c in parent.children)
    ):
        node.role, node.text = "prep-like", ("what",)
    node.text = node.text or _QUESTION_WORDS.get(node.role, ())


def _has_doer(frame: SyntaxNode, role: str) -> bool:
    """ "How much do you like it?", but "how angry are you?"."""
    usage = usage_of(frame.concept)
    is_verb = role == "quant" or bool(usage and usage.subjects and not usage.adjectives)
    return is_verb and frame.child("ARG0") is not None


def _carries_question(node: SyntaxNode) -> bool:
    parent = node.head
    if parent.kind in (Kind.TOP, Kind.SENTENCES, Kind.COPULA) or node.child("domain"):
        return False
    if parent.kind in (Kind.OPERATOR, Kind.COORDINATION):
        return is_operand(node.role) and not is_clause(node)
    if is_frame(parent.concept) and has_arguments(parent):
        return node.role == "degree"
    return node.role in _CARRYING_ROLES


def _asking_clause(phrase: SyntaxNode) -> SyntaxNode:
    clause = phrase.head
    if not is_clause(clause) and is_main(clause) and phrase.role != "domain":
        # A thing and a question about it: "Where is the station?"
        copula = SyntaxNode("be-01", kind=Kind.COPULA)
        copula.replace(clause)
        copula.attach(clause, "subject")
        copula.attach(phrase)
        return copula
    top = clause
    while is_core(top.role) and not _may_stand_alone(top) and not is_inverse(top.head.role):
        if lemma_of(top.head.concept) in TAKES_QUESTION or top.role == "ARG0":
            break
        top = top.head
    if top is not clause and is_clause(clause) and phrase.role not in ("ARG0", "domain", "subject"):
        top.attach(phrase, "asked" if is_core(phrase.role) else phrase.role)
        return top
    return clause


def asks_for_measure(node: SyntaxNode) -> bool:
    """Tell a question about a measure: "how long is the bridge?", "how much does it weigh?"."""
    lemma = lemma_of(node.concept)
    if lemma == node.concept or not (lemma in _ATTRIBUTES or lemma in _DIMENSIONS or lemma in _MEASURING):
        return False
    value = unknown_of(node, "ARG2") or (unknown_of(node, "ARG3") if lemma in _MEASURING else None)
    described = own_child(node, "ARG2") if lemma in _ATTRIBUTES else None
    value = value or (described if described and described.concept == "amr-unknown" else None)
    value = value or (unknown_of(node, "extent") if lemma in _DIMENSIONS else None)
    return bool(value and node.child("ARG1") and not node.child("ARG0"))


def measure_question(node: SyntaxNode) -> None:
    if words := _MEASURING.get(lemma_of(node.concept)):
        value = next(child for child in node.children if child.concept == "amr-unknown")
        value.role, value.text = "extent", words
        rename_roles(node, ARG1="ARG0")
    elif lemma_of(node.concept) in _DIMENSIONS:
        second = "degree" if unknown_of(node, "ARG2") else "prep-from"
        become(node, lemma_of(node.concept), ARG1="domain", ARG2=second, extent="degree")
    else:
        become(node, _ATTRIBUTES[lemma_of(node.concept)], ARG1="poss", ARG2="domain")
        # "What is the lowest price?"
        node.adopt_children(next(child for child in node.children if child.role == "domain"))
        node.hints = {"article": "the"}
