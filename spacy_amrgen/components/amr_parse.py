"""The `amr_parse` component."""

from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import Any, Self

from spacy.language import Language
from spacy.pipeline import Pipe
from spacy.tokens import Doc, Span
from spacy.training import Example
from spacy.vocab import Vocab

from ..align.bitext import ParallelCorpus
from ..align.hidden_english import english_for, english_pipeline
from ..amr.dictionaries import read_dictionaries
from ..amr.read import read_graph
from ..errors import AmrGenError, EmptyGraphError, ModelError, reason
from ..generate.extensions import register_extensions
from ..generate.generator import check_on_error, handle_error
from ..locate import model_folder
from ..parse import files
from ..parse.doubts import losses
from ..parse.foreign.parser import ForeignParser
from ..parse.foreign.rivals import english_engine
from ..parse.parser import Parser, check_length
from ..parse.retagging import with_main_verb
from ..parse.source import Source
from ..parse.source_hints import source_hints, with_source_words
from ..settings import ParserTraining, as_settings
from .checking import DOUBTS, PARSED, SOURCES, source_record
from .packaging import write_notices

# What other parsers write for a sentence they failed on, so later components know it.
FAILED = "(a / amr-empty)"
PARSERS = ("builtin", "amrlib")


@cache
def _amrlib_parser(folder: str | None) -> Any:
    try:
        import amrlib

        return amrlib.load_stog_model(folder)
    except ImportError as error:
        raise ModelError(f"this needs {error.name}; install spacy-amrgen's [amrlib] extra") from None
    except OSError as error:
        raise ModelError(
            f"holds no amrlib parser ({reason(error)}); download one, and name its folder",
            folder or error.filename,
        ) from None


def _in_vocab(parsed: Doc, vocab: Vocab) -> Doc:
    """What the parser reads. A Vocab would keep morphology after a memory zone had freed its strings."""
    columns: Any = ["TAG", "LEMMA", "DEP", "ENT_TYPE", "ENT_IOB", "HEAD"]
    for token in parsed:
        for string in (token.tag_, token.lemma_, token.dep_, token.ent_type_):
            vocab.strings.add(string)
    copy = Doc(vocab, [token.text for token in parsed], [bool(token.whitespace_) for token in parsed])
    return copy.from_array(columns, parsed.to_array(columns))  # type: ignore[arg-type]


class ParserComponent(Pipe):
    def __init__(
        self,
        name: str,
        *,
        parser: str,
        model: str | None,
        english: str | None,
        hints: bool,
        on_error: str,
        source_words: bool = False,
    ) -> None:
        if parser not in PARSERS:
            raise AmrGenError(f"the parser {parser!r} is unknown; use one of {', '.join(PARSERS)}")
        check_on_error(on_error)
        register_extensions()
        self.name, self.hints, self.on_error, self.source_words = name, hints, on_error, source_words
        self._uses_amrlib, self._source, self._english_name = parser == "amrlib", model, english
        self._parser: Parser | None = None

    def _own_parser(self) -> Parser:
        if self._parser is None and self._source:
            self._parser = files.from_disk(model_folder(self._source, files.FILE, "amr_parse"))
        return self._parser or files.embedded_parser()

    def _needs_syntax(self) -> bool:
        return self._uses_amrlib or self._own_parser().needs_syntax

    def prepare(self) -> None:
        """Load every model now, so that forked workers share them, and a missing one is reported once."""
        if self._uses_amrlib:
            _amrlib_parser(self._source)
        if self._needs_syntax():
            english_pipeline(self._english_name)
        elif isinstance(self._own_parser(), ForeignParser):
            english_engine().prepare()

    def analysed(self, doc: Doc) -> Doc:
        """The Doc itself if it has all that the parser reads, else a tagged and parsed copy."""
        if not self._needs_syntax() or (doc.has_annotation("DEP") and doc.has_annotation("TAG")):
            return doc
        words, spaces = [token.text for token in doc], [bool(token.whitespace_) for token in doc]
        with english_for(doc, self._english_name) as english:
            copy = Doc(english.vocab, words, spaces)
            if doc.has_annotation("SENT_START"):
                copy.from_array(["SENT_START"], doc.to_array("SENT_START"))  # type: ignore[arg-type]
            copy = english(copy)
            if not english.vocab.in_memory_zone:  # type: ignore[attr-defined]
                return copy
            # The user's own zone lasts for as long as the analysis is needed.
            return _in_vocab(copy, doc.vocab)

    def graph_of(self, sentence: Doc | Span) -> tuple[str, dict[str, dict[str, str]]]:
        """The PENMAN of one analysed sentence, and the hints that go with it."""
        return self._parsed(sentence)[:2]

    def _parsed(self, sentence: Doc | Span) -> tuple[str, dict[str, dict[str, str]], list[str]]:
        """With what the reader of a translation should know."""
        source = with_main_verb(Source.from_doc(sentence))
        if not source.words:
            raise EmptyGraphError("there is no sentence; give some words")
        if self._uses_amrlib:
            check_length(source)
            (graph,) = _amrlib_parser(self._source).parse_sents([sentence.text.strip()], add_metadata=False)
            read_graph(graph)
            return graph, source_hints(graph, source) if self.hints else {}, []
        if isinstance(parser := self._own_parser(), ForeignParser):
            written, hints, warnings = parser.reading(source.words)
            return written.graph, hints if self.hints else {}, warnings
        written = parser.written(source, translating=self.source_words)
        if not parser.needs_syntax:
            return written.graph, {}, []
        hints = source_hints(written.graph, source, written.genders) if self.hints else {}
        if not self.source_words:
            return written.graph, hints, []
        return written.graph, with_source_words(hints, written, source), losses(source, written)

    def __call__(self, doc: Doc) -> Doc:
        register_extensions()
        analysed = self.analysed(doc)
        sentences = list(analysed.sents) if analysed.has_annotation("SENT_START") else [analysed[:]]
        if not doc.has_annotation("SENT_START"):
            starts = {sentence.start for sentence in sentences}
            for token in doc:
                token.is_sent_start = token.i in starts
        graphs, hints, doubts, errors = [], [], [], []
        for number, sentence in enumerate(sentences if doc.text.strip() else [], 1):
            try:
                graph, hint, warnings = self._parsed(sentence)
            except ModelError:
                raise
            except AmrGenError as error:
                graph, hint, warnings = FAILED, {}, []
                errors.append(type(error)(error.message, f"sentence {number}"))
                handle_error(errors[-1], self.on_error)
            graphs.append(graph)
            hints.append(hint)
            doubts.append([graph, *warnings])
        doc._.amr_graphs, doc._.amr_source_hints = graphs, hints
        doc.user_data[PARSED] = list(graphs)
        if any(warnings for _, *warnings in doubts):
            doc.user_data[DOUBTS] = doubts
        # Only a parser that reads English syntax has a source that English can be compared with.
        if self._needs_syntax() and doc.lang_ == "en":
            doc.user_data[SOURCES] = [
                source_record(graph, self._english_name, with_main_verb(Source.from_doc(sentence)))
                for graph, sentence in zip(graphs, sentences, strict=False)
            ]
        doc._.amr_errors = [str(error) for error in errors] or None
        return doc

    def score(self, examples: Iterable[Example], **kwargs: Any) -> dict[str, Any]:
        from ..evaluate.graph_metrics import as_one_graph, smatch_scores

        pairs = [
            (e.predicted._.amr_graphs, e.reference._.amr_graphs) for e in examples if e.reference._.amr_graphs
        ]
        found = smatch_scores((as_one_graph(parsed), as_one_graph(gold)) for parsed, gold in pairs)
        return {"amr_smatch": found["smatch"] / 100 if pairs else None}

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]],
        *,
        nlp: Language | None = None,
        corpus: Callable[[], Iterable[Doc]] | None = None,
        dictionaries: str | None = None,
        training: ParserTraining | None = None,
        frames: str | None = None,
        parallel: Callable[[], ParallelCorpus] | None = None,
    ) -> None:
        """Trains on `parallel` or `corpus`, else on the examples that have graphs. Or the model is kept."""
        from ..amr.rolesets import read_rolesets
        from ..corpus.docbin import if_prepared, read_docs, shards
        from ..parse.foreign.learn import train_foreign_parser
        from ..parse.learn import gold_of, train_parser
        from ..parse.propositions import proposition_of

        if parallel is not None:
            self._parser = train_foreign_parser(
                parallel(), files.embedded_parser(), as_settings(ParserTraining, training)
            )
            return
        docs = corpus() if corpus else [e.reference for e in get_examples() if e.reference._.amr_alignments]
        if corpus is not None or docs:
            words = read_dictionaries(Path(dictionaries) if dictionaries else None)
            folder = if_prepared(frames)
            examples = (doc for path in (shards(folder) if folder else ()) for doc in read_docs(path))
            self._parser = train_parser(
                [gold_of(doc) for doc in docs],
                words,
                as_settings(ParserTraining, training),
                read_rolesets(folder),
                [(Source.from_doc(doc), known) for doc in examples if (known := proposition_of(doc))],
            )

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        if not self._uses_amrlib:
            files.to_disk(self._own_parser(), Path(path))
            write_notices(Path(path))

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        self._parser = None if self._uses_amrlib else files.from_disk(Path(path))
        return self

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        return b"" if self._uses_amrlib else files.to_bytes(self._own_parser())

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> Self:
        self._parser = None if self._uses_amrlib else files.from_bytes(data)
        return self
