"""Change each sentence as its graph was changed: the `revise` command."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import zip_longest
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..errors import AmrGenError, GraphError
from .flags import GeneratorFlags, with_generator_flags
from .generate import OnError, OnErrorOption, read_all, write_results
from .manners import (
    ColumnOption,
    EncodingOption,
    Format,
    FormatOption,
    OutputOption,
    ProcessesOption,
    input_paths,
    read_ahead,
)
from .output import check_outputs
from .text import ParserModelOption, PipelineOption

if TYPE_CHECKING:
    from spacy.language import Language

    from ..amr.files import Record
    from ..generate.revising import Edit


@with_generator_flags
def revise(
    after: Annotated[
        Path | None, typer.Argument(help="The edited graphs. The default is standard input.")
    ] = None,
    before: Annotated[
        Path | None, typer.Option(help="The graphs before the edit. Those that `parse` wrote need none.")
    ] = None,
    sentences: Annotated[
        Path | None,
        typer.Option(help="The sentences, one for each graph. The default is each graph's ::snt."),
    ] = None,
    output: OutputOption = None,
    output_format: FormatOption = Format.text,
    parser_model: ParserModelOption = None,
    pipeline: PipelineOption = None,
    n_process: ProcessesOption = 1,
    on_error: OnErrorOption = OnError.warn,
    encoding: EncodingOption = None,
    column: ColumnOption = None,
    *,
    flags: GeneratorFlags,
) -> None:
    """Write each graph's sentence, changed only where the graph was edited."""
    from ..align.hidden_english import english_pipeline
    from ..generate.results import results_of
    from ..parallel import batched_map

    paths = input_paths([after or Path("-"), *filter(None, (before, sentences))])
    if paths.count("-") > 1:
        raise AmrGenError("only one input can be standard input; name a file for the others")
    check_outputs([output or Path("-")], paths)
    generator = flags.generator()
    english_pipeline(None)
    unreadable: list[AmrGenError] = []
    records = read_all(paths[:1], encoding, column, unreadable)
    if before:
        records = _with_before(records, read_all([str(before)], encoding, None, unreadable), str(before))
    if sentences:
        records = _with_sentences(records, sentences, encoding)
    job_of = _Jobs(pipeline, parser_model)
    work = partial(results_of, generator, detail=output_format == "jsonl", job_of=job_of)
    results = batched_map(work, records, read_ahead(paths, 1), n_process)
    write_results(results, output, output_format, unreadable, "-" in paths, on_error)


def _unpaired(record: "Record | None", name: str, line: int, what: str) -> "Record":
    from ..amr.files import Record

    if record is None:
        return Record("", name, line, fault=f"this {what} has no edited graph; give as many of each")
    return replace(record, fault=f"{name} has no {what} for this graph; give as many of each")


def _with_before(records: Iterator["Record"], befores: Iterator["Record"], name: str) -> Iterator["Record"]:
    from ..generate.revising import with_comments

    for record, before in zip_longest(records, befores):
        if record is None or before is None:
            yield _unpaired(record, name, before.line if before else 0, "original")
        elif before.fault:
            yield replace(record, fault=f"in the graph before the edit, {before.fault}")
        else:
            sentence = {"snt": before.sentence} if before.sentence and not record.sentence else {}
            yield replace(record, metadata=record.metadata | sentence | {"before": with_comments(before)})


def _with_sentences(records: Iterator["Record"], path: Path, encoding: str | None) -> Iterator["Record"]:
    from ..amr.containers.sentences import read_sentences

    for record, row in zip_longest(records, read_sentences(path, encoding)):
        if record is None or row is None:
            yield _unpaired(record, str(path), row.line if row else 0, "sentence")
        else:
            yield replace(
                record, metadata=record.metadata | {"snt": row.text}, fault=record.fault or row.fault
            )


class _Jobs:
    """Makes each record's edit. With no original, the parser that it names reads its sentence again."""

    def __init__(self, pipeline: str | None, model: str | None) -> None:
        self.pipeline, self.model = pipeline, model
        self.parsers: dict[str, tuple[Language, str]] = {}

    def __call__(self, record: "Record") -> "Edit":
        from ..components.paraphrase import parse_line
        from ..generate.revising import Edit

        after, sentence = record.checked_text(), record.sentence or ""
        if "before" in record.metadata:
            return Edit(sentence, record.metadata["before"], after)
        if not sentence.strip():
            raise GraphError("there is no sentence; give it in a '# ::snt' line, or with --sentences")
        parse = parse_line(self._parser(record.metadata.get("parser", "")), sentence)
        return Edit(sentence, parse.graph, after, parse.alignments, _as_written(parse.hints))

    def _parser(self, mark: str) -> "Language":
        from ..components.paraphrase import parser_mark, text_pipeline
        from ..registry import PARSERS

        name = mark.rpartition(":")[0]
        if name not in PARSERS and not (name and self.pipeline):
            raise GraphError("this graph was not marked by `parse`; give its original with --before")
        if name not in self.parsers:
            nlp = text_pipeline(self.pipeline, {"parser": name, "model": self.model}, {})
            self.parsers[name] = nlp, parser_mark(nlp)
        if self.parsers[name][1] != mark:
            raise GraphError(
                "this graph was made by another model of the parser; name that with --parser-model or "
                "--pipeline, or give the original with --before"
            )
        return self.parsers[name][0]


def _as_written(hints: Any) -> Any:
    """The hints as `parse` writes them and as they are read back, so that the same ones compare as equal."""
    from ..engines.hints import read_hints, write_preferred

    return read_hints(write_preferred(hints))[1] if hints else {}
