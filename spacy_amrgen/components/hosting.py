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

# Any engine or parser has always been allowed these, so that one config can train several.
_SHARED_KEYS = frozenset(
    "corpus dev text dictionaries design training search frames self_labelled treebank rules weights".split()
)


class Host(Pipe):
    """Holds a model. One that can't save itself is made again from the pipeline's config."""

    _held: Any

    def _hold(self, held: Any) -> None:
        self._held = held

    def initialize(
        self, get_examples: Callable[[], Iterable[Example]], *, nlp: Language | None = None, **settings: Any
    ) -> None:
        """Train on the settings' data, or else on the examples that have aligned graphs."""
        settings = {key: value for key, value in settings.items() if value is not None}
        if "corpus" not in settings and "parallel" not in settings:
            docs = [one.reference for one in get_examples() if one.reference._.amr_alignments]
            settings |= {"corpus": docs.copy} if docs else {}
        train = getattr(self._held, "train", lambda: self._held)
        taken = inspect.signature(train).parameters
        takes_any = any(one.kind is one.VAR_KEYWORD for one in taken.values())
        if not takes_any and (unknown := settings.keys() - taken.keys() - _SHARED_KEYS):
            raise AmrGenError(
                f"{type(self._held).__name__} does not learn from `{min(unknown)}`; "
                f"give {', '.join(taken) or 'nothing'}, or name another engine or parser"
            )
        self._hold(train(**{key: value for key, value in settings.items() if takes_any or key in taken}))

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
