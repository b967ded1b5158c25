"""Focus identification (section 4.3): which node is the top of the graph."""

from collections.abc import Sequence
from zlib import crc32

import numpy as np

from .relations import Edges

TABLE_SIZE = 1 << 18


def focus_features(edges: Edges, chosen: list[tuple[int, int]], labels: Sequence[str]) -> np.ndarray:
    """One row of feature ids for each port. Beyond the paper, they look at the graph that was chosen."""
    incoming: list[list[str]] = [[] for _ in edges.ports]
    outgoing: list[list[str]] = [[] for _ in edges.ports]
    found = [(int(edges.pairs[n, 0]), labels[label], int(edges.pairs[n, 1])) for n, label in chosen]
    for head, role, tail in [*found, *edges.inner]:
        outgoing[head].append(role)
        if tail is not None:
            incoming[tail].append(role)
    asks = any(facts[0] == "amr-unknown" for facts in edges.facts)
    rows = []
    for number, facts in enumerate(edges.facts):
        concept, _, kind, tag, label, marker, place, _, _, _, previous, _, above, below, depth, *_ = facts
        into, out = " ".join(sorted(set(incoming[number]))), " ".join(sorted(set(outgoing[number])))
        features = (
            concept, (concept, depth), (concept, bool(into)), (concept, label), (concept, out),
            (concept, previous), (kind, depth, bool(into)), (tag, label, depth), (label, into), (label, out),
            (place, depth), (below, depth), (marker, depth), (above, label), (min(number, 5), bool(into)),
            (asks, label, kind), (len(outgoing[number]), bool(into)), (into, kind),
        )  # fmt: skip
        rows.append(
            [
                crc32(f"{n} {feature}".encode(errors="replace")) % TABLE_SIZE
                for n, feature in enumerate(features)
            ]
        )
    return np.array(rows, np.int32)


def best_focus(edges: Edges, scores: np.ndarray) -> int:
    scores[edges.constants] = -np.inf
    return int(scores.argmax())
