"""List the fragments that each span may evoke: from the lexicon, from rules, and by backing off (section
3)."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator

from ..align.sentence import Span
from ..english.closed import NEGATIVE_PREFIXES
from ..english.inflect import parts_of_speech
from ..english.names import PLACE_ADJECTIVES
from ..english.wordlists import word_set
from . import values
from .fragments import CONSTANT, Cell, Fragment, Piece, named, relabelled
from .lexicon import (
    LONGEST_PHRASE,
    OWN,
    ConceptLexicon,
    as_fragment,
    lemma_key,
    own_value,
    phrase_key,
    share_class,
    type_cues,
)
from .source import Source

_PLAIN_WORD = re.compile(r"[^\W\d_](?:-?[^\W\d_])+")
_PLACES = {adjective: place for place, adjective in reversed(PLACE_ADJECTIVES.items())}
_NOT_NAMES = ("DATE", "TIME", "PERCENT", "MONEY", "QUANTITY", "ORDINAL")
_ENTITY_TYPES = {"PERSON": "person", "GPE": "city", "ORG": "organization", "LOC": "location"}
_CUE_WEIGHTS = (3.0, 1.0, 1.0, 1.0, 0.5, 0.7)
_TYPES_TRIED = 4
_NOT_NEGATED = word_set("meaning.not_negated")


def candidates(
    source: Source, lexicon: ConceptLexicon, only: list[Span] | None = None
) -> dict[Piece, list[str]]:
    """List each piece, with the support for it. With `only`, those of some spans, and no names."""
    found: dict[Piece, list[str]] = defaultdict(list)
    ends = range(1, len(source) + 1)
    for span in only or [
        (start, end) for start in range(len(source)) for end in ends[start : start + LONGEST_PHRASE]
    ]:
        for fragment, support in _for_span(source, span, lexicon):
            found[Piece(span, fragment)] += support
    for span in () if only else name_spans(source):
        for fragment, support in name_fragments(source, span, lexicon):
            found[Piece(span, fragment)] += support
    for index in (index for index in range(len(source)) if _is_abbreviation(source, index)):
        for piece in [piece for piece in found if piece.span == (index, index + 1)]:
            del found[piece]
    return found


def _is_abbreviation(source: Source, index: int) -> bool:
    """The initials of the words before it, in brackets, which say nothing new."""
    if index < 3 or source.words[index - 1] != "(" or source.at(source.words, index + 1) != ")":
        return False
    initials = "".join(word[0] for word in source.lower[: index - 1] if word not in ("and", "of", "for", "-"))
    return (
        source.words[index].isupper()
        and len(source.words[index]) > 1
        and initials.endswith(source.lower[index])
    )


def counted(origin: str, strength: str) -> list[str]:
    overall, checked = strength.split()
    return [f"{origin} {overall}", f"{origin} checked {checked}"]


def _for_span(source: Source, span: Span, lexicon: ConceptLexicon) -> Iterator[tuple[Fragment, list[str]]]:
    start, end = span
    known = lexicon.lookup(phrase_key(source, span))
    for fragment, strength in known:
        yield fragment, counted("phrase", strength)
    if value := own_value(source, span):
        for pattern, strength in lexicon.lookup(value[0]):
            yield relabelled(pattern, OWN, value[1]), counted("value", strength)
        if value[0] == "\tnumber":
            yield (Cell(value[1]),), ["number"]
    yield from values.value_fragments(source, span)
    if end - start == 1 and source.tags[start]:
        yield from _for_word(source, start, lexicon, bool(known))
    elif end - start == 3 and source.words[start + 1] == "-" and not known:
        for word in (source.phrase(span).lower(), source.lower[start] + source.lemmas[end - 1]):
            if _PLAIN_WORD.fullmatch(word) and ("-" in word or word in lexicon.frames):
                yield (Cell(lexicon.frames.get(word, [word])[0]),), ["hyphenated"]


def _for_word(
    source: Source, index: int, lexicon: ConceptLexicon, is_known: bool
) -> Iterator[tuple[Fragment, list[str]]]:
    entries = lexicon.lookup(lemma_key(source, index))
    found = [(fragment, counted("lemma", strength)) for fragment, strength in entries]
    if source.tags[index][:2] in ("NN", "VB", "JJ", "RB", "UH", "FW") and _PLAIN_WORD.fullmatch(
        source.lemmas[index]
    ):
        seen = "seen" if entries else "met" if is_known else "new"
        found += [
            (fragment, [f"{origin} {seen}"]) for fragment, origin in _backed_off(source, index, lexicon)
        ]
    yield from found
    plain = next((fragment[0].label for fragment, _ in found if len(fragment) == 1), None)
    is_graded = source.tags[index] in ("JJR", "JJS", "RBR", "RBS")
    may_command = source.tags[index] in ("VB", "VBP") and not source.dependents(index, "nsubj")
    if plain and not plain.startswith(CONSTANT) and (is_graded or may_command):
        for pattern, strength in lexicon.lookup(f"\ttag {source.tags[index] if is_graded else 'VB'}"):
            yield relabelled(pattern, OWN, plain), counted("pattern", strength)


def _backed_off(source: Source, index: int, lexicon: ConceptLexicon) -> Iterator[tuple[Fragment, str]]:
    lemma, tag = source.lemmas[index], source.tags[index]
    if tag == "RB" and lemma.endswith("ly"):
        stems = (lemma[:-2], lemma[:-3] + "y", lemma[:-1] + "e", lemma[:-4])
        lemma = next((stem for stem in stems if "adjective" in parts_of_speech(stem)), lemma)
    frames = lexicon.frames.get(source.full_lemma(index)) or lexicon.frames.get(lemma, [])
    for rank, frame in enumerate(frames[: 5 if lexicon.functions else 2]):
        yield (Cell(frame),), f"frame{rank}"
    if not tag.startswith("VB"):
        yield (Cell(lemma),), "itself"
    elif not frames:
        yield (Cell(f"{lemma}-01"),), "new frame"
    for cells in lexicon.derived.get(lemma, [])[:2]:
        yield as_fragment(cells), "derived"
    for ending, verb_ending in (("ing", ""), ("ing", "e"), ("ed", ""), ("ed", "e")):
        if lemma.endswith(ending) and (verbs := lexicon.frames.get(lemma[: -len(ending)] + verb_ending)):
            yield (Cell(verbs[0]),), "participle"
    for prefix in NEGATIVE_PREFIXES if tag[:2] in ("JJ", "RB") and lemma not in _NOT_NEGATED else ():
        if lemma.startswith(prefix) and "adjective" in parts_of_speech(stem := lemma[len(prefix) :]):
            yield (Cell(lexicon.frames.get(stem, [stem])[0]), Cell(CONSTANT + "-", 0, "polarity")), "negated"


def _looks_like_name(source: Source, index: int) -> bool:
    tag, shape = source.tags[index], source.shapes[index]
    has_capital = (
        "X" in shape and (index > 0 or shape != "Xxx" or tag[:2] == "NN") and source.words[index] != "I"
    )
    return has_capital or (tag.startswith("NNP") and shape[0] in "Xx") or ("x" in shape and "d" in shape)


def _end_of_name(source: Source, start: int, end: int) -> int:
    """An entity may run on into a possessive, or into the bracket of its abbreviation."""
    words = source.lower[start:end]
    if "(" in words[1:] and ")" not in words:
        return start + words.index("(", 1)
    return end - (words[-1] == "'s" and len(words) > 1)


def name_spans(source: Source) -> list[Span]:
    """Entities, and every short stretch of a run of words that look like names."""
    spans = {
        (
            start + (source.lower[start] == "the" and end - start > 1),
            _end_of_name(source, start, end),
        )
        for (start, end), label in source.entity_spans.items()
        if label not in _NOT_NAMES and label != "CARDINAL"
    }
    is_name = [_looks_like_name(source, index) for index in range(len(source))]
    for start in range(len(source)):
        joined = source.at(source.words, start + 1) == "-" and is_name[start + 2 : start + 3] == [True]
        for last in (
            range(start, min(start + LONGEST_PHRASE, len(source))) if is_name[start] or joined else ()
        ):
            follows_hyphen = last > start and source.words[last - 1] == "-"
            if is_name[last] or (last > start and (source.shapes[last][0] == "d" or follows_hyphen)):
                spans.add((start, last + 1))
            elif last > start and source.lower[last] not in ("-", "/", "of", "&"):
                break
    return sorted(span for span in spans if span[0] < span[1] and source.phrase(span).strip())


def name_fragments(
    source: Source, span: Span, lexicon: ConceptLexicon
) -> Iterator[tuple[Fragment, list[str]]]:
    name, cues = source.phrase(span), type_cues(source, span)
    if name in _PLACES:
        yield named("country", _PLACES[name]), ["nationality"]
    votes: Counter[str] = Counter({_ENTITY_TYPES.get(source.entities[span[0]][2:], "thing"): 0.01})  # type: ignore[dict-item]
    for cue, weight in zip(cues, _CUE_WEIGHTS, strict=True):
        for entity_type, share in lexicon.types.get(cue, {}).items():
            votes[entity_type] += weight * share  # type: ignore[assignment]
    for rank, (entity_type, _) in enumerate(votes.most_common(_TYPES_TRIED)):
        classes = [
            share_class(lexicon.types[c].get(entity_type, 0)) if c in lexicon.types else "-" for c in cues
        ]
        shares = [f"{cue.partition(' ')[0]} {found}" for cue, found in zip(cues, classes, strict=True)]
        yield named(entity_type, name), [f"name rank {rank}", *shares]
