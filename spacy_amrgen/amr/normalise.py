"""Fold names, dates and moods into their nodes, and settle where each shared node is said in full."""

from ..english import dates
from ..english.pronouns import HUMANS
from .graph import Graph, Node
from .labels import is_core, is_frame, is_operand, lemma_of
from .tree import WORDS, Kind, Mood

_MOODS = frozenset({"imperative", "interrogative", "expressive"})
_NUMBERED = ("op", "snt")


def normalise(graph: Graph) -> None:
    nodes = list(graph.root.walk())
    # Before case is folded: an unquoted piece of a name keeps its capitals.
    for node in nodes:
        node.role = "domain" if node.role == "mod-of" else node.role
        if node.children:
            _sort_numbered(node)
            _fold_name(node)
    shared = False
    for node in nodes:
        if node.kind in WORDS:
            node.concept = node.concept.lower()
        if node.children:
            _fold_mood(node)
            if node.concept == "date-entity":
                _fold_date(node)
        shared = shared or node.link is not None
    if shared:
        _drop_repeated_edges(graph)
        _place_originals(graph)


def _sort_numbered(node: Node) -> None:
    for prefix in _NUMBERED if len(node.children) > 1 else ():
        start = len(prefix)
        slots = [
            i for i, c in enumerate(node.children) if c.role.startswith(prefix) and c.role[start:].isdecimal()
        ]
        if len(slots) > 1:
            ordered = sorted((node.children[i] for i in slots), key=lambda c: (len(c.role), c.role))
            for slot, child in zip(slots, ordered, strict=True):
                node.children[slot] = child


def _name_pieces(name: Node) -> list[Node]:
    return [
        piece for piece in name.children if is_operand(piece.role) and not piece.children and not piece.link
    ]


def _fold_name(node: Node) -> None:
    if node.concept == "name" and not node.name:
        _sort_numbered(node)
        # All at once, since absorbing each would copy the tuples every time.
        pieces = _name_pieces(node)
        node.name = tuple(word for piece in pieces for word in piece.concept.split())
        node.variables += tuple(variable for piece in pieces for variable in piece.variables)
        node.positions += tuple(position for piece in pieces for position in piece.positions)
        for piece in pieces:
            piece.detach()
            piece.link = node
        return
    name = node.child("name")
    if name is None:
        return
    if name.link is not None:
        if name.referent.concept == "name":
            _fold_name(name.referent)
        node.name = name.referent.name
    elif not name.kind and (lemma_of(name.concept) == "name" or any(p.kind for p in _name_pieces(name))):
        name.concept = "name"
        _fold_name(name)
        node.name = name.name
    elif name.kind and not name.children:
        node.name = tuple(name.concept.split())
    if node.name or name.concept == "name":
        node.adopt_children(name)
        node.absorb(name)


def _fold_mood(node: Node) -> None:
    pending = list(node.children)
    for child in pending:
        if child.role == "mode" and child.concept.lower() in _MOODS and not child.children:
            node.mood = Mood(child.concept.lower())
            child.detach()
        elif (
            child.role == "polarity"
            and child.concept == "amr-unknown"
            and not (child.name or child.child("name"))
        ):
            node.mood = Mood.INTERROGATIVE
            pending += child.children
            node.adopt_children(child)
            child.detach()
        elif child.role == "polarity" and child.concept == "+":
            child.detach()
        elif child.role in ("polarity", "mod") and child.concept == "-" and not child.children:
            child.role, child.kind = "polarity", Kind.NEGATION


def _is_notation(concept: str) -> bool:
    return (
        is_frame(concept)
        and concept[:1].isalpha()
        or concept.startswith("amr-")
        or concept.endswith(("-entity", "-quantity"))
    )


def _fold_date(node: Node) -> None:
    fields: dict[str, Node] = {}
    for child in node.children:
        settled = not child.children and not child.link and not _is_notation(child.concept)
        if child.role in dates.FIELDS and settled:
            fields.setdefault(child.role, child)
    values = {role: " ".join(child.name) or child.concept for role, child in fields.items()}
    if not values:
        return
    if values.keys() in ({"dayperiod"}, {"season"}):
        (node.concept,) = values.values()
    else:
        node.text, node.kind = tuple(dates.date_words(values)), Kind.DATE
        node.concept = "date-" + dates.precision(values)
    for child in fields.values():
        node.absorb(child)


def _drop_repeated_edges(graph: Graph) -> None:
    for node in graph.root.walk():
        seen = {(child.role, child) for child in node.children if child.link is None}
        for child in [child for child in node.children if child.link is not None]:
            edge = (child.role, child.referent)
            if edge in seen or child.referent is node:
                child.detach()
            seen.add(edge)


def _leading_child(node: Node) -> Node | None:
    """The child that English is likely to say first."""
    cause, person = node.child("ARG0"), node.child("ARG1")
    if cause and person and is_frame(cause.concept) and person.referent.concept in HUMANS:
        # "She is glad to see him"
        return person
    leaders = [c for c in node.children if is_core(c.role) or c.role in ("domain", "op1", "snt1")]
    others = [c for c in leaders if c.role == "ARG2" and not is_frame(c.referent.concept)]
    if others and not cause and person and is_frame(person.concept) and person.child("ARG0"):
        # "Residents are required to leave"
        return others[0]
    return min(leaders, key=lambda child: (child.role != "domain", child.role), default=None)


def _place_originals(graph: Graph) -> None:
    """Move each shared node to the mention that comes first, wherever it was declared.

    This is the thesis's gold parent (definition 4.13), except that a mention inside the subject
    wins over a shallower one, so that a pronoun follows its antecedent.
    """
    claimed = {graph.root}

    def claim(mention: Node) -> Node | None:
        original = mention.referent
        if original in claimed:
            return None
        claimed.add(original)
        if original is not mention:
            if original.parent is None:
                return None
            spare = Node("")
            spare.replace(original)
            original.replace(mention)
            mention.replace(spare)
        return original

    stack = [(graph.root, False)]
    while stack:
        node, leader_done = stack.pop()
        if not leader_done:
            stack.append((node, True))
            leader = _leading_child(node)
            if leader is not None and (original := claim(leader)):
                stack.append((original, False))
        else:
            mentions = sorted(node.children, key=lambda child: not is_core(child.role))
            originals = [original for mention in mentions if (original := claim(mention))]
            stack.extend((original, False) for original in reversed(originals))
