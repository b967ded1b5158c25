"""Names: the adjectives of places, the types of named things, and which names take "the"."""

from functools import lru_cache

from .inflect import parts_of_speech
from .wordlists import word_map, word_set, word_table

_ALWAYS = word_set("names.heads_with_the")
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
