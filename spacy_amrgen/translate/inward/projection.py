"""Carry a graph over from an English sentence to its translation, through their word alignment."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ...align.sentence import Span
from ...amr.labels import lemma_of
from ...engines.hints import SOURCE
from ...engines.rules.concepts import is_notation
from ...english.pronouns import PRONOUNS
from ...parse.fragments import CONSTANT, Cell, Piece, Port, Relation, is_constant, name_of, named
from ...parse.gold import GoldParse, cut
from ...parse.source import Source
from ..parallel.bitext import Bitext, Translation
from ..parallel.language import Foreign
from ..parallel.word_links import best_links
from .words import foreign_source

COMMAND = "mode"
_ANCHORED, _SHARED, _EXTENDED = 0.15, 0.3, 0.45
_MOODS = (f"{CONSTANT}interrogative", f"{CONSTANT}imperative", f"{CONSTANT}expressive")
_CONTENT_TAGS = ("NN", "VB", "JJ")
_MOST_MERGED = 3


@dataclass
class ProjectedParse(GoldParse):
    # The English parser's hints, and under COMMAND whether the node is one.
    hints: dict[Port, dict[str, str]] = field(default_factory=dict)


def projections(bitext: Bitext, language: Foreign) -> Iterator[ProjectedParse]:
    """Yield a graph for each translation that is close enough to have a word for every content node."""
    pair = bitext.english
    english = Source(**{name: getattr(pair.sentence, name) for name in pair.sentence.__dataclass_fields__})
    gold = _without_moods(cut(pair.penman, english, pair.alignments, False), bitext)
    for translation in bitext.translations if gold.pieces else ():
        source = foreign_source(translation.words, language)
        if groups := _Placing(gold, source, translation, language).groups():
            yield _merged(_renamed(gold, source, groups, language), source, groups)


def _moods(gold: GoldParse) -> tuple[set[Port], set[Port]]:
    """The commands, and the nodes that only show a mood."""
    labels = {
        (p, i): cell.label for p, piece in enumerate(gold.pieces) for i, cell in enumerate(piece.fragment)
    }
    inner = [
        ((p, c.parent), c.role, (p, i))
        for p, one in enumerate(gold.pieces)
        for i, c in enumerate(one.fragment)
    ]
    edges = [*inner, *gold.relations]
    commands = {head for head, _, tail in edges if labels[tail] == _MOODS[1]}
    dropped = {
        tail
        for head, role, tail in edges
        if labels[tail] in _MOODS
        or (role, labels[tail]) == ("polarity", "amr-unknown")
        or (labels[tail] == "you" and head in commands and head[0] == tail[0])
    }
    return commands, dropped


def _without_moods(gold: GoldParse, bitext: Bitext) -> ProjectedParse:
    """A question is known by its mark, and a command by a hint, which any verb can take."""
    commands, dropped = _moods(gold)
    ports: dict[Port, Port] = {}
    pieces: list[Piece] = []
    for number, (span, fragment) in enumerate(gold.pieces):
        kept = [index for index in range(len(fragment)) if (number, index) not in dropped]
        ports |= {(number, old): (len(pieces), new) for new, old in enumerate(kept)}
        cells = [fragment[old] for old in kept]
        cells = [
            c._replace(parent=kept.index(c.parent)) if c.parent in kept else Cell(c.label) for c in cells
        ]
        pieces += [Piece(span, tuple(cells))] * bool(cells)
    hints = {
        ports[port]: {key: value for key, value in bitext.hints.get(variable, {}).items() if key != SOURCE}
        | ({COMMAND: "imperative"} if port in commands else {})
        for port, variable in gold.variables.items()
        if port in ports
    }
    for (number, _), hint in hints.items():
        # "No one" has its determiner inside it.
        if "number" in hint and gold.source.tags[pieces[number].span[0]] == "DT":
            hint.setdefault("article", "none")
    relations = [(ports[h], role, ports[t]) for h, role, t in gold.relations if h in ports and t in ports]
    return ProjectedParse(
        gold.source, pieces, relations, ports.get(gold.focus or (-1, -1)), False, hints=hints
    )


class _Placing:
    """Finds each English piece its foreign words."""

    def __init__(self, gold: GoldParse, source: Source, translation: Translation, language: Foreign) -> None:
        self.gold, self.source, self.language = gold, source, language
        self.piece_at = {token: n for n, piece in enumerate(gold.pieces) for token in range(*piece.span)}
        self.links = sorted(translation.links, key=lambda link: -link.strength)
        self.anchors: dict[int, int] = {}

    def groups(self) -> dict[Span, list[int]] | None:
        self._anchor()
        taken = set(self.anchors.values())
        spans = {at: (at, at + 1) for at in taken}
        linked = best_links(self.links, _EXTENDED)
        for at, link in sorted(linked.items(), key=lambda pair: -pair[1].strength):
            anchor = self.anchors.get(self.piece_at.get(link.english, -1))
            if anchor is not None and at not in taken and self._extend(spans, anchor, at, taken):
                taken.update(range(*spans[anchor]))
        loose = [
            at
            for at in range(len(self.source))
            if at not in taken and at not in linked and self._is_content(at)
        ]
        lost = [n for n in range(len(self.gold.pieces)) if n not in self.anchors and not self._is_light(n)]
        if len(lost) == len(loose) == 1:
            self.anchors[lost[0]], spans[loose[0]] = loose[0], (loose[0], loose[0] + 1)
        elif lost or loose:
            return None
        groups = defaultdict(list)
        for number in range(len(self.gold.pieces)):
            anchor = self.anchors.get(number, self._neighbour(number))
            if anchor is None:
                return None
            groups[spans[anchor]].append(number)
        return dict(sorted(groups.items())) if max(map(len, groups.values())) <= _MOST_MERGED else None

    def _anchor(self) -> None:
        negations = [n for n, piece in enumerate(self.gold.pieces) if _is_negation(piece)]
        negative = [at for at, word in enumerate(self.source.lower) if word in self.language.negative_words]
        if len(negations) == 1 and negative:
            # Of "ne ... pas", always the same word, however the aligner chose.
            self.anchors[negations[0]] = negative[-1]
        for shares in (False, True):
            for link in self.links:
                number = self.piece_at.get(link.english)
                is_free = link.strength >= _ANCHORED and link.foreign not in self.anchors.values()
                if (
                    number is not None
                    and number not in self.anchors
                    and (link.backward >= _SHARED if shares else is_free)
                ):
                    self.anchors[number] = link.foreign

    def _extend(self, spans: dict[int, Span], anchor: int, at: int, taken: set[int]) -> bool:
        """An article or an auxiliary is no part of a concept's words."""
        start, end = spans[anchor]
        gap = range(end, at) if at >= end else range(at + 1, start)
        is_small = (
            self.source.tags[at] in ("DT", "IN", "TO", "-", "PRP")
            or self.source.lower[at] in self.language.negative_words
        )
        if is_small or len(gap) > 1 or not taken.isdisjoint(gap):
            return False
        spans[anchor] = min(start, at), max(end, at + 1)
        return True

    def _is_content(self, at: int) -> bool:
        is_rare = self.language.counts.get(self.source.lower[at], 0) * 200 < len(self.language.counts)
        return is_rare and self.source.tags[at].startswith((*_CONTENT_TAGS, "-"))

    def _is_light(self, number: int) -> bool:
        labels = [cell.label for cell in self.gold.pieces[number].fragment]
        return all(
            label in PRONOUNS
            or is_notation(label)
            or lemma_of(label) in ("have", "get", "do", "this", "that")
            for label in labels
        )

    def _neighbour(self, number: int) -> int | None:
        """A piece with no word joins one that it has an edge to: its last child, else its parent."""
        below = [tail[0] for head, _, tail in reversed(self.gold.relations) if head[0] == number]
        above = [head[0] for head, _, tail in self.gold.relations if tail[0] == number]
        return next((self.anchors[other] for other in (*below, *above) if other in self.anchors), None)


def _is_negation(piece: Piece) -> bool:
    return Cell(f"{CONSTANT}-") in piece.fragment


def _renamed(
    gold: ProjectedParse, source: Source, groups: dict[Span, list[int]], language: Foreign
) -> ProjectedParse:
    """A corpus may turn Maria into Mary, but a person's name is not the translator's to change."""
    pieces = list(gold.pieces)
    for (start, end), numbers in groups.items() if language.keeps_names else ():
        span, fragment = pieces[numbers[0]]
        name, word = name_of(fragment), source.words[start]
        if fragment == named("person", name) and len(fragment) == 3 and end - start == 1 and word.istitle():
            pieces[numbers[0]] = Piece(span, named("person", language.split_name(word, name)[0]))
    return replace(gold, pieces=pieces)


def _merged(gold: ProjectedParse, source: Source, groups: dict[Span, list[int]]) -> ProjectedParse:
    """Pieces with the same words become one, and the edges between them go inside it."""
    ports: dict[Port, Port] = {}
    fragments: list[list[Cell]] = []
    for numbers in groups.values():
        cells: list[Cell] = []
        for number in sorted(
            numbers, key=lambda n: (is_constant(gold.pieces[n].fragment[0].label), gold.pieces[n].fragment)
        ):
            offset, fragment = len(cells), gold.pieces[number].fragment
            ports |= {(number, index): (len(fragments), offset + index) for index in range(len(fragment))}
            cells += [
                cell._replace(parent=cell.parent + offset) if cell.parent >= 0 else cell for cell in fragment
            ]
        fragments.append(cells)
    relations: list[Relation] = []
    for head, role, tail in ((ports[h], role, ports[t]) for h, role, t in gold.relations):
        cells = fragments[head[0]]
        if (
            head[0] == tail[0]
            and cells[tail[1]].parent < 0
            and _top(cells, head[1]) != tail[1]
            and role not in ("op", "snt")
        ):
            cells[tail[1]] = Cell(cells[tail[1]].label, head[1], role)
        else:
            relations.append((head, role, tail))
    pieces = [Piece(span, tuple(cells)) for span, cells in zip(groups, fragments, strict=True)]
    hints = {ports[port]: hint for port, hint in gold.hints.items()}
    return ProjectedParse(source, pieces, relations, ports.get(gold.focus or (-1, -1)), False, hints=hints)


def _top(cells: list[Cell], index: int) -> int:
    while cells[index].parent >= 0:
        index = cells[index].parent
    return index
