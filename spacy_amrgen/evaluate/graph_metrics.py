"""Smatch, through the `smatch` package."""

from collections.abc import Iterable, Sequence
from typing import Any

import penman
import smatch

from ..amr.read import read_tree, strip_alignment
from ..parallel import ordered_map


def _comparable(node: Any, prefix: str = "", variables: frozenset[str] = frozenset()) -> Any:
    """Without :wiki and alignment marks, and with `prefix` before each of `variables`."""
    if not isinstance(node, tuple):
        value = strip_alignment(str(node))
        return prefix + value if value in variables else value
    variable, edges = node
    return prefix + variable, [
        (strip_alignment(role), _comparable(target, prefix, variables if role != "/" else frozenset()))
        for role, target in edges
        if strip_alignment(role) != ":wiki"
    ]


def as_one_graph(graphs: Sequence[str] | None) -> str:
    if not graphs or len(graphs) == 1:
        return graphs[0] if graphs else "(a / amr-empty)"
    edges = []
    for number, tree in enumerate(map(read_tree, graphs), 1):
        variables = frozenset(variable for variable, _ in tree.nodes())
        edges.append((f":snt{number}", _comparable(tree.node, f"s{number}", variables)))
    return penman.format(penman.Tree(("m", [("/", "multi-sentence"), *edges])))


def _counts(pair: tuple[str, str]) -> tuple[int, int, int]:
    lines = [penman.format(penman.Tree(_comparable(read_tree(graph).node)), indent=None) for graph in pair]
    # The package keeps its cache from one pair to the next.
    smatch.match_triple_dict.clear()
    return smatch.get_amr_match(*lines)  # type: ignore[no-any-return]


def smatch_scores(pairs: Iterable[tuple[str, str]], n_process: int = 1) -> dict[str, Any]:
    """Over (parsed, gold) graphs. Its search restarts at random, so the first decimal may vary."""
    totals = [
        sum(column) for column in zip(*ordered_map(_counts, pairs, n_process, 8), (0, 0, 0), strict=True)
    ]
    precision, recall, f_score = smatch.compute_f(*totals)
    settings = f"restarts:{smatch.iteration_num - 1}|wiki:no"
    return {
        "smatch": 100 * f_score,
        "precision": 100 * precision,
        "recall": 100 * recall,
        "smatch_settings": settings,
    }
