"""Tune a rule engine's weights for BLEU: decode the dev sets, fit to the best sentences, and repeat."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from statistics import mean

from tqdm import tqdm

from ..amr.files import Record
from ..engines.rules.engine import LANGUAGE_MODELS, RuleEngine
from ..english.inflect import Word
from ..english.spacing import join_words
from ..errors import AmrGenError, GraphError
from ..evaluate.metrics import text_scores
from ..generate.reading import read_for, writes_english
from ..lm.query import LanguageModel
from ..lm.tokens import is_punctuation, lm_token
from ..parallel import ordered_map
from .mira import Candidate, mira, pools_of

_WIDEST = 8.0
# BLEU alone would gladly pad a sentence with words that the graph does not have.
_RANGES = dict.fromkeys(("content_word", "bad_stop_word", "negation_word"), (-_WIDEST, -2.0)) | dict.fromkeys(
    LANGUAGE_MODELS, (0.0, 2.0)
)


def candidates(engine: RuleEngine, count: int, record: Record) -> list[Candidate]:
    try:
        graph = read_for(engine, record.checked_text())
    except GraphError:
        return []
    models = [LanguageModel([model], [1.0]) for model in engine.kenlm]
    found = []
    for derivation, _ in engine.derivations(graph, count):
        words: list[Word] = [word for word, _ in derivation.words]
        features: dict[str, float] = dict(derivation.features)
        features["word"] = sum(not is_punctuation(lm_token(word.text)) for word in words)
        features |= {name: model.score(words) for name, model in zip(LANGUAGE_MODELS, models, strict=False)}
        found.append(Candidate(join_words(derivation.tokens()), features))
    return found


def tune_rules(
    engine: RuleEngine, sets: Sequence[Sequence[Record]], samples: int, steps: int, n_process: int
) -> tuple[dict[str, float], float, float]:
    """The best weights, their mean BLEU, and that of the model's own."""
    if not writes_english(engine):
        raise AmrGenError(
            "only a model that writes English can be tuned; set this one's weights in its config"
        )
    pools = pools_of([[record.sentence or "" for record in records] for records in sets])
    weights, results = dict(engine.weights), []
    ranges = {name: _RANGES.get(name, (-_WIDEST, _WIDEST)) for name in weights}
    for step in tqdm(range(steps + 1), "Tuning", disable=None):
        trial = RuleEngine(engine.grammar, replace(engine.settings, search=weights), engine._model)
        trial.model = engine.model
        trial.prepare()
        work = partial(candidates, trial, max(samples, 2))
        lists = iter(list(ordered_map(work, [record for records in sets for record in records], n_process)))
        scores = []
        for own, records in zip(pools, sets, strict=True):
            found = [next(lists) for _ in records]
            best = [listed[0].text if listed else "" for listed in found]
            scores.append(text_scores(best, [record.sentence or "" for record in records])["bleu"])
            for pool, listed in zip(own, found, strict=True):
                for candidate in reversed(listed):
                    pool.add(candidate)
        results.append((mean(scores), weights))
        if step < steps:
            fitted = mira([pool for own in pools for pool in own], weights, ranges)
            weights = {name: round(value, 2) for name, value in fitted.items()}
    score, best_weights = max(results, key=lambda pair: pair[0])
    return best_weights, score, results[0][0]
