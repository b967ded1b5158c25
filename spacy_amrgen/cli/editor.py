"""Define the commands of the project's `polish` workflow, which train the editor."""

import json
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from .manners import ProcessesOption, input_paths, listed, say
from .output import check_outputs, open_output


def draft(
    config: Annotated[Path, typer.Argument(help="The config that trains the engine.")],
    output: Annotated[Path, typer.Argument(help="The JSON Lines file to write.")],
    sentences: Annotated[
        int, typer.Option(min=0, help="How many self-labelled sentences to draft.")
    ] = 44_000,
    n_process: ProcessesOption = 1,
) -> None:
    """Draft each training sentence with an engine that has not seen it, as pairs for the editor."""
    from ..train.drafts import unseen_drafts
    from ..train.editor_pairs import editor_pairs

    check_outputs([output], input_paths([config]))
    counts: Counter[str] = Counter()
    with open_output(output) as out:
        for pair in editor_pairs(unseen_drafts(config, sentences, n_process), counts):
            out.write(json.dumps(pair) + "\n")
    say(f"Pairs: {listed(counts)}.")


def train_editor(
    pairs: Annotated[Path, typer.Argument(help="The file that `draft` wrote.")],
    output: Annotated[Path, typer.Argument(help="The adapter to write, a .safetensors file.")],
    base: Annotated[str, typer.Option(help="A Flan-T5 model's name or folder.")] = "google/flan-t5-base",
    rounds: Annotated[int, typer.Option(min=1, help="Passes over the gold and parsed pairs.")] = 2,
) -> None:
    """Train the editor's adapter. Run it again after an interruption, and it goes on from its checkpoint."""
    from ..train.editor_pairs import read_pairs

    checkpoint = output.with_name(output.name + ".checkpoint")
    check_outputs([output, checkpoint], input_paths([pairs]))
    read = read_pairs(pairs)
    from ..train import editor

    editor.train_editor(read, editor.EditorTraining(base, rounds), checkpoint).to_disk(output)
    checkpoint.unlink()


def embed_editor(
    adapter: Annotated[Path, typer.Argument(help="The file that `train-editor` wrote.")],
) -> None:
    """Make a trained adapter the one inside this package, for its maintainers."""
    from ..polish.files import EMBEDDED, read_adapter

    read_adapter(adapter).to_disk(EMBEDDED)
