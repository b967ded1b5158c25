"""Choose the sentence that most resembles all that the editor wrote (minimum Bayes risk)."""

import re
from collections import Counter
from collections.abc import Sequence
from math import exp

_LONGEST_PHRASE = 4
# How much a rival's edits count, beside those of the engine's own choice. Tuned on the dev sets.
_RIVAL_WEIGHT = 0.5


def _phrases(text: str) -> Counter[tuple[str, ...]]:
    words = re.findall(r"\w+|\S", text.lower())
    sizes = range(1, _LONGEST_PHRASE + 1)
    return Counter(tuple(words[at : at + size]) for size in sizes for at in range(len(words) - size + 1))


def consensus(candidates: Sequence[str], edits: Sequence[Sequence[tuple[str, float]]]) -> int:
    """Choose the best candidate's index. `edits` has each one's scored edits, accepted or not."""
    votes = []
    for rank, scored in enumerate(edits):
        best = max((score for _, score in scored), default=0.0)
        total = sum(exp(score - best) for _, score in scored)
        weight = _RIVAL_WEIGHT if rank else 1.0
        votes += [(_phrases(text), weight * exp(score - best) / total) for text, score in scored]

    def support(index: int) -> float:
        own = _phrases(candidates[index])
        return sum(
            share * (own & other).total() / max(own.total(), other.total(), 1) for other, share in votes
        )

    return max(range(len(candidates)), key=support)
