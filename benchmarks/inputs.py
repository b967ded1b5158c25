"""Made-up graphs and corpora of any size."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path


def _deep(nodes: int) -> str:
    clauses = "".join(f"(s{n} / say-01 :ARG0 (b{n} / boy) :ARG1 " for n in range(nodes // 2))
    return f"{clauses}(t / that){')' * (nodes // 2)}"


def _wide(nodes: int) -> str:
    return "(h / house " + " ".join(f":mod (m{n} / big)" for n in range(nodes - 1)) + ")"


def _coordinated(nodes: int) -> str:
    clauses = (f":op{n + 1} (s{n} / sing-01 :ARG0 (b{n} / boy))" for n in range(nodes // 2))
    return f"(a / and {' '.join(clauses)})"


def _reentrant(nodes: int) -> str:
    clauses = (f":op{n + 1} (s{n} / see-01 :ARG0 b :ARG1 (d{n} / dog :poss b))" for n in range(1, nodes // 2))
    return f"(a / and :op1 (s / sing-01 :ARG0 (b / boy)) {' '.join(clauses)})"


SHAPES: dict[str, Callable[[int], str]] = {
    "deep": _deep,
    "wide": _wide,
    "coordinated": _coordinated,
    "re-entrant": _reentrant,
}


def write(pairs: Iterable[tuple[str, str]], path: Path) -> Path:
    path.parent.mkdir(exist_ok=True)
    with open(path, "w", encoding="utf-8") as file:
        file.writelines(f"# ::snt {sentence}\n{graph}\n\n" for graph, sentence in pairs)
    return path


def stretched(pairs: Sequence[tuple[str, str]], count: int) -> Iterator[tuple[str, str]]:
    """`count` graphs spread over `pairs`. Each gets a name of its own, so the vocabulary keeps growing."""
    for number in range(count):
        graph, sentence = pairs[number * len(pairs) // count]
        name = "Z" + "".join(chr(ord("a") + int(digit)) for digit in str(number))
        place = f':location (added1 / city :name (added2 / name :op1 "{name}"))'
        yield f"{graph.rstrip()[:-1]} {place})", f"In {name}, {sentence}"
