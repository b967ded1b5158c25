"""Find the moves that put adverbials, conjuncts or the two sides of "is" in another order."""

from collections.abc import Iterator
from functools import partial

from ...english.wordlists import word_set
from ..graphs import Keyed
from ..text.clauses import helpers_of, person_of
from ..text.passage import Passage, TextWord, new_word, trimmed
from ..text.places import put_adverb, swap_nouns
from .moves import (
    Move,
    Split,
    has_comma,
    has_noun,
    has_scope,
    has_strong_scope,
    is_simple,
    main_verb,
    other_verbs,
    refers_back,
    split_at,
    starts_with_subject,
    to_end,
    to_front,
)

_TIME_PREPOSITIONS = ("in", "on", "at", "after", "before", "during", "since", "throughout")
_LATE_PREPOSITIONS = (
    *_TIME_PREPOSITIONS,
    "within",
    "until",
    "despite",
    "because",
    "under",
    "according",
    "by",
    "through",
    "across",
    "near",
    "for",
    "with",
)
_LOOSE_ADVERBS = word_set("rewording.loose_adverbs")
_MANNER_ADVERBS = word_set("rewording.manner_adverbs")
_NEEDS_ADVERBIAL = word_set("rewording.needs_adverbial")
_SET_OPENINGS = word_set("rewording.set_openings")
_SETTINGS = {
    "location": ("in", "at", "near", "across", "throughout"), "time": ("in", "at", "on", "by", "within"),
    "duration": ("for",), "manner": ("through", "by"),
}  # fmt: skip
_ANNOUNCING = ("say", "announce", "vote", "agree", "decide", "report", "warn", "rule", "promise")
_ORDERING = (
    "respectively",
    "between",
    "from",
    "both",
    "either",
    "neither",
    "former",
    "latter",
    "first",
    "last",
)


def _is_time(passage: Passage, child: TextWord) -> bool:
    noun = passage.child(child, "pobj") if child.label == "prep" else child
    if noun is None or (child.label == "prep" and child.lower not in _TIME_PREPOSITIONS):
        return False
    words = {word.lower for word in passage.under(child)}
    is_length = (noun.tag == "NNS" and not noun.text[:1].isdigit()) or words & {"a", "an", "per", "all"}
    is_counted = any(
        word.label == "nummod" and passage.at(word) < passage.at(noun) for word in passage.under(noun)
    )
    if child.label == "advmod":
        return len(words) > 1
    return child.lower == "during" or (
        noun.entity[2:] in ("DATE", "TIME") and not is_length and not is_counted
    )


def adverbials(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Move a time to the front, or an opening time or place to the end."""
    verb = main_verb(passage)
    # An adverbial at the front would reach a later clause too.
    if not verb or passage.child(verb, "conj"):
        return
    for child in passage.children(verb, "prep", "npadvmod", "advmod"):
        if child.label == "advmod" and child.lower not in ("ago", "later", "earlier"):
            continue
        split = split_at(passage, child)
        if not split or not starts_with_subject(passage, verb, split.rest):
            continue
        if split.is_first and _can_close(passage, verb, child, split):
            yield Move(2.6, partial(to_end, passage, split.words, child.lower in ("despite", "according")))
        elif split.is_first and _is_time(passage, child) and (last := _before_clause(passage, verb, split)):
            yield Move(2.0, partial(_put_after, passage, last, split.words))
        elif not split.is_first and _can_open(passage, verb, child, split):
            yield Move(2.6, partial(_open_with, passage, verb, split.words))
        elif split.is_last and _is_setting(passage, graph, verb, child, split):
            yield Move(1.2, partial(to_front, passage, verb, split.words))


def _can_close(passage: Passage, verb: TextWord, child: TextWord, split: Split) -> bool:
    """At the end, the phrase must not seem to belong to a later verb, nor come after its own pronoun."""
    if child.lower == "according":
        return not has_comma(split.rest) and not refers_back(split.rest)
    later = [word for word in split.rest if passage.at(word) > passage.at(verb)]
    is_set = " ".join(word.lower for word in split.words[:3]) in _SET_OPENINGS or len(split.words) == 2
    if other_verbs(later, verb) or has_comma([*later, *split.words]) or has_strong_scope(split.rest):
        return False
    if _is_time(passage, child):
        return not any(word.entity[2:] in ("DATE", "TIME") for word in later[-2:])
    is_named = is_set and split.words[-1].tag.startswith("NNP")
    is_repeated = any(word.lower == child.lower for word in later)
    is_early = has_noun(split.words) and refers_back(
        split.rest[1:] if split.rest[0].lower in ("he", "she") else split.rest
    )
    # After a passive, "by" would name the doer.
    is_repeated = is_repeated or (
        child.lower in ("by", "for", "with") and len(later) > 0 and verb.tag == "VBN"
    )
    is_set = is_set or (child.lower in ("by", "for", "with") and len(split.words) < 4)
    return child.lower in _LATE_PREPOSITIONS and (is_named or not is_set) and not (is_repeated or is_early)


def _before_clause(passage: Passage, verb: TextWord, split: Split) -> TextWord | None:
    """Find the end of a verb's own words, where a clause that depends on it follows."""
    clause = next(
        (w for w in passage.children(verb, "xcomp", "advcl", "ccomp") if passage.at(w) > passage.at(verb)),
        None,
    )
    if not clause or has_strong_scope(split.rest) or has_comma(split.words):
        return None
    own = trimmed(passage.words[passage.at(verb) : passage.at(passage.under(clause)[0])])
    is_bound = clause.label != "advcl" and (len(own) > 2 or verb.lemma not in _ANNOUNCING)
    has_time = any(word.entity[2:] in ("DATE", "TIME") for word in own)
    return None if is_bound or has_time or other_verbs(own, verb) or has_comma(own) else own[-1]


def _put_after(passage: Passage, last: TextWord, words: list[TextWord]) -> None:
    passage.remove(passage.marks_around(words))
    passage.put_after(last, words)


def _can_open(passage: Passage, verb: TextWord, child: TextWord, split: Split) -> bool:
    earlier = [word for word in split.rest if passage.at(verb) < passage.at(word) < passage.at(child)]
    if other_verbs([*earlier, *split.words], verb) or has_strong_scope([*split.rest, *split.words]):
        return False
    is_needed = verb.lemma in _NEEDS_ADVERBIAL and not passage.child(verb, "dobj", "attr", "acomp")
    has_rest = (
        len(passage.children(verb, "prep", "dobj", "agent", "attr", "acomp", "xcomp", "ccomp", "npadvmod"))
        > 1
    )
    # "In May" can't leave "and in June" or "to July" behind.
    is_whole = passage.text_beside(split.words[-1], 1) not in (
        "and",
        "or",
        "to",
        "when",
        "ago",
        "after",
        "before",
    )
    is_free = _is_time(passage, child) or child.lower in ("because", "despite", "according")
    is_early = refers_back(split.words) and has_noun(split.rest)
    can_go = has_rest or (passage.child(verb, "auxpass") is not None and not is_needed)
    return is_free and is_whole and can_go and not is_early and not (passage.child(verb, "ccomp") and earlier)


def _is_setting(passage: Passage, graph: Keyed, verb: TextWord, child: TextWord, split: Split) -> bool:
    """Tell whether a closing phrase says where or how a whole event was, by the tagger and by the graph."""
    noun = passage.child(child, "pobj")
    roles = {
        edge.role for edge in graph.edges if edge.source in verb.keys and noun and edge.target in noun.keys
    }
    rest = [
        word for word in passage.children(verb, "dobj", "agent", "attr", "acomp", "prep") if word is not child
    ]
    is_complete = bool(rest) and verb.lemma not in _NEEDS_ADVERBIAL
    is_plain = not (
        other_verbs(split.rest, verb) or has_strong_scope(passage.words) or has_comma(split.words)
    )
    is_early = refers_back(split.words) and has_noun(split.rest)
    is_loose = any(child.lower in _SETTINGS.get(role, ()) for role in roles)
    return is_complete and is_plain and is_loose and not is_early and len(split.words) > 1


def _open_with(passage: Passage, verb: TextWord, words: list[TextWord]) -> None:
    to_front(passage, verb, words)
    if words[0].tag == "NNP" and words[0].lower.endswith("day"):
        passage.put_before(words[0], [new_word("on", "IN", "prep", verb)])


def adverbs(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Move an adverb such as "then" or "slowly" between the edge of a clause and its verb."""
    verb = main_verb(passage)
    if not verb or passage.child(verb, "neg", "expl"):
        return
    for word in passage.children(verb, "advmod"):
        split = split_at(passage, word)
        if not split or len(split.words) > 1 or not starts_with_subject(passage, verb, split.rest):
            continue
        if has_strong_scope(split.rest) or len(passage.children(verb, "advmod")) > 1:
            continue
        is_early = passage.at(word) < passage.at(verb)
        if split.is_first and word.lower in _LOOSE_ADVERBS | _MANNER_ADVERBS:
            yield Move(2.0, partial(_beside_verb, passage, verb, word))
        elif (
            word.lower == "also" and passage.at(word) <= passage.at(verb) + 1 and passage.words[0].tag != "CC"
        ):
            yield Move(1.4, partial(_open_with_addition, passage, verb, word), ("also",))
        elif is_early and word.lower in _LOOSE_ADVERBS:
            yield Move(1.6, partial(to_front, passage, verb, [word]))
        elif not is_early and word.lower in _MANNER_ADVERBS and verb.lemma != "be":
            yield Move(1.6, partial(passage.put_before, verb, [word]))


def _open_with_addition(passage: Passage, verb: TextWord, also: TextWord) -> None:
    also.respell("addition", "NN", "addition")
    to_front(passage, verb, [also])
    passage.put_before(also, [new_word("in", "IN", "prep", verb)])


def _beside_verb(passage: Passage, verb: TextWord, word: TextWord) -> None:
    passage.remove(passage.marks_around([word]))
    put_adverb(passage, verb, [word])


def conjuncts(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Swap two nouns or adjectives that "and" or "or" joins, where neither leans on the other."""
    if any(word.lower in _ORDERING for word in passage.words):
        return
    for second in passage.words:
        first = second.head
        if second.label != "conj" or first is None or first.tag[:3] != second.tag[:3]:
            continue
        if second.tag[:2] in ("NN", "JJ") and _are_alike(passage, first, second):
            yield Move(0.9, partial(swap_nouns, passage, first, second))


def _are_alike(passage: Passage, first: TextWord, second: TextWord) -> bool:
    """A modifier on only one conjunct may belong to both, so each needs its own or neither has any."""
    one = trimmed(passage.under(first, passage.children(first, "cc", "conj")))
    two = trimmed(passage.under(second))
    if not one or not two or one[-1] is not first or two[-1] is not second or refers_back(two):
        return False
    joining = [word.lower for word in passage.words[passage.at(first) + 1 : passage.at(two[0])]]
    if joining[-1:] not in (["and"], ["or"]) or second.entity[:1] == "I" and two[0].entity[:1] == "I":
        return False
    is_named = all(word.tag.startswith("NNP") and word.entity[2:] in ("PERSON", "GPE") for word in one + two)
    is_marked = all(run[0].label in ("det", "nummod") or len(run) == 2 for run in (one, two))
    has_articles = is_marked and one[0].label == two[0].label != "compound" and max(len(one), len(two)) < 6
    is_bare = len(one) == len(two) == 1 and (first.tag[:3] != "NNP")
    is_closed = _is_closed(passage, second, is_named) or (is_bare and first.label == "amod")
    return (is_named or has_articles or is_bare) and is_closed and not has_scope(one + two)


def _is_closed(passage: Passage, last: TextWord, is_named: bool) -> bool:
    """Tell whether nothing follows a list that might belong to its last item alone."""
    following = passage.beside(last, 1)
    return (
        not following or following.is_verb or following.text in ".!?" or (is_named and following.tag == "IN")
    )


def equations(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Change "Lima is the capital of Peru" for "The capital of Peru is Lima"."""
    verb = main_verb(passage)
    if not verb or verb.lemma != "be" or helpers_of(passage, verb):
        return
    parts = [word for word in passage.children(verb) if not word.is_mark]
    if [word.label for word in parts] != ["nsubj", "attr"] or refers_back(passage.words):
        return
    subject, other = parts
    is_definite = [word.tag.startswith("NNP") or passage.under(word)[0].lower == "the" for word in parts]
    is_plain = (
        is_simple(passage, subject) and is_simple(passage, other, 12) and not has_strong_scope(passage.words)
    )
    if is_plain and all(is_definite) and person_of(passage, subject) == person_of(passage, other):
        yield Move(2.4, partial(passage.exchange, passage.phrase(subject), passage.phrase(other)))
