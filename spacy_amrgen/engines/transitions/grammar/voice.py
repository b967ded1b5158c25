"""Say which child may be the subject, in each voice."""

from functools import lru_cache
from typing import TypeAlias

from ....amr.labels import is_core, is_frame, is_inverse, lemma_of
from ....amr.layout import INNER
from ....amr.tree import HOLDERS, Kind, Mood, first_operand
from ....english import valency
from ....english.frames import usage_of
from ....english.pronouns import HUMANS
from ....english.valency import JUDGING, LINKING, WEATHER
from ....english.wordlists import word_set
from ..annotations import (
    ACTIVE,
    ED_VERB,
    FINITE_VERB,
    ING_VERB,
    NOUN,
    PASSIVE,
    Clause,
    Form,
    Part,
    Voice,
    voice_of,
)
from ..lexicon import Lexicon
from ..syntax import SyntaxNode, gap_of, is_someone
from .arguments import listed_clauses, listed_voices
from .settled import Settled

_IMPERSONAL = LINKING | word_set("verbs.impersonal")
_ABOUT_CLAUSES = "attitudes claiming establishing keeps_truth reporting takes_question"
_REPORTING = _IMPERSONAL.union(*(word_set(f"verbs.{name}") for name in _ABOUT_CLAUSES.split()))
_GOALS = word_set("roles.goal_meanings")
_SUBJECT_CONTROL = word_set("verbs.subject_control")
_PARTNERS = ("accompanier", "beneficiary", "destination", "source")
_SUBJECTS = ("subject", "domain", "poss")
BARE_ACTIVE, BARE_PASSIVE = voice_of(ACTIVE, ""), voice_of(PASSIVE, "")
Voices: TypeAlias = tuple[Voice, ...]


def subject_roles(node: SyntaxNode) -> list[str]:
    return [c.role for c in node.children if is_core(c.role) or c.role in ("domain", "subject")]


def voices(node: SyntaxNode, form: Form, lexicon: Lexicon) -> Voices:
    """List the voices that a clause may take, each with the role of its subject."""
    roles, gap = tuple(sorted(set(subject_roles(node)))), gap_of(node)
    lowest = node.child("subject") or node.child("domain") or (node.child(roles[0]) if roles else None)
    is_statement = form.is_finite and not gap and node.mood is not Mood.IMPERATIVE
    # "That he left is clear" reads better as "it is clear that he left".
    if (
        is_statement
        and lowest
        and roles in (("ARG1",), ("ARG2",))
        and _is_only_a_clause(lowest, form, lexicon)
    ):
        is_active = form is not FINITE_VERB or lemma_of(node.concept) in _IMPERSONAL
        return (BARE_ACTIVE,) if is_active else (BARE_PASSIVE, BARE_ACTIVE)
    is_command = node.mood is Mood.IMPERATIVE or lemma_of(node.concept) in WEATHER
    allowed = _voices(
        form, roles, gap, lowest is not None and _may_extrapose(lowest, roles, form), is_command
    )
    if form.part is Part.VERB and usage_of(node.concept):
        allowed = listed_voices(node, form, allowed)
    elif form.part is Part.VERB and "ARG0" not in roles and not gap:
        allowed = _without_goals(node, allowed, lexicon)
    if len(allowed) > 1 and "ARG0" not in roles:
        allowed = _without_agent(node, form, allowed)
    elif len(allowed) > 1 and _is_reflexive(node):
        return allowed[:1]
    return _hinted(node.hints["voice"], allowed) if "voice" in node.hints else allowed


def _hinted(name: str, allowed: Voices) -> Voices:
    return tuple([voice for voice in allowed if voice.name == name]) or allowed


def _may_extrapose(subject: SyntaxNode, roles: tuple[str, ...], form: Form) -> bool:
    """A clause may follow the predicate and leave "it" as the subject."""
    if form.part is Part.VERB and NOUN in subject.forms and lemma_of(subject.head.concept) not in _REPORTING:
        return False
    is_clause = subject.link is None and is_frame(subject.concept) and bool(subject.children)
    return is_clause and not (subject.role == "ARG0" and "ARG1" in roles)


def _without_goals(node: SyntaxNode, allowed: Voices, lexicon: Lexicon) -> Voices:
    """Drop the voices whose subject is a goal: the station does not arrive, nor does the hearer tell."""
    meanings = lexicon.frames.get(node.concept, {})
    goals = {"ARG3", "ARG4", "ARG5"} | {
        role for role, text in meanings.items() if text.partition(" ")[2] in _GOALS
    }
    # "She was told" is clear, and "she was sent a letter", but "she was sent" is not.
    is_clear = node.child("ARG1") or meanings.get("ARG2", "").endswith(("hearer", "listener"))
    receivers = {"ARG1", "ARG2"} if is_clear else {"ARG1"}
    goals |= {"ARG2"} if lemma_of(node.concept) in valency.TAKES_TWO_OBJECTS else set()
    goals -= {"ARG1"} if "ARG0" not in meanings else set()
    return tuple(
        [one for one in allowed if one.subject not in goals - (receivers if one.name == PASSIVE else set())]
    ) or (BARE_ACTIVE,)


def _without_agent(node: SyntaxNode, form: Form, allowed: Voices) -> Voices:
    patient = node.child("ARG1")
    if form.part is not Part.VERB:
        return allowed
    if lemma_of(node.concept) in LINKING and node.child("ARG2"):
        return (voice_of(ACTIVE, "ARG1" if patient else ""),)
    if patient and patient.link is not None and is_core(node.role) and is_controlled(node, patient.referent):
        # "Avoids being hit", where "avoids hitting" would turn it round.
        return tuple([voice for voice in allowed if voice is not BARE_ACTIVE])
    return allowed


@lru_cache(maxsize=20_000)
def _voices(form: Form, roles: tuple[str, ...], gap: str, extraposes: bool, is_command: bool) -> Voices:
    is_verb = form.part is Part.VERB
    for role in ("subject", "domain"):
        if (role in roles or role == gap) and not (is_verb and "ARG0" in roles):
            may_be_bare = extraposes and form.part is Part.ADJECTIVE and role == "domain"
            return (voice_of(ACTIVE, role), BARE_ACTIVE)[: 1 + may_be_bare]
    arguments = sorted(role for role in {*roles, gap} if is_core(role))
    if gap and (
        form.clause in (Clause.ING, Clause.ED) or (not is_verb and gap <= min(arguments, default=gap))
    ):
        return (voice_of(PASSIVE if form.clause is Clause.ED else ACTIVE, gap),)
    if is_verb:
        return _verb_voices(form, arguments, gap, extraposes, is_command)
    found = tuple([voice_of(ACTIVE, role) for role in arguments[:2]])
    return (*found, BARE_ACTIVE) if extraposes or not found else found


def _verb_voices(form: Form, arguments: list[str], gap: str, extraposes: bool, is_command: bool) -> Voices:
    passive = [
        voice_of(PASSIVE, role) for role in arguments if role in ("ARG1", "ARG2", gap) and role != "ARG0"
    ]
    if form.clause is Clause.ED:
        return tuple(passive) or (BARE_PASSIVE,)
    if "ARG0" in arguments:
        return (voice_of(ACTIVE, "ARG0"), *([] if is_command else passive))
    active = [voice_of(ACTIVE, role) for role in arguments]
    if is_command:
        return (*active[:1], BARE_ACTIVE)
    if not form.is_finite:
        return (BARE_ACTIVE, *active, *passive)
    return (*passive, *active, *[BARE_PASSIVE] * extraposes) or (BARE_ACTIVE, BARE_PASSIVE)


def suits_subject(node: SyntaxNode, form: Form, parent: Form, settled: Settled) -> bool:
    """Tell whether a form suits its subject. A verb without tense seldom shows one: "wants her to go"."""
    if gap := gap_of(node):
        return form not in (ING_VERB, ED_VERB) or _suits_gap(node, form, gap, settled)
    if form.clause not in (Clause.TO, Clause.ING, Clause.ED) or settled.said_subject(node, form) is None:
        return True
    verb, listed = lemma_of(node.head.concept), listed_clauses(node)
    if form.clause is not Clause.TO:
        takes_subject = verb in valency.TAKES_BARE_INFINITIVE or verb in valency.TAKES_ADJECTIVE
        return is_core(node.role) and (takes_subject or form is ING_VERB and "np-ing" in listed)
    is_object = parent.part is Part.VERB and is_core(node.role)
    is_impersonal = parent is FINITE_VERB and len(subject_roles(node.head)) == 1 and not gap_of(node.head)
    has_object = any(
        c is not node and c.role in ("ARG1", "ARG2") and is_someone(c) for c in node.head.children[:12]
    )
    has_object = has_object and node.head.child("ARG0") is not None
    takes_subject = verb in valency.TAKES_SUBJECT_AND_INFINITIVE or "np-to" in listed
    return not is_object or (takes_subject and not (is_impersonal or has_object))


def _suits_gap(node: SyntaxNode, form: Form, gap: str, settled: Settled) -> bool:
    """A participle makes its noun the subject: "purifying cells" are not "purified cells"."""
    if gap == "ARG0" or FINITE_VERB not in node.forms:
        return True
    if form is ING_VERB:
        return settled.voice(node, FINITE_VERB) is voice_of(ACTIVE, gap)
    usage = usage_of(node.concept)
    if usage and (gap in usage.subjects[:1] or "" not in usage.markers.get(gap, ("",))):
        return False
    return gap == "ARG1" or not any(child.role == "ARG1" and child.link is None for child in node.children)


def is_controlled(node: SyntaxNode, referent: SyntaxNode) -> bool:
    """Tell whether a reader will take a participant from the clause above, so that this one can leave it
    out."""
    for _ in range(4):
        parent = node.parent
        if parent is None or parent.kind in HOLDERS:
            return False
        participants = [
            c for c in parent.children[:12] if c is not node and (is_core(c.role) or c.role in _SUBJECTS)
        ]
        if is_inverse(parent.role) and parent.role != INNER and parent.parent is not None:
            participants.append(parent.parent)
        if parent.kind is Kind.COORDINATION and node.role == "purpose":
            participants += filter(None, [first_operand(parent).child("ARG0")])
        if same_referent(parent, referent):
            return True
        if any(same_referent(other, referent) for other in participants):
            expected = _expected_controller(node, referent) if len(participants) > 1 else None
            return expected is None or same_referent(expected, referent)
        if parent.child("ARG0") and is_core(node.role):
            return False
        node = parent
    return False


def _expected_controller(node: SyntaxNode, referent: SyntaxNode) -> SyntaxNode | None:
    """Of two people, the one who acts in "asks her to go", and the one who does in "pays her to win"."""
    doer = node.head.child("ARG0")
    others = [
        c
        for c in node.head.children[:12]
        if c is not node and c is not doer and is_core(c.role) and is_someone(c)
    ]
    if doer is None or not (others and is_someone(doer) and is_someone(referent)):
        # A thing may be what acts in "uses a knife to cut", but not in "hit it while turning".
        return None if is_core(node.role) or is_inverse(node.role) or node.role == "purpose" else doer
    return others[0] if is_core(node.role) and lemma_of(node.head.concept) not in _SUBJECT_CONTROL else doer


def same_referent(first: SyntaxNode, second: SyntaxNode) -> bool:
    first, second = first.referent, second.referent
    return first is second or (first.concept == second.concept and first.concept in ("i", "you", "we"))


def _is_reflexive(node: SyntaxNode) -> bool:
    referents = [child.referent for child in node.children if is_core(child.role)]
    return len(set(referents)) < len(referents)


def _is_only_a_clause(node: SyntaxNode, parent: Form, lexicon: Lexicon) -> bool:
    word = lemma_of(node.head.concept)
    takes_clause = (
        word in _REPORTING if parent is FINITE_VERB else word in lexicon.takes_clause or word in JUDGING
    )
    if node.kind is Kind.COORDINATION:
        if word in JUDGING and any(form.is_finite for form in node.forms):
            return True
        node = first_operand(node)
    doer = node.child("ARG0")
    has_person = takes_clause and doer is not None and doer.link is None and doer.concept in HUMANS
    return (
        has_person
        and FINITE_VERB in node.forms
        or (
            NOUN not in node.forms
            and bool(subject_roles(node))
            and any(form.is_finite for form in node.forms)
        )
    )


def is_understood(copy: SyntaxNode) -> bool:
    """Tell whether a mention can go unsaid: "she ate the stolen cake" does not say who stole it."""
    original, holder = copy.referent, copy.head
    if original.is_implied:
        return True
    if not is_core(copy.role):
        # "She walks" does not say that it is with him.
        return copy.role not in _PARTNERS or not is_someone(original)
    if gap_of(holder):
        return copy.role != "ARG0" or holder.head.referent is original or not is_someone(original)
    # A lone participant that is said would be taken for the object.
    others = [c for c in holder.children[:12] if is_core(c.role) and c.referent is not original]
    others = [
        c
        for c in others
        if (c.link or (c.role, copy.role) == ("ARG0", "ARG1")) and not is_frame(c.referent.concept)
    ]
    others = [] if is_frame(original.concept) else others
    if not others and not is_someone(original):
        return True
    return all(copy.role < other.role for other in others) and is_controlled(holder, original)
