"""Count how text spells and uses each word. The counts of two texts add up."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field, fields

from ....align.sentence import Sentence
from ....english.pronouns import PRONOUN_OF
from .usage import observations

# The thresholds were set on this many tokens.
_USUAL_TOKENS = 2_000_000


@dataclass
class TextCounts:
    lemmas: Counter[str] = field(default_factory=Counter)
    # Of words that don't open a sentence.
    spellings: Counter[str] = field(default_factory=Counter)
    # By lemma and what was seen of it.
    usage: Counter[tuple[str, str]] = field(default_factory=Counter)
    # For a noun: its relative clauses with "who", less twice those with another word.
    human_votes: Counter[str] = field(default_factory=Counter)
    that_clauses: Counter[str] = field(default_factory=Counter)
    # By name and the first "he" or "she" after it.
    pronouns: Counter[tuple[str, str]] = field(default_factory=Counter)

    @property
    def scale(self) -> float:
        """Say what thresholds are multiplied by, so that more text does not just admit more slips."""
        return max(1.0, self.lemmas.total() / _USUAL_TOKENS)

    def merge(self, other: TextCounts) -> None:
        for item in fields(self):
            getattr(self, item.name).update(getattr(other, item.name))

    def add(self, sentence: Sentence) -> None:
        self.lemmas.update(sentence.lemmas)
        self.spellings.update(
            word for word, before in zip(sentence.words[1:], sentence.tags, strict=False) if before != "."
        )
        self.usage.update(observations(sentence))
        for index, tag in enumerate(sentence.tags):
            if tag == "NNP":
                later = (PRONOUN_OF.get(word) for word in sentence.lower[index : index + 60])
                if pronoun := next((p for p in later if p in ("he", "she")), ""):
                    self.pronouns[sentence.words[index], pronoun] += 1
            elif tag in ("WP", "WDT", "IN"):
                self._add_clause(sentence, index)

    def _add_clause(self, sentence: Sentence, opener: int) -> None:
        clause, word = sentence.heads[opener], sentence.lower[opener]
        head, label = sentence.heads[clause], sentence.labels[clause]
        if sentence.tags[opener] != "IN" and label == "relcl" and sentence.tags[head] in ("NN", "NNS"):
            self.human_votes[sentence.lemmas[head]] += 1 if word in ("who", "whom") else -2
        elif word in ("that", "whether") and sentence.labels[opener] == "mark" and label in ("ccomp", "acl"):
            # A parser's slips are mostly far from the word.
            self.that_clauses[sentence.lemmas[head]] += 0 < opener - head <= 3
