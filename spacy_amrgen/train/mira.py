"""Tune any engine's weights for BLEU on whole sentences, by batch MIRA (Cherry and Foster 2012)."""

import random
from collections.abc import Mapping, Sequence
from statistics import mean
from typing import NamedTuple

import numpy as np
from sacrebleu.metrics import BLEU

from ..evaluate.metrics import comparable

_EPOCHS, _LARGEST_STEP, _DECAY = 12, 0.01, 0.999
_BLEU = BLEU(effective_order=True)


class Candidate(NamedTuple):
    text: str
    # By the name of a weight, the value that it multiplies.
    features: Mapping[str, float]
    # The part of the score that no tuned weight bears on.
    fixed: float = 0.0


class Pool:
    """Holds the candidates for one reference, which grow with each round of decoding."""

    def __init__(self, reference: str | Sequence[str], importance: float = 1.0) -> None:
        self.references = list(map(comparable, [reference] if isinstance(reference, str) else reference))
        self.importance = importance
        self.candidates: dict[str, tuple[Candidate, list[int]]] = {}

    def add(self, candidate: Candidate) -> None:
        score = _BLEU.sentence_score(comparable(candidate.text), self.references)
        self.candidates[candidate.text] = (
            candidate,
            [score.sys_len, score.ref_len, *score.counts, *score.totals],
        )


def pools_of(sets: Sequence[Sequence[str | Sequence[str]]]) -> list[list[Pool]]:
    """Make a pool for each reference, weighted so that each set counts the same in tokens."""
    sizes = [
        sum(len((one if isinstance(one, str) else one[0]).split()) for one in references)
        for references in sets
    ]
    return [
        [Pool(reference, mean(sizes) / size) for reference in references]
        for references, size in zip(sets, sizes, strict=True)
    ]


def _bleu(counts: np.ndarray) -> np.ndarray:
    """Of each row of lengths, matches and totals."""
    brevity = np.minimum(1 - counts[:, 1] / counts[:, 0], 0)
    return np.exp(brevity + np.log(counts[:, 2:6] / counts[:, 6:]).mean(axis=1))  # type: ignore[no-any-return]


def mira(
    pools: Sequence[Pool], start: Mapping[str, float], ranges: Mapping[str, tuple[float, float]]
) -> dict[str, float]:
    """Move the weights from a well scored bad sentence toward a well scored good one, and average them."""
    names = list(ranges)
    weights, (low, high) = np.array([start[name] for name in names]), np.array([*ranges.values()]).T
    lists = [
        (
            np.array(
                [[one.features.get(name, 0.0) for name in names] for one, _ in pool.candidates.values()]
            ),
            np.array([one.fixed for one, _ in pool.candidates.values()]),
            np.array([counts for _, counts in pool.candidates.values()], float),
            pool.importance,
        )
        for pool in pools
        if len(pool.candidates) > 1
    ]
    # A sentence is scored as part of a text of the recent best ones, since BLEU means little for it alone.
    background, history, chance = np.ones(10), [weights], random.Random(0)
    for _ in range(_EPOCHS):
        for features, fixed, counts, importance in chance.sample(lists, len(lists)):
            gains = _bleu(background + counts) * (background[1] + counts[0, 1])
            scores = features @ weights + fixed
            hope, fear = (scores + gains).argmax(), (scores - gains).argmax()
            change, loss = (
                features[hope] - features[fear],
                gains[hope] - gains[fear] - scores[hope] + scores[fear],
            )
            if loss > 0 and change.any():
                weights = np.clip(
                    weights + min(_LARGEST_STEP * importance, loss / (change @ change)) * change, low, high
                )
            background = _DECAY * background + counts[scores.argmax()]
            history.append(weights)
    return dict(zip(names, np.mean(history, axis=0).tolist(), strict=True))
