"""Parse a sentence with a trained linear model."""

from __future__ import annotations

from collections.abc import Sequence, Sized
from dataclasses import dataclass, field, fields
from typing import Any

import numpy as np

from ..errors import AmrGenError
from ..registry import part
from . import concepts, focus, relations
from .corrections import correct, with_function_words
from .draft import DraftGraph
from .fragments import Cell, Piece, is_constant, quoted
from .lexicon import ConceptLexicon
from .names import is_plausible
from .propositions import Proposition
from .protocol import Parse, ParserSettings
from .repairs import repaired
from .retagging import with_question_mark
from .sharing import share_subjects
from .source import Source
from .writing import Written, write

MAX_TOKENS = 200
# Added to the score of an edge that is given.
_CERTAIN = 20.0
_NEVER = -1e6
TABLE_SIZES = {"concepts": concepts.TABLE_SIZE, "relations": relations.TABLE_SIZE, "focus": focus.TABLE_SIZE}


def check_length(tokens: Sized) -> None:
    if len(tokens) > MAX_TOKENS:
        raise AmrGenError(f"the sentence has {len(tokens):,} tokens, and the limit is {MAX_TOKENS}; split it")


def _doubt(scored: tuple[Piece, float]) -> float:
    return -scored[1]


def with_a_node(
    source: Source, pieces: list[Piece], offered: Sequence[Piece], scores: list[float]
) -> list[Piece]:
    if not pieces and scores:
        pieces = [offered[int(np.argmax(scores))]]
    if any(not is_constant(cell.label) for piece in pieces for cell in piece.fragment):
        return pieces
    # Constants can't make a graph, so the words are quoted as they are.
    span = (0, len(source))
    return [Piece(span, (Cell("string-entity"), Cell(quoted(source.phrase(span)), 0, "value")))]


def analysis(written: Written, source: Source, settings: ParserSettings) -> Parse:
    """Add the hints that the settings ask for to an English sentence's graph."""
    hints = part("HintReader")(written.graph, source, written.genders) if settings.hints else {}
    parse = Parse(written.graph, written.alignments, hints, written.score)
    return part("ParseToTranslate")(parse, written, source) if settings.source_words else parse  # type: ignore[no-any-return]


@dataclass
class LinearParser:
    lexicon: ConceptLexicon
    labels: list[str]
    weights: dict[str, np.ndarray]
    # Added to every candidate, since a missing concept also costs its edges.
    concept_bonus: float = 0.0
    # Whether it was trained on tagged and parsed sentences, and so needs them.
    needs_syntax: bool = True
    info: dict[str, Any] = field(default_factory=dict)

    def prepare(self) -> None:
        """Load whatever else the model needs. A parser of English needs nothing."""

    def analysis(self, source: Source, settings: ParserSettings) -> Parse:
        written = self.written(source)
        if not self.needs_syntax:
            return Parse(written.graph, written.alignments, {}, written.score)
        return analysis(written, source, settings)

    def edge_scores(self, edges: relations.Edges, labels: Sequence[str]) -> np.ndarray:
        """Score each pair for each of `labels`. One that the model lacks gets the pair's mean."""
        own = relations.edge_scores(self.weights["relations"], edges.feature_ids(), len(self.labels))
        if labels is self.labels:
            return own
        columns = [self.labels.index(label) if label in self.labels else -1 for label in labels]
        return np.column_stack([own, own.mean(axis=1)])[:, columns]

    def top_scores(
        self, edges: relations.Edges, chosen: list[tuple[int, int]], labels: Sequence[str]
    ) -> np.ndarray:
        return self.weights["focus"][focus.focus_features(edges, chosen, labels)].sum(axis=1)  # type: ignore[no-any-return]

    def written(self, source: Source, known: Proposition | None = None) -> Written:
        """Parse a sentence, of which one frame and its arguments may be `known`."""
        check_length(source)
        source = source if known else with_question_mark(source)
        pieces = self.concepts(source)
        pieces = known.among(pieces) if known else pieces
        edges = relations.Edges(source, pieces, self.lexicon)
        scores = self.edge_scores(edges, self.labels)
        for pair, role in known.edges(pieces, edges).items() if known else ():
            if role in self.labels:
                scores[pair, self.labels.index(role)] += _CERTAIN
        chosen = edges.best(scores, self.labels)
        top = focus.best_focus(edges, self.top_scores(edges, chosen, self.labels))
        found = edges.relations(chosen, self.labels)
        score = float(np.mean([scores[edge] for edge in chosen] or [0.0]))
        if not self.needs_syntax:
            return write(source, pieces, found, edges.ports[top])._replace(score=score)
        draft = DraftGraph(source, pieces, found, edges.ports[top])
        share_subjects(draft, self.lexicon)
        correct(draft)
        draft.reconnect()
        return write(source, draft.pieces, draft.relations, draft.focus)._replace(score=score)

    def concepts(self, source: Source) -> list[Piece]:
        lattice = concepts.lattice(source, self.lexicon)
        scores = (lattice.scores(self.weights["concepts"]) + self.concept_bonus).tolist()
        if self.needs_syntax:
            scores = [
                s if is_plausible(source, p) else _NEVER for p, s in zip(lattice.pieces, scores, strict=True)
            ]
        pieces = [lattice.pieces[number] for number in concepts.best_labelling(lattice.pieces, scores)]
        if self.needs_syntax:
            pieces = repaired(source, pieces, sorted(zip(lattice.pieces, scores, strict=True), key=_doubt))
            pieces = with_function_words(source, pieces)
        return with_a_node(source, pieces, lattice.pieces, scores)

    def to_dict(self) -> dict[str, Any]:
        """Give the parser as plain data. Weights are kept as one byte each, which costs no Smatch."""
        scales = {name: float(np.abs(table).max()) / 127 or 1.0 for name, table in self.weights.items()}
        lexicon = {item.name: getattr(self.lexicon, item.name) for item in fields(self.lexicon)}
        if not self.lexicon.functions:
            del lexicon["functions"], lexicon["expected"]
        return {
            "lexicon": lexicon,
            "labels": self.labels,
            "weights": {
                name: (scales[name], np.round(table / scales[name]).astype(np.int8).tobytes())
                for name, table in self.weights.items()
            },
            "concept_bonus": self.concept_bonus,
            "needs_syntax": self.needs_syntax,
            "info": self.info,
        }

    @classmethod
    def from_dict(cls, data: dict[str, Any]) -> LinearParser:
        weights = {
            name: np.frombuffer(table, np.int8) * np.float32(scale)
            for name, (scale, table) in data["weights"].items()
        }
        if {name: len(table) for name, table in weights.items()} != TABLE_SIZES:
            raise ValueError("its tables are of the wrong size")
        built: dict[str, Any] = {"lexicon": ConceptLexicon(**data["lexicon"]), "weights": weights}
        return cls(**data | built)
