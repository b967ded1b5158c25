"""List the sides of its parent that a child may stand on (thesis, 5.1, on REORDER)."""

from itertools import islice

from ....amr.labels import is_core, is_frame, is_operand, lemma_of
from ....amr.tree import Kind, Mood
from ....english import closed
from ....english.wordlists import word_set
from ..annotations import (
    ADJECTIVE,
    ADVERB,
    COMPOUND,
    DETERMINER,
    ED_VERB,
    FINITE_ADJECTIVE,
    FINITE_VERB,
    ING_VERB,
    NOUN,
    NUMBER,
    PARTICLE,
    SILENT,
    Clause,
    Form,
    Forms,
    Function,
    Part,
    Side,
    Sides,
    Voice,
)
from ..rewrite.editing import subject_of
from ..syntax import SyntaxNode, gap_of, is_pronoun
from .selection import PREMODIFIERS, takes_premodifiers
from .settled import Settled
from .voice import is_understood, subject_roles, suits_subject
from .weight import is_light

FRONT, LEFT, RIGHT, EITHER = (Side.FRONT,), (Side.LEFT,), (Side.RIGHT,), (Side.LEFT, Side.RIGHT)
FREE_SIDES = RIGHT + LEFT + FRONT
_APPROXIMATORS = word_set("modifiers.approximators")
_ADDITIVES = word_set("modifiers.additives")
_FOLLOWING, _PRECEDING = word_set("modifiers.after_the_verb"), word_set("modifiers.before_the_verb")
_FOCUSING = word_set("modifiers.focusing")
_POSSESSING = word_set("roles.possessing")
_FRONTABLE = word_set("roles.frontable")
_COMPOUNDING = word_set("roles.compounding")
_TRAILING = word_set("roles.trailing")


def placements(
    node: SyntaxNode, forms: Forms, parent: Form, function: Function, settled: Settled
) -> dict[Form, Sides]:
    """List the forms that have somewhere to stand, each with its sides."""
    if function is Function.PREMODIFIER:
        options: dict[Form, Sides] = {form: LEFT for form in forms if form in PREMODIFIERS or form is NOUN}
    elif is_free_relative(node.parent):
        options = {FINITE_VERB: RIGHT}
    else:
        options = {form: found for form in forms if (found := sides(node, form, parent))}
    if len(options) > 1 and _is_extraposed(node, parent, settled):
        options = {form: at for form, at in options.items() if form.clause} or options
    if len(options) > 1:
        suited = {
            f: at for f, at in options.items() if not f.clause or suits_subject(node, f, parent, settled)
        }
        return suited or options
    return options or {forms[0]: RIGHT}


def _is_extraposed(node: SyntaxNode, parent: Form, settled: Settled) -> bool:
    """After "it is clear" comes a clause, and no noun."""
    is_judged = node.role in ("ARG1", "domain") and parent.is_finite and parent.part is Part.ADJECTIVE
    return is_judged and not node.head.mood and not settled.voice(node.head, parent).subject


def is_placed_by_rule(node: SyntaxNode, form: Form, voice: Voice) -> bool:
    is_unsaid_subject = form is SILENT and node.link is not None and voice.subject == node.role
    return is_unsaid_subject or (form is PARTICLE and node.kind is not Kind.CONNECTIVE)


def sides(node: SyntaxNode, form: Form, parent: Form) -> Sides:
    role, head = node.role, node.head
    if node.kind is Kind.CONNECTIVE:
        return RIGHT if role == "tag" else FRONT
    if role == "vocative" or (
        node.asks and head.mood in (Mood.INTERROGATIVE, Mood.INDIRECT) and not head.asks
    ):
        return FRONT
    if role in _TRAILING:
        return RIGHT
    is_frontable = parent.is_finite and (
        role in _FRONTABLE or role.startswith(("prep-", "conj-")) or gap_of(node)
    )
    front = FRONT if is_frontable and not (node.children and _refers_ahead(node)) else ()
    if front and _must_lead(node, form):
        return FRONT
    if role.startswith(("prep-", "conj-")):
        return () if form is COMPOUND else RIGHT + front
    if not parent.is_nominal:
        return _sides_of_others(node, form, parent, front)
    is_adverbial = form.part in (Part.ADVERB, Part.PREPOSITION) or role not in ("mod", "manner", "topic")
    return sides_of_noun(node, form, parent) + (front if front and is_adverbial and not gap_of(node) else ())


def _must_lead(node: SyntaxNode, form: Form) -> bool:
    """After an object that ends in a clause, a time or a place would seem to belong to that clause."""
    head = node.head
    if node.role == "circumstance":
        return any(one.link is not None and one.referent is subject_of(head) for one in node.children)
    if node.role not in ("time", "location") or form.clause or form is ADVERB or head.mood or node.size > 4:
        return False
    subject = subject_of(head)
    objects = [one for one in head.children[:12] if is_core(one.role) and one is not subject]
    return not gap_of(head) and any(
        gap_of(one) and one.size > 2 for noun in objects for one in noun.children[:12]
    )


def _refers_ahead(phrase: SyntaxNode) -> bool:
    """At the front, a pronoun may stand for the subject that follows, but for nothing later."""
    inside = list(islice(phrase.walk(), 20))
    for original in [one.referent for one in inside if one.link is not None]:
        is_subject = original.parent is phrase.parent and original.role in ("ARG0", "domain", "subject")
        if not (is_subject or original.is_implied or is_pronoun(original) or original in inside):
            return True
    return False


def _sides_of_others(node: SyntaxNode, form: Form, parent: Form, front: Sides) -> Sides:
    role = node.role
    if form.part is Part.PARTICLE or (node.kind is Kind.QUESTION and role in ("degree", "quant")):
        return LEFT
    if parent.part is Part.PREPOSITION:
        return LEFT if role in ("quant", "degree", "mod") and not form.clause else RIGHT
    if role == "mod" and node.concept in _ADDITIVES:
        return RIGHT
    if role in ("degree", "quant") and parent.part in (Part.ADJECTIVE, Part.ADVERB) and not form.clause:
        return RIGHT if node.concept in ("enough", "at-all") else LEFT
    # "Often it does not rain" would put the adverb outside the negation.
    is_denied = node.head.child("polarity") and (role == "frequency" or node.concept in ("often", "always"))
    front = () if node.concept == "never" or is_denied else front
    if form is not ADVERB or is_core(role) or node.kind is Kind.ORDINAL or not is_light(node, form):
        return RIGHT + front
    return _sides_of_light_adverb(node, parent, front)


def _sides_of_light_adverb(node: SyntaxNode, parent: Form, front: Sides) -> Sides:
    role, head = node.role, node.head
    if parent.part is Part.VERB and lemma_of(node.concept) in _FOLLOWING:
        return RIGHT
    if parent.part is Part.VERB and role != "degree" and lemma_of(node.concept) in _PRECEDING:
        return LEFT
    if parent.clause is Clause.ING and role == "manner" and not head.child("ARG1") and not gap_of(head):
        return RIGHT + front
    return (LEFT if node.concept == "never" else EITHER) + front


def sides_of_noun(node: SyntaxNode, form: Form, parent: Form) -> Sides:
    for rule in NOUN_RULES:
        if (found := rule(node, form, parent)) is not None:
            return found
    return RIGHT


def _determiner_precedes(node: SyntaxNode, form: Form, parent: Form) -> Sides | None:
    """So do a title and a particle."""
    if form is PARTICLE:
        return LEFT
    return (
        (LEFT if takes_premodifiers(node.head) else RIGHT)
        if form is DETERMINER or node.role == "title"
        else None
    )


def _amount_precedes(node: SyntaxNode, form: Form, parent: Form) -> Sides | None:
    """ "A cup of tea"."""
    return LEFT if node.role == "quant" and (form in (NUMBER, NOUN) or is_amount(node)) else None


def _some_adverbs_precede(node: SyntaxNode, form: Form, parent: Form) -> Sides | None:
    """ "Too many", "only the boy", "is often a problem"."""
    if form is not ADVERB:
        return None
    if node.role == "degree" and (
        node.head.concept in closed.DETERMINERS or node.head.concept in closed.QUANTIFIERS
    ):
        return LEFT
    return EITHER if parent.clause or node.concept in _FOCUSING else RIGHT


def _short_owner_may_precede(node: SyntaxNode, form: Form, parent: Form) -> Sides | None:
    """ "The boy's dog", unless the noun has a determiner."""
    if form is not NOUN or node.role not in _POSSESSING or node.kind not in (Kind.CONCEPT, Kind.QUESTION):
        return None
    is_determined = any(c.concept in closed.DETERMINERS and not c.children for c in node.head.children[:12])
    is_short = is_pronoun(node) or (node.size <= 3 and _may_possess(node))
    # Where a doer is said too, an owner would be taken for it.
    is_rival = is_core(node.role) and node.role != "ARG0" and node.head.child("ARG0")
    if is_determined or is_rival or not is_short or not takes_premodifiers(node.head):
        return None
    return LEFT if is_pronoun(node) and node.role in ("poss", "ARG0", "part-of") else EITHER


def _role_forbids_compound(node: SyntaxNode, form: Form, parent: Form) -> Sides | None:
    """A "war example" is no "example such as war"."""
    if form is not COMPOUND:
        return None
    if all(is_core(one.role) and is_frame(one.concept) for one in (node, node.head)):
        # Three events in a row are a pile of nouns.
        return ()
    compounds = node.role in _COMPOUNDING or (node.role == "ARG2" and not node.head.child("ARG1"))
    return None if compounds and (node.kind is not Kind.COORDINATION or node.role == "mod") else ()


def _light_modifier_precedes(node: SyntaxNode, form: Form, parent: Form) -> Sides | None:
    """It may follow only with a complement or as a label: "a man proud of it", "figure 2A"."""
    if form not in (ADJECTIVE, COMPOUND, ED_VERB, ING_VERB) or not (
        takes_premodifiers(node.head) and is_light(node, form)
    ):
        return None
    if node.kind is Kind.STRING and node.role == "mod" and node.head.concept in closed.LABELLED:
        return RIGHT
    if form is COMPOUND:
        return EITHER if node.role == "mod" and (node.kind is Kind.STRING or node.name) else LEFT
    has_complement = any(c.link is None and (form is not ADJECTIVE or is_core(c.role)) for c in node.children)
    return EITHER if has_complement else LEFT


def _heavy_modifier_needs_another_form(node: SyntaxNode, form: Form, parent: Form) -> Sides | None:
    """ "A car that is not black"."""
    is_denied = form is ADJECTIVE and node.child("polarity") and FINITE_ADJECTIVE in node.forms
    return () if form is COMPOUND or is_denied else None


# The first answer counts. No sides at all rule the form out.
NOUN_RULES = (
    _determiner_precedes, _amount_precedes, _some_adverbs_precede, _short_owner_may_precede,
    _role_forbids_compound, _light_modifier_precedes, _heavy_modifier_needs_another_form,
)  # fmt: skip


def sides_of_copy(node: SyntaxNode, found: Sides, parent: Form, function: Function) -> Sides:
    """List the sides for a re-entrancy, which is a pronoun or, where its clause does without it, nothing."""
    role = node.role
    if not is_understood(node):
        return found
    if function is Function.PREMODIFIER and role != "poss":
        return (Side.SILENT,)
    is_object = (
        parent.part is Part.VERB and role != "ARG0" and (parent.clause is not Clause.ED or not is_core(role))
    )
    if parent.part is Part.NOUN and role == "ARG1":
        is_object = all(child.link is not None for child in node.head.children)
    elif role != "ARG1" and is_frame(node.referent.concept):
        is_object = False
    is_marked = is_operand(role) or role.startswith(
        ("poss", "part-of", "topic", "prep-", "compared-to", "superset")
    )
    return found if is_marked or (is_object and not _points_up(node)) else (*found, Side.SILENT)


def is_amount(node: SyntaxNode) -> bool:
    """Tell an amount such as "more than 30", a noun phrase that starts like a prepositional one."""
    if node.kind is not Kind.OPERATOR:
        return False
    return (node.concept in _APPROXIMATORS or node.role == "quant") and _counts(node.child("op1"))


def _counts(node: SyntaxNode | None) -> bool:
    return node is not None and (
        node.kind in (Kind.NUMBER, Kind.UNIT, Kind.TEXT) or node.concept in ("half", "all")
    )


def _points_up(mention: SyntaxNode) -> bool:
    """Whether a copy stands for an event that it is itself a part of."""
    above = mention.parent
    for _ in range(4):
        if above is None or above is mention.referent:
            break
        above = above.parent
    return above is mention.referent and is_frame(above.concept)


def is_free_relative(node: SyntaxNode | None) -> bool:
    """Tell a thing that only a clause describes, which is said as "what": "what he said"."""
    if node is None or node.concept != "thing" or len(node.children) != 1 or node.name or node.hints:
        return False
    clause = node.children[0]
    gap = gap_of(clause)
    return (is_core(gap) or gap == "manner") and FINITE_VERB in clause.forms and bool(subject_roles(clause))


def _may_possess(node: SyntaxNode) -> bool:
    if node.concept in closed.DETERMINERS or node.concept in closed.PREDETERMINERS:
        return False
    return is_light(node, NOUN) or all(child.role == "poss" and is_pronoun(child) for child in node.children)
