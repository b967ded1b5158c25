"""Overrule the models by rules for English, against slips that ruin a paraphrase."""

from collections.abc import Sequence

from ..english.valency import WEATHER
from .fragments import CONSTANT, Cell, Piece, kind_of
from .source import Source

NEGATION = Cell(CONSTANT + "-")
_NEGATIONS = frozenset({"not", "n't", "n’t", "never"})
# Verbs that AMR often leaves to their objects and complements.
_LIGHT = frozenset("be have do make take get give go use".split())
_PLACING = frozenset("where here there at to under behind near inside outside beside".split())
_DEADLINES = frozenset(
    "monday tuesday wednesday thursday friday saturday sunday tomorrow tonight noon midnight then".split()
)
_IMPERATIVE = Cell(CONSTANT + "imperative", 0, "mode")
_UNKNOWN = Cell("amr-unknown")
# How far the model may doubt a content word before it is left out after all.
_DOUBT = 1.0


def repaired(source: Source, chosen: list[Piece], ranked: Sequence[tuple[Piece, float]]) -> list[Piece]:
    """Repair the chosen pieces. `ranked` holds every candidate with its score, best first."""
    pieces = [
        piece for piece in _with_question(source, chosen) if not _is_empty_subject(source, piece.span[0])
    ]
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


def _with_question(source: Source, pieces: list[Piece]) -> list[Piece]:
    asking = (_UNKNOWN.label, "amr-choice", "request-confirmation-91", CONSTANT + "interrogative")
    if source.words[-1] != "?" or any(cell.label in asking for piece in pieces for cell in piece.fragment):
        return pieces
    index = 0 if source.tags[0].startswith("W") else len(source) - 1
    why = (Cell("cause-01"), _UNKNOWN._replace(parent=0, role="ARG0"))
    others = [piece for piece in pieces if index not in range(*piece.span)]
    return [*others, Piece((index, index + 1), why if source.lower[index] == "why" else (_UNKNOWN,))]


def _is_empty_subject(source: Source, index: int) -> bool:
    """The "it" of "it began to snow" and of "it is good to see you"."""
    verb = source.heads[index]
    if source.lower[index] != "it" or source.labels[index] != "nsubj":
        return False
    clauses = source.dependents(verb, "xcomp", "ccomp")
    if any(source.lemmas[word] in WEATHER for word in (verb, *clauses)):
        return True
    is_judged = source.lemmas[verb] == "be" and source.dependents(verb, "acomp")
    return bool(is_judged) and any(clause > verb for clause in clauses)


def _implied_concept(source: Source, index: int) -> str:
    """The "where" and the "is" of "knows where the cat is", and the "by" of a deadline."""
    if source.lower[index] in ("where", "why") and source.labels[source.heads[index]] == "ccomp":
        return "amr-unknown"
    if source.lower[index] == "by" and source.at(source.lower, index + 1) in _DEADLINES:
        return "by"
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


def _with_mood(source: Source, piece: Piece, pieces: list[Piece]) -> Piece:
    head, fragment = source.head_of(piece.span), piece.fragment
    if len(fragment) > 1 or kind_of(fragment, 0) != "frame":
        return piece
    is_proposal = source.lower[:2] == ["let", "'s"] and source.heads[head] == 0 < head
    if not (is_proposal or _commands(source, head)):
        return piece
    if any(cell.label == _IMPERATIVE.label for other in pieces for cell in other.fragment):
        return piece
    return Piece(piece.span, (*fragment, *[Cell("you", 0, "ARG0")] * (not is_proposal), _IMPERATIVE))


def _commands(source: Source, verb: int) -> bool:
    if source.tags[verb] != "VB" or source.heads[verb] != verb or source.final_mark == "?":
        return False
    before = {source.lemmas[index] for index in source.children[verb] if index < verb}
    return before <= {"please", "do", "not", "n't", "never", "just", "now", "then", ",", '"'} and (
        source.lemmas[verb] != "thank"
    )
