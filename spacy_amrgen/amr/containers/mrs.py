"""Tell MRS and DMRS from AMR, and cut their files into graphs."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from ...errors import AmrGenError, reason
from ..cleaning import ANY_STRING
from ..syntax import MAX_CHARACTERS
from .records import Record, read_metadata

_CODECS = {
    "simplemrs": re.compile(r"\[\s*+(?:L?TOP:|INDEX:|RELS:|<\d|\"[^\"\n]*+\"\s++L?TOP:)"),
    "simpledmrs": re.compile(r"dmrs\b[^{\n]*+\{"),
    "dmrx": re.compile(r"<dmrs(?:[\s>]|$)"),
    "mrx": re.compile(r"<mrs(?:[\s>]|$)"),
}
_PENMAN = re.compile(
    r":(?:ARG\d?|RSTR|MOD)-(?:N?EQ|H|HEQ)\b|:cvarsort\s|:lnk\s+\"<|\A\(\s*+\w++\s*+/\s*+_[^\s_]++_[a-z]\b"
)
_XML = re.compile(r"<(d?mrs)[\s>].*?</\1>", re.DOTALL)
# What ACE prints around its graphs, and how the other notations start.
FIRST_LINE = re.compile(r"SENT: |SKIP: |<\?xml|<d?mrs\b|dmrs\b[^{]*+\{|" + _CODECS["simplemrs"].pattern)
_BETWEEN = re.compile(r"(?<=[\]}])\s*+(?=dmrs\b[^{\"]{0,40}\{|\[ L?TOP:)")
_BRACKET = re.compile(rf"{ANY_STRING.pattern}|[\[\]{{}}]")
# The Redwoods treebank's marks for links, headings and emphasis.
MARKUP = re.compile(r"⌊.|(?:¦[^⌊⌋]*)?.⌋")


def dmrs_codec(text: str) -> str | None:
    """The name of pydelphin's codec for a graph, or None if it is no MRS or DMRS."""
    text = text.lstrip()
    if text.startswith(("(", "#")):
        # Every AMR is asked, so the cheap test comes first.
        could_be = "_" in text or "EQ" in text or ":lnk" in text
        return "dmrspenman" if could_be and _PENMAN.search(re.sub(r"(?m)^#.*\n", "", text)) else None
    if text.startswith("{"):
        return "dmrsjson" if '"nodes"' in text else "mrsjson" if '"relations"' in text else None
    return next((codec for codec, start in _CODECS.items() if start.match(text)), None)


def mrs_records(lines: Iterable[str], source: str) -> Iterator[Record]:
    """A line that starts a graph ends the one before, so that a broken one costs no other."""
    held: list[str] = []
    metadata: dict[str, str] = {}
    start = depth = size = 0
    for number, text in _parts(lines):
        if not held and (found := re.search(r"<d?mrs[\s>]", text)):
            text = text[found.start() :]
        is_start = bool(dmrs_codec(text)) and not text.startswith(("#", "(", "{"))
        if held and (is_start or text.startswith(("SENT: ", "SKIP: "))):
            yield Record("\n".join(held), source, start, metadata)
            held = []
        if text.startswith(("SENT: ", "SKIP: ", "#")) and not held:
            metadata = read_metadata(text) | metadata if text[0] == "#" else {"snt": text[6:]}
            if text.startswith("SKIP: "):
                yield Record(
                    "", source, number, metadata, "the parser gave no graph; parse the sentence again"
                )
            continue
        if not held and not is_start:
            continue
        start, depth, size = (start, depth, size) if held else (number, 0, 0)
        size += len(text)
        if size <= 2 * MAX_CHARACTERS or not held:
            held.append(text)
        if held[0][0] == "<":
            if "mrs>" in text and (whole := list(_XML.finditer("\n".join(held)))):
                yield from (Record(one[0], source, start, metadata) for one in whole)
                held, metadata = [], {}
            continue
        depth, end = _closing(text, depth)
        if end:
            yield Record("\n".join([*held[:-1], text[:end]]), source, start, metadata)
            # ACE puts a derivation after each of a sentence's readings.
            held, metadata = [], metadata if text[end:].strip() else {}
    if held:
        yield Record("\n".join(held), source, start, metadata)


def _parts(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """Each line with its number, cut where it holds several graphs."""
    for number, line in enumerate(lines, 1):
        yield from ((number, part) for part in _BETWEEN.split(line.strip()))


def _closing(line: str, depth: int) -> tuple[int, int]:
    """The depth of brackets after a line, and where they all close, if they do."""
    for mark in _BRACKET.finditer(line):
        depth += (mark[0] in ("[", "{")) - (mark[0] in ("]", "}"))
        if depth == 0 and mark[0] in ("]", "}"):
            return 0, mark.end()
    return depth, 0


def is_profile(path: str | Path) -> bool:
    return Path(path, "relations").is_file()


def profile_records(folder: str | Path) -> Iterator[Record]:
    """The well-formed items of a treebank. `input` is the text that the graph's spans count in."""
    from delphin import exceptions, tsdb, tsql

    try:
        rows = list(tsql.select("i-id i-input i-wf mrs", tsdb.Database(folder)))
    except (exceptions.PyDelphinException, OSError, EOFError, ValueError, LookupError) as error:
        raise AmrGenError(f"is no whole profile ({reason(error)}); export it again", str(folder)) from None
    for number, (identifier, text, well_formed, graph) in enumerate(rows, 1):
        if str(well_formed) == "1" and graph:
            sentence = " ".join(MARKUP.sub("", text or "").split())
            yield Record(
                graph, str(folder), number, {"id": str(identifier), "snt": sentence, "input": text or ""}
            )
