"""Simplify a DMRS and cut its cycles (Horvat 2017, 3.2), with no regard to spans or the order of nodes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple
from zlib import crc32

from ..english.wordlists import word_set
from .graph import Dmrs, Predicate

_SILENT = word_set("dmrs.filtered")
_ROUNDS = 4
GLUE = "glue"


class Link(NamedTuple):
    start: Predicate
    end: Predicate
    role: str
    post: str

    @property
    def label(self) -> str:
        return f"{self.role}/{self.post}"


def lay_out(nodes: Sequence[Predicate], links: Sequence[Link], top: Predicate | None) -> Dmrs:
    """Lay a DMRS out as a tree, in which a word's modifiers, quantifiers and modals are its children."""
    degree: dict[Predicate, int] = defaultdict(int)
    for link in links:
        degree[link.start] += 1
        degree[link.end] += 1
    dropped = {node for node in nodes if node.concept.replace("_", " ") in _SILENT and degree[node] == 1} - {
        top
    }
    links = [
        link
        for link in links
        if link.start not in dropped and link.end not in dropped and link.start is not link.end
    ]
    colours = _colours([node for node in nodes if node not in dropped], links, top)
    links = sorted(links, key=lambda link: (link.label, colours[link.start], colours[link.end]))
    builder = _Builder(links)
    # Parts that no link joins are glued on, each from a node that is no argument.
    arguments = {link.end for link in links}
    starts = sorted(colours, key=lambda node: (node is not top, node in arguments, colours[node]))
    root = builder.grow(starts[0])
    for node in starts:
        if node not in builder.placed:
            root.attach(builder.grow(node), GLUE)
    for node in list(root.walk()):
        node.children.sort(key=lambda child: (child.role, child.concept, colours[child]))
    _lift_questions(root)
    return Dmrs(root)


def _colours(
    nodes: Sequence[Predicate], links: Sequence[Link], top: Predicate | None
) -> dict[Predicate, int]:
    """A number for each node from its label and its surroundings, to break ties (4.3.1)."""
    colours = {
        n: crc32(ascii((n.concept, n.carg, sorted(n.properties.items()), n is top)).encode()) for n in nodes
    }
    for _ in range(_ROUNDS):
        around = defaultdict(list)
        for link in links:
            around[link.start].append((link.label, 1, colours[link.end]))
            around[link.end].append((link.label, 0, colours[link.start]))
        colours = {node: crc32(ascii((colours[node], sorted(around[node]))).encode()) for node in nodes}
    return colours


class _Builder:
    def __init__(self, links: Sequence[Link]) -> None:
        self.placed: set[Predicate] = set()
        outgoing = defaultdict(list)
        for link in links:
            if link.role != "MOD":
                link.start.arguments[link.role] = link.end
                outgoing[link.start].append(link)
        # "Can", "not" and "probably" stand inside the clause that they govern, so it takes their place.
        self.governed = {
            node: found[0].end
            for node, found in outgoing.items()
            if len(found) == 1 and _is_operator(found[0])
        }
        self.conjunction = {
            self._clause(link.end): node
            for node, found in outgoing.items()
            if node.is_conjunction
            for link in found
        }
        self.around: dict[Predicate, list[tuple[int, Predicate, str]]] = defaultdict(list)
        for link in links:
            if link.start in self.governed and link.role != "MOD":
                self.around[self._host(link.end)].append((0, link.start, f"{link.label}-of"))
            else:
                start, end = (self._clause(link.start), link.end) if link.role == "MOD" else link[:2]
                self.around[start].append((5 if link.role == "MOD" else 1, end, link.label))
                self.around[end].append((_cost_upward(link), start, f"{link.label}-of"))

    def _clause(self, node: Predicate) -> Predicate:
        seen = set()
        while node in self.governed and node not in seen:
            seen.add(node)
            node = self.governed[node]
        return node

    def _host(self, node: Predicate) -> Predicate:
        """An operator over a coordination stands in its first clause."""
        seen = set()
        while (node := self._clause(node)).is_conjunction and node.arguments and node not in seen:
            seen.add(node)
            node = node.arguments[min(node.arguments)]
        return node

    def _entry(self, node: Predicate) -> Predicate:
        """The head of the phrase that a link into `node` stands for."""
        node, seen = self._clause(node), set()
        while node in self.conjunction and self.conjunction[node] not in self.placed and node not in seen:
            seen.add(node)
            node = self.conjunction[node]
        return node

    def grow(self, start: Predicate) -> Predicate:
        """Grow a tree breadth first, cheap links first, so that a shared argument goes to the highest
        verb."""
        root = start if (entry := self._entry(start)) in self.placed else entry
        queue: list[tuple[int, int, Predicate, Predicate, str]] = []
        ticks = count()

        def place(node: Predicate) -> None:
            self.placed.add(node)
            for cost, other, role in self.around[node]:
                heappush(queue, (cost, next(ticks), node, other, role))

        place(root)
        while queue:
            cost, _, parent, other, role = heappop(queue)
            child = self._entry(other) if cost else other
            if child not in self.placed and (not cost or other not in self.placed):
                place(parent.attach(child, role))
        return root


def _is_operator(link: Link) -> bool:
    node = link.start
    return (
        link.post == "H"
        and link.role == "ARG1"
        and (node.concept == "neg" or node.parts[1] in ("v", "a") and not _is_predicative(node))
    )


def _is_predicative(node: Predicate) -> bool:
    """As in "it is likely that", which is a clause of its own."""
    return node.parts[1] == "a" and node.properties.get("TENSE", "untensed") != "untensed"


def _cost_upward(link: Link) -> int:
    """Bare MOD/EQ links are the first to be cut, but for the one that joins a relative clause to its noun."""
    if link.role == "MOD":
        return 2 if link.end.sort == "x" else 5
    if link.role == "RSTR" or (link.label == "ARG1/EQ" and link.start.parts[1] != "v"):
        return 1
    return 3 if link.post == "EQ" else 4


def _asked(node: Predicate) -> Iterator[Predicate]:
    """The children that are question phrases."""
    for child in node.children:
        inner = [child]
        for one in inner:
            if one.concept in ("which_q", "_which_q") and one is not child:
                yield child
                break
            inner += one.children if one.parts[1] != "v" and len(inner) < _ROUNDS * 2 else []


def _lift_questions(root: Predicate) -> None:
    """The "what" of "what do you want to buy" belongs in the clause that asks."""
    for node in list(root.walk()):
        is_infinitive = node.role.endswith("/H") and node.properties.get("TENSE") == "untensed"
        if is_infinitive and node.properties.get("SF") != "ques" and node.head.parts[1] == "v":
            for child in list(_asked(node)):
                node.head.attach(child, f"{child.role}-lifted")
