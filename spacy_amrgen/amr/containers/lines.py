"""Read a file as text, in any common encoding or gzip, and in bounded memory."""

import gzip
import sys
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path

from ...errors import AmrGenError
from .decoding import decoded

# Room for the largest graph, with its escapes and the rest of its row.
MAX_LINE = 4_000_000
TOO_LONG = f"the line is longer than {MAX_LINE:,} characters; put each graph on a line of its own"


def read_pieces(path: str | Path, encoding: str | None = None) -> Iterator[str]:
    """Read lines with their ends. One that is longer than `MAX_LINE` comes in several pieces."""
    name = source_name(path)
    try:
        with sys.stdin.buffer if str(path) == "-" else open(path, "rb") as raw:
            text = decoded(raw, encoding)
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
    return "<stdin>" if str(path) == "-" else str(path)


def as_lines(pieces: Iterable[str]) -> Iterator[str]:
    """Join pieces into lines. Of one that is too long, only the first piece is kept."""
    is_start = True
    for piece in pieces:
        is_whole = len(piece) <= MAX_LINE or piece.endswith("\n")
        if is_start:
            yield piece.rstrip("\n\x1a").lstrip("\ufeff") if is_whole else piece
        is_start = is_whole


def read_lines(path: str | Path, encoding: str | None = None) -> Iterator[str]:
    """Read the lines of a file, or of standard input for "-", without their ends."""
    return as_lines(read_pieces(path, encoding))
