"""Tell from its first lines which kind of container a file is."""

import re
from collections.abc import Iterator
from typing import Literal, TypeAlias

from ..cleaning import ANY_STRING
from ..syntax import UNBRACKETED
from .lines import MAX_LINE
from .notations import START, is_unfinished
from .prose import bare, is_prose, labelled_sentence
from .records import GRAPH_KEYS
from .splitter import GRAPH_START
from .tables import SEPARATORS

Kind: TypeAlias = Literal["json", "jsonl", "mrs", "table", "penman"]

_MOST_TITLE_LINES = 500
_TABLE_NAME = re.compile(r"\.[ct]sv(?:\.gz)?$", re.IGNORECASE)
_JSON_DOCUMENT = re.compile(
    rf'\[\s*+(?:$|[\[\]{{"]|null)|\{{\s*+(?:$|{ANY_STRING.pattern}\s*+:\s*+[\[{{]\s*+$)|\{{[ \t]*+\n'
)
_JSON_OBJECT = re.compile(r"""\{\s*+(?:["']|\}$|\w++\s*+:)""")
_GRAPH_CELL = re.compile(
    rf'(?:^"|[{SEPARATORS}] *+["`]?)(?:# ?::|```|\(\s*+(?:<pointer|[^\s()/:{SEPARATORS}]++(?:\s*+/|\s++:)))'
)
_CELL_AFTER_GRAPH = re.compile(rf"\)[{SEPARATORS}]\s*+(?:[^\s:()#]|$)|\)[,;|]\s*+[(:)#]")
_CELL_BREAK = re.compile(rf'"?[{SEPARATORS}]"?')


def is_named_table(source: str) -> bool:
    return bool(_TABLE_NAME.search(source))


def kind_of(pieces: Iterator[str], is_named: bool, column: str | None) -> tuple[Kind, list[str]]:
    """Give the kind, and the lines that it took to tell.

    It reads no more than it needs, since a pipe may be waiting for an answer.
    """
    head: list[str] = []
    has_title = has_header = False
    size, opening = 0, ""
    for piece in pieces:
        head.append(piece)
        size += len(piece)
        line = opening + piece.lstrip("\ufeff").strip()
        if line[:1] in ("[", "{", "d") and not has_header and is_unfinished(line) and len(line) < 2_000:
            opening = line + "\n"
            continue
        kind = _kind_of_line(line, has_title, has_header, is_named)
        if kind in ("json", "jsonl"):
            # Whatever came before is a title, a comment, a fence or a failure.
            first = len(head) - 1 - opening.count("\n")
            titles = ["\n" if is_prose(title) else "null\n" for title in head[:first]]
            head = [*titles, head[first].lstrip("\ufeff"), *head[first + 1 :]]
        if kind:
            return "json" if kind == "jsonl" and len(piece) > MAX_LINE else kind, head
        opening = ""
        has_title = has_title or (bool(line) and not line.startswith(("#", "```")))
        has_header = has_header or (is_named and has_title) or _is_header(line, column)
        if size > MAX_LINE or (has_title and len(head) > _MOST_TITLE_LINES):
            break
    if has_header:
        return "table", head
    return "mrs" if any(piece.startswith("SKIP: ") for piece in head) else "penman", head


def _is_header(line: str, column: str | None) -> bool:
    names = _CELL_BREAK.split(line[:10_000].strip('"').lower())
    return len(names) > 1 and any(name in (*GRAPH_KEYS, "mrs", (column or "amr").lower()) for name in names)


def _kind_of_line(line: str, has_title: bool, has_header: bool, is_named: bool) -> Kind | None:
    if labelled_sentence(line) is not None and not is_named:
        return None
    if has_header and (_GRAPH_CELL.search(line) or START.search(line)):
        return "table"
    if START.match(line) or line.startswith(("<?xml", "<mrs-list", "<dmrs-list")):
        return "mrs"
    if not has_header and _JSON_DOCUMENT.match(line):
        return "json"
    if not has_header and _JSON_OBJECT.match(line):
        return "jsonl"
    if line.startswith(('"(', '"#')) and not has_title and not is_named:
        string = ANY_STRING.fullmatch(line)
        return "jsonl" if string and string["closed"] else "table"
    if line.startswith("#"):
        return "table" if is_named and _GRAPH_CELL.search(line) and "::" not in line[:5] else None
    return _kind_of_bare_line(line, has_title, has_header, is_named)


def _kind_of_bare_line(line: str, has_title: bool, has_header: bool, is_named: bool) -> Kind | None:
    if GRAPH_START.match(graph := bare(line)) and not (graph != line and "\t" in line and is_named):
        is_under_header = has_header or (has_title and ")\t(" in line)
        is_row = is_under_header or _CELL_AFTER_GRAPH.search(ANY_STRING.sub("_", graph))
        return "table" if is_row else "penman"
    if _GRAPH_CELL.search(line):
        return "table"
    if START.search(line):
        return "table" if is_named else "mrs"
    return "penman" if UNBRACKETED.match(line) and not has_header else None
