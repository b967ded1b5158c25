"""Say what counts as a negation, a number and a lost word, for every check."""

from collections.abc import Collection

from ..align.sentence import Sentence, letters
from ..engines.protocol import Finding
from ..english import numbers
from ..english.negation import NEGATORS

_CONTENT_TAGS = ("NN", "VB", "JJ")
_AUXILIARIES = ("be", "have", "do")
LIGHT_VERBS = (*_AUXILIARIES, "go", "get", "make", "take", "let", "use")
# AMR writes these words as numbers, and "last" or "finally" as the ordinal -1.
_SMALL_NUMBERS = {
    "0.5": ("half",),
    "1": ("once", "every", "per", "several", "each", "twice a", "times a", "few"),
    "2": ("twice", "square"),
    "3": ("cube",),
    "-1": ("finally",),
}


def is_negator(word: str) -> bool:
    """Tell whether a word does nothing but negate, as "not" and "never" do."""
    return word.lower() in NEGATORS


def says_number(number: str, spelled: str) -> bool:
    """Tell whether a sentence, reduced by `letters`, holds a number in figures or in words."""
    if letters(number) in spelled:
        return True
    forms = [" ".join(numbers.cardinal(number)), numbers.ordinal(number), *_SMALL_NUMBERS.get(number, ())]
    forms += [numbers.MULTITUDES[number].removesuffix("s")] if number in numbers.MULTITUDES else []
    return any(letters(form) in spelled for form in forms)


def left_out(sentence: Sentence, covered: Collection[int]) -> list[int]:
    """List the nouns, verbs and adjectives that no node covers."""
    return [at for at, tag in enumerate(sentence.tags) if tag.startswith(_CONTENT_TAGS) and at not in covered]


def lost_words(sentence: Sentence, covered: Collection[int]) -> list[int]:
    """List the content words that no node covers, less those that need none, as in "is going to"."""
    return [
        at
        for at in left_out(sentence, covered)
        if sentence.lemmas[at] not in _AUXILIARIES
        and sentence.labels[at] not in ("aux", "auxpass")
        and not (
            sentence.lemmas[at] in LIGHT_VERBS and sentence.dependents(at, "xcomp", "ccomp", "dobj", "acomp")
        )
    ]


def missing(kind: str, what: str, variables: tuple[str, ...] = ()) -> Finding:
    """Report a part of the graph that the sentence lacks."""
    return Finding(f"{what} is missing from the sentence", kind, variables)


def untranslated(word: str | None = None, place: int | None = None) -> Finding:
    """Report a word of the source that a translation may lose, or with no word a negation."""
    if word is None or place is None:
        return Finding("the translation may lose a negation", "negation")
    return Finding(f"the translation may lose the word {word!r}", "word", tokens=(place,))


def unknown(word: str, outcome: str = "copied") -> Finding:
    """Report a word that a translation model has never seen."""
    return Finding(f"the word {word!r} is unknown, and was {outcome}", "unknown")
