"""Align graphs to their sentences: the `amr_align` component."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, Self

import srsly
from spacy.language import Language
from spacy.pipeline import Pipe
from spacy.tokens import Doc
from spacy.training import Example

from ..align.docs import alignment_task, alignments_of, learn_aligner
from ..align.fusion import Aligner
from ..errors import ModelError
from ..generate.extensions import register_extensions
from ..saving import replacing

FORMAT = 1


def _file(path: str | Path) -> Path:
    """In a pipeline the aligner is one file, but a user may name a folder."""
    return Path(path, "aligner.msgpack") if Path(path).is_dir() else Path(path)


class AlignerComponent(Pipe):
    """Writes `doc._.amr_alignments`: for each graph, [node position, first token, end token] triples."""

    def __init__(self, name: str, rules_first: bool) -> None:
        register_extensions()
        self.name = name
        self.aligner = Aligner(rules_first=rules_first)

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]],
        *,
        nlp: Language | None = None,
        dictionaries: str | None = None,
    ) -> None:
        learn_aligner(
            self.aligner,
            (example.reference for example in get_examples()),
            Path(dictionaries) if dictionaries else None,
        )

    def __call__(self, doc: Doc) -> Doc:
        register_extensions()
        doc._.amr_alignments = alignments_of(self.aligner, alignment_task(doc))
        return doc

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        return bytes(
            srsly.msgpack_dumps(
                {"format": FORMAT, "table": self.aligner.table, "derivations": self.aligner.derivations}
            )
        )

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> Self:
        try:
            saved: Any = srsly.msgpack_loads(data)
            is_newer = saved["format"] > FORMAT
            self.aligner.table, self.aligner.derivations = saved["table"], saved["derivations"]
        except (ValueError, KeyError, TypeError):
            raise ModelError("the saved aligner is damaged; train it again") from None
        if is_newer:
            raise ModelError("the saved aligner is of a newer format; upgrade spacy-amrgen")
        return self

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        with replacing(_file(path)) as draft:
            draft.write_bytes(self.to_bytes())

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        file = _file(path)
        try:
            return self.from_bytes(file.read_bytes())
        except OSError as error:
            raise ModelError(f"can't be read ({error.strerror}); check the path", str(file)) from None
        except ModelError as error:
            raise ModelError(error.message, str(file)) from None
