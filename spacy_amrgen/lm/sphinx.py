"""Import and prune CMU Sphinx's general English trigram model, which the pocketsphinx package ships."""

from importlib.util import find_spec
from pathlib import Path

import numpy as np

from ..errors import ModelError
from .arpa import Level

_MAGIC = b"Trie Language Model"
_TO_BASE_10 = np.log10(1.0001)
_TABLE_SIZE = 65_536
_UNKNOWN = -6.5


def installed_model() -> Path:
    spec = find_spec("pocketsphinx")
    if spec is None or spec.origin is None:
        raise ModelError(
            "the general language model needs pocketsphinx; install spacy-amrgen's [train] extra"
        )
    return Path(spec.origin).parent / "model" / "en-us" / "en-us.lm.bin"


def _bit_fields(block: np.ndarray, count: int, widths: list[int]) -> list[np.ndarray]:
    windows = np.ndarray((len(block) - 7,), "<u8", block, strides=(1,))
    fields, offsets = [], np.arange(count, dtype=np.int64) * sum(widths)
    for width in widths:
        fields.append(
            (windows[offsets >> 3] >> (offsets & 7).astype(np.uint64)).astype(np.int64) & (2**width - 1)
        )
        offsets = offsets + width
    return fields


def read_sphinx(path: Path) -> tuple[list[str], list[Level]]:
    data = path.read_bytes()
    if not data.startswith(_MAGIC + b"\x03"):
        raise ModelError("is not a Sphinx trigram model; reinstall pocketsphinx", str(path))
    position = len(_MAGIC) + 1

    def take(kind: str | list[tuple[str, str]], count: int) -> np.ndarray:
        nonlocal position
        values = np.frombuffer(data, kind, count, position)
        position += values.nbytes
        return values

    unigrams, bigrams, trigrams, _ = take("<u4", 4).tolist()
    tables = [take("<f4", _TABLE_SIZE) * _TO_BASE_10 for _ in range(3)]
    top = take([("probability", "<f4"), ("backoff", "<f4"), ("first", "<u4")], unigrams + 1)
    word_bits = unigrams.bit_length()
    middle_widths, last_widths = [word_bits, 16, 16, trigrams.bit_length()], [word_bits, 16]
    middle_block = take("u1", ((1 + bigrams) * sum(middle_widths) + 7) // 8 + 8)
    last_block = take("u1", ((1 + trigrams) * sum(last_widths) + 7) // 8 + 8)
    words = data[position + 4 :].decode().split("\0")[:unigrams]
    # The header overstates the bigrams, so the counts come from the last pointers.
    previous, backoff, probability, first = _bit_fields(
        middle_block, int(top["first"][-1]) + 1, middle_widths
    )
    earliest, last_probability = _bit_fields(last_block, int(first[-1]), last_widths)
    # The trie runs backwards: deeper levels are earlier words.
    starts: np.ndarray = top["first"].astype(np.int64)
    pairs = np.column_stack([previous[:-1], np.arange(unigrams).repeat(starts[1:] - starts[:-1])])
    triples = np.column_stack([earliest, pairs.repeat(np.diff(first), axis=0)])
    return words, [
        Level(
            np.arange(unigrams)[:, None],
            top["probability"][:-1] * _TO_BASE_10,
            top["backoff"][:-1] * _TO_BASE_10,
        ),
        Level(pairs, tables[0][probability[:-1]], tables[1][backoff[:-1]]),
        Level(triples, tables[2][last_probability]),
    ]


def prune(words: list[str], levels: list[Level], size: int) -> tuple[list[str], list[Level]]:
    """Keep about `size` bigrams and trigrams: those whose loss would change the model most."""
    one, two, three = levels
    assert one.backoffs is not None and two.backoffs is not None
    keys = two.ngrams @ [len(words), 1]
    order = np.argsort(keys)

    def find(pairs: np.ndarray) -> np.ndarray:
        wanted = pairs @ [len(words), 1]
        found = order[np.searchsorted(keys, wanted, sorter=order).clip(max=len(keys) - 1)]
        return np.where(keys[found] == wanted, found, -1)

    contexts, suffixes = find(three.ngrams[:, :2]), find(three.ngrams[:, 1:])
    first, second = two.ngrams.T
    history = one.probabilities.copy()
    history[words.index("<s>")] = history[words.index("</s>")]
    pair_mass = 10 ** (history[first] + two.probabilities)
    pair_loss = pair_mass * np.abs(two.probabilities - one.backoffs[first] - one.probabilities[second])
    triple_gap = three.probabilities - two.backoffs[contexts] - two.probabilities[suffixes]
    triple_loss = (contexts >= 0) * pair_mass[contexts] * 10**three.probabilities * np.abs(triple_gap)
    losses = np.sort(np.concatenate([pair_loss, triple_loss]))
    threshold = losses[max(len(losses) - size, 0)]
    triples, pairs = (triple_loss >= threshold) & (contexts >= 0), pair_loss >= threshold
    pairs[contexts[triples]] = pairs[suffixes[triples]] = True
    word_backoffs = _backoffs(
        first[pairs], two.probabilities[pairs], one.probabilities[second[pairs]], len(words)
    )
    pair_backoffs = _backoffs(
        contexts[triples], three.probabilities[triples], two.probabilities[suffixes[triples]], len(keys)
    )
    return [*words, "<unk>"], [
        Level(
            np.arange(len(words) + 1)[:, None],
            np.append(one.probabilities, _UNKNOWN),
            np.append(word_backoffs, 0),
        ),
        Level(two.ngrams[pairs], two.probabilities[pairs], pair_backoffs[pairs]),
        Level(three.ngrams[triples], three.probabilities[triples]),
    ]


def _backoffs(contexts: np.ndarray, kept: np.ndarray, lower: np.ndarray, count: int) -> np.ndarray:
    """The weights that make each context's probabilities sum to one again."""
    left, lower_left = (np.maximum(1 - np.bincount(contexts, 10**p, count), 1e-4) for p in (kept, lower))
    return np.log10(left / lower_left)
