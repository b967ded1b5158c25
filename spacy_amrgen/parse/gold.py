"""Cut an aligned graph into pieces and the relations between them, to learn from."""

import re
from dataclasses import dataclass, field

from ..align.sentence import Span, letters
from ..amr.graph import Node
from ..amr.labels import is_operand, lemma_of
from ..amr.read import read_written
from ..amr.tree import Kind
from ..english.pronouns import PRONOUN_OF
from .fragments import CONSTANT, Cell, Piece, Port, Relation, directed, quoted
from .source import Source
from .values import value_fragments

_LONGEST_TIME = 6
_JOINING_MARKS = (";", ".", ":", "?", "!", "--", "-", ",", "，", "。")


@dataclass
class GoldParse:
    source: Source
    pieces: list[Piece]
    relations: list[Relation]
    focus: Port | None
    # False for a parser's output.
    is_checked: bool = True
    variables: dict[Port, str] = field(default_factory=dict)


def cut(penman: str, source: Source, alignments: list[list[int]], is_checked: bool = True) -> GoldParse:
    root = read_written(penman)
    given = {position: (start, end) for position, start, end in alignments}
    spans = {node: given[node.positions[0]] for node in root.walk() if node.positions[0] in given}
    for node in [node for node in spans if node.link is not None]:
        # A pronoun is a node of its own here, to be joined to its antecedent after parsing.
        if pronoun := PRONOUN_OF.get(source.lower[spans[node][0]]):
            node.concept, node.link = pronoun, None
        else:
            del spans[node]
    if source.tags[:1] != [""]:
        _place_times(root, spans, source)
        _place_by_spelling(root, spans, source)
    _place_unaligned(root, spans, source)
    groups: dict[Span, list[Node]] = {}
    for node in root.walk():
        if node in spans:
            groups.setdefault(spans[node], []).append(node)
    pieces: list[Piece] = []
    ports: dict[Node, Port] = {}
    for span in sorted(groups):
        cells: list[Cell] = []
        for node in _in_order(groups[span]):
            ports[node] = (len(pieces), len(cells))
            is_inner = node.parent is not None and spans.get(node.parent) == span
            cells.append(
                Cell(_label(node), *((ports[node.parent][1], node.role) if is_inner and node.parent else ()))
            )
        pieces.append(Piece(_without_type(span, groups[span], source), tuple(cells)))
    relations = [
        directed(ports[node.parent], re.sub(r"^(op|snt)\d+", r"\1", node.role), ports[node.referent])
        for node in root.walk()
        if node.parent in ports
        and node.referent in ports
        and (node.link or spans[node] != spans[node.parent])
    ]
    variables = {port: node.variables[0] for node, port in ports.items() if node.variables}
    return GoldParse(source, pieces, relations, ports.get(root), is_checked, variables)


def _label(node: Node) -> str:
    if node.variables or not node.kind:
        return node.concept
    return quoted(node.concept) if node.kind is Kind.STRING else CONSTANT + node.concept


def _in_order(group: list[Node]) -> list[Node]:
    """Parents first, and siblings sorted, so that equal fragments look the same."""
    ordered: list[Node] = []
    pending = [node for node in group if node.parent not in group]
    pending.sort(key=lambda node: node.concept, reverse=True)
    while pending:
        ordered.append(node := pending.pop())
        children = [child for child in node.children if child in group]
        pending += sorted(children, key=lambda child: (len(child.role), child.role), reverse=True)
    return ordered


def _without_type(span: Span, group: list[Node], source: Source) -> Span:
    """Only the name of "HeLa cells", so that rules can propose the same span for a new name."""
    name = letters("".join(node.concept for node in group if node.parent and node.parent.role == "name"))
    start, end = span
    for inner in ((start, end - 1), (start + 1, end)) if name and end - start > 1 else ():
        if letters("".join(source.words[inner[0] : inner[1]])) == name:
            return inner
    return span


def _on_the_dial(time: str) -> tuple[int, str] | None:
    hour, _, minutes = time.strip('="').partition(":")
    return (int(hour) % 12, minutes) if hour.isdecimal() else None


def _place_times(root: Node, spans: dict[Node, Span], source: Source) -> None:
    """Give a clock time the longest span that reads as it. The aligner can't read "half past six"."""
    for node in root.walk():
        if (
            node.role != "time"
            or node.head.concept != "date-entity"
            or not (time := _on_the_dial(node.concept))
        ):
            continue
        taken = {
            at
            for other, span in spans.items()
            if other not in (node, node.head) and other.parent is not node.head
            for at in range(*span)
        }
        free = [
            (start, start + size)
            for size in range(_LONGEST_TIME, 0, -1)
            for start in range(len(source) - size + 1)
            if taken.isdisjoint(range(start, start + size))
        ]
        for span in free:
            if any(_on_the_dial(found[-1].label) == time for found, _ in value_fragments(source, span)):
                for other in (node.head, *node.head.children):
                    if other in spans and spans[other][0] < span[1] and span[0] < spans[other][1]:
                        del spans[other]
                spans[node] = spans[node.head] = span
                break


def _place_by_spelling(root: Node, spans: dict[Node, Span], source: Source) -> None:
    """Give a concept that the aligner missed a spare word with the same stem."""
    used = {index for span in spans.values() for index in range(*span)}
    for node in root.walk():
        if (
            node in spans
            or node.link is not None
            or not node.variables
            or len(stem := lemma_of(node.concept)[:5]) < 5
        ):
            continue
        spare = [
            index for index, word in enumerate(source.lower) if index not in used and word.startswith(stem)
        ]
        if spare and "-" not in lemma_of(node.concept):
            spans[node] = (spare[0], spare[0] + 1)
            used.add(spare[0])


def _place_unaligned(root: Node, spans: dict[Node, Span], source: Source) -> None:
    """A node with no word takes a spare mark or preposition that signals it, else joins a neighbour."""
    used = {index for span in spans.values() for index in range(*span)}
    for node in root.bottom_up():
        if node in spans or node.link is not None:
            continue
        below = [spans[child] for child in node.children if child in spans]
        token = next((index for index in _signals(node, spans, source) if index not in used), None)
        if token is None and node.concept == "and" and "nor" in source.lower:
            # "Nor" is both the "and" and the second negation.
            token = source.lower.index("nor")
        if token is not None:
            spans[node] = (token, token + 1)
            used.add(token)
        elif below and not (node.child("op2") or node.child("snt2")):
            spans[node] = below[-1]
    for node in root.walk():
        if node not in spans and node.link is None and not node.children and node.parent in spans:
            spans[node] = spans[node.parent]


def _signals(node: Node, spans: dict[Node, Span], source: Source) -> list[int]:
    mark = {"amr-unknown": "?？", "interrogative": "?？", "expressive": "!！"}.get(node.concept)
    if mark:
        return [index for index, word in enumerate(source.words) if word in mark][::-1]
    if node.concept == "-":
        return [index for index, word in enumerate(source.lower) if word in ("unless", "neither", "nor")]
    parts = [child for child in node.children if is_operand(child.role) or child.role.startswith("snt")]
    heads = [source.head_of(spans[child]) for child in parts or node.children if child in spans]
    if len(parts) > 1 and len(heads) > 1:
        between = range(min(heads), max(heads))
        return [index for mark in _JOINING_MARKS for index in between if source.words[index] == mark]
    return _linking_words(node, heads, source)


def _linking_words(node: Node, heads: list[int], source: Source) -> list[int]:
    if not node.concept.endswith(("-91", "cause-01", "mean-01")) or node.concept.endswith("role-91"):
        return []
    above = [source.heads[head] for head in reversed(heads)]
    marks = [at for at in reversed(range(max(heads, default=0))) if source.words[at] in (",", ":", "(")]
    found = [index for index in above if source.tags[index] == "IN" or source.lemmas[index] == "be"]
    return found + marks[:1] * (node.concept == "mean-01")
