"""Turn the final tree into plain data, and plain data into a Doc."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np
from spacy.attrs import DEP, ENT_IOB, ENT_TYPE, HEAD, LEMMA, MORPH, POS, TAG
from spacy.parts_of_speech import IDS as POS_IDS
from spacy.tokens import Doc
from spacy.vocab import Vocab

from ..decode.search import Candidate
from ..english.spacing import spaces_after
from ..english.tags import describe
from ..graph.node import Node, is_core
from ..transitions.forms import gap_of, is_conjunct
from ..transitions.phrases import INSERTED, OWN

# One row per token: text, space after, tag, lemma, offset of its head, label, entity, nodes.
# An entity is its type, with "+" in front where it goes on from the token before.
Rows: TypeAlias = list[tuple[str, bool, str, str, int, str, str, tuple[str, ...]]]

_COLUMNS = [TAG, LEMMA, POS, MORPH, DEP, ENT_IOB, ENT_TYPE, HEAD]
_FUNCTION_LABELS = {
    "DT": "det",
    "EX": "expl",
    "PRP": "nsubj",
    "CC": "cc",
    "IN": "case",
    "POS": "case",
    "RB": "advmod",
}
_FORM_LABELS = {
    "adjective": "amod",
    "adverb": "advmod",
    "compound": "compound",
    "determiner": "det",
    "number": "nummod",
}
_ENTITY_LABELS = {
    concept: label
    for label, concepts in {
        "PERSON": "person family",
        "GPE": "country city state province county territory city-district",
        "LOC": "continent world-region river lake sea ocean mountain island desert planet location",
        "ORG": "organization company government-organization political-party university school team military",
        "NORP": "nationality ethnic-group religious-group political-movement",
        "FAC": "facility airport bridge building road station museum park",
        "WORK_OF_ART": "work-of-art book music show picture",
    }.items()
    for concept in concepts.split()
}


def _variables(node: Node) -> tuple[str, ...]:
    """A constant has no variable, so its words belong to the node that holds it."""
    original = node.referent
    if original.variables or original.notes is None:
        return original.variables or node.variables
    return node.parent.variables[:1] if node.parent else ()


def _label(node: Node, candidate: Candidate) -> str:
    assert node.parent is not None
    annotation = candidate.phrases[node].annotation
    if node.kind == "negation" or node.kind == "modal":
        return "neg" if node.kind == "negation" else "aux"
    if is_conjunct(node):
        return "conj"
    edge = (
        next(part.evidence for part in candidate.phrases[node.parent].parts if part.node is node)
        if len(node.parent.children) < 50
        else None
    )
    if edge is not None and edge.side == "subject":
        return "nsubjpass" if candidate.phrases[node.parent].annotation.voice == "passive" else "nsubj"
    if ":" in annotation.form:
        is_argument = "ccomp" if annotation.form.endswith("finite") else "xcomp"
        return "acl" if gap_of(node) else is_argument if is_core(node.role) else "advcl"
    if edge is not None and edge.marker == "+'s":
        return "poss"
    return _FORM_LABELS.get(annotation.form, "dobj" if edge is not None and edge.place else "nmod")


def token_rows(candidate: Candidate) -> Rows:
    tokens = candidate.tokens
    # A phrase's head is its verb, else its last word, else (as for a bare "is") an inserted one.
    heads: dict[Node, int] = {}
    for index, (_, node, use) in enumerate(tokens):
        if use == OWN and (node not in heads or not tokens[heads[node]][0].tag.startswith("VB")):
            heads[node] = index
    for index, (word, node, use) in enumerate(tokens):
        if node not in heads and use == INSERTED and word.tag[:2] == "VB":
            heads[node] = index
    spaces = spaces_after([token[0] for token in tokens])
    roots: dict[Node, int] = {}
    rows: Rows = []
    for index, (word, node, use) in enumerate(tokens):
        if heads.get(node) != index:
            governor, label = node, "compound" if use == OWN else _FUNCTION_LABELS.get(word.tag, "aux")
            label = label if word.tag[0].isalpha() and word.tag != "HYPH" else "punct"
            label = (
                "prt" if word.tag == "RP" else "mark" if word.tag in ("WDT", "WP") and use != OWN else label
            )
        elif node.parent is None or node.parent.kind in ("top", "sentences"):
            governor, label = node, "ROOT"
        else:
            governor, label = node.parent, _label(node, candidate)
        while governor not in heads and governor.parent and governor.parent.kind not in ("top", "sentences"):
            governor = governor.parent
        head = heads[governor] if governor in heads else roots.setdefault(governor, index)
        entity = ""
        if use == OWN and node.name and word.tag in ("NNP", "JJ"):
            entity = (
                "NORP"
                if word.tag == "JJ"
                else _ENTITY_LABELS.get(node.concept) or node.concept.upper().replace("-", "_")
            )
            entity = "+" * bool(index and tokens[index - 1][1] is node and rows[-1][6]) + entity
        label = "ROOT" if head == index else label
        rows.append(
            (
                word.text,
                spaces[index],
                word.tag,
                word.lemma,
                head - index,
                label,
                entity,
                _variables(node) if use == OWN else (),
            )
        )
    return rows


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


def make_doc(vocab: Vocab, rows: Rows) -> Doc:
    doc = Doc(vocab, [row[0] for row in rows], [row[1] for row in rows])
    if rows:
        # Caching would keep strings that a memory zone is about to free.
        attributes: Any = _attributes.__wrapped__ if vocab.in_memory_zone else _attributes  # type: ignore[attr-defined]
        values = [
            (*attributes(vocab, text, tag, lemma, label, entity), offset & 0xFFFFFFFFFFFFFFFF)
            for text, _, tag, lemma, offset, label, entity, _ in rows
        ]
        doc.from_array(_COLUMNS, np.array(values, np.uint64))  # type: ignore[arg-type]
    doc.user_data["amr_nodes"] = [row[7] for row in rows]
    return doc


def stored_doc(doc: Doc) -> Doc | None:
    rows = doc.user_data.get("amr_generated")
    return None if rows is None else make_doc(doc.vocab, rows)
