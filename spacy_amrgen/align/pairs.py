"""Pair each training graph with its parsed sentence, and with the alignment between them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from spacy.tokens import Doc

from ..amr.graph import Graph
from ..amr.read import read_graph
from ..errors import AmrGenError
from ..extensions import register_data_extensions
from .docs import alignment_task, alignments_of
from .english_model import load_english
from .fusion import Aligner
from .sentence import Alignment, Sentence


@dataclass
class Pair:
    penman: str
    sentence: Sentence
    # [written position of a node, first token, end token]
    alignments: list[list[int]]
    corpus: str = ""
    gold: bool = True
    # Whether the graph is from this package's own parser.
    is_self_labelled: bool = False

    @classmethod
    def from_doc(cls, doc: Doc) -> Pair:
        register_data_extensions()
        if not doc._.amr_graphs or doc._.amr_alignments is None:
            raise AmrGenError(
                f"the training sentence {doc.text[:40]!r} has no aligned graph; run amr_align on it"
            )
        data = doc.user_data
        sentence = Sentence.from_doc(doc)
        return cls(
            doc._.amr_graphs[0],
            sentence,
            doc._.amr_alignments[0],
            data.get("amr_corpus", ""),
            data.get("amr_gold", True),
            data.get("amr_self_labelled", False),
        )

    def aligned_graph(self) -> tuple[Graph, Alignment]:
        graph = read_graph(self.penman)
        spans = {position: (start, end) for position, start, end in self.alignments}
        return graph, {
            node: spans[node.positions[0]] for node in graph.root.walk() if node.positions[0] in spans
        }


def pairs_of(corpus: Callable[[], Iterable[Doc]]) -> list[Pair]:
    return [Pair.from_doc(doc) for doc in corpus()]


def align_pairs(graphs_and_sentences: Sequence[tuple[str, str]]) -> list[Pair]:
    """Parse and align a few pairs on the spot, by the rules alone."""
    register_data_extensions()
    pairs = []
    for doc, graph in load_english().pipe(
        [(text, graph) for graph, text in graphs_and_sentences], as_tuples=True
    ):
        doc._.amr_graphs = [graph]
        doc._.amr_alignments = alignments_of(Aligner(), alignment_task(doc))
        pairs.append(Pair.from_doc(doc))
    return pairs
