"""Choose among candidates of an open set, such as the words of a language, by maximum entropy.

The context is some groups of facts, and a candidate has one view for each group: "Hunden" may be seen as
itself beside the first group, and as its ending "en" beside the second. Weights are hashed into one table.
"""

from collections.abc import Sequence
from typing import NamedTuple, Self

import numpy as np

from .crossing import descend, find_starts, log_probabilities, pack

_FEWEST_BITS, _MOST_BITS = 16, 24
# Between calls, Ctrl-C can be heard.
_BATCH = 50_000


class Choice(NamedTuple):
    """Holds one choice among candidates, whose facts and views come from `crossing.encode`."""

    groups: Sequence[bytes]
    candidates: list[bytes]

    def example(self, right: int) -> bytes:
        return pack(self.groups, self.candidates, right) if len(self.candidates) > 1 else b""


class Ranker:
    """Scores candidates, keeping each weight as one byte."""

    def __init__(self, scale: float, table: bytes) -> None:
        if not table or len(table) & (len(table) - 1):
            raise ValueError("its tables are of the wrong size")
        self.scale, self.table = scale, table
        self._weights = np.frombuffer(table, np.int8) * np.float32(scale)

    def log_probabilities(self, choice: Choice) -> list[float]:
        return log_probabilities(self._weights, choice.groups, choice.candidates)

    @classmethod
    def fit(cls, examples: bytes | bytearray, epochs: int, rate: float) -> Self:
        """Fit a ranker to the joined results of `Choice.example`."""
        choices = np.frombuffer(examples, np.uint32)
        starts = np.array(find_starts(choices), np.int64)
        size = 1 << min(max(len(choices).bit_length(), _FEWEST_BITS), _MOST_BITS)
        weights, squares = np.zeros(size, np.float32), np.ones(size, np.float32)
        chance = np.random.default_rng(0)
        for _ in range(epochs):
            chance.shuffle(starts)
            for at in range(0, len(starts), _BATCH):
                descend(weights, squares, choices, starts[at : at + _BATCH], rate)
        scale = float(np.abs(weights).max()) / 127 or 1.0
        return cls(scale, np.round(weights / scale).astype(np.int8).tobytes())
