"""Keep each number and unit as it is, though a corpus may turn 5 miles into 8 kilometres."""

from collections import Counter, defaultdict

from ...engines.rules.table import Table
from ...english.wordlists import word_set

_UNITS = word_set("nouns.converted_units")
_NUMBER = "number:"


def _measure(label: str) -> str:
    """The number or the unit in a fragment's label, if any."""
    return (
        label
        if label.startswith(_NUMBER)
        else next((part for part in label.split(":") if part in _UNITS), "")
    )


def _word(head: str) -> str:
    return head.partition("\t")[0].lower()


class Measures:
    """Gives each foreign word to the one number or unit that it goes with best."""

    def __init__(self, heads: Table) -> None:
        self._counts: dict[str, Counter[str]] = defaultdict(Counter)
        for label in heads.rows:
            if "|" not in label and (measure := _measure(label)):
                for head, count in heads.counts(label):
                    self._counts[measure][_word(head)] += count
        ranked = sorted(
            (count * count / words.total(), word, measure)
            for measure, words in self._counts.items()
            for word, count in words.items()
        )
        self._owners = {word: measure for _, word, measure in ranked}

    def converts(self, label: str, head: str) -> bool:
        measure, word = _measure(label), _word(head)
        if measure not in self._counts:
            return False
        # Digits are always right, so a number's word needs a second witness.
        is_chance = measure.startswith(_NUMBER) and self._counts[measure][word] < 2
        return is_chance or self._owners.get(word, measure) != measure
