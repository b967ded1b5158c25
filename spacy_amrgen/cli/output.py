"""Write a command's results without losing anything that was there."""

import os
import re
import stat
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

from ..errors import AmrGenError
from ..saving import replacing

_MOST_LINKS = 40
# A file name or an argument can hold half a character.
_TEXT: dict[str, Any] = {"encoding": "utf-8", "errors": "backslashreplace"}


def _descriptor(path: Path) -> int | None:
    """The number of the open file that /dev/stdout, /dev/fd/3 or a link to one stands for."""
    for _ in range(_MOST_LINKS):
        folder = os.path.realpath(path.parent)
        if path.name.isdecimal() and folder in ("/dev/fd", f"/proc/{os.getpid()}/fd"):
            return int(path.name)
        if not path.is_symlink():
            break
        path = Path(folder, path.readlink())
    return None


def _identity(path: str | Path, stream: IO[str]) -> tuple[int, int] | None:
    """Of a file or a folder. "-" is `stream`. A terminal or a pipe has nothing to lose."""
    with suppress(OSError, ValueError, AttributeError):
        status = os.fstat(stream.fileno()) if str(path) == "-" else os.stat(path)
        if stat.S_ISREG(status.st_mode) or stat.S_ISDIR(status.st_mode):
            return status.st_dev, status.st_ino
    return None


def check_outputs(outputs: Iterable[Path | None], inputs: Iterable[str | Path | None]) -> None:
    """Refuse an output that is an input, a folder that holds one, or another output."""
    read = set()
    for source in filter(None, inputs):
        folders = () if str(source) == "-" else Path(os.path.realpath(source)).parents
        read |= {_identity(path, sys.stdin) for path in (source, *folders)} - {None}
    written = set()
    for path in filter(None, outputs):
        is_stream = str(path) == "-" or _descriptor(path) is not None
        if sys.stdout is None and (str(path) == "-" or _descriptor(path) == 1):
            raise AmrGenError("standard output is closed; name a file with -o")
        if _identity(path, sys.stdout) in read:
            problem = "holds an input" if path.is_dir() else "is also an input"
            name = "standard output" if str(path) == "-" else str(path)
            remedy = "name a file or a folder apart from the input"
            raise AmrGenError(f"{problem}, which would be lost; {remedy}", name)
        if is_stream or (path.exists() and not path.is_file()):
            continue
        if path.exists() and not os.access(path, os.W_OK):
            raise AmrGenError("is read-only; name another file", str(path))
        if os.path.realpath(path) in written:
            raise AmrGenError("is named for two outputs; give each its own file", str(path))
        written.add(os.path.realpath(path))


def report_stream(*outputs: Path | None) -> IO[str]:
    """Give standard output for a report beside the results, unless the results go there themselves."""
    is_taken = any(str(path) == "-" or _descriptor(path) == 1 for path in filter(None, outputs))
    return sys.stderr if is_taken else sys.stdout


def check_replaceable(folder: Path, *own_files: str, beside: Iterable[str] = ("*",)) -> None:
    """Refuse to replace a folder that this command did not write. `beside` matches what else it writes."""
    entries = list(folder.iterdir()) if folder.is_dir() else []
    is_own = all((folder / name).exists() for name in own_files) and all(
        any(entry.match(pattern) for pattern in (*own_files, *beside)) for entry in entries
    )
    if entries and not is_own:
        raise AmrGenError("holds other files, which would be lost; name a new or empty folder", str(folder))


@contextmanager
def open_output(path: Path | None, input_failed: Callable[[], bool] = bool) -> Iterator[IO[str]]:
    """Open an output. A file takes the old one's place only at the end, and not if `input_failed()`."""
    descriptor = 1 if path is None or str(path) == "-" else _descriptor(path)
    if path is None or descriptor == 1:
        if hasattr(sys.stdout, "reconfigure"):
            sys.stdout.reconfigure(**_TEXT)
        yield sys.stdout
    elif descriptor is not None:
        # Opening it again by name would empty a file that the shell opened to append.
        with open(descriptor, "w", newline="\n", closefd=False, **_TEXT) as file:
            yield file
    elif path.is_dir():
        raise AmrGenError("is a folder; name a file to write", str(path))
    else:
        with replacing(path) as draft, open(draft, "w", newline="\n", **_TEXT) as file:
            yield file
            if input_failed() and path.is_file():
                raise AmrGenError("was left as it was; correct the input, or name a new file", str(path))


def rewrite_block(config: Path, block: str) -> None:
    """Put `block` in place of the settings of a config that start with the same line."""
    first = block.partition("\n")[0]
    text, found = re.subn(rf"{re.escape(first)}\n(?:\w.*\n?)*", block, config.read_text("utf-8"))
    if not found:
        raise AmrGenError(f"has no line {first}; paste in the values above", str(config))
    with replacing(config) as draft:
        draft.write_text(text, "utf-8")
