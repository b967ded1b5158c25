"""Rewrite AMR's special constructions into the shape that English gives them.

    (p / possible-01 :ARG1 (g / go-02 :ARG0 (b / boy)))   ->   go-02 with the children boy and a modal

These are merges and swaps that the AMR guidelines settle, so they need no model. Training and
generation both start from the rewritten graph.
"""

from functools import lru_cache

from ...english.pronouns import PRONOUNS
from ...graph.node import Graph, operands
from . import coordination, degrees, discourse, idioms, modals, modifiers, quantities, questions, reifications
from .editing import Rule

_RULES: dict[str, Rule] = (
    coordination.RULES
    | degrees.RULES
    | discourse.RULES
    | modals.RULES
    | quantities.RULES
    | reifications.RULES
)


@lru_cache(maxsize=10_000)
def _rule_for(concept: str) -> Rule | None:
    return _RULES.get(concept) or quantities.fallback_for(concept) or reifications.fallback_for(concept)


def is_rewritten(concept: str) -> bool:
    """Whether a concept is AMR's own notation, which English may say in other words."""
    return concept in ("amr-unknown", "multi-sentence") or _rule_for(concept) is not None


def rewrite(graph: Graph, constructions: bool = True) -> None:
    """Without `constructions`, nodes are only sorted into the kinds that the grammar needs."""
    for node in graph.root.bottom_up():
        if node.parent is None or node.link is not None:
            continue
        if constructions and node.children:
            modifiers.rewrite_roles(node)
        if node.kind or node.name:
            continue
        if constructions:
            rule = _rule_for(node.concept) or idioms.RULES.get(node.concept)
            if rule is not None:
                rule(node)
        if node.parent is not None and not node.kind:
            coordination.classify(node)
    negated = []
    nodes = list(graph.root.walk())
    present = set(nodes)
    for node in nodes:
        # What a mention points to may have been folded away, as a question's amr-unknown is into its mood.
        if node.link is not None and node.referent not in present and node.referent.concept not in PRONOUNS:
            node.concept, node.link = node.referent.concept, None
        if node.kind == "negation" and node.parent is not None:
            negated.append(node.parent)
        if node.kind == "coordination" and len(operands(node)) < 2:
            node.kind = "operator"
        elif node.kind == "coordination":
            coordination.distribute(node)
    questions.settle_moods(graph)
    for node in negated if constructions else ():
        modifiers.negate_subject(node)
