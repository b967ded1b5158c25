"""Hold a PropBank example: one frame of a sentence, and the words that fill its roles."""

from typing import NamedTuple

from spacy.tokens import Doc

from .fragments import Cell, Piece, is_constant
from .relations import Edges

KEY = "amr_proposition"


class Proposition(NamedTuple):
    frame: str
    # The frame's word first, then any particle.
    tokens: list[int]
    # (role, first token, end token)
    arguments: list[tuple[str, int, int]]

    def among(self, pieces: list[Piece]) -> list[Piece]:
        """Give the pieces, with this frame in place of whatever its words evoked."""
        others = [
            piece for piece in pieces if not any(piece.span[0] <= at < piece.span[1] for at in self.tokens)
        ]
        return sorted([*others, Piece((self.tokens[0], self.tokens[0] + 1), (Cell(self.frame),))])

    def edges(self, pieces: list[Piece], edges: Edges) -> dict[int, str]:
        """Give the role from the frame to each argument's top node, by the number of their pair."""
        head = edges.tokens.index(self.tokens[0])
        pairs = {tail: number for number, (start, tail) in enumerate(edges.pairs.tolist()) if start == head}
        found = {}
        for role, start, end in self.arguments:
            tops = [
                node
                for node, (token, (piece, cell)) in enumerate(zip(edges.tokens, edges.ports, strict=True))
                if start <= token < end
                and not cell
                and not is_constant(pieces[piece].fragment[0].label)
                and not _is_governed(token, start, end, edges)
            ]
            if len(tops) == 1 and tops[0] in pairs:
                found[pairs[tops[0]]] = role
        return found


def _is_governed(token: int, start: int, end: int, edges: Edges) -> bool:
    """Whether another node of the same argument stands above it."""
    while edges.heads[token] != token and start <= (token := edges.heads[token]) < end:
        if token in edges.tokens:
            return True
    return False


def proposition_of(doc: Doc) -> Proposition | None:
    return Proposition(*doc.user_data[KEY]) if KEY in doc.user_data else None
