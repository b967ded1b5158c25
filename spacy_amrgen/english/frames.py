"""Say how English uses each PropBank frame: its subject, its other words, and how each role is attached.

data/frames.txt has a line for each frame, and explains its fields.
"""

from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

_PLACE = "@"


class FrameUsage(NamedTuple):
    # The roles that can be the subject of the active verb. There are none if no verb says the frame.
    subjects: tuple[str, ...]
    nouns: tuple[str, ...]
    adjectives: tuple[str, ...]
    # By role: the prepositions of a noun phrase, where "" is none, and the kinds of clause.
    markers: Mapping[str, tuple[str, ...]]
    clauses: Mapping[str, tuple[str, ...]]
    places: frozenset[str]

    @property
    def takes_two_objects(self) -> bool:
        return sum("" in found for found in self.markers.values()) > 1


@cache
def _lines() -> dict[str, str]:
    text = Path(__file__).with_name("data").joinpath("frames.txt").read_text("utf-8")
    return dict(line.split("|", 1) for line in text.splitlines() if line[:1].isalpha())


def _words(field: str) -> tuple[str, ...]:
    return tuple([word.replace("_", " ").strip() for word in field.split(",") if word])


def _by_role(field: str) -> dict[str, tuple[str, ...]]:
    return {f"ARG{entry[0]}": _words(entry[2:]) for entry in field.split()}


@lru_cache(maxsize=20_000)
def usage_of(frame: str) -> FrameUsage | None:
    if frame not in _lines():
        return None
    subjects, nouns, adjectives, markers, clauses = _lines()[frame].split("|")
    listed = _by_role(markers)
    return FrameUsage(
        tuple([f"ARG{digit}" for digit in subjects]), _words(nouns), _words(adjectives),
        {role: tuple([word for word in words if word != _PLACE]) for role, words in listed.items()},
        _by_role(clauses), frozenset([role for role, words in listed.items() if _PLACE in words]),
    )  # fmt: skip


@lru_cache(maxsize=5_000)
def first_sense(lemma: str) -> str | None:
    return next((frame for number in range(1, 30) if (frame := f"{lemma}-{number:02}") in _lines()), None)
