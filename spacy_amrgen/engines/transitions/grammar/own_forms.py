"""List the forms that a node can take, wherever it stands (thesis, 5.1, on REALIZE)."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from ....amr.labels import is_core, is_frame, lemma_of
from ....amr.tree import Kind, Mood, operands
from ....english import valency
from ..annotations import (
    ADJECTIVE,
    BARE_ADJECTIVE,
    COMPOUND,
    ED_VERB,
    FINITE_NOUN,
    FINITE_VERB,
    ING_VERB,
    NOUN,
    NUMBER,
    PASSIVE,
    PHRASES,
    VERB_FORMS,
    Clause,
    Form,
    Forms,
    Part,
    form_of,
)
from ..lexicon import Lexicon
from ..syntax import SyntaxNode, gap_of, is_conjunct, is_human, is_pronoun, is_someone
from .arguments import listed_clauses
from .parts import parts_of, words_of

_CIRCUMSTANCES = frozenset({"condition", "concession", "cause", "location"})
_ADJUNCTS = frozenset({"location", "time", "purpose", "result", "degree"})
_DECISIVE = _ADJUNCTS | {"domain", "subject", "modal", "asked"}
_NEEDS_TENSE = (Mood.IMPERATIVE, Mood.INTERROGATIVE, Mood.INDIRECT, Mood.EXISTENTIAL)
_SAYING = valency.DIRECTING | valency.REPORTING
_ALIKE = {
    **dict.fromkeys((NOUN, NUMBER), (NOUN, NUMBER)),
    **dict.fromkeys((ADJECTIVE, ED_VERB), (ADJECTIVE, ED_VERB)),
    COMPOUND: (COMPOUND, ADJECTIVE),
}


class Shape(NamedTuple):
    """Holds all that the rules below know of a node. Few shapes occur, so their answers are cached."""

    parts: tuple[Part, ...]
    roles: frozenset[str]
    gap: str
    mood: Mood
    is_root: bool

    @property
    def has_subject(self) -> bool:
        return "domain" in self.roles or "subject" in self.roles

    @property
    def has_argument(self) -> bool:
        return self.has_subject or any(map(is_core, self.roles))


@lru_cache(maxsize=5_000)
def with_clause(forms: Forms, *clauses: Clause) -> Forms:
    return tuple([form for form in forms if form.clause in clauses])


@lru_cache(maxsize=5_000)
def without(forms: Forms, *unwanted: Form | Clause) -> Forms:
    return tuple([form for form in forms if form not in unwanted and form.clause not in unwanted])


def own_forms(node: SyntaxNode, lexicon: Lexicon) -> Forms:
    """List a node's forms. It needs those of the children, so it is called from the bottom up."""
    if node.kind is Kind.COORDINATION and operands(node):
        return _shared_forms(*operands(node))
    roles = frozenset(
        [child.role for child in node.children if child.role in _DECISIVE or is_core(child.role)]
    )
    parts, gap = parts_of(node, lexicon), gap_of(node)
    # "What kind of video?" is a question as it stands.
    mood = Mood.NONE if node.asks and parts[0] is Part.NOUN and not roles else node.mood
    forms = forms_of_shape(parts, roles, gap, mood, node.role == "root" or node.role.startswith("snt"))
    if parts[0] is Part.VERB and Part.NOUN in parts:
        forms = _verb_or_noun(node, forms, bool(gap or roles - _ADJUNCTS), lexicon)
    if (NOUN in forms or BARE_ADJECTIVE in forms) and _is_denied_a_clause(node, lexicon):
        forms = without(forms, Clause.FINITE)
    forms = _relative_forms(node, forms) if gap else forms
    return _showing(forms, node.hints) if node.hints else forms


def _relative_forms(node: SyntaxNode, forms: Forms) -> Forms:
    # "Ada, who wrote it", not "Ada writing it", and "people who knit", not "knitting people".
    needs_who = node.children if node.head.name else node.role == "ARG0-of" and not node.children
    if needs_who and node.head.concept == "person" and FINITE_VERB in forms:
        forms = without(forms, ING_VERB)
    if (doer := node.child("ARG0")) and doer.link and (is_someone(doer) or not doer.referent.name):
        # "The bone that he finds", not "the bone found by him".
        forms = without(forms, ED_VERB) or forms
    return forms


def _shared_forms(first: SyntaxNode, *others: SyntaxNode) -> Forms:
    offers = {other.forms for other in others}
    return tuple([f for f in first.forms if all(conjunct_forms(f, forms) for forms in offers)]) or first.forms


@lru_cache(maxsize=20_000)
def forms_of_shape(
    parts: tuple[Part, ...], roles: frozenset[str], gap: str, mood: Mood, is_root: bool
) -> Forms:
    if parts[0] in (Part.SILENT, Part.PARTICLE):
        return (PHRASES[parts[0]],)
    shape = Shape(parts, roles, gap, mood, is_root)
    forms = tuple([form for part in parts for form in _clauses(shape, part)])
    forms += tuple([PHRASES[part] for part in parts if part is not Part.VERB])
    for rule in RULES:
        forms = rule(shape, forms)
    return forms or tuple([PHRASES[part] for part in parts])


def _clauses(shape: Shape, part: Part) -> Forms:
    if part is Part.VERB:
        return VERB_FORMS
    is_modifier = part in (Part.COMPOUND, Part.DETERMINER) or (
        part is Part.ADVERB and Part.ADJECTIVE in shape.parts
    )
    if is_modifier or not any(rule(shape, part) for rule in COPULA_RULES):
        return ()
    may_be_bare = shape.has_subject or (part is Part.ADJECTIVE and shape.has_argument)
    return tuple(
        [form_of(part, c) for c in (Clause.FINITE, Clause.TO, Clause.ING, Clause.BARE)[: 3 + may_be_bare]]
    )


def _predicate_takes_copula(shape: Shape, part: Part) -> bool:
    """ "She is a doctor", "it is too hot to eat"."""
    has_extent = "degree" in shape.roles and not shape.roles.isdisjoint(("purpose", "result"))
    return shape.has_subject or (
        part is Part.ADJECTIVE and bool(shape.has_argument or shape.gap or has_extent)
    )


def _copula_stands_in_for_verb(shape: Shape, part: Part) -> bool:
    """A gap, a modal or a mood needs a clause, even of a word that has no verb."""
    return Part.VERB not in shape.parts and bool(
        shape.gap or "modal" in shape.roles or (shape.mood and shape.has_argument)
    )


def _noun_exists(shape: Shape, part: Part) -> bool:
    """ "There is a cat in the garden", "is there milk?"."""
    is_stated = shape.mood in (Mood.EXISTENTIAL, Mood.INDIRECT) or (
        shape.is_root and shape.mood is Mood.INTERROGATIVE
    )
    is_placed = shape.is_root and not shape.has_argument and not shape.roles.isdisjoint(("location", "time"))
    return part is Part.NOUN and (is_placed or (is_stated and Part.VERB not in shape.parts))


def _relative_is_no_infinitive(shape: Shape, forms: Forms) -> Forms:
    return without(forms, Clause.TO, Clause.BARE) if shape.gap else forms


def _domain_prefers_copula(shape: Shape, forms: Forms) -> Forms:
    """ "It is a test", not "it tests"."""
    is_copular = "domain" in shape.roles and shape.roles.isdisjoint(("ARG0", "ARG1"))
    others = without(forms, *VERB_FORMS)
    return others if is_copular and without(others, Clause.NONE) else forms


def _past_participle_needs_patient(shape: Shape, forms: Forms) -> Forms:
    lacks_patient = "ARG0" in shape.roles and "ARG1" not in shape.roles
    is_unfit = (shape.gap == "ARG0" or not is_core(shape.gap)) if shape.gap else lacks_patient
    return without(forms, ED_VERB) if is_unfit else forms


def _present_participle_needs_doer(shape: Shape, forms: Forms) -> Forms:
    is_unfit = shape.gap not in ("", "ARG0", "subject") and ("ARG0" in shape.roles or not is_core(shape.gap))
    return without(forms, Clause.ING) if is_unfit else forms


def _mood_needs_tense(shape: Shape, forms: Forms) -> Forms:
    """So does a relative clause with a subject of its own."""
    needs_tense = shape.mood in _NEEDS_TENSE or (shape.gap and shape.has_subject)
    return with_clause(forms, Clause.FINITE) if needs_tense else forms


def _modal_needs_auxiliary(shape: Shape, forms: Forms) -> Forms:
    """ "Can go", "to be able to go"."""
    return with_clause(forms, Clause.FINITE, Clause.TO) if "modal" in shape.roles else forms


def _subject_needs_clause(shape: Shape, forms: Forms) -> Forms:
    """So does a relative clause's doer."""
    needs_clause = shape.has_subject or (shape.gap and "ARG0" in shape.roles)
    return (without(forms, Clause.NONE) or forms) if needs_clause else forms


def _relative_with_argument_is_no_noun(shape: Shape, forms: Forms) -> Forms:
    is_unfit = shape.gap and (shape.has_argument or shape.gap == "domain") and without(forms, Clause.NONE)
    return without(forms, NOUN, COMPOUND) if is_unfit else forms


# Any of these lets a word that is no verb head a clause.
COPULA_RULES = (_predicate_takes_copula, _copula_stands_in_for_verb, _noun_exists)
# Each in turn narrows the forms.
RULES = (
    _relative_is_no_infinitive, _domain_prefers_copula, _past_participle_needs_patient,
    _present_participle_needs_doer, _mood_needs_tense, _modal_needs_auxiliary, _subject_needs_clause,
    _relative_with_argument_is_no_noun,
)  # fmt: skip


def _is_denied_a_clause(node: SyntaxNode, lexicon: Lexicon) -> bool:
    """Whether the node is the object of a verb that text often shows, but never before "that"."""
    place = node.head if is_conjunct(node) else node
    if place.role not in ("ARG1", "ARG2") or node.mood or not lexicon.takes_clause:
        return False
    if "that" in listed_clauses(place):
        return False
    head, verb = place.head, lemma_of(place.head.concept)
    has_subject = head.child("ARG0") or (place.role == "ARG2" and head.child("ARG1"))
    is_known = lexicon.frequency.get(verb, 0) >= 4 and verb not in valency.REPORTING
    return bool(has_subject) and is_known and verb not in lexicon.takes_clause and not head.kind


def _verb_or_noun(node: SyntaxNode, forms: Forms, has_participant: bool, lexicon: Lexicon) -> Forms:
    noun, is_weather = words_of(node, lexicon)["noun"][0], lemma_of(node.concept) in valency.WEATHER
    if not (has_participant or node.mood or is_weather):
        # With nothing to be its subject, a verb is better said as a noun: "there was shouting".
        if is_core(node.role) and noun.endswith(("ion", "ment", "ance", "ence", "sis")):
            forms = without(forms, ING_VERB)
        return tuple([FINITE_NOUN if form is FINITE_VERB else form for form in forms])
    if is_weather and (node.role in ("condition", "root") or node.role.startswith("snt")):
        return (FINITE_VERB,)
    return (without(forms, NOUN, COMPOUND) or forms) if _noun_would_blur(node, noun, lexicon) else forms


def _is_told_as_an_act(node: SyntaxNode, agent: SyntaxNode) -> bool:
    """What a person does is a clause when it is said, thought, or given as a circumstance."""
    governing = _SAYING if agent.link else valency.BRIDGES
    return node.role in _CIRCUMSTANCES or (node.role == "ARG1" and lemma_of(node.head.concept) in governing)


def _noun_would_blur(node: SyntaxNode, noun: str, lexicon: Lexicon) -> bool:
    """ "The call of my mother" and "my exposure" lose who does what to whom."""
    agent, patient = node.child("ARG0"), node.child("ARG1")
    is_new = noun not in lexicon.seen.get(node.concept, {}).get("noun", ())
    is_gerund = is_new and noun.split()[0].endswith("ing") and not lexicon.is_count_noun(noun)
    if agent is None:
        return is_gerund and patient is not None
    is_person = is_human(agent, lexicon)
    if agent.link and patient is not None and is_pronoun(patient) and not gap_of(node):
        return True
    if (is_person and _is_told_as_an_act(node, agent)) or (
        agent.link is None and (is_gerund or node.child("polarity"))
    ):
        return True
    if patient is None or not is_person or gap_of(node):
        return is_gerund and patient is not None
    is_unmarked = noun == lemma_of(node.concept) and not is_frame(patient.concept) and is_core(node.role)
    return is_new or is_unmarked or patient.referent is agent.referent


def _showing(forms: Forms, hints: Mapping[str, str]) -> Forms:
    """The forms that can show the hints, if there are any."""
    able = with_clause(forms, Clause.FINITE) if "tense" in hints or "aspect" in hints else forms
    if "voice" in hints:
        able = tuple([f for f in able if f in (VERB_FORMS if hints["voice"] == PASSIVE else VERB_FORMS[:3])])
    if "number" in hints or "article" in hints:
        able = tuple([form for form in able if form.part is Part.NOUN])
    return able or forms


@lru_cache(maxsize=5_000)
def conjunct_forms(form: Form, forms: Forms) -> Forms:
    if form.clause in (Clause.FINITE, Clause.TO):
        return with_clause(forms, form.clause)
    return tuple([other for other in forms if other in _ALIKE.get(form, (form,))])
