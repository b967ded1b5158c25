"""Find the maximum spanning connected subgraph, with Lagrangian relaxation (sections 4.1 and 4.2).

With the edges a-b 2, b-c -1 and a-c -3, every positive edge is kept, and then the least bad edges that
connect the rest: a-b and b-c.
"""

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

_STEPS = 60


def spanning_subgraph(
    size: int, pairs: Sequence[Sequence[int]], scores: np.ndarray, joined: Iterable[Sequence[int]] = ()
) -> list[int]:
    """Choose which of `pairs` to keep: at most one between two nodes. The `joined` nodes are connected
    already."""
    leaders = list(range(size))
    components = size

    def leader(node: int) -> int:
        while leaders[node] != node:
            leaders[node] = leaders[leaders[node]]
            node = leaders[node]
        return node

    def join(first: int, second: int) -> bool:
        nonlocal components
        first, second = leader(first), leader(second)
        leaders[first] = second
        components -= first != second
        return first != second

    for first, second in joined:
        join(first, second)
    kept: list[int] = []
    taken = set()
    values = scores.tolist()
    for number in np.argsort(-scores, kind="stable").tolist():
        if values[number] <= 0 and components == 1:
            break
        first, second = pairs[number]
        if (second, first) not in taken and (join(first, second) or values[number] > 0):
            taken.add((first, second))
            kept.append(number)
    return kept


def constrained_subgraph(
    size: int,
    pairs: Sequence[Sequence[int]],
    scores: np.ndarray,
    joined: Sequence[Sequence[int]],
    unique: Sequence[int],
    step: float = 0.1,
) -> list[tuple[int, int]]:
    """Make (pair, label) choices from `scores[pair, label]`, in which no head has a `unique` label twice.

    Each constraint has a price, which rises while it is broken and falls while it is slack. If the prices
    don't settle, the weaker edges lose their labels.
    """
    heads = np.array([pair[0] for pair in pairs], int)
    prices = np.zeros((size, scores.shape[1]), np.float32)
    limited = set(unique)
    scores = scores.copy()
    best: list[tuple[int, int]] | None = None
    for attempt in range(_STEPS + scores.size):
        priced = scores - prices[heads]
        labels = priced.argmax(axis=1)
        edges = [(n, int(labels[n])) for n in spanning_subgraph(size, pairs, priced.max(axis=1), joined)]
        uses = Counter((pairs[number][0], label) for number, label in edges if label in limited)
        is_valid = max(uses.values(), default=0) <= 1
        if is_valid and (best is None or sum(scores[e] for e in edges) > sum(scores[e] for e in best)):
            best = edges
        slack = -np.ones_like(prices)
        for place, count in uses.items():
            slack[place] += count
        if best is not None and (attempt >= _STEPS or (is_valid and not (prices * slack).any())):
            break
        if attempt < _STEPS:
            prices = np.maximum(prices + np.float32(step * 4 / (4 + attempt / 4)) * slack, 0)
        else:
            repeated = [edge for edge in edges if uses[pairs[edge[0]][0], edge[1]] > 1]
            scores[min(repeated, key=lambda edge: scores[edge])] = -1e6
    return best or []
