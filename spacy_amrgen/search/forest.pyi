from typing import Any

from ..english.inflect import Words
from ..lm.query import LanguageModel

class Item:
    plans: list[Plan]

class Option:
    score: float
    before: Words
    item: Item | None
    after: Words
    payload: Any
    def __init__(
        self, score: float, before: Words, item: Item | None, after: Words, payload: object
    ) -> None: ...

class Plan:
    score: float
    slots: list[list[Option]]
    payload: Any
    def __init__(self, score: float, slots: list[list[Option]], payload: object) -> None: ...

class Forest:
    def __init__(
        self, lm: LanguageModel, beam: int, margin: float, word_bonus: float, recombine: bool
    ) -> None: ...
    def solve(self, item: Item) -> None: ...
    def best(self, item: Item) -> list[tuple[int, float]]: ...
    def read(self, item: Item, phrase: int) -> tuple[Plan, list[tuple[Option, int]]]: ...
