"""Choose the auxiliaries of a clause, and the form they demand of its verb.

past + negated + active  "go"   ->  did | go
"can" + passive          "see"  ->  can be | seen
"""

from functools import lru_cache
from typing import NamedTuple

from .inflect import Word, Words, inflect

TRUE_MODALS = frozenset({"can", "could", "may", "might", "must", "should", "will", "would"})
_PAST_MODALS = {"can": "could", "will": "would"}
# A true modal has no infinitive, so a phrase stands in for it.
_ABILITY = frozenset({"can", "could", "may", "might"})
_FIRST_TAG = {"to": "VB", "bare": "VB", "imperative": "VB", "ing": "VBG", "ed": "VBN"}
TO = Word("to", "TO", "to")


class Auxiliary(NamedTuple):
    words: Words
    says_modal: bool = False


class VerbGroup(NamedTuple):
    # The first one leads a question.
    auxiliaries: tuple[Auxiliary, ...]
    tag: str


def verb_word(lemma: str, tag: str, agreement: str = "singular") -> Word:
    if lemma == "be" and (tag, agreement) in (("VBP", "first"), ("VBD", "plural")):
        return Word("am" if tag == "VBP" else "were", tag, lemma)
    return Word(inflect(lemma, tag), tag, lemma)


@lru_cache(maxsize=10_000)
def verb_group(
    clause: str,
    tense: str,
    aspect: str,
    modal: str,
    passive: bool,
    copula: bool,
    agreement: str,
    support: bool,
) -> VerbGroup:
    """Choose a clause's auxiliaries. `support` asks for one in any case, as negation and questions do."""
    finite = clause == "finite"
    chain = _modal_chain(modal, tense, aspect, finite)
    if not modal and clause != "ed":
        if aspect == "have":
            chain.append(("have", "VBN", False))
        elif aspect == "be" and not copula and clause != "ing":
            chain.append(("be", "VBG", False))
    if copula or (passive and clause != "ed"):
        chain.append(("be", "VBN", False))
    needs_do = not chain or chain[0][0] == "have to" or clause == "imperative"
    if support and needs_do and clause in ("finite", "imperative"):
        chain.insert(0, ("do", "VB", False))
    present = "VBZ" if agreement == "singular" else "VBP"
    tag = ("VBD" if tense == "past" else present) if finite else _FIRST_TAG[clause]
    auxiliaries = [Auxiliary((TO,))] if clause == "to" else []
    for lemma, demanded, is_modal in chain:
        if lemma in TRUE_MODALS:
            words: Words = (Word(lemma, "MD", lemma),)
        elif lemma == "able":
            words = (Word("able", "JJ", "able"), TO)
        elif lemma == "have to":
            words = (verb_word("have", tag), TO)
        else:
            words = (verb_word(lemma, tag, agreement),)
        auxiliaries.append(Auxiliary(words, is_modal))
        tag = demanded
    return VerbGroup(tuple(auxiliaries), tag)


def _modal_chain(modal: str, tense: str, aspect: str, finite: bool) -> list[tuple[str, str, bool]]:
    if modal in TRUE_MODALS and finite:
        return [(_PAST_MODALS.get(modal, modal) if tense == "past" else modal, "VB", True)]
    chain = []
    if finite and (tense == "future" or (aspect == "would" and not modal)):
        chain.append(("will" if tense == "future" else "would", "VB", False))
    if modal in _ABILITY:
        chain += [("be", "VB", False), ("able", "VB", True)]
    elif modal:
        chain.append(("have to", "VB", True))
    return chain
