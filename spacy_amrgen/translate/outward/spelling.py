"""Spell a foreign word for a sentence, and for the two language models."""

import heapq
import unicodedata
from collections.abc import Callable, Sequence
from itertools import pairwise

from ...engines.rules.chart import RuleUse
from ...engines.rules.symbols import HEAD
from ...english.inflect import Word
from ..parallel.language import Foreign, plain_word
from ..parallel.word_links import is_word

# Tags for words that have no part of speech here. A hyphen marks a side with no space.
PLAIN, ATTACHED = "XX", "-XX"
_WORD_TAGS = {"": PLAIN, ",": ATTACHED, "``": "XX-", "HYPH": "-XX-"}
_OWN_CLASSES = 300


def as_word(text: str, language: Foreign) -> Word:
    tag = language.spacing.get(plain_word(text), "")
    return Word(text, _WORD_TAGS[tag] if is_word(text) else tag or "NFP", text.lower())


def elided(words: Sequence[Word], language: Foreign) -> list[Word]:
    """Elide words where two phrases meet, since the search can't see into them and may write "de
    exemples"."""
    found = list(words)
    for at, (word, following) in enumerate(pairwise(words)):
        form = language.elisions.get(f"{word.text} {following.text[:1].lower()}")
        # The pronoun of "fais-le" leans the other way.
        if form and not (at and words[at - 1].text == "-"):
            found[at] = as_word(form, language)
    return found


def without_echoes(words: Sequence[tuple[Word, RuleUse]], language: Foreign) -> list[tuple[Word, RuleUse]]:
    """Drop a small word that a node and its neighbour have each brought."""
    found = list(words[:1])
    for word, use in words[1:]:
        last, last_use = found[-1]
        if word.text != last.text or word.text in language.doubled or use.kind == last_use.kind == HEAD:
            found.append((word, use))
        elif use.kind == HEAD:
            found[-1] = word, use
    return found


def _as_is(text: str) -> str:
    return "0" if text[:1].isdigit() and text[-1].isdigit() else text


def spellings(language: Foreign) -> list[Callable[[str], str]]:
    """Say how each model spells a word. The second knows all but the commonest by their class."""
    common = frozenset(heapq.nlargest(_OWN_CLASSES, language.counts, key=language.counts.__getitem__))

    def as_class(text: str) -> str:
        word = plain_word(text)
        if word in common or text in ("<s>", "</s>") or text != _as_is(text):
            return _as_is(text)
        opens_with_vowel = unicodedata.normalize("NFD", word)[:1] in "aeiou"
        return f"{language.tag(word)[:2]}{'^' * text[:1].isupper()}{'a' * opens_with_vowel}_{word[-2:]}"

    return [_as_is, as_class]
