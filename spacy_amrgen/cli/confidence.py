"""Define the `fit-confidence` command."""

from pathlib import Path
from typing import Annotated

import typer

from .manners import input_paths, say


def fit_confidence(
    model: Annotated[Path, typer.Argument(help="A trained generator's folder, which is updated.")],
    readings: Annotated[Path, typer.Argument(help="A JSON Lines file of graphs with labelled sentences.")],
    polish: Annotated[bool, typer.Option("--polish", help="Fit it for polished sentences instead.")] = False,
) -> None:
    """Fit the chance that a sentence is right to blind readings, and save it with the model."""
    from .. import load
    from ..engines.transitions.model import load_model
    from ..generate.revising import Edit
    from ..locate import model_folder
    from ..meaning.confidence import PLAIN, POLISHED, REVISED
    from ..train import confidence

    read = list(confidence.read_readings(Path(input_paths([readings])[0])))
    saved, generator = load_model(model), load(model, polish=polish, min_confidence=0)
    fitted = saved.info.setdefault("confidence", {})
    for kind in [POLISHED] if polish else [PLAIN, REVISED]:
        own = [one for one in read if isinstance(one.job, Edit) == (kind == REVISED)]
        fit = confidence.fit_confidence(generator, own)
        fitted[kind] = fit.weights
        outcome = (
            f"Its AUC is {fit.auc:.2f}." if fit.weights else "That is too few, so they get no confidence."
        )
        say(f"{fit.read:,} of the model's {len(own):,} {kind} sentences have been read. {outcome}")
    saved.to_disk(model_folder(model))
