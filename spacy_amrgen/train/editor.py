"""Train the editor: a low-rank adapter on a T5 model. It needs the [train-editor] extra."""

import hashlib
import json
import random
import re
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import torch
from transformers import AutoTokenizer, T5ForConditionalGeneration

from ..errors import ModelError, reason
from ..neural.adapter import Adapter, checksums_of
from ..neural.cache import base_folder
from ..polish.files import EDITOR
from .adapting import factors_of, optimise, with_adapter, working_type
from .editor_pairs import GOLD, PARSED, SELF_LABELLED, EditorPair

_ADAPTED = ["q", "k", "v", "o", "wi_0", "wi_1", "wo"]
_IGNORED = -100
_PIECES_IN_BATCH = 800


@dataclass(frozen=True)
class EditorTraining:
    base: str
    # Each round takes every gold pair twice, every parsed one, and a new share of the self-labelled ones.
    rounds: int
    rank: int = 8
    rate: float = 3e-3


class Example(NamedTuple):
    source: list[int]
    target: list[int]
    labels: list[int]


def _example(tokenizer: Any, pair: EditorPair) -> Example:
    target = tokenizer(pair["sentence"], return_offsets_mapping=True)
    unearned = [
        found.span()
        for word in pair["unearned"]
        for found in re.finditer(rf"(?<!\w){re.escape(word)}(?!\w)", pair["sentence"], re.IGNORECASE)
    ]
    labels = [
        _IGNORED if any(start < end <= stop for start, stop in unearned) else piece
        for piece, (_, end) in zip(target.input_ids, target.offset_mapping, strict=True)
    ]
    return Example(tokenizer(pair["draft"]).input_ids, target.input_ids, labels)


def _batches(examples: list[Example], chance: random.Random) -> list[list[Example]]:
    """Of like length, since padding costs as much as words do."""
    chance.shuffle(examples)
    examples.sort(key=lambda example: (len(example.target) // 2, len(example.source)))
    batches: list[list[Example]] = [[]]
    for example in examples:
        if len(batches[-1]) * (len(example.source) + len(example.target)) > _PIECES_IN_BATCH:
            batches.append([])
        batches[-1].append(example)
    chance.shuffle(batches)
    return batches


def _schedule(pairs: Sequence[EditorPair], tokenizer: Any, rounds: int) -> list[list[Example]]:
    chance = random.Random(0)
    gold, parsed, plain = (
        [_example(tokenizer, pair) for pair in pairs if pair["kind"] == kind]
        for kind in (GOLD, PARSED, SELF_LABELLED)
    )
    given = gold * 2 + parsed
    return [batch for n in range(rounds) for batch in _batches(given + plain[n::rounds], chance) if batch]


def _loss(model: Any, batch: Sequence[Example]) -> torch.Tensor:
    def padded(rows: list[list[int]], filler: int) -> torch.Tensor:
        width = max(map(len, rows))
        return torch.tensor([row + [filler] * (width - len(row)) for row in rows], device=model.device)

    source = padded([example.source for example in batch], 0)
    shifted = padded([[0, *example.target[:-1]] for example in batch], 0)
    labels = padded([example.labels for example in batch], _IGNORED)
    logits = model(source, attention_mask=source != 0, decoder_input_ids=shifted, use_cache=False).logits
    return torch.nn.functional.cross_entropy(logits.flatten(0, 1).float(), labels.flatten())


def _adaptable(settings: EditorTraining) -> Any:
    try:
        model: Any = T5ForConditionalGeneration.from_pretrained(
            settings.base,
            dtype=working_type(),
            dropout_rate=0.0,
            # T5's own function in one step, and the attention that is quicker for short sentences.
            dense_act_fn="gelu_pytorch_tanh",
            attn_implementation="eager",
        )
    except (OSError, ValueError) as error:
        raise ModelError(f"can't be loaded ({reason(error)}); name a Flan-T5 model", settings.base) from None
    return with_adapter(model, settings.rank, _ADAPTED)


def train_editor(pairs: Sequence[EditorPair], settings: EditorTraining, checkpoint: Path) -> Adapter:
    """Train an adapter, going on from `checkpoint` if that was made from the same pairs and settings."""
    model = _adaptable(settings)
    batches = _schedule(pairs, AutoTokenizer.from_pretrained(settings.base), settings.rounds)
    working = {name: value for name, value in model.named_parameters() if value.requires_grad}
    job = hashlib.sha256(json.dumps([asdict(settings), pairs]).encode()).hexdigest()
    weights = optimise(working, batches, partial(_loss, model), settings.rate, checkpoint, job)
    return Adapter(settings.base, factors_of(weights), checksums_of(base_folder(settings.base, EDITOR)))
