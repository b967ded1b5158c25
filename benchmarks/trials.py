"""The timed runs of speed.py. Each runs in a fresh process, and prints its result as JSON."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from statistics import median
from typing import Any

from inputs import SHAPES

WARM_UP = 127


def _pairs(path: str) -> tuple[list[str], list[str]]:
    blocks = [block for block in Path(path).read_text("utf-8").split("\n\n") if "(" in block]
    graphs = ["\n".join(line for line in block.split("\n") if line[:1] != "#") for block in blocks]
    return graphs, [block.split("::snt ")[1].split("\n")[0] for block in blocks]


def _rate(results: Iterable[Any]) -> float:
    """Over one pass, so that no cache has seen a graph. The first results only start the workers."""
    times = [time.perf_counter() for _ in results][WARM_UP:]
    return (len(times) - 1) / (times[-1] - times[0])


def ours(path: str, preset: str, n_process: str) -> float:
    import spacy_amrgen

    docs = spacy_amrgen.load(preset=preset).pipe(_pairs(path)[0], n_process=int(n_process))
    return _rate(doc.text for doc in docs)


def command(path: str, preset: str, n_process: str) -> float:
    options = ["--preset", preset, "--n-process", n_process]
    program = [sys.executable, "-m", "spacy_amrgen", "generate", path, *options]
    with subprocess.Popen(program, stdout=subprocess.PIPE, env=os.environ | {"PYTHONUNBUFFERED": "1"}) as run:
        return _rate(run.stdout or ())


def component(path: str, preset: str, n_process: str) -> float:
    import spacy

    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate", config={"preset": preset, "n_process": int(n_process)})
    return _rate(doc._.amr_generated for doc in nlp.pipe(_pairs(path)[0]))


def spacy_workers(path: str, preset: str, n_process: str) -> float:
    import spacy

    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate", config={"preset": preset})
    return _rate(
        doc._.amr_generated for doc in nlp.pipe(_pairs(path)[0], n_process=int(n_process), batch_size=64)
    )


def after_parser(path: str, preset: str, n_process: str) -> float:
    from spacy_amrgen.align.english_model import load_english

    nlp = load_english()
    nlp.add_pipe("amr_parse", config={"on_error": "ignore"})
    nlp.add_pipe("amr_generate", config={"preset": preset, "on_error": "ignore"})
    docs = nlp.pipe(_pairs(path)[1][:512], n_process=int(n_process), batch_size=32)
    return _rate(doc._.amr_generated for doc in docs)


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
    return _rate(map(parse, docs))


def _texts(path: str) -> list[str]:
    return [text for text in _pairs(path)[1] if 5 <= len(text.split()) <= 40]


def revisions(path: str) -> float:
    """Each graph's top is negated. The time includes tagging and aligning the sentence."""
    import spacy_amrgen

    pairs = [(text, graph) for graph, text in zip(*_pairs(path), strict=True) if 5 <= len(text.split()) <= 40]
    edits = [(text, graph, graph.rstrip()[:-1] + " :polarity -)") for text, graph in pairs]
    return _rate(doc.text for doc in spacy_amrgen.load().revise_pipe(edits, on_error="ignore"))


def paraphrases(path: str) -> float:
    program = [sys.executable, "-m", "spacy_amrgen", "paraphrase"]
    texts = Path(path).with_suffix(".txt")
    texts.write_text("\n".join(_texts(path)), "utf-8")
    streams: dict[str, Any] = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen([*program, texts], env=os.environ | {"PYTHONUNBUFFERED": "1"}, **streams) as run:
        return _rate(run.stdout or ())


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
        revisions,
        paraphrases,
        sizes,
    )
}

if __name__ == "__main__":
    print(json.dumps(TRIALS[sys.argv[1]](*sys.argv[2:])), flush=True)
