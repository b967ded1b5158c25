"""Parse a sentence by the encoder's scores and the linear model's together."""

from functools import cached_property
from pathlib import Path

import numpy as np

from ...neural.adapter import Adapter
from ...neural.encoder import PieceCutter, piece_vectors
from .. import concepts, focus
from ..candidates import candidates
from ..fragments import Piece
from ..names import is_plausible
from ..parser import LinearParser, check_length, with_a_node
from ..relations import Edges
from ..source import Source
from ..writing import Written, write
from .heads import Arrays, Heads
from .inputs import describe_candidates, describe_nodes, describe_words
from .widening import widened, with_initials

# What the linear model is taken to say of a candidate that it was not offered.
_UNOFFERED = -1.0


class NeuralModel:
    """Holds a linear parser, the heads, and the folder of the converted encoder."""

    def __init__(self, linear: LinearParser, adapter: Adapter, folder: Path) -> None:
        self.linear, self.folder, self.facts = linear, folder, adapter.facts
        self.heads = Heads({name: one.astype(np.float32) for name, one in adapter.heads.items()}, Arrays())

    @cached_property
    def _cutter(self) -> PieceCutter:
        return PieceCutter(self.folder)

    def word_vectors(self, source: Source) -> np.ndarray:
        encoded = self._cutter(source.words)
        return self.heads.words(
            piece_vectors(self.folder, encoded.ids), describe_words(source, encoded.owners)
        )  # type: ignore[no-any-return]

    def written(self, source: Source) -> Written:
        check_length(source)
        words = self.word_vectors(source)
        pieces, sureness = self._concepts(source, words)
        edges, labels, mix = (
            Edges(source, pieces, self.linear.lexicon),
            self.facts["labels"],
            self.facts["mix"],
        )
        own = self.heads.edges(words, describe_nodes(edges))
        scores = own.final + mix["edge_bonus"] + mix["edges"] * self.linear.edge_scores(edges, labels)
        chosen = edges.best(scores, labels)
        top = focus.best_focus(edges, own.tops + mix["top"] * self.linear.top_scores(edges, chosen, labels))
        likely = self.heads.probabilities(own.final)
        sureness += [likely[edge] for edge in chosen]
        written = write(source, pieces, edges.relations(chosen, labels), edges.ports[top])
        return written._replace(score=float(np.mean(sureness or [0.0])))

    def _concepts(self, source: Source, words: np.ndarray) -> tuple[list[Piece], list[float]]:
        """Choose the pieces, and give the encoder's probability of each."""
        lexicon, mix = self.linear.lexicon, self.facts["mix"]
        found = candidates(source, lexicon)
        lattice = concepts.lattice_of(source, found)
        linear = dict(
            zip(lattice.pieces, lattice.scores(self.linear.weights["concepts"]).tolist(), strict=True)
        )
        support = widened(source, lexicon, found)
        pieces = sorted(
            (one for one in support if one not in linear or is_plausible(source, one)),
            key=lambda one: one.span,
        )
        described = describe_candidates(source, pieces, support, lexicon)
        own = self.heads.concepts(words, described)
        # The odds hold for each token of a span.
        start, last, _ = described.tokens.T
        scores = (own + mix["concept_bonus"]) * (last - start + 1)
        scores += mix["concepts"] * np.array([linear.get(piece, _UNOFFERED) for piece in pieces])
        chosen = concepts.best_labelling(pieces, scores.tolist())
        odds = np.exp(own.clip(-30, 30))
        sureness = [odds[n] / (1 + odds[(start <= last[n]) & (last >= last[n])].sum()) for n in chosen]
        return with_a_node(
            source, with_initials(source, [pieces[n] for n in chosen], lexicon), pieces, scores.tolist()
        ), sureness
