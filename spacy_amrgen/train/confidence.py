"""Fit a model's confidence to blind readings of its sentences. docs/confidence.md gives their format."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from tqdm import tqdm

from ..amr.containers.lines import read_lines
from ..engines.protocol import Steering
from ..errors import AmrGenError, ModelError
from ..generate.generator import Generator, Job
from ..generate.revising import Edit
from ..meaning.confidence import BIAS, Signs

LABELS = ("right", "clumsy", "wrong")
FEWEST = 100
_FOLDS = 10


class Reading(NamedTuple):
    job: Job
    # The label of each sentence that has been read for the job.
    labels: dict[str, str]


class Fit(NamedTuple):
    # Empty if too few of the model's sentences have been read.
    weights: Signs
    read: int
    # By cross-validation.
    auc: float = 0.0


def read_readings(path: Path) -> Iterator[Reading]:
    for number, line in enumerate(read_lines(path), 1):
        try:
            if line.strip():
                yield _reading(json.loads(line))
        except (ValueError, KeyError, TypeError, AttributeError):
            message = f'is no reading; give JSON with "graph", and "labels" that are {", ".join(LABELS)}'
            raise AmrGenError(message, str(path), number) from None


def _reading(row: Any) -> Reading:
    if not set(row["labels"].values()) <= set(LABELS):
        raise ValueError(row["labels"])
    return Reading(
        Edit(row["sentence"], row["before"], row["graph"]) if "before" in row else row["graph"], row["labels"]
    )


def fit_confidence(generator: Generator, readings: Sequence[Reading]) -> Fit:
    """Fit to the readings of the sentences that the generator writes now."""
    rows, answers = [], []
    for job, labels in tqdm(readings, "Readings", disable=None):
        try:
            (sentence,) = generator.realise(job, 1, Steering())
        except ModelError:
            raise
        except AmrGenError:
            continue
        if sentence.text in labels:
            rows.append(sentence.signs)
            answers.append(labels[sentence.text] == LABELS[0])
    # The sentences that a changed model keeps are its easy ones, so a small share would flatter it.
    if len(rows) < max(FEWEST, len(readings) / 2) or min(sum(answers), len(rows) - sum(answers)) < _FOLDS:
        return Fit({}, len(rows))
    return _regression(rows, answers)


def _regression(rows: list[Signs], answers: list[bool]) -> Fit:
    """The penalty is chosen by cross-validated log loss, which calibrates the chances."""
    from sklearn.linear_model import LogisticRegression
    from sklearn.metrics import log_loss, roc_auc_score
    from sklearn.model_selection import StratifiedKFold, cross_val_predict

    names = sorted({name for row in rows for name in row})
    values = np.array([[row.get(name, 0.0) for name in names] for row in rows])
    mean, spread = values.mean(axis=0), values.std(axis=0) + 1e-9
    values, folds = (values - mean) / spread, StratifiedKFold(_FOLDS, shuffle=True, random_state=0)
    unseen = {
        strength: cross_val_predict(
            LogisticRegression(C=strength), values, answers, cv=folds, method="predict_proba"
        )[:, 1]
        for strength in (0.003, 0.01, 0.03, 0.1, 0.3, 1.0)
    }
    best = min(unseen, key=lambda strength: log_loss(answers, unseen[strength]))
    model = LogisticRegression(C=best).fit(values, answers)
    slopes = model.coef_[0] / spread
    weights = {
        name: round(float(slope), 5)
        for name, slope, varies in zip(names, slopes, spread > 1e-6, strict=True)
        if varies
    }
    weights[BIAS] = round(
        float(
            model.intercept_[0] - sum(weights.get(name, 0) * m for name, m in zip(names, mean, strict=True))
        ),
        5,
    )
    return Fit(weights, len(rows), float(roc_auc_score(answers, unseen[best])))
