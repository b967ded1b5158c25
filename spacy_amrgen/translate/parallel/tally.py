"""Count what the word alignments of a corpus show of its other language."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from heapq import nlargest
from typing import TypeAlias

from ...align.sentence import Sentence
from ...english.closed import NEGATIVE_WORDS
from ...english.negation import count_negations
from .language import ENDING, Foreign, plain_word
from .word_links import WordLink, best_links, is_word

# The tag of a word for which English mostly has none.
UNLINKED = "-"
# The tags by which `english.spacing` closes up a word, by whether it does so before it and after it.
_SPACING_TAGS = {"10": ",", "01": "``", "11": "HYPH"}
_NEGATIVE = NEGATIVE_WORDS | {"n't", "n’t"}
_DECIMAL = re.compile(r"\d+([.,])\d{1,2}")
# In a larger vocabulary, more words meet a negation by chance.
_WORDS_PER_WITNESS = 8000
_Row: TypeAlias = tuple[str, str, str]
_COMMONEST, _OFTEN, _NEARLY_ALWAYS, _NO_SLIP = 60, 50, 15, 3


def _word_rows(english: Sentence, words: Sequence[str], links: Sequence[WordLink]) -> Iterator[_Row]:
    best, is_negated = best_links(links), count_negations(" ".join(english.lower)) > 0
    for at, written in enumerate(words):
        word, token = plain_word(written), best[at].english if at in best else None
        gloss, tag = ("", UNLINKED) if token is None else (english.lower[token], english.tags[token])
        yield from (("gloss", word, gloss), ("tag", word, tag), ("negated", word, str(is_negated)))
        if at and (words[at - 1] == "," or is_word(words[at - 1])):
            yield from (("case", word, written), ("case", f"{word} {gloss}", written))
        if at and plain_word(words[at - 1]) == word:
            yield "doubled", "", word
        if tag == "NNP":
            yield "name", "", str(word == gloss)
        if (number := _DECIMAL.fullmatch(word)) and word.replace(",", ".") in english.words:
            yield "decimal", "", number[1]
    reverse = {
        link.english: plain_word(words[link.foreign])
        for link in sorted(best.values(), key=lambda link: link.strength)
    }
    yield from (("reverse", word, reverse.get(at, "")) for at, word in enumerate(english.lower))


def _spacing_rows(words: Sequence[str], spaces: Sequence[bool]) -> Iterator[_Row]:
    """A gap with no space is put down to the mark beside it, or else to both words."""
    for first, second, space in zip(map(plain_word, words), map(plain_word, words[1:]), spaces, strict=False):
        if second[0].isalnum():
            yield "after", first, str(int(not space))
            yield "initial", first, second[0]
        if first[-1].isalnum() or not second[0].isalnum():
            yield "before", second, str(int(not space))


class Tally:
    """Holds counts of (table, key, value), which add up over shards."""

    def __init__(self) -> None:
        self.counts: Counter[_Row] = Counter()

    def add(
        self, english: Sentence, words: Sequence[str], spaces: Sequence[bool], links: Sequence[WordLink]
    ) -> None:
        self.counts.update(_word_rows(english, words, links))
        self.counts.update(_spacing_rows(words, spaces))

    @cached_property
    def _tables(self) -> dict[str, dict[str, Counter[str]]]:
        tables: dict[str, dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
        for (table, key, value), count in sorted(self.counts.items()):
            tables[table][key][value] = count
        return tables

    def commonest(self, table: str, blank: str | None = None, share: float = 1.0) -> dict[str, str]:
        """Give each key's commonest value. `blank` wins only where it has more than that share of the
        counts."""
        found = {}
        for key, values in self._tables[table].items():
            ranked = [value for value, _ in values.most_common(2) if value != blank]
            is_blank = blank is not None and values[blank] > share * values.total()
            found[key] = ranked[0] if ranked and not is_blank else blank or ""
        return found

    def language(self, code: str) -> Foreign:
        counts = {word: values.total() for word, values in self._tables["tag"].items()}
        cases = self.commonest("case")
        # Only what differs from the next thing that `cased` tries.
        cases = {k: word for k, word in cases.items() if word != (cases[k.split(" ")[0]] if " " in k else k)}
        before, after = self.commonest("before"), self.commonest("after")
        gaps = {word: before.get(word, "0") + after.get(word, "0") for word in counts}
        spacing = {word: _SPACING_TAGS[gap] for word, gap in gaps.items() if gap in _SPACING_TAGS}
        commonest = set(nlargest(_COMMONEST, counts, key=counts.__getitem__))
        negations = [word for word in counts if self._is_negation(word, word in commonest)]
        keeps_names, mark = self.commonest("name").get("") != "False", self.commonest("decimal").get("", ".")
        # The aligner takes "ne" for "do", but it is no verb.
        tags = self._tags() | dict.fromkeys(commonest.intersection(negations), "RB")
        elisions = self._elisions(counts, tags)
        doubled = [word for word, count in self._tables["doubled"][""].items() if count >= _NO_SLIP]
        return Foreign(code, counts, tags, cases, spacing, negations, keeps_names, mark, elisions, doubled)

    def _tags(self) -> dict[str, str]:
        """With one for each ending, by the words that have it."""
        tags = self.commonest("tag", UNLINKED, 0.8)
        endings: dict[str, Counter[str]] = defaultdict(Counter)
        for word, tag in tags.items():
            if tag.isalpha():
                endings[f"\t{word[-ENDING:]}"][tag] += 1
        return tags | {ending: found.most_common(1)[0][0] for ending, found in endings.items()}

    def _full_forms(self, counts: dict[str, int]) -> dict[str, list[str]]:
        """For each common word that ends in an apostrophe, those that it may stand for, commonest first."""
        initials = self._tables["initial"]
        common = sorted((word for word in counts if counts[word] >= _OFTEN), key=lambda word: -counts[word])
        shortened = [word for word in common if word.endswith("'") and len(word) > 1]
        elided = sum((initials[word] for word in shortened), Counter[str]())
        likely = [letter for letter in elided if elided[letter] * _OFTEN > elided.total()]
        # "Te" is the full form of "t'", and "tu" is not.
        full = [w for w in common if sum(initials[w][one] for one in likely) * _NEARLY_ALWAYS < counts[w]]
        return {short: [word for word in full if word[:-1] == short[:-1]] for short in shortened}

    def _elisions(self, counts: dict[str, int], tags: dict[str, str]) -> dict[str, str]:
        """For words that lose their last letter to an apostrophe before some letters, and only there."""
        initials, families = self._tables["initial"], self._full_forms(counts)
        elided = sum((initials[word] for word in families), Counter[str]())
        whole = sum((initials[words[0]] for words in families.values() if words), Counter[str]())
        vowels = [letter for letter in elided if elided[letter] > _NEARLY_ALWAYS * whole[letter]]
        others = [letter for letter in whole if whole[letter] > _NEARLY_ALWAYS * elided[letter]]
        found: dict[str, str] = {}
        for short, words in families.items():
            found |= {f"{short} {letter}": word for word in words[:1] for letter in others}
            alike = [word for word in words if word == words[0] or tags[word] == tags[short]]
            found |= {f"{word} {letter}": short for word in alike for letter in vowels}
        return found

    def _is_negation(self, word: str, is_common: bool) -> bool:
        """Its English is negative, and it stands for the negation or, as "ne" does, beside it."""
        negated, glosses = self._tables["negated"][word], self._tables["gloss"][word]
        total, linked = negated.total(), sum(glosses[negation] for negation in _NEGATIVE)
        if negated["True"] >= 0.9 * total:
            linked += sum(count for gloss, count in glosses.items() if gloss.startswith("any"))
        least = 2 + (len(self._tables["tag"]) // _WORDS_PER_WITNESS)
        return negated["True"] >= 0.75 * total and (
            linked >= max(0.25 * total, least) or is_common and total >= _OFTEN
        )
