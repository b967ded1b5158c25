"""Order a synthetic rule's concept and arguments (Flanigan et al. 2016, section 6)."""

import random
from collections import Counter
from collections.abc import Iterator, Sequence
from math import sqrt
from typing import TypeAlias

from .nodes import Fragment, RuleNode
from .symbols import RuleForm

# Seven descriptions of a word or an argument, from its role alone to its role under this very concept.
Element: TypeAlias = tuple[str, ...]
# By the description of an element, then by that of one after it, or by its side of the concept.
Weights: TypeAlias = dict[str, dict[str, float]]
Order: TypeAlias = tuple[int, ...]

_PAIRS = ((0, 0), (1, 1), (2, 1), (1, 2), (2, 0), (0, 2), (3, 3), (4, 0), (4, 1), (6, 0), (6, 1))
_BY_DISTANCE = (4, 5)
_BEAM = 6
# Past this, each element is placed by its side alone.
_MOST_SEARCHED = 12
_RATE, _MARGIN, _SMALLEST = 0.25, 1.0, 0.05
_NONE: dict[str, float] = {}


def elements(fragment: Fragment, form: RuleForm, slots: Sequence[RuleNode]) -> list[Element]:
    """Describe the form's chunks, head first, and then the slots."""
    root = fragment.root
    context = f"{root.kind} {form.shape} {root.mood}"
    voice = form.tag == "VBN"
    described = [("*", context, fragment.label, "")]
    described += [(part, symbols[0], symbols[0], "") for part, symbols in form.chunks[1:]]
    described += [(slot.role, slot.traits, slot.label, str(min(slot.size.bit_length(), 4))) for slot in slots]
    return [
        (
            role,
            f"{role} {traits}",
            f"{role}={label}",
            f"{role}#{size}",
            f"{context}>{role}",
            f"{fragment.label}>>{role}",
            f"{root.mood}{voice}!{role}",
        )
        for role, traits, label, size in described
    ]


def _before(weights: Weights, first: Element, others: Sequence[Element]) -> list[float]:
    rows = [(weights[first[own]], theirs) for own, theirs in _PAIRS if first[own] in weights]
    return [sum([row.get(other[theirs], 0.0) for row, theirs in rows]) for other in others]


def best_orders(weights: Weights, found: Sequence[Element], k: int) -> list[tuple[float, Order]]:
    """Find the `k` best orders: exactly for up to three elements, and by a beam for more."""
    if len(found) == 1:
        return [(0.0, (0,))]
    if len(found) > _MOST_SEARCHED:
        after = _before(weights, found[0], found)
        lean = [right - _before(weights, one, found[:1])[0] for one, right in zip(found, after, strict=True)]
        return [(0.0, tuple(sorted(range(len(found)), key=lambda at: (lean[at] > 0) - (lean[at] < 0))))]
    before = [_before(weights, one, found) for one in found]
    left, right = (
        [0.0]
        + [sum([weights.get(one[at], _NONE).get(side, 0.0) for at in _BY_DISTANCE]) for one in found[1:]]
        for side in "<>"
    )
    # Each pair costs only what it loses against its better order, so that partial orders can be compared.
    regret = [[min(row[j] - before[j][i], 0.0) for j in range(len(found))] for i, row in enumerate(before)]
    beam: list[tuple[float, Order, Order]] = [(0.0, (), tuple(range(len(found))))]
    for step in range(len(found)):
        grown = []
        for score, order, rest in beam:
            distance = step - order.index(0) if 0 in order else 0
            score += 0.0 if distance else sum([left[placed] for placed in order])
            for at, one in enumerate(rest):
                row = regret[one]
                gain = sum([row[other] for other in rest]) + right[one] * distance
                grown.append((score + gain, (*order, one), rest[:at] + rest[at + 1 :]))
        beam = sorted(grown, reverse=True)[: max(_BEAM, k)]
    return [(score - beam[0][0], order) for score, order, _ in beam[:k]]


def _features(found: Sequence[Element], order: Order) -> Iterator[tuple[tuple[str, str], int]]:
    centre = order.index(0)
    for place, index in enumerate(order):
        one = found[index]
        for later in order[place + 1 :]:
            yield from (((one[own], found[later][theirs]), 1) for own, theirs in _PAIRS)
        if index:
            yield from (
                ((one[at], "<" if place < centre else ">"), abs(place - centre)) for at in _BY_DISTANCE
            )


def train_orders(examples: list[tuple[list[Element], Order]], epochs: int) -> Weights:
    """Train a perceptron with a margin, and AdaGrad's steps."""
    weights: Weights = {}
    squares: dict[tuple[str, str], float] = {}
    chance = random.Random(0)
    examples = [example for example in examples if 1 < len(example[0]) <= _MOST_SEARCHED]
    for _ in range(epochs):
        chance.shuffle(examples)
        for found, gold in examples:
            (_, first), (gap, second) = best_orders(weights, found, 2)
            if first == gold and gap < -_MARGIN:
                continue
            gradient: Counter[tuple[str, str]] = Counter()
            for sign, order in ((1, gold), (-1, second if first == gold else first)):
                for feature, value in _features(found, order):
                    gradient[feature] += sign * value
            for feature, value in gradient.items():
                if value:
                    squares[feature] = squares.get(feature, 1.0) + value * value
                    row = weights.setdefault(feature[0], {})
                    row[feature[1]] = row.get(feature[1], 0.0) + _RATE * value / sqrt(squares[feature])
    # A feature that was changed only once is one sentence's accident.
    kept = {
        first: {
            b: round(w, 2) for b, w in sorted(row.items()) if abs(w) > _SMALLEST and squares[first, b] > 2
        }
        for first, row in sorted(weights.items())
    }
    return {first: row for first, row in kept.items() if row}
