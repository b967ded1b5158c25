"""Turn aligned graphs into the arrays that the neural parser learns from."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..neural.encoder import PieceCutter
from ..parse.candidates import candidates
from ..parse.gold import GoldParse
from ..parse.learn import best_pieces, with_unseen_lexicons
from ..parse.lexicon import ConceptLexicon
from ..parse.neural.inputs import (
    Candidates,
    Nodes,
    Words,
    describe_candidates,
    describe_nodes,
    describe_words,
)
from ..parse.neural.widening import widened
from ..parse.parser import MAX_TOKENS
from ..parse.relations import Edges


class Lesson(NamedTuple):
    ids: np.ndarray
    words: Words
    candidates: Candidates
    nodes: Nodes
    # The numbers of the right candidates; each right edge's pair and label; and the top node, if it is known.
    concepts: np.ndarray
    edges: np.ndarray
    top: np.ndarray
    is_checked: bool


def lessons_of(
    golds: list[GoldParse], lexicon: ConceptLexicon, labels: list[str], cutter: PieceCutter
) -> Iterator[Lesson]:
    for gold, unseen in with_unseen_lexicons(golds, lexicon):
        source = gold.source
        if len(source) > MAX_TOKENS:
            continue
        support = widened(source, unseen, candidates(source, unseen))
        pieces, encoded = sorted(support, key=lambda piece: piece.span), cutter(source.words)
        edges = Edges(source, gold.pieces, lexicon)
        wanted = edges.numbered(gold.relations, labels)
        yield Lesson(
            encoded.ids, describe_words(source, encoded.owners),
            describe_candidates(source, pieces, support, lexicon), describe_nodes(edges),
            np.array(best_pieces(gold, pieces)[1], int), np.array(list(wanted.items()), int).reshape(-1, 2),
            np.array([n for n, port in enumerate(edges.ports) if port == gold.focus], int), gold.is_checked,
        )  # fmt: skip
