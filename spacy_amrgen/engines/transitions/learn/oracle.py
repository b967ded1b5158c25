"""Find the transitions that turn a graph into its own sentence: the oracle (thesis, 4.3.3).

    (w / want-01 :ARG0 (p / person :ARG0-of (d / develop-02)) :ARG1 (s / sleep-01 :ARG0 p))
    "the developer wants to sleep"

d and p share a word, so they MERGE. The copy of p has no word, so it is deleted. "the" and "to" belong
to no node, so they are inserted. Only words that the decoder could insert are ever inserted.
"""

from collections.abc import Callable

from ....align.pairs import Pair
from ....align.sentence import Alignment, Sentence, Span
from ....amr.graph import Graph
from ....amr.tree import Kind, first_operand
from ....english.inflect import Word, Words
from ....settings import Design
from ..annotations import ACTIVE, PASSIVE, PREPOSITION, SILENT, Annotation, Clause, Part, Side, voice_of
from ..grammar.grammars import grammar_of
from ..grammar.merging import may_swap, merge_keys
from ..grammar.punctuation import edge_words
from ..grammar.voice import subject_roles
from ..lexicon import Lexicon
from ..phrases import Phrase, PhrasePiece, transitions_of
from ..questions import forced_transition
from ..rewrite.rewriter import rewrite
from ..syntax import SyntaxNode, gap_of, is_conjunct, is_relative_clause
from ..system import (
    Configuration,
    Delete,
    InsertBetween,
    InsertChild,
    Keep,
    Merge,
    Realize,
    Swap,
    Transition,
)
from .evidence import Evidence
from .gold import Gold, annotate, lemma_and_part
from .spans import complete_spans, overlap, union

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
        tree, self.grammar = rewrite(graph, design.constructions), grammar_of(design)
        self.spans = complete_spans(tree, alignment, sentence)
        self.config = Configuration(tree)
        self.config.may_say = self._may_say
        self.gold: dict[SyntaxNode, Gold] = {}

    def restructure(self, choose: Callable[[SyntaxNode, Transition], Transition] | None = None) -> None:
        """Run the first phase. `choose` sees each gold transition, and may apply another in its place."""
        config = self.config
        while config.buffer:
            node = config.buffer[-1]
            transition = forced_transition(config, self.lexicon, self.design)
            if transition is None:
                transition = self._restructuring(node)
                transition = choose(node, transition) if choose else transition
            if isinstance(transition, Merge):
                own, other = self.spans.pop(node, None), self.spans.get(transition.into)
                if joined := union(own, other) if overlap(own, other) else other or own:
                    self.spans[transition.into] = joined
            config.apply(transition)

    def _restructuring(self, node: SyntaxNode) -> Transition:
        span, parent = self.spans.get(node), node.head
        if span is None or node.kind is Kind.SENTENCES:
            return Delete(node)
        for into, _ in merge_keys(node, self.design):
            if overlap(span, self.spans.get(into)):
                lemma, part = lemma_and_part(self.sentence, union(span, self.spans[into]) or span)
                return Merge(node, into, lemma, part or Part.ADVERB)
        if overlap(span, self.spans.get(parent)):
            if not node.name:
                return Delete(node)
            del self.spans[parent]
        if parent in self.spans and may_swap(node, self.config, self.design):
            start, end = union(*map(self.spans.get, node.walk())) or span
            if start < self.spans[parent][0] and self.spans[parent][1] < end:
                return Swap(node)
        return Keep(node)

    def annotate(self) -> None:
        """Read from the sentence all that the second phase must choose."""
        nodes = self.config.tree.root.bottom_up()
        kept = {node: self.spans[node] for node in nodes if node in self.spans and not node.deleted}
        evidence = Evidence(
            self.sentence, {index for span in kept.values() for index in range(*span)}, self.method
        )
        for node in nodes:
            gold = self.gold[node] = (
                annotate(node, kept[node], evidence, self.lexicon) if node in kept else Gold()
            )
            if node.kind is Kind.COORDINATION:
                first = self.gold[first_operand(node)]
                gold.form, gold.top = first.form, first.top
            own = [(index, index + 1) for index in gold.inserted]
            gold.extent = union(gold.span, *own, *(self.gold[child].extent for child in node.children))
            if gold.top < 0 and gold.extent:
                gold.top = max((self.gold[child] for child in node.children), key=_width).top
            self._find_sides(node, gold)
        for node in nodes:
            self._find_trailing_marker(node, evidence)
        for node in self.config.tree.root.walk():
            self._find_marker(node, evidence)

    def _position(self, node: SyntaxNode, own: bool = False) -> float:
        gold = self.gold[node]
        if gold.span is not None and (own or node.kind is not Kind.COORDINATION):
            return gold.span[0]
        return sum(gold.extent) / 2 - 0.6 if gold.extent else -1

    def _find_sides(self, node: SyntaxNode, gold: Gold) -> None:
        middle = self._position(node, own=True)
        is_clause = bool(gold.form.clause) and node.kind is not Kind.COORDINATION
        subject = self._subject(node, gold, middle) if is_clause else None
        edge = min([index for index in gold.inserted if is_clause] + [middle], default=middle)
        if subject is not None and 0 <= self._position(subject) < middle:
            edge = self._position(subject)
        elif node.kind is Kind.COORDINATION and gold.form.clause:
            edge = middle
        for child in node.children:
            position = self._position(child)
            may_front = position < edge and gold.form.clause not in (Clause.NONE, Clause.ED, Clause.ING)
            side = Side.RIGHT if position >= middle else Side.FRONT if may_front else Side.LEFT
            side = Side.SILENT if position < 0 else self.grammar.subject_side if child is subject else side
            self.gold[child].side = side

    def _subject(self, node: SyntaxNode, gold: Gold, middle: float) -> SyntaxNode | None:
        roles = subject_roles(node)
        said = [child for child in node.children if child.role in roles and self.gold[child].extent]
        before = [child for child in said if self._position(child) < middle and not child.asks]
        subjects = self.sentence.dependents(gold.top, "nsubj", "nsubjpass", "csubj")
        subject = next((child for child in said if self.gold[child].top in subjects), None)
        subject = subject or (node.child("domain") if node.child("domain") in before else None)
        if subject is None and before and gold.form.clause is not Clause.ED:
            subject = max(before, key=self._position)
        role = subject.role if subject else _unsaid_subject(node, said, gold.passive)
        gold.voice = voice_of(PASSIVE if gold.passive else ACTIVE, role)
        return subject or node.child(role)

    def _find_trailing_marker(self, node: SyntaxNode, evidence: Evidence) -> None:
        gold = self.gold[node]
        if gold.side is not Side.LEFT or gold.extent is None or is_conjunct(node):
            return
        end = gold.extent[1]
        if gold.span and self.sentence.tags[gold.span[0]] == "PRP$":
            gold.marker = self.grammar.pronoun_possessive
        elif evidence.free(end, "'s", "'", "of", "-"):
            gold.marker = "+" + self.sentence.lower[end].replace("'s", "'").replace("'", "'s")
            evidence.taken.add(end)

    def _find_marker(self, node: SyntaxNode, evidence: Evidence) -> None:
        gold, parent = self.gold[node], node.parent
        if gold.extent is None or parent not in self.gold or parent.kind is Kind.SENTENCES:
            return
        start, end = gold.extent
        clause = gold.form.clause
        is_marked = clause or gold.form.is_nominal or gold.form in (PREPOSITION, SILENT)
        if (
            clause is Clause.TO
            and self.grammar.to_is_a_marker
            and start in gold.inserted
            and self.sentence.lower[start] == "to"
        ):
            # The thesis inserts "to" on the edge, which works when nothing of the clause precedes it.
            gold.marker = "to"
            gold.inserted.remove(start)
        elif is_marked and gold.side in (Side.RIGHT, Side.FRONT) and not is_conjunct(node):
            opened = (
                "relative"
                if is_relative_clause(node, gold.form)
                else ""
                if clause in (Clause.ED, Clause.BARE)
                else clause
            )
            tokens = evidence.marker(gold.top, gold.extent, opened)
            gold.marker = " ".join(self.sentence.lower[index] for index in tokens)
            evidence.taken.update(tokens)
            start = tokens[0] if tokens and tokens[0] < start else start
        if self.design.punctuation:
            self._find_punctuation(gold, start, end, evidence)

    def _find_punctuation(self, gold: Gold, start: int, end: int, evidence: Evidence) -> None:
        if gold.side is Side.RIGHT:
            index = start - 1
            gold.mark = _MARKS.get(self.sentence.lower[index], "") if evidence.free(index) else ""
            if evidence.free(index, '"', "“") and gold.form.is_finite:
                gold.mark = '""'
        else:
            index = end
            gold.mark = "," if evidence.free(index, ",", ";") else ""
        if gold.mark:
            evidence.taken.add(index)

    def realize(self) -> None:
        """Run the second phase."""
        for node in self.config.tree.root.bottom_up():
            for transition in transitions_of(node, self._phrase(node)):
                self.config.apply(transition)

    def _may_say(self, transition: Realize | InsertChild | InsertBetween) -> bool:
        """A node says the words that it is aligned to, and so the oracle copies them from the reference."""
        if isinstance(transition, Realize) and transition.node in self.gold:
            return transition.words == self._words(self.gold[transition.node].span)
        return not isinstance(transition, InsertChild) or transition.child.concept in self.sentence.lemmas

    def _words(self, span: Span | None) -> Words:
        sentence = self.sentence
        return tuple(
            Word(sentence.words[i], sentence.tags[i], sentence.lemmas[i]) for i in range(*span or (0, 0))
        )

    def in_order(self, node: SyntaxNode) -> list[SyntaxNode]:
        return sorted(node.children, key=self._position)

    def _phrase(self, node: SyntaxNode) -> Phrase:
        gold = self.gold[node]
        placed = [(max(self._position(node, own=True), -0.5), PhrasePiece(node, self._words(gold.span)))]
        placed += [(index, PhrasePiece(None, self._words((index, index + 1)))) for index in gold.inserted]
        for child in node.children:
            edge = self.gold[child]
            is_pronoun = edge.span is not None and self.sentence.tags[edge.span[0]] == "PRP$"
            before, after = edge_words("" if is_pronoun else edge.marker, edge.mark, edge.side)
            placed.append((self._position(child), PhrasePiece(child, (), before, after)))
        voice = gold.voice.name if gold.form.part is Part.VERB else ""
        annotation = Annotation(gold.form, gold.number, gold.article, gold.tense, voice)
        return Phrase(annotation, [piece for _, piece in sorted(placed, key=lambda pair: pair[0])])

    def run(self) -> list[Transition]:
        """Apply every gold transition, node by node as Algorithm 5 gives them."""
        self.restructure()
        self.annotate()
        self.realize()
        last = {}
        owners = {child: node for node, state in self.config.progress.items() for child in state.inserted}
        for step, transition in enumerate(self.config.history):
            if isinstance(transition, Keep | Delete | Merge):
                last[transition.node] = step

        def turn(transition: Transition) -> int:
            return last[owners.get(transition.node, transition.node)]

        return sorted(self.config.history, key=turn)


def _width(gold: Gold) -> int:
    return gold.extent[1] - gold.extent[0] if gold.extent else 0


def _unsaid_subject(node: SyntaxNode, said: list[SyntaxNode], passive: bool) -> str:
    roles = subject_roles(node)
    unsaid = {
        gap_of(node),
        *(child.role for child in node.children if child.role in roles and child not in said),
    }
    role = min(unsaid - {"", "ARG0" * passive}, default="")
    return role if passive or "ARG0" not in roles or role == "ARG0" else ""


def oracle_of(pair: Pair, lexicon: Lexicon, design: Design, evidence: str) -> Oracle:
    graph, alignment = pair.aligned_graph()
    return Oracle(graph, pair.sentence, alignment, lexicon, design, evidence)
