"""Keep the sentence graphs of a UMR document, with the negations that its document annotation adds."""

import re
from collections.abc import Iterable, Iterator

from .lines import MAX_LINE
from .records import is_graph

SENTENCE = re.compile(r"#\s*+::\s++(snt\d++)(.*)")
_GRAPH = re.compile(r"#\s*+sentence[ -]level graph", re.IGNORECASE)
_ANNOTATION = re.compile(r"#\s*+(?:alignment|document[ -]level)", re.IGNORECASE)
_DENIAL = re.compile(r"\(\s*+[\w-]++\s++:([a-z-]*?neg(?:ative)?)\s++([\w.]++)\s*+\)", re.IGNORECASE)
_NODE = re.compile(r"\(\s*+([\w.]++)\s*+/\s*+[^\s():]++")


def without_umr_blocks(lines: Iterable[str]) -> Iterator[str]:
    """Rewrite line for line, so that numbers hold. Text with no UMR heading passes unchanged."""
    held: list[str] = []
    denials: dict[str, str] = {}
    block, size = "", 0
    for line in lines:
        text = line.strip()
        sentence = SENTENCE.match(text)
        if sentence or size > MAX_LINE or (block == "annotation" and _GRAPH.match(text)):
            yield from _denied(held, denials)
            held, denials, size = [], {}, 0
        if sentence:
            block, words = "words", " ".join(sentence[2].split())
            line = f"# ::id {sentence[1]}" + f" ::snt {words}" * bool(words)
        elif _GRAPH.match(text) or (block and _ANNOTATION.match(text)):
            block, line = "graph" if _GRAPH.match(text) else "annotation", ""
        elif block == "words" and text.startswith("Words:"):
            line = f"# ::snt {' '.join(text.split()[1:])}"
        elif block == "words" and is_graph(text):
            block = "graph"
        elif block not in ("", "graph") and not text.startswith("# ::"):
            denials |= {event: strength.lower() for strength, event in _DENIAL.findall(text)}
            line = ""
        if block:
            held.append(line)
            size += len(line) + 1
        else:
            yield line
    yield from _denied(held, denials)


def _denied(lines: list[str], denials: dict[str, str]) -> list[str]:
    """Write each denial on its event, as a sentence graph may. A graph that does so itself is left alone."""
    if not denials or any(":modal-strength" in line or ":modstr" in line for line in lines):
        return lines

    def marked(node: re.Match[str]) -> str:
        return f"{node[0]} :modal-strength {denials[node[1]]}" if node[1] in denials else node[0]

    return [_NODE.sub(marked, line) for line in lines]
