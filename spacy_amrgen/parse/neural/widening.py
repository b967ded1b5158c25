"""Offer more candidates than a linear model could choose among."""

import re
from collections.abc import Iterator
from functools import lru_cache

from ...align.sentence import Span
from ...amr.labels import is_frame
from ...english.inflector import LEMMATIZER
from ..candidates import counted, name_fragments, name_spans
from ..fragments import Cell, Fragment, Piece, named, relabelled
from ..lexicon import OWN, OWN_FRAME, ConceptLexicon, wide_keys
from ..source import Source

_WORD = re.compile(r"[^\W\d_](?:[-.]?[^\W_])*")
_INITIAL = re.compile(r"[a-z]\.")
_MOST_SENSES, _LONGEST_LOWER_NAME = 10, 4
_TYPES = "person company organization city country state product publication event law facility".split()
_TYPES_IN_LOWER_CASE = "person company city country currency".split()
_IN_A_NAME = ("NN", "JJ", "FW")


def widened(source: Source, lexicon: ConceptLexicon, found: dict[Piece, list[str]]) -> dict[Piece, list[str]]:
    """Add to the candidates that were `found`, and to the support for them."""
    wide = {piece: list(support) for piece, support in found.items()}
    concepts: dict[int, list[str]] = {index: [] for index in range(len(source))}
    for (start, end), fragment in found:
        if end - start == 1 and len(fragment) == 1 and _WORD.fullmatch(fragment[0].label):
            concepts[start].append(fragment[0].label)
    for index, own in concepts.items():
        for fragment, support in _for_word(source, index, lexicon, own):
            wide.setdefault(Piece((index, index + 1), fragment), []).extend(support)
    for span, fragment, support in _names(source, lexicon):
        wide.setdefault(Piece(span, fragment), support)
    return wide


@lru_cache(maxsize=50_000)
def _lemmas(word: str) -> tuple[str, ...]:
    return tuple(lemma for lemmas in LEMMATIZER.getAllLemmas(word).values() for lemma in lemmas)


def _for_word(
    source: Source, index: int, lexicon: ConceptLexicon, known: list[str]
) -> Iterator[tuple[Fragment, list[str]]]:
    """Offer each roleset of a word whatever its tag, and its concept with nodes that have no word."""
    word, tag = source.lower[index], source.tags[index]
    with_own, without_own = wide_keys(source, index)
    for fragment, strength in lexicon.lookup(without_own):
        yield fragment, counted("free", strength)
    if (
        not _WORD.fullmatch(word)
        or tag in ("DT", "PRP", "PRP$", "TO", "CC", "MD")
        or source.lemmas[index] == "be"
    ):
        return
    lemmas = list(dict.fromkeys([source.lemmas[index], word, *_lemmas(word)]))
    phrasal = [f"{lemma}-{later}" for lemma in lemmas for later in source.lower[index + 1 : index + 4]]
    frames = [
        frame for lemma in (*lemmas, *phrasal) for frame in lexicon.frames.get(lemma, ())[:_MOST_SENSES]
    ]
    plain = [lemma for lemma in lemmas[:2] if _WORD.fullmatch(lemma)]
    for label in dict.fromkeys([*frames, *plain]):
        yield from [((Cell(label),), [f"wide {is_frame(label)} {label == word}"])] * (label not in known)
    patterns = list(lexicon.lookup(with_own))
    if (
        tag != "VB"
        and frames
        and word in lexicon.frames
        and (index == 0 or source.lower[index - 1] in _OPENERS)
    ):
        # The tagger often takes the verb of a command for a noun.
        patterns += [one for one in lexicon.lookup("\twide VB") if _is_command(one[0])]
    yield from _filled(patterns, list(dict.fromkeys([*known, *frames, *plain])))


def _filled(patterns: list[tuple[Fragment, str]], ranked: list[str]) -> Iterator[tuple[Fragment, list[str]]]:
    """Put a word's likeliest concepts into the hole of each pattern."""
    senses, nouns = [one for one in ranked if is_frame(one)], [one for one in ranked if not is_frame(one)]
    for pattern, strength in patterns:
        hole = OWN_FRAME if any(cell.label == OWN_FRAME for cell in pattern) else OWN
        labels = senses[: 6 if _is_command(pattern) else 1] if hole == OWN_FRAME else nouns[:1]
        for rank, label in enumerate(labels):
            yield relabelled(pattern, hole, label), [*counted("wide", strength), f"wide rank {rank}"]


_OPENERS = (",", "and", "please", "then")


def _is_command(fragment: Fragment) -> bool:
    return any(cell.role == "mode" for cell in fragment)


def _names(source: Source, lexicon: ConceptLexicon) -> Iterator[tuple[Span, Fragment, list[str]]]:
    """Offer common types for each likely name. With no capitals, any run of nouns may be one."""
    for span in name_spans(source):
        is_whole = span in source.entity_spans or not any(
            source.at(source.words, index)[:1].isupper() for index in (span[0] - 1, span[1]) if index > 0
        )
        for kind in _TYPES if is_whole else ():
            yield span, named(kind, source.phrase(span)), ["common type"]
    if any(
        word != lower for word, lower in zip(source.words[1:], source.lower[1:], strict=True) if word != "I"
    ):
        return
    for start in range(len(source)) if source.words[0] == source.lower[0] else ():
        for end in range(start + 1, min(start + _LONGEST_LOWER_NAME, len(source)) + 1):
            if source.tags[end - 1][:2] not in _IN_A_NAME and _lemmas(source.lower[end - 1]):
                break
            span, is_word = (start, end), f"lower name {bool(_lemmas(source.lower[end - 1]))}"
            for fragment, support in name_fragments(source, span, lexicon):
                yield span, fragment, [is_word, *support]
            for kind in _TYPES_IN_LOWER_CASE:
                yield span, named(kind, source.phrase(span)), [is_word, "common type"]


def with_initials(source: Source, pieces: list[Piece], lexicon: ConceptLexicon) -> list[Piece]:
    """Keep "u. k." as a name. Transcripts spell so, and the training data never do."""
    marks = "".join("i" if _INITIAL.fullmatch(word) else " " for word in source.words)
    for run in re.finditer("ii+", marks):
        inside = [piece for piece in pieces if piece.span[0] < run.end() and piece.span[1] > run.start()]
        if all(run.start() <= piece.span[0] and piece.span[1] <= run.end() for piece in inside):
            fragment, _ = next(name_fragments(source, run.span(), lexicon))
            pieces = sorted(
                [*(piece for piece in pieces if piece not in inside), Piece(run.span(), fragment)]
            )
    return pieces
