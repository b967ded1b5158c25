"""Score words through KenLM's public Python interface, where its build can't be called into directly."""

from functools import lru_cache
from itertools import count
from typing import Any


class PortableModel:
    """Wraps a KenLM model. It numbers the words, and takes a context as the numbers of its last words."""

    def __init__(self, kenlm: Any, model: Any) -> None:
        self._state, self._model, self.order, self.score = kenlm.State, model, model.order, model.score
        self._numbers: dict[str, int] = {}
        self._words: dict[int, str] = {}
        self._count = count(1)
        self.after = lru_cache(100_000)(self._after)

    def __contains__(self, word: str) -> bool:
        return word in self._model

    def number(self, word: str) -> int:
        word = word if word in self._model else "<unk>"
        number = self._numbers.get(word) or self._numbers.setdefault(word, next(self._count))
        self._words[number] = word
        return number

    def _after(self, *numbers: int) -> float:
        """Give the log probability of the last word after the others."""
        before, after, score = self._state(), self._state(), 0.0
        self._model.NullContextWrite(before)
        for number in numbers:
            score = self._model.BaseScore(before, self._words[number], after)
            before, after = after, before
        return score
