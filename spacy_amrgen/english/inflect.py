"""Give word forms, from lemminflect's dictionary and its rules for unknown words."""

from functools import cache, lru_cache
from typing import NamedTuple, TypeAlias

from .inflector import INFLECTOR
from .wordlists import word_list, word_map


class Word(NamedTuple):
    text: str
    tag: str
    lemma: str


Words: TypeAlias = tuple[Word, ...]
_ENTRIES, _OVERRIDES = cache(INFLECTOR._getInflDict), cache(INFLECTOR._getOverridesDict)
_IRREGULAR = word_map("spelling.irregular")
SENSE_FORMS = word_map("spelling.sense_forms")
_BE = {"VB": "be", "VBP": "are", "VBZ": "is", "VBD": "was", "VBG": "being", "VBN": "been"}
_PARTS_OF_SPEECH = {"VB": "verb", "NN": "noun", "JJ": "adjective", "RB": "adverb"}
_SILENT_H = word_list("spelling.silent_h")
_Y_SOUND = word_list("spelling.y_sound")
_VOWEL_UNI = word_list("spelling.vowel_uni")


@lru_cache(maxsize=10_000)
def dictionary_entry(lemma: str) -> dict[str, tuple[str, ...]]:
    # lemminflect's own lookup copies each entry deeply, which is needed only to give it capitals.
    lower = lemma.lower()
    entry = _ENTRIES().get(lower, {}) | _OVERRIDES().get(lower, {})
    return dict(INFLECTOR.getAllInflections(lemma)) if entry and lower != lemma else entry  # type: ignore[no-any-return]


@lru_cache(maxsize=10_000)
def parts_of_speech(lemma: str) -> frozenset[str]:
    return frozenset([_PARTS_OF_SPEECH[tag] for tag in dictionary_entry(lemma) if tag in _PARTS_OF_SPEECH])


@lru_cache(maxsize=10_000)
def inflect(lemma: str, tag: str) -> str:
    if lemma == "be" and tag in _BE:
        return _BE[tag]
    if tag in ("NN", "VB", "VBP", "JJ", "RB") or not lemma[-1:].isalpha():
        return lemma
    if irregular := _IRREGULAR.get(f"{lemma}:{tag}"):
        return irregular
    entry = dictionary_entry(lemma)
    forms = entry.get(tag) or (entry.get("VBD") if tag == "VBN" else None)
    if forms:
        return forms[0]
    if tag == "NNS" and lemma.endswith(("s", "molar")) and not lemma.endswith(("ss", "us", "is")):
        return lemma
    stem, hyphen, last = lemma.rpartition("-")
    if hyphen:
        return stem + hyphen + inflect(last, tag)
    if not lemma.islower():
        # A script with no capitals takes no English ending on a verb.
        is_lowered = lemma.lower() != lemma
        return lemma + "s" if tag == "NNS" else inflect(lemma.lower(), tag) if is_lowered else lemma
    pos = {"N": "NOUN", "V": "VERB"}.get(tag[0], "ADJ")
    return str(INFLECTOR.getAllInflectionsOOV(lemma, pos).get(tag, (lemma,))[0])


def gerund(verb: str) -> str:
    first, *rest = verb.split()
    return " ".join([inflect(first, "VBG"), *rest])


def graded(lemma: str, tag: str) -> str | None:
    """Give the one-word comparative (JJR) or superlative (JJS), where English has one."""
    if irregular := _IRREGULAR.get(f"{lemma}:{tag}"):
        return irregular
    entry = dictionary_entry(lemma)
    forms = entry.get(tag) or entry.get("RB" + tag[2])
    short = len(lemma) <= 6 or lemma.endswith("y")
    return forms[0] if forms and short and forms[0] != lemma else None


def adverb_of(adjective: str) -> str:
    if adjective == "good":
        return "well"
    if adjective.endswith("ic") and adjective != "public":
        return adjective + "ally"
    if adjective.endswith(("ble", "ple", "tle")) or adjective in ("true", "due", "whole"):
        return adjective[:-1] + ("ly" if adjective[-2] == "u" else "y")
    if adjective.endswith("y") and len(adjective) > 3 and adjective[-2] not in "aeiou":
        return adjective[:-1] + "ily"
    return adjective + ("y" if adjective.endswith("ll") else "ly")


def starts_with_vowel_sound(word: str) -> bool:
    lower = word.lower()
    if lower[:1].isdigit():
        digits = lower.split(",")[0].split(".")[0].rstrip("sthndr%")
        return lower[0] == "8" or (lower.startswith(("11", "18")) and len(digits) in (2, 4))
    letters = word.split("-")[0].rstrip("0123456789.")
    if (
        len(letters) == 1
        or (letters.isupper() and len(letters) <= 3)
        or letters[1:].isupper() > letters.isupper()
    ):
        return lower[:1] in tuple("aefhilmnorsx")
    if lower.startswith(_SILENT_H + _VOWEL_UNI):
        return True
    return (
        lower[:1] in tuple("aeiou")
        and not lower.startswith(_Y_SOUND)
        and letters.lower() not in ("one", "u.s")
    )
