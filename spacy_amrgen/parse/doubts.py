"""Find signs that a sentence was parsed badly, so that its graph is not to be learned from, or trusted."""

from ..meaning.words import LIGHT_VERBS, left_out
from .source import Source
from .writing import Written

_FARTHEST = 4


def has_clear_syntax(source: Source) -> bool:
    roots = [index for index, head in enumerate(source.heads) if head == index]
    return len(roots) == 1 and "dep" not in source.labels and source.tags[roots[0]].startswith("VB")


def doubt_about(source: Source, written: Written) -> str:
    """Name the first fault found, or ""."""
    if not has_clear_syntax(source):
        return "with unclear syntax"
    if any(source.lemmas[at] not in LIGHT_VERBS for at in left_out(source, written.covered)):
        return "with a word left out"
    for head, _, tail in written.edges:
        if source.distance(source.head_of(head), source.head_of(tail)) > _FARTHEST:
            return "with an edge between distant words"
    return ""
