"""Align a DMRS to its sentence by its character spans (Horvat 2017, 3.3.1). Only training does this."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from ...amr.containers.profiles import MARKUP
from ...dmrs.graph import Predicate
from ...dmrs.read import tree_of
from ...english.closed import PARTICLES, PREPOSITIONS
from ...english.inflect import Word, dictionary_entry
from ...english.pronouns import PRONOUN_OF
from ...english.wordlists import word_map, word_set, word_table
from ..rules.extraction import Aligned
from ..rules.nodes import RuleNode
from ..rules.symbols import CLOSING, HEAD, HELPER, OPENING
from .labels import sources

_TOKEN = re.compile(
    r"n['’]t\b|['’](?:s|re|ve|ll|d|m)\b|\bcan(?=not\b)|\w+?(?=n['’]t\b)|\d+(?:[.,:]\d+)+|(?:[a-z]\.){2,}|\w+|\S",
    re.I,
)
# A graph seldom says where they go, and a rule could leave one of a pair open.
_UNPAIRED = frozenset('()[]{}"“”‘`*|')
_SPELLINGS = word_map("rules.contractions")
_HELPERS = word_set("rules.helpers")
_SMALL = word_table("editing.small_words")
_MOST_TOKENS = 3
_TAGS = {"n": "NN", "v": "VB", "a": "JJ", "q": "DT", "p": "IN", "c": "CC", "x": "IN"}


class TextPiece(NamedTuple):
    text: str
    start: int
    end: int


def _pieces(text: str) -> list[TextPiece]:
    text = MARKUP.sub(lambda found: " " * len(found[0]), text)
    found = [
        TextPiece(one[0].replace("’", "'"), *one.span())
        for one in _TOKEN.finditer(text)
        if one[0] not in _UNPAIRED
    ]
    for at, piece in enumerate(found):
        is_clitic = piece.text.lower() not in ("ca", "wo", "sha") or text[piece.end : piece.end + 1] == "n"
        if is_clitic and piece.text.lower() in _SPELLINGS:
            found[at] = piece._replace(text=_SPELLINGS[piece.text.lower()])
    return found


def aligned(graph: Any, text: str) -> Aligned | None:
    tree, by_id = tree_of(graph)
    made = sources(tree)
    spans = {by_id[node.id]: (node.cfrom, node.cto) for node in graph.nodes if by_id[node.id] in made}
    pieces = _pieces(text)
    ending = [pieces.pop().text] if pieces and pieces[-1].text in (".", "?", "!", ":", ",") else []
    owners: list[tuple[Predicate, str] | None] = [None] * len(pieces)
    _claim(pieces, spans, made, owners)
    _claim_inner_marks(pieces, owners)
    _attach(pieces, spans, made, owners)
    if not any(owners):
        return None
    words = [_word(pieces, at, owner and owner[0]) for at, owner in enumerate(owners)]
    for at, owner in enumerate(owners):
        # A corpus's misspelling or abbreviation is not worth learning.
        if owner and owner[1] == HEAD and _is_misspelled(words[at].text.lower(), owner[0]):
            return None
    return Aligned(
        next(iter(made.values())),
        words,
        [owner and (made[owner[0]], owner[1]) for owner in owners],
        [Word(mark, _SMALL[mark][0], mark) for mark in ending],
        {source: _expected(node) for node, source in made.items()},
    )


def _claim(
    pieces: Sequence[TextPiece], spans: dict[Predicate, tuple[int, int]], made: dict[Predicate, RuleNode],
    owners: list[tuple[Predicate, str] | None],
) -> None:  # fmt: skip
    """Words that look like a node's own go first. Then the shortest spans take what is left."""
    inside = {
        n: [at for at, p in enumerate(pieces) if p.start < b and p.end > a] for n, (a, b) in spans.items()
    }
    ranked = sorted(inside, key=lambda n: (len(inside[n]), not (n.parts[0] or n.carg), n.sort != "x"))
    for node in ranked:
        starts = tuple(word[:3] for word in re.findall(r"\w+", f"{made[node].lemma} {node.carg}".lower()))
        for at in inside[node] if len(inside[node]) <= 2 * _MOST_TOKENS or starts else ():
            word = pieces[at].text.lower()
            if not owners[at] and (word == "not" if node.concept == "neg" else word.startswith(starts)):
                owners[at] = node, HEAD
    _claim_the_rest(pieces, {node: inside[node] for node in ranked}, owners)


def _claim_the_rest(
    pieces: Sequence[TextPiece],
    inside: dict[Predicate, list[int]],
    owners: list[tuple[Predicate, str] | None],
) -> None:
    taken = {owner[0] for owner in owners if owner}
    for node in inside:
        words = [at for at in inside[node] if pieces[at].text[0].isalnum()]
        is_helper = node.parts[0] in ("be", "have", "do") or "modal" in node.parts[2]
        if len(words) > _MOST_TOKENS + bool(node.carg) or (node in taken and not node.carg):
            continue
        free = [at for at in (words or inside[node][:1]) if not owners[at]]
        if node.concept == "poss":
            free = [at for at in inside[node] if not owners[at] and pieces[at].text in ("'s", "'")]
        for at in free:
            if is_helper or node.carg or pieces[at].text.lower() not in _HELPERS:
                owners[at] = node, HEAD


def _claim_inner_marks(pieces: Sequence[TextPiece], owners: list[tuple[Predicate, str] | None]) -> None:
    """Such as the hyphen of "e-mail"."""
    for at in range(1, len(pieces) - 1):
        if not owners[at] and owners[at - 1] == owners[at + 1] and not pieces[at].text[0].isalnum():
            owners[at] = owners[at - 1]


def _attach(
    pieces: Sequence[TextPiece], spans: dict[Predicate, tuple[int, int]], made: dict[Predicate, RuleNode],
    owners: list[tuple[Predicate, str] | None],
) -> None:  # fmt: skip
    """Auxiliaries and empty subjects go to the next predicate, and particles to the last."""
    predicates = sorted((node for node in spans if _takes_helpers(node)), key=lambda node: spans[node])
    for at, piece in enumerate(pieces):
        if owners[at] or not predicates:
            continue
        word = piece.text.lower()
        earlier = [node for node in predicates if spans[node][0] < piece.start]
        following = predicates[min(len(earlier), len(predicates) - 1)]
        if word in _HELPERS or word == "'s":
            owners[at] = following, HELPER
        elif word in ("it", "there"):
            is_inverted = earlier and earlier[-1].concept == "_be_v_there"
            owners[at] = earlier[-1] if is_inverted else following, OPENING
        elif earlier and word == made[earlier[-1]].particle and word in PARTICLES:
            owners[at] = earlier[-1], CLOSING


def _is_misspelled(word: str, node: Predicate) -> bool:
    lemma, pos, sense = node.parts
    forms = dictionary_entry(lemma) if pos in ("n", "v") or sense == "modal" else {}
    is_known = any(word in spellings for spellings in forms.values()) or word.startswith(lemma[:-1])
    return bool(forms) and lemma != "be" and word.isalpha() and not is_known and not dictionary_entry(word)


def _takes_helpers(node: Predicate) -> bool:
    if (
        node.is_conjunction
        or node.concept in ("neg", "unknown")
        or node.parts[2] == "modal"
        or node.sort != "e"
    ):
        return False
    is_tensed = node.properties.get("TENSE", "untensed") != "untensed"
    is_adverb = node.role.endswith("-of") and node.parts[1] != "v"
    return (
        is_tensed
        and node.role != "ARG1/H-of"
        or node.parts[1] == "v"
        or (node.parts[1] in ("a", "p") and not is_adverb)
    )


def _word(pieces: Sequence[TextPiece], at: int, node: Predicate | None) -> Word:
    text = pieces[at].text
    lower = "is" if text == "'s" and node and node.concept != "poss" else text.lower()
    is_capital = (
        text.istitle() and at > 0 and node is not None and node.parts[1] in ("a", "") and lower not in _SMALL
    )
    text = "I" if lower == "i" else text if is_capital or (node and node.carg and at) else lower
    is_apart = lower == "-" and at and pieces[at - 1].end < pieces[at].start
    if lower in _SMALL and not is_apart:
        return Word(text, _SMALL[lower][0], _SMALL[lower][1])
    return Word(text, _tag(lower, node), lower)


def _tag(word: str, node: Predicate | None) -> str:
    if not word[0].isalnum():
        return {"$": "$", "/": "HYPH"}.get(word, "SYM")
    if word in PRONOUN_OF:
        return "PRP"
    return (
        "IN" if word in PREPOSITIONS or not node else _TAGS.get(node.parts[1], "NNP" if node.carg else "RB")
    )


def _expected(node: Predicate) -> tuple[str, ...]:
    """The node's tense and number choose between forms that are spelled alike, as those of "put" are."""
    pos, get = node.parts[1], node.properties.get
    if pos == "v":
        is_participle = get("PERF") == "+" or ("ARG1" not in node.arguments and get("TENSE") != "untensed")
        tense = get("TENSE") if not is_participle else ""
        first = {"past": ("VBD",), "pres": ("VBP", "VBZ"), "": ("VBN",)}.get(tense or "", ("VB",))
        return (*first, "VB", "VBN", "VBG", "VBZ", "VBD")
    if pos == "n":
        return ("NNS", "NN") if get("NUM") == "pl" else ("NN", "NNS")
    return ("JJ", "RB", "JJR", "JJS") if pos == "a" else ()
