"""Tune the search's weights (thesis, 4.5): decode the dev sets, fit to the best sentences, and repeat."""

from collections.abc import Sequence
from dataclasses import asdict, replace
from functools import partial
from statistics import mean

from tqdm import tqdm

from ..amr.files import Record
from ..amr.read import read_graph
from ..engines.protocol import EngineSettings, Steering
from ..engines.transitions.decode.parts import score_parts
from ..engines.transitions.decode.search import Decoder
from ..engines.transitions.engine import TransitionEngine
from ..engines.transitions.model import Model
from ..english.spacing import join_words
from ..errors import GraphError
from ..evaluate.metrics import text_scores
from ..generate.generator import Generator
from ..generate.results import results_of
from ..lm.query import LanguageModel
from ..parallel import ordered_map
from ..settings import Search
from .mira import Candidate, mira, pools_of

RANGES = {
    "corpus_lm": (0.05, 1.0),
    "general_lm": (0.0, 0.6),
    "word_bonus": (0.0, 4.0),
    "form": (0.5, 3.5),
    "word": (0.5, 3.5),
    "article": (0.5, 3.5),
    "side": (0.5, 3.5),
    "marker": (0.5, 3.5),
    "order": (0.5, 3.5),
    "punctuation": (0.5, 3.5),
    "number": (0.5, 4.0),
    "tense": (0.5, 4.0),
    "voice": (1.0, 4.0),
    # BLEU alone would drop needed articles, and guess plurals and pasts freely, so some ranges stop short.
    "article_bonus": (0.0, 1.0),
    "comma_bonus": (-1.0, 2.0),
    "clause_bonus": (0.8, 2.5),
    "definite_bonus": (-1.5, 1.0),
    "singular_bonus": (0.0, 3.0),
    "present_bonus": (2.5, 4.0),
    "same_tense_bonus": (0.0, 2.5),
    "repeated_word": (-4.0, -1.0),
    "repeated_marker": (-2.0, 0.0),
    "dependency_length": (-2.0, 0.0),
    "nominal_depth": (-2.0, 0.0),
}


def mean_bleu(model: Model, sets: Sequence[Sequence[Record]], search: Search) -> float:
    """Give the mean BLEU of some sets. Each counts alike, so that no domain takes over."""
    generator = Generator(TransitionEngine(EngineSettings(search=asdict(search)), model))
    outputs = [[results_of(generator, [record])[0].text for record in records] for records in sets]
    references = [[record.sentence or "" for record in records] for records in sets]
    return float(mean(text_scores(*pair)["bleu"] for pair in zip(outputs, references, strict=True)))


def candidates(model: Model, search: Search, count: int, records: Sequence[Record]) -> list[list[Candidate]]:
    decoder = Decoder(model, replace(search, forms=4, plans=4, choice_margin=4.0, rival_margin=4.0))
    unweighted = {f"{name}_lm": LanguageModel([found], [1.0]) for name, found in model.kenlm.items()}
    lists: list[list[Candidate]] = [[] for _ in records]
    for record, found in zip(records, lists, strict=True):
        try:
            derivations = list(decoder.decode(read_graph(record.checked_text()), Steering(), count))
        except GraphError:
            continue
        for derivation in derivations:
            parts = score_parts(derivation, unweighted)
            fixed = derivation.score - sum(getattr(search, name) * value for name, value in parts.items())
            found.append(Candidate(join_words([leaf[0] for leaf in derivation.leaves]), parts, fixed))
    return lists


def tune(
    model: Model, sets: Sequence[Sequence[Record]], samples: int, steps: int, n_process: int
) -> tuple[Search, float, float]:
    """Give the best settings, their mean BLEU, and that of the model's own."""
    ranges = {
        name: span for name, span in RANGES.items() if model.search.rerank or name not in list(RANGES)[-4:]
    }
    pools = pools_of([[record.sentence or "" for record in records] for records in sets])
    search = model.search
    results = [(mean_bleu(model, sets, search), search)]
    for _ in tqdm(range(steps), "Tuning", disable=None):
        found = ordered_map(
            partial(candidates, model, search, max(samples, 2)), sets, n_process, batch_size=1
        )
        for own_pools, lists in zip(pools, found, strict=True):
            for pool, listed in zip(own_pools, lists, strict=True):
                for candidate in reversed(listed):
                    pool.add(candidate)
        weights = mira([pool for own in pools for pool in own], asdict(search), ranges)
        search = replace(search, **{name: round(value, 2) for name, value in weights.items()})  # type: ignore[arg-type]
        results.append((mean_bleu(model, sets, search), search))
    score, best = max(results, key=lambda pair: pair[0])
    return best, score, results[0][0]
