"""The options for a node's own words, and for its article."""

from __future__ import annotations

from math import exp, log
from typing import Any, TypeAlias

from ..english import closed
from ..english.inflect import SENSE_FORMS, Word
from ..english.names import name_articles
from ..english.pronouns import PRONOUNS
from ..graph.node import Node, lemma_of
from ..settings import Search
from ..transitions import marking, placement, words
from ..transitions.clauses import is_controlled
from ..transitions.forms import is_human, is_pronoun
from ..transitions.phrases import Part
from ..transitions.system import Words
from .choices import Choices

# (score, words before, item or None, words after, part): see forest.pyx.
Option: TypeAlias = tuple[float, Words, Any, Words, Part]
Slot: TypeAlias = list[Option]

_ARTICLE_WORDS: dict[str, list[Words]] = {
    "": [()],
    "the": [(Word("the", "DT", "the"),)],
    "a": [(Word("a", "DT", "a"),), (Word("an", "DT", "a"),)],
}
_CALENDAR = frozenset("week weekend month year night summer winter spring autumn".split())
_UNCASED = ("subject", "object", "possessive")


def fixed(node: Node | None, said: Words) -> Slot:
    return [(0.0, said, None, (), Part(node, said))]


class Heads:
    def __init__(self, choices: Choices, search: Search) -> None:
        self.choices, self.search, self.features = choices, search, choices.features
        self.lexicon, self.grammar = choices.model.lexicon, choices.model.design.grammar
        self._names: int | None = None

    def lemmas(self, node: Node, part: str) -> list[tuple[str, float]]:
        """The likely candidates, with their log probabilities."""
        found = words.candidates(node, part, self.lexicon)
        if len(found) > 1 and node.kind == "question" and node.role == "quant" and node.parent:
            found = found[:1] if self.choices.number(node.parent) == "plural" else found[1:]
        elif (
            node.name
            and part == "noun"
            and words.NAME_THEN_TYPE in found
            and self.choices.number(node) == "plural"
        ):
            found = (words.NAME_THEN_TYPE,)
        if len(found) == 1:
            return [(found[0], 0.0)]
        utility = self.choices.scorers["word"].utility
        # The slope only breaks ties, so that an untrained model keeps to the first candidate.
        scores = [
            utility(*self.features.word(node, part, word, rank)) - 0.01 * rank
            for rank, word in enumerate(found)
        ]
        top = max(scores)
        total = top + log(sum([exp(score - top) for score in scores]))
        ranked = sorted(zip(found, scores, strict=True), key=lambda pair: -pair[1])
        # The article depends on how a name is arranged, so that is settled here.
        ranked = ranked[: 1 if node.name else 3]
        return [(word, score - total) for word, score in ranked if score >= top - self.search.choice_margin]

    def slot(self, node: Node, part: str, case: str, tag: str, lemmas: list[tuple[str, float]]) -> Slot:
        if node.notes.deleted:
            return fixed(node, ())
        if is_pronoun(node) and not (node.notes.hints and "word" in node.notes.hints):
            pronoun = self.choices.pronoun(node)
            if (
                self.grammar
                and pronoun == "it"
                and case in ("subject", "object", "possessive")
                and self._is_ambiguous(node)
            ):
                ending = marking.edge_words(marking.POSSESSIVE, "", "left")[1] * (case == "possessive")
                return fixed(node, words.literal(node.referent.name, "NNP") + ending)
            cases = (case if case in PRONOUNS[pronoun] else "object",) if self.grammar else _UNCASED
            spoken = [
                (Word(PRONOUNS[pronoun][c], "PRP$" if c == "possessive" else "PRP", pronoun),) for c in cases
            ]
            return [(0.0, said, None, (), Part(node, said)) for said in spoken]
        slot: Slot = []
        for lemma, score in lemmas:
            said = self._inflect(node, lemma, part, tag)
            slot.append((score * self.search.word, said, None, (), Part(node, said, (), (), score)))
        return slot

    def _is_ambiguous(self, mention: Node) -> bool:
        """Among several named things, "it" could be any of them, so the name is said again."""
        if self._names is None:
            self._names = sum(
                bool(node.name) and node.concept != "person" for node in self.features.config.root.walk()
            )
        is_bound = (
            mention.role == "poss"
            and mention.parent is not None
            and is_controlled(mention.parent, mention.referent)
        )
        return bool(mention.referent.name) and self._names > 1 and not is_bound

    def _inflect(self, node: Node, lemma: str, part: str, tag: str) -> Words:
        plural = part == "noun" and self.choices.number(node) == "plural"
        if node.name:
            return words.name_words(node, lemma, plural)
        if node.kind == "question":
            wh_tag = "WRB" if part == "adverb" else "WP" if part == "noun" else "WDT"
            return words.literal(tuple(lemma.split()), wh_tag)
        if node.kind == "copula":
            return ()
        if node.kind in ("string", "number") or node.text:
            plain = {
                "string": "NNP",
                "number": "CD",
                "ordinal": "JJ",
                "adjective": "JJ",
                "connective": "RB",
            }.get(node.kind, "NN")
            return words.literal(tuple(lemma.split()), plain)
        if node.kind == "coordination":
            return words.literal(tuple(lemma.split()), "CC")
        if node.concept == "thing" and self.grammar and placement.is_free_relative(node):
            return words.literal(("how" if node.children[0].role == "manner-of" else "what",), "WP")
        if node.role == "title":
            lemma = lemma.title()
        if node.concept in closed.PLURAL_DETERMINERS and self.grammar and node.parent is not None:
            counted = node.parent if part == "determiner" else node
            if counted.kind != "coordination" and self.choices.number(counted) == "plural":
                lemma = closed.PLURAL_DETERMINERS[node.concept]
        if part == "noun" and (_is_determiner(node) or node.concept in closed.INDEFINITE_PRONOUNS):
            return words.inflected(lemma, "determiner")
        if tag and (irregular := SENSE_FORMS.get((node.concept, tag))) and lemma == lemma_of(node.concept):
            return (Word(irregular, tag, lemma),)
        return words.inflected(lemma, part, "NNS" if plural else tag)

    def article(self, node: Node, form: str, lemma: str, left: list[Node]) -> Slot:
        """For a noun that has no other determiner. `left` are the children that stand before it."""
        number = self.choices.number(node)
        allowed = self._articles(node, number, lemma, left)
        context = self.features.article(node, lemma, number, form)
        ranked = self.choices.scorers["article"].rank(*context, allowed, 3, self.search.choice_margin)
        search = self.search
        return [
            (
                score * search.article
                + search.article_bonus * bool(article)
                + search.definite_bonus * (article == "the"),
                said,
                None,
                (),
                Part(None, said, (), (), score),
            )
            for article, score in ranked
            for said in _ARTICLE_WORDS[article]
        ]

    def _articles(self, node: Node, number: str, lemma: str, left: list[Node]) -> tuple[str, ...]:
        hints = node.notes.hints
        if hints and "article" in hints:
            return (hints["article"].replace("none", "").replace("an", "a"),)
        if not self.grammar:
            return ("the", "") if number == "plural" else ("the", "a", "")
        if _takes_no_article(node):
            return ("",)
        concepts = {child.concept for child in left}
        if node.concept in _CALENDAR and concepts & {"next", "last"} and node.notes.size == 2:
            return ("",)
        if "such" in concepts:
            return ("",) if number == "plural" else ("a", "")
        if any(child.role == "quant" and child.concept not in closed.PREDETERMINERS for child in left):
            return ("", "the") if any(child.kind == "number" for child in left) else ("",)
        if any(map(_singles_out, left)):
            return ("the",)
        if node.name:
            is_person = node.concept == "person" or lemma == words.TITLE_THEN_NAME
            if is_person and all(child.role == "title" for child in left):
                return ("",)
            if lemma == words.NAME and not left:
                return name_articles(node.name, node.concept)
            is_counted = lemma != words.NAME and self._is_counted(node, words.type_word(node))
            return ("the",) if is_counted and number == "singular" else ("", "the")
        if number == "plural" or concepts & closed.PREDETERMINERS:
            return ("the", "")
        return ("the", "a") if self._is_counted(node, lemma) else ("the", "a", "")

    def _is_counted(self, node: Node, lemma: str) -> bool:
        """Whether a singular noun needs an article."""
        after_kind = node.parent is not None and node.parent.concept in ("kind", "type", "sort")
        if after_kind or any(child.kind in ("number", "string") for child in node.children):
            return False
        return self.lexicon.is_count_noun(lemma) or is_human(node, self.lexicon)


def _is_determiner(node: Node) -> bool:
    return (
        node.concept in closed.DETERMINERS
        or node.concept in closed.PREDETERMINERS
        or node.concept in closed.QUANTIFIERS
    )


def _takes_no_article(node: Node) -> bool:
    return (
        node.kind not in ("", "unit", "symbol")
        or (bool(node.name) and node.name[0].lower() in closed.ARTICLES)
        or is_pronoun(node)
        or node.role == "vocative"
        or (node.concept == "one" and all(child.role == "superset" for child in node.children))
        or _is_determiner(node)
        or node.concept in closed.INDEFINITE_PRONOUNS
        or placement.is_free_relative(node)
        or (not node.name and any(child.kind == "number" and child.role == "mod" for child in node.children))
    )


def is_superlative(node: Node) -> bool:
    degree = node.child("degree")
    return "most" in node.notes.merged or (degree is not None and degree.concept in ("most", "least"))


def _singles_out(modifier: Node) -> bool:
    return (
        is_superlative(modifier)
        or modifier.kind == "ordinal"
        or modifier.concept in ("same", "same-01", "past", "last", "next")
    )
