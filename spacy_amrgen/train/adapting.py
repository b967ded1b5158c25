"""Tune a pretrained model by a low-rank adapter, with checkpoints. It needs PyTorch."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import torch
from peft import LoraConfig, get_peft_model
from tqdm import tqdm

from ..saving import replacing

Batch = TypeVar("Batch")
_WARM_UP = 0.03
_STEPS_BETWEEN_CHECKPOINTS = 200


def device() -> str:
    return "cuda" if torch.cuda.is_available() else "cpu"


def working_type() -> torch.dtype:
    """Choose bfloat16 where the hardware has it. It is four times as fast there, and far slower elsewhere."""
    halved = torch.cuda.is_bf16_supported() if device() == "cuda" else torch.cpu._is_avx512_bf16_supported()
    return torch.bfloat16 if halved else torch.float32


def with_adapter(model: Any, rank: int, matrices: list[str]) -> Any:
    torch.manual_seed(0)
    config = LoraConfig(r=rank, lora_alpha=rank, target_modules=matrices)
    return get_peft_model(model.to(device()), config, autocast_adapter_dtype=False)


def optimise(
    working: Mapping[str, torch.Tensor], batches: Sequence[Batch], loss_of: Callable[[Batch], torch.Tensor],
    rate: float, checkpoint: Path, job: str,
) -> dict[str, torch.Tensor]:  # fmt: skip
    """Give the trained weights. It goes on from `checkpoint` if that was made for the same `job`."""
    # Small updates would vanish in 16 bits, so the optimiser has copies in 32.
    exact = {name: value.detach().float().clone() for name, value in working.items()}
    optimiser, done = torch.optim.AdamW(exact.values(), betas=(0.9, 0.98), weight_decay=0.01, fused=True), 0
    if checkpoint.exists() and (saved := torch.load(checkpoint, weights_only=True))["job"] == job:
        done = saved["done"]
        optimiser.load_state_dict(saved["optimiser"])
        for name, value in exact.items():
            value.copy_(saved["weights"][name])
    # Kept from step to step, since a sparse gradient can then be added without a new table of zeros.
    gradients = {name: torch.zeros_like(value) for name, value in working.items()}
    for step in tqdm(range(done, len(batches)), "Training", len(batches), initial=done, disable=None):
        for name, value in working.items():
            value.data.copy_(exact[name])
            value.grad = gradients[name].zero_()
        loss_of(batches[step]).backward()  # type: ignore[no-untyped-call]
        for name, gradient in gradients.items():
            exact[name].grad = gradient.float()
        torch.nn.utils.clip_grad_norm_(exact.values(), 1.0)
        progress = (step + 0.5) / len(batches)
        optimiser.param_groups[0]["lr"] = rate * min(progress / _WARM_UP, 1 - progress)
        optimiser.step()
        if (step + 1) % _STEPS_BETWEEN_CHECKPOINTS == 0 or step + 1 == len(batches):
            with replacing(checkpoint) as draft:
                state = {"job": job, "done": step + 1, "optimiser": optimiser.state_dict(), "weights": exact}
                torch.save(state, draft)
    return exact


def factors_of(weights: Mapping[str, torch.Tensor]) -> dict[str, tuple[np.ndarray, np.ndarray]]:
    """Pick the adapter's pairs of thin matrices out of trained weights."""
    factors = {}
    for name, down in weights.items():
        layer, is_down, _ = name.removeprefix("base_model.model.").partition(".lora_A.")
        if is_down:
            up = weights[name.replace(".lora_A.", ".lora_B.")]
            factors[f"{layer}.weight"] = (up.cpu().numpy(), down.cpu().numpy())
    return factors
