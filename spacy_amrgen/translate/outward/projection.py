"""Compose node-to-English with English-to-foreign alignments (Horvat 2017, 3.3.2).

Every foreign word gets an owner, since a word at the edge of a phrase would otherwise be lost.
"""

from collections import defaultdict
from dataclasses import dataclass, field

from ...align.sentence import Sentence, Span
from ...amr.labels import is_core
from ...engines.rules.chains import chains
from ...engines.rules.extraction import Aligned
from ...engines.rules.nodes import RuleNode
from ...engines.rules.symbols import CLOSING, HEAD, HELPER, OPENING
from ...english.inflect import Word
from ..parallel.bitext import Translation
from ..parallel.language import Foreign, plain_word
from ..parallel.source_words import Address, served_spans
from ..parallel.word_links import best_links, is_word
from .spelling import ATTACHED, as_word
from .tree import ASKING, NAME, PART_OF_DATE, YES_NO, Unit

# The kinds of small word, each chosen by itself: articles and prepositions, auxiliaries, and the rest.
PARTS = (OPENING, HELPER, CLOSING)
_OPENING_TAGS = ("DT", "IN", "TO", "WDT")
_STOPS = frozenset(".?!…。？！")
_COMMAS = frozenset(",，、")
_ANCHORED, _SHARED = 0.2, 0.4


@dataclass
class ProjectedPair(Aligned):
    # By its root, each chain of nodes that share their words.
    chains: dict[RuleNode, list[RuleNode]] = field(default_factory=dict)


def part_of(word: str, language: Foreign) -> str:
    tag = language.tag(plain_word(word))
    if word in _COMMAS or tag in _OPENING_TAGS:
        return OPENING
    return HELPER if tag.startswith(("VB", "MD")) else CLOSING


def project(
    root: Unit, spans: dict[Address, Span], english: Sentence, translation: Translation, language: Foreign
) -> ProjectedPair | None:
    """Carry an alignment over to a translation, unless that is plainly of another shape."""
    words = translation.words
    inner = [at for at, word in enumerate(words) if is_word(word)]
    if not inner:
        return None
    ending = [word for word in words[inner[-1] + 1 :] if word in _STOPS][:1]
    kept = [at for at in range(inner[0], inner[-1] + 1) if is_word(words[at]) or _is_kept(translation, at)]
    is_asked = root.mood in (YES_NO, ASKING)
    if not _STOPS.isdisjoint(words[: inner[-1]]) or (ending and is_asked != (ending[0] in "?？")):
        return None
    projection = _Projection(root, spans, english, translation, language, kept)
    if not projection.find_heads():
        return None
    projection.find_small_words()
    return projection.aligned([as_word(word, language) for word in ending])


def _is_kept(translation: Translation, at: int) -> bool:
    """Of punctuation, only commas and hyphens can be told from a graph."""
    word = translation.words[at]
    return word in _COMMAS or (word in "-'’" and not translation.spaces[at - 1])


class _Projection:
    def __init__(
        self, root: Unit, spans: dict[Address, Span], english: Sentence, translation: Translation,
        language: Foreign, kept: list[int],
    ) -> None:  # fmt: skip
        self.root, self.english, self.language, self.kept = root, english, language, kept
        self.words, self.links = translation.words, sorted(translation.links, key=lambda link: -link.strength)
        self.units = root.units()
        self.parents = {child: unit for unit in self.units for child in unit.children}
        # The nodes that came from each span of the English, parents first.
        self.groups: dict[Span, list[Unit]] = defaultdict(list)
        self.served = served_spans(english, spans.values())
        for unit in self.units:
            if span := self._span(unit, spans):
                self.groups[span].append(unit)
        self.span_at = {token: span for span in sorted(self.groups, key=_length) for token in range(*span)}
        self.owners: dict[int, tuple[Unit, str]] = {}
        self.anchors: dict[Unit, int] = {}
        self.chains: dict[RuleNode, list[RuleNode]] = {}

    def _span(self, unit: Unit, spans: dict[Address, Span]) -> Span | None:
        if unit.kind != PART_OF_DATE or unit.above is None:
            return next((spans[address] for address in unit.addresses if address in spans), None)
        tokens = [
            t for t in range(*(self._span(unit.above, spans) or (0, 0))) if is_word(self.english.words[t])
        ]
        same = [t for t in tokens if self.english.lower[t].startswith(unit.lemma.lower())]
        rest = [
            t for t in tokens if not any(self.english.lower[t] == u.lemma.lower() for u in unit.above.below)
        ]
        return next(((token, token + 1) for token in same or rest * unit.lemma.isdigit()), None)

    def _own(self, unit: Unit, at: int) -> None:
        self.owners[at], self.anchors[unit] = (unit, HEAD), at

    def _merge(self, members: list[Unit]) -> Unit | None:
        """The root of the chain that the nodes make, if they make one."""
        top = min(members, key=self.units.index)
        taken = {one for root, chain in self.chains.items() if root is not top for one in (root, *chain)}
        wanted = {*members, *self.chains.get(top, ())} - {top}
        chain = next((one for one in chains(top) if set(one) == wanted), None)
        if chain is None or not taken.isdisjoint(members):
            return None
        self.chains[top] = chain
        return top

    def _speaker(self, span: Span) -> Unit:
        """The node that takes the words of a span that gave several."""
        group = [unit for unit in self.groups[span] if unit not in self.anchors] or self.groups[span]
        if len(group) > 1 and (top := self._merge(group)):
            return top
        return min(reversed(group), key=lambda unit: (unit.may_be_silent, unit.is_negation))

    def find_heads(self) -> bool:
        negations = [unit for unit in self.units if unit.is_negation]
        negative = [at for at in self.kept if self.language.negates([self.words[at]])]
        if len(negations) == 1 and negative:
            # Of "ne ... pas", always the same word, however the aligner chose.
            self._own(negations[0], negative[-1])
        self.speakers = {span: self._speaker(span) for span in self.groups}
        for link in self.links:
            span = self.span_at.get(link.english)
            if span is None or link.strength < _ANCHORED or link.foreign not in self.kept:
                continue
            unit = self.speakers[span]
            if unit not in self.anchors and link.foreign not in self.owners:
                self._own(unit, link.foreign)
        self._share_words()
        for at, link in best_links(self.links).items():
            unit = self.speakers.get(self.span_at.get(link.english, (0, 0)))  # type: ignore[assignment]
            if unit in self.anchors and at not in self.owners and at in self.kept:
                self._extend(unit, at)
        return bool(self.anchors)

    def _share_words(self) -> None:
        """One word may say two nodes, as "Möbelstück" does a piece of furniture."""
        for link in self.links:
            span, owner = self.span_at.get(link.english), self.owners.get(link.foreign)
            if span is None or owner is None or link.backward < _SHARED:
                continue
            unit, other = self.speakers[span], owner[0]
            if unit not in self.anchors and not other.is_negation and (top := self._merge([unit, other])):
                self.anchors.pop(other)
                self._own(top, link.foreign)
                self.speakers = {s: top if u in (unit, other) else u for s, u in self.speakers.items()}

    def _extend(self, unit: Unit, at: int) -> None:
        """A head may have several words, if they stand together and none is an article before it."""
        between = range(min(at, self.anchors[unit]) + 1, max(at, self.anchors[unit]))
        is_small = at < self.anchors[unit] and part_of(self.words[at], self.language) != CLOSING
        is_clear = all(self.owners.get(one, (unit,))[0] is unit for one in between)
        if is_clear and len(between) <= 1 and not is_small and not unit.is_negation:
            self.owners |= dict.fromkeys((at, *between), (unit, HEAD))

    def find_small_words(self) -> None:
        self.extents: dict[Unit, Span] = {}
        for at, (unit, _) in self.owners.items():
            for one in self._path(unit):
                first, last = self.extents.get(one, (at, at))
                self.extents[one] = min(first, at), max(last, at)
        heads, best = dict(self.owners), best_links(self.links)
        for at in reversed(self.kept):
            if at not in heads:
                token = best[at].english if at in best else -1
                span = self.span_at.get(token) or self.served.get(token)
                wanted = self.groups[span][0] if span in self.groups and span else None
                part = part_of(self.words[at], self.language)
                holder = self._holder(at, wanted, part, heads)
                # After its verb, a word such as "auf" is no preposition.
                is_late = part == OPENING and at > self.extents.get(holder, (at, at))[1]
                self.owners[at] = holder, CLOSING if is_late else part

    def _path(self, unit: Unit) -> list[Unit]:
        path = [unit]
        while path[-1] in self.parents:
            path.append(self.parents[path[-1]])
        return path

    def _holder(self, at: int, wanted: Unit | None, part: str, heads: dict[int, tuple[Unit, str]]) -> Unit:
        """The phrases that a word can join are those that end just before it or start just after it."""
        before, after = (
            max((h for h in heads if h < at), default=None),
            min((h for h in heads if h > at), default=None),
        )
        left, right = ([] if one is None else self._path(heads[one][0]) for one in (before, after))
        around = next((unit for unit in right if unit in left), self.root)
        left, right = ([*side[: side.index(around)]] if side else [] for side in (left, right))
        if wanted in (*left, *right, around):
            holder = wanted
        elif part == OPENING and right:
            is_article = self.language.tag(plain_word(self.words[at])) == "DT"
            holder = next((unit for unit in right if is_article and is_core(unit.edge)), right[-1])
        else:
            holder = around
        assert holder is not None
        return next((root for root, chain in self.chains.items() if holder in chain), holder)  # type: ignore[return-value]

    def aligned(self, ending: list[Word]) -> ProjectedPair:
        words: list[Word] = []
        owners: list[tuple[RuleNode, str]] = []
        best = best_links(self.links)
        for at in self.kept:
            unit, part = self.owners[at]
            text = self.words[at].replace("’", "'")
            if at == self.kept[0]:
                gloss = self.english.lower[best[at].english] if at in best else ""
                text = self.language.cased(text, gloss)
            is_name = unit.is_copied and part == HEAD
            if is_name and owners[-1:] == [(unit, HEAD)]:
                if unit.kind == NAME or text[:1].isdigit():
                    continue
                # The "Uhr" of a time.
                is_name, part = False, CLOSING
            said = list(unit.literal) if is_name else [as_word(text, self.language)]
            words += said
            owners += [(unit, part)] * len(said)
            # The "s" of "Toms" is a word of its own, so that any name can take it.
            if is_name and (suffix := self.language.split_name(text, said[-1].text)[1]):
                words.append(Word(suffix, ATTACHED, ""))
                owners.append((unit, CLOSING))
        chained: dict[RuleNode, list[RuleNode]] = {
            root: chain for root, chain in self.chains.items() if root in self.anchors
        }
        return ProjectedPair(self.root, words, owners, ending, chains=chained)


def _length(span: Span) -> int:
    return span[0] - span[1]
