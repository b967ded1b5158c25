"""A parser on disk: one gzipped msgpack file, whose checksum shows any damage."""

import gzip
import zlib
from functools import cache
from pathlib import Path

import srsly

from ..errors import ModelError, reason
from ..saving import plain_data, replacing
from .parser import Parser

# 2 added PropBank's rolesets to the lexicon, and 3 a language. Each parser is saved as the first that fits.
FORMAT = 3
FILE = "parser.msgpack.gz"
EMBEDDED = Path(__file__).parent / "model"


def to_bytes(parser: Parser) -> bytes:
    data = parser.to_dict()
    version = FORMAT if "language" in data else 2 if parser.lexicon.functions else 1
    return gzip.compress(srsly.msgpack_dumps({"format": version, "parser": data}), 6, mtime=0)


def from_bytes(data: bytes, source: str | None = None) -> Parser:
    try:
        saved = plain_data(gzip.decompress(data))
        if saved["format"] == FORMAT:
            from .foreign.parser import ForeignParser

            return ForeignParser.from_dict(saved["parser"])
        if saved["format"] < FORMAT:
            return Parser.from_dict(saved["parser"])
    except (OSError, EOFError, zlib.error, ValueError, KeyError, TypeError, AttributeError) as error:
        message = f"the parser is damaged ({reason(error)}); reinstall it, or train it again"
        raise ModelError(message, source) from None
    raise ModelError("the parser is of a newer format; upgrade spacy-amrgen", source)


def to_disk(parser: Parser, folder: Path) -> None:
    with replacing(folder / FILE) as draft:
        draft.write_bytes(to_bytes(parser))


def from_disk(folder: Path) -> Parser:
    try:
        data = (folder / FILE).read_bytes()
    except OSError as error:
        raise ModelError(
            f"can't be read ({error.strerror}); reinstall it, or train it again", str(folder / FILE)
        ) from None
    return from_bytes(data, str(folder / FILE))


@cache
def embedded_parser() -> Parser:
    return from_disk(EMBEDDED)
