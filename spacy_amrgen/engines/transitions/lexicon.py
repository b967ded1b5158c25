"""Hold what a model knows of words: which can say a concept, which merge, and how each is used in text."""

from dataclasses import dataclass, field, fields
from functools import lru_cache
from os.path import commonprefix
from typing import Any, NamedTuple
from zlib import crc32

from ...amr.labels import is_frame, lemma_of
from ...english.closed import ADVERBS, INTERJECTIONS, PREPOSITIONS
from ...english.frames import FrameUsage, usage_of
from ...english.inflect import adverb_of, gerund, inflect, parts_of_speech
from ...english.nouns import MASS, SUBSTANCES
from ...english.wordlists import word_list, word_set, word_table

# How each word behaves in plain text; learn/usage.py defines them.
USAGE_FACTS = (
    "usual_part", "plural_share", "article_shares", "compound_share", "governing", "noun_marker",
    "first_marker", "second_marker", "transitivity", "complement", "position", "passive_share",
)  # fmt: skip
_NO_USAGE: tuple[Any, ...] = ([],) * len(USAGE_FACTS)
_SUFFIXES = word_table("spelling.suffixes")
_UNCOUNTED_ENDINGS = word_list("spelling.uncounted_endings")
_PREFIXES = word_set("spelling.hyphenated_prefixes")
_IRREGULAR_GRADES = word_set("modifiers.irregular_grades")
_CACHE_SIZE = 10_000


@lru_cache(maxsize=_CACHE_SIZE)
def _split_usage(facts: str) -> tuple[str, ...]:
    return tuple(facts.split("|")) if facts else ("?",) * len(USAGE_FACTS)


class RoleFacts(NamedTuple):
    """Holds what PropBank shows of an argument: its function tag, its markers under a verb and under a
    noun."""

    function: str
    verb_markers: list[str]
    other_markers: list[str]
    as_subject: str


@lru_cache(maxsize=_CACHE_SIZE)
def _split_role(facts: str) -> RoleFacts:
    function, under_verb, under_other, as_subject = (facts or "|||?").split("|")
    return RoleFacts(function, under_verb.split(","), under_other.split(","), as_subject)


def name_key(name: str) -> int:
    return crc32(name.lower().encode())


def merge_key(first: str, role: str, second: str) -> str:
    return f"{first} {role} {second}"


@lru_cache(maxsize=_CACHE_SIZE)
def relation(lemma: str, word: str) -> str:
    """Say how a word differs from a lemma: "create" to "creation" is "e>ion"."""
    shared = len(commonprefix([lemma, word.lower()]))
    return f"{lemma[shared:]}>{word[shared:]}" if shared >= min(3, len(lemma)) else "other"


def _may_be_plural(noun: str) -> bool:
    return noun.endswith("s") and inflect(noun, "NNS") in (noun, noun + "s")


def _listed_words(
    found: dict[str, list[str]], seen: dict[str, list[str]], usage: FrameUsage, lemma: str, usual: list[str]
) -> dict[str, list[str]]:
    """A frame's own list replaces the guesses, which may be another sense's words."""
    nouns = [*seen.get("noun", ()), *usage.nouns]
    adjectives = [
        word for word in seen.get("adjective", ()) if word[:3] == lemma[:3] or word in usage.adjectives
    ]
    guessed = found["adjective"]
    adjectives += usage.adjectives or [word for word in guessed if word in usual or not usage.subjects]
    verbs = found["verb"] or [lemma.replace("-", " ")]
    return {
        "verb": verbs if usage.subjects or not (nouns or adjectives) else [],
        "noun": nouns,
        "adjective": adjectives,
    }


@dataclass
class Lexicon:
    # Concept -> part of speech -> the lemmas seen for it, most frequent first.
    seen: dict[str, dict[str, list[str]]] = field(default_factory=dict)
    # Lemma or frame -> part of speech -> the dictionaries' derived words.
    derived: dict[str, dict[str, list[str]]] = field(default_factory=dict)
    # `merge_key` -> the lemma, its part of speech, and how well training supports it.
    merges: dict[str, list[str]] = field(default_factory=dict)
    # Frame -> argument -> a word for what it means.
    frames: dict[str, dict[str, str]] = field(default_factory=dict)
    # Lemma -> its `USAGE_FACTS`, joined by "|".
    usage: dict[str, str] = field(default_factory=dict)
    # Lemma -> the rounded logarithm of its count.
    frequency: dict[str, int] = field(default_factory=dict)
    spelling: dict[str, str] = field(default_factory=dict)
    humans: dict[str, bool] = field(default_factory=dict)
    # The words that text shows with a "that" clause.
    takes_clause: dict[str, bool] = field(default_factory=dict)
    derives: bool = True
    # "he" and "she" -> the checksums of the first names that take it.
    first_names: dict[str, list[int]] = field(default_factory=dict)
    # Frame -> argument -> its `RoleFacts`, joined by "|".
    roles: dict[str, dict[str, str]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._words: dict[str, dict[str, tuple[str, ...]]] = {}
        self._genders = {key: pronoun for pronoun, keys in self.first_names.items() for key in keys}

    def to_dict(self) -> dict[str, Any]:
        """Give the lexicon as plain data. Without names and roles, it is as format 1 had it."""
        return {
            item.name: getattr(self, item.name)
            for item in fields(self)
            if item.name not in ("first_names", "roles") or getattr(self, item.name)
        }

    def gender_of_name(self, name: str) -> str | None:
        return self._genders.get(name_key(name))

    def role_of(self, frame: str, role: str) -> RoleFacts:
        return _split_role(self.roles[frame].get(role, "") if frame in self.roles else "")

    def usage_of(self, lemma: str) -> tuple[Any, ...]:
        return _split_usage(self.usage.get(lemma, "")) if self.usage else _NO_USAGE

    def is_count_noun(self, lemma: str) -> bool:
        """Tell whether text rarely shows the singular without a determiner, or often shows the plural."""
        _, plural, shares, *_ = self.usage_of(lemma.rpartition(" ")[2])
        if not shares or lemma in MASS:
            return False
        if (
            lemma not in SUBSTANCES
            and lemma in self.frequency
            and not _may_be_plural(lemma)
            and not lemma.endswith("ing")
        ):
            # The commonest mass nouns are all listed.
            is_listed = self.frequency[lemma] > 2 or not lemma.endswith(_UNCOUNTED_ENDINGS)
            if is_listed and "noun" in parts_of_speech(lemma):
                return True
        if shares.endswith("?"):
            # Most rare nouns of the dictionary are counted, unless they look abstract or chemical.
            return parts_of_speech(lemma) >= {"noun"} and not lemma.endswith(_UNCOUNTED_ENDINGS)
        return shares.endswith("bare0") or shares in ("a2 bare1", "a3 bare1") or plural in ("3", "4", "5")

    def takes_objects(self, verb: str) -> bool:
        return self.usage_of(verb)[USAGE_FACTS.index("transitivity")] not in ("0", "1", "2")

    def passive_share(self, lemma: str) -> str:
        """Say how often text has the verb passive where it has no object: "0" to "5", or "?" if too rare."""
        return self.usage_of(lemma)[USAGE_FACTS.index("passive_share")] or "?"

    def words(self, concept: str) -> dict[str, tuple[str, ...]]:
        """List the lemmas that can say a concept, by part of speech, the likeliest part first."""
        words = self._words.get(concept)
        if words is None:
            if len(self._words) > _CACHE_SIZE:
                self._words.clear()
            words = self._words[concept] = self._find_words(concept)
        return words

    def merged_words(self, lemma: str, part: str) -> dict[str, tuple[str, ...]]:
        if part != "adjective":
            return {part: (lemma,)}
        is_graded = lemma.endswith(("er", "est")) or lemma in _IRREGULAR_GRADES
        adverb = lemma if is_graded else adverb_of(lemma)
        return {part: (lemma,)} | (
            {"adverb": (adverb,)} if is_graded or self._exists(adverb, "adverb") else {}
        )

    def hinted_words(self, concept: str, word: str) -> dict[str, tuple[str, ...]]:
        """Give a user's word, in the parts of speech that it shares with the concept, else in its own."""
        usual, own = self.words(concept), parts_of_speech(word.partition(" ")[0].lower())
        parts = [part for part in usual if part in own] or sorted(own) or list(usual)[:1]
        return dict.fromkeys(parts, (word,))

    def _add_derived(self, found: dict[str, list[str]], concept: str) -> None:
        lemma, frame = lemma_of(concept), is_frame(concept)
        for part, words in (self.derived.get(lemma, {}) | self.derived.get(concept, {})).items():
            if frame or part == "adjective":
                found[part] += words
        for part in ("noun", "adjective"):
            if not found[part] and (frame or part == "adjective"):
                found[part] += self._by_suffix(lemma, part)

    def _find_words(self, concept: str) -> dict[str, tuple[str, ...]]:
        lemma, frame = lemma_of(concept), is_frame(concept)
        seen = self.seen.get(concept, {})
        if not frame and (lemma in ADVERBS or lemma in INTERJECTIONS):
            return {"adverb": tuple(dict.fromkeys([*seen.get("adverb", ()), lemma.replace("-", " ")]))}
        found = {part: list(seen.get(part, ())) for part in ("verb", "noun", "adjective", "adverb")}
        for part, word in self._own_words(lemma, frame, seen):
            found[part].append(word)
        if self.derives:
            self._add_derived(found, concept)
        if not found["adverb"]:
            adverbs = [adverb_of(word) for word in found["adjective"]]
            found["adverb"] += [word for word in adverbs if self._exists(word, "adverb")]
        if self.derives and (usage := usage_of(concept)):
            usual = [
                word
                for word in found["adjective"]
                if word.endswith("ive") and self.frequency.get(word, 0) > 2
            ]
            found |= _listed_words(found, seen, usage, lemma, usual)
            if self.usage_of(lemma)[0] == "noun2" and all(word.endswith("ing") for word in found["noun"]):
                # A word that is nearly always a noun stays one: "time zone", "stock market".
                found["noun"].append(lemma)
        if found["verb"] and not found["noun"]:
            found["noun"].append(gerund(found["verb"][0]))
        return {part: tuple(dict.fromkeys(words))[:4] for part, words in found.items() if words}

    def _own_words(self, lemma: str, frame: bool, seen: dict[str, list[str]]) -> list[tuple[str, str]]:
        """The lemma itself, in each part of speech that it has."""
        parts = set(parts_of_speech(lemma))
        if not parts and "-" in lemma:
            return self._several_words(lemma, frame, seen)
        usual = self.usage_of(lemma)[0] or ""
        is_seldom_noun = usual in ("verb2", "adjective2") and usual[:-1] in parts
        if (
            frame
            and lemma not in seen.get("noun", ())
            and (is_seldom_noun or "verb" in seen and usual.startswith("verb"))
        ):
            # Its rare noun tends to mean something else, as "leave" and "high" do.
            parts.discard("noun")
        if not frame:
            parts.discard("verb")
        elif "verb" in seen or not (
            parts or any(lemma in seen.get(part, ()) for part in ("adjective", "noun"))
        ):
            parts.add("verb")
        if not parts and not seen:
            parts.add(
                "adjective"
                if lemma.endswith(("ous", "ical", "ful", "less", "able", "scent", "tive"))
                else "noun"
            )
            parts = {"adverb"} if lemma.endswith("ly") else parts
        return [(part, self.spelling.get(lemma, lemma)) for part in sorted(parts)]

    def _several_words(self, lemma: str, frame: bool, seen: dict[str, list[str]]) -> list[tuple[str, str]]:
        spaced = lemma.replace("-", " ") if lemma.strip("-") else lemma
        pieces = spaced.split()
        if frame and "verb" in parts_of_speech(pieces[0]):
            return [("verb", spaced)]
        if pieces[0] in PREPOSITIONS or (len(pieces) == 3 and pieces[0] == pieces[2]):
            return [("adverb", spaced)]
        hyphenated = self.frequency.get(lemma, 0) > 0 or "-in-" in lemma or len(pieces[0]) < 3
        word = lemma if hyphenated else spaced.replace(" ", "-", pieces[0] in _PREFIXES)
        if seen:
            return [] if not frame else [("adjective", word)] * ("verb" not in seen)
        return [("adjective" if frame else "noun", word)]

    def _exists(self, word: str, part: str) -> bool:
        return part in parts_of_speech(word) or (word in self.frequency and not parts_of_speech(word))

    def _by_suffix(self, lemma: str, part: str) -> list[str]:
        stems = dict.fromkeys([lemma, lemma.rstrip("ey")]) if len(lemma) > 4 else {}
        found = [word for stem in stems for end in _SUFFIXES[part] if self._exists(word := stem + end, part)]
        if part == "adjective":
            # A rare one is odder than the noun before another: "monarchic butterfly".
            return [word for word in found if self.frequency.get(word, 0) > 1 or not self.frequency]
        if not found and lemma.endswith(("ate", "ize")) and not parts_of_speech(lemma):
            return [lemma[:-1] + ("ion" if lemma.endswith("ate") else "ation")]
        return found
