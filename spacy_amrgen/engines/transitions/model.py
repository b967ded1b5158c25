"""A trained model: its design, lexicon, maximum entropy weights and language models, and their files."""

from __future__ import annotations

import shutil
import tempfile
import weakref
import zlib
from dataclasses import asdict, dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import srsly

from ...errors import ModelError
from ...lm.query import load_kenlm
from ...locate import model_folder
from ...maxent.kernel import Scorer
from ...maxent.model import Weights
from ...saving import displaced, plain_data, replacing
from ...settings import Design, Search
from .features import DECISIONS
from .grammar.grammars import grammar_of
from .grammar.interface import Grammar
from .lexicon import Lexicon
from .questions import Label, Question

# 2 added first names to the lexicon. Format 1 opens as it is, with none.
FORMAT = 2
LANGUAGE_MODELS = ("corpus", "general")
_REMEDY = "reinstall it, or train it again"


def _checksum(path: Path) -> str:
    checksum = 0
    with open(path, "rb") as file:
        while block := file.read(1 << 20):
            checksum = zlib.crc32(block, checksum)
    return f"{checksum:08x}"


@dataclass
class Model:
    """With no arguments, an untrained model."""

    design: Design = field(default_factory=Design)
    lexicon: Lexicon = field(default_factory=Lexicon)
    weights: dict[str, Weights] = field(default_factory=dict)
    # The ARPA or KenLM file of each of `LANGUAGE_MODELS` that the model has.
    language_models: dict[str, Path] = field(default_factory=dict)
    # What it was trained on.
    info: dict[str, Any] = field(default_factory=dict)
    search: Search = field(default_factory=Search)

    @property
    def grammar(self) -> Grammar:
        return grammar_of(self.design)

    @cached_property
    def scorers(self) -> dict[str, Scorer]:
        return {
            decision.name: self.weights.get(decision.name, Weights()).scorer(decision)
            for decision in DECISIONS
        }

    def rank(
        self, question: Question[Label], limit: int = 1, margin: float = 1e9
    ) -> list[tuple[Label, float]]:
        """The best answers, with their log probabilities."""
        if len(question.allowed) == 1:
            return [(question.allowed[0], 0.0)]
        node, parent, situation = question.context
        return self.scorers[question.decision].rank(node, parent, situation, question.allowed, limit, margin)

    @cached_property
    def kenlm(self) -> dict[str, Any]:
        return {name: load_kenlm(path) for name, path in self.language_models.items()}

    def scratch_folder(self) -> Path:
        """A folder that lasts as long as the model, since KenLM reads only files."""
        folder = Path(tempfile.mkdtemp(prefix="spacy-amrgen-"))
        weakref.finalize(self, shutil.rmtree, folder, ignore_errors=True)
        return folder

    def to_disk(self, path: Path) -> None:
        with replacing(path) as folder:
            folder.mkdir()
            srsly.write_msgpack(folder / "lexicon.msgpack", self.lexicon.to_dict())
            srsly.write_msgpack(folder / "weights.msgpack", {k: w.to_dict() for k, w in self.weights.items()})
            for name, source in self.language_models.items():
                shutil.copyfile(source, folder / f"{name}.lm")
            files = {file.name: _checksum(file) for file in sorted(folder.iterdir())}
            meta = {"format": FORMAT, "design": asdict(self.design), "search": asdict(self.search)}
            meta |= {"info": self.info, "files": files}
            srsly.write_json(folder / "model.json", meta)

    @classmethod
    def from_disk(cls, path: Path) -> Model:
        if not path.exists() and displaced(path).exists():
            path = displaced(path)
        try:
            meta = srsly.read_json(path / "model.json")
            if meta["format"] > FORMAT:
                message = f"is of format {meta['format']}, newer than this release's; upgrade spacy-amrgen"
                raise ModelError(message, str(path))
            for name in {"lexicon.msgpack", "weights.msgpack", *meta["files"]}:
                if Path(name).name != name or _checksum(path / name) != meta["files"][name]:
                    raise ModelError(f"is damaged; {_REMEDY}", str(path / name))
            weights = {
                k: Weights.from_dict(data) for k, data in _read_plain(path / "weights.msgpack").items()
            }
            files = {
                name: path.resolve() / f"{name}.lm"
                for name in LANGUAGE_MODELS
                if f"{name}.lm" in meta["files"]
            }
            lexicon = Lexicon(**_read_plain(path / "lexicon.msgpack"))
            model = cls(
                Design(**meta["design"]),
                lexicon,
                weights,
                files,
                meta["info"],
                Search(**meta.get("search", {})),
            )
            _ = model.scorers
        except ModelError:
            raise
        except (OSError, ValueError, KeyError, TypeError, AttributeError) as error:
            raise ModelError(f"is not a whole model ({error}); {_REMEDY}", str(path)) from None
        return model

    def to_bytes(self) -> bytes:
        folder = self.scratch_folder() / "model"
        self.to_disk(folder)
        data = srsly.msgpack_dumps({file.name: file.read_bytes() for file in sorted(folder.iterdir())})
        shutil.rmtree(folder)
        return bytes(data)

    @classmethod
    def from_bytes(cls, data: bytes) -> Model:
        folder = Path(tempfile.mkdtemp(prefix="spacy-amrgen-"))
        try:
            for name, content in plain_data(data).items():
                (folder / Path(name).name).write_bytes(content)
            model = cls.from_disk(folder)
        except (ValueError, TypeError, AttributeError, OSError) as error:
            shutil.rmtree(folder)
            reason = error.message if isinstance(error, ModelError) else f"is damaged; {_REMEDY}"
            raise ModelError(f"the serialised model {reason}") from None
        weakref.finalize(model, shutil.rmtree, folder, ignore_errors=True)
        return model

    def __reduce__(self) -> tuple[Any, ...]:
        # For worker processes, which open the language models' files themselves.
        lexicon = Lexicon(**self.lexicon.to_dict())
        return Model, (self.design, lexicon, self.weights, self.language_models, self.info, self.search)


def _read_plain(path: Path) -> Any:
    return plain_data(path.read_bytes())


EMBEDDED = Path(__file__).parents[2] / "model"


@cache
def embedded_model() -> Model:
    return Model.from_disk(EMBEDDED)


def load_model(path_or_package: str | Path | None) -> Model:
    return embedded_model() if path_or_package is None else Model.from_disk(model_folder(path_or_package))
