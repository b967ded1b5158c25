"""Training pairs: a graph, its parsed sentence, and the alignment between them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from spacy.tokens import Doc

from ..align.sentence import Alignment, Sentence
from ..errors import AmrGenError
from ..graph.node import Graph
from ..graph.read import read_graph
from ..pipeline.aligner import AlignerComponent
from ..pipeline.english_model import load_english
from ..pipeline.extensions import register_extensions
from ..settings import Design
from ..transitions.lexicon import Lexicon
from ..transitions.oracle import Oracle


@dataclass
class Pair:
    penman: str
    sentence: Sentence
    # [written position of a node, first token, end token]
    alignments: list[list[int]]
    corpus: str = ""
    gold: bool = True

    @classmethod
    def from_doc(cls, doc: Doc) -> Pair:
        register_extensions()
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
        )

    def aligned_graph(self) -> tuple[Graph, Alignment]:
        """A fresh graph each time, since transitions change it."""
        graph = read_graph(self.penman)
        spans = {position: (start, end) for position, start, end in self.alignments}
        return graph, {
            node: spans[node.positions[0]] for node in graph.root.walk() if node.positions[0] in spans
        }

    def oracle(self, lexicon: Lexicon, design: Design, evidence: str) -> Oracle:
        graph, alignment = self.aligned_graph()
        return Oracle(graph, self.sentence, alignment, lexicon, design, evidence)


def align_pairs(graphs_and_sentences: Sequence[tuple[str, str]]) -> list[Pair]:
    """Parse and align a few pairs on the spot, by the rules alone."""
    aligner = AlignerComponent("amr_align", rules_first=True)
    pairs = []
    for doc, graph in load_english().pipe(
        [(text, graph) for graph, text in graphs_and_sentences], as_tuples=True
    ):
        doc._.amr_graphs = [graph]
        pairs.append(Pair.from_doc(aligner(doc)))
    return pairs
