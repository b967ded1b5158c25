"""Say which nouns are counted, which name people, and which preposition each takes as a place."""

from functools import cache, lru_cache

from .wordlists import word_set

MASS = word_set("noun_classes.mass")
SUBSTANCES = MASS | word_set("noun_classes.sometimes_mass")
PEOPLE, ANIMALS = word_set("noun_classes.people"), word_set("noun_classes.animals")
_CLASSES = "mass sometimes_mass usually_plural people animals on at".split()


@lru_cache(maxsize=10_000)
def classes_of(noun: str) -> str:
    """Name a noun's classes, for the models to learn from: "on" for "shelf"."""
    return " ".join([name for name, words in _members().items() if noun in words])


@cache
def _members() -> dict[str, frozenset[str]]:
    return {name: word_set(f"noun_classes.{name}") for name in _CLASSES}
