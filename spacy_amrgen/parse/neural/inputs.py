"""Describe a sentence's words, candidates and pairs as arrays, for the heads. Features are hashed."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...amr.labels import is_frame, lemma_of
from ..fragments import Fragment, Piece, is_constant, kind_of, name_of
from ..lexicon import ConceptLexicon
from ..relations import NODE_FACTS, Edges, code
from ..source import Source

TABLE_SIZE = 40_000
_CANDIDATE_FEATURES = 16
_NODE_COLUMNS = [
    NODE_FACTS.index(fact)
    for fact in "concept kind marker place voice arguments functions label below".split()
]


class Words(NamedTuple):
    # The word of each of the encoder's pieces, and for each word one over its number of pieces.
    owners: np.ndarray
    shares: np.ndarray
    features: np.ndarray


class Candidates(NamedTuple):
    # The first, the last and the head token of each.
    tokens: np.ndarray
    features: np.ndarray


class Nodes(NamedTuple):
    tokens: np.ndarray
    features: np.ndarray
    pairs: np.ndarray
    pair_features: np.ndarray


def _ids(features: Iterable[str]) -> list[int]:
    return [code(feature) % TABLE_SIZE for feature in features]


def _salted(codes: np.ndarray, salt: int) -> np.ndarray:
    """Make the same code in two columns two features."""
    salts = np.arange(salt, salt + codes.shape[1], dtype=np.int64) * 7919
    return ((codes + salts) % TABLE_SIZE).astype(np.uint16)


def describe_words(source: Source, owners: np.ndarray) -> Words:
    columns = zip(source.tags, source.labels, source.entities, source.shapes, strict=True)
    features = [_ids(f"word{column} {value}" for column, value in enumerate(row)) for row in columns]
    return Words(owners, (1 / np.bincount(owners)).astype(np.float32)[:, None], np.array(features, np.uint16))


@lru_cache(maxsize=50_000)
def _fragment_ids(fragment: Fragment, functions: str) -> list[int]:
    if name_of(fragment):
        fragment = tuple(cell for cell in fragment if not is_constant(cell.label))
    kinds = [kind_of(fragment, index) for index in range(len(fragment))]
    outline = " ".join(f"{cell.role} {kind}" for cell, kind in zip(fragment, kinds, strict=True))
    labels = [cell.label for cell in fragment if not is_constant(cell.label)][:3]
    senses = [f"sense {label[len(lemma_of(label)) :]}" for label in labels if is_frame(label)][:1]
    return _ids([f"outline {outline}", f"functions {functions}", *senses, *(f"cell {one}" for one in labels)])


def describe_candidates(
    source: Source, pieces: Sequence[Piece], support: dict[Piece, list[str]], lexicon: ConceptLexicon
) -> Candidates:
    spans = {}
    for start, end in {piece.span for piece in pieces}:
        length = _ids([f"length {end - start} {(start, end) in source.entity_spans}"])
        spans[start, end] = (start, end - 1, source.head_of((start, end))), length
    rows = []
    for piece in pieces:
        own = _fragment_ids(piece.fragment, lexicon.functions.get(piece.fragment[0].label, ""))
        rows.append(
            [*spans[piece.span][1], *own, *_ids(support[piece]), *[0] * _CANDIDATE_FEATURES][
                :_CANDIDATE_FEATURES
            ]
        )
    tokens = np.array([spans[piece.span][0] for piece in pieces], np.int16).reshape(-1, 3)
    return Candidates(tokens, np.array(rows, np.uint16).reshape(-1, _CANDIDATE_FEATURES))


def describe_nodes(edges: Edges) -> Nodes:
    features = _salted(edges.codes[:, _NODE_COLUMNS], 1)
    return Nodes(np.array(edges.tokens, np.int16), features, edges.pairs, _salted(edges.pair_codes, 100))
