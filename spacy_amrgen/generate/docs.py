"""Turn a sentence into plain data, and plain data into a Doc."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from spacy.attrs import DEP, ENT_IOB, ENT_TYPE, HEAD, LEMMA, MORPH, POS, TAG
from spacy.parts_of_speech import IDS as POS_IDS
from spacy.tokens import Doc
from spacy.vocab import Vocab

from ..engines.protocol import Realisation
from ..english.spacing import spaces_after
from ..english.tags import describe

# One row per token: text, space after, tag, lemma, offset of its head, label, entity, nodes.
Rows: TypeAlias = list[tuple[str, bool, str, str, int, str, str, tuple[str, ...]]]

_COLUMNS = [TAG, LEMMA, POS, MORPH, DEP, ENT_IOB, ENT_TYPE, HEAD]


class Said(NamedTuple):
    """Holds a sentence as plain data, which can cross between processes."""

    rows: Rows
    warnings: tuple[str, ...]
    confidence: float | None = None


def plain_sentence(sentence: Realisation) -> Said:
    tokens = sentence.tokens
    rows = [
        (
            t.text,
            space,
            t.tag,
            t.lemma or t.text,
            t.head - i,
            "ROOT" if t.head == i else t.label,
            t.entity,
            t.variables,
        )
        for i, (t, space) in enumerate(zip(tokens, sentence.spaces or spaces_after(tokens), strict=True))
    ]
    return Said(rows, tuple(map(str, sentence.warnings)), sentence.confidence)


def join_rows(sentences: Iterable[Rows]) -> Rows:
    rows: Rows = []
    for sentence in sentences:
        if rows and sentence:
            rows[-1] = (rows[-1][0], True, *rows[-1][2:])
        rows += sentence
    return rows


def rows_text(rows: Rows) -> str:
    return "".join([row[0] + " " * row[1] for row in rows])


@lru_cache(maxsize=5_000)
def _attributes(vocab: Vocab, text: str, tag: str, lemma: str, label: str, entity: str) -> tuple[int, ...]:
    add = vocab.strings.add
    part, features = describe(text, tag, lemma, is_auxiliary=label == "aux")
    position = 2 if not entity else 1 if entity[0] == "+" else 3
    return (
        add(tag),
        add(lemma),
        POS_IDS[part],
        vocab.morphology.add(features),
        add(label),
        position,
        add(entity.lstrip("+")),
    )


def make_doc(vocab: Vocab, rows: Rows, warnings: Sequence[str] = (), confidence: float | None = None) -> Doc:
    doc = Doc(vocab, [row[0] for row in rows], [row[1] for row in rows])
    if rows:
        # Caching would keep strings that a memory zone is about to free.
        attributes: Any = _attributes.__wrapped__ if vocab.in_memory_zone else _attributes  # type: ignore[attr-defined]
        values = [
            (*attributes(vocab, text, tag, lemma, label, entity), offset & 0xFFFFFFFFFFFFFFFF)
            for text, _, tag, lemma, offset, label, entity, _ in rows
        ]
        doc.from_array(_COLUMNS, np.array(values, np.uint64))  # type: ignore[arg-type]
    # Under such keys, spaCy moves the values along when it copies a span or joins Docs.
    offset, data = 0, doc.user_data
    for row in rows:
        if row[7]:
            data["._.", "amr_nodes", offset, None] = row[7]  # type: ignore[index]
        offset += len(row[0]) + row[1]
    if warnings:
        doc._.amr_warnings = list(warnings)
    if confidence is not None:
        # Set directly, since `doc._` is slow to make.
        data["._.", "amr_confidence", None, None] = confidence  # type: ignore[index]
    return doc


def stored_doc(doc: Doc) -> Doc | None:
    rows = doc.user_data.get("amr_generated")
    return None if rows is None else make_doc(doc.vocab, rows, doc._.amr_warnings or (), doc._.amr_confidence)
