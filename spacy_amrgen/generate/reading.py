"""Read a graph in the notation that its engine takes."""

import json
from typing import Any

import penman

from ..amr.containers.records import read_metadata
from ..amr.graph import Graph
from ..amr.read import read_graph, read_tree


def takes_dmrs(engine: object) -> bool:
    return getattr(engine, "notation", "amr") == "dmrs"


def writes_english(engine: object) -> bool:
    return getattr(engine, "language", "en") == "en"


def metadata_of(source: Any, key: str) -> str:
    """Give a field of a graph's comments, or of a `penman` object's metadata."""
    if isinstance(source, penman.Graph | penman.Tree):
        value = source.metadata.get(key) or ""
        return value if isinstance(value, str) else json.dumps(value, default=str)
    if not isinstance(source, str) or f"::{key}" not in source:
        return ""
    comments = (line for line in source.splitlines() if line.lstrip("\ufeff \t").startswith("#"))
    return next(filter(None, (read_metadata(line.lstrip("\ufeff")).get(key) for line in comments)), "")


def read_for(engine: object, source: Any) -> Graph:
    if not takes_dmrs(engine):
        return read_graph(source)
    from ..dmrs.read import read_dmrs

    return read_dmrs(source)


def drawn_tree(engine: object, source: Any) -> penman.Tree:
    """Give what `explain` draws: an AMR as it is written, and a DMRS as the engine lays it out."""
    if not takes_dmrs(engine):
        return read_tree(source)
    root = read_for(engine, source).root
    branches: dict[Any, tuple[str, list[Any]]] = {}
    for node in root.bottom_up():
        label = " ".join(filter(None, (node.concept, getattr(node, "carg", ""))))
        inner = [(f":{child.role}", branches[child]) for child in node.children]
        branches[node] = node.variables[0], [("/", label), *inner]
    return penman.Tree(branches[root])
