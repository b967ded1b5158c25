"""Hold a trained rule model, and save it as one file."""

import gzip
import tempfile
import zlib
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Self

import srsly

from ...errors import ModelError, reason
from ...lm.query import load_kenlm
from ...locate import model_folder
from ...saving import plain_data, replacing
from .ordering import Weights
from .table import Table

# 2 added `translation`. A model with none is still written as 1.
FORMAT = 2
OWN, CLASSES = "own", "classes"
# Those of the default engine's embedded model, which a rule model names and does not copy.
SHARED_LANGUAGE_MODELS = {
    name: Path(__file__).parents[2] / "model" / f"{name}.lm" for name in ("corpus", "general")
}


def file_name(engine: str) -> str:
    return f"{engine}.msgpack.gz"


def embedded_folder(engine: str) -> Path:
    return Path(__file__).parents[1] / engine / "model"


@dataclass
class RuleModel:
    engine: str
    tables: dict[str, Table]
    orders: Weights
    weights: dict[str, float]
    language_models: list[str]
    # A KenLM binary, if `language_models` has OWN.
    own_language_model: bytes = b""
    info: dict[str, Any] = field(default_factory=dict)
    # For a model of another language: its words, its ranker, and a KenLM binary under CLASSES.
    translation: dict[str, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.tables = defaultdict(Table, self.tables)

    def __reduce__(self) -> tuple[Any, ...]:
        return RuleModel.from_bytes, (self.to_bytes(1), self.engine)

    @cached_property
    def kenlm(self) -> list[Any]:
        with tempfile.TemporaryDirectory(prefix="spacy-amrgen-", ignore_cleanup_errors=True) as folder:
            paths = dict(SHARED_LANGUAGE_MODELS)
            for name, data in ((OWN, self.own_language_model), (CLASSES, self.translation.get(CLASSES, b""))):
                paths[name] = Path(folder, f"{name}.lm")
                paths[name].write_bytes(data)
            return [load_kenlm(paths[name]) for name in self.language_models]

    def to_bytes(self, compression: int = 6) -> bytes:
        data = {name: getattr(self, name) for name in self.__dataclass_fields__}
        if not self.translation:
            del data["translation"]
        data |= {
            "format": FORMAT if self.translation else 1,
            "tables": {name: one.rows for name, one in sorted(self.tables.items()) if one.rows},
        }
        return gzip.compress(srsly.msgpack_dumps(data), compression, mtime=0)

    @classmethod
    def from_bytes(cls, data: bytes, engine: str, source: str = "the serialised model") -> Self:
        try:
            fields = plain_data(gzip.decompress(data))
            if fields.pop("format") > FORMAT:
                raise ModelError("is of a newer format than this release's; upgrade spacy-amrgen", source)
            fields["tables"] = {name: Table(rows) for name, rows in fields["tables"].items()}
            model = cls(**fields)
        except ModelError:
            raise
        except (OSError, EOFError, zlib.error, ValueError, LookupError, TypeError, AttributeError) as error:
            raise ModelError(
                f"is damaged ({reason(error)}); reinstall it, or train it again", source
            ) from None
        if model.engine != engine:
            raise ModelError(f"is a model of the engine {model.engine!r}; name that engine", source)
        return model

    def to_disk(self, folder: Path) -> None:
        with replacing(folder / file_name(self.engine)) as draft:
            draft.write_bytes(self.to_bytes())

    @classmethod
    def from_disk(cls, folder: Path, engine: str) -> Self:
        path = folder / file_name(engine)
        try:
            return cls.from_bytes(path.read_bytes(), engine, str(path))
        except OSError as error:
            raise ModelError(
                f"can't be read ({reason(error)}); name a model of this engine", str(path)
            ) from None


@cache
def _embedded(engine: str) -> RuleModel:
    return RuleModel.from_disk(embedded_folder(engine), engine)


def load_rules(engine: str, path_or_package: str | Path | None) -> RuleModel:
    if path_or_package is None:
        return _embedded(engine)
    return RuleModel.from_disk(
        model_folder(path_or_package, file_name(engine), f"amr_generate ({engine})"), engine
    )
