"""Count how often each right-hand side of a rule was seen under each key."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

# By table, key and value, joined so that many can be merged quickly.
Counts: TypeAlias = Counter[str]
SEPARATOR = "\x1f"
_CACHED = 30_000
# Witten-Bell gives a key this many unseen events for each of its distinct values.
_DOUBT = 2.0
_NEGLIGIBLE = 1e-4


def entry(table: str, key: str, value: str) -> str:
    return f"{table}{SEPARATOR}{key}{SEPARATOR}{value}"


class Table:
    """Holds rows of a key's total, its number of distinct values, and the commonest with their counts."""

    def __init__(self, rows: dict[str, list[Any]] | None = None) -> None:
        self.rows = rows or {}
        self._cache: dict[tuple[str, ...], dict[str, float]] = {}

    def __contains__(self, key: str) -> bool:
        return key in self.rows

    def total(self, key: str) -> int:
        return self.rows[key][0] if key in self.rows else 0

    def counts(self, key: str) -> Iterator[tuple[str, int]]:
        row = self.rows.get(key, ())
        return zip(row[2::2], row[3::2], strict=True)

    def probabilities(self, keys: Sequence[str]) -> dict[str, float]:
        """Give the values' probabilities, best first. Each key leaves what it is unsure of to those after
        it."""
        known = tuple([key for key in keys if key in self.rows])
        if (found := self._cache.get(known)) is None:
            mixed: dict[str, float] = {}
            rest = 1.0
            for key in known:
                total, distinct = self.rows[key][:2]
                share = rest / (total + _DOUBT * distinct)
                for value, count in self.counts(key):
                    mixed[value] = mixed.get(value, 0.0) + share * count
                if (rest := share * _DOUBT * distinct) < _NEGLIGIBLE:
                    break
            found = dict(sorted(mixed.items(), key=lambda pair: -pair[1]))
            if len(self._cache) > _CACHED:
                self._cache = {}
            self._cache[known] = found
        return found


def tables_of(counts: Counts, least: dict[str, int], most_values: int) -> dict[str, Table]:
    """Make tables of counts. `least` gives each table's lowest count worth keeping, by default 1."""
    grouped: dict[tuple[str, str], list[tuple[int, str]]] = defaultdict(list)
    while counts:
        joined, count = counts.popitem()
        name, key, value = joined.split(SEPARATOR, 2)
        grouped[name, key].append((-count, value))
    tables: dict[str, Table] = defaultdict(Table)
    for name, key in sorted(grouped):
        values = sorted(grouped[name, key])
        kept = [
            part
            for count, value in values[:most_values]
            if -count >= least.get(name, 1)
            for part in (value, -count)
        ]
        if kept:
            tables[name].rows[key] = [-sum(count for count, _ in values), len(values), *kept]
    return dict(tables)
