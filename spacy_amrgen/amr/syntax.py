"""Check PENMAN text so as to name its fault, and set the limits of size and depth."""

import re
from itertools import accumulate, islice

from ..errors import EmptyGraphError, GraphError
from .cleaning import ANY_STRING, plain_text, unfenced

MAX_NODES = 10_000
MAX_DEPTH = 2_500
MAX_CHARACTERS = 1_000_000
MAX_EDGES = 4 * MAX_NODES
# On one node. Each flag, negation or question is read against all its siblings.
MAX_FLAGS = 100

TOO_MANY_NODES = f"the graph has more than {MAX_NODES:,} nodes; split it into sentences"
TOO_MANY_EDGES = f"the graph has more than {MAX_EDGES:,} edges; split it into sentences"
TOO_MANY_CHARACTERS = f"the graph is longer than {MAX_CHARACTERS:,} characters; split it into sentences"
TOO_DEEP = f"the graph is more than {MAX_DEPTH:,} levels deep; split it into sentences"

# As in "chase :ARG0 dog", the input of early neural generators.
UNBRACKETED = re.compile(
    r"\s*+[\w-]++[ \t]++:(?i:arg\d|op\d|snt\d|mod|name|domain|polarity|quant|time|location|poss|manner)\b"
)
# What a script prints in place of a graph, when its parser gives up.
FAILURE = re.compile(r"None|null|NULL|nan|NaN|<NA>|NA|N/A|#N/A|\[\s*+\]|(?i:error|failed|failure)")
UNREADABLE = re.compile(r"[\x00-\x08\x0e-\x1f\ud800-\udfff]")
_STEPS = {"(": 1, ")": -1}
_BRACKET = re.compile(r"[()]")


def check_not_failure(text: str) -> None:
    if not text.strip() or FAILURE.fullmatch(text.strip()):
        raise EmptyGraphError("there is no graph, as when a parser gives up; parse the sentence again")


def check_syntax(source: str) -> str:
    """Check a graph's text, and give the part to parse. Lines in errors count from the start of `source`."""
    if len(source) > MAX_CHARACTERS:
        raise GraphError(TOO_MANY_CHARACTERS)
    if control := UNREADABLE.search(source):
        line = source.count("\n", 0, control.start()) + 1
        raise GraphError(f"the character {control[0]!a} is not text; save the graph as UTF-8", line=line)
    text = plain_text(unfenced(source))
    start = text.lstrip()
    check_not_failure(start)
    bare = ANY_STRING.sub(lambda string: "_" if string["closed"] else '"', text) if '"' in text else text

    def fault(message: str, offset: int) -> GraphError:
        return GraphError(message, line=bare.count("\n", 0, offset) + 1)

    if UNBRACKETED.match(start):
        raise fault(
            "this is a simplified, linearised AMR, with no variables or outer brackets; "
            "give PENMAN, or bracket every node, as in ( chase-01 :ARG0 ( dog ) )",
            len(text) - len(start),
        )
    if not start.startswith("("):
        raise fault(f"a graph starts with '(', not {start[:30]!r}; give PENMAN", len(text) - len(start))
    if '"' in bare:
        raise fault('a string is never closed; add the missing "', bare.index('"'))
    if bare.count("(") > MAX_NODES:
        raise GraphError(TOO_MANY_NODES)
    depths = list(accumulate(map(_STEPS.__getitem__, _BRACKET.findall(bare))))
    if 0 not in depths:
        raise fault(f"a bracket is never closed; add {depths[-1]} more ')'", bare.index("("))
    if depths.index(0) < len(depths) - 1 or not bare.rstrip().endswith(")"):
        end = next(islice(_BRACKET.finditer(bare), depths.index(0), None)).end()
        if (rest := bare[end:].strip()).startswith("("):
            raise fault("there is more than one graph; pass them one at a time", end)
        raise fault(f"the graph is closed before {rest[:30]!r}; remove the extra ')'", end)
    if max(depths) > MAX_DEPTH:
        raise GraphError(TOO_DEEP)
    return text
