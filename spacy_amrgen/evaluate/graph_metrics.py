"""Compare graphs by Smatch, through the `smatch` package."""

import random
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from importlib.util import module_from_spec
from types import SimpleNamespace
from typing import Any

import smatch

from ..amr.notation import nodes_of
from ..amr.read import read_tree, strip_alignment
from ..errors import GraphError
from ..parallel import ordered_map

MOST_NODES = 300
_EMPTY = "(a / amr-empty)"
# smatch's own reader takes an escaped quote for the end of the string.
_ESCAPE = re.compile(r"\\.")


def _symbol(value: Any) -> str:
    return _ESCAPE.sub(lambda match: f"%{ord(match[0][1]):x}", strip_alignment(str(value)))


def _comparable(graph: str, prefix: str = "") -> str:
    """One line, without :wiki and alignment marks, and with a name of its own for each declaration."""
    parts: list[str] = []
    # As when generating, a mention is of the latest declaration before it, or else of the first.
    declarations: Counter[str] = Counter()
    mentions: list[tuple[int, str, int]] = []
    stack: list[tuple[str, Any]] = [("", read_tree(graph).node)]
    while stack:
        role, target = stack.pop()
        if role == ")":
            parts.append(role)
        elif isinstance(target, tuple) and (concept := dict(reversed(target[1])).get("/")) is not None:
            variable, edges = target
            declarations[variable] += 1
            parts.append(f"{role} ({prefix}{variable}@{declarations[variable]} / {_symbol(concept)}")
            stack.append((")", None))
            labelled = [(strip_alignment(label), value) for label, value in reversed(edges)]
            stack += [edge for edge in labelled if edge[0] not in ("/", ":wiki")]
        elif role and (value := target[0] if isinstance(target, tuple) else target) is not None:
            parts += [role, _symbol(value)]
            mentions.append((len(parts) - 1, parts[-1], declarations[parts[-1]]))
    for index, symbol, earlier in mentions:
        if declarations[symbol]:
            parts[index] = f"{prefix}{symbol}@{earlier or 1}"
    return " ".join(parts).strip() or _EMPTY


def as_one_graph(graphs: Sequence[str] | None) -> str:
    if not graphs or len(graphs) == 1:
        return graphs[0] if graphs else _EMPTY
    edges = (f":snt{number} {_comparable(graph, f's{number}.')}" for number, graph in enumerate(graphs, 1))
    return f"(m / multi-sentence {' '.join(edges)})"


def check_size(graph: str) -> None:
    """Refuse a graph whose search would take minutes. The time grows with the cube of the nodes."""
    if (nodes := sum(1 for _ in nodes_of(read_tree(graph).node))) > MOST_NODES:
        raise GraphError(
            f"the graph has {nodes:,} nodes, and Smatch takes {MOST_NODES}; split it into sentences"
        )


class _Forgetful(dict[Any, int]):
    """Stands in for smatch's cache of every mapping that it has tried, which grows to gigabytes."""

    def __setitem__(self, mapping: Any, matches: int) -> None:
        pass


def _own_smatch() -> Any:
    """A copy of the module, which keeps a cache in a global and reseeds `random` from the clock."""
    spec: Any = smatch.__spec__
    module: Any = module_from_spec(spec)
    spec.loader.exec_module(module)
    module.random = SimpleNamespace(seed=lambda: None, randint=random.Random(0).randint)
    module.match_triple_dict = _Forgetful()
    return module


def _counts(pair: tuple[str, str]) -> tuple[int, int, int]:
    return _own_smatch().get_amr_match(*map(_comparable, pair))  # type: ignore[no-any-return]


def smatch_scores(pairs: Iterable[tuple[str, str]], n_process: int = 1) -> dict[str, Any]:
    """Score (parsed, gold) pairs. Each pair's random restarts have the same seed, so the scores repeat."""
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
