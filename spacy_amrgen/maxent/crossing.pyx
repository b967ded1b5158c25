# cython: boundscheck=False, wraparound=False, cdivision=True
"""The inner loops of `ranker.py`. A feature is one fact of the context with one view of a candidate."""

from cpython.bytes cimport PyBytes_AS_STRING, PyBytes_FromStringAndSize
from libc.math cimport exp, fabs, log, sqrt
from libc.stdint cimport int64_t, uint32_t
from libcpp.vector cimport vector

# A candidate with a smaller gradient is not worth an update.
cdef float NEGLIGIBLE = 0.01


def encode(facts):
    """A 32-bit code for each string, the same in every process (FNV-1a)."""
    cdef bytes codes = PyBytes_FromStringAndSize(NULL, 4 * len(facts))
    cdef uint32_t* out = <uint32_t*>PyBytes_AS_STRING(codes)
    cdef uint32_t code
    cdef Py_UCS4 character
    cdef str fact
    for fact in facts:
        code = 2166136261U
        for character in fact:
            code = (code ^ <uint32_t>character) * 16777619U
        out[0] = code
        out += 1
    return codes


def pack(groups, list candidates, int right):
    """The numbers of groups and of candidates, the right one, each group's size, and then all the codes."""
    cdef bytes header = PyBytes_FromStringAndSize(NULL, 4 * (3 + len(groups))), codes
    cdef uint32_t* out = <uint32_t*>PyBytes_AS_STRING(header)
    out[0], out[1], out[2] = len(groups), len(candidates), right
    for index, codes in enumerate(groups):
        out[3 + index] = len(codes) // 4
    for codes in candidates:
        if len(codes) != 4 * out[0]:
            raise ValueError("a candidate needs one view for each group of facts")
    return b"".join([header, *groups, *candidates])


cdef inline uint32_t slot(uint32_t fact, uint32_t view, uint32_t mask) noexcept:
    cdef uint32_t mixed = fact * 0x85EBCA6BU + view
    mixed = (mixed ^ mixed >> 15) * 0x9E3779B1U
    return (mixed ^ mixed >> 16) & mask


cdef inline const uint32_t* views_of(const uint32_t* choice) noexcept:
    cdef const uint32_t* views = choice + 3 + choice[0]
    cdef uint32_t group
    for group in range(choice[0]):
        views += choice[3 + group]
    return views


cdef void log_softmax(const float* weights, uint32_t mask, const uint32_t* choice, vector[float]& out) noexcept:
    cdef const uint32_t* view = views_of(choice)
    cdef const uint32_t* fact
    cdef uint32_t candidate, group, index
    cdef float score, best = -1e30, total = 0
    out.resize(choice[1])
    for candidate in range(choice[1]):
        fact, score = choice + 3 + choice[0], 0
        for group in range(choice[0]):
            for index in range(choice[3 + group]):
                score += weights[slot(fact[index], view[0] + group, mask)]
            fact += choice[3 + group]
            view += 1
        out[candidate], best = score, max(best, score)
    for candidate in range(choice[1]):
        total += exp(out[candidate] - best)
    for candidate in range(choice[1]):
        out[candidate] -= best + log(total)


def log_probabilities(const float[::1] weights not None, groups, list candidates):
    """The number of weights is a power of two."""
    cdef bytes choice = pack(groups, candidates, 0)
    cdef vector[float] found
    log_softmax(&weights[0], weights.shape[0] - 1, <const uint32_t*>PyBytes_AS_STRING(choice), found)
    return found


def find_starts(const uint32_t[::1] choices not None):
    """Where each of a row of packed choices starts."""
    cdef vector[int64_t] starts
    cdef int64_t at = 0
    while at < choices.shape[0]:
        starts.push_back(at)
        at = views_of(&choices[at]) - &choices[0] + choices[at] * choices[at + 1]
    return starts


def descend(
    float[::1] weights not None, float[::1] squares not None, const uint32_t[::1] choices not None,
    const int64_t[::1] starts not None, float rate,
):
    """AdaGrad on the log likelihood of the choices at `starts`."""
    cdef uint32_t mask = weights.shape[0] - 1, candidate, group, index, at
    cdef const uint32_t* choice
    cdef const uint32_t* views
    cdef const uint32_t* fact
    cdef vector[float] found
    cdef float gradient
    cdef Py_ssize_t number
    for number in range(starts.shape[0]):
        choice = &choices[starts[number]]
        views = views_of(choice)
        log_softmax(&weights[0], mask, choice, found)
        for candidate in range(choice[1]):
            gradient = (candidate == choice[2]) - exp(found[candidate])
            if fabs(gradient) < NEGLIGIBLE:
                continue
            fact = choice + 3 + choice[0]
            for group in range(choice[0]):
                for index in range(choice[3 + group]):
                    at = slot(fact[index], views[candidate * choice[0] + group] + group, mask)
                    squares[at] += gradient * gradient
                    weights[at] += rate * gradient / sqrt(squares[at])
                fact += choice[3 + group]
