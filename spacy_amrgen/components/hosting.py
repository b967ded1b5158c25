"""Train, save and load the engine or the parser that a component holds, through its optional methods."""

import inspect
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, Self

from spacy.language import Language
from spacy.pipeline import Pipe
from spacy.training import Example

from ..errors import AmrGenError
from .packaging import write_notices

_NOT_DATA = ("self", "get_examples", "nlp")


class Host(Pipe):
    """Holds a model. One that can't save itself is made again from the pipeline's config."""

    _held: Any

    def _hold(self, held: Any) -> None:
        self._held = held

    def initialize(
        self, get_examples: Callable[[], Iterable[Example]], *, nlp: Language | None = None,
        corpus: Any = None, dev: Any = None, text: Any = None, self_labelled: Any = None,
        treebank: Any = None, parallel: Any = None, dictionaries: str | None = None,
        frames: str | None = None, design: Any = None, training: Any = None, search: Any = None,
        rules: Any = None, translation: Any = None, weights: dict[str, float] | None = None,
        options: dict[str, Any] | None = None,
    ) -> None:  # fmt: skip
        """Train on the given data, or else on the examples that have aligned graphs.

        docs/reference.md explains the keys. The model's `train` gets those that it names, and no others.
        """
        given = {key: value for key, value in locals().items() if value is not None and key not in _NOT_DATA}
        if corpus is None and parallel is None:
            docs = [one.reference for one in get_examples() if one.reference._.amr_alignments]
            given |= {"corpus": docs.copy} if docs else {}
        train = getattr(self._held, "train", lambda: self._held)
        taken = inspect.signature(train).parameters
        if parallel is not None and "parallel" not in taken:
            raise AmrGenError(
                "only the engine 'hsst' and the built-in parser learn from `parallel`; name one"
            )
        self._hold(train(**{key: value for key, value in given.items() if key in taken}))

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        if hasattr(self._held, "to_disk"):
            self._held.to_disk(Path(path))
            if Path(path).is_dir():
                write_notices(Path(path))

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        if hasattr(self._held, "from_disk"):
            self._hold(self._held.from_disk(Path(path)))
        return self

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        return getattr(self._held, "to_bytes", bytes)()

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> Self:
        if hasattr(self._held, "from_bytes"):
            self._hold(self._held.from_bytes(data))
        return self
