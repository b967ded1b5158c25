"""Align by IBM model 1, fitted by EM over the linearised graph (thesis, 4.3.1).

It is trained in both directions, and a pair scores the geometric mean of its two probabilities.
"""

from collections.abc import Iterable
from typing import TypeAlias

import numpy as np

from ..amr.graph import Graph, Node
from ..amr.labels import is_core, is_operand
from .sentence import Sentence, Span

Table: TypeAlias = dict[str, dict[str, float]]

_ITERATIONS = 6
_LEAST_SCORE = 0.04


def _symbol(node: Node) -> str:
    return " ".join(node.name) or node.concept


def _linearise(graph: Graph) -> list[str]:
    """Concepts, and the roles that English says with a word, so that they absorb prepositions."""
    nodes = list(graph.root.walk())
    roles = [f":{node.role}" for node in nodes[1:] if not is_core(node.role) and not is_operand(node.role)]
    return [_symbol(node) for node in nodes if node.link is None] + roles


def train_table(pairs: Iterable[tuple[Graph, Sentence]], least_count: float = 1.5) -> Table:
    symbols: dict[str, int] = {"": 0}
    words: dict[str, int] = {"": 0}
    keys, symbol_slots, word_slots = [], [], []
    symbols_seen = words_seen = 0
    for graph, sentence in pairs:
        # Id 0 on each side is the empty word, which explains what nothing else does.
        left = np.array([0] + [symbols.setdefault(symbol, len(symbols)) for symbol in _linearise(graph)])
        right = np.array([0] + [words.setdefault(lemma, len(words)) for lemma in sentence.lemmas])
        keys.append((left[:, None] << 32 | right).ravel())
        symbol_slots.append(np.arange(len(left), dtype=np.int32).repeat(len(right)) + symbols_seen)
        word_slots.append(np.tile(np.arange(len(right), dtype=np.int32), len(left)) + words_seen)
        symbols_seen, words_seen = symbols_seen + len(left), words_seen + len(right)
    if not keys:
        return {}
    unique, pair_ids = np.unique(np.concatenate(keys), return_inverse=True)
    symbol_ids, word_ids = unique >> 32, unique & 0xFFFFFFFF
    forward, counts = _expectation_maximisation(pair_ids, np.concatenate(word_slots), symbol_ids)
    backward, _ = _expectation_maximisation(pair_ids, np.concatenate(symbol_slots), word_ids)
    scores = np.sqrt(forward * backward)
    symbol_names, word_names = list(symbols), list(words)
    table: Table = {}
    for pair in np.flatnonzero((scores >= _LEAST_SCORE) & (counts >= least_count)):
        symbol, word = symbol_names[symbol_ids[pair]], word_names[word_ids[pair]]
        if symbol and word and not symbol.startswith(":"):
            table.setdefault(symbol, {})[word] = round(float(scores[pair]), 3)
    return table


def _expectation_maximisation(
    pair_ids: np.ndarray, explained: np.ndarray, given: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    counts: np.ndarray = np.ones(len(given))
    probabilities = counts
    for _ in range(_ITERATIONS):
        weights = probabilities[pair_ids]
        weights /= np.bincount(explained, weights)[explained]
        counts = np.bincount(pair_ids, weights)
        probabilities = counts / np.bincount(given, counts)[given]
    return probabilities, counts


def likely_spans(node: Node, sentence: Sentence, table: Table) -> list[Span]:
    """Find the tokens that the table rates highest for a node."""
    scores = table.get(_symbol(node), {})
    best = max((scores.get(lemma, 0.0) for lemma in sentence.lemmas), default=0.0)
    return [
        (i, i + 1) for i, lemma in enumerate(sentence.lemmas) if best and scores.get(lemma, 0.0) >= best / 2
    ]
