"""List the ways to attach a child to its parent: its form, side, marker and punctuation, each scored."""

from ....amr.labels import is_operand
from ..annotations import NOUN, Clause, Form, Function, Place, Side, Sides, Voice
from ..phrases import Edge
from ..questions import Question
from ..syntax import SyntaxNode, gap_of, is_relative_clause
from .choices import Choices

_CERTAIN = [("", 0.0)]


class EdgeChoices:
    def __init__(self, choices: Choices) -> None:
        self.choices, self.search, self.ask = choices, choices.search, choices.ask
        self.model, self.grammar = choices.model, choices.grammar

    def _forms(self, question: Question[Form]) -> list[tuple[Form, float]]:
        return self.model.rank(question, self.search.forms, self.search.choice_margin)

    def _weighted(self, form: Form, score: float) -> float:
        # The language model likes short phrases, but a pile of nouns reads worse than a clause.
        return score * self.search.form + (self.search.clause_bonus if form.clause else 0.0)

    def plain(self, node: SyntaxNode, parent: Form, function: Function, side: Side) -> list[Edge]:
        """List the edges for a subject, a conjunct or a sentence, whose side is settled."""
        question, is_subject = self.ask.form(node, parent, function), function is Function.SUBJECT
        if is_subject and NOUN in node.forms and self.choices.number(node) == "plural":
            question.allowed = (NOUN,)
        elif is_subject and len(question.allowed) > 1:
            said = self.choices.said_subject
            able = [
                form for form in question.allowed if form.clause is not Clause.ING or not said(node, form)
            ]
            question.allowed = tuple(able) or question.allowed
        edges = []
        for form, score in self._forms(question):
            marker = self.grammar.markers(node, form, side, parent)[0] if is_subject else ""
            edges.append(Edge(self._weighted(form, score), form, side, marker, form_score=score))
        return edges

    def free(self, node: SyntaxNode, parent: Form, voice: Voice, premodifier: bool) -> list[Edge]:
        """List every attachment that is worth searching, best first."""
        search = self.search
        function = Function.PREMODIFIER if premodifier and not is_operand(node.role) else Function.OTHER
        question = self.ask.form(node, parent, function)
        options = self.grammar.placements(node, question.allowed, parent, function, self.choices)
        question.allowed = tuple(options)
        edges = []
        for form, form_score in self._forms(question):
            for side, side_score in self._sides(node, form, options[form], parent, voice, function):
                base = self._weighted(form, form_score) + side_score * search.side
                if side is Side.SILENT:
                    edges.append(Edge(base, form, side, "", "", Place.OTHER, form_score, side_score))
                    continue
                for marker, marker_score in self._markers(node, form, side, parent, voice):
                    place = self.grammar.place(node, form, side, marker, parent, self.choices)
                    for mark, mark_score in self._marks(node, form, side, marker, parent):
                        score = base + marker_score * search.marker + mark_score * search.punctuation
                        score += search.comma_bonus if mark else 0.0
                        said = "which" if mark and marker == "that" and gap_of(node) else marker
                        edges.append(
                            Edge(
                                score,
                                form,
                                side,
                                said,
                                mark,
                                place,
                                form_score,
                                side_score,
                                marker_score,
                                mark_score,
                            )
                        )
        edges.sort(key=_loss)
        return edges

    def _sides(
        self, node: SyntaxNode, form: Form, sides: Sides, parent: Form, voice: Voice, function: Function
    ) -> list[tuple[Side, float]]:
        if node.link is not None:
            sides = self.grammar.sides_of_copy(node, sides, parent, function)
        if len(sides) == 1:
            return [(sides[0], 0.0)]
        question = self.ask.side(node, form, parent, voice)
        question.allowed = sides
        return self.model.rank(question, 3, self.search.choice_margin + 3 * (form is NOUN))

    def _markers(
        self, node: SyntaxNode, form: Form, side: Side, parent: Form, voice: Voice
    ) -> list[tuple[str, float]]:
        if form.clause and (settled := self.grammar.settled_markers(node, form, parent, self.choices)):
            return settled
        ranked = self.model.rank(self.ask.marker(node, form, side, parent, voice), 4)
        if len(ranked) == 1:
            return ranked
        least = ranked[0][1] - self.search.choice_margin
        # An object always keeps a preposition to fall back on, in case its place is taken.
        kept = 2 if ranked[0][0] in ("", "of") else 1
        return ranked[:kept] + [pair for pair in ranked[kept:] if pair[1] >= least]

    def _marks(
        self, node: SyntaxNode, form: Form, side: Side, marker: str, parent: Form
    ) -> list[tuple[str, float]]:
        if not self.model.design.punctuation:
            return _CERTAIN
        question = self.ask.punctuation(node, form, side, marker, parent)
        if question.allowed == ("",):
            return _CERTAIN
        ranked = self.model.rank(question, 2, 1.0 if marker or not gap_of(node) else 20.0)
        if not marker and is_relative_clause(node, form):
            # A relative clause with no pronoun takes no comma.
            return [pair for pair in ranked if not pair[0]] or _CERTAIN
        return ranked


def _loss(edge: Edge) -> float:
    return -edge.score
