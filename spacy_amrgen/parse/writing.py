"""Join the mentions of one thing, and write the graph as PENMAN."""

import re
from collections import Counter, defaultdict
from typing import NamedTuple

import penman

from ..align.sentence import Span
from ..amr.labels import is_core
from ..english.pronouns import GENDER, HUMANS, PRONOUNS
from .fragments import Piece, Port, Relation, inner_relations, is_constant, kind_of, name_of, quoted
from .source import Source

_SYMBOL = re.compile(r'[^\s()/:~"#]+')
# Any other constant is quoted, or it might be read as a variable.
_PLAIN_CONSTANT = re.compile(r'".*"|[+-]|-?[0-9.]+|imperative|interrogative|expressive')


class Written(NamedTuple):
    graph: str
    # For a variable, the pronoun that stood for it.
    genders: dict[str, str]
    # [written position of a node, first token, end token]
    alignments: list[list[int]]
    # Each edge between pieces, as the tokens of its head, its role and the tokens of its tail.
    edges: list[tuple[Span, str, Span]]
    variables: dict[Port, str]
    score: float = 0.0

    @property
    def covered(self) -> set[int]:
        """List the tokens that some node came from."""
        return {index for _, start, end in self.alignments for index in range(start, end)}


def write(source: Source, pieces: list[Piece], relations: list[Relation], focus: Port) -> Written:
    labels = {(p, i): cell.label for p, piece in enumerate(pieces) for i, cell in enumerate(piece.fragment)}
    same = _antecedents(source, pieces, relations)
    inner = [relation for relation in inner_relations(pieces) if (relation[0][0], 0) not in same]
    edges: dict[frozenset[Port], Relation] = {}
    said_at: dict[tuple[Port, Port], Port] = {}
    for head, role, word in [*inner, *_numbered(relations, inner, labels)]:
        head, tail = same.get(head, head), same.get(word, word)
        said_at.setdefault((head, tail), word)
        if is_core(role) and any(edge[:2] == (head, role) for edge in edges.values()):
            role = "mod"
        if head != tail:
            edges.setdefault(frozenset((head, tail)), (head, role, tail))
    top = same.get(focus, focus)
    nodes, branches = _laid_out(top, labels, list(edges.values()))
    genders = {
        nodes[original][0]: labels[pronoun]
        for pronoun, original in same.items()
        if labels[pronoun] in ("he", "she", "it") and original in nodes and labels[original] not in PRONOUNS
    }
    spans = _spans(top, branches, said_at)
    alignments = [[position, *pieces[port[0]].span] for position, port in enumerate(spans) if port]
    joined = [(pieces[head[0]].span, role, pieces[tail[0]].span) for head, role, tail in relations]
    variables = {port: node[0] for port, node in nodes.items()}
    return Written(penman.format(penman.Tree(nodes[top])), genders, alignments, joined, variables)


def _spans(
    top: Port, branches: dict[Port, list[tuple[Port, bool]]], said_at: dict[tuple[Port, Port], Port]
) -> list[Port | None]:
    """For each written position, the node whose words it has. A mention has only a pronoun's."""
    found: list[Port | None] = []
    stack: list[tuple[Port, bool, Port | None]] = [(top, True, None)]
    while stack:
        port, is_declared, parent = stack.pop()
        word = said_at.get((parent, port), port) if parent else port
        found.append(port if is_declared else word if word != port else None)
        if is_declared:
            stack += [(child, declares, port) for child, declares in reversed(branches[port])]
    return found


def _numbered(relations: list[Relation], inner: list[Relation], labels: dict[Port, str]) -> list[Relation]:
    """Operands are numbered in the order of their words."""
    counts = Counter((head, role.rstrip("0123456789")) for head, role, _ in inner)
    numbered = []
    for head, role, tail in sorted(relations, key=lambda relation: relation[2]):
        if role in ("op", "snt"):
            # An "and" that opens the sentence has only a second operand.
            opens = (
                head[0] == 0 and labels[head] == "and" and sum(r[:2] == (head, role) for r in relations) == 1
            )
            counts[head, role] += 1 + opens
            role += str(counts[head, role])
        numbered.append((head, role, tail))
    return numbered


def _antecedents(source: Source, pieces: list[Piece], relations: list[Relation]) -> dict[Port, Port]:
    """For a repeated name or a pronoun, the node that it stands for."""
    same: dict[Port, Port] = {}
    first: dict[str, Port] = {}
    for number, (_, fragment) in enumerate(pieces):
        label, port = fragment[0].label, (number, 0)
        if label in PRONOUNS and len(fragment) == 1:
            key = label
        elif kind_of(fragment, 0) == "named" and all(cell.parent == 1 for cell in fragment[2:]):
            key = name_of(fragment)
            if any(head == port for head, _, _ in relations):
                continue
        else:
            continue
        if key not in first and label in ("he", "she", "it", "they"):
            found = _subject_before(source, pieces, relations, number)
            first[key] = same.get(found, found) if found else port
        if first.setdefault(key, port) != port:
            same[port] = first[key]
    return same


def _subject_before(
    source: Source, pieces: list[Piece], relations: list[Relation], number: int
) -> Port | None:
    """The nearest earlier subject that agrees with a pronoun, and that the pronoun may stand for."""
    pronoun, own = pieces[number].fragment[0].label, pieces[number].span[0]
    is_bound = source.tags[own] == "PRP$" or source.lower[own].endswith(("self", "selves"))
    governors = {head for head, _, tail in relations if tail == (number, 0)}
    for other in range(number - 1, -1, -1):
        span, fragment = pieces[other]
        token, label = source.head_of(span), fragment[0].label
        if not source.labels[token].startswith("nsubj") or not source.tags[token].startswith("NN"):
            continue
        if (
            is_constant(label)
            or not is_bound
            and (pronoun == "it" or any(h in governors and t[0] == other for h, _, t in relations))
        ):
            continue
        if source.tags[token].endswith("S"):
            fitting: tuple[str, ...] = ("they",)
        else:
            fitting = (GENDER[label],) if label in GENDER else ("he", "she") if label in HUMANS else ("it",)
        if pronoun in fitting:
            return other, 0
    return None


def _laid_out(
    top: Port, labels: dict[Port, str], edges: list[Relation]
) -> tuple[dict[Port, penman.tree.Node], dict[Port, list[tuple[Port, bool]]]]:
    """Edges point forward where they can. One is inverted only to reach a node that none reaches.

    Also gives each node's children, with whether they are declared there.
    """
    branches: dict[Port, list[tuple[Port, bool]]] = defaultdict(list)
    nodes: dict[Port, penman.tree.Node] = {}
    initials: Counter[str] = Counter()
    queue: list[Port] = []

    def mention(port: Port) -> object:
        label = labels[port]
        if is_constant(label):
            return label[1:] if _PLAIN_CONSTANT.fullmatch(label[1:]) else quoted(label[1:])[1:]
        if port in nodes:
            return nodes[port][0]
        initial = label[0] if label[:1].isascii() and label[:1].islower() else "x"
        initials[initial] += 1
        nodes[port] = (
            initial + str(initials[initial]) * (initials[initial] > 1),
            [("/", label if _SYMBOL.fullmatch(label) else quoted(label)[1:])],
        )
        queue.append(port)
        return nodes[port]

    def attach(parent: Port, role: str, child: Port) -> None:
        branches[parent].append((child, child not in nodes))
        nodes[parent][1].append((role, mention(child)))

    mention(top)
    remaining = sorted(edges, key=lambda edge: (not is_core(edge[1]), len(edge[1]), edge[1]))
    while True:
        while queue:
            port = queue.pop(0)
            for head, role, tail in remaining:
                if head == port:
                    attach(port, f":{role}", tail)
            remaining = [edge for edge in remaining if edge[0] != port]
        reachable = [edge for edge in remaining if edge[2] in nodes]
        if not reachable:
            return nodes, branches
        governed = {tail for _, _, tail in remaining}
        head, role, tail = edge = min(reachable, key=lambda e: (e[0] in governed, abs(e[0][0] - e[2][0])))
        remaining.remove(edge)
        attach(tail, ":domain" if role == "mod" else f":{role}-of", head)
