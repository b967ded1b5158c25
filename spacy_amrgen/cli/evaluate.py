"""Score a generator or a parser on files of graphs: the `evaluate` command."""

import json
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..errors import AmrGenError
from .evaluate_parser import evaluate_parser
from .flags import GeneratorFlags, with_generator_flags
from .manners import (
    ColumnOption,
    EncodingOption,
    ProcessesOption,
    input_paths,
    say,
    show,
)
from .output import check_outputs, open_output, report_stream
from .text import OWN_SETTINGS, ParserModelOption, ParserOption, PipelineOption

if TYPE_CHECKING:
    from ..evaluate.outcomes import Outcome


@with_generator_flags
def evaluate(
    files: Annotated[
        list[Path], typer.Argument(help="Files of graphs with '# ::snt' lines, or a folder of *.amr.")
    ],
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Write the scores as JSON.")] = None,
    report: Annotated[Path | None, typer.Option(help="Write a self-contained HTML report.")] = None,
    aligned: Annotated[
        Path | None,
        typer.Option(help="Aligned dev graphs, for the oracle's replay and the models' accuracies."),
    ] = None,
    smatch: Annotated[
        bool, typer.Option("--smatch", help="Score the parser instead, and the round trip through it.")
    ] = False,
    parser: ParserOption = "builtin",
    parser_model: ParserModelOption = None,
    pipeline: PipelineOption = None,
    field: Annotated[
        str, typer.Option(help="With --smatch, the metadata that holds the text to parse.")
    ] = "snt",
    n_process: ProcessesOption = 1,
    column: ColumnOption = None,
    encoding: EncodingOption = None,
    *,
    flags: GeneratorFlags,
) -> None:
    """Print BLEU, chrF++ and the faithfulness counts of each file, or with --smatch the parser's scores."""
    from tqdm import tqdm
    from wasabi import table

    from ..components.paraphrase import text_pipeline
    from ..evaluate import outcomes as evaluation
    from ..evaluate.report import render, score_rows

    sets = _named_sets(files)
    check_outputs([output, report], [*sets.values(), aligned])
    if smatch or parser_model or pipeline or parser != "builtin":
        if report or aligned:
            raise AmrGenError("--report and --aligned are about the generator; run them without --smatch")
        if pipeline and (parser != "builtin" or not flags.are_defaults()):
            raise AmrGenError(OWN_SETTINGS)
        nlp = text_pipeline(pipeline, {"parser": parser, "model": parser_model}, flags.config())
        evaluate_parser(nlp, sets, field, output, n_process, column, encoding)
        return
    generator, model, engine = flags.generator(), flags.config()["model"], flags.config()["engine"]
    tell = partial(show, stream=report_stream(output, report))
    scores: dict[str, Any] = {}
    outcomes: list[Outcome] = []
    for name, path in sets.items():
        records = tqdm(evaluation.read_references(path, column, encoding), name, leave=False, disable=None)
        found = evaluation.run(generator, records, n_process)
        scores[name] = evaluation.scores(found)
        outcomes += found
    errors = [outcome.error for outcome in outcomes if outcome.error]
    for error in errors:
        say(f"error: {error}")
    header, *rows = score_rows(scores)
    settings = next(iter(scores.values()))
    tell(table(rows, header, divider=True, max_col=200))
    tell(f"BLEU: {settings['bleu_settings']}\nchrF++: {settings['chrf_settings']}")
    wants_models = (aligned or report) and engine == "transitions"
    oracle, confusions, omitted = (
        _diagnose(model, aligned, outcomes, bool(report), tell) if wants_models else ({}, {}, "")
    )
    if output:
        with open_output(output) as out:
            json.dump({"sets": scores, "oracle_bleu": oracle}, out, indent=2)
    if report:
        with open_output(report) as out:
            out.write(render(scores, outcomes, oracle, confusions, omitted, _training_facts(model, engine)))
    if errors:
        raise typer.Exit(1)


def _is_folder_of_sets(path: Path) -> bool:
    from ..amr.containers.profiles import is_profile

    return path.is_dir() and not is_profile(path)


def _named_sets(files: list[Path]) -> dict[str, Path]:
    paths = [
        found
        for path in files
        for found in (sorted(path.glob("*.amr")) if _is_folder_of_sets(path) else [path])
    ]
    if not paths:
        raise AmrGenError("holds no *.amr file; name the files to score", str(files[0]))
    stems = [path.stem for path in paths]
    return {
        stem if stems.count(stem) == 1 else path: Path(path)
        for path, stem in zip(input_paths(paths), stems, strict=True)
    }


def _training_facts(source: str | None, engine: str) -> dict[str, Any]:
    from ..engines.transitions.model import load_model

    return load_model(source).info if engine == "transitions" else {}


def _diagnose(
    source: str | None,
    aligned: Path | None,
    outcomes: list["Outcome"],
    with_confusions: bool,
    tell: Callable[[str], None],
) -> tuple[dict[str, float], dict[str, Any], str]:
    """The oracle's BLEU, each model's confusions, and the reason if they can't be had."""
    from ..align.pairs import Pair, align_pairs
    from ..docbin import read_docs
    from ..engines.transitions.model import load_model
    from ..train.diagnosis import model_confusions, oracle_scores

    model, oracle = load_model(source), {}
    try:
        read = [(outcome.graph, outcome.reference) for outcome in outcomes if not outcome.error]
        pairs = [Pair.from_doc(doc) for doc in read_docs(aligned)] if aligned else align_pairs(read)
        oracle = oracle_scores(pairs, model)
        tell(
            "BLEU of the oracle's replay: " + ", ".join(f"{name} {bleu:.1f}" for name, bleu in oracle.items())
        )
        return oracle, model_confusions(pairs, model) if with_confusions else {}, ""
    except (AmrGenError, ModuleNotFoundError) as error:
        if aligned and isinstance(error, AmrGenError):
            raise
        omitted = str(error) if isinstance(error, AmrGenError) else "install spacy-amrgen's [train] extra"
        say(f"warning: the report lacks the models' accuracies: {omitted}")
        return oracle, {}, omitted
