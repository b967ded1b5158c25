"""Define the commands that tune and embed the rule engines."""

from pathlib import Path
from typing import Annotated

import typer

from ..errors import AmrGenError
from .evaluate import evaluate
from .manners import ModelOption, ProcessesOption, input_paths, say
from .output import rewrite_block

RuleEngineOption = Annotated[str, typer.Option(help="transducer or hsst.")]


def tune_rules(
    files: Annotated[
        list[Path], typer.Argument(help="Dev sets, or the folder that `prepare-parallel` wrote.")
    ],
    engine: RuleEngineOption = "transducer",
    model: ModelOption = None,
    config: Annotated[Path | None, typer.Option(help="Write the weights into this config.")] = None,
    save: Annotated[bool, typer.Option("--save", help="Write the weights into the model itself.")] = False,
    samples: Annotated[int, typer.Option(min=2, help="Half the sentences to decode for a graph.")] = 8,
    steps: Annotated[int, typer.Option(min=1, help="Rounds of decoding and fitting.")] = 3,
    every: Annotated[int, typer.Option(min=1, help="Take one graph in this many.")] = 1,
    n_process: ProcessesOption = 1,
) -> None:
    """Tune the weights of a rule engine's features for mean BLEU on dev sets."""
    from ..engines.protocol import EngineSettings
    from ..engines.rules.engine import RuleEngine
    from ..engines.rules.model import file_name
    from ..evaluate.outcomes import read_references
    from ..generate.reading import writes_english
    from ..generate.registered import engine_factory
    from ..locate import model_folder
    from ..train import tune_rules as tuning
    from ..translate.tuning import dev_items

    made = engine_factory(engine)(EngineSettings(model))
    if not isinstance(made, RuleEngine):
        raise AmrGenError(f"the engine {engine!r} learns no rules; use `spacy-amrgen tune`")
    if save and not model:
        raise AmrGenError("--save would change the embedded model; name your own with --model")
    if writes_english(made):
        read = [read_references(Path(path))[::every] for path in input_paths(files)]
        sets = [[tuning.DevItem(one.text, [one.sentence or ""]) for one in records] for records in read]
    elif not (sets := [items[::every] for items in map(dev_items, files) if items]):
        say("warning: no held-out sentence has five words, so the weights are kept; give more pairs")
        return
    weights, score, start = tuning.tune_rules(made, sets, samples, steps, n_process)
    say(f"Mean BLEU went from {start:.2f} to {score:.2f}.")
    block = "[initialize.components.amr_generate.weights]\n" + "".join(
        f"{name} = {value}\n" for name, value in weights.items()
    )
    print(block.partition("\n")[2], end="")
    if config is not None:
        rewrite_block(config, block)
    if save and model:
        made.model.weights = weights
        made.to_disk(model_folder(model, file_name(made.name)))


def embed_rules(
    model: Annotated[Path, typer.Argument(help="A trained pipeline's folder.")],
    engine: RuleEngineOption = "transducer",
) -> None:
    """Make a trained rule model the one inside this package, for its maintainers."""
    from ..engines.rules.model import embedded_folder, load_rules

    load_rules(engine, model).to_disk(embedded_folder(engine))


def evaluate_treebank(
    config: Annotated[Path, typer.Argument(help="The config that names the treebank and its held-out sets.")],
    model: ModelOption = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Write the scores as JSON.")] = None,
    n_process: ProcessesOption = 1,
) -> None:
    """Score the DMRS realiser on each set that its training leaves out."""
    from spacy.util import load_config

    from ..corpus.treebank import sets_of

    block = load_config(input_paths([config])[0], interpolate=True)["initialize"]["components"][
        "amr_generate"
    ]
    if "treebank" not in block:
        raise AmrGenError("names no treebank; give configs/hsst.cfg", str(config))
    sets = sets_of([Path(folder) for folder in block["treebank"]["folders"]])
    held_out = [sets[name] for name in block["treebank"]["held_out"] if name in sets]
    if not held_out:
        raise AmrGenError("holds out no set that the treebank has; correct `held_out`", str(config))
    evaluate(held_out, model=model, engine="hsst", output=output, n_process=n_process)
