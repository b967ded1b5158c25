"""Narrow an argument's voice, form and marker to what its frame is known to take."""

from ....amr.labels import is_core, lemma_of
from ....amr.tree import Kind, first_operand
from ....english.frames import FrameUsage, usage_of
from ....english.valency import NAMING, TAKES_INFINITIVE
from ..annotations import ACTIVE, BARE_ADJECTIVE, COMPOUND, NOUN, Clause, Form, Forms, Part, Voice
from ..rewrite.editing import has_arguments, is_clause, subject_of
from ..syntax import SyntaxNode, is_pronoun, is_someone

_PLACING = ("in", "on", "at")
_CLAUSES = {
    "that": Clause.FINITE,
    "wh": Clause.FINITE,
    "to": Clause.TO,
    "bare": Clause.BARE,
    "ing": Clause.ING,
}


def listed_voices(node: SyntaxNode, form: Form, allowed: tuple[Voice, ...]) -> tuple[Voice, ...]:
    """Drop the voices whose subject can't be one: a book does not read, and a guest is not arrived."""
    usage = usage_of(node.concept)
    if usage is None or not usage.subjects:
        return allowed
    found = [voice for voice in allowed if _suits(node, form, voice, usage)]
    # A role with no preposition of its own has to be the subject: "we ran out of milk".
    needed = [
        v
        for v in found
        if v.subject > "ARG1" and v.subject in usage.subjects and v.subject not in usage.markers
    ]
    of_nouns = [voice for voice in found if (child := node.child(voice.subject)) and not is_clause(child)]
    if usage.markers.get("ARG2") == ("",) and not node.child("ARG0") and (person := node.child("ARG2")):
        # "The driver was fined $80", where no preposition could say the driver.
        found = [
            voice for voice in found if voice.subject == "ARG2" and is_someone(person) and not _is_named(node)
        ] or found
    if "ARG2" in [voice.subject for voice in of_nouns] and _has_only_a_clause_before(node):
        # "She is required to go", not "it is required of her".
        found = of_nouns
    return tuple(needed or found) or allowed


def _is_named(node: SyntaxNode) -> bool:
    """In "she was elected mayor", the second person is the first."""
    first = node.child("ARG1")
    return (
        first is None
        or lemma_of(node.concept) in NAMING
        or is_someone(first)
        or is_pronoun(first)
        or bool(first.name)
    )


def _has_only_a_clause_before(node: SyntaxNode) -> bool:
    first = node.child("ARG1")
    return first is not None and is_clause(first) and has_arguments(first) and not node.child("ARG0")


def _suits(node: SyntaxNode, form: Form, voice: Voice, usage: FrameUsage) -> bool:
    role = voice.subject
    if not is_core(role):
        return bool(role) or form.is_finite or voice.name != ACTIVE or not _happens_by_itself(node, usage)
    if voice.name == ACTIVE:
        return role == "ARG0" or role in usage.subjects
    return usage.subjects[0] == "ARG0" and "" in usage.markers.get(role, ("",))


def _happens_by_itself(node: SyntaxNode, usage: FrameUsage) -> bool:
    """Tell "before his mother returned", which "before returning his mother" would give a doer."""
    patient = node.child("ARG1")
    if patient is None or "ARG1" not in usage.subjects:
        return False
    is_under_a_doer = node.head.kind is Kind.OPERATOR or (is_core(node.role) and node.head.child("ARG0"))
    return "ARG0" not in usage.subjects or is_someone(patient) or bool(is_under_a_doer)


def listed_clauses(node: SyntaxNode) -> tuple[str, ...]:
    usage = usage_of(node.head.concept)
    if usage is None or not is_core(node.role):
        return ()
    if node.role in usage.clauses or node.role in usage.subjects or not has_arguments(node):
        return usage.clauses.get(node.role, ())
    # An event under the wrong number is said as it would be under the right one.
    free = [role for role in ("ARG1", "ARG2") if role in usage.clauses and not node.head.child(role)]
    return usage.clauses[free[0]] if free and node.role in ("ARG1", "ARG2") else ()


def listed_forms(node: SyntaxNode, forms: Forms, parent: Form) -> Forms:
    """Keep the kinds of clause that the frame takes: "enjoys swimming", but "hopes to swim"."""
    usage = usage_of(node.head.concept) if is_core(node.role) and not parent.is_nominal else None
    if usage is None or node.role in usage.subjects[:1] and node.role not in usage.clauses:
        return ()
    if not (kinds := listed_clauses(node)):
        is_noun_only = node.role in usage.markers and lemma_of(node.head.concept) not in TAKES_INFINITIVE
        return tuple([form for form in forms if form.clause is not Clause.TO]) if is_noun_only else ()
    # "Believes him to be ill" is stilted beside "believes that he is ill".
    unusual = (
        "wh" * (not node.mood),
        "np-to" * (kinds[0] == "that"),
        "to" * ("that" in kinds and _has_own_doer(node)),
    )
    clauses = {_CLAUSES[kind.rpartition("-")[2]] for kind in kinds if kind not in unusual}
    found = [form for form in forms if form.clause in clauses or form is BARE_ADJECTIVE]
    unwanted = (NOUN, COMPOUND) if found and _is_a_whole_event(node) else ()
    return tuple(
        [f for f in forms if f in found or (f.clause in (Clause.NONE, Clause.ED) and f not in unwanted)]
    )


def _has_own_doer(node: SyntaxNode) -> bool:
    """ "Told us that Peru signs" has no place for an infinitive, since neither the teller nor we sign."""
    doer = node.child("ARG0")
    others = [one.referent for one in node.head.children[:12] if is_core(one.role) or one.role == "subject"]
    return doer is not None and doer.referent not in others and doer.referent is not node.head.head


def _is_a_whole_event(node: SyntaxNode) -> bool:
    """With a subject that the clause above has too, an event is clumsy as a noun."""
    node = first_operand(node) if node.kind is Kind.COORDINATION else node
    arguments = [child for child in node.children if is_core(child.role)]
    is_determined = any(child.role in ("mod", "poss", "quant") for child in node.children)
    subject = subject_of(node)
    is_shared = (
        subject is not None and subject.link is not None and (len(arguments) > 1 or is_someone(subject))
    )
    return is_shared and not is_determined


def listed_markers(frame: str, role: str, form: Form, parent: Form) -> tuple[str, ...]:
    """List the prepositions of an argument that is a noun phrase or a gerund."""
    usage = usage_of(frame)
    if usage is None:
        return ()
    found = usage.markers.get(role, ())
    if form.clause is Clause.ING:
        kinds = [kind[:-4] for kind in usage.clauses.get(role, ()) if kind.endswith("ing")]
        found = tuple([kind.removeprefix("np").replace("-", " ") for kind in kinds]) or found
    elif role in usage.places:
        found = tuple(dict.fromkeys(found + _PLACING))
    if parent.part is Part.VERB or (parent.part is Part.ADJECTIVE and not usage.subjects):
        return found
    # A noun or an adjective keeps its verb's prepositions, but has no bare object.
    return (*found, "of") if found and "" not in found else ()
