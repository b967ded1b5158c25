"""Hold and save what training adds to the base model."""

import hashlib
import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, Self

import numpy as np
from safetensors import SafetensorError
from safetensors.numpy import load, save

from ..errors import ModelError, reason
from ..saving import replacing

FORMAT = 1
# Of the base model.
CONFIG, TOKENIZER, WEIGHTS = BASE_FILES = "config.json", "tokenizer.json", "model.safetensors"
# For the adapters of release 0.1, which hold no checksums of their own.
_RELEASED = {
    "google/flan-t5-base": {
        CONFIG: "7c1853dbfa0e4aac093eb109a358b6ab25fe86b7c15185a91322f0ed26f0f940",
        TOKENIZER: "fe2ebbbbde2985be723e0ce18217853e4020c5e9d35bd07be2c27ab9d3ead57a",
        WEIGHTS: "1dfb70afdcedceb9f9fae2f9b68e004ad934361fb35b9b2bd50b45ea90790fc8",
    }
}


class Purpose(NamedTuple):
    """Says what an adapter is for, so that messages name the right remedy."""

    name: str
    # The setting that takes a folder of the base's files, and the step that trains the adapter.
    option: str
    step: str
    # The module whose `convert` writes the int8 model.
    converter: str


def checksums_of(base: Path) -> dict[str, str]:
    found = {}
    for name in BASE_FILES:
        with open(base / name, "rb") as file:
            found[name] = hashlib.file_digest(file, "sha256").hexdigest()
    return found


@dataclass(frozen=True)
class Adapter:
    # The Hugging Face model that it was trained on.
    base: str
    # For each of the base's matrices, two thin ones whose product is added to it.
    factors: dict[str, tuple[np.ndarray, np.ndarray]]
    # The SHA-256 of each of the base's files, since a model on the hub can change under its name.
    checksums: dict[str, str] = field(default_factory=dict)
    # Layers of its own on top of the base, and whatever else their user needs to know.
    heads: dict[str, np.ndarray] = field(default_factory=dict)
    facts: dict[str, Any] = field(default_factory=dict)

    def to_bytes(self) -> bytes:
        tensors = self.heads | {
            f"{name}:{side}": factor
            for name, pair in self.factors.items()
            for side, factor in zip(("up", "down"), pair, strict=True)
        }
        header = {"format": str(FORMAT), "base": self.base, "checksums": json.dumps(self.checksums)}
        header |= {"facts": json.dumps(self.facts)} if self.facts else {}
        return save({name: tensor.astype(np.float16) for name, tensor in tensors.items()}, header)

    def to_disk(self, path: Path) -> None:
        with replacing(path) as draft:
            draft.write_bytes(self.to_bytes())

    @classmethod
    def from_bytes(cls, data: bytes, purpose: Purpose, source: str | None = None) -> Self:
        try:
            tensors = load(data)
            # The library reads a header only from a file.
            header = json.loads(data[8 : 8 + int.from_bytes(data[:8], "little")])["__metadata__"]
            if int(header["format"]) <= FORMAT:
                names = {key.rpartition(":")[0] for key in tensors if ":" in key}
                factors = {name: (tensors.pop(f"{name}:up"), tensors.pop(f"{name}:down")) for name in names}
                checksums = json.loads(header.get("checksums", "{}")) or _RELEASED.get(header["base"], {})
                return cls(
                    header["base"], factors, dict(checksums), tensors, json.loads(header.get("facts", "{}"))
                )
        except (SafetensorError, LookupError, TypeError, ValueError) as error:
            message = f"is no {purpose.name}'s adapter ({reason(error)}); name what `{purpose.step}` wrote"
            raise ModelError(message, source) from None
        raise ModelError("was trained by a newer release; upgrade spacy-amrgen", source)
