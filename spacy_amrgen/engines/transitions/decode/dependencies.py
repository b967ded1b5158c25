"""Give each word of a derivation its head, label and entity."""

from ....amr.labels import is_core
from ....amr.tree import HOLDERS, Kind
from ....english.inflect import Word
from ....english.names import entity_label
from ...protocol import Token
from ..annotations import ADJECTIVE, ADVERB, COMPOUND, DETERMINER, NUMBER, PASSIVE, Side
from ..grammar.marking import POSSESSIVE
from ..phrases import Edge, Leaf, Phrases, Use
from ..syntax import SyntaxNode, gap_of, is_conjunct
from .search import Derivation

_FUNCTION_LABELS = {
    "DT": "det",
    "EX": "expl",
    "PRP": "nsubj",
    "CC": "cc",
    "IN": "case",
    "POS": "case",
    "RB": "advmod",
}
_FORM_LABELS = {
    ADJECTIVE: "amod",
    ADVERB: "advmod",
    COMPOUND: "compound",
    DETERMINER: "det",
    NUMBER: "nummod",
}


def variables_of(node: SyntaxNode) -> tuple[str, ...]:
    """Give the variables that a node's words say. A constant's belong to the node that holds it."""
    original = node.referent
    if original.variables or original.is_implied:
        return original.variables or node.variables
    return node.parent.variables[:1] if node.parent else ()


def dependency_tokens(derivation: Derivation) -> list[Token]:
    leaves, phrases = derivation.leaves, derivation.phrases
    heads = _heads(leaves)
    edges = {piece.node: piece.edge for phrase in phrases.values() for piece in phrase.pieces if piece.edge}
    roots: dict[SyntaxNode, int] = {}
    tokens: list[Token] = []
    for index, (word, node, use) in enumerate(leaves):
        is_own, governor, entity = use is Use.OWN, node, ""
        if heads.get(node) != index:
            label = _inner_label(word, is_own)
        elif node.head.kind in HOLDERS:
            label = "ROOT"
        else:
            governor, label = node.head, _label(node, edges.get(node), phrases)
        while governor not in heads and governor.head.kind not in HOLDERS:
            governor = governor.head
        head = heads[governor] if governor in heads else roots.setdefault(governor, index)
        if is_own and node.name and word.tag in ("NNP", "JJ"):
            goes_on = index and leaves[index - 1][1] is node and tokens[-1].entity
            entity = "+" * bool(goes_on) + ("NORP" if word.tag == "JJ" else entity_label(node.concept))
        tokens.append(
            Token(word.text, word.tag, variables_of(node) if is_own else (), head, word.lemma, label, entity)
        )
    return tokens


def _heads(leaves: list[Leaf]) -> dict[SyntaxNode, int]:
    """A phrase's head is its verb, else its last word, else (as for a bare "is") an inserted one."""
    own: dict[SyntaxNode, int] = {}
    inserted: dict[SyntaxNode, int] = {}
    for index, (word, node, use) in enumerate(leaves):
        if use is Use.OWN and (node not in own or not leaves[own[node]][0].tag.startswith("VB")):
            own[node] = index
        elif use is Use.INSERTED and word.tag.startswith("VB"):
            inserted.setdefault(node, index)
    return inserted | own


def _inner_label(word: Word, is_own: bool) -> str:
    if not word.tag[0].isalpha() or word.tag == "HYPH":
        return "punct"
    if word.tag == "RP":
        return "prt"
    return (
        "compound"
        if is_own
        else "mark"
        if word.tag in ("WDT", "WP")
        else _FUNCTION_LABELS.get(word.tag, "aux")
    )


def _label(node: SyntaxNode, edge: Edge | None, phrases: Phrases) -> str:
    form = phrases[node].annotation.form
    if node.kind is Kind.NEGATION or node.kind is Kind.MODAL:
        return "neg" if node.kind is Kind.NEGATION else "aux"
    if is_conjunct(node):
        return "conj"
    if edge is not None and edge.side is Side.SUBJECT:
        return "nsubjpass" if phrases[node.head].annotation.voice == PASSIVE else "nsubj"
    if form.clause:
        return (
            "acl"
            if gap_of(node)
            else "advcl"
            if not is_core(node.role)
            else "ccomp"
            if form.is_finite
            else "xcomp"
        )
    if edge is not None and edge.marker == POSSESSIVE:
        return "poss"
    return _FORM_LABELS.get(form, "dobj" if edge is not None and edge.place else "nmod")
