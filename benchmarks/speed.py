"""Measure speed and memory: python benchmarks/speed.py corpus/parsed

Every system runs in a process of its own, on the same graphs. docs/results.md has the
figures and the method.
"""

from __future__ import annotations

import json
import os
import random
import sys
from collections.abc import Callable, Iterator, Sequence
from importlib import metadata
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Annotated, Any

import typer
from inputs import stretched, write
from packaging.requirements import Requirement
from peers import MODEL
from wasabi import table
from watching import Run, watched

from spacy_amrgen.amr.files import read_records
from spacy_amrgen.corpus.corpora import load_corpora
from spacy_amrgen.settings import PRESETS

HERE = Path(__file__).parent
SETS = ("prince-test", "bio-test")
INTERFACES = {
    "--n-process": "command",
    "generator.pipe": "ours",
    "amr_generate's n_process": "component",
    "nlp.pipe(n_process=)": "spacy_workers",
    "the same, after the parser": "after_parser",
}
CORES = os.cpu_count() or 1
ROUNDS = 3
PROGRAM = [sys.executable, "-m", "spacy_amrgen"]
# Without these, glibc gives PyTorch's buffers back to the system after each step, which slows the peers.
ALLOCATOR = {"MALLOC_MMAP_THRESHOLD_": str(2**30), "MALLOC_TRIM_THRESHOLD_": str(2**30)}
FOR_PEERS = {"HF_HUB_OFFLINE": "1", "PYTHONPATH": "", **ALLOCATOR}


def trial(*arguments: Any, **environment: str) -> tuple[Run, Any]:
    run = watched([sys.executable, HERE / "trials.py", *arguments], **environment)
    return run, json.loads(run.output.splitlines()[-1])


def in_turns(trials: Sequence[Sequence[Any]]) -> list[tuple[float, float]]:
    """Each trial's median rate and peak memory. They take turns, so a slow spell of the machine hits all."""
    rounds = [[trial(*arguments) for arguments in trials] for _ in range(ROUNDS)]
    return [
        (median(rate for _, rate in results), max(run.peak_megabytes for run, _ in results))
        for results in zip(*rounds, strict=True)
    ]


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


def pairs_of(path: Path) -> list[tuple[str, str]]:
    return [(record.text, record.sentence or "") for record in read_records(path)]


def mixed(data: Path, scratch: Path) -> Path:
    """Write every dev and test graph once, in a random order."""
    pairs = [pair for path in sorted(data.glob("*.amr")) for pair in pairs_of(path)]
    return write(random.Random(0).sample(pairs, len(pairs)), scratch / "mixed.amr")


def peers(data: Path, scratch: Path, sample: int) -> Iterator[list[Any]]:
    from huggingface_hub import snapshot_download

    yield ["set", "system", "graphs/s", "our speed-up", "first sentence (s)", "peak MB", "install MB"]
    folder, int8 = (
        Path(snapshot_download(MODEL, allow_patterns=["*.json", "*.model", "model.safetensors"])),
        scratch / "int8",
    )
    convert = ["-m", "ctranslate2.converters.transformers", "--model", MODEL, "--output_dir", int8]
    watched([sys.executable, *convert, "--quantization", "int8"], **FOR_PEERS)
    runtimes = {
        "PyTorch": ("", installed_megabytes("torch", "transformers"), folder / "model.safetensors"),
        "int8": (int8, installed_megabytes("ctranslate2", "transformers"), int8 / "model.bin"),
    }
    for name in SETS:
        pairs = pairs_of(data / f"{name}.amr")
        chosen = random.Random(0).sample(pairs, min(sample + 4, len(pairs)))
        graphs, first = write(chosen, scratch / "graphs.amr"), write(chosen[:1], scratch / "first.amr")
        cold = median(watched([*PROGRAM, "generate", first]).seconds for _ in range(ROUNDS))
        # Our runs are short, so they go before, between and after the peer's, and the median counts.
        runs, theirs = [trial("first_pass", graphs)], []
        for converted, _, _ in runtimes.values():
            theirs.append(trial("peer", graphs, converted, **FOR_PEERS))
            runs += [trial("first_pass", graphs) for _ in range(2)]
        ours, peak = median(rate for _, rate in runs), max(run.peak_megabytes for run, _ in runs)
        yield [name, "spacy-amrgen", ours, "", cold, peak, installed_megabytes("spacy-amrgen")]
        for (runtime, (converted, size, weights)), (run, rate) in zip(runtimes.items(), theirs, strict=True):
            cold = trial("peer", first, converted, **FOR_PEERS)[0].seconds
            yield [
                name,
                runtime,
                rate,
                ours / rate,
                cold,
                run.peak_megabytes,
                size + weights.stat().st_size / 1e6,
            ]


def presets(data: Path, scratch: Path, sample: int) -> Iterator[list[Any]]:
    yield ["preset", "graphs/s", "mean dev BLEU"]
    rates = in_turns([("ours", mixed(data, scratch), preset, 1) for preset in PRESETS])
    for preset, (rate, _) in zip(PRESETS, rates, strict=True):
        options = ["--preset", preset, "--n-process", CORES, "-o", scratch / "scores.json"]
        watched([*PROGRAM, "evaluate", *sorted(data.glob("*-dev.amr")), *options])
        scores = [
            found["bleu"] for found in json.loads((scratch / "scores.json").read_text())["sets"].values()
        ]
        yield [preset, rate, sum(scores) / len(scores)]


def processes(data: Path, scratch: Path, sample: int) -> Iterator[list[Any]]:
    yield ["interface", "1 process graphs/s", "2 processes", "ratio", "2 processes peak MB"]
    for interface, kind in INTERFACES.items():
        (one, _), (two, peak) = in_turns([(kind, mixed(data, scratch), "default", n) for n in (1, 2)])
        yield [interface, one, two, two / one, peak]


def sizes(data: Path, scratch: Path, sample: int) -> Iterator[list[Any]]:
    yield ["shape", "20 nodes (ms)", "200", "2,000", "steepest tenfold"]
    for shape, times in trial("sizes")[1].items():
        yield [shape, *(1000 * time for time in times), max(times[1] / times[0], times[2] / times[1])]


def stream(data: Path, scratch: Path, sample: int) -> Iterator[list[Any]]:
    yield ["graphs", "interface", "seconds", "peak MB"]
    for count in (10_000, 100_000):
        graphs = write(stretched(pairs_of(data / "prince-test.amr"), count), scratch / "stream.amr")
        yield [count, "generate", *watched([*PROGRAM, "generate", graphs, "--n-process", CORES])[:2]]
        yield [count, "generator.pipe", *trial("whole_file", graphs, CORES)[0][:2]]


def from_text(data: Path, scratch: Path, sample: int) -> Iterator[list[Any]]:
    yield ["job", "sentences/s on one core"]
    jobs = {"parse, spaCy aside": "parser", "revise": "revisions", "paraphrase": "paraphrases"}
    rates = in_turns([(kind, mixed(data, scratch)) for kind in jobs.values()])
    for job, (rate, _) in zip(jobs, rates, strict=True):
        yield [job, rate]


def training(data: Path, scratch: Path, sample: int) -> Iterator[list[Any]]:
    yield ["step", "5,500 graphs (s)", "55,000", "ratio", "55,000 peak MB"]
    assets, configs = HERE.parent / "assets", HERE.parent / "configs"
    entries = [entry for entry in load_corpora(assets).entries if entry.split == "train"]
    corpus, parsed, aligned = scratch / "corpus", scratch / "parsed", scratch / "aligned"
    paths = ["--paths.train", aligned / "train.spacy", "--paths.dictionaries", assets]
    paths += ["--paths.frames", "null"]
    assemble = [sys.executable, "-m", "spacy", "assemble"]
    steps = {
        "prepare": [*PROGRAM, "prepare", assets, parsed, "--corpus", corpus, "--n-process", CORES],
        "align": [*PROGRAM, "align", configs / "default.cfg", parsed, aligned]
        + ["--dictionaries", assets, "--n-process", CORES],
        "train": [*assemble, configs / "default.cfg", scratch / "model", *paths]
        + ["--paths.text", data.parent / "text.spacy", "--paths.dev", aligned / "dev.spacy"]
        + ["--paths.self_labelled", "[]"],
        "train-parser": [*assemble, configs / "parser.cfg", scratch / "parser", *paths],
    }
    runs = []
    for count in (5_500, 55_000):
        write(stretched([(e.record.text, e.sentence) for e in entries], count), corpus / "training.amr")
        runs.append([watched(command) for command in steps.values()])
    for step, small, large in zip(steps, *runs, strict=True):
        yield [step, small.seconds, large.seconds, large.seconds / small.seconds, large.peak_megabytes]


PARTS: dict[str, Callable[[Path, Path, int], Iterator[list[Any]]]] = {
    part.__name__: part for part in (peers, presets, processes, sizes, stream, from_text, training)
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
