"""Write a sentence for each graph of a file: the `generate` command."""

import json
from collections.abc import Generator, Iterator
from contextlib import closing
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import AmrGenError
from .flags import GeneratorFlags, with_generator_flags
from .manners import (
    ColumnOption,
    EncodingOption,
    Format,
    OutputOption,
    ProcessesOption,
    input_paths,
    read_ahead,
    say,
    show,
    with_progress,
)
from .output import check_outputs, open_output, report_stream

if TYPE_CHECKING:
    from ..amr.files import Record
    from ..generate.results import Result


class OnError(StrEnum):
    warn = "warn"
    raise_ = "raise"


OnErrorOption = Annotated[OnError, typer.Option(help="Go on after a bad graph, or stop there.")]


@with_generator_flags
def generate(
    files: Annotated[
        list[Path] | None,
        typer.Argument(help="PENMAN, UMR, MRS, JSON, CSV or TSV files. The default is standard input."),
    ] = None,
    input_file: Annotated[Path | None, typer.Option("--input", "-i", help="One more file to read.")] = None,
    output: OutputOption = None,
    bleu: Annotated[
        bool, typer.Option("--bleu", "-b", help="Score against the graphs' ::snt sentences.")
    ] = False,
    show_output: Annotated[
        bool, typer.Option("--show-output", "-s", help="Show each reference and output.")
    ] = False,
    n_best: Annotated[
        int, typer.Option(min=1, max=100, help="Sentences for each graph, tab-separated in text.")
    ] = 1,
    output_format: Annotated[
        Format, typer.Option("--format", help="jsonl adds id, score, confidence and nodes.")
    ] = Format.text,
    n_process: ProcessesOption = 1,
    on_error: OnErrorOption = OnError.warn,
    encoding: EncodingOption = None,
    column: ColumnOption = None,
    *,
    flags: GeneratorFlags,
) -> None:
    """Write one line of English for each graph. A bad graph gives an empty line, and exit status 1."""
    from ..generate.results import results_of
    from ..parallel import batched_map

    paths = input_paths([*(files or []), *([input_file] if input_file else [])])
    check_outputs([output or Path("-")], paths)
    generator = flags.generator()
    work = partial(results_of, generator, n=n_best, detail=output_format == "jsonl")
    unreadable: list[AmrGenError] = []
    records = read_all(paths, encoding, column, unreadable)
    results = batched_map(work, records, read_ahead(paths, generator.together), n_process)
    write_results(results, output, output_format, unreadable, paths == ["-"], on_error, show_output, bleu)


def write_results(
    results: Generator["Result", None, None], output: Path | None, output_format: Format,
    unreadable: list[AmrGenError], is_piped: bool, on_error: OnError, show_output: bool = False,
    bleu: bool = False,
) -> None:  # fmt: skip
    """Write a line for each result and report each fault. Any fault ends the command with status 1."""
    pairs: list[tuple[str, str]] = []
    failed = said = 0
    # Sentences keep standard output to themselves.
    report = partial(show, stream=report_stream(output or Path("-")))
    with closing(results), open_output(output, lambda: bool(unreadable or (failed and not said))) as out:
        for number, result in enumerate(with_progress(results, "graphs", out), 1):
            if result.error and on_error == "raise":
                raise AmrGenError(result.error)
            if result.error:
                say(f"{'warning' if result.is_empty else 'error'}: {result.error}")
                failed += not result.is_empty
            said += not result.error
            for warning in result.warnings:
                say(f"warning: {warning}")
            if output_format == "jsonl":
                out.write(json.dumps(result.to_json(number), ensure_ascii=False) + "\n")
            else:
                out.write("\t".join(result.texts) + "\n")
            if is_piped:
                out.flush()
            if show_output:
                report(f"reference: {result.reference or ''}\ngenerated: {result.text}\n")
            if bleu:
                pairs.append((result.text, result.reference or ""))
    if bleu:
        report(_bleu_line(pairs))
    if failed or unreadable:
        raise typer.Exit(1)


def read_all(
    paths: list[str], encoding: str | None, column: str | None, unreadable: list[AmrGenError]
) -> Iterator["Record"]:
    from ..amr.files import read_records

    for path in paths:
        try:
            yield from read_records(path, encoding, column)
        except AmrGenError as error:
            say(f"error: {error}")
            unreadable.append(error)


def _bleu_line(pairs: list[tuple[str, str]]) -> str:
    from ..evaluate.metrics import text_scores

    missing = [number for number, (_, reference) in enumerate(pairs, 1) if not reference]
    if missing or not pairs:
        raise AmrGenError(
            f"graph {[*missing, 1][0]} has no reference for --bleu; add a '# ::snt' line above each graph"
        )
    scores = text_scores([text for text, _ in pairs], [reference for _, reference in pairs])
    return f"BLEU {scores['bleu']:.1f} ({scores['bleu_settings']})"
