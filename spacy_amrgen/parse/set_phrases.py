"""Give concepts for the English constructions that the corpora hold too seldom to be learned."""

from collections.abc import Callable, Sequence

from ..align.sentence import Span
from ..english import numerals
from ..english.inflect import parts_of_speech
from ..english.wordlists import word_list, word_map, word_set, word_table
from .fragments import CONSTANT, Cell, Fragment, Piece
from .source import Source

SCALES = word_map("meaning.scales")
ASKED_ROLES = word_map("meaning.asked_roles")
_NOT_NEGATED = word_set("meaning.not_negated")
_FIXED_VERBS = frozenset(word_list("meaning.fixed_verbs")).union(word_table("meaning.framed_verbs"))
FRAMED_VERBS = word_table("meaning.framed_verbs")
_WHY = (Cell("cause-01"), Cell("amr-unknown", 0, "ARG0"))
# A span, with what it evokes. An empty fragment leaves it to `corrections`.
Found = tuple[Span, Fragment] | None


def with_set_phrases(
    source: Source, pieces: list[Piece], more: Sequence[Callable[[Source, int], Found]] = ()
) -> list[Piece]:
    rules = (_temperature, _fixed_verb, _whole_word, _asking_adverb, _joining_word, _mistagged_verb, *more)
    for index in range(len(source)):
        for rule in rules:
            if found := rule(source, index):
                (start, end), fragment = found
                overlapping = [piece for piece in pieces if piece.span[0] < end and piece.span[1] > start]
                # A name or an idiom that reaches further knows better.
                if all(start <= piece.span[0] and piece.span[1] <= end for piece in overlapping):
                    pieces = [piece for piece in pieces if piece not in overlapping]
                    pieces += [Piece((start, end), fragment)] if fragment else []
    return sorted(pieces)


def _temperature(source: Source, index: int) -> Found:
    amount = numerals.cardinal([source.lower[index]])
    if not amount:
        return None
    for end in range(index + 2, min(index + 4, len(source)) + 1):
        unit = "".join(source.lower[index + 1 : end]).replace("degrees", "°").replace("degree", "°")
        if scale := SCALES.get(unit.rstrip(".")) or SCALES.get(unit.removeprefix("°")):
            is_below = source.at(source.lower, index - 1) == "minus"
            quant = Cell(CONSTANT + "-" * is_below + amount, 0, "quant")
            return (index - is_below, end), (Cell("temperature-quantity"), quant, Cell(scale, 0, "scale"))
    return None


def fixed_verb_at(source: Source, index: int) -> str:
    phrase = " ".join([source.lemmas[index], *source.lower[index + 1 : index + 3]])
    if phrase == "run out of":
        # One runs out of milk, but out of the house.
        return phrase if source.at(source.tags, index + 3)[:2] in ("NN", "JJ") else ""
    return phrase if phrase in _FIXED_VERBS and source.tags[index].startswith("VB") else ""


def _fixed_verb(source: Source, index: int) -> Found:
    phrase = fixed_verb_at(source, index)
    concept = FRAMED_VERBS[phrase][0] if phrase in FRAMED_VERBS else phrase.replace(" ", "-") + "-01"
    return ((index, index + 3), (Cell(concept),)) if phrase else None


def _whole_word(source: Source, index: int) -> Found:
    """What is invaluable is not without value."""
    word = source.lower[index]
    stem = word.removesuffix("ly") if word.removesuffix("ly") in _NOT_NEGATED else word[:-1] + "e"
    if word in _NOT_NEGATED and source.tags[index] == "JJ":
        return (index, index + 1), (Cell(word),)
    return ((index, index + 1), (Cell(stem),)) if word.endswith("ly") and stem in _NOT_NEGATED else None


def asks(source: Source, index: int) -> bool:
    """Tell whether a word is the "why" of a question, direct or not, and so no conjunction or degree."""
    word, verb = source.lower[index], source.heads[index]
    if word not in ASKED_ROLES or source.labels[index] != "advmod" or source.tags[verb][:2] != "VB":
        return False
    if word == "how" and (
        source.lemmas[verb] == "be" or source.at(source.tags, index + 1)[:2] in ("JJ", "RB")
    ):
        return False
    is_inverted = source.at(source.labels, index + 1).startswith("aux") or verb == index + 1
    return (source.final_mark == "?" and is_inverted) or (word == "why" and source.labels[verb] == "ccomp")


def _asking_adverb(source: Source, index: int) -> Found:
    if not asks(source, index):
        return None
    return (index, index + 1), _WHY if source.lower[index] == "why" else (Cell("amr-unknown"),)


def is_preference(source: Source, index: int) -> bool:
    """Tell the "rather" of "would rather stay"."""
    verb = source.heads[index]
    return (
        source.lower[index] in ("rather", "sooner")
        and index < verb
        and source.tags[verb] == "VB"
        and any(source.lower[aux] in ("would", "'d") for aux in source.dependents(verb, "aux"))
    )


def alternatives(source: Source, index: int) -> list[int]:
    """List the heads of what the "neither" at `index` denies."""
    if source.lower[index] != "neither" or "nor" not in source.lower[index + 2 :]:
        return []
    nors = [other for other in range(index + 2, len(source) - 1) if source.lower[other] == "nor"]
    members = [source.heads[nors[0]]]
    while following := source.dependents(members[-1], "conj"):
        members.append(following[0])
    return members[: len(nors) + 1] if len(members) > 1 and index < members[0] < nors[0] else []


def _joining_word(source: Source, index: int) -> Found:
    word, span = source.lower[index], (index, index + 1)
    if is_preference(source, index):
        return span, (Cell("prefer-01"),)
    if word == "than" and any(is_preference(source, other) for other in range(index)):
        return span, ()
    if word == "unless" and source.labels[index] == "mark" or alternatives(source, index):
        return span, ()
    if word == "neither" and (source.labels[index] == "det" or source.at(source.lower, index + 1) == "of"):
        return span, (Cell(word),)
    for members in (alternatives(source, other) for other in range(index if word == "nor" else 0)):
        if members:
            is_said = source.tags[members[0]][:2] == "VB" or source.labels[members[0]] == "acomp"
            joiner = "and" if is_said else "neither"
            return span, (Cell(joiner),) if index < members[1] else ()
    return None


def is_allowed_event(source: Source, index: int) -> bool:
    """Tell the "cool" of "let it cool", which the tagger takes for an adjective or a noun."""
    return (
        source.lemmas[source.heads[index]] == "let"
        and source.labels[index] == "ccomp"
        and bool(source.dependents(index, "nsubj"))
        and "verb" in parts_of_speech(source.lower[index])
    )


def _mistagged_verb(source: Source, index: int) -> Found:
    first = source.heads[index]
    if (
        source.at(source.lower, index - 1) == "nor"
        and source.tags[first][:2] == "VB" != source.tags[index][:2]
    ):
        is_verb = source.labels[index] == "conj" and "verb" in parts_of_speech(source.lemmas[index])
        return ((index, index + 1), (Cell(f"{source.lemmas[index]}-01"),)) if is_verb else None
    if is_allowed_event(source, index) and source.tags[index][:2] != "VB":
        return (index, index + 1), (Cell(f"{source.lower[index]}-01"),)
    return None
