"""Constraints on voice: which child may be the subject.

A voice is written with its subject's role: "active:ARG0", "passive:ARG1", or "active:" for no subject.
"""

from __future__ import annotations

from functools import lru_cache

from ..graph.node import Node, is_core, is_frame, lemma_of
from .forms import WEATHER, gap_of, split


def subject_roles(node: Node) -> list[str]:
    return [c.role for c in node.children if is_core(c.role) or c.role in ("domain", "subject")]


def voices(node: Node, form: str) -> tuple[str, ...]:
    roles = tuple(sorted(set(subject_roles(node))))
    lowest = node.child(roles[0]) if roles else None
    # A clause may follow the predicate and leave "it" as the subject.
    extraposes = (
        lowest is not None and lowest.link is None and is_frame(lowest.concept) and bool(lowest.children)
    )
    is_command = node.mood == "imperative" or lemma_of(node.concept) in WEATHER
    allowed = _voices(form, roles, gap_of(node), extraposes, is_command)
    hints = node.notes.hints
    if hints and "voice" in hints:
        wanted = tuple(voice for voice in allowed if voice.startswith(hints["voice"]))
        return wanted or allowed
    return allowed


@lru_cache(maxsize=20_000)
def _voices(
    form: str, roles: tuple[str, ...], gap: str, extraposes: bool, is_command: bool
) -> tuple[str, ...]:
    part, clause = split(form)
    for role in ("subject", "domain"):
        if (role in roles or role == gap) and (part != "verb" or "ARG0" not in roles):
            return (
                (f"active:{role}", "active:") if extraposes and part == "adjective" else (f"active:{role}",)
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
