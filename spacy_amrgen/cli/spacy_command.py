"""Add `spacy amrgen` to spaCy's program, which imports this through the `spacy_cli` entry point."""

import sys
from pathlib import Path

from spacy.cli import app as spacy_app

from .main import app


def with_forward_slashes(arguments: list[str]) -> list[str]:
    """Turn the backslashes of `spacy project`'s variables into slashes, if the project is this package's.

    spaCy pastes a variable into JSON unescaped, so a Windows path would break the whole project file.
    """
    if arguments[1:2] != ["project"] or not any("\\" in argument for argument in arguments):
        return arguments
    first = next(
        (n for n, argument in enumerate(arguments) if argument.startswith("--vars.")), len(arguments)
    )
    projects = [Path(folder, "project.yml") for folder in (*arguments[3:first], ".")]
    project = next((file for file in projects if file.is_file()), None)
    if project is None or b"python -m spacy_amrgen" not in project.read_bytes():
        return arguments
    return [*arguments[:first], *(argument.replace("\\", "/") for argument in arguments[first:])]


spacy_app.add_typer(app, name="amrgen")
sys.argv[:] = with_forward_slashes(sys.argv)
