"""Add the adapter to a T5 model's weights, and save them as int8 for CTranslate2, without PyTorch."""

import json
import shutil
from pathlib import Path
from typing import Any

import numpy as np
from ctranslate2.specs import Activation, TransformerSpec
from tokenizers import Tokenizer

from ..neural.adapter import CONFIG, TOKENIZER, Adapter
from ..neural.weights import Reader, merged_weights


def convert(base: Path, adapter: Adapter, output: Path) -> None:
    config = json.loads((base / CONFIG).read_text("utf-8"))
    spec = TransformerSpec.from_config(
        (config["num_layers"], config["num_decoder_layers"]),
        config["num_heads"],
        pre_norm=True,
        activation=Activation.GELUTanh,
        ffn_glu=True,
        relative_attention_bias=True,
        rms_norm=True,
    )
    with merged_weights(base, adapter) as tensor:

        def read(name: str) -> np.ndarray:
            return tensor(f"{name}.weight")

        reach = np.int32(config.get("relative_attention_max_distance", 128))
        spec.encoder.embeddings[0].weight = spec.decoder.embeddings.weight = read("shared")
        spec.decoder.projection.weight = read("lm_head")
        _fill_stack(spec.encoder, "encoder", read, reach)
        _fill_stack(spec.decoder, "decoder", read, reach)
    tokenizer = Tokenizer.from_file(str(base / TOKENIZER))
    pieces = [tokenizer.id_to_token(n) or f"<unused_{n}>" for n in range(config["vocab_size"])]
    spec.register_source_vocabulary(pieces)
    spec.register_target_vocabulary(pieces)
    spec.config.bos_token = spec.config.decoder_start_token = "<pad>"
    spec.validate()
    spec.optimize("int8")
    output.mkdir()
    spec.save(str(output))
    shutil.copyfile(base / TOKENIZER, output / TOKENIZER)


def _fill_stack(stack: Any, name: str, read: Reader, reach: np.int32) -> None:
    stack.scale_embeddings = False
    stack.layer_norm.gamma = read(f"{name}.final_layer_norm")
    bias = read(f"{name}.block.0.layer.0.SelfAttention.relative_attention_bias")
    for number, layer in enumerate(stack.layer):
        block = f"{name}.block.{number}.layer"
        own = layer.self_attention
        own.relative_attention_bias, own.relative_attention_max_distance = bias, reach
        _fill_attention(own, f"{block}.0", "SelfAttention", ("qkv", "o"), read)
        if name == "decoder":
            _fill_attention(layer.attention, f"{block}.1", "EncDecAttention", ("q", "kv", "o"), read)
        last = f"{block}.{2 if name == 'decoder' else 1}"
        layer.ffn.layer_norm.gamma = read(f"{last}.layer_norm")
        for part, matrix in (("linear_0", "wi_0"), ("linear_0_noact", "wi_1"), ("linear_1", "wo")):
            getattr(layer.ffn, part).weight = read(f"{last}.DenseReluDense.{matrix}")


def _fill_attention(attention: Any, layer: str, kind: str, stacked: tuple[str, ...], read: Reader) -> None:
    """CTranslate2 stacks the matrices that are applied to the same input."""
    attention.queries_scale = 1.0
    attention.layer_norm.gamma = read(f"{layer}.layer_norm")
    for linear, letters in zip(attention.linear, stacked, strict=True):
        linear.weight = np.concatenate([read(f"{layer}.{kind}.{letter}") for letter in letters])
