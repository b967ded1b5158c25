"""List the near misses of the parser's two stages, and choose among whole graphs.

The stages see only a word or an edge at a time. The generator's score shows which graph can be said well.
"""

from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np

from ...amr.read import read_graph
from ...engines.hints import Hints
from ...engines.protocol import EngineSettings, Steering
from ...engines.transitions.engine import TransitionEngine
from ...errors import GraphError
from ...parse.concepts import best_labelling
from ...parse.fragments import Piece
from ...parse.relations import Edges

# Tuned by MIRA on the German and French dev sets together.
WEIGHTS = {
    "concepts": 5.4, "lexicon": 1.4, "unsaid": -4.7, "nodes": 3.4, "pieces": 1.5, "first": 2.9,
    "edges": 0.6, "edge_count": 2.5, "weak_edges": 2.0, "focus": 0.3, "inverses": -1.2,
    "classifiers": 1.5, "language models": 1.9, "tokens": 2.8, "finite": 1.6,
}  # fmt: skip
_DECISIVE = 20.0
# A piece that scores less than this is not tried.
_WEAKEST = -2.0
_EDGES_TRIED = 4


def labellings(pieces: Sequence[Piece], scores: list[float], most: int) -> list[list[int]]:
    """List the best labelling, and then the best of those that leave out one piece or take in one other."""
    best = best_labelling(pieces, scores)
    found = {tuple(best)}
    for number, score in enumerate(scores if most > 1 else ()):
        if score > _WEAKEST:
            changed = -_DECISIVE if number in best else score + _DECISIVE
            found.add(tuple(best_labelling(pieces, [*scores[:number], changed, *scores[number + 1 :]])))
    return [list(one) for one in sorted(found, key=lambda one: (-sum([scores[n] for n in one]), one))[:most]]


def graphs(edges: Edges, scores: np.ndarray, labels: Sequence[str], most: int) -> list[list[tuple[int, int]]]:
    """List the best graph, and then the best of those that do without one of its weakest edges."""
    best = edges.best(scores, labels)
    found = {tuple(sorted(best))}
    for edge in sorted(best, key=lambda edge: scores[edge])[: _EDGES_TRIED * (most > 1)]:
        without = scores.copy()
        without[edge] -= _DECISIVE
        found.add(tuple(sorted(edges.best(without, labels))))
    return [list(one) for one in sorted(found, key=lambda one: (-sum([scores[e] for e in one]), one))[:most]]


@cache
def english_engine() -> TransitionEngine:
    return TransitionEngine(EngineSettings())


def english_features(graph: str, hints: Hints) -> dict[str, float] | None:
    try:
        said = next(english_engine().realise(read_graph(graph), Steering(preferred=hints), 1))
    except GraphError:
        return None
    is_finite = any(token.tag in ("VBD", "VBZ", "VBP", "MD") for token in said.tokens)
    return {
        **said.scores,
        "tokens": len(said.tokens),
        "finite": float(is_finite),
        "inverses": graph.count("-of "),
    }


def score(features: Mapping[str, float]) -> float:
    return sum([WEIGHTS.get(name, 0.0) * value for name, value in features.items()])
