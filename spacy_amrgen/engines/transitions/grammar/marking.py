"""List the markers that a child may take (thesis, 5.1, on INSERT-BETWEEN).

A marker is the word on the edge; one that follows its phrase starts with "+".
"""

from functools import lru_cache
from typing import TypeAlias

from ....amr.labels import is_core, is_operand, lemma_of
from ....amr.tree import CONSTANTS, Kind, Mood
from ....english import closed, valency
from ....english.dates import TIME_PREPOSITIONS
from ....english.pronouns import HUMANS
from ....english.wordlists import word_set, word_table, words_with
from ..annotations import ADVERB, COMPOUND, ED_VERB, NOUN, NUMBER, PREPOSITION, Clause, Form, Part, Side
from ..rewrite.editing import is_clause
from ..syntax import SyntaxNode, gap_of, is_pronoun, is_someone
from .arguments import listed_markers
from .placement import is_amount

Markers: TypeAlias = tuple[str, ...]
POSSESSIVE, PARTITIVE, HYPHEN = "+'s", "+of", "+-"
ALL_MARKERS = ("", *dict.fromkeys(closed.PREPOSITIONS + closed.SUBORDINATORS), POSSESSIVE, PARTITIVE, HYPHEN)
_BARE = ("",)
_NOUN_MARKERS = word_table("roles.noun_markers")
_CLAUSE_MARKERS = word_table("roles.clause_markers")
_GERUND_MARKERS = word_table("roles.gerund_markers")
_NEUTRAL = tuple(
    word for word in closed.PREPOSITIONS if word not in word_set("closed.meaningful_prepositions")
)
_LINKING_PARTICIPLES = word_set("verbs.linking_participles")
_PARTING = word_set("closed.parting_prepositions")
_WITH_AT = word_set("nouns.with_at")
_COURSES = word_set("nouns.courses")
_MEASURES = word_set("nouns.measures")
_MEASURE_KINDS = (Kind.UNIT, Kind.TEXT, Kind.NUMBER, Kind.OPERATOR)
_MEASURING_ROLES = word_set("roles.measuring")
_COMPARATIVES = word_set("modifiers.comparatives")
_PERIODS = words_with("time.nouns", "period")
_POINTERS = word_set("time.pointers")


def markers(node: SyntaxNode, form: Form, side: Side, parent: Form) -> Markers:
    if side is Side.SUBJECT:
        return ("that",) if form.is_finite and node.mood is not Mood.INDIRECT else _question_marker(node)
    if side is Side.LEFT:
        return _left_markers(node, form, parent)
    for rule in RULES:
        if found := rule(node, form, parent):
            return found
    return markers_of_role(
        NOUN if _is_noun_phrase(node, form) else form, node.role, parent, _may_be_bare(node)
    )


def _participle_takes_as(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    """ "It rained, as expected"."""
    is_comment = form is ED_VERB and not parent.is_nominal and gap_of(node)
    return ("as",) if is_comment and lemma_of(node.concept) not in _LINKING_PARTICIPLES else ()


def _modifier_is_bare(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    """ "The boy singing", and any connective."""
    is_relative = gap_of(node) and (form.clause or form.part is not Part.NOUN)
    return _BARE if is_relative or node.kind is Kind.CONNECTIVE else ()


def _role_names_its_marker(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    """As :prep-on-behalf-of does."""
    if not node.role.startswith(("prep-", "conj-")):
        return ()
    return _BARE if node.concept == node.role[5:] else (node.role[5:].replace("-", " "),)


def _preposition_has_bare_object(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    return _BARE if is_operand(node.role) and parent.part is Part.PREPOSITION else ()


def _question_takes_whether(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    """Unless it is quoted, or has a question word."""
    has_mood = form.is_finite and node.mood in (Mood.INDIRECT, Mood.INTERROGATIVE, Mood.IMPERATIVE)
    return _question_marker(node) if has_mood else ()


def _adverbial_source_takes_from(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    """ "From here", "from under the bed"."""
    is_place = form is ADVERB or (form is PREPOSITION and node.concept not in _PARTING)
    return ("from",) if is_place and node.role == "source" else ()


def _direction_noun_takes_in(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    """ "In this direction" and "to the left", where anything else is moved toward."""
    if node.role != "direction" or form is not NOUN:
        return ()
    return (
        ("in",)
        if node.concept in _COURSES
        else ("to",)
        if node.concept in (*closed.DIRECTIONS, "side")
        else ()
    )


def _frame_lists_markers(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    """ "Accused of theft", "rose by 3%"."""
    if not is_core(node.role) or not (_is_noun_phrase(node, form) or form.clause is Clause.ING):
        return ()
    found = listed_markers(node.head.concept, node.role, form, parent)
    if "" not in found or len(found) == 1 or form.clause:
        return found
    rivals = [
        one for one in node.head.children[:12] if is_core(one.role) and one.role not in ("ARG0", node.role)
    ]
    if not rivals:
        return found[:1] if found[0] == "" and not gap_of(node.head) else found
    if found[0] not in ("", "to", "for") and node.role > "ARG1" and node.head.child("ARG1"):
        # "Grazes cattle on the hill", though cattle may graze the hill.
        return tuple(filter(None, found))
    if lemma_of(node.head.concept) in valency.DIRECTING and found[0] == "" and any(map(is_clause, rivals)):
        # "Told the council that"
        return _BARE
    # Only a person, and a short one, stands before the gift.
    is_unfit = node.size > 2 or not (is_someone(node) or is_pronoun(node) or node.name)
    return tuple(filter(None, found)) if is_unfit and node.role > "ARG1" and "to" in found else found


def _noun_fixes_preposition(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    """ "At your expense", "at 100 degrees"."""
    if form is not NOUN or node.role not in ("manner", "condition"):
        return ()
    return ("at",) if node.concept in _WITH_AT or node.concept == "temperature-quantity" else ()


def _unclear_recipient_takes_to(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    """With nothing given, or a person, a bare recipient could be taken for the gift."""
    if node.role != "ARG2" or form is not NOUN or lemma_of(node.head.concept) not in valency.TRANSFERRING:
        return ()
    gift = node.head.child("ARG1")
    if gift and is_pronoun(node) and not is_pronoun(gift) and gift.size > 1:
        # "Give me all the players"
        return _BARE
    return ("to",) if (is_someone(gift) if gift else not gap_of(node.head)) else ()


def _agent_takes_by(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    """Only a passive about a person has other words: "pleased with", "interested in"."""
    if node.role != "ARG0" or parent.part is not Part.VERB or not _is_noun_or_gerund(form):
        return ()
    return () if (node.head.child("ARG1") or node.head.head).referent.concept in HUMANS else ("by",)


def _recurrence_is_bare(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    """ "Every day"."""
    is_counted = node.kind is Kind.OPERATOR or any(c.concept in ("every", "each") for c in node.children)
    return _BARE if node.role == "frequency" and is_counted else ()


def _time_noun_fixes_preposition(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    """ "At night", "last night"."""
    if node.role != "time" or form is not NOUN:
        return ()
    preposition, is_date = TIME_PREPOSITIONS.get(node.concept), node.kind is Kind.DATE
    if node.concept != "date-time" and _is_pointed_at(node):
        return _BARE if is_date or preposition or node.concept in _PERIODS else ()
    if preposition is None or (node.children and not is_date):
        return ()
    return (preposition, "of") if parent.is_nominal else (preposition,)


def _comparison_takes_than(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    if node.role != "compared-to":
        return ()
    return ("than" if _is_comparative(node.head) else "while" if form.is_finite else "compared to",)


def _amount_of_action_is_bare(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    """ "Talks a lot"."""
    return (
        _BARE if node.role == "quant" and node.concept in ("lot", "bit") and parent.part is Part.VERB else ()
    )


def _transitive_gerund_is_marked(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    """With an object and no marker, it would seem to describe the noun before it."""
    is_adverbial = node.role in ("manner", "time") and form.clause is Clause.ING
    has_object = is_adverbial and (node.child("ARG1") or node.child("ARG2"))
    return tuple(filter(None, _GERUND_MARKERS[node.role])) if has_object else ()


def _quoted_value_is_bare(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    return _BARE if node.role == "value" and node.kind is Kind.STRING else ()


def _complement_keeps_that(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    """Only "says she is here" does without."""
    return ("that",) if form.is_finite and is_core(node.role) and not _may_drop_that(node) else ()


# For a child after its head or at the front. The first answer counts; with none, the role's table does.
RULES = (
    _participle_takes_as, _modifier_is_bare, _role_names_its_marker, _preposition_has_bare_object,
    _question_takes_whether, _adverbial_source_takes_from, _direction_noun_takes_in,
    _unclear_recipient_takes_to, _frame_lists_markers, _noun_fixes_preposition,
    _agent_takes_by, _recurrence_is_bare,
    _time_noun_fixes_preposition, _comparison_takes_than, _amount_of_action_is_bare,
    _transitive_gerund_is_marked, _quoted_value_is_bare, _complement_keeps_that,
)  # fmt: skip


def _is_noun_phrase(node: SyntaxNode, form: Form) -> bool:
    return form is NOUN or form is NUMBER or (form is PREPOSITION and is_amount(node))


def _is_noun_or_gerund(form: Form) -> bool:
    return form.part is Part.NOUN or form.clause is Clause.ING


def _is_pointed_at(node: SyntaxNode) -> bool:
    return any(child.concept in _POINTERS for child in node.children)


def _may_be_bare(node: SyntaxNode) -> bool:
    if node.role in ("time", "duration"):
        is_time = (
            node.kind
            or node.concept in _PERIODS
            or node.concept in TIME_PREPOSITIONS
            or node.concept == "time"
        )
        return bool(is_time) and _is_pointed_at(node)
    is_label = node.role == "mod" and (bool(node.name) or node.kind in CONSTANTS)
    return is_label or (
        node.role in _MEASURING_ROLES and (node.kind in _MEASURE_KINDS or node.concept in _MEASURES)
    )


def _is_comparative(node: SyntaxNode) -> bool:
    near = [node, *node.children, *(below for child in node.children for below in child.children)]
    return any(not _COMPARATIVES.isdisjoint((other.concept, *other.merged)) for other in near)


def _may_drop_that(clause: SyntaxNode) -> bool:
    subject = clause.child("domain") or clause.child("ARG0") or clause.child("ARG1")
    verb = lemma_of(clause.head.concept)
    is_plain = subject is not None and (
        is_pronoun(subject) or subject.concept in ("that", "this") or verb in valency.THINKING
    )
    return is_plain and verb in valency.BRIDGES and not clause.child("connective")


def _question_marker(node: SyntaxNode) -> tuple[str, ...]:
    if node.mood is not Mood.INDIRECT or node.asks or any(child.asks for child in node.children):
        return ("",)
    return ("whether", "if")


def _left_markers(node: SyntaxNode, form: Form, parent: Form) -> Markers:
    if not parent.is_nominal:
        return (HYPHEN,) if form is COMPOUND and parent.part in (Part.VERB, Part.ADJECTIVE) else _BARE
    if form is NOUN and node.role == "quant":
        is_plain = node.concept in ("dozen", "little") or "-" in node.text or node.kind is Kind.COORDINATION
        return _BARE if is_plain or node.head.concept in closed.QUANTIFIERS else (PARTITIVE,)
    if form is NOUN and node.role != "title":
        return (POSSESSIVE,)
    amount = node.kind is Kind.OPERATOR and node.child("op1")
    return (PARTITIVE,) if amount and amount.kind is not Kind.NUMBER else _BARE


@lru_cache(maxsize=20_000)
def markers_of_role(form: Form, role: str, parent: Form, may_be_bare: bool) -> Markers:
    is_argument, is_under_verb = is_core(role) or role == "domain", parent.part is Part.VERB
    if form.is_finite and is_argument:
        return ("that",) if parent.is_nominal else ("that", "")
    if form.is_finite:
        return _CLAUSE_MARKERS.get(role, ("that", "where") if parent.is_nominal else ("as", "that"))
    if form.clause is Clause.ING:
        bare = _BARE if is_under_verb or role in ("mod", "aside") else ()
        return _GERUND_MARKERS.get(role) or _NOUN_MARKERS.get(role) or bare + _NEUTRAL
    if form not in (NOUN, NUMBER):
        return _BARE
    if role == "ARG0" and is_under_verb:
        return ("by", "with", "in", "at", "of", "about")
    found = _prepositions(role, parent)
    return tuple(dict.fromkeys(_BARE + found)) if may_be_bare or (is_argument and is_under_verb) else found


def _prepositions(role: str, parent: Form) -> Markers:
    found = _NOUN_MARKERS.get(role, _NEUTRAL)
    if role in ("location", "time", "source", "duration") and not parent.is_nominal:
        found = tuple(marker for marker in found if marker != "of")
    if role == "topic" and parent.part is Part.VERB:
        found = tuple(marker for marker in found if marker != "for")
    return found
