"""What an engine must say of its own kind of graph, for the shared decoder and training."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple, Protocol, TypeAlias

from ...amr.graph import Graph
from .source import Fragment, Source
from .table import Table

Features: TypeAlias = tuple[tuple[str, float], ...]


class Rule(NamedTuple):
    # The feature that marks its kind, and its name in `explain`.
    kind: str
    fragment: Fragment
    # As `Extractor.rule` writes it. A slot whose state is "?" takes any.
    target: str
    features: Features = ()


class Grammar(Protocol):
    name: str
    notation: str
    # Every feature, with the weight that tuning starts from.
    weights: Mapping[str, float]

    def tree(self, graph: Graph) -> Source: ...

    def fragments(self, node: Source, tables: Mapping[str, Table]) -> Iterable[Fragment]:
        """Those that synthetic and abstract rules are made for."""

    def rules(self, node: Source, tables: Mapping[str, Table]) -> Iterable[Rule]:
        """The learned and handwritten rules that match here."""
