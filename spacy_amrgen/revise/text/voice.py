"""Turn a clause from the active voice to the passive, and back."""

from .clauses import Clause, set_form
from .nouns import refit
from .passage import Passage, TextWord, Unplaced, new_word

# A short phrase with one of these belongs to the verb so closely that the agent follows it.
_CLOSE_PREPOSITIONS = frozenset("to into onto from as with off out on in of for through over".split())
_LONGEST_CLOSE = 5


def to_passive(passage: Passage, verb: TextWord, keeps_agent: bool = True) -> None:
    subject, thing = passage.child(verb, "nsubj"), passage.child(verb, "dobj")
    if not subject or not thing or passage.at(thing) < passage.at(verb) or subject.tag[0] == "W":
        raise Unplaced
    if any(
        one.is_verb and not passage.child(one, "nsubj", "nsubjpass") for one in passage.children(verb, "conj")
    ):
        raise Unplaced
    doer, done = passage.phrase(subject), passage.phrase(thing)
    with Clause(passage, verb) as clause:
        if receiver := next((one for one in passage.children(verb, "dative") if one.is_noun), None):
            to = new_word("to", "IN", "dative", verb)
            passage.put_before(passage.phrase(receiver)[0], [to])
            receiver.head, receiver.label = to, "pobj"
        passage.exchange(doer, done)
        thing.label, be = "nsubjpass", clause.helper("be", label="auxpass")
        passage.put_before(clause.front() if len(clause.chain) == 1 else verb, [be])
        set_form(be, verb.tag if len(clause.chain) > 1 or not clause.is_finite else "VB")
        set_form(verb, "VBN")
        clause.chain.insert(-1, be)
        if keeps_agent:
            subject.head, subject.label = new_word("by", "IN", "agent", verb), "pobj"
            passage.take(doer)
            passage.put_after(_before_agent(passage, verb), [subject.head, *doer])
            refit(passage, subject)
        else:
            passage.remove(doer)
        refit(passage, thing)
        clause.agree()
        clause.leads_conjuncts = False


def _before_agent(passage: Passage, verb: TextWord) -> TextWord:
    last = verb
    for child in passage.children(verb):
        words = passage.under(child)
        is_close = child.lower in _CLOSE_PREPOSITIONS and len(words) <= _LONGEST_CLOSE
        is_complement = child.label in ("prt", "dative", "oprd") or (
            child.label == "advmod" and len(words) == 1
        )
        if passage.beside(last, 1) is words[0] and (is_complement or is_close):
            last = words[-1]
    return last


def to_active(passage: Passage, verb: TextWord) -> None:
    thing, by, be = (passage.child(verb, label) for label in ("nsubjpass", "agent", "auxpass"))
    doer = by and passage.child(by, "pobj")
    if not (thing and by and be and doer) or thing.tag[0] == "W" or passage.child(by, "conj", "cc"):
        raise Unplaced
    if any(
        one.is_verb and not passage.child(one, "nsubj", "nsubjpass") for one in passage.children(verb, "conj")
    ):
        raise Unplaced
    done, agent = passage.phrase(thing), passage.phrase(doer)
    marks = passage.marks_around(done)
    with Clause(passage, verb) as clause:
        passage.put_before(done[0], agent)
        last = passage.child(verb, "prt") if thing.tag != "PRP" else None
        passage.put_after(last or verb, done)
        doer.head, doer.label, thing.label = verb, "nsubj", "dobj"
        set_form(verb, "VB" if clause.chain[0] is be else be.tag)
        clause.chain.remove(be)
        passage.remove([by, be, *(mark for mark in marks if "," in [word.text for word in done])])
        refit(passage, thing)
        refit(passage, doer)
        clause.agree()
        clause.leads_conjuncts = False
