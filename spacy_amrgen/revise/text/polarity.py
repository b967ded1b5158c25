"""Negate a word of a sentence, or take its negation away."""

from ...english.inflect import adverb_of
from ...english.negation import NEGATORS, negated_form, plain_form
from ...english.wordlists import word_map, word_set
from .clauses import Clause, clause_verb, helpers_of, is_finite, subject_of
from .nouns import add_article, start_of
from .passage import SUBJECTS, Passage, TextWord, Unplaced, new_word, new_words
from .places import start_of_clause

_UNDER_NEGATION = word_map("revising.under_negation")
_WITHOUT_NEGATION = word_map("revising.without_negation")
_AFFIRMED = word_map("revising.affirmed")
_DENIED = word_map("revising.denied")
_MASS = word_set("revising.mass_nouns")


def _not() -> TextWord:
    return new_word("not", "RB", "neg", None)


def negate_clause(passage: Passage, verb: TextWord, over_modal: bool = True) -> None:
    """Negate a clause. Unless `over_modal`, it is the event that is denied, and not its "can"."""
    subject = subject_of(passage, verb)
    if verb.label == "conj" and verb.head and not helpers_of(passage, verb) and not is_finite(passage, verb):
        shared = helpers_of(passage, verb.head) if subject and subject.head is verb.head else []
        passage.put_before(verb, [new_word(w.text, w.tag, w.label, verb, w.lemma) for w in shared])
    if any(word.lower in NEGATORS for word in passage.children(verb, "neg", "advmod")):
        deny(passage, verb)
        return
    with Clause(passage, verb) as clause:
        if over_modal and clause.modal == "must":
            clause.replace_modal("have to")
        elif not over_modal and clause.modal in ("can", "could"):
            clause.chain[0].respell("might")
        for later in passage.children(verb, "conj") if len(clause.chain) > 1 else ():
            # Without an auxiliary of its own, the next verb would be negated too.
            if later.tag == verb.tag and not passage.child(later, *SUBJECTS, "aux", "auxpass"):
                copies = [new_word(w.text, w.tag, w.label, later, w.lemma) for w in clause.chain[:-1]]
                passage.put_before(start_of_clause(passage, later), copies)
        clause.negation, clause.leads_conjuncts = _not(), False
    _add_negative_items(passage, verb)


def _add_negative_items(passage: Passage, verb: TextWord) -> None:
    for word in _in_scope(passage, verb):
        is_last = word.lower != "too" or passage.text_beside(word, 1) in (".", "!", "")
        if (
            word.lower in _UNDER_NEGATION
            and is_last
            and (word.lower != "some" or word.head and word.head.label in ("dobj", "attr"))
        ):
            word.respell(_UNDER_NEGATION[word.lower])


def _in_scope(passage: Passage, verb: TextWord) -> list[TextWord]:
    apart = passage.children(verb, "conj", "advcl", "parataxis", "ccomp")
    later = [word for word in passage.under(verb, apart) if passage.at(word) > passage.at(verb)]
    return [
        word
        for word in later
        if all(above.label != "relcl" for above in passage.ancestors(word)[:3] if above is not verb)
    ]


def deny(passage: Passage, verb: TextWord) -> None:
    """Put "it is not true that" before a clause that can't show another negation itself."""
    if not is_finite(passage, verb) or not passage.child(verb, *SUBJECTS) or passage.words[-1].text == "?":
        raise Unplaced
    tags = {"it": "PRP", "is": "VBZ", "not": "RB", "true": "JJ", "that": "IN"}
    passage.put_before(
        start_of_clause(passage, verb), [new_word(w, tag, "dep", verb) for w, tag in tags.items()]
    )


def negate(passage: Passage, word: TextWord) -> None:
    """Negate whatever a word says: an event, a quality or a thing."""
    if word.lower in _DENIED and word.label != "pobj":
        word.respell(_DENIED[word.lower])
    elif (verb := clause_verb(passage, word)) and not (
        word.label == "attr" and verb and passage.child(verb, "expl")
    ):
        negate_clause(passage, verb, over_modal=word is not verb)
    elif word.is_noun:
        _negate_noun(passage, word)
    elif word.head and word.head.is_verb and word.label in ("advmod", "prep", "oprd", "acomp"):
        negate_clause(passage, word.head)
    elif (
        word.head
        and word.head.label in ("nsubj", "nsubjpass")
        and word.lower in ("all", "every", "many", "much")
    ):
        passage.put_before(word, [new_word("not", "RB", "neg", word)])
    elif opposite := negated_form(word.lower):
        word.respell(opposite)
    elif word.label == "amod" and not passage.children(word):
        word.respell(f"non-{word.lower}")
    else:
        passage.put_before(start_of(passage, word), [new_word("not", "RB", "neg", word)])


def _negate_noun(passage: Passage, noun: TextWord) -> None:
    determiners = passage.children(noun, "det")
    is_indefinite = all(word.lower in ("a", "an", "some", "any") for word in determiners)
    is_common = noun.tag in ("NN", "NNS") and not passage.child(noun, "poss", "nummod")
    verb = next((above for above in passage.ancestors(noun) if above.is_verb), None)
    if noun.label == "pobj" and noun.head and noun.head.lower == "with":
        noun.head.respell("without")
    elif (
        is_common and (is_indefinite or noun.label in SUBJECTS) and noun.label not in ("compound", "npadvmod")
    ):
        passage.remove(determiners)
        add_article(passage, noun, "no")
    elif verb:
        negate_clause(passage, verb)
    else:
        passage.put_before(start_of(passage, noun), [new_word("not", "RB", "neg", noun)])


def affirm(passage: Passage, negator: TextWord) -> None:
    """Take away the negation that a word says."""
    head, lower = negator.head, negator.lower
    verb = next((above for above in passage.ancestors(negator)[1:] if above.is_verb), None)
    if lower in ("not", "n't") and head and head.is_verb and negator.label == "neg":
        with Clause(passage, head) as clause:
            clause.negation = None
    else:
        _affirm_word(passage, negator)
    if verb and verb in passage.words and lower in NEGATORS:
        _drop_negative_items(passage, verb)


def _affirm_word(passage: Passage, negator: TextWord) -> None:
    head, lower, following = negator.head, negator.lower, passage.beside(negator, 1)
    if lower == "no" and following and following.lower in ("longer", "one", "more"):
        following.respell({"longer": "still", "one": "someone", "more": "more"}[following.lower])
        passage.remove([negator])
    elif lower == "no" and head and negator.label == "det":
        is_counted = head.tag == "NN" and head.lower not in _MASS
        negator.respell("a" if is_counted else "some")
    elif lower in ("neither", "nor") and (
        pair := [w for w in passage.words if w.lower in ("neither", "nor")]
    ):
        for word in pair:
            word.respell("both" if word.lower == "neither" else "and")
    elif lower in _AFFIRMED:
        negator.respell(_AFFIRMED[lower])
    elif lower in ("not", "n't", "never", "non", "no"):
        passage.cut([negator, *([following] if following and following.text == "-" else [])])
    elif plain := plain_form(lower):
        negator.respell(adverb_of(plain) if negator.tag == "RB" and not plain.endswith("ly") else plain)
    else:
        raise Unplaced


def _drop_negative_items(passage: Passage, verb: TextWord) -> None:
    for word in [
        w for w in passage.under(verb, passage.children(verb, "conj", "advcl")) if w.label not in SUBJECTS
    ]:
        if word not in passage.words:
            continue
        after = passage.beside(word, 1)
        is_final = not after or after.is_mark
        if (
            after
            and (word.lower, after.lower) in (("at", "all"), ("any", "more"), ("any", "longer"))
            and passage.text_beside(after, 1) in (".", ",", "!", "")
        ):
            passage.remove([word, after])
        elif word.lower in ("ever", "anymore") or (word.lower == "even" and word.head is verb):
            passage.remove([word])
        elif word.lower in _WITHOUT_NEGATION and (word.lower != "either" or is_final) and word.label != "cc":
            is_counted = (
                word.lower == "any" and word.head and word.head.tag == "NN" and word.head.lower not in _MASS
            )
            passage.substitute(
                [word],
                made := new_words(
                    "a" if is_counted else _WITHOUT_NEGATION[word.lower], word.tag, word.label, word
                ),
                word,
                made[-1],
            )
