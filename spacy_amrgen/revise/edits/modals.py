"""Carry over a modal, or a verb such as "want", that was wrapped around a clause or replaced."""

from ...amr.labels import is_core, lemma_of
from ...amr.tree import Kind
from ...english.pronouns import HUMANS
from ...english.wordlists import word_map, word_set, word_table
from ..change import Change
from ..text.clauses import Clause, set_form
from ..text.passage import TextWord, Unplaced, new_word
from ..text.places import put_adverb

# For each concept: its words in the present, in the past, and where a true modal can't stand.
MODALS = word_table("revising.modals")
_ADVERBS = word_map("revising.modal_adverbs")
_STATES = word_set("revising.states")
_CATENATIVES = word_set("revising.catenatives")


def _phrase(concept: str, clause: Clause) -> str:
    if concept not in MODALS:
        return f"{lemma_of(concept)} to"
    present, past, long = MODALS[concept]
    return long if not clause.is_finite or clause.tense == "future" else past if clause.is_past else present


def _is_ability(clause: Clause) -> bool:
    """Tell whether "can" suits the clause, as it does a person's present action. "May" suits any other."""
    subject, verb = clause.subject, clause.verb
    is_person = subject is not None and (subject.tag in ("PRP", "NNP") or subject.lemma in HUMANS)
    is_action = clause.chain == [verb] and verb.lemma not in _STATES and not clause.is_past
    return is_person and is_action and subject is not None and subject.lower != "it"


def wrap(change: Change, key: str) -> None:
    new, concept = change.new, change.new.nodes[key].concept
    arguments = [edge.target for edge in new.edges if edge.source == key and is_core(edge.role)]
    events = [
        other for other in arguments if other in change.old.nodes and new.nodes[other].concept[-1:].isdigit()
    ]
    event = min(
        events or [other for other in arguments if other in change.old.nodes],
        key=lambda other: new.parent(other) != key,
        default="",
    )
    if not event or not (concept in MODALS or concept in _ADVERBS or lemma_of(concept) in _CATENATIVES):
        raise Unplaced
    own = {edge.target for edge in new.edges if edge.source == event}
    if any(other != event and other not in own for other in arguments):
        raise Unplaced
    passage, verb = change.passage, change.verb(event)
    if concept in _ADVERBS:
        put_adverb(passage, verb, words := [new_word(_ADVERBS[concept], "RB", "advmod", verb)])
    else:
        negated = {edge.source for edge in new.edges if new.nodes[edge.target].kind is Kind.NEGATION}
        words = _lead(change, verb, concept, event in negated, key in negated)
    words[0].keys = (key,)
    change.settle_heir([event], [key])
    change.gained = {edge for edge in change.gained if not (edge.source == key and is_core(edge.role))}
    change.added.discard(key)


def _lead(change: Change, verb: TextWord, concept: str, is_denied: bool, is_doubted: bool) -> list[TextWord]:
    passage = change.passage
    with Clause(passage, verb) as clause:
        phrase, first = _phrase(concept, clause), clause.chain[0]
        clause.leads_conjuncts = False
        if (
            concept == "possible-01"
            and clause.is_finite
            and (is_denied or not (is_doubted or _is_ability(clause)))
        ):
            phrase = "may have" if clause.is_past else "may"
        if clause.is_command:
            raise Unplaced
        if clause.tense == "future" and len(clause.chain) > 1 and " " in phrase:
            words = clause.helpers_for(phrase)
            passage.put_before(clause.chain[1], words)
            clause.chain[1:1] = words
        elif phrase.endswith(" have"):
            words = [
                clause.helper(phrase.split()[0], "MD"),
                *[clause.helper("have")] * (first.lemma != "have" or first is verb),
            ]
            clause.lead_with(words, "VBN" if len(words) > 1 else "VB")
        else:
            tag = first.tag
            clause.lead_with(words := clause.helpers_for(phrase))
            if not clause.is_finite:
                set_form(words[0], tag)
        if clause.negation and words[-1].tag == "TO":
            clause.negation.respell("not")
            passage.put_before(words[-1], [clause.negation])
            clause.negation = None
    return words


def replace_modal(change: Change, key: str) -> None:
    old, new = change.old.nodes[key].concept, change.new.nodes[key].concept
    word = next((one for one in change.words(key) if one.tag == "MD" and one.head), None)
    if old not in MODALS or new not in MODALS or word is None or word.head is None:
        raise Unplaced
    with Clause(change.passage, word.head) as clause:
        is_past = clause.modal == "could"
        phrase = MODALS[new][is_past].removesuffix(" have")
        clause.replace_modal("have to" if phrase == "must" and clause.negation else phrase)
    change.relabelled.discard(key)
    # Each modal numbers its event in its own way.
    events = {edge.target for edge in change.lost if edge.source == key}
    change.lost = {edge for edge in change.lost if edge.source != key}
    change.gained = {edge for edge in change.gained if edge.source != key or edge.target not in events}


def unwrap(change: Change, key: str) -> None:
    """Remove a modal that an auxiliary or an adverb says. `heirs.py` removes one that is a verb."""
    passage, old = change.passage, change.old
    words = change.words(key)
    event = _wrapped(change, key)
    if len(words) != 1 or not event or words[0].head is None:
        raise Unplaced
    word, verb = words[0], words[0].head
    negation = [k for k in old.branch(key) if old.nodes[k].kind is Kind.NEGATION and old.parent(k) == key]
    moved = [
        k for k in change.added if change.new.nodes[k].kind is Kind.NEGATION and change.new.parent(k) == event
    ]
    if word.tag == "MD":
        _drop_modal(change, verb, bool(negation and not moved))
    elif word.tag == "RB" and not negation:
        passage.cut(passage.phrase(word))
    else:
        raise Unplaced
    change.settle_heir([key], [event])
    strays = {
        e
        for e in change.gained
        if e.source == event and any(e[1:] == o[1:] for o in change.lost if o.source == key)
    }
    change.gained -= strays
    change.settle([key, *negation, *(moved if negation else ())])


def _wrapped(change: Change, key: str) -> str:
    """Find the kept event that a modal was about."""
    old, node = change.old, change.old.nodes[key]
    arguments = [old.key(child) for child in node.children if is_core(child.role) and child.link is None]
    above = old.parent(key) if node.role.endswith("-of") else ""
    return next((argument for argument in arguments if argument in change.new.nodes), above)


def _drop_modal(change: Change, verb: TextWord, drops_negation: bool) -> None:
    with Clause(change.passage, verb) as clause:
        is_past = clause.modal == "could" and change.tense_at(verb.head or verb) == "past"
        clause.drop_first()
        if len(clause.chain) > 1 and clause.chain[0].lemma == "have":
            clause.drop_first()
            is_past = True
        if len(clause.chain) > 1 and clause.chain[0].tag == "TO":
            clause.drop_first()
        clause.is_past = is_past
        clause.agree()
        clause.negation = None if drops_negation else clause.negation
