"""Hold a node's phrase: its second-phase transitions in compact form, and the words they yield."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum, auto
from typing import NamedTuple, TypeAlias

from ...amr.tree import Kind
from ...english.inflect import Word, Words
from ...enums import quick
from .annotations import INSERTED, SILENT, Annotation, Form, Place, Side
from .syntax import SyntaxNode
from .system import (
    Configuration,
    Delete,
    InsertBetween,
    InsertChild,
    NoInsertion,
    Realize,
    Reorder,
    Transition,
)


@dataclass(slots=True)
class Edge:
    """Is a way to attach a child to its parent. `mark` is its punctuation."""

    score: float
    form: Form
    side: Side
    marker: str = ""
    mark: str = ""
    place: Place = Place.OTHER
    # The log probabilities of the form, the side, the marker and the punctuation.
    form_score: float = 0.0
    side_score: float = 0.0
    marker_score: float = 0.0
    mark_score: float = 0.0


@dataclass(slots=True)
class PhrasePiece:
    """Is one place in a phrase: the node's own words, inserted words (no node), or a child with its
    markers."""

    node: SyntaxNode | None
    words: Words = ()
    before: Words = ()
    after: Words = ()
    edge: Edge | None = None
    # The log probability of the words, where a model chose them.
    score: float | None = None


class Phrase(NamedTuple):
    annotation: Annotation
    pieces: Sequence[PhrasePiece]
    # The log probability of the order on each side.
    order_score: float = 0.0
    # Where a rival number, tense or voice won: its `parts`.
    rival_parts: Mapping[str, float] = {}

    def words_of(self, node: SyntaxNode) -> Words:
        return next(piece.words for piece in self.pieces if piece.node is node)


@quick
class Use(StrEnum):
    """Says what a word is to its node."""

    OWN = auto()
    INSERTED = auto()
    MARKER = auto()
    END = auto()


Phrases: TypeAlias = dict[SyntaxNode, Phrase]
Leaf: TypeAlias = tuple[Word, SyntaxNode, Use]
_NO_WORD = Word("", "", "")


def transitions_of(node: SyntaxNode, phrase: Phrase) -> Iterator[Transition]:
    """List the transitions that make a phrase, in the order of figure 13."""
    is_said = not node.deleted and not (node.link is not None and phrase.annotation.form is SILENT)
    if not node.deleted:
        yield Realize(node, phrase.words_of(node), phrase.annotation) if is_said else Delete(node)
    placed: list[tuple[SyntaxNode, Words, Words]] = []
    for piece in phrase.pieces:
        if piece.node is not None:
            placed.append((piece.node, piece.before, piece.after))
            continue
        for word in piece.words:
            child = SyntaxNode(word.lemma, "*", Kind.INSERTED)
            yield InsertChild(node, child)
            yield Realize(child, (word,), Annotation(INSERTED))
            yield Reorder(child, (child,))
            placed.append((child, (), ()))
    if is_said:
        yield NoInsertion(node)
    yield Reorder(node, tuple([other for other, _, _ in placed]))
    for other, before, after in placed:
        if other is not node:
            yield InsertBetween(node, other, before, after) if before or after else NoInsertion(node, other)


def phrases_of(config: Configuration) -> Phrases:
    """Build the phrases of a terminal configuration."""

    def piece(node: SyntaxNode, other: SyntaxNode) -> PhrasePiece:
        progress = config.progress[other]
        if other is node or other.kind is Kind.INSERTED:
            return PhrasePiece(node if other is node else None, progress.words or ())
        return PhrasePiece(other, (), progress.before, progress.after)

    return {
        node: Phrase(config.progress[node].annotation, [piece(node, c) for c in config.progress[node].order])
        for node in config.tree.root.walk()
    }


def linearise(root: SyntaxNode, phrases: Phrases) -> list[Leaf]:
    """List the words from left to right. An empty END leaf closes each sentence, and each phrase after a
    comma."""
    leaves: list[Leaf] = []
    stack: list[Leaf | SyntaxNode] = [(_NO_WORD, root, Use.END), root]
    while stack:
        entry = stack.pop()
        if isinstance(entry, tuple):
            leaves.append(entry)
            continue
        pending: list[Leaf | SyntaxNode] = []
        for piece in phrases[entry].pieces:
            node = piece.node
            if node is None or node is entry:
                for word in piece.words:
                    pending.append((word, entry, Use.OWN if node else Use.INSERTED))
                continue
            for word in piece.before:
                pending.append((word, node, Use.MARKER))
            pending.append(node)
            if entry.kind is Kind.SENTENCES or (piece.before and piece.before[0].tag == ","):
                pending.append((_NO_WORD, node, Use.END))
            for word in piece.after:
                pending.append((word, node, Use.MARKER))
        stack += reversed(pending)
    return leaves


def second_phase(root: SyntaxNode, phrases: Phrases) -> Iterator[tuple[SyntaxNode, Transition]]:
    """List each transition, with the node whose phrase it helps to make."""
    return (
        (node, step)
        for node in root.bottom_up()
        if node in phrases
        for step in transitions_of(node, phrases[node])
    )
