"""Name and read the neural parser's own file, which lies beside a linear parser's."""

from pathlib import Path

from ...errors import ModelError
from ...neural.adapter import Adapter, Purpose
from .heads import shapes

FORMAT = 1
FILE = "encoder.safetensors"
EMBEDDED = Path(__file__).with_name("model") / FILE
PARSER = Purpose("parser", "`model` or --parser-model", "train-neural-parser", "neural.bert_conversion")


def checked_adapter(data: bytes, source: str | None) -> Adapter:
    adapter = Adapter.from_bytes(data, PARSER, source)
    if adapter.facts.get("format", 0) > FORMAT:
        raise ModelError("the parser is of a newer format; upgrade spacy-amrgen", source)
    found = {name: weight.shape for name, weight in adapter.heads.items()}
    if found != shapes(found.get("word", (0,))[0], len(adapter.facts.get("labels", ()))):
        raise ModelError(f"is no parser's adapter; name the folder that `{PARSER.step}` wrote", source)
    return adapter
