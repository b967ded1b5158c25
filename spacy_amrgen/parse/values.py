"""Read the dates and clock times of English text as fragments of a graph."""

import re

from ..english.dates import MONTHS
from ..english.numerals import ordinal
from .fragments import CONSTANT, Cell, Fragment, quoted

_MONTHS = {name.lower()[:size]: n for n, name in enumerate(MONTHS, 1) for size in (3, 4, 9)}
_CLOCK = re.compile(r"([0-9]{1,2})(?::([0-9]{2}))? ?(?:([ap])\.?m\.?|o'clock)?")


def date(words: list[str]) -> Fragment | None:
    """Read a year, a decade, a clock time, or a month with its day or year."""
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
