"""Read sentences: the lines of a file, or a column of a table or of JSON."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from ...errors import AmrGenError
from .cells import Row, split_rows
from .json_rows import json_fields, table_rows
from .json_values import json_document, json_lines
from .kinds import is_named_table
from .lines import MAX_LINE, TOO_LONG, as_lines, read_pieces, source_name
from .records import SENTENCE_KEYS, is_graph, listed
from .tables import SEPARATORS, is_no_row, sampled_lines

_NAMES = (*SENTENCE_KEYS, "sentences")
_JSON = re.compile(r'\{\s*+"[^"\n]*+"\s*+:|\[\s*+(?:\{\s*+"|"[^"\n]*+"\s*+[,\]])|[\[{]$')
_BREAK = re.compile(rf'"?[{SEPARATORS}]"?')
_COLUMN_NAME = re.compile(r"[\w.#:-]*+(?: [\w.-]++)?(?<!\.)")


class TextRow(NamedTuple):
    line: int
    text: str
    id: str = ""
    # Why the row has no text, if that is an error.
    fault: str = ""


def read_sentences(
    path: str | Path, encoding: str | None = None, column: str | None = None
) -> Iterator[TextRow]:
    """Give a row for each line of plain text, and for each row of a table or of JSON.

    A file is a table if `column` is given, if its name ends in .csv or .tsv, or if its first line is a header
    with a name such as "sentence" or "text".
    """
    pieces, source = read_pieces(path, encoding), source_name(path)
    if (first := next(pieces, None)) is None:
        return
    pieces, line = chain([first], pieces), first.strip("\ufeff \t\n")
    if _JSON.match(line) and (len(line) > 1 or ".json" in source.lower()):
        is_document = line[0] == "[" or line == "{" or len(first) > MAX_LINE
        yield from _json_rows(json_document(pieces) if is_document else json_lines(as_lines(pieces)), column)
    elif column or is_named_table(source) or _is_header(line):
        yield from _table_rows(as_lines(pieces), source, column)
    else:
        yield from (TextRow(number, text) for number, text in enumerate(as_lines(pieces), 1))


def _is_header(line: str) -> bool:
    names = _BREAK.split(line[:10_000].strip('"').lower())
    return len(names) > 1 and all(map(_COLUMN_NAME.fullmatch, names)) and not set(names).isdisjoint(_NAMES)


def _json_rows(values: Iterable[tuple[int, str]], column: str | None) -> Iterator[TextRow]:
    wanted = [column.strip().lower()] if column else _NAMES
    for number, text in values:
        try:
            value = json.loads(text, strict=False)
            rows = value["data"] if isinstance(value, dict) and set(value) == {"data"} else table_rows(value)
            fields = [dict(json_fields(row)) if isinstance(row, dict) else {wanted[0]: row} for row in rows]
        except (ValueError, RecursionError, TypeError):
            yield TextRow(number, "", fault="the line is not JSON; write one object per line")
            continue
        for row in fields:
            key = next((key for key in wanted if isinstance(row.get(key, 0), str | None)), None)
            if key is None:
                fault = (
                    f"the object has no text under {wanted[0]!r}; give --column one of {listed(list(row))}"
                )
                yield TextRow(number, "", fault=fault)
            else:
                whole = (row[key] or "").encode(errors="replace").decode()
                yield TextRow(number, whole, str(row.get("id", "")))


def _table_rows(lines: Iterator[str], source: str, column: str | None) -> Iterator[TextRow]:
    head = sampled_lines(lines)
    separator = max(SEPARATORS, key=lambda separator: _fit(head, separator))
    if not _fit(head, separator)[0]:
        # No text has this separator, so each line is one cell, whatever commas it holds.
        separator = "\0"
    rows = [row for row in split_rows(head, separator) if row.cells]
    width = _usual_width(rows)
    header = _header(rows, width, column)
    names = [name.strip().lower() for name in header.cells or []]
    if len(rows) <= 1 and header.line and len(head) < 3:
        raise AmrGenError("has a header but no rows; add them, or save plain text as .txt", source)
    index = _text_column([row for row in rows if row.line > header.line], names, width, column, source)
    for row in split_rows(chain(head, lines), separator):
        cells = row.cells
        if cells is None:
            yield TextRow(row.line, "", fault=TOO_LONG)
        elif row.line <= header.line or cells == header.cells or is_no_row(row, header.line, width):
            continue
        elif index >= len(cells):
            fault = f"the row ends before column {index + 1}, which holds the text; add its missing cells"
            yield TextRow(row.line, "", fault=fault)
        else:
            # In the last column, a comma that nobody quoted is part of the sentence.
            text = separator.join(cells[index:]).rstrip(separator) if index == width - 1 else cells[index]
            yield TextRow(row.line, text, dict(zip(names, cells, strict=False)).get("id", "").strip())


def _usual_width(rows: list[Row]) -> int:
    named = (row for row in rows[:10] if any(cell.strip().lower() in _NAMES for cell in row.cells or []))
    widths = Counter(len(row.cells or []) for row in ([*named][:1] or rows))
    return widths.most_common(1)[0][0] if rows else 1


def _fit(head: list[str], separator: str) -> tuple[int, int]:
    """How many rows have the usual number of cells, and that number. A comma before a space is English."""
    rows = [row for row in split_rows(head, separator) if row.cells]
    width = _usual_width(rows)
    has_names = any(cell.strip().lower() in _NAMES for row in rows[:10] for cell in row.cells or [])
    even = [
        row
        for row in rows
        if len(row.cells or []) == width and (has_names or not (row.cells or [""])[-1].startswith(" "))
    ]
    return (len(even), width) if width > 1 and (has_names or 2 * len(even) > len(rows)) else (0, 1)


def _header(rows: list[Row], width: int, column: str | None) -> Row:
    """The first row that names the text's column, or else a first row of short names. Its line may be 0."""
    wanted = {*_NAMES, (column or "text").strip().lower()} - set(map(str, range(100)))
    for row in rows[:10]:
        if not wanted.isdisjoint(cell.strip().lower() for cell in row.cells or []):
            return row
    first = next((row for row in rows if len(row.cells or []) == width), Row(0, None))
    names = [cell.strip() for cell in first.cells or []]
    are_names = all(_COLUMN_NAME.fullmatch(name) and not name.isdecimal() for name in names)
    return first if are_names and (width > 1 or " " not in "".join(names)) else Row(0, None)


def _text_column(rows: list[Row], names: list[str], width: int, column: str | None, source: str) -> int:
    if column and column.strip().lower() in names:
        return names.index(column.strip().lower())
    if column and re.fullmatch(r"[1-9][0-9]{0,5}", column):
        return int(column) - 1
    if column:
        choices = f"one of {listed(names)}" if names else "a number"
        raise AmrGenError(f"has no column {column!r}; give --column {choices}", source)
    if named := [names.index(name) for name in _NAMES if name in names]:
        return named[0]
    spaces = [0] * width
    for row in rows:
        for index, cell in enumerate((row.cells or [])[:width]):
            spaces[index] += 0 if is_graph(cell) else cell.strip().count(" ")
    found = [index for index in range(width) if 2 * spaces[index] >= max(spaces)]
    if len(found) > 1:
        labels = [names[index] if names[index : index + 1] > [""] else str(index + 1) for index in found]
        raise AmrGenError(f"several columns hold text ({listed(labels)}); choose one with --column", source)
    return found[0]
