"""Align the words of sentences and their translations: IBM model 1, then an HMM (Vogel et al. 1996).

The two directions are trained to agree (Liang et al. 2006). Pairs of the same two lengths go through NumPy
together.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from operator import attrgetter
from typing import NamedTuple

import numpy as np

# Trained longer, or with sharper jumps, the HMM keeps to the diagonal, and takes "don't think" for "glaube
# nicht, dass" word by word.
_PLAIN_ROUNDS, _ROUNDS = 5, 7
_UNALIGNED, _ANYWHERE = 0.12, 0.5
_LONGEST_JUMP = 7
# A rarer word is known by its first letters, which its other forms share.
_COMMON, _STEM = 6, 6
# The share of a link that counts without the other direction's consent, so that "press conference" can be
# one word.
_OWN_SHARE = 0.1
_WEAKEST = 0.08
_SMOOTHING = 0.02


class WordLink(NamedTuple):
    english: int
    foreign: int
    # The probability that the foreign word comes from the English one, and the reverse.
    forward: float
    backward: float

    @property
    def strength(self) -> float:
        return (self.forward + self.backward) / 2


class _Batch(NamedTuple):
    numbers: list[int]
    # Word ids by pair and position; and the ids of pairs of words, by pair, English and foreign position.
    english: np.ndarray
    foreign: np.ndarray
    cells: np.ndarray


class _Direction:
    """Models a model of one side's words, given the other's. Arrays are by pair, given word and explained
    word."""

    def __init__(self, given: np.ndarray, vocabulary: int, prior: np.ndarray) -> None:
        self.given, self.prior = given, prior
        self.table = (1 + 5 * prior).astype(np.float32)
        self.unaligned = np.ones(vocabulary, np.float32)
        self.jumps = np.exp(-0.5 * np.abs(np.arange(-_LONGEST_JUMP, _LONGEST_JUMP + 1) - 1))
        self._jump_counts = np.zeros_like(self.jumps)

    def plain_posteriors(self, cells: np.ndarray, words: np.ndarray) -> np.ndarray:
        emitted: np.ndarray = self.table[cells]
        emitted /= emitted.sum(axis=1, keepdims=True) + self.unaligned[words][:, None]
        return emitted

    def posteriors(self, cells: np.ndarray, words: np.ndarray) -> np.ndarray:
        """Give the links' posteriors. A state is the last given word that was used, and 0 is before the
        first."""
        pairs, given, explained = cells.shape
        distances = np.arange(1, given + 1) - np.arange(given + 1)[:, None]
        jump = np.clip(distances, -_LONGEST_JUMP, _LONGEST_JUMP) + _LONGEST_JUMP
        moves = self.jumps[jump] / self.jumps[jump].sum(axis=1, keepdims=True)
        moves = ((1 - _ANYWHERE) * moves + _ANYWHERE / given) * (1 - _UNALIGNED)
        emitted, stays = self.table[cells], self.unaligned[words] * _UNALIGNED
        states, scales = [np.tile(np.eye(1, given + 1), (pairs, 1))], []
        for at in range(explained):
            state = states[-1] * stays[:, at, None]
            state[:, 1:] += states[-1] @ moves * emitted[:, :, at]
            scales.append(state.sum(axis=1, keepdims=True))
            states.append(state / scales[-1])
        rest, found, moved = np.ones((pairs, given + 1)), np.empty(cells.shape, np.float32), 0 * moves
        for at in reversed(range(explained)):
            arrived = rest[:, 1:] * emitted[:, :, at] / scales[at]
            found[:, :, at] = states[at] @ moves * arrived
            moved += states[at].T @ arrived
            rest = arrived @ moves.T + rest * stays[:, at, None] / scales[at]
        self._jump_counts += np.bincount(jump.ravel(), (moved * moves).ravel(), len(self.jumps))
        return found

    def update(self, cells: np.ndarray, shares: np.ndarray, words: np.ndarray, left_over: np.ndarray) -> None:
        counts = np.bincount(cells, shares, len(self.table)) + self.prior
        totals = np.bincount(self.given, counts)[self.given]
        self.table = ((counts + 1e-7) / (totals + 1)).astype(np.float32)
        unaligned = np.bincount(words, left_over.clip(0), len(self.unaligned)) + _SMOOTHING
        self.unaligned = (unaligned / unaligned.sum()).astype(np.float32)
        if self._jump_counts.any():
            self.jumps, self._jump_counts = self._jump_counts + 1, 0 * self._jump_counts
            # The longest jumps stand for all longer ones.
            self.jumps[[0, -1]] = self.jumps[[1, -2]] / 2


def _numbered(sentences: Sequence[Sequence[str]], ids: dict[str, int]) -> list[list[int]]:
    counts = Counter(word.lower() for sentence in sentences for word in sentence)
    own = {
        word: ids.setdefault(word if count >= _COMMON else word[:_STEM], len(ids))
        for word, count in counts.items()
    }
    return [[own[word.lower()] for word in sentence] for sentence in sentences]


def _batches(english: list[list[int]], foreign: list[list[int]]) -> tuple[list[_Batch], np.ndarray]:
    """With each pair of words that meet, as the two halves of one number."""
    by_lengths = defaultdict(list)
    for number, (left, right) in enumerate(zip(english, foreign, strict=True)):
        by_lengths[len(left), len(right)].append(number)
    batches = []
    for numbers in by_lengths.values():
        lefts, rights = (np.array([side[n] for n in numbers], np.int64) for side in (english, foreign))
        batches.append(_Batch(numbers, lefts, rights, lefts[:, :, None] << 32 | rights[:, None, :]))
    keys = np.unique(_joined([batch.cells for batch in batches]))
    return [b._replace(cells=np.searchsorted(keys, b.cells).astype(np.int32)) for b in batches], keys


def _joined(arrays: Sequence[np.ndarray]) -> np.ndarray:
    return np.concatenate([array.ravel() for array in arrays])


def _links(forward: np.ndarray, backward: np.ndarray) -> Iterator[tuple[int, WordLink]]:
    where = np.nonzero(np.maximum(forward, backward) >= _WEAKEST)
    columns = (*where, *(side[where].astype(float).round(2) for side in (forward, backward)))
    for row, *link in zip(*(column.tolist() for column in columns), strict=True):
        yield row, WordLink(*link)


def align_words(english: Sequence[Sequence[str]], foreign: Sequence[Sequence[str]]) -> list[list[WordLink]]:
    """Find each pair's likely links. Punctuation gets none, and no sentence may be empty."""
    places = [[_places_of_words(sentence) for sentence in side] for side in (english, foreign)]
    plain = (
        [[sentence[at] for at in kept] for sentence, kept in zip(side, own, strict=True)]
        for side, own in zip((english, foreign), places, strict=True)
    )
    return [
        [WordLink(left[one.english], right[one.foreign], one.forward, one.backward) for one in links]
        for links, left, right in zip(_align(*plain), *places, strict=True)
    ]


def _places_of_words(sentence: Sequence[str]) -> list[int]:
    return [at for at, word in enumerate(sentence) if is_word(word)] or [0]


def is_word(token: str) -> bool:
    return token.isalnum() or token in "%$€£&" or any(map(str.isalnum, token))


def _align(english: Sequence[Sequence[str]], foreign: Sequence[Sequence[str]]) -> list[list[WordLink]]:
    ids: dict[str, int] = {}
    batches, keys = _batches(_numbered(english, ids), _numbered(foreign, ids))
    # Names and numbers are spelled alike on both sides.
    prior = (keys >> 32 == keys & 0xFFFFFFFF) * 0.5
    forward, backward = (_Direction(given, len(ids), prior) for given in (keys >> 32, keys & 0xFFFFFFFF))
    cells = _joined([batch.cells for batch in batches])
    for done in range(_ROUNDS):
        expect = _Direction.posteriors if done >= _PLAIN_ROUNDS else _Direction.plain_posteriors
        there = [expect(forward, b.cells, b.foreign) for b in batches]
        back = [expect(backward, b.cells.swapaxes(1, 2), b.english).swapaxes(1, 2) for b in batches]
        for direction, own, other, axis in ((forward, there, back, 1), (backward, back, there, 2)):
            shares = [a * (_OWN_SHARE + (1 - _OWN_SHARE) * b) for a, b in zip(own, other, strict=True)]
            words = _joined([batch.foreign if axis == 1 else batch.english for batch in batches])
            direction.update(cells, _joined(shares), words, 1 - _joined([one.sum(axis) for one in shares]))
    links: list[list[WordLink]] = [[] for _ in english]
    for batch, first, second in zip(batches, there, back, strict=True):
        for row, link in _links(first, second):
            links[batch.numbers[row]].append(link)
    return links


def best_links(links: Iterable[WordLink], least: float = 0.4) -> dict[int, WordLink]:
    """Give each foreign token's strongest link, if it has one."""
    return {
        link.foreign: link for link in sorted(links, key=attrgetter("strength")) if link.strength >= least
    }
