"""The generator that `spacy_amrgen.load` returns."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Iterator
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

from spacy.tokens import Doc
from spacy.vocab import Vocab, create_vocab

from ..decode.alternatives import alternatives, check_count
from ..decode.hints import Hints, check_shape, check_tense
from ..decode.model import Model
from ..decode.neural import CANDIDATES, DEFAULT_MODEL, NeuralReranker
from ..decode.search import Candidate, Decoder
from ..errors import AmrGenError
from ..graph.read import GraphInput, read_graph, read_tree
from ..settings import Search
from .collector import collector_paused
from .docs import Rows, make_doc, token_rows
from .extensions import register_extensions
from .parallel import BATCH_SIZE, ordered_map

if TYPE_CHECKING:
    from ..explain.page import Explanation

ON_ERROR = ("raise", "warn", "ignore")
_LARGEST_VOCABULARY = 10_000


def check_on_error(on_error: str) -> None:
    if on_error not in ON_ERROR:
        raise AmrGenError(f"on_error is {on_error!r}; use one of {', '.join(ON_ERROR)}")


def handle_error(error: AmrGenError, on_error: str) -> None:
    if on_error == "raise":
        raise error
    if on_error == "warn":
        warnings.warn(str(error), stacklevel=3)


def at_graph(error: AmrGenError, number: int) -> AmrGenError:
    return type(error)(error.message, f"graph {number}", error.line)


class Generator:
    """Turns AMR graphs into Docs. A graph is PENMAN text, a `penman.Graph` or a `penman.Tree`."""

    def __init__(self, model: Model, search: Search | None = None, rerank: bool | str = False) -> None:
        register_extensions()
        self._model = model
        self._search = search or model.search
        self._rerank = rerank
        self._reranker = NeuralReranker(DEFAULT_MODEL if rerank is True else rerank) if rerank else None
        self._vocab: Vocab | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        return Generator, (self._model, self._search, self._rerank)

    @cached_property
    def _decoder(self) -> Decoder:
        return Decoder(self._model, self._search)

    def _prepare(self) -> None:
        """Load the language models now, so that forked workers share them."""
        _ = self._decoder, self._reranker and self._reranker.loaded

    def _candidates(
        self,
        graph: GraphInput,
        n: int,
        tense: str | None,
        hints: Hints | None,
        preferred: Hints | None = None,
    ) -> list[Candidate]:
        check_count(n)
        if self._reranker:
            found = alternatives(self._decoder, graph, max(n, CANDIDATES), tense, hints, preferred)
            return self._reranker.rerank(found)[:n]
        if n == 1:
            return self._decoder.decode(read_graph(graph), tense, hints, preferred)[:1]
        return alternatives(self._decoder, graph, n, tense, hints, preferred)

    @collector_paused()
    def _rows(
        self, graph: GraphInput, tense: str | None, hints: Hints | None, preferred: Hints | None = None
    ) -> Rows | AmrGenError:
        try:
            return token_rows(self._candidates(graph, 1, tense, hints, preferred)[0])
        except AmrGenError as error:
            return error

    def _doc(self, rows: Rows) -> Doc:
        # A Vocab never forgets a word, so a long stream moves on to a new one now and then.
        if self._vocab is None or len(self._vocab) > _LARGEST_VOCABULARY:
            from spacy.lang.en import English

            self._vocab = create_vocab("en", English.Defaults)
        return make_doc(self._vocab, rows)

    @collector_paused()
    def __call__(self, graph: GraphInput, *, tense: str | None = None, hints: Hints | None = None) -> Doc:
        """`hints` maps a variable to any of tense, number, article, voice and word."""
        return self._doc(token_rows(self._candidates(graph, 1, tense, hints)[0]))

    @collector_paused()
    def alternatives(
        self, graph: GraphInput, n: int = 5, *, tense: str | None = None, hints: Hints | None = None
    ) -> list[Doc]:
        """Up to `n` distinct sentences, best first."""
        return [self._doc(token_rows(candidate)) for candidate in self._candidates(graph, n, tense, hints)]

    def explain(
        self,
        graph: GraphInput,
        n: int = 5,
        *,
        sentence: str | None = None,
        tense: str | None = None,
        hints: Hints | None = None,
    ) -> Explanation:
        """A page of the graph, its transitions and `n` alternatives. `sentence` is a reference to align."""
        from ..explain.page import explain
        from ..training.corpora import clean_sentence

        tree = read_tree(graph)
        return explain(tree, self._candidates(tree, n, tense, hints), sentence and clean_sentence(sentence))

    def pipe(
        self,
        graphs: Iterable[GraphInput],
        *,
        tense: str | None = None,
        hints: Hints | None = None,
        on_error: str = "raise",
        n_process: int = 1,
        batch_size: int = BATCH_SIZE,
    ) -> Iterator[Doc]:
        """One Doc per graph, lazily and in order. If a bad graph doesn't raise, its Doc is empty."""
        check_on_error(on_error)
        check_tense(tense)
        check_shape(hints)
        if isinstance(graphs, str):
            raise AmrGenError(
                "pipe takes many graphs, not one string; call the generator itself, or pass a list"
            )
        self._prepare()
        return self._docs(
            ordered_map(partial(self._rows, tense=tense, hints=hints), graphs, n_process, batch_size),
            on_error,
        )

    def _docs(self, results: Iterable[Rows | AmrGenError], on_error: str) -> Iterator[Doc]:
        for number, result in enumerate(results, 1):
            if isinstance(result, AmrGenError):
                error = at_graph(result, number)
                handle_error(error, on_error)
                doc = self._doc([])
                doc._.amr_errors = [str(error)]
                yield doc
            else:
                yield self._doc(result)
