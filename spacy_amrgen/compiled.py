"""Explain the import error of a source tree whose Cython modules were never built."""

from importlib.util import find_spec
from pathlib import Path

from .errors import ModelError


def require_compiled(module: str) -> None:
    """Raise an error with the remedy if a module is missing. Python prefers the current folder's source."""
    if find_spec(module) is None:
        raise ModelError(
            "this is spacy-amrgen's source, which has not been compiled; run `pip install -e .` in "
            "the checkout, or start Python in another folder to use an installed copy",
            str(Path(__file__).parent),
        )
