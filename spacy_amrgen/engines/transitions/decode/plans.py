"""Lay out, top-down, every phrase that the search may build.

A clause's plan is a row of slots, of which any may be missing:

    front  subject  auxiliaries  not  article  left  HEAD  right
"""

from ....amr.labels import is_core, is_operand, lemma_of
from ....amr.tree import Kind, Mood, operands
from ....english.closed import INDEFINITE_PRONOUNS
from ....english.inflect import Word
from ....english.wordlists import word_set
from ....search.forest import Item, Option, Plan
from ..annotations import NO_VOICE, NOUN, SILENT, TOP, Annotation, Case, Form, Function, Part, Place, Side
from ..grammar.articles import is_superlative
from ..grammar.layout import NOT, Layout, Neighbour
from ..grammar.marking import POSSESSIVE
from ..grammar.punctuation import edge_words
from ..grammar.ranks import ARTICLE_RANK
from ..grammar.voice import same_referent
from ..grammar.words import literal
from ..phrases import Edge, PhrasePiece
from ..syntax import SyntaxNode, gap_of, is_pronoun
from .choices import Choices
from .edges import EdgeChoices
from .heads import ARTICLE_WORDS, Heads, Slot, fixed, scored
from .ordering import Placed, arrangements
from .postprocess import final_mark
from .rivals import Rival

NO, _STOP = (Word("no", "DT", "no"),), (Word(".", ".", "."),)
NON = (Word("non", "AFX", "non"), Word("-", "HYPH", "-"))
_OVER_NEGATION = word_set("modifiers.over_negation")
_SAID_ONCE = ("and", "or", "either", "neither", "nor", "and-or")


class Planner:
    def __init__(self, choices: Choices) -> None:
        self.choices, self.search, self.grammar = choices, choices.search, choices.grammar
        self.edges, self.heads = EdgeChoices(choices), Heads(choices)
        # The items that each node's parent has asked for. Only the parent writes them. The key ends in
        # the number that a verb agrees with, if one does.
        self.items: dict[SyntaxNode, dict[tuple[Form, Case, str], Item]] = {
            node: {} for node in choices.ask.nodes
        }
        self._previous: dict[SyntaxNode, SyntaxNode] = {}

    def plan_tree(self) -> Item:
        """Plan every node, and give the item of the whole sentence."""
        root, sentence = self.choices.ask.nodes[0], Item()
        start = (Word("<s>", "<s>", ""),)
        slot = []
        for option in self._sentence_slot(root):
            mark = final_mark(root, option.payload.edge.form) or "."
            ending = (Word(mark, ".", mark), Word("</s>", "</s>", ""))
            slot.append(Option(option.score, start, option.item, ending, option.payload))
        sentence.plans = [Plan(0.0, [slot], None)]
        self._settle_tenses([root])
        for node, items in self.items.items():
            for (form, case, number), item in items.items():
                item.plans = self._all_plans(node, form, case, number)
            if node.children:
                self._settle_tenses(node.children)
        return sentence

    def _settle_tenses(self, children: list[SyntaxNode]) -> None:
        for child in children:
            for form, _, _ in self.items[child]:
                if form.is_finite and not (child.kind is Kind.COORDINATION or child.mood is Mood.IMPERATIVE):
                    self.choices.settle_tense(child, form)
                    break

    def _sentence_slot(self, node: SyntaxNode) -> Slot:
        return self._child_slot(node, self.edges.plain(node, TOP, Function.SENTENCE, Side.RIGHT), Case.NONE)

    def _sentences(self, node: SyntaxNode) -> list[Plan]:
        *slots, last = [self._sentence_slot(child) for child in node.children]
        # The stop is for the language model. Post-processing adds the real one.
        slots = [[Option(one.score, (), one.item, _STOP, one.payload) for one in slot] for slot in slots]
        return [Plan(0.0, [fixed(node, ()), *slots, last], (Annotation(SILENT), 0.0))]

    def _child_slot(self, node: SyntaxNode, edges: list[Edge], case: Case, number: str = "") -> Slot:
        slot, items, pronoun = [], self.items[node], is_pronoun(node)
        for edge in edges:
            marker, own_case = edge.marker, case if pronoun or node.kind is Kind.COORDINATION else Case.NONE
            if pronoun and marker == POSSESSIVE:
                marker, own_case = "", Case.POSSESSIVE
            elif pronoun and marker == "of" and node.role == "poss" and not node.children:
                own_case = Case.INDEPENDENT if self.choices.pronoun(node) != "it" else case
            elif self.grammar.is_premodifier(node, edge.side):
                own_case = Case.PREMODIFIER
            before, after = edge_words(marker, edge.mark, edge.side)
            key = (edge.form, own_case, number)
            item = items.get(key) or items.setdefault(key, Item())
            slot.append(Option(edge.score, before, item, after, PhrasePiece(node, (), before, after, edge)))
        return slot

    def _all_plans(self, node: SyntaxNode, form: Form, case: Case, number: str) -> list[Plan]:
        """With the first choices, and with each of their rivals."""
        choices, rivals = self.choices, self.choices.rivals
        own = rivals.get((node, "number", None)) if number else None
        if own is not None and own.label == number:
            return self._plans_with(own, node, form, case)
        plans = self._plans(node, form, case)
        if not rivals:
            return plans
        keys: list[tuple[SyntaxNode | None, str, Form | None]] = []
        if form is NOUN and not number:
            keys = [(node, "number", None)]
        elif form.is_finite and node.kind is not Kind.COORDINATION:
            keys = [
                (node, "tense", None),
                (node, "voice", form),
                (choices.subject(node, form), "number", None),
            ]
        for rival in filter(None, map(rivals.get, keys)):  # type: ignore[arg-type]
            plans += self._plans_with(rival, node, form, case)
        return plans

    def _plans_with(self, rival: Rival, node: SyntaxNode, form: Form, case: Case) -> list[Plan]:
        with self.choices.assuming(rival):
            plans = self._plans(node, form, case)
        if rival.node is not node:
            # The subject's own plans bear the loss.
            return plans
        return [Plan(plan.score + rival.score, plan.slots, (*plan.payload, rival.parts)) for plan in plans]

    def _plans(self, node: SyntaxNode, form: Form, case: Case) -> list[Plan]:
        if node.kind is Kind.SENTENCES:
            return self._sentences(node)
        is_group = node.kind is Kind.COORDINATION
        lemmas = self.heads.lemmas(node, form.part) if not is_pronoun(node) else [("", 0.0)]
        negations = self.grammar.negations(node) if node.children else []
        clause = self._layout(node, form, case, negations) if form.clause and not is_group else None
        part = Part.NOUN if is_group else form.part
        head = [self.heads.slot(node, part, case, clause.tag if clause else "", lemmas)]
        number = self.choices.number(node) if part is Part.NOUN and not is_group else ""
        voice, tense = (clause.voice, clause.tense) if clause else (NO_VOICE, "")
        annotation = Annotation(form, number, "", tense, voice.name if part is Part.VERB else "")
        if clause is None and not node.children:
            return [
                Plan(0.0, self._left(node, form, case, lemmas[0][0], [], [], []) + head, (annotation, 0.0))
            ]
        placed: list[SyntaxNode | None] = [*negations]
        if is_group:
            head = self._coordination(node, form, case, head[0])
        elif clause is not None:
            placed, negations = [*negations, node.child("modal"), clause.placed_subject], []
            auxiliaries = self._slots(clause.opening, clause), self._slots(clause.closing, clause)
        free = [c for c in node.children if c not in placed and not (is_group and is_operand(c.role))]
        plans = []
        for score, sides in arrangements(self.edges, node, free, form, voice, case is Case.PREMODIFIER):
            rows = {side: [self._placed_slot(one, clause) for one in row] for side, row in sides.items()}
            before, right = sides.get(Side.LEFT, []), rows.get(Side.RIGHT, [])
            left = self._left(node, form, case, lemmas[0][0], before, rows.get(Side.LEFT, []), negations)
            slots = _around_auxiliaries(clause, *auxiliaries, before, left, head) if clause else left + head
            if node.kind is Kind.OPERATOR:
                right = _joined(right, sides.get(Side.RIGHT, []))
            slots = rows.get(Side.SILENT, []) + rows.get(Side.FRONT, []) + slots + right
            plans.append(Plan(score * self.search.order, slots, (annotation, score)))
        return plans

    def _placed_slot(self, one: Placed, clause: Layout | None) -> Slot:
        node, best = one.node, one.edges[0]
        if best.side is Side.SILENT:
            return [Option(best.score, (), None, (), PhrasePiece(node, (), (), (), best))]
        is_reflexive = clause is not None and is_pronoun(node) and _is_reflexive(node, clause)
        return self._child_slot(node, one.edges, Case.REFLEXIVE if is_reflexive else Case.OBJECT)

    def _left(
        self,
        node: SyntaxNode,
        form: Form,
        case: Case,
        lemma: str,
        row: list[Placed],
        slots: list[Slot],
        negations: list[SyntaxNode],
    ) -> list[Slot]:
        """The children before the head, with the article and any negation among them."""
        if (
            form.clause
            and form.part is Part.ADJECTIVE
            and (is_superlative(node) or lemma_of(node.concept) == "same")
        ):
            slots = [fixed(None, ARTICLE_WORDS["the"][0]), *slots]
        if form.part is Part.NOUN and _has_room_for_article(node, row):
            position = sum([one.rank < ARTICLE_RANK for one in row])
            if len(negations) == 1 and not (
                node.name
                or node.kind
                or node.concept in INDEFINITE_PRONOUNS
                or (position and row[0].node.concept != "such")
            ):
                return [fixed(negations[0], NO), *slots]
            article = self.heads.article(node, form, lemma, [one.node for one in row])
            slots = [*slots[:position], article, *slots[position:]]
        if not negations:
            return slots
        is_prefix = (
            case is Case.PREMODIFIER and not slots and form.part in (Part.COMPOUND, Part.VERB, Part.ADJECTIVE)
        )
        return [fixed(negation, NON if is_prefix else NOT) for negation in negations] + slots

    def _coordination(self, node: SyntaxNode, form: Form, case: Case, conjunction: Slot) -> list[Slot]:
        conjuncts, repeats = operands(node), node.concept not in _SAID_ONCE
        self._previous.update(zip(conjuncts[1:], conjuncts, strict=False))
        slots = [fixed(None, literal((node.concept,), "CC"))] if node.concept in ("either", "neither") else []
        for index, conjunct in enumerate(conjuncts):
            side = Side.LEFT if case is Case.PREMODIFIER else Side.CONJUNCT
            edges, mark = self.edges.plain(conjunct, form, Function.CONJUNCT, side), ""
            if index < len(conjuncts) - 2 and not repeats:
                mark = ","
            elif (
                index == len(conjuncts) - 2
                and self.choices.model.design.punctuation
                and node.concept != "slash"
            ):
                mark = self.choices.model.rank(self.choices.ask.last_comma(conjuncts, edges[0].form, form))[
                    0
                ][0]
            for edge in edges:
                edge.mark = mark
            if index == len(conjuncts) - 1:
                slots.append(conjunction)
            elif index and repeats:
                slots.append(fixed(None, conjunction[0].before))
            slots.append(self._child_slot(conjunct, edges, case))
        return slots

    def _layout(self, node: SyntaxNode, form: Form, case: Case, negations: list[SyntaxNode]) -> Layout:
        choices, modal = self.choices, node.child("modal")
        voice, subject = choices.voice(node, form), choices.subject(node, form)
        tense = choices.tenses.get(node, "") if form.is_finite else ""
        aspect = choices.aspect(node, form, voice) if tense and not modal else ""
        agreeing = node.head if voice.subject and subject is None else subject
        if form.part is Part.NOUN and (
            agreeing is None or (agreeing is subject and subject.kind is Kind.QUESTION)
        ):
            agreeing = node
        previous = self._neighbour(node)
        if agreeing and previous and previous.subjects == {agreeing.referent}:
            # The subject goes unsaid, so the verb agrees with its noun, and not with a singular "they".
            agreeing = agreeing.referent
        agreement = choices.agreement(agreeing) if agreeing else "singular"
        modal_word = self.heads.lemmas(modal, Part.PARTICLE)[0][0] if modal else ""
        clause = Layout(node, form, voice, tense, aspect, agreement, modal_word, negations, subject)
        clause.is_premodifier, clause.previous = case is Case.PREMODIFIER, previous
        for rule in self.grammar.clause_rules:
            rule(clause)
        return clause

    def _neighbour(self, node: SyntaxNode) -> Neighbour | None:
        previous = self._previous.get(node)
        if previous is None:
            return None
        forms = {form for form, _, _ in self.items[previous]}
        subjects = [
            self.choices.subject(previous, f)
            for f in forms
            if f.is_finite and previous.kind is not Kind.COORDINATION
        ]
        return Neighbour(previous, forms, {subject and subject.referent for subject in subjects})

    def _slots(self, pieces: list[PhrasePiece], clause: Layout) -> list[Slot]:
        slots = []
        for piece in pieces:
            node = piece.node
            if node is not None and node is clause.subject and not clause.is_subject_unsaid:
                edges = self.edges.plain(node, clause.form, Function.SUBJECT, Side.SUBJECT)
                number = clause.agreement if (node, "number", None) in self.choices.rivals else ""
                slots.append(self._child_slot(node, edges, clause.subject_case, number))
            elif node is not None and node.role == "modal" and node not in clause.negations:
                slots.append(self._modal_slot(node, clause))
            else:
                slots.append([Option(0.0, piece.words, None, (), piece)])
        return slots

    def _modal_slot(self, modal: SyntaxNode, clause: Layout) -> Slot:
        """The modals that need the same other auxiliaries as the best one."""
        slot, shape = [], [one.says_modal for one in clause.verb_group(clause.modal_word).auxiliaries]
        for word, score in self.heads.lemmas(modal, Part.PARTICLE):
            auxiliaries = clause.verb_group(word).auxiliaries
            if [one.says_modal for one in auxiliaries] == shape:
                slot.append(
                    scored(modal, auxiliaries[shape.index(True)].words, score, score * self.search.word)
                )
        return slot


def _has_room_for_article(node: SyntaxNode, left: list[Placed]) -> bool:
    is_noun = not (node.kind is Kind.COORDINATION or node.deleted or is_pronoun(node))
    return is_noun and Place.DETERMINER not in [one.edges[0].place for one in left]


def _is_reflexive(pronoun: SyntaxNode, clause: Layout) -> bool:
    doer = clause.placed_subject or (
        clause.node.head if clause.voice.subject == gap_of(clause.node) else None
    )
    is_object = is_core(pronoun.role) or pronoun.role in ("beneficiary", "prep-by")
    return (
        is_object
        and clause.form.part in (Part.VERB, Part.ADJECTIVE)
        and bool(doer and same_referent(doer, pronoun))
    )


def _around_auxiliaries(
    clause: Layout,
    opening: list[Slot],
    closing: list[Slot],
    row: list[Placed],
    left: list[Slot],
    head: list[Slot],
) -> list[Slot]:
    """Some adverbs follow the first auxiliary, and a few precede it: "still has not often been seen"."""
    if clause.node.asks and clause.placed_subject:
        return left + head + opening + closing
    late = (index for index, one in enumerate(row) if one.node.role not in ("time", "mod", "frequency"))
    early = next(late, len(row)) if clause.form.part is Part.VERB else 0
    is_denied = clause.negations and clause.placed_subject and not clause.node.mood
    if is_denied and len(left) == len(row) and row and row[0].node.concept in _OVER_NEGATION:
        opening, left, early = [opening[0], left[0], *opening[1:]], left[1:], max(early - 1, 0)
    return opening + left[:early] + closing + left[early:] + head


def _joined(slots: list[Slot], row: list[Placed]) -> list[Slot]:
    """ "Between X and Y"."""
    joined: list[Slot] = []
    for index, slot in enumerate(slots):
        if index and is_operand(row[index].node.role) and is_operand(row[index - 1].node.role):
            joined.append(fixed(None, literal(("and",), "CC")))
        joined.append(slot)
    return joined
