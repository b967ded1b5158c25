"""Generate over a Ray Dataset, on one machine or a cluster: the [ray] extra."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import pyarrow as pa
import ray

from .amr.files import Record, read_records
from .engines.hints import Hints
from .engines.protocol import EngineSettings, Steering, steer
from .errors import AmrGenError
from .generate.generator import Generator
from .generate.registered import DEFAULT_ENGINE, editor_factory, engine_factory
from .generate.results import Result, results_of
from .parallel import batched_map
from .settings import Search

__all__ = ["generate", "read_graphs"]

_BATCH_SIZE = 256
_GRAPH_SCHEMA = pa.schema(
    {"id": pa.string(), "file": pa.string(), "number": pa.int64(), "line": pa.int64()}
    | dict.fromkeys(("amr", "hints", "error"), pa.string())
)


def read_graphs(
    paths: str | Path | Iterable[str | Path], encoding: str | None = None, column: str | None = None
) -> ray.data.Dataset:
    """One row per graph: id, file, number, line, amr, hints and error. Every node must see the files."""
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
    def __init__(self, column: str, make_generator: Callable[[], Generator], steering: Steering) -> None:
        self.generator, self.column, self.steering = make_generator(), column, steering

    def __call__(self, batch: pa.Table) -> pa.Table:
        if self.column not in batch.column_names:
            raise AmrGenError(f"the dataset has no column {self.column!r}; name one of {batch.column_names}")
        rows = [self._read(row) for row in batch.to_pylist()]
        work = partial(results_of, self.generator, steering=self.steering)
        said = batched_map(work, [row for row in rows if isinstance(row, Record)], self.generator._together)
        results = [next(said) if isinstance(row, Record) else row for row in rows]
        texts, errors, warnings = zip(*((one.text, one.error, one.warnings) for one in results), strict=True)
        kept = batch.drop_columns(
            [name for name in ("generated", "error", "warnings") if name in batch.column_names]
        )
        kept = kept.append_column("generated", pa.array(texts, pa.string()))
        kept = kept.append_column("error", pa.array(errors, pa.string()))
        return kept.append_column("warnings", pa.array(warnings, pa.list_(pa.string())))

    def _read(self, row: dict[str, Any]) -> Record | Result:
        if not row.keys() >= set(_GRAPH_SCHEMA.names):
            return Record(row[self.column])
        if row["error"]:
            return Result(None, None, error=row["error"])
        return Record(row[self.column], row["file"], row["line"], {"hints": row["hints"] or ""})


def _generator(make_engine: Callable[[], Any], make_editor: Callable[[], Any]) -> Generator:
    generator = Generator(make_engine(), None, make_editor())
    generator._prepare()
    return generator


def _model_fault(make_generator: Callable[[], Generator]) -> AmrGenError | None:
    try:
        make_generator()
    except AmrGenError as error:
        return error
    return None


def generate(
    dataset: ray.data.Dataset,
    column: str = "amr",
    *,
    model: str | Path | None = None,
    preset: str = "default",
    tense: str | None = None,
    hints: Hints | None = None,
    workers: int | None = None,
    engine: str = DEFAULT_ENGINE,
    polish: bool | str | Path = False,
) -> ray.data.Dataset:
    """Adds the columns `generated`, `error` and `warnings`, and keeps the others. Rows may come in any order.

    Each of `workers` actors loads the model once. The default grows to fill the cluster.
    """
    steering = steer(tense, hints)
    Search().with_preset(preset)
    # Looked up here, since a worker has not run the code that registered it.
    make_engine = partial(engine_factory(engine), EngineSettings(model and str(model), preset))
    make_generator = partial(_generator, make_engine, editor_factory(polish))
    # Tried on a node, since the caller may not see the files, and Ray hides why an actor didn't start.
    if fault := ray.get(ray.remote(num_cpus=0, max_calls=1)(_model_fault).remote(make_generator)):
        raise fault
    return dataset.map_batches(
        _Worker,  # type: ignore[arg-type]
        fn_constructor_args=(column, make_generator, steering),
        compute=ray.data.ActorPoolStrategy(size=workers)
        if workers
        else ray.data.ActorPoolStrategy(min_size=1),
        batch_size=_BATCH_SIZE,
        batch_format="pyarrow",
        # Less than a core, or the actors would leave none for reading and writing.
        num_cpus=0.5,
    )
