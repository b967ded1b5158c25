"""Read and write prepared corpora: DocBin files of parsed sentences, each with its graph and alignments."""

import warnings
from collections.abc import Iterable, Iterator
from pathlib import Path

from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab

from .errors import AmrGenError
from .saving import replacing

FORMAT = 1
_ATTRIBUTES = ["ORTH", "TAG", "POS", "LEMMA", "HEAD", "DEP", "ENT_IOB", "ENT_TYPE"]


def write_docs(docs: Iterable[Doc], path: Path) -> None:
    store = DocBin(attrs=_ATTRIBUTES, store_user_data=True)
    for doc in docs:
        doc.user_data["amr_format"] = FORMAT
        store.add(doc)
    with replacing(path) as draft:
        store.to_disk(draft)


def read_docs(path: Path, vocab: Vocab | None = None) -> Iterator[Doc]:
    try:
        store = DocBin(store_user_data=True).from_disk(path)
    except (OSError, ValueError) as error:
        raise AmrGenError(
            f"is not a prepared corpus ({error}); run `spacy-amrgen prepare`", str(path)
        ) from None
    for doc in store.get_docs(vocab or Vocab()):
        if doc.user_data.get("amr_format", FORMAT) > FORMAT:
            raise AmrGenError("was prepared by a newer release; upgrade spacy-amrgen", str(path))
        yield doc


def shards(folder: Path) -> list[Path]:
    paths = sorted(folder.glob("*.spacy"))
    if not paths:
        raise AmrGenError("holds no prepared sentences; run the project's earlier steps", str(folder))
    return paths


def if_prepared(folder: str | None) -> Path | None:
    """Give a folder if it exists. Training can do without frames and labelled text, so it only warns."""
    if folder and not Path(folder).exists():
        warnings.warn(
            f"{folder} is missing, so the model is trained without it; run the project's earlier steps",
            stacklevel=2,
        )
        return None
    return Path(folder) if folder else None
