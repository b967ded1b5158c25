"""Hold one sentence of a draft, with all that the check asks about it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property

from ...amr.graph import Graph, Node
from ...amr.labels import invert, is_inverse, lemma_of
from ...engines.hints import merge_hints
from ...engines.protocol import Steering, Token
from ...english.closed import ARTICLES, PREPOSITIONS
from ...english.spacing import join_words
from ...english.wordlists import word_set
from .kinship import FREE, is_derived, is_doer, lemmas, numeral, senses, units
from .spelling import spellable

RELATIVE = word_set("editing.relative")
LIGHT_NOUNS = frozenset({"person", "people", "thing"})
_FIXED_TAGS = ("NNP", "NNPS", "CD", "$")
_NOUN_SENSES = frozenset({"person", "thing", "everyone", "anyone", "nobody", "this", "that", "many"})


class Facts:
    """Holds what a graph says, and what the user asks, by variable."""

    def __init__(self, graph: Graph, steering: Steering) -> None:
        self.tense = steering.tense
        self.hints = merge_hints(merge_hints(graph.hints, steering.preferred), steering.hints)
        self.nodes: dict[str, Node] = {}
        # With every inverse edge turned round.
        self.arguments: dict[str, list[tuple[str, str]]] = defaultdict(list)
        self.roles: dict[str, set[str]] = defaultdict(set)
        for node in graph.root.walk():
            if node.link is None:
                self.nodes.update(dict.fromkeys(node.variables[:1], node))
            if node.head.variables and node.referent.variables:
                role, source, target = node.role, node.head.variables[0], node.referent.variables[0]
                if is_inverse(role):
                    role, source, target = invert(role), target, source
                self.arguments[source].append((role, target))
                self.roles[target].add(role)


def sentences(tokens: Sequence[Token]) -> Iterator[list[Token]]:
    """Cut after each stop that no dependency crosses. Heads count from the start of their own sentence."""
    earliest = [len(tokens)] * (len(tokens) + 1)
    for index in reversed(range(len(tokens))):
        earliest[index] = min(earliest[index + 1], tokens[index].head)
    start = reach = 0
    for end, token in enumerate(tokens, 1):
        reach = max(reach, token.head)
        if end == len(tokens) or (token.tag in (".", "''") and reach < end <= earliest[end]):
            yield [one._replace(head=one.head - start) for one in tokens[start:end]]
            start = end


def ancestors(tokens: Sequence[Token], index: int) -> list[int]:
    """List the token itself, and each head above it."""
    path = [index]
    while (head := tokens[path[-1]].head) not in path and 0 <= head < len(tokens):
        path.append(head)
    return path


def is_fixed(token: Token) -> bool:
    """Tell a name, a number or a sign, which must stay letter for letter."""
    is_word = token.text.replace("-", "").isalpha() or token.text.lower() in FREE or token.text == "?"
    return bool(token.entity) or token.tag in _FIXED_TAGS or not is_word


class DraftSentence:
    def __init__(self, tokens: Sequence[Token], facts: Facts) -> None:
        self.tokens, self.facts = tokens, facts
        # As the editor sees them.
        self.words = [spellable(token.text) for token in tokens]
        self.units = units(self.words)
        self._matches: dict[tuple[str, str], dict[int, float]] = {}

    @cached_property
    def text(self) -> str:
        return spellable(join_words(self.tokens))

    @cached_property
    def content(self) -> frozenset[int]:
        """List the tokens that say a node, and the words that an engine adds which are more than grammar."""
        return frozenset(index for index in range(len(self.tokens)) if self._is_content(index))

    def _is_content(self, index: int) -> bool:
        token, unit = self.tokens[index], self.units[index]
        if is_fixed(token):
            return True
        if not unit or not unit[0].isalpha():
            return False
        if token.variables:
            return token.tag[:2] == "NN" or (unit not in ARTICLES and unit not in ("to", "of"))
        return not (unit in FREE or unit in RELATIVE or unit in ("it", "there") or self.is_link(index))

    def is_link(self, index: int) -> bool:
        """Tell a preposition or conjunction that says a role, and is no node's own word."""
        token, unit = self.tokens[index], self.units[index]
        is_connective = token.tag in ("IN", "CC") or unit in PREPOSITIONS
        return is_connective and not token.variables and bool(unit) and unit not in FREE

    @cached_property
    def paths(self) -> list[list[int]]:
        return [ancestors(self.tokens, index) for index in range(len(self.tokens))]

    def is_under(self, index: int, head: int) -> bool:
        return head in self.paths[index]

    def nodes(self, index: int) -> list[Node]:
        return [self.facts.nodes[v] for v in self.tokens[index].variables if v in self.facts.nodes]

    def roles(self, index: int) -> set[str]:
        return {role for variable in self.tokens[index].variables for role in self.facts.roles[variable]}

    def arguments(self, index: int) -> list[tuple[str, str]]:
        """List the role and the variable of each argument, less those that the token itself says."""
        own = self.tokens[index].variables
        return [edge for variable in own for edge in self.facts.arguments[variable] if edge[1] not in own]

    def matches(self, word: str, unit: str) -> dict[int, float]:
        """List the tokens that a word of an edit could stand for, and how well."""
        if (word, unit) not in self._matches:
            scores = ((index, self._likeness(index, word, unit)) for index in range(len(self.tokens)))
            self._matches[word, unit] = {index: score for index, score in scores if score}
        return self._matches[word, unit]

    def _likeness(self, index: int, word: str, unit: str) -> float:
        token, own, is_content = self.tokens[index], self.units[index], index in self.content
        if word.lower() == self.words[index].lower() and (unit == own or is_fixed(token) or not is_content):
            return (1.0 if is_content else 0.4) + 0.01 * (word == self.words[index])
        if is_fixed(token) or not unit or not own:
            return 0.9 * (token.tag == "CD" and not token.entity and numeral(unit) == numeral(own))
        if unit == "without" and self._is_lack(index):
            return 0.9
        if token.tag[0] == "W":
            return 0.9 * bool(senses(unit) & senses(own))
        if lemmas(unit) & lemmas(own) or senses(unit) & self._senses(index):
            return 0.9 if is_content else 0.3
        if not is_content or unit in FREE or not token.text.isascii():
            return 0.0
        if token.label == "acl" and self.tokens[token.head].lemma in LIGHT_NOUNS and is_doer(unit, own):
            return 0.8
        return 0.8 * any(is_derived(unit, other) for other in (own, *self._concept_words(index)))

    def _is_lack(self, index: int) -> bool:
        """The negation of "with no roof" or "that does not have a roof"."""
        head = self.tokens[self.tokens[index].head]
        if self.units[index] == "not":
            return (head.lemma, head.label) == ("have", "acl")
        return self.units[max(index - 1, 0) : index + 1] == ["with", "no"]

    def _senses(self, index: int) -> frozenset[str]:
        """Those that a word has here: "a can" is no modal, and "if" is "whether" only in a question."""
        token, found = self.tokens[index], senses(self.units[index])
        if token.lemma == "have" and token.label == "acl":
            return found
        if token.tag[:2] in ("NN", "VB") and token.label != "aux":
            is_described = any(other.head == index and other.label == "acl" for other in self.tokens)
            return found & (_NOUN_SENSES if is_described else _NOUN_SENSES - {"thing"})
        is_asked = self.tokens[token.head].label == "ccomp" or self.units[index] == "whether"
        is_rough = self.tokens[min(index + 1, len(self.tokens) - 1)].tag in ("CD", "$")
        return found - {"have", "" if is_asked else "whether", "" if is_rough else "roughly"}

    def _concept_words(self, index: int) -> list[str]:
        """Such as "fear" for "afraid". A word that says more than one plain concept has none."""
        nodes = self.nodes(index)
        is_plain = len(nodes) == 1 and not nodes[0].child("polarity") and not nodes[0].child("degree")
        is_alone = sum(token.variables == self.tokens[index].variables for token in self.tokens) == 1
        return [lemma_of(nodes[0].concept)] if is_plain and is_alone else []
