"""Cut a file of MRS, DMRS or EDS into graphs, good or bad."""

import re
from collections.abc import Iterable, Iterator

from ..cleaning import ANY_STRING
from ..syntax import MAX_CHARACTERS
from .lines import MAX_LINE
from .notations import START, is_unfinished
from .prose import NOT_A_GRAPH, is_failure, is_prose, labelled_sentence
from .records import Record, read_metadata

_BRACKETS = re.compile(rf"{ANY_STRING.pattern}|(?P<opens>[\[{{])|(?P<closes>[\]}}])")
_TAGS = re.compile(r"(?P<opens><d?mrs(?![-\w]))|(?P<closes></d?mrs>)")
_PARENTHESES = re.compile(r"'[^'\n]*+'(?=[,)])|(?P<opens>\()|(?P<closes>\))")
_NESTING = {"mrx": _TAGS, "dmrx": _TAGS, "mrsprolog": _PARENTHESES}
_REMARK = re.compile(r"\s*+(?:#|;|NOTE: |WARNING: )")
_MOST_JOINED = 5


def mrs_records(pieces: Iterable[str], source: str) -> Iterator[Record]:
    """Give a record for each graph. The start of one ends the one before, so a broken one costs no other."""
    cutter = _GraphCutter(source)
    for number, line in _joined(_stretches(pieces)):
        yield from cutter.feed(number, line)
    yield from cutter.finish()


def _stretches(pieces: Iterable[str]) -> Iterator[tuple[int, str]]:
    """Numbered lines. One that comes in pieces is cut where a graph starts."""
    number, carried = 1, ""
    for piece in pieces:
        text, carried = carried + piece, ""
        if len(piece) > MAX_LINE and not piece.endswith("\n"):
            last = max((start.start() for start in START.finditer(text, len(text) - MAX_LINE)), default=None)
            text, carried = (text, "") if last is None else (text[:last], text[last:])
        yield number, text.rstrip("\n\x1a").lstrip("\ufeff")
        number += piece.endswith("\n")
    if carried:
        yield number, carried


def _joined(lines: Iterator[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """A line that ends in a graph's opening takes the next with it."""
    for number, line in lines:
        for _ in range(_MOST_JOINED):
            is_text = _REMARK.match(line) or labelled_sentence(line) is not None
            if is_text or not is_unfinished(line) or not (following := next(lines, None)):
                break
            line += "\n" + following[1]
        yield number, line


class _GraphCutter:
    def __init__(self, source: str) -> None:
        self.source = source
        self.record: Record | None = None
        self.held: list[str] = []
        self.nesting = _BRACKETS
        self.depth = self.size = 0
        self.metadata: dict[str, str] = {}
        # The line of a sentence that has had no graph yet.
        self.waiting = 0

    def feed(self, number: int, line: str) -> Iterator[Record]:
        # A graph of several lines may have been closed too soon, and then its rest is indented.
        if self.depth <= 0 and not (line[:1].isspace() and line.strip()):
            yield from self._close()
        if (sentence := labelled_sentence(line)) is not None:
            yield from self.finish()
            self.metadata, self.waiting = self.metadata | {"snt": sentence}, number
            if line.startswith("SKIP"):
                yield from self.finish("the parser gave no graph; parse the sentence again")
        elif _REMARK.match(line) and not START.match(line):
            self.metadata |= read_metadata(line) if line.startswith("#") else {}
        elif is_failure(line):
            yield from self._close()
            self.waiting = number
            yield from self.finish()
        else:
            yield from self._graphs(number, line)

    def finish(self, fault: str = "") -> Iterator[Record]:
        yield from self._close()
        if self.waiting:
            yield Record("", self.source, self.waiting, self.metadata, fault)
            self.metadata, self.waiting = {}, 0

    def _graphs(self, number: int, line: str) -> Iterator[Record]:
        end = 0
        for start in START.finditer(line):
            yield from self._text(number, line[end : start.start()])
            yield from self._close()
            number += line.count("\n", end, start.start())
            self._open(number)
            self.nesting, end = _NESTING.get(start.lastgroup or "", _BRACKETS), start.start()
        yield from self._text(number, line[end:])
        if self.depth <= 0 and self.record and not self.record.fault and len(self.held) == 1:
            yield from self._close()

    def _text(self, number: int, text: str) -> Iterator[Record]:
        if self.record and (self.depth > 0 or not (self.held or self.record.fault)):
            end = self._closing(text)
            if self.size <= 2 * MAX_CHARACTERS:
                self.held.append(text[:end])
                self.size += end
            text = text[end:]
            if text.lstrip().startswith(";"):
                # ACE puts a derivation after each of a sentence's readings.
                self.metadata = dict(self.record.metadata)
                return
        if is_failure(text.strip(" ,;")):
            yield from self._close()
            self._open(number)
            yield from self._close()
        elif not is_prose(text):
            if self.record is None:
                self._open(number)
            assert self.record is not None
            self.record.fault = NOT_A_GRAPH

    def _closing(self, text: str) -> int:
        """Follow the brackets to where they all close, or else to the end."""
        for mark in self.nesting.finditer(text):
            self.depth += bool(mark["opens"]) - bool(mark["closes"])
            if mark["closes"] and self.depth <= 0:
                return mark.end()
        return len(text)

    def _open(self, number: int) -> None:
        self.record = Record("", self.source, number, self.metadata)
        self.metadata, self.waiting = {}, 0

    def _close(self) -> Iterator[Record]:
        if self.record is not None:
            self.record.text = "\n".join(self.held).strip()
            yield self.record
        self.record, self.held, self.depth, self.size = None, [], 0, 0
