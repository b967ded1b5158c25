"""Gather what the parser takes from PropBank: each frame's words and roles, and its examples as partial
graphs."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeAlias

import numpy as np

from ..amr.labels import lemma_of
from ..amr.rolesets import Roleset
from ..english.pronouns import PRONOUN_OF
from . import concepts
from .fragments import Cell, Piece, named
from .lexicon import ConceptLexicon
from .propositions import Proposition
from .relations import Edges
from .source import Source

Example: TypeAlias = tuple[Source, Proposition]


class SenseChoice(NamedTuple):
    """Holds the features of each frame that a word may evoke, and which is right."""

    candidates: list[np.ndarray]
    right: int


class RoleChoice(NamedTuple):
    """Holds the features of some edges, and the number of each one's label."""

    ids: np.ndarray
    labels: list[int]


def with_rolesets(dictionary: ConceptLexicon, rolesets: dict[str, Roleset]) -> ConceptLexicon:
    frames, derived = defaultdict(list, dictionary.frames), defaultdict(list, dictionary.derived)
    functions, expected = {}, {}
    for frame, roleset in sorted(rolesets.items()):
        lemma = lemma_of(frame)
        if lemma not in dictionary.frames and "verb" in roleset.words:
            frames[lemma].append(frame)
        for word in (*roleset.words.get("noun", ()), *roleset.words.get("adjective", ())):
            if word != lemma and frame in frames.get(lemma, ()) and (Cell(frame),) not in derived[word]:
                derived[word].append((Cell(frame),))
        functions[frame] = " ".join(
            f"{name[3]}{role.function}" for name, role in sorted(roleset.roles.items())[:4]
        )
        expected[frame] = _expected_roles(roleset)
    return replace(
        dictionary, frames=dict(frames), derived=dict(derived), functions=functions, expected=expected
    )


def _expected_roles(roleset: Roleset) -> dict[str, str]:
    found: dict[str, str] = defaultdict(str)
    for name, role in sorted(roleset.roles.items()):
        cues = [marker or "object" for marker in (*role.verb_markers, *role.other_markers)]
        for cue in dict.fromkeys(cues + ["lone subject"] * role.is_subject):
            found[cue] += name[3]
    return dict(found)


def sense_choices(examples: Sequence[Example], lexicon: ConceptLexicon) -> Iterator[SenseChoice]:
    for source, (frame, (token, *_), _) in examples:
        senses = lexicon.frames.get(source.full_lemma(token), ())
        if frame in senses and len(senses) > 1:
            lattice = concepts.lattice(source, lexicon, token)
            rivals = [
                n
                for n, (_, cells) in enumerate(lattice.pieces)
                if len(cells) == 1 and cells[0].label in senses
            ]
            labels = [lattice.pieces[number].fragment[0].label for number in rivals]
            if frame in labels:
                yield SenseChoice([lattice.features(number) for number in rivals], labels.index(frame))


def role_choices(
    examples: Sequence[Example], lexicon: ConceptLexicon, labels: list[str]
) -> Iterator[RoleChoice]:
    # An example would only confirm what was counted from it.
    unexpecting = replace(lexicon, expected={})
    for source, proposition in examples:
        pieces = proposition.among(_plain_pieces(source, proposition, lexicon))
        edges = Edges(source, pieces, unexpecting, proposition.tokens[0])
        if found := {n: role for n, role in proposition.edges(pieces, edges).items() if role in labels}:
            yield RoleChoice(
                edges.feature_ids()[list(found)], [labels.index(role) for role in found.values()]
            )


def _plain_pieces(source: Source, proposition: Proposition, lexicon: ConceptLexicon) -> list[Piece]:
    """A concept for each content word of the arguments, which is close enough to describe their edges."""
    pieces = []
    for index in sorted({index for _, start, end in proposition.arguments for index in range(start, end)}):
        tag, lemma, label = source.tags[index], source.lemmas[index], source.labels[index]
        if tag.startswith("NNP"):
            fragment = named("thing", source.words[index]) if label != "compound" else ()
        elif tag.startswith("VB"):
            is_light = lemma == "be" or label.startswith("aux")
            fragment = () if is_light else (Cell(lexicon.frames.get(lemma, [lemma])[0]),)
        else:
            is_content = tag.startswith(("NN", "JJ", "RB", "PRP", "CC"))
            fragment = (Cell(PRONOUN_OF.get(source.lower[index], lemma)),) if is_content else ()
        pieces += [Piece((index, index + 1), fragment)] if fragment else []
    return pieces
