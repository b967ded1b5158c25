"""Read rules off an aligned sentence: take a fragment's span, and punch out its slots' spans."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from ...english.inflect import Word
from ...english.negation import count_negations
from . import contexts
from .nodes import Fragment, RuleNode
from .ordering import Element, Order, elements
from .symbols import HEAD, SILENT, RuleForm, symbols_of
from .table import Counts, entry

_LONGEST_GAP = 4


@dataclass
class Aligned:
    root: RuleNode
    words: Sequence[Word]
    # For each word, the node that it says or serves, with its part. Others go into the rule around them.
    owners: Sequence[tuple[RuleNode, str] | None]
    ending: Sequence[Word] = ()
    # The tags that a node's word is likely to have, where the words have none that can be trusted.
    expected: Mapping[RuleNode, Sequence[str]] = field(default_factory=dict)
    importance: int = 1


class RulePiece(NamedTuple):
    start: int
    end: int
    node: RuleNode
    # Empty for a slot.
    part: str


# From a fragment's root, its own words by part, and its slots' states.
StateOf = Callable[[RuleNode, Mapping[str, Sequence[Word]], Sequence[str]], str]


class Extractor:
    def __init__(self, pair: Aligned) -> None:
        self.pair = pair
        self.own: dict[RuleNode, list[RulePiece]] = defaultdict(list)
        start = 0
        for owner, run in groupby(pair.owners):
            end = start + len(list(run))
            if owner:
                self.own[owner[0]].append(RulePiece(start, end, *owner))
            start = end
        self.spans: dict[RuleNode, tuple[int, int]] = {}
        for node in pair.root.bottom_up():
            inside = [piece[:2] for piece in self.own[node]] + [
                self.spans[c] for c in node.children if c in self.spans
            ]
            if inside:
                self.spans[node] = min(start for start, _ in inside), max(end for _, end in inside)
        if pair.root in self.spans:
            self.spans[pair.root] = 0, len(pair.words)
        self.states: dict[RuleNode, str] = {}

    def pieces(self, fragment: Fragment) -> list[RulePiece] | None:
        """List a fragment's pieces from left to right, unless they overlap or another node's word is among
        them."""
        found = [piece for member in fragment.members for piece in self.own[member]]
        found += [RulePiece(*self.spans[slot], slot, "") for slot in fragment.slots if slot in self.spans]
        found.sort(key=lambda piece: piece.start)
        gaps = self.gaps(fragment, found)
        is_clear = all(start <= end and not any(self.pair.owners[start:end]) for start, end in gaps)
        return found if is_clear else None

    def gaps(self, fragment: Fragment, pieces: Sequence[RulePiece]) -> list[tuple[int, int]]:
        """List the gaps before each piece, and after the last."""
        first, last = self.spans.get(fragment.root, (0, 0))
        return list(zip([first, *(p.end for p in pieces)], [*(p.start for p in pieces), last], strict=True))

    def symbols(self, piece: RulePiece) -> list[str]:
        words = self.pair.words[piece.start : piece.end]
        expected = self.pair.expected.get(piece.node) or [word.tag for word in words]
        return symbols_of(words, piece.node, expected if piece.part == HEAD else ())

    def is_plain(self, start: int, end: int) -> bool:
        """Tell whether some words that no node says are few enough, and negate nothing."""
        text = " ".join([word.text for word in self.pair.words[start:end]])
        return end - start <= _LONGEST_GAP and not (text and count_negations(text))

    def form(self, fragment: Fragment, state_of: StateOf) -> tuple[RuleForm, list[RulePiece]]:
        """Extract a fragment's form, with the piece of each chunk that has words."""
        own = sorted(
            (piece for member in fragment.members for piece in self.own[member]), key=lambda p: p.start
        )
        head = next((piece for piece in own if piece.part == HEAD), None)
        own = [head, *(piece for piece in own if piece is not head)] if head else own
        seen: Counter[str] = Counter()
        chunks = [] if head else [(HEAD, tuple[str, ...]())]
        words: dict[str, Sequence[Word]] = {}
        for piece in own:
            chunks.append((piece.part + "+" * seen[piece.part], tuple(self.symbols(piece))))
            seen[piece.part] += 1
            words.setdefault(piece.part, self.pair.words[piece.start : piece.end])
        inner = [self.states[slot] for slot in fragment.slots if slot in self.spans]
        state = state_of(fragment.root, words, inner) if fragment.root in self.spans else SILENT
        return RuleForm(state, tuple(chunks)), own

    def rule(self, fragment: Fragment, without_head: bool = False) -> str | None:
        """Write a rule: its state, then a line for each run of words or for each slot."""
        pieces = self.pieces(fragment)
        if not pieces or not all(self.is_plain(*gap) for gap in self.gaps(fragment, pieces)):
            return None
        lines = [self.states[fragment.root]]
        for gap, piece in zip(self.gaps(fragment, pieces), [*pieces, None], strict=True):
            if gap[0] < gap[1]:
                lines.append(" ".join(["-", *symbols_of(self.pair.words[slice(*gap)], fragment.root)]))
            if piece and not piece.part:
                lines.append(f"#{fragment.slots.index(piece.node)} {self.states[piece.node]}")
            elif piece and piece.part == HEAD and without_head:
                lines.append("*")
            elif piece:
                owner = str(fragment.members.index(piece.node)) if piece.part == HEAD else "-"
                lines.append(" ".join([owner, *self.symbols(piece)]))
        lines += [f"#{n} {SILENT}" for n, slot in enumerate(fragment.slots) if slot not in self.spans]
        return "\n".join(lines)

    def markers(
        self, fragment: Fragment, pieces: Sequence[RulePiece], centre: int
    ) -> dict[RuleNode, list[tuple[int, int]]]:
        """Find each argument's words to its left and right. One before the concept takes those to its
        right."""
        found = {piece.node: [(0, 0), (0, 0)] for piece in pieces if not piece.part}
        for at, (start, end) in enumerate(self.gaps(fragment, pieces)):
            before = pieces[at - 1] if at and not pieces[at - 1].part else None
            after = pieces[at] if at < len(pieces) and not pieces[at].part else None
            cut = end if not after else start
            if before and after and at <= centre:
                commas = [i + 1 for i in range(start, end) if self.pair.words[i].text == ","]
                cut = commas[-1] if commas else end
            if before:
                found[before.node][1] = start, cut
            if after:
                found[after.node][0] = cut, end
        return found


@dataclass
class RuleCounts:
    counts: Counts = field(default_factory=Counter)
    orders: list[tuple[list[Element], Order]] = field(default_factory=list)
    importance: int = 1

    def count(self, table: str, keys: Iterable[str], value: str) -> None:
        for key in keys:
            self.counts[entry(table, key, value)] += self.importance

    def read(self, extractor: Extractor, fragments: Iterable[Fragment], state_of: StateOf) -> None:
        """Count the events of one pair, whose `fragments` cover the tree, children first."""
        pair = extractor.pair
        self.importance = pair.importance
        for fragment in fragments:
            form, own = extractor.form(fragment, state_of)
            extractor.states[fragment.root] = form.state
            if is_faithful(fragment, form):
                self._read_form(extractor, fragment, form)
                self._read_arguments(extractor, fragment, form, own)
        ending = " ".join(symbols_of(pair.ending))
        self.count(
            contexts.ENDINGS, contexts.ending_keys(pair.root), f"{extractor.states[pair.root]}\n{ending}"
        )

    def _read_form(self, extractor: Extractor, fragment: Fragment, form: RuleForm) -> None:
        self.count(contexts.FORMS, fragment.keys, str(form))
        has_one_head = sum(part.startswith(HEAD) for part, _ in form.chunks) == 1
        if len(fragment.members) == 1 and has_one_head and len(form.head) == 1 and form.head[0][0] == "\t":
            self.count(contexts.FORMS, fragment.root.general_keys, str(form))
        if (
            fragment.slots
            and form.head
            and has_one_head
            and (rule := extractor.rule(fragment, without_head=True))
        ):
            self.count(contexts.ABSTRACT, [contexts.abstract_key(fragment, form)], rule)

    def _read_arguments(
        self, extractor: Extractor, fragment: Fragment, form: RuleForm, own: list[RulePiece]
    ) -> None:
        if not (pieces := extractor.pieces(fragment)):
            return
        said = [slot for slot in fragment.slots if slot in extractor.spans]
        first = 0 if form.head else 1
        order = [first + own.index(p) if p.part else len(form.chunks) + said.index(p.node) for p in pieces]
        # A concept with no words comes first, so that all its arguments are to its right.
        self.orders.append((elements(fragment, form, said), tuple(order if form.head else [0, *order])))
        centre = order.index(0) if form.head else -1
        markers = extractor.markers(fragment, pieces, centre)
        sides = {piece.node: "<" if at < centre else ">" for at, piece in enumerate(pieces) if not piece.part}
        for slot in fragment.slots:
            gaps = markers.get(slot, [(0, 0), (0, 0)])
            if all(extractor.is_plain(*gap) for gap in gaps):
                around = (
                    " ".join(symbols_of(extractor.pair.words[slice(*gap)], fragment.root)) for gap in gaps
                )
                value = "\n".join([extractor.states[slot], *around])
                for side in sides.get(slot, "<>"):
                    self.count(contexts.BY_HEAD, contexts.head_keys(fragment, form, slot, side), value)
                    self.count(contexts.BY_ARGUMENT, contexts.argument_keys(slot, side), value)


def is_faithful(fragment: Fragment, form: RuleForm) -> bool:
    """Tell whether a form keeps every word that matters, and neither adds nor loses a negation."""
    if not form.head:
        return all(member.may_be_silent for member in fragment.members)
    heads = [symbol for part, symbols in form.chunks if part.startswith(HEAD) for symbol in symbols]
    if fragment.root.is_copied and (len(heads) > 1 or heads[0][0] != "\t"):
        return False
    text = " ".join([symbol.partition("\t")[0] for _, symbols in form.chunks for symbol in symbols])
    negations = sum(member.is_negation for member in fragment.members)
    found = count_negations(text) if text.strip() else 0
    found += negations if heads[0][0] == "\t" and fragment.root.lemma else 0
    return negations <= found <= negations + count_negations(" ".join([m.lemma for m in fragment.members]))
