"""Train a model: the lexicon, the language models, then each maximum entropy model (thesis, 4.3)."""

from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from functools import partial

from tqdm import tqdm

from ....align.pairs import Pair
from ....align.sentence import Sentence
from ....align.shards import Shard, each_shard, in_shards
from ....amr.dictionaries import Dictionaries
from ....amr.rolesets import Roleset
from ....errors import AmrGenError
from ....maxent.examples import Examples
from ....maxent.fit import fit, select_templates
from ....maxent.model import Weights
from ....parallel import count_processes
from ....settings import Design, Training
from ..model import Model
from .examples import Collector
from .language_models import build_language_models, lm_sentences
from .text_counts import TextCounts
from .vocabulary import lexicon_of_text, with_graph_words, words_in_graphs

_SELECTION_GRAPHS = 3000
_FORBIDDEN_KINDS = 40


@dataclass
class Data:
    pairs: list[Pair]
    text: list[Sentence] = field(default_factory=list)
    dictionaries: Dictionaries = field(default_factory=Dictionaries)
    rolesets: dict[str, Roleset] = field(default_factory=dict)
    # Plain sentences with the parser's graphs.
    self_labelled: Sequence[Shard] = ()
    dev: Sequence[Pair] = ()


def train(data: Data, design: Design, training: Training) -> Model:
    pairs = [p for p in data.pairs if p.corpus not in training.leave_out.split(",") or not p.corpus]
    if not pairs:
        raise AmrGenError("there are no training graphs; check the corpus path and `leave_out`")
    data, n_process = replace(data, pairs=pairs), training.n_process
    shards = [*in_shards(pairs), *data.self_labelled]
    counts, graphs, text = TextCounts(), Counter[str](), list(lm_sentences(data.text))
    for sentence in data.text:
        counts.add(sentence)
    for more_counts, more_graphs, more_text in each_shard(_read_sentences, shards, n_process, "Text"):
        counts.merge(more_counts)
        graphs += more_graphs
        text += more_text
    lexicon = lexicon_of_text(counts, data.dictionaries, data.rolesets, design)
    # The parser's graphs would only teach back the words that it learned from these.
    words = each_shard(partial(words_in_graphs, lexicon, design), in_shards(pairs), n_process, "Lexicon")
    info = {"graphs": dict(graphs), "text_words": sum(map(len, data.text)), "evidence": training.evidence}
    model = Model(design, with_graph_words(lexicon, design, words), info=info)
    gold = list(lm_sentences(pair.sentence for pair in pairs if pair.gold))
    model.language_models = build_language_models(gold, text, training, model.scratch_folder())
    del counts, text
    model.weights = train_weights(model, shards, data, training)
    return model


def _read_sentences(shard: Shard) -> tuple[TextCounts, Counter[str], list[tuple[str, ...]]]:
    pairs, counts = list(shard()), TextCounts()
    for pair in pairs:
        counts.add(pair.sentence)
    # A language model would hold PropBank's examples nearly whole.
    text = lm_sentences(pair.sentence for pair in pairs if not pair.gold and pair.corpus != "propbank")
    return counts, Counter(pair.corpus for pair in pairs), list(text)


def _collect(
    model: Model, training: Training, trained: Model | None, shard: Shard
) -> tuple[dict[str, Examples], Counter[str]]:
    collector = Collector(model, training.evidence, training)
    for pair in shard():
        collector.read(pair, trained)
    return collector.examples, collector.forbidden


def train_weights(model: Model, shards: list[Shard], data: Data, training: Training) -> dict[str, Weights]:
    examples = Collector(model, training.evidence).examples

    def collect(trained: Model | None, label: str) -> Counter[str]:
        forbidden: Counter[str] = Counter()
        work = partial(_collect, model, training, trained)
        for part, kinds in each_shard(work, shards, training.n_process, label):
            forbidden += kinds
            for name, found in part.items():
                examples[name].extend(found)
        return forbidden

    forbidden = collect(None, "Oracle")
    model.info["choices"] = forbidden.pop("", 0)
    model.info["forbidden"] = {"all": forbidden.total(), **dict(forbidden.most_common(_FORBIDDEN_KINDS))}
    templates = {name: list(found.decision.templates) for name, found in examples.items()}
    if training.select_features:
        templates |= _select(model, data.pairs, data.dev, training)

    def fit_one(name: str) -> Weights:
        return fit(examples[name], templates[name], training.strength, training.epochs, training.solver)

    if training.second_pass:
        collect(replace(model, weights={"restructure": fit_one("restructure")}), "Second pass")
    largest_first = sorted(examples, key=lambda name: -len(examples[name].ids))
    with ThreadPoolExecutor(count_processes(training.n_process)) as pool:
        fitted = list(tqdm(pool.map(fit_one, largest_first), "Models", len(examples), disable=None))
    return dict(sorted(zip(largest_first, fitted, strict=True)))


def _select(model: Model, pairs: list[Pair], dev: Sequence[Pair], training: Training) -> dict[str, list[str]]:
    """Selection fits a model for every trial, so it runs on an even sample of the training graphs."""
    if not dev:
        raise AmrGenError(
            "feature selection needs dev graphs; give paths.dev, or set select_features = false"
        )
    sample, held_out = (Collector(model, training.evidence) for _ in range(2))
    for pair in pairs[:: max(len(pairs) // _SELECTION_GRAPHS, 1)]:
        sample.read(pair)
    for pair in dev:
        held_out.read(pair)

    def select(name: str) -> list[str]:
        found = sample.examples[name]
        return select_templates(found, held_out.examples[name], found.decision.templates)

    names = list(sample.examples)
    with ThreadPoolExecutor(count_processes(training.n_process)) as pool:
        chosen = list(tqdm(pool.map(select, names), "Features", len(names), disable=None))
    return {name: templates for name, templates in zip(names, chosen, strict=True) if templates}
