"""Carry over a subgraph that takes the place of the node above it, or that becomes the top."""

from ...amr.labels import is_core
from ...english.pronouns import HUMANS
from ..change import Change
from ..text.clauses import Clause, clause_verb, helpers_of, is_finite, set_form, subject_of
from ..text.nouns import refit, twins_of
from ..text.passage import STOPS, SUBJECTS, Passage, TextWord, Unplaced, new_word, trimmed
from ..text.places import linking_words, start_of_clause
from ..text.voice import to_active
from ..text.writing import is_common
from .questions import set_stop


def heir_of(change: Change, key: str) -> str:
    """Find the kept node that stands where a removed one stood."""
    old, new = change.old, change.new
    if key == old.top:
        return new.top if new.top in old.nodes else ""
    edge = old.edge_above(old.nodes[key])
    kept = (other for other in old.branch(key) if other in new.nodes)
    return next(
        (k for k in kept if type(edge)(*(k if part == key else part for part in edge)) in change.gained), ""
    )


def inherit(change: Change, key: str) -> None:
    if not (heir := heir_of(change, key)):
        raise Unplaced
    passage, old = change.passage, change.old
    gone = [other for other in old.branch(key) if other in change.removed]
    word = change.head(heir)
    verb = _predicate(change, heir, word)
    above = [w for w in passage.ancestors(verb or word)[1:] if not set(w.keys).isdisjoint(gone)]
    is_own = bool(above) and (key != old.top or above[-1].head is None or not above[-1].head.keys)
    if verb and verb.label == "xcomp" and is_own and _is_chain(passage, verb, above[-1]):
        _raise_verb(passage, verb, above[-1])
    elif key == old.top:
        _keep_alone(change, heir, verb or word, gone)
    elif above and not verb and above[-1].is_noun:
        words = passage.phrase(word, passage.children(word, "case"))
        passage.substitute(passage.phrase(above[-1]), words, above[-1], word)
        refit(passage, word)
    elif old.nodes[key].concept not in ("and", "or"):
        raise Unplaced
    else:
        gone = [key]
    change.settle_heir([key], [heir])
    change.settle(
        [other for other in gone if not any(len(w.keys) == 1 for w in change.words(other)) or other == key]
    )


def _predicate(change: Change, key: str, word: TextWord) -> TextWord | None:
    """Find a node's verb. A noun after "is" has one only if it is still said of something."""
    if word.label == "pobj" and not change.new.nodes[key].concept[-1].isdigit():
        return None
    is_said = any(
        (edge.target == key and edge.role == "mod") or (edge.source == key and is_core(edge.role))
        for edge in change.new.edges
    )
    return clause_verb(change.passage, word) if is_said or word.label != "attr" else None


def _is_chain(passage: Passage, verb: TextWord, top: TextWord) -> bool:
    """Tell whether the verb's subject is that of the verbs above it, as in "seems to want to go"."""
    path = passage.ancestors(verb)
    between = path[1 : path.index(top) + 1]
    return (
        all(w.label in ("xcomp", "acomp") for w in between[:-1])
        and not any(passage.child(w, "dobj") for w in between)
        and not passage.child(verb, *SUBJECTS)
    )


def _raise_verb(passage: Passage, verb: TextWord, top: TextWord) -> None:
    """Remove a verb such as "wants to" or "is able to", giving its subject and its tense to the next."""
    top = top.head if top.label == "acomp" and top.head else top
    path = passage.ancestors(verb)
    between = path[1 : path.index(top) + 1]
    with Clause(passage, top) as clause:
        own = [*helpers_of(passage, verb), verb]
        helpers = [
            w for w in clause.chain[:-1] if w.label != "auxpass" and (top.tag != "VBG" or w.lemma != "be")
        ]
        tag = top.tag if helpers == clause.chain[:-1] else clause.chain[-2].tag
        small = [
            w for above in (*between[:-1], verb) for w in passage.children(above, "aux") if w.tag == "TO"
        ]
        verb.head, verb.label = top.head, top.label
        for word in passage.words:
            word.head = verb if word.head in between and word is not verb else word.head
        passage.remove([*between, *small, *(w for w in clause.chain[:-1] if w not in helpers)])
        set_form(own[0], "VB" if tag in ("VBD", "VBZ", "VBP") else tag)
        clause.verb, clause.chain, clause.leads_conjuncts = verb, [*helpers, *own], False
        if clause.is_finite and not helpers:
            _give_conjuncts_tense(clause)
        if (
            clause.negation
            and len(clause.negation.keys) == 1
            and clause.negation.keys[0].partition(":")[0] in top.keys
        ):
            clause.negation = None


def _give_conjuncts_tense(clause: Clause) -> None:
    for later in clause.passage.children(clause.verb, "conj"):
        if later.tag == "VB" and not clause.passage.child(later, "aux"):
            set_form(later, "VBD" if clause.is_past else "VBZ" if clause.person == "singular" else "VBP")


def _keep_alone(change: Change, heir: str, head: TextWord, gone: list[str]) -> None:
    passage = change.passage
    stop = next((word for word in reversed(passage.words) if word.lower in STOPS), None)
    is_part = head.head is not None
    if head.is_verb and is_part:
        _stand_alone(change, heir, head)
    apart = [
        w
        for w in passage.children(head, "conj", "advcl", "ccomp", "parataxis")
        if _is_all_gone(change, w, gone)
    ]
    apart += passage.children(head, "cc") if not set(passage.children(head, "conj")) - set(apart) else []
    kept = trimmed(
        passage.under(head, [*apart, *linking_words(passage, head), *passage.children(head, "case")])
    )
    kept = _with_strays(change, head, kept)
    if not kept:
        raise Unplaced
    head.head, head.label = None, "ROOT"
    passage.remove(word for word in passage.words if word not in kept and word is not stop)
    passage.openers = dict.fromkeys(passage.openers)
    if stop:
        stop.head = head
        if is_part and stop.text == "?" and not change.new.nodes[heir].mood:
            stop.respell(".")


def _with_strays(change: Change, head: TextWord, kept: list[TextWord]) -> list[TextWord]:
    """Add the adverbials that the graph keeps, but that the tagger hung from another word."""
    passage = change.passage
    strays = [
        w
        for w in passage.words
        if w not in kept
        and w not in change.mentions
        and w.tag[:2] in ("NN", "VB", "JJ", "CD")
        and w.keys
        and set(w.keys) <= change.new.nodes.keys()
    ]
    said = {key for word in kept for key in word.keys}
    for stray in strays:
        path = [w for w in passage.ancestors(stray) if w not in passage.ancestors(head)]
        if said.isdisjoint(stray.keys) and stray not in kept:
            if not path or path[-1].label not in ("prep", "npadvmod", "advmod", "advcl"):
                raise Unplaced
            path[-1].head = head
            kept = [w for w in passage.words if w in kept or path[-1] in passage.ancestors(w)]
    return kept


def _is_all_gone(change: Change, word: TextWord, gone: list[str]) -> bool:
    words = [w for w in change.passage.under(word) if w.keys and not w.tag.startswith("PRP")]
    return all(set(w.keys) <= set(gone) for w in words)


def _stand_alone(change: Change, heir: str, verb: TextWord) -> None:
    """Give a clause the subject and the tense that it had from the rest of the sentence."""
    passage, tense = change.passage, change.tense_at(verb)
    subject = passage.child(verb, *SUBJECTS)
    relative = next(filter(_is_relative, passage.under(verb)[:3]), None)
    noun = verb.head if verb.label in ("relcl", "acl") else None
    if noun and subject and subject is not relative:
        _fill_gap(passage, verb, noun, relative)
    elif subject is None or noun:
        source = noun or subject_of(passage, verb) or _argument_word(change, heir)
        shared = (
            helpers_of(passage, source.head)
            if verb.label == "conj"
            and source.head
            and not is_finite(passage, verb)
            and not helpers_of(passage, verb)
            else []
        )
        passage.remove([relative] if relative and noun else [])
        _put_subject(passage, verb, source, [new_word(w.text, w.tag, w.label, verb, w.lemma) for w in shared])
    elif subject.tag == "PRP" and subject in change.mentions:
        _name_subject(change, verb, subject)
    if not is_finite(passage, verb):
        _make_finite(passage, verb, tense)


def _is_relative(word: TextWord) -> bool:
    return word.tag[0] == "W" or (word.lower == "that" and word.label != "det")


def _name_subject(change: Change, verb: TextWord, pronoun: TextWord) -> None:
    """Put a pronoun's noun in its place, since the words that held the noun are about to go."""
    noun = change.highest(change.words(*pronoun.keys) or [pronoun])
    if noun.tag.startswith("NN") and verb not in change.passage.ancestors(noun):
        change.passage.remove([pronoun])
        _put_subject(change.passage, verb, noun, [])


def _argument_word(change: Change, key: str) -> TextWord:
    if (
        not (argument := change.new.target(key, "ARG0") or change.new.target(key, "ARG1"))
        or argument in change.added
    ):
        raise Unplaced
    return change.head(argument)


def _noun_phrase(passage: Passage, noun: TextWord, verb: TextWord) -> tuple[list[TextWord], TextWord]:
    apart = [w for w in passage.children(noun) if w in passage.ancestors(verb) or w.label == "case"]
    words = trimmed(passage.under(noun, apart))
    if not words or verb in words:
        raise Unplaced
    copies, head = twins_of(words, noun)
    copies[0].text = copies[0].text if is_common(words[0]) else words[0].text
    return copies, head


def _put_subject(passage: Passage, verb: TextWord, noun: TextWord, helpers: list[TextWord]) -> None:
    words, head = _noun_phrase(passage, noun, verb)
    passage.put_before(start_of_clause(passage, verb), [*words, *helpers])
    head.head, head.label = verb, "nsubj"
    refit(passage, head)


def _fill_gap(passage: Passage, verb: TextWord, noun: TextWord, relative: TextWord | None) -> None:
    if relative and relative.tag in ("WRB", "WP$") or passage.child(verb, "dobj") not in (None, relative):
        raise Unplaced
    words, head = _noun_phrase(passage, noun, verb)
    stranded = next(
        (w for w in passage.children(verb, "prep") if passage.child(w, "pobj") in (None, relative)), None
    )
    if stranded and passage.at(stranded) < passage.at(verb):
        passage.put_after(trimmed(passage.under(verb))[-1], [stranded])
    passage.remove([relative] if relative else [])
    passage.put_after(stranded or verb, words)
    head.head, head.label = stranded or verb, "pobj" if stranded else "dobj"


def _make_finite(passage: Passage, verb: TextWord, tense: str | None) -> None:
    passage.remove(word for word in passage.children(verb, "aux", "mark") if word.lower in ("to", "for"))
    if subject := passage.child(verb, *SUBJECTS):
        refit(passage, subject)
    with Clause(passage, verb) as clause:
        if clause.chain == [verb] and verb.tag == "VBN":
            clause.lead_with([clause.helper("be", label="auxpass")], "VBN")
        clause.is_finite, clause.is_command = True, False
        clause.agree()
        clause.set_tense(tense or "present")


def refocus(change: Change, key: str) -> None:
    """Make a new top the head of the whole: a noun with a relative clause, or a clause that was one."""
    passage, head = change.passage, change.head(key)
    verb = passage.ancestors(head)[-1]
    if change.old.top not in change.new.nodes or key not in change.old.nodes:
        raise Unplaced
    if head.tag.startswith("NN") and head.head and verb.is_verb and is_finite(passage, verb):
        is_subject = head.label in ("nsubj", "nsubjpass") and head.head is verb
        if not is_subject and any(
            w.label not in ("dobj", "pobj", "prep", "xcomp", "agent", "dative")
            for w in passage.ancestors(head)[:-1]
        ):
            raise Unplaced
        if head.head.label == "agent" and head.head.head is verb and not passage.child(verb, "aux"):
            to_active(passage, verb)
            is_subject = True
        words = passage.phrase(head)
        is_person = change.new.nodes[key].concept in (*HUMANS, "person")
        text = "who" if is_person else "which" if head.tag.startswith("NNP") else "that"
        relative = new_word(text, "WP" if is_person else "WDT", head.label, head.head)
        passage.take(words)
        if is_subject:
            passage.put_before(Clause(passage, verb).front(), [relative])
            fronted = trimmed(passage.words[: passage.at(relative)])
            passage.remove(w for w in passage.words[: passage.at(relative)] if w not in fronted)
            passage.put_after(trimmed(passage.words)[-1], fronted)
        else:
            passage.insert(0, [relative])
        passage.insert(0, words)
        head.head, head.label, verb.head, verb.label = None, "ROOT", head, "relcl"
        set_stop(passage, verb, ".")
    elif (
        head.is_verb
        and head.label in ("advcl", "conj", "ccomp", "xcomp", "pcomp")
        or clause_verb(passage, head) is verb
    ):
        # The same things are asserted, and English has no need to show which one leads.
        pass
    else:
        raise Unplaced
    change.has_new_top = False
