"""Signs that a sentence was parsed badly, so that its graph is not worth learning from."""

from .source import Source
from .writing import Written

_CONTENT_TAGS = ("NN", "VB", "JJ")
_LIGHT_VERBS = ("be", "have", "do", "go", "get", "make", "take", "let", "use")
_FARTHEST = 4


def doubt_about(source: Source, written: Written) -> str:
    """The first fault found, or ""."""
    roots = [index for index, head in enumerate(source.heads) if head == index]
    if len(roots) != 1 or "dep" in source.labels or not source.tags[roots[0]].startswith("VB"):
        return "with unclear syntax"
    covered = {index for _, start, end in written.alignments for index in range(start, end)}
    for index, tag in enumerate(source.tags):
        if (
            tag.startswith(_CONTENT_TAGS)
            and index not in covered
            and source.lemmas[index] not in _LIGHT_VERBS
        ):
            return "with a word left out"
    for head, _, tail in written.edges:
        if source.distance(source.head_of(head), source.head_of(tail)) > _FARTHEST:
            return "with an edge between distant words"
    return ""
