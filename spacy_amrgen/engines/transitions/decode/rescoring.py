"""Compute scores that only a whole sentence has, for reranking the search's best few."""

from ....settings import Search
from ..phrases import Leaf, Use
from ..syntax import SyntaxNode


def sentence_score(leaves: list[Leaf], search: Search) -> float:
    return float(sum([getattr(search, name) * count for name, count in sentence_counts(leaves).items()]))


def sentence_counts(leaves: list[Leaf]) -> dict[str, float]:
    """Count repeated words and markers, dependency length and chains of "of", by the names of their
    weights."""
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
    return {
        "repeated_word": repeated_words,
        "repeated_marker": repeated_markers,
        "dependency_length": length / 10,
        "nominal_depth": chains,
    }


def only_penalises(search: Search) -> bool:
    return (
        max(search.repeated_word, search.repeated_marker, search.dependency_length, search.nominal_depth) <= 0
    )
