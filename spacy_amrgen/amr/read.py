"""Turn PENMAN text, or a `penman` object, into a normalised graph.

    (w / want-01~1 :arg0 (p / person :wiki - :name (n / name :op1 "Ada")) :ARG1 (g / go-02 :ARG0 p))

becomes want-01 with the children person (named Ada) and go-02, whose ARG0 links to the person.
"""

import re
from functools import lru_cache
from itertools import islice
from typing import Any, TypeAlias

import penman

from ..errors import EmptyGraphError, GraphError
from .containers.notations import dmrs_codec
from .dialects import translate
from .graph import Graph, Node
from .labels import is_operand
from .layout import lay_out
from .loose import fill_gaps
from .normalise import normalise
from .notation import parse_tree, rejoined
from .objects import check_tree, tree_of
from .syntax import MAX_EDGES, MAX_FLAGS, TOO_MANY_EDGES, check_syntax
from .tree import Kind

GraphInput: TypeAlias = str | penman.Graph | penman.Tree | None

_ALIGNMENT = re.compile(r"(?<=.)~(?:[a-z]\.?)?\d+(?:,\d+)*$")
_NUMBER = re.compile(r"[+-]?(?:\d[\d,]*+\.?+\d*+|\.\d++)(?:[eE][+-]?\d++)?$")
_VARIABLE = re.compile(r"[a-z]\d*$")
_ESCAPE = re.compile(r"\\(.)")
_NOT_CONTENT = re.compile(r"wiki$|toki\d*$|xref$")
_ROLE_SPELLINGS = {"named": "name"}
_FAILURES = frozenset({"amr-empty", "emptygraph"})
_SPRING_FAILURE = {(("b1",), "bark-01"), (("d2",), "dog")}


def read_graph(source: GraphInput) -> Graph:
    """Read a graph into AMR's own notation, laid out top-down however it was written."""
    graph = _as_graph(read_tree(source))
    translate(graph)
    if graph.root.concept in _FAILURES and not graph.root.children:
        raise _failure(f"({graph.root.concept})")
    lay_out(graph)
    normalise(graph)
    fill_gaps(graph)
    return graph


def read_for_alignment(source: GraphInput) -> Graph:
    """Read a graph in the layout that its annotator chose, which follows the sentence."""
    graph = Graph(read_written(source))
    normalise(graph)
    return graph


def _as_graph(tree: penman.Tree) -> Graph:
    root = _build(tree)
    if (
        len(root.children) == 1
        and {(n.variables, n.concept) for n in islice(root.walk(), 3)} == _SPRING_FAILURE
    ):
        raise _failure("SPRING's barking dog")
    return Graph(root)


def read_written(source: GraphInput) -> Node:
    """Read the root of the graph as it is written, with nothing folded, less any undeclared argument."""
    root = _build(read_tree(source))
    root.detach()
    for node in list(root.walk()):
        node.role = "domain" if node.role == "mod-of" else node.role
        if (
            node.kind is Kind.SYMBOL
            and node.role.startswith("ARG")
            and node.concept != "i"
            and _VARIABLE.match(node.concept)
        ):
            node.detach()
    return root


def read_tree(source: GraphInput) -> penman.Tree:
    if isinstance(source, penman.Tree):
        return check_tree(source)
    if source is None or (isinstance(source, tuple) and not source):
        raise _failure(repr(source))
    if isinstance(source, penman.Graph):
        return check_tree(tree_of(source))
    if not isinstance(source, str):
        raise GraphError(
            f"expected PENMAN text, a penman.Graph or a penman.Tree, not {type(source).__name__}"
        )
    if dmrs_codec(source):
        raise GraphError("this is MRS or DMRS, and not AMR; use the engine 'hsst'")
    return parse_tree(check_syntax(source))


def _failure(value: str) -> EmptyGraphError:
    return EmptyGraphError(
        f"the graph is empty ({value}), as when a parser gives up; parse the sentence again"
    )


def strip_alignment(symbol: str) -> str:
    return _ALIGNMENT.sub("", symbol).rstrip() if "~" in symbol else symbol


@lru_cache(maxsize=5_000)
def _role(written: str) -> str:
    role = strip_alignment(written).lstrip(":").lower()
    end = len(role)
    while role.endswith("-of-of", 0, end) and (end != len("consist-of-of") or not role.startswith("consist")):
        end -= len("-of-of")
    role = re.sub(r"^arg(?=\d)", "ARG", role[:end])
    return "" if _NOT_CONTENT.match(role) else _ROLE_SPELLINGS.get(role, role or "mod")


def _constant(value: str, role: str, plain: Kind = Kind.SYMBOL) -> Node:
    if len(value) > 1 and value[0] == value[-1] == '"':
        value, plain = _ESCAPE.sub(r"\1", value[1:-1]) if "\\" in value else value[1:-1], Kind.STRING
    return Node(value, role, Kind.NUMBER if not value[:1].isalpha() and _NUMBER.match(value) else plain)


def _build(tree: penman.Tree) -> Node:
    declared: dict[str, Node] = {}
    first: dict[str, Node] = {}
    symbols: list[tuple[Node, Node | None]] = []
    crowded: list[Node] = []
    holder = Node("")
    stack: list[tuple[Node, str, Any]] = [(holder, "root", tree.node)]
    position = -1
    while stack:
        parent, role, target = stack.pop()
        position += 1
        if position > MAX_EDGES:
            raise GraphError(TOO_MANY_EDGES)
        if not role or target is None:
            continue
        if isinstance(target, tuple):
            variable, edges = target
            concept = dict(reversed(edges)).get("/")
            edges = rejoined([edge for edge in edges if edge[0] != "/"])
            if variable is None:
                if parent is holder:
                    raise _failure("()")
                continue
            if concept is None:
                if edges or parent is holder:
                    raise GraphError(
                        f"the node {variable!r} has no concept; write ({variable} / concept ...)"
                    )
                node = Node(variable, role, Kind.SYMBOL)
            else:
                node = _constant(strip_alignment(str(concept)), role, Kind.CONCEPT)
                node.variables = (variable,)
                declared[variable] = node
                first.setdefault(variable, node)
            stack += [(node, _role(label), value) for label, value in reversed(edges)]
        else:
            node = _constant(strip_alignment(str(target)), role)
        if node.kind is Kind.SYMBOL:
            symbols.append((node, declared.get(node.concept)))
        node.positions = (position,)
        parent.attach(node)
        if len(parent.children) == MAX_FLAGS + 1:
            crowded.append(parent)
    for symbol, earlier in symbols:
        _resolve(symbol, earlier or first.get(symbol.concept))
    for node in crowded:
        _check_flags(node)
    return holder.children[0]


def _check_flags(node: Node) -> None:
    flags = [
        child
        for child in node.children
        if child.concept == "amr-unknown"
        or child.role == "polarity"
        or (child.kind in (Kind.SYMBOL, Kind.STRING) and not is_operand(child.role))
    ]
    if len(flags) > MAX_FLAGS:
        raise GraphError(
            f"{node.concept[:30]} has more than {MAX_FLAGS} flags, negations or questions; give each once"
        )


def _resolve(symbol: Node, original: Node | None) -> None:
    in_name = symbol.head.concept == "name"
    if original is not None and not (in_name and symbol.role.startswith("op")):
        symbol.link, symbol.concept, symbol.kind = original, original.concept, Kind.CONCEPT
