from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

from ..english.inflect import Word

def load_kenlm(path: str | Path) -> Any: ...

class LanguageModel:
    order: int
    cache_size: int
    def __init__(
        self, models: Sequence[Any], weights: Sequence[float], spellings: Sequence[Callable[[str], str]] = ()
    ) -> None: ...
    def score(self, words: Iterable[Word]) -> float: ...
