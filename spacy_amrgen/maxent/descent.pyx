# cython: boundscheck=False, wraparound=False, cdivision=True
"""Fit a maximum entropy model by FTRL-Proximal (McMahan et al. 2013), whose L1 penalty keeps it small.

An example's probabilities sum to one over the labels that it allows, as they do in `Scorer.rank`.
"""

from libc.math cimport expf, fabsf, sqrtf
from libc.stdint cimport int32_t, int64_t, uint8_t, uint64_t
from libcpp.vector cimport vector

import numpy as np

# A label that is this unlikely already is left alone, which saves most of the time.
cdef float LEAST_GRADIENT = 0.002


cdef struct Entry:
    uint64_t key
    int32_t count
    int32_t column


cdef inline Entry* find(vector[Entry]& table, uint64_t key) noexcept nogil:
    cdef size_t mask = table.size() - 1, position = key & mask
    while table[position].count and table[position].key != key:
        position = (position + 1) & mask
    return &table[position]


def number_features(const uint64_t[::1] ids, int least_count):
    """The ids that occur often enough, and the column of each occurrence, which is -1 for a rare id."""
    cdef vector[Entry] table, old
    cdef Entry* entry
    cdef size_t i, j, used = 0
    cdef vector[uint64_t] keys
    found = np.empty(ids.shape[0], np.int32)
    cdef int32_t[::1] columns = found
    with nogil:
        table.resize(1024, Entry(0, 0, -1))
        for i in range(<size_t>ids.shape[0]):
            entry = find(table, ids[i])
            used += entry.count == 0
            entry.key = ids[i]
            entry.count += 1
            if entry.count == least_count:
                entry.column = keys.size()
                keys.push_back(ids[i])
            if 2 * used > table.size():
                old.swap(table)
                table.assign(2 * old.size(), Entry(0, 0, -1))
                for j in range(old.size()):
                    if old[j].count:
                        find(table, old[j].key)[0] = old[j]
        for i in range(<size_t>ids.shape[0]):
            columns[i] = find(table, ids[i]).column
    return np.frombuffer((<char*>keys.data())[: 8 * keys.size()], np.uint64), found


cdef class Descent:
    """Row i has the features `columns[ends[i] : ends[i + 1]]`."""

    cdef const int32_t[::1] columns
    cdef const int64_t[::1] ends
    cdef float[:, ::1] table
    # For each weight, the sum of its gradients and the root of the sum of their squares.
    cdef float[:, :, ::1] sums
    cdef float rate, l1, l2

    def __init__(self, columns, ends, int features, int labels, float rate, float l1, float l2):
        self.columns, self.ends, self.rate, self.l1, self.l2 = columns, ends, rate, l1, l2
        self.table = np.zeros((features, labels), np.float32)
        self.sums = np.zeros((features, labels, 2), np.float32)

    @property
    def weights(self):
        return np.asarray(self.table)

    cdef inline void step(self, int64_t row, int label, float gradient) noexcept nogil:
        cdef int64_t i
        cdef int column
        cdef float* sums
        cdef float root, excess
        if fabsf(gradient) < LEAST_GRADIENT:
            return
        for i in range(self.ends[row], self.ends[row + 1]):
            column = self.columns[i]
            if column >= 0:
                sums = &self.sums[column, label, 0]
                root = sqrtf(sums[1] * sums[1] + gradient * gradient)
                sums[0] += gradient - (root - sums[1]) / self.rate * self.table[column, label]
                sums[1] = root
                excess = max(fabsf(sums[0]) - self.l1, 0) / ((1 + root) / self.rate + self.l2)
                self.table[column, label] = -excess if sums[0] > 0 else excess

    cdef inline float utility(self, int64_t row) noexcept nogil:
        cdef int64_t i
        cdef float total = 0
        for i in range(self.ends[row], self.ends[row + 1]):
            if self.columns[i] >= 0:
                total += self.table[self.columns[i], 0]
        return total

    def compare(self, const int64_t[::1] order, const float[::1] importance):
        """One pass over comparisons. Number n has its winner in row 2n, and its loser in the next."""
        cdef int64_t at, number
        cdef float gradient
        with nogil:
            for at in range(order.shape[0]):
                number = order[at]
                gradient = importance[number] / (1 + expf(self.utility(2 * number) - self.utility(2 * number + 1)))
                self.step(2 * number, 0, -gradient)
                self.step(2 * number + 1, 0, gradient)

    def classify(
        self, const int64_t[::1] order, const float[::1] importance, const int32_t[::1] gold,
        const int32_t[::1] choice, const uint8_t[:, ::1] allowed,
    ):
        """One pass over examples. Row i allows the labels for which `allowed[choice[i]]` is set."""
        cdef int64_t at, row, i
        cdef int label, labels = self.table.shape[1]
        cdef float top, total
        cdef float* weights
        cdef const uint8_t* is_allowed
        cdef vector[float] scores
        with nogil:
            for at in range(order.shape[0]):
                row = order[at]
                is_allowed = &allowed[choice[row], 0]
                scores.assign(labels, 0)
                for i in range(self.ends[row], self.ends[row + 1]):
                    if self.columns[i] >= 0:
                        weights = &self.table[self.columns[i], 0]
                        for label in range(labels):
                            scores[label] += weights[label]
                top, total = -1e30, 0
                for label in range(labels):
                    if is_allowed[label]:
                        top = max(top, scores[label])
                for label in range(labels):
                    scores[label] = expf(scores[label] - top) if is_allowed[label] else 0
                    total += scores[label]
                for label in range(labels):
                    self.step(row, label, importance[row] * (scores[label] / total - (label == gold[row])))
