"""Users' hints about single nodes: check them, attach them, and confirm that the sentence meets them."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from typing import TYPE_CHECKING, TypeAlias

from ..errors import HintError
from ..graph.node import Node, operands
from ..transitions.forms import is_pronoun
from ..transitions.phrases import Phrase
from ..transitions.system import Configuration
from .choices import NUMBERS, TENSES

if TYPE_CHECKING:
    from .search import Candidate

Hints: TypeAlias = Mapping[str, Mapping[str, str]]
Hinted: TypeAlias = list[tuple[str, Node, Mapping[str, str]]]

VALUES = {
    "tense": TENSES,
    "number": NUMBERS,
    "article": ("the", "a", "an", "none"),
    "voice": ("active", "passive"),
}
_NEEDS = {
    "tense": "the node must be able to head a finite clause that is not a command",
    "number": "the node must be a common noun",
    "article": 'the node must be a noun with no other determiner, and "a" needs a singular',
    "voice": "the node must be a verb with an argument that can be its subject in that voice",
    "word": "the node must have a word of its own that is not a name, a number or a negation",
}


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
            if key not in _NEEDS:
                raise HintError(
                    f"the hint {key!r} for {variable!r} is unknown; use one of {', '.join(_NEEDS)}"
                )
            if not isinstance(value, str) or not value.strip() or value not in VALUES.get(key, (value,)):
                wanted = f"one of {', '.join(VALUES[key])}" if key in VALUES else "a word"
                raise HintError(f"the {key} {value!r} for {variable!r} is not possible; give {wanted}")


def read_hints(text: str) -> Hints:
    """From JSON, or from settings such as "b.number=plural b.article=the"."""
    hints: dict[str, dict[str, str]] = {}
    try:
        if text.lstrip().startswith("{"):
            hints = json.loads(text)
        else:
            for setting in re.split(r"\s+(?=\S+\.\w+=)", text.strip()):
                target, value = setting.split("=", 1)
                variable, key = target.rsplit(".", 1)
                hints.setdefault(variable, {})[key] = value
    except ValueError:
        raise HintError(f"can't read the hints {text!r}; write VARIABLE.KEY=VALUE, or JSON") from None
    check_shape(hints)
    return hints


def merge_hints(first: Hints, second: Hints) -> dict[str, dict[str, str]]:
    return {
        variable: {**first.get(variable, {}), **second.get(variable, {})} for variable in [*first, *second]
    }


def attach_preferences(config: Configuration, preferred: Hints, tense: str | None) -> None:
    """Hints from a parsed sentence. They count only where they fit, and yield to the user's."""
    for node in config.root.walk():
        for variable in node.variables:
            hint = dict(preferred.get(variable, {}))
            if tense and "tense" in hint:
                hint |= {"tense": tense, "aspect": "simple"}
            own = node.notes.hints or {}
            if hint and own.keys() <= {"tense", "voice", "word"}:
                node.notes.hints = hint | own


def attach_hints(config: Configuration, hints: Hints | None, tense: str | None) -> Hinted:
    check_tense(tense)
    check_shape(hints)
    hinted: Hinted = []
    if hints:
        nodes = {variable: node for node in config.root.bottom_up() for variable in node.variables}
        for variable, hint in hints.items():
            if variable not in nodes:
                known = ", ".join(sorted(nodes)[:20])
                raise HintError(
                    f"there is a hint for {variable!r}, but no such node is said; use one of {known}"
                )
            hinted += [(variable, node, hint) for node in _targets(nodes[variable], hint) if hint]
    for _, node, hint in hinted:
        node.notes.hints = {**(node.notes.hints or {}), **{k: " ".join(v.split()) for k, v in hint.items()}}
        if node.notes.hints.get("article") in ("a", "an"):
            node.notes.hints.setdefault("number", "singular")
    return hinted


def _targets(node: Node, hint: Mapping[str, str]) -> list[Node]:
    """A tense on a modal or on a coordination is a tense for the clauses that they govern."""
    if hint.keys() == {"tense"}:
        if node.kind == "modal" and node.parent is not None:
            return [node.parent]
        if node.kind == "coordination":
            return operands(node)
    return [node]


def check_hints(candidates: list[Candidate], hinted: Hinted) -> list[Candidate]:
    """The candidates that meet every hint."""

    def unmet(candidate: Candidate) -> list[tuple[str, str, str]]:
        return [
            (variable, key, value)
            for variable, node, hint in hinted
            for key, value in hint.items()
            if not _meets(node, candidate.phrases.get(node), key, value)
        ]

    if meeting := [candidate for candidate in candidates if not unmet(candidate)]:
        return meeting
    variable, key, value = unmet(candidates[0])[0]
    error = HintError(
        f"the {key} {value!r} can't be met for {variable!r}: {_NEEDS[key]}; change or drop the hint"
    )
    error.unmet = [(variable, key) for variable, key, _ in unmet(candidates[0])]
    raise error


def _meets(node: Node, phrase: Phrase | None, key: str, value: str) -> bool:
    if phrase is None:
        return False
    annotation = phrase.annotation
    own = next(part.words for part in phrase.parts if part.node is node)
    if key == "word":
        said = " ".join(word.lemma for word in own) == " ".join(value.split())
        return said and not node.name and node.kind not in ("number", "negation", "date")
    if key == "number":
        shown = any(word.tag == "NNS" for word in own) or (
            is_pronoun(node) and node.concept in ("we", "they")
        )
        counted = next(
            (child for child in node.children if child.role == "quant" and child.kind == "number"), None
        )
        if counted is not None and (counted.concept == "1") != (value == "singular"):
            return False
        return annotation.number == value and (shown == (value == "plural") or node.concept == "you")
    if key == "article":
        article = {"none": "", "an": "a"}.get(value, value)
        is_noun = annotation.form.startswith("noun") and not (
            article == "a" and annotation.number == "plural"
        )
        return is_noun and annotation.article == article
    return bool(getattr(annotation, key) == value)
