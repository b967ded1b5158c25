"""Question words, and the mood of each clause.

    (w / want-01 :ARG0 (y / you) :ARG1 (e / eat-01 :ARG0 y :ARG1 (a / amr-unknown)))

moves "what" up to want-01, which becomes a question: "What do you want to eat?"
"""

from itertools import islice

from ...english.valency import REPORTING, TAKES_QUESTION
from ...graph.node import Graph, Node, is_core, is_frame, is_inverse, is_operand, lemma_of
from .editing import bare, has_arguments, is_clause, parent_of

_QUESTION_WORDS = {
    "location": ("where",), "destination": ("where",), "direction": ("where",), "source": ("where",),
    "path": ("where",), "time": ("when",), "manner": ("how",), "instrument": ("how",), "degree": ("how",),
    "cause": ("why",), "purpose": ("why",), "poss": ("whose",), "duration": ("how", "long"),
    "frequency": ("how", "often"), "extent": ("how", "far"), "age": ("how", "old"),
}  # fmt: skip
_PLACE_ARGUMENTS = {
    ("go-02", "ARG3"): "source", ("come-01", "ARG3"): "source", ("go-02", "ARG4"): "destination",
    ("come-01", "ARG4"): "destination", ("put-01", "ARG2"): "location", ("place-01", "ARG2"): "location",
    ("take-01", "ARG3"): "destination", ("move-01", "ARG2"): "destination",
    ("travel-01", "ARG4"): "destination", ("stay-01", "ARG3"): "location",
}  # fmt: skip
_SPEAKERS = ("i", "you", "we")
_CARRYING_ROLES = frozenset({"mod", "quant", "degree", "poss", "org", "part-of", "unit", "value"})


def is_main(node: Node) -> bool:
    """Whether a node is a sentence, or one of several coordinated as one."""
    while parent_of(node).kind == "coordination" and is_operand(node.role):
        node = parent_of(node)
    return parent_of(node).kind in ("top", "sentences")


def is_reported(node: Node) -> bool:
    speech = parent_of(node)
    if node.role not in ("ARG1", "ARG2") or lemma_of(speech.concept) not in REPORTING:
        return False
    # Quoted words would call the speaker and the hearer "I" and "you".
    others = {c.referent for c in speech.children if c is not node and c.referent.concept not in _SPEAKERS}
    return node.mood == "imperative" or others.isdisjoint(n.referent for n in islice(node.walk(), 30))


def settle_moods(graph: Graph) -> None:
    nodes = list(graph.root.walk())
    for node in nodes:
        if node.concept == "amr-unknown" and node.link is None and not node.name:
            _question_word(node)
    for node in nodes:
        if node.mood == "imperative":
            _imperative(node)
        elif node.mood == "interrogative" and not _may_stand_alone(node):
            if is_core(node.role) and is_clause(node):
                node.mood = "indirect"
            elif node.kind != "coordination" and parent_of(node).mood != "indirect":
                node.mood = ""
                _sentence_of(node).mood = "interrogative"
            else:
                node.mood = ""


def _may_stand_alone(node: Node) -> bool:
    while parent_of(node).kind == "coordination" and is_operand(node.role):
        node = parent_of(node)
    return is_main(node) or is_reported(node)


def _sentence_of(node: Node) -> Node:
    while not _may_stand_alone(node):
        node = parent_of(node)
    return node


def _imperative(node: Node) -> None:
    you = next((c for c in node.children if c.role in ("ARG0", "ARG1", "domain", "subject")), None)
    you = node.child("ARG0") or you
    if not _may_stand_alone(node) or not is_clause(node) or node.child("modal"):
        node.mood = ""
    elif you is not None and you.referent.concept == "you" and bare(you) and not you.name:
        # It stays in the tree as a mention, so that "yourself" can be told from "you".
        you.link = Node("you")


def _question_word(node: Node) -> None:
    node.kind, parent = "question", parent_of(node)
    described = node.child("domain")
    if described is not None and not is_main(node) and described.link is None:
        described.replace(node)
        described.adopt_children(node)
        parent = described
        described.attach(node, "mod")
    if is_core(node.role) and is_frame(parent.concept) and (topic := node.child("topic")):
        parent.attach(topic)
    node.role = _PLACE_ARGUMENTS.get((parent.concept, node.role), node.role)
    node.text = node.text or _QUESTION_WORDS.get(node.role, ())
    phrase = node
    phrase.asks = True
    while _carries_question(phrase):
        phrase = parent_of(phrase)
        phrase.asks = True
    if _may_stand_alone(phrase) and (is_main(phrase) or is_clause(phrase)) or phrase.child("domain"):
        asker = phrase
    else:
        asker = _asking_clause(phrase)
    if _may_stand_alone(asker):
        asker.mood = "interrogative"
    elif is_core(asker.role):
        asker.mood = "indirect"
    else:
        _sentence_of(asker).mood = "interrogative"


def _carries_question(node: Node) -> bool:
    parent = parent_of(node)
    if parent.kind in ("top", "sentences", "copula") or node.child("domain"):
        return False
    if parent.kind in ("operator", "coordination"):
        return is_operand(node.role) and not is_clause(node)
    if is_frame(parent.concept) and has_arguments(parent):
        return node.role == "degree"
    return node.role in _CARRYING_ROLES


def _asking_clause(phrase: Node) -> Node:
    clause = parent_of(phrase)
    if not is_clause(clause) and is_main(clause) and phrase.role != "domain":
        # A thing and a question about it: "Where is the station?"
        copula = Node("be-01", kind="copula")
        copula.replace(clause)
        copula.attach(clause, "subject")
        copula.attach(phrase)
        return copula
    top = clause
    while is_core(top.role) and not _may_stand_alone(top) and not is_inverse(parent_of(top).role):
        if lemma_of(parent_of(top).concept) in TAKES_QUESTION or top.role == "ARG0":
            break
        top = parent_of(top)
    if top is not clause and is_clause(clause) and phrase.role not in ("ARG0", "domain", "subject"):
        top.attach(phrase, "asked" if is_core(phrase.role) else phrase.role)
        return top
    return clause
