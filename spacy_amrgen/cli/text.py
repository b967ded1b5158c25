"""Define the `parse`, `paraphrase` and `translate` commands, which read one line of text at a time."""

import json
from collections.abc import Callable, Iterator
from contextlib import closing
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple

import typer

from ..errors import AmrGenError, ModelError
from .flags import GeneratorFlags, with_generator_flags
from .manners import (
    ColumnOption,
    EncodingOption,
    Format,
    FormatOption,
    OutputOption,
    ProcessesOption,
    input_paths,
    read_ahead,
    say,
    with_progress,
)
from .output import check_outputs, open_output

if TYPE_CHECKING:
    from spacy.language import Language

FilesArgument = Annotated[
    list[Path] | None,
    typer.Argument(help="Text files, or tables with a column of text. The default is standard input."),
]
ParserOption = Annotated[
    str, typer.Option(help="builtin; neural, which is slower and more accurate; or amrlib.")
]
ParserModelOption = Annotated[
    str | None, typer.Option(help="The parser's folder. The default is the embedded one, or amrlib's own.")
]
PipelineOption = Annotated[
    str | None, typer.Option(help="Use this saved spaCy pipeline as it is, such as one for another language.")
]
OWN_SETTINGS = "a saved pipeline brings its own settings; drop --pipeline, or the options that it replaces"
# What to write for a line as text, the fields of its JSON, its errors, and its warnings.
Result = tuple[str, dict[str, Any], list[str], list[str]]
_SHOWN, _LONGEST_ECHO = 200, 100_000
_BATCH = 16


class Method(StrEnum):
    reword = "reword"
    regenerate = "regenerate"


class Line(NamedTuple):
    # The row's own id, or else its number in the whole input.
    id: str
    place: str
    text: str
    fault: str = ""


def parse(
    files: FilesArgument = None,
    output: OutputOption = None,
    parser: ParserOption = "builtin",
    parser_model: ParserModelOption = None,
    pipeline: PipelineOption = None,
    n_process: ProcessesOption = 1,
    encoding: EncodingOption = None,
    column: ColumnOption = None,
    output_format: FormatOption = Format.text,
    alignments: Annotated[
        bool, typer.Option("--alignments", help="Mark each node with the numbers of its tokens, as in ~e.3.")
    ] = False,
) -> None:
    """Write one AMR graph for each line. A blank or refused line gives (a / amr-empty)."""
    from ..components.paraphrase import parser_mark, text_pipeline

    paths = input_paths(files or [])
    check_outputs([output or Path("-")], paths)
    nlp = text_pipeline(pipeline, {"parser": parser, "model": parser_model}, {})
    _run(
        partial(_parsed, nlp, parser_mark(nlp), alignments),
        paths,
        output,
        output_format,
        encoding,
        column,
        n_process,
    )


@with_generator_flags
def paraphrase(
    files: FilesArgument = None,
    output: OutputOption = None,
    n_best: Annotated[
        int, typer.Option(min=1, max=100, help="Versions that differ in structure, tab-separated.")
    ] = 1,
    parser: ParserOption = "builtin",
    parser_model: ParserModelOption = None,
    method: Annotated[
        Method | None,
        typer.Option(
            help="reword keeps your words but for a safe change. regenerate writes all from the graph, "
            "and is the default with --pipeline, --engine or --model."
        ),
    ] = None,
    pipeline: PipelineOption = None,
    n_process: ProcessesOption = 1,
    encoding: EncodingOption = None,
    column: ColumnOption = None,
    output_format: FormatOption = Format.text,
    *,
    flags: GeneratorFlags,
) -> None:
    """Say each line another way, with any warnings."""
    from ..components.amr_generate import GeneratorComponent
    from ..components.paraphrase import component_of, text_pipeline

    if pipeline and (parser_model or parser != "builtin" or not flags.are_defaults()):
        raise AmrGenError(OWN_SETTINGS)
    paths = input_paths(files or [])
    check_outputs([output or Path("-")], paths)
    nlp = text_pipeline(
        pipeline,
        {"parser": parser, "model": parser_model, "on_error": "ignore"},
        flags.config() | {"on_error": "ignore"},
    )
    component = component_of(nlp, GeneratorComponent, "amr_generate")
    if method or not (pipeline or flags.engine or flags.model):
        component.method = str(method or Method.reword)
    generator = component.generator
    generator.prepare()
    _run(
        partial(_paraphrased, nlp, n_best),
        paths,
        output,
        output_format,
        encoding,
        column,
        n_process,
        generator.together,
    )


def translate(
    pipeline: Annotated[
        str, typer.Option(help="A pipeline's folder or package, as `spacy project run translate-pair` makes.")
    ],
    files: FilesArgument = None,
    output: OutputOption = None,
    n_process: ProcessesOption = 1,
    encoding: EncodingOption = None,
    column: ColumnOption = None,
    output_format: FormatOption = Format.text,
) -> None:
    """Write one line of translation for each line, with any warnings."""
    from ..components.paraphrase import translation_pipeline

    paths = input_paths(files or [])
    check_outputs([output or Path("-")], paths)
    _run(
        partial(_paraphrased, translation_pipeline(pipeline), 1),
        paths,
        output,
        output_format,
        encoding,
        column,
        n_process,
    )


def _parsed(nlp: "Language", mark: str, aligns: bool, lines: list[Line]) -> list[Result]:
    return [_parsed_line(nlp, mark, aligns, line) for line in lines]


def _parsed_line(nlp: "Language", mark: str, aligns: bool, line: Line) -> Result:
    from ..align.formats import with_marks
    from ..align.sentence import plain_line
    from ..amr.read import read_graph
    from ..components.amr_parse import FAILED
    from ..components.paraphrase import line_doc, parse_line
    from ..engines.hints import write_preferred
    from ..engines.lapsing import with_basis

    number, place, text, _ = line
    graph, settings, tokens, errors = FAILED, "", "", []
    # A line past the limit is refused as it is, and only its start is written back.
    is_too_long = len(text) > nlp.max_length // 10
    text = text if is_too_long else plain_line(text)
    try:
        if text:
            parse = parse_line(nlp, text)
            graph, hints = parse.graph, parse.hints
            settings = write_preferred(with_basis(hints, read_graph(graph))) if hints else ""
            if aligns:
                graph = with_marks(graph, parse.alignments)
                tokens = f"# ::tok {' '.join(token.text for token in line_doc(nlp, text))}\n"
    except ModelError:
        raise
    except AmrGenError as error:
        errors = [f"{place}: {error}"]
    text = plain_line(text[:_SHOWN]) + " ..." if is_too_long else text
    hints_line = f"# ::hints {settings}\n" if settings else ""
    written = f"# ::id {number}\n# ::snt {text}\n# ::parser {mark}\n{tokens}{hints_line}{graph}\n"
    return written, {"amr": graph, "hints": settings, "parser": mark}, errors, []


def _paraphrased(nlp: "Language", n: int, lines: list[Line]) -> list[Result]:
    from ..components.paraphrase import paraphrase_lines

    found = paraphrase_lines(nlp, [line.text for line in lines], n)
    return [
        (
            "\t".join(texts),
            {"text": "".join(texts[:1]), "alternatives": texts[1:]},
            [f"{place}: {one}" for one in errors],
            [f"{place}: {one}" for one in warnings],
        )
        for (_, place, _, _), (texts, errors, warnings) in zip(lines, found, strict=True)
    ]


def _lines(
    paths: list[str], encoding: str | None, column: str | None, unreadable: list[AmrGenError]
) -> Iterator[Line]:
    from ..amr.containers.sentences import read_sentences
    from ..amr.files import source_name

    total = 0
    for path in paths:
        try:
            for row in read_sentences(path, encoding, column):
                total += 1
                name = " ".join(row.id.split()) or str(total)
                yield Line(name, f"{source_name(path)}, line {row.line}", row.text, row.fault)
        except AmrGenError as error:
            say(f"error: {error}")
            unreadable.append(error)


def _answered(work: Callable[[list[Line]], list[Result]], lines: list[Line]) -> list[tuple[Line, Result]]:
    return list(zip(lines, work(lines), strict=True))


def _run(
    work: Callable[[list[Line]], list[Result]],
    paths: list[str],
    output: Path | None,
    output_format: Format,
    encoding: str | None,
    column: str | None,
    n_process: int,
    together: int = 1,
) -> None:
    from ..parallel import batched_map

    unreadable: list[AmrGenError] = []
    failed = said = 0
    lines = _lines(paths, encoding, column, unreadable)
    results = batched_map(partial(_answered, work), lines, read_ahead(paths, together), n_process, _BATCH)
    with closing(results), open_output(output, lambda: bool(unreadable or (failed and not said))) as out:
        for line, (text, fields, errors, warnings) in with_progress(results, "lines", out):
            errors = [f"{line.place}: {line.fault}"] if line.fault else errors
            for warning in warnings:
                say(f"warning: {warning}")
            for error in errors:
                say(f"error: {error}")
            failed += bool(errors)
            said += bool(line.text.strip() and not errors)
            if output_format == Format.jsonl:
                row = {
                    "id": line.id,
                    "snt": line.text[:_LONGEST_ECHO],
                    **fields,
                    "error": "; ".join(errors) or None,
                }
                text = json.dumps(row | {"warnings": warnings}, ensure_ascii=False)
            print(text, file=out, flush=paths == ["-"])
    if failed or unreadable:
        raise typer.Exit(1)
