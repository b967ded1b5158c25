"""Check that any input at the size limits is served or refused within 5 s and 3 GB of address space.

    python benchmarks/limits.py [WORD ...]

Each shape whose name holds one of the words, or every shape, runs in a forked process. The time is the
processor's, from the file or object to the sentence, with the models already loaded.
"""

from __future__ import annotations

import multiprocessing
import resource
import signal
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from extremes import FILES, LINES, MRS_FILES, OBJECTS

import spacy_amrgen
from spacy_amrgen.amr.files import read_records
from spacy_amrgen.components.paraphrase import paraphrase_lines, text_pipeline
from spacy_amrgen.generate.results import results_of

SECONDS, BYTES = 5, 3 * 2**30
_PATIENCE = 8
_FOR_THE_TRANSDUCER = ("deep clauses", "bushy", "wide", "wide, 100 best", "coordinated", "re-entrant tangle")


def _from_file(n: int, given: tuple[Any, Path]) -> str | None:
    generator, path = given
    results = results_of(generator, list(read_records(path)), n)
    return next((result.error for result in results if result.error), None)


def _from_object(generator: Any, graph: Any) -> None:
    generator(graph)


def _from_line(nlp: Any, line: str) -> str | None:
    return next(iter(paraphrase_lines(nlp, [line])[0].errors), None)


def _measure(name: str, serve: Callable[[Any], str | None], make: Callable[[], Any]) -> None:
    given = make()
    resource.setrlimit(resource.RLIMIT_AS, (BYTES, BYTES))
    signal.setitimer(signal.ITIMER_PROF, _PATIENCE)
    start = time.process_time()
    try:
        refusal = serve(given)
    except spacy_amrgen.AmrGenError as error:
        refusal = str(error)
    seconds = time.process_time() - start
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    outcome = f"refused: {refusal.split(': ', 1)[-1][:60]!a}" if refusal else "served"
    print(f"{name:34}{seconds:6.2f} s{megabytes:6} MB  {outcome}", flush=True)
    sys.exit(seconds > SECONDS)


def _passes(name: str, serve: Callable[[Any], str | None], make: Callable[[], Any]) -> bool:
    process = multiprocessing.get_context("fork").Process(target=_measure, args=(name, serve, make))
    process.start()
    process.join()
    if process.exitcode == -signal.SIGPROF:
        print(f"{name:34}stopped after {_PATIENCE} s", flush=True)
    return process.exitcode == 0


def _prepared(engine: str, path: Path, make: Callable[[], str | bytes]) -> tuple[Any, Path]:
    """The engine is loaded in the process that is measured, so that no other adds to its memory."""
    content = make()
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return spacy_amrgen.load(engine=engine), path


def main(words: list[str]) -> None:
    def chosen(shapes: dict[str, Any]) -> list[tuple[str, Any]]:
        return [shape for shape in shapes.items() if not words or any(word in shape[0] for word in words)]

    passed = {}
    graphs = {f"transducer: {name}": FILES[name] for name in _FOR_THE_TRANSDUCER}
    for engine, shapes in (("hsst", MRS_FILES), ("transducer", graphs), ("transitions", FILES)):
        with tempfile.TemporaryDirectory() as folder:
            for name, make in chosen(shapes):
                serve = partial(_from_file, 100 if "100 best" in name else 1)
                passed[name] = _passes(name, serve, partial(_prepared, engine, Path(folder, "in"), make))
    generator = spacy_amrgen.load()
    for name, make in chosen(OBJECTS):
        passed[name] = _passes(name, partial(_from_object, generator), make)
    if chosen(LINES):
        nlp = text_pipeline(None, {"on_error": "ignore"}, {"on_error": "ignore"})
        paraphrase_lines(nlp, ["The baby sleeps."])
        for name, make in chosen(LINES):
            passed[name] = _passes(name, partial(_from_line, nlp), make)
    failed = [name for name, passes in passed.items() if not passes]
    print(f"{len(passed) - len(failed)} of {len(passed)} shapes pass")
    sys.exit(f"failed: {'; '.join(failed)}" if failed else 0)


if __name__ == "__main__":
    main(sys.argv[1:])
