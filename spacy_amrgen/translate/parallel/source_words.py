"""Record which English words each node of a parsed graph came from, with the small words that serve them."""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from ...align.sentence import Sentence, Span
from ...amr.graph import Node
from ...amr.read import read_written
from ...english.pronouns import PRONOUN_OF, PRONOUNS
from .word_links import is_word

# Where a word with no node, such as a preposition or a copula, leads.
_CONTENT_BELOW = ("pobj", "pcomp", "acomp", "attr", "xcomp", "ccomp", "dobj", "prep", "advmod", "nsubj")
_SMALL, _OF_CHILD = "+", ">"
# It tells "I asked where he went" from a question.
FULL_STOP = "end>."


class Address(NamedTuple):
    """Is a variable; or, for what has no variable of its own, its parent's and its role."""

    variable: str
    role: str = ""


def addresses(root: Node) -> dict[Node, Address]:
    """Give each node an address, parents first. A pronoun that recurs is known by its edges."""
    nodes = list(root.walk())
    recurring = {node.referent for node in nodes if node.link is not None and node.concept in PRONOUNS}
    found = {}
    for node in nodes:
        is_shared = node.link is not None or not node.variables or node in recurring
        if is_shared and node.parent is not None and node.parent.variables:
            found[node] = Address(node.parent.variables[0], node.role)
        else:
            found[node] = Address(node.variables[0] if node.variables else "")
    return found


def node_spans(penman: str, alignments: Iterable[Sequence[int]], sentence: Sentence) -> dict[Address, Span]:
    """Give each node's words, parents first. A mood, and the "you" of a command, have none of their own."""
    given = {position: (start, end) for position, start, end in alignments}
    places = addresses(read_written(penman))
    found = {node: given[node.positions[0]] for node in places if node.positions[0] in given}
    mentions = [node for node, place in places.items() if place.role and node.concept in PRONOUNS]
    found = {node: span for node, span in found.items() if node not in mentions}
    found |= _pronoun_spans(mentions, found, sentence)
    spans: dict[Address, Span] = {}
    for node, place in places.items():
        is_mood = node.role == "mode" or (node.role, node.concept) == ("polarity", "amr-unknown")
        is_implied = node.concept in PRONOUNS and found.get(node) == found.get(node.parent or Node(""))
        if node in found and not is_mood and not is_implied:
            spans.setdefault(place, found[node])
    return spans


def _pronoun_spans(mentions: list[Node], spans: dict[Node, Span], sentence: Sentence) -> dict[Node, Span]:
    """The parser says which words a pronoun has, but not which edge has which. Each takes the nearest."""
    said = {token for span in spans.values() for token in range(*span)}
    pairs = [
        (
            sentence.distance(token, head := sentence.head_of(spans[node.head])),
            abs(token - head),
            token,
            number,
        )
        for number, node in enumerate(mentions)
        for token, word in enumerate(sentence.lower if node.head in spans else ())
        if PRONOUN_OF.get(word) == node.concept and token not in said
    ]
    found: dict[Node, Span] = {}
    for *_, token, number in sorted(pairs):
        if mentions[number] not in found and (token, token + 1) not in found.values():
            found[mentions[number]] = token, token + 1
    return found


def _content_below(sentence: Sentence, token: int, said: Collection[int]) -> int | None:
    stack = [token]
    while stack:
        if (token := stack.pop()) in said:
            return token
        stack += [one for label in _CONTENT_BELOW[::-1] for one in sentence.dependents(token, label)]
    return None


def served_spans(sentence: Sentence, spans: Iterable[Span]) -> dict[int, Span]:
    """Find the words that each word with no node serves: both "under" and "the" serve "table"."""
    said = {token: span for span in spans for token in range(*span)}
    served = {}
    for token, word in enumerate(sentence.words):
        if token not in said and is_word(word):
            below = (_content_below(sentence, above, said) for above in sentence.path_to_root(token))
            if (found := next((one for one in below if one is not None), None)) is not None:
                served[token] = said[found]
    return served


class SourceWords(NamedTuple):
    own: tuple[str, ...] = ()
    small: tuple[str, ...] = ()
    # Its own words with their capitals.
    written: tuple[str, ...] = ()


def write_source_words(sentence: Sentence, spans: dict[Address, Span]) -> dict[str, str]:
    """Write each variable's words. In "+did talk polarity>not ARG2>me", a role marks the words of a child."""
    served = served_spans(sentence, spans.values())
    found: dict[str, list[str]] = {}
    for (variable, role), span in spans.items():
        if role and spans.get(Address(variable)) == span:
            continue
        small = [token for token, other in served.items() if other == span]
        served = {token: other for token, other in served.items() if other != span}
        words = [_SMALL + sentence.lower[token] for token in small]
        words += [word.replace("’", "'") for word in sentence.words[slice(*span)]]
        prefix = role + _OF_CHILD if role else ""
        plain = [prefix + word for word in words if _OF_CHILD not in word and "=" not in word]
        found.setdefault(variable, []).extend(plain)
    if spans and sentence.words[-1] == ".":
        found[next(iter(spans)).variable].append(FULL_STOP)
    return {variable: " ".join(words) for variable, words in found.items() if words}


def read_source_words(written: str, role: str) -> SourceWords:
    """Read the words of the variable itself, or of its child of that role."""
    words = [word for owner, _, word in (w.rpartition(_OF_CHILD) for w in written.split()) if owner == role]
    own = tuple([word for word in words if not word.startswith(_SMALL)])
    small = tuple([word[1:] for word in words if word.startswith(_SMALL)])
    return SourceWords(tuple(map(str.lower, own)), small, own)
