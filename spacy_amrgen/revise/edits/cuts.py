"""Carry over a branch that was cut."""

from ...align.rules import is_abstract
from ...english.pronouns import PRONOUNS
from ..change import Change
from ..graphs import Triple
from ..text.clauses import agree, helpers_of, is_finite
from ..text.nouns import DETERMINING, add_article
from ..text.passage import SUBJECTS, Passage, TextWord, Unplaced
from ..text.voice import to_passive

_LOOSE = ("prep", "advcl", "advmod", "npadvmod", "relcl", "acl", "appos")


def with_marker(passage: Passage, word: TextWord) -> TextWord:
    """Climb from a word to the preposition or the copula that serves only it."""
    while (above := word.head) and not above.keys:
        is_object = word.label in ("pobj", "pcomp") or (
            word.label == "prep" and above.tag in ("IN", "RB", "RP")
        )
        is_predicate = (
            above.lemma == "be" and word.label in ("acomp", "attr", "prep") and above.head is not None
        )
        is_future = word.label == "xcomp" and above.lemma in ("go", "have") and above.head is not None
        if not (is_object or is_predicate or is_future or word.label == "acl" and above.lower == "order"):
            break
        word = above
    return word


def cut(change: Change, key: str) -> None:
    old, passage = change.old, change.passage
    if old.parent(key) in change.removed:
        raise Unplaced
    gone = {other for other in old.branch(key) if other in change.removed}
    doomed = [w for w in change.words(*gone) if set(w.keys) <= gone or w.tag.startswith("PRP")]
    is_silent = all(is_abstract(old.nodes[k].concept) or old.nodes[k].concept in PRONOUNS for k in gone)
    if (
        not doomed
        and not is_silent
        and not any(word.is_new for word in passage.words if set(word.keys) & gone)
    ):
        raise Unplaced
    while doomed := [word for word in doomed if word in passage.words]:
        word = change.highest(doomed)
        if word.label in ("cc", "mark", "aux", "neg", "preconj") and word.head not in doomed:
            passage.cut([word])
        else:
            _cut_phrase(change, with_marker(passage, word), gone)
    change.settle(gone)


def _cut_phrase(change: Change, top: TextWord, gone: set[str]) -> None:
    passage, above = change.passage, top.head

    def stays(word: TextWord) -> bool:
        return (
            bool(set(word.keys) - gone)
            and not word.tag.startswith(("PRP", "W"))
            and word not in change.mentions
        )

    heirs = [one for one in passage.children(top, "conj") if any(map(stays, passage.under(one)))]
    if heirs:
        _cut_conjunct(passage, top, heirs[0])
        return
    if top.label == "conj" and above:
        _cut_last_conjunct(passage, top, above)
        return
    rescued: list[TextWord] = []
    for word in filter(stays, passage.under(top)):
        path = passage.ancestors(word)
        own = [w for w in path[: path.index(top)] if not any(set(x.keys) & gone for x in passage.under(w))]
        if not own or own[-1].label not in _LOOSE:
            raise Unplaced
        rescued.append(own[-1])
    if above is None:
        raise Unplaced
    if (
        above.lower in ("those", "that", "one", "ones")
        and passage.children(above) == [top]
        and not above.keys
    ):
        # "Those" only held the place of a noun for the phrase that is cut.
        top = with_marker(passage, above)
    if top.label in SUBJECTS:
        to_passive(passage, above, keeps_agent=False)
        return
    words = passage.phrase(top, rescued)
    passage.cut(words)
    if (
        above.tag in ("NN", "NNS")
        and top.label in (*DETERMINING, "nummod")
        and not passage.child(above, *DETERMINING)
    ):
        if top.label == "poss" or top.lower in ("this", "that", "these", "those"):
            add_article(passage, above, "the")
        elif above.tag == "NN" and above.label != "compound":
            add_article(passage, above, "a")


def _cut_last_conjunct(passage: Passage, top: TextWord, previous: TextWord) -> None:
    """Cut the end of a list, whose "and" then moves one place back."""
    ands = passage.children(previous, "cc", "preconj")
    words = passage.phrase(top)
    start = min([words[0], *(w for w in ands if w.label == "cc")], key=passage.at)
    passage.cut(passage.words[passage.at(start) : passage.at(words[-1]) + 1])
    passage.remove(ands)
    before = passage.beside(passage.under(previous)[0], -1)
    if previous.label == "conj" and ands and before and before.text == ",":
        ands[-1].head = previous.head
        passage.put_after(before, [ands[-1]])
        passage.remove([before])
    agree(passage, previous)


def _shared(passage: Passage, top: TextWord, heir: TextWord) -> list[TextWord]:
    """List the words of a conjunct that serve the next one too."""
    has_own = top.label == "conj" or passage.child(heir, *SUBJECTS)
    shared = [] if has_own else passage.children(top, *SUBJECTS, "mark")
    if heir.is_verb and not is_finite(passage, heir) and not helpers_of(passage, heir):
        shared += helpers_of(passage, top)
    small = passage.children(top, "det", "poss", "aux")
    return shared + [
        w for w in small if not passage.child(heir, w.label) and (w.label != "aux" or w.tag == "TO")
    ]


def _cut_conjunct(passage: Passage, top: TextWord, heir: TextWord) -> None:
    joining = passage.children(top, "cc")
    for word in _shared(passage, top, heir):
        word.head = heir
    is_last = not passage.child(heir, "conj")
    keeps_and = top.label == "conj" and is_last
    heir.head, heir.label = top.head, top.label
    for word in joining if keeps_and else ():
        word.head = top.head
    doomed = [w for w in passage.under(top) if passage.at(w) < passage.at(heir)]
    if keeps_and and doomed and (before := passage.beside(doomed[0], -1)) and before.text == ",":
        doomed.append(before)
    for word in passage.children(top):
        word.head = word.head if word in doomed else heir
    passage.remove(doomed)
    agree(passage, heir)


def cut_mention(change: Change, edge: Triple) -> None:
    """Remove an edge to a node that stays, and with it any pronoun that said it."""
    if any(end not in change.new.nodes or any(end in e[::2] for e in change.gained) for end in edge[::2]):
        raise Unplaced
    words = [word for word, own in change.mentions.items() if own == edge and word in change.passage.words]
    if not words and any(
        change.old.edge_above(change.old.nodes[k]) == edge for k in edge[::2] if k != change.old.top
    ):
        raise Unplaced
    for word in words:
        _cut_phrase(change, with_marker(change.passage, word), set(word.keys))
    change.lost.discard(edge)
