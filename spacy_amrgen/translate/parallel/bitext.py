"""Hold a parsed English sentence with its translations, as a prepared parallel corpus holds it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from spacy.tokens import Doc

from ...align.pairs import Pair
from .language import Foreign
from .word_links import WordLink

# In `Doc.user_data`.
TRANSLATIONS = "amr_translations"


class Translation(NamedTuple):
    words: Sequence[str]
    spaces: Sequence[bool]
    links: Sequence[WordLink]


@dataclass
class Bitext:
    english: Pair
    hints: dict[str, dict[str, str]]
    translations: list[Translation]

    @classmethod
    def from_doc(cls, doc: Doc) -> Bitext:
        translations = [
            Translation(words, spaces, [WordLink(*link) for link in links])
            for words, spaces, links in doc.user_data[TRANSLATIONS]
        ]
        return cls(Pair.from_doc(doc), doc._.amr_source_hints[0], translations)


class ParallelCorpus(NamedTuple):
    language: Foreign
    shards: Sequence[Callable[[], Iterable[Doc]]]


def bitexts(shard: Callable[[], Iterable[Doc]]) -> Iterator[Bitext]:
    return map(Bitext.from_doc, shard())
