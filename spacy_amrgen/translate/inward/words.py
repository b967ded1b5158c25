"""Read a foreign sentence for the parser, with tags from a table and a guess at each unknown word."""

import re
from bisect import bisect_left
from collections.abc import Container, Sequence
from functools import cached_property
from os.path import commonprefix

from ...parse.source import Source
from ..parallel.language import Foreign, plain_word

_GROUPED = re.compile(r"[0-9]{1,3}(?:[.,'’][0-9]{3})+")
_DECIMAL = re.compile(r"[0-9]+,[0-9]{1,2}")
_ORDINAL = re.compile(r"([0-9]{1,3})(?:\.|e|er|re|[eè]me|º|ª)")
# Rarer than this, a word with no concept was only missed by the aligner.
_SMALL_WORD_COUNT = 4
_SHORTEST_STEM, _LONGEST_ENDING = 4, 3
_NEIGHBOURS = 30
# After one of these, a word with a capital is more likely a noun than a name.
_BEFORE_NOUNS = ("DT", "JJ", "PRP$", "CD")
_PARTICLE_TAGS = ("RP", "IN", "TO", "RB", "DT", "-")


def _as_english_numeral(word: str) -> str:
    """So that the rules for English numbers apply."""
    if _GROUPED.fullmatch(word) and word[0] != "0":
        return re.sub(r"\D", "", word)
    if _DECIMAL.fullmatch(word):
        return word.replace(",", ".")
    return f"{ordinal[1]}th" if (ordinal := _ORDINAL.fullmatch(word)) else word


def _with_particles(words: list[str], tags: list[str]) -> list[str]:
    """As lemmas: each verb with the small word that ends its clause, as in "mach das Fenster zu"."""
    lemmas, last = list(words), ""
    for at in reversed(range(len(words))):
        is_final = at + 1 == len(words) or not words[at + 1][:1].isalnum() or tags[at + 1] == "CC"
        if is_final or not words[at][:1].isalnum():
            last = words[at] if tags[at] in _PARTICLE_TAGS else ""
        elif last and tags[at].startswith("VB"):
            lemmas[at] = f"{words[at]} {last}"
    return lemmas


def foreign_source(words: Sequence[str], language: Foreign, read_as: Sequence[str] = ()) -> Source:
    """Tag foreign words. `read_as` are the words that the lexicon is asked for, if not the written ones."""
    plain = [plain_word(word) for word in read_as or words]
    tags = [
        "CD" if word[:1].isdigit() else language.tag(word) if word[:1].isalnum() else word for word in plain
    ]
    lower = [_as_english_numeral(word) for word in plain]
    blank = [""] * len(words)
    source = Source(list(words), tags, _with_particles(lower, tags), blank, list(range(len(words))), blank)
    source.lower = lower
    return source


class Guesser:
    """Reads an unknown word as another form of a known one, or as a compound of two."""

    def __init__(self, language: Foreign, lexicon: Container[str]) -> None:
        self.language, self.lexicon = language, lexicon

    @cached_property
    def _sorted(self) -> list[str]:
        return sorted(word for word in self.language.counts if self._is_common_word(word))

    def _is_common_word(self, word: str) -> bool:
        return (
            word in self.lexicon
            and word.isalpha()
            and not self.language.tags.get(word, "NNP").startswith("NNP")
        )

    def is_known(self, word: str) -> bool:
        is_small = self.language.tags.get(word) in ("DT", "IN", "TO")
        return word in self.lexicon or self.language.counts.get(word, 0) >= (
            2 if is_small else _SMALL_WORD_COUNT
        )

    def parts(self, word: str, previous: str) -> list[str]:
        """List the known words that a word is read as, or else itself."""
        plain = plain_word(word)
        if self.is_known(plain) or not plain.replace("-", "").isalpha():
            return [plain]
        pieces = [piece for piece in re.split("(?=-)", plain) if piece]
        pieces = [piece if self.is_known(piece) else piece.strip("-") for piece in pieces]
        if len(pieces) > 1 and all(map(self.is_known, pieces)):
            return pieces
        may_be_name = word[0].isupper()
        if may_be_name and not (previous and self.language.tags.get(plain_word(previous)) in _BEFORE_NOUNS):
            return [plain]
        found = self._other_form(plain, may_be_name) or self._compound(plain)
        return found or [plain]

    def _other_form(self, word: str, may_be_name: bool) -> list[str]:
        """A name must not turn into a word that it only resembles, so it needs a closer match."""
        at = bisect_left(self._sorted, word)
        longest = _LONGEST_ENDING - may_be_name
        ranked = []
        for other in self._sorted[max(at - _NEIGHBOURS, 0) : at + _NEIGHBOURS]:
            shared = len(commonprefix([word, other]))
            changed = len(word) - shared, len(other) - shared
            is_alike = not may_be_name or (other in self.language.cases and min(changed) == 0)
            if shared >= _SHORTEST_STEM + may_be_name and max(changed) <= longest and is_alike:
                ranked.append((-shared, sum(changed), -self.language.counts[other], other))
        return [min(ranked)[-1]] if ranked else []

    def _compound(self, word: str) -> list[str]:
        for cut in range(_SHORTEST_STEM, min(len(word), 40) - _SHORTEST_STEM + 1):
            if self._is_common_word(last := word[cut:]) and self.language.tag(last).startswith("NN"):
                # A letter or two may join the parts.
                firsts = [word[:end] for end in (cut, cut - 1, cut - 2) if end >= _SHORTEST_STEM]
                if first := next(filter(self._is_common_word, firsts), None):
                    return [first, last]
        return []
