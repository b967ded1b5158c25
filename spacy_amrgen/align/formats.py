"""Read the alignments that a corpus already has: JAMR's, ISI's or IBM's."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

import penman

from ..amr.notation import nodes_of, parse_tree

_JAMR = re.compile(r"\*?(\d+)-(\d+)\|([\d.+]+)$")
_ISI = re.compile(r"(\d+)-(1(?:\.\d+)*)$")
_IBM = re.compile(r"(\w+)~(\d+(?:,\d+)*)$")
_MARK = re.compile(r"~(e\.)?(\d+(?:,\d+)*)$")


def given_alignments(tree: penman.Tree, line: str = "") -> dict[int, list[int]]:
    """Read token indices by written position, from `~` marks and from an `::alignments` line."""
    declared = {node[0] for node in nodes_of(tree.node)}
    found: dict[int, list[int]] = {}
    positions: dict[tuple[str, str], int] = {}
    stack: list[tuple[Any, str, str | None]] = [(tree.node, "1", "0")]
    position = -1
    while stack:
        target, isi, jamr = stack.pop()
        position += 1
        positions["isi", isi] = position
        if jamr is not None:
            positions["jamr", jamr] = position
        label = target
        if isinstance(target, tuple):
            positions["variable", target[0]] = position
            label = dict(target[1]).get("/")
            below, count = [], 0
            for rank, value in enumerate((value for role, value in target[1] if role != "/"), 1):
                # JAMR's addresses skip re-entrancies; ISI's count them.
                counted = isinstance(value, tuple) or str(value).split("~")[0] not in declared
                below.append((value, f"{isi}.{rank}", f"{jamr}.{count}" if counted else None))
                count += counted
            stack += reversed(below)
        if mark := _MARK.search(str(label)):
            found[position] = _indices(mark[2], is_range=not mark[1])
    for item in line.split():
        if match := _JAMR.match(item):
            keys = [("jamr", address) for address in match[3].split("+")]
            tokens = list(range(int(match[1]), min(int(match[2]), int(match[1]) + 50)))
        elif match := _ISI.match(item):
            keys, tokens = [("isi", match[2])], [int(match[1])]
        elif match := _IBM.match(item):
            keys, tokens = [("variable", match[1])], _indices(match[2], is_range=True)
        else:
            continue
        for key in keys:
            if key in positions:
                found[positions[key]] = sorted({*found.get(positions[key], []), *tokens})
    return found


def _indices(text: str, is_range: bool) -> list[int]:
    """IBM's "3,6" is a half-open range; ISI's "e.3,6" is a list."""
    values = [int(value) for value in text.split(",")]
    return list(range(values[0], min(values[1], values[0] + 50))) if is_range and len(values) == 2 else values


def with_marks(graph: str, alignments: Iterable[Sequence[int]]) -> str:
    """Write each node's token numbers after it, as ISI's aligner does: bark-01~e.2."""
    marks = {position: "~e." + ",".join(map(str, range(start, end))) for position, start, end in alignments}
    tree, position = parse_tree(graph), 0
    stack: list[tuple[list[Any], int]] = [([(":root", tree.node)], 0)]
    while stack:
        edges, place = stack.pop()
        if isinstance(target := edges[place][1], tuple):
            edges = target[1]
            stack += [(edges, at) for at in reversed(range(len(edges))) if edges[at][0] != "/"]
            place = [role for role, _ in edges].index("/")
        edges[place] = edges[place][0], f"{edges[place][1]}{marks.get(position, '')}"
        position += 1
    return penman.format(tree)
