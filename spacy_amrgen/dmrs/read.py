"""Turn MRS or DMRS, in any notation that pydelphin reads, into a tree."""

import re
import warnings
from importlib import import_module
from typing import Any

import penman

from ..amr.containers.mrs import dmrs_codec
from ..amr.graph import Graph
from ..amr.syntax import MAX_CHARACTERS, TOO_MANY_CHARACTERS
from ..amr.tree import Kind
from ..errors import GraphError, reason
from .graph import Predicate
from .layout import Link, lay_out

MOST_NODES = 10_000
# A treebank may leave one at the end of a constant.
_STRAY_QUOTE = re.compile(r'(CARG: "[^"\n]*[^"\\\n]")"')
_UNKNOWN_WORD = re.compile(r"_(.+)/[a-z$]+_u_unknown", re.IGNORECASE)


def decode(source: Any) -> Any:
    """As pydelphin's DMRS."""
    from delphin import dmrs, mrs

    if isinstance(source, penman.Graph | penman.Tree):
        source = penman.encode(source) if isinstance(source, penman.Graph) else penman.format(source)
    if isinstance(source, str) and len(source) > MAX_CHARACTERS:
        raise GraphError(TOO_MANY_CHARACTERS)
    codec = dmrs_codec(source) if isinstance(source, str) else None
    if not codec and not isinstance(source, dmrs.DMRS | mrs.MRS):
        is_amr = isinstance(source, str) and source.lstrip().startswith(("(", "#"))
        remedy = "for AMR, use the engine 'transitions' or 'transducer'" if is_amr else "give one of them"
        raise GraphError(f"this is not MRS or DMRS, which the engine 'hsst' reads; {remedy}")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            read = import_module(f"delphin.codecs.{codec}").decode(source.strip()) if codec else source
            return dmrs.from_mrs(read) if isinstance(read, mrs.MRS) else read
    # Each codec and the conversion fail in ways of their own.
    except Exception as error:
        raise GraphError(
            f"the graph can't be read as {codec or 'MRS'} ({reason(error)}); correct it"
        ) from None


def read_dmrs(source: Any) -> Graph:
    graph = tree_of(decode(_STRAY_QUOTE.sub(r"\1", source) if isinstance(source, str) else source))[0]
    root = graph.root
    is_bare = not any(node.properties for node in root.walk() if isinstance(node, Predicate))
    if is_bare and isinstance(root, Predicate) and root.parts[1] == "v":
        root.properties["TENSE"] = "pres"
        graph.warnings.append(
            "the graph has no properties, so tense and number are guessed; export it with them"
        )
    return graph


def tree_of(graph: Any) -> tuple[Graph, dict[Any, Predicate]]:
    """With the node that each of pydelphin's identifiers became."""
    if not 0 < len(graph.nodes) <= MOST_NODES or len(graph.links) > 4 * MOST_NODES:
        raise GraphError(
            f"the graph has {len(graph.nodes):,} nodes; give 1 to {MOST_NODES:,}, with fewer links"
        )
    nodes = {node.id: _predicate(node) for node in graph.nodes}
    if missing := [end for link in graph.links for end in (link.start, link.end) if end not in nodes]:
        raise GraphError(f"a link names the node {missing[0]}, which is missing; add it, or remove the link")
    links = [
        Link(nodes[one.start], nodes[one.end], one.role or "MOD", one.post or "NEQ") for one in graph.links
    ]
    return lay_out(list(nodes.values()), links, nodes.get(graph.top) or nodes.get(graph.index)), nodes


def _predicate(node: Any) -> Predicate:
    properties = {str(key).upper(): str(value).lower() for key, value in node.properties.items()}
    concept, carg = "".join(str(node.predicate).split()), " ".join(str(node.carg or "").split())
    if unknown := _UNKNOWN_WORD.fullmatch(concept):
        concept, carg = f"unknown_{concept.rpartition('/')[2].partition('_')[0].lower()}", unknown[1]
    found = Predicate(concept, carg, node.type or "", properties)
    found.variables = (str(node.id),)
    if concept == "neg":
        found.kind = Kind.NEGATION
    elif concept.startswith(("named", "unknown_")):
        found.name = tuple(re.sub(r"(?<=\w)[+_](?=\w)", " ", carg).split())
    return found
