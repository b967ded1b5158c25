"""Say when a node may merge, swap or be deleted in the first phase (thesis, 5.1)."""

import re

from ....amr.labels import is_frame, is_operand, lemma_of
from ....amr.tree import WORDS, Kind
from ....english.closed import NEGATIVE_WORDS
from ....english.inflect import graded
from ....english.negation import negates
from ....english.wordlists import word_set
from ....settings import Design
from ..annotations import Part
from ..lexicon import Lexicon, merge_key
from ..syntax import SyntaxNode, is_conjunct, is_pronoun, is_someone
from ..system import Configuration, Merge, Swap
from .interface import Grammar

SIBLING = "+"
LIGHT_CONCEPTS = word_set("nouns.light")
_TIED_TO_SOMEONE = word_set("nouns.tied_to_someone")
_ABSTRACT = re.compile(
    r"-9\d$|-entity$|-quantity$|^(multi-sentence|date-interval|truth-value|relative-position)$"
)
_NEGATED_PRONOUNS = {
    start + end: "no" + end.replace("one", "body")
    for start in ("some", "any")
    for end in ("thing", "one", "body")
}
_GRADES = {"more": "JJR", "most": "JJS"}


def forced_merge(node: SyntaxNode, lexicon: Lexicon, design: Design) -> Merge | None:
    """Find a merge that English leaves no choice about: "taller", "nothing" or "never"."""
    parent = node.head
    if node.link is not None or parent.name or "word" in parent.hints:
        return None
    if node.concept in _GRADES and node.role == "degree" and parent.kind in WORDS and not parent.part:
        return _graded_merge(node, lexicon.words(parent.concept))
    if node.kind is not Kind.NEGATION:
        return None
    if parent.concept in _NEGATED_PRONOUNS and not parent.child("domain"):
        return Merge(node, parent, _NEGATED_PRONOUNS[parent.concept], Part.NOUN)
    ever = next((c for c in parent.children if c.concept == "ever" and c.link is None), None)
    return (
        Merge(node, ever, "never", Part.ADVERB)
        if ever and design.sibling_merges and not node.children
        else None
    )


def _graded_merge(degree: SyntaxNode, words: dict[str, tuple[str, ...]]) -> Merge | None:
    lemmas = words.get(Part.ADJECTIVE) or words.get(Part.ADVERB)
    own = [lemma for lemma in lemmas or () if lemma in (lemmas[0], lemma_of(degree.head.concept))]  # type: ignore[index]
    word = next(filter(None, (graded(lemma, _GRADES[degree.concept]) for lemma in own)), None)
    if not word or (Part.VERB in words and degree.head.child("ARG0")):
        return None
    for child in degree.children:
        child.role = "degree" if child.role == "quant" and not child.kind else child.role
    return Merge(degree, degree.head, word, Part.ADJECTIVE)


def merge_keys(node: SyntaxNode, design: Design) -> list[tuple[SyntaxNode, str]]:
    """List each node that this one could merge into, with the key of that merge."""
    parent = node.head
    if (
        node.link is not None
        or node.name
        or node.hints
        or is_conjunct(node)
        or node.kind is Kind.COORDINATION
    ):
        return []
    keys = [(parent, merge_key(parent.concept, node.role, node.concept))] if _may_take(parent) else []
    if design.sibling_merges and 1 < len(parent.children) <= 8 and not node.children:
        others = [
            c
            for c in parent.children
            if c is not node and _may_take(c) and not c.deleted and not is_conjunct(c)
        ]
        keys += [(other, merge_key(other.concept, SIBLING, node.concept)) for other in others]
    return keys


def _may_take(node: SyntaxNode) -> bool:
    is_plain = node.kind in WORDS and not node.name and node.link is None
    return is_plain and (not node.hints or node.hints.keys() <= {"number", "article", "tense", "gender"})


def known_merge(
    node: SyntaxNode, lexicon: Lexicon, design: Design, grammar: Grammar
) -> tuple[Merge, str] | None:
    """Find the merge that the look-up table allows, and how well training supports it."""
    for into, key in merge_keys(node, design):
        if key in lexicon.merges:
            lemma, part, support = lexicon.merges[key]
            merge = Merge(node, into, lemma, Part(part))
            shows_hints = not into.hints or part == (Part.ADJECTIVE if "tense" in into.hints else Part.NOUN)
            if shows_hints and grammar.may_merge(merge):
                return merge, support
    return None


def keeps_meaning(merge: Merge) -> bool:
    node, into, word, part = merge
    if node.kind is Kind.NEGATION and not (word in NEGATIVE_WORDS or negates(word, lemma_of(into.concept))):
        return False
    if part is Part.ADJECTIVE and word.endswith("ed") and (into.child("ARG0") or into.role == "ARG0-of"):
        # What does not affect is not "unaffected".
        return False
    if node.mood or any(child.kind in (Kind.MODAL, Kind.NEGATION) for child in node.children):
        return False
    if part is Part.NOUN and any(_needs_its_verb(child, word) for child in node.children):
        return False
    is_transitive = part is not Part.VERB and into.child("ARG0") and into.child("ARG1")
    needs_verb = is_frame(into.concept) and (is_transitive or (part is Part.NOUN and len(into.children) > 1))
    return not (node.kind is Kind.NEGATION and (into.child("modal") or needs_verb))


def _needs_its_verb(child: SyntaxNode, noun: str) -> bool:
    """One who examines me carefully is no "careful examiner", and one who loves me may be no "lover"."""
    is_personal = child.role == "ARG1" and is_pronoun(child) and is_someone(child)
    return (is_personal and noun not in _TIED_TO_SOMEONE) or child.role in ("manner", "purpose")


def is_faithful_merge(concepts: tuple[str, ...], word: str) -> bool:
    """Tell whether the word still says every content concept, and is negative only for a negation."""
    content = [lemma_of(concept) for concept in concepts if concept not in LIGHT_CONCEPTS and concept != "-"]
    negative = word.split()[0] in NEGATIVE_WORDS or any(negates(word, lemma) for lemma in content)
    stems_shown = all(lemma[: max(3, min(4, len(lemma) - 1))] in word for lemma in content)
    return negative == ("-" in concepts) and stems_shown and bool(content or negative)


def may_swap(node: SyntaxNode, config: Configuration, design: Design) -> bool:
    is_fixed = node.link is not None or bool(node.name) or is_operand(node.role) or bool(node.head.kind)
    return design.swap and not is_fixed and not node.kind and Swap(node).allowed(config)


def is_abstract(node: SyntaxNode) -> bool:
    return not node.kind and not node.name and node.link is None and bool(_ABSTRACT.search(node.concept))


def may_delete(node: SyntaxNode, design: Design, grammar: Grammar) -> bool:
    """Tell whether a node may be deleted. Copies wait for the second phase, and names and hinted nodes
    stay."""
    if node.link is not None or node.name or node.hints or node.role == "root" and not node.children:
        return False
    return not design.faithful and grammar.may_delete(node)
