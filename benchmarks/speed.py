"""Measure speed and memory: python benchmarks/speed.py corpus/parsed

Every system runs in a process of its own, on the same graphs and all the cores. docs/results.md has the
figures and the method.
"""

from __future__ import annotations

import json
import os
import random
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from importlib import metadata
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Annotated, Any

import psutil
import typer
from packaging.requirements import Requirement
from wasabi import table

from spacy_amrgen.graph.files import Record, read_records

HERE = Path(__file__).parent
SETS = ("prince-test", "bio-test")
PEERS = ("google/flan-t5-base", "google-t5/t5-small")
CORES = os.cpu_count() or 1
PROGRAM = [sys.executable, "-m", "spacy_amrgen"]
# Without these, glibc gives PyTorch's buffers back to the system after each step, which slows the peers.
ALLOCATOR = {"MALLOC_MMAP_THRESHOLD_": str(2**30), "MALLOC_TRIM_THRESHOLD_": str(2**30)}
FOR_PEERS = {"HF_HUB_OFFLINE": "1", "PYTHONPATH": "", **ALLOCATOR}


def watched(command: Sequence[Any], **environment: str) -> tuple[float, float, str]:
    """Seconds, peak megabytes and output. Memory is summed over workers, with shared pages counted once."""
    start, peak = time.perf_counter(), 0
    with TemporaryDirectory() as folder, open(Path(folder) / "output", "w+") as output:
        process = psutil.Popen(list(map(str, command)), stdout=output, env=os.environ | environment)
        next_look = 0.0
        while process.poll() is None:
            if time.perf_counter() > next_look:
                peak = max(peak, _memory(process))
                next_look = time.perf_counter() + 0.25
            time.sleep(0.02)
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, process.args)
        output.seek(0)
        return time.perf_counter() - start, peak / 1e6, output.read()


def _memory(process: psutil.Process) -> int:
    try:
        usage = [member.memory_full_info() for member in [process, *process.children(recursive=True)]]
    except psutil.Error:
        return 0
    return sum(getattr(used, "pss", used.rss) for used in usage)


def trial(*arguments: Any, **environment: str) -> tuple[float, float, Any]:
    seconds, peak, output = watched([sys.executable, HERE / "trials.py", *arguments], **environment)
    return seconds, peak, json.loads(output.splitlines()[-1])


def installed_megabytes(*names: str) -> float:
    """The packages and all that they require."""
    files: set[Path] = set()
    seen, pending = set(), list(names)
    while pending:
        distribution = metadata.distribution(pending.pop())
        if distribution.name not in seen:
            seen.add(distribution.name)
            files.update(Path(str(file.locate())) for file in distribution.files or ())
            needs = map(Requirement, distribution.requires or ())
            pending += [need.name for need in needs if not need.marker or need.marker.evaluate({"extra": ""})]
    if "spacy-amrgen" in names:
        # An editable install lists none of its files.
        files.update(path for path in (HERE.parent / "spacy_amrgen").rglob("*") if path.suffix != ".cpp")
    return sum(file.stat().st_size for file in files if file.is_file()) / 1e6


def write(records: Sequence[Record], path: Path) -> Path:
    path.write_text("".join(f"# ::snt {record.sentence}\n{record.text}\n\n" for record in records), "utf-8")
    return path


def peers(data: Path, scratch: Path, sample: int) -> Iterator[list[Any]]:
    from huggingface_hub import snapshot_download

    yield ["set", "system", "graphs/s", "our speed-up", "first sentence (s)", "peak MB", "install MB"]
    sizes = {"default": installed_megabytes("spacy-amrgen")}
    for name in PEERS:
        folder = Path(snapshot_download(name, allow_patterns=["*.json", "*.model", "model.safetensors"]))
        weights = (folder / "model.safetensors").stat().st_size / 1e6
        sizes[name] = installed_megabytes("torch", "transformers") + weights
    for name in SETS:
        records = list(read_records(data / f"{name}.amr"))
        chosen = random.Random(0).sample(records, min(sample, len(records)))
        graphs, first = write(chosen, scratch / "graphs.amr"), write(chosen[:1], scratch / "first.amr")
        cold = median(watched([*PROGRAM, "generate", first])[0] for _ in range(3))
        _, peak, ours = trial("ours", graphs, "default", CORES)
        yield [name, "spacy-amrgen", ours, "", cold, peak, sizes["default"]]
        for peer in PEERS:
            cold = trial("peer", first, peer, **FOR_PEERS)[0]
            _, peak, rate = trial("peer", graphs, peer, **FOR_PEERS)
            yield [name, peer, rate, ours / rate, cold, peak, sizes[peer]]


def presets(data: Path, scratch: Path, sample: int) -> Iterator[list[Any]]:
    yield ["preset", *(f"{name} graphs/s" for name in SETS), "mean dev BLEU"]
    for preset in ("fast", "default", "best"):
        rates = [trial("ours", data / f"{name}.amr", preset, CORES)[2] for name in SETS]
        options = ["--preset", preset, "--n-process", CORES, "-o", scratch / "scores.json"]
        watched([*PROGRAM, "evaluate", *sorted(data.glob("*-dev.amr")), *options])
        scores = [
            found["bleu"] for found in json.loads((scratch / "scores.json").read_text())["sets"].values()
        ]
        yield [preset, *rates, sum(scores) / len(scores)]


def processes(data: Path, scratch: Path, sample: int) -> Iterator[list[Any]]:
    yield ["set", "interface", "1 process graphs/s", "2 processes", "ratio", "1 process peak MB"]
    for name in SETS:
        for interface, kind in (("generator.pipe", "ours"), ("nlp.pipe", "component")):
            (_, peak, one), (_, _, two) = (trial(kind, data / f"{name}.amr", "default", n) for n in (1, 2))
            yield [name, interface, one, two, two / one, peak]


def sizes(data: Path, scratch: Path, sample: int) -> Iterator[list[Any]]:
    yield ["shape", "20 nodes (ms)", "200", "2,000", "steepest tenfold"]
    for shape, times in trial("sizes")[2].items():
        yield [shape, *(1000 * time for time in times), max(times[1] / times[0], times[2] / times[1])]


def stream(data: Path, scratch: Path, sample: int) -> Iterator[list[Any]]:
    yield ["graphs", "seconds", "peak MB"]
    records = list(read_records(data / "prince-test.amr"))
    for count in (10_000, 100_000):
        # A new name in each graph, so that no cache can stay small by seeing only repeats.
        texts = (records[number % len(records)].text.rstrip() for number in range(count))
        with open(scratch / "stream.amr", "w", encoding="utf-8") as file:
            for number, text in enumerate(texts):
                print(f'{text[:-1]} :location (zz / city :name (zn / name :op1 "N{number}")))\n', file=file)
        yield [count, *watched([*PROGRAM, "generate", scratch / "stream.amr", "--n-process", CORES])[:2]]


def parser(data: Path, scratch: Path, sample: int) -> Iterator[list[Any]]:
    yield ["set", "sentences/s on one core, spaCy aside"]
    for name in SETS:
        yield [name, trial("parser", data / f"{name}.amr")[2]]


def training(data: Path, scratch: Path, sample: int, config: str = "default") -> Iterator[list[Any]]:
    yield ["training graphs", "seconds", "peak MB"]
    for count in (5_500, 55_000):
        corpus = scratch / f"train-{count}.spacy"
        trial("corpus", data.parent / "aligned/train.spacy", count, corpus)
        command = ["spacy", "assemble", HERE.parent / f"configs/{config}.cfg", scratch / "model"]
        yield [count, *watched([sys.executable, "-m", *command, "--paths.train", corpus])[:2]]


PARTS: dict[str, Callable[[Path, Path, int], Iterator[list[Any]]]] = {
    **{part.__name__: part for part in (peers, presets, processes, sizes, stream, parser, training)},
    "parser-training": partial(training, config="parser"),
}


def main(
    data: Annotated[Path, typer.Argument(help="The folder that `spacy project run prepare` writes.")],
    parts: Annotated[list[str] | None, typer.Argument(help=f"Any of {', '.join(PARTS)}.")] = None,
    sample: Annotated[int, typer.Option(help="Graphs of each set for the comparison with the peers.")] = 128,
) -> None:
    if unknown := set(parts or ()) - set(PARTS):
        raise typer.BadParameter(f"{unknown.pop()} is unknown; use any of {', '.join(PARTS)}")
    with TemporaryDirectory() as scratch:
        # spaCy imports PyTorch wherever it is installed, and our base install has none.
        (Path(scratch) / "torch.py").write_text("raise ImportError")
        os.environ["PYTHONPATH"] = scratch
        for part in parts or PARTS:
            header, *rows = PARTS[part](data, Path(scratch), sample)
            shown = [[f"{cell:,.2f}" if isinstance(cell, float) else cell for cell in row] for row in rows]
            print(part, table(shown, header, divider=True, max_col=60), flush=True)


if __name__ == "__main__":
    typer.run(main)
