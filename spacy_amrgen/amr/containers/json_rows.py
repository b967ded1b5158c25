"""Graphs in JSON: a value on each line, or an array that is read one element at a time."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from ..cleaning import ANY_STRING, FENCE
from .lines import MAX_LINE
from .records import GRAPH_KEYS, Record, is_graph, listed, row_record, tie

_TOKEN = re.compile(rf"{ANY_STRING.pattern}|[\[\]{{}},]")
_DEEPEST_KEY = 3
_MRS_KEYS = ({"nodes", "links"}, {"relations", "constraints"})


def json_lines(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    return ((number, line) for number, line in enumerate(lines, 1) if len(line) > MAX_LINE or line.strip())


def json_elements(pieces: Iterable[str]) -> Iterator[tuple[int, str]]:
    """The line and the text of each element of an array, or of each object outside one."""
    number = first_line = 1
    depth, in_array, carried = 0, False, ""
    held: list[str] = []
    size = 0
    for piece in pieces:
        start, piece, carried = len(carried), carried + piece, ""
        for token in _TOKEN.finditer(piece):
            mark = piece[token.start()]
            if mark == '"':
                if not token["closed"] and not piece.endswith("\n"):
                    # The string, and perhaps an escape, goes on in the next piece.
                    carried = '"' + piece[token.end() :][:1]
            elif depth == 0 and mark == "[" and not in_array:
                in_array, start, held, size = True, token.end(), [], 0
            elif mark in "[{":
                depth += 1
            elif depth > 1 or (depth == 1 and (in_array or mark == ",")):
                depth -= mark != ","
            else:
                text = "".join([*held, piece[start : token.end() if depth else token.start()]])
                if text.strip():
                    yield first_line if held else number, text
                in_array = in_array and mark != "]"
                depth, start, held, size = 0, token.end(), [], 0
        if (held or piece[start:].strip()) and size <= MAX_LINE:
            first_line = first_line if held else number
            held.append(piece[start:])
            size += len(held[-1])
        number += piece.endswith("\n")
    if "".join(held).strip("\x1a \n"):
        yield first_line, "".join(held)


def json_records(values: Iterable[tuple[int, str]], source: str, column: str | None) -> Iterator[Record]:
    rows = _Rows(source, column)
    for number, text in values:
        if len(text) > MAX_LINE:
            fault = f"the JSON value is longer than {MAX_LINE:,} characters; write one graph per line"
            yield Record("", source, number, fault=fault)
            continue
        if FENCE.fullmatch(text.strip()):
            continue
        try:
            value = _decoded(text)
        except (ValueError, RecursionError) as error:
            cause = "it is nested too deeply" if isinstance(error, RecursionError) else error
            yield Record(
                "", source, number, fault=f"the line is not JSON ({cause}); write one object per line"
            )
            continue
        try:
            yield from list(rows.records(value, number))
        except RecursionError:
            yield Record("", source, number, fault="the object is nested too deeply; flatten it")


def _decoded(text: str) -> Any:
    try:
        return json.loads(text, strict=False)
    except ValueError:
        # A spreadsheet of one column looks like JSON strings, until it doubles a quote.
        if text.startswith('"(') and text.endswith(')"') and '""' in text:
            return text[1:-1].replace('""', '"')
        raise


def _fields(value: Any, prefix: str = "", depth: int = 1) -> Iterator[tuple[str, Any]]:
    """Nested objects give dotted names, and a list's items their numbers."""
    for key, inner in value.items() if isinstance(value, dict) else enumerate(value, 1):
        name = prefix + str(key).strip().lower()[:100]
        yield name, inner
        if isinstance(inner, dict) and depth < _DEEPEST_KEY and name != "hints":
            yield from _fields(inner, name + ".", depth + 1)


class _Rows:
    """Remembers the key that held a graph, so that a row whose graph is bad is still read there."""

    def __init__(self, source: str, column: str | None) -> None:
        self.source, self.column = source, column and column.strip().lower()
        self.found: str | None = None

    def records(self, value: Any, line: int, is_inner: bool = False) -> Iterator[Record]:
        if not isinstance(value, dict | list):
            value = {self.column or "amr": value}
        if isinstance(value, dict) and any(value.keys() >= keys for keys in _MRS_KEYS):
            sentence = value.get("surface")
            yield Record(
                json.dumps(value), self.source, line, {"snt": sentence} if isinstance(sentence, str) else {}
            )
            return
        row = dict(_fields(value))
        key = self._key(row)
        if key is not None and isinstance(row[key], str | None):
            yield row_record(row[key] or "", row, self.source, line)
        elif not is_inner and (inner := self._list_of_graphs(row, key)):
            for item in inner:
                yield from self.records(item, line, is_inner=True)
        elif self.column and key is None:
            fault = f"the object has no key {self.column!r}; give --column one of {listed(list(row))}"
            yield Record("", self.source, line, fault=fault)
        else:
            yield Record("", self.source, line, fault='the object has no graph; put PENMAN text under "amr"')

    def _key(self, row: dict[str, Any]) -> str | None:
        if self.column:
            return self.column if self.column in row else None
        # Even if it is empty: a parser's failure must not pass the row on to a gold graph beside it.
        usual = next((key for key in GRAPH_KEYS if key in row), None)
        if usual and isinstance(row[usual], str | None):
            return usual
        keys = [key for key, value in row.items() if is_graph(value)]
        if keys and self.found in row and self.found not in keys:
            keys.insert(0, self.found)
        if len(keys) > 1:
            raise tie(keys, self.source)
        self.found = keys[0] if keys else self.found
        return self.found if self.found in row else usual

    def _list_of_graphs(self, row: dict[str, Any], key: str | None) -> list[Any]:
        """As in {"data": [{"amr": ...}, ...]}, or a document's graphs in one row."""
        lists = {
            name: value
            for name, value in row.items()
            if key in (None, name) and isinstance(value, list) and any(map(_holds_graph, value))
        }
        if len(lists) > 1:
            raise tie(list(lists), self.source)
        return next(iter(lists.values()), [])


def _holds_graph(item: Any) -> bool:
    return any(is_graph(value) for _, value in _fields(item)) if isinstance(item, dict) else is_graph(item)
