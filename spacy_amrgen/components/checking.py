"""Check generated sentences against the English that their graphs were parsed from."""

from typing import Any

from spacy.tokens import Doc

from ..align.hidden_english import english_for
from ..align.sentence import Sentence
from ..amr.read import read_graph
from ..engines.hints import Hints
from ..engines.lapsing import with_basis
from ..engines.protocol import Steering
from ..errors import AmrGenError, ModelError
from ..generate.revising import Edit, Rewording
from ..meaning.comparison import differences, has_same_words
from ..parse.retagging import with_main_verb
from ..parse.source import Source

# In `Doc.user_data`: each sentence's graph, English pipeline and analysis, as plain data.
SOURCES = "amr_sources"
# And each sentence's graph, followed by what its parser warns of.
DOUBTS = "amr_doubts"
# And the graphs as the parser wrote them.
PARSED = "amr_parsed"
# And each sentence's text, alignments, English pipeline and hints.
ORIGINS = "amr_origins"


def from_sentences(doc: Doc, graphs: list[Any], method: str) -> list[Edit | Rewording]:
    """Make the job that revises or rewords each sentence that `amr_parse` has read."""
    parsed, origins = doc.user_data.get(PARSED), doc.user_data.get(ORIGINS)
    if parsed is None or origins is None:
        raise AmrGenError(
            f"the method {method!r} starts from parsed sentences; add amr_parse before amr_generate"
        )
    if len(graphs) != len(parsed):
        raise AmrGenError(
            f"doc._.amr_graphs has {len(graphs)} graphs for {len(parsed)} sentences; keep one for each"
        )
    return [
        Edit(text, before, after, spans, own, english)
        if method == "revise"
        else Rewording(text, before, spans, english)
        for (text, spans, english, own), before, after in zip(origins, parsed, graphs, strict=True)
    ]


def carried_hints(doc: Doc, graphs: list[Any]) -> list[Hints]:
    """Give the parser's hints for each graph. Those of an edited graph say what they were read from."""
    carried: list[Hints] = doc._.amr_source_hints or []
    parsed = doc.user_data.get(PARSED) or []
    if len(carried) != len(graphs):
        return [{}] * len(graphs)
    if len(parsed) != len(graphs):
        return carried
    return [
        with_basis(hints, read_graph(before)) if hints and after != before else hints
        for hints, before, after in zip(carried, parsed, graphs, strict=True)
    ]


def source_record(graph: str, english: str | None, sentence: Sentence) -> list[Any]:
    return [graph, english, sentence.words, sentence.tags, sentence.lemmas, sentence.labels, sentence.heads]


def _record(doc: Doc, key: str, graph: Any, number: int) -> list[Any]:
    """For the graph at `number`, from 0. A graph that was given or edited has no source to be true to."""
    records = doc.user_data.get(key) or []
    is_parsed = number < len(records) and isinstance(graph, str) and records[number][0] == graph
    return list(records[number]) if is_parsed else []


def parser_warnings(doc: Doc, graph: Any, number: int) -> list[str]:
    return _record(doc, DOUBTS, graph, number)[1:]


def meaning_warnings(doc: Doc, graph: Any, number: int, steering: Steering, text: str) -> list[str]:
    if not (record := _record(doc, SOURCES, graph, number)):
        return []
    source = Sentence(*map(list, record[2:]))
    try:
        with english_for(doc, record[1]) as english:
            said = english.make_doc(text)
            if has_same_words(source.words, [token.text for token in said]):
                return []
            paraphrase = with_main_verb(Source.from_doc(english(said, disable=["ner"])))
    except ModelError as error:
        return [f"the paraphrase was not compared with its source: {error}"]
    return list(map(str, differences(source, paraphrase, inflections=not (steering.tense or steering.hints))))
