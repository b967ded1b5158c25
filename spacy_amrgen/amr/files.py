"""Stream graphs out of files as people save them: any common encoding, gzip, PENMAN or JSONL."""

import codecs
import gzip
import io
import json
import re
import sys
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path
from typing import IO, Any

from ..errors import AmrGenError, GraphError
from .syntax import MAX_CHARACTERS, STRING, plain_text

_FIELD = re.compile(r"(?:^|\s)::(\S+)")
_PIECE = re.compile(rf'{STRING.pattern}|"[^\n]*|[()]|[^\s()"]+')
_GRAPH_START = re.compile(r"\(\s*(?:\)|[^\s()/]+\s*(?:/|:|$)|$)")
_PENMAN_LIKE = re.compile(r"^(?:\)|:\w|None$|[a-z]+\d*\s*/\s*[\w-]+\s*(?:$|[:)]))|\(\s*\w+\s*/")
_GRAPH_KEYS = ("amr", "graph", "penman", "amr_string")
_SENTENCE_KEYS = ("snt", "sentence", "text", "tok")
_BOMS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


@dataclass
class Record:
    """One graph of a file, not yet parsed. `fault` is set when even its text can't be had."""

    text: str
    source: str = ""
    line: int = 1
    metadata: dict[str, str] = field(default_factory=dict)
    fault: str = ""

    @property
    def sentence(self) -> str | None:
        return self.metadata.get("snt") or self.metadata.get("tok")

    def locate(self, error: AmrGenError) -> AmrGenError:
        """The same error, placed in this record's file."""
        return type(error)(error.message, self.source, self.line + (error.line or 1) - 1)

    def checked_text(self) -> str:
        if self.fault:
            raise GraphError(self.fault)
        return self.text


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


def read_lines(path: str | Path, encoding: str | None = None) -> Iterator[str]:
    """The lines of a file, or of standard input for "-", without their ends."""
    name = source_name(path)
    try:
        with sys.stdin.buffer if path == "-" else open(path, "rb") as raw:
            for line in _decode(raw, encoding):
                yield line.rstrip("\n\x1a").lstrip("\ufeff")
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


def read_records(path: str | Path, encoding: str | None = None) -> Iterator[Record]:
    return split_records(read_lines(path, encoding), source_name(path))


def split_records(lines: Iterable[str], source: str = "") -> Iterator[Record]:
    """One record for each graph, good or bad, so that results can be matched to graphs by number."""
    numbered = enumerate(lines, 1)
    splitter = _Splitter(source)
    for number, line in numbered:
        if not splitter.started and line.lstrip().startswith(("{", '"(', '"#')):
            for json_number, json_line in chain([(number, line)], numbered):
                if json_line.strip():
                    yield _json_record(json_line, source, json_number)
            return
        yield from splitter.feed(number, line)
    yield from splitter.finish()


def read_metadata(comment: str) -> dict[str, str]:
    comment = comment.lstrip("# \t")
    labels = list(_FIELD.finditer(comment))
    fields = {}
    for label, following in zip(labels, [*labels[1:], None], strict=False):
        key = re.sub(r"^snt-\d+$", "snt", label[1])
        # A sentence may itself hold "::", so it runs to the end of the line.
        end = following.start() if following and key not in ("snt", "tok") else None
        fields[key] = comment[label.end() : end].strip()
        if end is None:
            break
    return fields


def _json_record(line: str, source: str, number: int) -> Record:
    try:
        row = json.loads(line)
    except (ValueError, RecursionError) as error:
        return Record("", source, number, fault=f"the line is not JSON ({error}); write one object per line")
    row = row if isinstance(row, dict) else {"amr": row}
    row = {key.lower(): value for key, value in row.items()}
    key = next((key for key in _GRAPH_KEYS if key in row), None)
    if key is None or not isinstance(row[key], str | None):
        return Record("", source, number, fault='the object has no graph; put PENMAN text under "amr"')
    metadata: dict[str, str] = {}
    for comment in (row[key] or "").split("\n"):
        if comment.startswith("#"):
            metadata |= read_metadata(comment)
    if row.get("id") is not None:
        metadata["id"] = str(row["id"])
    if row.get("hints"):
        metadata["hints"] = json.dumps(row["hints"])
    if sentence := next((row[name] for name in _SENTENCE_KEYS if isinstance(row.get(name), str)), None):
        metadata["snt"] = sentence
    # On one line, so that errors point at the line of the file.
    return Record(plain_text(row[key] or "").replace("\n", " "), source, number, metadata)


class _Splitter:
    """Cuts PENMAN text into graphs. A '(' that follows no role starts one, whatever came before."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.started = False
        self.record: Record | None = None
        self.lines: list[str] = []
        self.size = self.depth = self.metadata_line = 0
        self.after_role = self.after_blank = False
        self.metadata: dict[str, str] = {}
        self.title_line = 0

    def feed(self, number: int, line: str) -> Iterator[Record]:
        stripped = line.strip()
        if stripped.startswith("#"):
            yield from self._comment(number, stripped)
        elif stripped:
            yield from self._content(number, plain_text(line))
        elif self.depth <= 0:
            yield from self._close()
        self.after_blank = not stripped

    def finish(self) -> Iterator[Record]:
        yield from self._close()
        yield from self._orphaned_metadata()
        if self.title_line and not self.started:
            fault = "there is text but no graph; give PENMAN such as (b / boy)"
            yield Record("", self.source, self.title_line, fault=fault)

    def _comment(self, number: int, comment: str) -> Iterator[Record]:
        fields = read_metadata(comment)
        if not fields:
            return
        yield from self._close()
        repeated = fields.keys() & self.metadata.keys()
        if "id" in repeated or (self.after_blank and repeated & {"snt", "tok"}):
            yield from self._orphaned_metadata()
        self.metadata_line = self.metadata_line if self.metadata else number
        self.metadata = fields | self.metadata

    def _orphaned_metadata(self) -> Iterator[Record]:
        if self.metadata.keys() & {"id", "snt", "tok"}:
            yield Record("", self.source, self.metadata_line, self.metadata)
        self.metadata = {}

    def _content(self, number: int, line: str) -> Iterator[Record]:
        stripped = line.strip()
        if self.depth <= 0 and not _GRAPH_START.match(stripped):
            if not self.metadata and not _PENMAN_LIKE.search(stripped):
                self.title_line = self.title_line or number
                return
            if self.record is None or not stripped.startswith((")", ":")):
                yield from self._close()
                self._open(number)
                self._add(number, line)
                self.depth = 1
                self.after_role = stripped.rsplit(None, 1)[-1].startswith(":") if stripped else False
                return
        start, indent = 0, len(line) - len(line.lstrip())
        for piece in _PIECE.finditer(line):
            text = piece[0]
            if text == "(":
                if not self.after_role and (self.depth <= 0 or piece.start() == indent):
                    self._add(number, line[start : piece.start()])
                    yield from self._close()
                    self._open(number)
                    start = piece.start()
                self.depth += 1
            elif text == ")":
                self.depth -= 1
            self.after_role = text[0] == ":"
        self._add(number, line[start:])

    def _open(self, number: int) -> None:
        self.record = Record("", self.source, number, self.metadata)
        self.metadata, self.started = {}, True

    def _add(self, number: int, text: str) -> None:
        # Past the limit the graph will be refused, so the rest needn't be held.
        if self.record is not None and text.strip() and self.size <= MAX_CHARACTERS:
            self.lines += [""] * (number - self.record.line - len(self.lines))
            self.lines.append(text)
            self.size += len(text)

    def _close(self) -> Iterator[Record]:
        if self.record is not None:
            self.record.text = "\n".join(self.lines)
            yield self.record
        self.record, self.lines, self.size, self.depth, self.after_role = None, [], 0, 0, False
