"""Signs that a sentence was parsed badly, so that its graph is not to be learned from, or trusted."""

from ..english.closed import NEGATIVE_WORDS
from ..english.negation import count_negations
from .source import Source
from .writing import Written

_CONTENT_TAGS = ("NN", "VB", "JJ")
_AUXILIARIES = ("be", "have", "do")
_LIGHT_VERBS = (*_AUXILIARIES, "go", "get", "make", "take", "let", "use")
_FARTHEST = 4


def _left_out(source: Source, written: Written) -> list[int]:
    covered = {index for _, start, end in written.alignments for index in range(start, end)}
    return [at for at, tag in enumerate(source.tags) if tag.startswith(_CONTENT_TAGS) and at not in covered]


def losses(source: Source, written: Written) -> list[str]:
    """Warnings for a sentence that goes on into another language, where it can't be compared."""
    # "Is going to" and "let's" need no node, but the "going" of "is going to the police" does.
    lost = [
        source.words[at]
        for at in _left_out(source, written)
        if source.lemmas[at] not in _AUXILIARIES
        and source.labels[at] not in ("aux", "auxpass")
        and not (
            source.lemmas[at] in _LIGHT_VERBS and source.dependents(at, "xcomp", "ccomp", "dobj", "acomp")
        )
    ]
    found = [f"the translation may lose the word {word!r}" for word in lost]
    is_negative = ":polarity -" in written.graph or count_negations(written.graph)
    if not is_negative and not NEGATIVE_WORDS.union({"n't"}).isdisjoint(source.lower):
        found.append("the translation may lose a negation")
    return found


def doubt_about(source: Source, written: Written) -> str:
    """The first fault found, or ""."""
    roots = [index for index, head in enumerate(source.heads) if head == index]
    if len(roots) != 1 or "dep" in source.labels or not source.tags[roots[0]].startswith("VB"):
        return "with unclear syntax"
    if any(source.lemmas[at] not in _LIGHT_VERBS for at in _left_out(source, written)):
        return "with a word left out"
    for head, _, tail in written.edges:
        if source.distance(source.head_of(head), source.head_of(tail)) > _FARTHEST:
            return "with an edge between distant words"
    return ""
