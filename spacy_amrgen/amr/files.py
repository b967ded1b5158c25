"""Stream graphs out of files as people save them. The first lines show which kind a file is."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

from ..errors import AmrGenError
from .containers.json_rows import json_records
from .containers.json_values import json_document, json_lines
from .containers.kinds import Kind, is_named_table, kind_of
from .containers.lines import as_lines, read_lines, read_pieces, source_name
from .containers.mrs import mrs_records
from .containers.profiles import is_profile, profile_records
from .containers.prose import bare_lines
from .containers.records import Record
from .containers.splitter import penman_records
from .containers.tables import table_records
from .containers.umr import without_umr_blocks

__all__ = ["Record", "read_lines", "read_records", "source_name", "split_records", "usable_records"]
# A terminal's colour codes, as in a log that was saved from one.
_COLOUR = re.compile(r"\x1b\[[0-9;]*+m")


def read_records(
    path: str | Path, encoding: str | None = None, column: str | None = None
) -> Iterator[Record]:
    """Give one record for each graph of a file, good or bad. A file with text but no graph is an error.

    `column` names the graphs' column or JSON key, where several hold graphs.
    """
    if is_profile(path):
        return profile_records(path)
    return _records(read_pieces(path, encoding), source_name(path), column, must_give=True)


def usable_records(
    path: str | Path, encoding: str | None = None, column: str | None = None
) -> Iterator[Record]:
    """Give the records to train or score on: all but a treebank's unparsed or ungrammatical items."""
    return (record for record in read_records(path, encoding, column) if "unusable" not in record.metadata)


def split_records(lines: Iterable[str], source: str = "") -> Iterator[Record]:
    """Give one record for each graph, good or bad, so that results can be matched to graphs by number."""
    return _records((line + "\n" for line in lines), source, None, must_give=False)


def _records(pieces: Iterator[str], source: str, column: str | None, must_give: bool) -> Iterator[Record]:
    pieces = (_COLOUR.sub("", piece) if "\x1b" in piece else piece for piece in pieces)
    kind, head = kind_of(pieces, is_named_table(source), column)
    must_give = must_give and any(piece.strip("\ufeff\x1a \t\n") for piece in head)
    for record in _read(kind, chain(head, pieces), source, column):
        must_give = False
        yield record
    if must_give:
        raise AmrGenError("there is text but no graph; give PENMAN such as (b / boy)", source)


def _read(kind: Kind, pieces: Iterator[str], source: str, column: str | None) -> Iterator[Record]:
    if kind == "json":
        return json_records(json_document(pieces), source, column)
    if kind == "jsonl":
        return json_records(json_lines(as_lines(pieces)), source, column)
    if kind == "mrs":
        return mrs_records(pieces, source)
    if kind == "table":
        return table_records(as_lines(pieces), source, column)
    return penman_records(bare_lines(without_umr_blocks(as_lines(pieces))), source)
