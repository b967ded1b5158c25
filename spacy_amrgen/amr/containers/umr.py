"""Keep only the sentence graphs of a UMR document."""

import re
from collections.abc import Iterable, Iterator

from .records import is_graph

SENTENCE = re.compile(r"#\s*+::\s++(snt\d++)(.*)")
_GRAPH = re.compile(r"#\s*+sentence[ -]level graph", re.IGNORECASE)
_ANNOTATION = re.compile(r"#\s*+(?:alignment|document[ -]level)", re.IGNORECASE)


def without_umr_blocks(lines: Iterable[str]) -> Iterator[str]:
    """Line for line, so that numbers hold. Text with no UMR heading passes unchanged."""
    block = ""
    for line in lines:
        text = line.strip()
        if sentence := SENTENCE.match(text):
            block, words = "words", " ".join(sentence[2].split())
            yield f"# ::id {sentence[1]}" + f" ::snt {words}" * bool(words)
        elif _GRAPH.match(text) or (block and text.startswith("#") and _ANNOTATION.match(text)):
            block = "graph" if _GRAPH.match(text) else "annotation"
            yield ""
        elif block == "words" and text.startswith("Words:"):
            yield f"# ::snt {' '.join(text.split()[1:])}"
        elif block == "words" and is_graph(text):
            block = "graph"
            yield line
        else:
            yield line if block in ("", "graph") or text.startswith("# ::") else ""
