"""Hold a parsed graph that rules may still edit."""

from dataclasses import dataclass, field

from ..amr.labels import is_core
from .fragments import Cell, Piece, Port, Relation, inner_relations, is_constant
from .source import Source


@dataclass
class DraftGraph:
    """Holds a graph that is being corrected. Cells are only ever added, so ports stay valid."""

    source: Source
    pieces: list[Piece]
    relations: list[Relation]
    focus: Port
    removed: list[Relation] = field(default_factory=list)

    def label(self, port: Port) -> str:
        return self.pieces[port[0]].fragment[port[1]].label

    def token(self, port: Port) -> int:
        return self.source.head_of(self.pieces[port[0]].span)

    def own(self, token: int) -> Port | None:
        for number, ((start, end), fragment) in enumerate(self.pieces):
            if start <= token < end and not is_constant(fragment[0].label):
                return number, 0
        return None

    def node(self, token: int) -> Port | None:
        """Find a token's node. A copula or a light verb has none, so what it says stands for it."""
        below = self.source.dependents(token, "acomp", "attr", "xcomp", "dobj")
        return next(filter(None, map(self.own, [token, *below])), None)

    def dependent(self, token: int, *labels: str) -> Port | None:
        return next(filter(None, map(self.own, self.source.dependents(token, *labels))), None)

    def cut(self, relations: list[Relation]) -> None:
        self.removed += relations
        self.relations = [relation for relation in self.relations if relation not in relations]

    def touching(self, port: Port) -> list[Relation]:
        return [r for r in self.relations if port[0] in (r[0][0], r[2][0])]

    def link(self, head: Port | None, role: str, tail: Port | None) -> None:
        """Add an edge, in place of any between the two, and of any other filler of an argument."""
        if head and tail and head != tail:
            rivals = [r for r in self.relations if is_core(role) and r[:2] == (head, role)]
            self.cut(rivals + [r for r in self.relations if {r[0], r[2]} == {head, tail}])
            self.relations.append((head, role, tail))

    def add(self, port: Port, label: str, role: str) -> Port:
        span, fragment = self.pieces[port[0]]
        self.pieces[port[0]] = Piece(span, (*fragment, Cell(label, port[1], role)))
        return port[0], len(fragment)

    def phrase(self, token: int) -> set[int]:
        """Give the numbers of the pieces at or below a token."""
        path = self.source.path_to_root
        return {number for number in range(len(self.pieces)) if token in path(self.token((number, 0)))}

    def has(self, port: Port, role: str) -> bool:
        return any(r[:2] == (port, role) for r in [*self.relations, *inner_relations(self.pieces)])

    def reconnect(self) -> None:
        """Put back the edges without which a part of the graph would be lost."""
        group: dict[Port, Port] = {}

        def find(port: Port) -> Port:
            while port in group:
                port = group[port]
            return port

        kept = [*inner_relations(self.pieces), *self.relations]
        for number, relation in enumerate([*kept, *self.removed]):
            head, tail = find(relation[0]), find(relation[2])
            if head != tail:
                group[head] = tail
                self.relations += [relation] * (number >= len(kept))
