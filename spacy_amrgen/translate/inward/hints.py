"""Learn what a graph leaves out from the foreign words: tense, aspect, voice, number and definiteness."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, Self

from ...english.pronouns import PRONOUNS
from ...maxent.crossing import encode
from ...maxent.ranker import Choice, Ranker
from ...parse.fragments import CONSTANT, Cell, Piece, Port, Relation, inner_relations, is_constant, ports
from ...parse.source import Source
from .concepts import clause_of
from .edges import SentenceLayout
from .projection import COMMAND, ProjectedParse

# The keys of a group are chosen together.
_GROUPS = (("tense", "aspect", "voice", COMMAND), ("number", "article", "gender"))
_MOST_LABELS = 20
_EPOCHS, _RATE = 2, 0.08


def _label(hint: Mapping[str, str], keys: Sequence[str]) -> str:
    return " ".join(f"{key}={hint[key]}" for key in keys if key in hint)


def _contexts(
    source: Source, pieces: list[Piece], relations: list[Relation], focus: Port | None
) -> Iterator[tuple[Port, bytes]]:
    layout, edges, lower, at = (
        SentenceLayout(source, pieces),
        [*inner_relations(pieces), *relations],
        source.lower,
        source.at,
    )

    def word(port: Port) -> str:
        return lower[pieces[port[0]].span[1] - 1]

    def label(port: Port) -> str:
        return pieces[port[0]].fragment[port[1]].label

    for port in ports(pieces):
        concept, (start, end) = label(port), pieces[port[0]].span
        if is_constant(concept) or concept in PRONOUNS:
            continue
        own, tag, marker = word(port), f"{source.tags[end - 1]} {port[1]}", " ".join(layout.marker(port[0]))
        helpers, clause = " ".join(layout.helpers(port[0])), clause_of(source, (start, end))
        incoming = [(head, role) for head, role, tail in edges if tail == port][:3]
        outgoing = [
            (role, tail) for head, role, tail in edges if head == port and not is_constant(label(tail))
        ][:5]
        into, out = (
            sorted(role for _, role in incoming),
            sorted({role for head, role, _ in edges if head == port}),
        )
        facts = [
            "", f"c {concept}", f"w {own} {concept}", f"t {tag}", f"e2 {own[-2:]} {tag}", f"e3 {own[-3:]}",
            f"m {marker}", f"mt {marker} {tag}", f"mc {marker} {concept}", f"h {helpers} {tag}",
            f"hc {helpers} {concept}", f"hi {helpers} {into} {out}", f"he {helpers} {own[-2:]}",
            f"p {at(lower, start - 1)} {tag}", f"n {at(lower, end)} {tag}",
            f"pe {at(lower, start - 1)} {own[-1:]}",
            f"i {into} {tag} {port == focus}", f"o {out} {tag}", f"oc {out} {concept}", f"im {into} {marker}",
            f"s {start == 0} {source.final_mark} {tag} {out}", f"f {lower[clause[0]]} {tag} {port == focus}",
        ]  # fmt: skip
        facts += [f"b {lower[token]} {tag[:1]}" for token in clause if token not in range(start, end)]
        facts += [f"hs {one[-3:]} {tag[:1]}" for one in helpers.split()]
        for head, role in incoming:
            facts += [
                f"<e {label(head)} {word(head)[-3:]}",
                f"<h {label(head)} {layout.helpers(head[0])[:1]}",
                f"< {role} {word(head)}",
                f"<m {role} {label(head)} {marker}",
                f"<t {role} {source.tags[pieces[head[0]].span[1] - 1]} {tag}",
            ]
        facts += [f"> {role} {word(tail)}" for role, tail in outgoing]
        yield port, encode(facts)


class Hinter:
    def __init__(self, labels: list[list[str]], ranker: Ranker) -> None:
        self.labels, self.ranker = labels, ranker

    @cached_property
    def _candidates(self) -> list[list[bytes]]:
        return _views(self.labels)

    def hints(
        self, source: Source, pieces: list[Piece], relations: list[Relation], focus: Port
    ) -> dict[Port, dict[str, str]]:
        found: dict[Port, dict[str, str]] = {}
        for port, facts in _contexts(source, pieces, relations, focus):
            for labels, candidates in zip(self.labels, self._candidates, strict=True):
                scores = self.ranker.log_probabilities(Choice((facts,), candidates))
                for setting in labels[scores.index(max(scores))].split():
                    key, _, value = setting.partition("=")
                    found.setdefault(port, {})[key] = value
        return found

    def to_dict(self) -> dict[str, Any]:
        return {"labels": self.labels, "ranker": [self.ranker.scale, self.ranker.table]}

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        return cls(data["labels"], Ranker(*data["ranker"]))

    @classmethod
    def fit(cls, golds: Sequence[ProjectedParse]) -> Self:
        labels = [
            _commonest(_label(hint, keys) for gold in golds for hint in gold.hints.values())
            for keys in _GROUPS
        ]
        views, examples = _views(labels), bytearray()
        for gold in golds:
            for port, facts in _contexts(gold.source, gold.pieces, gold.relations, gold.focus):
                for keys, known, candidates in zip(_GROUPS, labels, views, strict=True):
                    if (label := _label(gold.hints.get(port, {}), keys)) in known:
                        examples += Choice((facts,), candidates).example(known.index(label))
        return cls(labels, Ranker.fit(examples, _EPOCHS, _RATE))


def add_moods(
    source: Source, pieces: list[Piece], found: list[Relation], top: Port, hints: dict[Port, dict[str, str]]
) -> None:
    """Move a command from the hints into the graph, and mark a question."""

    def add(port: Port, label: str, role: str) -> None:
        span, fragment = pieces[port[0]]
        pieces[port[0]] = Piece(span, (*fragment, Cell(label, port[1], role)))

    is_question = source.final_mark in ("?", "？")
    for port, hint in hints.items():
        if hint.pop(COMMAND, None) and not is_question:
            add(port, f"{CONSTANT}imperative", "mode")
            inner = [cell.role for cell in pieces[port[0]].fragment if cell.parent == port[1]]
            if "ARG0" not in inner and not any(edge[:2] == (port, "ARG0") for edge in found):
                add(port, "you", "ARG0")
    if is_question and not any(cell.label == "amr-unknown" for piece in pieces for cell in piece.fragment):
        add(top, f"{CONSTANT}interrogative", "mode")


def _commonest(labels: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(["", *(label for label, _ in Counter(labels).most_common(_MOST_LABELS))]))


def _views(labels: list[list[str]]) -> list[list[bytes]]:
    return [[encode([f"{group} {label}"]) for label in known] for group, known in enumerate(labels)]
