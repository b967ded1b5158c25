"""Fit maximum entropy models (thesis, 3.8), and select their features (4.3.2)."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from .batch import fit_batch
from .descent import Descent, number_features
from .examples import Examples
from .model import Weights

_RATE, _L1_PER_EPOCH = 0.07, 0.125
_LEAST_WEIGHT = 0.03
# A feature must occur twice, and once more for each so many examples.
_EXAMPLES_PER_COUNT = 400_000


def _columns(examples: Examples, templates: Sequence[str]) -> tuple[np.ndarray, np.ndarray]:
    ids = np.frombuffer(examples.ids, np.uint64)
    keys, columns = number_features(ids, 2 + len(examples) // _EXAMPLES_PER_COUNT)
    if len(templates) < len(examples.decision.templates):
        is_unwanted = np.array([name not in templates for name in examples.decision.templates])
        columns[is_unwanted[np.frombuffer(examples.owners, np.uint8)]] = -1
    return keys, columns


def _ends(examples: Examples) -> np.ndarray:
    return np.concatenate([[0], np.cumsum(examples.sizes, dtype=np.int64)])


def _questions(examples: Examples, labels: list[str]) -> tuple[np.ndarray, np.ndarray]:
    """For each distinct question: which labels it allows, and the number of the right one, or -1."""
    allowed = np.array(
        [[label in offered for label in labels] for _, offered in examples.questions], np.uint8
    )
    right = [labels.index(label) if label in labels else -1 for label, _ in examples.questions]
    return allowed, np.array(right, np.int32)


def fit(
    examples: Examples,
    templates: Sequence[str],
    strength: float = 0.3,
    epochs: int = 12,
    solver: str = "descent",
) -> Weights:
    """Fit a model. `strength` is the inverse of the L2 penalty. Light examples sit out descent's last
    epoch."""
    compares = examples.decision.compares
    labels = [""] if compares else sorted({label for label, _ in examples.questions})
    if len(examples) < 2 or not (compares or len(labels) > 1):
        return Weights()
    keys, columns = _columns(examples, templates)
    if solver == "scikit-learn":
        right = None if compares else _questions(examples, labels)[1][np.array(examples.asked)]
        shape, importance = (len(keys), len(labels)), np.array(examples.importance)
        table = fit_batch(columns, _ends(examples), shape, right, importance, strength)
        return _packed(list(templates), labels, keys, table)
    descent = Descent(
        columns, _ends(examples), len(keys), len(labels), _RATE, _L1_PER_EPOCH * epochs, epochs / strength
    )
    importance, asked, chance = (
        np.array(examples.importance),
        np.array(examples.asked),
        np.random.default_rng(0),
    )
    allowed, right = _questions(examples, labels)
    for epoch in range(epochs):
        is_last = 0 < epoch == epochs - 1
        order = chance.permutation(np.flatnonzero(importance >= (1 if is_last else 0)))
        if compares:
            descent.compare(order, importance)
        else:
            descent.classify(order, importance, right[asked], asked, allowed)
    return _packed(list(templates), labels, keys, descent.weights)


def _packed(templates: list[str], labels: list[str], keys: np.ndarray, table: np.ndarray) -> Weights:
    is_kept = (table >= _LEAST_WEIGHT) | (table <= -_LEAST_WEIGHT)
    rows = np.flatnonzero(is_kept.any(axis=1))
    rows = rows[np.argsort(keys[rows])]
    is_kept = is_kept[rows]
    arrays = {
        "keys": keys[rows],
        "sizes": is_kept.sum(axis=1).astype(np.uint8),
        "columns": np.nonzero(is_kept)[1].astype(np.uint8),
        "weights": table[rows][is_kept].astype(np.float16),
    }
    return Weights(templates, labels, arrays)


def _scores(weights: Weights, examples: Examples) -> np.ndarray:
    """By row and label."""
    keys, sizes = weights.arrays["keys"], weights.arrays["sizes"]
    table = np.zeros((len(keys), len(weights.labels)), np.float32)
    table[np.repeat(np.arange(len(keys)), sizes), weights.arrays["columns"]] = weights.arrays["weights"]
    ids = np.frombuffer(examples.ids, np.uint64)
    places = np.searchsorted(keys, ids).clip(max=len(keys) - 1)
    is_known = keys[places] == ids
    scores = np.zeros((len(examples.sizes), len(weights.labels)), np.float32)
    np.add.at(scores, np.repeat(np.arange(len(scores)), examples.sizes)[is_known], table[places[is_known]])
    return scores


def confusions(weights: Weights, examples: Examples) -> Counter[tuple[str, str]]:
    """Count how often each (gold, predicted) pair occurs. A comparison is "right" or "wrong"."""
    questions = list(examples.questions)
    gold = (
        ["right"] * len(examples) if examples.decision.compares else [questions[n][0] for n in examples.asked]
    )
    if not len(weights.arrays["keys"]) or not len(examples):
        return Counter((label, "wrong") for label in gold)
    scores = _scores(weights, examples)
    if examples.decision.compares:
        guesses = ["right" if wins else "wrong" for wins in scores[0::2, 0] > scores[1::2, 0]]
    else:
        is_allowed = _questions(examples, weights.labels)[0][np.array(examples.asked)]
        guesses = [weights.labels[n] for n in np.where(is_allowed, scores, -np.inf).argmax(axis=1)]
    return Counter(zip(gold, guesses, strict=True))


def accuracy(weights: Weights, examples: Examples) -> float:
    right = sum(count for (gold, guess), count in confusions(weights, examples).items() if gold == guess)
    return right / max(len(examples), 1)


def select_templates(train: Examples, dev: Examples, candidates: Sequence[str]) -> list[str]:
    """Add the template that raises dev accuracy most, until none does.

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
