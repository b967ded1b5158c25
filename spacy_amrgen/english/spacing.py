"""Put spaces between words."""

from collections.abc import Sequence
from typing import Protocol

# XX is a word of another language, and a hyphen marks a side on which it takes no space.
_NO_SPACE_BEFORE = frozenset({",", ".", ":", "-RRB-", "''", "POS", "HYPH", "-XX", "-XX-"})
_NO_SPACE_AFTER = frozenset({"-LRB-", "``", "$", "HYPH", "AFX", "XX-", "-XX-"})
_ATTACHED = frozenset({"%", "n't", "'s", "'m", "'re", "'ve", "'ll", "'d"})


class Tagged(Protocol):
    @property
    def text(self) -> str: ...
    @property
    def tag(self) -> str: ...


def spaces_after(words: Sequence[Tagged]) -> list[bool]:
    """Decide each space by tag, so that a bracket or a stop inside a name is left alone."""
    spaces = [
        word.tag not in _NO_SPACE_AFTER
        and following.tag not in _NO_SPACE_BEFORE
        and (following.text not in _ATTACHED or (following.tag == "NNP" and following.text != "%"))
        and not (following.text == "not" and (word.text.lower(), word.tag) == ("can", "MD"))
        for word, following in zip(words, words[1:], strict=False)
    ]
    return [*spaces, False] if words else []


def join_words(words: Sequence[Tagged]) -> str:
    return "".join([word.text + " " * space for word, space in zip(words, spaces_after(words), strict=True)])
