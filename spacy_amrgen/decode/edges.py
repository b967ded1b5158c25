"""The ways to attach a child to its parent: its form, side, marker and punctuation, each scored."""

from __future__ import annotations

from typing import NamedTuple

from ..english import valency
from ..graph.node import Node, is_core, is_operand, lemma_of
from ..settings import Search
from ..transitions import marking, placement
from ..transitions.clauses import subject_roles
from ..transitions.fitting import PREMODIFIERS, forms_in_place
from ..transitions.forms import NOMINAL, gap_of, is_human, is_pronoun, split
from .choices import Choices

# Places that a phrase has few of: one determiner, one object unless the verb takes two, and one argument
# with "of".
DETERMINER, OBJECT, GENITIVE = "determiner", "object", "genitive"
_RELATIVE_ADVERBS = {
    "location": "where", "time": "when", "manner": "in which", "purpose": "for which", "cause": "why",
    "instrument": "with which", "condition": "under which", "source": "from which", "destination": "to which",
    "path": "through which", "topic": "about which", "beneficiary": "for which", "accompanier": "with which",
    "medium": "in which", "direction": "toward which",
}  # fmt: skip
_CERTAIN = [("", 0.0)]


class Edge(NamedTuple):
    score: float
    form: str
    side: str
    marker: str = ""
    mark: str = ""
    place: str = ""
    # The log probabilities of the form, the side, and the words on the edge.
    evidence: tuple[float, float, float] = (0.0, 0.0, 0.0)


class Edges:
    def __init__(self, choices: Choices, search: Search) -> None:
        self.choices, self.search, self.features = choices, search, choices.features
        self.scorers, self.design = choices.scorers, choices.model.design

    def forms(
        self, node: Node, parent_form: str, function: str, allowed: tuple[str, ...] = ()
    ) -> list[tuple[str, float]]:
        if not allowed:
            allowed = forms_in_place(node, parent_form, function) if self.design.grammar else node.notes.forms
        if len(allowed) == 1:
            return [(allowed[0], 0.0)]
        context = self.features.form(node, parent_form, function)
        ranked = self.scorers["form"].rank(*context, allowed, self.search.forms, self.search.choice_margin)
        # The language model likes short phrases, but a pile of nouns reads worse than a clause.
        return [(form, score + self.search.clause_bonus * (":" in form)) for form, score in ranked]

    def plain(self, node: Node, parent_form: str, function: str, side: str) -> list[Edge]:
        """For a subject, a conjunct or a sentence, whose side is settled."""
        allowed: tuple[str, ...] = ()
        if function == "subject" and "noun" in node.notes.forms and self.choices.number(node) == "plural":
            allowed = ("noun",)
        elif function == "subject" and len(node.notes.forms) > 1:
            fitting = forms_in_place(node, parent_form, function)
            allowed = tuple(
                [f for f in fitting if not f.endswith(":ing") or not self.choices.said_subject(node, f)]
            )
        edges = []
        for form, score in self.forms(node, parent_form, function, allowed):
            marker = marking.markers(node, form, side, parent_form)[0] if function == "subject" else ""
            edges.append(Edge(score * self.search.form, form, side, marker, "", "", (score, 0.0, 0.0)))
        return edges

    def free(self, node: Node, parent_form: str, voice: str, premodifier: bool) -> list[Edge]:
        """Every attachment that is worth searching, best first."""
        search, grammar = self.search, self.design.grammar
        premodifier = premodifier and not is_operand(node.role)
        function = "premodifier" if premodifier else ""
        allowed = forms_in_place(node, parent_form, function) if grammar else node.notes.forms
        if not grammar:
            options = dict.fromkeys(allowed, placement.FREE_SIDES)
        elif premodifier:
            options = {form: ("left",) for form in allowed if form in PREMODIFIERS or form == "noun"}
        elif placement.is_free_relative(node.parent):
            options = {"verb:finite": ("right",)}
        else:
            options = {form: found for form in allowed if (found := placement.sides(node, form, parent_form))}
        if grammar and len(options) > 1:
            options = {
                form: sides for form, sides in options.items() if self._suits_subject(node, form, parent_form)
            } or options
        options = options or {allowed[0]: ("right",)}
        edges = []
        for form, form_score in self.forms(node, parent_form, function, tuple(options)):
            sides = options[form]
            if node.link is not None:
                sides = (
                    placement.sides_of_copy(node, sides, parent_form, premodifier)
                    if grammar
                    else (*sides, "silent")
                )
            if len(sides) == 1:
                ranked = [(sides[0], 0.0)]
            else:
                context = self.features.side(node, form, parent_form, voice)
                ranked = self.scorers["side"].rank(
                    *context, sides, 3, search.choice_margin + 3 * (form == "noun")
                )
            for side, side_score in ranked:
                base = form_score * search.form + side_score * search.side
                if side == "silent":
                    edges.append(Edge(base, form, side, "", "", "", (form_score, side_score, 0.0)))
                    continue
                for marker, marker_score in self._markers(node, form, side, parent_form, voice):
                    place = self._place(node, form, side, marker, parent_form) if grammar else ""
                    marks = self._marks(node, form, side, marker, parent_form)
                    if not marker and gap_of(node) and form.endswith(":finite"):
                        # A relative clause with no pronoun takes no comma.
                        marks = [pair for pair in marks if not pair[0]] or _CERTAIN
                    for mark, mark_score in marks:
                        score = base + marker_score * search.marker + mark_score * search.punctuation
                        score += search.comma_bonus * bool(mark)
                        said = "which" if mark and marker == "that" and gap_of(node) else marker
                        evidence = (form_score, side_score, marker_score + mark_score)
                        edges.append(Edge(score, form, side, said, mark, place, evidence))
        edges.sort(key=_loss)
        return edges

    def _suits_subject(self, node: Node, form: str, parent_form: str) -> bool:
        """A verb without tense shows its own subject only in a few places: "wants her to go"."""
        clause = split(form)[1]
        if form in ("verb:ing", "verb:ed") and (gap := gap_of(node)):
            return self._suits_gap(node, form, gap)
        if clause not in ("to", "ing", "ed") or gap_of(node) or self.choices.said_subject(node, form) is None:
            return True
        assert node.parent is not None
        verb = lemma_of(node.parent.concept)
        if clause == "to":
            is_object = parent_form.startswith("verb") and is_core(node.role)
            is_impersonal = parent_form == "verb:finite" and len(subject_roles(node.parent)) == 1
            is_impersonal = is_impersonal and not gap_of(node.parent)
            return not is_object or (verb in valency.TAKES_SUBJECT_AND_INFINITIVE and not is_impersonal)
        return is_core(node.role) and (
            verb in valency.TAKES_BARE_INFINITIVE or verb in valency.TAKES_ADJECTIVE
        )

    def _suits_gap(self, node: Node, form: str, gap: str) -> bool:
        """A participle makes its noun the subject: "purifying cells" are not "purified cells"."""
        if gap == "ARG0" or "verb:finite" not in node.notes.forms:
            return True
        if form == "verb:ing":
            return self.choices.voice(node, "verb:finite") == f"active:{gap}"
        return gap == "ARG1" or not any(
            child.role == "ARG1" and child.link is None for child in node.children
        )

    def _place(self, node: Node, form: str, side: str, marker: str, parent_form: str) -> str:
        parent = split(parent_form)[0]
        if side == "left" and parent in NOMINAL:
            return DETERMINER if marking.is_determiner(node, form, marker) else ""
        if parent == "noun" and marker == "of" and is_core(node.role):
            return GENITIVE
        if (
            parent == "verb"
            and side != "left"
            and not marker
            and (is_core(node.role) or node.role == "asked")
        ):
            has_own_subject = split(form)[1] in ("to", "bare") and self.choices.said_subject(node, form)
            return (
                OBJECT
                if form in ("noun", "number", "verb:ing") or has_own_subject or placement.is_amount(node)
                else ""
            )
        return OBJECT if parent == "preposition" and is_operand(node.role) else ""

    def _markers(
        self, node: Node, form: str, side: str, parent_form: str, voice: str
    ) -> list[tuple[str, float]]:
        if form.endswith(":finite") and (gap := gap_of(node)):
            return self._relative_markers(node, form, gap, parent_form)
        if self.design.grammar and form.endswith(":to") and self.choices.said_subject(node, form):
            return _CERTAIN if parent_form.startswith("verb") and is_core(node.role) else [("for", 0.0)]
        allowed = (
            marking.markers(node, form, side, parent_form) if self.design.grammar else marking.ALL_MARKERS
        )
        if len(allowed) == 1:
            return [(allowed[0], 0.0)]
        context = self.features.marker(node, form, side, parent_form, voice)
        ranked = self.scorers["marker"].rank(*context, allowed, 4)
        least = ranked[0][1] - self.search.choice_margin
        # An object always keeps a preposition to fall back on, in case its place is taken.
        return [
            pair
            for rank, pair in enumerate(ranked)
            if pair[1] >= least or (rank == 1 and ranked[0][0] in ("", "of"))
        ]

    def _relative_markers(self, node: Node, form: str, gap: str, parent_form: str) -> list[tuple[str, float]]:
        head = node.parent
        assert head is not None
        if placement.is_free_relative(head):
            return _CERTAIN
        human = is_human(head, self.features.lexicon)
        voice = self.choices.voice(node, form)
        pronoun = (
            "who" if human else "that" if split(parent_form)[0] in NOMINAL and not head.name else "which"
        )
        if voice.partition(":")[2] == gap or not self.design.grammar:
            return [(pronoun, 0.0)]
        words = _RELATIVE_ADVERBS.get(gap)
        if words is None:
            context = self.features.gap_marker(head, node, gap, form, voice)
            allowed = marking.argument_markers(
                gap, split(form)[0], takes_object=not voice.startswith("passive")
            )
            preposition = self.scorers["marker"].rank(*context, allowed)[0][0]
            if not preposition:
                is_personal = any(map(is_pronoun, node.children))
                return [(pronoun, -0.7 * is_personal), ("", -0.7 if is_personal else -2.0)]
            words = f"{preposition} which"
        return [(words.replace("which", "whom") if human else words, 0.0)]

    def _marks(
        self, node: Node, form: str, side: str, marker: str, parent_form: str
    ) -> list[tuple[str, float]]:
        if not self.design.punctuation:
            return _CERTAIN
        allowed = (
            marking.punctuation(node, form, side, parent_form) if self.design.grammar else marking.PUNCTUATION
        )
        if len(allowed) == 1:
            return [(allowed[0], 0.0)]
        context = self.features.edge(node, form, side, marker, parent_form)
        return self.scorers["punctuation"].rank(
            *context, allowed, 2, 1.0 if marker or not gap_of(node) else 20.0
        )


def _loss(edge: Edge) -> float:
    return -edge.score
