"""Cut lines into rows of cells.

The `csv` module's limit on a cell is process-wide, and it lets one stray quote swallow the rows after it.
"""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .lines import MAX_LINE
from .records import is_graph

_QUOTED = re.compile(r'(?:[^"]++|"")*+')
_OPENING = re.compile(r' *+"')


class Row(NamedTuple):
    line: int
    # None if the row is too long to read.
    cells: list[str] | None


def split_rows(lines: Iterable[str], separator: str) -> Iterator[Row]:
    return _RowCutter(lines, separator).rows()


class _RowCutter:
    def __init__(self, lines: Iterable[str], separator: str) -> None:
        self.lines, self.separator = enumerate(lines, 1), separator
        self.put_back: deque[tuple[int, str]] = deque()
        self.closing = re.compile(rf'" *+(?={re.escape(separator)}|$)')
        self.graph_cell = re.compile(rf'(?:^|{re.escape(separator)}) *+"?\(\s*+(?:\w++\s*+/|<pointer)')

    def _next(self) -> tuple[int, str] | None:
        return self.put_back.popleft() if self.put_back else next(self.lines, None)

    def rows(self) -> Iterator[Row]:
        while numbered := self._next():
            number, line = numbered
            yield Row(number, None if len(line) > MAX_LINE else self._cells(line))

    def _cells(self, line: str) -> list[str]:
        if '"' not in line:
            return line.split(self.separator) if line.strip() or self.separator in line else []
        cells, start = [], 0
        while start <= len(line):
            opening = _OPENING.match(line, start)
            if opening and (quoted := self._quoted(line, opening.end())):
                cell, line, end = quoted
            else:
                end = line.find(self.separator, start)
                end = len(line) if end < 0 else end
                cell = line[start:end]
            cells.append(cell)
            start = end + 1
        return cells

    def _quoted(self, line: str, start: int) -> tuple[str, str, int] | None:
        """The cell, the line that it ends on, and where. None if the quote is only part of the text."""
        parts: list[str] = []
        taken: list[tuple[int, str]] = []
        size = 0
        while True:
            body = _QUOTED.match(line, start)
            assert body is not None
            parts.append(body[0])
            size += len(body[0]) + 1
            if body.end() < len(line) or size > MAX_LINE or not (numbered := self._next()):
                break
            taken.append(numbered)
            line, start = numbered[1], 0
        closing, cell = self.closing.match(line, body.end()), "\n".join(parts).replace('""', '"')
        # A quotation that opens in one row's sentence may close in a later row's.
        has_rows = taken and any(map(self.graph_cell.search, parts)) and not is_graph(cell)
        if closing and not (has_rows and not cell.lstrip().startswith(("(", "#"))):
            return cell, line, closing.end()
        self.put_back.extendleft(reversed(taken))
        return None
