"""Rewrite AMR's special constructions into the shape that English gives them.

    (p / possible-01 :ARG1 (g / go-02 :ARG0 (b / boy)))   ->   go-02 with the children boy and a modal

These are merges and swaps that the AMR guidelines settle, so they need no model. Training and
generation both start from the rewritten graph.
"""

from ...graph.node import Graph
from . import coordination, degrees, discourse, modals, quantities, questions, reifications
from .editing import Rule, operands

_RULES: dict[str, Rule] = (
    coordination.RULES
    | degrees.RULES
    | discourse.RULES
    | modals.RULES
    | quantities.RULES
    | reifications.RULES
)


def is_rewritten(concept: str) -> bool:
    """Whether a concept is AMR's own notation, which English may say in other words."""
    return (
        concept in _RULES
        or concept in ("amr-unknown", "multi-sentence")
        or bool(reifications.fallback_for(concept))
    )


def rewrite(graph: Graph, constructions: bool = True) -> None:
    """Without `constructions`, nodes are only sorted into the kinds that the grammar needs."""
    for node in graph.root.bottom_up():
        if node.parent is None or node.link is not None or node.kind or node.name:
            continue
        if constructions:
            discourse.rewrite_roles(node)
            rule = _RULES.get(node.concept) or reifications.fallback_for(node.concept)
            if rule is not None:
                rule(node)
        if node.parent is not None and not node.kind:
            coordination.classify(node)
    for node in graph.root.walk():
        if node.kind == "coordination" and len(operands(node)) < 2:
            node.kind = "operator"
        elif node.kind == "coordination":
            coordination.distribute(node)
    questions.settle_moods(graph)
