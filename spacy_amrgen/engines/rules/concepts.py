"""State what the engines that read AMR know of a concept beforehand."""

import re

from ...english.pronouns import GENDER, HUMANS, PRONOUNS
from ...english.wordlists import word_set

_NOTATION = (word_set("closed.notation") | word_set("nouns.light")) - {"i", "you", "amr-unknown"}
_ABSTRACT = re.compile(r"-9\d$|-entity$|-quantity$")


def is_notation(concept: str) -> bool:
    """Tell whether a concept may have no word of its own."""
    return concept in _NOTATION or bool(_ABSTRACT.search(concept))


def pronoun_for(concept: str) -> str:
    if concept in PRONOUNS:
        return concept
    return GENDER.get(concept, "they" if concept in HUMANS or concept == "and" else "it")
