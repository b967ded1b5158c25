"""List the fragments that a foreign span may evoke, with features that need no syntax."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from ...align.sentence import Span
from ...english.dates import MONTHS
from ...maxent.kernel import Atoms, Templates
from ...parse import values
from ...parse.candidates import counted, name_fragments
from ...parse.concepts import Lattice, compile_templates, scored_lattice
from ...parse.fragments import Cell, Fragment, Piece, relabelled
from ...parse.lexicon import LONGEST_PHRASE, OWN, ConceptLexicon, lemma_key, own_value, phrase_key
from ...parse.source import Source

_FACTS = """word tag previous next previous_tag next_tag second_previous second_next left right sentence
    clause last shape ending length position tail""".split()
_TEMPLATES = """$evidence, $evidence parent.outline, $evidence tag, $evidence length, $origins parent.outline,
    $origins tag, $origins shape position, $origins previous, $origins next, $origins ending, $origins tail,
    parent.fragment, word parent.fragment, parent.outline tag, parent.outline shape length,
    parent.outline previous, parent.outline next, parent.outline previous_tag next_tag,
    parent.fragment shape position, parent.fragment previous, parent.fragment next,
    parent.fragment previous_tag, parent.fragment next_tag, parent.fragment left, parent.fragment right,
    parent.fragment sentence, parent.fragment clause, parent.fragment last, word parent.fragment previous,
    word parent.fragment next, word parent.fragment previous_tag next_tag, word parent.fragment position,
    word parent.fragment last, word parent.fragment second_previous previous,
    word parent.fragment next second_next, word next, word previous, word clause, word position,
    word previous_tag next_tag"""
_NEAR, _FAR = 3, 12
_LONGEST_NAME = _LONGEST_DATE = 3


@cache
def _templates() -> Templates:
    return compile_templates(_FACTS, _TEMPLATES)


def lattice(source: Source, lexicon: ConceptLexicon) -> Lattice:
    found: dict[Piece, list[str]] = defaultdict(list)
    for start in range(len(source)):
        for end in range(start + 1, min(start + LONGEST_PHRASE, len(source)) + 1):
            for fragment, support in _for_span(source, (start, end), lexicon):
                found[Piece((start, end), fragment)] += support
    return scored_lattice(found, _templates(), lambda span: _describe(source, span))


def _for_span(source: Source, span: Span, lexicon: ConceptLexicon) -> Iterator[tuple[Fragment, list[str]]]:
    start, end = span
    known = lexicon.lookup(phrase_key(source, span))
    yield from ((fragment, counted("phrase", strength)) for fragment, strength in known)
    words = source.lower[start:end]
    if len(words) == 1 and source.lemmas[start] != words[0]:
        with_particle = lexicon.lookup(lemma_key(source, start))
        yield from ((fragment, counted("particle", strength)) for fragment, strength in with_particle)
    if len(words) <= _LONGEST_DATE and any(word[:1].isdigit() for word in words):
        yield from _for_numerals(source, span, lexicon)
    elif (
        not known
        and len(words) <= _LONGEST_NAME
        and all(_may_be_name(source, at, lexicon) for at in range(*span))
    ):
        yield from name_fragments(source, span, lexicon)


def _for_numerals(
    source: Source, span: Span, lexicon: ConceptLexicon
) -> Iterator[tuple[Fragment, list[str]]]:
    words = source.lower[slice(*span)]
    if len(words) == 1 and (value := own_value(source, span)):
        for pattern, strength in lexicon.lookup(value[0]):
            yield relabelled(pattern, OWN, value[1]), counted("value", strength)
        yield (Cell(value[1]),), ["number"]
    if date := values.date([_month(word, lexicon) or word for word in words]):
        yield date, ["date"]
    # With the word for "o'clock", which the features learn.
    is_hour = len(words) == 2 and words[1].isalpha()
    if is_hour and (time := values.date([words[0].replace(".", ":"), "o'clock"])) and time[1].role == "time":
        yield time, ["hour"]


def _month(word: str, lexicon: ConceptLexicon) -> str:
    """Its English name."""
    numbers = [
        cell.label[1:] for fragment, _ in lexicon.lookup(word) for cell in fragment if cell.role == "month"
    ]
    is_month = (
        not word[:1].isdigit() and numbers and numbers[0].isdigit() and 1 <= int(numbers[0]) <= len(MONTHS)
    )
    return MONTHS[int(numbers[0]) - 1].lower() if is_month else ""


def _may_be_name(source: Source, at: int, lexicon: ConceptLexicon) -> bool:
    """German gives every noun a capital, so a known word is a name only if it was seen as one."""
    entries = lexicon.lookup(source.lower[at])
    is_named = any(cell.role == "name" for fragment, _ in entries[:1] for cell in fragment)
    return source.words[at][:1].isupper() and (
        is_named or (not entries and source.tags[at][:2] not in ("DT", "IN"))
    )


def clause_of(source: Source, span: Span) -> range:
    """Find a span's clause, which runs as far as the nearest marks."""
    start, end = span
    while start > max(span[0] - _FAR, 0) and source.lower[start - 1][-1:] not in ",;:":
        start -= 1
    while end < min(span[1] + _FAR, len(source)) and source.lower[end][:1] not in ",;:.?!":
        end += 1
    return range(start, end)


def _describe(source: Source, span: Span) -> Atoms:
    (start, end), at, lower = span, source.at, source.lower
    clause = clause_of(source, span)
    return Atoms((
        " ".join(lower[start:end]), source.tags[end - 1], at(lower, start - 1), at(lower, end),
        at(source.tags, start - 1), at(source.tags, end), at(lower, start - 2), at(lower, end + 1),
        lower[max(start - _NEAR, 0) : start], lower[end : end + _NEAR],
        lower[max(start - _FAR, 0) : start] + lower[end : end + _FAR],
        [lower[index] for index in clause if not start <= index < end], lower[clause[-1]],
        source.shapes[end - 1], lower[end - 1][-2:], str(end - start),
        f"{start == 0} {end == clause.stop} {source.final_mark}", lower[end - 1],
    ))  # fmt: skip
