# cython: boundscheck=False, wraparound=False
"""The beam search of Algorithm 3 (thesis, 4.2.2), over choices that are laid out beforehand.

An item is one way to use a node, say as a noun. It has plans; a plan is a row of slots, left to right;
a slot is a list of options; and an option is some words, or another item with words around it.

    "the boy"  =  [the | a | an] [boy]

A phrase remembers its first words and its last language-model state, so joining two phrases rescores
only the words at the seam.
"""

from libc.stdint cimport uint64_t
from libc.string cimport memset
from libcpp.vector cimport vector

from ..lm.query cimport LanguageModel, State, TokenTable

cdef enum:
    MAX_CONTEXT = 5

cdef uint64_t BASE = 0x100000001B3ULL
cdef double WRONG_ARTICLE = 20
# A seam rarely adds more than this, so a candidate this far behind is not worth scoring.
cdef double SEAM_GAIN = 2.5

cdef struct Phrase:
    double score
    float opening_score
    int length
    int opening[MAX_CONTEXT]
    int last
    uint64_t text, power, ending
    int previous, option, child, plan
    State state


cdef class Item:
    cdef public list plans
    cdef int start, end


cdef class Option:
    cdef readonly double score
    cdef readonly tuple before, after
    cdef readonly Item item
    cdef readonly object payload

    def __cinit__(self, double score, tuple before not None, Item item, tuple after not None, payload):
        self.score, self.before, self.item, self.after, self.payload = score, before, item, after, payload


cdef class Plan:
    cdef readonly double score
    cdef readonly list slots
    cdef readonly object payload

    def __cinit__(self, double score, list slots not None, payload):
        self.score, self.slots, self.payload = score, slots, payload


cdef class Forest:
    cdef LanguageModel lm
    cdef TokenTable table
    cdef vector[Phrase] phrases, candidates
    cdef vector[int] before, after
    cdef int beam, context
    cdef double margin, word_bonus
    cdef bint recombine

    def __init__(self, LanguageModel lm not None, int beam, double margin, double word_bonus, bint recombine):
        """With `recombine`, of two phrases that start and end alike only the better is kept."""
        self.lm, self.beam, self.margin, self.word_bonus, self.recombine = lm, max(beam, 1), margin, word_bonus, recombine
        self.context = max(1, min(lm.order - 1, MAX_CONTEXT))
        self.table = lm.current_table()
        cdef Phrase empty
        memset(&empty, 0, sizeof(Phrase))
        empty.power, empty.last, empty.previous = 1, -1, -1
        self.phrases.reserve(256)
        self.phrases.push_back(empty)

    cdef inline void read_word(self, Phrase* phrase, int token) noexcept:
        cdef float score = self.lm.advance(&phrase.state, &self.table.tokens[token])
        phrase.score += score
        if phrase.length < self.context:
            phrase.opening[phrase.length] = token
            phrase.opening_score += score
        phrase.length += 1
        phrase.ending = phrase.ending << 21 | token

    cdef inline void check_article(self, Phrase* phrase, int token) noexcept:
        cdef int article = self.table.tokens[phrase.last].article if phrase.last >= 0 else 0
        if article and (article == 2) != self.table.tokens[token].vowel:
            phrase.score -= WRONG_ARTICLE

    cdef void add_words(self, Phrase* phrase, vector[int]& tokens) noexcept:
        cdef int token
        for token in tokens:
            self.check_article(phrase, token)
            self.read_word(phrase, token)
            phrase.score += self.word_bonus * self.table.tokens[token].is_word
            phrase.text = phrase.text * BASE + token + 1
            phrase.power *= BASE
            phrase.last = token

    cdef void add_phrase(self, Phrase* phrase, Phrase* other) noexcept:
        cdef int i
        phrase.score += other.score - other.opening_score
        if not other.length:
            return
        self.check_article(phrase, other.opening[0])
        for i in range(min(other.length, self.context)):
            self.read_word(phrase, other.opening[i])
        if other.length > self.context:
            phrase.state = other.state
            phrase.length += other.length - self.context
            phrase.ending = other.ending
        phrase.text = phrase.text * other.power + other.text
        phrase.power *= other.power
        phrase.last = other.last

    cdef bint same(self, Phrase* first, Phrase* second) noexcept:
        cdef int i
        if first.text == second.text:
            return True
        if not self.recombine or first.length <= self.context or second.length <= self.context:
            return False
        for i in range(self.context):
            if first.opening[i] != second.opening[i]:
                return False
        return first.ending << 1 == second.ending << 1

    cdef inline double bar(self, vector[Phrase]& kept) noexcept:
        """The score that a phrase must beat to enter the beam."""
        if kept.empty():
            return -1e300
        if <int>kept.size() < self.beam:
            return kept[0].score - self.margin
        return max(kept.back().score, kept[0].score - self.margin)

    cdef void offer(self, vector[Phrase]& kept, Phrase* phrase) noexcept:
        cdef size_t i
        if phrase.score <= self.bar(kept):
            return
        for i in range(kept.size()):
            if self.same(&kept[i], phrase):
                if kept[i].score >= phrase.score:
                    return
                kept.erase(kept.begin() + i)
                break
        i = 0
        while i < kept.size() and kept[i].score >= phrase.score:
            i += 1
        kept.insert(kept.begin() + i, phrase[0])
        while <int>kept.size() > self.beam or kept.back().score < kept[0].score - self.margin:
            kept.pop_back()

    cdef int load(self, vector[int]& tokens, tuple words) except -1:
        tokens.clear()
        for word in words:
            tokens.push_back(self.lm.token_id(self.table, word))
        return 0

    cdef int fill_slot(self, int start, int end, list options) except -1:
        cdef int number, previous, child
        cdef double score
        cdef Phrase opened, phrase
        cdef Item item
        cdef Option option
        self.candidates.clear()
        for number in range(len(options)):
            option = options[number]
            score, item = option.score, option.item
            self.load(self.before, option.before)
            self.load(self.after, option.after)
            for previous in range(start, end):
                opened = self.phrases[previous]
                opened.score += score
                opened.previous, opened.option, opened.child = previous, number, -1
                self.add_words(&opened, self.before)
                if item is None:
                    self.add_words(&opened, self.after)
                    self.offer(self.candidates, &opened)
                    continue
                for child in range(item.start, item.end):
                    if opened.score + self.phrases[child].score + SEAM_GAIN < self.bar(self.candidates):
                        break
                    phrase = opened
                    phrase.child = child
                    self.add_phrase(&phrase, &self.phrases[child])
                    self.add_words(&phrase, self.after)
                    self.offer(self.candidates, &phrase)
        return 0

    def solve(self, Item item not None):
        """Find the best phrases of an item. The items that it uses must be solved already."""
        cdef vector[Phrase] best
        cdef Phrase phrase
        cdef int number, start, end, index
        cdef Plan plan
        for number in range(len(item.plans)):
            plan = item.plans[number]
            start, end = 0, 1
            for options in plan.slots:
                self.fill_slot(start, end, options)
                start = self.phrases.size()
                self.phrases.insert(self.phrases.end(), self.candidates.begin(), self.candidates.end())
                end = self.phrases.size()
            for index in range(start, end):
                phrase = self.phrases[index]
                phrase.score += plan.score
                phrase.plan = number
                self.offer(best, &phrase)
        item.start = self.phrases.size()
        self.phrases.insert(self.phrases.end(), best.begin(), best.end())
        item.end = self.phrases.size()

    def best(self, Item item not None):
        """The (phrase, score) pairs of a solved item, best first."""
        return [(index, self.phrases[index].score) for index in range(item.start, item.end)]

    def read(self, Item item not None, int phrase):
        """The plan that made a phrase, and each slot's (option, phrase of the option's item)."""
        if not item.start <= phrase < item.end:
            raise IndexError("the phrase is not one of this item's")
        cdef Plan plan = item.plans[self.phrases[phrase].plan]
        cdef list slots = plan.slots, chosen = []
        cdef int slot
        for slot in range(len(slots) - 1, -1, -1):
            chosen.append((slots[slot][self.phrases[phrase].option], self.phrases[phrase].child))
            phrase = self.phrases[phrase].previous
        chosen.reverse()
        return plan, chosen
