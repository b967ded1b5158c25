"""Stream graphs out of files as people save them. The first lines show which kind a file is."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

from .cleaning import ANY_STRING
from .containers.json_rows import json_elements, json_lines, json_records
from .containers.lines import MAX_LINE, as_lines, read_lines, read_pieces, source_name
from .containers.mrs import FIRST_LINE, is_profile, mrs_records, profile_records
from .containers.records import Record
from .containers.splitter import FRAGMENT, GRAPH_START, penman_records
from .containers.tables import SEPARATORS, table_records
from .containers.umr import without_umr_blocks
from .syntax import UNBRACKETED

__all__ = ["Record", "read_lines", "read_records", "source_name", "split_records"]

_MOST_TITLE_LINES = 500
_TABLE_NAME = re.compile(r"\.[ct]sv(?:\.gz)?$", re.IGNORECASE)
_JSON_DOCUMENT = re.compile(rf'\[\s*+(?:$|[\[\]{{"]|null)|\{{\s*+(?:$|{ANY_STRING.pattern}\s*+:\s*+\[\s*+$)')
_GRAPH_CELL = re.compile(
    rf'(?:^"|[{SEPARATORS}] *+["`]?)(?:# ?::|```|\(\s*+(?:<pointer|[^\s()/:{SEPARATORS}]++(?:\s*+/|\s++:)))'
)
_CELL_AFTER_GRAPH = re.compile(rf"\)[{SEPARATORS}]\s*+(?:[^\s:()#]|$)|\)[,;|]\s*+\(")


def read_records(
    path: str | Path, encoding: str | None = None, column: str | None = None
) -> Iterator[Record]:
    """`column` names the graphs' column or JSON key, where several hold graphs."""
    if is_profile(path):
        return profile_records(path)
    return _records(read_pieces(path, encoding), source_name(path), column)


def split_records(lines: Iterable[str], source: str = "") -> Iterator[Record]:
    """One record for each graph, good or bad, so that results can be matched to graphs by number."""
    return _records((line + "\n" for line in lines), source, None)


def _records(pieces: Iterator[str], source: str, column: str | None) -> Iterator[Record]:
    kind, head = _kind(pieces, is_named_table=bool(_TABLE_NAME.search(source)))
    if kind in ("json", "jsonl"):
        # Whatever came before is a title, a comment or a fence.
        head = ["\n"] * (len(head) - 1) + [head[-1].lstrip("\ufeff")]
    pieces = chain(head, pieces)
    if kind == "json":
        yield from json_records(json_elements(pieces), source, column)
    elif kind == "jsonl":
        yield from json_records(json_lines(as_lines(pieces)), source, column)
    elif kind == "mrs":
        yield from mrs_records(as_lines(pieces), source)
    elif kind == "table":
        yield from table_records(as_lines(pieces), source, column)
    else:
        yield from penman_records(without_umr_blocks(as_lines(pieces)), source)


def _kind(pieces: Iterator[str], is_named_table: bool) -> tuple[str, list[str]]:
    """With the lines that it took to tell: no more than needed, since a pipe may be waiting for an answer."""
    head: list[str] = []
    has_title, size = False, 0
    for piece in pieces:
        head.append(piece)
        size += len(piece)
        line = piece.lstrip("\ufeff").strip()
        if kind := _kind_of_line(line, has_title, is_named_table):
            return kind, head
        has_title = has_title or (bool(line) and not line.startswith(("#", "```")))
        if size > MAX_LINE or (has_title and len(head) > _MOST_TITLE_LINES):
            break
    return "table" if is_named_table and has_title else "penman", head


def _kind_of_line(line: str, has_title: bool, is_named_table: bool) -> str | None:
    if FIRST_LINE.match(line):
        return "mrs"
    if _JSON_DOCUMENT.match(line):
        return "json"
    if line.startswith("{"):
        return "jsonl"
    if line.startswith(('"(', '"#')) and not has_title and not is_named_table:
        string = ANY_STRING.fullmatch(line)
        return "jsonl" if string and string["closed"] else "table"
    if line.startswith("#"):
        return None
    if GRAPH_START.match(line):
        is_under_header = has_title and (is_named_table or ")\t(" in line)
        is_row = is_under_header or _CELL_AFTER_GRAPH.search(ANY_STRING.sub("_", line))
        return "table" if is_row else "penman"
    if FRAGMENT.match(line) or UNBRACKETED.match(line):
        return "penman"
    return "table" if _GRAPH_CELL.search(line) else None
