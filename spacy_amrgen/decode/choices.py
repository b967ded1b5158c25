"""Number, gender, tense and voice. Each is chosen once, before the search, so that other words can agree."""

from __future__ import annotations

from ..english import closed, pronouns
from ..graph.node import Node, first_operand, is_core, operands
from ..settings import Search
from ..transitions.clauses import is_controlled, voices
from ..transitions.features import Context, Features
from ..transitions.forms import is_conjunct, is_human, is_pronoun, split
from ..transitions.placement import is_amount
from ..transitions.words import NAME_THEN_TYPE, candidates
from .model import Model
from .voices import voice_penalties

NUMBERS = ("singular", "plural")
TENSES = ("present", "past", "future")
_DOUBT = 2.0
_ASPECTS = ("", "have", "be", "would")
_PLURAL_ALONE = closed.PLURAL_WORDS | {"all", "some", "most", "police", "cattle"}
_PLURAL_IF_COUNTED = frozenset({"all", "lot", "enough", "more", "most"})


class Choices:
    def __init__(self, features: Features, model: Model, search: Search, tense: str | None) -> None:
        self.search = search
        self.features, self.scorers, self.model = features, model.scorers, model
        self.given_tense = tense
        self.log_probabilities: dict[tuple[Node, str], float] = {}
        self._voices: dict[tuple[Node, str], str] = {}

    def _pick(
        self,
        node: Node,
        decision: str,
        context: Context,
        allowed: tuple[str, ...],
        bonus: dict[str, float] | None = None,
    ) -> str:
        ranked = self.scorers[decision].rank(*context, allowed, len(allowed) if bonus else 1)
        label, score = max(ranked, key=lambda pair: pair[1] + bonus.get(pair[0], 0.0)) if bonus else ranked[0]
        self.log_probabilities[node, decision] = score
        return label

    def number(self, node: Node) -> str:
        node = node.referent
        if node.notes is None:
            return "plural"
        if not node.notes.number:
            # Set first, in case the nodes that it depends on lead back here.
            node.notes.number = "singular"
            # A noun that is the whole sentence has no context to show a plural.
            bonus = {"singular": self.search.singular_bonus + _DOUBT * (node.role == "root")}
            node.notes.number = self._required_number(node) or self._pick(
                node, "number", self.features.number(node), NUMBERS, bonus
            )
        return str(node.notes.number)

    def _required_number(self, node: Node) -> str:
        hints, concept = node.notes.hints, node.concept
        if hints and "number" in hints:
            return str(hints["number"])
        if not self.model.design.grammar and not is_pronoun(node):
            return ""
        if is_pronoun(node):
            return "plural" if concept in ("we", "they") else "singular"
        if node.kind == "coordination":
            return "plural" if concept == "and" else "singular"
        if node.kind == "operator":
            return "plural" if is_amount(node) else "singular"
        if node.kind == "number":
            return "singular" if concept == "1" else "plural"
        if node.kind == "text":
            return "plural" if node.text[-1].endswith("s") else "singular"
        if concept in _PLURAL_ALONE:
            return "plural"
        if (
            node.kind not in ("", "unit")
            or concept in closed.INDEFINITE_PRONOUNS
            or concept in closed.DETERMINERS
        ):
            return "singular"
        if "noun" not in node.notes.forms and "noun:finite" not in node.notes.forms:
            return "singular"
        for child in node.children:
            if child.role in ("quant", "mod") and (number := _number_shown_by(child, node)):
                return number
        subject = node.child("domain")
        if (
            subject is not None
            and subject.kind != "question"
            and subject.concept != "you"
            and not subject.child("domain")
        ):
            return self.number(subject)
        lexicon = self.model.lexicon
        if node.name:
            return "" if NAME_THEN_TYPE in candidates(node, "noun", lexicon) else "singular"
        word = candidates(node, "noun", lexicon)[0]
        if word.endswith("ing") and word not in lexicon.usage or concept == "one" and not node.children:
            return "singular"
        is_counted = lexicon.is_count_noun(word) or is_human(node, lexicon)
        return (
            "plural"
            if is_counted and any(child.concept in _PLURAL_IF_COUNTED for child in node.children)
            else ""
        )

    def pronoun(self, node: Node) -> str:
        """The personal pronoun that stands for a node, the same at every mention."""
        node = node.referent
        if is_pronoun(node):
            return node.concept
        if not node.notes.pronoun:
            known = pronouns.GENDER.get(node.concept) or pronouns.GENDER.get("".join(node.name[:1]).lower())
            known = (node.notes.hints or {}).get("gender") or known
            members = [part.referent.concept for part in operands(node)] if node.concept == "and" else []
            if {"i", "we", "you"} & set(members):
                node.notes.pronoun = "we" if {"i", "we"} & set(members) else "you"
            elif self.number(node) == "plural" or node.concept in (
                "everyone",
                "someone",
                "anyone",
                "everybody",
            ):
                node.notes.pronoun = "they"
            elif known or not is_human(node, self.model.lexicon):
                node.notes.pronoun = known or "it"
            else:
                node.notes.pronoun = self._pick(node, "gender", self.features.gender(node), ("he", "she"))
        return str(node.notes.pronoun)

    def agreement(self, node: Node) -> str:
        return pronouns.agreement(self.pronoun(node)) if is_pronoun(node) else self.number(node)

    def voice(self, node: Node, form: str) -> str:
        voice = self._voices.get((node, form))
        if voice is None:
            allowed = voices(node, form)
            if len(allowed) > 1:
                context = self.features.voice(node, form)
                allowed = (
                    self._pick(
                        node,
                        "voice",
                        context,
                        allowed,
                        voice_penalties(node, form, allowed, self.model.lexicon),
                    ),
                )
            voice = self._voices[node, form] = allowed[0]
        return voice

    def said_subject(self, node: Node, form: str) -> Node | None:
        """The subject that a verb without tense must say, since nothing above implies it."""
        while node.kind == "coordination":
            node = first_operand(node)
        role = self.voice(node, form if form in node.notes.forms else "verb:to").partition(":")[2]
        subject = node.child(role) if role else None
        is_implied = (
            subject is not None and subject.link is not None and is_controlled(node, subject.referent)
        )
        return None if is_implied else subject

    def tense(self, node: Node, form: str) -> str:
        notes = node.notes
        if not notes.tense:
            previous = previous_tense(node)
            given = (notes.hints or {}).get("tense") or self.given_tense
            if (
                given == "future"
                and previous
                and not is_conjunct(node)
                and not (notes.hints or {}).get("tense")
            ):
                # "He will sing if she comes": only an argument clause follows into the future.
                given = "future" if is_core(node.role) or node.role.startswith("snt") else "present"
            if self.model.design.grammar and not given:
                given = _tense_of_time(node) or (previous if _shares_subject(node) else "")
                given = given or ("present" if node.child("modal") and previous != "past" else "")
            bonus = (
                {previous: self.search.same_tense_bonus}
                if previous
                else {"present": self.search.present_bonus}
            )
            if not (previous == "future" or node.child("time") or node.child("condition")):
                bonus["future"] = -_DOUBT
            notes.tense = given or self._pick(
                node, "tense", self.features.tense(node, form, previous), TENSES, bonus
            )
        return str(notes.tense)

    def aspect(self, node: Node, form: str, tense: str, voice: str) -> str:
        hints = node.notes.hints or {}
        if split(form)[1] != "finite" or self.given_tense or "tense" in hints:
            return hints["aspect"] if hints.get("aspect") in _ASPECTS and split(form)[1] == "finite" else ""
        allowed = _ASPECTS if self.model.design.grammar else (*_ASPECTS, "do")
        return self._pick(node, "auxiliary", self.features.auxiliary(node, form, tense, voice), allowed)


def _number_shown_by(child: Node, noun: Node) -> str:
    if child.role == "quant":
        amount = child.child("op1") if child.kind == "operator" else child
        if amount is not None and (amount.kind == "number" or amount.kind == "coordination"):
            return "singular" if amount.concept == "1" else "plural"
        if (
            child.kind == "text"
            and child.text[-1].endswith("s")
            or child.concept in ("number", "couple", "dozen")
        ):
            return "plural"
    if child.concept in closed.SINGULAR_WORDS:
        return "singular"
    return "plural" if child.concept in closed.PLURAL_WORDS else ""


def _tense_of_time(node: Node) -> str:
    for child in node.children:
        if child.role == "time":
            words = {child.concept, *(other.concept for other in child.children if other.role == "mod")}
            if words & {"yesterday", "ago", "earlier", "once"} or (
                "last" in words and child.concept != "last"
            ):
                return "past"
            if "tomorrow" in words and not node.child("modal"):
                return "future"
    return ""


def _shares_subject(node: Node) -> bool:
    return is_conjunct(node) and any(
        child.link is not None and child.role == "ARG0" for child in node.children
    )


def previous_tense(node: Node) -> str:
    """The tense of the nearest clause that was planned before: the first conjunct, or a clause above."""
    for _ in range(8):
        parent = node.parent
        if parent is None:
            break
        if parent.kind in ("coordination", "sentences"):
            first = first_operand(parent) if parent.kind == "coordination" else parent.children[0]
            if first is not node and first.notes.tense:
                return str(first.notes.tense)
        if parent.notes.tense:
            return str(parent.notes.tense)
        node = parent
    return ""
