"""Find the spans whose letters could express a node: JAMR's rules 1 to 7 (Flanigan et al. 2014, table 2)."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from os.path import commonprefix

from ..amr.graph import Node
from ..amr.labels import is_frame, lemma_of
from ..amr.tree import Kind
from ..english import numbers
from ..english.closed import INDEFINITE_PRONOUNS, NEGATIVE_PREFIXES
from ..english.dates import MONTHS
from ..english.inflect import adverb_of
from ..english.names import PLACE_ADJECTIVES
from ..english.pronouns import PRONOUN_OF, PRONOUNS
from ..english.wordlists import word_table
from .sentence import Sentence, Span, letters

_LONGEST_SPAN = 12
_FUZZY_PREFIX = 4
_PREFIXES = (*NEGATIVE_PREFIXES, "re", "over", "co", "pre", "anti")
_TRIGGERS = word_table("closed.triggers")
_ABBREVIATIONS = {"unitedstates": ["us", "usa", "american"], "europeanunion": ["eu"], "unitedkingdom": ["uk"]}


class Matcher:
    def __init__(self, sentence: Sentence, derivations: Mapping[str, Sequence[str]]) -> None:
        self.sentence = sentence
        self.derivations = derivations
        self.spans: dict[str, list[Span]] = defaultdict(list)
        self.letters = [letters(word) for word in sentence.words]
        for start, first in enumerate(self.letters):
            for key in {first or sentence.lower[start], letters(sentence.lemmas[start])} - {""}:
                self.spans[key].append((start, start + 1))
            if not first:
                continue
            joined, from_lemma = first, letters(sentence.lemmas[start])
            for end in range(start + 1, min(start + _LONGEST_SPAN, len(sentence))):
                if last := self.letters[end]:
                    from_lemma += last
                    for key in {joined + last, joined + letters(sentence.lemmas[end]), from_lemma}:
                        self.spans[key].append((start, end + 1))
                    joined += last

    def tiers(self, node: Node) -> list[list[Span]]:
        """List candidate spans for a node: exact ones, then likely ones, then fuzzy ones."""
        if node.name:
            return self._name(node)
        if node.kind is Kind.DATE:
            return [self._date(node)]
        if node.kind is Kind.NUMBER:
            return self._number(node)
        concept, lemma = node.concept, lemma_of(node.concept)
        triggers = self._words(_TRIGGERS.get(concept, ()))
        if node.kind is Kind.NEGATION or concept.endswith(("-91", "-entity", "-quantity")):
            return [triggers]
        if concept in PRONOUNS:
            return [self._words([form for form, pronoun in PRONOUN_OF.items() if pronoun == concept])]
        exact = self._exact(lemma)
        if concept in ("have-03", "do-02", "be-01"):
            exact = [span for span in exact if not self.sentence.labels[span[0]].startswith("aux")]
        if concept in ("that", "this"):
            exact = [s for s in exact + triggers if self.sentence.tags[s[0]] not in ("IN", "WDT")] or exact
        if concept in ("thing", "person") or concept in INDEFINITE_PRONOUNS:
            return [exact + triggers, self._words(["no" + concept[3:]] if concept[:3] == "any" else [])]
        derived = self._exact(*self.derivations.get(lemma, ()), adverb_of(lemma))
        if concept == "figure":
            triggers = [
                (start, end + (self.sentence.words[end : end + 1] == ["."])) for start, end in triggers
            ]
        if "-" in lemma and is_frame(concept):
            derived += self._exact(lemma.split("-")[0])
        return [exact, derived + triggers, self._fuzzy(lemma)]

    def _exact(self, *texts: str) -> list[Span]:
        return sorted({span for text in texts for span in self.spans.get(letters(text) or text, ())})

    def _words(self, words: Sequence[str]) -> list[Span]:
        sentence = self.sentence
        return [
            (i, i + 1)
            for i, word in enumerate(sentence.lower)
            if word in words or sentence.lemmas[i] in words
        ]

    def _fuzzy(self, text: str) -> list[Span]:
        text = letters(text)
        if len(text) < 3:
            return []
        needed = min(_FUZZY_PREFIX, len(text))
        scored = []
        for index, word in enumerate(self.letters):
            shared = len(commonprefix([word, text]))
            stem = text[:-1] if text[-1] in "ey" else text
            if shared >= needed or (shared >= len(stem) >= 3 and len(word) > len(text)):
                scored.append((shared, (index, index + 1)))
            elif len(stem) >= 3 and any(word.startswith(p + stem[:6]) for p in _PREFIXES):
                scored.append((len(stem[:6]), (index, index + 1)))
            if self.sentence.words[index + 1 : index + 2] == ["-"] and 1 < shared == len(word):
                shared = len(commonprefix([word + "".join(self.letters[index + 2 : index + 3]), text]))
                if shared >= len(word) + 3:
                    scored.append((shared, (index, index + 3)))
        best = max((shared for shared, _ in scored), default=0)
        return [span for shared, span in scored if shared >= best - 1]

    def _name(self, node: Node) -> list[list[Span]]:
        name = " ".join(node.name)
        other = [PLACE_ADJECTIVES.get(name, name), name + "s", *_ABBREVIATIONS.get(letters(name), [])]
        key = letters(name)
        inside = [(i, i + 1) for i, word in enumerate(self.letters) if len(key) > 2 and key in word]
        parts = [span for part in node.name if len(part) > 3 for span in self._exact(part)]
        return [self._exact(name), self._exact(*other), inside or parts or self._fuzzy(name)]

    def _date(self, node: Node) -> list[Span]:
        parts = {letters(word) for word in node.text} - {"", "the", "of"}
        parts |= {month[:3].lower() for month in MONTHS if month in node.text}
        hits = [
            index
            for index, word in enumerate(self.letters)
            if word in parts or (word[:1].isdigit() and word.rstrip("sthndr") in parts)
        ]
        spans: list[Span] = []
        for index in hits:
            joins = spans and all(
                word in (",", "of", "-") for word in self.sentence.lower[spans[-1][1] : index]
            )
            spans.append((spans.pop()[0] if joins else index, index + 1))
        longest = max((end - start for start, end in spans), default=0)
        return [(start, end) for start, end in spans if end - start == longest]

    def _number(self, node: Node) -> list[list[Span]]:
        text = node.concept
        forms = [text, " ".join(numbers.cardinal(text)), numbers.ordinal(text)]
        loose = [numbers.MULTITUDES.get(text, text)]
        if (value := numbers.whole(text)) is not None:
            spelled = numbers.spelled(value, "cardinal")
            forms += [spelled, numbers.spelled(value, "ordinal"), numbers.spelled(value, "ordinal_num")]
            loose += [spelled.removeprefix("one "), {1: "once", 2: "twice"}.get(value, text)]
        inside = [(i, i + 1) for i, word in enumerate(self.letters) if len(text) > 1 and text in word]
        return [self._exact(*forms), self._exact(*loose), inside]
