"""Check a sentence against its graph, whichever engine wrote it."""

import re
from collections.abc import Iterator
from itertools import chain

from ..align.sentence import letters
from ..amr.graph import Graph, Node
from ..amr.labels import lemma_of
from ..amr.tree import Kind
from ..dmrs.graph import Dmrs, Predicate
from ..engines.protocol import Finding, Realisation
from ..english.closed import DETERMINERS, INDEFINITE_PRONOUNS
from ..english.inflect import dictionary_entry
from ..english.names import PLACE_ADJECTIVES
from ..english.negation import count_negations
from ..english.pronouns import PRONOUNS
from ..english.wordlists import word_map, word_set
from .words import missing, says_number

_NOTATION = word_set("closed.notation") | word_set("nouns.light")
_SHORTENED = word_map("names.short_nouns")
_PARTICLES = word_set("dmrs.particles")
_SIGNS = word_map("nouns.currency_signs")
# "Under", "over", "within" and "tonight" say these.
_REWORDED = ("less-than", "more-than", "at-most", "today")
_ABSTRACT = re.compile(r"-9\d$|-entity$|-quantity$")


def omissions(graph: Graph, sentence: Realisation) -> list[Finding]:
    """Warn of each name, number, negation and content concept that reaches no token."""
    return list(
        _unsaid_predicates(graph, sentence) if isinstance(graph, Dmrs) else _unsaid_nodes(graph, sentence)
    )


def _unsaid_nodes(graph: Graph, sentence: Realisation) -> Iterator[Finding]:
    text = sentence.text
    spelled, said = letters(text), {variable for token in sentence.tokens for variable in token.variables}
    leading = {token.variables[0] for token in sentence.tokens if token.variables}
    negated: list[str] = []
    for node in graph.root.walk():
        if node.link is not None:
            continue
        own = node.variables[:1] or node.head.variables[:1]
        if node.kind is Kind.NEGATION:
            negated.append("".join(own))
        elif node.name:
            name = " ".join(node.name)
            if all(letters(form) not in spelled for form in (name, PLACE_ADJECTIVES.get(name.title(), name))):
                yield missing("name", f"the name {name!r}", own)
        elif node.kind is Kind.NUMBER:
            if not says_number(node.concept, spelled):
                yield missing("number", f"the number {node.concept}", own)
        elif node.kind:
            words, kind = " ".join(node.text) or node.concept, "date" if node.text else "value"
            if any(letters(word) not in spelled for word in words.split()) and not _is_flag(node):
                yield missing(kind, f"the {kind} {words!r}", own)
        elif not leading.intersection(node.variables[:1]) and not _is_implied(node, said, text, spelled):
            yield missing("concept", f"the concept {node.concept} ({', '.join(node.variables[:1])})", own)
    if negated and count_negations(text) < len(negated) + _negative_concepts(graph):
        yield missing("negation", "a negation", tuple(negated))


def _is_flag(node: Node) -> bool:
    return node.role in ("li", "polite") or node.head.concept in ("have-mode-91", "be-polite-91")


def _unsaid_predicates(graph: Dmrs, sentence: Realisation) -> Iterator[Finding]:
    spelled, said = (
        letters(sentence.text),
        {variable for token in sentence.tokens for variable in token.variables},
    )
    nodes = [node for node in graph.root.walk() if isinstance(node, Predicate)]
    words = {token.text.lower() for token in sentence.tokens}
    for node in nodes:
        is_content = node.carg or (node.parts[1] in ("n", "v", "a") and node.parts[0] != "be")
        if node.name and letters("".join(node.name)) not in spelled:
            yield missing("name", f"the name {' '.join(node.name)!r}", node.variables)
        elif is_content and said.isdisjoint(node.variables):
            yield missing("concept", f"the predicate {node.concept} ({node.variables[0]})", node.variables)
        elif node.parts[1] == "v" and node.parts[2] in _PARTICLES and node.parts[2] not in words:
            yield missing("word", f"the particle of {node.concept} ({node.variables[0]})", node.variables)
    if count_negations(sentence.text) < sum(node.kind is Kind.NEGATION for node in nodes):
        yield missing("negation", "a negation")


def _is_implied(node: Node, said: set[str], text: str, spelled: str) -> bool:
    """For a concept with no token of its own: it is notation, or a word such as "teacher" shows it."""
    if node.concept in _NOTATION or _ABSTRACT.search(node.concept) or _SIGNS.get(node.concept, "\0") in text:
        return True
    lemma = lemma_of(node.concept).partition("-")[0]
    is_closed = lemma in PRONOUNS or lemma in INDEFINITE_PRONOUNS or lemma in DETERMINERS
    if (is_closed or node.concept in _SHORTENED or node.concept in _REWORDED) and said.intersection(
        node.variables
    ):
        return True
    forms = (lemma[: max(3, len(lemma) - 2)][:5], *chain.from_iterable(dictionary_entry(lemma).values()))
    return any(letters(form) in spelled for form in forms)


def _negative_concepts(graph: Graph) -> int:
    """They are said by negative words too, which must not pass for a negation."""
    nodes = (node for node in graph.root.walk() if node.link is None and node.concept != "amr-unknown")
    return count_negations(" ".join([" ".join(node.name) or node.concept for node in nodes]))
