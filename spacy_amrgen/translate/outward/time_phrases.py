"""Read ages and spoken clock times, which other languages do not say word for word.

Only a parse for translation reads them so, since the embedded models learned from graphs without these rules.
"""

from ...english import numerals
from ...parse import values
from ...parse.draft import DraftGraph
from ...parse.fragments import Cell
from ...parse.set_phrases import Found
from ...parse.source import Source

_AGE = "age-01"
_AGE_UNITS = ("year", "month", "week", "day", "hour")
_PARTS_OF_AN_HOUR = {"half": 30, "quarter": 15, "a quarter": 15}
_LONGEST_MINUTES = 4


def _is_age(source: Source, index: int) -> bool:
    """The "old" of "is ten years old"."""
    is_measured = source.lower[index] == "old" and source.at(source.lemmas, index - 1) in _AGE_UNITS
    return is_measured and source.labels[index] == "acomp" and source.lemmas[source.heads[index]] == "be"


def _age(source: Source, index: int) -> Found:
    return ((index, index + 1), (Cell(_AGE),)) if _is_age(source, index) else None


def _whole_number(words: list[str], most: int) -> int:
    """Or 0."""
    value = numerals.cardinal(words) if words else None
    return int(value) if value and value.isdigit() and int(value) <= most else 0


def _minutes(words: list[str], direction: str) -> int:
    if " ".join(words) in _PARTS_OF_AN_HOUR:
        return _PARTS_OF_AN_HOUR[" ".join(words)]
    is_named = words[-1] in ("minute", "minutes")
    # "Five to ten" is as often a range.
    return _whole_number(words[: len(words) - is_named], 30) if is_named or direction == "past" else 0


def _clock(source: Source, index: int) -> Found:
    """`index` is that of the "past" or "to"."""
    direction, hour = source.lower[index], _whole_number(source.lower[index + 1 : index + 2], 12)
    end = index + 2 + (source.at(source.lower, index + 2) == "o'clock")
    if direction not in ("past", "to") or not hour:
        return None
    # In "half to two children" and "ten minutes to one of them", the number counts something.
    is_counting = source.labels[index + 1] in ("nummod", "compound") and source.heads[index + 1] >= end
    if is_counting or source.at(source.lower, end) == "of":
        return None
    for start in range(max(index - _LONGEST_MINUTES, 0), index):
        if minutes := _minutes(source.lower[start:index], direction):
            time = f"{hour}:{minutes:02}" if direction == "past" else f"{hour - 1 or 12}:{60 - minutes}"
            return (start, end), values.date([time]) or ()
    return None


TIME_PHRASES = (_age, _clock)


def link_times(draft: DraftGraph) -> None:
    """Link an age to whoever has it, and a clock time to its "it", by the dependency parse."""
    for index in range(len(draft.source)):
        _link_age(draft, index)
        _link_clock(draft, index)
    draft.reconnect()


def _link_age(draft: DraftGraph, index: int) -> None:
    source, age, amount = draft.source, draft.own(index), draft.own(index - 1)
    if not _is_age(source, index) or not age or not amount or draft.label(age) != _AGE:
        return
    inside = draft.phrase(index - 1)
    draft.isolate(inside)
    # As "more than" and "about" do.
    above = [head for head, role, tail in draft.relations if tail == amount and role.startswith("op")]
    draft.link(age, "ARG2", above[0] if above else amount)
    draft.link(age, "ARG1", draft.dependent(source.heads[index], "nsubj"))


def _link_clock(draft: DraftGraph, index: int) -> None:
    source, verb = draft.source, draft.source.heads[index]
    if source.lower[index] != "it" or source.labels[index] != "nsubj" or source.lemmas[verb] != "be":
        return
    time = draft.dependent(verb, "attr", "acomp")
    if time and draft.label(time) == "date-entity" and draft.has(time, "time"):
        draft.link(time, "domain", draft.own(index))
