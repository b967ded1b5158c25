"""Describe the possible edges of a foreign sentence. With no tree, the words around and between stand in
for paths."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from ...parse.fragments import Piece, Port, is_constant, kind_of, ports
from ...parse.lexicon import ConceptLexicon
from ...parse.relations import Edges, code, make_mixers
from ...parse.source import Source
from ..parallel.word_links import is_word
from .concepts import clause_of

# `focus_features` reads the first fifteen by their places.
_NODE_FACTS = """concept ending kind tag position marker place helpers arguments word previous next
    previous_tag next_tag clause class mark""".split()
_PAIR_FACTS = "side rank distance between classes gap first last".split()
_TEMPLATES = """bias, rank, rank between, classes, h.concept, d.concept, h.concept d.concept,
    h.concept d.concept side, h.concept rank, d.concept rank, h.concept side between,
    d.concept side between, h.word d.word, h.word rank, d.word rank, d.word h.class side between,
    h.word d.class side between, h.class d.class classes, h.class d.class rank between, h.tag d.tag rank,
    h.tag d.tag side between, h.concept d.class classes, d.concept h.class classes, h.class d.word classes,
    h.place d.place rank, h.place d.class side d.marker, h.class d.place side between, h.concept d.kind,
    h.kind d.concept, h.concept d.marker, h.concept d.marker side between, h.word d.marker d.class,
    d.concept d.marker, d.concept d.marker h.class side between, h.class d.class d.marker side between,
    h.class d.class h.marker d.marker rank, h.concept d.word, h.concept d.tag side,
    h.ending d.word side between, h.ending d.ending h.class d.class rank,
    h.helpers h.tag d.class side between, h.helpers h.concept d.class side, h.helpers d.word h.class side,
    h.arguments d.class d.marker side, h.arguments d.word side between,
    h.arguments h.helpers h.ending d.class classes, gap h.class d.class, gap h.concept, gap d.concept,
    first last h.class d.class, h.concept first side, d.concept last side, d.previous rank h.class d.class,
    h.next rank h.class d.class, h.previous rank h.class d.class, d.next rank h.class d.class,
    h.next d.previous side, h.previous d.next side, h.previous_tag h.tag d.previous_tag d.tag side,
    h.tag h.next_tag d.previous_tag d.tag side, h.previous_tag h.tag d.tag d.next_tag side,
    h.tag h.next_tag d.tag d.next_tag side, h.position d.position h.class d.class side between,
    h.position d.position h.class d.class h.mark rank, h.concept d.position d.class side h.mark,
    d.word d.position h.position h.class side, h.clause d.clause h.class d.class h.position d.position,
    h.class d.class distance between, d.word d.next h.class side between,
    d.word d.previous h.class side between"""
_SIZES = (0, 1, 2, 3, 4, 5, 5, 6, 6, 6, 7)
_FARTHEST = 14
# By the first letters of a tag: verbs, nouns, pronouns, conjunctions, question words, and what stands
# before a noun. The rest are adverbs.
_CLASSES = {
    "VB": "V", "MD": "V", "NN": "N", "PR": "P", "CC": "C", "WP": "W", "WR": "W",
    "PRP$": "S", "JJ": "J", "CD": "D", "DT": "D",
}  # fmt: skip
_PASSED_OVER = "JSD"


@cache
def _mixers() -> tuple[np.ndarray, ...]:
    return make_mixers(_NODE_FACTS, _PAIR_FACTS, _TEMPLATES)


def _class_of(tag: str) -> str:
    return _CLASSES.get(tag) or _CLASSES.get(tag[:2], "R")


class ForeignEdges(Edges):
    def __init__(self, source: Source, pieces: list[Piece], lexicon: ConceptLexicon) -> None:
        self.ports = ports(pieces)
        layout = SentenceLayout(source, pieces)
        self.number_nodes(pieces, [layout.describe(port, lexicon) for port in self.ports])
        joined = {frozenset((head, tail)) for head, _, tail in self.inner}
        between: dict[tuple[int, int], tuple[int, ...]] = {}
        pairs, rows = [], []
        for head, (own, _) in enumerate(self.ports):
            for tail, (other, _) in enumerate(self.ports if head not in self.constants else ()):
                if head != tail and abs(own - other) <= _FARTHEST and frozenset((head, tail)) not in joined:
                    if (own, other) not in between:
                        between[own, other] = layout.between(own, other)
                    pairs.append((head, tail))
                    rows.append(between[own, other])
        self.pairs = np.array(pairs, np.int16).reshape(-1, 2)
        self.pair_codes = np.array(rows, np.uint32).reshape(-1, len(_PAIR_FACTS))

    def mixers(self) -> tuple[np.ndarray, ...]:
        return _mixers()


class SentenceLayout:
    """Holds the pieces of a sentence in a row, with the words that evoke nothing among them."""

    def __init__(self, source: Source, pieces: Sequence[Piece]) -> None:
        self.source, self.pieces = source, pieces
        self.said = {token for span, _ in pieces for token in range(*span)}
        self.classes = [self._class(piece) for piece in pieces]

    def _class(self, piece: Piece) -> str:
        tag = self.source.tags[piece.span[1] - 1]
        if any(cell.role == "name" for cell in piece.fragment):
            return "N"
        return "-" if piece.fragment[0].label == "=-" else _class_of(tag)

    def marker(self, number: int) -> list[str]:
        """List the small words before a piece, such as "mit dem", past any adjective."""
        token, found = self.pieces[number].span[0], list[str]()
        while token > 0 and len(found) < 2:
            token -= 1
            if token not in self.said:
                found.append(self.source.lower[token])
            elif (
                found
                or self.classes[number] != "N"
                and self.classes[number] != "J"
                or not self._modifies(token)
            ):
                break
        return found[::-1]

    def _modifies(self, token: int) -> bool:
        tag = self.source.tags[token]
        return (_class_of(tag)) in _PASSED_OVER

    def helpers(self, number: int) -> list[str]:
        """List the verbs of its clause that evoke nothing."""
        tokens = clause_of(self.source, self.pieces[number].span)
        return [
            self.source.lower[t]
            for t in tokens
            if t not in self.said and self.source.tags[t][:2] in ("VB", "MD")
        ]

    def describe(self, port: Port, lexicon: ConceptLexicon) -> tuple[str, ...]:
        source, (number, index) = self.source, port
        (start, end), fragment = self.pieces[number]
        cell, kind, clause = fragment[index], kind_of(fragment, index), clause_of(source, (start, end))
        inner = " ".join(other.role for other in fragment if other.parent == index)
        earlier = sum(span[0] in clause for span, _ in self.pieces[max(number - 2, 0) : number])
        is_last = number + 1 == len(self.pieces) or self.pieces[number + 1].span[0] not in clause
        concept = kind if is_constant(cell.label) else cell.label
        word = kind if kind in ("named", "number") else " ".join(source.lower[start:end])
        return (
            concept, source.lower[end - 1][-2:], kind, source.tags[end - 1], f"{earlier} {is_last}",
            " ".join(self.marker(number)), f"{kind} {cell.role} {inner}" if len(fragment) > 1 else kind,
            " ".join(self.helpers(number)[:2]), lexicon.arguments.get(cell.label, kind), word,
            source.at(source.lower, start - 1), source.at(source.lower, end),
            source.at(source.tags, start - 1), source.at(source.tags, end),
            source.lower[clause[0]] if clause[0] else "",
            f"{self.classes[number]}{min(index, 2)}", source.final_mark,
        )  # fmt: skip

    def between(self, head: int, tail: int) -> tuple[int, ...]:
        first, last = sorted((head, tail))
        side = "+" if tail > head else "-" if tail < head else "="
        tokens = range(self.pieces[first].span[1], self.pieces[last].span[0])
        small = [self.source.lower[token] for token in tokens if token not in self.said]
        classes = "".join(self.classes[first + 1 : last])
        verbs = sum(self.source.tags[token][:2] == "VB" for token in tokens if token not in self.said)
        counts = (classes.count("V"), classes.count("N") + classes.count("P"), "C" in classes, verbs)
        facts = (
            side, f"{side}{_SIZES[min(last - first, 10)]}", f"{side}{_SIZES[min(len(tokens), 10)]}",
            f"{[min(count, 2) for count in counts]} {not all(map(is_word, small))}",
            side + (classes if len(classes) <= 4 else f"{classes[:2]}.{classes[-2:]}"),
            side + (" ".join(small) if len(small) <= 3 else "..."),
            side + "".join(small[:1]), side + "".join(small[-1:]),
        )  # fmt: skip
        return tuple(map(code, facts))
