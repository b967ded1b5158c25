"""Cut PENMAN text into graphs, good or bad."""

import re
from collections.abc import Iterable, Iterator

from ..cleaning import FENCE, STRING, plain_text
from ..syntax import MAX_CHARACTERS, UNBRACKETED
from .lines import MAX_LINE, TOO_LONG
from .prose import NOT_A_GRAPH, is_failure, is_prose
from .records import Record, is_graph, read_metadata

GRAPH_START = re.compile(r"\(\s*+(?:\)|[^\s()/][^\s()/:]*+\s*+(?:/|:|$)|$)")
# The rest of a graph whose start is missing.
_FRAGMENT = re.compile(
    r"\)|:[a-zA-Z][\w-]|[a-z]{1,2}+\d*+\s*+/\s*+[\w-]{2,}+$|[a-z]++\d*+\s*+/\s*+[\w-]++\s*+(?::\w|\))"
)
_NODE = re.compile(r"\(\s*+\w++\s*+/")
_LONE_CONCEPT = re.compile(r"\([a-z][\w-]*+\)")
_PIECE = re.compile(rf'{STRING.pattern}|"[^\n]*|[()]|[^\s()"]+')
_ROLE_END = re.compile(r'\A:|\A[^":]*+:[^\W\d]')
_MOST_FIELDS = 1_000


def penman_records(lines: Iterable[str], source: str) -> Iterator[Record]:
    splitter = _Splitter(source)
    for number, line in enumerate(lines, 1):
        yield from splitter.feed(number, line)
    yield from splitter.finish()


class _Splitter:
    """Cuts lines into graphs. A '(' that follows no role starts one, whatever came before."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.started = self.is_unbracketed = False
        self.record: Record | None = None
        self.lines: list[str] = []
        self.size = self.depth = self.metadata_line = 0
        self.after_role = self.after_blank = False
        self.metadata: dict[str, str] = {}

    def feed(self, number: int, line: str) -> Iterator[Record]:
        stripped = line.strip()
        if stripped.startswith("#"):
            yield from self._comment(number, stripped)
        elif len(line) > MAX_LINE:
            if self.depth <= 0 or (stripped.startswith("(") and not self.after_role):
                yield from self._close()
                self._open(number)
            assert self.record is not None
            self.record.fault, self.depth, self.after_role = TOO_LONG, 1, False
        elif FENCE.match(stripped):
            yield from self._close()
        elif stripped:
            yield from self._content(number, plain_text(line))
        elif self.depth <= 0:
            yield from self._close()
        self.after_blank = not stripped

    def finish(self) -> Iterator[Record]:
        yield from self._close()
        yield from self._orphaned_metadata()

    def _comment(self, number: int, comment: str) -> Iterator[Record]:
        fields = read_metadata(comment)
        if not fields:
            return
        yield from self._close()
        repeated = fields.keys() & self.metadata.keys()
        if "id" in repeated or (self.after_blank and repeated & {"snt", "tok"}):
            yield from self._orphaned_metadata()
        self.metadata_line = self.metadata_line if self.metadata else number
        for key, value in fields.items():
            if len(self.metadata) < _MOST_FIELDS or key in ("id", "snt", "tok", "hints", "parser"):
                self.metadata.setdefault(key, value)

    def _orphaned_metadata(self) -> Iterator[Record]:
        if self.metadata.keys() & {"id", "snt", "tok"}:
            self.started = True
            yield Record("", self.source, self.metadata_line, self.metadata)
        self.metadata = {}

    def _content(self, number: int, line: str) -> Iterator[Record]:
        stripped = line.strip()
        if line[:1] != " " and not self.after_role and is_failure(stripped):
            yield from self._close()
            self._open(number)
            yield from self._close()
            return
        if self.depth <= 0 and not self._starts_graph(stripped):
            is_fragment = _FRAGMENT.match(stripped) or _NODE.search(stripped)
            if not is_fragment and (self.is_unbracketed or UNBRACKETED.match(stripped)):
                # No bracket says where such a graph ends, so its line does.
                yield from self._close()
                self._open(number)
                self._add(number, line)
                self.is_unbracketed = True
                return
            if not self.metadata and not is_fragment:
                if not is_prose(stripped):
                    yield from self._close()
                    yield Record("", self.source, number, fault=NOT_A_GRAPH)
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
            self.after_role = bool(_ROLE_END.search(text)) or (text[0] == "~" and self.after_role)
        self._add(number, line[start:])

    def _starts_graph(self, line: str) -> bool:
        # Above the first graph, "(draft)" is a title.
        is_expected = self.started or self.metadata
        return bool(
            GRAPH_START.match(line)
            or (line.startswith("(") and is_graph(line))
            or (is_expected and _LONE_CONCEPT.fullmatch(line))
        )

    def _open(self, number: int) -> None:
        self.record = Record("", self.source, number, self.metadata)
        self.metadata, self.started = {}, True

    def _add(self, number: int, text: str) -> None:
        # Past the limit the graph will be refused, so the rest needn't be held.
        if self.record is not None and text.strip() and self.size <= MAX_CHARACTERS:
            skipped = min(number - self.record.line - len(self.lines), MAX_CHARACTERS)
            self.lines += [""] * skipped
            self.lines.append(text)
            self.size += skipped + len(text)

    def _close(self) -> Iterator[Record]:
        if self.record is not None:
            self.record.text = "\n".join(self.lines)
            yield self.record
        self.record, self.lines, self.size, self.depth, self.after_role = None, [], 0, 0, False
