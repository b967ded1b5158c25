"""State the one rule for what may stand between graphs, and for what a list puts around them.

A line outside every graph is prose, and is passed over, only if it has no mark of any notation of graphs.
Any other line keeps a place in the output: as a graph, as a parser's failure, or as an error.
"""

import re
from collections.abc import Iterable, Iterator

from ..syntax import FAILURE, UNREADABLE
from .lines import MAX_LINE
from .records import is_graph

NOT_A_GRAPH = "this is neither a whole graph nor prose; correct it, or start the line with # to skip it"
_MARK = re.compile(
    r"""\(\s*+\w++\s*+/\s*+[\w"] | \A\s*+\([b-hj-z]\d*+\s++[\w-]++\)\s*+$
    | (?<!\S):(?:(?i:arg|op|snt)\d|(?:mod|name|domain|polarity|quant|time|location|poss|manner)\s)
    | \b(?:L?TOP|RELS|HCONS|LBL|ARG\d|RSTR|BODY|CARG):\s*+[<"\w] | \sqeq\s | :\w++/(?:N?EQ|H)
    | \[(?:ARG\d|BV)\s | \[_\w | </?(?:ep|node|link|realpred|hcons)\b | attrval\( | \\begin\{dependency
    | \{\s*+["']\w++["']\s*+: | \A\s*+<\s*+h\d""",
    re.VERBOSE,
)
_LABEL = re.compile(
    r"""\s*+(?:
        (?:[-*+•–>]|\(?\d++[.):]|\[\d++\]|\**+[A-Za-z][A-Za-z ]{0,20}+\d*+\**+:\**+)\s++
        | \d++[.):](?=[(`])
    )""",
    re.VERBOSE,
)
_CODE_SPAN = re.compile(r"`++([^`]++)`*+")
_SENTENCE = re.compile(r"(?:SENT|SKIP): ")


def is_prose(line: str) -> bool:
    return not (_MARK.search(line) or UNREADABLE.search(line) or is_failure(line))


def is_failure(line: str) -> bool:
    """Tell whether a line is what a script prints in place of a graph, such as None."""
    label = _LABEL.match(line)
    return any(FAILURE.fullmatch(line[start:].strip()) for start in (0, label.end() if label else 0))


def labelled_sentence(line: str) -> str | None:
    """Give the sentence of a line such as the parser ACE prints above its graphs."""
    label = _SENTENCE.match(line)
    return line[label.end() :].strip() if label else None


def bare(line: str) -> str:
    """Take a list's number or bullet, a short label and backticks from around a graph."""
    start = line.lstrip()[:1]
    if start in ("", "#") or (start == ":" and "`" not in line) or len(line) > MAX_LINE:
        return line
    label = _LABEL.match(line)
    rest = line[label.end() :] if label else line
    if label and FAILURE.fullmatch(rest.strip()):
        return rest
    has_code = "`" in rest and start != ":" and not is_graph(rest.partition("`")[0])
    if has_code and (graphs := [code for code in _CODE_SPAN.findall(rest) if is_graph(code)]):
        return " ".join(graphs)
    if rest.rstrip().endswith("`") and rest.rstrip("` \t").endswith(")"):
        rest = rest.rstrip("` \t")
    return rest if not label or is_graph(rest) else line


def bare_lines(lines: Iterable[str]) -> Iterator[str]:
    """Strip what surrounds the graphs, and make `SENT:` lines comments. Every line keeps its number."""
    for line in lines:
        sentence = labelled_sentence(line)
        yield bare(line) if sentence is None else f"# ::snt {sentence}"
