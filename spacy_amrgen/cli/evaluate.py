"""The `evaluate` command."""

import json
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..errors import AmrGenError
from .evaluate_parser import evaluate_parser
from .manners import ModelOption, PresetOption, ProcessesOption, RerankOption, input_paths, open_output, say
from .text import ParserModelOption, PipelineOption

if TYPE_CHECKING:
    from ..training.evaluate import Outcome
    from ..training.pairs import Pair


def evaluate(
    files: Annotated[
        list[Path], typer.Argument(help="Files of graphs with '# ::snt' lines, or a folder of *.amr.")
    ],
    model: ModelOption = None,
    preset: PresetOption = "default",
    rerank: RerankOption = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Write the scores as JSON.")] = None,
    report: Annotated[Path | None, typer.Option(help="Write a self-contained HTML report.")] = None,
    aligned: Annotated[
        Path | None,
        typer.Option(help="Aligned dev graphs, for the oracle's replay and the models' accuracies."),
    ] = None,
    smatch: Annotated[
        bool, typer.Option("--smatch", help="Score the parser instead, and the round trip through it.")
    ] = False,
    parser_model: ParserModelOption = None,
    pipeline: PipelineOption = None,
    field: Annotated[
        str, typer.Option(help="With --smatch, the metadata that holds the text to parse.")
    ] = "snt",
    n_process: ProcessesOption = 1,
) -> None:
    """Print BLEU, chrF++ and the faithfulness counts of each file, or with --smatch the parser's scores."""
    from tqdm import tqdm
    from wasabi import table

    from .. import load
    from ..pipeline.paraphrase import text_pipeline
    from ..pipeline.results import result_of
    from ..training import evaluate as evaluation
    from ..training.report import render, score_rows

    paths = [found for path in files for found in (sorted(path.glob("*.amr")) if path.is_dir() else [path])]
    if not paths:
        raise AmrGenError("holds no *.amr file; name the files to score", str(files[0]))
    stems = [path.stem for path in paths]
    sets = {
        stem if stems.count(stem) == 1 else path: Path(path)
        for path, stem in zip(input_paths(paths), stems, strict=True)
    }
    if smatch or parser_model or pipeline:
        if report or aligned:
            raise AmrGenError("--report and --aligned are about the generator; run them without --smatch")
        configs = {"model": parser_model}, {"model": model, "preset": preset, "rerank": rerank or False}
        evaluate_parser(text_pipeline(pipeline, *configs), sets, field, output, n_process)
        return
    generator = load(model, preset=preset, rerank=rerank or False)
    generator._prepare()
    scores: dict[str, Any] = {}
    outcomes: list[Outcome] = []
    for name, path in sets.items():
        records = tqdm(evaluation.read_references(path), name, leave=False, disable=None)
        found = evaluation.run(partial(result_of, generator), records, n_process)
        scores[name] = evaluation.scores(found)
        outcomes += found
    errors = [outcome.error for outcome in outcomes if outcome.error]
    for error in errors:
        say(f"error: {error}")
    header, *rows = score_rows(scores)
    settings = next(iter(scores.values()))
    print(table(rows, header, divider=True, max_col=200))
    print(f"BLEU: {settings['bleu_settings']}\nchrF++: {settings['chrf_settings']}")
    oracle: dict[str, float] = {}
    confusions, omitted = {}, ""
    if aligned or report:
        try:
            pairs = _pairs(aligned, outcomes)
            oracle = evaluation.oracle_scores(pairs, generator._model)
            print(
                "BLEU of the oracle's replay: "
                + ", ".join(f"{name} {bleu:.1f}" for name, bleu in oracle.items())
            )
            confusions = evaluation.model_confusions(pairs, generator._model) if report else {}
        except (AmrGenError, ModuleNotFoundError) as error:
            if aligned and isinstance(error, AmrGenError):
                raise
            omitted = str(error) if isinstance(error, AmrGenError) else "install spacy-amrgen's [train] extra"
            say(f"warning: the report lacks the models' accuracies: {omitted}")
    if output:
        with open_output(output) as out:
            json.dump({"sets": scores, "oracle_bleu": oracle}, out, indent=2)
    if report:
        with open_output(report) as out:
            out.write(render(scores, outcomes, oracle, confusions, omitted))
    if errors:
        raise typer.Exit(1)


def _pairs(aligned: Path | None, outcomes: list["Outcome"]) -> list["Pair"]:
    from ..training.pairs import Pair, align_pairs
    from ..training.prepared import read_docs

    if aligned:
        return [Pair.from_doc(doc) for doc in read_docs(aligned)]
    return align_pairs([(outcome.graph, outcome.reference) for outcome in outcomes if not outcome.error])
