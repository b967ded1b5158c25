"""Checks on PENMAN text that name the fault, and the limits of size and depth."""

import re
from itertools import accumulate, islice

from ..errors import EmptyGraphError, GraphError

MAX_NODES = 10_000
MAX_DEPTH = 2_500
MAX_CHARACTERS = 1_000_000

STRING = re.compile(r'"(?:[^"\\\n]|\\.)*"')
_COMMENT_LINE = re.compile(r"^[ \t]*#.*", re.MULTILINE)
_STRING_OR_COMMENT = re.compile(rf"({STRING.pattern})|(?<!\S)#.*")
_STRING_OR_CURLY = re.compile(rf"({STRING.pattern})|(?<![^\s/])(?:[“”„]([^“”\"\n]*)[“”\"]|‘(.*?)’(?=[\s)~]))")
_STRING_OR_SPACE = re.compile(rf"({STRING.pattern})|[\xa0\u2000-\u200b\u202f\u3000\ufeff]")
_UNREADABLE = re.compile(r"[\x00-\x08\x0e-\x1f\ud800-\udfff]")
_STEPS = {"(": 1, ")": -1}
_BRACKET = re.compile(r"[()]")


def plain_text(text: str) -> str:
    """Undo what word processors do, and drop comments. Every line keeps its number."""
    if "#" in text:
        text = _COMMENT_LINE.sub("", text.lstrip("\ufeff"))
    if not text.isascii():
        text = _STRING_OR_SPACE.sub(lambda match: match[1] or " ", text)
        text = _STRING_OR_CURLY.sub(lambda match: match[1] or f'"{match[2] or match[3] or ""}"', text)
    if "#" in text:
        text = _STRING_OR_COMMENT.sub(lambda match: match[1] or "", text)
    return text


def check_syntax(source: str) -> tuple[str, int]:
    """The text to parse, and its depth. Lines in errors count from the start of `source`."""
    if len(source) > MAX_CHARACTERS:
        raise GraphError(f"the graph is longer than {MAX_CHARACTERS:,} characters; split it into sentences")
    if control := _UNREADABLE.search(source):
        line = source.count("\n", 0, control.start()) + 1
        raise GraphError(f"the character {control[0]!a} is not text; save the graph as UTF-8", line=line)
    text = plain_text(source)
    start = text.lstrip()
    if not start or start.rstrip() == "None":
        raise EmptyGraphError("there is no graph, as when a parser gives up; parse the sentence again")
    bare = STRING.sub("_", text) if '"' in text else text

    def fault(message: str, offset: int) -> GraphError:
        return GraphError(message, line=bare.count("\n", 0, offset) + 1)

    if not start.startswith("("):
        raise fault(f"a graph starts with '(', not {start[:30]!r}; give PENMAN", len(text) - len(start))
    if '"' in bare:
        raise fault('a string is never closed; add the missing "', bare.index('"'))
    if bare.count("(") > MAX_NODES:
        raise GraphError(f"the graph has more than {MAX_NODES:,} nodes; split it into sentences")
    depths = list(accumulate(map(_STEPS.__getitem__, _BRACKET.findall(bare))))
    if 0 not in depths:
        raise fault(f"a bracket is never closed; add {depths[-1]} more ')'", bare.index("("))
    if depths.index(0) < len(depths) - 1 or not bare.rstrip().endswith(")"):
        end = next(islice(_BRACKET.finditer(bare), depths.index(0), None)).end()
        if (rest := bare[end:].strip()).startswith("("):
            raise fault("there is more than one graph; pass them one at a time", end)
        raise fault(f"the graph is closed before {rest[:30]!r}; remove the extra ')'", end)
    deepest = max(depths)
    if deepest > MAX_DEPTH:
        raise GraphError(f"the graph is more than {MAX_DEPTH:,} levels deep; split it into sentences")
    return text, deepest
