"""Read the dates, clock times and temperatures of English text as fragments of a graph."""

import re
from collections.abc import Iterator

from ..align.sentence import Span
from ..english.dates import MONTHS
from ..english.numerals import cardinal, ordinal
from ..english.wordlists import word_map
from .fragments import CONSTANT, Cell, Fragment, quoted
from .source import Source

_MONTHS = {name.lower()[:size]: n for n, name in enumerate(MONTHS, 1) for size in (3, 4, 9)}
_NAMED_TIMES = {"midnight": "0:00", "noon": "12:00", "midday": "12:00"}
_PARTS_OF_AN_HOUR = {"half": 30, "quarter": 15}
_SCALES = word_map("meaning.scales")
_BEFORE_AN_HOUR = ("at", "by", "until", "till", "before", "after", "around", "for", "from", "to")
_CLOCK = re.compile(r"([0-9]{1,2})(?::([0-9]{2}))? ?(?:([ap])\.?m\.?|o'clock)?")


def date(words: list[str]) -> Fragment | None:
    """Read a year, a decade, a clock time, or a month with its day or year."""
    text = " ".join(words)
    if (clock := _CLOCK.fullmatch(text)) and not text.isdigit() and int(clock[1]) < 24:
        hour = int(clock[1]) % 12 + 12 * (clock[3] == "p") if clock[3] else int(clock[1])
        return (Cell("date-entity"), Cell(quoted(f"{hour}:{clock[2] or '00'}"), 0, "time"))
    if text in _NAMED_TIMES:
        return date([_NAMED_TIMES[text]])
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


def _whole_number(words: list[str], most: int) -> int:
    """Read a number from 1 to `most`, or else give 0."""
    value = cardinal(words) if words else None
    return int(value) if value and value.isdigit() and int(value) <= most else 0


def spoken_time(words: list[str]) -> Fragment | None:
    """Read "seven pm", "six thirty", "half past six" or "ten minutes to five"."""
    ending = words[-1:] if words[-1].replace(".", "") in ("am", "pm", "o'clock") else []
    words = words[: len(words) - len(ending)]
    if len(words) > 2 and words[-2] in ("past", "after", "to") and (hour := _whole_number(words[-1:], 12)):
        amount = [word for word in words[:-2] if word not in ("minute", "minutes", "a", "-")]
        minutes = _PARTS_OF_AN_HOUR.get(" ".join(amount)) or _whole_number(amount, 30)
        if not minutes or words[0] in ("minute", "minutes", "-"):
            return None
        hour, minutes = (hour - 1 or 12, 60 - minutes) if words[-2] == "to" else (hour, minutes)
    else:
        hour, minutes = _whole_number(words[:1], 12), _whole_number(words[1:], 59)
        if not hour or (minutes < 10 if words[1:] else not ending):
            return None
    return date([f"{hour}:{minutes:02}", *ending])


def bare_hour(word: str) -> Fragment | None:
    """Read the "nine" of "at nine"."""
    return date([f"{hour}:00"]) if (hour := _whole_number([word], 12)) else None


def temperature(words: list[str]) -> Fragment | None:
    """Read "180 °C" or "minus five degrees Celsius"."""
    sign, words = ("-", words[1:]) if words[0] == "minus" else ("", words)
    for size in range(1, len(words)):
        unit = "".join(words[size:]).replace("degrees", "°").replace("degree", "°")
        scale = _SCALES.get(unit.rstrip(".")) or _SCALES.get(unit.removeprefix("°"))
        if scale and (amount := cardinal(words[:size])):
            return (
                Cell("temperature-quantity"),
                Cell(CONSTANT + sign + amount, 0, "quant"),
                Cell(scale, 0, "scale"),
            )
    return None


def value_fragments(source: Source, span: Span) -> Iterator[tuple[Fragment, list[str]]]:
    """Give each value that a span reads as, with the support for it."""
    words = source.lower[span[0] : span[1]]
    if day := date(words):
        yield day, ["date"]
    elif "CD" not in source.tags[span[0] : span[1]]:
        return
    elif time := spoken_time(words):
        yield time, ["date", "spoken"]
    elif heat := temperature(words):
        yield heat, ["date", "temperature"]
    elif len(words) == 1 and source.at(source.lower, span[0] - 1) in _BEFORE_AN_HOUR:
        yield from [(hour, ["hour"])] if (hour := bare_hour(words[0])) else ()
