"""Attach hints to a syntax tree, and confirm that a sentence meets them."""

from collections.abc import Mapping
from typing import TypeAlias

from ....amr.tree import Kind, operands
from ....errors import HintError
from ...hints import GENDERS, NEEDS, Hints
from ..annotations import Part
from ..phrases import Phrase, Phrases
from ..rewrite.constructions import follow_source
from ..syntax import SyntaxNode, SyntaxTree, is_pronoun

Hinted: TypeAlias = list[tuple[str, SyntaxNode, Mapping[str, str]]]


def attach_preferences(tree: SyntaxTree, preferred: Hints, tense: str | None) -> None:
    """Attach hints from a parsed sentence. They count only where they fit, and yield to the user's."""
    for node in tree.root.walk():
        for variable in node.variables:
            hint = dict(preferred.get(variable, {}))
            if tense and "tense" in hint:
                hint["tense"] = tense
                # "Would" stands where a tense would.
                if hint.get("aspect") in ("would", "conditional"):
                    hint["aspect"] = "simple"
            own = node.hints
            if hint and own.keys().isdisjoint(("number", "article")):
                node.hints = {**hint, **own}
                follow_source(node)


def attach_hints(tree: SyntaxTree, hints: Hints) -> Hinted:
    hinted: Hinted = []
    if hints:
        nodes = {variable: node for node in tree.root.bottom_up() for variable in node.variables}
        for variable, hint in hints.items():
            if variable not in nodes:
                known = ", ".join(sorted(nodes)[:20])
                raise HintError(
                    f"there is a hint for {variable!r}, but no such node is said; use one of {known}"
                )
            hinted += [(variable, node, hint) for node in _targets(nodes[variable], hint) if hint]
    for _, node, hint in hinted:
        node.hints = {**node.hints, **{k: " ".join(v.split()) for k, v in hint.items()}}
        if node.hints.get("article") in ("a", "an"):
            node.hints = {"number": "singular", **node.hints}
    return hinted


def _targets(node: SyntaxNode, hint: Mapping[str, str]) -> list[SyntaxNode]:
    """A tense on a modal or on a coordination is a tense for the clauses that they govern."""
    if hint and hint.keys() <= {"tense", "aspect"}:
        if node.kind is Kind.MODAL and node.parent is not None:
            return [node.parent]
        if node.kind is Kind.COORDINATION:
            return operands(node)
    return [node]


def hinted_article(hint: str) -> str:
    return {"none": "", "an": "a"}.get(hint, hint)


def unmet_hints(phrases: Phrases, hinted: Hinted) -> list[tuple[str, str, str]]:
    return [
        (variable, key, value)
        for variable, node, hint in hinted
        for key, value in hint.items()
        if not _meets(node, phrases.get(node), key, value)
    ]


def hint_error(unmet: list[tuple[str, str, str]]) -> HintError:
    variable, key, value = unmet[0]
    error = HintError(
        f"the {key} {value!r} can't be met for {variable!r}: {NEEDS[key]}; change or drop the hint"
    )
    error.unmet = [(variable, key) for variable, key, _ in unmet]
    return error


def _meets(node: SyntaxNode, phrase: Phrase | None, key: str, value: str) -> bool:
    if phrase is None:
        return False
    annotation = phrase.annotation
    own = phrase.words_of(node)
    if key == "gender":
        return node.link is not None or not is_pronoun(node) or node.concept == GENDERS[value]
    if key == "aspect":
        return annotation.form.is_finite and bool(annotation.tense) and not node.child("modal")
    if key == "word":
        said = " ".join(word.lemma for word in own) == " ".join(value.split())
        return said and not node.name and node.kind not in (Kind.NUMBER, Kind.NEGATION, Kind.DATE)
    if key == "number":
        return _has_number(node, phrase, value)
    if key == "article":
        article = hinted_article(value)
        is_noun = annotation.form.part is Part.NOUN and not (article == "a" and annotation.number == "plural")
        return is_noun and annotation.article == article
    return bool(getattr(annotation, key) == value)


def _has_number(node: SyntaxNode, phrase: Phrase, number: str) -> bool:
    shown = any(word.tag == "NNS" for word in phrase.words_of(node)) or (
        is_pronoun(node) and node.concept in ("we", "they")
    )
    counted = next(
        (child for child in node.children if child.role == "quant" and child.kind is Kind.NUMBER), None
    )
    if counted is not None and (counted.concept == "1") != (number == "singular"):
        return False
    return phrase.annotation.number == number and (shown == (number == "plural") or node.concept == "you")
