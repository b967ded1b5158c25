"""Convert MRS to DMRS, refusing first the scopes on which pydelphin's work would explode.

A scope is a group of predications that share a label. A word such as "not" has one as its argument.
"""

from collections import defaultdict
from graphlib import CycleError, TopologicalSorter
from typing import Any

from ..errors import GraphError

MOST_NESTED = 200
MOST_IN_SCOPE = 200
# pydelphin lists everything under each predication, once for every way down to it.
_MOST_LISTED = 1_000_000


def dmrs_of_mrs(graph: Any) -> Any:
    from delphin import dmrs

    graph = _without_loose_ends(graph)
    _check_scopes(graph)
    return dmrs.from_mrs(graph)


def _without_loose_ends(graph: Any) -> Any:
    """Drop what pydelphin would warn of and then ignore, since no thread can safely silence a warning."""
    from delphin import mrs

    labels = {one.label for one in graph.rels}
    constraints = [one for one in graph.hcons if one.lo in labels]
    has_top = graph.top in labels or any(one.hi == graph.top for one in constraints)
    predications = [
        one
        if one.iv is not None or one.is_quantifier()
        else mrs.EP(one.predicate, one.label, {**one.args, "ARG0": f"u{10**9 + number}"}, one.lnk)
        for number, one in enumerate(graph.rels)
    ]
    top = graph.top if has_top else None
    return mrs.MRS(top, graph.index, predications, constraints, graph.icons, graph.variables, graph.lnk)


def _check_scopes(graph: Any) -> None:
    lower = {one.hi: one.lo for one in graph.hcons}
    members = defaultdict(list)
    for one in graph.rels:
        members[one.label].append(one)
    if max(map(len, members.values()), default=0) > MOST_IN_SCOPE:
        raise GraphError(
            f"more than {MOST_IN_SCOPE} predications share a label; split the graph into sentences"
        )
    under = {
        label: [low for one in scope for arg in one.args.values() if (low := lower.get(arg, arg)) in members]
        for label, scope in members.items()
    }
    try:
        order = list(TopologicalSorter(under).static_order())
    except CycleError as error:
        raise GraphError(f"the scope {error.args[1][0]} lies inside itself; correct its handles") from None
    depths: dict[str, int] = {}
    sizes: dict[str, int] = {}
    listed = 0
    for label in order:
        depths[label] = 1 + max((depths[low] for low in under[label]), default=0)
        sizes[label] = len(members[label]) + sum(sizes[low] for low in under[label])
        listed += sizes[label]
        if depths[label] > MOST_NESTED:
            raise GraphError(
                f"scopes are nested more than {MOST_NESTED} deep; split the graph into sentences"
            )
        if listed > _MOST_LISTED:
            raise GraphError(
                f"the scopes under {label} are each shared by several arguments; give each argument its own"
            )
