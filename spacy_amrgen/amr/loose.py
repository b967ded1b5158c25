"""Read graphs as language models and editing scripts leave them.

(w / want :agent (g / girl) :polarity (n / negative))   ->   (w / want-01 :ARG0 (g / girl) :polarity -)
"""

from ..english.frames import first_sense, usage_of
from ..english.inflect import parts_of_speech
from ..english.wordlists import word_list, word_map, word_set
from .graph import Graph, Node
from .labels import is_core, is_operand, lemma_of

_SPECIAL_FRAMES = {
    lemma_of(frame): frame for frame in (*word_map("roles.reifications"), *word_list("dialects.usual_senses"))
}
_FLAGS = word_set("dialects.flags_as_nodes")
_BOUNDS = word_set("modifiers.approximators") - {"almost", "around", "over", "under"}
_JOINING = ("and", "or", "but", "amr-choice")
_VALUED = ("ordinal-entity", "percentage-entity", "date-entity", "string-entity")


def is_flag_node(node: Node) -> bool:
    """Tell a node that stands where a constant belongs, as in `:tense (f / future)`."""
    return not node.children and node.link is None and f"{node.role}:{node.concept.lower()}" in _FLAGS


def without_underscores(node: Node) -> None:
    """Read "San_Diego" and "motor_vehicle" as two words each. A code such as "max_2" is left as it is."""
    pieces = node.concept.split("_")
    if not all(piece.rstrip(".").isalpha() for piece in pieces):
        return
    if not node.kind:
        node.concept = "-".join(pieces)
    elif "name" in (node.role, node.head.role) and pieces[0][0].isupper() and not node.concept.isupper():
        node.concept = " ".join(pieces)


def with_sense(node: Node) -> str:
    """Give a word that has numbered arguments its commonest sense."""
    lemma = node.concept.lower()
    has_argument = is_core(node.role.removesuffix("-of")) and node.role.endswith("-of")
    if not (has_argument or any(is_core(child.role) for child in node.children)) or node.child("name"):
        return node.concept
    is_verb = "verb" in parts_of_speech(lemma.partition("-")[0]) and not lemma.endswith(
        ("-entity", "-quantity")
    )
    return _SPECIAL_FRAMES.get(lemma) or first_sense(lemma) or (f"{lemma}-01" if is_verb else node.concept)


def renumber(frame: Node) -> None:
    """Move the roles that were named "agent" and "patient" up by one, where the frame has no ARG0."""
    usage, doer = usage_of(frame.concept), frame.child("ARG0")
    if doer and usage and usage.subjects == ("ARG1",) and not frame.child("ARG2"):
        if patient := frame.child("ARG1"):
            patient.role = "ARG2"
        doer.role = "ARG1"


def fill_gaps(graph: Graph) -> None:
    """Mend each node whose operand or value was cut out, with a warning."""
    empty = [node for node in graph.root.walk() if not (node.children or node.kind or node.name or node.link)]
    for node in empty:
        is_joint = node.concept in _JOINING and (is_core(node.role) or is_operand(node.role))
        is_bound = node.concept in _BOUNDS and node.role in ("quant", "frequency", "duration", "age")
        is_valued = node.concept in _VALUED and node.role in ("ord", "quant", "time", "mod")
        if not (is_joint or is_bound or is_valued):
            continue
        lacking = "value" if is_valued else ":op1"
        graph.warnings.append(
            f"{node.concept} has no {lacking}, so it was left out; add one, or cut the node"
        )
        if is_joint:
            node.concept = "something"
        else:
            node.head.absorb(node)
