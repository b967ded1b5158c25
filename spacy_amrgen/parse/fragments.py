"""Define fragments, the pieces of graph that a span of words evokes (Flanigan et al. 2014, section 3).

"teacher" evokes (person :ARG0-of teach-01), which is (Cell("person"), Cell("teach-01", 0, "ARG0-of")).
"""

from typing import NamedTuple, TypeAlias

from ..align.sentence import Span
from ..amr.labels import is_frame, is_inverse

# Marks a label that is a constant.
CONSTANT = "="


class Cell(NamedTuple):
    """Is one node of a fragment. A fragment may have several roots, as "never" has "-" and "ever"."""

    label: str
    parent: int = -1
    role: str = ""


Fragment: TypeAlias = tuple[Cell, ...]


class Piece(NamedTuple):
    span: Span
    fragment: Fragment


# A node of a sentence's graph: the number of its piece, and of its cell there.
Port: TypeAlias = tuple[int, int]
Relation: TypeAlias = tuple[Port, str, Port]


def is_constant(label: str) -> bool:
    return label.startswith(CONSTANT)


def quoted(text: str) -> str:
    return CONSTANT + '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def named(kind: str, name: str) -> Fragment:
    parts = [Cell(quoted(part), 1, f"op{number}") for number, part in enumerate(name.split(), 1)]
    return (Cell(kind), Cell("name", 0, "name"), *parts)


def name_of(fragment: Fragment) -> str:
    names = {index for index, cell in enumerate(fragment) if cell.role == "name"}
    return " ".join(cell.label[1:].strip('"') for cell in fragment if cell.parent in names)


def relabelled(fragment: Fragment, old: str, new: str) -> Fragment:
    return tuple([cell._replace(label=new) if cell.label == old else cell for cell in fragment])


def kind_of(fragment: Fragment, index: int) -> str:
    label = fragment[index].label
    if is_constant(label):
        return "string" if label[1] == '"' else "number" if label[-1].isdigit() else label
    if any(cell.parent == index and cell.role == "name" for cell in fragment):
        return "named"
    return (
        "special"
        if label.endswith(("-91", "-entity", "-quantity"))
        else "frame"
        if is_frame(label)
        else "word"
    )


def ports(pieces: list[Piece]) -> list[Port]:
    """List the nodes that a relation may join: all but names, and constants that have a parent."""
    return [
        (number, index)
        for number, piece in enumerate(pieces)
        for index, cell in enumerate(piece.fragment)
        if cell.role != "name" and not (is_constant(cell.label) and cell.parent >= 0)
    ]


def directed(source: Port, role: str, target: Port) -> Relation:
    return (target, role[:-3], source) if is_inverse(role) else (source, role, target)


def inner_relations(pieces: list[Piece]) -> list[Relation]:
    return [
        directed((number, cell.parent), cell.role, (number, index))
        for number, piece in enumerate(pieces)
        for index, cell in enumerate(piece.fragment)
        if cell.parent >= 0
    ]
