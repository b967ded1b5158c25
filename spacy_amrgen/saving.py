"""Write a file or a folder so that an interruption leaves the old one whole, and read one safely."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from .errors import AmrGenError


def displaced(path: Path) -> Path:
    """Where the old folder waits during the instant between the two renames of a save."""
    return path.with_name(f".{path.name}.previous")


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a path to write to, which takes the place of `path` only when the block succeeds."""
    if path.exists() and not path.is_file() and not path.is_dir():
        yield path  # A device or a pipe can't be replaced.
        return
    path = path.resolve()
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        scratch = Path(tempfile.mkdtemp(prefix=f".{path.name}.", dir=path.parent))
    except OSError as error:
        raise AmrGenError(f"can't be written ({error.strerror}); choose another place", str(path)) from None
    draft = scratch / path.name
    try:
        yield draft
        if path.exists() and draft.is_dir() != path.is_dir():
            raise AmrGenError(f"is a {'folder' if path.is_dir() else 'file'}; choose another name", str(path))
        if path.exists():
            shutil.copymode(path, draft)
        if path.is_dir():
            _swap_folders(draft, path)
        else:
            os.replace(draft, path)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _swap_folders(draft: Path, path: Path) -> None:
    old = displaced(path)
    shutil.rmtree(old, ignore_errors=True)
    try:
        os.replace(path, old)
        os.replace(draft, path)
    finally:
        if not path.exists():
            os.replace(old, path)
    shutil.rmtree(old)


def plain_data(data: bytes) -> Any:
    """Plain msgpack: srsly's default hooks would also build arrays and other registered objects."""
    import srsly

    return srsly.msgpack.unpackb(data, raw=False, object_pairs_hook=dict)
