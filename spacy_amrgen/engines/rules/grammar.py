"""Define what an engine must say of its own kind of graph, for the shared decoder and training."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple, Protocol, TypeAlias

from ...amr.graph import Graph
from .nodes import Fragment, RuleNode
from .table import Table

Features: TypeAlias = tuple[tuple[str, float], ...]


class Rule(NamedTuple):
    # The feature that marks its kind, and its name in `explain`.
    kind: str
    fragment: Fragment
    # As `Extractor.rule` writes it. A slot whose state is "?" takes any.
    target: str
    features: Features = ()


class RuleGrammar(Protocol):
    name: str
    notation: str
    # Every feature, with the weight that tuning starts from.
    weights: Mapping[str, float]

    def tree(self, graph: Graph) -> RuleNode: ...

    def fragments(self, node: RuleNode, tables: Mapping[str, Table]) -> Iterable[Fragment]:
        """List the fragments that synthetic and abstract rules are made for."""

    def rules(self, node: RuleNode, tables: Mapping[str, Table]) -> Iterable[Rule]:
        """List the learned and handwritten rules that match here."""
