"""Define all that the rest of the package knows of a parser. docs/extending.md shows how to write one."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Protocol

from ..engines.hints import Hints
from .source import Source


@dataclass(frozen=True)
class ParserSettings:
    """Holds what a registered parser is made from: the user's settings of the same names."""

    model: str | None = None
    hints: bool = True
    # Whether the hints also hold each node's English words, which a model that translates reads.
    source_words: bool = False


@dataclass(frozen=True)
class Parse:
    """Holds what a parser made of one sentence."""

    # In PENMAN.
    graph: str
    # For each node with words: its number in written order, its first token, and the token after its last.
    alignments: Sequence[Sequence[int]] = ()
    # What the graph leaves out of the sentence, such as tense and number.
    hints: Hints = field(default_factory=dict)
    # Higher is surer. Only one parser's scores can be compared.
    score: float = 0.0
    warnings: Sequence[str] = ()


class Parser(Protocol):
    """Turns a sentence into a graph.

    It is given English tags and a dependency tree, unless it has `needs_syntax = False`. It may also have
    `prepare`, `train`, `to_disk`, `from_disk`, `to_bytes` and `from_bytes`, as an engine may.
    """

    def parse(self, sentence: Source) -> Parse:
        """Give the best graph, or raise an `AmrGenError`."""
