"""Write the right-hand side of a rule for a table, and turn it back into words.

A symbol is "text TAB tag". With no text it is a placeholder, which its node fills: the lemma inflected for
the tag, or one of the four below.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ...english import numbers
from ...english.inflect import Word, Words, adverb_of, graded, inflect
from .nodes import RuleNode

LITERAL, CARDINAL, ORDINAL, PARTICLE = "=", "=cardinal", "=ordinal", "=particle"
# A node's own words may stand apart, as those of "has often looked it up" do.
HEAD, HELPER, OPENING, CLOSING = "head", "helper", "opening", "closing"
# The state of a phrase with no words.
SILENT = "0"
_INFLECTIONS = ("NN", "NNS", "VB", "VBP", "VBZ", "VBD", "VBN", "VBG", "JJ", "JJR", "JJS", "RB")


def spell(tag: str, node: RuleNode) -> Words:
    if tag == LITERAL:
        return node.literal
    if tag == PARTICLE:
        return tuple(Word(word, "RP", word) for word in node.particle.split())
    if tag in (CARDINAL, ORDINAL):
        value = node.literal[0].text if node.literal else ""
        words = numbers.cardinal(value) if tag == CARDINAL else [numbers.ordinal(value)]
        return tuple(Word(word, "CD", word) for word in words if word)
    return _inflected(node.lemma, tag)


@lru_cache(maxsize=20_000)
def _inflected(lemma: str, tag: str) -> Words:
    words = [Word(word, "RP" if tag[:2] == "VB" else tag, word) for word in lemma.split()]
    if words:
        at = 0 if tag[:2] == "VB" else -1
        plain = words[at].text
        if tag == "RB":
            text = plain if plain.endswith("ly") else adverb_of(plain)
        else:
            text = (graded(plain, tag) or plain) if tag in ("JJR", "JJS") else inflect(plain, tag)
        words[at] = Word(text, tag, plain)
    return tuple(words)


def symbols_of(
    words: Sequence[Word], node: RuleNode | None = None, expected: Sequence[str] = ()
) -> list[str]:
    """Write words as symbols: one placeholder, if `node` can give them all. Of like tags, the first wins."""
    if node and words:
        said = [word.text for word in words]
        if node.literal:
            tags: Sequence[str] = (LITERAL, CARDINAL, ORDINAL)
            said = ["".join(said).lower()]
        else:
            tags = [tag for tag in expected if tag in _INFLECTIONS]
        for tag in (*tags, PARTICLE):
            found = [word.text for word in spell(tag, node)]
            if said == (["".join(found).lower()] if node.literal else found):
                return [f"\t{tag}"]
    return [f"{word.text}\t{word.tag}" for word in words]


def words_of(symbols: Sequence[str], node: RuleNode) -> Words:
    words: Words = ()
    for symbol in symbols:
        words += spell(symbol[1:], node) if symbol[0] == "\t" else (_word(symbol),)
    return words


@lru_cache(maxsize=20_000)
def _word(symbol: str) -> Word:
    text, _, tag = symbol.partition("\t")
    return Word(text, tag, text.lower())


class RuleForm(NamedTuple):
    """Is a way to say a fragment: the paper's concept realisation, with the state of its phrase."""

    state: str
    # Each run of its words: its part, and its symbols. The head is first, even if it has no words.
    chunks: tuple[tuple[str, tuple[str, ...]], ...]

    def __str__(self) -> str:
        return "\n".join([self.state, *(" ".join((part, *symbols)) for part, symbols in self.chunks)])

    @property
    def head(self) -> tuple[str, ...]:
        return self.chunks[0][1]

    @property
    def tag(self) -> str:
        return self.head[0].partition("\t")[2] if self.head else ""

    @property
    def shape(self) -> str:
        """Describe the form just enough to tell an active clause from a passive one."""
        helpers = [symbol for part, symbols in self.chunks if part.startswith(HELPER) for symbol in symbols]
        last = "" if not helpers else "have" if helpers[-1].startswith("ha") else "helped"
        return f"{self.state} {self.tag} {last}"


@lru_cache(maxsize=20_000)
def read_form(text: str) -> RuleForm:
    state, *lines = text.split("\n")
    return RuleForm(state, tuple((part, tuple(rest)) for part, *rest in (line.split(" ") for line in lines)))


def split(symbols: str) -> list[str]:
    return symbols.split(" ") if symbols else []
