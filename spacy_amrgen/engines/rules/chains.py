"""Find chains of nodes that one word can say."""

from collections.abc import Iterator, Mapping

from .nodes import Fragment, RuleNode

# A node with more children is part of no larger fragment.
_MOST_MERGED = 8


def merged(root: RuleNode, inner: list[RuleNode]) -> Fragment:
    """Make a chain of nodes that one word says, as "teacher" does a person who teaches."""
    members = (root, *inner)
    label = root.label + "".join(f":{node.role}:{node.label}" for node in inner)
    return Fragment(
        label, members, [child for node in members for child in node.children if child not in members]
    )


def chains(node: RuleNode) -> Iterator[list[RuleNode]]:
    if len(node.children) <= _MOST_MERGED and not node.literal:
        for child in node.children:
            if len(child.children) <= _MOST_MERGED and not child.literal:
                yield [child]
                yield from ([child, inner] for inner in child.children if not inner.literal)


def fragments_of(root: RuleNode, found: Mapping[RuleNode, list[RuleNode]]) -> Iterator[Fragment]:
    """List the fragments that cover the tree, children first. `found` has each chain by its root."""
    inner = {node for chain in found.values() for node in chain}
    for node in root.bottom_up():
        if node not in inner:
            yield merged(node, found[node]) if found.get(node) else Fragment.of(node)
