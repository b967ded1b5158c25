"""Choose the spanning tree from the graph itself, since the same triples can be written in many ways.

    (r / refuse-01 :ARG0 (b / boy :ARG0-of (s / swim-01 :ARG1-of r)))
 -> (r / refuse-01 :ARG0 (b / boy) :ARG1 (s / swim-01 :ARG0 b))

Whatever the top reaches along edges in their own direction hangs by those. Each other node is a modifier or a
relative clause, and hangs by an inverse edge from its best head: the written one, if the writing is careful.
"""

from collections import defaultdict, deque
from heapq import heappop, heappush
from itertools import count
from typing import Any

from ..english.pronouns import HUMANS, PRONOUNS
from .assertion import MODALS, Relation, keeps_truth, must_lead
from .graph import Graph, Node
from .labels import is_core, is_frame, is_inverse, is_operand

# English goes from the part to the whole: "his nose".
_PART_ROLES = ("part", "subevent", "subset")
# The argument that each of these frames describes.
_HOLDERS = {"have-rel-role-91": "ARG0", "have-org-role-91": "ARG0"}
_MOST_TOPS = 12
# The role of a relative clause whose head belongs to a clause inside it.
INNER = "inner-of"


def lay_out(graph: Graph) -> None:
    nodes = list(graph.root.walk())
    if not any(is_inverse(node.role) or node.role in _PART_ROLES for node in nodes):
        return
    web = _Web(nodes)
    tried = {graph.root: web.span(graph.root, trusts_writing=True)}
    best = latest = tried[graph.root]
    while (leader := latest.leader()) and leader not in tried and len(tried) < _MOST_TOPS:
        latest = tried[leader] = web.span(leader, trusts_writing=False)
        best = latest if len(latest.strained) < len(best.strained) else best
    if best.top is graph.root and best.is_careless():
        best = min(web.span(graph.root, trusts_writing=False), best, key=lambda found: len(found.strained))
    best.build(graph)
    if best.strained:
        graph.warnings.append(
            f"{best.strained[0].head.concept} does not fit under the top, which may change the claim; "
            "split the graph into sentences"
        )


def _reversed(role: str) -> str:
    return role[:-3] if is_inverse(role) else role + "-of"


class _Web:
    """Holds the nodes that have variables, and the relations between them."""

    def __init__(self, nodes: list[Node]) -> None:
        self.relations: list[Relation] = []
        self.outgoing: dict[Node, list[Relation]] = defaultdict(list)
        self.incoming: dict[Node, list[Relation]] = defaultdict(list)
        for node in nodes[1:]:
            role, other = node.role, node.referent
            if other.variables:
                is_backward = role in _PART_ROLES or (is_inverse(role) and role[:-3] not in _PART_ROLES)
                relation = (
                    Relation(other, _reversed(role), node.head, node)
                    if is_backward
                    else Relation(node.head, role, other, node)
                )
                self.relations.append(relation)
                self.outgoing[relation.head].append(relation)
                self.incoming[relation.tail].append(relation)

    def span(self, top: Node, trusts_writing: bool) -> "_Spanning":
        found = _Spanning(self, top, trusts_writing)
        depths, queue = {top: 0}, deque([top])
        heap: list[tuple[tuple[Any, ...], int, Relation]] = []
        turn = count()
        while queue or heap:
            if queue:
                node = queue.popleft()
                for relation in self.outgoing[node]:
                    if relation.tail not in depths:
                        depths[relation.tail], found.entries[relation.tail] = depths[node] + 1, relation
                        queue.append(relation.tail)
                for relation in self.incoming[node]:
                    if relation.head not in depths:
                        heappush(heap, (self._cost(relation, depths[node], found), next(turn), relation))
            elif (relation := heappop(heap)[2]).head not in depths:
                depths[relation.head] = depths[relation.tail] + 1
                found.add_inverse(relation)
                queue.append(relation.head)
        return found

    def _cost(self, relation: Relation, depth: int, found: "_Spanning") -> tuple[Any, ...]:
        """Of hanging the head from the tail. The last terms only make ties independent of the writing."""
        clause, noun, role = relation.head, relation.tail, relation.role
        governors = [other.head for other in self.incoming[clause][:4] if not other.role.endswith("-of")]
        # "The boy who wants to go" hangs from wanting, which has both the boy and the going.
        is_inner = any(other.tail is noun for governor in governors for other in self.outgoing[governor][:8])
        is_joint = is_operand(role) or role.startswith("snt") or role == "name"
        is_written = found.trusts_writing and relation.written is clause
        is_unfit = (
            noun.concept in PRONOUNS or role.endswith("-of") or role != _HOLDERS.get(clause.concept, role)
        )
        doubt = 2 * bool(governors) + (not is_core(role)) + is_frame(noun.concept)
        # A clause on the later of two nouns can refer back to the earlier.
        comes_first = noun not in found.entries or found.entries[noun].role in (
            "ARG0",
            "domain",
            "op1",
            "snt1",
        )
        ties = role == "ARG0", role, noun.concept, clause.concept
        return is_joint, is_inner, is_unfit, not is_written, doubt, comes_first, -depth, ties


class _Spanning:
    def __init__(self, web: _Web, top: Node, trusts_writing: bool) -> None:
        self.web, self.top, self.trusts_writing = web, top, trusts_writing
        # The relation that each node hangs by, and those among them that are followed backward.
        self.entries: dict[Node, Relation] = {}
        self.inverse: dict[Node, Relation] = {}
        self.strained: list[Relation] = []

    def add_inverse(self, relation: Relation) -> None:
        self.entries[relation.head] = self.inverse[relation.head] = relation
        above = self.inverse.get(relation.tail)
        described = above.tail if above and not above.role.endswith("-of") and above.role != "mod" else None
        if not relation.role.endswith("-of") and must_lead(relation, self.top, described, self.web.outgoing):
            self.strained.append(relation)

    def leader(self) -> Node | None:
        return self.strained[0].head if self.strained else None

    def is_careless(self) -> bool:
        """Tell whether a node is under an inverse edge that it has no need of, or arguments are out of
        order."""
        for relations in self.web.outgoing.values():
            roles = [r.role for r in relations if is_core(r.role) and r.written.parent is r.head]
            if roles != sorted(roles):
                return True
        return any(r.written is r.head and self.inverse.get(r.head) is not r for r in self.web.relations)

    def _is_said_backward(self, relation: Relation) -> bool:
        entry = self.inverse.get(relation.head)
        if entry is relation or self.entries.get(relation.tail) is relation:
            return entry is relation
        if self.trusts_writing and relation.role.endswith("-of") and relation.tail.concept not in HUMANS:
            return relation.written.parent is relation.tail
        # One quality of two things.
        return entry is not None and entry.role == relation.role

    def build(self, graph: Graph) -> None:
        backward = {relation for relation in self.web.relations if self._is_said_backward(relation)}
        if self.top is not graph.root or any(
            (r in backward) != (r.written.parent is r.tail)
            for r in self.web.relations
            if r.head is not r.tail
        ):
            self._hang_again(graph, backward)
        for clause in self.inverse:
            if is_core(self.inverse[clause].role):
                self._raise_governors(clause)

    def _hang_again(self, graph: Graph, backward: set[Relation]) -> None:
        for node in (self.top, *self.entries):
            node.children = [child for child in node.children if not child.referent.variables]
        graph.top.children, self.top.parent = [], None
        graph.top.attach(self.top, "root")
        for relation in self.web.relations:
            is_backward = relation in backward
            parent, child = (relation.tail, relation.head) if is_backward else (relation.head, relation.tail)
            if self.entries.get(child) is not relation:
                child = _mention(
                    child,
                    relation.written.positions
                    if relation.written.referent is child and relation.written.link
                    else (-1,),
                )
            child.parent = None
            parent.attach(child, _reversed(relation.role) if is_backward else relation.role)

    def _raise_governors(self, clause: Node) -> None:
        """ "The book that I want to read" is no book that I read."""
        noun, gap = clause.head, clause.role[:-3]
        if not is_inverse(clause.role) or clause.role == INNER:
            return
        outer = clause
        while governor := self._governor_under(outer):
            role = governor.role[:-3]
            governor.replace(outer)
            governor.attach(outer, role)
            outer, governor.role = governor, INNER
        if outer is not clause and (gap != "ARG1" or not clause.child("ARG0")):
            # Only an object can be left as a gap that far down.
            clause.attach(_mention(noun, (-1,)), gap)

    def _governor_under(self, clause: Node, depth: int = 0) -> Node | None:
        for child in clause.children:
            entry = self.inverse.get(child)
            if (
                entry is None
                or child.role != entry.role + "-of"
                or not is_core(entry.role)
                or not is_frame(clause.concept)
            ):
                continue
            is_auxiliary = child.concept in MODALS and not (
                depth < 3 and self._governor_under(child, depth + 1)
            )
            if not is_auxiliary and not keeps_truth(entry, self.web.outgoing):
                return child
        return None


def _mention(original: Node, positions: tuple[int, ...]) -> Node:
    mention = Node(original.concept)
    mention.link, mention.positions = original, positions
    return mention
