"""Turn a graph into a syntax tree.

    (p / possible-01 :ARG1 (g / go-02 :ARG0 (b / boy)))   ->   go-02 with the children boy and a modal

These are merges and swaps that the AMR guidelines settle, so they need no model. Training and
generation both start from the tree.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

from ....amr.graph import Graph
from ....amr.labels import lemma_of
from ....amr.tree import Kind
from ....english.pronouns import PRONOUNS
from ....english.valency import SELF_MOVING
from ..syntax import SyntaxNode, SyntaxTree
from . import (
    arithmetic,
    asking,
    comparisons,
    coordination,
    degrees,
    discourse,
    idioms,
    modals,
    modifiers,
    quantities,
    questions,
    reifications,
    role_nouns,
    speech,
    splitting,
    subsets,
)
from .constructions import RULES as CONSTRUCTIONS
from .constructions import is_absent, state_existence
from .editing import Rule

RULES: dict[str, Rule] = {
    concept: rule
    for module in (
        arithmetic,
        comparisons,
        coordination,
        degrees,
        discourse,
        modals,
        quantities,
        reifications,
        role_nouns,
        subsets,
    )
    for concept, rule in module.RULES.items()
}
# For ordinary concepts, which `is_rewritten` does not count.
_WORDINGS = idioms.RULES | modals.WORDINGS | quantities.WORDINGS | CONSTRUCTIONS | {"event": asking.happening}


@lru_cache(maxsize=10_000)
def _rule_for(concept: str) -> Rule | None:
    return RULES.get(concept) or quantities.fallback_for(concept) or reifications.fallback_for(concept)


def _rule_at(node: SyntaxNode) -> Rule | None:
    if len(node.children) > 1 and questions.asks_for_measure(node):
        return questions.measure_question
    if len(node.children) == 1 and asking.is_bare_question(node):
        return asking.bare_question
    if node.children and speech.is_speech(node):
        return speech.speech
    if lemma_of(node.concept) in SELF_MOVING and node.concept not in _WORDINGS:
        return idioms.moving_oneself
    return _rule_for(node.concept) or _WORDINGS.get(node.concept)


def is_rewritten(concept: str) -> bool:
    """Tell whether a concept is AMR's own notation, which English may say in other words."""
    return concept in ("amr-unknown", "multi-sentence") or _rule_for(concept) is not None


def rewrite(graph: Graph, constructions: bool = True) -> SyntaxTree:
    """Rewrite a graph as a syntax tree. Without `constructions`, nodes are only sorted into kinds."""
    tree = SyntaxTree(graph)
    for rule, node in edits(tree, constructions):
        rule(node)
    _link_mentions(tree)
    return tree


def edits(tree: SyntaxTree, constructions: bool) -> Iterator[tuple[Rule, SyntaxNode]]:
    """Yield each rule with its node. The caller applies one before it takes the next."""
    for node in tree.root.bottom_up():
        if node.parent is not None and node.link is None:
            if constructions and node.role == "ARG1" and asking.is_reported_question(node):
                yield asking.reported_question, node
                continue
            yield from modifiers.edits(node) if constructions and node.children else ()
            if node.kind or node.name:
                continue
            if constructions and (rule := _rule_at(node)):
                yield rule, node
            if node.parent is not None and not node.kind:
                yield coordination.classify, node
    yield from _clause_edits(tree, constructions)


def _clause_edits(tree: SyntaxTree, constructions: bool) -> Iterator[tuple[Rule, SyntaxNode]]:
    for sentence in list(tree.root.children) if tree.root.kind is Kind.SENTENCES else [tree.root]:
        if constructions and asking.asks_which(sentence):
            yield asking.which_question, sentence
        elif constructions and asking.asks_how_many(sentence):
            yield asking.counting_question, sentence
    negated, nodes = [], list(tree.root.walk())
    present, mentioned = set(nodes), {node.referent for node in nodes if node.link is not None}
    for node in nodes:
        # What a mention points to may have been folded away, as a question's amr-unknown is into its mood.
        if node.link is not None and node.referent not in present and node.referent.concept not in PRONOUNS:
            node.concept, node.link = node.referent.concept, None
        if node.kind is Kind.NEGATION and node.parent is not None:
            negated.append(node.parent)
        elif node.kind is Kind.COORDINATION:
            is_one_noun = constructions and coordination.repeats_noun(node, mentioned)
            yield coordination.share_noun if is_one_noun else coordination.distribute, node
    yield from ((modifiers.deny_negative_clause, node) for node in negated if constructions)
    yield from questions.edits(tree)
    for node in negated if constructions else ():
        yield state_existence if is_absent(node) else modifiers.negate_subject, node
    if constructions and splitting.is_too_long(tree.root):
        yield splitting.split_into_sentences, tree.root


def _link_mentions(tree: SyntaxTree) -> None:
    nodes = tree.root.bottom_up()
    present = set(nodes)
    mentions = defaultdict(list)
    for node in reversed(nodes):
        if node.link is not None:
            node.concept = node.referent.concept
            mentions[node.referent].append(node)
    for original, found in mentions.items():
        original.is_implied, original.mentions = original not in present, tuple(found)
