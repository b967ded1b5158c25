"""Find the moves that give a clause or a noun phrase another shape."""

from collections.abc import Iterator
from functools import partial

from ...english.pronouns import HUMANS
from ...english.wordlists import word_set
from ..graphs import Keyed, Triple
from ..text.clauses import FINITE, helpers_of, is_finite, set_form
from ..text.nouns import add_article, refit
from ..text.passage import SUBJECTS, Passage, TextWord, new_word, trimmed
from ..text.voice import to_active, to_passive
from .moves import Move, has_scope, is_simple, refers_back

_NO_PASSIVE = word_set("rewording.no_passive")
_GIVING, _BUYING = word_set("rewording.giving_verbs"), word_set("rewording.buying_verbs")
_NOT_OWNED, _OWNERS = word_set("rewording.not_owned"), word_set("rewording.owners")
_MAKING, _LASTING = word_set("rewording.making_verbs"), word_set("rewording.lasting_verbs")


def _has_role(graph: Keyed, verb: TextWord, role: str, noun: TextWord) -> bool:
    return any(Triple(own, role, other) in graph.edges for own in verb.keys for other in noun.keys)


def voices(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Change the voice, where the graph confirms who does what and no quantifier would change its reach."""
    for verb in passage.words:
        if not verb.is_verb or verb.label not in ("ROOT", "ccomp", "advcl") or passage.words[-1].text == "?":
            continue
        own = passage.under(verb, passage.children(verb, "advcl", "ccomp"))
        if (
            has_scope(own)
            or not is_finite(passage, verb)
            or passage.child(verb, "conj", "xcomp", "ccomp", "oprd")
        ):
            continue
        subject, thing = passage.child(verb, "nsubj", "nsubjpass"), passage.child(verb, "dobj")
        is_subjunctive = verb.tag in ("VB", "VBP") and verb.label == "ccomp"
        if not subject or not is_simple(passage, subject) or is_subjunctive:
            continue
        if (by := passage.child(verb, "agent")) and not thing and _is_doer(passage, verb, by, own):
            yield Move(3.0, partial(to_active, passage, verb))
        elif thing and not refers_back(own) and _has_role(graph, verb, "ARG1", thing):
            for worth in _worth_of_passive(passage, verb, subject, thing):
                yield Move(worth, partial(to_passive, passage, verb))


def _is_doer(passage: Passage, verb: TextWord, by: TextWord, clause: list[TextWord]) -> bool:
    """After "by" there may be a time, an amount or a means instead."""
    doer = passage.child(by, "pobj")
    if not doer or not is_simple(passage, doer) or refers_back(passage.under(doer)):
        return False
    is_measure = (
        doer.entity[2:] in ("DATE", "TIME", "PERCENT", "CARDINAL", "QUANTITY", "MONEY") or doer.tag == "CD"
    )
    is_means = doer.tag == "NN" and not passage.child(doer, "det", "poss")
    is_next = passage.beside(verb, 1) is by or passage.under(by)[-1] is trimmed(clause)[-1]
    is_closed = all(word.lower == "of" for word in passage.children(doer, "prep"))
    is_listed = (
        passage.text_beside(passage.under(by)[-1], 1) == ","
        and passage.under(by)[-1] is not trimmed(clause)[-1]
    )
    return is_next and is_closed and not (is_measure or is_means or is_listed)


def _worth_of_passive(
    passage: Passage, verb: TextWord, subject: TextWord, thing: TextWord
) -> Iterator[float]:
    """A passive reads best if its subject is already known. A bare or counted one may change the sense."""
    are_nouns = subject.tag.startswith("NN") and thing.tag.startswith("NN") and is_simple(passage, thing)
    are_nouns = are_nouns and not passage.child(thing, "poss")
    is_modal = any(word.tag == "MD" and word.lower != "will" for word in helpers_of(passage, verb))
    if (
        not are_nouns
        or is_modal
        or verb.lemma in _NO_PASSIVE
        or passage.child(verb, "advcl", "npadvmod", "prt")
    ):
        return
    articles = [word.lower for word in passage.children(thing, "det")]
    if thing.tag.startswith("NNP") or articles in (["the"], ["this"], ["these"]):
        yield 1.8
    elif (articles or thing.tag == "NNS") and not any(word.tag == "CD" for word in passage.under(verb)):
        yield 0.6


def datives(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Change "gave her a book" for "gave a book to her", and back."""
    for verb in (word for word in passage.words if word.is_verb and word.lemma in _GIVING | _BUYING):
        thing, dative = passage.child(verb, "dobj"), passage.child(verb, "dative")
        if not thing or not dative or not is_simple(passage, thing, 4) or has_scope(passage.under(verb)):
            continue
        if dative.is_noun and is_simple(passage, dative, 4) and not refers_back(passage.under(thing)):
            # "Gave it a try" has no form with "to".
            if dative.lower != "it" and not passage.child(thing, "prep"):
                yield Move(
                    0.5 if verb.lemma in ("give", "show", "teach") else 2.2,
                    partial(_with_preposition, passage, verb, thing, dative),
                )
        elif (
            (receiver := passage.child(dative, "pobj"))
            and is_simple(passage, receiver, 3)
            and thing.tag != "PRP"
        ):
            is_person = receiver.tag == "PRP" or receiver.lemma in HUMANS or receiver.entity[2:] == "PERSON"
            if is_person and passage.beside(passage.under(thing)[-1], 1) is dative and verb.lemma in _GIVING:
                yield Move(2.4, partial(_without_preposition, passage, verb, dative, receiver))


def _with_preposition(passage: Passage, verb: TextWord, thing: TextWord, receiver: TextWord) -> None:
    words, to = (
        passage.phrase(receiver),
        new_word("to" if verb.lemma in _GIVING else "for", "IN", "dative", verb),
    )
    passage.put_after(passage.phrase(thing)[-1], [to, *words])
    receiver.head, receiver.label = to, "pobj"


def _without_preposition(passage: Passage, verb: TextWord, to: TextWord, receiver: TextWord) -> None:
    passage.put_after(verb, passage.phrase(receiver))
    passage.remove([to])
    receiver.label = "dative"


def _can_own(owner: TextWord) -> bool:
    return owner.lemma in _OWNERS or owner.entity[2:] in ("GPE", "ORG")


def possessives(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Change "the city's mayor" for "the mayor of the city", and back."""
    for noun in passage.words:
        if (
            noun.tag not in ("NN", "NNS")
            or noun.label not in (*SUBJECTS, "dobj", "pobj", "attr")
            or noun.entity
        ):
            continue
        below = passage.children(noun)
        if any(
            word.label in ("conj", "relcl", "acl", "appos", "nummod") or word.tag == "JJS" for word in below
        ):
            continue
        markers = [word for word in below if word.label in ("det", "prep")]
        if (owner := passage.child(noun, "poss")) and not markers and _takes_of(passage, noun, owner):
            yield Move(2.0, partial(_with_of, passage, noun, owner))
        elif [word.lower for word in markers] == ["the", "of"] and noun.lemma not in _NOT_OWNED:
            owner = passage.child(markers[1], "pobj")
            if owner and _takes_ending(passage, owner):
                yield Move(2.0, partial(_with_ending, passage, noun, markers[1], owner))


def _ends_phrase(passage: Passage, noun: TextWord) -> bool:
    following = passage.beside(noun, 1)
    return passage.under(noun)[-1] is noun and (not following or following.text in ".?" or following.is_verb)


def _takes_of(passage: Passage, noun: TextWord, owner: TextWord) -> bool:
    is_plain = (
        is_simple(passage, owner, 5) and passage.child(owner, "case") and not passage.child(owner, "poss")
    )
    return bool(is_plain) and _can_own(owner) and _ends_phrase(passage, noun)


def _takes_ending(passage: Passage, owner: TextWord) -> bool:
    is_owner = _can_own(owner) or owner.entity[2:] == "PERSON"
    return (
        is_owner and is_simple(passage, owner, 3) and _ends_phrase(passage, owner) and owner.lower[-1] != "s"
    )


def _with_of(passage: Passage, noun: TextWord, owner: TextWord) -> None:
    passage.remove(passage.children(owner, "case"))
    words, of = passage.phrase(owner), new_word("of", "IN", "prep", noun)
    passage.put_after(noun, [of, *words])
    owner.head, owner.label = of, "pobj"
    add_article(passage, noun, "the")


def _with_ending(passage: Passage, noun: TextWord, of: TextWord, owner: TextWord) -> None:
    article = passage.children(noun, "det")[0]
    passage.put_before(article, passage.phrase(owner))
    passage.remove([article, of])
    owner.label = "poss"
    refit(passage, owner)


def relatives(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Change "the man who is sitting" for "the man sitting", and back."""
    for verb in passage.words:
        noun = verb.head
        if verb.tag not in ("VBG", "VBN") or not noun or not noun.tag.startswith("NN"):
            continue
        words = trimmed(passage.under(verb))
        has_complement = verb in words[:-2]
        if (
            not has_complement
            or passage.child(verb, "conj", "neg")
            or passage.beside(words[0], -1) is not noun
        ):
            continue
        if (
            verb.label == "relcl"
            and words[0].lower in ("who", "which", "that")
            and words[0].label in SUBJECTS
        ):
            if helpers_of(passage, verb) == words[1:2] and words[1].lemma == "be":
                yield Move(1.8, partial(passage.remove, words[:2]))
        elif verb.label == "acl" and words[0] is verb and (is_past := _is_past(passage, verb)) is not None:
            yield Move(1.0, partial(_as_relative, passage, verb, noun, is_past))


def participles(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Change "people who live here" for "people living here", and back."""
    for verb in passage.words:
        noun, first = verb.head, passage.under(verb)[0]
        if (
            verb.lemma not in _LASTING
            or not noun
            or noun.tag not in ("NN", "NNS")
            or passage.beside(first, -1) is not noun
        ):
            continue
        if passage.child(verb, "conj", "neg", "aux", "auxpass") or not passage.child(verb, "dobj", "prep"):
            continue
        is_subject = first.label == "nsubj" and first.tag[0] == "W" and passage.beside(first, 1) is verb
        if verb.label == "relcl" and is_subject and (verb.tag == "VBD") == (passage.root.tag == "VBD"):
            yield Move(1.8, partial(_as_participle, passage, verb, first))
        elif verb.label == "acl" and verb.tag == "VBG" and first is verb and passage.root.tag in FINITE:
            yield Move(1.6, partial(_as_finite, passage, verb, noun))


def _as_participle(passage: Passage, verb: TextWord, relative: TextWord) -> None:
    passage.remove([relative])
    set_form(verb, "VBG")


def _as_finite(passage: Passage, verb: TextWord, noun: TextWord) -> None:
    set_form(verb, "VBD" if passage.root.tag == "VBD" else "VBP" if noun.tag == "NNS" else "VBZ")
    passage.put_before(verb, [new_word("who" if noun.lemma in HUMANS else "that", "WDT", "nsubj", verb)])


def _is_past(passage: Passage, participle: TextWord) -> bool | None:
    """Give the tense that a participle has as a clause, where that is certain."""
    if participle.tag != "VBN" or passage.beside(participle, 1) not in passage.children(
        participle, "agent", "prep"
    ):
        return None
    if participle.lemma in ("locate", "situate", "know", "use", "base"):
        return {"VBD": True, "VBZ": False, "VBP": False}.get(passage.root.tag)
    return True if passage.root.tag == "VBD" or participle.lemma in _MAKING else None


def _as_relative(passage: Passage, verb: TextWord, noun: TextWord, is_past: bool) -> None:
    be = new_word("be", "VB", "auxpass", verb)
    is_plural = noun.tag.endswith("S")
    set_form(be, "VBD" if is_past else "VBP" if is_plural else "VBZ", "plural" if is_plural else "singular")
    passage.put_before(
        verb, [new_word("who" if noun.lemma in HUMANS else "that", "WDT", "nsubjpass", verb), be]
    )
    verb.label = "relcl"


def appositions(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Change "Lyon, a large city," for "Lyon, which is a large city,", in a sentence about the present."""
    if passage.root.tag not in ("VBZ", "VBP"):
        return
    for noun in passage.words:
        name, first = noun.head, passage.under(noun)[0]
        if (
            noun.label != "appos"
            or noun.tag != "NN"
            or not name
            or name.tag != "NNP"
            or passage.child(noun, "conj")
        ):
            continue
        is_set_off = passage.text_beside(first, -1) == "," and passage.beside(first, -2) is name
        if is_set_off and first.lower in ("a", "an", "the") and name.entity[2:] in ("PERSON", "GPE", "ORG"):
            relative = new_word("who" if noun.lemma in HUMANS else "which", "WDT", "nsubj", noun)
            yield Move(
                1.2, partial(passage.put_before, first, [relative, new_word("is", "VBZ", "cop", noun, "be")])
            )
