"""Define the one family of exceptions that the package raises."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

R = TypeVar("R")


class AmrGenError(ValueError):
    """Reports a fault in the input, the model or the settings, with its place when that is known."""

    def __init__(self, message: str, source: str | None = None, line: int | None = None) -> None:
        super().__init__(message, source, line)
        self.message = message
        self.source = source
        self.line = line

    def __str__(self) -> str:
        place = [self.source, self.line and f"line {self.line}"]
        return ": ".join(filter(None, [", ".join(str(part) for part in place if part), self.message]))


class GraphError(AmrGenError):
    """Reports a graph that can't be read, or is past the limits."""


class EmptyGraphError(GraphError):
    """Reports the value that a parser gives for a sentence it failed on."""


class HintError(AmrGenError):
    """Reports a hint that can't be met."""

    # The (variable, key) of each hint that the best sentence fails.
    unmet: Sequence[tuple[str, str]] = ()


class ModelError(AmrGenError):
    """Reports a model that is missing, damaged or of a newer format. No graph is to blame, so it is always
    raised."""


def or_error(step: Callable[..., R], *arguments: Any) -> R | AmrGenError:
    """Run a step of a batch, so that one item's fault stands in its place and costs no other."""
    try:
        return step(*arguments)
    except ModelError:
        raise
    except AmrGenError as error:
        return error


def reason(error: BaseException | str) -> str:
    """Cut a library's message down to fit inside one of ours."""
    text = " ".join(str(getattr(error, "strerror", None) or error).split()).rstrip(".")
    return text if len(text) <= 300 else text[:300] + "..."
