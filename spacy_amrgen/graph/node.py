"""A graph as a tree of nodes, in which a re-entrancy is a leaf that links to its original."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

_SENSE = re.compile(r"(?<=.)-\d\d$")
# Roles that end in -of without being the inverse of another.
_PLAIN_OF_ROLES = frozenset({"consist-of", "prep-on-behalf-of", "prep-out-of", "prep-instead-of", "prep-of"})


class Node:
    """A concept or a constant, with the role that joins it to its parent."""

    __slots__ = (
        "concept", "role", "parent", "children", "link", "variables", "positions",
        "name", "text", "kind", "mood", "asks", "notes",
    )  # fmt: skip

    def __init__(self, concept: str, role: str = "", kind: str = "") -> None:
        self.concept = concept
        self.role = role
        self.parent: Node | None = None
        self.children: list[Node] = []
        self.link: Node | None = None
        # Every variable that this node stands for, and where each part stood in the written graph.
        self.variables: tuple[str, ...] = ()
        self.positions: tuple[int, ...] = ()
        self.name: tuple[str, ...] = ()
        # Words that are settled already, such as those of a date.
        self.text: tuple[str, ...] = ()
        self.kind = kind
        self.mood = ""
        # Whether this phrase holds a question word, as "which book" does.
        self.asks = False
        # The annotations of the transition system (thesis, table 4).
        self.notes: Any = None

    def __repr__(self) -> str:
        return f"Node({self.concept!r}, {self.role!r})"

    @property
    def referent(self) -> Node:
        node = self
        while node.link is not None:
            node = node.link
        return node

    def child(self, role: str) -> Node | None:
        for child in self.children:
            if child.role == role:
                return child
        return None

    def attach(self, child: Node, role: str | None = None) -> Node:
        child.detach()
        if role is not None:
            child.role = role
        child.parent = self
        self.children.append(child)
        return child

    def detach(self) -> None:
        if self.parent is not None:
            self.parent.children.remove(self)
            self.parent = None

    def absorb(self, other: Node) -> None:
        """Stand for `other` too, which leaves the tree. References to it now reach this node."""
        other.detach()
        if other.link is None:
            self.variables += other.variables
            self.positions += other.positions
            if self.referent is not other:
                other.link = self

    def adopt_children(self, other: Node) -> None:
        moved, other.children = [child for child in other.children if child is not self], []
        if self.parent is other:
            other.children.append(self)
        for child in moved:
            child.parent = self
        self.children += moved

    def replace(self, other: Node) -> None:
        """Take the place and the role of `other` under its parent."""
        self.detach()
        parent = other.parent
        assert parent is not None
        parent.children[parent.children.index(other)] = self
        self.parent, self.role, other.parent = parent, other.role, None

    def walk(self) -> Iterator[Node]:
        """This node and all below it, parents first."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack.extend(reversed(node.children))

    def bottom_up(self) -> list[Node]:
        """This node and all below it, children first and left to right."""
        order, stack = [], [self]
        while stack:
            node = stack.pop()
            order.append(node)
            stack.extend(node.children)
        return order[::-1]


class Graph:
    """A normalised graph. `top` holds the root, so that the root can be replaced like any node."""

    def __init__(self, root: Node, addresses: list[tuple[int, int]]) -> None:
        self.top = Node("", kind="top")
        self.top.attach(root, "root")
        # For each written position: its parent's position, and its rank among the parent's edges.
        self.addresses = addresses

    @property
    def root(self) -> Node:
        return self.top.children[0]


@lru_cache(maxsize=10_000)
def lemma_of(concept: str) -> str:
    return _SENSE.sub("", concept)


def is_frame(concept: str) -> bool:
    return lemma_of(concept) != concept


def is_inverse(role: str) -> bool:
    return role.endswith("-of") and role not in _PLAIN_OF_ROLES


def invert(role: str) -> str:
    if role in ("domain", "mod"):
        return "mod" if role == "domain" else "domain"
    return role[:-3] if is_inverse(role) else role + "-of"


@lru_cache(maxsize=5_000)
def is_core(role: str) -> bool:
    return role.startswith("ARG") and role[3:].isdigit()


@lru_cache(maxsize=5_000)
def is_operand(role: str) -> bool:
    return role.startswith("op") and role[2:].isdigit()


def operands(node: Node) -> list[Node]:
    return [child for child in node.children if is_operand(child.role)]


def first_operand(node: Node) -> Node:
    return next((child for child in node.children if is_operand(child.role)), node.children[0])
