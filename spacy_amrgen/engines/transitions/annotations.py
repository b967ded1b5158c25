"""Define the values of the syntactic annotations (thesis, 4.1). Each is a string too, which is how models
see it."""

from enum import StrEnum, auto
from functools import cache
from typing import NamedTuple, TypeAlias

from ...enums import quick


@quick
class Part(StrEnum):
    """Is a part of speech. A compound is a noun before another; a particle a modal, negation or
    connective."""

    NOUN = auto()
    COMPOUND = auto()
    NUMBER = auto()
    DETERMINER = auto()
    VERB = auto()
    ADJECTIVE = auto()
    ADVERB = auto()
    PREPOSITION = auto()
    PARTICLE = auto()
    SILENT = auto()
    INSERTED = auto()
    TOP = auto()


@quick
class Clause(StrEnum):
    """Is a kind of clause: "goes", "to go", "going", "gone" or "go"."""

    NONE = ""
    FINITE = auto()
    TO = auto()
    ING = auto()
    ED = auto()
    BARE = auto()


@quick
class Side(StrEnum):
    """Says where a child stands. The front is before the subject, and a copy that goes unsaid is silent."""

    FRONT = auto()
    SUBJECT = auto()
    LEFT = auto()
    RIGHT = auto()
    CONJUNCT = auto()
    SILENT = auto()


@quick
class Function(StrEnum):
    """Says what a child is to its parent, where that narrows its forms. The last is inside a premodifier."""

    OTHER = ""
    SENTENCE = auto()
    SUBJECT = auto()
    CONJUNCT = auto()
    PREMODIFIER = auto()


@quick
class Case(StrEnum):
    """Says how a parent uses a phrase: a pronoun's case, or as a premodifier, which ends in its head."""

    NONE = ""
    SUBJECT = auto()
    OBJECT = auto()
    POSSESSIVE = auto()
    INDEPENDENT = auto()
    REFLEXIVE = auto()
    PREMODIFIER = auto()


@quick
class Place(StrEnum):
    """Names what a phrase has few of: one determiner, one argument with "of", and one object or two."""

    OTHER = ""
    DETERMINER = auto()
    GENITIVE = auto()
    OBJECT = auto()


class Form(str):
    """Is a part of speech, and the clause that it heads if any: "noun", "verb:finite". `form_of` makes
    one."""

    part: Part
    clause: Clause
    is_finite: bool
    is_nominal: bool


@cache
def form_of(part: Part, clause: Clause, /) -> Form:
    form = Form(f"{part}:{clause}" if clause else part)
    form.part, form.clause, form.is_finite = part, clause, clause is Clause.FINITE
    form.is_nominal = part in (Part.NOUN, Part.COMPOUND, Part.NUMBER, Part.DETERMINER)
    return form


class Voice(str):
    """Is a voice with its subject's role: "active:ARG0", or "active:" for none. `voice_of` makes one."""

    name: str
    subject: str


@cache
def voice_of(name: str, subject: str, /) -> Voice:
    voice = Voice(f"{name}:{subject}" if name else "")
    voice.name, voice.subject = name, subject
    return voice


Forms: TypeAlias = tuple[Form, ...]
Sides: TypeAlias = tuple[Side, ...]
ACTIVE, PASSIVE, NO_VOICE = "active", "passive", voice_of("", "")
PHRASES = {part: form_of(part, Clause.NONE) for part in Part}
NOUN, COMPOUND, NUMBER, DETERMINER, _, ADJECTIVE, ADVERB, PREPOSITION, PARTICLE, SILENT, INSERTED, TOP = (
    PHRASES.values()
)
VERB_FORMS = FINITE_VERB, TO_VERB, ING_VERB, ED_VERB, _ = tuple(
    form_of(Part.VERB, clause) for clause in Clause if clause
)
FINITE_NOUN, FINITE_ADJECTIVE = form_of(Part.NOUN, Clause.FINITE), form_of(Part.ADJECTIVE, Clause.FINITE)
BARE_ADJECTIVE = form_of(Part.ADJECTIVE, Clause.BARE)


class Annotation(NamedTuple):
    form: Form
    number: str = ""
    article: str = ""
    tense: str = ""
    voice: str = ""
