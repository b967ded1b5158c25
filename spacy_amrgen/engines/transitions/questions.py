"""Define what the models are asked, and which answers the grammar leaves open.

The decoder ranks the answers to these questions, and training gives the gold answers to the same ones.
"""

from collections.abc import Mapping
from typing import Any, Generic, TypeVar

from ...amr.labels import is_operand, lemma_of
from ...amr.tree import Kind, first_operand
from ...english.frames import usage_of
from ...maxent.model import Context
from ...settings import Design
from ..hints import NUMBERS, TENSES
from .annotations import NOUN, PASSIVE, Form, Function, Part, Side, Voice
from .features import TOP_FACTS, describe
from .grammar.arguments import listed_markers
from .grammar.grammars import grammar_of
from .grammar.interface import Grammar
from .grammar.marking import markers_of_role
from .grammar.merging import is_abstract, known_merge, may_delete, may_swap
from .grammar.own_forms import own_forms
from .grammar.parts import words_of
from .grammar.voice import voices
from .lexicon import Lexicon, relation
from .syntax import SyntaxNode, SyntaxTree, gap_of, is_conjunct, is_relative_clause
from .system import Configuration, Delete, DeleteReentrance, Keep, Swap, Transition

Label = TypeVar("Label", bound=str)


class Question(Generic[Label]):
    __slots__ = ("decision", "allowed", "context")

    def __init__(self, decision: str, allowed: tuple[Label, ...], context: Context) -> None:
        self.decision, self.allowed, self.context = decision, allowed, context


def restructuring(
    node: SyntaxNode, config: Configuration, lexicon: Lexicon, design: Design
) -> tuple[dict[str, Transition], Question[str] | None]:
    """List the first phase's transitions for a node, by name, and the question if there is a choice."""
    if node.kind is Kind.SENTENCES or (design.faithful and is_abstract(node)):
        return {"delete": Delete(node)}, None
    grammar = grammar_of(design)
    choices: dict[str, Transition] = {"keep": Keep(node)}
    merge, support = known_merge(node, lexicon, design, grammar) or (None, "")
    if merge is not None:
        choices["merge"] = merge
    if may_delete(node, design, grammar):
        choices["delete"] = Delete(node)
    if design.swap and may_swap(node, config, design):
        choices["swap"] = Swap(node)
    if len(choices) == 1:
        return choices, None
    # This phase changes the tree as it goes, so its nodes are described afresh.
    above = TOP_FACTS if node.head.kind is Kind.TOP else describe(node.head, node.head, lexicon)
    context = describe(node, node, lexicon), above, (merge.lemma if merge else "", support)
    return choices, Question("restructure", tuple(choices), context)


def forced_transition(config: Configuration, lexicon: Lexicon, design: Design) -> Transition | None:
    node = config.buffer[-1]
    mention = config.next_mention(node)
    return (
        DeleteReentrance(node, mention) if mention else grammar_of(design).forced_merge(node, lexicon, design)
    )


class Questions:
    """Poses the second phase's questions, about a tree that the first has finished with."""

    def __init__(self, tree: SyntaxTree, lexicon: Lexicon, grammar: Grammar) -> None:
        self.lexicon, self.grammar = lexicon, grammar
        bottom_up = tree.measure()
        for node in bottom_up:
            node.forms = own_forms(node, lexicon)
            if node.children:
                usage = usage_of(node.concept)
                kinds = (
                    usage.clauses.get("ARG1", ())
                    if usage
                    else lexicon.role_of(node.concept, "ARG1").verb_markers
                )
                node.takes_infinitive = not {"to", "np-to", "to-verb"}.isdisjoint(kinds)
        # Parents first.
        self.nodes = list(tree.root.walk())
        # A conjunct stands in its coordination's place, which in turn looks like its first conjunct.
        places: dict[SyntaxNode, SyntaxNode] = {}
        for node in self.nodes:
            places[node] = places[node.head] if is_conjunct(node) else node
        self._own = own = {tree.top: TOP_FACTS}
        for node in bottom_up:
            is_group = node.kind is Kind.COORDINATION
            own[node] = own[first_operand(node)] if is_group else describe(node, places[node], lexicon)
        self._above = {node: own[place.head] for node, place in places.items()}
        self._cues: list[str] = []

    def _about(
        self, node: SyntaxNode, decision: str, allowed: tuple[Label, ...], situation: tuple[Any, ...]
    ) -> Question[Label]:
        return Question(decision, allowed, (self._own[node], self._above[node], situation))

    def form(self, node: SyntaxNode, parent: Form, function: Function) -> Question[Form]:
        situation = (parent, function) if self.grammar.forms_see_parent else ("", "")
        return self._about(node, "form", self.grammar.forms(node, parent, function), situation)

    def voice(self, node: SyntaxNode, form: Form) -> Question[Voice]:
        return self._about(node, "voice", voices(node, form, self.lexicon), (form, gap_of(node)))

    def tense(self, node: SyntaxNode, form: Form, previous: str) -> Question[str]:
        self._cues = (
            self._cues or list(dict.fromkeys([other.kind or other.concept for other in self.nodes]))[:40]
        )
        return self._about(node, "tense", TENSES, (previous, self._cues, form))

    def aspect(self, node: SyntaxNode, form: Form, tense: str, voice: Voice) -> Question[str]:
        return self._about(node, "auxiliary", self.grammar.aspects, (form, tense, voice.name))

    def number(self, node: SyntaxNode) -> Question[str]:
        return self._about(node, "number", NUMBERS, (words_of(node, self.lexicon).get("noun", ("",))[0],))

    def article(self, node: SyntaxNode, word: str, number: str, form: Form) -> Question[str]:
        return self._about(
            node, "article", ("the", "a", ""), (word, number, self.lexicon.usage_of(word)[2], form)
        )

    def side(self, node: SyntaxNode, form: Form, parent: Form, voice: Voice) -> Question[Side]:
        sides = self.grammar.sides(node, form, parent)
        return self._about(
            node, "side", sides if node.link is None else (*sides, Side.SILENT), (parent, form, voice)
        )

    def marker(self, node: SyntaxNode, form: Form, side: Side, parent: Form, voice: Voice) -> Question[str]:
        allowed = ("",) if is_relative_clause(node, form) else self.grammar.markers(node, form, side, parent)
        return self._about(node, "marker", allowed, (_marking_head(parent), form, side, voice))

    def gap_marker(self, clause: SyntaxNode, form: Form, voice: Voice) -> Question[str]:
        """Ask for the marker that the head of a relative clause would have inside it: "in" for "in which"."""
        head, role = clause.head, gap_of(clause)
        stand_in = SyntaxNode(head.concept, role, head.kind)
        stand_in.name, stand_in.parent, stand_in.size, stand_in.mentions = (
            head.name,
            clause,
            head.size,
            head.mentions,
        )
        stand_in.part, stand_in.merged, stand_in.hints = head.part, head.merged, head.hints
        allowed = listed_markers(clause.concept, role, NOUN, form) or tuple(
            [word for word in markers_of_role(NOUN, role, form, False) if word or voice.name != PASSIVE]
        )
        situation = (_marking_head(form), NOUN, Side.RIGHT, voice)
        return Question(
            "marker", allowed, (describe(stand_in, stand_in, self.lexicon), self._own[clause], situation)
        )

    def punctuation(
        self, node: SyntaxNode, form: Form, side: Side, marker: str, parent: Form
    ) -> Question[str]:
        return self._about(
            node,
            "punctuation",
            self.grammar.punctuation(node, form, side, parent),
            (parent, form, side, marker),
        )

    def last_comma(self, conjuncts: list[SyntaxNode], form: Form, parent: Form) -> Question[str]:
        """Ask for the comma before a conjunction. `form` is that of the last conjunct but one."""
        return self._about(
            conjuncts[-1],
            "punctuation",
            ("", ","),
            (parent, form, Side.CONJUNCT, str(min(len(conjuncts), 3))),
        )

    def order(self, node: SyntaxNode, form: Form, side: Side, marker: str, parent: Form) -> Context:
        """Give one candidate's context. This model and the next compare candidates."""
        return self._own[node], self._above[node], (parent, form, side, marker)

    def word(self, node: SyntaxNode, part: Part, word: str, rank: int) -> Context:
        if node.name or node.kind:
            shape = "digits" if word[:1].isdigit() else word if word.startswith("<") else "letters"
            return self._own[node], self._above[node], (part, word, shape, "", "")
        change = relation(lemma_of(node.concept), word) if self.lexicon.derives else []
        frequency = str(self.lexicon.frequency.get(word, 0))
        return self._own[node], self._above[node], (part, word, change, frequency, str(rank))


def _marking_head(form: Form) -> str:
    """A verb takes the same markers whether or not it is finite."""
    return Part.VERB if form.part is Part.VERB else form


def previous_tense(node: SyntaxNode, tenses: Mapping[SyntaxNode, str]) -> str:
    """Give the tense of the nearest clause that governs this one: an earlier first conjunct, or a clause
    above."""
    for _ in range(8):
        parent = node.parent
        if parent is None:
            break
        if parent.kind is Kind.COORDINATION or parent.kind is Kind.SENTENCES:
            is_text = parent.kind is Kind.SENTENCES
            first = next(c for c in parent.children if is_text or c is node or is_operand(c.role))
            if first is not node and first in tenses:
                return tenses[first]
        if parent in tenses:
            return tenses[parent]
        node = parent
    return ""
