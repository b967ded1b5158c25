"""Find the rules that apply to a DMRS, with their features (Horvat 2017, 4.3.2 and 5.3)."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from math import log
from zlib import crc32

from ...amr.graph import Graph
from ..rules import contexts
from ..rules.features import SHARED_WEIGHTS
from ..rules.grammar import Features, Rule
from ..rules.nodes import Fragment, RuleNode
from ..rules.table import Table
from .labels import sources
from .patterns import patterns

_TYPES = {"n": "noun_rule", "v": "verb_rule", "a": "modifier_rule"}
_COUNTS = ("count_1", "count_2", "count_more")
_MOST_TARGETS = 3


def rule_key(fragment: Fragment) -> str:
    """Give a fragment's key as a checksum, since keys are long. The root's place tells "I" from "me"."""
    key = f"{fragment.root.keys[1]} {fragment.label}".encode(errors="replace")
    return f"{crc32(key):x} {crc32(key[::-1]):x}"


def target_key(target: str) -> str:
    return f"{crc32(target.encode(errors='replace')):x}"


class HsstGrammar:
    name, notation = "hsst", "dmrs"
    weights: Mapping[str, float] = (
        SHARED_WEIGHTS
        | {"string_given_graph": 1.0, "graph_given_string": 0.0, "terminal": 0.0, "other_rule": 0.0}
        | dict.fromkeys((*_COUNTS, *_TYPES.values()), 0.0)
    )

    def tree(self, graph: Graph) -> RuleNode:
        return next(iter(sources(graph).values()))

    def fragments(self, node: RuleNode, tables: Mapping[str, Table]) -> Iterable[Fragment]:
        return [Fragment.of(node)]

    def rules(self, node: RuleNode, tables: Mapping[str, Table]) -> Iterator[Rule]:
        return learned_rules(node, tables)


def learned_rules(node: RuleNode, tables: Mapping[str, Table]) -> Iterator[Rule]:
    table = tables[contexts.BASIC]
    for fragment in patterns(node) if node.children else ():
        key = rule_key(fragment)
        for target, count in islice(table.counts(key), _MOST_TARGETS):
            features: Features = (
                ("string_given_graph", log(count / table.total(key))),
                (
                    "graph_given_string",
                    log(count / max(tables[contexts.TOTALS].total(target_key(target)), count)),
                ),
                (_COUNTS[min(count, 3) - 1], 1.0),
                (_TYPES.get(node.kind, "other_rule"), 1.0),
                ("terminal", float(not fragment.slots)),
                ("merged", len(fragment.members) - 1.0),
            )
            yield Rule("basic", fragment, target, features)
