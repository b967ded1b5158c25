"""Prepare and read a parallel corpus: parsed English with aligned translations, and what was held out."""

import gzip
import zlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from functools import partial
from pathlib import Path
from typing import TypeAlias

import spacy
import srsly
from spacy.language import Language
from spacy.tokens import Doc
from tqdm import tqdm

from ..corpus.self_labelling import SHARD_SIZE
from ..docbin import read_docs, shards, write_docs
from ..errors import AmrGenError, reason
from ..extensions import register_data_extensions
from ..parallel import ordered_map
from ..parse.parser import LinearParser
from ..parse.protocol import ParserSettings
from ..parse.retagging import with_main_verb
from ..parse.source import Source
from ..saving import plain_data, replacing
from .parallel.bitext import TRANSLATIONS, ParallelCorpus, Translation
from .parallel.language import Foreign
from .parallel.tally import Tally
from .parallel.text import HeldOutSet, Translations
from .parallel.word_links import align_words

FORMAT = 1
SUMMARY = "summary.msgpack.gz"
_MOST_TOKENS = 60
_Task: TypeAlias = tuple[Sequence[tuple[str, list[Translation]]], Path]


@dataclass
class Summary:
    language: Foreign
    held_out: dict[str, HeldOutSet]
    # Each word's commonest translation, or "" where it mostly has none.
    from_english: dict[str, str]
    into_english: dict[str, str]


def blank_pipeline(code: str) -> Language:
    try:
        return spacy.blank(code)
    except ImportError as error:
        raise AmrGenError(
            f"spaCy can't cut the language {code!r} into words ({reason(error)}); "
            "give one of its codes, or xx for any language that writes spaces"
        ) from None


def prepare_parallel(
    training: Translations, held_out: dict[str, HeldOutSet], foreign: Language, english: Language,
    parser: LinearParser, output: Path, n_process: int,
) -> Counter[str]:  # fmt: skip
    """Prepare the corpus, and count the pairs by why each was dropped. Those that are kept count under ""."""
    counts: Counter[str] = Counter()
    aligned = list(_aligned(training, foreign, english, counts).items())
    tally = Tally()
    with replacing(output) as folder:
        folder.mkdir()
        # Files are often sorted by length, and every shard should be like the whole.
        number = -(-len(aligned) // SHARD_SIZE)
        tasks = [(aligned[n::number], folder / f"{n:04}.spacy") for n in range(number)]
        results = ordered_map(partial(_parse_shard, english, parser), tasks, n_process, 1)
        for part, kept in tqdm(results, "Parsing", len(tasks), disable=None):
            tally.counts.update(part.counts)
            counts.update(kept)
        if not counts[""]:
            raise AmrGenError("no pair is left to train on; give one short sentence on each side of a line")
        glosses = (tally.commonest(table) for table in ("reverse", "gloss"))
        summary = asdict(Summary(tally.language(foreign.lang or ""), held_out, *glosses)) | {"format": FORMAT}
        (folder / SUMMARY).write_bytes(gzip.compress(srsly.msgpack_dumps(summary), mtime=0))
    return counts


def _aligned(
    training: Translations, foreign: Language, english: Language, counts: Counter[str]
) -> dict[str, list[Translation]]:
    pairs = []
    for text, translations in tqdm(training.items(), "Tokenising", disable=None):
        words = [token.text for token in english.make_doc(text)]
        for doc in map(foreign.make_doc, translations):
            tokens = [token for token in doc if not token.is_space]
            if max(len(words), len(tokens)) > _MOST_TOKENS:
                counts[f"of more than {_MOST_TOKENS} tokens"] += 1
            else:
                pairs.append((text, words, [t.text for t in tokens], [bool(t.whitespace_) for t in tokens]))
    links = align_words([pair[1] for pair in pairs], [pair[2] for pair in pairs]) if pairs else []
    found: dict[str, list[Translation]] = {}
    for (text, _, words, spaces), own in zip(pairs, links, strict=True):
        found.setdefault(text, []).append(Translation(words, spaces, own))
    return found


def _parse_shard(english: Language, parser: LinearParser, task: _Task) -> tuple[Tally, Counter[str]]:
    register_data_extensions()
    (sentences, path), tally, kept = task, Tally(), []
    counts: Counter[str] = Counter()
    docs = english.pipe([text for text, _ in sentences], batch_size=256)
    for doc, (_, translations) in zip(docs, sentences, strict=True):
        source = with_main_verb(Source.from_doc(doc))
        for translation in translations:
            tally.add(source, *translation)
        fault = _add_graph(parser, doc, source)
        counts[fault] += len(translations)
        if not fault:
            doc.user_data[TRANSLATIONS] = [
                (w, s, [tuple(one) for one in links]) for w, s, links in translations
            ]
            kept.append(doc)
    write_docs(kept, path)
    return tally, counts


def _add_graph(parser: LinearParser, doc: Doc, source: Source) -> str:
    if len(list(doc.sents)) > 1:
        return "of several sentences"
    try:
        parse = parser.analysis(source, ParserSettings(source_words=True))
    except AmrGenError:
        return "not parsed"
    doc._.amr_graphs, doc._.amr_alignments = [parse.graph], [parse.alignments]
    doc._.amr_source_hints = [parse.hints]
    doc.user_data.update(amr_gold=False, amr_self_labelled=True)
    return ""


def read_summary(folder: Path) -> Summary:
    try:
        data = plain_data(gzip.decompress((folder / SUMMARY).read_bytes()))
        if data.pop("format") <= FORMAT:
            held_out = {name: HeldOutSet(**sets) for name, sets in data["held_out"].items()}
            return Summary(**data | {"language": Foreign(**data["language"]), "held_out": held_out})
    except (OSError, EOFError, zlib.error, ValueError, LookupError, TypeError, AttributeError) as error:
        raise AmrGenError(
            f"is no prepared parallel corpus ({reason(error)}); run `spacy-amrgen prepare-parallel`",
            str(folder),
        ) from None
    raise AmrGenError("was prepared by a newer release; upgrade spacy-amrgen", str(folder))


def read_parallel_corpus(folder: Path, most_shards: int | None = None) -> ParallelCorpus:
    language = read_summary(folder).language
    return ParallelCorpus(language, [partial(read_docs, path) for path in shards(folder)[:most_shards]])
