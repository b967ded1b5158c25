"""Check that a reworded sentence keeps its source's negations, numbers, names and content words."""

from collections import Counter
from collections.abc import Iterable

from ..engines.protocol import Finding, Token
from .words import is_negator

_CONTENT_TAGS = ("NN", "VB", "JJ", "RB", "CD")
_FREE_LEMMAS = ("be", "do", "have")


def _kind(token: Token) -> str:
    if is_negator(token.text):
        return "negation"
    return "number" if token.tag == "CD" else "name" if token.tag.startswith("NNP") else "word"


def _facts(tokens: Iterable[Token]) -> Counter[tuple[str, str]]:
    said = (
        t
        for t in tokens
        if is_negator(t.text) or t.tag.startswith(_CONTENT_TAGS) and t.lemma not in _FREE_LEMMAS
    )
    return Counter((_kind(token), "" if is_negator(token.text) else token.lemma.lower()) for token in said)


def unsafe(source: Iterable[Token], candidate: Iterable[Token], replaced: Iterable[str]) -> list[Finding]:
    """List what a candidate loses, and any negation, number or name that it adds.

    `replaced` has the lemmas that were given up on purpose for others of the same meaning.
    """
    old, new, allowed = _facts(source), _facts(candidate), set(replaced)
    lost = [(kind, word) for kind, word in old - new if kind != "word" or word not in allowed]
    added = [(kind, word) for kind, word in new - old if kind != "word"]
    return [
        Finding(f"the paraphrase {verb} the {kind} {word}".strip(), kind)
        for verb, found in (("loses", lost), ("adds", added))
        for kind, word in found
    ]
