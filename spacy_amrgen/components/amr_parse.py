"""Give each sentence of a Doc a graph: the `amr_parse` component."""

from collections.abc import Iterable
from copy import deepcopy
from typing import Any

from spacy.tokens import Doc, Span
from spacy.training import Example
from spacy.vocab import Vocab

from ..align.hidden_english import english_for, english_pipeline
from ..errors import AmrGenError, EmptyGraphError, ModelError
from ..generate.extensions import register_extensions
from ..generate.generator import check_on_error, handle_error, prepare
from ..parse.protocol import Parse, Parser
from ..parse.retagging import with_main_verb
from ..parse.source import Source
from .checking import DOUBTS, ORIGINS, PARSED, SOURCES, source_record
from .hosting import Host

# What other parsers write for a sentence they failed on, so later components know it.
FAILED = "(a / amr-empty)"


def _in_vocab(parsed: Doc, vocab: Vocab) -> Doc:
    """What the parser reads. A Vocab would keep morphology after a memory zone had freed its strings."""
    columns: Any = ["TAG", "LEMMA", "DEP", "ENT_TYPE", "ENT_IOB", "HEAD"]
    for token in parsed:
        for string in (token.tag_, token.lemma_, token.dep_, token.ent_type_):
            vocab.strings.add(string)
    copy = Doc(vocab, [token.text for token in parsed], [bool(token.whitespace_) for token in parsed])
    return copy.from_array(columns, parsed.to_array(columns))  # type: ignore[arg-type]


class ParserComponent(Host):
    def __init__(self, name: str, parser: Parser, *, english: str | None, on_error: str) -> None:
        check_on_error(on_error)
        register_extensions()
        self.name, self.on_error, self._english_name, self._held = name, on_error, english, parser

    @property
    def parser(self) -> Parser:
        return self._held  # type: ignore[no-any-return]

    def _needs_syntax(self) -> bool:
        return getattr(self.parser, "needs_syntax", True)

    def prepare(self) -> None:
        """Load every model now, so that forked workers share them, and a missing one is reported once."""
        prepare(self.parser)
        if self._needs_syntax():
            english_pipeline(self._english_name)

    def analysed(self, doc: Doc) -> Doc:
        """Give the Doc itself if it has all that the parser reads, else a tagged and parsed copy."""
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

    def parse(self, sentence: Doc | Span) -> Parse:
        """Parse one sentence of an analysed Doc."""
        source = with_main_verb(Source.from_doc(sentence))
        if not source.words:
            raise EmptyGraphError("there is no sentence; give some words")
        return self.parser.parse(source)

    def __call__(self, doc: Doc) -> Doc:
        register_extensions()
        analysed = self.analysed(doc)
        sentences = list(analysed.sents) if analysed.has_annotation("SENT_START") else [analysed[:]]
        if not doc.has_annotation("SENT_START"):
            starts = {sentence.start for sentence in sentences}
            for token in doc:
                token.is_sent_start = token.i in starts
        graphs, hints, doubts, errors, origins = [], [], [], [], []
        for number, sentence in enumerate(sentences if doc.text.strip() else [], 1):
            try:
                parse = self.parse(sentence)
            except ModelError:
                raise
            except AmrGenError as error:
                parse = Parse(FAILED)
                errors.append(type(error)(error.message, f"sentence {number}"))
                handle_error(errors[-1], self.on_error)
            graphs.append(parse.graph)
            hints.append(parse.hints)
            origins.append(
                [sentence.text.strip(), parse.alignments, self._english_name, deepcopy(parse.hints)]
            )
            doubts.append([parse.graph, *map(str, parse.warnings)])
        doc._.amr_graphs, doc._.amr_source_hints = graphs, hints
        doc.user_data[PARSED], doc.user_data[ORIGINS] = list(graphs), origins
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
