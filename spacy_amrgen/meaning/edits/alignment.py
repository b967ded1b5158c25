"""Cut an edit into words, and find the token of the draft that each stands for."""

import re
from collections.abc import Sequence
from itertools import count, takewhile

from .draft import DraftSentence
from .kinship import units

_WORD = (
    r"n't\b|'(?:s|re|ve|ll|d|m)\b|\bcan(?=not\b)|[a-z]+?(?=n't\b)|\d+(?:[.,:]\d+)*\w*|\w+"
    # Only between two words is it a hyphen. A dash or a minus sign is taken with its space.
    r"|(?<=[\w)])-(?=\w)| ?- ?|\S"
)


def split_edit(draft: DraftSentence, edit: str) -> list[str]:
    """Cut an edit into words. The draft's own tokens stay whole, whatever marks they hold."""
    odd = {word for word in draft.words if not word.isalpha() and len(word) > 1 and word[0] != "'"}
    whole = [
        r"(?<!\w)(?<!\d[.,])" * word[0].isalnum() + re.escape(word) + r"(?!\w|[.,]\d)" * word[-1].isalnum()
        for word in sorted(odd, key=lambda word: (-len(word), word))
    ]
    words: list[str] = re.findall("|".join([*whole, _WORD]), edit, re.IGNORECASE)
    # The stop of "U.S." may have ended the sentence too.
    if words and words[-1][1:].endswith(".") and draft.words[-1] == ".":
        return [*words, "."]
    # A graph that is only a phrase gets no stop.
    return words[:-1] if words[-1:] == ["."] and draft.tokens[-1].tag not in (".", "''") else words


def align(draft: DraftSentence, words: Sequence[str]) -> list[int | None]:
    """Match an edit's words to the draft's, longest runs first, so that a moved phrase keeps its own
    "the"."""
    pairs = {
        (place, index): score
        for place, (word, unit) in enumerate(zip(words, units(words), strict=True))
        for index, score in draft.matches(word, unit).items()
    }
    origins: list[int | None] = [None] * len(words)
    while pairs:
        runs = [_run(pairs, *pair) for pair in pairs if (pair[0] - 1, pair[1] - 1) not in pairs]
        best = max(runs, key=lambda run: (round(sum(pairs[pair] for pair in run), 2), -_jump(origins, run)))
        for place, index in best:
            origins[place] = index
        taken = {index for _, index in best}
        pairs = {pair: s for pair, s in pairs.items() if origins[pair[0]] is None and pair[1] not in taken}
    return origins


def _run(pairs: dict[tuple[int, int], float], place: int, index: int) -> list[tuple[int, int]]:
    return list(takewhile(pairs.__contains__, zip(count(place), count(index))))


def _jump(origins: Sequence[int | None], run: list[tuple[int, int]]) -> int:
    """How far a run is from keeping step with the nearest word that is aligned already."""
    place, index = run[0]
    known = [(abs(at - place), origin - at) for at, origin in enumerate(origins) if origin is not None]
    return abs(index - place - min(known, default=(0, 0))[1])
