"""Hold a tagged and parsed sentence as plain lists, which are far quicker to read than a Doc's tokens."""

from __future__ import annotations

import html
import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, TypeAlias

from ..amr.graph import Node

if TYPE_CHECKING:
    from spacy.tokens import Doc

Span: TypeAlias = tuple[int, int]
Alignment: TypeAlias = dict[Node, Span]
_NOT_LETTERS = re.compile(r"[\W_]+")
MARKUP = re.compile(r"</?[a-z][^<>]*>")
_COLOUR_OR_CONTROL = re.compile(r"\x1b\[[0-?]*[ -/]*[@-~]|[\x00-\x08\x0e-\x1b\x7f]")


def plain_line(line: str) -> str:
    """Compose a line's accents, as the models know them, and remove what only a terminal would read."""
    return " ".join(unicodedata.normalize("NFC", _COLOUR_OR_CONTROL.sub("", line)).split())


def letters(text: str) -> str:
    return _NOT_LETTERS.sub("", text.lower())


@dataclass
class Sentence:
    words: list[str]
    tags: list[str]
    lemmas: list[str]
    labels: list[str]
    heads: list[int]

    @classmethod
    def from_doc(cls, doc: Doc) -> Sentence:
        strings = doc.vocab.strings
        rows = doc.to_array(["ORTH", "TAG", "LEMMA", "DEP"]).T.tolist()
        words, tags, lemmas, labels = ([strings[key] for key in row] for row in rows)
        offsets = doc.to_array("HEAD").astype("int64").tolist()
        lemmas = [(lemma or word).lower() for lemma, word in zip(lemmas, words, strict=True)]
        return cls(words, tags, lemmas, labels, [index + offset for index, offset in enumerate(offsets)])

    def __len__(self) -> int:
        return len(self.words)

    @cached_property
    def lower(self) -> list[str]:
        return [word.lower().replace("’", "'") for word in self.words]

    @cached_property
    def children(self) -> list[list[int]]:
        children: list[list[int]] = [[] for _ in self.words]
        for index, head in enumerate(self.heads):
            if head != index:
                children[head].append(index)
        return children

    def dependents(self, index: int, *labels: str) -> list[int]:
        return [child for child in self.children[index] if self.labels[child] in labels]

    def head_of(self, span: Span) -> int:
        start, end = span
        heads = self.heads
        tops = (i for i in range(end - 1, start - 1, -1) if heads[i] == i or not start <= heads[i] < end)
        return next(tops, end - 1)

    def path_to_root(self, index: int) -> list[int]:
        path = [index]
        while self.heads[path[-1]] != path[-1]:
            path.append(self.heads[path[-1]])
        return path

    def distance(self, first: int, second: int) -> int:
        """Count the edges between two tokens in the dependency tree."""
        return len(set(self.path_to_root(first)) ^ set(self.path_to_root(second)))


def clean_sentence(text: str) -> str:
    """Remove XML markup, and restore ISI's and WikiText's escaped hyphens."""
    text = re.sub(
        r"(?<!\S)@?([-/:_,.])@(?!\S)|(?<!\S)@([-/:_])(?!\S)", lambda m: m[1] or m[2], MARKUP.sub("", text)
    )
    return " ".join(html.unescape(text).split())
