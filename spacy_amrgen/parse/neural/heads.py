"""Score candidate concepts, edges and the top from an encoder's vectors.

The arithmetic is written once, for NumPy when parsing and for PyTorch when training. `Arrays` holds the few
operations that the two spell differently.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from .inputs import TABLE_SIZE, Candidates, Nodes, Words

_FEATURE, _WORD, _HIDDEN, _PRODUCT = 64, 384, 192, 128


def shapes(encoder_width: int, labels: int) -> dict[str, tuple[int, ...]]:
    return {
        "table": (TABLE_SIZE, _FEATURE), "word": (encoder_width, _WORD), "word_features": (_FEATURE, _WORD),
        "span_start": (_WORD, _HIDDEN), "span_end": (_WORD, _HIDDEN), "span_head": (_WORD, _HIDDEN),
        "span_product": (_WORD, _FEATURE), "fragment": (_FEATURE, _HIDDEN), "concept": (_HIDDEN, 1),
        "node": (_WORD, _WORD), "node_features": (_FEATURE, _WORD),
        "head": (_WORD, _HIDDEN), "tail": (_WORD, _HIDDEN), "pair_features": (_FEATURE, _HIDDEN),
        "head_product": (_WORD, _PRODUCT), "tail_product": (_WORD, _PRODUCT), "product": (_PRODUCT, _HIDDEN),
        "first_labels": (_HIDDEN, labels), "labels": (_HIDDEN, labels), "own": (labels, _HIDDEN),
        **{f"{end}_{way}": (labels, _HIDDEN) for end in ("head", "tail", "top") for way in ("in", "out")},
        "top_node": (_WORD, _HIDDEN), "top": (_HIDDEN, 1),
    }  # fmt: skip


class Arrays:
    def take(self, rows: Any, numbers: Any) -> Any:
        return rows[numbers]

    def bag(self, table: Any, ids: Any) -> Any:
        """Add up the rows of a table that each row of `ids` names."""
        return table[ids].sum(axis=1)

    def gather(self, rows: Any, owners: Any, count: int) -> Any:
        """Add up the rows that have the same owner."""
        return (np.arange(count)[:, None] == owners).astype(np.float32) @ rows

    def exp(self, values: Any) -> Any:
        return np.exp(values)

    def drop(self, values: Any) -> Any:
        """Apply dropout, when training."""
        return values


class EdgeScores(NamedTuple):
    # For each pair and label, the log odds against no edge: before and after looking at the other edges.
    first: Any
    final: Any
    tops: Any


class Heads:
    def __init__(self, weights: Mapping[str, Any], arrays: Arrays) -> None:
        self.weights, self.arrays = weights, arrays

    def _features(self, ids: Any) -> Any:
        return self.arrays.drop(self.arrays.bag(self.weights["table"], ids))

    def words(self, pieces: Any, words: Words) -> Any:
        """Give each word a vector, from the mean of its pieces and from its tags."""
        w, arrays = self.weights, self.arrays
        means = arrays.gather(pieces, words.owners, len(words.features)) * words.shares
        return arrays.drop(
            arrays.drop(means) @ w["word"] + self._features(words.features) @ w["word_features"]
        )

    def concepts(self, words: Any, candidates: Candidates) -> Any:
        """Give each candidate's log odds against its words having no concept."""
        w, take = self.weights, self.arrays.take
        fragments, (start, end, head) = self._features(candidates.features), candidates.tokens.T
        spans = take(words @ w["span_start"], start) + take(words @ w["span_end"], end)
        hidden = (spans + take(words @ w["span_head"], head) + fragments @ w["fragment"]).clip(0)
        return (hidden @ w["concept"])[:, 0] + (take(words @ w["span_product"], head) * fragments).sum(1)

    def edges(self, words: Any, nodes: Nodes) -> EdgeScores:
        """Score each pair by a low-rank biaffine layer, and again in view of its ends' other likely edges."""
        w, arrays, take = self.weights, self.arrays, self.arrays.take
        own = take(words @ w["node"], nodes.tokens) + self._features(nodes.features) @ w["node_features"]
        own, (head, tail) = arrays.drop(own.clip(0)), nodes.pairs.T
        product = take(own @ w["head_product"], head) * take(own @ w["tail_product"], tail)
        pairs = take(own @ w["head"], head) + take(own @ w["tail"], tail) + product @ w["product"]
        pairs = pairs + arrays.bag(w["table"], nodes.pair_features) @ w["pair_features"]
        first = pairs.clip(0) @ w["first_labels"]
        likely = self.probabilities(first)
        into, out = (arrays.gather(likely, ends, len(own)) for ends in (tail, head))

        def around(end: str) -> Any:
            return into @ w[f"{end}_in"] + out @ w[f"{end}_out"]

        pairs = pairs + take(around("head"), head) + take(around("tail"), tail) + likely @ w["own"]
        tops = (own @ w["top_node"] + around("top")).clip(0) @ w["top"]
        return EdgeScores(first, pairs.clip(0) @ w["labels"], tops[:, 0])

    def probabilities(self, log_odds: Any) -> Any:
        odds = self.arrays.exp(log_odds.clip(-30, 30))
        return odds / (1 + odds.sum(1)[:, None])
