"""Fit maximum entropy models with scikit-learn (thesis, 3.8), and select their features (4.3.2)."""

import warnings
from array import array
from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy import sparse
from sklearn.exceptions import ConvergenceWarning
from sklearn.linear_model import LogisticRegression

from .model import Context, Decision, Weights

_LEAST_WEIGHT = 0.02
_LEAST_FEATURE_COUNT = 2


class Examples:
    """The training data of one decision. A comparison takes two rows: the winner's, then the loser's."""

    def __init__(self, decision: Decision) -> None:
        self.decision = decision
        self._templates = decision.compile(decision.templates)
        self.ids, self.owners = bytearray(), bytearray()
        self.ends = array("q", [0])
        self.labels: list[str] = []
        self.importance = array("f")

    def __len__(self) -> int:
        return len(self.importance)

    def _add_row(self, context: Context) -> None:
        ids, owners = self._templates.features(*context)
        self.ids += ids
        self.owners += owners
        self.ends.append(len(self.owners))

    def add(self, context: Context, label: str, importance: float = 1.0) -> None:
        self._add_row(context)
        self.labels.append(str(label))
        self.importance.append(importance)

    def add_comparison(self, winner: Context, loser: Context, importance: float = 1.0) -> None:
        self._add_row(winner)
        self._add_row(loser)
        self.importance.append(importance)

    def matrix(self, keys: np.ndarray) -> sparse.csr_matrix:
        """One row per example, over the sorted feature ids `keys`."""
        ids = np.frombuffer(self.ids, np.uint64)
        order = np.argsort(ids)
        columns = np.empty(len(ids), np.int32)
        columns[order] = np.searchsorted(keys, ids[order]).clip(max=len(keys) - 1)
        known = (keys[columns] == ids).astype(np.float32)
        rows = sparse.csr_matrix((known, columns, np.array(self.ends)), shape=(len(self.ends) - 1, len(keys)))
        rows.sum_duplicates()
        rows.eliminate_zeros()
        rows.data[:] = 1
        return rows[0::2] - rows[1::2] if self.decision.compares else rows

    def keys(self, templates: Sequence[str]) -> np.ndarray:
        """The features of these templates that occur often enough to learn from."""
        wanted = np.zeros(256, bool)
        wanted[[self.decision.templates.index(name) for name in templates]] = True
        ids = np.frombuffer(self.ids, np.uint64)[wanted[np.frombuffer(self.owners, np.uint8)]]
        keys, counts = np.unique(ids, return_counts=True)
        return keys[counts >= _LEAST_FEATURE_COUNT]


def fit(examples: Examples, templates: Sequence[str], strength: float = 0.3, epochs: int = 12) -> Weights:
    """`strength` is scikit-learn's C: the inverse of the L2 penalty."""
    keys = examples.keys(templates)
    compares = examples.decision.compares
    if len(keys) == 0 or len(examples) < 2 or not (compares or len(set(examples.labels)) > 1):
        return Weights()
    rows, importance = examples.matrix(keys), np.array(examples.importance)
    if compares:
        # Every other comparison is turned round, so that both outcomes occur.
        targets: Any = np.arange(len(examples)) % 2
        rows = sparse.diags((2 * targets - 1).astype(np.float32)) @ rows
    else:
        targets = np.array(examples.labels)
    model = LogisticRegression(
        C=strength, solver="saga", max_iter=epochs, fit_intercept=False, random_state=0
    )
    # Stopping after a few epochs is meant: it regularises, and bounds the time. Fits run in threads,
    # where `catch_warnings` is not safe.
    warnings.filterwarnings("ignore", category=ConvergenceWarning, module="sklearn.linear_model._sag")
    model.fit(rows, targets, sample_weight=importance / importance.mean())
    coefficients = model.coef_
    if not compares and len(model.classes_) == 2:
        coefficients = np.vstack([np.zeros_like(coefficients), coefficients])
    table = sparse.csr_matrix(np.where(np.abs(coefficients) >= _LEAST_WEIGHT, coefficients, 0).T)
    sizes = np.diff(table.indptr)
    arrays = {
        "keys": keys[sizes > 0],
        "sizes": sizes[sizes > 0].astype(np.uint8),
        "columns": table.indices.astype(np.uint8),
        "weights": table.data.astype(np.float16),
    }
    return Weights(list(templates), [""] if compares else [str(label) for label in model.classes_], arrays)


def predict(weights: Weights, examples: Examples) -> list[str]:
    """The best label of each example; for a comparison, "right" or "wrong"."""
    arrays = weights.arrays
    if not len(arrays["keys"]) or not len(examples):
        return ["wrong"] * len(examples)
    ends = np.concatenate([[0], np.cumsum(arrays["sizes"], dtype=np.int64)])
    shape = (len(arrays["keys"]), len(weights.labels))
    table = sparse.csr_matrix((arrays["weights"].astype(np.float32), arrays["columns"], ends), shape=shape)
    scores = (examples.matrix(arrays["keys"]) @ table).toarray()
    if examples.decision.compares:
        return ["right" if score > 0 else "wrong" for score in scores[:, 0]]
    return [weights.labels[index] for index in scores.argmax(axis=1)]


def confusions(weights: Weights, examples: Examples) -> Counter[tuple[str, str]]:
    """How often each (gold, predicted) pair occurs."""
    gold = ["right"] * len(examples) if examples.decision.compares else examples.labels
    return Counter(zip(gold, predict(weights, examples), strict=True))


def accuracy(weights: Weights, examples: Examples) -> float:
    right = sum(count for (gold, guess), count in confusions(weights, examples).items() if gold == guess)
    return right / max(len(examples), 1)


def select_templates(train: Examples, dev: Examples, candidates: Sequence[str]) -> list[str]:
    """Greedy forward selection: add the template that raises dev accuracy most, until none does.

    A template's gain rarely grows as others are added, so only the leader's gain is measured afresh.
    """
    chosen: list[str] = []
    current = 0.0
    gains = dict.fromkeys(candidates, np.inf)
    fresh: set[str] = set()
    while gains:
        leader = max(gains, key=gains.__getitem__)
        if leader not in fresh:
            gains[leader] = accuracy(fit(train, [*chosen, leader], epochs=4), dev) - current
            fresh.add(leader)
        elif gains[leader] <= 0:
            break
        else:
            current += gains.pop(leader)
            chosen.append(leader)
            fresh.clear()
    return chosen
