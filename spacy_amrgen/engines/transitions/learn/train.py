"""Train a model: the lexicon, the language models, then each maximum entropy model (thesis, 4.3)."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from os import cpu_count
from pathlib import Path
from typing import TypeVar

from tqdm import tqdm

from ....align.pairs import Pair
from ....align.sentence import Sentence
from ....amr.dictionaries import Dictionaries
from ....errors import AmrGenError
from ....lm import sphinx
from ....lm.arpa import Level, write_arpa
from ....lm.binary import write_binary
from ....lm.estimate import estimate
from ....lm.query import load_kenlm
from ....lm.tokens import UNKNOWN_NAME, lm_token
from ....maxent.fit import Examples, fit, select_templates
from ....maxent.model import Weights
from ....settings import Design, Training
from ..model import Model
from .examples import Collector
from .vocabulary import build_lexicon

T = TypeVar("T")
_SELECTION_GRAPHS = 3000


def progress(items: Sequence[T], label: str) -> Iterable[T]:
    return tqdm(items, label, disable=None)  # type: ignore[no-any-return]


def train(
    pairs: list[Pair], text: list[Sentence], dictionaries: Dictionaries, design: Design, training: Training,
    dev: Sequence[Pair] = (),
) -> Model:  # fmt: skip
    pairs = [pair for pair in pairs if pair.corpus not in training.leave_out.split(",") or not pair.corpus]
    if not pairs:
        raise AmrGenError("there are no training graphs; check the corpus path and `leave_out`")
    sentences = [pair.sentence for pair in pairs]
    lexicon = build_lexicon(progress(pairs, "Lexicon"), sentences, text, dictionaries, design)
    info = {
        "graphs": dict(Counter(pair.corpus for pair in pairs)),
        "text_words": sum(map(len, text)),
        "evidence": training.evidence,
    }
    model = Model(design, lexicon, info=info)
    model.language_models = build_language_models(pairs, text, training, model.scratch_folder())
    model.weights = train_weights(model, pairs, training, dev)
    return model


def train_weights(
    model: Model, pairs: list[Pair], training: Training, dev: Sequence[Pair] = ()
) -> dict[str, Weights]:
    examples = Collector(model, training.evidence, training.gold_importance)
    for pair in progress(pairs, "Oracle"):
        examples.read(pair)
    templates = {name: list(found.decision.templates) for name, found in examples.examples.items()}
    if training.select_features:
        templates |= _select(model, pairs, dev, training)

    def fit_one(found: Examples) -> Weights:
        return fit(found, templates[found.decision.name], training.strength, training.epochs)

    if training.second_pass:
        first = replace(model, weights={"restructure": fit_one(examples.examples["restructure"])})
        for pair in progress(pairs, "Second pass"):
            examples.read(pair, first)
    largest_first = sorted(
        examples.examples.values(), key=lambda found: -len(found.ids) * (len(set(found.labels)) + 1)
    )
    with ThreadPoolExecutor(min(cpu_count() or 1, 4)) as pool:
        fitted = list(tqdm(pool.map(fit_one, largest_first), "Models", len(largest_first), disable=None))
    return dict(
        sorted((found.decision.name, weights) for found, weights in zip(largest_first, fitted, strict=True))
    )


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
    with ThreadPoolExecutor(min(cpu_count() or 1, 4)) as pool:
        chosen = list(tqdm(pool.map(select, names), "Features", len(names), disable=None))
    return {name: templates for name, templates in zip(names, chosen, strict=True) if templates}


def _lm_sentences(sentences: Iterable[Sentence]) -> Iterator[tuple[str, ...]]:
    """A parsed paragraph is cut where its dependency trees part."""
    for sentence in sentences:
        start = reach = 0
        tokens = [
            "<unk>" if word == UNKNOWN_NAME else "is" if word == "'s" and tag == "VBZ" else lm_token(word)
            for word, tag in zip(sentence.words, sentence.tags, strict=True)
        ]
        for index, head in enumerate(sentence.heads):
            reach = max(reach, head, *sentence.children[index][-1:])
            if reach <= index:
                yield tuple(token for token in tokens[start : index + 1] if token.strip())
                start = index + 1


def build_language_models(
    pairs: list[Pair], text: list[Sentence], training: Training, folder: Path
) -> dict[str, Path]:
    if training.language_model:
        load_kenlm(training.language_model)
        return {"corpus": Path(training.language_model).resolve()}
    gold = list(_lm_sentences(pair.sentence for pair in pairs if pair.gold))
    others = dict.fromkeys(_lm_sentences([pair.sentence for pair in pairs if not pair.gold] + text))
    corpus = estimate([*gold, *others], training.lm_order, 2, protected=len(gold))
    files = {"corpus": _write_language_model(*corpus, folder / "corpus.lm")}
    if training.general_lm_size:
        general = sphinx.prune(*sphinx.read_sphinx(sphinx.installed_model()), training.general_lm_size)
        files["general"] = _write_language_model(*general, folder / "general.lm")
    return files


def _write_language_model(words: list[str], levels: list[Level], path: Path) -> Path:
    arpa = path.with_suffix(".arpa")
    write_arpa(words, levels, arpa)
    write_binary(arpa, path)
    arpa.unlink()
    return path
