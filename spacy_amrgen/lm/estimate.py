"""Estimate a model with interpolated modified Kneser-Ney smoothing (Chen and Goodman 1998)."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .arpa import Level

_SPECIAL = ["<unk>", "<s>", "</s>"]
_START = 1


@dataclass
class _Counts:
    ngrams: np.ndarray
    occurrences: np.ndarray
    # The ids, one order down, of each n-gram less its last word and less its first.
    contexts: np.ndarray
    suffixes: np.ndarray
    protected: np.ndarray


def estimate(
    sentences: Sequence[Sequence[str]], order: int, least_word_count: int = 1, protected: int | None = None
) -> tuple[list[str], list[Level]]:
    """Estimate a model from sentences. Words rarer than `least_word_count` become <unk>.

    With `protected`, an n-gram of three or more words that occurs once is dropped, unless it is in one
    of the first `protected` sentences.
    """
    frequency = Counter(word for sentence in sentences for word in sentence)
    words = _SPECIAL + sorted(
        w for w, count in frequency.items() if count >= least_word_count and w not in _SPECIAL
    )
    ids = {word: index for index, word in enumerate(words)}
    stream = np.array([ids.get(w, 0) for sentence in sentences for w in ("<s>", *sentence, "</s>")], np.int64)
    boundary = sum(len(sentence) + 2 for sentence in sentences[:protected])
    counts = _count(stream, len(words), order, boundary)
    levels: list[Level] = []
    lower, lower_kept = np.full(1, 1 / (len(words) - 1)), np.ones(1, bool)
    for length, level in enumerate(counts, 1):
        adjusted = level.occurrences
        if length < order:
            continuations = np.bincount(counts[length].suffixes, minlength=len(adjusted))
            adjusted = np.where(level.ngrams[:, 0] == _START, adjusted, continuations)
        if length == 1:
            adjusted = np.where(level.ngrams[:, 0] == _START, 0, adjusted)
        kept = (level.occurrences > 1) | level.protected | (length < 3)
        totals = np.bincount(level.contexts, adjusted, len(lower))[level.contexts]
        own = kept * (adjusted - _discounts(adjusted)[np.minimum(adjusted, 3)]) / np.maximum(totals, 1)
        left_over = 1 - np.bincount(level.contexts, own, len(lower))
        if levels:
            levels[-1].backoffs = np.log10(left_over[lower_kept])
        lower, lower_kept = own + left_over[level.contexts] * lower[level.suffixes], kept
        levels.append(Level(level.ngrams[kept], np.log10(lower[kept])))
    levels[0].probabilities[_START] = -99
    return words, levels


def _count(stream: np.ndarray, vocabulary: int, order: int, boundary: int) -> list[_Counts]:
    nothing = np.zeros(vocabulary, np.int64)
    occurrences = np.bincount(stream, minlength=vocabulary)
    counts = [_Counts(np.arange(vocabulary)[:, None], occurrences, nothing, nothing, nothing > 0)]
    ending_here = stream
    for _ in range(1, order):
        positions = 1 + np.flatnonzero((ending_here[:-1] >= 0) & (stream[1:] != _START))
        keys = ending_here[positions - 1] * vocabulary + stream[positions]
        unique, first, inverse, occurrences = np.unique(keys, True, True, True)
        contexts = unique // vocabulary
        ngrams = np.column_stack([counts[-1].ngrams[contexts], unique % vocabulary])
        at = positions[first]
        counts.append(_Counts(ngrams, occurrences, contexts, ending_here[at], at < boundary))
        ending_here = np.full(len(stream), -1)
        ending_here[positions] = inverse
    return counts


def _discounts(counts: np.ndarray) -> np.ndarray:
    """What is taken from a count of 0, 1, 2, and 3 or more."""
    seen = np.bincount(np.minimum(counts, 5), minlength=5).astype(float)
    if seen[1:5].all():
        ratio = seen[1] / (seen[1] + 2 * seen[2])
        discounts = np.array([0] + [k - (k + 1) * ratio * seen[k + 1] / seen[k] for k in (1, 2, 3)])
        if (discounts[1:] > 0).all():
            return discounts
    return np.array([0, 0.5, 1, 1.5])  # Too little text to estimate them from.
