"""Parse PENMAN notation into a `penman.Tree`. penman's own parser recurses, and is slower."""

import re
from typing import Any

import penman

from ..errors import GraphError
from .syntax import STRING

_NAME = r'[^\s"()/:~]'
_ALIGNMENT = r"(?:\s*~(?:[a-z]\.?)?[0-9]+(?:,[0-9]+)*)?"
# A match is a node's opening with its variable and concept, a closing, a role, a value, or a stray character.
_PIECE = re.compile(
    rf"\s*+(?:(\(\s*({_NAME}*)(?:\s*(/)\s*((?:{STRING.pattern}|{_NAME}+){_ALIGNMENT})?)?)|(\))|(:{_NAME}*{_ALIGNMENT})"
    rf"|((?:{STRING.pattern}|{_NAME}+){_ALIGNMENT})|\S)"
)


def parse_tree(text: str) -> penman.Tree:
    """`text` has passed `check_syntax`, so it is one graph and its brackets match."""
    holder: list[tuple[str, Any]] = []
    stack, role = [holder], ":root"
    for piece in _PIECE.finditer(text.rstrip()):
        opening, variable, slash, concept, closing, label, value = piece.groups()
        if role and (closing or label):
            stack[-1].append((role, None))
        if closing or label:
            role = label or ""
            del stack[len(stack) - bool(closing) :]
        elif not role or not (opening or value):
            raise _fault(
                "a value or a node" if role else "a role such as :ARG0",
                text,
                piece.end() - len(piece[0].lstrip()),
            )
        elif value:
            stack[-1].append((role, value))
            role = ""
        elif not variable and not text.startswith(")", piece.start(2)):
            raise _fault("a variable", text, piece.start(2))
        else:
            edges = [("/", concept)] if slash else []
            stack[-1].append((role, (variable or None, edges)))
            stack.append(edges)
            role = ""
    return penman.Tree(holder[0][1])


def _fault(wanted: str, text: str, offset: int) -> GraphError:
    near = text[offset : offset + 30].partition("\n")[0].strip()
    return GraphError(
        f"expected {wanted} at {near!r}; correct the PENMAN there", line=text.count("\n", 0, offset) + 1
    )
