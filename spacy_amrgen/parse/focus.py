"""Choose the node that is the top of the graph (section 4.3)."""

from collections.abc import Sequence
from functools import lru_cache
from zlib import crc32

import numpy as np

from .relations import Edges

TABLE_SIZE = 1 << 18


def focus_features(edges: Edges, chosen: list[tuple[int, int]], labels: Sequence[str]) -> np.ndarray:
    """Give one row of feature ids for each port. Beyond the paper, they look at the graph that was chosen."""
    incoming: list[list[str]] = [[] for _ in edges.ports]
    outgoing: list[list[str]] = [[] for _ in edges.ports]
    found = [(int(edges.pairs[n, 0]), labels[label], int(edges.pairs[n, 1])) for n, label in chosen]
    for head, role, tail in [*found, *edges.inner]:
        outgoing[head].append(role)
        if tail is not None:
            incoming[tail].append(role)
    asks = any(facts[0] == "amr-unknown" for facts in edges.facts)
    rows = [
        _node_features(facts, min(number, 5), tuple(incoming[number]), tuple(outgoing[number]), asks)
        for number, facts in enumerate(edges.facts)
    ]
    return np.array(rows, np.int32)


# A sentence's rival graphs share most of their nodes.
@lru_cache(maxsize=256)
def _node_features(
    facts: tuple[str, ...], number: int, incoming: tuple[str, ...], outgoing: tuple[str, ...], asks: bool
) -> list[int]:
    concept, _, kind, tag, label, marker, place, _, _, _, previous, _, above, below, depth, *_ = facts
    into, out = " ".join(sorted(set(incoming))), " ".join(sorted(set(outgoing)))
    features = (
        concept, (concept, depth), (concept, bool(into)), (concept, label), (concept, out),
        (concept, previous), (kind, depth, bool(into)), (tag, label, depth), (label, into), (label, out),
        (place, depth), (below, depth), (marker, depth), (above, label), (number, bool(into)),
        (asks, label, kind), (len(outgoing), bool(into)), (into, kind),
    )  # fmt: skip
    return [crc32(f"{n} {one}".encode(errors="replace")) % TABLE_SIZE for n, one in enumerate(features)]


def best_focus(edges: Edges, scores: np.ndarray) -> int:
    scores[edges.constants] = -np.inf
    return int(scores.argmax())
