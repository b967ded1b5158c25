"""Change a clause's tense, negation, modal and word order, and keep its verbs in agreement.

with Clause(passage, verb) as clause:    # "Did she not go?" is now "she went", negated and inverted.
    clause.set_tense("future")           # On leaving the block, it is "Will she not go?".
"""

from typing import Self

from ...english.inflect import inflect
from ...english.inflector import LEMMATIZER
from ...english.pronouns import PRONOUN_OF, agreement
from ...english.verbs import verb_word
from ...english.wordlists import word_set
from .passage import SUBJECTS, Passage, TextWord, Unplaced, new_word

FINITE = ("VBD", "VBZ", "VBP", "MD")
_FULL_FORMS = {"ca": "can", "wo": "will", "sha": "shall", "'ll": "will", "'d": "would"}
_BEFORE_NT = {"can": "ca", "will": "wo"}
_TAKES_NT = frozenset("is are was were do does did has have had could should would must ca wo".split())
_PAST_MODALS = {"can": "could", "will": "would", "may": "might"}
_PRESENT_MODALS = {past: present for present, past in _PAST_MODALS.items()}
_OUTSIDE_NEGATION = word_set("revising.outside_negation")
_PLURAL_WORDS = word_set("revising.plural_subjects")


def subject_of(passage: Passage, verb: TextWord) -> TextWord | None:
    """Find a verb's own subject, or the one that it shares with an earlier conjunct."""
    for above in passage.ancestors(verb):
        if (subject := passage.child(above, *SUBJECTS)) or above.label != "conj":
            return subject
    return None


def person_of(passage: Passage, noun: TextWord) -> str:
    """Say how a verb agrees with a noun phrase: "first", "singular" or "plural"."""
    if noun.label == "expl" and noun.head and (thing := passage.child(noun.head, "attr")):
        noun = thing
    elif noun.tag in ("WDT", "WP") and noun.head and noun.head.label == "relcl" and noun.head.head:
        noun = noun.head.head
    is_last_joined = any(
        w.lower == "and" and w.head is not None and noun in _conjuncts_above(w.head) for w in passage.words
    )
    if is_last_joined and passage.child(noun, "conj"):
        return "plural"
    if noun.lower in PRONOUN_OF:
        return agreement(PRONOUN_OF[noun.lower])
    is_counted = noun.tag == "CD" and noun.lower not in ("one", "1")
    return (
        "plural" if noun.tag in ("NNS", "NNPS") or is_counted or noun.lower in _PLURAL_WORDS else "singular"
    )


def _conjuncts_above(word: TextWord) -> list[TextWord]:
    found = [word]
    while found[-1].label == "conj" and found[-1].head and found[-1].head not in found:
        found.append(found[-1].head)
    return found


def helpers_of(passage: Passage, verb: TextWord) -> list[TextWord]:
    return [word for word in passage.children(verb, "aux", "auxpass") if word.is_verb]


def is_finite(passage: Passage, verb: TextWord) -> bool:
    first = [*helpers_of(passage, verb), verb][0]
    has_to = any(word.tag == "TO" for word in passage.children(verb, "aux"))
    # The tagger often takes a past tense for a participle, or a present for an infinitive.
    is_mistagged = first is verb and verb.tag in ("VBN", "VB") and verb.label in ("ROOT", "advcl", "relcl")
    return not has_to and (first.tag in FINITE or (is_mistagged and bool(passage.child(verb, "nsubj"))))


def clause_verb(passage: Passage, word: TextWord) -> TextWord | None:
    """Find the verb of the clause that a word is the predicate of, as "is" for "is tall"."""
    if word.label in ("aux", "auxpass", "mark") and word.head:
        word = word.head
    for above in passage.ancestors(word)[:3]:
        if above.is_verb and above.label not in ("amod", "acomp"):
            is_linking = above.lemma == "be" or word.label in ("acomp", "attr")
            return above if above is word or is_linking else None
        if above.label not in ("acomp", "attr", "prep", "advmod", "pobj"):
            break
    return None


def set_form(word: TextWord, tag: str, person: str = "singular") -> None:
    lemmas = LEMMATIZER.getAllLemmas(word.lower, "VERB").get("VERB", ())
    lemma = word.lemma if word.lemma in lemmas or not lemmas or word.lemma in ("be", "have") else lemmas[0]
    if word.lower == "'s":
        lemma = "have" if word.label == "aux" and word.head and word.head.tag == "VBN" else "be"
    made = verb_word(lemma, tag, person) if tag != "VB" else verb_word(lemma, tag)
    is_same = word.tag == tag and (
        lemma != "be" or word.lower[:1] == "'" and made.text.endswith(word.lower[1:])
    )
    word.respell(word.text if is_same else made.text, tag, lemma)


class Clause:
    """Holds a clause with its "do", its "not" and its inversion taken out, and puts them back at the end."""

    def __init__(self, passage: Passage, verb: TextWord) -> None:
        if not verb.is_verb:
            raise Unplaced
        self.passage, self.verb = passage, verb
        self.chain = [*helpers_of(passage, verb), verb]
        self.subject, first = passage.child(verb, *SUBJECTS), self.chain[0]
        self.is_finite = is_finite(passage, verb)
        self.to = next((word for word in passage.children(verb, "aux") if word.tag == "TO"), None)
        is_main = _conjuncts_above(verb)[-1].label in ("ROOT", "ccomp") and not subject_of(passage, verb)
        self.is_command = (
            is_main and not self.to and first.tag in ("VB", "VBP") and first.lemma in ("do", verb.lemma)
        )
        self.is_finite = self.is_finite and not self.is_command
        self.is_past = first.tag in ("VBD", "VBN")
        self.person = self._person(first)
        self.negation = next((w for w in passage.children(verb, "neg") if w.lower in ("not", "n't")), None)
        is_operator = first is not verb or verb.lemma == "be"
        self.is_inverted = bool(self.subject and is_operator and passage.at(first) < passage.at(self.subject))
        # Whether the verbs that are joined to this one by "and" take its new form too.
        self.leads_conjuncts = True
        self._followers = [
            word
            for word in passage.words
            if word.label == "conj" and verb in _conjuncts_above(word)[1:] and word.is_verb
            and not passage.child(word, *SUBJECTS, "aux", "auxpass")
            and subject_of(passage, word) is subject_of(passage, verb)
        ]  # fmt: skip
        self._do = first if first.lemma == "do" and first is not verb else None
        self._tag, self._after = verb.tag, self.negation and passage.beside(self.negation, -1)

    def _person(self, first: TextWord) -> str:
        shown = {"VBZ": "singular", "VBP": "first" if first.lower in ("am", "'m") else "plural"}.get(
            first.tag
        )
        subject = subject_of(self.passage, self.verb)
        own = person_of(self.passage, subject) if subject else "singular"
        return "plural" if first.lower == "were" else own if own == "first" or not shown else shown

    def __enter__(self) -> Self:
        passage, first = self.passage, self.chain[0]
        if self.negation:
            passage.take([self.negation])
        if self._do:
            passage.take([self.chain.pop(0)])
        elif self.is_inverted and self.subject:
            passage.put_after(passage.phrase(self.subject)[-1], [first])
        if first.lower in _FULL_FORMS and first.tag == "MD" and (first.lower[0] != "'" or self.is_inverted):
            first.respell(_FULL_FORMS[first.lower])
        return self

    @property
    def modal(self) -> str:
        first = self.chain[0]
        return _FULL_FORMS.get(first.lower, first.lower) if first.tag == "MD" else ""

    @property
    def tense(self) -> str:
        return "future" if self.modal in ("will", "shall") else "past" if self.is_past else "present"

    def agree(self) -> None:
        self.subject = self.passage.child(self.verb, *SUBJECTS)
        if subject := subject_of(self.passage, self.verb):
            self.person = person_of(self.passage, subject)

    def front(self) -> TextWord:
        """Find the word before which a new auxiliary goes: the first verb, or an adverb such as "always"."""
        word = self.chain[0]
        while (earlier := self.passage.beside(word, -1)) and earlier.head is self.verb:
            is_low = earlier.label in ("advmod", "neg") and earlier.tag == "RB"
            if not is_low or earlier.lower in _OUTSIDE_NEGATION or not self._follows_subject(earlier):
                break
            word = earlier
        return word

    def _follows_subject(self, word: TextWord) -> bool:
        return self.subject is None or self.passage.at(self.subject) < self.passage.at(word)

    def lead_with(self, helpers: list[TextWord], demanded: str = "VB") -> None:
        """Put auxiliaries in front of the chain, whose first verb takes the form that they demand."""
        if self.modal in ("will", "would", "shall"):
            self.drop_first()
        elif self.modal:
            raise Unplaced
        self.passage.put_before(self.front(), helpers)
        set_form(self.chain[0], demanded)
        self.chain[:0] = helpers

    def helper(self, lemma: str, tag: str = "VB", label: str = "aux") -> TextWord:
        return new_word(
            lemma if tag in ("MD", "TO", "JJ") else inflect(lemma, tag), tag, label, self.verb, lemma
        )

    def drop_first(self) -> None:
        if len(self.chain) < 2:
            raise Unplaced
        self.passage.remove([self.chain.pop(0)])

    def set_tense(self, tense: str) -> None:
        first, modal = self.chain[0], self.modal
        if not self.is_finite:
            raise Unplaced
        if modal in ("will", "shall"):
            if tense != "future":
                self.drop_first()
        elif modal in ("can", "could", "must") and tense == "future" or (modal, tense) == ("must", "past"):
            self.replace_modal("have to" if modal == "must" else "be able to")
            self.set_tense(tense)
        elif (
            modal in ("should", "might", "may")
            and tense == "past"
            and self.chain[1:2]
            and self.chain[1].lemma != "have"
        ):
            self.passage.put_before(self.chain[1], [have := self.helper("have")])
            set_form(self.chain[1], "VBN")
            self.chain.insert(1, have)
        elif modal:
            first.respell((_PAST_MODALS if tense == "past" else _PRESENT_MODALS).get(modal, modal))
        elif tense == "future":
            self.lead_with([self.helper("will", "MD")])
        self.is_past = tense == "past"

    def helpers_for(self, phrase: str) -> list[TextWord]:
        """Make the words of a modal, which may be a phrase such as "be able to"."""
        first, *rest = phrase.split()
        is_true = not rest or first == "ought"
        return [
            self.helper(first, "MD" if is_true else "VB"),
            *(self.helper(word, "TO" if word == "to" else "JJ") for word in rest),
        ]

    def replace_modal(self, phrase: str) -> None:
        old, self.is_past = self.chain[0], self.modal in ("could", "would")
        helpers = self.helpers_for(phrase)
        helpers[0].keys = old.keys
        self.passage.put_before(old, helpers)
        self.passage.remove([old])
        self.chain[:1] = helpers

    def __exit__(self, kind: object, *_: object) -> None:
        if self.chain[0] not in self.passage.words:
            return
        first = self.chain[0]
        if self._needs_do():
            do = self._do or self.helper("do")
            self.passage.put_before(self.front(), [do])
            set_form(first, "VB")
            self.chain.insert(0, first := do)
        if self.is_finite and first.tag != "MD":
            set_form(
                first, "VBD" if self.is_past else "VBZ" if self.person == "singular" else "VBP", self.person
            )
        for follower in self._followers if self.leads_conjuncts else ():
            if follower.tag == self._tag or (follower.tag in FINITE) == (self._tag in FINITE):
                set_form(follower, self.verb.tag, self.person)
        if self.is_inverted and self.subject:
            if first.lower[0] == "'":
                first.respell(
                    _FULL_FORMS.get(first.lower) or verb_word(first.lemma, first.tag, self.person).text
                )
            self.passage.put_before(self.passage.phrase(self.subject)[0], [first])
        if self.negation:
            self._place_negation(first, self.negation)

    def _needs_do(self) -> bool:
        first, *rest = self.chain
        takes_to = bool(rest) and rest[0].tag == "TO" and first.tag != "MD"
        is_lexical = takes_to or (first is self.verb and first.lemma != "be")
        is_needed = bool(self.negation or self.is_inverted) and not self._is_let_us()
        return is_needed and ((self.is_finite and is_lexical) or self.is_command)

    def _is_let_us(self) -> bool:
        return self.verb.lemma == "let" and self.passage.text_beside(self.verb, 1) in ("'s", "us")

    def _place_negation(self, first: TextWord, negation: TextWord) -> None:
        passage = self.passage
        negation.head = self.verb
        if negation.lower == "n't" and _BEFORE_NT.get(first.lower, first.lower) in _TAKES_NT:
            first.respell(_BEFORE_NT.get(first.lower, first.text))
            passage.put_after(first, [negation])
            return
        negation.respell("not")
        if self._is_let_us():
            passage.insert(passage.at(self.verb) + 2, [negation])
        elif not self.is_finite and not self.is_command:
            passage.put_before(self.to if self.to in passage.words and self.to else self.front(), [negation])
        elif self.is_inverted and self.subject:
            passage.put_after(passage.phrase(self.subject)[-1], [negation])
        else:
            following = passage.beside(first, 1)
            is_high = following and (following is self._after or following.lower in _OUTSIDE_NEGATION)
            passage.put_after(following if following and is_high else first, [negation])


def agree(passage: Passage, noun: TextWord) -> None:
    """Make the verbs that depend on a noun's number agree with it."""
    noun = _conjuncts_above(noun)[-1]
    verbs = [noun.head] if noun.head and noun.label in (*SUBJECTS, "attr") else []
    verbs += [
        one
        for one in passage.children(noun, "relcl")
        if any(w.tag[0] == "W" for w in passage.children(one, *SUBJECTS))
    ]
    verbs += [
        one for verb in verbs for one in passage.children(verb, "conj") if not passage.child(one, *SUBJECTS)
    ]
    for verb in verbs:
        first, subject = [*helpers_of(passage, verb), verb][0], subject_of(passage, verb)
        is_own = subject is not None and (noun.label != "attr" or subject.label == "expl")
        if subject and is_own and (first.tag in ("VBZ", "VBP") or first.lower in ("was", "were")):
            person = person_of(passage, subject)
            set_form(first, "VBD" if first.tag == "VBD" else "VBZ" if person == "singular" else "VBP", person)
            following = passage.beside(first, 1)
            if first.lower == "am" and following and following.lower == "n't":
                following.respell("not")
