"""Read English sentences with their translations, and split them into training, dev and test sets."""

import re
import tempfile
import zipfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import zip_longest
from pathlib import Path
from typing import TypeAlias

from ...align.sentence import letters, plain_line
from ...amr.files import read_lines
from ...corpus.held_out import checksum_of, embedded_checksums
from ...errors import AmrGenError, reason

# For each sentence, all its translations.
Translations: TypeAlias = dict[str, list[str]]
LONGEST = 400
_LEAST_WORDS = 5
_COMMON_ENGLISH = re.compile(r"\b(?:the|and|you|that|is|of|to|this|with)\b", re.IGNORECASE)
_QUOTED_CELL = re.compile(r'"((?:[^"]|"")*)"')


@dataclass
class ParallelText:
    pairs: list[tuple[str, str]] = field(default_factory=list)
    skipped: Counter[str] = field(default_factory=Counter)
    faults: list[str] = field(default_factory=list)

    def skip(self, why: str, path: Path, line: int) -> None:
        self.skipped[why] += 1
        self.faults.append(f"{path}, line {line}: skipped a line {why}")


def _lines(path: Path, encoding: str | None) -> Iterator[str]:
    """Of a zip archive, such as Tatoeba's, the largest file."""
    if not path.is_file() or not zipfile.is_zipfile(path):
        yield from read_lines(path, encoding)
        return
    try:
        with zipfile.ZipFile(path) as archive, tempfile.TemporaryDirectory() as folder:
            largest = max(archive.infolist(), key=lambda member: member.file_size)
            if not largest.filename.lower().endswith((".txt", ".tsv")):
                raise AmrGenError("is an archive or a document, not text; save it as plain text", str(path))
            yield from read_lines(archive.extract(largest, folder), encoding)
    except AmrGenError as error:
        raise AmrGenError(error.message, str(path)) from None
    except (zipfile.BadZipFile, ValueError, RuntimeError, OSError) as error:
        raise AmrGenError(f"can't be unpacked ({reason(error)}); unpack it yourself", str(path)) from None


def _cell(text: str, all_quoted: bool) -> str:
    """A spreadsheet wraps every cell, or those that hold a quotation mark, and doubles the mark."""
    quoted = _QUOTED_CELL.fullmatch(text) if len(text) <= 2 * LONGEST else None
    return quoted[1].replace('""', '"') if quoted and (all_quoted or '"' in quoted[1]) else text


def _rows(path: Path, foreign: Path | None, encoding: str | None) -> Iterator[list[str]]:
    if foreign is None:
        rows = [line.split("\t")[:2] for line in _lines(path, encoding)]
        all_quoted = all(cell.startswith('"') for cells in rows if len(cells) > 1 for cell in cells if cell)
        yield from ([_cell(cell, all_quoted) for cell in cells] for cells in rows)
        return
    for number, row in enumerate(zip_longest(_lines(path, encoding), _lines(foreign, encoding)), 1):
        if None in row and "".join(filter(None, row)).strip():
            shorter, longer = (path, foreign) if row[0] is None else (foreign, path)
            raise AmrGenError(
                f"ends before line {number:,} of {longer}; give one translation for each line", str(shorter)
            )
        yield [line or "" for line in row]


def read_parallel(path: Path, foreign: Path | None = None, encoding: str | None = None) -> ParallelText:
    """Read a tab-separated file whose first column is English, or two files whose lines match."""
    found = ParallelText()
    for number, row in enumerate(_rows(path, foreign, encoding), 1):
        cells = [plain_line(cell) for cell in row]
        if not any(cells):
            continue
        if len(cells) < 2:
            found.skip("with no tab", path, number)
        elif not all(map(letters, cells)):
            found.skip("with an empty side", path, number)
        elif max(map(len, cells)) > LONGEST:
            found.skip(f"of more than {LONGEST} characters", path, number)
        else:
            found.pairs.append((cells[0], cells[1]))
    found.pairs = list(dict.fromkeys(found.pairs))
    if not found.pairs:
        raise AmrGenError(
            "has no pair of sentences; give English, a tab and the translation on each line, or two files",
            str(path),
        )
    first, second = (sum(bool(_COMMON_ENGLISH.search(pair[side])) for pair in found.pairs) for side in (0, 1))
    if second > 2 * first:
        raise AmrGenError("has its English second; put the English column, or file, first", str(path))
    return found


@dataclass
class HeldOutSet:
    from_english: Translations
    into_english: Translations


def split_pairs(pairs: list[tuple[str, str]], size: int) -> tuple[Translations, dict[str, HeldOutSet]]:
    """Give the training pairs, and the test and dev sets of up to `size` sentences each way.

    The English sentence decides. No translation of a held-out sentence is trained on, whatever its English.
    """
    splits = {english: checksum_of(english) % 50 for english, _ in pairs}
    held_out = {letters(foreign) for english, foreign in pairs if splits[english] < 2}
    training: Translations = defaultdict(list)
    forward: Translations = defaultdict(list)
    backward: Translations = defaultdict(list)
    for english, foreign in pairs:
        if letters(foreign) not in held_out:
            training[english].append(foreign)
        else:
            forward[letters(english)].append(foreign)
            backward[letters(foreign)].append(english)
    seen, sets = embedded_checksums(), {}
    for split, name in enumerate(("test", "dev")):
        unseen = {
            english for english, own in splits.items() if own == split and checksum_of(english) not in seen
        }
        chosen = sorted(
            (english for english in unseen if len(english.split()) >= _LEAST_WORDS),
            key=lambda english: (checksum_of(english), english),
        )
        sets[name] = _held_out_set(chosen, unseen, forward, backward, size)
    return dict(training), sets


def _held_out_set(
    chosen: list[str], unseen: set[str], forward: Translations, backward: Translations, size: int
) -> HeldOutSet:
    found = HeldOutSet({}, {})
    for english in {letters(english): english for english in chosen}.values():
        translations = list(dict.fromkeys(forward[letters(english)]))
        if len(found.from_english) < size:
            found.from_english[english] = translations
        # An English translation that is not held out may have reached the embedded models.
        usable = [f for f in translations if _is_long(f) and unseen.issuperset(backward[letters(f)])]
        if usable and len(found.into_english) < size:
            foreign = min(usable, key=checksum_of)
            found.into_english[foreign] = list(dict.fromkeys(backward[letters(foreign)]))
    return found


def _is_long(sentence: str) -> bool:
    """Where no spaces are written, the length of the English has to do."""
    words = [word for word in sentence.split() if letters(word)]
    return len(words) >= _LEAST_WORDS or (len(words) == 1 and sentence.upper() == sentence.lower())
