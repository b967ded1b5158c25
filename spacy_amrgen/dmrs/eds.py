"""Convert Elementary Dependency Structures (EDS) to DMRS.

EDS has the nodes and edges of DMRS, but does not say which edges lead to a scope, or from a modifier.
Both are worked out from the kinds of node, and from the way in which each is reached from the top.
"""

from collections import defaultdict, deque
from typing import Any


def dmrs_of_eds(graph: Any) -> Any:
    from delphin import dmrs

    by_id = {node.id: node for node in graph.nodes}
    numbers = {name: number for number, name in enumerate(by_id, dmrs.FIRST_NODE_ID)}
    if missing := [end for node in graph.nodes for end in node.edges.values() if end not in by_id]:
        raise ValueError(f"an edge leads to {missing[0]}, which is no node")
    modifying = _modifying_edges(graph, by_id)
    links = []
    for node in graph.nodes:
        for role, end in node.edges.items():
            post = _post(node, role, by_id[end], (node.id, role) in modifying)
            links.append(dmrs.Link(numbers[node.id], numbers[end], "RSTR" if role == "BV" else role, post))
    nodes = [
        dmrs.Node(numbers[node.id], node.predicate, _sort(node), node.properties, node.carg)
        for node in graph.nodes
    ]
    return dmrs.DMRS(numbers.get(graph.top), None, nodes, links)


def _sort(node: Any) -> str | None:
    return node.type or (node.id[0] if node.id[:1] in ("e", "x", "i") else None)


def _modifying_edges(graph: Any, by_id: dict[str, Any]) -> set[tuple[str, str]]:
    """A node that is no argument of the main clause modifies the first node that it points to in it."""
    incoming = defaultdict(list)
    for node in graph.nodes:
        for role, end in node.edges.items():
            incoming[end].append((node.id, role))
    reached: set[str] = set()
    modifying = set()
    waiting = deque([(graph.top if graph.top in by_id else next(iter(by_id), ""), "")] if by_id else [])
    while waiting:
        name, role = waiting.popleft()
        if name in reached:
            continue
        reached.add(name)
        modifying.add((name, role))
        waiting.extendleft((end, "") for end in by_id[name].edges.values())
        waiting.extend(incoming[name])
    return modifying


def _post(node: Any, role: str, end: Any, is_modifying: bool) -> str:
    parts = [*node.predicate.split("_"), "", ""]
    part_of_speech = "" if parts[0] else parts[2]
    if role == "BV":
        return "H"
    if _sort(end) != "e":
        return "EQ" if is_modifying else "NEQ"
    if part_of_speech == "c" or node.predicate == "implicit_conj":
        return "EQ"
    is_scopal = node.predicate in ("neg", "subord") or part_of_speech == "v" or "subord" in parts
    if node.predicate == "nominalization":
        return "HEQ"
    return "EQ" if is_modifying and not is_scopal else "H"
