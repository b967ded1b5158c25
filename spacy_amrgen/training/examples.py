"""Turn the oracle's choices into training examples (thesis, Algorithm 5)."""

from __future__ import annotations

from ..decode.choices import previous_tense
from ..decode.model import Model
from ..decode.restructure import best_choice, label_of, open_choices
from ..english.pronouns import PRONOUN_OF
from ..graph.node import Node, is_operand, operands
from ..maxent.fit import Examples
from ..transitions import marking, placement, words
from ..transitions.clauses import voices
from ..transitions.features import DECISIONS, Features
from ..transitions.fitting import forms_in_place
from ..transitions.forms import gap_of, is_conjunct, is_human, is_pronoun, split
from ..transitions.gold import Gold, lemma_and_part
from ..transitions.oracle import Oracle
from ..transitions.system import Transition
from .pairs import Pair

_MOST_COMPARED = 6


class Collector:
    """Gathers the examples of every decision. `model` gives the design and the lexicon."""

    def __init__(self, model: Model, evidence: str, gold_importance: float = 1.0) -> None:
        self.model, self.design, self.evidence = model, model.design, evidence
        self.gold_importance = gold_importance
        self.examples = {decision.name: Examples(decision) for decision in DECISIONS}
        self.importance = 1.0

    def _add(self, decision: str, context: tuple, label: str) -> None:
        self.examples[decision].add(context, label, self.importance)  # type: ignore[arg-type]

    def read(self, pair: Pair, trained: Model | None = None) -> None:
        """With `trained`, that model restructures the graph, and only graphs it gets wrong add examples."""
        self.importance = self.gold_importance if pair.gold else 1.0
        oracle = pair.oracle(self.model.lexicon, self.design, self.evidence)
        features = Features(oracle.config, self.model.lexicon, self.design.grammar)
        errors = []

        def choose(node: Node, gold: Transition) -> Transition:
            choices, context = open_choices(node, features, self.model)
            label = label_of(gold)
            if context is None:
                return gold
            if trained is None:
                if label in choices:
                    self._add("restructure", context, label)
                return gold
            own = best_choice(node, features, trained)[0]
            if label in choices and label_of(own) != label:
                errors.append(node)
                return own
            return gold

        oracle.restructure(choose)
        if trained is None or errors:
            oracle.annotate()
            for node in features.settle():
                gold = oracle.gold[node]
                if gold.span is not None and node.kind != "coordination":
                    self._own_choices(node, gold, oracle, features)
                self._edge_choices(node, oracle, features)
                self._order(node, oracle, features)

    def _own_choices(self, node: Node, gold: Gold, oracle: Oracle, features: Features) -> None:
        assert gold.span is not None
        part, clause = split(gold.form)
        if is_pronoun(node):
            pronoun = PRONOUN_OF.get(oracle.sentence.lower[gold.span[0]])
            if (
                pronoun in ("he", "she")
                and not is_pronoun(node.referent)
                and is_human(node, self.model.lexicon)
            ):
                self._add("gender", features.gender(node.referent), pronoun)
            return
        lemma = self._word(node, gold, oracle, features)
        if part == "noun" and node.kind in ("", "unit"):
            self._add("number", features.number(node), gold.number)
            left = [child for child in node.children if oracle.gold[child].side == "left"]
            is_determined = any(
                marking.is_determiner(c, oracle.gold[c].form, oracle.gold[c].marker) for c in left
            )
            stray = [i for i in oracle.sentence.dependents(gold.top, "det", "poss") if i not in gold.inserted]
            if not self.design.grammar or not (is_determined or stray or node.child("polarity")):
                self._add("article", features.article(node, lemma, gold.number, gold.form), gold.article)
        if clause and gold.voice in (allowed := voices(node, gold.form)) and len(allowed) > 1:
            self._add("voice", features.voice(node, gold.form), gold.voice)
        if gold.tense and node.mood != "imperative":
            self._add("tense", features.tense(node, gold.form, previous_tense(node)), gold.tense)
            node.notes.tense = gold.tense
            aspect = "" if gold.aspect == "do" and self.design.grammar else gold.aspect
            self._add("auxiliary", features.auxiliary(node, gold.form, gold.tense, gold.voice), aspect)

    def _word(self, node: Node, gold: Gold, oracle: Oracle, features: Features) -> str:
        """Adds the choice of a word, and returns the chosen candidate."""
        assert gold.span is not None
        part, sentence = split(gold.form)[0], oracle.sentence
        found = words.candidates(node, part, self.model.lexicon)
        said = lemma_and_part(sentence, gold.span)[0]
        if node.name:
            start, end = gold.span
            kind = words.type_word(node)
            said = (
                words.NAME_THEN_TYPE if end - start > 1 and sentence.lemmas[end - 1] == kind else words.NAME
            )
            said = words.TYPE_THEN_NAME if end - start > 1 and sentence.lemmas[start] == kind else said
        elif node.kind == "modal":
            said = {"ca": "can", "have": "have to"}.get(said, said)
        chosen = next((word for word in found if word.lower() == said), None)
        if chosen is not None:
            winner = features.word(node, part, chosen, found.index(chosen))
            for rank, word in enumerate(found):
                if word != chosen:
                    self.examples["word"].add_comparison(
                        winner, features.word(node, part, word, rank), self.importance
                    )
        return chosen or found[0]

    def _edge_choices(self, node: Node, oracle: Oracle, features: Features) -> None:
        gold, parent, grammar = oracle.gold[node], node.parent, self.design.grammar
        assert parent is not None
        is_sentence = parent.kind in ("top", "sentences")
        above = Gold(form="top") if is_sentence else oracle.gold[parent]
        if above.form == "silent" and self.design.faithful and self.design.constructions:
            return
        is_unsaid_subject = node.link is not None and above.voice.endswith(f":{node.role}")
        if gold.side == "silent" and node.link is not None and not (grammar and is_unsaid_subject):
            self._add("side", features.side(node, "noun", above.form, above.voice), "silent")
        if gold.form == "silent" and (self.design.faithful or gold.extent is None):
            return
        function = (
            "sentence"
            if is_sentence
            else "conjunct"
            if is_conjunct(node)
            else "subject" * (gold.side == "subject")
        )
        allowed = forms_in_place(node, above.form, function) if grammar else node.notes.forms
        if gold.form in allowed and len(allowed) > 1:
            self._add("form", features.form(node, above.form, function), gold.form)
        if function == "conjunct" and len(parts := operands(parent)) > 1 and node is parts[-1]:
            before = oracle.gold[parts[-2]]
            context = features.edge(node, before.form, "conjunct", str(min(len(parts), 3)), above.form)
            self._add("punctuation", context, "," if before.mark == "," else "")
        if (
            function
            or gold.side == "silent"
            or (grammar and gold.form == "particle" and node.kind != "connective")
        ):
            return
        sides = placement.sides(node, gold.form, above.form) if grammar else placement.FREE_SIDES
        if gold.side not in sides:
            return
        if len(sides) > 1 or node.link is not None:
            self._add("side", features.side(node, gold.form, above.form, above.voice), gold.side)
        markers = marking.markers(node, gold.form, gold.side, above.form) if grammar else marking.ALL_MARKERS
        if (
            len(markers) > 1
            and gold.marker in markers
            and not (gap_of(node) and gold.form.endswith(":finite"))
        ):
            self._add(
                "marker", features.marker(node, gold.form, gold.side, above.form, above.voice), gold.marker
            )
        marks = (
            marking.punctuation(node, gold.form, gold.side, above.form) if grammar else marking.PUNCTUATION
        )
        if len(marks) > 1 and gold.mark in marks:
            self._add(
                "punctuation", features.edge(node, gold.form, gold.side, gold.marker, above.form), gold.mark
            )

    def _order(self, node: Node, oracle: Oracle, features: Features) -> None:
        if len(node.children) < 2:
            return
        form = oracle.gold[node].form
        for side in placement.FREE_SIDES:
            contexts = [
                features.edge(child, gold.form, side, gold.marker, form)
                for child in oracle.in_order(node)
                if (gold := oracle.gold[child]).side == side and not is_operand(child.role)
            ]
            for index, first in enumerate(contexts):
                for second in contexts[index + 1 : index + _MOST_COMPARED]:
                    self.examples["order"].add_comparison(first, second, self.importance)
