"""Order a fragment's words and slots from left to right, so that "the verb is second" can be learned."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from ...engines.rules.symbols import HELPER, OPENING
from ...maxent.crossing import encode
from ...maxent.ranker import Choice, Ranker
from .choices import Site, texts_of
from .tree import PRONOUN, Unit

Order: TypeAlias = tuple[int, ...]
# Past this, the rest follow as the graph has them.
_MOST_ORDERED = 14


class Element(NamedTuple):
    role: str
    # Its codes as a candidate, as the one before, and as one that is placed or still to come.
    views: bytes
    previous: bytes
    placed: bytes
    remaining: bytes


@lru_cache(maxsize=100_000)
def _element(role: str, traits: str, label: str) -> Element:
    views = [f"order {role}", f"order {role} {traits}", f"order {role}={label}", f"order ~{traits}"]
    return Element(
        role,
        encode(views),
        encode([f"after {view}" for view in views[:3]]),
        encode([f"placed {views[1]}"]),
        encode([f"before {view}" for view in views[:2]] + [f"before {label}"]),
    )


def slot_element(unit: Unit) -> Element:
    words = " ".join(unit.words.own) if unit.kind == PRONOUN or unit.is_negation else ""
    return _element(unit.role + "!" * unit.is_subject, unit.traits, f"{unit.label} {words}")


def run_element(part: str, symbols: str) -> Element:
    words = texts_of(symbols)
    return _element(part, words[-1] if len(words) == 1 else f"{words[0]} {words[1]}", " ".join(words))


def head_element(place: Site, tag: str) -> Element:
    return _element("*", f"{tag} {bool(place.tense)}", place.label)


class Orderer:
    def __init__(self, place: Site, elements: Sequence[Element]) -> None:
        root, self.elements = place.root, elements
        helpers = sorted({one.role for one in elements if one.role in (HELPER, OPENING)})
        self.clause = f"{root.mood} {root.above is None} {bool(place.tense)} {helpers}"
        above = root.above.label if root.above else ""
        self.facts = encode([
            f"c {self.clause}", f"l {place.label}", f"e {root.edge} {root.traits}", f"p {root.edge} {above}",
            f"s {place.small}", f"i {place.inflection}",
        ])  # fmt: skip
        self.has_head = elements[0].role == "*" if elements else False

    def choice(self, placed: Order, rest: Order) -> Choice:
        elements = self.elements
        last = elements[placed[-1]].role if placed else ""
        side = self.has_head and 0 in placed
        step = encode([
            f"{self.clause} {min(len(placed), 3)} {side}", f"{self.clause} {last} {side}",
            f"n {len(rest)} {side}",
        ])  # fmt: skip
        near = step + (elements[placed[-1]].previous if placed else b"")
        waiting = b"".join([elements[at].remaining for at in rest])
        whole = near + self.facts + waiting + b"".join([elements[at].placed for at in placed])
        return Choice((whole, whole, near + waiting, near), [elements[at].views for at in rest])

    def examples(self, order: Order) -> Iterator[bytes]:
        for done in range(len(order) - 1 if len(order) <= _MOST_ORDERED else 0):
            rest = tuple(sorted(order[done:]))
            yield self.choice(order[:done], rest).example(rest.index(order[done]))

    def best(self, ranker: Ranker, beam: int, margin: float) -> list[tuple[float, Order]]:
        count = min(len(self.elements), _MOST_ORDERED)
        found: list[tuple[float, Order, Order]] = [(0.0, (), tuple(range(count)))]
        for _ in range(count - 1):
            grown = [
                (score + chance, (*placed, rest[at]), rest[:at] + rest[at + 1 :])
                for score, placed, rest in found
                for at, chance in enumerate(ranker.log_probabilities(self.choice(placed, rest)))
            ]
            grown.sort(reverse=True)
            found = [one for one in grown[:beam] if one[0] > grown[0][0] - margin]
        return [(score, (*placed, *rest, *range(count, len(self.elements)))) for score, placed, rest in found]
