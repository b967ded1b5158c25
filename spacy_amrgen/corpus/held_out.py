"""Know the sentences that no model may learn from."""

import json
from collections.abc import Iterable
from pathlib import Path
from zlib import crc32

from ..align.sentence import letters
from ..errors import AmrGenError

# Of the dev sets that may not be passed on: voice requests, and news.
_CHECKSUMS = Path(__file__).with_name("unlisted.txt")
# Of the sentences of the embedded models' training graphs that translation would otherwise be scored on.
_EMBEDDED = Path(__file__).with_name("embedded.txt")


def checksum_of(sentence: str) -> int:
    return crc32(letters(sentence).encode())


def _checksums(path: Path) -> frozenset[int]:
    return frozenset(int(word, 16) for word in path.read_text("ascii").split())


def embedded_checksums() -> frozenset[int]:
    return _checksums(_EMBEDDED)


class HeldOut:
    """Tells which sentences are held out. `keys` are the letters of the dev and test sentences."""

    def __init__(self, keys: Iterable[str]) -> None:
        self.keys = frozenset(keys)
        self.checksums = _checksums(_CHECKSUMS)

    def __contains__(self, sentence: str) -> bool:
        checksum = checksum_of(sentence)
        # One sentence in 25 is kept back as dev and test data for translation.
        return letters(sentence) in self.keys or checksum in self.checksums or checksum % 50 < 2


def read_held_out(path: Path) -> HeldOut:
    try:
        return HeldOut(json.loads(path.read_text("utf-8")))
    except (ValueError, TypeError):
        raise AmrGenError(
            "is no list of sentences; name the held-out.json that `prepare` wrote", str(path)
        ) from None
