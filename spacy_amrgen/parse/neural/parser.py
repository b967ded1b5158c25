"""Load, train and save the neural parser, behind the parsers' protocol."""

from collections.abc import Callable, Iterable
from functools import cached_property
from pathlib import Path
from typing import Any
from zlib import crc32

import srsly
from spacy.tokens import Doc

from ...errors import ModelError, reason
from ...locate import model_folder
from ...neural.adapter import BASE_FILES
from ...neural.cache import converted
from ...registry import part
from ...saving import plain_data, replacing
from ...settings import NeuralTraining, as_settings
from .. import files
from ..parser import LinearParser, analysis
from ..protocol import Parse, ParserSettings
from ..source import Source
from .files import EMBEDDED, FILE, PARSER, checked_adapter
from .model import NeuralModel

Parts = tuple[LinearParser, bytes]


def _read(path: Path) -> bytes:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise ModelError(
            f"can't be read ({error.strerror}); reinstall it, or train it again", str(path)
        ) from None
    checked_adapter(data, str(path))
    return data


class NeuralParser:
    """Holds a linear parser and an adapter. Its `model` may hold those, the base encoder's files, or both."""

    extras = ("neural",)

    def __init__(self, settings: ParserSettings, parts: Parts | None = None) -> None:
        self.settings, self._given = settings, parts

    def __reduce__(self) -> tuple[Any, ...]:
        return NeuralParser, (self.settings, self._given)

    @property
    def _base(self) -> Path | None:
        folder = Path(self.settings.model or "").expanduser()
        return (
            folder if self.settings.model and all((folder / name).is_file() for name in BASE_FILES) else None
        )

    @cached_property
    def _parts(self) -> Parts:
        if self._given:
            return self._given
        if not self.settings.model or (self._base and not any(self._base.rglob(FILE))):
            return files.embedded_parser(), _read(EMBEDDED)
        try:
            folder = model_folder(self.settings.model, FILE, "amr_parse")
        except ModelError:
            remedy = f"name a trained one, or a folder with the base model's {', '.join(BASE_FILES)}"
            raise ModelError(f"holds no neural parser; {remedy}", self.settings.model) from None
        return files.from_disk(folder), _read(folder / FILE)

    @cached_property
    def model(self) -> NeuralModel:
        linear, data = self._parts
        return NeuralModel(linear, checked_adapter(data, None), converted(data, self._base, PARSER))

    @property
    def identity(self) -> int:
        return crc32(self._parts[1])

    def prepare(self) -> None:
        _ = self.model

    def parse(self, sentence: Source) -> Parse:
        return analysis(self.model.written(sentence), sentence, self.settings)

    def train(
        self, corpus: Callable[[], Iterable[Doc]] | None = None, training: NeuralTraining | None = None
    ) -> "NeuralParser":
        """Learn from `corpus`, beside the linear parser that `training` names."""
        from ..learn import gold_of

        if corpus is None:
            return self
        settings = as_settings(NeuralTraining, training)
        linear = files.from_disk(model_folder(settings.linear, files.FILE, "amr_parse"))
        try:
            adapter = part("NeuralParserTrainer")(map(gold_of, corpus()), linear, settings)
        except ImportError as error:
            message = f"training needs {error.name}; install spacy-amrgen's [train-neural] extra"
            raise ModelError(message) from None
        return NeuralParser(self.settings, (linear, adapter.to_bytes()))

    def to_disk(self, folder: Path) -> None:
        files.to_disk(self._parts[0], folder)
        with replacing(folder / FILE) as draft:
            draft.write_bytes(self._parts[1])

    def from_disk(self, folder: Path) -> "NeuralParser":
        return NeuralParser(self.settings, (files.from_disk(folder), _read(folder / FILE)))

    def to_bytes(self) -> bytes:
        return srsly.msgpack_dumps([files.to_bytes(self._parts[0]), self._parts[1]])  # type: ignore[no-any-return]

    def from_bytes(self, data: bytes) -> "NeuralParser":
        try:
            linear, own = plain_data(data)
        except (ValueError, TypeError) as error:
            raise ModelError(f"the parser is damaged ({reason(error)}); save it again") from None
        checked_adapter(own, None)
        return NeuralParser(self.settings, (files.from_bytes(linear), own))
