"""Rules for the numbers and dates in English text."""

import re
from functools import cache

from ..english.dates import MONTHS
from ..english.numbers import spelled
from .fragments import CONSTANT, Cell, Fragment, quoted

_SCALES = {"hundred": 100, "thousand": 10**3, "million": 10**6, "billion": 10**9, "trillion": 10**12}
_NUMERAL = re.compile(r"-?(?:[0-9]{1,3}(?:,[0-9]{3}){1,4}|[0-9]{1,15})(?:\.[0-9]{1,9})?")
_MONTHS = {name.lower()[:size]: n for n, name in enumerate(MONTHS, 1) for size in (3, 4, 9)}
_CLOCK = re.compile(r"([0-9]{1,2})(?::([0-9]{2}))? ?(?:([ap])\.?m\.?|o'clock)?")


@cache
def _spellings(style: str) -> dict[str, int]:
    return {spelled(value, style): value for value in [*range(21), *range(30, 100, 10)]}


def cardinal(words: list[str]) -> str | None:
    """ "two hundred and five" is "205", and "1.5 million" is "1500000"."""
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


def date(words: list[str]) -> Fragment | None:
    """A year, a decade, a clock time, or a month with its day or year."""
    text = " ".join(words)
    if (clock := _CLOCK.fullmatch(text)) and not text.isdigit() and int(clock[1]) < 24:
        hour = int(clock[1]) % 12 + 12 * (clock[3] == "p") if clock[3] else int(clock[1])
        return (Cell("date-entity"), Cell(quoted(f"{hour}:{clock[2] or '00'}"), 0, "time"))
    fields: dict[str, str] = {}
    for index, word in enumerate(words):
        number = ordinal(word) or word
        if word.rstrip(".") in _MONTHS:
            field, value = "month", str(_MONTHS[word.rstrip(".")])
        elif re.fullmatch(r"[12][0-9]{3}s?", word):
            field, value = "decade" if word[-1] == "s" else "year", word[:4]
        elif re.fullmatch(r"[0-3]?[0-9]", number):
            field, value = "day", str(int(number))
        elif word in (",", "of") and 0 < index < len(words) - 1:
            continue
        else:
            return None
        if field in fields:
            return None
        fields[field] = value
    if "day" in fields and "month" not in fields:
        return None
    roles = sorted(fields, key=lambda role: (len(role), role))
    return (Cell("date-entity"), *(Cell(CONSTANT + fields[role], 0, role) for role in roles))
