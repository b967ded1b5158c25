"""Choose a side for each child, and an order on each side, without enumerating them (thesis, 4.2.1).

Each child has a utility, and one precedes another with probability sigmoid(difference). The best order
is then a sort, and its rivals differ from it by one swap, or by one child on another side.
"""

from math import exp, log1p
from typing import NamedTuple

from ....amr.labels import is_operand
from ....english import valency
from ....english.frames import usage_of
from ....settings import Search
from ..annotations import ADVERB, DETERMINER, NOUN, PASSIVE, Form, Part, Place, Side, Voice
from ..phrases import Edge
from ..syntax import SyntaxNode
from .edges import EdgeChoices


class Placed(NamedTuple):
    rank: int
    utility: float
    node: SyntaxNode
    # Alternatives that would stand in the same place.
    edges: list[Edge]


class Arrangement(NamedTuple):
    score: float
    sides: dict[Side, list[Placed]]


class RivalOrder(NamedTuple):
    """Is one change to the best arrangement: a child's other group, or with `side` a swap with the next."""

    loss: float
    at: int
    group: int
    side: str


def arrangements(
    edges: EdgeChoices,
    node: SyntaxNode,
    children: list[SyntaxNode],
    form: Form,
    voice: Voice,
    premodifier: bool,
) -> list[Arrangement]:
    if not children:
        return [Arrangement(0.0, {})]
    search, utility = edges.search, edges.model.scorers["order"].utility
    groups = [_by_place(edges.free(child, form, voice, premodifier)) for child in children]
    usage = usage_of(node.concept)
    takes_two = (
        usage.takes_two_objects if usage else node.concept.partition("-")[0] in valency.TAKES_TWO_OBJECTS
    )
    objects = 1 + takes_two - (voice.name == PASSIVE)
    room = {
        Place.DETERMINER: 1,
        Place.GENITIVE: 1,
        Place.OBJECT: objects if form.part is Part.VERB else len(children),
    }
    chosen = _best_that_fits(groups, room)

    def place(index: int, group: int) -> Placed:
        child, best = children[index], groups[index][group][0]
        competes = len(children) > 1 and best.side is not Side.SILENT
        liking = (
            utility(*edges.ask.order(child, best.form, best.side, best.marker, form)) if competes else 0.0
        )
        return Placed(edges.grammar.rank(child, best, form), liking, child, groups[index][group])

    placed = [place(index, group) for index, group in enumerate(chosen)]
    found = [base := _arrange(placed)]
    if len(groups) == len(groups[0]) == 1:
        return found
    rivals = _moves(groups, chosen, room, search) + _swaps(base, search)
    for loss, index, group, side in sorted(rivals)[: search.plans - 1]:
        if side:
            row = base.sides[Side(side)][:]
            row[index], row[index + 1] = row[index + 1], row[index]
            found.append(Arrangement(base.score - loss / search.order, base.sides | {Side(side): row}))
        else:
            found.append(_arrange([*placed[:index], place(index, group), *placed[index + 1 :]]))
    return found


def _moves(
    groups: list[list[list[Edge]]], chosen: list[int], room: dict[Place, int], search: Search
) -> list[RivalOrder]:
    rivals = []
    spots = [groups[index][group][0].place for index, group in enumerate(chosen)]
    taken = {spot: spots.count(spot) for spot in room}
    for index, options in enumerate(groups):
        for group, found in enumerate(options):
            loss, spot = options[chosen[index]][0].score - found[0].score, found[0].place
            is_close = group != chosen[index] and loss < search.choice_margin
            if is_close and not (spot and taken[spot] - (spots[index] is spot) >= room[spot]):
                rivals.append(RivalOrder(loss, index, group, ""))
    return rivals


def _swaps(best: Arrangement, search: Search) -> list[RivalOrder]:
    rivals = []
    for side, row in best.sides.items():
        for index in range(len(row) - 1 if side is not Side.SILENT else 0):
            first, second = row[index], row[index + 1]
            loss = (first.utility - second.utility) * search.order
            if first.rank == second.rank and loss < search.choice_margin and not is_operand(first.node.role):
                rivals.append(RivalOrder(loss, index, 0, side))
    return rivals


def _by_place(edges: list[Edge]) -> list[list[Edge]]:
    """Best first, as the edges are. Words that stand before an article can't share a place with others."""
    if len(edges) == 1:
        return [edges]
    groups: dict[tuple[Side, Place, str], list[Edge]] = {}
    for edge in edges:
        early = edge.form if edge.side is Side.LEFT and edge.form in (ADVERB, NOUN, DETERMINER) else ""
        groups.setdefault((edge.side, edge.place, early), []).append(edge)
    return [group[:5] for group in groups.values()]


def _best_that_fits(groups: list[list[list[Edge]]], room: dict[Place, int]) -> list[int]:
    """Each child's best group, except that those who lose least give way where a place is overfull."""
    chosen = [0] * len(groups)
    for spot, limit in room.items():
        if len(groups) <= limit:
            continue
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
    sides: dict[Side, list[Placed]] = {}
    for one in placed:
        sides.setdefault(one.edges[0].side, []).append(one)
    score = 0.0
    for side, row in sides.items():
        if len(row) > 1 and side is not Side.SILENT:
            row.sort(key=_position)
            for first, second in zip(row, row[1:], strict=False):
                if first.rank == second.rank:
                    score -= log1p(exp(min(second.utility - first.utility, 30)))
    return Arrangement(score, sides)


def _position(one: Placed) -> tuple[int, float]:
    return one.rank, 0.0 if is_operand(one.node.role) else -one.utility
