"""Carry over a connective that was changed or reversed, and two arguments that were swapped."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from ...english.wordlists import word_map
from ..change import Change
from ..graphs import Keyed, Triple
from ..text.clauses import clause_verb, is_finite
from ..text.passage import Passage, TextWord, Unplaced, comma, new_words
from ..text.places import give_subject, linking_words, swap_clauses, swap_nouns

_CONJUNCTIONS = word_map("revising.conjunctions")
_PREPOSITIONS = word_map("revising.prepositions")
# The word for the main clause, where that is the one which the sentence marks.
_CONVERSES = word_map("revising.converses")
_JOINING = ("and", "or", "but", "so")
_BY_NODE = {
    "cause-01": ("cause", "ARG1", "ARG0"), "contrast-01": ("but", "ARG1", "ARG2"),
    "have-condition-91": ("condition", "ARG1", "ARG2"), "have-concession-91": ("concession", "ARG1", "ARG2"),
    "and": ("and", "op1", "op2"), "or": ("or", "op1", "op2"),
}  # fmt: skip


class Connection(NamedTuple):
    kind: str
    main: str
    other: str
    # The node that stands for the connective, if it is no bare edge.
    node: str = ""


def _connections(graph: Keyed) -> Iterator[Connection]:
    for key, node in graph.nodes.items():
        if node.concept in _BY_NODE and not graph.target(key, "op3"):
            kind, *roles = _BY_NODE[node.concept]
            yield Connection(kind, graph.target(key, roles[0]), graph.target(key, roles[1]), key)
    for source, role, target in sorted(graph.edges):
        concept = graph.nodes[target].concept
        if role == "time" and concept in _CONJUNCTIONS:
            yield Connection(concept, source, graph.target(target, "op1"), target)
        elif role in _CONJUNCTIONS:
            yield Connection(role, source, target)


def changed_connections(change: Change) -> list[tuple[Connection, Connection]]:
    olds, news = (
        {frozenset(one[1:3]): one for one in _connections(g) if one.main and one.other}
        for g in (change.old, change.new)
    )
    return [(old, news[pair]) for pair, old in olds.items() if pair in news and old[:2] != news[pair][:2]]


def reconnect(change: Change, pair: tuple[Connection, Connection]) -> None:
    old, new = pair
    heads = {key: change.head(key) for key in (old.main, old.other)}
    verbs = {
        key: verb
        for key, head in heads.items()
        if (verb := clause_verb(change.passage, head)) and verb.label != "pcomp"
    }
    own = [word for word in change.words(old.node) if word.tag in ("CC", "IN")]
    if len(set(verbs.values())) == 2:
        _reconnect_clauses(change, new, {key: change.verb(key) for key in verbs})
    elif old.kind in _JOINING and new.kind in _JOINING and own and old.main == new.main:
        own[0].respell(new.kind)
    elif old.main == new.main and new.kind in _PREPOSITIONS and heads[old.other].label in ("pobj", "pcomp"):
        link = heads[old.other].head
        assert link is not None
        olds = [link, *change.passage.children(link, "pcomp")[: link.lower in ("because", "due")]]
        words = new_words(_PREPOSITIONS[new.kind], "IN", "pcomp", link)
        change.passage.substitute(olds, words, link, words[0])
    else:
        raise Unplaced
    ends = {old.main, old.other}
    change.settle_heir([*ends, old.node or old.main], [*ends, new.node or new.main])
    inside = {*ends, old.node, new.node}
    for edges in (change.lost, change.gained):
        edges -= {edge for edge in edges if {edge.source, edge.target} <= inside}
    for keys in (change.removed, change.added, change.relabelled):
        keys -= {old.node, new.node}


def _joining_words(passage: Passage, upper: TextWord, lower: TextWord) -> tuple[TextWord, list[TextWord]]:
    """Find which of two clauses is marked, and by which words."""
    first, second = sorted((upper, lower), key=passage.at)
    between = passage.words[passage.at(first) : passage.at(second)]
    joining = [
        w
        for w in between
        if w.head in (upper, lower) and (w.label == "cc" or w.lower in ("so", "then", "therefore"))
    ]
    if (links := linking_words(passage, lower)) and lower.label not in ("conj", "ccomp"):
        return lower, links
    if not joining:
        raise Unplaced
    return second, joining


def _reconnect_clauses(change: Change, new: Connection, verbs: dict[str, TextWord]) -> None:
    passage, main, other = change.passage, verbs[new.main], verbs[new.other]
    upper, lower = (main, other) if main in passage.ancestors(other) else (other, main)
    if upper not in passage.ancestors(lower):
        raise Unplaced
    marked, old = _joining_words(passage, upper, lower)
    unmarked = upper if marked is lower else lower
    is_second = passage.at(marked) > passage.at(unmarked)
    word = _CONJUNCTIONS[new.kind]
    if marked is main and (word not in _JOINING or old[0].lower in _JOINING and old[0].lower == word):
        converse = _CONVERSES.get(new.kind, "")
        if converse and (is_second or converse not in _JOINING) and is_finite(passage, marked):
            word = converse
        else:
            swap_clauses(passage, upper, lower)
            marked, unmarked = unmarked, marked
    if word not in ("and", "or", "but"):
        give_subject(passage, marked)
    if not is_finite(passage, marked) and not (
        word in ("before", "after") and marked.tag == "VBG" or marked.label == "conj"
    ):
        raise Unplaced
    _put_link(passage, word, old, marked, unmarked, is_second)


def _put_link(
    passage: Passage, word: str, old: list[TextWord], marked: TextWord, unmarked: TextWord, is_second: bool
) -> None:
    """Put a conjunction in place of the `old` words, with the comma that it needs."""
    words = new_words(word, "CC" if word in _JOINING else "IN", "cc" if word in _JOINING else "mark", marked)
    if word in _JOINING and not is_second:
        start = next(w for w in passage.under(unmarked, [marked]) if not w.is_mark)
        passage.put_before(start, words)
        passage.remove(old)
        return
    passage.put_before(old[0], words)
    passage.remove(old)
    if is_second and (before := passage.beside(words[0], -1)):
        if before.text == "," and word in ("because", "before", "after", "when", "if", "until"):
            passage.remove([before])
        elif (
            not before.is_mark
            and word in ("so", "but", "although")
            and passage.child(marked, "nsubj", "nsubjpass")
        ):
            passage.put_before(words[0], [comma(marked)])


def swapped_pairs(change: Change) -> list[tuple[str, str]]:
    """List the pairs of nodes that have exchanged places."""
    ends = sorted({key for edge in change.lost for key in edge[::2]} & change.new.nodes.keys())
    return [
        pair
        for pair in combinations(ends[:12], 2)
        if len(_exchanged(change, pair))
        >= 2 - (change.has_new_top and {change.old.top, change.new.top} == set(pair))
    ]


def _exchanged(change: Change, pair: tuple[str, str]) -> dict[Triple, Triple]:
    twin = dict(zip(pair, pair[::-1], strict=True))
    turned = {
        e: Triple(twin.get(e.source, e.source), e.role, twin.get(e.target, e.target)) for e in change.lost
    }
    found = {old: new for old, new in turned.items() if new in change.gained}
    return (
        found
        if all(any(key == edge.target or set(pair) == set(edge[::2]) for edge in found) for key in pair)
        else {}
    )


def swap(change: Change, pair: tuple[str, str]) -> None:
    passage, edges = change.passage, _exchanged(change, pair)
    if not edges:
        raise Unplaced
    first, second = (_said_here(change, key, edges) for key in pair)
    verbs = [
        clause_verb(passage, word) if word.label not in ("attr", "pobj") else None for word in (first, second)
    ]
    if verbs[0] and verbs[1] and verbs[0] is not verbs[1]:
        swap_clauses(passage, verbs[0], verbs[1])
    elif first.is_verb != second.is_verb or "W" in (first.tag[0], second.tag[0]):
        raise Unplaced
    else:
        swap_nouns(passage, first, second)
    change.lost -= edges.keys()
    change.gained -= set(edges.values())
    change.has_new_top = change.has_new_top and {change.old.top, change.new.top} != set(pair)


def _said_here(change: Change, key: str, edges: dict[Triple, Triple]) -> TextWord:
    """Find the word that says a node at one of these edges. It must belong to the node above it."""
    passage = change.passage
    mention = next((w for w, edge in change.mentions.items() if edge in edges and edge.target == key), None)
    if mention in passage.words and mention:
        return mention
    word = change.head(key)
    parents = {edge.source for edge in edges if edge.target == key}
    if change.old.parent(key) not in parents and not any(edge.source == key for edge in edges):
        is_shared = any(change.head(parent).label in ("xcomp", "conj") for parent in parents)
        if not is_shared:
            raise Unplaced
    while (
        word.label in ("compound", "nummod", "amod")
        and word.head
        and set(word.head.keys) <= set(change.old.branch(key))
    ):
        word = word.head
    return word
