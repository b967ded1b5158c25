"""The timed runs of speed.py. Each runs in a fresh process, and prints its result as JSON."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from itertools import cycle, islice
from pathlib import Path
from statistics import median
from typing import Any

from inputs import SHAPES

SECONDS = 4.0


def _pairs(path: str) -> tuple[list[str], list[str]]:
    blocks = [block for block in Path(path).read_text("utf-8").split("\n\n") if "(" in block]
    graphs = ["\n".join(line for line in block.split("\n") if line[:1] != "#") for block in blocks]
    return graphs, [block.split("::snt ")[1].split("\n")[0] for block in blocks]


def _rate(results: Iterable[Any], count: int) -> float:
    """Over whole passes of the `count` inputs, once the first has warmed up the workers."""
    stream = iter(results)
    for _ in islice(stream, max(count, 512)):
        pass
    start, done = time.perf_counter(), 0
    while time.perf_counter() - start < SECONDS:
        done += sum(1 for _ in islice(stream, count))
    return done / (time.perf_counter() - start)


def ours(path: str, preset: str, n_process: str) -> float:
    import spacy_amrgen

    graphs = _pairs(path)[0]
    docs = spacy_amrgen.load(preset=preset).pipe(cycle(graphs), n_process=int(n_process))
    return _rate((doc.text for doc in docs), len(graphs))


def command(path: str, preset: str, n_process: str) -> float:
    """The file is named many times over, and the command is stopped once it has been timed."""
    options = ["--preset", preset, "--n-process", n_process]
    program = [sys.executable, "-m", "spacy_amrgen", "generate", *[path] * 1000, *options]
    with subprocess.Popen(program, stdout=subprocess.PIPE, env=os.environ | {"PYTHONUNBUFFERED": "1"}) as run:
        return _rate(run.stdout or (), len(_pairs(path)[0]))


def component(path: str, preset: str, n_process: str) -> float:
    import spacy

    graphs = _pairs(path)[0]
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate", config={"preset": preset, "n_process": int(n_process)})
    return _rate((doc._.amr_generated for doc in nlp.pipe(cycle(graphs))), len(graphs))


def spacy_workers(path: str, preset: str, n_process: str) -> float:
    import spacy

    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate", config={"preset": preset})
    return _rate_of_pipeline(nlp, _pairs(path)[0], int(n_process), 128)


def after_parser(path: str, preset: str, n_process: str) -> float:
    from spacy_amrgen.align.english_model import load_english

    nlp = load_english()
    nlp.add_pipe("amr_parse", config={"on_error": "ignore"})
    nlp.add_pipe("amr_generate", config={"preset": preset, "on_error": "ignore"})
    return _rate_of_pipeline(nlp, _pairs(path)[1], int(n_process), 32)


def _rate_of_pipeline(nlp: Any, texts: list[str], n_process: int, batch_size: int) -> float:
    """Over the last 8 of 12 batches. The stream is finite, since spaCy's workers wait for it to end."""
    # Each batch spans the whole set, so the timed ones are as hard as any.
    batch = [texts[number * len(texts) // batch_size] for number in range(batch_size)]
    docs = nlp.pipe(batch * 12, n_process=n_process, batch_size=batch_size)
    times = [time.perf_counter() for doc in docs if doc._.amr_generated is not None]
    return 8 * batch_size / (times[-1] - times[-8 * batch_size - 1])


def whole_file(path: str, n_process: str) -> int:
    import spacy_amrgen
    from spacy_amrgen.amr.files import read_records

    graphs = (record.text for record in read_records(Path(path)))
    return sum(map(len, spacy_amrgen.load().pipe(graphs, n_process=int(n_process))))


def _once(generate: Callable[[list[str], list[str]], Any], path: str) -> float:
    """Four graphs load the models. The others are then timed once, so no cache has seen them."""
    graphs, references = _pairs(path)
    generate(graphs[:4], references[:4])
    start = time.perf_counter()
    if graphs[4:]:
        generate(graphs[4:], references[4:])
    return len(graphs[4:]) / (time.perf_counter() - start)


def first_pass(path: str) -> float:
    import spacy_amrgen

    generator = spacy_amrgen.load()
    return _once(lambda graphs, _: [doc.text for doc in generator.pipe(graphs)], path)


def peer(path: str, converted: str) -> float:
    from peers import Peer

    return _once(Peer(converted).generate, path)


def parser(path: str) -> float:
    import spacy

    from spacy_amrgen.align.english_model import load_english

    docs = list(load_english().pipe(_pairs(path)[1]))
    parse = spacy.blank("en").add_pipe("amr_parse", config={"hints": False, "on_error": "ignore"})
    return _rate(map(parse, cycle(docs)), len(docs))


def sizes() -> dict[str, list[float]]:
    """Each round gives every size the same number of nodes in all, so all are timed for about as long."""
    import spacy_amrgen

    generator = spacy_amrgen.load()

    def seconds_each(shape: str, nodes: int) -> float:
        graphs = [SHAPES[shape](nodes)] * (2000 // nodes)
        start = time.perf_counter()
        for graph in graphs:
            generator(graph)
        return (time.perf_counter() - start) / len(graphs)

    found = {}
    for shape in SHAPES:
        rounds = [[seconds_each(shape, nodes) for nodes in (20, 200, 2000)] for _ in range(11)]
        found[shape] = [median(times) for times in zip(*rounds, strict=True)]
    return found


TRIALS: dict[str, Callable[..., Any]] = {
    trial.__name__: trial
    for trial in (
        ours,
        command,
        component,
        spacy_workers,
        after_parser,
        whole_file,
        first_pass,
        peer,
        parser,
        sizes,
    )
}

if __name__ == "__main__":
    print(json.dumps(TRIALS[sys.argv[1]](*sys.argv[2:])), flush=True)
