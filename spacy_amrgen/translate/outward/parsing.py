"""Parse English that is to be translated, keeping each node's own words (Horvat 2017, 6.1.4)."""

from dataclasses import replace

from ...engines.hints import SOURCE, Hints, merge_hints
from ...engines.protocol import Finding
from ...english.negation import count_negations
from ...meaning.words import is_negator, lost_words, untranslated
from ...parse.protocol import Parse
from ...parse.source import Source
from ...parse.writing import Written
from ..parallel.source_words import node_spans, write_source_words


def parse_to_translate(parse: Parse, written: Written, source: Source) -> Parse:
    return replace(
        parse, hints=with_source_words(parse.hints, written, source), warnings=losses(source, written)
    )


def with_source_words(hints: Hints, written: Written, source: Source) -> Hints:
    words = write_source_words(source, node_spans(written.graph, written.alignments, source))
    return merge_hints(hints, {variable: {SOURCE: text} for variable, text in words.items()})


def losses(source: Source, written: Written) -> list[Finding]:
    """Warn of what the graph lacks, since a translation can't be compared with its source."""
    found = [untranslated(source.words[at], at) for at in lost_words(source, written.covered)]
    is_negative = ":polarity -" in written.graph or count_negations(written.graph)
    return found + [untranslated()] * (not is_negative and any(map(is_negator, source.words)))
