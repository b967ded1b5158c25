from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ..english.inflect import Word

def load_kenlm(path: str | Path) -> Any: ...

class LanguageModel:
    order: int
    cache_size: int
    def __init__(self, models: Sequence[Any], weights: Sequence[float]) -> None: ...
    def score(self, words: Iterable[Word]) -> float: ...
