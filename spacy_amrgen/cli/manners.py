"""Provide what every command shares: options, messages without tracebacks, and quiet exits."""

import os
import sys
from collections import Counter
from collections.abc import Callable, Iterable
from enum import StrEnum
from functools import wraps
from pathlib import Path
from typing import IO, Annotated, Any, TypeVar

import typer

from ..errors import AmrGenError
from .signals import unwinding_on_signals

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Any])


class Format(StrEnum):
    text = "text"
    jsonl = "jsonl"


FormatOption = Annotated[Format, typer.Option("--format", help="jsonl writes an object for each line.")]
ModelOption = Annotated[
    str | None,
    typer.Option("--model", "-m", help="A pipeline folder or package. The default is the embedded model."),
]
OutputOption = Annotated[
    Path | None, typer.Option("--output", "-o", help="Write here, not to standard output.")
]
ProcessesOption = Annotated[int, typer.Option("--n-process", help="Worker processes; -1 uses every core.")]
EncodingOption = Annotated[
    str | None, typer.Option(help="The input's encoding, if it is not UTF-8, UTF-16 or Windows-1252.")
]
ColumnOption = Annotated[
    str | None,
    typer.Option(help="The column (name or number) or JSON key to read, where several could be meant."),
]


def say(message: object) -> None:
    """Print to standard error, with control characters shown rather than obeyed."""
    show(message, sys.stderr)


def show(message: object, stream: IO[str] | None) -> None:
    """Print for a person. What the console can't show, or would obey, is written as an escape."""
    text = "".join(char if char.isprintable() or char == "\n" else repr(char)[1:-1] for char in str(message))
    if stream is not None:
        encoding = getattr(stream, "encoding", None) or "utf-8"
        print(text.encode(encoding, "backslashreplace").decode(encoding), file=stream)


def well_mannered(command: F) -> F:
    @wraps(command)
    def run(*args: Any, **kwargs: Any) -> None:
        try:
            with unwinding_on_signals():
                command(*args, **kwargs)
            if sys.stdout:
                sys.stdout.flush()
        except AmrGenError as error:
            say(f"error: {error}")
            raise typer.Exit(1) from None
        except BrokenPipeError:
            # Python flushes once more as it exits, and would complain.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            raise typer.Exit(141) from None
        except KeyboardInterrupt:
            raise typer.Exit(130) from None
        except OSError as error:
            say(f"error: {error.filename or 'output'}: {error.strerror}; check the path and the disk")
            raise typer.Exit(1) from None
        except ModuleNotFoundError as error:
            if error.name not in _EXTRAS:
                raise
            say(f"error: this needs {error.name}; install spacy-amrgen's [{_EXTRAS[error.name]}] extra")
            raise typer.Exit(1) from None

    return run  # type: ignore[return-value]


_EXTRAS = {"ray": "ray", "amrlib": "amrlib"} | dict.fromkeys(
    ("torch", "peft", "transformers", "safetensors"), "train-editor"
)


def input_paths(paths: list[Path]) -> list[str]:
    """Check that the inputs exist before any work, so that a typing mistake costs nothing."""
    from ..amr.containers.profiles import is_profile

    for path in paths:
        # A treebank's profile is a folder.
        if str(path) != "-" and not is_profile(path) and (path.is_dir() or not path.exists()):
            raise AmrGenError(
                "is a folder; name its files" if path.is_dir() else "no such file; check the path", str(path)
            )
    names = [str(path) for path in paths] or ["-"]
    if "-" in names and sys.stdin is None:
        raise AmrGenError("standard input is closed; name a file to read")
    return names


def with_progress(items: Iterable[T], unit: str, out: IO[str]) -> Iterable[T]:
    """Show a progress bar, but only on a terminal, and not among the output."""
    from tqdm import tqdm

    quiet = not (sys.stderr and sys.stderr.isatty()) or out.isatty()
    return tqdm(items, unit=f" {unit}", delay=1, leave=False, disable=quiet)  # type: ignore[no-any-return]


def read_ahead(paths: list[str], together: int) -> int:
    """Say how many items to read at once. Someone who types a line wants its answer before the next."""
    return 1 if "-" in paths and sys.stdin.isatty() else together


def listed(counts: Counter[str]) -> str:
    return ", ".join(f"{number:,} {what}" for what, number in counts.most_common()) or "none"
