"""Know the adjectives of places, the types of named things, and which names take "the"."""

import re
from collections.abc import Mapping
from functools import lru_cache

from .inflect import parts_of_speech
from .pronouns import HUMANS
from .wordlists import word_map, word_set, word_table

_ALWAYS = word_set("names.heads_with_the")
_UNCAPITALISED, _SOMETIMES_COMMON = word_set("names.uncapitalised"), word_set("names.sometimes_common")
_PARTICLES = word_set("names.particles")
_ACRONYMS = {word.lower(): word for word in _ALWAYS if word.isupper()}
_INITIAL = re.compile(r"(?:^|(?<=[-.])|(?<=^[od]'))\w")
_INITIALS = re.compile(r"(?:[a-z]\.)+")
PLACE_ADJECTIVES = word_map("names.place_adjectives")
TYPES = word_table("names.types")


@lru_cache(maxsize=2_000)
def name_articles(name: tuple[str, ...], entity_type: str) -> tuple[str, ...]:
    head = name[name.index("of") - 1] if "of" in name[1:] else name[-1]
    properties = TYPES.get(entity_type, ())
    if head in _ALWAYS or "the" in properties:
        return ("the",)
    is_description = len(name) > 1 and "noun" in parts_of_speech(head.lower()) and "bare" not in properties
    return ("", "the") if is_description or "maybe-the" in properties else ("",)


def entity_label(entity_type: str) -> str:
    labels = filter(str.isupper, TYPES.get(entity_type, ()))
    return next(labels, entity_type).upper().replace("-", "_").replace(" ", "_")


def with_capitals(name: tuple[str, ...], entity_type: str, spellings: Mapping[str, str]) -> tuple[str, ...]:
    """Capitalise a name in lower case. `spellings` has the words that text capitalises, such as "NASA"."""
    if entity_type in _UNCAPITALISED:
        return name
    is_proper = entity_type not in _SOMETIMES_COMMON and (entity_type in TYPES or entity_type in HUMANS)
    words = []
    for index, word in enumerate(name):
        if is_proper and (index == 0 or word not in _PARTICLES) and not any(map(str.isdigit, word)):
            word = (
                _ACRONYMS.get(word)
                or spellings.get(word)
                or _INITIAL.sub(lambda first: first[0].upper(), word)
            )
        elif _INITIALS.fullmatch(word) or (index == 0 and len(name) > 1 and word in _ACRONYMS):
            word = word.upper()
        words.append(spellings.get(word, word))
    return tuple(words)
