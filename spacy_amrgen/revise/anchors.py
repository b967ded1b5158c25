"""Find the words of a sentence that each node of its graph came from."""

from collections.abc import Mapping, Sequence

from ..align.fusion import Aligner
from ..align.rules import is_abstract, match_words
from ..align.sentence import Alignment, Span
from ..amr.graph import Graph
from ..english.pronouns import PRONOUNS
from ..errors import AmrGenError
from ..parse.source import Source

_LEAST_FOUND, _LEAST_AGREEMENT = 0.25, 0.6


def aligned(graph: Graph, source: Source, given: Mapping[int, Sequence[int]]) -> Alignment:
    """Align a graph. The `given` token numbers, by a node's written position, count if they fit."""
    alignment = Aligner().align(graph, source)
    for spans in _numberings(source):
        own = {
            node: (spans[min(found)][0], spans[max(found)][1])
            for node in graph.root.walk()
            if (found := [at for p in node.positions for at in given.get(p, ()) if 0 <= at < len(spans)])
        }
        both = [node for node in own if node in alignment]
        words = [[set(source.lower[slice(*found[node])]) for found in (own, alignment)] for node in both]
        agreeing = sum(bool(theirs & ours) for theirs, ours in words)
        if own and agreeing >= _LEAST_AGREEMENT * len(both):
            return alignment | own
    return alignment


def _numberings(source: Source) -> list[list[Span]]:
    """Another parser may have counted the pieces between spaces, where we count tokens."""
    pieces: list[Span] = []
    start = 0
    for piece in source.text.split():
        end, size = start, 0
        while end < len(source) and size < len(piece):
            size += len(source.words[end])
            end += 1
        pieces.append((start, max(end, start + 1)))
        start = end
    return [[(at, at + 1) for at in range(len(source))], [span for span in pieces if span[1] <= len(source)]]


def check_belongs(graph: Graph, source: Source) -> None:
    """Refuse a graph that plainly is another sentence's."""
    wanted = [
        node
        for node in graph.root.walk()
        if node.link is None and (node.name or not (node.kind or is_abstract(node.concept)))
        and node.concept not in (*PRONOUNS, *["person", "thing"] * (not node.name))
    ]  # fmt: skip
    found = match_words(graph, source, {})
    share = sum(node in found for node in wanted) / max(len(wanted), 1)
    if len(wanted) > 1 and share < _LEAST_FOUND and len(found) < 2:
        raise AmrGenError(
            f"the graph before the edit is not that of {source.text[:60]!r}; "
            "check that the graphs and the sentences are in the same order"
        )
