"""Fit a maximum entropy model with scikit-learn's batch solver, as the thesis does: the [train] extra."""

import numpy as np

from ..errors import ModelError

_MOST_ITERATIONS = 300


def fit_batch(
    columns: np.ndarray, ends: np.ndarray, shape: tuple[int, int], right: np.ndarray | None,
    importance: np.ndarray, strength: float,
) -> np.ndarray:  # fmt: skip
    """Give a weight for each feature and label. With no `right` labels, rows pair up as winner and loser.

    scikit-learn can't be told which labels a question allows, so every label competes in every example.
    """
    try:
        from scipy.sparse import csr_matrix, vstack
        from sklearn.linear_model import LogisticRegression
    except ImportError:
        raise ModelError("this solver needs scikit-learn; install spacy-amrgen's [train] extra") from None
    table = np.zeros(shape, np.float32)
    if not shape[0]:
        return table
    is_kept = columns >= 0
    starts = np.concatenate([[0], np.cumsum(is_kept)])[ends]
    rows = csr_matrix((np.ones(starts[-1], np.float32), columns[is_kept], starts), (len(ends) - 1, shape[0]))
    if right is None:
        rows = vstack([rows[0::2] - rows[1::2], rows[1::2] - rows[0::2]])
        right, importance = np.repeat([1, 0], len(importance)), np.tile(importance / 2, 2)
    # With two labels it fits only their difference, on which the same penalty weighs twice as much.
    solver = LogisticRegression(
        C=strength * (1 + (shape[1] == 2)), fit_intercept=False, max_iter=_MOST_ITERATIONS
    )
    weights = solver.fit(rows, right, importance).coef_.T
    return np.hstack([-weights / 2, weights / 2]) if shape[1] == 2 else weights  # type: ignore[no-any-return]
