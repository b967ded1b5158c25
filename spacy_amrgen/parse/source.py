"""Hold the sentence that the parser reads. Only its words are needed; tags, a tree and entities help."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from ..align.sentence import Sentence, Span

if TYPE_CHECKING:
    from spacy.tokens import Doc
    from spacy.tokens import Span as DocSpan


def shape(word: str) -> str:
    """Give a word's shape: "MEK1" is "XXd", and "Paris" is "Xxx"."""
    classes = "".join("X" if c.isupper() else "x" if c.isalpha() else "d" if c.isdigit() else c for c in word)
    return re.sub(r"(.)\1+", r"\1\1", classes)[:8]


def _printable(word: str) -> str:
    word = unicodedata.normalize("NFC", word)
    return word if word.isprintable() else "".join(filter(str.isprintable, word)) or "\ufffd"


@dataclass
class Source(Sentence):
    # For each token: "B-PERSON", "I-PERSON" or "".
    entities: list[str] = field(default_factory=list)
    # The sentence as it was written.
    text: str = field(default="", compare=False)

    @classmethod
    def from_doc(cls, doc: Doc | DocSpan) -> Source:
        tokens = [token for token in doc if not token.is_space]
        places = {token.i: place for place, token in enumerate(tokens)}
        return cls(
            [_printable(token.text) for token in tokens],
            [token.tag_ for token in tokens],
            [_printable(token.lemma_ or token.text).lower() for token in tokens],
            [token.dep_ for token in tokens],
            [places.get(token.head.i, place) for place, token in enumerate(tokens)],
            [f"{token.ent_iob_}-{token.ent_type_}" if token.ent_type else "" for token in tokens],
            doc.text.strip(),
        )

    @cached_property
    def shapes(self) -> list[str]:
        return [shape(word) for word in self.words]

    @cached_property
    def entity_spans(self) -> dict[Span, str]:
        spans: dict[Span, str] = {}
        for index, entity in enumerate(self.entities):
            if entity:
                start = spans.popitem()[0][0] if entity[0] == "I" and spans else index
                spans[start, index + 1] = entity[2:]
        return spans

    @cached_property
    def final_mark(self) -> str:
        return next((word for word in reversed(self.words) if word in ("?", "!", ".", "？", "！")), "")

    def at(self, values: list[str], index: int) -> str:
        return values[index] if 0 <= index < len(values) else "<edge>"

    def phrase(self, span: Span) -> str:
        """Join a span's words, with hyphens and slashes closed up, however the text was tokenised."""
        return re.sub(r" ?([-/]) ?| (?='s\b)", r"\1", " ".join(self.words[span[0] : span[1]]))

    def full_lemma(self, index: int) -> str:
        """Give a lemma with its particle: "give-up"."""
        return "-".join([self.lemmas[index], *(self.lower[i] for i in self.dependents(index, "prt")[:1])])
