"""What `amr_generate` needs to train and load the rule engines, which the default engine never imports."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from spacy.tokens import Doc

from ..align.bitext import ParallelCorpus
from ..align.pairs import Pair, pairs_of
from ..align.shards import in_shards
from ..amr.files import Record
from ..errors import AmrGenError
from ..settings import RuleTraining, TranslationTraining

if TYPE_CHECKING:
    from ..engines.rules.engine import RuleEngine
    from ..engines.rules.model import RuleModel


def as_rule_engine(engine: object) -> RuleEngine | None:
    module = sys.modules.get("spacy_amrgen.engines.rules.engine")
    return engine if module and isinstance(engine, module.RuleEngine) else None  # type: ignore[return-value]


def rules_from_disk(folder: Path, engine: str) -> RuleModel:
    from ..engines.rules.model import RuleModel

    return RuleModel.from_disk(folder, engine)


def rules_from_bytes(data: bytes, engine: str) -> RuleModel:
    from ..engines.rules.model import RuleModel

    return RuleModel.from_bytes(data, engine)


def trained_rules(
    engine: RuleEngine,
    docs: Iterable[Doc],
    self_labelled: Sequence[Callable[[], Iterable[Doc]]],
    treebank: Callable[[], Sequence[Record]] | None,
    training: RuleTraining,
    weights: dict[str, float],
) -> RuleModel:
    from ..engines.hsst.learn import train_hsst
    from ..engines.transducer.learn import train_transducer

    # Checked before the training, which takes minutes.
    engine.check_search(weights)
    if (engine.name == "hsst") != bool(treebank):
        raise AmrGenError(
            "the engine 'hsst' learns from `treebank`, and 'transducer' from `corpus`; give that one"
        )
    if treebank:
        model = train_hsst(treebank(), training)
    else:
        shards = in_shards([Pair.from_doc(doc) for doc in docs])
        model = train_transducer([*shards, *(partial(pairs_of, shard) for shard in self_labelled)], training)
    model.weights = dict(weights)
    return model


def trained_translation(
    engine: object,
    corpus: Callable[[], ParallelCorpus],
    training: TranslationTraining,
    weights: dict[str, float],
) -> RuleEngine:
    from ..engines.hsst.translation.learn import train_translation

    if not (rules := as_rule_engine(engine)) or rules.name != "hsst":
        raise AmrGenError("only the engine 'hsst' learns from `parallel`; set `engine` to it")
    rules.check_search(weights)
    model = train_translation(corpus(), training)
    model.weights = dict(weights)
    return rules.with_model(model)
