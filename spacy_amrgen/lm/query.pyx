# cython: boundscheck=False, wraparound=False
"""Weighted scores from up to two KenLM models, with no Python call per word.

The kenlm package installs no headers. Its models do share a virtual interface, so that is declared
here and reached through the pointers in the Python object. Each load checks the object's layout
before any call, and then a score against Python's answer.
"""

import warnings
from importlib.machinery import ExtensionFileLoader

from libc.math cimport isfinite
from libc.string cimport memcpy, memset

from ..english.inflect import starts_with_vowel_sound
from ..errors import ModelError
from .library import kenlm_module, open_model, unsupported
from .portable import PortableModel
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
    static bool is_laid_out(PyObject* object, PyObject* path) {
        Wrapper* wrapper = (Wrapper*)object;
        return wrapper->path == path && wrapper->model && wrapper->vocabulary;
    }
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
    bint is_laid_out "amrgen::is_laid_out"(object wrapper, object path) noexcept
    void* model_of "amrgen::model_of"(object wrapper) noexcept
    int index_in "amrgen::index_in"(object wrapper, const char* word, size_t size) noexcept
    float score_with "amrgen::score_with"(void* model, const void* before, unsigned word, void* after) noexcept

cdef float LN_10 = 2.302585093
# What ARPA files write for the logarithm of 0. An infinite score would leave the search with no phrase.
cdef float IMPOSSIBLE = -99


cdef bint can_call_into(kenlm, model):
    if not isinstance(kenlm.__loader__, ExtensionFileLoader) or type(model).__basicsize__ != WRAPPER_SIZE:
        return False
    if kenlm.State.__basicsize__ - object.__basicsize__ > STATE_BYTES:
        return False
    if not is_laid_out(model, getattr(model, "path", None)):
        return False
    cdef State empty, after
    memset(&empty, 0, sizeof(State))
    direct = score_with(model_of(model), &empty, index_in(model, b"the", 3), &after)
    return not abs(direct - model.score("the", bos=False, eos=False)) > 1e-4


def load_kenlm(path):
    """Open a model. If this build's layout is not the expected one, it is scored through Python."""
    kenlm, model = kenlm_module(), open_model(path)
    if not hasattr(model, "BaseScore"):
        raise unsupported(kenlm)
    unknown = model.score("<unk>", bos=False, eos=False)
    if not isfinite(unknown):
        raise ModelError(f"gives <unk> the log probability {unknown}; give it a finite one, such as -7", str(path))
    if can_call_into(kenlm, model):
        return model
    warnings.warn(f"{unsupported(kenlm)}. Until then the sentences are the same, but slower.", stacklevel=1)
    return PortableModel(kenlm, model)


cdef float score_slowly(model, const int* before, int word, int* after) noexcept:
    """Score through Python. A state is then a count, followed by the numbers of the last words."""
    words = [*[before[1 + at] for at in range(before[0])], word]
    context = words[max(len(words) + 1 - model.order, 0):]
    after[0] = len(context)
    for at, number in enumerate(context):
        after[1 + at] = number
    return model.after(*words)


cdef class TokenTable:
    """Numbers the words. A table only grows, so a search's numbers hold whatever other threads do."""

    def __cinit__(self):
        self.ids = {}


cdef class LanguageModel:
    """The weighted sum of the natural-log probabilities of `models`, which come from `load_kenlm`."""

    def __init__(self, models, weights, spellings=()):
        """`spellings` say how each model writes a word. The default is that of the English models."""
        self.owners = list(models)
        self.spellings = list(spellings) or [lm_token] * len(self.owners)
        self.count = len(self.owners)
        kinds = kenlm_module().Model, PortableModel
        if self.count > MAX_MODELS or not all(type(model) in kinds for model in self.owners):
            raise ModelError(f"at most {MAX_MODELS} KenLM models can be combined")
        self.order = max([model.order for model in self.owners], default=1)
        # A model of speech has seen no punctuation, so it reads past it.
        self.skips_punctuation = ["," not in model for model in self.owners]
        self.table, self.cache_size = TokenTable(), 10_000
        for index in range(self.count):
            is_portable = type(self.owners[index]) is PortableModel
            self.models[index] = NULL if is_portable else model_of(self.owners[index])
            self.weights[index] = weights[index] * LN_10

    cdef TokenTable current_table(self):
        """A full table is left to the searches that still use it."""
        if self.table.tokens.size() > self.cache_size:
            self.table = TokenTable()
        return self.table

    cdef int token_id(self, TokenTable table, object word) except -1:
        known = table.ids.get(word)
        if known is not None:
            return known
        cdef Token token
        cdef bytes encoded
        text, tag = word[0], word[1]
        plain = lm_token(text)
        for index in range(self.count):
            # A model that knows numerals, or capitals only, is asked for the word as it is.
            spelled = self.spellings[index](text)
            spelled = spelled if spelled in self.owners[index] else text
            if self.models[index]:
                encoded = spelled.encode()
                token.ids[index] = index_in(self.owners[index], encoded, len(encoded))
            else:
                token.ids[index] = self.owners[index].number(spelled)
            if self.skips_punctuation[index] and is_punctuation(plain):
                token.ids[index] = SKIPPED
        token.starts_sentence = tag == "<s>"
        token.is_word = not is_punctuation(plain)
        token.vowel = starts_with_vowel_sound(text)
        token.article = {"a": 1, "an": 2}.get(text, 0) if tag == "DT" else 0
        table.tokens.push_back(token)
        # Another thread may have numbered the word during the Python calls above.
        return table.ids.setdefault(word, table.tokens.size() - 1)

    cdef float advance(self, State* state, const Token* token) noexcept:
        cdef int index
        cdef float score, total = 0
        cdef State after
        for index in range(self.count):
            if token.ids[index] != SKIPPED:
                if self.models[index]:
                    score = score_with(self.models[index], state.data[index], token.ids[index], after.data[index])
                else:
                    score = score_slowly(self.owners[index], state.data[index], token.ids[index], after.data[index])
                total += self.weights[index] * (score if isfinite(score) else IMPOSSIBLE)
                memcpy(state.data[index], after.data[index], STATE_BYTES)
        return 0 if token.starts_sentence else total

    def score(self, words):
        """The score of a sequence of `Word`s, from an empty context."""
        cdef State state
        memset(&state, 0, sizeof(State))
        cdef double total = 0
        cdef TokenTable table = self.current_table()
        cdef int token
        for word in words:
            token = self.token_id(table, word)
            total += self.advance(&state, &table.tokens[token])
        return total
