"""Hold a sentence as a row of words with a dependency tree, which can be edited and written out again."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

CLOSERS = frozenset({",", ".", "!", "?", ";", ":", ")", "]", "”", "...", "…", "%"})
STOPS = frozenset({".", "!", "?", "...", "…"})
SUBJECTS = ("nsubj", "nsubjpass", "csubj", "csubjpass", "expl")


class Unplaced(Exception):
    """Reports that a change has no safe place in the sentence."""


@dataclass(eq=False, slots=True)
class TextWord:
    """Is one token. Tags are the Penn Treebank's, and labels those of spaCy's English pipelines."""

    text: str
    tag: str
    lemma: str = ""
    label: str = "dep"
    head: TextWord | None = field(default=None, repr=False)
    entity: str = ""
    # The nodes that the word says.
    keys: tuple[str, ...] = ()
    # The space before it holds only while the same word stands before it.
    gap: str = " "
    previous: TextWord | None = field(default=None, repr=False)
    # Any markup around it.
    opening: str = ""
    closing: str = ""
    is_new: bool = True

    @property
    def lower(self) -> str:
        return self.text.lower().replace("’", "'")

    @property
    def is_verb(self) -> bool:
        return self.tag.startswith("VB") or self.tag == "MD"

    @property
    def is_noun(self) -> bool:
        return self.tag.startswith("NN") or self.tag in ("PRP", "CD")

    @property
    def is_mark(self) -> bool:
        return self.label == "punct" or (
            not any(map(str.isalnum, self.text)) and self.tag not in ("$", "POS", "NN")
        )

    def respell(self, text: str, tag: str | None = None, lemma: str | None = None) -> None:
        """Change the word where it stands. A clitic such as "'s" gets its space back."""
        if text.lower() != self.lower:
            if self.lower[:1] == "'" or self.lower == "n't":
                self.previous = None
            self.text, self.is_new = text, True
        self.tag, self.lemma = tag or self.tag, lemma or self.lemma


def new_word(text: str, tag: str, label: str, head: TextWord | None, lemma: str = "") -> TextWord:
    return TextWord(text, tag, lemma or text.lower(), label, head)


def new_words(text: str, tag: str, label: str, head: TextWord | None) -> list[TextWord]:
    return [new_word(part, tag, label, head) for part in text.split()]


def comma(head: TextWord | None) -> TextWord:
    return new_word(",", ",", "punct", head)


@dataclass(eq=False)
class Passage:
    """Holds the words in order, and how the user writes."""

    words: list[TextWord]
    before: str = ""
    after: str = ""
    is_tokenised: bool = False
    is_lower: bool = False
    # Each word that had a capital for starting a sentence, with the mark before it.
    openers: dict[TextWord, TextWord | None] = field(default_factory=dict)

    def copy(self) -> Passage:
        twins: dict[TextWord | None, TextWord] = {word: replace(word) for word in self.words}
        for twin in twins.values():
            twin.head, twin.previous = twins.get(twin.head), twins.get(twin.previous)
        openers = {twins.get(word, word): twins.get(mark, mark) for word, mark in self.openers.items()}
        return replace(self, words=list(twins.values()), openers=openers)

    @property
    def root(self) -> TextWord:
        roots = [word for word in self.words if word.head is None]
        return next((word for word in roots if not word.is_mark), (roots or self.words)[0])

    def at(self, word: TextWord) -> int:
        if word not in self.words:
            raise Unplaced
        return self.words.index(word)

    def beside(self, word: TextWord, step: int) -> TextWord | None:
        place = self.at(word) + step
        return self.words[place] if 0 <= place < len(self.words) else None

    def text_beside(self, word: TextWord, step: int) -> str:
        return other.lower if (other := self.beside(word, step)) else ""

    def children(self, head: TextWord, *labels: str) -> list[TextWord]:
        return [word for word in self.words if word.head is head and (not labels or word.label in labels)]

    def child(self, head: TextWord, *labels: str) -> TextWord | None:
        return next(iter(self.children(head, *labels)), None)

    def ancestors(self, word: TextWord) -> list[TextWord]:
        """List the word itself, and each head above it."""
        path = [word]
        while (head := path[-1].head) is not None and head not in path:
            path.append(head)
        return path

    def under(self, head: TextWord, without: Iterable[TextWord] = ()) -> list[TextWord]:
        """List a word's phrase in order, less the phrases of some words within it."""
        barred = set(without)
        paths = ((word, self.ancestors(word)) for word in self.words)
        return [w for w, path in paths if head in path and barred.isdisjoint(path[: path.index(head) + 1])]

    def phrase(self, head: TextWord, without: Iterable[TextWord] = ()) -> list[TextWord]:
        """List a phrase that stands in one piece, with no comma or stop at either end."""
        words = trimmed(self.under(head, without))
        if not words:
            raise Unplaced
        stretch = self.words[self.at(words[0]) : self.at(words[-1]) + 1]
        if any(word not in words and not word.is_mark for word in stretch):
            raise Unplaced
        return stretch

    def insert(self, place: int, words: Sequence[TextWord]) -> None:
        self.words[place:place] = words

    def take(self, words: Iterable[TextWord]) -> None:
        """Take words out of the row, to be put in again elsewhere."""
        taken = set(words)
        self.words = [word for word in self.words if word not in taken]

    def put_before(self, anchor: TextWord, words: Sequence[TextWord]) -> None:
        if anchor not in words:
            self.take(words)
            self.insert(self.at(anchor), words)

    def put_after(self, anchor: TextWord, words: Sequence[TextWord]) -> None:
        if anchor not in words:
            self.take(words)
            self.insert(self.at(anchor) + 1, words)

    def remove(self, words: Iterable[TextWord]) -> None:
        """Delete words. What hung from them hangs from the nearest word above, and their markup stays."""
        gone = set(words)
        kept = [word for word in self.words if word not in gone]
        if not kept:
            raise Unplaced
        for word in kept:
            word.head = next((above for above in self.ancestors(word)[1:] if above not in gone), None)
        last, waiting = None, ""
        for word in self.words:
            if word not in gone:
                word.opening, last, waiting = waiting + word.opening, word, ""
            elif bool(word.opening) != bool(word.closing):
                waiting += word.opening
                (last or kept[0]).closing += word.closing
        self.words = kept

    def substitute(
        self, old: Sequence[TextWord], new: Sequence[TextWord], head: TextWord, heir: TextWord
    ) -> None:
        """Put new words in place of old ones. `heir` takes over the place of `head` in the tree."""
        place, gone = self.at(old[0]), set(old) - set(new)
        if new[0].is_new and new[0] not in old:
            new[0].gap, new[0].previous, new[0].opening = old[0].gap, old[0].previous, old[0].opening
            new[-1].closing = old[-1].closing
        following = self.beside(old[-1], 1)
        if following and following.previous is old[-1]:
            following.previous = new[-1]
        earlier = [word for word in self.words[:place] if word not in new]
        self.words = [*earlier, *new, *(w for w in self.words[place:] if w not in gone and w not in new)]
        heir.head, heir.label = head.head, head.label
        for word in self.words:
            if word.head in gone and word is not heir:
                word.head = heir

    def exchange(self, first: Sequence[TextWord], second: Sequence[TextWord]) -> None:
        """Swap two runs of words that don't overlap."""
        if set(first) & set(second):
            raise Unplaced
        one, two = sorted((first, second), key=lambda run: self.at(run[0]))
        a, b, words = self.at(one[0]), self.at(two[0]), self.words
        self.words = [*words[:a], *two, *words[a + len(one) : b], *one, *words[b + len(two) :]]

    def cut(self, words: Sequence[TextWord]) -> None:
        """Delete a phrase, with the commas or brackets that set it off."""
        self.remove([*words, *self.marks_around(words)])

    def marks_around(self, words: Sequence[TextWord]) -> list[TextWord]:
        left, right = self.beside(words[0], -1), self.beside(words[-1], 1)
        pair = (left.lower if left else "", right.lower if right else "")
        if left and right and pair in (("(", ")"), ("[", "]"), ("-", "-"), ("--", "--"), ("—", "—")):
            return [left, right]
        if left and right and pair == (",", ","):
            following = self.beside(right, 1)
            return [left] if following and following.label in ("cc", "conj", "mark") else [left, right]
        if right and pair[1] == "," and (left is None or left.is_mark or left.label in ("cc", "mark")):
            return [right]
        if left and pair[0] in (",", ";", ":", "-", "--", "—") and (right is None or right.lower in CLOSERS):
            return [left]
        is_joined = (
            right is not None
            and pair[1] in ("-", ",")
            and words[-1].label in ("amod", "compound", "npadvmod")
        )
        return [right] if right and is_joined else []


def trimmed(words: Sequence[TextWord]) -> list[TextWord]:
    """Drop the commas and stops at both ends, and any quotation mark or bracket whose partner is missing."""
    words = list(words)
    while words:
        marks = "".join(word.text for word in words if word.is_mark)
        is_odd = sum(map(marks.count, '"“”()[]')) % 2 == 1
        for end in (-1, 0):
            word = words[end]
            if word.is_mark and (word.text not in '"“”()[]' or is_odd):
                del words[end]
                break
        else:
            break
    return words
