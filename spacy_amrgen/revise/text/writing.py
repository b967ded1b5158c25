"""Write a passage out, mending spaces, capitals and "a" or "an" only where words have changed."""

import re
from collections.abc import Callable, Sequence

from ...engines.protocol import Realisation, Token
from ...english.inflect import starts_with_vowel_sound
from ...english.inflector import LEMMATIZER
from ...english.names import PLACE_ADJECTIVES
from .passage import CLOSERS, Passage, TextWord

_ADJECTIVES_OF_PLACES = frozenset(PLACE_ADJECTIVES.values())
_OPENING_TAGS = ("``", "-LRB-", "$")


def written(
    passage: Passage, variables_of: Callable[[str], Sequence[str]] = lambda key: (key,)
) -> Realisation:
    words, texts = passage.words, _spelled(passage)
    tokens: list[Token] = []
    spaces: list[bool] = []
    places: dict[TextWord | None, int] = {}

    def add_gap(gap: str) -> None:
        if gap[:1] == " " and spaces:
            spaces[-1], gap = True, gap[1:]
        if gap:
            tokens.append(Token(gap, "_SP", head=max(len(tokens) - 1, 0)))
            spaces.append(False)

    for place, word in enumerate(words):
        add_gap(_gap(words[place - 1], word, passage.is_tokenised) if place else passage.before)
        places[word] = len(tokens)
        variables = tuple(variable for key in word.keys for variable in variables_of(key))
        goes_on = word.entity[:1] == "I" and place > 0 and words[place - 1].entity[2:] == word.entity[2:]
        text = word.opening + texts[place] + word.closing
        tokens.append(
            Token(text, word.tag, variables, 0, word.lemma, word.label, "+" * goes_on + word.entity[2:])
        )
        spaces.append(False)
    add_gap(passage.after)
    for word in words:
        # Words that were left heading each other in a circle become roots.
        is_rooted = passage.ancestors(word)[-1].head is None
        head = places.get(word.head, places[word]) if is_rooted else places[word]
        tokens[places[word]] = tokens[places[word]]._replace(head=head)
    if passage.before:
        tokens[0] = tokens[0]._replace(head=1)
    return Realisation(tokens, spaces=tuple(spaces))


def _gap(previous: TextWord, word: TextWord, is_tokenised: bool) -> str:
    if word.previous is previous:
        return word.gap
    if is_tokenised:
        return " "
    is_clitic = (
        word.lower == "n't" or word.tag == "POS" or bool(re.fullmatch(r"'(?:s|m|re|ve|ll|d)", word.lower))
    )
    is_closing = word.lower in CLOSERS or word.tag in ("''", "HYPH") or is_clitic
    is_fused = (previous.lower, previous.tag, word.lower) == ("can", "MD", "not")
    return "" if is_closing or is_fused or previous.tag in (*_OPENING_TAGS, "HYPH") else " "


def _spelled(passage: Passage) -> list[str]:
    words = passage.words
    starts = set()
    for mark in passage.openers.values():
        if mark is None or mark in words:
            rest = words[0 if mark is None else words.index(mark) :]
            starts.add(next((word for word in rest if not word.is_mark), None))
    texts = []
    for word, following in zip(words, [*words[1:], None], strict=True):
        text = word.text
        is_changed = following and (following.is_new or following.previous is not word or word.is_new)
        if (
            following
            and is_changed
            and word.lower in ("a", "an")
            and word.tag == "DT"
            and not following.is_mark
        ):
            text = text[0] + "n" * starts_with_vowel_sound(following.text)
        if passage.is_lower:
            text = text.lower()
        elif word in starts:
            text = text[:1].upper() + text[1:] if text.islower() else text
        elif word in passage.openers and is_common(word):
            text = text[:1].lower() + text[1:]
        texts.append(text)
    return texts


def is_common(word: TextWord) -> bool:
    """Tell whether a word has a capital only for starting a sentence."""
    if word.text == "I" or word.text[1:] != word.text[1:].lower() or word.text in _ADJECTIVES_OF_PLACES:
        return False
    if word.tag.startswith("NNP") or (
        word.entity[2:] in ("NORP", "LANGUAGE", "PERSON", "GPE") and word.tag != "DT"
    ):
        return False
    return word.tag not in ("NN", "NNS", "JJ") or bool(LEMMATIZER.getAllLemmas(word.lower))
