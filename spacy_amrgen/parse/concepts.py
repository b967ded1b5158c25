"""Label spans with fragments, or with nothing, by a semi-Markov model (section 3).

The | boy | wants   | to | visit    | New York
 -  | boy | want-01 | -  | visit-01 | (city :name "New York")
"""

from collections.abc import Callable, Sequence
from functools import cache, lru_cache, partial
from typing import NamedTuple

import numpy as np

from ..align.sentence import Span
from ..amr.labels import is_frame, lemma_of
from ..maxent.kernel import Atoms, Templates
from .candidates import candidates
from .fragments import Fragment, Piece, is_constant, kind_of, name_of
from .lexicon import ConceptLexicon
from .source import Source

TABLE_SIZE = 1 << 21

_SPAN_FACTS = """word lemma tag label previous next previous_tag next_tag head head_label labels
    children shape previous_shape next_shape length entity ending mark first around position"""
_FRAGMENT_FACTS = "fragment outline root sense"
# `parent.` marks a fact of the fragment.
_TEMPLATES = """$evidence, $evidence parent.outline, $evidence tag, $evidence length, $origins
    parent.outline, $origins tag, parent.fragment, word parent.fragment, parent.outline tag,
    parent.outline label, parent.outline tag label, parent.outline length entity, parent.outline
    shape length, parent.outline ending, parent.outline previous_shape, parent.outline
    next_shape, parent.outline previous, parent.outline next, parent.outline previous_tag
    next_tag, parent.outline labels, parent.outline first, parent.outline lemma, parent.outline
    mark position label, parent.outline children, parent.outline entity tag, parent.outline
    head_label label, parent.sense tag, parent.fragment tag, parent.fragment label,
    parent.fragment previous, parent.fragment next, parent.fragment previous_tag,
    parent.fragment next_tag, parent.fragment head, parent.fragment labels, parent.fragment
    children, parent.fragment around, parent.fragment mark label, parent.fragment entity,
    parent.fragment shape, parent.fragment head_label, parent.fragment ending, parent.fragment
    first, word label, word tag, word next, word previous, word head, word labels, word mark
    position, word previous_tag next_tag"""


@cache
def _templates() -> Templates:
    return compile_templates(_SPAN_FACTS.split(), _TEMPLATES)


def compile_templates(span_facts: list[str], templates: str) -> Templates:
    facts = {"": span_facts, "parent.": _FRAGMENT_FACTS.split(), "$": ["evidence", "origins"]}
    places = {
        prefix + name: (source, index)
        for source, (prefix, names) in enumerate(facts.items())
        for index, name in enumerate(names)
    }
    names = [" ".join(template.split()) for template in templates.split(",")]
    return Templates(names, [[places[fact] for fact in name.split()] for name in names])


class Lattice(NamedTuple):
    """Holds every candidate piece, sorted by its start, with its features: `ids[starts[i] : starts[i +
    1]]`."""

    pieces: list[Piece]
    ids: np.ndarray
    starts: np.ndarray

    def scores(self, weights: np.ndarray) -> np.ndarray:
        return np.add.reduceat(weights[self.ids], self.starts[:-1]) if self.pieces else np.zeros(0)

    def features(self, number: int) -> np.ndarray:
        return self.ids[self.starts[number] : self.starts[number + 1]]


def lattice(source: Source, lexicon: ConceptLexicon, only_token: int | None = None) -> Lattice:
    spans = None if only_token is None else [(only_token, only_token + 1)]
    return lattice_of(source, candidates(source, lexicon, spans))


def lattice_of(source: Source, found: dict[Piece, list[str]]) -> Lattice:
    return scored_lattice(found, _templates(), partial(_describe_span, source))


def scored_lattice(
    found: dict[Piece, list[str]], templates: Templates, describe: Callable[[Span], Atoms]
) -> Lattice:
    """Build the lattice, from each piece that was `found` with the support for it."""
    pieces = sorted(found, key=lambda piece: piece.span)
    described = {span: describe(span) for span in {piece.span for piece in pieces}}
    rows = []
    for piece in pieces:
        origins = " ".join(dict.fromkeys(evidence.partition(" ")[0] for evidence in found[piece]))
        situation = (found[piece], origins)
        rows.append(
            templates.features(described[piece.span], _describe_fragment(piece.fragment), situation)[0]
        )
    ids = (np.frombuffer(b"".join(rows), np.uint64) % TABLE_SIZE).astype(np.int32)
    return Lattice(pieces, ids, np.cumsum([0, *(len(row) // 8 for row in rows)], dtype=np.int32))


def _describe_span(source: Source, span: Span) -> Atoms:
    (start, end), head, at = span, source.head_of(span), source.at
    above = source.heads[head]
    below = [child for child in source.children[head] if not start <= child < end][:6]
    entity = source.entities[head][2:]
    is_content = [
        index
        for index in range(max(start - 3, 0), min(end + 3, len(source)))
        if source.tags[index][:1] in "NVJ"
    ]
    return Atoms((
        " ".join(source.lower[start:end]), source.lemmas[head], source.tags[head], source.labels[head],
        at(source.lower, start - 1), at(source.lower, end), at(source.tags, start - 1), at(source.tags, end),
        source.lemmas[above], f"{source.labels[above]} {source.tags[above]}",
        [source.labels[child] for child in below] or [""],
        [f"{source.labels[child]} {source.lemmas[child]}" for child in below], source.shapes[end - 1],
        at(source.shapes, start - 1), at(source.shapes, end), str(end - start),
        f"{entity} {span in source.entity_spans} {at(source.entities, end)[:1]} {source.entities[start][:1]}",
        source.lower[end - 1][-3:], source.final_mark, source.lower[start],
        [source.lemmas[index] for index in is_content if not start <= index < end],
        f"{start == 0} {source.tags[0]}",
    ))  # fmt: skip


@lru_cache(maxsize=100_000)
def _describe_fragment(fragment: Fragment) -> Atoms:
    root, name = fragment[0].label, name_of(fragment)
    kinds = [kind_of(fragment, index) for index in range(len(fragment))]
    if name:
        # Without the name itself, so that what is learned of a type holds for any name.
        cells = [cell for cell in fragment if not is_constant(cell.label)]
        whole, outline = " ".join(f"{cell.role} {cell.label}" for cell in cells), f"name {len(cells)}"
    else:
        labels = [
            kind if is_constant(cell.label) else cell.label
            for cell, kind in zip(fragment, kinds, strict=True)
        ]
        whole = " ".join(f"{cell.role} {label}" for cell, label in zip(fragment, labels, strict=True))
        outline = " ".join(f"{cell.role} {kind}" for cell, kind in zip(fragment, kinds, strict=True))
    return Atoms((whole, outline, root, root[len(lemma_of(root)) :] if is_frame(root) else ""))


def best_labelling(pieces: Sequence[Piece], scores: Sequence[float]) -> list[int]:
    """Find the pieces that don't overlap and score most together. A span that evokes nothing scores 0."""
    length = max((piece.span[1] for piece in pieces), default=0)
    best = [0.0] * (length + 1)
    chosen = [-1] * (length + 1)
    reached = 0
    for number, piece in enumerate([*pieces, Piece((length, length), ())]):
        start, end = piece.span
        for position in range(reached + 1, start + 1):
            if best[position - 1] > best[position]:
                best[position], chosen[position] = best[position - 1], -1
        reached = start
        if end > start and scores[number] > 0 and best[start] + scores[number] > best[end]:
            best[end], chosen[end] = best[start] + scores[number], number
    path = []
    while length:
        if chosen[length] < 0:
            length -= 1
        else:
            path.append(chosen[length])
            length = pieces[chosen[length]].span[0]
    return path[::-1]
