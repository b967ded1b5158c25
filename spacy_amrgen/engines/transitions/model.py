"""Hold and save a trained model: its design, lexicon, maximum entropy weights and language models."""

from __future__ import annotations

import os
import shutil
import tempfile
import weakref
import zlib
from contextlib import suppress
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
from ...saving import current_file, displaced, plain_data, updating
from ...settings import Design, Search
from .features import DECISIONS
from .grammar.grammars import grammar_of
from .grammar.interface import Grammar
from .lexicon import Lexicon
from .questions import Label, Question

# 2 added first names to the lexicon, and 3 PropBank's roles. Earlier formats open as they are, with none.
FORMAT = 3
LANGUAGE_MODELS = ("corpus", "general")
_REMEDY = "reinstall it, or train it again"


def _checksum(path: Path) -> str:
    checksum = 0
    with open(path, "rb") as file:
        while block := file.read(1 << 20):
            checksum = zlib.crc32(block, checksum)
    return f"{checksum:08x}"


def _remove_own(folder: Path, owner: int) -> None:
    # A forked child inherits its parent's finalisers.
    if os.getpid() == owner:
        shutil.rmtree(folder, ignore_errors=True)


@dataclass
class Model:
    """Holds a model, which with no arguments is untrained."""

    design: Design = field(default_factory=Design)
    lexicon: Lexicon = field(default_factory=Lexicon)
    weights: dict[str, Weights] = field(default_factory=dict)
    # The ARPA or KenLM file of each of `LANGUAGE_MODELS` that the model has.
    language_models: dict[str, Path] = field(default_factory=dict)
    # What it was trained on.
    info: dict[str, Any] = field(default_factory=dict)
    search: Search = field(default_factory=Search)
    _scratch: list[Path] = field(default_factory=list, repr=False, compare=False)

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
        """Give the best answers, with their log probabilities."""
        if len(question.allowed) == 1:
            return [(question.allowed[0], 0.0)]
        node, parent, situation = question.context
        return self.scorers[question.decision].rank(node, parent, situation, question.allowed, limit, margin)

    @cached_property
    def kenlm(self) -> dict[str, Any]:
        return {name: load_kenlm(path) for name, path in self.language_models.items()}

    def scratch_folder(self) -> Path:
        """Give a folder that lasts as long as the model, since KenLM reads only files."""
        folder = Path(tempfile.mkdtemp(prefix="spacy-amrgen-"))
        weakref.finalize(self, _remove_own, folder, os.getpid())
        self._scratch.append(folder)
        return folder

    def to_disk(self, path: Path) -> None:
        """Save the model, keeping the other files of the folder."""
        stale = _listed_language_models(path) - self.language_models.keys()
        with updating(path) as folder:
            srsly.write_msgpack(folder / "lexicon.msgpack", self.lexicon.to_dict())
            srsly.write_msgpack(folder / "weights.msgpack", {k: w.to_dict() for k, w in self.weights.items()})
            for name, source in self.language_models.items():
                if not source.is_file():
                    raise ModelError("is no file, so the model can't be saved; check the path", str(source))
                shutil.copyfile(source, folder / f"{name}.lm")
            files = {file.name: _checksum(file) for file in sorted(folder.iterdir())}
            meta = {"format": FORMAT, "design": asdict(self.design), "search": asdict(self.search)}
            meta |= {"info": self.info, "files": files}
            srsly.write_json(folder / "model.json", meta)
        for name in stale:
            (path / f"{name}.lm").unlink(missing_ok=True)

    @classmethod
    def from_disk(cls, path: Path) -> Model:
        if not path.exists() and displaced(path).exists():
            path = displaced(path)
        try:
            meta = srsly.read_json(current_file(path, "model.json"))
            if meta["format"] > FORMAT:
                message = f"is of format {meta['format']}, newer than this release's; upgrade spacy-amrgen"
                raise ModelError(message, str(path))
            for name in {"lexicon.msgpack", "weights.msgpack", *meta["files"]}:
                if Path(name).name != name or _checksum(current_file(path, name)) != meta["files"][name]:
                    raise ModelError(f"is damaged; {_REMEDY}", str(path / name))
            weights = {k: Weights.from_dict(data) for k, data in _read_plain(path, "weights.msgpack").items()}
            files = {
                name: current_file(path.resolve(), f"{name}.lm")
                for name in LANGUAGE_MODELS
                if f"{name}.lm" in meta["files"]
            }
            lexicon = Lexicon(**_read_plain(path, "lexicon.msgpack"))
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
        with tempfile.TemporaryDirectory(prefix="spacy-amrgen-") as scratch:
            self.to_disk(folder := Path(scratch, "model"))
            files = {file.name: file.read_bytes() for file in sorted(folder.iterdir())}
        return bytes(srsly.msgpack_dumps(files))

    @classmethod
    def from_bytes(cls, data: bytes) -> Model:
        with tempfile.TemporaryDirectory(prefix="spacy-amrgen-") as folder:
            try:
                for name, content in plain_data(data).items():
                    Path(folder, Path(name).name).write_bytes(content)
                model = cls.from_disk(Path(folder))
            except (ValueError, TypeError, AttributeError, OSError) as error:
                reason = error.message if isinstance(error, ModelError) else f"is damaged; {_REMEDY}"
                raise ModelError(f"the serialised model {reason}") from None
            model.__setstate__({name: path.read_bytes() for name, path in model.language_models.items()})
        return model

    def __reduce__(self) -> tuple[Any, ...]:
        # Another process opens the language models' files itself, unless they end with this one.
        lexicon, files = Lexicon(**self.lexicon.to_dict()), dict(self.language_models)
        carried = {name: path.read_bytes() for name, path in files.items() if path.parent in self._scratch}
        return Model, (self.design, lexicon, self.weights, files, self.info, self.search), carried

    def __setstate__(self, language_models: dict[str, bytes]) -> None:
        if not language_models:
            return
        folder = self.scratch_folder()
        for name, content in language_models.items():
            self.language_models[name] = folder / f"{name}.lm"
            self.language_models[name].write_bytes(content)
        # Opened now, for a forked child that outlives its parent and so the files.
        _ = self.kenlm


def _read_plain(folder: Path, name: str) -> Any:
    return plain_data(current_file(folder, name).read_bytes())


def _listed_language_models(folder: Path) -> set[str]:
    """Those that belong to the model in a folder, if it has one."""
    with suppress(OSError, ValueError, KeyError, TypeError):
        files = srsly.read_json(current_file(folder, "model.json"))["files"]
        return {name for name in LANGUAGE_MODELS if f"{name}.lm" in files}
    return set()


EMBEDDED = Path(__file__).parents[2] / "model"


@cache
def embedded_model() -> Model:
    return Model.from_disk(EMBEDDED)


def load_model(path_or_package: str | Path | None) -> Model:
    return embedded_model() if path_or_package is None else Model.from_disk(model_folder(path_or_package))
