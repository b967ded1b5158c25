"""Enumerate the subgraphs that terminal and nonterminal rules cover (Horvat 2017, 4.2 and 5.2).

Training and decoding run the same enumeration, so a rule is found by its key, with no subgraph search.
Children are in a canonical order already, which makes the key canonical.
"""

from typing import NamedTuple

from ..rules.nodes import Fragment, RuleNode

# Slots count as nodes.
MOST_NODES, MOST_SLOTS = 5, 2


class _Partial(NamedTuple):
    key: str
    members: tuple[RuleNode, ...]
    slots: tuple[RuleNode, ...]


def patterns(node: RuleNode, room: int = MOST_NODES) -> list[Fragment]:
    """List every subgraph from `node` down, with whole subtrees subtracted as slots."""
    if len(node.children) >= room:
        return []
    # The third key is the label with its constant, tense and number.
    found = [_Partial(node.keys[2], (node,), ())]
    for done, child in enumerate(node.children, 1):
        left = room - len(node.children) + done
        inner = [Fragment("X", (), (child,)), *patterns(child, room - len(node.children))]
        found = [
            _Partial(
                f"{one.key} :{child.role} ({other.label})",
                (*one.members, *other.members),
                (*one.slots, *other.slots),
            )
            for one in found
            for other in inner
            if len(one.slots) + len(other.slots) <= MOST_SLOTS
            and len(one.members) + len(one.slots) + len(other.members) + len(other.slots) <= left
        ]
    return [Fragment(*one) for one in found]
