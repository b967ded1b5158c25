"""Save the lower layers of a BERT or RoBERTa model, with an adapter added, as int8 for CTranslate2."""

import json
import shutil
from pathlib import Path
from typing import Any

import numpy as np
from ctranslate2.specs import Activation, TransformerEncoderModelSpec, TransformerEncoderSpec

from .adapter import CONFIG, TOKENIZER, Adapter
from .weights import Reader, merged_weights


def convert(base: Path, adapter: Adapter, output: Path) -> None:
    config = json.loads((base / CONFIG).read_text("utf-8"))
    is_bert = config["model_type"] == "bert"
    encoder = TransformerEncoderSpec(
        adapter.facts["layers"], config["num_attention_heads"], pre_norm=False, activation=Activation.GELU,
        layernorm_embedding=True,
    )  # fmt: skip
    encoder.scale_embeddings = False
    with merged_weights(base, adapter, "bert." if is_bert else "roberta.") as read:
        _set_quantised(encoder.embeddings[0], read("embeddings.word_embeddings.weight"))
        # RoBERTa counts positions from after its padding id. Every piece is of the first token type.
        positions = read("embeddings.position_embeddings.weight")[
            0 if is_bert else config["pad_token_id"] + 1 :
        ]
        encoder.position_encodings.encodings = positions + read("embeddings.token_type_embeddings.weight")[0]
        _set_norm(encoder.layernorm_embedding, "embeddings", read)
        for number, layer in enumerate(encoder.layer):
            name, own = f"encoder.layer.{number}", layer.self_attention
            _set_linear(
                own.linear[0], [f"{name}.attention.self.{one}" for one in ("query", "key", "value")], read
            )
            _set_linear(own.linear[1], [f"{name}.attention.output.dense"], read)
            _set_norm(own.layer_norm, f"{name}.attention.output", read)
            _set_linear(layer.ffn.linear_0, [f"{name}.intermediate.dense"], read)
            _set_linear(layer.ffn.linear_1, [f"{name}.output.dense"], read)
            _set_norm(layer.ffn.layer_norm, f"{name}.output", read)
    spec = TransformerEncoderModelSpec(encoder)
    # The encoder is given ids, so its vocabulary only has to be of the right size.
    spec.register_vocabulary([str(number) for number in range(config["vocab_size"])])
    spec.config.unk_token, spec.config.layer_norm_epsilon = "0", config["layer_norm_eps"]
    spec.validate()
    output.mkdir()
    spec.save(str(output))
    shutil.copyfile(base / TOKENIZER, output / TOKENIZER)


def _set_quantised(part: Any, weight: np.ndarray) -> None:
    """Each matrix is shrunk as it is read, so that the whole model is never in memory at full size."""
    largest = np.maximum(weight.max(axis=1), -weight.min(axis=1))
    part.weight_scale = (127 / np.where(largest > 0, largest, 127)).astype(np.float32)
    part.weight = np.empty(weight.shape, np.int8)
    for start in range(0, len(weight), 1024):
        rows = slice(start, start + 1024)
        part.weight[rows] = np.rint(weight[rows] * part.weight_scale[rows, None])


def _set_linear(linear: Any, stacked: list[str], read: Reader) -> None:
    _set_quantised(linear, np.concatenate([read(f"{name}.weight") for name in stacked]))
    linear.bias = np.concatenate([read(f"{name}.bias") for name in stacked])


def _set_norm(norm: Any, name: str, read: Reader) -> None:
    norm.gamma, norm.beta = read(f"{name}.LayerNorm.weight"), read(f"{name}.LayerNorm.bias")
