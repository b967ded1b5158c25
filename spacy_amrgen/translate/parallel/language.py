"""Hold what word alignments show of a language for which there is no tagger and no word list."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

ENDING = 3


@dataclass
class Foreign:
    code: str
    # By a word in lower case: its count, and the English tag that it mostly takes.
    counts: dict[str, int] = field(default_factory=dict)
    tags: dict[str, str] = field(default_factory=dict)
    # By a word in lower case, alone or with its English word: how it is written inside a sentence.
    cases: dict[str, str] = field(default_factory=dict)
    spacing: dict[str, str] = field(default_factory=dict)
    negations: list[str] = field(default_factory=list)
    # Whether it mostly spells names as English does.
    keeps_names: bool = True
    decimal_mark: str = "."
    # By a word and the first letter of the next, the form that it takes there: "de a" gives "d'".
    elisions: dict[str, str] = field(default_factory=dict)
    # The words that may stand twice in a row, as in "nous nous".
    doubled: list[str] = field(default_factory=list)

    @cached_property
    def negative_words(self) -> frozenset[str]:
        return frozenset(self.negations)

    def negates(self, words: Iterable[str]) -> bool:
        return not self.negative_words.isdisjoint(map(plain_word, words))

    def cased(self, word: str, english: str = "") -> str:
        """Spell the first word of a sentence as it is written elsewhere."""
        plain = plain_word(word)
        return self.cases.get(f"{plain} {english}") or self.cases.get(plain, plain)

    def split_name(self, word: str, english: str) -> tuple[str, str]:
        """Split a name from its ending: "Marias" is "Maria" and "s"."""
        plain = plain_word(word)
        for cut in (-1, -2):
            bare = plain[:cut]
            is_commoner = (
                self.counts.get(bare, 0) > 2 * self.counts.get(plain, 0) and self.tags[bare] == "NNP"
            )
            if bare == english.lower() or (is_commoner and plain != english.lower()):
                return word[:cut], word[cut:]
        return word, ""

    def tag(self, word: str) -> str:
        return self.tags.get(word) or self.tags.get(f"\t{word[-ENDING:]}", "NN")


def plain_word(word: str) -> str:
    return word.lower().replace("’", "'")
