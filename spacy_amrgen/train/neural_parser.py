"""Train the neural parser's adapter and heads. It needs the [train-neural] extra."""

import hashlib
import random
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import torch
from transformers import AutoConfig, AutoModel, logging

from ..errors import AmrGenError, ModelError, reason
from ..generate.collector import collector_paused
from ..neural.adapter import Adapter, checksums_of
from ..neural.cache import base_folder
from ..neural.encoder import PieceCutter
from ..parse.gold import GoldParse
from ..parse.neural.files import FORMAT, PARSER
from ..parse.neural.heads import Arrays, Heads, shapes
from ..parse.neural.inputs import Candidates, Nodes, Words
from ..parse.parser import LinearParser
from ..settings import NeuralTraining
from .adapting import device, factors_of, optimise, with_adapter, working_type
from .parser_lessons import Lesson, lessons_of

_PIECES_IN_BATCH = 400
_MOST_LABELS = 64
_DROPOUT = 0.15


class _Tensors(Arrays):
    def take(self, rows: Any, numbers: Any) -> Any:
        return rows.index_select(0, numbers)

    def bag(self, table: Any, ids: Any) -> Any:
        return torch.nn.functional.embedding_bag(ids, table, mode="sum", sparse=True)

    def gather(self, rows: Any, owners: Any, count: int) -> Any:
        return rows.new_zeros((count, *rows.shape[1:])).index_add(0, owners, rows)

    def exp(self, values: Any) -> Any:
        return values.float().exp()

    def drop(self, values: Any) -> Any:
        return values * ((torch.rand(values.shape, device=values.device) > _DROPOUT) / (1 - _DROPOUT))


def _joined(parts: Sequence[np.ndarray], sizes: Sequence[Any] = ()) -> Any:
    """Put sentences' arrays end to end. Numbers that count things move on by the `sizes` before them."""
    offsets = np.cumsum([0 * sizes[0], *sizes], axis=0) if len(sizes) else [0] * len(parts)
    whole = np.concatenate(
        [
            part if part.dtype == np.float32 else part.astype(np.int64) + offset
            for part, offset in zip(parts, offsets, strict=False)
        ]
    )
    return torch.from_numpy(whole).to(device())


def _word_vectors(encoder: Any, heads: Heads, batch: Sequence[Lesson]) -> Any:
    ids = torch.nn.utils.rnn.pad_sequence(
        [torch.from_numpy(one.ids) for one in batch], True, encoder.config.pad_token_id
    )
    places, lengths = torch.arange(ids.shape[1]), torch.tensor([len(one.ids) for one in batch])[:, None]
    hidden = encoder(ids.to(device()), attention_mask=(places < lengths).to(device())).last_hidden_state
    owners, shares, features = zip(*(one.words for one in batch), strict=True)
    words = Words(_joined(owners, list(map(len, features))), _joined(shares), _joined(features))
    return heads.words(hidden[((places > 0) & (places < lengths - 1)).to(device())].float(), words)


def _concept_loss(heads: Heads, words: Any, batch: Sequence[Lesson]) -> Any:
    """Each token chooses among the candidates that cover it, and none."""
    tokens, features = zip(*(one.candidates for one in batch), strict=True)
    candidates = Candidates(_joined(tokens, [len(one.words.features) for one in batch]), _joined(features))
    scores = heads.concepts(words, candidates).float()
    start, last, _ = candidates.tokens.T
    lengths = last - start + 1
    covering = torch.repeat_interleave(lengths)
    covered = (
        start[covering]
        + torch.arange(len(covering), device=device())
        - (lengths.cumsum(0) - lengths)[covering]
    )
    totals = heads.arrays.gather(scores.clip(max=30).exp()[covering], covered, len(words))
    right = _joined([one.concepts for one in batch], list(map(len, tokens)))
    return totals.log1p().sum() - (scores.clip(max=30) * lengths)[right].sum()


def _graph_loss(heads: Heads, words: Any, batch: Sequence[Lesson]) -> Any:
    """Each pair chooses among the labels and none, and each graph among its nodes for the top."""
    tokens, features, pairs, pair_features = zip(*(one.nodes for one in batch), strict=True)
    counts = list(map(len, tokens))
    nodes = Nodes(
        _joined(tokens, [len(one.words.features) for one in batch]),
        _joined(features),
        _joined(pairs, counts),
        _joined(pair_features),
    )
    first, final, tops = (scores.float() for scores in heads.edges(words, nodes))
    pair, label = _joined([one.edges for one in batch], [np.array([len(own), 0]) for own in pairs]).T
    losses = [
        torch.nn.functional.pad(one, (1, 0)).logsumexp(1).sum() - one[pair, label].sum()
        for one in (first, final)
    ]
    chosen = [own.log_softmax(0)[one.top].sum() for own, one in zip(tops.split(counts), batch, strict=True)]
    return 0.3 * losses[0] + losses[1] - sum(chosen)


def _loss(encoder: Any, heads: Heads, batch: Sequence[Lesson]) -> Any:
    with torch.autocast(device(), torch.bfloat16, enabled=working_type() == torch.bfloat16):
        words = _word_vectors(encoder, heads, batch)
        return (_concept_loss(heads, words, batch) + _graph_loss(heads, words, batch)) / _PIECES_IN_BATCH


def _schedule(lessons: Sequence[Lesson], epochs: int) -> list[list[Lesson]]:
    """Each epoch has every checked graph, and half of the others. The last has only checked ones."""
    chance = random.Random(0)
    batches: list[list[Lesson]] = []
    checked, others = ([one for one in lessons if one.is_checked is wanted] for wanted in (True, False))
    for epoch in range(epochs):
        own = checked + (others[epoch % 2 :: 2] if epoch < max(epochs - 1, 1) or not checked else [])
        chance.shuffle(own)
        # Sentences of like length go together, since padding costs as much as words do.
        own.sort(key=lambda one: len(one.ids) // 3)
        found: list[list[Lesson]] = [[]]
        for lesson in own:
            if len(found[-1]) * len(lesson.ids) >= _PIECES_IN_BATCH:
                found.append([])
            found[-1].append(lesson)
        chance.shuffle(found)
        batches += filter(None, found)
    return batches


def _encoder(base: Path, settings: NeuralTraining) -> Any:
    # It would list the upper layers, which are left out on purpose, as unexpected.
    logging.set_verbosity_error()  # type: ignore[no-untyped-call]
    try:
        config = AutoConfig.from_pretrained(base)
        if config.model_type not in ("bert", "roberta", "xlm-roberta"):
            raise ValueError(f"it is a {config.model_type}")
        config.num_hidden_layers = min(settings.layers, config.num_hidden_layers)
        model = AutoModel.from_pretrained(
            base, config=config, dtype=working_type(), add_pooling_layer=False, attn_implementation="eager"
        )
    except (OSError, ValueError) as error:
        raise ModelError(
            f"can't be loaded ({reason(error)}); name a BERT or RoBERTa model", settings.base
        ) from None
    return with_adapter(model, settings.rank, ["query", "key", "value", "dense"]).eval()


def _initial(name: str, shape: tuple[int, ...]) -> torch.Tensor:
    scale = 0.05 if name == "table" else 0.3 * shape[0] ** -0.5
    return (torch.randn(shape, device=device()) * scale).requires_grad_()


def train_neural_parser(
    graphs: Iterable[GoldParse], linear: LinearParser, settings: NeuralTraining
) -> Adapter:
    golds = [gold for gold in graphs if gold.pieces]
    if not golds or not linear.needs_syntax:
        raise AmrGenError("there are no aligned English training graphs; check the corpus path")
    base = base_folder(settings.base, PARSER)
    roles = Counter(role for gold in golds for _, role, _ in gold.relations)
    labels = list(dict.fromkeys([*linear.labels, *(role for role, _ in roles.most_common())]))[:_MOST_LABELS]
    # The graphs are millions of objects, which every collection would walk through in vain.
    with collector_paused():
        lessons = list(lessons_of(golds, linear.lexicon, labels, PieceCutter(base)))
    del golds
    return fit(lessons, labels, base, settings)


def fit(lessons: list[Lesson], labels: list[str], base: Path, settings: NeuralTraining) -> Adapter:
    encoder = _encoder(base, settings)
    own = {
        name: _initial(name, shape) for name, shape in shapes(encoder.config.hidden_size, len(labels)).items()
    }
    working = own | {name: value for name, value in encoder.named_parameters() if value.requires_grad}
    job = hashlib.sha256(
        repr([settings.base, settings.layers, settings.rank, settings.rate, settings.epochs, labels]).encode()
    )
    for lesson in lessons:
        job.update(
            b"".join(
                one.tobytes()
                for one in (lesson.ids, lesson.candidates.features, lesson.concepts, lesson.edges)
            )
        )
    loss = partial(_loss, encoder, Heads(own, _Tensors()))
    weights = optimise(
        working,
        _schedule(lessons, settings.epochs),
        loss,
        settings.rate,
        Path(settings.checkpoint),
        job.hexdigest(),
    )
    facts = {
        "format": FORMAT,
        "layers": encoder.config.num_hidden_layers,
        "labels": labels,
        "mix": settings.mix(),
    }
    heads = {name: weights[name].cpu().numpy() for name in own}
    return Adapter(settings.base, factors_of(weights), checksums_of(base), heads, facts)
