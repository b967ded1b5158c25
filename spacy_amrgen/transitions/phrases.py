"""A node's phrase: its second-phase transitions in compact form, and the words they yield."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, TypeAlias

from ..english.inflect import Word
from ..graph.node import Node
from .system import (
    Annotation,
    Configuration,
    InsertBetween,
    InsertChild,
    NoInsertion,
    Realize,
    Reorder,
    Transition,
    Words,
    inserted_node,
)  # fmt: skip


class Part(NamedTuple):
    """One place in a phrase: the node's own words, inserted words (no node), or a child with its markers."""

    node: Node | None
    words: Words = ()
    before: Words = ()
    after: Words = ()
    # What the decoder knew of this choice, for explaining it.
    evidence: Any = None


class Phrase(NamedTuple):
    annotation: Annotation
    parts: Sequence[Part]


Phrases: TypeAlias = dict[Node, Phrase]


def realization(node: Node, phrase: Phrase) -> Iterator[Transition]:
    """The transitions that make a phrase, in the order of figure 13."""
    if not node.notes.deleted:
        yield Realize(node, next(part.words for part in phrase.parts if part.node is node), phrase.annotation)
    placed: list[tuple[Node, Words, Words]] = []
    for part in phrase.parts:
        if part.node is not None:
            placed.append((part.node, part.before, part.after))
            continue
        for word in part.words:
            child = inserted_node(word.lemma)
            yield InsertChild(node, child)
            yield Realize(child, (word,), Annotation("inserted"))
            yield Reorder(child, (child,))
            placed.append((child, (), ()))
    if not node.notes.deleted:
        yield NoInsertion(node)
    yield Reorder(node, tuple([other for other, _, _ in placed]))
    for other, before, after in placed:
        if other is not node:
            yield InsertBetween(node, other, before, after) if before or after else NoInsertion(node, other)


def phrases_of(config: Configuration) -> Phrases:
    """The phrases of a terminal configuration."""

    def part(node: Node, other: Node) -> Part:
        notes = other.notes
        if other is node or other.kind == "inserted":
            return Part(node if other is node else None, notes.words)
        return Part(other, (), notes.before, notes.after)

    return {
        node: Phrase(
            node.notes.annotation or Annotation("silent"), [part(node, other) for other in node.notes.order]
        )
        for node in config.root.walk()
        if node.kind != "inserted"
    }


# What a token is to its node.
OWN, INSERTED, MARKER, END = "own", "inserted", "marker", "end"
Token: TypeAlias = tuple[Word, Node, str]
_NO_WORD = Word("", "", "")


def linearise(root: Node, phrases: Phrases) -> list[Token]:
    """The thesis's yield. An empty END token follows each sentence, and each phrase that a comma opened."""
    tokens: list[Token] = []
    stack: list[Any] = [(_NO_WORD, root, END), root]
    while stack:
        entry = stack.pop()
        if type(entry) is tuple:
            tokens.append(entry)
            continue
        pending: list[Any] = []
        for node, words, before, after, _ in phrases[entry].parts:
            if node is None or node is entry:
                use = INSERTED if node is None else OWN
                pending += [(word, entry, use) for word in words]
                continue
            if before:
                pending += [(word, node, MARKER) for word in before]
            pending.append(node)
            if entry.kind == "sentences" or (before and before[0].tag == ","):
                pending.append((_NO_WORD, node, END))
            if after:
                pending += [(word, node, MARKER) for word in after]
        stack += reversed(pending)
    return tokens
