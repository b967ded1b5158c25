"""Define the syntax tree, which rewriting makes of a graph and the transitions work on."""

from collections.abc import Mapping

from ...amr.graph import Graph, Node
from ...amr.labels import is_core, is_frame, is_inverse, is_operand
from ...amr.tree import WORDS, Kind, TreeNode
from ...english.nouns import ANIMALS, PEOPLE
from ...english.pronouns import HUMANS, PRONOUNS
from ...english.wordlists import word_list, word_set
from .annotations import Form, Forms, Part
from .lexicon import Lexicon

_GAP_ROLES = word_set("roles.relativisable")
_PERSON_ENDINGS = word_list("spelling.person_endings")
_PEOPLE, _NOT_PEOPLE = HUMANS | PEOPLE, word_set("spelling.not_people")
_NO_HINTS: Mapping[str, str] = {}


class SyntaxNode(TreeNode):
    __slots__ = "asks is_implied mentions hints deleted part merged size forms takes_infinitive".split()

    def __init__(self, concept: str, role: str = "", kind: Kind = Kind.CONCEPT) -> None:
        TreeNode.__init__(self, concept, role, kind)
        # Whether this phrase holds a question word, as "which book" does.
        self.asks = False
        # Whether it stands outside the tree, like the "you" of a command.
        self.is_implied = False
        self.mentions: tuple[SyntaxNode, ...] = ()
        self.hints = _NO_HINTS
        # From the first phase: DELETE's flag, and MERGE's part of speech with the concepts it replaced.
        self.deleted = False
        self.part: Part | None = None
        self.merged: tuple[str, ...] = ()
        # Of the restructured tree: the nodes of this phrase, and what the grammar lets it be.
        self.size = 1
        self.forms: Forms = ()
        # Whether PropBank shows its ARG1 as an infinitive.
        self.takes_infinitive = False


class SyntaxTree:
    """Holds a tree that starts as a copy of a graph. `top` holds the root, and `copies` each node's copy."""

    def __init__(self, graph: Graph) -> None:
        self.copies = copies = {node: _copy(node) for node in graph.top.walk()}
        for node, copy in list(copies.items()):
            for child in node.children:
                copy.children.append(copies[child])
                copies[child].parent = copy
            if node.link is not None:
                copy.link = copies.get(node.referent) or copies.setdefault(
                    node.referent, _copy(node.referent)
                )
        self.top = copies[graph.top]

    def __str__(self) -> str:
        return str(self.root)

    @property
    def root(self) -> SyntaxNode:
        return self.top.children[0]

    def measure(self) -> list[SyntaxNode]:
        """Bring the sizes up to date. Returns the nodes, children first."""
        nodes = self.root.bottom_up()
        for node in nodes:
            node.size = 1
            for child in node.children:
                node.size += child.size if child.link is None else 0
        return nodes


def _copy(node: Node) -> SyntaxNode:
    copy = SyntaxNode(node.concept, node.role, node.kind)
    copy.variables, copy.positions = node.variables, node.positions
    copy.name, copy.text, copy.mood = node.name, node.text, node.mood
    return copy


def is_pronoun(node: SyntaxNode) -> bool:
    return node.link is not None or (node.concept in PRONOUNS and not node.name and node.kind in WORDS)


def is_conjunct(node: SyntaxNode) -> bool:
    return is_operand(node.role) and node.parent is not None and node.parent.kind is Kind.COORDINATION


def is_human(node: SyntaxNode, lexicon: Lexicon) -> bool:
    return _is_person(node.referent) or node.referent.concept in lexicon.humans


def _is_person(node: SyntaxNode) -> bool:
    concept = node.concept
    has_ending = concept.endswith(_PERSON_ENDINGS) and len(concept) > 6 and concept not in _NOT_PEOPLE
    return concept in _PEOPLE or "person" in node.merged or has_ending


def gap_of(node: SyntaxNode) -> str:
    """Give the role that the parent fills in this node's clause, as in a relative clause."""
    if not is_inverse(node.role) or node.link is not None or node.kind is Kind.COORDINATION:
        return ""
    role = node.role[:-3]
    is_predicate = is_frame(node.concept) or node.merged or role == "domain"
    return role if is_core(role) or (is_predicate and role in _GAP_ROLES) else ""


def is_relative_clause(node: SyntaxNode, form: Form) -> bool:
    return form.is_finite and bool(gap_of(node))


def is_someone(node: SyntaxNode) -> bool:
    """Tell whether it is a person or an animal, as far as its spelling shows."""
    return _is_person(node.referent) or node.referent.concept in ANIMALS
