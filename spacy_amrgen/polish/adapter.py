"""Hold and save what training adds to the base model."""

import hashlib
import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

import numpy as np
from safetensors import SafetensorError, safe_open
from safetensors.numpy import save

from ..errors import ModelError, reason
from ..saving import replacing

FORMAT = 1
EMBEDDED = Path(__file__).with_name("model") / "adapter.safetensors"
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

    def to_disk(self, path: Path) -> None:
        tensors = {
            f"{name}:{side}": factor.astype(np.float16)
            for name, pair in self.factors.items()
            for side, factor in zip(("up", "down"), pair, strict=True)
        }
        facts = {"format": str(FORMAT), "base": self.base, "checksums": json.dumps(self.checksums)}
        with replacing(path) as draft:
            draft.write_bytes(save(tensors, facts))

    @classmethod
    def from_disk(cls, path: Path) -> Self:
        try:
            with safe_open(path, "np") as file:
                facts = file.metadata()
                if int(facts["format"]) <= FORMAT:
                    keys = file.keys()
                    names = {key.rpartition(":")[0] for key in keys}
                    read = file.get_tensor
                    factors = {name: (read(f"{name}:up"), read(f"{name}:down")) for name in names}
                    checksums = json.loads(facts.get("checksums", "{}")) or _RELEASED.get(facts["base"], {})
                    return cls(facts["base"], factors, dict(checksums))
        except (OSError, SafetensorError, LookupError, TypeError, ValueError) as error:
            message = f"is no editor's adapter ({reason(error)}); name the file that `train-editor` wrote"
            raise ModelError(message, str(path)) from None
        raise ModelError("was trained by a newer release; upgrade spacy-amrgen", str(path))
