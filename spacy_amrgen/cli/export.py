"""Write a model folder for amrlib: the `export-amrlib` command."""

from pathlib import Path
from typing import Annotated

import typer

from .manners import ModelOption, say
from .output import check_replaceable


def export_amrlib(
    folder: Annotated[Path, typer.Argument(help="The folder to write.")], model: ModelOption = None
) -> None:
    """Write a model folder that amrlib.load_gtos_model() loads."""
    from ..amrlib_adapter import META, export
    from ..engines.transitions.model import load_model
    from ..generate.saved_settings import resolved

    check_replaceable(folder, META, "amr_generate")
    settings = resolved(model, {})
    export(load_model(settings.pop("model")).to_disk, folder, settings)
    say(f"Load it with amrlib.load_gtos_model({str(folder)!r}).")
