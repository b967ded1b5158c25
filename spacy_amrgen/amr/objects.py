"""Hold `penman`'s own objects to the limits that text has, without recursion."""

from collections import defaultdict, deque
from dataclasses import dataclass
from typing import Any

import penman
from penman.layout import Pop, Push

from ..errors import GraphError
from . import syntax
from .labels import is_inverse

# Past this, penman's layout can take minutes.
_MOST_TRIPLES_FOR_PENMAN = 1_000


def check_tree(tree: penman.Tree) -> penman.Tree:
    nodes = edges = characters = 0
    stack = [(tree.node, 1)]
    while stack:
        node, depth = stack.pop()
        _check_shape(node)
        nodes += 1
        edges += sum(role != "/" for role, _ in node[1])
        stack += [(target, depth + 1) for _, target in node[1] if isinstance(target, tuple)]
        text = "".join([node[0] or "", *(part for edge in node[1] for part in edge if isinstance(part, str))])
        characters += len(text)
        for count, limit, message in (
            (nodes, syntax.MAX_NODES, syntax.TOO_MANY_NODES),
            (depth, syntax.MAX_DEPTH, syntax.TOO_DEEP),
            (edges, syntax.MAX_EDGES, syntax.TOO_MANY_EDGES),
            (characters, syntax.MAX_CHARACTERS, syntax.TOO_MANY_CHARACTERS),
        ):
            if count > limit:
                raise GraphError(message)
        if control := syntax.UNREADABLE.search(text):
            raise GraphError(f"the character {control[0]!a} is not text; remove it")
    return tree


def _check_shape(node: Any) -> None:
    match node:
        case tuple((str() | None, [*edges])) if all(map(_is_edge, edges)):
            return
    raise GraphError(
        "a node of the tree is not (variable, [(role, target), ...]); build it with penman.parse"
    )


def _is_edge(edge: Any) -> bool:
    match edge:
        case (str(role), target):
            return role != "/" if isinstance(target, tuple) else not isinstance(target, list | dict)
    return False


def tree_of(graph: penman.Graph) -> penman.Tree:
    if len(graph.triples) > syntax.MAX_NODES + syntax.MAX_EDGES:
        raise GraphError(syntax.TOO_MANY_EDGES)
    try:
        if len(graph.triples) <= _MOST_TRIPLES_FOR_PENMAN:
            return penman.configure(graph)
    except RecursionError:
        pass
    except penman.exceptions.PenmanError as error:
        raise _disconnected(str(error)) from None
    return _large_tree(graph)


def _disconnected(cause: str) -> GraphError:
    return GraphError(f"the graph can't be laid out ({cause}); connect every node to the top")


@dataclass(slots=True)
class _Edge:
    owner: Any
    role: str
    target: Any
    # Whether the target is written out here.
    declares: bool = False

    def turn(self) -> None:
        self.owner, self.target = self.target, self.owner
        self.role = self.role[:-3] if is_inverse(self.role) else self.role + "-of"


def _written_edges(graph: penman.Graph) -> list[_Edge]:
    """As the text had them, where `penman.decode` left its marks."""
    edges, open_nodes = [], [graph.top]
    for triple in graph.triples:
        marks = graph.epidata.get(triple, ())
        edge = _Edge(triple[0], "/" if triple[1] == ":instance" else triple[1], triple[2])
        if edge.role != "/":
            if graph.epidata and edge.target == open_nodes[-1] != edge.owner:
                edge.turn()
            edge.declares = any(isinstance(mark, Push) and mark.variable == edge.target for mark in marks)
        edges.append(edge)
        open_nodes += [edge.target] * edge.declares
        del open_nodes[max(1, len(open_nodes) - sum(isinstance(mark, Pop) for mark in marks)) :]
    return edges


def _large_tree(graph: penman.Graph) -> penman.Tree:
    """Each node is declared where it was written, else along an edge, else against one."""
    edges = _written_edges(graph)
    nodes: dict[Any, Any] = {variable: (variable, []) for variable in graph.variables()}
    touching: dict[Any, list[tuple[int, _Edge]]] = defaultdict(list)
    for edge in edges:
        if edge.role != "/" and edge.target in nodes:
            touching[edge.owner].append((0 if edge.declares else 1, edge))
            touching[edge.target].append((2, edge))
        edge.declares = False
    queues: list[deque[_Edge]] = [deque(), deque(), deque()]
    reached = set()

    def reach(variable: Any) -> None:
        reached.add(variable)
        for rank, edge in touching[variable]:
            queues[rank].append(edge)

    reach(graph.top)
    while queue := next(filter(None, queues), None):
        edge = queue.popleft()
        if edge.owner not in reached:
            edge.turn()
        if edge.target not in reached:
            edge.declares = True
            reach(edge.target)
    if reached != nodes.keys():
        raise _disconnected("disconnected graph")
    for edge in edges:
        nodes[edge.owner][1].append((edge.role, nodes[edge.target] if edge.declares else edge.target))
    return penman.Tree(nodes[graph.top])
