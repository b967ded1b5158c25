from itertools import permutations, product

import numpy as np
import pytest

from spacy_amrgen.parse.concepts import best_labelling
from spacy_amrgen.parse.fragments import Piece
from spacy_amrgen.parse.spanning import constrained_subgraph, spanning_subgraph


def is_allowed(size, edges, joined=()):
    """Connected, with at most one edge between two nodes."""
    reached = {0}
    for _ in range(size):
        reached |= {node for edge in [*edges, *joined] if reached & set(edge) for node in edge}
    return len(reached) == size and len(set(map(frozenset, edges))) == len(edges)


@pytest.mark.parametrize("seed", range(20))
def test_the_spanning_subgraph_is_the_best_of_all(seed):
    joined = [(0, 1)] * (seed % 2)
    pairs = [pair for pair in permutations(range(4), 2) if tuple(sorted(pair)) not in joined]
    scores = np.random.default_rng(seed).normal(-0.5, 1, len(pairs))
    subsets = ([n for n, kept in enumerate(mask) if kept] for mask in product((0, 1), repeat=len(pairs)))
    best = max(scores[s].sum() for s in subsets if is_allowed(4, [pairs[n] for n in s], joined))
    found = spanning_subgraph(4, pairs, scores, joined)
    assert is_allowed(4, [pairs[n] for n in found], joined) and scores[found].sum() == pytest.approx(best)


@pytest.mark.parametrize("seed", range(20))
def test_a_larger_graph_with_only_bad_edges_gets_a_spanning_tree(seed):
    pairs = list(permutations(range(12), 2))
    found = spanning_subgraph(12, pairs, -np.random.default_rng(seed).random(len(pairs)))
    assert len(found) == 11 and is_allowed(12, [pairs[n] for n in found])


def test_relaxation_never_repeats_a_core_argument_and_is_nearly_always_exact():
    pairs, exact = list(permutations(range(3), 2)), 0

    def is_valid(edges):
        arguments = [(pairs[n][0], label) for n, label in edges if label < 2]
        return is_allowed(3, [pairs[n] for n, _ in edges]) and len(set(arguments)) == len(arguments)

    graphs = (
        [(n, label) for n, label in enumerate(labels) if label >= 0]
        for labels in product(range(-1, 3), repeat=len(pairs))
    )
    valid = list(filter(is_valid, graphs))
    for seed in range(100):
        # Label 0 is favoured, so that most unconstrained answers use it twice.
        scores = np.random.default_rng(seed).normal([1, 0, -1], 1, (len(pairs), 3))
        found = constrained_subgraph(3, pairs, scores, [], [0, 1])
        assert is_valid(found)
        best = max(sum(scores[edge] for edge in graph) for graph in valid)
        exact += sum(scores[edge] for edge in found) == pytest.approx(best)
    assert exact >= 95


@pytest.mark.parametrize("seed", range(20))
def test_the_labelling_of_spans_is_the_best_of_all(seed):
    pieces = [Piece((start, end), ()) for start in range(5) for end in range(start + 1, min(start + 3, 6))]
    scores = np.random.default_rng(seed).normal(0, 1, len(pieces))

    def overlap(numbers):
        tokens = [index for number in numbers for index in range(*pieces[number].span)]
        return len(set(tokens)) < len(tokens)

    subsets = ([n for n, kept in enumerate(mask) if kept] for mask in product((0, 1), repeat=len(pieces)))
    found = best_labelling(pieces, scores.tolist())
    assert not overlap(found)
    assert scores[found].sum() == pytest.approx(max(scores[s].sum() for s in subsets if not overlap(s)))
