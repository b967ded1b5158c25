"""Say each Doc's graphs in English: the `amr_generate` component."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from math import prod
from typing import TYPE_CHECKING, Any

from spacy.tokens import Doc
from spacy.training import Example

from ..engines.hints import Hints, check_shape, merge_hints
from ..engines.protocol import Engine, SentenceScorer, Steering, steer
from ..errors import AmrGenError, ModelError, or_error
from ..generate.docs import Rows, Said, join_rows, make_doc, plain_sentence, rows_text
from ..generate.extensions import register_extensions
from ..generate.generator import Generator, at_graph, check_on_error, handle_error
from ..generate.reading import writes_english
from ..parallel import BATCH_SIZE, batched_map, count_processes
from .checking import carried_hints, from_sentences, meaning_warnings, parser_warnings
from .hosting import Host
from .sources import as_list, find_graphs

if TYPE_CHECKING:
    from ..polish.polisher import Editor

METHODS = ("regenerate", "revise", "reword")
Graphs = list[tuple[Any, Steering]]


class GeneratorComponent(Host):
    def __init__(
        self, name: str, engine: Engine, scorer: SentenceScorer | None, editor: "Editor | None", *,
        output: str, tense: str | None, hints: Hints | None, on_error: str,
        get_graphs: Callable[[Doc], Any] | None, n_process: int, contractions: bool = False,
        method: str = "regenerate", min_confidence: float = 0.0,
    ) -> None:  # fmt: skip
        if output not in ("extension", "replace"):
            raise AmrGenError(f"output is {output!r}; use 'extension' or 'replace'")
        if method not in METHODS:
            raise AmrGenError(f"method is {method!r}; use one of {', '.join(METHODS)}")
        steer(tense, hints)
        check_on_error(on_error)
        self.n_process = count_processes(n_process)
        self.name, self.output, self.tense, self.hints, self.on_error = name, output, tense, hints, on_error
        self._scorer, self._editor, self._get_graphs = scorer, editor, get_graphs
        self._contracts, self.method, self._least = contractions, method, min_confidence
        self._hold(engine)

    def _hold(self, held: Engine) -> None:
        self._held = held
        self.generator = Generator(
            held, self._scorer, self._editor, self._contracts, min_confidence=self._least
        )

    def graphs_and_hints(self, doc: Doc) -> Graphs:
        """List each graph, with the user's hints and those from its sentence."""
        graphs = as_list(self._get_graphs(doc)) if self._get_graphs else find_graphs(doc)
        own = doc._.amr_hints or {}
        each = own if isinstance(own, list | tuple) else [own] * len(graphs)
        if len(each) != len(graphs):
            raise AmrGenError(
                f"doc._.amr_hints has {len(each)} entries for {len(graphs)} graphs; give one for each"
            )
        for hints in each:
            check_shape(hints)
        carried = carried_hints(doc, graphs)
        if self.method != "regenerate" and graphs:
            graphs = from_sentences(doc, graphs, self.method)
        return [
            (graph, Steering(self.tense, merge_hints(self.hints or {}, hints or {}), preferred))
            for graph, hints, preferred in zip(graphs, each, carried, strict=True)
        ]

    def __call__(self, doc: Doc) -> Doc:
        graphs, errors = self._read(doc)
        return self._write(doc, graphs, self.generator.say(graphs), errors)

    def each(self, docs: Sequence[Doc]) -> list[Doc | AmrGenError]:
        """Generate for the Docs as one batch. An error that would be raised stands in its Doc's place."""
        read = [self._read(doc) for doc in docs]
        said = _rows_of(self.generator, [graphs for graphs, _ in read])
        return [
            or_error(self._write, doc, graphs, results, errors)
            for doc, (graphs, errors), results in zip(docs, read, said, strict=True)
        ]

    def pipe(self, stream: Iterable[Doc], *, batch_size: int = 128) -> Iterator[Doc]:
        """Generate for a stream of Docs. Workers get only graphs and give only words, which is cheaper
        than Docs."""
        if self.n_process == 1 and not self._editor:
            yield from super().pipe(stream, batch_size=batch_size)
            return
        waiting: deque[tuple[Doc, Graphs, list[AmrGenError]]] = deque()

        def graphs_of_docs() -> Iterator[Graphs]:
            for doc in stream:
                with self._handling_errors(doc):
                    graphs, errors = self._read(doc)
                    waiting.append((doc, graphs, errors))
                    yield graphs

        self.generator.prepare()
        work = partial(_rows_of, self.generator)
        sizes = self.generator.together, self.n_process, min(batch_size, BATCH_SIZE)
        for results in batched_map(work, graphs_of_docs(), *sizes):
            doc, graphs, errors = waiting.popleft()
            with self._handling_errors(doc):
                yield self._write(doc, graphs, results, errors)

    @contextmanager
    def _handling_errors(self, doc: Doc) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            self.get_error_handler()(self.name, self, [doc], error)

    def _read(self, doc: Doc) -> tuple[Graphs, list[AmrGenError]]:
        register_extensions()
        try:
            return self.graphs_and_hints(doc), []
        except ModelError:
            raise
        except AmrGenError as error:
            return [], [error]

    def _write(
        self, doc: Doc, graphs: Graphs, results: list[Said | AmrGenError], errors: list[AmrGenError]
    ) -> Doc:
        sentences: list[Rows] = []
        warnings: list[str] = []
        reported = [error for error in doc._.amr_errors or [] if error.startswith("sentence ")]
        for number, result in enumerate(results, 1):
            if not isinstance(result, AmrGenError):
                sentences.append(result.rows)
                graph, steering = graphs[number - 1]
                changes = self.warnings_about(doc, graph, number - 1, steering, rows_text(result.rows))
                warnings += [f"graph {number}: {warning}" for warning in (*result.warnings, *changes)]
            # amr_parse has already said why it failed on this sentence.
            elif not any(error.startswith(f"sentence {number}:") for error in reported):
                errors.append(at_graph(result, number))
        for fault in errors:
            handle_error(fault, self.on_error)
        doc._.amr_errors = [*reported, *map(str, errors)] or None
        doc._.amr_warnings = warnings or None
        chances = [one.confidence for one in results if not isinstance(one, AmrGenError)]
        doc._.amr_confidence = round(prod(chances), 3) if chances and None not in chances else None  # type: ignore[arg-type]
        rows = doc.user_data["amr_generated"] = join_rows(sentences)
        return doc if self.output == "extension" else _replacement(doc, rows)

    def warnings_about(self, doc: Doc, graph: Any, number: int, steering: Steering, text: str) -> list[str]:
        """Warn of what only the sentence that the graph was parsed from can show."""
        changes = meaning_warnings(doc, graph, number, steering, text) if writes_english(self._held) else []
        return [*parser_warnings(doc, graph, number), *changes]

    def alternatives(self, doc: Doc, n: int = 5) -> list[list[Doc]]:
        """Give up to `n` distinct sentences for each graph of a Doc, best first."""
        found = (self.generator.realise(graph, n, steering) for graph, steering in self.graphs_and_hints(doc))
        return [
            [make_doc(doc.vocab, *plain_sentence(candidate)) for candidate in candidates]
            for candidates in found
        ]

    def score(self, examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
        from ..evaluate.metrics import text_scores

        pairs = [
            (rows_text(e.predicted.user_data.get("amr_generated", [])), e.reference.text) for e in examples
        ]
        scores = (
            text_scores([output for output, _ in pairs], [reference for _, reference in pairs])
            if pairs
            else {}
        )
        return {f"amr_{name}": scores[name] / 100 if pairs else None for name in ("bleu", "chrf")}


def _rows_of(generator: Generator, of_docs: list[Graphs]) -> list[list[Said | AmrGenError]]:
    said = iter(generator.say([graph for graphs in of_docs for graph in graphs]))
    return [[next(said) for _ in graphs] for graphs in of_docs]


def _replacement(doc: Doc, rows: Rows) -> Doc:
    """The generated Doc, with the old one's Doc-level extension values and `as_tuples` context."""
    generated = make_doc(doc.vocab, rows)
    for key, value in doc.user_data.items():
        is_about_tokens = isinstance(key, tuple) and key[0] == "._." and key[2] is not None
        if not is_about_tokens:
            generated.user_data.setdefault(key, value)
    generated._context = doc._context  # type: ignore[attr-defined]
    return generated
