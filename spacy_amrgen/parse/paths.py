"""Find dependency paths between concepts, in a tree that is first reshaped to look like AMR.

In "cats and dogs can be loud", "and" comes to head both nouns, "loud" replaces "be", and "can" heads it.
"""

from .source import Source

LONGEST_PATH = 5


class Tree:
    def __init__(self, source: Source, evoking: dict[int, str]) -> None:
        """Reshape the tree. `evoking` maps each token that heads a piece to that piece's first concept."""
        self.source = source
        self.heads, self.labels = list(source.heads), list(source.labels)
        for index, label in enumerate(source.labels):
            head = source.heads[index]
            is_predicate = label in ("attr", "acomp") and source.lemmas[head] == "be" and head not in evoking
            if is_predicate and self.heads[index] == head and self.labels[head] != "cop":
                self._lift(index, head, "cop")
                self.heads = [index if other == head else other for other in self.heads]
        for index, label in enumerate(source.labels):
            governs = label in ("aux", "mark") or (
                label == "advmod" and evoking.get(index) == "have-degree-91"
            )
            if governs and index in evoking and self.heads[index] != index:
                self._lift(index, self.heads[index], f"after-{label}")
        for index in range(len(source)):
            if self.labels[index] == "cc" and index in evoking:
                self._coordinate(index)
        self.neighbours: list[list[tuple[int, str, str]]] = [[] for _ in self.heads]
        for index, head in enumerate(self.heads):
            if head != index:
                label = self.labels[index]
                word = (
                    source.lower[index]
                    if label in ("prep", "agent", "dative") and index not in evoking
                    else ""
                )
                self.neighbours[head].append((index, f">{label}", word))
                self.neighbours[index].append((head, f"<{label}", word))

    def _lift(self, child: int, head: int, label: str) -> None:
        self.heads[child] = child if self.heads[head] == head else self.heads[head]
        self.labels[child] = self.labels[head]
        self.heads[head], self.labels[head] = child, label

    def _coordinate(self, conjunction: int) -> None:
        first = self.heads[conjunction]
        while self.labels[first] == "conj" and self.heads[first] != first:
            first = self.heads[first]
        members = [first]
        for member in members:
            members += [
                i for i, head in enumerate(self.heads) if head == member != i and self.labels[i] == "conj"
            ]
        if len(members) > 1 and conjunction not in members:
            self._lift(conjunction, first, "member")
            for member in members:
                self.heads[member], self.labels[member] = conjunction, "member"

    def paths_from(self, start: int) -> dict[int, tuple[tuple[str, ...], str]]:
        """Give the steps to each token nearby, and the prepositions on the way."""
        found: dict[int, tuple[tuple[str, ...], str]] = {start: ((), "")}
        queue = [start]
        for token in queue:
            steps, words = found[token]
            for other, step, word in self.neighbours[token] if len(steps) < LONGEST_PATH else ():
                if other not in found:
                    found[other] = (steps if step[1:] == "pobj" and steps else (*steps, step), words + word)
                    queue.append(other)
        return found

    def depth(self, index: int) -> int:
        depth = 0
        while self.heads[index] != index and depth < 6:
            index, depth = self.heads[index], depth + 1
        return depth
