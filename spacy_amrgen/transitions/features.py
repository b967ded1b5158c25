"""The features of every model (thesis, tables 5 and 6). The oracle and the decoder both read these."""

from __future__ import annotations

from typing import Any, TypeAlias

from ..graph.node import Node, first_operand, is_core, is_frame, is_inverse, is_operand, lemma_of
from ..maxent.kernel import Atoms
from ..maxent.model import Decision
from .forms import gap_of, is_conjunct, is_human, is_pronoun, own_forms, words_of
from .lexicon import USAGE_FACTS, Lexicon, relation
from .system import Configuration

Context: TypeAlias = tuple[Atoms, Atoms, tuple[Any, ...]]

_FACTS = (
    "concept", "lemma", "role", "role_type", "kind", "parts", "arguments", "roles", "edges", "children",
    "size", "human", "shared", "flags", "conjunct", "name", "ending", "meaning", "first_argument", "doer",
    *USAGE_FACTS,
)  # fmt: skip
_SIZES = "0 1 2 3 4 5 5 7 7 7 10 10 10 10 10 15".split()


def _decision(name: str, situation: str, templates: str, compares: bool = False) -> Decision:
    names = tuple(" ".join(template.split()) for template in templates.split(","))
    return Decision(name, _FACTS, tuple(situation.split()), names, compares)


RESTRUCTURE = _decision(
    "restructure",
    "merge evidence",
    """$evidence, $merge, concept $evidence, parent.concept role $evidence, kind role $evidence,
    $evidence edges, $evidence parent.edges, $evidence size, $evidence arguments role, concept role,
    $evidence parent.role_type parent.arguments, concept parent.concept, concept edges,
    $evidence parent.role""",
)
FORM = _decision(
    "form",
    "parent function",
    """$parent $function, $parent $function role, concept, concept $parent, concept role,
    concept role_type $function, kind role $parent, parts role_type $parent, parts role $parent arguments,
    usual_part role_type $parent, usual_part role, usual_part arguments, arguments role_type $parent,
    concept arguments, edges, edges role_type, children, flags role_type, parent.concept role,
    parent.concept role kind $parent, parent.concept role arguments, size $parent role_type, ending role_type,
    compound_share $parent role_type, parent.complement role $parent, meaning $parent, shared kind,
    conjunct $parent role_type, parent.kind role kind, transitivity role $parent, parent.concept concept,
    kind size role $parent, parent.role role $parent, name role $parent, doer role_type $parent, doer role,
    doer parent.concept, doer parent.complement role, parent.doer kind role_type""",
)
VOICE = _decision(
    "voice",
    "form gap",
    """$form $gap arguments, concept, concept arguments, concept $gap, concept $form,
    $form arguments first_argument, first_argument transitivity arguments $gap, transitivity $form arguments,
    edges $form, role $form arguments, flags arguments $form, parent.concept role $form, children,
    conjunct arguments, doer arguments $gap,
    doer concept, passive_share arguments $form, passive_share doer""",
)
TENSE = _decision(
    "tense",
    "previous graph form",
    """$previous, $previous role, $previous $form, concept, concept $previous, $graph, $graph $previous,
    children, edges, flags $previous, parent.concept $previous, conjunct $previous, size $previous,
    doer $previous""",
)
AUXILIARY = _decision(
    "auxiliary",
    "form tense voice",
    """$form $tense $voice, concept, concept $tense, children, edges $tense, flags $form, role $tense,
    parent.concept role""",
)
NUMBER = _decision(
    "number",
    "word",
    """kind, concept, $word, plural_share, plural_share role, plural_share kind, children, edges,
    concept role, parent.concept role, conjunct plural_share, shared, ending, article_shares, concept edges,
    flags, parent.concept concept, size plural_share""",
)
GENDER = _decision("gender", "first ending", "concept, $first, $ending, kind, children")
ARTICLE = _decision(
    "article",
    "word number shares form",
    """$number kind, $word $number, $shares $number, $shares $number role, $number $form, $number edges,
    $number children, $number role, parent.concept role $number, concept kind, name, ending kind,
    conjunct $number, shared $number, $number size kind, $word edges, $word role, parent.concept $word,
    $shares $number edges, parent.role role $number, parent.flags $number role_type, parent.size $number""",
)
SIDE = _decision(
    "side",
    "parent form voice",
    """$parent $form, $parent $form role, concept $parent, concept role $form, $parent $form size,
    kind role $parent, parent.concept role $form, $parent $form edges, position $parent $form,
    human role $parent $form, parent.role $parent $form role_type, parent.flags $form role_type,
    role $form size, $voice role $form, parent.concept concept, parent.size $form $parent role_type,
    parent.edges $form $parent, children $form""",
)
MARKER = _decision(
    "marker",
    "parent form side voice",
    """$parent $form, role $parent $form, parent.concept role, parent.concept role $parent $form,
    parent.lemma $form, concept role, concept $parent, kind role $parent, meaning $parent, $voice role $form,
    role $side $form, parent.first_marker role $parent, parent.second_marker role $parent,
    parent.noun_marker role_type $parent, parent.transitivity role $parent, parent.complement $form role_type,
    governing role_type, governing role, parent.concept role human, parent.arguments role $parent,
    parent.concept concept, children role_type, parent.concept role parent.arguments, size $form role_type,
    parent.role role $parent""",
)
PUNCTUATION = _decision(
    "punctuation",
    "parent form side marker",
    """$side $form $parent, $side role $form, $side $marker, $side concept, $side size $form,
    $side kind $form, $side parent.kind $form, $side parent.size, $side parent.concept, $side arguments $form,
    $side edges, $side parent.arguments $form, $side parent.edges $form""",
)
ORDER = _decision(
    "order",
    "parent form side marker",
    """$side $parent $form, $side $parent role, $side concept, $side $parent $marker, $side size,
    $side $parent $form role $marker, $side kind $form, $side parent.concept role, $side position $form,
    $side parent.concept $marker, $side parent.concept concept, $side $form size, $side ending $form""",
    compares=True,
)
WORD = _decision(
    "word",
    "part word relation frequency rank",
    """$relation $part, $frequency $part, $rank $part, concept $word, $word role, $word parent.concept,
    $word children, $relation role, $relation kind concept, $word edges, $relation parent.concept,
    $word name, $relation name, $word flags, $word parent.flags, $word parent.children""",
    compares=True,
)
DECISIONS = (
    RESTRUCTURE,
    FORM,
    VOICE,
    TENSE,
    AUXILIARY,
    NUMBER,
    GENDER,
    ARTICLE,
    SIDE,
    MARKER,
    PUNCTUATION,
    ORDER,
    WORD,
)

_TOP = Atoms(("top",) * len(_FACTS))


def kind_of(node: Node) -> str:
    if node.link is not None:
        return "copy"
    if node.name:
        return "name"
    if node.kind:
        return node.kind
    return (
        "pronoun"
        if is_pronoun(node)
        else "frame"
        if is_frame(node.concept)
        else "merged"
        if node.notes.part
        else "word"
    )


class Features:
    """Builds the context of each decision about the nodes of one graph."""

    def __init__(self, config: Configuration, lexicon: Lexicon, conditioned: bool = True) -> None:
        self.config = config
        self.lexicon = lexicon
        # The thesis predicts a node's form without knowing its parent's.
        self.conditioned = conditioned
        self._graph: list[str] | None = None

    def settle(self) -> list[Node]:
        """Describe every node, once the first phase has ended. Returns them parents first."""
        nodes = list(self.config.root.walk())
        for node in reversed(nodes):
            notes = node.notes
            notes.size = 1 + sum([child.notes.size for child in node.children if child.link is None])
            notes.forms = own_forms(node, self.lexicon)
        self.config.top.notes.atoms = _TOP
        places: dict[Node, Node] = {}
        for node in nodes:
            # A conjunct stands in its coordination's place, which in turn looks like its first conjunct.
            place = places[node] = places[node.parent] if is_conjunct(node) and node.parent else node
            if node.kind != "coordination":
                node.notes.atoms = self._describe(node, place)
        for node in reversed(nodes):
            if node.kind == "coordination":
                node.notes.atoms = first_operand(node).notes.atoms
        for node in nodes:
            node.notes.governor = places[node].parent.notes.atoms  # type: ignore[union-attr]
        return nodes

    def _describe(self, node: Node, place: Node) -> Atoms:
        lexicon, notes, role = self.lexicon, node.notes, place.role
        concept, kind = node.concept, kind_of(node)
        frame = next((old for old in notes.merged if is_frame(old)), concept)
        lemma = lemma_of(frame)
        roles, edges, children, arguments, flags = [], [], [], [], [node.mood]
        for child in node.children[:12]:
            child_role = child.role
            roles.append(child_role)
            edges.append(f"{child_role} {kind_of(child)}")
            children.append(f"{child_role} {child.concept}")
            if is_core(child_role) or child_role in ("domain", "subject"):
                arguments.append(child_role if child.link is None else child_role + "*")
            elif child.kind in ("modal", "negation"):
                flags.append(child.concept)
        arguments.sort()
        doer = ""
        if arguments and (first := node.child(arguments[0].rstrip("*"))):
            doer = f"{first.role} {kind_of(first)} {is_human(first, lexicon)}"
        words = words_of(node, lexicon) if kind in ("frame", "word", "merged", "unit") else {}
        usage = lexicon.usage_of(lemma_of(concept))
        noun = words.get("noun")
        if noun and noun[0] != lemma_of(concept):
            usage = (usage[0], *lexicon.usage_of(noun[0])[1:6], *usage[6:])
        meanings = lexicon.frames.get(frame)
        parent = place.parent
        if is_inverse(role):
            meaning = meanings.get(role[:-3], "") if meanings else ""
        else:
            meaning = lexicon.frames.get(parent.concept, {}).get(role, "") if parent else ""
        name = node.name[-1] if node.name else ""
        return Atoms((
            concept, lemma, role, _role_type(role), kind, " ".join(words), " ".join(arguments), roles, edges,
            children, _SIZES[min(notes.size, 15)], "human" if is_human(node, lexicon) else "",
            "shared" if notes.mentions else "", " ".join(flags) + "?" * node.asks,
            "" if place is node else "first" if node.role == "op1" else "later", name, (name or lemma)[-3:],
            meaning or role, min(meanings, default="") if meanings else "", doer, *usage,
        ))  # fmt: skip

    def restructure(self, node: Node, merge: str, evidence: str) -> Context:
        """The first phase changes the graph as it goes, so these are described afresh."""
        parent = node.parent
        above = _TOP if parent is None or parent.kind == "top" else self._describe(parent, parent)
        return self._describe(node, node), above, (merge, evidence)

    def form(self, node: Node, parent_form: str, function: str) -> Context:
        situation = (parent_form, function) if self.conditioned else ("", "")
        return node.notes.atoms, node.notes.governor, situation

    def voice(self, node: Node, form: str) -> Context:
        return node.notes.atoms, node.notes.governor, (form, gap_of(node))

    def tense(self, node: Node, form: str, previous: str) -> Context:
        if self._graph is None:
            cues = (n.concept if not n.kind else n.kind for n in self.config.root.walk())
            self._graph = list(dict.fromkeys(cues))[:40]
        return node.notes.atoms, node.notes.governor, (previous, self._graph, form)

    def auxiliary(self, node: Node, form: str, tense: str, voice: str) -> Context:
        return node.notes.atoms, node.notes.governor, (form, tense, voice.partition(":")[0])

    def number(self, node: Node) -> Context:
        word = words_of(node, self.lexicon).get("noun", ("",))[0]
        return node.notes.atoms, node.notes.governor, (word,)

    def gender(self, node: Node) -> Context:
        first = node.name[0] if node.name else ""
        return node.notes.atoms, node.notes.governor, (first, first[-2:])

    def article(self, node: Node, word: str, number: str, form: str) -> Context:
        shares = self.lexicon.usage_of(word)[2]
        return node.notes.atoms, node.notes.governor, (word, number, shares, form)

    def side(self, node: Node, form: str, parent_form: str, voice: str) -> Context:
        return node.notes.atoms, node.notes.governor, (parent_form, form, voice)

    def marker(self, node: Node, form: str, side: str, parent_form: str, voice: str) -> Context:
        return node.notes.atoms, node.notes.governor, (_part_if_clause(parent_form), form, side, voice)

    def gap_marker(self, head: Node, clause: Node, role: str, form: str, voice: str) -> Context:
        """The marker that the head of a relative clause would have inside it: "in" for "in which"."""
        stand_in = Node(head.concept, role, head.kind)
        stand_in.name, stand_in.parent, stand_in.notes = head.name, clause, head.notes
        return (
            self._describe(stand_in, stand_in),
            clause.notes.atoms,
            (_part_if_clause(form), "noun", "right", voice),
        )

    def edge(self, node: Node, form: str, side: str, marker: str, parent_form: str) -> Context:
        """For punctuation and for order."""
        return node.notes.atoms, node.notes.governor, (parent_form, form, side, marker)

    def word(self, node: Node, part: str, word: str, rank: int) -> Context:
        lexicon = self.lexicon
        if node.name or node.kind:
            return node.notes.atoms, node.notes.governor, (part, word, _shape(word), "", "")
        change = relation(lemma_of(node.concept), word) if lexicon.derives else []
        frequency = str(lexicon.frequency.get(word, 0))
        return node.notes.atoms, node.notes.governor, (part, word, change, frequency, str(rank))


def _shape(word: str) -> str:
    return "digits" if word[:1].isdigit() else word if word.startswith("<") else "letters"


def _part_if_clause(form: str) -> str:
    """A verb takes the same markers whether or not it is finite."""
    return "verb" if form.startswith("verb") else form


def _role_type(role: str) -> str:
    if is_core(role):
        return "argument"
    return (
        "inverse"
        if is_inverse(role)
        else "operand"
        if is_operand(role)
        else role
        if role == "root"
        else "other"
    )
