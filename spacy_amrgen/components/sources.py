"""Find the graphs of a Doc, wherever a parser has put them."""

import re
from typing import Any

import penman
from spacy.tokens import Doc

from ..amr.cleaning import plain_text, unfenced
from ..amr.containers.notations import dmrs_codec
from ..amr.containers.records import is_graph
from ..amr.containers.splitter import GRAPH_START
from ..amr.files import Record, split_records
from ..errors import GraphError

_METADATA = re.compile(r"#\s*::|SENT: |SKIP: |<\?xml|<d?mrs-list")


def as_list(graphs: Any) -> list[Any]:
    """List graphs that another plugin holds: one, several, or an object with a `graph_string`."""
    if graphs is None or isinstance(graphs, str | penman.Graph | penman.Tree):
        return [graphs]
    if hasattr(graphs, "graph_string") and not hasattr(graphs, "sents"):
        return [graphs.graph_string]
    graphs = getattr(graphs, "sents", graphs)
    if not hasattr(graphs, "__iter__"):
        return [graphs]
    return [getattr(graph, "graph_string", graph) for graph in graphs]


def find_graphs(doc: Doc) -> list[Any]:
    if doc._.amr_graphs is not None:
        return as_list(doc._.amr_graphs)
    if Doc.has_extension("amr") and doc._.amr is not None:
        return as_list(doc._.amr)
    text = doc.text
    if not text.strip():
        return []
    code = unfenced(text).lstrip("\ufeff \t\r\n")
    is_penman = is_graph(code) or _METADATA.match(code) or dmrs_codec(code)
    if Doc.has_extension("to_amr") and not is_penman:
        return as_list(doc._.to_amr())
    # With no parser to turn to, a damaged graph is better served by the reader's own message.
    if not is_penman and not GRAPH_START.match(plain_text(code).lstrip()):
        raise GraphError(
            f"{text[:40]!r} is not PENMAN, and has no graphs; add an AMR parser before amr_generate, "
            "or set doc._.amr_graphs"
        )
    return [_with_hints(record) for record in split_records(unfenced(text).replace("\r", "").split("\n"))]


def _with_hints(record: Record) -> str:
    """The hints go below the graph, so that the lines in its errors count from its start."""
    hints = " ".join(record.metadata.get("hints", "").splitlines())
    return f"{record.text}\n# ::hints {hints}" if hints else record.text
