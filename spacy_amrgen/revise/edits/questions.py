"""Make a statement a question, or a question a statement."""

from ...amr.tree import Mood
from ...english.pronouns import HUMANS, PRONOUNS
from ..change import Change
from ..text.clauses import Clause, agree, is_finite
from ..text.nouns import DETERMINING, set_number, start_of
from ..text.passage import STOPS, SUBJECTS, Passage, TextWord, Unplaced, new_word, new_words

_ASKING_ADVERBS = {
    "location": "where", "destination": "where", "time": "when", "manner": "how", "purpose": "why",
    "cause": "why", "duration": "how long", "frequency": "how often", "instrument": "how",
}  # fmt: skip


def set_stop(passage: Passage, verb: TextWord, stop: str) -> None:
    later = passage.words[passage.at(verb) :]
    if mark := next((word for word in later if word.lower in STOPS), None):
        mark.respell(stop)
    elif passage.openers:
        passage.words.append(new_word(stop, ".", "punct", verb))


def _main_verb(passage: Passage, word: TextWord) -> TextWord:
    verb = passage.ancestors(word)[-1]
    if not verb.is_verb or not is_finite(passage, verb) or not passage.child(verb, *SUBJECTS):
        raise Unplaced
    return verb


def set_inversion(passage: Passage, verb: TextWord, is_asked: bool) -> None:
    for one in (
        verb,
        *(w for w in passage.children(verb, "conj") if w.is_verb and passage.child(w, *SUBJECTS)),
    ):
        with Clause(passage, one) as clause:
            clause.is_inverted = is_asked and clause.is_finite
    set_stop(passage, verb, "?" if is_asked else ".")


def change_mood(change: Change, key: str) -> None:
    passage, moods = change.passage, {change.old.nodes[key].mood, change.new.nodes[key].mood}
    mood, verb = change.new.nodes[key].mood, change.verb(key)
    if moods == {Mood.NONE, Mood.EXPRESSIVE}:
        set_stop(passage, verb, "!" if mood else ".")
    elif moods != {Mood.NONE, Mood.INTERROGATIVE}:
        raise Unplaced
    elif verb.label == "ccomp" and verb.head and passage.at(verb.head) < passage.at(verb) and mood:
        passage.remove(passage.children(verb, "mark"))
        passage.put_before(start_of(passage, verb), [new_word("whether", "IN", "mark", verb)])
    else:
        set_inversion(passage, _main_verb(passage, verb), bool(mood))
    change.moods.discard(key)


def _front(passage: Passage, verb: TextWord, words: list[TextWord]) -> None:
    passage.take(words)
    set_inversion(passage, verb, True)
    passage.put_before(
        min(Clause(passage, verb).chain[0], *passage.children(verb, *SUBJECTS), key=passage.at), words
    )


def _check_askable(passage: Passage, word: TextWord, verb: TextWord) -> None:
    """English can't ask about part of a relative, adverbial or joined clause."""
    if any(above.label in ("relcl", "advcl", "conj", "acl", "appos") for above in passage.ancestors(word)):
        raise Unplaced
    if passage.words[-1].text == "?":
        raise Unplaced


def ask_for(change: Change, key: str) -> None:
    """Ask for what a node said: "She bought a book" becomes "What did she buy?"."""
    passage, old = change.passage, change.old.nodes[key]
    branch = [other for other in change.old.branch(key) if other == key or other in change.removed]
    head = change.top(branch)
    verb = _main_verb(passage, head)
    _check_askable(passage, head, verb)
    if head.label in ("nummod", "poss", "amod", "det") and head.head:
        noun = head.head
        passage.remove(passage.under(head))
        _ask_which(passage, verb, noun, old.role)
    else:
        is_person = (
            old.concept in HUMANS
            or old.concept in PRONOUNS
            and old.concept != "it"
            or old.concept == "person"
        )
        role = "location" if old.role == "ARG4" else old.role
        if role in _ASKING_ADVERBS and head.label == "pobj" and head.head:
            head = head.head
        text = _ASKING_ADVERBS.get(role) or ("who" if is_person else "what")
        words = new_words(text, "WRB" if role in _ASKING_ADVERBS else "WP", head.label, head.head)
        marks = passage.marks_around(phrase := passage.phrase(head))
        passage.substitute(phrase, words, head, words[-1])
        passage.remove(marks)
        if words[-1].label in SUBJECTS and words[-1].head is verb:
            agree(passage, words[-1])
            set_stop(passage, verb, "?")
        else:
            _front(passage, verb, words)
    change.settle([other for other in branch if other != key])


def _ask_which(passage: Passage, verb: TextWord, noun: TextWord, role: str) -> None:
    passage.remove(w for word in passage.children(noun, *DETERMINING) for w in passage.under(word))
    text = {"quant": "how many", "poss": "whose"}.get(role, "which")
    passage.put_before(start_of(passage, noun), new_words(text, "WDT", "det", noun))
    if role == "quant":
        set_number(passage, noun, True)
    while noun.label == "pobj" and noun.head and noun.head.head and noun.head.head.is_noun:
        noun = noun.head.head
    if noun.label in SUBJECTS and noun.head is verb:
        set_stop(passage, verb, "?")
    else:
        _front(passage, verb, passage.phrase(noun))


def add_question(change: Change, key: str) -> None:
    """Ask for a place, a time, a reason or the like, which the sentence did not give."""
    passage, new = change.passage, change.new
    unknown = [other for other in new.branch(key) if new.nodes[other].concept == "amr-unknown"]
    role = "cause" if new.nodes[key].concept == "cause-01" else new.nodes[key].role
    if not unknown or len(new.branch(key)) > 1 + (role == "cause") or new.parent(key) in change.added | {""}:
        raise Unplaced
    head = change.head(new.parent(key))
    verb = _main_verb(passage, head)
    _check_askable(passage, head, verb)
    if role in _ASKING_ADVERBS:
        _front(passage, verb, new_words(_ASKING_ADVERBS[role], "WRB", "advmod", verb))
    elif head.is_noun:
        _ask_which(passage, verb, head, role)
    else:
        raise Unplaced
    change.settle(new.branch(key))
