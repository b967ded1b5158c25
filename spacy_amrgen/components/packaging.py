"""Record what a saved pipeline must carry for `spacy package`: its requirements, and the models' licence
notices."""

from collections.abc import Iterable
from importlib.metadata import distributions
from pathlib import Path

from spacy.language import Language

from .. import __version__
from ..saving import replacing

NOTICES = "LICENSES_SOURCES"
_NAME = "spacy-amrgen"
_NOTICE_FILES = ("docs/model-card.md", "docs/sphinx-licence.txt")


def record_requirements(nlp: Language, extras: Iterable[str] = ()) -> None:
    """Ask for this release or a later one, since an earlier one may not open the models."""
    requirements = nlp.meta.setdefault("requirements", [])
    wanted = [_NAME, *(f"{_NAME}[{extra}]" for extra in extras)]
    requirements[:] = [one for one in requirements if one.partition(">=")[0] not in wanted]
    requirements += [f"{name}>={__version__}" for name in wanted]


def write_notices(folder: Path) -> None:
    """Copy the credits and terms of the data that the models learn from, as this package installs them."""
    for installed in distributions(name=_NAME):
        if texts := [text for name in _NOTICE_FILES if (text := installed.read_text(f"licenses/{name}"))]:
            with replacing(folder / NOTICES) as draft:
                draft.write_text("\n\n".join(texts), "utf-8")
            return
