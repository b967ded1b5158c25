"""Hold a revision in progress: the sentence, both graphs, and the differences not yet carried over."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass

from ..align.sentence import Alignment
from ..amr.graph import Graph
from ..amr.labels import is_operand
from ..engines.hints import Hints
from ..engines.protocol import Finding, Realisation, Steering
from .graphs import Keyed, Triple, label_of
from .text.clauses import Clause, clause_verb, is_finite
from .text.passage import STOPS, Passage, TextWord, Unplaced

_FUNCTION_LABELS = ("cc", "mark", "aux", "auxpass", "case", "prt", "neg")


@dataclass(frozen=True)
class Writer:
    """Holds what revising needs of a generator."""

    say: Callable[[Graph, Steering], Realisation]
    # For a concept, the lemmas that can say it, by part of speech.
    words_for: Callable[[str], Mapping[str, Sequence[str]]]
    # The log probability of some words as a sentence.
    fluency: Callable[[Sequence[str]], float]


def anchor(passage: Passage, graph: Keyed, alignment: Alignment) -> dict[TextWord, Triple]:
    """Write each node's key on its words. Give the words that only mention a node again, with their edges."""
    mentions = {}
    for node, (start, end) in alignment.items():
        for word in passage.words[start:end] if graph.key(node) else ():
            word.keys += (graph.key(node),)
            if node.link is not None:
                mentions[word] = graph.edge_above(node)
    return mentions


class Change:
    """Lets each kind of edit take the differences that it has dealt with, until few or none are left."""

    def __init__(
        self, passage: Passage, old: Keyed, new: Keyed, alignment: Alignment, writer: Writer
    ) -> None:
        self.passage, self.old, self.new, self.writer = passage, old, new, writer
        self.mentions = anchor(passage, old, alignment)
        self.removed, self.added = old.nodes.keys() - new.nodes.keys(), new.nodes.keys() - old.nodes.keys()
        kept = old.nodes.keys() & new.nodes.keys()
        self.relabelled = {key for key in kept if label_of(old.nodes[key]) != label_of(new.nodes[key])}
        self.moods = {key for key in kept if old.nodes[key].mood != new.nodes[key].mood}
        self.lost, self.gained = old.edges - new.edges, new.edges - old.edges
        for key in {edge.source for edge in self.lost | self.gained if is_operand(edge.role)}:
            self._renumber_operands(key)
        self.has_new_top = old.top != new.top
        self.warnings: list[Finding] = []

    def _renumber_operands(self, key: str) -> None:
        """An operand that only has another number, since one before it came or went, has not changed."""
        orders = [
            [graph.key(c) for c in graph.nodes[key].children if is_operand(c.role)]
            if key in graph.nodes
            else []
            for graph in (self.old, self.new)
        ]
        kept = [one for one in orders[0] if one in orders[1]]
        if kept == [one for one in orders[1] if one in kept]:
            for edges in (self.lost, self.gained):
                edges -= {e for e in edges if e.source == key and is_operand(e.role) and e.target in kept}

    @property
    def pending(self) -> set[str]:
        """List the nodes of the new graph at which a difference is left."""
        ends = {key for edge in (*self.lost, *self.gained) for key in (edge.source, edge.target)}
        top = {self.new.top} if self.has_new_top else set()
        return (self.added | self.relabelled | self.moods | ends | top) & self.new.nodes.keys()

    def settle(self, keys: Collection[str]) -> None:
        """Mark some nodes that were added or removed as done, with all their edges."""
        for found in (self.removed, self.added, self.relabelled):
            found.difference_update(keys)
        self.lost = {edge for edge in self.lost if edge.source not in keys and edge.target not in keys}
        self.gained = {edge for edge in self.gained if edge.source not in keys and edge.target not in keys}

    def settle_heir(self, old: Collection[str], new: Collection[str]) -> None:
        """Mark it as done that one of the `new` nodes has taken the place of one of the `old`."""

        def blurred(edge: Triple, keys: Collection[str]) -> tuple[str, ...]:
            return tuple("" if part in keys else part for part in edge)

        both = {blurred(e, old) for e in self.old.edges - self.new.edges} & {
            blurred(e, new) for e in self.gained
        }
        self.gained = {edge for edge in self.gained if blurred(edge, new) not in both}
        self.lost = {edge for edge in self.lost if blurred(edge, old) not in both}
        self.has_new_top = self.has_new_top and not (self.old.top in old and self.new.top in new)

    def words(self, *keys: str) -> list[TextWord]:
        """List the words that say some nodes, and don't merely mention them again."""
        return [w for w in self.passage.words if w not in self.mentions and not set(w.keys).isdisjoint(keys)]

    def highest(self, words: Iterable[TextWord]) -> TextWord:
        ranked = [
            (len(self.passage.ancestors(word)), word.is_mark, -place, word)
            for place, word in enumerate(words)
        ]
        if not ranked:
            raise Unplaced
        return min(ranked, key=lambda one: one[:3])[-1]

    def head(self, key: str) -> TextWord:
        """Find a node's main word. One with no word of its own has the highest word of its branch."""
        graph = self.old if key in self.old.nodes else self.new
        word = self.highest(self.words(key) or self.words(*graph.branch(key)))
        return word.head if word.label in ("cc", "mark", "case", "prt") and word.head else word

    def top(self, keys: Sequence[str]) -> TextWord:
        """Find the word from which the phrase of some nodes hangs."""
        word = self.highest(self.words(*keys))
        is_small = word.label in (*_FUNCTION_LABELS, "nummod", "compound", "amod", "det")
        return word.head if word.head and is_small and not word.head.keys and word.label != "amod" else word

    def verb(self, key: str) -> TextWord:
        """Find the verb of the clause that a node heads."""
        if (verb := clause_verb(self.passage, self.head(key))) is None:
            raise Unplaced
        # "Is going to", "used to" and their like hold the tense, and have no node.
        while verb.label == "xcomp" and verb.head and verb.head.is_verb and not verb.head.keys:
            verb = verb.head
        return verb

    def tense_at(self, word: TextWord) -> str | None:
        verb = next(
            (w for w in self.passage.ancestors(word) if w.is_verb and is_finite(self.passage, w)), None
        )
        if verb is None:
            return None
        clause = Clause(self.passage, verb)
        return "past" if clause.modal in ("could", "would") else clause.tense

    def say(self, graph: Graph, tense: str | None = None, hints: Hints | None = None) -> list[TextWord]:
        """Generate part of the new graph, as words with their own small tree and no final stop."""
        said = self.writer.say(graph, Steering(tense, preferred=hints or {}))
        words = [
            TextWord(one.text, one.tag, one.lemma or one.text.lower(), one.label, keys=one.variables)
            for one in said.tokens
        ]
        for place, (word, token) in enumerate(zip(words, said.tokens, strict=True)):
            word.head = None if token.head == place else words[token.head]
            word.entity = token.entity and (
                "I-" + token.entity[1:] if token.entity[0] == "+" else "B-" + token.entity
            )
        if words[0].lemma[:1].islower() and words[0].tag != "NNP" and words[0].text != "I":
            words[0].text = words[0].text[:1].lower() + words[0].text[1:]
        self.warnings += [
            one
            for one in said.warnings
            if isinstance(one, Finding) and not self.added.isdisjoint(one.variables)
        ]
        return words[:-1] if len(words) > 1 and words[-1].text in STOPS else words
