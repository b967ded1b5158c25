"""Write a file or a folder so that an interruption leaves the old one whole, and read one safely."""

import errno
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from .errors import AmrGenError

# Holds whole new files until each has been moved into its place.
_PENDING = ".amrgen-pending"


def displaced(path: Path) -> Path:
    """Say where the old folder waits during the instant between the two renames of a save."""
    return path.with_name(f".{path.name}.previous")


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a path to write to, which takes the place of `path` only when the block succeeds."""
    if path.exists() and not path.is_file() and not path.is_dir():
        yield path  # A device or a pipe can't be replaced.
        return
    path = path.resolve()
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        # A file that is mounted into a container may be all that can be written there.
        is_alone = path.is_file() and not os.access(path.parent, os.W_OK)
        scratch = Path(tempfile.mkdtemp(prefix=f".{path.name}.", dir=None if is_alone else path.parent))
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
            _replace_file(draft, path)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _replace_file(draft: Path, path: Path) -> None:
    try:
        os.replace(draft, path)
    except OSError as error:
        if error.errno not in (errno.EBUSY, errno.EXDEV, errno.EACCES, errno.EROFS) or not path.is_file():
            raise
        # A bind mount can't be renamed over, so the whole draft is copied into it.
        shutil.copyfile(draft, path)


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


@contextmanager
def updating(folder: Path) -> Iterator[Path]:
    """Yield an empty folder, whose files join those of `folder`, all or none, if read by `current_file`."""
    if not folder.is_dir():
        with replacing(folder) as draft:
            draft.mkdir()
            yield draft
        return
    _finish_update(folder)
    with replacing(folder / _PENDING) as draft:
        draft.mkdir()
        yield draft
        for file in draft.iterdir():
            if (folder / file.name).is_dir():
                raise AmrGenError("is a folder; move it, or save elsewhere", str(folder / file.name))
    _finish_update(folder)


def _finish_update(folder: Path) -> None:
    if (pending := folder / _PENDING).exists():
        for file in sorted(pending.iterdir()):
            os.replace(file, folder / file.name)
        pending.rmdir()


def current_file(folder: Path, name: str) -> Path:
    """Say where a file is, even if `updating` was interrupted."""
    waiting = folder / _PENDING / name
    return waiting if waiting.exists() else folder / name


def plain_data(data: bytes) -> Any:
    """Unpack plain msgpack: srsly's default hooks would also build arrays and other registered objects."""
    import srsly

    return srsly.msgpack.unpackb(data, raw=False, object_pairs_hook=dict)
