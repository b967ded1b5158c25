"""Generate over a Ray Dataset, on one machine or a cluster: the [ray] extra."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import pyarrow as pa
import ray

from .amr.files import Record, read_records
from .errors import AmrGenError
from .generate.generator import Generator
from .generate.loading import generator_maker
from .generate.results import Result, results_of
from .generate.revising import Edit
from .generate.saved_settings import DEFAULTS, resolved
from .parallel import batched_map
from .settings import Search

__all__ = ["generate", "read_graphs"]

_BATCH_SIZE = 256
_GRAPH_SCHEMA = pa.schema(
    {"id": pa.string(), "file": pa.string(), "number": pa.int64(), "line": pa.int64()}
    | dict.fromkeys(("amr", "hints", "error"), pa.string())
)


def _check_connection() -> None:
    if ray.util.client.ray.is_connected():
        raise AmrGenError(
            "Ray Data can't run in a ray:// client itself; move this code into a function with @ray.remote"
        )


def read_graphs(
    paths: str | Path | Iterable[str | Path], encoding: str | None = None, column: str | None = None
) -> ray.data.Dataset:
    """Read one row per graph: id, file, number, line, amr, hints and error. Every node must see the files."""
    _check_connection()
    names = [str(Path(path).absolute()) for path in ([paths] if isinstance(paths, str | Path) else paths)]
    files = ray.data.from_items([{"file": name} for name in names], override_num_blocks=len(names) or None)
    tables = files.map_batches(partial(_tables, encoding=encoding, column=column), batch_size=None)
    # Small blocks, so that one large file is shared among all the workers.
    return tables.repartition(None, target_num_rows_per_block=_BATCH_SIZE)


def _tables(batch: dict[str, Any], encoding: str | None, column: str | None) -> Iterator[pa.Table]:
    for file in map(str, batch["file"]):
        rows: list[dict[str, Any]] = []
        try:
            for number, record in enumerate(read_records(file, encoding, column), 1):
                place = {"id": record.metadata.get("id", str(number)), "number": number, "line": record.line}
                error = str(record.locate(AmrGenError(record.fault))) if record.fault else None
                rows.append(
                    place
                    | {
                        "file": file,
                        "amr": record.text,
                        "hints": record.metadata.get("hints"),
                        "error": error,
                    }
                )
                if len(rows) == _BATCH_SIZE:
                    yield pa.Table.from_pylist(rows, _GRAPH_SCHEMA)
                    rows = []
        except AmrGenError as fault:
            rows.append({"file": file, "error": str(fault)})
        yield pa.Table.from_pylist(rows, _GRAPH_SCHEMA)


class _Worker:
    def __init__(
        self, column: str, make_generator: Callable[[], Generator], edit: tuple[str, ...] = ()
    ) -> None:
        self.generator, self.column, self.edit = make_generator(), column, edit

    def __call__(self, batch: pa.Table) -> pa.Table:
        if missing := [name for name in (self.column, *self.edit[:1]) if name not in batch.column_names]:
            raise AmrGenError(f"the dataset has no column {missing[0]!r}; name one of {batch.column_names}")
        is_ours = set(batch.column_names) >= set(_GRAPH_SCHEMA.names)
        rows = [self._read(row, is_ours) for row in batch.to_pylist()]
        work = partial(results_of, self.generator, job_of=_edit_of if self.edit else Record.checked_text)
        said = batched_map(work, [row for row in rows if isinstance(row, Record)], self.generator.together)
        results = [next(said) if isinstance(row, Record) else row for row in rows]
        texts, errors, warnings = zip(*((one.text, one.error, one.warnings) for one in results), strict=True)
        kept = batch.drop_columns(
            [name for name in ("generated", *["error"] * is_ours) if name in batch.column_names]
        )
        kept = kept.rename_columns([_moved_aside(name, kept.column_names) for name in kept.column_names])
        kept = kept.append_column("generated", pa.array(texts, pa.string()))
        kept = kept.append_column("error", pa.array(errors, pa.string()))
        kept = kept.append_column("confidence", pa.array([one.confidence for one in results], pa.float64()))
        return kept.append_column("warnings", pa.array(warnings, pa.list_(pa.string())))

    def _read(self, row: dict[str, Any], is_ours: bool) -> Record | Result:
        hints = row.get("hints") or ""
        if isinstance(hints, dict):
            # Arrow gives every row the keys of all rows.
            given = {name: hint for name, hint in hints.items() if hint is not None}
            hints = json.dumps({name: _without_nulls(hint) for name, hint in given.items()}, default=str)
        metadata = {"hints": str(hints)}
        metadata |= {
            key: row.get(name) or "" for key, name in zip(("before", "snt"), self.edit, strict=False)
        }
        if not is_ours:
            return Record(row[self.column], metadata=metadata)
        if row["error"]:
            return Result(None, None, error=row["error"])
        return Record(row[self.column], row["file"], row["line"], metadata)


def _edit_of(record: Record) -> Edit:
    return Edit(record.sentence, record.metadata["before"], record.checked_text())


def _without_nulls(hint: Any) -> Any:
    return (
        {key: value for key, value in hint.items() if value is not None} if isinstance(hint, dict) else hint
    )


def _moved_aside(name: str, taken: list[str]) -> str:
    """A dataset's own `error` column is kept as `input_error`, and so on."""
    if name in ("error", "confidence", "warnings"):
        while name in taken:
            name = f"input_{name}"
    return name


def _attempt(step: Callable[..., Any], *arguments: Any) -> Any:
    """Run a step on a node, which sees files that the caller may not. Ray would hide why an actor failed."""
    outcome = ray.get(ray.remote(num_cpus=0, max_calls=1)(_or_fault).remote(step, *arguments))
    if isinstance(outcome, AmrGenError):
        raise outcome
    return outcome


def _or_fault(step: Callable[..., Any], *arguments: Any) -> Any:
    try:
        return step(*arguments)
    except AmrGenError as error:
        return error


def _try_out(make_generator: Callable[[], Generator]) -> None:
    make_generator().prepare()


def generate(
    dataset: ray.data.Dataset,
    column: str = "amr",
    *,
    model: str | Path | None = None,
    workers: int | None = None,
    before: str | None = None,
    sentence: str = "sentence",
    **settings: Any,
) -> ray.data.Dataset:
    """Add the columns `generated`, `error`, `confidence` and `warnings`. Rows may come in any order.

    `settings` are those of `spacy_amrgen.load`. Each of `workers` actors loads the model once, and by
    default they grow to fill the cluster. If `before` names a column of original graphs, each row's
    `sentence`, or else its graph's `# ::snt`, is revised.
    """
    _check_connection()
    if unknown := settings.keys() - DEFAULTS.keys():
        raise TypeError(f"generate() got an unexpected keyword argument {min(unknown)!r}")
    settings = _attempt(resolved, str(model), settings) if model else resolved(None, settings)
    Search().with_preset(settings["preset"])
    # Names are looked up here, since a worker has not run the code that registered them.
    make_generator = generator_maker(settings)
    _attempt(_try_out, make_generator)
    return dataset.map_batches(
        _Worker,  # type: ignore[arg-type]
        fn_constructor_args=(column, make_generator, (before, sentence) if before else ()),
        compute=ray.data.ActorPoolStrategy(size=workers)
        if workers
        else ray.data.ActorPoolStrategy(min_size=1),
        batch_size=_BATCH_SIZE,
        batch_format="pyarrow",
        # Less than a core, or the actors would leave none for reading and writing.
        num_cpus=0.5,
    )
