"""Hold a DMRS as a tree, in the shape that an AMR graph has, so that the same check and page serve both."""

from ..amr.graph import Graph, Node


class Predicate(Node):
    """Is a node of a DMRS. `role` is its link, such as ARG1/NEQ, with -of where that points upward."""

    __slots__ = ("carg", "sort", "properties", "arguments")

    def __init__(self, concept: str, carg: str, sort: str, properties: dict[str, str]) -> None:
        super().__init__(concept)
        self.carg, self.sort, self.properties = carg, sort, properties
        # By role, including the links that the tree has cut.
        self.arguments: dict[str, Predicate] = {}

    @property
    def parts(self) -> tuple[str, str, str]:
        """Give the lemma, part of speech and sense. A predicate of the grammar has none."""
        if not self.concept.startswith("_"):
            return "", "", ""
        lemma, pos, sense = [*self.concept[1:].split("_", 2), "", ""][:3]
        return lemma, pos, sense

    @property
    def is_conjunction(self) -> bool:
        return self.parts[1] == "c" or self.concept == "implicit_conj"


class Dmrs(Graph):
    pass
