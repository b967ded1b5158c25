"""Write dates and times in month-day-year order (thesis, 5.2)."""

import re
from collections.abc import Mapping

from .numbers import ordinal, whole
from .wordlists import words_with

MONTHS = "January February March April May June July August September October November December".split()
# From the most precise to the least, which is what decides between "at", "on" and "in".
FIELDS = (
    "time", "day", "weekday", "month", "season", "quarter", "year", "year2", "decade", "century",
    "dayperiod", "timezone", "era",
)  # fmt: skip
_NAMED_TIMES = {"0:00": "midnight", "00:00": "midnight"}
_AFTERNOON = re.compile(r"(1[3-9]|2[0-3]):([0-5][0-9])")
TIME_PREPOSITIONS = {
    noun: word for word in ("at", "on", "in", "during") for noun in words_with("time.nouns", word)
}


def precision(fields: Mapping[str, str]) -> str:
    return next(field for field in FIELDS if field in fields)


def date_words(fields: Mapping[str, str]) -> list[str]:
    """Write a date as words. Every given field is said, even one that no calendar has."""
    time, period = fields.get("time"), fields.get("dayperiod")
    time = _NAMED_TIMES.get(time or "", time) if len(fields) == 1 else time
    if (clock := _AFTERNOON.fullmatch(time or "")) and fields.get("timezone") not in ("UTC", "GMT"):
        minutes = f":{clock[2]}" if period or clock[2] != "00" else ""
        time = f"{int(clock[1]) - 12}{minutes}{'' if period else ' pm'}"
    if time and period and "weekday" not in fields:
        time, period = f"{time} {'at' if TIME_PREPOSITIONS.get(period) == 'at' else 'in the'} {period}", None
    parts = [
        [time, fields.get("timezone")],
        [fields.get("weekday", "").capitalize(), period],
        _calendar_day(fields),
    ]
    groups = [" ".join(filter(None, part)) for part in parts]
    return " , ".join(filter(None, groups)).split()


def _calendar_day(fields: Mapping[str, str]) -> list[str | None]:
    month, day, year = fields.get("month"), fields.get("day"), fields.get("year")
    if month and (number := whole(month)) is not None:
        month = MONTHS[number - 1] if 1 <= number <= 12 else f"month {month}{' , day' if day else ''}"
    elif month:
        month = month.capitalize()
    if day and not month:
        day = f"the {ordinal(day)}{' of' if year else ''}"
    elif day and year:
        day += " ,"
    quarter, decade, century = fields.get("quarter"), fields.get("decade"), fields.get("century")
    era = fields.get("era")
    return [
        quarter and f"the {ordinal(quarter)} quarter{' of' if year else ''}",
        fields.get("season"),
        month,
        day,
        "-".join(filter(None, [year, fields.get("year2")])),
        decade and f"the {decade}s",
        century and f"the {ordinal(century)} century",
        era and (era.upper() if len(era) < 4 else era.capitalize()),
    ]
