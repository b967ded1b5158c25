"""Hold an AMR graph as it has been read. Engines leave it as it is, so it can be said any number of times."""

from .tree import Kind, TreeNode


class Node(TreeNode):
    """Is a node of an AMR graph."""

    __slots__ = ()


class Graph:
    """Holds a graph. `top` holds the root, so that the root can be replaced like any node."""

    def __init__(self, root: Node) -> None:
        self.top = Node("", kind=Kind.TOP)
        self.top.attach(root, "root")
        # The number, tense and aspect that a dialect states, by variable; and what reading had to leave out.
        self.hints: dict[str, dict[str, str]] = {}
        self.warnings: list[str] = []

    def __str__(self) -> str:
        return str(self.root)

    @property
    def root(self) -> Node:
        return self.top.children[0]
