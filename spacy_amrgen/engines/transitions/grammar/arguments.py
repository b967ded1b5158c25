"""Narrow an argument's voice, form and marker to what its frame is known to take."""

from ....amr.labels import is_core
from ....amr.tree import Kind, first_operand
from ....english.frames import FrameUsage, usage_of
from ..annotations import ACTIVE, BARE_ADJECTIVE, COMPOUND, NOUN, Clause, Form, Forms, Part, Voice
from ..rewrite.editing import subject_of
from ..syntax import SyntaxNode, is_someone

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
    return tuple(needed or found) or allowed


def _suits(node: SyntaxNode, form: Form, voice: Voice, usage: FrameUsage) -> bool:
    role = voice.subject
    if not is_core(role):
        return bool(role) or form.is_finite or voice.name != ACTIVE or not _happens_by_itself(node, usage)
    if voice.name == ACTIVE:
        return role == "ARG0" or role in usage.subjects
    return role != usage.subjects[0] and "" in usage.markers.get(role, ("",))


def _happens_by_itself(node: SyntaxNode, usage: FrameUsage) -> bool:
    """Tell "before his mother returned", which "before returning his mother" would give a doer."""
    patient = node.child("ARG1")
    if patient is None or "ARG1" not in usage.subjects:
        return False
    is_under_a_doer = node.head.kind is Kind.OPERATOR or (is_core(node.role) and node.head.child("ARG0"))
    return "ARG0" not in usage.subjects or is_someone(patient) or bool(is_under_a_doer)


def listed_clauses(node: SyntaxNode) -> tuple[str, ...]:
    usage = usage_of(node.head.concept)
    return usage.clauses.get(node.role, ()) if usage else ()


def listed_forms(node: SyntaxNode, forms: Forms, parent: Form) -> Forms:
    """Keep the kinds of clause that the frame takes: "enjoys swimming", but "hopes to swim"."""
    usage = usage_of(node.head.concept) if is_core(node.role) and not parent.is_nominal else None
    if usage is None or node.role in usage.subjects[:1] and node.role not in usage.clauses:
        return ()
    if not (kinds := usage.clauses.get(node.role)):
        return tuple([form for form in forms if form.clause is not Clause.TO]) * (node.role in usage.markers)
    clauses = {_CLAUSES[kind.rpartition("-")[2]] for kind in kinds if kind != "wh" or node.mood}
    found = [form for form in forms if form.clause in clauses or form is BARE_ADJECTIVE]
    unwanted = (NOUN, COMPOUND) if found and _is_a_whole_event(node) else ()
    return tuple(
        [f for f in forms if f in found or (f.clause in (Clause.NONE, Clause.ED) and f not in unwanted)]
    )


def _is_a_whole_event(node: SyntaxNode) -> bool:
    """With a subject that the clause above has too, and more, an event is clumsy as a noun."""
    node = first_operand(node) if node.kind is Kind.COORDINATION else node
    arguments = [child for child in node.children if is_core(child.role)]
    is_determined = any(child.role in ("mod", "poss", "quant") for child in node.children)
    subject = subject_of(node)
    return len(arguments) > 1 and not is_determined and subject is not None and subject.link is not None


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
