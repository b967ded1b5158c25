"""Lay out every phrase that the search may build, so that only grammatical ones can be chosen.

A clause's plan is a row of slots, of which any may be missing:

    front  subject  auxiliaries  not  article  left  HEAD  right
"""

from __future__ import annotations

from typing import Any

from ..english.inflect import Word
from ..english.valency import LINKING, WEATHER
from ..english.verbs import verb_group
from ..graph.node import Node, first_operand, is_core, is_operand, lemma_of, operands
from ..settings import Search
from ..transitions import marking, words
from ..transitions.clauses import is_controlled, same_referent
from ..transitions.forms import gap_of, is_conjunct, is_pronoun, split
from ..transitions.phrases import Part
from ..transitions.system import Annotation
from .choices import Choices
from .edges import DETERMINER, Edge, Edges
from .forest import Item
from .heads import Heads, Slot, fixed, is_superlative
from .ordering import ARTICLE_RANK, Arrangement, Placed, arrangements

_NOT, _NO = (Word("not", "RB", "not"),), (Word("no", "DT", "no"),)
_NON = (Word("non", "AFX", "non"), Word("-", "HYPH", "-"))
_IT, _THERE, _LET = (Word("it", "PRP", "it"),), (Word("there", "EX", "there"),), (Word("let", "VB", "let"),)
_THE = (Word("the", "DT", "the"),)
_ONE = (Word("one", "PRP", "one"),)
_STOP = (Word(".", ".", "."),)
_OVER_NEGATION = frozenset("just still also probable certain apparent sometimes perhaps".split())
PREMODIFIER = "premodifier"


class Clause:
    """What makes a phrase a clause: its subject and auxiliaries, already in order."""

    def __init__(self) -> None:
        self.voice = self.tense = self.tag = ""
        self.subject: Node | None = None
        # Adverbs such as "never" go between these two.
        self.opening: list[Slot] = []
        self.closing: list[Slot] = []
        self.score = 0.0


class Planner:
    def __init__(self, choices: Choices, search: Search) -> None:
        self.choices, self.search = choices, search
        self.edges, self.heads = Edges(choices, search), Heads(choices, search)
        self.grammar = choices.model.design.grammar

    def item(self, node: Node, form: str, case: str = "") -> Item:
        items = node.notes.items
        if items is None:
            items = node.notes.items = {}
        item = items.get((form, case))
        if item is None:
            item = items[form, case] = Item()
        return item  # type: ignore[no-any-return]

    def plan(self, node: Node) -> None:
        """Fill in the items that the node's parent asked for."""
        for (form, case), item in (node.notes.items or {}).items():
            item.plans = self._sentences(node) if node.kind == "sentences" else self._plans(node, form, case)

    def _sentences(self, node: Node) -> list[Any]:
        slots = [fixed(node, ())]
        for child in node.children:
            options = self.child_slot(child, self.edges.plain(child, "top", "sentence", "right"), "")
            last = child is node.children[-1]
            # The stop is for the language model. Post-processing adds the real one.
            slots.append(
                options if last else [(score, (), item, _STOP, part) for score, _, item, _, part in options]
            )
        return [(0.0, slots, Annotation("silent"), 0.0)]

    def child_slot(self, node: Node, edges: list[Edge], case: str) -> Slot:
        slot: Slot = []
        inflects = is_pronoun(node) or node.kind == "coordination"
        for edge in edges:
            marker, own_case = edge.marker, case if inflects else ""
            if marker == marking.POSSESSIVE and is_pronoun(node):
                marker, own_case = "", "possessive"
            elif marker == "of" and node.role == "poss" and is_pronoun(node) and not node.children:
                own_case = "independent" if self.choices.pronoun(node) != "it" else case
            elif edge.side == "left" and node.children and self.grammar and node.role != "quant":
                own_case = PREMODIFIER
            before, after = marking.edge_words(marker, edge.mark, edge.side)
            item = self.item(node, edge.form, own_case)
            slot.append((edge.score, before, item, after, Part(node, (), before, after, edge)))
        return slot

    def _plans(self, node: Node, form: str, case: str) -> list[Any]:
        part, kind = split(form)
        is_group = node.kind == "coordination"
        lemmas = self.heads.lemmas(node, part) if not is_pronoun(node) else [("", 0.0)]
        negations = [
            child
            for child in node.children
            if child.kind == "negation" and self.grammar and not child.notes.deleted
        ]
        clause = self._clause(node, form, case, negations) if kind and not is_group else None
        head = [
            self.heads.slot(node, "noun" if is_group else part, case, clause.tag if clause else "", lemmas)
        ]
        modal = node.child("modal") if clause else None
        free = [child for child in node.children if child is not modal and child not in negations]
        if clause is not None and clause.subject is not None:
            free.remove(clause.subject)
        if is_group:
            head = self._coordination(node, form, case, head[0])
            free = [child for child in free if not is_operand(child.role)]
        number = self.choices.number(node) if part == "noun" and not is_group else ""
        voice = clause.voice if clause else ""
        annotation = Annotation(
            form, number, "", clause.tense if clause else "", voice.partition(":")[0] * (part == "verb")
        )
        plans = []
        for arrangement in arrangements(self.edges, node, free, form, voice, case == PREMODIFIER):
            rows = {
                side: [self._placed_slot(one, clause, form) for one in row]
                for side, row in arrangement.sides.items()
            }
            left = self._left(
                node, form, case, lemmas[0][0], arrangement, rows.get("left", []), [] if clause else negations
            )
            front, right = rows.get("silent", []) + rows.get("front", []), rows.get("right", [])
            if node.kind == "operator":
                right = _joined(right, arrangement.sides.get("right", []))
            if clause is None:
                slots = front + left + head + right
            elif node.asks and clause.subject is not None and self.grammar:
                slots = front + left + head + clause.opening + clause.closing + right
            else:
                early = _early_adverbs(arrangement) if part == "verb" else 0
                if (
                    negations
                    and clause.subject is not None
                    and not node.mood
                    and len(left) == len(rows.get("left", []))
                    and _outscopes_negation(arrangement)
                ):
                    front, left, early = front + clause.opening[:1] + left[:1], left[1:], max(early - 1, 0)
                    opening = clause.opening[1:]
                else:
                    opening = clause.opening
                slots = front + opening + left[:early] + clause.closing + left[early:] + head + right
            plans.append((arrangement.score * self.search.order, slots, annotation, arrangement.score))
        return plans

    def _placed_slot(self, one: Placed, clause: Clause | None, form: str) -> Slot:
        node = one.node
        if one.edges[0].side == "silent":
            return [(one.edges[0].score, (), None, (), Part(node, (), (), (), one.edges[0]))]
        case = "object"
        if clause is not None and is_pronoun(node) and split(form)[0] in ("verb", "adjective"):
            assert node.parent is not None
            doer = clause.subject or (
                node.parent.parent if clause.voice.endswith(":" + gap_of(node.parent)) else None
            )
            if (
                doer is not None
                and same_referent(doer, node)
                and (is_core(node.role) or node.role in ("beneficiary", "prep-by"))
            ):
                case = "reflexive"
        return self.child_slot(node, one.edges, case)

    def _left(
        self,
        node: Node,
        form: str,
        case: str,
        lemma: str,
        arrangement: Arrangement,
        slots: list[Slot],
        negations: list[Node],
    ) -> list[Slot]:
        """The children before the head, with the article and any negation among them."""
        row = arrangement.sides.get("left", [])
        takes_article = split(form)[0] == "noun" and node.kind != "coordination" and not node.notes.deleted
        if form.startswith("adjective:") and (is_superlative(node) or lemma_of(node.concept) == "same"):
            slots = [fixed(None, _THE), *slots]
        takes_article = takes_article and not any(one.edges[0].place == DETERMINER for one in row)
        position = sum(one.rank < ARTICLE_RANK for one in row)
        if (
            len(negations) == 1
            and takes_article
            and not (
                node.name or is_pronoun(node) or node.kind or (position and row[0].node.concept != "such")
            )
        ):
            return [fixed(negations[0], _NO), *slots]
        if takes_article and not is_pronoun(node):
            article = self.heads.article(node, form, lemma, [one.node for one in row])
            slots = [*slots[:position], article, *slots[position:]]
        is_prefix = case == PREMODIFIER and not slots and split(form)[0] in ("compound", "verb", "adjective")
        return [fixed(negation, _NON if is_prefix else _NOT) for negation in negations] + slots

    def _coordination(self, node: Node, form: str, case: str, conjunction: Slot) -> list[Slot]:
        parts = operands(node)
        slots = (
            [fixed(None, words.literal((node.concept,), "CC"))]
            if node.concept in ("either", "neither")
            else []
        )
        repeats = node.concept not in ("and", "or", "either", "neither", "nor", "and-or")
        for index, part in enumerate(parts):
            edges = self.edges.plain(part, form, "conjunct", "left" if case == PREMODIFIER else "conjunct")
            if index < len(parts) - 2 and not repeats:
                edges = [edge._replace(mark=",") for edge in edges]
            elif (
                index == len(parts) - 2 and self.choices.model.design.punctuation and node.concept != "slash"
            ):
                context = self.choices.features.edge(
                    parts[-1], edges[0].form, "conjunct", str(min(len(parts), 3)), form
                )
                marks = self.choices.scorers["punctuation"].rank(*context, ("", ","))
                edges = [edge._replace(mark=marks[0][0]) for edge in edges]
            if index == len(parts) - 1:
                slots.append(conjunction)
            elif index and repeats:
                slots.append(fixed(None, conjunction[0][1]))
            slots.append(self.child_slot(part, edges, case))
        return slots

    def _clause(self, node: Node, form: str, case: str, negations: list[Node]) -> Clause:
        choices, clause = self.choices, Clause()
        part, kind = split(form)
        clause.voice = choices.voice(node, form)
        manner, _, role = clause.voice.partition(":")
        subject = node.child(role) if role else None
        has_gap_subject = bool(role) and subject is None
        is_command = node.mood == "imperative" and kind == "finite"
        if kind == "finite" and not is_command:
            clause.tense = choices.tense(node, form)
        unsaid = subject is not None and self._goes_unsaid(node, subject, kind, is_command, case)
        if kind == "finite":
            node.notes.subjects += (subject.referent if subject else None,)
        inverted = self.grammar and node.mood == "interrogative" and kind == "finite"
        inverted = inverted and (node.asks or subject is None or not subject.asks)
        modal = node.child("modal")
        aspect = choices.aspect(node, form, clause.tense, clause.voice) if not (modal or is_command) else ""
        copula = (part != "verb" or node.kind == "copula") and kind != "bare"
        agreement = self._agreement(node, subject, has_gap_subject, part)
        groups = [
            (
                verb_group(
                    "imperative" if is_command else kind, clause.tense, aspect, lemma, manner == "passive",
                    copula, agreement, bool(negations) or inverted or aspect == "do",
                ),
                score,
            )
            for lemma, score in (self.heads.lemmas(modal, "particle") if modal else [("", 0.0)])
        ]  # fmt: skip
        group = groups[0][0]
        clause.tag = group.tag if part == "verb" else ""
        auxiliaries = [
            self._modal_slot(modal, groups, index) if is_modal and modal else fixed(None, said)
            for index, (said, is_modal) in enumerate(group.auxiliaries)
        ]
        is_later = is_conjunct(node) and node.parent is not None and first_operand(node.parent) is not node
        if kind == "to" and (
            not self.grammar or (is_later and (unsaid or subject is None) and not negations)
        ):
            auxiliaries = auxiliaries[1:]
        if (
            unsaid
            and is_later
            and copula
            and not (negations or modal)
            and self._follows_same_form(node, form)
        ):
            auxiliaries = []
        if not self.grammar:
            clause.closing = auxiliaries
            return clause
        clause.subject = subject
        if subject is not None and unsaid:
            said = [fixed(subject, ())]
        elif subject is not None:
            is_let = is_command and subject.referent.concept != "you" and is_pronoun(subject)
            edges = self.edges.plain(subject, form, "subject", "subject")
            said = [
                self.child_slot(subject, edges, "subject" if kind == "finite" and not is_let else "object")
            ]
            if is_let:
                said, auxiliaries = (
                    [fixed(None, _LET), *said],
                    [a for a in auxiliaries if a[0][1][0].lemma != "do"],
                )
        elif kind == "finite" and not (has_gap_subject or is_command):
            is_someone = (
                part == "verb"
                and manner == "active"
                and lemma_of(node.concept) not in WEATHER | LINKING
                and not (node.kind or node.child("ARG1"))
            )
            said = [fixed(None, _THERE if part == "noun" else _ONE if is_someone else _IT)]
        else:
            said = []
        negated = [fixed(negation, _NOT) for negation in negations]
        if kind not in ("finite",):
            clause.opening, clause.closing = said + negated, auxiliaries
        else:
            first = auxiliaries[:1]
            clause.opening = (first + said if inverted else said + first) + negated
            clause.closing = auxiliaries[1:]
        return clause

    def _modal_slot(self, modal: Node, groups: list[Any], index: int) -> Slot:
        """The modals that need the same other auxiliaries as the best one."""
        shape = [is_modal for _, is_modal in groups[0][0].auxiliaries]
        return [
            (score * self.search.word, said, None, (), Part(modal, said, (), (), score))
            for group, score in groups
            if [is_modal for _, is_modal in group.auxiliaries] == shape
            for said in [group.auxiliaries[index][0]]
        ]

    def _agreement(self, node: Node, subject: Node | None, has_gap_subject: bool, part: str) -> str:
        if has_gap_subject and node.parent is not None:
            subject = node.parent
        elif part == "noun" and (subject is None or subject.kind == "question"):
            subject = node
        return self.choices.agreement(subject) if subject is not None else "singular"

    def _goes_unsaid(self, node: Node, subject: Node, kind: str, is_command: bool, case: str) -> bool:
        if subject.link is None:
            return False
        referent = subject.referent
        if is_command:
            return referent.concept == "you" or referent.parent is None
        if kind != "finite":
            return case == PREMODIFIER or is_controlled(node, referent)
        if (
            not is_conjunct(node)
            or node.mood == "interrogative"
            or any(c.kind == "connective" for c in node.children)
        ):
            return False
        previous = _previous_conjunct(node)
        return previous is not None and set(previous.notes.subjects) == {referent}

    def _follows_same_form(self, node: Node, form: str) -> bool:
        previous = _previous_conjunct(node)
        if previous is None or previous.child("polarity") or previous.child("modal"):
            return False
        return all(other == form for other, _ in previous.notes.items)


def _previous_conjunct(node: Node) -> Node | None:
    assert node.parent is not None
    siblings = node.parent.children
    return next(
        (other for other in reversed(siblings[: siblings.index(node)]) if is_operand(other.role)), None
    )


def _outscopes_negation(arrangement: Arrangement) -> bool:
    """ "She still does not know" is not "she does not still know"."""
    return any(one.node.concept in _OVER_NEGATION for one in arrangement.sides.get("left", [])[:1])


def _early_adverbs(arrangement: Arrangement) -> int:
    """How many of the left children go after the first auxiliary: "has never been fully seen"."""
    row = arrangement.sides.get("left", [])
    return next(
        (i for i, one in enumerate(row) if one.node.role not in ("time", "mod", "frequency")), len(row)
    )


def _joined(slots: list[Slot], row: list[Placed]) -> list[Slot]:
    """ "Between X and Y"."""
    joined: list[Slot] = []
    for index, slot in enumerate(slots):
        if index and is_operand(row[index].node.role) and is_operand(row[index - 1].node.role):
            joined.append(fixed(None, words.literal(("and",), "CC")))
        joined.append(slot)
    return joined
