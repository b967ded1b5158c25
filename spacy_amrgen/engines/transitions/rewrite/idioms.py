"""Rewrite ordinary frames that English words in a fixed way: "has the right to", "thank you", "the same
... as"."""

from ....amr.labels import is_frame, is_inverse, lemma_of
from ....amr.tree import Kind, Mood
from ....english.pronouns import HUMANS
from ....english.valency import BRIDGES, PREVENTING
from ....english.wordlists import word_list, word_set
from ..syntax import SyntaxNode
from .editing import (
    Rule,
    as_role,
    bare,
    become,
    hand_down,
    has_arguments,
    is_clause,
    mention,
    own_child,
    promote,
    rename_roles,
    subject_of,
)
from .questions import is_main

_MESSAGES, _ATTRIBUTES = word_set("nouns.messages"), word_set("nouns.attributes")


def _right(node: SyntaxNode) -> None:
    holder = node.child("ARG1")
    is_asserted = (
        is_main(node) or node.head.concept == "contrast-01" or lemma_of(node.head.concept) in BRIDGES
    )
    if holder is None or not is_asserted or not node.child("ARG2"):
        return
    having = SyntaxNode("have-03")
    having.replace(node)
    having.attach(holder, "ARG0")
    for child in [child for child in node.children if child.role != "ARG2"]:
        having.attach(child)
    having.attach(node, "ARG1")
    having.mood, node.mood = node.mood, Mood.NONE


def _instrument_as_subject(node: SyntaxNode) -> None:
    if not node.child("ARG0"):
        rename_roles(node, ARG2="ARG0")
        node.role = "ARG0-of" if node.role == "ARG2-of" else node.role


def _result(node: SyntaxNode) -> None:
    if node.role == "ARG2-of" and len(node.children) == 1 and not has_arguments(node.head):
        as_role(node, "ARG1", "prep-resulting-from")


def _prevention(node: SyntaxNode) -> None:
    """ "Prevents him from reaching it"."""
    event = own_child(node, "ARG1")
    doer = subject_of(event) if event and is_frame(event.concept) and not event.kind else None
    has_object = event is not None and (len(event.children) > 1 or (doer and doer.referent.concept in HUMANS))
    if event and doer and has_object and not node.child("ARG2") and not event.child("modal"):
        mention(doer).replace(doer)
        event.role = "ARG2"
        node.attach(doer, "ARG1")


def _telling(node: SyntaxNode) -> None:
    """One tells a story, but tells about a party."""
    told = own_child(node, "ARG1")
    if told is not None and not (is_clause(told) or told.kind or told.concept in _MESSAGES):
        is_asked = any(child.concept == "amr-unknown" or is_inverse(child.role) for child in told.children)
        is_attribute = told.child("poss") and told.concept in _ATTRIBUTES
        told.role = told.role if is_asked or is_attribute else "prep-about"


def _thanks(node: SyntaxNode) -> None:
    thanker, thanked = node.child("ARG0"), node.child("ARG1")
    is_own = thanker is None or (thanker.concept == "i" and bare(thanker))
    is_plain = is_main(node) and not node.child("polarity") and node.mood is not Mood.INTERROGATIVE
    if is_plain and is_own and thanked and thanked.concept == "you":
        # It has the shape of a command, whose subject is implied.
        (thanker or node.attach(SyntaxNode("i", "ARG0"))).link = SyntaxNode("i")
        node.mood = Mood.IMPERATIVE


def _using(node: SyntaxNode) -> None:
    is_means = node.role == "ARG2-of" and is_clause(node.head)
    if is_means and len(node.children) == 1 and own_child(node, "ARG1"):
        become(node, "using", ARG1="op1")
        node.role = "manner"


def _past_habit(node: SyntaxNode) -> None:
    """What one used to do, one once did, whichever of the two nodes is on top."""
    event = own_child(node, "ARG1")
    if event is not None and is_clause(event) and not node.child("ARG0"):
        promote(event, node)
        event.attach(SyntaxNode("once", "time"))
    elif bare(node) and is_clause(node.head):
        node.concept, node.role = "once", "time"


def moving_oneself(node: SyntaxNode) -> None:
    """Say "turn left", not "turn yourself left"."""
    doer, moved = node.child("ARG0"), node.child("ARG1")
    if doer and moved and moved.link is not None and moved.referent is doer.referent:
        moved.detach()


def _response(node: SyntaxNode) -> None:
    if node.role == "ARG2-of" and len(node.children) == 1 and is_clause(node.head):
        as_role(node, "ARG1", "prep-in-response-to")


def _nearness(node: SyntaxNode) -> None:
    if node.role == "ARG1-of" and len(node.children) == 1:
        as_role(node, "ARG2", "prep-near")


def _sameness(node: SyntaxNode) -> None:
    other, noun = node.child("ARG2"), node.head
    if node.role == "ARG1-of" and other is not None and len(node.children) == 1 and not noun.name:
        noun.attach(other, "prep-as")


def _taken_together(node: SyntaxNode) -> None:
    said = [child for child in node.children if child.link is None]
    is_aside = node.role in ("condition", "time", "manner", "mod")
    if is_aside and len(said) == 1 and said[0].concept == "together" and bare(said[0]):
        node.children = said
        node.absorb(said[0])
        node.text, node.role, node.kind = ("taken", "together", ","), "connective", Kind.CONNECTIVE


def _by_oneself(node: SyntaxNode) -> None:
    parent = node.head
    doer = parent.child("ARG0") or parent.child("ARG1")
    if is_frame(parent.concept) and doer is not None and bare(node):
        parent.attach(mention(doer), "prep-by")
        parent.absorb(node)
    else:
        node.concept = "alone"


def _relevance(node: SyntaxNode) -> None:
    """ "There is soup in case you are hungry"."""
    case, person = own_child(node, "condition"), node.child("ARG2")
    is_aside = node.role == "ARG1-of" and len(node.children) == 1 + bool(person)
    if is_aside and case and (person is None or hand_down(person, case)):
        promote(case, node)
        case.role = "conj-in-case"


def _exception(node: SyntaxNode) -> None:
    if node.role == "ARG2-of" and len(node.children) == 1:
        as_role(node, "ARG1", "prep-except")


def _habituation(node: SyntaxNode) -> None:
    """ "She is used to waiting"."""
    if node.child("ARG0") and node.child("ARG1") and not is_inverse(node.role):
        become(node, "used", Kind.ADJECTIVE, ARG0="domain", ARG1="prep-to")
        node.text = ("used",)


def _riddance(node: SyntaxNode) -> None:
    """ "Got rid of the sofa", where nobody else is freed of it."""
    doer, roles = node.child("ARG0"), [child for child in node.children if child.role in ("ARG1", "ARG2")]
    others = [child for child in roles if doer is None or child.referent is not doer.referent]
    if doer is not None and len(others) == 1:
        node.children = [child for child in node.children if child not in roles or child in others]
        node.concept, others[0].role = "get-rid-01", "prep-of"


def _existence(node: SyntaxNode) -> None:
    if node.child("ARG1") and not node.child("ARG2"):
        become(node, "be-01", Kind.COPULA, ARG1="subject")


RULES: dict[str, Rule] = {
    "relevant-01": _relevance,
    "except-01": _exception,
    "use-02": _habituation,
    "be-02": _existence,
    "rid-01": _riddance,
    "about-to": lambda node: become(node, "soon"),
    "right-05": _right,
    "tell-01": _telling,
    "thank-01": _thanks,
    "use-01": _using,
    "use-03": _past_habit,
    "respond-01": _response,
    "near-02": _nearness,
    "same-01": _sameness,
    "take-01": _taken_together,
    "by-oneself": _by_oneself,
    "result-01": _result,
} | dict.fromkeys(PREVENTING, _prevention)
RULES |= dict.fromkeys(word_list("verbs.instrument_subjects"), _instrument_as_subject)
