"""List the options for a node's own words, and for its article."""

from math import exp, log
from typing import TypeAlias

from ....amr.tree import Kind
from ....english.inflect import Word, Words
from ....english.wordlists import word_set
from ....search.forest import Option
from ..annotations import Case, Form, Part
from ..grammar.words import NAME_THEN_TYPE, candidates, said_as
from ..phrases import PhrasePiece
from ..syntax import SyntaxNode, is_pronoun
from .choices import Choices
from .steering import hinted_article

_TITLES = word_set("nouns.titles")
Slot: TypeAlias = list[Option]
ARTICLE_WORDS: dict[str, list[Words]] = {
    "": [()],
    "the": [(Word("the", "DT", "the"),)],
    "a": [(Word("a", "DT", "a"),), (Word("an", "DT", "a"),)],
}


def fixed(node: SyntaxNode | None, said: Words) -> Slot:
    return [Option(0.0, said, None, (), PhrasePiece(node, said))]


def scored(node: SyntaxNode | None, said: Words, log_probability: float, score: float) -> Option:
    return Option(score, said, None, (), PhrasePiece(node, said, (), (), None, log_probability))


class Heads:
    def __init__(self, choices: Choices) -> None:
        self.choices, self.search, self.ask, self.grammar = (
            choices,
            choices.search,
            choices.ask,
            choices.grammar,
        )

    def lemmas(self, node: SyntaxNode, part: Part) -> list[tuple[str, float]]:
        """List the likely candidates, with their log probabilities."""
        found = candidates(node, part, self.choices.lexicon)
        if len(found) > 1 and node.role == "quant" and node.kind is Kind.QUESTION:
            found = found[:1] if self.choices.number(node.head) == "plural" else found[1:]
        elif (
            node.name
            and part is Part.NOUN
            and NAME_THEN_TYPE in found
            and self.choices.number(node) == "plural"
        ):
            found = (NAME_THEN_TYPE,)
        elif node.kind is Kind.MODAL and self.choices.tenses.get(node.head) == "past":
            # "Must" has no past of its own.
            found = tuple([word for word in found if word != "must"]) or found
        if len(found) == 1:
            return [(found[0], 0.0)]
        utility = self.choices.model.scorers["word"].utility
        # The slope only breaks ties, so that an untrained model keeps to the first candidate.
        scores = [
            utility(*self.ask.word(node, part, word, rank)) - 0.01 * rank for rank, word in enumerate(found)
        ]
        top = max(scores)
        total = top + log(sum([exp(score - top) for score in scores]))
        # The article depends on how a name is arranged, so that is settled here.
        ranked = sorted(zip(found, scores, strict=True), key=lambda pair: -pair[1])[: 1 if node.name else 3]
        return [(word, score - total) for word, score in ranked if score >= top - self.search.choice_margin]

    def slot(
        self, node: SyntaxNode, part: Part, case: Case, tag: str, lemmas: list[tuple[str, float]]
    ) -> Slot:
        if node.deleted:
            return fixed(node, ())
        if is_pronoun(node) and "word" not in node.hints:
            return [fixed(node, said)[0] for said in self.grammar.pronouns(node, case, self.choices)]
        plural = part is Part.NOUN and self.choices.number(node) == "plural"
        slot = []
        for lemma, score in lemmas:
            if not (node.name or node.text or node.kind is Kind.STRING):
                lemma = lemma.title() if _is_official(node) else lemma
                lemma = self.grammar.lemma_in_place(node, lemma, part, self.choices)
            slot.append(
                scored(node, said_as(node, lemma, part, tag, plural), score, score * self.search.word)
            )
        return slot

    def article(self, node: SyntaxNode, form: Form, lemma: str, left: list[SyntaxNode]) -> Slot:
        """List the articles for a noun with no other determiner. `left` are the children before it."""
        search, question = self.search, self.ask.article(node, lemma, self.choices.number(node), form)
        hint = node.hints.get("article")
        question.allowed = (
            (hinted_article(hint),) if hint else self.grammar.articles(node, lemma, left, self.choices)
        )
        slot = []
        for article, score in self.choices.model.rank(question, 3, search.choice_margin):
            total = (
                score * search.article
                + search.article_bonus * bool(article)
                + search.definite_bonus * (article == "the")
            )
            slot += [scored(None, said, score, total) for said in ARTICLE_WORDS[article]]
        return slot


def _is_official(node: SyntaxNode) -> bool:
    """ "Prime Minister Ada Obi", but "team member Ada Obi"."""
    if node.role == "title":
        return node.kind is not Kind.QUESTION and (not node.children or node.concept in _TITLES)
    return node.head.role == "title" and node.head.concept in _TITLES and node.concept not in ("former", "ex")
