from typing import Any

from ..lm.query import LanguageModel

class Item:
    plans: list[Any]

class Forest:
    def __init__(
        self, lm: LanguageModel, beam: int, margin: float, word_bonus: float, recombine: bool
    ) -> None: ...
    def solve(self, item: Item) -> None: ...
    def best(self, item: Item) -> list[tuple[int, float]]: ...
    def read(self, item: Item, phrase: int) -> tuple[Any, list[tuple[Any, int]]]: ...
