"""Carry over a branch that was moved or given another role, in the user's own words."""

from ..change import Change
from ..text.clauses import clause_verb, is_finite
from ..text.nouns import DETERMINING, add_article, set_number
from ..text.passage import SUBJECTS, Passage, TextWord, Unplaced
from ..text.places import put_adverb, put_adverbial, put_by_noun
from .additions import EARLY_ADVERBS, generated, place
from .cuts import with_marker


def move(change: Change, key: str) -> None:
    old, new, passage = change.old, change.new, change.passage
    if key in (old.top, new.top):
        raise Unplaced
    lost, gained = old.edge_above(old.nodes[key]), new.edge_above(new.nodes[key])
    if lost not in change.lost or gained not in change.gained or new.parent(key) in change.added:
        raise Unplaced
    head, target = change.top(old.branch(key)), change.head(new.parent(key))
    top = with_marker(passage, head)
    if top in passage.ancestors(target) or top.label in (*SUBJECTS, "conj") or not top.head:
        raise Unplaced
    is_nominal = target.label == "pobj" or (target.is_noun and top.head.is_noun)
    verb = None if is_nominal else clause_verb(passage, target)
    keeps_form = top.label in ("prep", "advcl", "npadvmod") or bool(verb) == top.head.is_verb
    if lost.role == gained.role and keeps_form:
        _put_as_it_is(passage, _lifted(passage, top, lost.role), top, verb, target)
    else:
        _put_in_new_form(change, key, head, top, lost.role)
    change.lost.discard(lost)
    change.gained.discard(gained)


def _lifted(passage: Passage, top: TextWord, role: str) -> list[TextWord]:
    """Take a phrase out of the sentence. A noun that loses its possessor gets "the"."""
    words, above = passage.phrase(top), top.head
    passage.remove(passage.marks_around(words))
    passage.take(words)
    if above and top.label in DETERMINING and above.tag.startswith("NN") and role != "quant":
        add_article(passage, above, "the")
    return words


def _put_as_it_is(
    passage: Passage, words: list[TextWord], top: TextWord, verb: TextWord | None, target: TextWord
) -> None:
    if target.tag[:2] == "JJ" and top.label == "advmod":
        top.head = target
        passage.put_before(target, words)
        return
    top.head, label = verb or target, top.label
    if verb:
        is_early = (label == "advmod" and top.lower.endswith("ly")) or top.lower in EARLY_ADVERBS
        (put_adverb if is_early else put_adverbial)(passage, verb, words)
        return
    put_by_noun(passage, target, words, label)
    if label == "nummod":
        passage.remove(w for w in passage.children(target, "det") if w.lower in ("a", "an"))
        set_number(passage, target, top.lower not in ("one", "1"))


def _put_in_new_form(change: Change, key: str, head: TextWord, top: TextWord, role: str) -> None:
    """Take the preposition and the place from the generator, and the rest from the user where it fits."""
    passage = change.passage
    made, made_top, is_before = generated(change, key)
    markers = [word for word in made if word.head is made_top and word.label in ("case", "mark")]
    prepositions = [word.text for word in markers if word.tag == "IN" and word.label == "case"]
    if prepositions and top.label == "prep" and change.old.parent(key) == change.new.parent(key):
        top.respell(" ".join(prepositions))
        return
    words = _lifted(passage, top, role)
    if (made_top.is_noun and head.is_noun) or (
        made_top.is_verb and head.is_verb and is_finite(passage, head)
    ):
        core = [w for w in words if head in passage.ancestors(w) and w.label not in ("mark", "case")]
        head.label = made_top.label
        made, made_top = [*(word for word in markers if word.tag != "POS"), *core], head
        for marker in markers:
            marker.head = head
    place(change, key, made, made_top, is_before)
