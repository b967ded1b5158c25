"""Build a wheel of a trained pipeline: the `package` command."""

import re
import subprocess
import sys
from pathlib import Path
from typing import Annotated

import typer

from ..errors import AmrGenError


def package(
    pipeline: Annotated[Path, typer.Argument(help="A trained pipeline's folder.")],
    output: Annotated[Path, typer.Argument(help="The folder to build in.")],
    name: Annotated[str, typer.Option(help="The name. What a module's name can't hold becomes _.")],
    version: Annotated[str, typer.Option(help="The version of the pipeline.")] = "0.1.0",
) -> None:
    """Build a wheel of a trained pipeline, with `spacy package`."""
    from spacy.cli import package as spacy_package
    from spacy.util import load_meta

    if not (pipeline / "meta.json").is_file():
        raise AmrGenError("is no spaCy pipeline; train it first", str(pipeline))
    name, language = re.sub(r"[^A-Za-z0-9]+", "_", name).strip("_"), load_meta(pipeline / "meta.json")["lang"]
    output.mkdir(parents=True, exist_ok=True)
    spacy_package(pipeline, output, name=name, version=version, create_sdist=False, force=True, silent=False)
    folder = output / f"{language}_{name.removeprefix(language + '_')}-{version}"
    # An isolated build would need a network.
    if subprocess.run([sys.executable, "-m", "build", "--wheel", "--no-isolation", str(folder)]).returncode:
        raise AmrGenError("could not be built; install spacy-amrgen's [train] extra", str(folder))
