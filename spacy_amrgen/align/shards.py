"""Hold training data in parts that workers load one at a time, so that the whole is never in memory."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import TypeAlias, TypeVar

from tqdm import tqdm

from ..parallel import ordered_map
from .pairs import Pair

T = TypeVar("T")
R = TypeVar("R")
# It must pickle.
Shard: TypeAlias = Callable[[], Iterable[Pair]]
_SIZE = 1250


def in_shards(pairs: list[Pair]) -> list[Shard]:
    return [partial(list, pairs[start : start + _SIZE]) for start in range(0, len(pairs), _SIZE)]


def each_shard(work: Callable[[T], R], shards: Sequence[T], n_process: int, label: str) -> Iterator[R]:
    """Work on each shard in order, so that the model is the same whatever the number of processes."""
    results = ordered_map(work, shards, n_process if len(shards) > 1 else 1, batch_size=1)
    return iter(tqdm(results, label, len(shards), disable=None))
