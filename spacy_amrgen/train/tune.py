"""Tune the search's weights (thesis, 4.5): a random search, then a sweep of one weight at a time."""

import random
from collections.abc import Sequence
from dataclasses import asdict, replace
from functools import partial
from statistics import mean

from tqdm import tqdm

from ..amr.files import Record
from ..engines.protocol import EngineSettings
from ..engines.transitions.engine import TransitionEngine
from ..engines.transitions.model import Model
from ..evaluate.metrics import text_scores
from ..generate.generator import Generator
from ..generate.results import result_of
from ..parallel import ordered_map
from ..settings import Search

RANGES = {
    "corpus_lm": (0.05, 0.65),
    "general_lm": (0.0, 0.6),
    "word_bonus": (0.0, 4.0),
    "form": (0.5, 2.5),
    "word": (0.5, 2.5),
    "article": (0.5, 2.5),
    "side": (0.5, 2.5),
    "marker": (0.5, 2.5),
    "order": (0.5, 2.5),
    "punctuation": (0.5, 2.5),
    # BLEU alone would drop needed articles, and guess plurals and pasts freely, so some ranges stop short.
    "article_bonus": (0.0, 1.0),
    "comma_bonus": (-1.0, 2.0),
    "clause_bonus": (0.0, 1.5),
    "definite_bonus": (0.0, 1.0),
    "singular_bonus": (1.5, 2.5),
    "present_bonus": (1.3, 2.5),
    "same_tense_bonus": (0.0, 2.5),
    "repeated_word": (-4.0, 0.0),
    "repeated_marker": (-2.0, 0.0),
    "dependency_length": (-2.0, 0.0),
    "nominal_depth": (-2.0, 0.0),
}
# A smaller gain than this is noise on a thousand sentences.
_LEAST_GAIN = 0.05


def mean_bleu(model: Model, sets: Sequence[Sequence[Record]], search: Search) -> float:
    """Each set counts alike, so that no domain takes over."""
    generator = Generator(TransitionEngine(EngineSettings(search=asdict(search)), model))
    return float(
        mean(
            text_scores([result_of(generator, r).text for r in records], [r.sentence or "" for r in records])[
                "bleu"
            ]
            for records in sets
        )
    )


def tune(
    model: Model, sets: Sequence[Sequence[Record]], samples: int, steps: int, n_process: int
) -> tuple[Search, float, float]:
    """The best settings, their mean BLEU, and that of the model's own."""
    ranges = {
        name: span for name, span in RANGES.items() if model.search.rerank or name not in list(RANGES)[-4:]
    }
    chance = random.Random(0)
    objective = partial(mean_bleu, model, sets)
    best, start = model.search, objective(model.search)
    top = start
    for name in tqdm([None, *ranges], "Tuning", disable=None):
        if name is None:
            draws = [{key: chance.uniform(*span) for key, span in ranges.items()} for _ in range(samples)]
        else:
            low, high = ranges[name]
            draws = [{name: low + step * (high - low) / steps} for step in range(steps + 1)]
        trials = [replace(best, **{key: round(value, 2) for key, value in draw.items()}) for draw in draws]  # type: ignore[arg-type]
        results = list(zip(ordered_map(objective, trials, n_process, batch_size=1), trials, strict=True))
        score, trial = max(results, key=lambda pair: pair[0], default=(top, best))
        if score > top + _LEAST_GAIN:
            best, top = trial, score
    return best, top, start
