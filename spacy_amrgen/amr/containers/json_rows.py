"""Find the graph in each row of JSON."""

import json
from collections.abc import Iterable, Iterator
from typing import Any

from ...errors import GraphError
from ..cleaning import FENCE
from .lines import MAX_LINE
from .mrp import is_mrp, penman_of
from .records import GRAPH_KEYS, Record, is_graph, listed, row_record, tie

_DEEPEST_KEY = 3
_MRS_KEYS = ({"nodes", "links"}, {"relations", "constraints"}, {"top", "nodes"})
_TOO_LONG = "the JSON value is longer than can be read whole; write one graph per line, as JSONL"


def json_records(values: Iterable[tuple[int, str]], source: str, column: str | None) -> Iterator[Record]:
    rows = _Rows(source, column)
    for number, text in values:
        if FENCE.fullmatch(text.strip()):
            continue
        try:
            value = _decoded(text)
        except (ValueError, RecursionError) as error:
            cause = "it is nested too deeply" if isinstance(error, RecursionError) else error
            fault = f"the line is not JSON ({cause}); write one object per line"
            yield Record("", source, number, fault=_TOO_LONG if len(text) > MAX_LINE else fault)
            continue
        try:
            yield from [record for row in table_rows(value) for record in rows.records(row, number)]
        except RecursionError:
            yield Record("", source, number, fault="the object is nested too deeply; flatten it")


def table_rows(value: Any) -> list[Any]:
    """Give the rows of a whole table in one object, as pandas writes them. Any other value is one row."""
    if not isinstance(value, dict) or not value:
        return [value]
    names, data = value.get("columns"), value.get("data")
    if isinstance(names, list) and isinstance(data, list) and all(isinstance(row, list) for row in data):
        return [dict(zip(map(str, names), row, strict=False)) for row in data]
    if all(key.isdecimal() for key in value) and any(value.values()):
        return list(value.values())
    return _rows_of_columns(value)


def _rows_of_columns(value: dict[str, Any]) -> list[Any]:
    columns = list(value.values())
    if all(isinstance(column, dict) and column.keys() == columns[0].keys() for column in columns):
        is_named = any(key.lower() in GRAPH_KEYS for key in value) and len(columns[0]) > 1
        if is_named or all(key.isdecimal() for key in columns[0]):
            return [{name: column[key] for name, column in value.items()} for key in columns[0]]
    is_square = all(isinstance(column, list) and len(column) == len(columns[0]) for column in columns)
    if is_square and len(columns) > 1 and any(is_graph(cell) for column in columns for cell in column):
        return [dict(zip(value, row, strict=True)) for row in zip(*columns, strict=True)]
    return [value]


def _decoded(text: str) -> Any:
    try:
        return json.loads(text, strict=False)
    except ValueError:
        # A spreadsheet of one column looks like JSON strings, until it doubles a quote.
        if text.startswith('"(') and text.endswith(')"') and '""' in text:
            return text[1:-1].replace('""', '"')
        raise


def json_fields(value: Any, prefix: str = "", depth: int = 1) -> Iterator[tuple[str, Any]]:
    """List the fields of an object or a list. Nested objects give dotted names, and items their numbers."""
    for key, inner in value.items() if isinstance(value, dict) else enumerate(value, 1):
        name = prefix + str(key).strip().lower()[:100]
        yield name, inner
        if isinstance(inner, dict) and depth < _DEEPEST_KEY and name != "hints":
            yield from json_fields(inner, name + ".", depth + 1)


class _Rows:
    """Reads rows, and remembers the key that held a graph, so that a row with a bad graph is read there
    too."""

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
        if isinstance(value, dict) and is_mrp(value):
            yield self._mrp_record(value, line)
            return
        row = dict(json_fields(value))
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

    def _mrp_record(self, value: dict[str, Any], line: int) -> Record:
        row = {"id": value.get("id"), "snt": value.get("input")}
        try:
            return row_record(penman_of(value), row, self.source, line)
        except GraphError as error:
            record = row_record("", row, self.source, line)
            record.fault = error.message
            return record

    def _key(self, row: dict[str, Any]) -> str | None:
        if self.column:
            return self.column if self.column in row else None
        # Even if it is empty: a parser's failure must not pass the row on to a gold graph beside it.
        usual = next((key for key in GRAPH_KEYS if key in row), None)
        if usual and isinstance(row[usual], str | None):
            return usual
        keys = [key for key, value in row.items() if is_graph(value) and key != "before"]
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
    if isinstance(item, dict):
        return is_mrp(item) or any(is_graph(value) for _, value in json_fields(item))
    return is_graph(item)
