"""Tune a rule engine's weights for BLEU: decode the dev sets, fit to the best sentences, and repeat."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from statistics import mean
from typing import NamedTuple

from tqdm import tqdm

from ..engines.hints import Hints, merge_hints
from ..engines.rules.engine import LANGUAGE_MODELS, RuleEngine
from ..english.inflect import Word
from ..english.spacing import join_words
from ..errors import GraphError
from ..evaluate.metrics import scores_against_all
from ..generate.reading import read_for
from ..lm.query import LanguageModel
from ..lm.tokens import is_punctuation, lm_token
from ..parallel import ordered_map
from .mira import Candidate, mira, pools_of

_WIDEST = 8.0
# BLEU alone would gladly pad a sentence with words that the graph does not have.
_RANGES = dict.fromkeys(("content_word", "bad_stop_word", "negation_word"), (-_WIDEST, -2.0)) | dict.fromkeys(
    LANGUAGE_MODELS, (0.0, 2.0)
)


class DevItem(NamedTuple):
    graph: str
    references: Sequence[str]
    # From the parser, for a model that translates.
    hints: Hints = {}


def candidates(engine: RuleEngine, count: int, item: DevItem) -> list[Candidate]:
    try:
        graph = read_for(engine, item.graph)
    except GraphError:
        return []
    graph.hints = merge_hints(graph.hints, item.hints)
    spellings = engine.spellings() or [lm_token] * len(engine.kenlm)
    models = [
        LanguageModel([model], [1.0], [spell]) for model, spell in zip(engine.kenlm, spellings, strict=True)
    ]
    found = []
    for derivation, _ in engine.derivations(graph, count):
        words: list[Word] = [word for word, _ in derivation.words]
        features: dict[str, float] = dict(derivation.features)
        features["word"] = sum(not is_punctuation(lm_token(word.text)) for word in words)
        features |= {name: model.score(words) for name, model in zip(LANGUAGE_MODELS, models, strict=False)}
        found.append(Candidate(join_words(derivation.tokens()), features))
    return found


def tune_rules(
    engine: RuleEngine, sets: Sequence[Sequence[DevItem]], samples: int, steps: int, n_process: int
) -> tuple[dict[str, float], float, float]:
    """Give the best weights, their mean BLEU, and that of the model's own."""
    pools = pools_of([[item.references for item in items] for items in sets])
    weights, results = dict(engine.weights), []
    ranges = {name: _RANGES.get(name, (-_WIDEST, _WIDEST)) for name in weights}
    for step in tqdm(range(steps + 1), "Tuning", disable=None):
        trial = type(engine)(replace(engine.settings, search=weights), engine.model)
        trial.prepare()
        work = partial(candidates, trial, max(samples, 2))
        lists = iter(list(ordered_map(work, [item for items in sets for item in items], n_process)))
        scores = []
        for own, items in zip(pools, sets, strict=True):
            found = [next(lists) for _ in items]
            best = [listed[0].text if listed else "" for listed in found]
            scores.append(scores_against_all(best, [item.references for item in items])["bleu"])
            for pool, listed in zip(own, found, strict=True):
                for candidate in reversed(listed):
                    pool.add(candidate)
        results.append((mean(scores), weights))
        if step < steps:
            fitted = mira([pool for own in pools for pool in own], weights, ranges)
            weights = {name: round(value, 2) for name, value in fitted.items()}
    score, best_weights = max(results, key=lambda pair: pair[0])
    return best_weights, score, results[0][0]
