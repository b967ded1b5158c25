"""Gather the evidence of many shards into a model."""

import tempfile
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TypeVar

from ...align.shards import each_shard
from ...errors import AmrGenError
from ...lm.estimate import estimate
from ...lm.tokens import lm_token
from ...lm.writing import write_language_model
from ...settings import RuleTraining
from . import contexts
from .extraction import Aligned, RuleCounts
from .model import OWN, SHARED_LANGUAGE_MODELS, RuleModel
from .ordering import train_orders
from .table import tables_of

T = TypeVar("T")
_MOST_VALUES = 14


class ShardEvidence(RuleCounts):
    """Holds a shard's counts, with its sentences for a language model."""

    def __init__(self, pairs: Iterable[Aligned], read: Callable[[RuleCounts, Aligned], None]) -> None:
        super().__init__()
        self.sentences: list[tuple[str, ...]] = []
        for pair in pairs:
            read(self, pair)
            self.sentences.append(tuple(lm_token(word.text) for word in (*pair.words, *pair.ending)))


def learn(
    engine: str, gather: Callable[[T], ShardEvidence], shards: Sequence[T], training: RuleTraining
) -> RuleModel:
    """Train a rule model. The order model learns from the first shards, so the best should come first."""
    names = training.language_models.split(",")
    if not 1 <= len(names) <= 2 or not set(names) <= {OWN, *SHARED_LANGUAGE_MODELS}:
        raise AmrGenError(
            f"language_models is {training.language_models!r}; name one or two of own, corpus, general"
        )
    whole, sentences = RuleCounts(), []
    for part in each_shard(gather, shards, training.n_process, "Rules"):
        whole.counts.update(part.counts)
        whole.orders += part.orders[: max(training.most_orders - len(whole.orders), 0)]
        sentences += part.sentences
    if not sentences:
        raise AmrGenError("there are no training graphs; check the corpus's path")
    least = Counter({contexts.BASIC: training.least_rule_count, contexts.ABSTRACT: training.least_rule_count})
    least.update(
        dict.fromkeys((contexts.FORMS, contexts.BY_HEAD, contexts.BY_ARGUMENT), training.least_count)
    )
    tables = tables_of(whole.counts, least, _MOST_VALUES)
    own = language_model(sentences, training.lm_order) if OWN in names else b""
    orders = train_orders(whole.orders, training.epochs)
    return RuleModel(engine, tables, orders, {}, names, own, {"graphs": len(sentences)})


def language_model(sentences: list[tuple[str, ...]], order: int, keep_rare: bool = False) -> bytes:
    with tempfile.TemporaryDirectory(prefix="spacy-amrgen-") as folder:
        words, levels = estimate(list(dict.fromkeys(sentences)), order, 2, protected=None if keep_rare else 0)
        return write_language_model(words, levels, Path(folder, "own.lm")).read_bytes()
