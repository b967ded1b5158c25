"""Find the training, dev and test graphs: the public corpora, an LDC release, or any folder of graphs."""

import ast
import csv
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path

from ..align.sentence import clean_sentence, letters
from ..amr.files import Record, read_lines, read_records, split_records
from ..amr.read import read_graph
from ..errors import AmrGenError
from .held_out import HeldOut, checksum_of

_ORIGINAL_GRAPHS = "data.amr.tok.aligned"
_LONGEST_SENTENCE = 120
# Empty or garbled graphs of the AMR Dictionary. Its split counts without them.
_UNUSED = ("isi_0002.710", "isi_0002.795", "isi_0002.796", "isi_0002.798")
_TEXTBOOK = ("amr-guidelines-1_2_5.txt", "amr-examples.txt")


def _textbook(path: Path) -> Iterator[Record]:
    return split_records((re.sub(r"^([^#].*?)?;.*", r"\1", line) for line in read_lines(path)), str(path))


def _dictionary(path: Path) -> Iterator[Record]:
    """The AMR Dictionary's own examples, less those of the textbook."""
    shown = {letters(r.sentence or "") for name in _TEXTBOOK for r in _textbook(path.with_name(name))}
    for record in _textbook(path):
        name = record.metadata.get("id", "")
        if name.startswith("isi_") and name not in _UNUSED and letters(record.sentence or "") not in shown:
            yield record


def _table_rows(path: Path) -> Iterator[dict[str, str]]:
    csv.field_size_limit(10**8)
    return csv.DictReader(line + "\n" for line in read_lines(path))


def _speeches(path: Path) -> Iterator[Record]:
    for row in _table_rows(path):
        yield from split_records(row["amr_string"].split("\n"), str(path))


def _wikipedia(path: Path) -> Iterator[Record]:
    for row in _table_rows(path):
        for graph in ast.literal_eval(row["amr"]):
            for record in split_records(graph.split("\n"), str(path)):
                # The source cut its paragraphs at every stop, which also left fragments.
                if record.metadata.get("tok", "")[:1].isupper():
                    record.metadata["tok"] += " ."
                    yield record


def prince_split(index: int) -> str:
    return "dev" if index < 145 else "test" if index < 288 else "train"


def _dialogue_split(index: int) -> str:
    return {8: "dev", 9: "test"}.get(index % 10, "train")


def _dictionary_split(index: int) -> str:
    return {2: "dev", 3: "test"}.get(index % 4, "train")


@dataclass(frozen=True)
class CorpusFile:
    corpus: str
    file: str
    split: str | Callable[[int], str] = "train"
    gold: bool = True
    read: Callable[[Path], Iterator[Record]] = read_records


PUBLIC = [
    CorpusFile("prince", "amr-bank-struct-v3.0.txt", prince_split),
    CorpusFile("bio", "amr-release-training-bio.txt"),
    CorpusFile("bio", "alignment-release-bio-training.txt"),
    CorpusFile("bio", "amr-release-dev-bio.txt", "dev"),
    CorpusFile("bio", "amr-release-test-bio.txt", "test"),
    CorpusFile("questions", "qald-9-amr-train.txt"),
    CorpusFile("questions", "qald-9-amr-test.txt", "test"),
    CorpusFile("dialogue", "amr_dialogue_corpus.penman", _dialogue_split),
    *(CorpusFile("textbook", name, "dev", read=_textbook) for name in _TEXTBOOK),
    CorpusFile("dictionary", "amr-dict-examples.txt", _dictionary_split, read=_dictionary),
    CorpusFile("speeches", "soteu_speeches_sentences_amr.csv", gold=False, read=_speeches),
    CorpusFile("wikipedia", "squad_amrs_sentence_level_636.csv", gold=False, read=_wikipedia),
    CorpusFile("wikipedia", "squad_amrs_sentence_level_636_1000.csv", gold=False, read=_wikipedia),
    CorpusFile("plain", "sts3k-a.amr", gold=False),
    CorpusFile("plain", "sts3k-b.amr", gold=False),
]


@dataclass
class Entry:
    record: Record
    corpus: str
    split: str
    gold: bool = True

    @property
    def sentence(self) -> str:
        return clean_sentence(self.record.sentence or "")


@dataclass
class Corpora:
    description: str
    entries: list[Entry] = field(default_factory=list)
    held_out: set[str] = field(default_factory=set)
    skipped: Counter[str] = field(default_factory=Counter)
    faults: list[str] = field(default_factory=list)


def load_corpora(
    assets: Path, folder: Path | None = None, *, add: bool = False, gold: bool = True
) -> Corpora:
    """Load the public corpora in `assets`, else its sample. Those of `folder` replace or `add` to them."""
    # One's own graphs come first, so that they are kept where a sentence is repeated.
    parts = {} if folder is None else {f"the corpus in {folder.name}": _folder_entries(folder, gold)}
    if folder is None or add:
        parts |= _asset_entries(assets)
    return _select(" and ".join(parts), chain.from_iterable(parts.values()))


def _asset_entries(assets: Path) -> dict[str, Iterator[Entry]]:
    missing = [source.file for source in PUBLIC if not (assets / source.file).exists()]
    if len(missing) == len(PUBLIC):
        description = "the small model-labelled sample (run `spacy project assets` for the public corpora)"
        return {description: _folder_entries(assets / "sample")}
    if missing:
        raise AmrGenError(f"lacks {', '.join(missing)}; run `spacy project assets` again", str(assets))
    return {"the public corpora": _public_entries(assets)}


def _public_entries(assets: Path) -> Iterator[Entry]:
    for source in PUBLIC:
        for index, record in enumerate(source.read(assets / source.file)):
            split = source.split if isinstance(source.split, str) else source.split(index)
            yield Entry(record, source.corpus, split, source.gold)
    yield from _example_entries(assets / "examples")


def _example_entries(folder: Path) -> Iterator[Entry]:
    """The project's own model-labelled graphs. A tenth are dev, and among those any that are held out."""
    held_out = HeldOut(())
    for path in sorted(folder.glob("*.amr")):
        for record in read_records(path):
            sentence = record.sentence or ""
            is_dev = checksum_of(sentence) % 50 < 5 or sentence in held_out
            yield Entry(record, "examples", "dev" if is_dev else "train")


def _folder_entries(folder: Path, gold: bool = True) -> Iterator[Entry]:
    """Graphs under training, dev and test: an LDC release, the original generator's input, or one's own."""
    bases = [folder / "data/amrs/split", folder / "data/split", folder / "corpus", folder]
    names = {"training": "train", "train": "train", "dev": "dev", "test": "test"}
    found = {
        path: names[path.name.split(".")[0]]
        for base in [next((base for base in bases if base.is_dir()), folder)]
        for path in sorted(base.glob("*"))
        if path.name.split(".")[0] in names
    }
    if "train" not in found.values():
        remedy = "put graphs in training/, dev/ and test/, or name the top folder of an LDC release"
        raise AmrGenError(f"holds no training graphs; {remedy}", str(folder))
    for path, split in found.items():
        files = sorted(path.rglob(_ORIGINAL_GRAPHS)) or sorted(path.rglob("*")) or [path]
        for file in files:
            if file.is_file() and not file.name.startswith("."):
                records = _original_records(file) if file.name == _ORIGINAL_GRAPHS else read_records(file)
                yield from (Entry(record, folder.resolve().name, split, gold) for record in records)


def _original_records(path: Path) -> Iterator[Record]:
    """The original generator keeps a second alignment for each graph in a file beside it (appendix B)."""
    second = path.with_name("alignments.txt")
    lines = read_lines(second) if second.exists() else iter(())
    for record in read_records(path):
        record.metadata["alignments"] = f"{record.metadata.get('alignments', '')} {next(lines, '')}"
        yield record


def _select(description: str, entries: Iterable[Entry]) -> Corpora:
    corpora = Corpora(description)
    entries = list(entries)
    corpora.held_out = {letters(entry.sentence) for entry in entries if entry.split != "train"}
    seen: set[str] = set()
    for entry in entries:
        reason = _reason_to_skip(entry, corpora, seen)
        if reason:
            corpora.skipped[reason] += 1
        else:
            corpora.entries.append(entry)
    return corpora


def _reason_to_skip(entry: Entry, corpora: Corpora, seen: set[str]) -> str:
    record, key = entry.record, letters(entry.sentence)
    try:
        graph = read_graph(record.checked_text())
    except AmrGenError as error:
        corpora.faults.append(str(record.locate(error)))
        return "unreadable"
    if not entry.sentence:
        corpora.faults.append(f"{record.source}, line {record.line}: the graph has no sentence; add # ::snt")
        return "without a sentence"
    if entry.split != "train":
        # The textbook shows some examples twice.
        example = f"{key} {''.join(record.text.split())}"
        is_repeat = entry.corpus == "textbook" and example in seen
        seen.add(example)
        return "repeated" if is_repeat else ""
    if key in corpora.held_out:
        return "also in dev or test"
    if key in seen:
        return "repeated"
    seen.add(key)
    if len(entry.sentence.split()) > _LONGEST_SENTENCE:
        return "too long"
    if not entry.gold and (key == "sentence1" or any(node.role == "rel" for node in graph.root.walk())):
        return "failed parses"
    return ""
