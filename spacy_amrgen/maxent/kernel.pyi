from collections.abc import Sequence
from typing import Any, TypeVar

import numpy as np

_Label = TypeVar("_Label", bound=str)

class Atoms:
    def __init__(self, facts: tuple[Any, ...]) -> None: ...

class Templates:
    def __init__(self, names: Sequence[str], parts: Sequence[Sequence[tuple[int, int]]]) -> None: ...
    def features(self, node: Atoms, parent: Atoms, situation: tuple[Any, ...]) -> tuple[bytes, bytes]: ...

class Scorer:
    def __init__(
        self,
        templates: Templates,
        labels: Sequence[str],
        keys: np.ndarray,
        sizes: np.ndarray,
        columns: np.ndarray,
        weights: np.ndarray,
    ) -> None: ...
    def utility(self, node: Atoms, parent: Atoms, situation: tuple[Any, ...]) -> float: ...
    def rank(
        self,
        node: Atoms,
        parent: Atoms,
        situation: tuple[Any, ...],
        allowed: tuple[_Label, ...],
        limit: int = 1,
        margin: float = ...,
    ) -> list[tuple[_Label, float]]: ...
