"""Refuse a name that the sentence does not hold. The lexicon has learned some from wrong alignments."""

from os.path import commonprefix

from ..align.sentence import letters
from ..english.names import PLACE_ADJECTIVES
from .fragments import Piece, name_of
from .source import Source

# "Libyan" and "Libya", or "Buddhists" and "Buddhism", share this much.
_STEM, _LONGEST_ENDING = 4, 3


def is_plausible(source: Source, piece: Piece) -> bool:
    """Refuse a name that the sentence does not hold, and the clock time in "five to ten minutes"."""
    start, end = piece.span
    is_time = piece.fragment[-1].role == "time" and "to" in source.lower[start:end]
    is_range = is_time and (source.at(source.tags, end)[:2] == "NN" or source.at(source.lower, end) == "of")
    return not is_range and is_named_in(source, piece)


def is_named_in(source: Source, piece: Piece) -> bool:
    """Tell whether the piece has no name, or one that its own words give, perhaps with another ending."""
    if len(piece.fragment) < 3 or not (name := name_of(piece.fragment)):
        return True
    words = source.lower[piece.span[0] : piece.span[1]]
    spelled = letters("".join(words))
    if letters(name) in spelled and (letters(name) or name in source.phrase(piece.span)):
        return True
    if name in PLACE_ADJECTIVES and letters(PLACE_ADJECTIVES[name]) in spelled:
        return True
    if letters(name) in letters("".join(source.lower)) and spelled and spelled in letters(name):
        return True
    if len(spelled) > 1 and spelled == "".join(part[0] for part in name.split() if part[0].isupper()).lower():
        return True
    return all(any(_shares_stem(part, word) for word in words) for part in name.lower().split())


def _shares_stem(part: str, word: str) -> bool:
    return len(commonprefix([part, word])) >= max(min(_STEM, len(part)), len(part) - _LONGEST_ENDING)
