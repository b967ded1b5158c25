"""Define the tree that rules are matched against, and the pieces of it that a rule can cover."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...english.inflect import Word


@dataclass(eq=False, slots=True)
class RuleNode:
    label: str
    # What rules back off to, with the lemma taken out.
    kind: str
    role: str
    lemma: str = ""
    variables: tuple[str, ...] = ()
    # In an order that depends on the graph alone.
    children: list["RuleNode"] = field(default_factory=list)
    # A name, a number or a date, which must be said.
    literal: tuple[Word, ...] = ()
    # Whether its keys leave the literal out, so that only a copy of it may be learned.
    is_copied: bool = False
    entity: str = ""
    is_negation: bool = False
    may_be_silent: bool = False
    # The "up" of "look up", where the predicate names it.
    particle: str = ""
    # What bears on the order of its children, such as being a question, and on its own place.
    mood: str = ""
    traits: str = ""
    # The contexts that predict its words, narrowest first. Only lemma-free words count under `general_keys`.
    keys: tuple[str, ...] = ()
    general_keys: tuple[str, ...] = ()
    size: int = 1

    def walk(self) -> Iterator["RuleNode"]:
        stack = [self]
        while stack:
            yield (node := stack.pop())
            stack += node.children[::-1]

    def bottom_up(self) -> list["RuleNode"]:
        return list(self.walk())[::-1]


class Fragment(NamedTuple):
    """Is the left-hand side of a rule: connected nodes, root first, and the subtrees that fill its slots."""

    label: str
    members: Sequence[RuleNode]
    slots: Sequence[RuleNode]

    @classmethod
    def of(cls, node: RuleNode) -> "Fragment":
        return cls(node.label, (node,), node.children)

    @property
    def root(self) -> RuleNode:
        return self.members[0]

    @property
    def roles(self) -> str:
        return " ".join([slot.role for slot in self.slots])

    @property
    def keys(self) -> tuple[str, ...]:
        return self.root.keys if len(self.members) == 1 else (f"{self.label}|{self.roles}", self.label)
