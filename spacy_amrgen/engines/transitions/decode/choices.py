"""Number, pronoun, tense and voice. Each is chosen once, before the search, so that other words can agree."""

from collections import defaultdict

from ....amr.labels import is_core
from ....amr.tree import Kind, first_operand
from ....english import pronouns
from ....settings import Search
from ...hints import ASPECTS
from ..annotations import TO_VERB, Case, Form, Voice
from ..grammar.reference import pronoun_for
from ..grammar.voice import is_controlled
from ..grammar.voice_doubts import voice_penalties
from ..model import Model
from ..questions import Label, Question, Questions, previous_tense
from ..syntax import SyntaxNode, is_conjunct, is_human, is_pronoun, is_someone

_DOUBT = 2.0
_MOST_RIVALS = 12


class Choices:
    def __init__(self, ask: Questions, model: Model, search: Search, tense: str | None) -> None:
        self.ask, self.model, self.search, self.given_tense = ask, model, search, tense
        self.lexicon, self.grammar = model.lexicon, ask.grammar
        self.tenses: dict[SyntaxNode, str] = {}
        # By node, then by decision and the form that it was for, if it differs between forms.
        self.log_probabilities: dict[tuple[SyntaxNode, str, Form | None], float] = {}
        self._numbers: dict[SyntaxNode, str] = {}
        self._pronouns: dict[SyntaxNode, str] = {}
        self._voices: dict[tuple[SyntaxNode, Form], Voice] = {}
        self._by_pronoun: dict[str, list[SyntaxNode]] | None = None

    def _pick(
        self, node: SyntaxNode, question: Question[Label], bonus: dict[Label, float], form: Form | None = None
    ) -> Label:
        ranked = self.model.rank(question, len(question.allowed) if bonus else 1)
        label, score = max(ranked, key=lambda pair: pair[1] + bonus.get(pair[0], 0.0)) if bonus else ranked[0]
        self.log_probabilities[node, question.decision, form] = score
        return label

    def sharing_pronoun(self, node: SyntaxNode) -> list[SyntaxNode]:
        """The first few people, animals and named things that have this node's pronoun."""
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
        return self._by_pronoun[self.pronoun(node)][:_MOST_RIVALS]

    def number(self, node: SyntaxNode) -> str:
        node = node.referent
        if node.is_implied:
            return "plural"
        if node not in self._numbers:
            # Set first, in case the nodes that it depends on lead back here.
            self._numbers[node] = "singular"
            # A noun that is the whole sentence has no context to show a plural.
            bonus = self.search.singular_bonus + _DOUBT * (node.role == "root")
            required = node.hints.get("number") or self.grammar.number(node, self)
            self._numbers[node] = required or self._pick(node, self.ask.number(node), {"singular": bonus})
        return self._numbers[node]

    def pronoun(self, node: SyntaxNode) -> str:
        """The personal pronoun that stands for a node, the same at every mention."""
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
                voice = self._pick(
                    node, question, voice_penalties(node, form, question.allowed, self.lexicon), form
                )
            self._voices[node, form] = voice
        return voice

    def subject(self, node: SyntaxNode, form: Form) -> SyntaxNode | None:
        role = self.voice(node, form).subject
        return node.child(role) if role else None

    def said_subject(self, node: SyntaxNode, form: Form) -> SyntaxNode | None:
        """The subject that a verb without tense must say, since nothing above implies it."""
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
        """A parent calls this for its children in order, so that a later one can follow the first."""
        previous, given = previous_tense(node, self.tenses), self.given_tense
        if (
            given == "future"
            and previous
            and not (is_conjunct(node) or is_core(node.role) or node.role.startswith("snt"))
        ):
            # "He will sing if she comes": only an argument clause follows into the future.
            given = "present"
        bonus = (
            {previous: self.search.same_tense_bonus} if previous else {"present": self.search.present_bonus}
        )
        if not (previous == "future" or node.child("time") or node.child("condition")):
            bonus["future"] = -_DOUBT
        required = node.hints.get("tense") or given or self.grammar.tense(node, previous)
        self.tenses[node] = required or self._pick(node, self.ask.tense(node, form, previous), bonus)

    def aspect(self, node: SyntaxNode, form: Form, voice: Voice) -> str:
        if self.given_tense or "tense" in node.hints or "aspect" in node.hints:
            # The parser's hints name the auxiliary itself.
            wanted = node.hints.get("aspect", "")
            return ASPECTS.get(wanted, wanted if wanted in self.grammar.aspects else "")
        return self._pick(node, self.ask.aspect(node, form, self.tenses[node], voice), {}, form)
