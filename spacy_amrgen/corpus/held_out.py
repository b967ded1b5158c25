"""The sentences that no model may learn from."""

import json
from collections.abc import Iterable
from pathlib import Path
from zlib import crc32

from ..align.sentence import letters
from ..errors import AmrGenError

# Of the dev sets that may not be passed on: voice requests, and news.
_CHECKSUMS = Path(__file__).with_name("unlisted.txt")


class HeldOut:
    """`keys` are the letters of the corpora's dev and test sentences."""

    def __init__(self, keys: Iterable[str]) -> None:
        self.keys = frozenset(keys)
        self.checksums = frozenset(int(word, 16) for word in _CHECKSUMS.read_text("ascii").split())

    def __contains__(self, sentence: str) -> bool:
        key = letters(sentence)
        checksum = crc32(key.encode())
        # One sentence in 25 is kept back as dev and test data for translation.
        return key in self.keys or checksum in self.checksums or checksum % 50 < 2


def read_held_out(path: Path) -> HeldOut:
    try:
        return HeldOut(json.loads(path.read_text("utf-8")))
    except (ValueError, TypeError):
        raise AmrGenError(
            "is no list of sentences; name the held-out.json that `prepare` wrote", str(path)
        ) from None
