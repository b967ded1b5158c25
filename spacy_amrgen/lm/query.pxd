from libcpp.vector cimport vector

cdef enum:
    MAX_MODELS = 2
    STATE_BYTES = 64
    STATE_INTS = 16
    SKIPPED = -1

cdef struct State:
    # One KenLM state for each model. All zeros is the empty context.
    int data[MAX_MODELS][STATE_INTS]

cdef struct Token:
    int ids[MAX_MODELS]
    bint starts_sentence
    bint is_word
    bint vowel
    # 1 for "a", 2 for "an".
    int article


cdef class TokenTable:
    cdef dict ids
    cdef vector[Token] tokens


cdef class LanguageModel:
    cdef list owners
    cdef list skips_punctuation
    cdef list spellings
    cdef void* models[MAX_MODELS]
    cdef float weights[MAX_MODELS]
    cdef int count
    cdef readonly int order
    cdef public size_t cache_size
    cdef TokenTable table

    cdef TokenTable current_table(self)
    cdef int token_id(self, TokenTable table, object word) except -1
    cdef float advance(self, State* state, const Token* token) noexcept
