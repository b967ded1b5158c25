"""Constraints on voice: which child may be the subject.

A voice is written with its subject's role: "active:ARG0", "passive:ARG1", or "active:" for no subject.
"""

from __future__ import annotations

from functools import lru_cache

from ..english.pronouns import HUMANS
from ..english.valency import LINKING, WEATHER
from ..graph.node import Node, first_operand, is_core, is_frame, is_inverse, lemma_of
from .forms import gap_of, split

_IMPERSONAL = LINKING | {"happen", "matter", "follow"}
_HOLDERS = ("subject", "domain", "poss")


def subject_roles(node: Node) -> list[str]:
    return [c.role for c in node.children if is_core(c.role) or c.role in ("domain", "subject")]


def voices(node: Node, form: str) -> tuple[str, ...]:
    roles = tuple(sorted(set(subject_roles(node))))
    lowest = node.child("subject") or node.child("domain") or (node.child(roles[0]) if roles else None)
    # A clause may follow the predicate and leave "it" as the subject.
    extraposes = (
        lowest is not None and lowest.link is None and is_frame(lowest.concept) and bool(lowest.children)
    )
    extraposes = extraposes and not (lowest.role == "ARG0" and "ARG1" in roles)  # type: ignore[union-attr]
    is_command = node.mood == "imperative" or lemma_of(node.concept) in WEATHER
    allowed = _voices(form, roles, gap_of(node), extraposes, is_command)
    is_statement = form.endswith(":finite") and not gap_of(node) and node.mood != "imperative"
    # "That he left is clear" reads better as "it is clear that he left".
    if is_statement and lowest and roles in (("ARG1",), ("ARG2",)) and _is_only_a_clause(lowest):
        is_active = form != "verb:finite" or lemma_of(node.concept) in _IMPERSONAL
        return ("active:",) if is_active else ("passive:", "active:")
    if len(allowed) > 1 and "ARG0" not in roles:
        allowed = _without_agent(node, form, allowed)
    if "ARG0" in roles and len(allowed) > 1 and _is_reflexive(node):
        return allowed[:1]
    hints = node.notes.hints
    if hints and "voice" in hints:
        wanted = tuple(voice for voice in allowed if voice.startswith(hints["voice"]))
        return wanted or allowed
    return allowed


def _without_agent(node: Node, form: str, allowed: tuple[str, ...]) -> tuple[str, ...]:
    patient = node.child("ARG1")
    if lemma_of(node.concept) in LINKING and node.child("ARG2") and form.startswith("verb"):
        return ("active:ARG1" if patient else "active:",)
    is_open = patient is not None and patient.link is not None and is_core(node.role)
    if is_open and form.startswith("verb") and is_controlled(node, patient.referent):  # type: ignore[union-attr]
        # "Avoids being hit", where "avoids hitting" would turn it round.
        return tuple([voice for voice in allowed if voice != "active:"])
    return allowed


def _is_only_a_clause(node: Node) -> bool:
    if node.kind == "coordination":
        node = first_operand(node)
    doer = node.child("ARG0")
    has_person = doer is not None and doer.link is None and doer.concept in HUMANS
    return (
        has_person
        and "verb:finite" in node.notes.forms
        or (
            "noun" not in node.notes.forms
            and bool(subject_roles(node))
            and any(form.endswith(":finite") for form in node.notes.forms)
        )
    )


def _is_reflexive(node: Node) -> bool:
    referents = [child.referent for child in node.children if is_core(child.role)]
    return len(set(referents)) < len(referents)


def is_controlled(node: Node, referent: Node) -> bool:
    """Whether a clause above has the same participant, so that a verb without tense can leave it out."""
    for _ in range(4):
        parent = node.parent
        if parent is None or parent.kind in ("top", "sentences"):
            return False
        participants = [
            c for c in parent.children[:12] if c is not node and (is_core(c.role) or c.role in _HOLDERS)
        ]
        if is_inverse(parent.role) and parent.parent is not None:
            participants.append(parent.parent)
        if any(same_referent(other, referent) for other in [parent, *participants]):
            return True
        if parent.child("ARG0") and is_core(node.role):
            return False
        node = parent
    return False


def same_referent(first: Node, second: Node) -> bool:
    first, second = first.referent, second.referent
    return first is second or (first.concept == second.concept and first.concept in ("i", "you", "we"))


@lru_cache(maxsize=20_000)
def _voices(
    form: str, roles: tuple[str, ...], gap: str, extraposes: bool, is_command: bool
) -> tuple[str, ...]:
    part, clause = split(form)
    for role in ("subject", "domain"):
        if (role in roles or role == gap) and (part != "verb" or "ARG0" not in roles):
            return (
                (f"active:{role}", "active:")
                if extraposes and part == "adjective" and role == "domain"
                else (f"active:{role}",)
            )
    arguments = sorted(role for role in {*roles, gap} if is_core(role))
    if gap and clause in ("ing", "ed") or (gap and part != "verb" and gap <= min(arguments, default=gap)):
        return (f"{'passive' if clause == 'ed' else 'active'}:{gap}",)
    if part != "verb":
        found = [f"active:{role}" for role in arguments[:2]]
        return (*found, "active:") if extraposes or not found else tuple(found)
    active = ["active:ARG0"] if "ARG0" in arguments else [f"active:{role}" for role in arguments]
    passive = [f"passive:{role}" for role in arguments if role in ("ARG1", "ARG2", gap) and role != "ARG0"]
    if clause == "ed":
        return tuple(passive) or ("passive:",)
    if is_command:
        return (*active[:1], "active:") if "ARG0" not in arguments else ("active:ARG0",)
    if "ARG0" in arguments:
        return (*active, *passive)
    if clause != "finite":
        return ("active:", *active, *passive)
    return (*passive, *active, *["passive:"] * extraposes) or ("active:", "passive:")
