"""Change a noun's number, determiner or place, and mend the words that depend on it."""

from dataclasses import replace

from ...english.inflect import inflect
from ...english.pronouns import GENDER, PRONOUN_OF, PRONOUNS
from ...english.wordlists import word_map
from .clauses import agree, is_finite, person_of
from .passage import SUBJECTS, Passage, TextWord, new_word

_PLURALS = word_map("revising.plural_determiners")
_SINGULARS = {plural: singular for singular, plural in reversed(_PLURALS.items())}
DETERMINING = ("det", "poss", "predet")


def start_of(passage: Passage, noun: TextWord) -> TextWord:
    """Find the first word of a noun phrase."""
    return next(word for word in passage.under(noun) if not word.is_mark or word is noun)


def add_article(passage: Passage, noun: TextWord, article: str) -> None:
    passage.put_before(start_of(passage, noun), [new_word(article, "DT", "det", noun)])


def set_number(passage: Passage, noun: TextWord, is_plural: bool) -> None:
    if not noun.tag.startswith("NN") or noun.tag.endswith("S") == is_plural:
        return
    lemma = noun.lemma if noun.tag == "NNS" else noun.text
    text = inflect(lemma, "NNS") if is_plural else {"people": "person"}.get(lemma, lemma)
    noun.respell(text, noun.tag.rstrip("S") + "S" * is_plural)
    for word in passage.children(noun, "det", "amod"):
        if is_plural and word.lower in ("a", "an"):
            passage.remove([word])
        elif other := (_PLURALS if is_plural else _SINGULARS).get(word.lower):
            word.respell(other)
    if not is_plural and noun.label != "compound" and not passage.child(noun, *DETERMINING, "nummod"):
        add_article(passage, noun, "a")
    mend_possessive(passage, noun)
    agree(passage, noun)


def mend_possessive(passage: Passage, noun: TextWord) -> None:
    for ending in passage.children(noun, "case"):
        mark = "’" if "’" in ending.text else "'"
        if noun.tag != "PRP$" and (noun.is_new or ending.is_new):
            ending.text = mark + "s" * (not (noun.tag.endswith("S") and noun.lower.endswith("s")))


def set_pronoun(passage: Passage, word: TextWord, pronoun: str) -> None:
    """Write another personal pronoun, in the case that the word's place demands."""
    case = "subject" if word.label in SUBJECTS else "possessive" if word.label == "poss" else "object"
    if (
        word.label in SUBJECTS
        and word.head
        and word.head.label in ("ccomp", "advcl")
        and not is_finite(passage, word.head)
    ):
        case = "object"
    if word.label == "conj" and word.head and word.head.label in SUBJECTS:
        case = "subject"
    if word.lower.endswith(("self", "selves")) and case == "object":
        case = "reflexive"
    elif word.lower in ("mine", "yours", "hers", "ours", "theirs"):
        case = "independent"
    word.respell(PRONOUNS[pronoun][case], "PRP$" if case == "possessive" else "PRP", pronoun)


def refit(passage: Passage, noun: TextWord) -> None:
    """Mend the case and the agreement of a noun phrase that has a new place."""
    is_pronoun = noun.lower in PRONOUN_OF and noun.tag.startswith("PRP")
    for word in (noun, *passage.children(noun, "conj")):
        if word.lower in PRONOUN_OF and word.tag.startswith("PRP"):
            set_pronoun(passage, word, PRONOUN_OF[word.lower])
    verb = (
        noun.head
        if is_pronoun and noun.label == "nsubj" and not is_finite(passage, noun.head or noun)
        else None
    )
    if verb and verb.head and (above := passage.child(verb.head, "nsubj")) and above.lemma == noun.lemma:
        # "She wanted her to go" would be about somebody else.
        passage.remove([noun])
        return
    endings = passage.children(noun, "case")
    if endings and (is_pronoun or noun.label != "poss"):
        passage.remove(endings)
    elif noun.label == "poss" and not is_pronoun and not endings:
        passage.put_after(passage.under(noun)[-1], [new_word("'s", "POS", "case", noun)])
    mend_possessive(passage, noun)
    agree(passage, noun)


def twins_of(words: list[TextWord], head: TextWord) -> tuple[list[TextWord], TextWord]:
    """Copy a phrase, and give the copy of its head too."""
    twins: dict[TextWord | None, TextWord] = {word: replace(word, opening="", closing="") for word in words}
    for twin in twins.values():
        twin.head, twin.previous = twins.get(twin.head), twins.get(twin.previous)
    first = twins[words[0]]
    if not first.tag.startswith("NNP") and first.text != "I" and first.text[1:] == first.text[1:].lower():
        first.text = first.text.lower()
    return list(twins.values()), twins[head]


def mention_of(passage: Passage, noun: TextWord) -> tuple[list[TextWord], TextWord]:
    """Make a second mention of a noun phrase: a pronoun where that is certain, or else a short copy."""
    pronoun = PRONOUN_OF.get(noun.lower) or (
        "they" if person_of(passage, noun) == "plural" else GENDER.get(noun.lemma)
    )
    if pronoun and not any(word.lower in ("i", "me", "you") for word in passage.children(noun, "conj")):
        word = new_word(PRONOUNS[pronoun]["subject"], "PRP", noun.label, None, pronoun)
        return [word], word
    words, head = twins_of([w for w in passage.phrase(noun) if passage.at(w) <= passage.at(noun)], noun)
    if words[0].lower in ("a", "an"):
        words[0].respell("the")
    return words, head
