"""Turn the oracle's choices into training examples (thesis, Algorithm 5)."""

from collections import Counter

from ....align.pairs import Pair
from ....align.sentence import Sentence, Span
from ....amr.labels import is_operand
from ....amr.tree import HOLDERS, Kind, Mood, operands
from ....maxent.examples import Examples
from ....settings import Training
from ..annotations import NO_VOICE, NOUN, SILENT, TOP, Function, Part, Side
from ..decode.first_phase import best_choice
from ..features import DECISIONS
from ..grammar.placement import FREE_SIDES
from ..grammar.ranks import is_determiner
from ..grammar.words import NAME, NAME_THEN_TYPE, TYPE_THEN_NAME, candidates, type_word
from ..model import Model
from ..questions import Label, Question, Questions, previous_tense, restructuring
from ..syntax import SyntaxNode, is_conjunct, is_pronoun, is_relative_clause
from ..system import Transition
from .gold import Gold, lemma_and_part
from .oracle import Oracle, oracle_of

_MOST_COMPARED = 6


class Collector:
    """Answers the decoder's questions from the oracle. `model` gives the design and the lexicon."""

    def __init__(self, model: Model, evidence: str, training: Training | None = None) -> None:
        self.model, self.design, self.grammar, self.evidence = model, model.design, model.grammar, evidence
        self.training = training or Training()
        self.examples = {decision.name: Examples(decision) for decision in DECISIONS}
        self.importance = 1.0
        # The choices of sentences that the grammar forbids, by kind; and under "", all choices.
        self.forbidden: Counter[str] = Counter()

    def _answer(self, question: Question[Label], gold: Label, node: SyntaxNode, place: str = "") -> None:
        """There is something to learn only where the grammar leaves a choice, and allows the sentence's."""
        self.forbidden[""] += 1
        if gold not in question.allowed:
            role = node.role.rstrip("0123456789") if node.role.startswith(("op", "snt")) else node.role
            self.forbidden[f"{question.decision} {gold or 'none'} of :{role} {place}".strip()] += 1
        elif len(question.allowed) > 1:
            self.examples[question.decision].add(question.context, gold, question.allowed, self.importance)

    def read(self, pair: Pair, trained: Model | None = None) -> None:
        """Collect a pair's examples. With `trained`, only the graphs that this model gets wrong add any."""
        self.importance = _importance(pair, self.training)
        oracle = oracle_of(pair, self.model.lexicon, self.design, self.evidence)
        errors = []

        def choose(node: SyntaxNode, gold: Transition) -> Transition:
            choices, question = restructuring(node, oracle.config, self.model.lexicon, self.design)
            label = type(gold).__name__.lower()
            if question is not None and trained is None:
                self._answer(question, label, node)
            elif question is not None and trained is not None and label in choices:
                own = best_choice(oracle.config, trained)[0]
                if type(own) is not type(gold):
                    errors.append(node)
                    return own
            return gold

        oracle.restructure(choose)
        if trained is None or errors:
            oracle.annotate()
            ask = Questions(oracle.config.tree, self.model.lexicon, self.grammar)
            tenses: dict[SyntaxNode, str] = {}
            for node in ask.nodes:
                if (span := oracle.gold[node].span) and node.kind is not Kind.COORDINATION:
                    self._own_choices(node, span, oracle, ask, tenses)
                self._edge_choices(node, oracle, ask)
                self._order(node, oracle, ask)

    def _own_choices(
        self, node: SyntaxNode, span: Span, oracle: Oracle, ask: Questions, tenses: dict[SyntaxNode, str]
    ) -> None:
        gold = oracle.gold[node]
        if is_pronoun(node):
            return
        lemma = self._word(node, span, gold.form.part, oracle.sentence, ask)
        if gold.form.part is Part.NOUN and node.kind in (Kind.CONCEPT, Kind.UNIT):
            self._answer(ask.number(node), gold.number, node)
            if not self.grammar.excludes_article(node, _has_determiner(node, oracle)):
                self._answer(ask.article(node, lemma, gold.number, gold.form), gold.article, node)
        if gold.form.clause:
            self._answer(ask.voice(node, gold.form), gold.voice, node, f"as {gold.form}")
        if gold.tense and node.mood is not Mood.IMPERATIVE:
            self._answer(ask.tense(node, gold.form, previous_tense(node, tenses)), gold.tense, node)
            tenses[node] = gold.tense
            aspect = gold.aspect if gold.aspect in self.grammar.aspects else ""
            self._answer(ask.aspect(node, gold.form, gold.tense, gold.voice), aspect, node)

    def _word(self, node: SyntaxNode, span: Span, part: Part, sentence: Sentence, ask: Questions) -> str:
        """Adds the choice of a word, and returns the chosen candidate."""
        found, said = candidates(node, part, self.model.lexicon), lemma_and_part(sentence, span)[0]
        if node.name:
            first, last = (
                span[1] - span[0] > 1 and sentence.lemmas[i] == type_word(node)
                for i in (span[0], span[1] - 1)
            )
            said = TYPE_THEN_NAME if first else NAME_THEN_TYPE if last else NAME
        elif node.kind is Kind.MODAL:
            said = {"ca": "can", "have": "have to"}.get(said, said)
        chosen = next((word for word in found if word.lower() == said), None)
        for rank, word in enumerate(found):
            if chosen is not None and word != chosen:
                winner = ask.word(node, part, chosen, found.index(chosen))
                self.examples["word"].add_comparison(
                    winner, ask.word(node, part, word, rank), self.importance
                )
        return chosen or found[0]

    def _edge_choices(self, node: SyntaxNode, oracle: Oracle, ask: Questions) -> None:
        gold, above = (
            oracle.gold[node],
            Gold(form=TOP) if node.head.kind in HOLDERS else oracle.gold[node.head],
        )
        if above.form is SILENT and self.design.faithful and self.design.constructions:
            return
        if (
            gold.side is Side.SILENT
            and node.link is not None
            and not self.grammar.is_placed_by_rule(node, SILENT, above.voice)
        ):
            self._answer(ask.side(node, NOUN, above.form, above.voice), Side.SILENT, node)
        if gold.form is SILENT and (self.design.faithful or gold.extent is None):
            return
        function = _function(node, gold)
        self._answer(ask.form(node, above.form, function), gold.form, node, f"under {above.form}")
        if (
            function is Function.CONJUNCT
            and len(conjuncts := operands(node.head)) > 1
            and node is conjuncts[-1]
        ):
            before = oracle.gold[conjuncts[-2]]
            self._answer(ask.last_comma(conjuncts, before.form, above.form), "," * (before.mark == ","), node)
        if function or gold.side is Side.SILENT or self.grammar.is_placed_by_rule(node, gold.form, NO_VOICE):
            return
        side, place = ask.side(node, gold.form, above.form, above.voice), f"as {gold.form} under {above.form}"
        self._answer(side, gold.side, node, place)
        if gold.side in side.allowed:
            if not is_relative_clause(node, gold.form):
                self._answer(
                    ask.marker(node, gold.form, gold.side, above.form, above.voice), gold.marker, node, place
                )
            self._answer(
                ask.punctuation(node, gold.form, gold.side, gold.marker, above.form), gold.mark, node, place
            )

    def _order(self, node: SyntaxNode, oracle: Oracle, ask: Questions) -> None:
        for side in FREE_SIDES if len(node.children) > 1 else ():
            contexts = [
                ask.order(child, gold.form, side, gold.marker, oracle.gold[node].form)
                for child in oracle.in_order(node)
                if (gold := oracle.gold[child]).side is side and not is_operand(child.role)
            ]
            for index, first in enumerate(contexts):
                for second in contexts[index + 1 : index + _MOST_COMPARED]:
                    self.examples["order"].add_comparison(first, second, self.importance)


def _importance(pair: Pair, training: Training) -> float:
    if pair.gold:
        return training.gold_importance
    return training.self_importance if pair.is_self_labelled else 1.0


def _function(node: SyntaxNode, gold: Gold) -> Function:
    if node.head.kind in HOLDERS:
        return Function.SENTENCE
    return (
        Function.CONJUNCT
        if is_conjunct(node)
        else Function.SUBJECT
        if gold.side is Side.SUBJECT
        else Function.OTHER
    )


def _has_determiner(node: SyntaxNode, oracle: Oracle) -> bool:
    """In the graph, or only in the sentence."""
    gold, left = (
        oracle.gold[node],
        [(c, oracle.gold[c]) for c in node.children if oracle.gold[c].side is Side.LEFT],
    )
    is_stray = any(
        index not in gold.inserted for index in oracle.sentence.dependents(gold.top, "det", "poss")
    )
    return is_stray or any(is_determiner(child, own.form, own.marker) for child, own in left)
