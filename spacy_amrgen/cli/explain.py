"""Show how a graph became its sentence: the `explain` command."""

from itertools import islice
from pathlib import Path
from typing import Annotated

import typer

from ..errors import AmrGenError, ModelError
from .flags import GeneratorFlags, with_generator_flags
from .manners import (
    ColumnOption,
    EncodingOption,
    OutputOption,
    input_paths,
)
from .output import check_outputs, open_output


@with_generator_flags
def explain(
    file: Annotated[
        Path | None, typer.Argument(help="A file of graphs. The default is standard input.")
    ] = None,
    output: OutputOption = None,
    number: Annotated[
        int, typer.Option("--graph", "-g", min=1, help="Which graph of the file, counting from 1.")
    ] = 1,
    n_best: Annotated[int, typer.Option(min=1, max=100, help="How many alternatives to show.")] = 5,
    encoding: EncodingOption = None,
    column: ColumnOption = None,
    *,
    flags: GeneratorFlags,
) -> None:
    """Write an HTML page that shows how one graph became its sentence."""
    from ..amr.files import read_records, source_name
    from ..engines.protocol import Steering, with_hints

    (path,) = input_paths([file] if file else [])
    check_outputs([output or Path("-")], [path])
    record = next(islice(read_records(path, encoding, column), number - 1, None), None)
    if record is None:
        raise AmrGenError(f"has no graph number {number}; choose a lower one with --graph", source_name(path))
    generator = flags.generator()
    try:
        steering = with_hints(Steering(), record.metadata.get("hints", ""))
        explanation = generator.explain_steered(record.checked_text(), n_best, steering, record.sentence)
    except ModelError:
        raise
    except AmrGenError as error:
        raise record.locate(error) from None
    with open_output(output) as out:
        out.write(explanation.html)
