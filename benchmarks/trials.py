"""The timed runs of speed.py. Each runs in a fresh process, and prints its result as JSON."""

from __future__ import annotations

import json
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


def component(path: str, preset: str, n_process: str) -> float:
    import spacy

    graphs = _pairs(path)[0]
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate", config={"preset": preset})
    # A finite stream, since spaCy's workers don't stop until theirs ends.
    docs = nlp.pipe(islice(cycle(graphs), 3072), n_process=int(n_process), batch_size=128)
    times = [time.perf_counter() for doc in docs if doc._.amr_generated is not None]
    return 2048 / (times[-1] - times[-2049])


def peer(path: str, name: str) -> float:
    from peers import Peer

    graphs, references = _pairs(path)
    model = Peer(name)
    if len(graphs) > 1:
        model.generate(graphs[:4], references[:4])
    start = time.perf_counter()
    model.generate(graphs, references)
    return len(graphs) / (time.perf_counter() - start)


def parser(path: str) -> float:
    import spacy

    from spacy_amrgen.pipeline.english_model import load_english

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
    trial.__name__: trial for trial in (ours, component, peer, parser, sizes)
}

if __name__ == "__main__":
    print(json.dumps(TRIALS[sys.argv[1]](*sys.argv[2:])), flush=True)
