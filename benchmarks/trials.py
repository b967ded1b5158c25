"""The timed runs of speed.py. Each runs in a fresh process, and prints its result as JSON."""

from __future__ import annotations

import json
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from itertools import cycle, islice
from pathlib import Path
from typing import Any

SECONDS = 6.0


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


def _shaped(shape: str, nodes: int) -> str:
    clauses = range(nodes // 2)
    if shape == "deep":
        return (
            "".join(f"(s{n} / say-01 :ARG0 (b{n} / boy) :ARG1 " for n in clauses)
            + "(t / that)"
            + ")" * len(clauses)
        )
    if shape == "wide":
        return "(h / house " + " ".join(f":mod (m{n} / big)" for n in range(nodes - 1)) + ")"
    return "(a / and " + " ".join(f":op{n + 1} (s{n} / sing-01 :ARG0 (b{n} / boy))" for n in clauses) + ")"


def sizes() -> dict[str, list[float]]:
    import spacy_amrgen

    generator = spacy_amrgen.load()

    def times(graph: str, repeats: int) -> Iterator[float]:
        for _ in range(repeats):
            start = time.perf_counter()
            generator(graph)
            yield time.perf_counter() - start

    return {
        shape: [min(times(_shaped(shape, nodes), 10_000 // nodes)) for nodes in (20, 200, 2000)]
        for shape in ("deep", "wide", "coordinated")
    }


def corpus(path: str, count: str, output: str) -> int:
    """A corpus of `count` graphs, spread over the real one and repeating it where that is too small."""
    from spacy_amrgen.training.prepared import read_docs, write_docs

    docs = list(read_docs(Path(path)))
    write_docs((docs[number * len(docs) // int(count)] for number in range(int(count))), Path(output))
    return int(count)


TRIALS: dict[str, Callable[..., Any]] = {
    trial.__name__: trial for trial in (ours, component, peer, parser, sizes, corpus)
}

if __name__ == "__main__":
    print(json.dumps(TRIALS[sys.argv[1]](*sys.argv[2:])), flush=True)
