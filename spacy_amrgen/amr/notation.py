"""Parse PENMAN notation into a `penman.Tree`, and write it. penman's own functions recurse."""

import re
from collections.abc import Iterator
from typing import Any

import penman

from ..errors import GraphError
from .cleaning import STRING

_NAME = r'[^\s"()/:~]'
# Parsers leave times, ratios and fractions unquoted, although ":" and "/" end a name in PENMAN.
_COMPOUND = rf"(?![a-z]\d*+/){_NAME}++(?:(?:/++|:(?=[\d/])){_NAME}*+)++"
_VALUE = rf"(?:{STRING.pattern}|{_COMPOUND}|{_NAME}+)"
_ALIGNMENT = r"(?:\s*~(?:[a-z]\.?)?[0-9]+(?:,[0-9]+)*)?"
# A match is a node's opening with its variable and concept, a closing, a role, a value, or a stray character.
_PIECE = re.compile(
    rf"\s*+(?:(\(\s*({_NAME}*)(?:\s*(/)\s*({_VALUE}{_ALIGNMENT})?)?)|(\))|(:{_NAME}*{_ALIGNMENT})"
    rf"|({_VALUE}{_ALIGNMENT})|\S)"
)
_DECLARATION = re.compile(rf"\(\s*+{_NAME}*+\s*+/")
_VARIABLE = re.compile(r"(?!i$)[a-z]\d*")


def parse_tree(text: str) -> penman.Tree:
    """Parse one graph that has passed `check_syntax`, so that its brackets match."""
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
            stack[-1].append((role, _quoted(value)))
            role = ""
        elif not variable and not text.startswith(")", piece.start(2)):
            raise _fault("a variable", text, piece.start(2))
        else:
            edges = [("/", concept and _quoted(concept))] if slash else []
            stack[-1].append((role, (variable or None, edges)))
            stack.append(edges)
            role = ""
    top = holder[0][1]
    lacks_variables = top[0] and not _DECLARATION.search(text) and not _VARIABLE.fullmatch(top[0])
    return penman.Tree(_with_variables(top) if lacks_variables else top)


def _quoted(value: str) -> str:
    if value[0] == '"' or not (":" in value or "/" in value):
        return value
    text, tilde, alignment = value.partition("~")
    return f'"{text.rstrip()}"{tilde}{alignment}'


def rejoined(edges: list[Any]) -> list[Any]:
    """Mend the values that `penman` cut at a colon: it reads 18:25 as 18 and an empty role :25."""
    whole: list[Any] = []
    for role, target in edges:
        if target is None and role[1:2].isdecimal() and whole and isinstance(whole[-1][1], str):
            whole[-1] = whole[-1][0], '"' + whole[-1][1].strip('"') + role + '"'
        else:
            whole.append((role, target))
    return whole


def nodes_of(top: Any) -> Iterator[Any]:
    """List the (variable, edges) of a tree's top and of each node below it, in written order."""
    stack = [top]
    while stack:
        node = stack.pop()
        yield node
        stack += [target for _, target in reversed(node[1]) if isinstance(target, tuple)]


def _with_variables(top: Any) -> Any:
    """For ( want-01 :ARG0 ( boy ) :ARG1 ( go-02 :ARG0 boy ) ), where a bare concept refers to its node."""
    nodes = list(nodes_of(top))
    named: dict[int, Any] = {id(node): (f"v{n}", [("/", node[0])]) for n, node in enumerate(nodes, 1)}
    variables = {node[0]: named[id(node)][0] for node in reversed(nodes) if node[0]}
    for node in nodes:
        for role, target in node[1]:
            if not isinstance(target, tuple):
                named[id(node)][1].append(
                    (role, target if node[0] == "name" else variables.get(target, target))
                )
            elif target[0]:
                named[id(node)][1].append((role, named[id(target)]))
    return named[id(top)]


def write_tree(tree: penman.Tree) -> str:
    """Write a tree as PENMAN, on one line."""
    pieces = []
    stack: list[Any] = [tree.node]
    while stack:
        item = stack.pop()
        if isinstance(item, tuple):
            pieces.append(f"({item[0] or ''}")
            stack += [")", *(part for role, target in reversed(item[1]) for part in (target, role))]
        elif item is not None:
            pieces.append(str(item))
    return " ".join(pieces)


def _fault(wanted: str, text: str, offset: int) -> GraphError:
    near = text[offset : offset + 30].partition("\n")[0].strip()
    return GraphError(
        f"expected {wanted} at {near!r}; correct the PENMAN there", line=text.count("\n", 0, offset) + 1
    )
