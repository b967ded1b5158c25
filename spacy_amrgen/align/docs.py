"""Align the graphs of a Doc, and learn an aligner from Docs."""

from collections.abc import Iterable
from pathlib import Path

from spacy.tokens import Doc

from ..amr.dictionaries import read_dictionaries
from ..amr.read import read_for_alignment
from ..errors import AmrGenError
from .fusion import Aligner
from .sentence import Sentence, Span
from .statistical import train_table


def _sentences(doc: Doc) -> list[tuple[str, Sentence, int]]:
    """Each graph with its sentence and that sentence's first token. A lone graph covers the whole Doc."""
    graphs = doc._.amr_graphs
    if not graphs:
        raise AmrGenError(f"{doc.text[:40]!r} has no graph to align; set doc._.amr_graphs")
    if len(graphs) == 1:
        return [(graphs[0], Sentence.from_doc(doc), 0)]
    spans = list(doc.sents)
    if len(spans) != len(graphs):
        raise AmrGenError(
            f"{doc.text[:40]!r} has {len(spans)} sentences and {len(graphs)} graphs; give one for each"
        )
    return [
        (graph, Sentence.from_doc(span.as_doc()), span.start)
        for graph, span in zip(graphs, spans, strict=True)
    ]


Task = tuple[list[tuple[str, Sentence, int]], dict[int, Span]]


def alignment_task(doc: Doc) -> Task:
    """Gather all that aligning a Doc needs, as data that is cheap to send to a worker."""
    return _sentences(doc), {
        position: (start, end) for position, start, end in doc.user_data.get("amr_given", ())
    }


def alignments_of(aligner: Aligner, task: Task) -> list[list[list[int]]]:
    sentences, given = task
    return [
        sorted(
            [position, start + offset, end + offset]
            for node, (start, end) in aligner.align(read_for_alignment(graph), sentence, given).items()
            for position in node.positions
        )
        for graph, sentence, offset in sentences
    ]


def learn_aligner(aligner: Aligner, docs: Iterable[Doc], dictionaries: Path | None) -> None:
    aligner.derivations = read_dictionaries(dictionaries).related_words()
    pairs = (pair for doc in docs if doc._.amr_graphs for pair in _sentences(doc))
    aligner.table = train_table((read_for_alignment(graph), sentence) for graph, sentence, _ in pairs)
