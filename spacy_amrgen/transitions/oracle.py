"""The oracle (thesis, 4.3.3): the transitions that turn a graph into its own sentence.

    (w / want-01 :ARG0 (p / person :ARG0-of (d / develop-02)) :ARG1 (s / sleep-01 :ARG0 p))
    "the developer wants to sleep"

d and p share a word, so they MERGE. The copy of p has no word, so it is deleted. "the" and "to" belong
to no node, so they are inserted. Only words that the decoder could insert are ever inserted.
"""

from __future__ import annotations

from collections.abc import Callable

from ..align.sentence import Alignment, Sentence, Span
from ..english.inflect import Word
from ..graph.node import Graph, Node, first_operand
from ..settings import Design
from . import marking, restructuring
from .clauses import subject_roles
from .constructions import rewrite
from .evidence import Evidence
from .forms import NOMINAL, gap_of, is_conjunct, split
from .gold import Gold, annotate, lemma_and_part
from .lexicon import Lexicon
from .phrases import Part, Phrase, realization
from .spans import complete_spans, overlap, union
from .system import (
    Annotation,
    Configuration,
    Delete,
    DeleteReentrance,
    Keep,
    Merge,
    Swap,
    Transition,
    Words,
    next_mention,
)  # fmt: skip

_MARKS = {"(": "()", "[": "[]", ",": ",", ":": ",", ";": ","}


class Oracle:
    def __init__(
        self,
        graph: Graph,
        sentence: Sentence,
        alignment: Alignment,
        lexicon: Lexicon,
        design: Design,
        method: str = "both",
    ) -> None:
        self.sentence, self.lexicon, self.design, self.method = sentence, lexicon, design, method
        by_position = {node.positions[0]: span for node, span in alignment.items()}
        rewrite(graph, design.constructions)
        nodes = list(graph.root.walk())
        self.spans = complete_spans(nodes, alignment, by_position, sentence)
        self.config = Configuration(graph)
        self.gold: dict[Node, Gold] = {}

    def restructure(self, choose: Callable[[Node, Transition], Transition] | None = None) -> None:
        """The first phase. `choose` sees each gold transition, and may apply another in its place."""
        config = self.config
        while config.buffer:
            node = config.buffer[-1]
            mention = next_mention(node)
            transition: Transition | None = DeleteReentrance(node, mention) if mention else None
            transition = transition or restructuring.forced_merge(node, self.lexicon, self.design)
            if transition is None:
                transition = self._restructuring(node)
                transition = choose(node, transition) if choose else transition
            if isinstance(transition, Merge):
                own, other = self.spans.pop(node, None), self.spans.get(transition.into)
                if joined := union(own, other) if overlap(own, other) else other or own:
                    self.spans[transition.into] = joined
            config.apply(transition)

    def _restructuring(self, node: Node) -> Transition:
        span, parent = self.spans.get(node), node.parent
        assert parent is not None
        if span is None or node.kind == "sentences":
            return Delete(node)
        for into, _ in restructuring.merge_keys(node, self.design):
            if overlap(span, self.spans.get(into)):
                lemma, part = lemma_and_part(self.sentence, union(span, self.spans[into]) or span)
                return Merge(node, into, lemma, part or "adverb")
        if overlap(span, self.spans.get(parent)):
            if not node.name:
                return Delete(node)
            del self.spans[parent]
        if parent in self.spans and restructuring.may_swap(node, self.config, self.design):
            start, end = union(*map(self.spans.get, node.walk())) or span
            if start < self.spans[parent][0] and self.spans[parent][1] < end:
                return Swap(node)
        return Keep(node)

    def annotate(self) -> None:
        """Read from the sentence all that the second phase must choose."""
        nodes = self.config.root.bottom_up()
        kept = {node: self.spans[node] for node in nodes if node in self.spans and not node.notes.deleted}
        evidence = Evidence(
            self.sentence, {index for span in kept.values() for index in range(*span)}, self.method
        )
        for node in nodes:
            gold = self.gold[node] = (
                annotate(node, kept[node], evidence, self.lexicon) if node in kept else Gold()
            )
            if node.kind == "coordination":
                first = self.gold[first_operand(node)]
                gold.form, gold.top = first.form, first.top
            own = [(index, index + 1) for index in gold.inserted]
            gold.extent = union(gold.span, *own, *(self.gold[child].extent for child in node.children))
            if gold.top < 0 and gold.extent:
                gold.top = max((self.gold[child] for child in node.children), key=_width).top
            self._find_sides(node, gold)
        for node in nodes:
            self._find_trailing_marker(node, evidence)
        for node in self.config.root.walk():
            self._find_marker(node, evidence)

    def _position(self, node: Node, own: bool = False) -> float:
        gold = self.gold[node]
        if gold.span is not None and (own or node.kind != "coordination"):
            return gold.span[0]
        return sum(gold.extent) / 2 - 0.6 if gold.extent else -1

    def _find_sides(self, node: Node, gold: Gold) -> None:
        middle = self._position(node, own=True)
        is_clause = bool(split(gold.form)[1]) and node.kind != "coordination"
        subject = self._subject(node, gold, middle) if is_clause else None
        edge = min([index for index in gold.inserted if is_clause] + [middle], default=middle)
        if subject is not None and 0 <= self._position(subject) < middle:
            edge = self._position(subject)
        elif node.kind == "coordination" and split(gold.form)[1]:
            edge = middle
        for child in node.children:
            position = self._position(child)
            side = (
                "silent"
                if position < 0
                else "right"
                if position >= middle
                else "front"
                if position < edge
                else "left"
            )
            if side == "front" and split(gold.form)[1] in ("", "ed", "ing"):
                side = "left"
            if child is subject and side != "silent":
                side = "subject" if self.design.grammar else "front"
            self.gold[child].side = side

    def _subject(self, node: Node, gold: Gold, middle: float) -> Node | None:
        roles = subject_roles(node)
        arguments = [child for child in node.children if child.role in roles]
        subjects = self.sentence.dependents(gold.top, "nsubj", "nsubjpass", "csubj")
        said = [child for child in arguments if self.gold[child].extent]
        before = [child for child in said if self._position(child) < middle and not child.asks]
        subject = next((child for child in said if self.gold[child].top in subjects), None)
        subject = subject or node.child("domain") if node.child("domain") in before or subject else None
        role = subject.role if subject else ""
        if subject is None and before and not gold.form.endswith(":ed"):
            subject = max(before, key=self._position)
            role = subject.role
        elif subject is None:
            unsaid = sorted({gap_of(node), *(child.role for child in arguments if child not in said)} - {""})
            fitting = [other for other in unsaid if not (gold.passive and other == "ARG0")]
            role = (
                fitting[0]
                if fitting and (gold.passive or "ARG0" not in roles or fitting[0] == "ARG0")
                else ""
            )
            subject = node.child(role)
        gold.voice = f"{'passive' if gold.passive else 'active'}:{role}"
        return subject

    def _find_trailing_marker(self, node: Node, evidence: Evidence) -> None:
        gold = self.gold[node]
        if gold.side != "left" or gold.extent is None or is_conjunct(node):
            return
        end = gold.extent[1]
        if gold.span and self.sentence.tags[gold.span[0]] == "PRP$":
            gold.marker = marking.POSSESSIVE if self.design.grammar else ""
        elif evidence.free(end, "'s", "'", "of", "-"):
            gold.marker = "+" + self.sentence.lower[end].replace("'s", "'").replace("'", "'s")
            evidence.taken.add(end)

    def _find_marker(self, node: Node, evidence: Evidence) -> None:
        gold, parent = self.gold[node], node.parent
        if gold.extent is None or parent not in self.gold or parent.kind == "sentences":
            return
        start, end = gold.extent
        part, clause = split(gold.form)
        kind = clause if clause in ("finite", "ing", "to") else "noun"
        kind = "relative" if gap_of(node) and clause == "finite" else kind
        if (
            clause == "to"
            and not self.design.grammar
            and (infinitive := self._bare_to(node, gold)) is not None
        ):
            gold.marker = "to"
            gold.inserted.remove(infinitive)
        elif (
            gold.side in ("right", "front")
            and not is_conjunct(node)
            and (clause or part in (*NOMINAL, "preposition", "silent"))
        ):
            tokens = evidence.marker(gold.top, gold.extent, kind)
            gold.marker = " ".join(self.sentence.lower[index] for index in tokens)
            evidence.taken.update(tokens)
            start = tokens[0] if tokens and tokens[0] < start else start
        if self.design.punctuation:
            self._find_punctuation(gold, start, end, evidence)

    def _bare_to(self, node: Node, gold: Gold) -> int | None:
        """The thesis inserts "to" on the edge, which works when nothing of the clause precedes it."""
        assert gold.extent is not None
        first = gold.extent[0]
        return first if first in gold.inserted and self.sentence.lower[first] == "to" else None

    def _find_punctuation(self, gold: Gold, start: int, end: int, evidence: Evidence) -> None:
        if gold.side == "right":
            index = start - 1
            gold.mark = _MARKS.get(self.sentence.lower[index], "") if evidence.free(index) else ""
            if evidence.free(index, '"', "“") and split(gold.form)[1] == "finite":
                gold.mark = '""'
        else:
            index = end
            gold.mark = "," if evidence.free(index, ",", ";") else ""
        if gold.mark:
            evidence.taken.add(index)

    def realize(self) -> None:
        """The second phase."""
        for node in self.config.root.bottom_up():
            for transition in realization(node, self._phrase(node)):
                self.config.apply(transition)

    def _words(self, span: Span | None) -> Words:
        sentence = self.sentence
        return tuple(
            Word(sentence.words[i], sentence.tags[i], sentence.lemmas[i]) for i in range(*span or (0, 0))
        )

    def in_order(self, node: Node) -> list[Node]:
        return sorted(node.children, key=self._position)

    def _phrase(self, node: Node) -> Phrase:
        gold = self.gold[node]
        placed = [(max(self._position(node, own=True), -0.5), Part(node, self._words(gold.span)))]
        placed += [(index, Part(None, self._words((index, index + 1)))) for index in gold.inserted]
        for child in node.children:
            edge = self.gold[child]
            is_pronoun = edge.span is not None and self.sentence.tags[edge.span[0]] == "PRP$"
            before, after = marking.edge_words("" if is_pronoun else edge.marker, edge.mark, edge.side)
            placed.append((self._position(child), Part(child, (), before, after)))
        voice = gold.voice.partition(":")[0] if split(gold.form)[0] == "verb" else ""
        annotation = Annotation(gold.form, gold.number, gold.article, gold.tense, voice)
        return Phrase(annotation, [part for _, part in sorted(placed, key=lambda pair: pair[0])])

    def run(self) -> list[Transition]:
        """Every gold transition, node by node as Algorithm 5 gives them."""
        self.restructure()
        self.annotate()
        self.realize()
        last = {}
        for step, transition in enumerate(self.config.history):
            if isinstance(transition, Keep | Delete | Merge):
                last[transition.node] = step

        def turn(transition: Transition) -> int:
            node = transition.node
            return last[node.parent if node.kind == "inserted" and node.parent else node]

        return sorted(self.config.history, key=turn)


def _width(gold: Gold) -> int:
    return gold.extent[1] - gold.extent[0] if gold.extent else 0
