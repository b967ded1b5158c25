"""Tell which words say the same thing."""

import re
from collections.abc import Sequence
from functools import lru_cache

from ...english.inflector import LEMMATIZER
from ...english.numbers import cardinal
from ...english.pronouns import PRONOUN_OF
from ...english.wordlists import word_list, word_set, word_table

FREE = word_set("editing.free")
_SENSES = word_table("editing.senses")
_PHRASES = [
    phrase.split()
    for phrase in sorted(FREE.union(*_SENSES.values()), key=lambda phrase: (-len(phrase), phrase))
    if " " in phrase
]
_PHRASE_STARTS = frozenset(phrase[0] for phrase in _PHRASES)
_ROOTS = {word: root for root, words in word_table("editing.derivations").items() for word in words}
_ENDINGS = word_list("editing.endings")
_UNDERIVED = word_set("editing.underived")
_CONTRACTED = {"'m": "be", "'re": "be", "'ve": "have", "ca": "can", "wo": "will", "'ll": "will", "an": "a"}
_SHORTEST_STEM = 4
_DIGITS = {cardinal(str(number))[0]: str(number) for number in range(2, 11)}
_GROUPED = re.compile(r"\d{1,3}(?:,\d{3})+")


def units(words: Sequence[str]) -> list[str]:
    """Give the words in lower case, but with a set phrase whole at its first word, and "" at the others.

    >>> units(["Due", "to", "rain"])
    ['due to', '', 'rain']
    """
    found = [word.lower() for word in words]
    for start, word in enumerate(found):
        if word in _PHRASE_STARTS:
            for phrase in _PHRASES:
                if found[start : start + len(phrase)] == phrase:
                    found[start : start + len(phrase)] = [" ".join(phrase)] + [""] * (len(phrase) - 1)
                    break
    return found


@lru_cache(maxsize=10_000)
def senses(unit: str) -> frozenset[str]:
    return frozenset(sense for sense, words in _SENSES.items() if unit in words)


@lru_cache(maxsize=10_000)
def lemmas(word: str) -> frozenset[str]:
    """List all that it could be a form of. "Bigger" says more than "big", so it is no form of it."""
    if word in PRONOUN_OF or word in _CONTRACTED:
        return frozenset({PRONOUN_OF.get(word) or _CONTRACTED[word]})
    known = LEMMATIZER.getAllLemmas(word)
    found = {word, *(lemma for part in ("NOUN", "VERB", "AUX") for lemma in known.get(part, ()))}
    if not known and len(word) > _SHORTEST_STEM:
        found.add(word.removesuffix("s"))
    return frozenset(found)


def _trimmed(stem: str) -> str:
    """Without the letters that change before an ending, as in "happy" and "happi-ness"."""
    shorter = stem[:-1] if stem[-1] in "eiy" or stem[-2:] == stem[-1] * 2 else stem
    return shorter if len(shorter) >= _SHORTEST_STEM else stem


@lru_cache(maxsize=10_000)
def _stems(word: str) -> frozenset[str]:
    found = {_ROOTS.get(lemma, lemma) for lemma in lemmas(word)} | lemmas(word)
    if word not in _UNDERIVED:
        for _ in range(2):
            for stem in [stem for stem in found if not stem.endswith("less")]:
                cut = [stem.removesuffix(ending) for ending in _ENDINGS if stem.endswith(ending)]
                cut += [stem[:-4] + "d"] if stem.endswith("sion") else []
                found.update(shorter for shorter in cut if len(shorter) >= _SHORTEST_STEM)
    return frozenset(map(_trimmed, found))


def is_derived(first: str, second: str) -> bool:
    """Tell whether two words are one idea, as "decide" and "decision" are."""
    return first.isalpha() and second.isalpha() and not _stems(first).isdisjoint(_stems(second))


def is_doer(noun: str, verb: str) -> bool:
    """Tell whether a noun names the one who does something, as "leader" does for "led"."""
    stem = re.sub(r"[eo]rs?$", "", noun)
    return stem != noun and len(stem) > 2 and not _stems(verb).isdisjoint({_trimmed(stem), stem})


def numeral(word: str) -> str:
    """Spell a number the same for "2,000" and "2000", and for "two" and "2"."""
    return _DIGITS.get(word) or (word.replace(",", "") if _GROUPED.fullmatch(word) else word)
