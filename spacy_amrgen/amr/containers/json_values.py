"""Cut JSON into its rows without holding the whole: a value on each line, or the elements of an array."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from ..cleaning import ANY_STRING
from .lines import MAX_LINE

# An object of columns, as pandas writes by default, has no row until it is whole.
MAX_OBJECT = 100_000_000
_TOKEN = re.compile(rf"{ANY_STRING.pattern}|[\[\]{{}},]")
_NODE = re.compile(r'\(\s*+\w++\s*+\\?/|"(?:nodes|relations)"')


def json_lines(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    return ((number, line) for number, line in enumerate(lines, 1) if len(line) > MAX_LINE or line.strip())


def json_document(pieces: Iterator[str]) -> Iterator[tuple[int, str]]:
    """Give the elements of a document. A long array under a key, as in {"data": [...]}, is streamed too."""
    head, size = [], 0
    for piece in pieces:
        head.append(piece)
        size += len(piece)
        if size > MAX_LINE or piece.startswith(("[", "}")):
            break
    text = "".join(head)
    start = _open_array(text) if size > MAX_LINE else None
    if start is None:
        return json_elements(chain(head, pieces))
    head = [*["\n"] * text.count("\n", 0, start), *re.findall(r".*\n|.+", text[start:])]
    return json_elements(chain(head, pieces), is_inner=True)


def _open_array(text: str) -> int | None:
    """Where an object's first graphs stand in an array that is still open at the end of the text."""
    opened: list[int] = []
    for token in _TOKEN.finditer(text):
        if token[0] in ("[", "{"):
            opened.append(token.start())
        elif token[0] in ("]", "}"):
            if len(opened) <= 1:
                return None
            opened.pop()
    node = _NODE.search(text)
    is_wrapped = len(opened) > 1 and text[opened[0]] + text[opened[1]] == "{["
    return opened[1] if is_wrapped and node and node.start() > opened[1] else None


def _carried(piece: str, string: re.Match[str]) -> str:
    """Give the start of a string that goes on in the next piece, with any escape that was cut in two."""
    return "" if string["closed"] or piece.endswith("\n") else '"' + piece[string.end() :][:1]


def _is_within(mark: str, depth: int, in_array: bool) -> bool:
    return depth > 1 or (depth == 1 and (in_array or mark == ","))


def _element(text: str, line: int, needs_graph: bool) -> Iterator[tuple[int, str]]:
    if _NODE.search(text) if needs_graph else text.strip():
        yield line, text


def json_elements(pieces: Iterable[str], is_inner: bool = False) -> Iterator[tuple[int, str]]:
    """Give the line and the text of each element of an array, or of each object outside one.

    If the first array `is_inner`, the rest of the object around it counts only if it holds graphs.
    """
    number = first_line = 1
    depth, in_array, carried = 0, False, ""
    held: list[str] = []
    size = 0
    for piece in pieces:
        start, piece, carried = len(carried), carried + piece, ""
        for token in _TOKEN.finditer(piece):
            mark = piece[token.start()]
            if mark == '"':
                carried = _carried(piece, token) or carried
            elif depth == 0 and mark == "[" and not in_array:
                in_array, start, held, size = True, token.end(), [], 0
            elif mark in "[{":
                depth += 1
            elif _is_within(mark, depth, in_array):
                depth -= mark != ","
            else:
                text = "".join([*held, piece[start : token.end() if depth else token.start()]])
                is_tail = is_inner and not in_array
                yield from _element(text, first_line if held else number, is_tail)
                is_inner, in_array = is_inner and not is_tail, in_array and mark != "]"
                depth, start, held, size = 0, token.end(), [], 0
                if is_inner and not in_array:
                    depth, held, first_line = 1, ['{"": null'], number
        if (held or piece[start:].strip()) and size <= (MAX_LINE if in_array else MAX_OBJECT):
            first_line = first_line if held else number
            held.append(piece[start:])
            size += len(held[-1])
        number += piece.endswith("\n")
    if "".join(held).strip("\x1a \n"):
        yield first_line, "".join(held)
