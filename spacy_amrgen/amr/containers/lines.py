"""Read a file as text, in any common encoding or gzip, and in bounded memory."""

import codecs
import gzip
import io
import sys
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import IO, Any

from ...errors import AmrGenError

# Room for the largest graph, with its escapes and the rest of its row.
MAX_LINE = 4_000_000
TOO_LONG = f"the line is longer than {MAX_LINE:,} characters; put each graph on a line of its own"
_BOMS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return bytes(error.object[error.start : error.end]).decode("cp1252", "replace"), error.end


codecs.register_error("amrgen_cp1252", _as_windows_1252)


def _decode(raw: Any, encoding: str | None) -> IO[str]:
    binary = raw if hasattr(raw, "peek") else io.BufferedReader(raw)
    if binary.peek(2)[:2] == b"\x1f\x8b":
        binary = io.BufferedReader(gzip.GzipFile(fileobj=binary))
    head = binary.peek(64)[:64]
    if head.startswith((b"PK\x03\x04", b"%PDF", b"BZh9", b"\xfd7zXZ", b"\xd0\xcf\x11\xe0", b"{\\rtf")):
        raise AmrGenError("this is an archive or a document, not text; save it as plain text or gzip")
    encoding = encoding or next((name for bom, name in _BOMS if head.startswith(bom)), None)
    # Every other byte of UTF-16 English is zero. A stray NUL is no such sign.
    if encoding is None and head.count(0) > len(head) // 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    errors = "strict" if encoding else "amrgen_cp1252"
    return io.TextIOWrapper(binary, encoding=encoding or "utf-8-sig", errors=errors)


def read_pieces(path: str | Path, encoding: str | None = None) -> Iterator[str]:
    """Lines with their ends. One that is longer than `MAX_LINE` comes in several pieces."""
    name = source_name(path)
    try:
        with sys.stdin.buffer if path == "-" else open(path, "rb") as raw:
            text = _decode(raw, encoding)
            while piece := text.readline(MAX_LINE + 1):
                yield piece
    except AmrGenError as error:
        raise AmrGenError(error.message, name) from None
    except (EOFError, zlib.error, gzip.BadGzipFile):
        raise AmrGenError("the gzip file is cut off or damaged; make it again", name) from None
    except (UnicodeError, LookupError) as error:
        raise AmrGenError(f"the text can't be decoded ({error}); save it as UTF-8", name) from None
    except OSError as error:
        raise AmrGenError(f"can't be read ({error.strerror}); check the path", name) from None


def source_name(path: str | Path) -> str:
    return "<stdin>" if path == "-" else str(path)


def as_lines(pieces: Iterable[str]) -> Iterator[str]:
    """Of a line that is too long only the first piece is kept, which is itself longer than `MAX_LINE`."""
    is_start = True
    for piece in pieces:
        is_whole = len(piece) <= MAX_LINE or piece.endswith("\n")
        if is_start:
            yield piece.rstrip("\n\x1a").lstrip("\ufeff") if is_whole else piece
        is_start = is_whole


def read_lines(path: str | Path, encoding: str | None = None) -> Iterator[str]:
    """The lines of a file, or of standard input for "-", without their ends."""
    return as_lines(read_pieces(path, encoding))
