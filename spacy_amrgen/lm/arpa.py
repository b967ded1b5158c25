"""Hold a back-off model as arrays, and write its ARPA text."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np


@dataclass
class Level:
    """Holds the n-grams of one order: a row of word ids each, with base-10 logarithms."""

    ngrams: np.ndarray
    probabilities: np.ndarray
    backoffs: np.ndarray | None = None


def write_arpa(words: list[str], levels: list[Level], path: Path, digits: int = 2) -> None:
    spelled = np.array(words, dtype=object)
    with open(path, "w", encoding="utf-8", newline="\n") as file:
        file.write("\\data\\\n")
        file.writelines(f"ngram {order}={len(level.ngrams)}\n" for order, level in enumerate(levels, 1))
        for order, level in enumerate(levels, 1):
            file.write(f"\n\\{order}-grams:\n")
            phrases = map(" ".join, spelled[level.ngrams].tolist())
            probabilities = np.minimum(level.probabilities, 0).astype(float).round(digits).tolist()
            backoffs = np.zeros(len(level.ngrams)) if level.backoffs is None else level.backoffs
            rows = zip(probabilities, phrases, backoffs.astype(float).round(digits).tolist(), strict=True)
            file.writelines(f"{p}\t{text}\t{back}\n" if back else f"{p}\t{text}\n" for p, text, back in rows)
        file.write("\n\\end\\\n")
