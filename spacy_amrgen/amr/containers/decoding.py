"""Decode a file in any common encoding, even if the encoding changes on the way."""

import codecs
import gzip
import io
import re
from collections.abc import Iterator
from typing import IO, Any

from ...errors import AmrGenError

_ARCHIVES = (b"PK\x03\x04", b"%PDF", b"BZh9", b"\xfd7zXZ", b"\xd0\xcf\x11\xe0", b"{\\rtf")
_CHUNK = 1 << 16
# Every other byte of UTF-16 English is zero. A stray NUL is no such sign.
_WIDE_LINE = re.compile(
    rb"(?<![^\n\r])(?:(?P<little>\xff\xfe|(?:[^\0]\0){3})|\xfe\xff|(?:\0[^\0]){3})|\xff\xfe(?=[^\0]\0)"
)
# The bytes of Chinese in UTF-16 can pass for ASCII, but hardly a dozen in a row with a space among them.
_NARROW_TEXT = re.compile(rb"(?:\xef\xbb\xbf|(?=[\t\n\r!-~]{0,40} )[\t\n\r -~]{12})")


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return bytes(error.object[error.start : error.end]).decode("cp1252", "replace"), error.end


codecs.register_error("amrgen_cp1252", _as_windows_1252)


def decoded(raw: Any, encoding: str | None) -> IO[str]:
    """Open bytes, which may be gzip, as text. Bytes that are not UTF-8 are taken as Windows-1252."""
    binary = raw if hasattr(raw, "peek") else io.BufferedReader(raw)
    if binary.peek(2)[:2] == b"\x1f\x8b":
        binary = io.BufferedReader(gzip.GzipFile(fileobj=binary))
    head = binary.peek(64)[:64]
    if head.startswith(_ARCHIVES):
        raise AmrGenError("this is an archive or a document, not text; save it as plain text or gzip")
    if encoding or head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return io.TextIOWrapper(binary, encoding=encoding or "utf-32")
    narrowed = io.BufferedReader(_Stream(_without_utf_16(binary)))
    return io.TextIOWrapper(narrowed, encoding="utf-8-sig", errors="amrgen_cp1252")


class _Stream(io.RawIOBase):
    def __init__(self, chunks: Iterator[bytes]) -> None:
        self.chunks, self.rest = filter(None, chunks), b""

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        self.rest = self.rest or next(self.chunks, b"")
        size = min(len(buffer), len(self.rest))
        buffer[:size], self.rest = self.rest[:size], self.rest[size:]
        return size


def _without_utf_16(binary: Any) -> Iterator[bytes]:
    """Each run of lines in UTF-16 becomes UTF-8. PowerShell's >> appends such lines to any file."""
    rest = b""
    while chunk := rest or _whole_lines(binary):
        wide = _WIDE_LINE.search(chunk) if b"\0" in chunk or b"\xff" in chunk else None
        yield chunk[: wide.start()] if wide else chunk
        rest = b""
        if wide:
            encoding = "utf-16-le" if wide["little"] or wide[0] == codecs.BOM_UTF16_LE else "utf-16-be"
            rest = yield from _wide_run(chunk[wide.start() :], binary, encoding)


def _whole_lines(binary: Any) -> bytes:
    chunk: bytes = binary.read1(_CHUNK)
    return chunk if chunk.endswith((b"\n", b"\n\0")) else chunk + binary.readline(_CHUNK)


def _wide_run(chunk: bytes, binary: Any, encoding: str) -> Any:
    """Yield UTF-8 up to the first line that is not UTF-16, and return the bytes from there."""
    decoder, line_end = codecs.getincrementaldecoder(encoding)(), "\n".encode(encoding)
    while chunk:
        chunk += binary.read(len(chunk) % 2)
        starts = [0, *(end.end() for end in re.finditer(line_end, chunk) if end.end() % 2 == 0)]
        narrow = next((start for start in starts if _NARROW_TEXT.match(chunk, start)), None)
        yield decoder.decode(chunk[:narrow]).encode()
        if narrow is not None:
            return chunk[narrow:]
        chunk = _whole_lines(binary)
    decoder.decode(b"", final=True)
    return b""
