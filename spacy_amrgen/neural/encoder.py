"""Cut words into an encoder's pieces, and run a converted encoder over them."""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from tokenizers import Tokenizer

from .adapter import TOKENIZER
from .threads import damaged, loaded

_MOST_PIECES, _MOST_FOR_A_WORD = 500, 8


class Encoded(NamedTuple):
    ids: np.ndarray
    # For each piece between the opening and the closing mark, the number of its word.
    owners: np.ndarray


class PieceCutter:
    def __init__(self, folder: Path) -> None:
        try:
            self._tokenizer = Tokenizer.from_file(str(folder / TOKENIZER))
        # The library raises nothing narrower.
        except Exception as error:
            raise damaged(folder, error) from None
        self._tokenizer.no_padding()
        self._marks = self._tokenizer.encode("").ids
        self._pieces = lru_cache(maxsize=50_000)(self._cut)

    def _cut(self, word: str) -> list[int]:
        # RoBERTa's pieces hold the space before a word.
        return self._tokenizer.encode(f" {word}", add_special_tokens=False).ids or self._marks[-1:]  # type: ignore[no-any-return]

    def __call__(self, words: Sequence[str]) -> Encoded:
        most = min(_MOST_FOR_A_WORD, _MOST_PIECES // len(words))
        pieces = [self._pieces(word)[:most] for word in words]
        ids = [self._marks[0], *(piece for own in pieces for piece in own), self._marks[-1]]
        return Encoded(np.array(ids), np.repeat(np.arange(len(words)), list(map(len, pieces))))


def _load(folder: Path) -> Any:
    import ctranslate2

    # One sentence is too little work to share between threads.
    return ctranslate2.Encoder(str(folder), "cpu", intra_threads=1)


def piece_vectors(folder: Path, ids: np.ndarray) -> np.ndarray:
    """Give the last layer's vector of each piece but the two marks."""
    return np.array(loaded(folder, _load).forward_batch([ids.tolist()]).last_hidden_state)[0, 1:-1]
