"""Make training pairs of plain sentences: tag them, then let the parser give each a graph.

Both steps write a folder of small DocBin files, so that workers and training can each take one at a time.
"""

from collections import Counter
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, Protocol, TypeAlias

from spacy.language import Language
from spacy.tokens import Doc
from tqdm import tqdm

from ..docbin import read_docs, shards, write_docs
from ..errors import AmrGenError
from ..extensions import register_data_extensions
from ..parallel import ordered_map
from ..parse.doubts import doubt_about, has_clear_syntax
from ..parse.parser import LinearParser
from ..parse.propositions import proposition_of
from ..parse.retagging import with_main_verb
from ..parse.source import Source
from ..parse.writing import Written
from ..saving import replacing

SHARD_SIZE = 2500
# The share of the second parser's graphs that is not kept.
_DROPPED = 0.3
# A text or its words, and the user data of its Doc.
Plain: TypeAlias = tuple[str | list[str], dict[str, Any]]


def tag_sentences(sentences: list[tuple[str, str]], nlp: Language, output: Path, n_process: int) -> None:
    """Tag and parse sentences, each with its genre beside it, and write them as shards."""
    with replacing(output) as folder:
        tag_in_shards([(text, {"amr_corpus": genre}) for text, genre in sentences], nlp, folder, n_process)


def tag_in_shards(sentences: Sequence[Plain], nlp: Language, folder: Path, n_process: int) -> None:
    folder.mkdir()
    starts = range(0, len(sentences) or 1, SHARD_SIZE)
    tasks = [(sentences[at : at + SHARD_SIZE], folder / f"{n:04}.spacy") for n, at in enumerate(starts)]
    list(tqdm(ordered_map(partial(_tag, nlp), tasks, n_process, 1), "Tagging", len(tasks), disable=None))


def _tag(nlp: Language, task: tuple[Sequence[Plain], Path]) -> None:
    sentences, path = task
    docs = [nlp.make_doc(text) if isinstance(text, str) else Doc(nlp.vocab, text) for text, _ in sentences]
    for doc, (_, data) in zip(docs, sentences, strict=True):
        doc.user_data.update(data)
    write_docs(nlp.pipe(docs, batch_size=256), path)


class SecondParser(Protocol):
    def written(self, source: Source) -> Written: ...


class Labeller(NamedTuple):
    parser: LinearParser
    # A slower and better parser, for this share of the sentences: those on which the first is least sure.
    second: SecondParser | None = None
    share: float = 1.0


def label_sentences(labeller: Labeller, tagged: Path, output: Path, n_process: int) -> Counter[str]:
    """Label the sentences, and count them by why each was dropped. Those that are kept count under ""."""
    paths = shards(tagged)
    with replacing(output) as folder:
        folder.mkdir()
        counts = ordered_map(partial(_label, labeller, folder), paths, n_process, 1)
        return sum(tqdm(counts, "Parsing", len(paths), disable=None), Counter())


def _label(labeller: Labeller, folder: Path, path: Path) -> Counter[str]:
    register_data_extensions()
    docs = list(read_docs(path))
    sources = [with_main_verb(Source.from_doc(doc)) for doc in docs]
    doubts, parsed = Counter[str](), {}
    for number, (doc, source) in enumerate(zip(docs, sources, strict=True)):
        try:
            if has_clear_syntax(source):
                parsed[number] = labeller.parser.written(source, proposition_of(doc))
            else:
                doubts["with unclear syntax"] += 1
        except AmrGenError:
            doubts["not parsed"] += 1
    if labeller.second:
        again = _least_sure(parsed, labeller.share)
        second = {number: labeller.second.written(sources[number]) for number in again}
        parsed |= second
        for number in _least_sure(second, _DROPPED):
            doubts["with a low score"] += 1
            del parsed[number]
    kept = []
    for number, written in parsed.items():
        doubts[doubt := doubt_about(sources[number], written)] += 1
        if not doubt:
            kept.append(doc := docs[number])
            doc._.amr_graphs, doc._.amr_alignments = [written.graph], [written.alignments]
            doc.user_data.update(amr_gold=False, amr_self_labelled=True)
    write_docs(kept, folder / path.name)
    return doubts


def _least_sure(parsed: dict[int, Written], share: float) -> list[int]:
    return sorted(parsed, key=lambda number: parsed[number].score)[: round(share * len(parsed))]
