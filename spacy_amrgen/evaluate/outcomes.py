"""Measure a generator on files of graphs."""

import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from ..align.sentence import clean_sentence
from ..amr.files import Record, usable_records
from ..errors import AmrGenError
from ..generate.generator import Generator
from ..generate.results import results_of
from ..parallel import batched_map
from .metrics import comparable, faithfulness, text_scores

LENGTHS = ((1, 10), (11, 20), (21, 30), (31, 40), (41, None))


@dataclass
class Outcome:
    graph: str
    reference: str
    output: str
    seconds: float
    error: str | None


def read_references(path: Path, column: str | None = None, encoding: str | None = None) -> list[Record]:
    # A table's empty row has nothing to score.
    records = [one for one in usable_records(path, encoding, column) if one.text or one.sentence or one.fault]
    for record in records:
        if record.fault and not record.sentence:
            raise record.locate(AmrGenError(record.fault))
        if not record.sentence:
            raise AmrGenError(
                "the graph has no reference; add a '# ::snt' line above it", record.source, record.line
            )
    if not records:
        raise AmrGenError("holds no graphs; give PENMAN with '# ::snt' lines", str(path))
    return records


def _timed(generator: Generator, records: list[Record]) -> list[Outcome]:
    start = time.perf_counter()
    results = results_of(generator, records)
    seconds = (time.perf_counter() - start) / len(records)
    return [
        Outcome(record.text, clean_sentence(record.sentence or ""), result.text, seconds, result.error)
        for record, result in zip(records, results, strict=True)
    ]


def run(generator: Generator, records: Iterable[Record], n_process: int = 1) -> list[Outcome]:
    """Generate and time each record. Graphs that are polished together share their time equally."""
    return list(batched_map(partial(_timed, generator), records, generator.together, n_process))


def _text_scores(outcomes: Sequence[Outcome]) -> dict[str, Any]:
    return text_scores([outcome.output for outcome in outcomes], [outcome.reference for outcome in outcomes])


def scores(outcomes: Sequence[Outcome]) -> dict[str, Any]:
    """Score some outcomes. A graph that failed scores as an empty sentence."""
    read = [outcome for outcome in outcomes if not outcome.error]
    counts = faithfulness([outcome.graph for outcome in read], [outcome.output for outcome in read])
    return {"graphs": len(outcomes), "failed": len(outcomes) - len(read), **_text_scores(outcomes), **counts}


def by_length(outcomes: Sequence[Outcome]) -> list[dict[str, Any]]:
    """Give BLEU and time by the number of tokens in the reference (figure 24)."""
    rows = []
    for low, high in LENGTHS:
        group = [o for o in outcomes if low <= len(comparable(o.reference).split()) <= (high or 10**9)]
        if group:
            milliseconds = 1000 * sum(outcome.seconds for outcome in group) / len(group)
            label = f"{low}–{high}" if high else f"{low}+"
            rows.append(
                {
                    "tokens": label,
                    "graphs": len(group),
                    "bleu": _text_scores(group)["bleu"],
                    "ms": milliseconds,
                }
            )
    return rows
