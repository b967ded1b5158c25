"""Make the transducer's input, a spanning tree of the graph (Flanigan et al. 2016, section 4)."""

import re
from collections import deque

from ...amr.graph import Graph, Node
from ...amr.labels import is_core, is_frame, is_inverse, is_operand, lemma_of
from ...amr.tree import Kind
from ...english import numbers
from ...english.closed import DETERMINERS
from ...english.inflect import Word, parts_of_speech
from ...english.names import entity_label
from ...english.pronouns import PRONOUNS
from ...english.wordlists import word_set
from ..rules.concepts import is_notation, pronoun_for
from ..rules.nodes import RuleNode

_MODALS = word_set("verbs.modal_frames")
MODAL = "modal"


def spanning_tree(graph: Graph, as_written: bool = False) -> dict[Node, RuleNode]:
    """Make the tree, root first. A node is said in full where a breadth-first search first meets it.

    The paper drops its other mentions. Here each is a leaf, which a rule may say as a pronoun.
    """
    made = {graph.root: _source(graph.root, "root")}
    queue, seen = deque([graph.root]), {graph.root}
    while queue:
        node = queue.popleft()
        for child in sorted(
            node.children, key=lambda c: (is_inverse(c.role), len(c.role) * _is_numbered(c), c.role)
        ):
            original = child.referent
            is_full = (
                child.link is None if as_written else original not in seen and original.parent is not None
            )
            if is_full:
                seen.add(original)
                queue.append(original)
            source = _source(original, child.role) if is_full else _mention(original, child.role)
            made[node].children.append(source)
            if is_full or child.link is not None:
                made[original if is_full else child] = source
    root = _under_verbs(made[graph.root])
    for source in root.bottom_up():
        _describe(source)
    first = next(node for node, source in made.items() if source is root)
    return {first: root} | made


def _is_numbered(node: Node) -> bool:
    return is_operand(node.role) or node.role.startswith("snt")


def _source(node: Node, role: str) -> RuleNode:
    lemma = lemma_of(node.concept).replace("-", " ") if is_frame(node.concept) else node.concept
    source = RuleNode(
        node.concept, "", role, lemma, node.variables or node.head.variables[:1], mood=str(node.mood)
    )
    words = (
        node.name or node.text or (node.concept.split() if node.kind in (Kind.NUMBER, Kind.STRING) else ())
    )
    tag = "CD" if node.kind is Kind.NUMBER else "NNP"
    source.literal = tuple(Word(word, "," if word == "," else tag, word) for word in words)
    if node.kind is Kind.NEGATION:
        source.kind, source.is_negation, source.lemma = "negation", True, ""
    elif words:
        source.kind = "name" if node.name else str(node.kind)
        source.label = f"{source.kind}:{node.concept}" if node.kind is not Kind.STRING else "string"
        source.entity = entity_label(node.concept) if node.name else ""
        if node.kind is Kind.NUMBER and (numbers.whole(node.concept) or 99) > 12:
            source.label = "number"
        source.is_copied = node.kind is not Kind.NUMBER or source.label == "number"
    else:
        source.may_be_silent = is_notation(node.concept) or role in ("li", "polite")
        is_closed = source.may_be_silent or node.concept in ("amr-unknown", *_MODALS)
        parts = "".join(sorted(part[:3] for part in parts_of_speech(lemma.partition(" ")[0])))
        source.kind = (
            node.concept
            if is_closed
            else "pronoun"
            if lemma in PRONOUNS
            else "frame" * is_frame(node.concept) + parts
        )
    source.label = "".join(source.label.split())
    return source


def _mention(original: Node, role: str) -> RuleNode:
    pronoun = pronoun_for(original.concept)
    return RuleNode(f"again:{pronoun}", "again", role, pronoun, original.variables, may_be_silent=True)


def _under_verbs(root: RuleNode) -> RuleNode:
    """A modal becomes its verb's child, since no rule could put "can" between a subject and its verb."""
    holder = RuleNode("", "", "", children=[root])
    for parent in holder.bottom_up():
        for at, modal in enumerate(parent.children):
            verbs = (
                [c for c in modal.children if is_core(c.role) and is_frame(c.label)]
                if modal.label in _MODALS
                else []
            )
            if len(verbs) == 1 and sum(is_core(c.role) and c.kind != "again" for c in modal.children) == 1:
                verb = parent.children[at] = verbs[0]
                own = [c for c in modal.children if c.is_negation]
                verb.children += [
                    c for c in modal.children if c is not verb and not c.is_negation and c.kind != "again"
                ]
                verb.children.append(modal)
                verb.role, verb.mood, modal.role, modal.children = (
                    modal.role,
                    modal.mood or verb.mood,
                    MODAL,
                    own,
                )
                modal.may_be_silent, modal.mood = False, ""
    return holder.children[0]


def _describe(source: RuleNode) -> None:
    children = source.children
    source.size += sum(child.size for child in children)
    is_asked = source.label == "amr-unknown" or any(child.traits.endswith("?") for child in children)
    inner = [
        child.mood for child in children if child.mood in ("interrogative", "asking") and source.may_be_silent
    ]
    source.mood = source.mood or ("asking" if is_asked else "") or (inner[0] if inner else "")
    is_clause = any(child.role in ("ARG0", "domain") and child.kind != "again" for child in children)
    source.traits = f"{source.kind} {'clause' * is_clause}{'?' * is_asked}"
    marks = [
        child.role
        for child in children
        if child.role in ("ARG0", "ARG1", "domain", "polarity", MODAL, "poss", "quant")
    ]
    marks = [m + "'" * any(c.role == m and c.kind == "again" for c in children) for m in dict.fromkeys(marks)]
    has_determiner = any(child.label in DETERMINERS for child in children)
    frame = f"{' '.join(marks)} {source.mood}{' this' * has_determiner}"
    role, label, kind = re.sub(r"(?<=^op)\d+|(?<=^snt)\d+", "", source.role), source.label, source.kind
    source.keys = (f"{label}|{frame}|{role}", f"{label}|{frame}", f"{label}||{role}", label)
    source.general_keys = (
        f"*{kind}|{frame}|{role}",
        f"*{kind}|{frame}",
        f"*{kind}",
        "*" + "=" * bool(source.literal),
    )
