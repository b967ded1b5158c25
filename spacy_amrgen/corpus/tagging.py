"""Tag and parse the corpora and the plain text (thesis, 4.3.1)."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

import spacy
import srsly
from spacy.language import Language
from spacy.tokens import Doc
from tqdm import tqdm

from ..align.docs import alignment_task, alignments_of, learn_aligner
from ..align.formats import given_alignments
from ..align.fusion import Aligner
from ..align.sentence import clean_sentence
from ..amr.files import Record, read_records
from ..amr.read import read_tree
from ..docbin import read_docs, write_docs
from ..errors import AmrGenError
from ..generate.extensions import register_extensions
from ..parallel import ordered_map
from ..saving import replacing
from .corpora import Corpora, Entry, prince_split
from .held_out import HeldOut
from .plain_text import read_paragraphs


def prepare_graphs(corpora: Corpora, nlp: Language, output: Path, n_process: int) -> None:
    """Writes train.spacy and dev.spacy, each dev and test set as PENMAN, and their sentences."""
    register_extensions()
    with replacing(output) as folder:
        for split in ("train", "dev"):
            entries = [entry for entry in corpora.entries if entry.split == split]
            write_docs(_parse(entries, nlp, n_process, split), folder / f"{split}.spacy")
        sets = defaultdict(list)
        for entry in corpora.entries:
            if entry.split != "train":
                sets[f"{entry.corpus}-{entry.split}"].append(entry)
        for name, entries in sets.items():
            blocks = [
                f"# ::id {entry.record.metadata.get('id', number)}\n"
                f"# ::snt {entry.sentence}\n{entry.record.text}\n"
                for number, entry in enumerate(entries, 1)
            ]
            (folder / f"{name}.amr").write_text("\n".join(blocks), encoding="utf-8")
        srsly.write_json(folder / "held-out.json", sorted(corpora.held_out))


def prepare_translation(path: Path, language: str, output: Path) -> None:
    """Writes train.spacy and dev.spacy with tokens only, and the dev and test sets as PENMAN."""
    register_extensions()
    nlp = spacy.blank(language)
    splits: dict[str, list[Record]] = {"train": [], "dev": [], "test": []}
    for index, record in enumerate(read_records(path)):
        if record.metadata.get(language):
            splits[prince_split(index)].append(record)
    if not splits["train"]:
        raise AmrGenError(
            f"has no training graph with a '# ::{language}' line; check the language", str(path)
        )
    with replacing(output) as folder:
        for split in ("train", "dev"):
            docs = [nlp(" ".join(record.metadata[language].split())) for record in splits[split]]
            for doc, record in zip(docs, splits[split], strict=True):
                doc._.amr_graphs = [record.text]
            write_docs(docs, folder / f"{split}.spacy")
        for split in ("dev", "test"):
            blocks = [
                f"# ::snt {r.sentence}\n# ::{language} {r.metadata[language]}\n{r.text}\n"
                for r in splits[split]
            ]
            (folder / f"prince-{split}.amr").write_text("\n".join(blocks), encoding="utf-8")


def _parse(entries: list[Entry], nlp: Language, n_process: int, split: str) -> Iterator[Doc]:
    tokenised = [_given_tokens(entry) for entry in entries]
    texts = [" ".join(filter(None, tokens)) for tokens in tokenised]
    docs = tqdm(
        nlp.pipe(texts, n_process=n_process, batch_size=128), f"Parsing {split}", len(texts), disable=None
    )
    for doc, entry, tokens in zip(docs, entries, tokenised, strict=True):
        doc._.amr_graphs = [entry.record.text]
        doc.user_data.update(amr_corpus=entry.corpus, amr_gold=entry.gold)
        if "tok" in entry.record.metadata:
            doc.user_data["amr_given"] = _given_spans(entry, tokens, doc)
        yield doc


def _given_tokens(entry: Entry) -> list[str]:
    """The tokens that the corpus's own alignments count."""
    tokens = entry.record.metadata.get("tok")
    if tokens is None:
        return entry.sentence.split()
    cleaned, in_markup = [], False
    for token in tokens.split():
        # A tag with attributes runs over several tokens.
        in_markup = in_markup or (token[0] == "<" and token[1:].isalpha())
        cleaned.append("" if in_markup else clean_sentence(token))
        in_markup = in_markup and not token.endswith(">")
    return cleaned


def _given_spans(entry: Entry, tokens: list[str], doc: Doc) -> list[list[int]]:
    starts = [0]
    for token in tokens:
        starts.append(starts[-1] + len(token) + bool(token))
    line = entry.record.metadata.get("alignments", "")
    spans = []
    for position, indices in given_alignments(read_tree(entry.record.text), line).items():
        # Only the first run of neighbouring tokens, since a realization is contiguous.
        run = [
            index for rank, index in enumerate(indices) if index == indices[0] + rank and index < len(tokens)
        ]
        span = run and doc.char_span(starts[run[0]], starts[run[-1] + 1] - 1, alignment_mode="contract")
        if span:
            spans.append([position, span.start, span.end])
    return spans


def prepare_text(assets: Path, held_out: HeldOut, nlp: Language, output: Path, n_process: int) -> None:
    """Writes the parsed plain text, less every dev or test sentence."""
    paragraphs = [text for text in dict.fromkeys(read_paragraphs(assets)) if text not in held_out]
    docs = nlp.pipe(paragraphs, n_process=n_process, batch_size=64)
    write_docs(_unseen(tqdm(docs, "Parsing text", len(paragraphs), disable=None), held_out), output)


def _unseen(docs: Iterable[Doc], held_out: HeldOut) -> Iterator[Doc]:
    for doc in docs:
        sentences = list(doc.sents)
        kept = [sentence for sentence in sentences if sentence.text not in held_out]
        yield from [doc] if len(kept) == len(sentences) else (sentence.as_doc() for sentence in kept)


def align_corpora(
    aligner: Aligner, parsed: Path, output: Path, dictionaries: Path | None, n_process: int
) -> None:
    learn_aligner(aligner, read_docs(parsed / "train.spacy"), dictionaries)
    with replacing(output) as folder:
        for name in ("train.spacy", "dev.spacy"):
            docs = list(read_docs(parsed / name))
            found = ordered_map(partial(alignments_of, aligner), map(alignment_task, docs), n_process)
            for doc, alignments in zip(
                docs, tqdm(found, f"Aligning {name}", len(docs), disable=None), strict=True
            ):
                doc._.amr_alignments = alignments
            write_docs(docs, folder / name)
