"""Let a parser's hint lapse when an edit changes the part of the graph that it was read from.

Beside a node's hints, the parser keeps a checksum of each such part under the key `from`. A gender was read
from the node's concept and name, a number or an article from its name and quantity, and a tense from its
time.
"""

from collections.abc import Callable, Iterator
from itertools import islice
from zlib import crc32

from ..amr.graph import Graph, Node
from .hints import BASIS, Hints

_MOST_NODES = 12


def _said(node: Node | None) -> str:
    nodes = islice(node.walk(), _MOST_NODES) if node else ()
    return " ".join(sorted(" ".join((one.concept, *one.name, *one.text)) for one in nodes))


_PARTS: dict[str, tuple[tuple[str, ...], Callable[[Node], str]]] = {
    "g": (("gender",), lambda node: " ".join((node.concept, *node.name))),
    "n": (("number", "article"), lambda node: f"{bool(node.name)} {_said(node.child('quant'))}"),
    "t": (("tense", "aspect"), lambda node: _said(node.child("time"))),
}


def _checksum(part: str, node: Node) -> str:
    return f"{part}{crc32(_PARTS[part][1](node).encode(errors='replace')) & 0xFFFF:04x}"


def _hinted(graph: Graph, hints: Hints) -> Iterator[tuple[str, Node]]:
    for node in graph.root.walk():
        if node.link is None:
            yield from ((variable, node) for variable in node.variables if variable in hints)


def with_basis(hints: Hints, graph: Graph) -> dict[str, dict[str, str]]:
    """Add the checksums to the hints that were read with this graph."""
    marked = {variable: dict(hint) for variable, hint in hints.items()}
    for variable, node in _hinted(graph, hints):
        parts = [part for part, (keys, _) in _PARTS.items() if not hints[variable].keys().isdisjoint(keys)]
        if parts:
            marked[variable][BASIS] = "-".join(_checksum(part, node) for part in parts)
    return marked


def standing(hints: Hints, graph: Graph) -> Hints:
    """Give the hints that still hold for this graph, without their checksums."""
    if not any(BASIS in hint for hint in hints.values()):
        return hints
    kept = {variable: {k: v for k, v in hint.items() if k != BASIS} for variable, hint in hints.items()}
    for variable, node in _hinted(graph, hints):
        for checksum in hints[variable].get(BASIS, "").split("-"):
            if checksum[:1] in _PARTS and checksum != _checksum(checksum[0], node):
                kept[variable] = {k: v for k, v in kept[variable].items() if k not in _PARTS[checksum[0]][0]}
    return kept
