"""Carry over a branch that was added, in words that the generator writes."""

from ...amr.labels import is_core, is_operand
from ...amr.tree import Kind
from ...english import numbers
from ..change import Change
from ..text.clauses import clause_verb, is_finite
from ..text.nouns import refit, set_number
from ..text.passage import SUBJECTS, Passage, TextWord, Unplaced, comma, new_word, new_words, trimmed
from ..text.places import put_adverb, put_adverbial, put_by_noun

EARLY_ADVERBS = ("always", "often", "never", "still", "already", "sometimes", "also", "just")


def add(change: Change, key: str) -> None:
    new = change.new
    branch, parent = new.branch(key), new.parent(key)
    if not parent or parent in change.added or any(other not in change.added for other in branch):
        raise Unplaced
    if is_operand(new.nodes[key].role) and new.nodes[parent].concept in ("and", "or"):
        _add_conjunct(change, parent, key)
    elif new.nodes[key].kind is Kind.NUMBER and new.nodes[key].role == "quant":
        _count(change, change.head(parent), new.nodes[key].concept)
    else:
        words, top, is_before = generated(change, key)
        place(change, key, words, top, is_before)
    change.settle(branch)


def _count(change: Change, noun: TextWord, value: str) -> None:
    passage = change.passage
    if noun.tag not in ("NN", "NNS"):
        raise Unplaced
    passage.remove(w for w in passage.children(noun, "det") if w.lower in ("a", "an", "some"))
    put_by_noun(passage, noun, new_words(" ".join(numbers.cardinal(value)), "CD", "nummod", noun), "nummod")
    set_number(passage, noun, value != "1")


def generated(change: Change, key: str) -> tuple[list[TextWord], TextWord, bool]:
    """Generate a branch under its parent, and give its words, their head, and whether they came first."""
    new, parent = change.new, change.new.parent(key)
    branch, head = set(new.branch(key)), change.head(parent)
    cores = {
        new.key(child)
        for child in new.nodes[parent].children
        if is_core(child.role) or child.role == "domain"
    }
    is_clause = clause_verb(change.passage, head) is not None
    hints = {
        parent: {"voice": "active"}
        if is_clause
        else {"number": "plural" if head.tag == "NNS" else "singular"}
    }
    graph = new.part(parent, {parent, *branch, *(cores if is_clause or not head.is_noun else ())})
    graph.root.mood = type(graph.root.mood)("")
    said = Passage(change.say(graph, change.tense_at(head), hints))
    own = [w for w in said.words if set(w.keys) & branch and parent not in w.keys]
    tops = [w for w in own if not any(above in own for above in said.ancestors(w)[1:])]
    anchors = [w for w in said.words if parent in w.keys and w.label not in ("nsubj", "poss")] or [said.root]
    words = trimmed([w for w in said.words if any(above in tops for above in said.ancestors(w))])
    if not words or anchors[-1] in words or said.at(words[-1]) - said.at(words[0]) >= len(words):
        raise Unplaced
    return words, tops[-1], said.at(words[0]) < said.at(anchors[-1])


def place(change: Change, key: str, words: list[TextWord], top: TextWord, is_before: bool) -> None:
    passage, node = change.passage, change.new.nodes[key]
    head = change.head(change.new.parent(key))
    verb = clause_verb(passage, head) if head.label != "pobj" else None
    for word in words:
        word.head = word.head if word.head in words else head
    modifies_noun = (
        head.is_noun
        and top.label not in ("advmod", "advcl")
        and not (verb and node.role in ("time", "location"))
    )
    if modifies_noun or (head.is_noun and not verb):
        _place_by_noun(passage, head, words, top, top.label if is_before else "prep", node.role)
    elif verb is None or (head is not verb and is_before and top.label == "advmod" and node.role == "degree"):
        (passage.put_before if is_before else passage.put_after)(head, words)
    else:
        _place_in_clause(passage, verb, words, top, is_before and node.role != "time")


def _place_by_noun(
    passage: Passage, noun: TextWord, words: list[TextWord], top: TextWord, label: str, role: str
) -> None:
    if label in ("nsubj", "advmod"):
        label = top.label = "amod" if label == "advmod" else "poss"
    is_aside = top.label == "acl" and noun.tag.startswith("NNP")
    words = [comma(noun), *words] if is_aside else words
    put_by_noun(passage, noun, words, label)
    if is_aside and (after := passage.beside(words[-1], 1)) and not after.is_mark:
        passage.put_after(words[-1], [comma(noun)])
    if label == "poss":
        refit(passage, top)
    elif top.tag == "CD" or (
        role == "quant" and words[0].lower in ("many", "several", "few", "both", "numerous")
    ):
        set_number(passage, noun, True)


def _place_in_clause(
    passage: Passage, verb: TextWord, words: list[TextWord], top: TextWord, is_early: bool
) -> None:
    if top.label in SUBJECTS:
        if not passage.child(verb, "auxpass") or passage.child(verb, "agent"):
            raise Unplaced
        top.head, top.label = new_word("by", "IN", "agent", verb), "pobj"
        passage.put_after(verb, [top.head, *words])
        refit(passage, top)
    elif top.label == "dobj":
        if passage.child(verb, "auxpass"):
            raise Unplaced
        passage.put_after(passage.child(verb, "prt") or verb, words)
    elif (is_early and len(words) == 1) or words[0].lower in EARLY_ADVERBS:
        put_adverb(passage, verb, words)
    else:
        put_adverbial(passage, verb, words)


def _add_conjunct(change: Change, group: str, key: str) -> None:
    new, passage = change.new, change.passage
    others = [
        new.key(c) for c in new.nodes[group].children if is_operand(c.role) and new.key(c) not in change.added
    ]
    if not others:
        raise Unplaced
    last = change.head(others[-1])
    last = (clause_verb(passage, last) if last.label not in ("attr", "pobj") else None) or last
    said = Passage(
        change.say(
            new.part(key), change.tense_at(last), {key: {"number": "plural"} if last.tag == "NNS" else {}}
        )
    )
    top, words = said.root, said.words
    if top.is_verb != last.is_verb or (last.is_verb and not is_finite(passage, last)):
        raise Unplaced
    subject, own = said.child(top, *SUBJECTS), passage.child(last, *SUBJECTS)
    if subject and own and set(subject.keys) & set(own.keys):
        words = [word for word in words if subject not in said.ancestors(word)]
    end = passage.phrase(last)[-1]
    old = passage.children(last.head, "cc") if last.label == "conj" and last.head else []
    for word in old:
        if passage.text_beside(word, -1) != ",":
            passage.put_before(word, [comma(last)])
    passage.remove(old)
    top.head, top.label = last, "conj"
    passage.put_after(end, [new_word(new.nodes[group].concept, "CC", "cc", last), *words])
    refit(passage, top)


def add_coordination(change: Change, key: str) -> None:
    """Join a new conjunct to a node that stood alone."""
    new = change.new
    kept = [new.key(c) for c in new.nodes[key].children if new.key(c) not in change.added]
    fresh = [new.key(c) for c in new.nodes[key].children if new.key(c) in change.added]
    if new.nodes[key].concept not in ("and", "or") or len(kept) != 1 or not fresh:
        raise Unplaced
    for other in fresh:
        _add_conjunct(change, key, other)
        change.settle([one for one in new.branch(other) if one in change.added])
    change.settle_heir(kept, [key])
    change.settle([key])
