# cython: boundscheck=False, wraparound=False
"""Weighted scores from up to two KenLM models, with no Python call per word.

The kenlm package installs no headers. Its models do share a virtual interface, so that is declared
here and reached through the pointers in the Python object. Each load checks it against Python's answer.
"""

from libc.string cimport memcpy, memset

import kenlm

from ..english.inflect import starts_with_vowel_sound
from ..errors import ModelError
from .tokens import is_punctuation, lm_token

cdef extern from *:
    """
    #include <string>
    namespace amrgen {
    struct Text { const char* data; size_t size; };
    struct Vocabulary {
        virtual ~Vocabulary();
        virtual unsigned index(const Text&) const = 0;
        virtual unsigned index(const std::string&) const = 0;
        virtual unsigned index(const char*) const = 0;
    };
    struct Model {
        virtual ~Model();
        virtual float score(const void* before, unsigned word, void* after) const = 0;
    };
    struct Wrapper { PyObject_HEAD Model* model; PyObject* path; Vocabulary* vocabulary; };
    static void* model_of(PyObject* wrapper) { return ((Wrapper*)wrapper)->model; }
    static int index_in(PyObject* wrapper, const char* word, size_t size) {
        Text text = {word, size};
        return ((Wrapper*)wrapper)->vocabulary->index(text);
    }
    static float score_with(void* model, const void* before, unsigned word, void* after) {
        return ((Model*)model)->score(before, word, after);
    }
    }
    """
    size_t WRAPPER_SIZE "sizeof(amrgen::Wrapper)"
    void* model_of "amrgen::model_of"(object wrapper) noexcept
    int index_in "amrgen::index_in"(object wrapper, const char* word, size_t size) noexcept
    float score_with "amrgen::score_with"(void* model, const void* before, unsigned word, void* after) noexcept

cdef float LN_10 = 2.302585093
UNSUPPORTED = "this build of kenlm is not supported; install the version that spacy-amrgen requires"


def quiet_config():
    config = kenlm.Config()
    config.show_progress = False
    config.arpa_complain = kenlm.ARPALoadComplain.NONE
    return config


def load_kenlm(path):
    if kenlm.Model.__basicsize__ != WRAPPER_SIZE or kenlm.State.__basicsize__ - object.__basicsize__ > STATE_BYTES:
        raise ModelError(UNSUPPORTED)
    try:
        model = kenlm.Model(str(path), quiet_config())
    except (OSError, UnicodeError):
        raise ModelError("is not a readable ARPA or KenLM file; check the path, or make it again", str(path)) from None
    cdef State empty, after
    memset(&empty, 0, sizeof(State))
    direct = score_with(model_of(model), &empty, index_in(model, b"the", 3), &after)
    if abs(direct - model.score("the", bos=False, eos=False)) > 1e-4:
        raise ModelError(UNSUPPORTED)
    return model


cdef class LanguageModel:
    """The weighted sum of the natural-log probabilities of `models`, which come from `load_kenlm`."""

    def __init__(self, models, weights):
        self.owners = list(models)
        self.count = len(self.owners)
        if self.count > MAX_MODELS or not all(type(model) is kenlm.Model for model in self.owners):
            raise ModelError(f"at most {MAX_MODELS} KenLM models can be combined")
        self.order = max([model.order for model in self.owners], default=1)
        # A model of speech has seen no punctuation, so it reads past it.
        self.skips_punctuation = ["," not in model for model in self.owners]
        self.token_ids = {}
        for index in range(self.count):
            self.models[index] = model_of(self.owners[index])
            self.weights[index] = weights[index] * LN_10

    cdef int token_id(self, object word) except -1:
        known = self.token_ids.get(word)
        if known is not None:
            return known
        cdef Token token
        cdef bytes encoded
        text, tag = word[0], word[1]
        plain = lm_token(text)
        for index in range(self.count):
            # A model that knows numerals, or capitals only, is asked for the word as it is.
            encoded = (plain if plain in self.owners[index] else text).encode()
            token.ids[index] = index_in(self.owners[index], encoded, len(encoded))
            if self.skips_punctuation[index] and is_punctuation(plain):
                token.ids[index] = SKIPPED
        token.starts_sentence = tag == "<s>"
        token.is_word = not is_punctuation(plain)
        token.vowel = starts_with_vowel_sound(text)
        token.article = {"a": 1, "an": 2}.get(text, 0) if tag == "DT" else 0
        self.token_ids[word] = self.tokens.size()
        self.tokens.push_back(token)
        return self.tokens.size() - 1

    cdef float advance(self, State* state, int token) noexcept:
        cdef int index
        cdef float total = 0
        cdef State after
        cdef Token* entry = &self.tokens[token]
        for index in range(self.count):
            if entry.ids[index] != SKIPPED:
                total += self.weights[index] * score_with(self.models[index], state.data[index], entry.ids[index], after.data[index])
                memcpy(state.data[index], after.data[index], STATE_BYTES)
        return 0 if entry.starts_sentence else total

    cdef void forget_if_large(self) noexcept:
        if self.tokens.size() > 10_000:
            self.tokens.clear()
            self.token_ids = {}

    def score(self, words):
        """The score of a sequence of `Word`s, from an empty context."""
        cdef State state
        memset(&state, 0, sizeof(State))
        cdef double total = 0
        for word in words:
            total += self.advance(&state, self.token_id(word))
        return total
