"""Constraints on the first phase (thesis, 5.1): when a node may merge, swap or be deleted."""

from __future__ import annotations

import re

from ..english.closed import NEGATIVE_WORDS, is_negated_form
from ..english.inflect import graded
from ..graph.node import Node, is_core, is_frame, is_operand, lemma_of
from ..settings import Design
from .forms import is_conjunct, is_pronoun
from .lexicon import Lexicon, merge_key
from .system import Configuration, Merge, Swap

SIBLING = "+"
# Concepts that a derived word may leave unsaid, as "teacher" does person.
LIGHT_CONCEPTS = frozenset(
    """person thing molecule small-molecule organization company product protein more most possible-01
    ever""".split()
)
_ABSTRACT = re.compile(
    r"-9\d$|-entity$|-quantity$|^(multi-sentence|date-interval|truth-value|relative-position)$"
)
_NEGATED_PRONOUNS = {
    start + end: "no" + end.replace("one", "body")
    for start in ("some", "any")
    for end in ("thing", "one", "body")
}
_GRADES = {"more": "JJR", "most": "JJS"}


def forced_merge(node: Node, lexicon: Lexicon, design: Design) -> Merge | None:
    """Merges that English leaves no choice about: "taller" and "never"."""
    parent = node.parent
    assert parent is not None
    if not design.grammar or node.link is not None or parent.name or "word" in (parent.notes.hints or ()):
        return None
    if (
        node.concept in _GRADES
        and node.role == "degree"
        and parent.kind in ("", "symbol")
        and not parent.notes.part
    ):
        words = lexicon.words(parent.concept)
        for lemma in (words.get("adjective") or words.get("adverb") or ())[:1]:
            word = graded(lemma, _GRADES[node.concept])
            if word and not ("verb" in words and parent.child("ARG0")):
                for child in node.children:
                    child.role = "degree" if child.role == "quant" and not child.kind else child.role
                return Merge(node, parent, word, "adjective")
    if node.kind == "negation" and parent.concept in _NEGATED_PRONOUNS and not parent.child("domain"):
        return Merge(node, parent, _NEGATED_PRONOUNS[parent.concept], "noun")
    if node.kind == "negation" and design.sibling_merges and not node.children:
        ever = next((c for c in parent.children if c.concept == "ever" and c.link is None), None)
        if ever is not None:
            return Merge(node, ever, "never", "adverb")
    return None


def merge_keys(node: Node, design: Design) -> list[tuple[Node, str]]:
    """Each node that this one could merge into, with the key of that merge."""
    parent = node.parent
    assert parent is not None
    if (
        node.link is not None
        or node.name
        or node.notes.hints
        or is_conjunct(node)
        or node.kind == "coordination"
    ):
        return []
    keys = [(parent, merge_key(parent.concept, node.role, node.concept))] if _may_take(parent) else []
    if design.sibling_merges and len(parent.children) <= 8 and not node.children:
        others = [
            c
            for c in parent.children
            if c is not node and _may_take(c) and not c.notes.deleted and not is_conjunct(c)
        ]
        keys += [(other, merge_key(other.concept, SIBLING, node.concept)) for other in others]
    return keys


def _may_take(node: Node) -> bool:
    is_plain = node.kind in ("", "symbol") and not node.name and node.link is None
    return is_plain and (node.notes.hints or {}).keys() <= {"number", "article", "tense"}


def known_merge(node: Node, lexicon: Lexicon, design: Design) -> tuple[Merge, str] | None:
    """The merge that the look-up table allows, and the strength of its evidence."""
    for into, key in merge_keys(node, design):
        entry = lexicon.merges.get(key)
        if (
            entry is not None
            and into.notes.hints
            and entry[1] != ("adjective" if "tense" in into.notes.hints else "noun")
        ):
            continue
        if entry is not None and not (design.grammar and _would_lose_meaning(node, into, entry[0], entry[1])):
            return Merge(node, into, entry[0], entry[1]), entry[2]
    return None


def _would_lose_meaning(node: Node, into: Node, word: str, part: str) -> bool:
    if part == "adjective" and word.endswith("ed") and (into.child("ARG0") or into.role == "ARG0-of"):
        # What does not affect is not "unaffected".
        return True
    has_clause_words = any(child.kind in ("modal", "negation") for child in node.children) or bool(node.mood)
    needs_verb = part != "verb" and is_frame(into.concept) and into.child("ARG0") is not None
    if node.kind == "negation" and (
        into.child("modal") or (part == "noun" and is_frame(into.concept) and len(into.children) > 1)
    ):
        return True
    return has_clause_words or (needs_verb and node.kind == "negation" and into.child("ARG1") is not None)


def is_faithful_merge(concepts: tuple[str, ...], word: str) -> bool:
    """Whether the word still says every content concept, and is negative only for a negation."""
    content = [lemma_of(concept) for concept in concepts if concept not in LIGHT_CONCEPTS and concept != "-"]
    negative = word.split()[0] in NEGATIVE_WORDS or any(is_negated_form(word, lemma) for lemma in content)
    stems_shown = all(lemma[: max(3, min(4, len(lemma) - 1))] in word for lemma in content)
    return negative == ("-" in concepts) and stems_shown and bool(content or negative)


def may_swap(node: Node, config: Configuration, design: Design) -> bool:
    assert node.parent is not None
    is_fixed = node.link is not None or bool(node.name) or is_operand(node.role) or bool(node.parent.kind)
    return design.swap and not is_fixed and not node.kind and Swap(node).allowed(config)


def is_abstract(node: Node) -> bool:
    return not node.kind and not node.name and node.link is None and bool(_ABSTRACT.search(node.concept))


def may_delete(node: Node, design: Design) -> bool:
    """Copies are left to the second phase, and a name or a hinted node is never deleted."""
    if node.link is not None or node.name or node.notes.hints or node.role == "root" and not node.children:
        return False
    if design.faithful:
        return False
    return not (design.grammar and (node.kind or is_pronoun(node) and is_core(node.role)))
