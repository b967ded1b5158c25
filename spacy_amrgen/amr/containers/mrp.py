"""Turn a graph in the JSON of the Meaning Representation Parsing tasks (MRP) into PENMAN."""

import json
import re
from typing import Any

import penman

from ...errors import GraphError
from ..notation import write_tree
from ..objects import tree_of

_BARE_VALUE = re.compile(r"[-+]|-?\d+(?:\.\d+)?|imperative|interrogative|expressive")
_BARE_LABEL = re.compile(r'[^\s"()/:~#]+')


def is_mrp(value: dict[str, Any]) -> bool:
    return "links" not in value and (
        isinstance(value.get("nodes"), list) or value.keys() >= {"framework", "flavor"}
    )


def penman_of(value: dict[str, Any]) -> str:
    """Give the graph on one line, or nothing if it has no nodes."""
    if (framework := value.get("framework", "amr")) != "amr":
        raise GraphError(f"this MRP graph is in the framework {str(framework)[:20]!r}; give one in 'amr'")
    if not value.get("nodes"):
        return ""
    try:
        variables = {node["id"]: f"n{number}" for number, node in enumerate(value["nodes"])}
        triples = []
        for node in value["nodes"]:
            triples.append((variables[node["id"]], ":instance", _written(node["label"], _BARE_LABEL)))
            for role, constant in zip(node.get("properties") or [], node.get("values") or [], strict=True):
                triples.append((variables[node["id"]], f":{role}", _written(constant, _BARE_VALUE)))
        for edge in value.get("edges") or []:
            triples.append((variables[edge["source"]], f":{edge['label']}", variables[edge["target"]]))
        top = variables[value["tops"][0]] if value.get("tops") else "n0"
    except (LookupError, TypeError, ValueError, AttributeError):
        raise GraphError(
            "the MRP graph is incomplete; give each node an id and a label, and each edge two of those ids"
        ) from None
    return write_tree(tree_of(penman.Graph(triples, top=top)))


def _written(value: Any, bare: re.Pattern[str]) -> str:
    return str(value) if bare.fullmatch(str(value)) else json.dumps(str(value), ensure_ascii=False)
