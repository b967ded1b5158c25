"""The `parse`, `paraphrase` and `translate` commands, which read one line of text at a time."""

from collections.abc import Callable, Iterator
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import AmrGenError, ModelError
from .generate import TenseOption
from .manners import (
    EditorOption,
    EncodingOption,
    EngineOption,
    ModelOption,
    OutputOption,
    PolishOption,
    PresetOption,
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
    list[Path] | None, typer.Argument(help="Text files. The default is standard input.")
]
ParserOption = Annotated[str, typer.Option(help="builtin, or amrlib for your amrlib model.")]
ParserModelOption = Annotated[
    str | None, typer.Option(help="The parser's folder. The default is the embedded one, or amrlib's own.")
]
PipelineOption = Annotated[
    str | None, typer.Option(help="Use this saved spaCy pipeline as it is, such as one for another language.")
]
# The number of a line in the whole input, its place in its file, and its text.
Line = tuple[int, str, str]
# What to write for a line, its errors, and its warnings.
Result = tuple[str, list[str], list[str]]
_SHOWN = 200
_BATCH = 16


def parse(
    files: FilesArgument = None,
    output: OutputOption = None,
    parser: ParserOption = "builtin",
    parser_model: ParserModelOption = None,
    pipeline: PipelineOption = None,
    n_process: ProcessesOption = 1,
    encoding: EncodingOption = None,
) -> None:
    """Write one AMR graph for each line. A blank or refused line gives (a / amr-empty)."""
    from ..components.paraphrase import text_pipeline

    paths = input_paths(files or [])
    check_outputs([output or Path("-")], paths)
    nlp = text_pipeline(pipeline, {"parser": parser, "model": parser_model}, {})
    _run(partial(_parsed, nlp), paths, output, encoding, n_process)


def paraphrase(
    files: FilesArgument = None,
    output: OutputOption = None,
    n_best: Annotated[
        int, typer.Option(min=1, max=100, help="Versions that differ in structure, tab-separated.")
    ] = 1,
    tense: TenseOption = None,
    parser: ParserOption = "builtin",
    parser_model: ParserModelOption = None,
    model: ModelOption = None,
    engine: EngineOption = "transitions",
    preset: PresetOption = "default",
    polish: PolishOption = False,
    editor: EditorOption = None,
    pipeline: PipelineOption = None,
    n_process: ProcessesOption = 1,
    encoding: EncodingOption = None,
) -> None:
    """Parse each line, and write one line of English generated from its graphs, with any warnings."""
    from ..components.amr_generate import GeneratorComponent
    from ..components.paraphrase import component_of, text_pipeline

    is_default = (parser, preset, engine) == ("builtin", "default", "transitions")
    if pipeline and (tense or model or parser_model or polish or editor or not is_default):
        raise AmrGenError(
            "a saved pipeline brings its own settings; drop --pipeline, or the options that it replaces"
        )
    paths = input_paths(files or [])
    check_outputs([output or Path("-")], paths)
    nlp = text_pipeline(
        pipeline,
        {"parser": parser, "model": parser_model, "on_error": "ignore"},
        {"model": model, "preset": preset, "engine": engine, "tense": tense, "on_error": "ignore"}
        | {"polish": editor or polish},
    )
    generator = component_of(nlp, GeneratorComponent, "amr_generate").generator
    generator._prepare()
    _run(partial(_paraphrased, nlp, n_best), paths, output, encoding, n_process, generator._together)


def translate(
    pipeline: Annotated[
        str, typer.Option(help="A pipeline's folder or package, as `spacy project run translate-pair` makes.")
    ],
    files: FilesArgument = None,
    output: OutputOption = None,
    n_process: ProcessesOption = 1,
    encoding: EncodingOption = None,
) -> None:
    """Write one line of translation for each line, with any warnings."""
    from ..components.paraphrase import translation_pipeline

    paths = input_paths(files or [])
    check_outputs([output or Path("-")], paths)
    _run(partial(_paraphrased, translation_pipeline(pipeline), 1), paths, output, encoding, n_process)


def _parsed(nlp: "Language", lines: list[Line]) -> list[Result]:
    return [_parsed_line(nlp, line) for line in lines]


def _parsed_line(nlp: "Language", line: Line) -> Result:
    from ..align.sentence import plain_line
    from ..components.amr_parse import FAILED
    from ..components.paraphrase import graph_and_hints
    from ..engines.hints import write_preferred

    number, place, text = line
    graph, settings, errors = FAILED, "", []
    # A line past the limit is refused as it is, and only its start is written back.
    is_too_long = len(text) > nlp.max_length // 10
    text = text if is_too_long else plain_line(text)
    try:
        if text:
            graph, hints = graph_and_hints(nlp, text)
            settings = write_preferred(hints)
    except ModelError:
        raise
    except AmrGenError as error:
        errors = [f"{place}: {error}"]
    text = plain_line(text[:_SHOWN]) + " ..." if is_too_long else text
    hints_line = f"# ::hints {settings}\n" if settings else ""
    return f"# ::id {number}\n# ::snt {text}\n{hints_line}{graph}\n", errors, []


def _paraphrased(nlp: "Language", n: int, lines: list[Line]) -> list[Result]:
    from ..components.paraphrase import paraphrase_lines

    found = paraphrase_lines(nlp, [text for _, _, text in lines], n)
    return [
        ("\t".join(texts), [f"{place}: {one}" for one in errors], [f"{place}: {one}" for one in warnings])
        for (_, place, _), (texts, errors, warnings) in zip(lines, found, strict=True)
    ]


def _lines(paths: list[str], encoding: str | None, unreadable: list[AmrGenError]) -> Iterator[Line]:
    from ..amr.files import read_lines, source_name

    total = 0
    for path in paths:
        try:
            for number, text in enumerate(read_lines(path, encoding), 1):
                total += 1
                yield total, f"{source_name(path)}, line {number}", text
        except AmrGenError as error:
            say(f"error: {error}")
            unreadable.append(error)


def _run(
    work: Callable[[list[Line]], list[Result]],
    paths: list[str],
    output: Path | None,
    encoding: str | None,
    n_process: int,
    together: int = 1,
) -> None:
    from ..parallel import batched_map

    unreadable: list[AmrGenError] = []
    failed = False
    results = batched_map(
        work, _lines(paths, encoding, unreadable), read_ahead(paths, together), n_process, _BATCH
    )
    with closing(results), open_output(output, lambda: bool(unreadable)) as out:
        for text, errors, warnings in with_progress(results, "lines", out):
            for warning in warnings:
                say(f"warning: {warning}")
            for error in errors:
                say(f"error: {error}")
                failed = True
            print(text, file=out, flush=paths == ["-"])
    if failed or unreadable:
        raise typer.Exit(1)
