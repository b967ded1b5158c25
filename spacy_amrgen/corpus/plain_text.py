"""Read the public text that has no graphs, as paragraphs."""

import re
import zipfile
from collections.abc import Iterator
from pathlib import Path

from ..amr.files import read_lines
from ..lm.tokens import UNKNOWN_NAME

_UNWANTED_GENRES = ("spam", "twitter")


def _masc(path: Path) -> Iterator[str]:
    with zipfile.ZipFile(path) as archive:
        for line in archive.read("masc_tagged/categories.txt").decode().splitlines():
            name, _, genre = line.rpartition(" ")
            member = f"masc_tagged/{name}"
            if genre not in _UNWANTED_GENRES and member in archive.namelist():
                for paragraph in re.split(r"\n\s*\n", archive.read(member).decode(errors="replace")):
                    yield " ".join(token.rpartition("_")[0] for token in paragraph.split())


def _speeches(path: Path) -> Iterator[str]:
    with zipfile.ZipFile(path) as archive:
        for name in sorted(archive.namelist()):
            if name.endswith(".txt"):
                yield from (
                    archive.read(name).decode("cp1252", "replace").replace("(Applause.)", "").splitlines()
                )


def _wikitext(path: Path) -> Iterator[str]:
    for line in read_lines(path):
        if not line.startswith(" ="):
            # A name keeps the parser on track, and language models treat it as unknown again.
            yield re.sub(r" @([-.,])@ ", r"\1", line).replace("<unk>", UNKNOWN_NAME)


def _news(path: Path) -> Iterator[str]:
    previous = "*"
    for line in read_lines(path):
        if previous.startswith("*"):
            yield line
        previous = line


READERS = {
    "masc_tagged.zip": _masc,
    "state_union.zip": _speeches,
    "wikitext-2-valid.txt": _wikitext,
    "wikitext-2-test.txt": _wikitext,
    "onestop-adv-int.txt": _news,
}


def read_paragraphs(assets: Path) -> Iterator[str]:
    for name, reader in READERS.items():
        if (assets / name).exists():
            for paragraph in reader(assets / name):
                words = paragraph.split()
                if 3 <= len(words) <= 1000:
                    yield " ".join(words)
