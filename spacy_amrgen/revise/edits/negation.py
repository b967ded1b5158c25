"""Carry over a polarity that was added or removed."""

from ...amr.tree import Kind
from ...english.negation import NEGATORS, plain_form
from ..change import Change
from ..text.clauses import Clause, clause_verb
from ..text.passage import TextWord, Unplaced
from ..text.polarity import affirm, deny, negate, negate_clause

_WHOLE_CLAUSES = ("and", "or", "contrast-01", "cause-01", "multi-sentence")


def add_negation(change: Change, key: str) -> None:
    if change.new.nodes[key].kind is not Kind.NEGATION or (owner := change.new.parent(key)) in change.added:
        raise Unplaced
    passage, node = change.passage, change.new.nodes[owner]
    word = change.head(owner)
    verb = clause_verb(passage, word)
    if node.concept in _WHOLE_CLAUSES and verb:
        deny(
            passage,
            next(w for w in reversed(passage.ancestors(verb)[: 1 + (verb.label == "advcl")]) if w.is_verb),
        )
    elif node.concept == "possible-01" and verb and word.lower in ("may", "might"):
        word.respell("can" if word.lower == "may" else "could")
        negate_clause(passage, verb)
    elif word.lower in ("maybe", "perhaps", "possibly") and word.head and word.head.is_verb:
        with Clause(passage, word.head) as clause:
            clause.lead_with([clause.helper("could" if clause.is_past else "can", "MD")])
        passage.cut([word])
        negate_clause(passage, word.head)
    elif verb and word is verb:
        modal = change.old.parent(owner) if owner in change.old.nodes else ""
        is_under_modal = any(one.tag == "MD" and one.head is verb for one in change.words(modal))
        negate_clause(
            passage,
            change.verb(owner),
            over_modal=not is_under_modal and Clause(passage, verb).modal != "must",
        )
    else:
        negate(passage, word)
    change.settle([key])


def remove_negation(change: Change, key: str) -> None:
    if change.old.nodes[key].kind is not Kind.NEGATION or (owner := change.old.parent(key)) in change.removed:
        raise Unplaced
    negator = _negator(change, key, owner)
    fused = [
        other
        for other in negator.keys
        if other in change.removed and change.old.nodes[other].concept == "ever"
    ]
    affirm(change.passage, negator)
    negator.keys = tuple(other for other in negator.keys if other != key)
    change.settle([key, *fused])


def _negator(change: Change, key: str, owner: str) -> TextWord:
    """The negative word that is aligned to a negation, or else the nearest that no other node claims."""
    passage = change.passage

    def negates(word: TextWord) -> bool:
        return word.lower in NEGATORS or bool(plain_form(word.lower))

    if own := [word for word in change.words(key) if negates(word)]:
        return own[0]
    others = {other for other, node in change.new.nodes.items() if node.kind is Kind.NEGATION}
    free = [word for word in passage.words if negates(word) and others.isdisjoint(word.keys)]
    if not free:
        raise Unplaced
    path = set(passage.ancestors(change.head(owner)))
    return min(free, key=lambda word: (len(path ^ set(passage.ancestors(word))), word.lower not in NEGATORS))
