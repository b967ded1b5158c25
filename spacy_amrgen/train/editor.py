"""Train the editor: a low-rank adapter on a T5 model. It needs the [train-editor] extra."""

import hashlib
import json
import random
import re
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, NamedTuple

import torch
from peft import LoraConfig, get_peft_model
from tqdm import tqdm
from transformers import AutoTokenizer, T5ForConditionalGeneration

from ..errors import ModelError, reason
from ..polish.adapter import Adapter, checksums_of
from ..polish.cache import base_folder
from ..saving import replacing
from .editor_pairs import GOLD, PARSED, SELF_LABELLED, EditorPair

_ADAPTED = ["q", "k", "v", "o", "wi_0", "wi_1", "wo"]
_IGNORED = -100
_PIECES_IN_BATCH = 800
_WARM_UP = 0.03
_STEPS_BETWEEN_CHECKPOINTS = 200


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
    on_gpu = torch.cuda.is_available()
    # Four times as fast where the hardware has it, and far slower where it has not.
    halved = torch.cuda.is_bf16_supported() if on_gpu else torch.cpu._is_avx512_bf16_supported()
    try:
        model: Any = T5ForConditionalGeneration.from_pretrained(
            settings.base,
            dtype=torch.bfloat16 if halved else torch.float32,
            dropout_rate=0.0,
            # T5's own function in one step, and the attention that is quicker for short sentences.
            dense_act_fn="gelu_pytorch_tanh",
            attn_implementation="eager",
        )
    except (OSError, ValueError) as error:
        raise ModelError(f"can't be loaded ({reason(error)}); name a Flan-T5 model", settings.base) from None
    torch.manual_seed(0)
    config = LoraConfig(r=settings.rank, lora_alpha=settings.rank, target_modules=_ADAPTED)
    return get_peft_model(model.to("cuda" if on_gpu else "cpu"), config, autocast_adapter_dtype=False)


def train_editor(pairs: Sequence[EditorPair], settings: EditorTraining, checkpoint: Path) -> Adapter:
    """Train an adapter, going on from `checkpoint` if that was made from the same pairs and settings."""
    model = _adaptable(settings)
    batches = _schedule(pairs, AutoTokenizer.from_pretrained(settings.base), settings.rounds)
    working = {name: value for name, value in model.named_parameters() if value.requires_grad}
    # Small updates would vanish in 16 bits, so the optimiser has copies in 32.
    exact = {name: value.detach().float().clone() for name, value in working.items()}
    optimiser = torch.optim.AdamW(exact.values(), betas=(0.9, 0.98), weight_decay=0.01, fused=True)
    job, done = hashlib.sha256(json.dumps([asdict(settings), pairs]).encode()).hexdigest(), 0
    if checkpoint.exists() and (saved := torch.load(checkpoint, weights_only=True))["job"] == job:
        done = saved["done"]
        optimiser.load_state_dict(saved["optimiser"])
        for name, value in exact.items():
            value.copy_(saved["weights"][name])
    for step in tqdm(range(done, len(batches)), "Training", len(batches), initial=done, disable=None):
        for name, value in working.items():
            value.data.copy_(exact[name])
        _loss(model, batches[step]).backward()
        for name, value in working.items():
            exact[name].grad, value.grad = value.grad.float(), None
        torch.nn.utils.clip_grad_norm_(exact.values(), 1.0)
        progress = (step + 0.5) / len(batches)
        optimiser.param_groups[0]["lr"] = settings.rate * min(progress / _WARM_UP, 1 - progress)
        optimiser.step()
        if (step + 1) % _STEPS_BETWEEN_CHECKPOINTS == 0 or step + 1 == len(batches):
            with replacing(checkpoint) as draft:
                state = {"job": job, "done": step + 1, "optimiser": optimiser.state_dict(), "weights": exact}
                torch.save(state, draft)
    return _adapter(settings.base, exact)


def _adapter(base: str, weights: dict[str, torch.Tensor]) -> Adapter:
    factors = {}
    for name, down in weights.items():
        layer, is_down, _ = name.removeprefix("base_model.model.").partition(".lora_A.")
        if is_down:
            up = weights[name.replace(".lora_A.", ".lora_B.")]
            factors[f"{layer}.weight"] = (up.cpu().numpy(), down.cpu().numpy())
    return Adapter(base, factors, checksums_of(base_folder(base)))
