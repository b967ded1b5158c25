"""Tell whether a phrase is light enough to stand before a word, which it must then end next to."""

from ....amr.labels import is_core, is_frame, is_inverse, lemma_of
from ....amr.tree import CONSTANTS, Kind
from ....english import valency
from ....english.wordlists import word_list, word_set
from ..annotations import ADJECTIVE, ADVERB, COMPOUND, DETERMINER, ING_VERB, NOUN, NUMBER, Form, Forms
from ..syntax import SyntaxNode, is_conjunct, is_pronoun, is_someone
from .voice import is_understood

_TAKE_NON = word_list("spelling.endings_with_non")
_MODIFYING_ROLES = word_set("roles.modifying")


def is_light(node: SyntaxNode, form: Form) -> bool:
    """Tell whether all of a node's children can stand before it."""
    if node.children and node.size > 4:
        return False
    arguments = 0
    for child in node.children:
        if child.kind is Kind.NEGATION:
            if (form is ADJECTIVE and not lemma_of(node.concept).endswith(_TAKE_NON)) or (
                form is ING_VERB and is_someone(node.head)
            ):
                return False
        elif child.link is None or _must_be_said(child):
            wanted = _forms_before(child, form)
            arguments += wanted == (COMPOUND,) and not is_conjunct(child)
            if arguments > 1 or not any(other in child.forms and is_light(child, other) for other in wanted):
                return False
    return True


def _must_be_said(copy: SyntaxNode) -> bool:
    original = copy.referent
    if copy.role == "ARG0":
        return not is_understood(copy)
    is_other = is_core(copy.role) and original is not copy.head.parent and not is_frame(original.concept)
    return (
        copy.role == "poss"
        or is_other
        or ((bool(original.name) or is_someone(original)) and original is not copy.head.parent)
    )


def _forms_before(child: SyntaxNode, head_form: Form) -> Forms:
    role = child.role
    if is_pronoun(child) or (child.kind in CONSTANTS and role == "mod"):
        return ()
    if is_conjunct(child):
        return (head_form,)
    if role in _MODIFYING_ROLES or is_inverse(role):
        counting = (DETERMINER, NUMBER) if head_form is NOUN else ()
        return (ADJECTIVE, COMPOUND, *counting) if head_form.is_nominal else (ADVERB,)
    is_argument = (
        is_core(role) or (role == "value" and child.kind is Kind.STRING)
    ) and head_form is not ADVERB
    return (COMPOUND,) if is_argument and (head_form.is_nominal or _hyphenates(child)) else ()


def _hyphenates(argument: SyntaxNode) -> bool:
    is_usual = lemma_of(argument.head.concept) in valency.HYPHENATING
    return not argument.children and len(argument.name) < 3 and (is_usual or bool(argument.name))
