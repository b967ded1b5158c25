"""Apply wordings that need the model's lexicon, and so can't be rewrites."""

from ....amr.labels import is_core, is_frame, lemma_of
from ....amr.tree import Kind
from ....english.closed import PREPOSITIONS
from ....english.frames import usage_of
from ....english.names import with_capitals
from ....english.nouns import MASS, classes_of
from ....english.valency import TRANSFERRING
from ..lexicon import Lexicon
from ..rewrite.editing import is_clause
from ..syntax import SyntaxNode, SyntaxTree, gap_of


def look_up(tree: SyntaxTree, lexicon: Lexicon) -> None:
    for node in tree.root.walk():
        if node.name and "".join(node.name).islower():
            node.name = with_capitals(node.name, node.concept, lexicon.spelling)
        elif node.asks and is_core(node.role):
            _ask_for_role(node, lexicon)
        elif _takes_with(node, lexicon):
            node.role = "prep-with"
        if node.children and node.role in ("root", "condition") and _lacks_a_subject(node):
            node.attach(SyntaxNode("someone", "ARG0"))


def strand_prepositions(tree: SyntaxTree) -> None:
    """This follows the merges: "the definition" has no place for the "as" of "what it is defined as"."""
    for node in tree.root.walk():
        if node.concept == "thing" and len(node.children) == 1:
            _strand_preposition(node.children[0])


def _strand_preposition(clause: SyntaxNode) -> None:
    """ "What it consists of"."""
    usage, gap = usage_of(clause.concept), gap_of(clause)
    markers = usage.markers.get(gap, ()) if usage and gap not in usage.subjects else ()
    if markers and "" not in markers and any(is_core(child.role) for child in clause.children):
        clause.attach(SyntaxNode(markers[0], "stranded", Kind.ADVERB)).text = tuple(markers[0].split())


def _lacks_a_subject(frame: SyntaxNode) -> bool:
    """One is not "shouted", so "someone shouted at the referee"."""
    usage, roles = usage_of(frame.concept), [child.role for child in frame.children if is_core(child.role)]
    if usage is None or usage.subjects[:2] != ("ARG0",) or frame.child("subject") or frame.child("domain"):
        return False
    # "She is sent" would make her the parcel.
    if roles == ["ARG2"] and lemma_of(frame.concept) in TRANSFERRING:
        return True
    is_oblique = all(
        role not in usage.subjects and "" not in usage.markers.get(role, ("",)) for role in roles
    )
    return (
        bool(roles)
        and is_oblique
        and not (usage.adjectives and "ARG1" in roles)
        and not any(is_core(c.role) and is_clause(c) for c in frame.children)
    )


def _ask_for_role(asked: SyntaxNode, lexicon: Lexicon) -> None:
    """ "Where does she reside?", "what is she waiting for?"."""
    if not any(is_core(other.role) and other.role < asked.role for other in asked.head.children):
        return
    usage = usage_of(asked.head.concept)
    if (
        usage
        and asked.role in usage.places
        and asked.kind is Kind.QUESTION
        and not (asked.text or asked.children)
    ):
        asked.role, asked.text = "location", ("where",)
        return
    if usage and asked.role in usage.markers:
        return
    if asked.role == "ARG1" and lexicon.takes_objects(lemma_of(asked.head.concept)):
        return
    facts = lexicon.role_of(asked.head.concept, asked.role)
    if facts.function == "LOC" and asked.kind is Kind.QUESTION and not (asked.text or asked.children):
        asked.role, asked.text = "location", ("where",)
    elif facts.verb_markers[0] in PREPOSITIONS and "bare" not in facts.verb_markers:
        asked.role = f"prep-{facts.verb_markers[0].replace(' ', '-')}"


def _takes_with(node: SyntaxNode, lexicon: Lexicon) -> bool:
    if node.role == "instrument":
        return _is_held(node)
    return is_core(node.role) and not usage_of(node.head.concept) and _is_tool(node, lexicon)


def _is_held(tool: SyntaxNode) -> bool:
    """One works on a thing "with a sponge", but "in ink" and "on a laptop"."""
    is_worked = tool.head.child("ARG0") and tool.head.child("ARG1") and not tool.head.kind
    is_plain = not (tool.kind or tool.name or tool.link or is_frame(tool.concept))
    usage = usage_of(tool.head.concept)
    takes_with = usage is not None and ("with",) in usage.markers.values() and tool.concept not in MASS
    return bool(is_worked) and is_plain and (takes_with or not classes_of(tool.concept))


def _is_tool(node: SyntaxNode, lexicon: Lexicon) -> bool:
    """ "She hit the nail with a rock". With no doer, the tool may be the subject instead."""
    frame = node.head
    if node.role < "ARG2" or not lexicon.frames.get(frame.concept, {}).get(node.role, "").endswith(
        " instrument"
    ):
        return False
    is_usual = not {"", "with"}.isdisjoint(lexicon.role_of(frame.concept, node.role).verb_markers)
    return is_usual and frame.child("ARG0") is not None and not (node.kind or is_frame(node.concept))
