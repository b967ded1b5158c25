"""Turn MRS, DMRS or EDS, in any notation that pydelphin writes, into a tree."""

import re
from typing import Any

from ..amr.graph import Graph
from ..amr.tree import Kind
from ..errors import GraphError
from .decoding import MOST_NODES, decode
from .graph import Predicate
from .layout import Link, lay_out

_UNKNOWN_WORD = re.compile(r"_(.+)/[a-z$]+_u_unknown", re.IGNORECASE)
# The roles of a conjunction in grammars from before 2018.
_OLD_ROLES = {"L-INDEX": "ARG1", "R-INDEX": "ARG2", "L-HNDL": "ARG1", "R-HNDL": "ARG2"}


def read_dmrs(source: Any) -> Graph:
    graph = tree_of(decode(source))[0]
    root = graph.root
    is_bare = not any(node.properties for node in root.walk() if isinstance(node, Predicate))
    if is_bare and isinstance(root, Predicate) and root.parts[1] == "v":
        root.properties["TENSE"] = "pres"
        graph.warnings.append(
            "the graph has no properties, so tense and number are guessed; export it with them"
        )
    return graph


def tree_of(graph: Any) -> tuple[Graph, dict[Any, Predicate]]:
    """Lay a DMRS out as a tree, and give the node that each of pydelphin's identifiers became."""
    if not 0 < len(graph.nodes) <= MOST_NODES or len(graph.links) > 4 * MOST_NODES:
        raise GraphError(
            f"the graph has {len(graph.nodes):,} nodes; give 1 to {MOST_NODES:,}, with fewer links"
        )
    nodes = {node.id: _predicate(node) for node in graph.nodes}
    if missing := [end for link in graph.links for end in (link.start, link.end) if end not in nodes]:
        raise GraphError(f"a link names the node {missing[0]}, which is missing; add it, or remove the link")
    links = _links(graph, nodes)
    return lay_out(list(nodes.values()), links, nodes.get(graph.top) or nodes.get(graph.index)), nodes


def _links(graph: Any, nodes: dict[Any, Predicate]) -> list[Link]:
    # Older grammars link a conjunction to each clause twice, by its index and by its handle.
    handles = {(one.start, one.role[0]) for one in graph.links if one.role in ("L-HNDL", "R-HNDL")}
    links = []
    for one in graph.links:
        role, post = one.role or "MOD", one.post or "NEQ"
        if role in ("L-INDEX", "R-INDEX") and (one.start, role[0]) in handles:
            continue
        post = "EQ" if role in _OLD_ROLES and post in ("H", "HEQ") else post
        links.append(Link(nodes[one.start], nodes[one.end], _OLD_ROLES.get(role, role), post))
    return links


def _predicate(node: Any) -> Predicate:
    properties = {str(key).upper(): str(value).lower() for key, value in node.properties.items()}
    concept, carg = "".join(str(node.predicate).split()), " ".join(str(node.carg or "").split())
    if unknown := _UNKNOWN_WORD.fullmatch(concept):
        concept, carg = f"unknown_{concept.rpartition('/')[2].partition('_')[0].lower()}", unknown[1]
    if concept == "pron" and "PT" not in properties and properties.keys() & {"PERS", "NUM"}:
        # Older grammars call the type PRONTYPE, and some tools leave it out.
        properties["PT"] = properties.pop("PRONTYPE", "std").removesuffix("_pron")
    found = Predicate(concept, carg, node.type or "", properties)
    found.variables = (str(node.id),)
    if concept == "neg":
        found.kind = Kind.NEGATION
    elif concept.startswith(("named", "unknown_")):
        found.name = tuple(re.sub(r"(?<=\w)[+_](?=\w)", " ", carg).split())
    return found
