"""Draw clean sentences from the public text, a set share from each genre."""

import csv
import json
import re
import zipfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple
from zlib import crc32

from ..align.sentence import letters
from .held_out import HeldOut
from .plain_text import READERS

_FEWEST_WORDS, _MOST_WORDS = 4, 30
_STATEMENTS = ("Correct Statement", "Right Reason1", "Confusing Reason1")
_BOUNDARY = re.compile(
    r"(?<=[a-z0-9)%]{2}[.?!])(?<!\b[A-Z][a-z]\.)(?<!Mrs\.) +(?=[A-Z])|(?<=\w [.?!]) +(?=[A-Z])"
)
_CLEAN = re.compile(r"[A-Z](?:[^\W_]|[ ,.'$%-])*[^\W_] ?[.?!]")
# What is left where a template or a word was cut out.
_GAP = re.compile(r", ?[,.]|\.\.|--| - |\b(?:of|the|is|about|at|and|to) [,.]")
_TOKEN_GAP = re.compile(r" (?=[,.?!%]|n't\b|'(?:s|re|ve|ll|d|m)\b)|(?<=\$) ")


def _lines(path: Path) -> Iterator[str]:
    with open(path, encoding="utf-8", errors="replace") as file:
        yield from file


def _tatoeba(path: Path) -> Iterator[str]:
    with zipfile.ZipFile(path) as archive:
        name = next(name for name in archive.namelist() if re.search(r"(^|/)[a-z]{3}\.txt$", name))
        for line in archive.read(name).decode().splitlines():
            english = line.partition("\t")[0]
            # A third of the sentences are about Tom.
            if "Tom" not in english or crc32(english.encode()) % 8 == 0:
                yield english


def _tokens_in_rows(path: Path) -> Iterator[str]:
    with zipfile.ZipFile(path) as archive:
        rows = list(csv.reader(archive.read("ner_dataset.csv").decode("cp1252").splitlines()))[1:]
    # Only a sentence's first row has its number.
    yield from "".join(("\n" if row[0] else " ") + row[1] for row in rows).split("\n")


def _columns(names: tuple[str, ...], path: Path) -> Iterator[str]:
    csv.field_size_limit(10**8)
    for row in csv.DictReader(_lines(path)):
        for name in names:
            yield from row[name].splitlines()


def _under(keys: tuple[str, ...], value: Any, is_wanted: bool = False) -> Iterator[str]:
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from _under(keys, inner, key in keys)
    elif isinstance(value, list):
        for inner in value:
            yield from _under(keys, inner, is_wanted)
    elif is_wanted and isinstance(value, str):
        yield value


def _fields(keys: tuple[str, ...], path: Path) -> Iterator[str]:
    for text in _lines(path) if path.suffix == ".jsonl" else [path.read_text("utf-8")]:
        yield from _under(keys, json.loads(text))


class Genre(NamedTuple):
    name: str
    # Its percentage of the sentences, if it has that many.
    share: float
    files: str
    read: Callable[[Path], Iterator[str]]


GENRES = (
    Genre("everyday", 27, "text/tatoeba-*", _tatoeba),
    Genre("fiction", 9, "text/common-voice-*", _lines),
    Genre("tales", 5, "text/fairytaleqa-*", partial(_columns, ("text",))),
    Genre("simple wikipedia", 8, "text/simplewiki-*", _lines),
    Genre("wikipedia", 3, "text/enwiki-*", _lines),
    Genre("facts", 3, "text/fool-me-twice-*", partial(_fields, ("text",))),
    Genre("world news", 9, "text/gmb-*", _tokens_in_rows),
    Genre("wikinews", 1.5, "text/wikinews-*", partial(_columns, ("text",))),
    Genre("features", 0.5, "onestop-*", READERS["onestop-adv-int.txt"]),
    Genre("requests", 3, "text/banking77-*", partial(_columns, ("text",))),
    Genre("questions", 3, "text/disfl-qa-*", partial(_fields, ("original",))),
    Genre("sums", 4, "text/gsm8k-*", partial(_fields, ("question",))),
    Genre("common sense", 4, "text/comve-*", partial(_columns, _STATEMENTS)),
    Genre("causes", 4, "text/e-care-*", partial(_fields, ("cause", "effect", "conceptual_explanation"))),
    Genre("committees", 3, "text/qmsum-*", partial(_fields, ("content",))),
    Genre("computing", 2, "text/scitldr-*", partial(_fields, ("source",))),
    Genre("medicine", 2, "text/pubmedqa-*", partial(_fields, ("CONTEXTS", "LONG_ANSWER"))),
    Genre("mixed", 5, "masc_tagged.zip", READERS["masc_tagged.zip"]),
    Genre("addresses", 4, "state_union.zip", READERS["state_union.zip"]),
)  # fmt: skip


def clean_sentences(paragraph: str) -> Iterator[str]:
    """Yield a paragraph's sentences of a fair length, with no quotation, bracket or list."""
    for spaced in _BOUNDARY.split(" ".join(paragraph.replace("’", "'").split())):
        sentence = _TOKEN_GAP.sub("", spaced)
        fits = _FEWEST_WORDS <= sentence.count(" ") + 1 <= _MOST_WORDS
        if fits and _CLEAN.fullmatch(sentence) and not _GAP.search(spaced):
            yield sentence


def draw_sentences(assets: Path, held_out: HeldOut, count: int) -> list[tuple[str, str]]:
    """Draw up to `count` sentences with their genres, mixed so that any first part is a fair sample."""
    seen: set[str] = set()
    drawn = []
    for genre in GENRES:
        found = []
        for path in sorted(assets.glob(genre.files)):
            for sentence in (one for paragraph in genre.read(path) for one in clean_sentences(paragraph)):
                if (key := letters(sentence)) not in seen and sentence not in held_out:
                    seen.add(key)
                    found.append(sentence)
        found.sort(key=lambda sentence: crc32(sentence.encode()))
        found = found[: int(count * genre.share / 100)]
        drawn += [(rank / len(found), sentence, genre.name) for rank, sentence in enumerate(found)]
    return [(sentence, genre) for _, sentence, genre in sorted(drawn)]
