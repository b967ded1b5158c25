"""Read the public dictionaries: derivations, role nouns, first names and PropBank's frames."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from zipfile import ZipFile

from .files import read_lines
from .labels import lemma_of


@dataclass
class Dictionaries:
    # By lemma: "develop" -> ["development"], and -> ["developer"].
    nouns: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    actors: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    others: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    # ("person", "ARG0-of", "teach-01") -> "teacher"
    fragments: dict[tuple[str, str, str], str] = field(default_factory=dict)
    role_nouns: set[str] = field(default_factory=set)
    frames: dict[str, dict[str, str]] = field(default_factory=dict)
    # By pronoun. Some names are under both.
    first_names: dict[str, set[str]] = field(default_factory=dict)

    def related_words(self) -> dict[str, list[str]]:
        related: dict[str, list[str]] = defaultdict(list)
        for table in (self.nouns, self.actors, self.others):
            for lemma, words in table.items():
                related[lemma] += words
        for (_, _, frame), word in self.fragments.items():
            related[lemma_of(frame)].append(word)
        return dict(related)


def _lines(assets: Path, pattern: str) -> Iterator[str]:
    for path in sorted(assets.glob(pattern)):
        yield from read_lines(path)


def read_dictionaries(assets: Path | None) -> Dictionaries:
    found = Dictionaries()
    if assets is None:
        return found
    for line in _lines(assets, "morph-verbalization-*"):
        fields = re.findall(r'::DERIV-(\S+) "([^"]+)"', line)
        for kind, word in fields[1:]:
            (found.actors if kind.endswith("ACTOR") else found.nouns)[fields[0][1]].append(word)
    for line in _lines(assets, "verbalization-list-*"):
        match line.split():
            case ["VERBALIZE", word, "TO", frame]:
                found.others[lemma_of(frame)].append(word)
            case ["VERBALIZE", word, "TO", head, role, frame]:
                found.fragments.setdefault((head, role[1:], frame), word)
    for line in _lines(assets, "have-*-roles-*"):
        found.role_nouns.update(re.findall(r"^USE-HAVE-\S+-ARG2 (\S+)", line))
    for line in filter(str.strip, _lines(assets, "propbank-amr-*")):
        frame, *arguments = line.split("  ")
        found.frames[frame] = dict(re.findall(r"^(ARG\d): (.*)", "\n".join(arguments), re.MULTILINE))
    if (assets / "names.zip").exists():
        with ZipFile(assets / "names.zip") as archive:
            for pronoun, file in (("he", "male"), ("she", "female")):
                found.first_names[pronoun] = set(archive.read(f"names/{file}.txt").decode().split())
    return found
