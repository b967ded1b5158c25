"""Find a node's article, auxiliaries and marker in its sentence.

The thesis gives two ways (4.3.2, 4.3.3): by the dependency tree, and by word order.
"""

from ....align.sentence import Sentence, Span
from ....english import closed
from ....english.wordlists import word_list, word_set
from ....errors import AmrGenError

_AUXILIARY_LEMMAS = word_set("closed.auxiliaries")
_RELATIVE = word_list("closed.relative_words")
_MARKERS = {
    "": frozenset(closed.PREPOSITIONS),
    "finite": frozenset(closed.SUBORDINATORS),
    "ing": frozenset((*closed.PREPOSITIONS, "when", "while")),
    "to": frozenset({"to", "for"}),
    "relative": frozenset(
        (*_RELATIVE, *(f"{p} {w}" for p in closed.PREPOSITIONS for w in ("which", "whom")))
    ),
}
_MOST_SKIPPED = 3


class Evidence:
    """Reads annotations off a sentence by its "tree", its word "order", or "both", with order first for
    markers."""

    def __init__(self, sentence: Sentence, taken: set[int], method: str) -> None:
        if method not in ("tree", "order", "both"):
            raise AmrGenError(f"evidence is {method!r}; set it to tree, order or both")
        self.sentence, self.taken, self.method = sentence, taken, method

    def free(self, index: int, *words: str) -> bool:
        inside = 0 <= index < len(self.sentence) and index not in self.taken
        return inside and (not words or self.sentence.lower[index] in words)

    def article(self, head: int, start: int) -> int | None:
        sentence = self.sentence
        if self.method == "order":
            near = [start - 1] + [start - 2] * (
                start > 0 and sentence.tags[start - 1].startswith(("JJ", "RB"))
            )
        else:
            near = sentence.dependents(head, "det")
        return next((index for index in near if self.free(index, *closed.ARTICLES)), None)

    def auxiliaries(self, verb: int) -> list[int]:
        """List a verb's auxiliaries, even aligned ones, since a modal shows that its clause is finite."""
        sentence = self.sentence
        if self.method != "order":
            return sentence.dependents(verb, "aux", "auxpass")
        found = []
        for index in range(verb - 1, max(verb - 5, -1), -1):
            if sentence.lemmas[index] in _AUXILIARY_LEMMAS or sentence.tags[index] == "MD":
                found.append(index)
            if sentence.lower[index] == "to" or not (index in found or sentence.tags[index] == "RB"):
                break
        return found[::-1]

    def marker(self, top: int, extent: Span, clause: str) -> range:
        """Find the tokens that introduce a phrase. `clause` is a key of `_MARKERS`."""
        found = range(0)
        if self.method != "tree":
            found = self._marker_by_order(extent[0], _MARKERS[clause])
        if not found and self.method != "order":
            found = self._marker_by_tree(top, _MARKERS[clause])
        return found

    def _phrase_ending_at(self, end: int, markers: frozenset[str]) -> range:
        for start in (end - 1, end):
            tokens = range(start, end + 1)
            if all(map(self.free, tokens)) and " ".join(self.sentence.lower[start : end + 1]) in markers:
                return tokens
        return range(0)

    def _marker_by_order(self, start: int, markers: frozenset[str]) -> range:
        for index in range(start - 1, start - 2 - _MOST_SKIPPED, -1):
            if not self.free(index) or self.sentence.tags[index] in (",", ".", ":", "-LRB-", "CC"):
                break
            if tokens := self._phrase_ending_at(index, markers):
                return tokens
        return range(0)

    def _marker_by_tree(self, top: int, markers: frozenset[str]) -> range:
        sentence = self.sentence
        near = [sentence.heads[top]] if sentence.labels[top] in ("pobj", "pcomp") else []
        near += [
            index for index in sentence.children[top] if index < top and sentence.labels[index] != "prep"
        ]
        return next(filter(None, (self._phrase_ending_at(index, markers) for index in near)), range(0))
