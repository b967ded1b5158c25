"""Load, train and save the built-in parser, behind the parsers' protocol."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any
from zlib import crc32

from spacy.tokens import Doc

from ..amr.dictionaries import read_dictionaries
from ..amr.rolesets import read_rolesets
from ..docbin import if_prepared, read_docs, shards
from ..locate import model_folder
from ..registry import part
from ..settings import ParserTraining, as_settings
from . import files
from .parser import LinearParser
from .propositions import proposition_of
from .protocol import Parse, ParserSettings
from .source import Source


class BuiltinParser:
    """Parses with a linear model, which it loads on first use."""

    def __init__(self, settings: ParserSettings, model: LinearParser | None = None) -> None:
        self.settings, self._model = settings, model

    @property
    def model(self) -> LinearParser:
        if self._model is None and self.settings.model:
            self._model = files.from_disk(model_folder(self.settings.model, files.FILE, "amr_parse"))
        return self._model or files.embedded_parser()

    @property
    def needs_syntax(self) -> bool:
        return self.model.needs_syntax

    @property
    def identity(self) -> int:
        return crc32(self.model.weights["focus"].tobytes())

    def prepare(self) -> None:
        self.model.prepare()

    def parse(self, sentence: Source) -> Parse:
        return self.model.analysis(sentence, self.settings)

    def train(
        self, corpus: Callable[[], Iterable[Doc]] | None = None, dictionaries: str | None = None,
        training: ParserTraining | None = None, frames: str | None = None,
        parallel: Callable[[], Any] | None = None,
    ) -> "BuiltinParser":  # fmt: skip
        """Learn from `parallel` text, or else from `corpus`. With neither, the model is kept."""
        from .learn import gold_of, train_parser

        settings = as_settings(ParserTraining, training)
        if parallel is not None:
            model = part("ForeignParserTrainer")(parallel(), files.embedded_parser(), settings)
            return BuiltinParser(self.settings, model)
        if corpus is None:
            return self
        folder = if_prepared(frames)
        examples = (doc for path in (shards(folder) if folder else ()) for doc in read_docs(path))
        model = train_parser(
            [gold_of(doc) for doc in corpus()],
            read_dictionaries(Path(dictionaries) if dictionaries else None),
            settings,
            read_rolesets(folder),
            [(Source.from_doc(doc), known) for doc in examples if (known := proposition_of(doc))],
        )
        return BuiltinParser(self.settings, model)

    def to_disk(self, folder: Path) -> None:
        files.to_disk(self.model, folder)

    def from_disk(self, folder: Path) -> "BuiltinParser":
        return BuiltinParser(self.settings, files.from_disk(folder))

    def to_bytes(self) -> bytes:
        return files.to_bytes(self.model)

    def from_bytes(self, data: bytes) -> "BuiltinParser":
        return BuiltinParser(self.settings, files.from_bytes(data))
