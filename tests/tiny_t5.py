"""A T5 with random weights, small enough to make in a test."""

import json
import string

import numpy as np

WIDTH, HIDDEN, HEADS = 32, 64, 2
PIECES = ["<pad>", "</s>", "<unk>", "▁", *string.ascii_letters, *string.digits, *".,?'-"]


def write_base(folder):
    from safetensors.numpy import save_file
    from tokenizers import Tokenizer, models, pre_tokenizers, processors

    folder.mkdir()
    tokenizer = Tokenizer(models.Unigram([(piece, -1.0) for piece in PIECES], unk_id=2))
    tokenizer.pre_tokenizer = pre_tokenizers.Metaspace()
    tokenizer.post_processor = processors.TemplateProcessing("$A </s>", special_tokens=[("</s>", 1)])
    tokenizer.save(str(folder / "tokenizer.json"))
    config = {"model_type": "t5", "vocab_size": len(PIECES), "d_model": WIDTH, "d_ff": HIDDEN}
    config |= {"d_kv": WIDTH // HEADS, "num_heads": HEADS, "num_layers": 1, "num_decoder_layers": 1}
    config |= {"feed_forward_proj": "gated-gelu", "tie_word_embeddings": False, "decoder_start_token_id": 0}
    (folder / "config.json").write_text(json.dumps(config))
    (folder / "tokenizer_config.json").write_text('{"tokenizer_class": "PreTrainedTokenizerFast"}')
    chance = np.random.default_rng(0)
    weights = {
        f"{name}.weight": (chance.normal(0, 0.25, shape) + (len(shape) == 1)).astype(np.float32)
        for name, shape in _shapes().items()
    }
    save_file(weights, folder / "model.safetensors", {"format": "pt"})
    return folder


def _shapes():
    shapes = dict.fromkeys(("shared", "lm_head"), (len(PIECES), WIDTH))
    for stack, kinds in (("encoder", ["SelfAttention"]), ("decoder", ["SelfAttention", "EncDecAttention"])):
        layer = f"{stack}.block.0.layer"
        shapes[f"{stack}.final_layer_norm"] = (WIDTH,)
        shapes[f"{layer}.0.SelfAttention.relative_attention_bias"] = (32, HEADS)
        shapes |= {f"{layer}.{n}.layer_norm": (WIDTH,) for n in range(len(kinds) + 1)}
        shapes |= {
            f"{layer}.{n}.{kind}.{part}": (WIDTH, WIDTH) for n, kind in enumerate(kinds) for part in "qkvo"
        }
        dense = f"{layer}.{len(kinds)}.DenseReluDense"
        shapes |= {f"{dense}.wi_0": (HIDDEN, WIDTH), f"{dense}.wi_1": (HIDDEN, WIDTH)}
        shapes[f"{dense}.wo"] = (WIDTH, HIDDEN)
    return shapes
