"""The configuration and the transitions (thesis, 4.2).

    (w / want-01 :ARG0 (b / boy) :ARG1 (g / go-02 :ARG0 b))

DELETE-REENTRANCE gives go-02 its own copy of boy, and DELETE silences it. REALIZE chooses "boy", "go"
and "wants"; INSERT-CHILD adds "the"; REORDER puts boy before want-01; INSERT-BETWEEN adds "to".

As in the thesis's decoder (4.2.2), a first phase restructures the whole graph, and a second one
realizes it. Each transition names its node, so the second phase needs no buffer.
"""

from __future__ import annotations

from typing import Any, NamedTuple, TypeAlias

from ..english.inflect import Word
from ..graph.node import Graph, Node, invert

Words: TypeAlias = tuple[Word, ...]


class Annotation(NamedTuple):
    """A syntactic annotation (4.1). `form` is a part of speech, with the kind of clause after a colon."""

    form: str
    number: str = ""
    article: str = ""
    tense: str = ""
    voice: str = ""


class Notes:
    """What is known of a node so far: the thesis's annotation function, and caches of our own."""

    deleted: bool | None = None
    copied = False
    words: Words | None = None
    annotation: Annotation | None = None
    insertions_done = False
    order: tuple[Node, ...] | None = None
    before: Words = ()
    after: Words = ()
    swapped: tuple[Node, ...] = ()
    # Set by MERGE: the part of speech of the new word, and the concepts it replaced.
    part = ""
    merged: tuple[str, ...] = ()

    size = 1
    mentions: tuple[Node, ...] = ()
    mentions_copied = 0
    hints: dict[str, str] | None = None
    atoms: Any = None
    governor: Any = None
    forms: tuple[str, ...] = ()
    # Choices that are made once, before the search, because other words must agree with them.
    number = ""
    pronoun = ""
    tense = ""
    items: Any = None
    subjects: tuple[Node | None, ...] = ()


class Configuration:
    def __init__(self, graph: Graph) -> None:
        self.top = graph.top
        self.top.notes = Notes()
        nodes = graph.root.bottom_up()
        for node in nodes:
            node.notes = Notes()
        # The top of the buffer is the end of the list.
        self.buffer: list[Node] = []
        for node in reversed(nodes):
            if node.link is None:
                self.buffer.append(node)
                continue
            original = node.referent
            node.concept = original.concept
            if original.notes is None:
                # Its original is not said at all, like the "you" of an imperative.
                node.notes.copied = True
                self.buffer.append(node)
            else:
                original.notes.mentions += (node,)
        self.history: list[Transition] = []
        self.measure()

    @property
    def root(self) -> Node:
        return self.top.children[0]

    def measure(self) -> None:
        for node in self.root.bottom_up():
            node.notes.size = 1 + sum([child.notes.size for child in node.children if child.link is None])

    def apply(self, transition: Transition) -> None:
        if not transition.allowed(self):
            raise AssertionError(f"{transition} does not apply here")
        transition.apply(self)
        self.history.append(transition)

    def is_next(self, node: Node) -> bool:
        return bool(self.buffer) and self.buffer[-1] is node

    def is_open(self, node: Node) -> bool:
        """Whether the node is next, and has one incoming edge (or none, as the root)."""
        return self.is_next(node) and next_mention(node) is None


def next_mention(node: Node) -> Node | None:
    """A re-entrant edge to this node that has not been given its own copy yet."""
    notes = node.notes
    while notes.mentions_copied < len(notes.mentions):
        mention: Node = notes.mentions[notes.mentions_copied]
        if not mention.notes.copied:
            return mention
        notes.mentions_copied += 1
    return None


class DeleteReentrance(NamedTuple):
    node: Node
    mention: Node

    def allowed(self, config: Configuration) -> bool:
        return config.is_next(self.node) and not self.mention.notes.copied

    def apply(self, config: Configuration) -> None:
        self.mention.notes.copied = True
        config.buffer.insert(-1, self.mention)


class Merge(NamedTuple):
    """Fuse a node into its parent, or into a sibling (the thesis's proposal in section 7)."""

    node: Node
    into: Node
    lemma: str
    part: str

    def allowed(self, config: Configuration) -> bool:
        related = self.into is self.node.parent or self.into.parent is self.node.parent
        return config.is_open(self.node) and related and self.into is not config.top

    def apply(self, config: Configuration) -> None:
        node, into = self.node, self.into
        into.notes.merged = (into.notes.merged or (into.concept,)) + (node.notes.merged or (node.concept,))
        into.notes.part, into.concept = self.part, self.lemma
        into.notes.mentions += node.notes.mentions
        into.kind, into.text = "", ()
        into.adopt_children(node)
        into.absorb(node)
        config.buffer.pop()


class Swap(NamedTuple):
    node: Node

    def allowed(self, config: Configuration) -> bool:
        parent = self.node.parent
        return (
            config.is_open(self.node) and parent is not config.top and parent not in self.node.notes.swapped
        )

    def apply(self, config: Configuration) -> None:
        node, parent, role = self.node, self.node.parent, self.node.role
        assert parent is not None
        node.replace(parent)
        node.attach(parent, invert(role))
        node.notes.swapped += (parent,)
        parent.notes.swapped += (node,)
        # The old parent goes first, and the node waits for it.
        config.buffer.pop()
        if parent in config.buffer:
            config.buffer.insert(config.buffer.index(parent), node)
        else:
            config.buffer.append(node)


class Delete(NamedTuple):
    """A copy may also be deleted in the second phase, once its clause is known."""

    node: Node

    def allowed(self, config: Configuration) -> bool:
        return config.is_open(self.node) or (self.node.notes.copied and self.node.notes.words is None)

    def apply(self, config: Configuration) -> None:
        self.node.notes.deleted, self.node.notes.words = True, ()
        if config.is_next(self.node):
            config.buffer.pop()


class Keep(NamedTuple):
    node: Node

    def allowed(self, config: Configuration) -> bool:
        return config.is_open(self.node)

    def apply(self, config: Configuration) -> None:
        self.node.notes.deleted = False
        config.buffer.pop()


class Realize(NamedTuple):
    node: Node
    words: Words
    annotation: Annotation

    def allowed(self, config: Configuration) -> bool:
        return self.node.notes.deleted is False and self.node.notes.words is None

    def apply(self, config: Configuration) -> None:
        self.node.notes.words, self.node.notes.annotation = self.words, self.annotation


class InsertChild(NamedTuple):
    """`child` comes from `inserted_node`, so that later transitions can name it."""

    node: Node
    child: Node

    def allowed(self, config: Configuration) -> bool:
        notes = self.node.notes
        return notes.words is not None and not notes.insertions_done

    def apply(self, config: Configuration) -> None:
        self.node.attach(self.child)


def inserted_node(lemma: str) -> Node:
    node = Node(lemma, "*", "inserted")
    node.notes = Notes()
    node.notes.deleted, node.notes.insertions_done = False, True
    return node


class Reorder(NamedTuple):
    node: Node
    order: tuple[Node, ...]

    def allowed(self, config: Configuration) -> bool:
        node = self.node
        complete = len(self.order) == len(node.children) + 1 and {node, *node.children} == set(self.order)
        return complete and bool(node.notes.insertions_done or node.notes.deleted)

    def apply(self, config: Configuration) -> None:
        self.node.notes.order = self.order


class InsertBetween(NamedTuple):
    """Words on the edge to `child`: a preposition before it, a comma after it, or brackets round it."""

    node: Node
    child: Node
    before: Words
    after: Words = ()

    def allowed(self, config: Configuration) -> bool:
        return self.node.notes.order is not None and self.child.parent is self.node

    def apply(self, config: Configuration) -> None:
        self.child.notes.before, self.child.notes.after = self.before, self.after


class NoInsertion(NamedTuple):
    """Ends the insertion of children or, with `child`, leaves that edge bare."""

    node: Node
    child: Node | None = None

    def allowed(self, config: Configuration) -> bool:
        notes = self.node.notes
        return (
            notes.order is not None if self.child else notes.words is not None and not notes.insertions_done
        )

    def apply(self, config: Configuration) -> None:
        self.node.notes.insertions_done = True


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
