"""What training adds to the base model, and its file."""

from dataclasses import dataclass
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


@dataclass(frozen=True)
class Adapter:
    # The Hugging Face model that it was trained on.
    base: str
    # For each of the base's matrices, two thin ones whose product is added to it.
    factors: dict[str, tuple[np.ndarray, np.ndarray]]

    def to_disk(self, path: Path) -> None:
        tensors = {
            f"{name}:{side}": factor.astype(np.float16)
            for name, pair in self.factors.items()
            for side, factor in zip(("up", "down"), pair, strict=True)
        }
        with replacing(path) as draft:
            draft.write_bytes(save(tensors, {"format": str(FORMAT), "base": self.base}))

    @classmethod
    def from_disk(cls, path: Path) -> Self:
        try:
            with safe_open(path, "np") as file:
                facts = file.metadata()
                if int(facts["format"]) <= FORMAT:
                    keys = file.keys()
                    names = {key.rpartition(":")[0] for key in keys}
                    read = file.get_tensor
                    return cls(facts["base"], {n: (read(f"{n}:up"), read(f"{n}:down")) for n in names})
        except (OSError, SafetensorError, LookupError, TypeError, ValueError) as error:
            message = f"is no editor's adapter ({reason(error)}); name the file that `train-editor` wrote"
            raise ModelError(message, str(path)) from None
        raise ModelError("was trained by a newer release; upgrade spacy-amrgen", str(path))
