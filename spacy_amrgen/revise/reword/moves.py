"""Define a move, which is one change that keeps a sentence's meaning, and the guards that moves share."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple, TypeAlias

from ...english.pronouns import PRONOUN_OF
from ...english.wordlists import word_set
from ..graphs import Keyed
from ..text.clauses import is_finite
from ..text.passage import SUBJECTS, Passage, TextWord, comma, trimmed
from ..text.places import put_in_front

_STRONG_SCOPE = word_set("rewording.strong_scope")
_SCOPE_WORDS = _STRONG_SCOPE | word_set("rewording.weak_scope")
_THIRD_PERSON = ("he", "she", "it", "they")
_LONGEST_MOVED = 9


class Move(NamedTuple):
    # How far it is to be preferred, before the language models are asked.
    worth: float
    make: Callable[[], object]
    # The lemmas that it gives up for others.
    replaced: tuple[str, ...] = ()


Finder: TypeAlias = Callable[[Passage, Keyed], Iterator[Move]]


class Split(NamedTuple):
    """Holds a phrase, and the rest of its sentence. A sentence's opening "but" or "and" is in neither."""

    words: list[TextWord]
    rest: list[TextWord]
    is_first: bool
    is_last: bool


def split_at(passage: Passage, child: TextWord) -> Split | None:
    """Split a sentence at a word's phrase, if that stands in one piece."""
    words, everything = trimmed(passage.under(child)), trimmed(passage.words)
    everything = trimmed(everything[1:]) if everything and everything[0].tag == "CC" else everything
    rest = trimmed([word for word in everything if word not in words])
    if not (words and rest) or passage.at(words[-1]) - passage.at(words[0]) >= len(words):
        return None
    return Split(words, rest, words[0] is everything[0], words[-1] is everything[-1])


def to_end(passage: Passage, words: list[TextWord], needs_comma: bool = False) -> None:
    passage.remove(passage.marks_around(words))
    passage.take(words)
    passage.put_after(trimmed(passage.words)[-1], [*[comma(words[0])] * needs_comma, *words])


def to_front(passage: Passage, verb: TextWord, words: list[TextWord]) -> None:
    passage.remove(passage.marks_around(words))
    put_in_front(passage, verb, words)


def has_scope(words: Iterable[TextWord]) -> bool:
    """Tell whether a negation or a quantifier is among some words."""
    return any(word.lower in _SCOPE_WORDS for word in words)


def has_strong_scope(words: Iterable[TextWord]) -> bool:
    """Tell whether some words hold a negation, or a word such as "every" that reaches adverbials too."""
    return any(word.lower in _STRONG_SCOPE for word in words)


def has_comma(words: Iterable[TextWord]) -> bool:
    return any(word.text == "," for word in words)


def has_noun(words: Iterable[TextWord]) -> bool:
    return any(word.tag.startswith("NN") and word.entity[2:] not in ("DATE", "TIME") for word in words)


def refers_back(words: Iterable[TextWord]) -> bool:
    """Tell whether some words hold a pronoun or an adverb that may need an earlier noun."""
    needy = ("there", "then", "such", "other", "others", "mine", "yours", "ours", "one", "ones", "another")
    return any(PRONOUN_OF.get(word.lower) in _THIRD_PERSON or word.lower in needy for word in words)


def is_simple(passage: Passage, noun: TextWord, most: int = _LONGEST_MOVED) -> bool:
    """Tell whether a noun phrase is short, and holds no clause or aside."""
    words = trimmed(passage.under(noun))
    has_clause = any(word.tag[0] == "W" or (word.is_verb and word.label != "amod") for word in words)
    has_aside = any(word.is_mark and word.text != "-" for word in words)
    return noun.is_noun and 0 < len(words) <= most and not has_clause and not has_aside


def only_root(passage: Passage) -> TextWord | None:
    """Find the main verb of a text that is one sentence and holds no quotation or aside."""
    roots = [word for word in passage.words if word.head is None]
    is_plain = not any(word.text in '";:()“”' or word.text in ("--", "—") for word in passage.words)
    return roots[0] if len(roots) == 1 and is_plain and roots[0].is_verb else None


def main_verb(passage: Passage) -> TextWord | None:
    """Find the verb of a plain statement."""
    verb = only_root(passage)
    if not verb or not is_finite(passage, verb) or any(word.text == "?" for word in passage.words):
        return None
    subject = passage.child(verb, *SUBJECTS)
    first = [*passage.children(verb, "aux", "auxpass"), verb][0]
    return verb if subject and passage.at(subject) < passage.at(first) else None


def starts_with_subject(passage: Passage, verb: TextWord, words: list[TextWord]) -> bool:
    return passage.child(verb, *SUBJECTS) in passage.ancestors(words[0])


def other_verbs(words: Iterable[TextWord], verb: TextWord) -> list[TextWord]:
    return [w for w in words if w.is_verb and w is not verb and w.label not in ("aux", "auxpass", "amod")]
