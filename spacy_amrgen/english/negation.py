"""Tell which words say a negation."""

import re

from .closed import NEGATIVE_WORDS
from .inflect import adverb_of, inflect
from .wordlists import word_list, word_table

_DERIVED = word_table("negation.derived")
_STEMS = {
    word: re.sub(r"^(?:un|in|im|il|ir|dis|ab)|less$", "", word) for word in word_list("negation.negated")
}
_STEMS |= {adverb_of(word): stem for word, stem in _STEMS.items()}
# The words that do nothing but negate.
NEGATORS = NEGATIVE_WORDS | {"n't", "n’t", "cannot", "unless"}
_NEGATIVE = NEGATORS | _STEMS.keys() | _DERIVED.keys() | set(map(adverb_of, _DERIVED))
_WORD = re.compile(r"n['’]t\b|[^\W\d_]+?(?=n['’]t\b)|[^\W\d_]+")


def negates(word: str, lemma: str) -> bool:
    """Tell whether the dictionary has `word` as "not `lemma`"."""
    return lemma in _DERIVED.get(word, ()) or (
        word in _STEMS and _STEMS[word] in (lemma, inflect(lemma, "VBN"))
    )


def count_negations(text: str) -> int:
    return sum(word in _NEGATIVE for word in _WORD.findall(text.lower()))


def plain_form(word: str) -> str:
    """Give the word that an affix negates: "happy" for "unhappy", and nothing for any other word."""
    return "" if word.endswith("less") else _STEMS.get(word) or _DERIVED.get(word, ("",))[0]


def negated_form(word: str) -> str:
    """Give the word's opposite by an affix, if the dictionary has one."""
    return next(
        (
            opposite
            for opposite, stem in _STEMS.items()
            if stem == word and not opposite.endswith("ly") or opposite[2:] == word
        ),
        "",
    )
