"""Run and train the engine `transducer`."""

from collections.abc import Sequence
from functools import partial
from typing import Self

from ...align.pairs import Pair, pairs_of
from ...align.shards import in_shards
from ...errors import AmrGenError
from ...settings import RuleTraining, as_settings
from ..protocol import Corpus
from ..rules.engine import RuleEngine
from .grammar import TransducerGrammar


class TransducerEngine(RuleEngine):
    own_grammar = TransducerGrammar()

    def train(
        self, corpus: Corpus | None = None, self_labelled: Sequence[Corpus] = (), treebank: object = None,
        rules: RuleTraining | None = None, weights: dict[str, float] | None = None,
    ) -> Self:  # fmt: skip
        """Learn rules from aligned graphs. With none, the model is kept."""
        from .learn import train_transducer

        if treebank:
            raise AmrGenError(
                "the engine 'transducer' learns from `corpus`, and not from `treebank`; give that"
            )
        if corpus is None:
            return self
        shards = in_shards([Pair.from_doc(doc) for doc in corpus()])
        shards += [partial(pairs_of, shard) for shard in self_labelled]
        return self._trained(partial(train_transducer, shards, as_settings(RuleTraining, rules)), weights)
