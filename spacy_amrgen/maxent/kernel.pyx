# cython: boundscheck=False, wraparound=False, cdivision=True
"""Features as 64-bit ids, and linear scoring over them.

A template such as "role parent.concept" names atoms of a node, of its parent, or of the situation.
Its feature id is a hash of the template and of those atoms' values, so no string is ever built.

Threads share the scratch arrays `ids`, `owners` and `totals`. The GIL guards them, so no Python code may run
between writing and reading one.
"""

from libc.math cimport exp, log
from libc.stdint cimport uint8_t, uint32_t, uint64_t
from libc.string cimport memcpy
from libcpp.vector cimport vector

import numpy as np

cdef extern from "Python.h":
    const char* PyUnicode_AsUTF8AndSize(object text, Py_ssize_t* size) except NULL

cdef enum:
    MAX_LABELS = 256


cdef inline uint64_t mix(uint64_t seed, uint64_t value) noexcept nogil:
    seed = (seed ^ value) * 0x9E3779B97F4A7C15ULL
    return seed ^ (seed >> 29)


cdef uint64_t hash_text(object text) except? 0:
    cdef Py_ssize_t size, i
    cdef const char* data = PyUnicode_AsUTF8AndSize(text, &size)
    cdef uint64_t value = 0xCBF29CE484222325ULL
    for i in range(size):
        value = (value ^ <uint8_t>data[i]) * 0x100000001B3ULL
    return value


cdef class Atoms:
    """The hashed facts about a node. A fact is a string, or a list of strings that each count alone."""

    cdef vector[uint64_t] values
    cdef vector[int] starts

    def __init__(self, tuple facts):
        self.fill(facts)

    cdef int fill(self, tuple facts) except -1:
        self.values.clear()
        self.starts.clear()
        self.values.reserve(len(facts) + 16)
        self.starts.reserve(len(facts) + 1)
        for fact in facts:
            self.starts.push_back(self.values.size())
            if isinstance(fact, str):
                self.values.push_back(hash_text(fact))
            else:
                for item in fact:
                    self.values.push_back(hash_text(item))
        self.starts.push_back(self.values.size())
        return 0


cdef struct Part:
    int source
    int index


cdef class Templates:
    """`parts` gives each template's (source, index) pairs: source 0 is the node, 1 its parent, 2 the situation."""

    cdef vector[uint64_t] seeds
    cdef vector[vector[Part]] parts
    cdef vector[uint64_t] ids
    cdef vector[uint8_t] owners
    cdef int needed[3]
    cdef Atoms spare

    def __init__(self, names, parts):
        cdef vector[Part] row
        for name, template in zip(names, parts):
            self.seeds.push_back(hash_text(name))
            row.clear()
            for source, index in template:
                row.push_back(Part(source, index))
                self.needed[source] = max(self.needed[source], index + 2)
            self.parts.push_back(row)

    cdef int expand(self, Atoms node, Atoms parent, tuple situation) except -1:
        cdef size_t t, first, last, i
        cdef int j, start, end
        cdef Part part
        cdef vector[uint64_t]* values[3]
        cdef vector[int]* starts[3]
        # Reading a fact can run Python code, and so another thread, which must not get the same Atoms.
        cdef Atoms facts = self.spare if self.spare is not None else Atoms(())
        self.spare = None
        facts.fill(situation)
        self.spare = facts
        values[0], values[1], values[2] = &node.values, &parent.values, &facts.values
        starts[0], starts[1], starts[2] = &node.starts, &parent.starts, &facts.starts
        for j in range(3):
            if <int>starts[j].size() < self.needed[j]:
                raise IndexError("a template names a fact that was not given")
        self.ids.clear()
        self.owners.clear()
        for t in range(self.seeds.size()):
            first = self.ids.size()
            self.ids.push_back(self.seeds[t])
            for part in self.parts[t]:
                start, end = starts[part.source][0][part.index], starts[part.source][0][part.index + 1]
                if start == end:
                    self.ids.resize(first)
                    break
                last = self.ids.size()
                for i in range(first, last):
                    for j in range(start + 1, end):
                        self.ids.push_back(mix(self.ids[i], values[part.source][0][j]))
                    self.ids[i] = mix(self.ids[i], values[part.source][0][start])
            self.owners.resize(self.ids.size(), t)
        return 0

    def features(self, Atoms node not None, Atoms parent not None, tuple situation not None):
        """The feature ids as uint64 bytes, and the template of each as uint8 bytes."""
        self.expand(node, parent, situation)
        cdef size_t count = self.ids.size()
        return (<char*>self.ids.data())[: 8 * count], (<char*>self.owners.data())[:count]


cdef struct Slot:
    uint64_t key
    uint32_t start
    uint32_t end


cdef class Scorer:
    """Sparse weights: feature `keys[i]` adds `weights[j]` to label `columns[j]`, for `sizes[i]` values of j."""

    cdef Templates templates
    cdef vector[Slot] table
    cdef uint64_t mask
    cdef const uint8_t[::1] columns
    cdef const float[::1] weights
    cdef dict label_ids
    cdef dict allowed_ids
    cdef int label_count
    cdef float totals[MAX_LABELS]

    def __init__(self, Templates templates not None, labels, const uint64_t[::1] keys, const uint8_t[::1] sizes, columns, weights):
        cdef size_t i, position, capacity = 16
        cdef uint32_t offset = 0
        self.templates, self.columns, self.weights = templates, columns, weights
        self.label_ids = {label: index for index, label in enumerate(labels)}
        self.label_count = len(labels)
        self.allowed_ids = {}
        if not (keys.shape[0] == sizes.shape[0] and len(columns) == len(weights) == np.sum(sizes, dtype=np.int64)):
            raise ValueError("the arrays of a model differ in length")
        if self.label_count > MAX_LABELS or (len(columns) and np.max(columns) >= self.label_count):
            raise ValueError("a weight belongs to no label")
        while capacity < 2 * <size_t>keys.shape[0]:
            capacity *= 2
        self.mask = capacity - 1
        self.table.resize(capacity, Slot(0, 0, 0))
        for i in range(<size_t>keys.shape[0]):
            position = keys[i] & self.mask
            while self.table[position].end:
                position = (position + 1) & self.mask
            self.table[position] = Slot(keys[i], offset, offset + sizes[i])
            offset += sizes[i]

    cdef int add_up(self, Atoms node, Atoms parent, tuple situation) except -1:
        cdef uint64_t key
        cdef size_t position
        cdef uint32_t j
        cdef int label
        self.templates.expand(node, parent, situation)
        for label in range(max(self.label_count, 1)):
            self.totals[label] = 0
        for key in self.templates.ids:
            position = key & self.mask
            while self.table[position].end and self.table[position].key != key:
                position = (position + 1) & self.mask
            for j in range(self.table[position].start, self.table[position].end):
                self.totals[self.columns[j]] += self.weights[j]
        return 0

    def utility(self, Atoms node not None, Atoms parent not None, tuple situation not None):
        """The score of one candidate, for a model that compares candidates."""
        self.add_up(node, parent, situation)
        return self.totals[0]

    def rank(self, Atoms node not None, Atoms parent not None, tuple situation not None, tuple allowed not None, int limit=1, double margin=1e9):
        """The best allowed labels with their log probabilities, which sum to one over `allowed`.

        Labels that training never saw come last, in the order given.
        """
        cdef int count = len(allowed), i, best
        cdef double scores[MAX_LABELS]
        cdef double top = -1e30, floor = 1e30, total = 0
        if count == 1:
            return [(allowed[0], 0.0)]
        if not 0 < count <= MAX_LABELS:
            raise ValueError("there must be 1 to 256 labels to choose from")
        cdef bytes packed = self.allowed_ids.get(allowed)
        if packed is None:
            packed = np.array([self.label_ids.get(label, -1) for label in allowed], dtype=np.intc).tobytes()
            if len(self.allowed_ids) < 10_000:
                self.allowed_ids[allowed] = packed
        cdef int ids[MAX_LABELS]
        memcpy(ids, <char*>packed, count * sizeof(int))
        self.add_up(node, parent, situation)
        for i in range(count):
            if ids[i] >= 0:
                scores[i] = self.totals[ids[i]]
                floor = min(floor, scores[i])
        if floor == 1e30:
            floor = 0
        for i in range(count):
            if ids[i] < 0:
                floor -= 2
                scores[i] = floor
            top = max(top, scores[i])
        for i in range(count):
            if scores[i] > top - 12:
                total += exp(scores[i] - top)
        total = top + log(total)
        ranked = []
        while len(ranked) < min(limit, count):
            best = 0
            for i in range(1, count):
                if scores[i] > scores[best]:
                    best = i
            if scores[best] < top - margin:
                break
            ranked.append((allowed[best], scores[best] - total))
            scores[best] = -1e30
        return ranked
