"""Find the moves that say a modal, a request, a question or an event in a longer or a shorter form."""

from collections.abc import Iterator
from functools import partial

from ...english.inflector import LEMMATIZER
from ...english.pronouns import HUMANS
from ...english.wordlists import word_set, word_table
from ..graphs import Keyed
from ..text.clauses import Clause, helpers_of, set_form
from ..text.passage import SUBJECTS, Passage, TextWord, new_word, new_words
from .moves import Move, has_comma, has_scope, only_root, to_end

_EVENTS = word_table("rewording.events")
_STATES = word_set("revising.states")
_MASS = word_set("revising.mass_nouns")
_WITH_NOT = {"no": "any", "nothing": "anything", "nobody": "anybody"}
_WITHOUT_NOT = {"anyone": "nobody"} | {plain: negative for negative, plain in _WITH_NOT.items()}
_SENSING = ("be", "see", "hear", "feel", "believe", "imagine", "remember", "speak", "understand")


def modals(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Change a modal for its longer form. Under a negation or in a question, the two can differ."""
    for modal in passage.words:
        verb = modal.head
        if modal.tag != "MD" or modal.label != "aux" or verb is None or verb.lemma == "have":
            continue
        subject, be = passage.child(verb, *SUBJECTS), passage.child(verb, "auxpass")
        if (
            not subject
            or passage.at(subject) > passage.at(modal)
            or passage.beside(modal, 1) not in (verb, be)
        ):
            continue
        is_bare = len(helpers_of(passage, verb)) == 1 + bool(be)
        if is_bare and not has_scope([*passage.under(subject), *passage.children(verb, "neg", "advmod")]):
            for worth, phrase in _longer_forms(passage, modal, verb, subject):
                yield Move(worth, partial(_lengthen, passage, verb, phrase))


def _longer_forms(
    passage: Passage, modal: TextWord, verb: TextWord, subject: TextWord
) -> Iterator[tuple[float, str]]:
    is_speaker = subject.tag == "PRP" and subject.lower not in ("it", "you")
    is_doer = subject.label == "nsubj" and (
        is_speaker or subject.lemma in HUMANS or subject.entity[2:] == "PERSON"
    )
    if modal.lower == "should" and not passage.child(verb, "mark") and verb.lemma not in ("like", "think"):
        yield 2.0, "ought to"
    elif modal.lower == "must" and verb.lemma != "be":
        yield 2.4, "have to"
    elif modal.lower == "can" and is_doer and verb.lemma not in _SENSING:
        yield from [(1.2, "be able to")] * (verb.label == "ROOT")
    elif modal.lower == "may" and not is_speaker and subject.lower != "you" and subject.lemma not in HUMANS:
        yield 1.6, "might"
    elif modal.lower in ("will", "'ll") and verb.label in ("ROOT", "ccomp") and verb.lemma != "go":
        yield from [(1.4 if is_doer else 0.8, "be going to")] * (not passage.child(verb, "conj"))


def inabilities(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Change "cannot" for "is not able to", where it can't mean "may not" or be part of an idiom."""
    for verb in passage.words:
        subject, helpers = passage.child(verb, "nsubj"), helpers_of(passage, verb)
        if not subject or [word.lower for word in helpers] not in (["ca"], ["can"], ["could"]):
            continue
        is_own = subject.lower in ("i", "we", "he", "she", "they") and passage.words[-1].text != "?"
        is_idiom = verb.lemma in (
            *_SENSING,
            "wait",
            "help",
            "say",
            "stand",
            "bear",
            "have",
            "agree",
            "care",
            "let",
        )
        if (
            is_own
            and not is_idiom
            and passage.child(verb, "neg")
            and not passage.child(verb, "conj", "advcl")
        ):
            yield Move(1.6, partial(_lengthen, passage, verb, "be able to"))


def negations(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Change "saw nothing" for "did not see anything", and back."""
    for verb in passage.words:
        thing, subject = passage.child(verb, "dobj"), passage.child(verb, "nsubj")
        if not thing or not subject or verb.label != "ROOT" or passage.words[-1].text == "?":
            continue
        word = passage.beside(verb, 1)
        others = [one for one in passage.words if one is not word and one.label != "neg"]
        if (
            word is None
            or thing not in (word, word.head)
            or has_scope(others)
            or passage.child(verb, "conj", "advmod")
        ):
            continue
        negation = passage.child(verb, "neg")
        is_countless = word.lower != "no" or thing.tag == "NNS" or thing.lower in _MASS
        if any(
            helper.tag == "MD" and helper.lower not in ("will", "can", "could")
            for helper in helpers_of(passage, verb)
        ):
            continue
        if word.lower in _WITH_NOT and not negation and is_countless:
            yield Move(2.0, partial(_move_negation, passage, verb, word, _WITH_NOT[word.lower]))
        elif word.lower in _WITHOUT_NOT and negation and negation.lemma == "not":
            yield Move(
                2.0, partial(_move_negation, passage, verb, word, _WITHOUT_NOT[word.lower]), (word.lemma,)
            )


def _move_negation(passage: Passage, verb: TextWord, word: TextWord, other: str) -> None:
    with Clause(passage, verb) as clause:
        clause.negation = None if clause.negation else new_word("not", "RB", "neg", verb)
    word.respell(other, "DT", other)


def purposes(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Change "to" for "in order to", where the tagger and the graph both find a purpose."""
    aims = {edge.target for edge in graph.edges if edge.role == "purpose"}
    for verb in passage.words:
        to = passage.under(verb)[0]
        if verb.label != "advcl" or to.tag != "TO" or aims.isdisjoint(verb.keys) or verb.head is None:
            continue
        is_bound = verb.head.lemma in ("use", "design", "be", "need", "take", "go", "come", "have", "get")
        if (
            not is_bound
            and (passage.beside(to, -1) or to).tag[:2] in ("NN", "TO")
            and passage.text_beside(to, -1) != "order"
        ):
            yield Move(1.8, partial(passage.put_before, to, new_words("in order", "IN", "mark", verb)))


def duties(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Change "has to" for "must", and "needs to" for "has to"."""
    for verb in passage.words:
        subject = passage.child(verb, "nsubj")
        if verb.lemma not in ("have", "need") or not subject or not passage.child(verb, "xcomp"):
            continue
        if (
            passage.text_beside(verb, 1) != "to"
            or passage.child(verb, "conj", "dobj")
            or verb.label == "relcl"
        ):
            continue
        is_plain = passage.beside(verb, -1) is passage.under(subject)[-1] and not passage.child(verb, "aux")
        if verb.lemma == "need":
            yield Move(1.4, partial(_swap_verb, verb, "have"), ("need",))
        elif is_plain and verb.tag in ("VBZ", "VBP") and not has_scope(passage.under(subject)):
            yield Move(2.2, partial(_shorten, passage, verb))


def gerunds(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Change "began to sing" for "began singing", and back."""
    for verb in passage.words:
        event = passage.child(verb, "xcomp")
        if verb.lemma not in ("begin", "start", "continue") or verb.tag in ("VBG", "VB") or event is None:
            continue
        if (
            event.lemma in _STATES
            or passage.child(event, "conj", "auxpass")
            or passage.child(verb, "auxpass")
        ):
            continue
        if event.tag == "VBG" and passage.beside(verb, 1) is event:
            yield Move(1.4, partial(_as_infinitive, passage, event))
        elif passage.text_beside(verb, 1) == "to" and passage.beside(verb, 2) is event:
            yield Move(1.4, partial(_as_gerund, passage, event))


def _as_infinitive(passage: Passage, verb: TextWord) -> None:
    set_form(verb, "VB")
    passage.put_before(verb, [new_word("to", "TO", "aux", verb)])


def _as_gerund(passage: Passage, verb: TextWord) -> None:
    passage.remove(passage.children(verb, "aux"))
    set_form(verb, "VBG")


def _swap_verb(verb: TextWord, lemma: str) -> None:
    tag = verb.tag
    verb.respell(lemma, "VB", lemma)
    set_form(verb, tag, "plural" if tag == "VBP" else "singular")


def requests(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Move "please", change "can you" for "could you", or ask a question indirectly."""
    verb, words = only_root(passage), passage.words
    if not verb or len(words) < 4 or has_comma(words) or passage.child(verb, "neg", "conj"):
        return
    opening = words[0].lower, words[1].lower
    if opening[0] == "please" and words[1] is verb:
        yield Move(1.8, partial(to_end, passage, words[:1], needs_comma=True))
    elif opening in (("can", "you"), ("could", "you")) and verb.lemma not in _SENSING:
        other = "could" if opening[0] == "can" else "can"
        yield Move(1.6, partial(words[0].respell, other))
    elif _is_plain_question(passage, verb):
        yield Move(0.8, partial(_ask_indirectly, passage, verb))


def _is_plain_question(passage: Passage, verb: TextWord) -> bool:
    """Tell whether a sentence asks for a fact, and so is no exclamation, offer or request."""
    words, clause = passage.words, Clause(passage, verb)
    if words[-1].text != "?" or not clause.subject or len(passage.under(clause.subject)) > 5:
        return False
    if any(word.lemma in ("tell", "come", "know", "mind", "please", "ever") for word in words) or has_scope(
        words[2:]
    ):
        return False
    if words[0].tag[0] == "W":
        is_asked = clause.is_inverted or words[0] in passage.under(clause.subject)
        # The tagger often takes the last word of "How late is the bank open?" for part of the subject.
        is_asked = is_asked and not (verb.lemma == "be" and "ADJ" in LEMMATIZER.getAllLemmas(words[-2].lower))
        return is_asked and clause.modal in ("", "can", "will")
    return words[0] is clause.chain[0] and clause.is_inverted and not clause.modal


def _ask_indirectly(passage: Passage, verb: TextWord) -> None:
    opening = "can you tell me" if passage.words[0].tag[0] == "W" else "can you tell me whether"
    with Clause(passage, verb) as clause:
        clause.is_inverted = False
    passage.insert(0, new_words(opening, "UH", "dep", verb))


def _lengthen(passage: Passage, verb: TextWord, phrase: str) -> None:
    with Clause(passage, verb) as clause:
        clause.replace_modal(phrase)
        clause.agree()


def _shorten(passage: Passage, verb: TextWord) -> None:
    passage.remove([word for word in (passage.beside(verb, 1),) if word])
    verb.respell("must", "MD", "must")


def events(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Change "decided to" for "made a decision to", and back."""
    for verb in passage.words:
        if (
            not verb.is_verb
            or verb.label == "amod"
            or passage.child(verb, "neg", "auxpass", "conj", "advmod")
        ):
            continue
        thing = passage.child(verb, "dobj")
        if not thing and verb.lemma in _EVENTS and passage.text_beside(verb, 1) in ("to", "."):
            yield Move(1.0, partial(_as_noun, passage, verb), (verb.lemma,))
        if (
            not thing
            or passage.beside(verb, 2) is not thing
            or passage.text_beside(thing, 1) not in ("to", ".")
        ):
            continue
        for event, (light, noun) in _EVENTS.items():
            if (verb.lemma, thing.lower) == (light, noun) and passage.text_beside(thing, -1) in (
                "a",
                "an",
                "the",
            ):
                yield Move(2.5, partial(_as_verb, passage, verb, thing, event), (light, noun))


def _as_noun(passage: Passage, verb: TextWord) -> None:
    light, text = _EVENTS[verb.lemma]
    noun = new_word(text, "NN", "dobj", verb)
    noun.keys = verb.keys
    _swap_verb(verb, light)
    passage.put_after(verb, [new_word("a", "DT", "det", noun), noun])


def _as_verb(passage: Passage, verb: TextWord, noun: TextWord, event: str) -> None:
    passage.remove([noun, *passage.children(noun, "det")])
    verb.keys = noun.keys
    _swap_verb(verb, event)
