"""The `amr_align` component."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, Self

import srsly
from spacy.language import Language
from spacy.pipeline import Pipe
from spacy.tokens import Doc
from spacy.training import Example

from ..align.fusion import Aligner
from ..align.sentence import Sentence, Span
from ..align.statistical import train_table
from ..errors import AmrGenError, ModelError
from ..graph.read import read_graph
from ..saving import replacing
from ..training.dictionaries import read_dictionaries
from .extensions import register_extensions

FORMAT = 1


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
    """All that aligning a Doc needs, as data that is cheap to send to a worker."""
    return _sentences(doc), {
        position: (start, end) for position, start, end in doc.user_data.get("amr_given", ())
    }


def alignments_of(aligner: Aligner, task: Task) -> list[list[list[int]]]:
    sentences, given = task
    return [
        sorted(
            [position, start + offset, end + offset]
            for node, (start, end) in aligner.align(read_graph(graph), sentence, given).items()
            for position in node.positions
        )
        for graph, sentence, offset in sentences
    ]


class AlignerComponent(Pipe):
    """Writes `doc._.amr_alignments`: for each graph, [node position, first token, end token] triples."""

    def __init__(self, name: str, rules_first: bool) -> None:
        register_extensions()
        self.name = name
        self.aligner = Aligner(rules_first=rules_first)

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]],
        *,
        nlp: Language | None = None,
        dictionaries: str | None = None,
    ) -> None:
        self.learn(
            (example.reference for example in get_examples()), Path(dictionaries) if dictionaries else None
        )

    def learn(self, docs: Iterable[Doc], dictionaries: Path | None) -> None:
        self.aligner.derivations = read_dictionaries(dictionaries).related_words()
        pairs = (pair for doc in docs if doc._.amr_graphs for pair in _sentences(doc))
        self.aligner.table = train_table((read_graph(graph), sentence) for graph, sentence, _ in pairs)

    def __call__(self, doc: Doc) -> Doc:
        register_extensions()
        doc._.amr_alignments = alignments_of(self.aligner, alignment_task(doc))
        return doc

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        return bytes(
            srsly.msgpack_dumps(
                {"format": FORMAT, "table": self.aligner.table, "derivations": self.aligner.derivations}
            )
        )

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> Self:
        try:
            saved: Any = srsly.msgpack_loads(data)
            is_newer = saved["format"] > FORMAT
            self.aligner.table, self.aligner.derivations = saved["table"], saved["derivations"]
        except (ValueError, KeyError, TypeError):
            raise ModelError("the saved aligner is damaged; train it again") from None
        if is_newer:
            raise ModelError("the saved aligner is of a newer format; upgrade spacy-amrgen")
        return self

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        with replacing(Path(path)) as draft:
            draft.write_bytes(self.to_bytes())

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        return self.from_bytes(Path(path).read_bytes())
