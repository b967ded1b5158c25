"""Score sentences with a Hugging Face causal model: the [rerank] extra."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from ..amr.graph import Graph
from ..engines.protocol import Realisation
from ..errors import ModelError, reason

# Tuned on the dev sets with the default model. The bonus offsets its liking for short sentences.
WEIGHT, TOKEN_BONUS = 0.6, 0.6


class CausalScorer:
    def __init__(self, name: str) -> None:
        self.name = name

    def __reduce__(self) -> tuple[Any, ...]:
        return CausalScorer, (self.name,)

    @cached_property
    def loaded(self) -> tuple[Any, Any]:
        try:
            from transformers import AutoModelForCausalLM, AutoTokenizer

            return AutoTokenizer.from_pretrained(self.name), AutoModelForCausalLM.from_pretrained(self.name)
        except ImportError as error:
            raise ModelError(
                f"is no registered scorer, and a Hugging Face model needs PyTorch ({reason(error)}); "
                "register it, or install spacy-amrgen's [rerank] extra",
                self.name,
            ) from error
        # Each format of weights has exceptions of its own.
        except Exception as error:
            remedy = "name a Hugging Face causal language model"
            raise ModelError(f"can't be loaded ({reason(error)}); {remedy}", self.name) from error

    def prepare(self) -> None:
        _ = self.loaded

    def log_probabilities(self, texts: list[str]) -> list[float]:
        tokenizer, model = self.loaded
        import torch

        start = tokenizer.eos_token_id if tokenizer.bos_token_id is None else tokenizer.bos_token_id
        rows = [[start, *ids] for ids in tokenizer(texts, add_special_tokens=False, verbose=False).input_ids]
        width = max(map(len, rows))
        if width > getattr(model.config, "max_position_embeddings", width):
            return [0.0] * len(texts)
        # Padding comes last, so it can't affect the words before it.
        ids = torch.tensor([row + [start] * (width - len(row)) for row in rows])
        with torch.inference_mode():
            scores = model(ids[:, :-1], attention_mask=torch.ones_like(ids[:, :-1])).logits.log_softmax(-1)
        chosen = scores.gather(2, ids[:, 1:, None])[..., 0]
        return [float(chosen[index, : len(row) - 1].sum()) for index, row in enumerate(rows)]

    def __call__(self, graph: Graph, sentences: Sequence[Realisation]) -> list[float]:
        scores = self.log_probabilities([sentence.text for sentence in sentences])
        return [
            WEIGHT * score + TOKEN_BONUS * len(s.tokens) for s, score in zip(sentences, scores, strict=True)
        ]
