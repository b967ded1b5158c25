"""Coordination, prepositions that are concepts, and graphs of several sentences."""

from ...english.closed import PREPOSITION_CONCEPTS
from ...graph.node import Node, is_frame, is_inverse, operands
from .editing import Rule, become, is_clause, mention, own_child, parent_of, promote, twin

CONJUNCTIONS = {
    "and": "and", "or": "or", "either": "or", "neither": "nor", "slash": "/", "and-or": "and/or",
    "but": "but", "nor": "nor", "versus": "versus", "times": "times", "range-to": "to", "minus": "minus",
    "divided-by": "divided by", "plus": "plus",
}  # fmt: skip


def classify(node: Node) -> None:
    if node.concept == "multi-sentence":
        _sentences(node)
        return
    parts = operands(node) if node.children else []
    if node.concept in CONJUNCTIONS and len(parts) > 1:
        node.kind = "coordination"
        if node.concept == "or":
            _share_unit(node, parts)
    elif node.concept in ("and", "or", "but") and len(parts) == 1 and parts[0].link is None:
        (only,) = parts
        opens_sentence = parent_of(node).kind == "top" or node.role.startswith("snt") or only.role != "op1"
        promote(only, node)
        if opens_sentence:
            only.attach(Node(node.concept, "connective", "connective"))
    elif parts and not is_frame(node.concept) and (node.concept in PREPOSITION_CONCEPTS or len(parts) == 1):
        node.kind = "operator"


def _share_unit(node: Node, parts: list[Node]) -> None:
    """ "Three years or four years" becomes "three or four years"."""
    unit = parts[-1]
    if all(
        p.kind == "unit" and p.concept == unit.concept and [c.role for c in p.children] == ["quant"]
        for p in parts
    ):
        for part in parts:
            part.children[0].replace(part)
        for part in parts[:-1]:
            unit.absorb(part)
        unit.replace(node)
        unit.attach(node, "quant")


def _sentences(node: Node) -> None:
    if all(child.kind == "negation" or child.link for child in node.children):
        node.concept = "text"
    elif len(node.children) == 1:
        promote(node.children[0], node)
    elif parent_of(node).kind == "top" or node.role.startswith("snt"):
        node.kind = "sentences"
    else:
        for number, child in enumerate(node.children, 1):
            child.role = f"op{number}"
        become(node, "and", "coordination" if len(node.children) > 1 else "operator")


def distribute(node: Node) -> None:
    """Give each coordinated clause the subject, modal, negation and mood that they share."""
    parts = [part for part in operands(node) if part.link is None]
    subject = node.child("domain") or node.child("subject") or node.child("ARG0")
    if not parts or not (subject or is_clause(node)):
        return
    if subject is not None and not parts[0].child(subject.role):
        parts[0].attach(subject)
        for part in parts[1:]:
            if not part.child(subject.role):
                part.attach(mention(subject), subject.role)
    for role in ("modal", "polarity"):
        shared = node.child(role)
        if shared is not None and not shared.children and not any(part.child(role) for part in parts):
            parts[0].attach(shared)
            for part in parts[1:]:
                part.attach(twin(shared))
    for part in parts:
        part.mood = part.mood or node.mood


def _contrast(node: Node) -> None:
    first, second = node.child("ARG1"), node.child("ARG2")
    if is_inverse(node.role) and (other := own_child(node, "ARG2") or own_child(node, "ARG1")):
        promote(other, node)
        other.role = "contrast"
    elif first or second:
        become(node, "but", ARG1="op1", ARG2="op2")
        node.children.sort(key=lambda child: child.role == "op2")
    elif is_inverse(node.role) and not node.children:
        node.concept, node.role = "however", "mod"


def _choice(node: Node) -> None:
    node.concept = "or" if operands(node) else "which"
    parent = parent_of(node)
    asker = node if parent.kind == "top" else parent
    asker.mood = "interrogative"


def _renamed(concept: str) -> Rule:
    return lambda node: become(node, concept)


RULES: dict[str, Rule] = {
    "contrast-01": _contrast,
    "amr-choice": _choice,
    "sum-of": _renamed("and"),
    "product-of": _renamed("times"),
    "ratio-of": lambda node: become(node, "ratio", op1="poss", op2="prep-to"),
    "difference-of": _renamed("minus"),
    "quotient-of": _renamed("divided-by"),
}
