"""Save and load a parser as one gzipped msgpack file, whose checksum shows any damage."""

import gzip
import zlib
from functools import cache
from pathlib import Path

import srsly

from ..errors import ModelError, reason
from ..registry import part
from ..saving import plain_data, replacing
from .parser import LinearParser

# 2 added PropBank's rolesets to the lexicon, and 3 a language. Each parser is saved as the first that fits.
FORMAT = 3
FILE = "parser.msgpack.gz"
EMBEDDED = Path(__file__).parent / "model"


def to_bytes(parser: LinearParser) -> bytes:
    data = parser.to_dict()
    version = FORMAT if "language" in data else 2 if parser.lexicon.functions else 1
    return gzip.compress(srsly.msgpack_dumps({"format": version, "parser": data}), 6, mtime=0)


def from_bytes(data: bytes, source: str | None = None) -> LinearParser:
    try:
        saved = plain_data(gzip.decompress(data))
        if saved["format"] == FORMAT:
            return part("ForeignParser")(saved["parser"])  # type: ignore[no-any-return]
        if saved["format"] < FORMAT:
            return LinearParser.from_dict(saved["parser"])
    except (OSError, EOFError, zlib.error, ValueError, KeyError, TypeError, AttributeError) as error:
        message = f"the parser is damaged ({reason(error)}); reinstall it, or train it again"
        raise ModelError(message, source) from None
    raise ModelError("the parser is of a newer format; upgrade spacy-amrgen", source)


def to_disk(parser: LinearParser, folder: Path) -> None:
    with replacing(folder / FILE) as draft:
        draft.write_bytes(to_bytes(parser))


def from_disk(folder: Path) -> LinearParser:
    try:
        data = (folder / FILE).read_bytes()
    except OSError as error:
        raise ModelError(
            f"can't be read ({error.strerror}); reinstall it, or train it again", str(folder / FILE)
        ) from None
    return from_bytes(data, str(folder / FILE))


@cache
def embedded_parser() -> LinearParser:
    return from_disk(EMBEDDED)
