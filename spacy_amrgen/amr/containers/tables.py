"""Graphs in a column of a CSV or TSV file. The separator, the column and the header are found by content."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from ...errors import AmrGenError
from .cells import Row, split_rows
from .lines import MAX_LINE, TOO_LONG
from .records import GRAPH_KEYS, Record, is_graph, listed, row_record, tie

SEPARATORS = "\t,;|"
_SAMPLED_LINES = 500
_MOST_COLUMNS = 2_000
# An empty row, a rule under a header, a code fence, or the rest of a graph whose quotes are broken.
_NO_ROW = re.compile(r"[\s:=-]*+$|```\w*+$|\s*+:[^\W\d]")


def table_records(lines: Iterator[str], source: str, column: str | None) -> Iterator[Record]:
    head = _sample(lines)
    samples = {separator: list(split_rows(head, separator)) for separator in SEPARATORS}
    separator = max(SEPARATORS, key=lambda separator: _fit(samples[separator]))
    rows = samples[separator]
    counts = Counter(index for row in rows for index in _graph_cells(row))
    found = sorted(index for index, count in counts.items() if 4 * count >= max(counts.values()))
    header = _header(rows, found, column)
    names = [name.strip() for name in header.cells or []]
    index = _chosen(column, names, found, source)
    keys = [name.lower() for name in names]
    is_title = not header.line
    for row in split_rows(chain(head, lines), separator):
        cells = row.cells
        if cells is None:
            yield Record("", source, row.line, fault=TOO_LONG)
        elif row.line <= header.line or cells == header.cells or _is_filler(cells):
            continue
        elif index < len(cells):
            is_title = False
            yield row_record(cells[index].strip(), dict(zip(keys, cells, strict=False)), source, row.line)
        elif not is_title:
            fault = f"the row ends before column {index + 1}, which holds the graphs; add its missing cells"
            yield Record("", source, row.line, fault=fault)


def _sample(lines: Iterable[str]) -> list[str]:
    head, size = [], 0
    for line in islice(lines, _SAMPLED_LINES):
        head.append(line)
        size += len(line) if len(line) <= MAX_LINE else MAX_LINE // 4
        if size > MAX_LINE:
            break
    return head


def _graph_cells(row: Row) -> list[int]:
    return [index for index, cell in enumerate((row.cells or [])[:_MOST_COLUMNS]) if is_graph(cell)]


def _fit(rows: list[Row]) -> tuple[int, int, int]:
    """How many cells are graphs from end to end, how many start as one, and the first row's width."""
    graphs = [row.cells[index] for row in rows if row.cells for index in _graph_cells(row)]
    return sum(graph.rstrip().endswith(")") for graph in graphs), len(graphs), len(rows[0].cells or [])


def _is_filler(cells: list[str]) -> bool:
    # A lone "" is how a table of one column writes an empty cell.
    if cells in ([], [""]):
        return not cells
    is_comment = cells[0].startswith("#") and not any(cells[1:]) and not is_graph(cells[0])
    return is_comment or _NO_ROW.match("".join(cells)) is not None


def _header(rows: list[Row], found: list[int], column: str | None) -> Row:
    """The fullest row above the graphs that has a name over them. Its line is 0 if there is none."""
    wanted = {*GRAPH_KEYS, (column or "amr").strip().lower()}
    best, best_score = Row(0, None), (False, 0)
    for row in rows:
        if _graph_cells(row):
            break
        cells = [cell.strip().lower() for cell in row.cells or []]
        over = [cells[index] if index < len(cells) else "" for index in found]
        if all(name not in ("", "none") and not name.startswith("(") for name in over):
            score = not wanted.isdisjoint(cells), sum(map(bool, cells))
            best, best_score = (row, score) if score > best_score else (best, best_score)
    return best


def _chosen(column: str | None, names: list[str], found: list[int], source: str) -> int:
    keys = [name.lower() for name in names]
    labels = [
        names[index] if index < len(names) and keys.count(keys[index]) == 1 else str(index + 1)
        for index in found
    ]
    if column:
        if column.strip().lower() in keys:
            return keys.index(column.strip().lower())
        if re.fullmatch(r"[1-9][0-9]{0,5}", column):
            return int(column) - 1
        choices = f"one of {listed(labels or names)}" if labels or names else "a number"
        raise AmrGenError(f"has no column {column!r}; give --column {choices}", source)
    if len(found) > 1:
        raise tie(labels, source)
    usual = [keys.index(key) for key in GRAPH_KEYS if key in keys]
    if not found and not usual:
        raise AmrGenError("no column holds graphs; give PENMAN such as (b / boy), or use --column", source)
    return (found or usual)[0]
