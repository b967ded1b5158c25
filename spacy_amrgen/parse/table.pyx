# cython: boundscheck=False, wraparound=False
"""Score every label of many edges at once. Feature `id` keeps the weight of label `n` at `id + n`."""

from libc.stdint cimport int32_t

import numpy as np


def label_scores(const float[::1] weights, const int32_t[:, ::1] ids, int labels):
    cdef Py_ssize_t edge, feature, label
    cdef const float* row
    cdef float* total
    result = np.zeros((ids.shape[0], labels), np.float32)
    if not ids.size or labels < 1:
        return result
    if np.min(ids) < 0 or np.max(ids) + labels > weights.shape[0]:
        raise IndexError("a feature lies outside the table")
    cdef float[:, ::1] totals = result
    with nogil:
        for edge in range(ids.shape[0]):
            total = &totals[edge, 0]
            for feature in range(ids.shape[1]):
                row = &weights[ids[edge, feature]]
                for label in range(labels):
                    total[label] += row[label]
    return result
