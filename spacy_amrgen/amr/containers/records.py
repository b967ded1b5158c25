"""Hold one graph of a file with its metadata, and make such a record from a row of named fields."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...errors import AmrGenError, GraphError
from ..cleaning import plain_text, unfenced
from ..syntax import MAX_CHARACTERS, TOO_MANY_CHARACTERS, UNBRACKETED
from .notations import START

GRAPH_KEYS = ("amr", "graph", "penman", "amr_string")
SENTENCE_KEYS = ("snt", "sentence", "text", "tok", "sent")
_FIELD = re.compile(r"(?:^|\s)::(\S+)")
_SURROGATE = re.compile(r"[\ud800-\udfff]")
# Stricter than the parser, since it has to tell a graph from English such as "(and/or) more".
_GRAPH = re.compile(
    r"""\s*+\(\s*+(?:
        [^\s()/:]++\s*+/\s*+(?:"[^"\n]*+"|[^\s():]++)[^\s():]*+\s*+
            (?::[^\W\d]|[\s)]*+(?:$|\(\s*+\w++\s*+/))
        | [^\s()/:]++\s++:[^\W\d]
        | (?:(?<=\s)[a-z][\w-]*+\s++|[a-z][a-z-]*+\d\d)\)\s*+$
    )""",
    re.VERBOSE,
)
_MOST_NAMED = 10


@dataclass
class Record:
    """Holds one graph of a file, not yet parsed. `fault` is set when even its text can't be had."""

    text: str
    source: str = ""
    # It is 0 in a file that has no lines.
    line: int = 1
    metadata: dict[str, str] = field(default_factory=dict)
    fault: str = ""

    @property
    def sentence(self) -> str | None:
        return self.metadata.get("snt") or self.metadata.get("tok")

    def locate(self, error: AmrGenError) -> AmrGenError:
        """Give the same error, placed in this record's file."""
        return type(error)(error.message, self.source, self.line and self.line + (error.line or 1) - 1)

    def checked_text(self) -> str:
        if self.fault:
            raise GraphError(self.fault)
        return self.text


def read_metadata(comment: str) -> dict[str, str]:
    comment = comment.lstrip("# \t")
    labels = list(_FIELD.finditer(comment))
    fields = {}
    for label, following in zip(labels, [*labels[1:], None], strict=False):
        key = re.sub(r"^snt-\d+$", "snt", label[1])
        # A sentence may itself hold "::", so it runs to the end of the line.
        end = following.start() if following and key not in ("snt", "tok") else None
        fields[key] = comment[label.end() : end].strip()
        if end is None:
            break
    return fields


def is_graph(value: object) -> bool:
    """Tell whether this starts as a graph does, after any comments. It may still be a bad one."""
    if not isinstance(value, str):
        return False
    text = plain_text(unfenced(value))
    return bool(_GRAPH.match(text) or UNBRACKETED.match(text) or START.match(value.lstrip()))


def row_record(graph: str, row: Mapping[str, Any], source: str, line: int) -> Record:
    """Make a record of a graph and the fields beside it, which `row` has under lower-case names."""
    metadata: dict[str, str] = {}
    for comment in graph.split("\n"):
        if comment.startswith("#"):
            metadata |= read_metadata(comment)
    if row.get("id") not in (None, ""):
        metadata["id"] = str(row["id"])
    metadata |= {key: row[key] for key in ("parser", "before", "alignments") if isinstance(row.get(key), str)}
    if hints := row.get("hints"):
        metadata["hints"] = hints if isinstance(hints, str) else json.dumps(hints)
    sentences = (row[name] for name in SENTENCE_KEYS if isinstance(row.get(name), str))
    if sentence := next(filter(None, sentences), None):
        metadata["snt"] = sentence
    # JSON can escape half a character, which no output could hold.
    metadata = {key: _SURROGATE.sub("\ufffd", value) for key, value in metadata.items()}
    if half := _SURROGATE.search(graph):
        fault = f"the character {half[0]!a} is not text; save the graph as UTF-8"
        return Record("", source, line, metadata, fault)
    if len(graph) > MAX_CHARACTERS:
        return Record("", source, line, metadata, TOO_MANY_CHARACTERS)
    # On one line, so that errors point at the row.
    text = graph if START.match(graph) else plain_text(unfenced(graph))
    return Record(text.replace("\r", "").replace("\n", " "), source, line, metadata)


def listed(names: Sequence[str]) -> str:
    return ", ".join(repr(name[:40]) for name in names[:_MOST_NAMED]) + ", ..." * (len(names) > _MOST_NAMED)


def tie(names: Sequence[str], source: str) -> AmrGenError:
    return AmrGenError(f"several columns hold graphs ({listed(names)}); choose one with --column", source)
