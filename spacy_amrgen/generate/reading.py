"""Read a graph in the notation that its engine takes."""

from typing import Any

import penman

from ..amr.graph import Graph
from ..amr.read import read_graph, read_tree


def takes_dmrs(engine: object) -> bool:
    return getattr(engine, "notation", "amr") == "dmrs"


def writes_english(engine: object) -> bool:
    return getattr(engine, "language", "en") == "en"


def read_for(engine: object, source: Any) -> Graph:
    if not takes_dmrs(engine):
        return read_graph(source)
    from ..dmrs.read import read_dmrs

    return read_dmrs(source)


def drawn_tree(engine: object, source: Any) -> penman.Tree:
    """What `explain` draws: an AMR as it is written, and a DMRS as the engine lays it out."""
    if not takes_dmrs(engine):
        return read_tree(source)
    root = read_for(engine, source).root
    branches: dict[Any, tuple[str, list[Any]]] = {}
    for node in root.bottom_up():
        label = " ".join(filter(None, (node.concept, getattr(node, "carg", ""))))
        inner = [(f":{child.role}", branches[child]) for child in node.children]
        branches[node] = node.variables[0], [("/", label), *inner]
    return penman.Tree(branches[root])
