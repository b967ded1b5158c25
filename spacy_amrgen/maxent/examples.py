"""Hold the training data of one decision, packed so that millions of examples fit in memory."""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from functools import cache

from .kernel import Templates
from .model import Context, Decision


@cache
def _compiled(decision: Decision) -> Templates:
    return decision.compile(decision.templates)


class Examples:
    """Holds a decision's examples. A comparison takes two rows: the winner's, then the loser's."""

    def __init__(self, decision: Decision) -> None:
        self.decision = decision
        # Each row's feature ids as uint64, the template of each, and how many the row has.
        self.ids, self.owners, self.sizes = bytearray(), bytearray(), array("i")
        # The distinct questions, each a right label and the allowed ones; and that of each example.
        self.questions: dict[tuple[str, tuple[str, ...]], int] = {}
        self.asked = array("i")
        self.importance = array("f")

    def __len__(self) -> int:
        return len(self.importance)

    def _add_row(self, context: Context) -> None:
        ids, owners = _compiled(self.decision).features(*context)
        self.ids += ids
        self.owners += owners
        self.sizes.append(len(owners))

    def _number(self, label: str, allowed: tuple[str, ...]) -> int:
        number = self.questions.get((label, allowed))
        if number is None:
            # As plain strings, which pickle.
            number = self.questions[str(label), tuple(map(str, allowed))] = len(self.questions)
        return number

    def add(self, context: Context, label: str, allowed: Sequence[str], importance: float = 1.0) -> None:
        self._add_row(context)
        self.asked.append(self._number(label, tuple(allowed)))
        self.importance.append(importance)

    def add_comparison(self, winner: Context, loser: Context, importance: float = 1.0) -> None:
        self._add_row(winner)
        self._add_row(loser)
        self.importance.append(importance)

    def extend(self, other: Examples) -> None:
        numbers = [self._number(*question) for question in other.questions]
        self.asked.extend([numbers[number] for number in other.asked])
        self.ids += other.ids
        self.owners += other.owners
        self.sizes += other.sizes
        self.importance += other.importance
