"""Scores that only a whole sentence has, for reranking the search's best few."""

from ....settings import Search
from ..phrases import Leaf, Use
from ..syntax import SyntaxNode


def sentence_score(leaves: list[Leaf], search: Search) -> float:
    """The weighted counts of repeated words, repeated markers, dependency length and chains of "of"."""
    positions: dict[SyntaxNode | None, int] = {}
    markers: set[tuple[SyntaxNode | None, str]] = set()
    under_of: set[SyntaxNode | None] = set()
    repeated_words = repeated_markers = chains = 0
    previous = ""
    for index, (word, node, use) in enumerate(leaves):
        repeated_words += word.lemma == previous
        previous = word.lemma
        if use is Use.OWN:
            positions[node] = index
        elif use is Use.MARKER and word.tag == "IN":
            repeated_markers += (node.parent, word.text) in markers
            markers.add((node.parent, word.text))
            if word.text == "of":
                chains += node.parent in under_of
                under_of.add(node)
    length = sum(
        [min(abs(index - positions.get(node.parent, index)), 20) for node, index in positions.items() if node]
    )
    return (
        search.repeated_word * repeated_words
        + search.repeated_marker * repeated_markers
        + search.dependency_length * length / 10
        + search.nominal_depth * chains
    )


def only_penalises(search: Search) -> bool:
    return (
        max(search.repeated_word, search.repeated_marker, search.dependency_length, search.nominal_depth) <= 0
    )
