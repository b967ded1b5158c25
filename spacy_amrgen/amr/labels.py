"""Tell what the spelling of a concept or a role shows."""

import re
from functools import lru_cache

# A few senses of PropBank run past 100.
_SENSE = re.compile(r"(?<=.)-(?:10\d|\d\d)$")

# Roles that end in -of without being the inverse of another.
_PLAIN_OF_ROLES = frozenset({"consist-of", "prep-on-behalf-of", "prep-out-of", "prep-instead-of", "prep-of"})


@lru_cache(maxsize=10_000)
def lemma_of(concept: str) -> str:
    return _SENSE.sub("", concept)


@lru_cache(maxsize=10_000)
def is_frame(concept: str) -> bool:
    return lemma_of(concept) != concept


@lru_cache(maxsize=5_000)
def is_inverse(role: str) -> bool:
    return role.endswith("-of") and role not in _PLAIN_OF_ROLES


def invert(role: str) -> str:
    if role in ("domain", "mod"):
        return "mod" if role == "domain" else "domain"
    return role[:-3] if is_inverse(role) else role + "-of"


@lru_cache(maxsize=5_000)
def is_core(role: str) -> bool:
    return role.startswith("ARG") and role[3:].isdigit()


@lru_cache(maxsize=5_000)
def is_operand(role: str) -> bool:
    return role.startswith("op") and role[2:].isdigit()
