"""List a derivation's rewrites, and its transitions with their probabilities."""

from collections.abc import Iterator
from difflib import ndiff
from math import exp

from ....amr.tree import Kind
from ....english.inflect import Words
from ...protocol import Step
from .. import system
from ..features import DECISIONS
from ..phrases import Edge, second_phase
from ..rewrite.rewriter import edits
from ..syntax import SyntaxNode, SyntaxTree
from ..system import Transition
from .dependencies import variables_of
from .search import Derivation

# Finding what a rewrite changed takes a print of the whole tree.
_MOST_NODES_TRACED = 300


def _label(node: SyntaxNode) -> str:
    if node.kind is Kind.INSERTED:
        return f'"{node.concept}"'
    if node.link is not None and not node.variables:
        return f"copy of {_label(node.referent)}"
    return f"{node.variables[0]} / {node.concept}" if node.variables else node.concept


def _quoted(words: Words) -> str:
    return '"' + " ".join(word.text for word in words) + '"'


def _describe(transition: Transition) -> tuple[str, str]:
    match transition:
        case system.DeleteReentrance(_, mention):
            return "DELETE-REENTRANCE", f":{mention.role} of {_label(mention.parent or mention)}"
        case system.Merge(_, _, lemma, part):
            return "MERGE", f'"{lemma}", {part}'
        case system.Realize(_, words, annotation):
            return "REALIZE", ", ".join([_quoted(words), *filter(None, annotation)])
        case system.InsertChild(_, child):
            return "INSERT-CHILD", _label(child)
        case system.Reorder(_, order):
            return "REORDER", ", ".join(map(_label, order))
        case system.InsertBetween(_, child, before, after):
            sides = [
                f"{_quoted(words)} {side}" for words, side in ((before, "before"), (after, "after")) if words
            ]
            return "INSERT-BETWEEN", f"{' and '.join(sides)} {_label(child)}"
        case system.NoInsertion(_, child):
            return "NO-INSERTION", f"on the edge to {_label(child)}" if child else ""
    return type(transition).__name__.upper(), ""


def steps(derivation: Derivation) -> Iterator[Step]:
    """List a derivation's steps. A probability of 1 means that the grammar left no choice."""
    yield from _rewrites(derivation)
    for transition, score in derivation.first_phase:
        yield Step(_label(transition.node), variables_of(transition.node), *_describe(transition), exp(score))
    pieces = [derivation.top, *(piece for phrase in derivation.phrases.values() for piece in phrase.pieces)]
    edges = {piece.node: piece.edge for piece in pieces if piece.edge}
    for node, transition in second_phase(derivation.config.tree.root, derivation.phrases):
        if transition.node is node:
            score = _log_probability(transition, derivation, edges)
            yield Step(_label(node), variables_of(node), *_describe(transition), exp(score))


def _rewrites(derivation: Derivation) -> Iterator[Step]:
    tree = SyntaxTree(derivation.graph)
    is_traced, before = len(tree.copies) <= _MOST_NODES_TRACED, str(tree)
    for rule, node in edits(tree, derivation.choices.model.design.constructions) if is_traced else ():
        label, variables = _label(node), variables_of(node)
        name, after = rule(node) or rule.__name__, str(tree)
        if after != before:
            changes = [line for line in ndiff(before.split("\n"), after.split("\n")) if line[0] in "+-"]
            yield Step(
                label, variables, f"rewrite: {name.replace('_', ' ').strip(' <>')}", "\n".join(changes)
            )
        before = after


def _log_probability(
    transition: Transition, derivation: Derivation, edges: dict[SyntaxNode | None, Edge]
) -> float:
    node, phrase = transition.node, derivation.phrases[transition.node]
    form, article = phrase.annotation.form, phrase.annotation.article
    chosen = {piece.node: piece.score for piece in phrase.pieces if piece.score is not None}
    match transition:
        case system.Delete() if node in edges:
            return edges[node].side_score
        case system.Realize():
            settled = derivation.choices.log_probabilities
            own = sum(
                settled.get((node, decision.name, key), 0.0) for decision in DECISIONS for key in (None, form)
            )
            own += sum(phrase.rival_parts.get(decision.name, 0.0) for decision in DECISIONS)
            return own + chosen.get(node, 0.0) + (edges[node].form_score if node in edges else 0.0)
        case system.InsertChild(_, child) if child.concept == article:
            return chosen.get(None, 0.0)
        case system.NoInsertion(_, None) if not article:
            return chosen.get(None, 0.0)
        case system.Reorder(_, order):
            return phrase.order_score + sum(
                edges[c].side_score for c in order if c is not node and c in edges
            )
        case system.InsertBetween(_, child) | system.NoInsertion(_, child) if child in edges:
            return edges[child].marker_score + edges[child].mark_score
    return 0.0
