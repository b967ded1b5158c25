"""Compare two graphs: match their nodes, and list what was removed, added and changed."""

from collections import Counter
from collections.abc import Collection
from typing import NamedTuple

from ..amr.graph import Graph, Node
from ..amr.labels import is_inverse
from ..amr.tree import Kind

NEW = "+"


class Triple(NamedTuple):
    source: str
    role: str
    target: str


class Keyed:
    """Holds a graph whose nodes have keys. Two versions of a graph use the same key for the same node."""

    def __init__(self, graph: Graph, keys: dict[Node, str] | None = None) -> None:
        self.graph, self.keys = graph, keys or _own_keys(graph)
        self.nodes = {key: node for node, key in self.keys.items()}
        self.top = self.keys[graph.root]
        self.edges = {
            self.edge_above(node) for node in graph.root.walk() if node is not graph.root and self.key(node)
        }

    def key(self, node: Node) -> str:
        return self.keys.get(node.referent, "")

    def edge_above(self, node: Node) -> Triple:
        """Give the edge between a node and its parent, in its own direction however it was written."""
        above, own = self.key(node.head), self.key(node)
        if node.role == "domain":
            return Triple(own, "mod", above)
        return Triple(own, node.role[:-3], above) if is_inverse(node.role) else Triple(above, node.role, own)

    def parent(self, key: str) -> str:
        return self.key(self.nodes[key].head)

    def branch(self, key: str) -> list[str]:
        """List a node and those that are said in full below it, parents first."""
        return [self.keys[node] for node in self.nodes[key].walk() if node in self.keys]

    def target(self, key: str, *roles: str) -> str:
        return min(
            (edge.target for edge in self.edges if edge.source == key and edge.role in roles), default=""
        )

    def part(self, key: str, kept: Collection[str] | None = None) -> Graph:
        """Copy a branch, or the `kept` nodes of it, with keys for variables."""
        copies: dict[str, Node] = {}
        pairs = [(self.nodes[key], root := _bare_copy(self.nodes[key], key))]
        copies[key], mentions = root, []
        for original, copy in pairs:
            for child in original.children:
                own = self.key(child)
                if (
                    own
                    and child.link is not None
                    and (kept is None or own in kept or self.key(original) != key)
                ):
                    mentions.append((copy.attach(Node(child.concept), child.role), own))
                elif own and child.link is None and (kept is None or own in kept):
                    copies[own] = copy.attach(_bare_copy(child, own), child.role)
                    pairs.append((child, copies[own]))
        for mention, own in mentions:
            if own in copies:
                mention.link = copies[own]
            else:
                copies[own] = _bare_copy(self.nodes[own], own)
                copies[own].replace(mention)
        return Graph(root)


def _bare_copy(node: Node, key: str) -> Node:
    copy = Node(node.concept, node.role, node.kind)
    copy.variables, copy.positions, copy.name, copy.text, copy.mood = (
        (key,),
        node.positions,
        node.name,
        node.text,
        node.mood,
    )
    return copy


def _own_keys(graph: Graph) -> dict[Node, str]:
    """A node's key is its variable. A constant's is its parent's key and its role."""
    keys: dict[Node, str] = {}
    seen: Counter[str] = Counter()
    for node in graph.root.walk():
        if node.link is None:
            key = node.variables[0] if node.variables else f"{keys.get(node.head, '')}:{node.role}"
            seen[key] += 1
            keys[node] = key if seen[key] == 1 else f"{key}#{seen[key]}"
    return keys


def label_of(node: Node) -> tuple[str, tuple[str, ...], tuple[str, ...]]:
    return node.concept, node.name, node.text


def matched(old: Keyed, graph: Graph) -> Keyed:
    """Key an edited graph: by variable or, if that leaves more differences, by structure."""
    new = Keyed(graph)
    same = {key: key for key, node in new.nodes.items() if key in old.nodes and node.variables}
    tries = [_rekeyed(new, _extended(old, new, same))]
    if _distance(old, tries[0]) > 2 or len(same) < 2:
        tries.append(_rekeyed(new, _extended(old, new, {})))
    agrees = sum(label_of(old.nodes[key]) == label_of(new.nodes[key]) for key in same) >= 0.8 * len(same) > 0
    return tries[0] if agrees else min(tries, key=lambda one: _distance(old, one))


def _rekeyed(new: Keyed, pairs: dict[str, str]) -> Keyed:
    return Keyed(new.graph, {node: pairs.get(key, NEW + key) for node, key in new.keys.items()})


def _distance(old: Keyed, new: Keyed) -> int:
    changed = sum(
        label_of(old.nodes[key]) != label_of(new.nodes[key]) for key in old.nodes.keys() & new.nodes.keys()
    )
    return changed + len(old.nodes.keys() ^ new.nodes.keys()) + len(old.edges ^ new.edges)


def _around(graph: Keyed) -> dict[str, set[tuple[str, str]]]:
    around: dict[str, set[tuple[str, str]]] = {key: set() for key in graph.nodes}
    for source, role, target in graph.edges:
        around[source].add((role, target))
        around[target].add((f"{role}-of", source))
    return around


def _extended(old: Keyed, new: Keyed, given: dict[str, str]) -> dict[str, str]:
    """Match the other nodes greedily, by their labels and by their neighbours."""
    pairs, olds, news = dict(given), _around(old), _around(new)

    def likeness(own: str, other: str) -> float:
        first, second = new.nodes[own], old.nodes[other]
        shared = sum((role, pairs.get(key, NEW)) in olds[other] for role, key in news[own])
        is_same, is_negation = label_of(first) == label_of(second), Kind.NEGATION in (first.kind, second.kind)
        if not is_same and (is_negation or bool(first.variables) != bool(second.variables)):
            return 0
        if not is_same:
            is_top = own == new.top and other == old.top and not any(key in pairs for _, key in news[own])
            return shared + 0.5 * is_top
        if not first.variables:
            return 2 * shared
        labels = [
            {(r, label_of(g.nodes[k])) for r, k in near} for g, near in ((new, news[own]), (old, olds[other]))
        ]
        return 1.2 + 2 * shared + 0.5 * len(labels[0] & labels[1])

    while True:
        taken = set(pairs.values())
        scored = [
            (likeness(a, b), a, b) for a in new.nodes if a not in pairs for b in old.nodes if b not in taken
        ]
        best = max((score for score, _, _ in scored), default=0)
        if not best:
            return pairs
        for score, own, other in scored:
            if score == best and own not in pairs and other not in pairs.values():
                pairs[own] = other
