"""Carry an alignment over to the syntax tree, whose new nodes have words too."""

from ....align.sentence import Alignment, Sentence, Span
from ....amr.labels import lemma_of
from ....amr.tree import Kind
from ....english.wordlists import word_table
from ..grammar.words import type_word
from ..syntax import SyntaxNode, SyntaxTree

_SYNONYMS = word_table("closed.connective_synonyms")


def overlap(first: Span | None, second: Span | None) -> bool:
    return first is not None and second is not None and first[0] < second[1] and second[0] < first[1]


def union(*spans: Span | None) -> Span | None:
    given = [span for span in spans if span is not None]
    return (min(span[0] for span in given), max(span[1] for span in given)) if given else None


def complete_spans(tree: SyntaxTree, alignment: Alignment, sentence: Sentence) -> dict[SyntaxNode, Span]:
    by_position = {node.positions[0]: span for node, span in alignment.items()}
    nodes, aligned = list(tree.root.walk()), {tree.copies[node]: span for node, span in alignment.items()}
    spans = {node: aligned[node] for node in nodes if node in aligned}
    for node in nodes:
        if node.text or (node not in spans and node.concept in ("ago", "favorite", "government")):
            span = spans.get(node)
            for other in sorted(
                by_position[position] for position in node.positions if position in by_position
            ):
                if span is None or overlap((span[0] - 1, span[1] + 1), other):
                    span = spans[node] = union(span, other) or other
    _add_spare_words(nodes, spans, sentence)
    return spans


def _add_spare_words(nodes: list[SyntaxNode], spans: dict[SyntaxNode, Span], sentence: Sentence) -> None:
    """A name's type word, and the word of a node that rewriting made."""
    taken = {index for span in spans.values() for index in range(*span)}
    for node in nodes:
        if node.name and node in spans:
            (start, end), word = spans[node], type_word(node)
            wanted = [i for i in (end, start - 1) if 0 <= i < len(sentence) and sentence.lemmas[i] == word]
        elif (
            node not in spans
            and node.link is None
            and node.kind in (Kind.CONCEPT, Kind.COPULA, Kind.CONNECTIVE, Kind.OPERATOR)
        ):
            words = (lemma_of(node.concept), *_SYNONYMS.get(node.concept, ()))
            wanted = [index for index, lemma in enumerate(sentence.lemmas) if lemma in words]
        else:
            continue
        spare = next((index for index in wanted if index not in taken), None)
        if spare is not None:
            spans[node] = union(spans.get(node), (spare, spare + 1)) or (spare, spare + 1)
            taken.add(spare)
