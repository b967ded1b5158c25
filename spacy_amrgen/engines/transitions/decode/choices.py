"""Choose number, pronoun, tense and voice: a first choice that other words agree with, and at most one
rival."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from math import inf
from typing import Any, TypeAlias

from ....amr.labels import is_core
from ....amr.tree import Kind, first_operand
from ....english import pronouns
from ....english.wordlists import word_set
from ....settings import Search
from ...hints import ASPECTS
from ..annotations import TO_VERB, Case, Form, Voice
from ..grammar.reference import pronoun_for
from ..grammar.voice import is_controlled
from ..grammar.voice_doubts import voice_penalties
from ..model import Model
from ..questions import Label, Question, Questions, previous_tense
from ..syntax import SyntaxNode, is_conjunct, is_human, is_pronoun, is_someone
from .rivals import Rival, may_vary

_DOUBT = 2.0
_TIMELESS = word_set("time.timeless")
_MOST_SHARING = 12
# Each a label, and what it gains: the weight of that name, or with no name an amount.
Bonuses: TypeAlias = Sequence[tuple[Label, str, float]]


class Choices:
    def __init__(self, ask: Questions, model: Model, search: Search, tense: str | None) -> None:
        self.ask, self.model, self.search, self.given_tense = ask, model, search, tense
        self.lexicon, self.grammar = model.lexicon, ask.grammar
        self.tenses: dict[SyntaxNode, str] = {}
        # By node, then by decision and the form that it was for, if it differs between forms.
        self.log_probabilities: dict[tuple[SyntaxNode, str, Form | None], float] = {}
        self.rivals: dict[tuple[SyntaxNode, str, Form | None], Rival] = {}
        self._numbers: dict[SyntaxNode, str] = {}
        self._pronouns: dict[SyntaxNode, str] = {}
        self._voices: dict[tuple[SyntaxNode, Form], Voice] = {}
        self._by_pronoun: dict[str, list[SyntaxNode]] | None = None

    def _pick(
        self, node: SyntaxNode, question: Question[Label], bonuses: Bonuses[Label], form: Form | None = None
    ) -> Label:
        decision, search = question.decision, self.search
        ranked = self.model.rank(question, len(question.allowed))
        weight = getattr(search, decision, 1.0)
        totals = {label: weight * score for label, score in ranked}
        for label, name, amount in bonuses:
            totals[label] += getattr(search, name) if name else amount
        best, *others = sorted(totals, key=totals.__getitem__, reverse=True)
        scores = dict(ranked)
        self.log_probabilities[node, decision, form] = scores[best]
        loss = totals[best] - totals[others[0]] if others else inf
        if loss < search.rival_margin * weight and may_vary(node, decision, form):
            parts = {name: (label == others[0]) - (label == best) + 0.0 for label, name, _ in bonuses if name}
            parts[decision] = scores[others[0]] - scores[best]
            self.rivals[node, decision, form] = Rival(node, decision, form, others[0], -loss, parts)
        return best

    @contextmanager
    def assuming(self, rival: Rival) -> Iterator[None]:
        tables: dict[str, Any] = {"number": self._numbers, "tense": self.tenses, "voice": self._voices}
        table, key = tables[rival.decision], (rival.node, rival.form) if rival.form else rival.node
        first, table[key] = table[key], rival.label
        try:
            yield
        finally:
            table[key] = first

    def sharing_pronoun(self, node: SyntaxNode) -> list[SyntaxNode]:
        """List the first few people, animals and named things that have this node's pronoun."""
        if self._by_pronoun is None:
            self._by_pronoun = defaultdict(list)
            for other in self.ask.nodes:
                is_known = other.name or is_someone(other) or is_human(other, self.lexicon)
                if (
                    is_known
                    and other.link is None
                    and not (
                        other.deleted or other.child("domain") or other.role in ("title", "apposition", "mod")
                    )
                ):
                    self._by_pronoun[self.pronoun(other)].append(other)
        return self._by_pronoun[self.pronoun(node)][:_MOST_SHARING]

    def number(self, node: SyntaxNode) -> str:
        node = node.referent
        if node.is_implied:
            return "plural"
        if node not in self._numbers:
            # Set first, in case the nodes that it depends on lead back here.
            self._numbers[node] = "singular"
            # A noun that is the whole sentence has no context to show a plural.
            bonuses = [("singular", "singular_bonus", 0.0), ("singular", "", _DOUBT * (node.role == "root"))]
            # One who asks "which" does not know how many there are.
            bonuses = [] if node.asks else bonuses
            required = node.hints.get("number") or self.grammar.number(node, self)
            self._numbers[node] = required or self._pick(node, self.ask.number(node), bonuses)
        return self._numbers[node]

    def pronoun(self, node: SyntaxNode) -> str:
        """Give the personal pronoun that stands for a node, the same at every mention."""
        node = node.referent
        if is_pronoun(node):
            return node.concept
        if node not in self._pronouns:
            self._pronouns[node] = pronoun_for(node, self)
        return self._pronouns[node]

    def agreement(self, node: SyntaxNode) -> str:
        is_noun = not is_pronoun(node) or self.grammar.pronouns(node, Case.SUBJECT, self)[0][0].tag != "PRP"
        return self.number(node) if is_noun else pronouns.agreement(self.pronoun(node))

    def voice(self, node: SyntaxNode, form: Form) -> Voice:
        voice = self._voices.get((node, form))
        if voice is None:
            question = self.ask.voice(node, form)
            voice = question.allowed[0]
            if len(question.allowed) > 1:
                penalties = voice_penalties(node, form, question.allowed, self.lexicon)
                doubts = [(one, "", amount) for one, amount in penalties.items() if one in question.allowed]
                voice = self._pick(node, question, doubts, form)
            self._voices[node, form] = voice
        return voice

    def subject(self, node: SyntaxNode, form: Form) -> SyntaxNode | None:
        role = self.voice(node, form).subject
        return node.child(role) if role else None

    def said_subject(self, node: SyntaxNode, form: Form) -> SyntaxNode | None:
        """Give the subject that a verb without tense must say, since nothing above implies it."""
        while node.kind is Kind.COORDINATION:
            node = first_operand(node)
        subject = self.subject(node, form if form in node.forms else TO_VERB)
        return (
            None
            if subject and subject.link is not None and is_controlled(node, subject.referent)
            else subject
        )

    def gap_preposition(self, clause: SyntaxNode, form: Form) -> str:
        return self.model.rank(self.ask.gap_marker(clause, form, self.voice(clause, form)))[0][0]

    def settle_tense(self, node: SyntaxNode, form: Form) -> None:
        """Choose a clause's tense. A parent does so in order, so that a later child can follow the first."""
        previous, given = previous_tense(node, self.tenses), self.given_tense
        if (
            given == "future"
            and previous
            and not (is_conjunct(node) or is_core(node.role) or node.role.startswith("snt"))
        ):
            # "He will sing if she comes": only an argument clause follows into the future.
            given = "present"
        bonuses = [(previous, "same_tense_bonus", 0.0) if previous else ("present", "present_bonus", 0.0)]
        is_timed = any(child.role == "time" and child.concept not in _TIMELESS for child in node.children)
        if not (previous == "future" or is_timed or node.child("condition")):
            bonuses.append(("future", "", -_DOUBT))
        if not previous and (node.child("condition") or is_conjunct(node) and node.head.child("condition")):
            bonuses.append(("past", "", -3 * _DOUBT))
        required = node.hints.get("tense") or given or self.grammar.tense(node, previous)
        self.tenses[node] = required or self._pick(node, self.ask.tense(node, form, previous), bonuses)

    def aspect(self, node: SyntaxNode, form: Form, voice: Voice) -> str:
        if self.given_tense or "tense" in node.hints or "aspect" in node.hints:
            # The parser's hints name the auxiliary itself.
            wanted = node.hints.get("aspect", "")
            return ASPECTS.get(wanted, wanted if wanted in self.grammar.aspects else "")
        if required := self.grammar.aspect(node, self.tenses[node], self.tenses.get(node.head, "")):
            return required
        return self._pick(
            node, self.ask.aspect(node, form, self.tenses[node], voice), [("", "simple_bonus", 0.0)], form
        )
