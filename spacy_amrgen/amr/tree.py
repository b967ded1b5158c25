"""Define the shape that graphs and syntax trees share: a tree in which a re-entrancy links to its
original."""

from collections.abc import Iterator
from enum import StrEnum, auto
from itertools import islice
from typing import Self, TypeVar

from ..enums import quick
from .labels import is_operand


@quick
class Kind(StrEnum):
    """Says what sort of thing a node is. Reading gives the first seven, and rewriting the rest."""

    CONCEPT = ""
    TOP = auto()
    SYMBOL = auto()
    NUMBER = auto()
    STRING = auto()
    NEGATION = auto()
    DATE = auto()
    ADJECTIVE = auto()
    ADVERB = auto()
    CONNECTIVE = auto()
    COORDINATION = auto()
    COPULA = auto()
    INSERTED = auto()
    MODAL = auto()
    OPERATOR = auto()
    ORDINAL = auto()
    QUESTION = auto()
    SENTENCES = auto()
    TEXT = auto()
    UNIT = auto()


@quick
class Mood(StrEnum):
    NONE = ""
    IMPERATIVE = auto()
    INTERROGATIVE = auto()
    EXPRESSIVE = auto()
    INDIRECT = auto()
    EXISTENTIAL = auto()


WORDS = frozenset({Kind.CONCEPT, Kind.SYMBOL})
CONSTANTS = frozenset({Kind.NUMBER, Kind.STRING})
# The children of these are whole sentences.
HOLDERS = frozenset({Kind.TOP, Kind.SENTENCES})


AnyNode = TypeVar("AnyNode", bound="TreeNode")


class TreeNode:
    """Is a concept or a constant, with the role that joins it to its parent."""

    __slots__ = "concept role kind parent children link variables positions name text mood".split()

    def __init__(self, concept: str, role: str = "", kind: Kind = Kind.CONCEPT) -> None:
        self.concept, self.role, self.kind = concept, role, kind
        self.parent: Self | None = None
        self.children: list[Self] = []
        self.link: Self | None = None
        # Every variable that this node stands for, and where each of its pieces stood in the written graph.
        self.variables: tuple[str, ...] = ()
        self.positions: tuple[int, ...] = ()
        self.name: tuple[str, ...] = ()
        # Words that are settled already, such as those of a date.
        self.text: tuple[str, ...] = ()
        self.mood = Mood.NONE

    def __repr__(self) -> str:
        if self.link is not None:
            return f"copy of {self.referent.concept}"
        words, facts = " ".join(self.name or self.text), " ".join(filter(None, (self.kind, self.mood)))
        return " ".join(filter(None, (self.concept, words and f'"{words}"', facts and f"[{facts}]")))

    def __str__(self) -> str:
        """A line for each node, indented under its parent."""
        lines, depths = [repr(self)], {self: 0}
        for node in islice(self.walk(), 1, None):
            depths[node] = depths[node.head] + 1
            lines.append(f"{'  ' * depths[node]}:{node.role} {node!r}")
        return "\n".join(lines)

    @property
    def head(self) -> Self:
        """Give the parent of a node that is known to have one."""
        assert self.parent is not None
        return self.parent

    @property
    def referent(self) -> Self:
        node = self
        while node.link is not None:
            node = node.link
        return node

    def child(self, role: str) -> Self | None:
        for child in self.children:
            if child.role == role:
                return child
        return None

    def attach(self, child: Self, role: str | None = None) -> Self:
        child.detach()
        if role is not None:
            child.role = role
        child.parent = self
        self.children.append(child)
        return child

    def detach(self: AnyNode) -> None:
        if self.parent is not None:
            self.parent.children.remove(self)
            self.parent = None

    def absorb(self, other: Self) -> None:
        """Stand for `other` too, which leaves the tree. References to it now reach this node."""
        other.detach()
        if other.link is None:
            self.variables += other.variables
            self.positions += other.positions
            if self.referent is not other:
                other.link = self

    def adopt_children(self, other: Self) -> None:
        moved, other.children = [child for child in other.children if child is not self], []
        if self.parent is other:
            other.children.append(self)
        for child in moved:
            child.parent = self
        self.children += moved

    def replace(self, other: Self) -> None:
        """Take the place and the role of `other` under its parent."""
        self.detach()
        parent = other.head
        parent.children[parent.children.index(other)] = self
        self.parent, self.role, other.parent = parent, other.role, None

    def walk(self) -> Iterator[Self]:
        """List this node and all below it, parents first."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            if node.children:
                stack += node.children[::-1]

    def bottom_up(self) -> list[Self]:
        """List this node and all below it, children first and left to right."""
        order, stack = [], [self]
        while stack:
            node = stack.pop()
            order.append(node)
            stack += node.children
        return order[::-1]


def operands(node: AnyNode) -> list[AnyNode]:
    return [child for child in node.children if is_operand(child.role)]


def first_operand(node: AnyNode) -> AnyNode:
    return next((child for child in node.children if is_operand(child.role)), node.children[0])
