"""Offer the choices that make a synthetic rule for a fragment: its own words, and then each kind of small
word.

Counts propose the candidates, and the ranker chooses by all that the graph says around the fragment.
"""

from collections.abc import Mapping
from functools import cached_property, lru_cache
from math import log2
from typing import NamedTuple, TypeAlias

from ...engines.rules.nodes import Fragment
from ...engines.rules.symbols import CLOSING, LITERAL
from ...engines.rules.table import Table
from ...english.negation import count_negations
from ...maxent.crossing import encode
from ...maxent.ranker import Choice
from ..parallel.language import Foreign
from .measures import Measures
from .tree import PRONOUN, Unit

HEADS, SMALL_WORDS, MEETINGS = "heads", "small words", "meetings"
COPY, SILENT = f"\t{LITERAL}", ""
_MOST_NEIGHBOURS = 6
_MOST_HEADS, _MOST_SMALL = 12, 6
_LEAST_SHARE, _STEM = 0.012, 4
# What a content word must show before it may go unsaid.
_SILENT_SHARE, _OFTEN = 0.3, 8
_USUAL_SHARE = 0.15
# For each key, the counts of its heads and their total.
_Rows: TypeAlias = list[tuple[dict[str, int], int]]


def texts_of(symbols: str) -> list[str]:
    """List the words of one or more runs of symbols, a run to a line."""
    return [symbol.partition("\t")[0] for symbol in symbols.replace("\n", " ").split(" ")]


class Site:
    """Holds a fragment with what is known around it. `you` is the sentence's word for that, once it is
    chosen."""

    def __init__(self, fragment: Fragment, you: str) -> None:
        self.fragment = fragment
        self.members: list[Unit] = list(fragment.members)  # type: ignore[arg-type]
        self.root = root = self.members[0]
        self.label, self.you = fragment.label, you
        self.words = " ".join(dict.fromkeys(word for unit in self.members for word in unit.words.own))
        self.small = " ".join([word for unit in self.members for word in unit.words.small])
        self.number = next((unit.number for unit in self.members if unit.number), "")
        self.article = next((unit.article for unit in self.members if unit.article), "")
        self.tense = next((unit.tense + "~" * unit.is_passive for unit in self.members if unit.tense), "")
        self.inflection = f"{self.tense} {self.number} {self.article}"
        self.agreement = self._person(root.agreement)

    def _person(self, agreement: str) -> str:
        return f"you {self.you}" if agreement == "you" else agreement

    @cached_property
    def neighbours(self) -> list[tuple[str, Unit]]:
        below = [child for unit in self.members for child in unit.below if child not in self.members]
        beside = [
            one for one in (self.root.above.below[:9] if self.root.above else ()) if one is not self.root
        ]
        return [("<", one) for one in below[:_MOST_NEIGHBOURS]] + [
            ("=", one) for one in beside[:_MOST_NEIGHBOURS]
        ]

    @cached_property
    def may_negate(self) -> bool:
        near = [*self.members, *self.root.children[:9], *(one for _, one in self.neighbours)]
        said = " ".join([self.small, *(word for one in near for word in (one.lemma, *one.words.own))])
        # French says "only" with "ne ... que".
        return count_negations(said) > 0 or "only" in said

    @cached_property
    def government(self) -> list[str]:
        """List what settles a case or a preposition."""
        root, above = self.root, self.root.above or Unit("", "", "")
        edge, higher = root.edge, above.above.label if above.above else ""
        markers = " ".join(above.words.small)
        return [
            f"e {edge} {root.kind}", f"p {edge} {above.label}", f"ps {edge} {above.label} {self.small}",
            f"pi {edge} {above.inflection}", f"s {self.small}", f"se {self.small} {edge} {self.inflection}",
            f"pp {edge} {above.edge} {markers} {above.number}", f"ppl {edge} {above.edge} {higher}",
            f"pl {above.label} {above.number}", f"sub {root.is_subject} {above.kind}",
            f"plm {above.label} {above.number} {above.edge} {markers}",
        ]  # fmt: skip

    @cached_property
    def grammar(self) -> list[str]:
        """List what settles an ending or an auxiliary."""
        root, above = self.root, self.root.above or Unit("", "", "")
        is_negated = any(side == "<" and one.is_negation for side, one in self.neighbours)
        facts = [
            "", f"i {self.inflection}", f"a {self.agreement} {self.tense} {root.mood}", f"m {root.mood}",
            f"as {self.agreement} {self.small} {self.words[-2:]}", f"n {is_negated} {self.agreement}",
            f"ae {self.agreement} {bool(self.tense)} {root.edge} {above.kind}",
            f"tm {self.tense} {root.mood}",
            f"pa {self._person(above.agreement)} {root.edge}",
        ]  # fmt: skip
        return facts + [f"you {self.you}"] * (root.label == "you")

    @cached_property
    def facts(self) -> bytes:
        root, above = self.root, self.root.above
        found = [
            f"l {self.label}",
            f"w {self.words}",
            f"we {self.words} {root.edge}",
            f"ws {self.words} {self.small}",
        ]
        found += [f"s1 {word}" for word in self.small.split()]
        found.append(
            f"pw {above.words.own if above else ''} {root.edge} {self.words * (root.kind == PRONOUN)}"
        )
        for side, one in self.neighbours:
            found += [f"{side}{one.edge} {one.label}", f"{side}{one.edge} {one.traits} {one.article}"]
            found += [f"{side}w {word}" for word in one.words.own[:1]]
        return encode([*found, *self.government, *self.grammar])

    @property
    def own_words(self) -> str:
        """Give the source words that are the concept's own. Others may be left over from before an edit."""
        return self.words if self.words[:3] == self.root.lemma[:3].lower() else ""

    def head_keys(self) -> list[str]:
        """List the keys, narrowest first. The last two stand in for a concept that was never seen."""
        inflected = (
            f"{self.label}|{self.words}|{self.tense} {self.number} {self.agreement * bool(self.tense)}"
        )
        keys = [inflected, f"{self.label}|{self.words}", self.label]
        own = self.own_words
        return keys + [
            f"={word}" for word in (own, self.root.lemma.lower()) if word and len(self.members) == 1
        ]

    def small_keys(self, part: str, head: str) -> list[str]:
        root = self.root
        is_negated = any(unit.is_negation for unit in root.children[:9])
        return [
            f"{part}|{self.label} {head}|{self.small}|{self.article}",
            f"{part}|{self.small}|{root.edge} {self.inflection} {self.agreement}",
            f"{part}>{root.above.label if root.above else root.mood} {root.edge} {self.small}",
            # Its articles belong to a word, but a particle belongs to a meaning: "aufmachen" and "zumachen".
            f"{part}|{self.label * (part == CLOSING)} {head}",
            f"{part}|{root.kind} {self.inflection} {self.agreement} {is_negated}",
        ]


class Offer(NamedTuple):
    values: list[str]
    choice: Choice


def _strengths(head: str, rows: _Rows, seen: str | None) -> str:
    counts = [(found.get(head, 0) - (head == seen), total) for found, total in rows]
    return " ".join(
        [f"{round(log2(n / total))} {min(n, 3)}" if n > 0 else f"- {min(total, 3)}" for n, total in counts]
    )


def _likely_heads(counts: dict[str, int], total: int) -> list[str]:
    """A rare one is mostly a misalignment, unless it is another form of a common one."""
    least = min(max(total * _LEAST_SHARE, 2), max(counts.values(), default=0))
    stems = {head[:_STEM] for head, count in counts.items() if count >= max(least, 1)}
    return [head for head, count in counts.items() if count > 0 and head[:_STEM] in stems][:_MOST_HEADS]


@lru_cache(maxsize=100_000)
def _head_views(head: str, strength: str) -> bytes:
    words = texts_of(head)
    ending = head if head in (COPY, SILENT) else f"{len(words)} {words[0][:1].isupper()} {words[0][-2:]}"
    return encode([f"head {head}", f"ending {ending}", f"strength {strength}"])


@lru_cache(maxsize=100_000)
def _small_views(part: str, value: str) -> bytes:
    words = texts_of(value)
    return encode([f"{part} {value}", f"{part} last {words[-1]}", f"{part} first {words[0]} {len(words)}"])


class Offers:
    def __init__(self, tables: Mapping[str, Table], language: Foreign) -> None:
        self.heads, self.small, self.language = tables[HEADS], tables[SMALL_WORDS], language
        self._measures = Measures(self.heads)
        self._likely = lru_cache(maxsize=200_000)(self._likely_small_words)
        self._negates = lru_cache(maxsize=50_000)(lambda value: language.negates(texts_of(value)))

    def head(self, place: Site, seen: str | None = None) -> Offer:
        """Offer a fragment's own words. `seen` is a training example's head, which is taken out of the
        counts."""
        root, keys = place.root, place.head_keys()
        keys = keys[:3] if self.heads.total(place.label) > (seen is not None) else keys[3:]
        rows = [(dict(self.heads.counts(key)), self.heads.total(key) - (seen is not None)) for key in keys]
        values = dict.fromkeys([COPY] if root.literal else [])
        for counts, total in rows if not root.is_copied else ():
            values |= dict.fromkeys(_likely_heads({v: n - (v == seen) for v, n in counts.items()}, total))
        kept = [value for value in values if self._is_faithful(place, value, rows)]
        views = [_head_views(value, _strengths(value, rows[::2], seen)) for value in kept]
        agreeing = encode([*place.government, *place.grammar, f"w {place.words[-2:]} {root.kind}"])
        return Offer(kept, Choice((place.facts, agreeing, encode([f"{len(keys)} {root.kind}"])), views))

    def _is_faithful(self, place: Site, head: str, rows: _Rows) -> bool:
        """A misalignment must not drop a word that matters, add a negation or change a number."""
        root = place.root
        if head == SILENT:
            is_often = any(c.get(SILENT, 0) >= max(_SILENT_SHARE * total, _OFTEN) for c, total in rows)
            is_needed = root.literal or root.is_negation or len(place.members) > 1
            return not is_needed and (
                is_often or (root.may_be_silent and rows[-1][1] < _OFTEN / _SILENT_SHARE)
            )
        if head == COPY:
            return bool(root.literal)
        if root.is_negation:
            return (
                self._negates(head) or not self.language.negations or rows[-1][0].get(head, 0) >= 10 * _OFTEN
            )
        if self._measures.converts(place.label, head) or (
            len(place.members) > 1 and self._leaves_out(place, head)
        ):
            return False
        # "Personne" is also a person.
        is_usual = any(counts.get(head, 0) >= max(_USUAL_SHARE * total, _OFTEN) for counts, total in rows[1:])
        return not any(map(str.isdigit, head)) and (not self._negates(head) or place.may_negate or is_usual)

    def _leaves_out(self, place: Site, head: str) -> bool:
        """Whether a word for several nodes is only the usual word for one of them."""
        merged = dict(self.heads.counts(place.label)).get(head, 0)
        needed = [unit for unit in place.members if not unit.may_be_silent and not self._is_light(unit.label)]
        alone = [
            unit for unit in place.members if dict(self.heads.counts(unit.label)).get(head, 0) > 4 * merged
        ]
        return any(unit not in alone for unit in needed) and bool(alone)

    def _is_light(self, label: str) -> bool:
        return dict(self.heads.counts(label)).get(SILENT, 0) > _SILENT_SHARE / 2 * self.heads.total(label)

    def _likely_small_words(self, key: str) -> dict[str, None]:
        least = max(self.small.total(key) * _LEAST_SHARE, 2)
        return dict.fromkeys(
            [value for value, count in self.small.counts(key) if count >= least][:_MOST_SMALL]
        )

    def small_words(self, place: Site, part: str, head: str) -> Offer:
        values = {SILENT: None}
        for key in place.small_keys(part, head):
            values |= self._likely(key)
        kept = [value for value in values if not self._negates(value) or place.may_negate]
        if len(kept) == 1:
            return Offer(kept, Choice((b"",), [encode([""])]))
        ending, root = texts_of(head)[-1][-3:], place.root
        own = encode([
            f"h {head}", f"hl {head} {place.label}", f"hi {head} {place.inflection}",
            f"hs {head} {place.small} {root.edge}",
            f"he {ending} {place.inflection}", f"ha {ending[-2:]} {place.tense} {place.agreement}",
            f"hf {head[:2]} {place.tense}", f"hm {ending[-2:]} {root.mood} {root.edge}",
            f"ha {head} {place.agreement}",
            f"h1 {head[:1]} {bool(place.fragment.slots)}",
        ])  # fmt: skip
        groups = (place.facts + own, own, encode(place.government))
        return Offer(kept, Choice(groups, [_small_views(part, value) for value in kept]))
