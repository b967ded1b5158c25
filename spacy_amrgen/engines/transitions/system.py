"""Define the configuration and the transitions (thesis, 4.2).

    (w / want-01 :ARG0 (b / boy) :ARG1 (g / go-02 :ARG0 b))

DELETE-REENTRANCE gives go-02 its own copy of boy, and DELETE silences it. REALIZE chooses "boy", "go"
and "wants"; INSERT-CHILD adds "the"; REORDER puts boy before want-01; INSERT-BETWEEN adds "to".

As in the thesis's decoder (4.2.2), a first phase restructures the whole tree, and a second one
realizes it, children first. Each transition names its node, so the second phase needs no node buffer.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from ...amr.labels import invert
from ...amr.tree import Kind
from ...english.inflect import Words
from .annotations import SILENT, Annotation, Part
from .syntax import SyntaxNode, SyntaxTree


@dataclass
class Progress:
    """Records how far the second phase has come with a node: its annotations (thesis, table 4)."""

    words: Words | None = None
    annotation: Annotation = Annotation(SILENT)
    inserted: list[SyntaxNode] = field(default_factory=list)
    insertions_done: bool = False
    order: tuple[SyntaxNode, ...] = ()
    # The child buffer: the edges that still await INSERT-BETWEEN or NO-INSERTION, last first.
    waiting: list[SyntaxNode] = field(default_factory=list)
    before: Words = ()
    after: Words = ()


class Configuration:
    def __init__(self, tree: SyntaxTree) -> None:
        self.tree = tree
        nodes = tree.measure()
        # The top of the buffer is the end of the list. A mention enters it once it is a copy.
        self.buffer = [node for node in reversed(nodes) if node.link is None or node.referent.is_implied]
        # The mentions of each node that are not copies yet, last first.
        self.reentrances = {node: list(node.mentions[::-1]) for node in nodes if node.mentions}
        self.swapped: set[frozenset[SyntaxNode]] = set()
        self.progress: dict[SyntaxNode, Progress] = defaultdict(Progress)
        # Which words a transition may say. The decoder and the oracle each have their own.
        self.may_say: Callable[[Realize | InsertChild | InsertBetween], bool] = lambda transition: False
        self.history: list[Transition] = []

    def apply(self, transition: Transition) -> None:
        if not transition.allowed(self):
            raise AssertionError(f"{transition} does not apply here")
        transition.apply(self)
        self.history.append(transition)

    def next_mention(self, node: SyntaxNode) -> SyntaxNode | None:
        mentions = self.reentrances.get(node)
        return mentions[-1] if mentions else None

    def is_open(self, node: SyntaxNode) -> bool:
        """Tell whether the node is next, and has one incoming edge."""
        return bool(self.buffer) and self.buffer[-1] is node and not self.reentrances.get(node)

    def is_finished(self, node: SyntaxNode) -> bool:
        return bool(self.progress[node].order) and not self.progress[node].waiting

    def awaits_words(self, node: SyntaxNode) -> bool:
        is_due = not self.buffer and all(map(self.is_finished, node.children))
        return is_due and not node.deleted and self.progress[node].words is None

    def awaits_children(self, node: SyntaxNode) -> bool:
        progress = self.progress[node]
        is_open = progress.words is not None and not progress.insertions_done
        return is_open and all(map(self.is_finished, progress.inserted))


class DeleteReentrance(NamedTuple):
    node: SyntaxNode
    mention: SyntaxNode

    def allowed(self, config: Configuration) -> bool:
        return config.buffer[-1:] == [self.node] and config.next_mention(self.node) is self.mention

    def apply(self, config: Configuration) -> None:
        config.buffer.insert(-1, config.reentrances[self.node].pop())


class Merge(NamedTuple):
    """Fuses a node into its parent, or into a sibling (the thesis's proposal in section 7)."""

    node: SyntaxNode
    into: SyntaxNode
    lemma: str
    part: Part

    def allowed(self, config: Configuration) -> bool:
        node, into = self.node, self.into
        is_related = into is node.parent or (into.parent is node.parent and into is not node)
        return config.is_open(node) and is_related and into.kind is not Kind.TOP

    def apply(self, config: Configuration) -> None:
        node, into = self.node, self.into
        into.merged = (into.merged or (into.concept,)) + (node.merged or (node.concept,))
        into.part, into.concept, into.kind, into.text = self.part, self.lemma, Kind.CONCEPT, ()
        into.mentions += node.mentions
        into.adopt_children(node)
        into.absorb(node)
        config.buffer.pop()


class Swap(NamedTuple):
    node: SyntaxNode

    def allowed(self, config: Configuration) -> bool:
        is_new = frozenset((self.node, self.node.head)) not in config.swapped
        return config.is_open(self.node) and self.node.head.kind is not Kind.TOP and is_new

    def apply(self, config: Configuration) -> None:
        node, parent, role = self.node, self.node.head, self.node.role
        node.replace(parent)
        node.attach(parent, invert(role))
        config.swapped.add(frozenset((node, parent)))
        # The old parent goes first, and the node waits for it.
        config.buffer.pop()
        config.buffer.insert(
            config.buffer.index(parent) if parent in config.buffer else len(config.buffer), node
        )


class Delete(NamedTuple):
    """Deletes a node. A copy may also be deleted in the second phase, once its clause is known."""

    node: SyntaxNode

    def allowed(self, config: Configuration) -> bool:
        return config.is_open(self.node) or (self.node.link is not None and config.awaits_words(self.node))

    def apply(self, config: Configuration) -> None:
        config.progress[self.node] = Progress((), insertions_done=True)
        if config.buffer:
            config.buffer.pop().deleted = True


class Keep(NamedTuple):
    node: SyntaxNode

    def allowed(self, config: Configuration) -> bool:
        return config.is_open(self.node)

    def apply(self, config: Configuration) -> None:
        config.buffer.pop()


class Realize(NamedTuple):
    node: SyntaxNode
    words: Words
    annotation: Annotation

    def allowed(self, config: Configuration) -> bool:
        return config.awaits_words(self.node) and config.may_say(self)

    def apply(self, config: Configuration) -> None:
        progress = config.progress[self.node]
        progress.words, progress.annotation = self.words, self.annotation


class InsertChild(NamedTuple):
    """Inserts `child`, a new node of the kind INSERTED, so that later transitions can name it."""

    node: SyntaxNode
    child: SyntaxNode

    def allowed(self, config: Configuration) -> bool:
        is_new = self.child.kind is Kind.INSERTED and self.child not in config.progress
        return config.awaits_children(self.node) and is_new and config.may_say(self)

    def apply(self, config: Configuration) -> None:
        config.progress[self.node].inserted.append(self.child)
        config.progress[self.child].insertions_done = True


class Reorder(NamedTuple):
    node: SyntaxNode
    order: tuple[SyntaxNode, ...]

    def allowed(self, config: Configuration) -> bool:
        progress = config.progress[self.node]
        children = [*self.node.children, *progress.inserted]
        is_due = (
            progress.words is not None and progress.insertions_done and not (progress.order or config.buffer)
        )
        is_whole = Counter(self.order) == Counter([self.node, *children])
        return is_due and is_whole and all(map(config.is_finished, children))

    def apply(self, config: Configuration) -> None:
        progress = config.progress[self.node]
        progress.order, progress.waiting = self.order, [c for c in reversed(self.order) if c is not self.node]


class InsertBetween(NamedTuple):
    """Puts words on the edge to `child`: a preposition before it, a comma after it, or brackets round it."""

    node: SyntaxNode
    child: SyntaxNode
    before: Words
    after: Words = ()

    def allowed(self, config: Configuration) -> bool:
        is_next = config.progress[self.node].waiting[-1:] == [self.child]
        return is_next and self.child.kind is not Kind.INSERTED and config.may_say(self)

    def apply(self, config: Configuration) -> None:
        edge = config.progress[config.progress[self.node].waiting.pop()]
        edge.before, edge.after = self.before, self.after


class NoInsertion(NamedTuple):
    """Ends the insertion of children or, with `child`, leaves that edge bare."""

    node: SyntaxNode
    child: SyntaxNode | None = None

    def allowed(self, config: Configuration) -> bool:
        waiting = config.progress[self.node].waiting
        return waiting[-1:] == [self.child] if self.child else config.awaits_children(self.node)

    def apply(self, config: Configuration) -> None:
        config.progress[self.node].insertions_done = True
        del config.progress[self.node].waiting[-1:]


Transition: TypeAlias = (
    DeleteReentrance
    | Merge
    | Swap
    | Delete
    | Keep
    | Realize
    | InsertChild
    | Reorder
    | InsertBetween
    | NoInsertion
)
