"""Read and check users' hints about single nodes."""

import json
import re
import reprlib
from collections.abc import Mapping
from typing import TypeAlias

from ..amr.syntax import MAX_CHARACTERS, UNREADABLE
from ..errors import HintError

Hints: TypeAlias = Mapping[str, Mapping[str, str]]

NUMBERS = ("singular", "plural")
TENSES = ("present", "past", "future")
# Each value with its pronoun, and with its auxiliary.
GENDERS = {
    "he": "he",
    "she": "she",
    "they": "they",
    "it": "it",
    "male": "he",
    "female": "she",
    "masculine": "he",
    "feminine": "she",
}
ASPECTS = {"simple": "", "progressive": "be", "perfect": "have", "conditional": "would"}
VALUES = {
    "tense": TENSES,
    "number": NUMBERS,
    "article": ("the", "a", "an", "none"),
    "voice": ("active", "passive"),
    "gender": tuple(GENDERS),
    "aspect": tuple(ASPECTS),
}
NEEDS = {
    "tense": "the node must be able to head a finite clause that is not a command",
    "number": "the node must be a common noun",
    "article": 'the node must be a noun with no other determiner, and "a" needs a singular',
    "voice": "the node must be a verb with an argument that can be its subject in that voice",
    "gender": "the node must not be a pronoun of another gender",
    "aspect": "the node must be able to head a finite clause with no modal",
    "word": "the node must have a word of its own that is not a name, a number or a negation",
}
# What a parser may add for a model that translates: the English words that the node came from.
SOURCE = "source"
# And what its hints about a node were read from.
BASIS = "from"
_BETWEEN_SETTINGS = re.compile(r"(?<!\s)\s++(?=\S+\.\w++\??=)")
_SHOWN = 80


def check_tense(tense: str | None) -> None:
    if tense is not None and tense not in TENSES:
        raise HintError(f"the tense {tense!r} is unknown; use one of {', '.join(TENSES)}")


def check_shape(hints: Hints | None) -> None:
    if hints is None:
        return
    if not isinstance(hints, Mapping) or not all(isinstance(hint, Mapping) for hint in hints.values()):
        raise HintError('hints must map each variable to its hints, as in {"b": {"number": "plural"}}')
    for variable, hint in hints.items():
        for key, value in hint.items():
            if key not in NEEDS:
                raise HintError(
                    f"the hint {key!r} for {variable!r} is unknown; use one of {', '.join(NEEDS)}"
                )
            if not _is_text(value) or value not in VALUES.get(key, (value,)):
                wanted = f"one of {', '.join(VALUES[key])}" if key in VALUES else "a word"
                raise HintError(
                    f"the {key} {reprlib.repr(value)} for {variable!r} is not possible; give {wanted}"
                )


def _is_text(value: object) -> bool:
    return isinstance(value, str) and bool(value.strip()) and not UNREADABLE.search(value)


def read_hints(text: str) -> tuple[Hints, Hints]:
    """Read required and preferred hints, from JSON or from settings such as "b.number=plural
    w.tense?=past"."""
    required: dict[str, dict[str, str]] = {}
    preferred: dict[str, dict[str, str]] = {}
    if len(text) > MAX_CHARACTERS:
        raise HintError(f"the hints are longer than {MAX_CHARACTERS:,} characters; give fewer")
    try:
        if text.lstrip().startswith("{"):
            required = json.loads(text)
        else:
            for setting in _BETWEEN_SETTINGS.split(text.strip()):
                target, value = setting.split("=", 1)
                variable, key = target.removesuffix("?").rsplit(".", 1)
                (preferred if target.endswith("?") else required).setdefault(variable, {})[key] = value
    except (ValueError, RecursionError):
        raise HintError(
            f"can't read the hints {text[:_SHOWN]!r}; write VARIABLE.KEY=VALUE, or JSON"
        ) from None
    check_shape(required)
    check_shape(
        {name: {k: hint[k] for k in hint if k not in (SOURCE, BASIS)} for name, hint in preferred.items()}
    )
    return required, preferred


def write_preferred(hints: Hints) -> str:
    """Write hints as preferences, which an edit to the graph can't turn into errors."""
    names = {auxiliary: name for name, auxiliary in ASPECTS.items()}
    return " ".join(
        f"{variable}.{key}?={names.get(value, value) if key == 'aspect' else value}"
        for variable, hint in hints.items()
        for key, value in hint.items()
    )


def merge_hints(first: Hints, second: Hints) -> dict[str, dict[str, str]]:
    return {
        variable: {**first.get(variable, {}), **second.get(variable, {})} for variable in [*first, *second]
    }
