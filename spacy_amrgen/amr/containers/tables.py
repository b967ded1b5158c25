"""Read graphs in a column of a CSV or TSV file. The separator, the column and the header are found by
content."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from ...errors import AmrGenError
from ..cleaning import FENCE
from .cells import Row, split_rows
from .lines import MAX_LINE, TOO_LONG
from .records import GRAPH_KEYS, Record, is_graph, listed, row_record, tie

SEPARATORS = "\t,;|"
_SAMPLED_LINES = 500
_MOST_COLUMNS = 2_000
# A rule under a header, or a code fence.
_RULE = re.compile(r"(?:\s*+:?[=-]{3,}+:?)++\s*+")
_ROLE = re.compile(r"\s*+:[^\W\d]")


def table_records(lines: Iterator[str], source: str, column: str | None) -> Iterator[Record]:
    """Give a record for each row under the header, whatever its cells hold."""
    head = sampled_lines(lines)
    samples = {separator: list(split_rows(head, separator)) for separator in SEPARATORS}
    separator = max(SEPARATORS, key=lambda separator: _fit(samples[separator]))
    rows = samples[separator]
    counts = Counter(index for row in rows for index in _graph_cells(row))
    found = sorted(index for index, count in counts.items() if 4 * count >= max(counts.values()))
    header = _header(rows, found, column)
    names = [name.strip() for name in header.cells or []]
    index = _chosen(column, names, found, source)
    keys = [name.lower() for name in names]
    width = max([len(names), *(len(row.cells or []) for row in rows if _graph_cells(row))])
    is_title, is_open = not header.line, False
    for row in split_rows(chain(head, lines), separator):
        cells = row.cells
        if cells is None:
            yield Record("", source, row.line, fault=TOO_LONG)
        elif row.line <= header.line or cells == header.cells or is_no_row(row, header.line, width):
            continue
        elif is_open and _ROLE.match(cells[0]) and (len(cells) < width or index == 0):
            # This is the rest of a graph whose quotes are broken, which has had its place.
            continue
        elif index < len(cells):
            is_title, is_open = False, cells[index].count("(") > cells[index].count(")")
            yield row_record(cells[index].strip(), dict(zip(keys, cells, strict=False)), source, row.line)
        elif not is_title:
            fault = f"the row ends before column {index + 1}, which holds the graphs; add its missing cells"
            yield Record("", source, row.line, fault=fault)


def is_no_row(row: Row, header_line: int, width: int) -> bool:
    """Tell a blank line, a fence, a comment with too few cells, or the rule under a Markdown header."""
    cells = row.cells or []
    if not cells or (len(cells) == 1 and FENCE.fullmatch(cells[0])):
        return True
    if len(cells) < width and cells[0].startswith("#") and not any(map(is_graph, cells)):
        return True
    inner = cells[1:-1] if len(cells) > 2 and not cells[0] + cells[-1] else cells
    return header_line > 0 and row.line == header_line + 1 and all(map(_RULE.fullmatch, inner))


def sampled_lines(lines: Iterable[str]) -> list[str]:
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
            # pandas leaves the name of its index empty.
            score = not wanted.isdisjoint(cells), sum(map(bool, cells[1:])) + bool(cells)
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
    if len(found) == 2 and "before" in labels:
        # It holds the graphs as they were before an edit.
        del found[labels.index("before")]
    if len(found) > 1:
        raise tie(labels, source)
    usual = [keys.index(key) for key in GRAPH_KEYS if key in keys]
    if not found and not usual:
        raise AmrGenError("no column holds graphs; give PENMAN such as (b / boy), or use --column", source)
    return (found or usual)[0]
