"""Read a base model's weights with an adapter's added, for conversion without PyTorch."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from safetensors import safe_open

from .adapter import WEIGHTS, Adapter

Reader = Callable[[str], np.ndarray]


@contextmanager
def merged_weights(base: Path, adapter: Adapter, prefix: str = "") -> Iterator[Reader]:
    """Give a reader of tensors by name. The file may put `prefix` before each name."""
    unused = dict(adapter.factors)
    with safe_open(base / WEIGHTS, "np") as file:
        names = set(file.keys())

        def read(name: str) -> np.ndarray:
            # Early BERT files call a normalisation's weight "gamma".
            early = name.replace("LayerNorm.weight", "LayerNorm.gamma").replace(
                "LayerNorm.bias", "LayerNorm.beta"
            )
            stored = next((one for one in (prefix + name, prefix + early) if one in names), name)
            weight = file.get_tensor(stored).astype(np.float32, copy=False)
            if factors := unused.pop(name, None):
                weight = weight + factors[0].astype(np.float32) @ factors[1].astype(np.float32)
            return weight  # type: ignore[no-any-return]

        yield read
    if unused:
        raise ValueError(f"it has no {min(unused)}")
