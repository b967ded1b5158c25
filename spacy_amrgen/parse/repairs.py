"""Rules over the concepts chosen for English, against slips that ruin a paraphrase."""

from __future__ import annotations

from collections.abc import Sequence

from . import values
from .fragments import CONSTANT, Cell, Piece, kind_of
from .source import Source

NEGATION = Cell(CONSTANT + "-")
_NEGATIONS = frozenset({"not", "n't", "n’t", "never"})
# Verbs that AMR often leaves to their objects and complements.
_LIGHT = frozenset("be have do make take get give go use".split())
_PLACING = frozenset("where here there at to under behind near inside outside beside".split())
# How far the model may doubt a content word before it is left out after all.
_DOUBT = 1.0


def repaired(source: Source, chosen: list[Piece], ranked: Sequence[tuple[Piece, float]]) -> list[Piece]:
    """`ranked` holds every candidate with its score, best first."""
    pieces = [_with_its_pronoun(source, piece) for piece in _with_clock_times(source, chosen)]
    taken = {index for piece in pieces for index in range(*piece.span)}
    for index in range(len(source)):
        if index not in taken and _negates(source, index) and not _is_negated_nearby(pieces, index):
            ever = (Cell("ever"),) * (source.lower[index] == "never")
            pieces.append(Piece((index, index + 1), (NEGATION, *ever)))
            taken.add(index)
        elif index not in taken and (concept := _implied_concept(source, index)):
            pieces.append(Piece((index, index + 1), (Cell(concept),)))
            taken.add(index)
    for piece, score in ranked:
        span = range(*piece.span)
        if score > -_DOUBT and taken.isdisjoint(span) and _is_content(source, source.head_of(piece.span)):
            pieces.append(piece)
            taken.update(span)
    return [_with_mood(source, piece, pieces) for piece in sorted(pieces)]


def _with_its_pronoun(source: Source, piece: Piece) -> Piece:
    word = source.phrase(piece.span).lower()
    is_subject = word in ("nobody", "nothing") and source.labels[piece.span[0]].startswith("nsubj")
    return Piece(piece.span, (Cell(word),)) if is_subject and piece.fragment == (NEGATION,) else piece


def _implied_concept(source: Source, index: int) -> str:
    """The "where" and the "is" of "knows where the cat is"."""
    if source.lower[index] in ("where", "why") and source.labels[source.heads[index]] == "ccomp":
        return "amr-unknown"
    is_verb = source.lemmas[index] == "be" and not source.labels[index].startswith("aux")
    if not is_verb or source.dependents(index, "attr", "acomp", "expl", "xcomp", "ccomp"):
        return ""
    places = {source.lower[other] for other in source.dependents(index, "prep", "advmod")} & _PLACING
    return "be-located-at-91" if places else ""


def _negates(source: Source, index: int) -> bool:
    is_idiom = source.at(source.lower, index + 1) in ("only", "just")
    is_question_tag = source.final_mark == "?" and "," in source.words[max(index - 2, 0) : index]
    return source.lower[index] in _NEGATIONS and not is_idiom and not is_question_tag


def _is_negated_nearby(pieces: list[Piece], index: int) -> bool:
    return any(
        abs(span[0] - index) <= 2 and any(cell.label == NEGATION.label for cell in fragment)
        for span, fragment in pieces
    )


def _is_content(source: Source, index: int) -> bool:
    is_open = source.tags[index][:2] in ("NN", "VB", "JJ", "CD") and source.lemmas[index] not in _LIGHT
    return is_open and not source.labels[index].startswith("aux") and source.words[index][0].isalnum()


def _with_clock_times(source: Source, pieces: list[Piece]) -> list[Piece]:
    """ "7 am" is rare in the corpora, and can mean nothing else."""
    for start in range(len(source) - 1):
        is_marked = source.lower[start + 1].replace(".", "") in ("am", "pm", "o'clock")
        if is_marked and (time := values.date(source.lower[start : start + 2])):
            pieces = [piece for piece in pieces if piece.span[1] <= start or piece.span[0] >= start + 2]
            pieces.append(Piece((start, start + 2), time))
    return list(pieces)


def _with_mood(source: Source, piece: Piece, pieces: list[Piece]) -> Piece:
    head, fragment = source.head_of(piece.span), piece.fragment
    has_mood = any(cell.label == CONSTANT + "imperative" for other in pieces for cell in other.fragment)
    if has_mood or len(fragment) > 1 or kind_of(fragment, 0) != "frame" or not _commands(source, head):
        return piece
    return Piece(piece.span, (*fragment, Cell("you", 0, "ARG0"), Cell(CONSTANT + "imperative", 0, "mode")))


def _commands(source: Source, verb: int) -> bool:
    if source.tags[verb] != "VB" or source.heads[verb] != verb or source.final_mark == "?":
        return False
    before = {source.lemmas[index] for index in source.children[verb] if index < verb}
    return before <= {"please", "do", "not", "n't", "never", "just", "now", "then", ",", '"'} and (
        source.lemmas[verb] != "thank"
    )
