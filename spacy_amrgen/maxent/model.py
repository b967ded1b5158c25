"""Hold a fitted model as plain arrays, and define the decisions that such models make."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import numpy as np

from .kernel import Atoms, Scorer, Templates

# The facts of a node, of its parent, and of the situation.
Context: TypeAlias = tuple[Atoms, Atoms, tuple[Any, ...]]
_ARRAYS = {"keys": "<u8", "sizes": "u1", "columns": "u1", "weights": "<f2"}


@dataclass(frozen=True)
class Decision:
    """Defines a kind of choice: the facts of its situation, and its feature templates.

    A template lists facts: `role` is the node's, `parent.role` its parent's, `$side` the situation's.
    A model that `compares` scores each candidate alone; any other picks one label.
    """

    name: str
    node_facts: tuple[str, ...]
    situation: tuple[str, ...]
    templates: tuple[str, ...]
    compares: bool = False

    def compile(self, templates: Sequence[str]) -> Templates:
        return Templates(templates, [[self._locate(fact) for fact in name.split()] for name in templates])

    def _locate(self, fact: str) -> tuple[int, int]:
        if fact.startswith("$"):
            return 2, self.situation.index(fact[1:])
        return int(fact.startswith("parent.")), self.node_facts.index(fact.removeprefix("parent."))


@dataclass
class Weights:
    """Holds a model's weights. With no arguments it prefers labels in the order they are offered."""

    templates: list[str] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)
    arrays: dict[str, np.ndarray] = field(
        default_factory=lambda: {k: np.zeros(0, t) for k, t in _ARRAYS.items()}
    )

    def scorer(self, decision: Decision) -> Scorer:
        keys, sizes, columns, weights = (self.arrays[name] for name in _ARRAYS)
        return Scorer(
            decision.compile(self.templates), self.labels, keys, sizes, columns, weights.astype("f4")
        )

    def to_dict(self) -> dict[str, Any]:
        arrays = {name: self.arrays[name].astype(dtype).tobytes() for name, dtype in _ARRAYS.items()}
        return {"templates": self.templates, "labels": self.labels, **arrays}

    @classmethod
    def from_dict(cls, data: dict[str, Any]) -> Weights:
        arrays = {name: np.frombuffer(data[name], dtype) for name, dtype in _ARRAYS.items()}
        return cls(list(data["templates"]), list(data["labels"]), arrays)
