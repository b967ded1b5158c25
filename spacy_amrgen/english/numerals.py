"""Read numbers that are written in words or in figures."""

import re
from functools import cache

from .numbers import spelled

_SCALES = {"hundred": 100, "thousand": 10**3, "million": 10**6, "billion": 10**9, "trillion": 10**12}
_NUMERAL = re.compile(r"-?(?:[0-9]{1,3}(?:,[0-9]{3}){1,4}|[0-9]{1,15})(?:\.[0-9]{1,9})?")


@cache
def _spellings(style: str) -> dict[str, int]:
    return {spelled(value, style): value for value in [*range(21), *range(30, 100, 10)]}


def cardinal(words: list[str]) -> str | None:
    """Read "two hundred and five" as "205", and "1.5 million" as "1500000"."""
    total = group = 0.0
    if words[0] in ("and", "-") or words[-1] in ("and", "-", "a"):
        return None
    for index, word in enumerate(words):
        if word in _SCALES:
            group = (group or 1) * _SCALES[word]
            if word != "hundred":
                total, group = total + group, 0
        elif index == 0 and _NUMERAL.fullmatch(word):
            if len(words) == 1:
                return word.replace(",", "")
            if words[1] not in _SCALES:
                return None
            group = float(word.replace(",", ""))
        elif (value := _spellings("cardinal").get(word)) is not None:
            if index and (group % (10 if value < 10 else 100) or group == 10):
                return None
            group += value
        elif not (
            word == "-" or (word == "a" and not index) or (word == "and" and words[index - 1] in _SCALES)
        ):
            return None
    return str(round(total + group))


def ordinal(word: str) -> str | None:
    match = re.fullmatch(r"([0-9]{1,9})(?:st|nd|rd|th)", word)
    value = int(match[1]) if match else _spellings("ordinal").get(word)
    return None if value is None else str(value)
