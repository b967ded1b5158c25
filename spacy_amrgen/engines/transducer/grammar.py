"""Find the rules that apply to an AMR, with the features of the paper's Table 1."""

from collections.abc import Iterator, Mapping
from itertools import islice
from math import log

from ...amr.graph import Graph
from ...amr.labels import lemma_of
from ..rules import contexts
from ..rules.chains import chains, merged
from ..rules.features import SHARED_WEIGHTS
from ..rules.grammar import Rule
from ..rules.nodes import Fragment, RuleNode
from ..rules.table import Table
from .handwritten import FEATURES, handwritten
from .tree import spanning_tree

_MOST_TARGETS = 3


def senseless(fragment: Fragment) -> str:
    return f"{lemma_of(fragment.label)}?"


class TransducerGrammar:
    name, notation = "transducer", "amr"
    weights: Mapping[str, float] = (
        SHARED_WEIGHTS
        | {"rule_given_concept": 0.8, "rule_given_lemma": 0.2, "handwritten": -2.0}
        | dict.fromkeys(FEATURES, 0.0)
        | {"mixed_conjunction": -2.0, "left_over": -3.0}
    )

    def tree(self, graph: Graph) -> RuleNode:
        return next(iter(spanning_tree(graph).values()))

    def fragments(self, node: RuleNode, tables: Mapping[str, Table]) -> list[Fragment]:
        larger = (merged(node, inner) for inner in chains(node))
        return [Fragment.of(node), *(one for one in larger if one.label in tables[contexts.FORMS])]

    def rules(self, node: RuleNode, tables: Mapping[str, Table]) -> Iterator[Rule]:
        yield from handwritten(node)
        totals = tables[contexts.TOTALS]
        for fragment in self.fragments(node, tables) if node.children else ():
            for target, count in islice(
                tables[contexts.BASIC].counts(contexts.basic_key(fragment)), _MOST_TARGETS
            ):
                concept, lemma = (
                    max(totals.total(key), count) for key in (fragment.label, senseless(fragment))
                )
                features = (
                    ("rule_given_concept", log(count / concept)),
                    ("rule_given_lemma", log(count / lemma)),
                )
                yield Rule("basic", fragment, target, (*features, ("merged", len(fragment.members) - 1.0)))
