"""Choose a side for each child, and an order on each side, without enumerating them (thesis, 4.2.1).

Each child has a utility, and one precedes another with probability sigmoid(difference). The best order
is then a sort, and its rivals differ from it by one swap, or by one child on another side.
"""

from __future__ import annotations

from math import exp, log1p
from typing import NamedTuple

from ..english import closed, valency
from ..graph.node import Node, is_core, is_operand
from ..transitions import marking
from ..transitions.forms import NOMINAL, is_pronoun, split
from .edges import DETERMINER, GENITIVE, OBJECT, Edge, Edges

# Where a child must stand on its side, whatever the model prefers. An article comes at ARTICLE_RANK.
ARTICLE_RANK = 2
_MODIFIER_RANK = 5


class Placed(NamedTuple):
    rank: int
    utility: float
    node: Node
    # Alternatives that would stand in the same place.
    edges: list[Edge]


class Arrangement(NamedTuple):
    score: float
    sides: dict[str, list[Placed]]


def arrangements(
    edges: Edges, node: Node, children: list[Node], form: str, voice: str, premodifier: bool
) -> list[Arrangement]:
    if not children:
        return [Arrangement(0.0, {})]
    search = edges.search
    groups = [_by_place(edges.free(child, form, voice, premodifier)) for child in children]
    objects = (2 if node.concept.partition("-")[0] in valency.TAKES_TWO_OBJECTS else 1) - voice.startswith(
        "passive"
    )
    room = {DETERMINER: 1, GENITIVE: 1, OBJECT: objects if split(form)[0] == "verb" else len(children)}
    chosen = _best_that_fits(groups, room)
    alone = len(children) == 1

    def place(index: int, group: int) -> Placed:
        child, found = children[index], groups[index][group]
        best = found[0]
        if alone or best.side == "silent":
            return Placed(
                _rank(child, best, form) if edges.design.grammar else _MODIFIER_RANK, 0.0, child, found
            )
        context = edges.features.edge(child, best.form, best.side, best.marker, form)
        rank = _rank(child, best, form) if edges.design.grammar else _MODIFIER_RANK
        return Placed(rank, edges.scorers["order"].utility(*context), child, found)

    placed = [place(index, group) for index, group in enumerate(chosen)]
    base = _arrange(placed)
    spots = [one.edges[0].place for one in placed]
    taken = {spot: spots.count(spot) for spot in room}
    rivals: list[tuple[float, int, int, str]] = []
    for index, options in enumerate(groups):
        for group, found in enumerate(options):
            if group != chosen[index]:
                loss, spot = options[chosen[index]][0].score - found[0].score, found[0].place
                if loss < search.choice_margin and not (
                    spot and taken[spot] - (spots[index] == spot) >= room[spot]
                ):
                    rivals.append((loss, index, group, ""))
    for side, row in base.sides.items():
        for index in range(len(row) - 1 if side != "silent" else 0):
            loss = (row[index].utility - row[index + 1].utility) * search.order
            if (
                row[index].rank == row[index + 1].rank
                and loss < search.choice_margin
                and not is_operand(row[index].node.role)
            ):
                rivals.append((loss, index, 0, side))
    found_arrangements = [base]
    for loss, index, group, side in sorted(rivals)[: search.plans - 1]:
        if side:
            row = base.sides[side][:]
            row[index], row[index + 1] = row[index + 1], row[index]
            found_arrangements.append(Arrangement(base.score - loss / search.order, base.sides | {side: row}))
        else:
            found_arrangements.append(_arrange([*placed[:index], place(index, group), *placed[index + 1 :]]))
    return found_arrangements


def _by_place(edges: list[Edge]) -> list[list[Edge]]:
    """Best first, as the edges are. Words that stand before an article can't share a place with others."""
    if len(edges) == 1:
        return [edges]
    groups: dict[tuple[str, str, str], list[Edge]] = {}
    for edge in edges:
        kind = edge.form if edge.side == "left" and edge.form in ("adverb", "noun", "determiner") else ""
        groups.setdefault((edge.side, edge.place, kind), []).append(edge)
    return [group[:5] for group in groups.values()]


def _best_that_fits(groups: list[list[list[Edge]]], room: dict[str, int]) -> list[int]:
    """Each child's best group, except that those who lose least give way where a place is overfull."""
    chosen = [0] * len(groups)
    for spot, limit in room.items():
        holders = [index for index, options in enumerate(groups) if options[0][0].place == spot]
        if len(holders) > limit:
            moves = []
            for index in holders:
                options = groups[index]
                other = next((number for number, found in enumerate(options) if found[0].place != spot), None)
                if other is not None:
                    moves.append((options[0][0].score - options[other][0].score, index, other))
            for _, index, other in sorted(moves)[: len(holders) - limit]:
                chosen[index] = other
    return chosen


def _arrange(placed: list[Placed]) -> Arrangement:
    sides: dict[str, list[Placed]] = {}
    for one in placed:
        sides.setdefault(one.edges[0].side, []).append(one)
    score = 0.0
    for side, row in sides.items():
        if len(row) > 1 and side != "silent":
            row.sort(key=_position)
            for first, second in zip(row, row[1:], strict=False):
                if first.rank == second.rank:
                    score -= log1p(exp(min(second.utility - first.utility, 30)))
    return Arrangement(score, sides)


def _position(one: Placed) -> tuple[int, float]:
    return one.rank, 0.0 if is_operand(one.node.role) else -one.utility


def _rank(node: Node, edge: Edge, parent_form: str) -> int:
    parent = split(parent_form)[0]
    if edge.side == "front":
        return 0 if node.kind == "connective" else 9 if node.asks else _MODIFIER_RANK
    if edge.side == "right":
        if edge.place == OBJECT:
            # "Give me the book": the indirect object, or a pronoun, comes first.
            return (
                1
                if is_operand(node.role) or node.role > "ARG1" and parent == "verb" and not _is_title(node)
                else 2 + (node.role > "ARG1")
            )
        if node.role in ("aside", "tag") or edge.mark == '""':
            return 9
        if edge.form in ("number", "compound") and not edge.marker:
            return 0
        if edge.form.endswith(":finite") and (edge.mark or parent in NOMINAL or not is_core(node.role)):
            return 7
        return (
            6
            if is_core(node.role) and edge.form.endswith(":finite") and node.notes.size > 1
            else _MODIFIER_RANK
        )
    if parent not in NOMINAL:
        return 1 if node.kind == "negation" else _MODIFIER_RANK
    if edge.place == DETERMINER:
        return ARTICLE_RANK
    if edge.form in ("adverb", "preposition"):
        return 0
    if edge.marker == marking.PARTITIVE or node.concept in closed.PREDETERMINERS:
        return 1
    if node.role == "title":
        return 7
    if node.kind == "ordinal" or node.concept in ("next", "last", "past"):
        return 3
    return 4 if edge.form in ("number", "determiner") and node.concept != "more" else _MODIFIER_RANK


def _is_title(node: Node) -> bool:
    """In "call him Tom" and "make her queen", the second argument comes last."""
    return (
        node.parent is not None
        and node.parent.concept.partition("-")[0] in valency.NAMING
        and not is_pronoun(node)
    )
