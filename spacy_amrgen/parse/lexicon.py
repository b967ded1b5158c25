"""Count how often each phrase, lemma and kind of word evokes each fragment (section 3)."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from math import log2
from typing import Any

from ..align.sentence import Span, letters
from ..amr.labels import is_frame, lemma_of
from ..english import numerals
from .fragments import CONSTANT, Cell, Fragment, Piece, name_of, quoted, relabelled
from .gold import GoldParse
from .source import Source

LONGEST_PHRASE = 6
# In a pattern, this stands for the word's own concept or value.
OWN = "<own>"
OWN_FRAME = "<frame>"
_SHARES = (0.04, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.93)
_MIDDLES = [(low + high) / 2 for low, high in pairwise((0.0, *_SHARES, 1.0))]
_MOST_FRAGMENTS, _MOST_TYPES = 6, 8
# For a kind of key: how many fragments are kept, and how often a rare one must have been seen.
_LIMITS = {"\ttag": (3, 30), "\twide": (15, 4), "\tfree": (6, 5)}
_OPEN_TAGS = ("NN", "VB", "JJ", "RB", "CD", "PR")


def phrase_key(source: Source, span: Span) -> str:
    return " ".join(source.lower[span[0] : span[1]])


def lemma_key(source: Source, index: int) -> str:
    return f"{source.full_lemma(index)}\t{source.tags[index][:2]}"


def wide_keys(source: Source, index: int) -> tuple[str, str]:
    """Give the keys of what any word of a tag may evoke: with a concept of its own, and with none."""
    tag = "be" if source.lemmas[index] == "be" else source.tags[index]
    return f"\twide {tag}", f"\tfree {tag}"


def own_value(source: Source, span: Span) -> tuple[str, str] | None:
    """Give the key of the patterns for a number or a code such as "5D", and its constant."""
    words = source.lower[span[0] : span[1]]
    if number := numerals.cardinal(words):
        return "\tnumber", CONSTANT + number
    if len(words) > 1:
        return None
    if number := numerals.ordinal(words[0]):
        return "\tordinal", CONSTANT + number
    is_code = len(words[0]) == 1 and source.words[span[0]].isupper() or "d" in source.shapes[span[0]]
    return (f"\tcode {source.shapes[span[0]]}", quoted(source.words[span[0]])) if is_code else None


def type_cues(source: Source, span: Span) -> list[str]:
    """List what hints at the type of a name."""
    start, end = span
    key = letters("".join(source.words[start:end]))
    return [
        f"name {key}",
        f"last {source.lower[end - 1]}",
        f"prefix {key[:3]}",
        f"next {source.at(source.lemmas, end)}",
        f"previous {source.at(source.lemmas, start - 1)}",
        f"shape {source.entities[end - 1][2:]} {source.shapes[end - 1]}",
    ]


def share_class(share: float) -> int:
    return sum(share > step for step in _SHARES)


@dataclass
class ConceptLexicon:
    # Key -> (cells, a word for the strength of the support), commonest first.
    fragments: dict[str, list[Any]] = field(default_factory=dict)
    # A cue of `type_cues` -> type -> its weighted share.
    types: dict[str, dict[str, float]] = field(default_factory=dict)
    # Lemma -> PropBank's frames; frame -> its arguments; and derived word -> fragments.
    frames: dict[str, list[str]] = field(default_factory=dict)
    arguments: dict[str, str] = field(default_factory=dict)
    derived: dict[str, list[Any]] = field(default_factory=dict)
    # Frame -> its arguments' function tags; and frame -> a marker or a place -> the arguments seen so.
    functions: dict[str, str] = field(default_factory=dict)
    expected: dict[str, dict[str, str]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._ready: dict[str, list[tuple[Fragment, str]]] = {}

    def lookup(self, key: str) -> Sequence[tuple[Fragment, str]]:
        if key not in self.fragments:
            return ()
        if key not in self._ready:
            self._ready[key] = [(as_fragment(cells), support) for cells, support in self.fragments[key]]
        return self._ready[key]

    def shares(self, key: str) -> dict[Fragment, float]:
        """Say roughly how often a phrase gave each fragment, of the times that it occurred."""
        return {fragment: _MIDDLES[int(support[0])] for fragment, support in self.lookup(key)}


def as_fragment(cells: Sequence[Sequence[Any]]) -> Fragment:
    return tuple([Cell(*cell) for cell in cells])


class Counts:
    """Holds counts that add and subtract, so that a lexicon without one part of the corpus is cheap to
    make."""

    def __init__(self) -> None:
        # The bool says whether the graph was checked by a person.
        self.evoked: Counter[tuple[str, Fragment, bool]] = Counter()
        self.occurred: Counter[tuple[str, bool]] = Counter()
        self.typed: Counter[tuple[str, str]] = Counter()

    def add(self, gold: GoldParse, phrases: set[str]) -> None:
        """Count one sentence. `phrases` are the keys of all the corpus's pieces."""
        source, checked = gold.source, gold.is_checked
        for start in range(len(source)):
            keys = [lemma_key(source, start), f"\ttag {source.tags[start]}", *wide_keys(source, start)]
            keys += (own_value(source, (start, start + 1)) or ())[:1]
            for end in range(start + 1, min(start + LONGEST_PHRASE, len(source)) + 1):
                if (key := phrase_key(source, (start, end))) in phrases:
                    keys.append(key)
            self.occurred.update((key, checked) for key in keys)
        for piece in gold.pieces:
            self.evoked.update((key, fragment, checked) for key, fragment in _entries(piece, source))
            holder = next((cell.parent for cell in piece.fragment if cell.role == "name"), None)
            if holder is not None:
                for cue in type_cues(source, piece.span):
                    self.typed[cue, piece.fragment[holder].label] += 1 + checked

    def merge(self, other: Counts) -> None:
        self.evoked.update(other.evoked)
        self.occurred.update(other.occurred)
        self.typed.update(other.typed)

    def lexicon(self, without: Counts, dictionary: ConceptLexicon) -> ConceptLexicon:
        found: dict[str, dict[Fragment, list[int]]] = defaultdict(lambda: defaultdict(lambda: [0, 0]))
        for (key, fragment, checked), count in (self.evoked - without.evoked).items():
            found[key][fragment][checked] = count
        occurred = self.occurred - without.occurred
        fragments = {}
        for key, counts in found.items():
            if entries := _summary(key, counts, occurred[key, False], occurred[key, True]):
                fragments[key] = entries
        typed: dict[str, Counter[str]] = defaultdict(Counter)
        for (cue, kind), count in (self.typed - without.typed).items():
            typed[cue][kind] = count
        types = {
            cue: {
                kind: round(count / (kinds.total() + 1), 2) for kind, count in kinds.most_common(_MOST_TYPES)
            }
            for cue, kinds in typed.items()
        }
        return replace(dictionary, fragments=fragments, types=types)


def _entries(piece: Piece, source: Source) -> Iterator[tuple[str, Fragment]]:
    (start, end), fragment = piece
    if end - start <= LONGEST_PHRASE:
        yield phrase_key(source, piece.span), fragment
    if name_of(fragment):
        return
    value = own_value(source, piece.span)
    if value and any(cell.label == value[1] for cell in fragment):
        yield value[0], relabelled(fragment, value[1], OWN)
    elif end - start == 1:
        yield lemma_key(source, start), fragment
        yield from _wide_entries(fragment, source, start)
        own = next(
            (cell.label for cell in fragment if lemma_of(cell.label) == source.full_lemma(start)), None
        )
        if own and len(fragment) > 1 and (is_frame(own) or source.tags[start][:1] in ("J", "R")):
            yield f"\ttag {source.tags[start]}", relabelled(fragment, own, OWN)


def _wide_entries(fragment: Fragment, source: Source, index: int) -> Iterator[tuple[str, Fragment]]:
    with_own, without_own = wide_keys(source, index)
    own = next((cell.label for cell in fragment if cell.label[:3] == source.lemmas[index][:3]), None)
    if own and len(fragment) > 1:
        yield with_own, relabelled(fragment, own, OWN_FRAME if is_frame(own) else OWN)
    elif (
        not own
        and source.tags[index]
        and (source.tags[index][:2] not in _OPEN_TAGS or source.lemmas[index] == "be")
    ):
        yield without_own, fragment


def _summary(key: str, counts: dict[Fragment, list[int]], parsed: int, checked: int) -> list[Any]:
    total = parsed + 3 * checked
    ranked = sorted(counts.items(), key=lambda item: (-item[1][0] - 3 * item[1][1], item[0]))
    entries = []
    most, least = _LIMITS.get(key.partition(" ")[0], (_MOST_FRAGMENTS, 30))
    for fragment, (in_parsed, in_checked) in ranked[:most]:
        share = (in_parsed + 3 * in_checked) / max(total, 1)
        if share >= 0.02 or in_parsed + in_checked >= least:
            among_checked = share_class(in_checked / checked) if checked > 1 else "-"
            size = min(int(log2(parsed + checked + 1)), 4)
            entries.append((fragment, f"{share_class(share)}/{size} {among_checked}"))
    return entries
