"""Find what a foreign sentence's concepts change or leave out."""

import unicodedata

from ...amr.labels import lemma_of
from ...engines.protocol import Finding
from ...english.negation import count_negations
from ...english.wordlists import word_set
from ...meaning.words import unknown, untranslated
from ...parse.fragments import CONSTANT, Fragment, Piece, name_of
from ...parse.lexicon import ConceptLexicon, phrase_key
from ...parse.source import Source
from ..parallel.language import Foreign
from ..parallel.word_links import is_word
from .words import Guesser

_UNITS = word_set("nouns.converted_units")
_CONTENT_TAGS = ("NN", "VB", "JJ", "CD")
# A word that is left out gets a warning if it gives a concept this often: a content word, and any other.
_USUAL_FOR_CONTENT, _USUAL = 0.5, 0.85


def negates(piece: Piece) -> bool:
    labels = [lemma_of(cell.label) for cell in piece.fragment]
    return f"{CONSTANT}-" in labels or (not name_of(piece.fragment) and count_negations(" ".join(labels)) > 0)


def _measures(fragment: Fragment) -> set[str]:
    """Its units and numbers. A 1 may be only the article."""
    labels = {cell.label for cell in fragment} - {f"{CONSTANT}1"}
    return {label for label in labels if label in _UNITS or label.removeprefix(CONSTANT).isdigit()}


class Fidelity:
    def __init__(self, language: Foreign, lexicon: ConceptLexicon, guesser: Guesser) -> None:
        self.language, self.lexicon, self.guesser = language, lexicon, guesser

    def unknown(self, source: Source) -> list[int]:
        return [
            at for at, word in enumerate(source.lower) if is_word(word) and not self.guesser.is_known(word)
        ]

    def converts(self, source: Source, piece: Piece) -> bool:
        """Tell whether a piece changes a measure, as a corpus may turn 8 kilometres into 5 miles."""
        entries = self.lexicon.lookup(phrase_key(source, piece.span))
        usual = next(filter(None, (_measures(fragment) for fragment, _ in entries)), None)
        return bool(usual and _measures(piece.fragment) - usual)

    def unsaid(self, source: Source, pieces: list[Piece]) -> dict[int, float]:
        """List the tokens that give no concept here, each with how often it gives one."""
        said = {at for span, _ in pieces for at in range(*span)}
        return {
            at: min(sum(self.lexicon.shares(word).values()), 1.0)
            for at, word in enumerate(source.lower)
            if at not in said
        }

    def warnings(self, source: Source, pieces: list[Piece]) -> list[Finding]:
        copied = [source.words[at] for at in self.unknown(source) if not source.words[at][0].isdigit()]
        found = [unknown(word) for word in copied]
        unsaid = self.unsaid(source, pieces)
        for at, share in unsaid.items():
            is_symbol = any(unicodedata.category(one) in ("Sc", "Sm", "So") for one in source.words[at])
            if is_symbol or share >= (
                _USUAL_FOR_CONTENT if source.tags[at].startswith(_CONTENT_TAGS) else _USUAL
            ):
                found.append(untranslated(source.words[at], at))
        # The "ne" of "ne ... que" negates nothing.
        is_limited = any(cell.label == "only" for piece in pieces for cell in piece.fragment)
        is_negative = self.language.negates(source.lower[at] for at in unsaid)
        if is_negative and not is_limited and not any(map(negates, pieces)):
            found.append(untranslated())
        return list(dict.fromkeys(found))
