"""Draft the training sentences, each with an engine that has never seen it."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import Any
from zlib import crc32

import spacy
from spacy.tokens import Doc
from spacy.util import registry
from tqdm import tqdm

from ..align.sentence import letters
from ..engines.protocol import Realisation, Steering
from ..errors import AmrGenError
from ..generate.generator import Generator
from ..parallel import ordered_map

Corpus = Callable[[], Iterable[Doc]]
_FOLDS = 2


def _fold_of(doc: Doc) -> int:
    # The checksum's remainder by 50 already decides what is held out.
    return crc32(letters(doc.text).encode()) // 50 % _FOLDS


def _outside(fold: int, corpus: Corpus) -> Iterator[Doc]:
    return (doc for doc in corpus() if _fold_of(doc) != fold)


def _trained_without(fold: int, component: Any, arguments: dict[str, Any]) -> Generator:
    rest = {name: partial(_outside, fold, arguments[name]) for name in ("corpus", "text") if arguments[name]}
    shards = [partial(_outside, fold, shard) for shard in arguments["self_labelled"]]
    component.initialize(tuple, **arguments | rest | {"self_labelled": shards})
    return component.generator  # type: ignore[no-any-return]


def _draft(generator: Generator, graph: str) -> Realisation | None:
    try:
        found = generator.realise(graph, 1, Steering())[0]
    except AmrGenError:
        return None
    return None if found.warnings else Realisation(found.tokens)


def unseen_drafts(config: Path, self_labelled: int, n_process: int) -> Iterator[tuple[Doc, Realisation]]:
    """Draft the config's training graphs, and its first `self_labelled` plain sentences.

    An engine says its own training sentences too well, so it is trained on one half to draft the other.
    """
    component = spacy.blank("en").add_pipe("amr_generate")
    block = spacy.util.load_config(config, interpolate=True)["initialize"]["components"]["amr_generate"]
    arguments = {"text": None, "self_labelled": []} | registry.resolve({"block": block})["block"]
    plain = chain.from_iterable(shard() for shard in arguments["self_labelled"])
    docs = [*arguments["corpus"](), *islice(plain, self_labelled)]
    for fold in range(_FOLDS):
        generator = _trained_without(fold, component, arguments)
        generator.prepare()
        unseen = [doc for doc in docs if _fold_of(doc) == fold]
        drafts = ordered_map(partial(_draft, generator), (doc._.amr_graphs[0] for doc in unseen), n_process)
        for doc, draft in zip(unseen, tqdm(drafts, "Drafting", len(unseen), disable=None), strict=True):
            if draft:
                yield doc, draft
