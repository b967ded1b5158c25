"""Read an edit as a dependency tree: content words keep the draft's heads, and small words find theirs."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from ...engines.protocol import Token
from ...english.closed import CLAUSE_OPERATORS, PREPOSITIONS, SUBORDINATORS
from .alignment import align
from .draft import DraftSentence
from .kinship import units
from .tagging import tagged

_LABELS = {"DT": "det", "IN": "case", "POS": "case", "CC": "cc", "EX": "expl", "PRP$": "poss", "PRP": "nsubj"}
_PLAIN_PREPOSITIONS = frozenset(PREPOSITIONS) - frozenset(SUBORDINATORS) - CLAUSE_OPERATORS
MODIFIERS = frozenset({"amod", "compound", "nummod", "det", "poss"})
SUBJECTS = frozenset({"nsubj", "nsubjpass"})
_PARTICIPANTS = SUBJECTS | {"dobj", "nmod", "poss", "compound"}
ACTIVE, PASSIVE, NOMINAL = "active", "passive", "nominal"


def is_nominal(token: Token) -> bool:
    return token.tag.startswith(("NN", "PRP", "WP", "CD")) or (token.tag == "DT" and token.label != "det")


def form_of(tokens: Sequence[Token], index: int) -> str:
    if not tokens[index].tag.startswith("VB"):
        return NOMINAL
    helpers = [
        t.lemma for t in tokens[:index] if t.head == index and t.lemma in ("be", "have") and not t.variables
    ]
    return PASSIVE if tokens[index].tag == "VBN" and helpers[-1:] != ["have"] else ACTIVE


class Edited:
    def __init__(self, draft: DraftSentence, words: Sequence[str]) -> None:
        self.draft, self.words, self.units = draft, words, units(words)
        self.origins = align(draft, words)
        # Where each token of the draft has gone.
        self.places = {origin: place for place, origin in enumerate(self.origins) if origin is not None}
        # The content tokens, in their new order.
        self.content = [origin for origin in self.places if origin in draft.content]

    def added(self) -> Iterator[int]:
        return (place for place, origin in enumerate(self.origins) if origin is None)

    def next_content(self, place: int) -> int | None:
        """Give the draft's index for the first content word after a place in the edit."""
        return next((origin for origin in self.content if self.places[origin] > place), None)

    def phrases_after(self, place: int) -> list[int]:
        """List the heads of the draft's phrases that now start after a place, smallest first."""
        first = self.next_content(place)
        earlier = [origin for origin in self.content if self.places[origin] <= place]
        heads = []
        for head in self.draft.paths[first] if first is not None else ():
            if any(self.draft.is_under(origin, head) for origin in earlier):
                break
            heads += [head] if head in self.places else []
        return heads or ([] if first is None else [first])

    @cached_property
    def tokens(self) -> list[Token]:
        tokens = tagged(self.draft, self.words, self.origins)
        old = self.draft.tokens
        holders = {token.head for index, token in enumerate(old) if index in self.draft.content}
        tree = {origin for origin in self.places if origin in self.draft.content or origin in holders}
        above = {origin: [up for up in self.draft.paths[origin] if up in tree][1:2] for origin in tree}
        roots = sorted((len(self.draft.paths[o]), not old[o].tag.startswith("VB"), o) for o in tree)
        root = self.places[roots[0][2]] if roots else 0
        for place, (token, origin) in enumerate(zip(tokens, self.origins, strict=True)):
            if origin in tree:
                head = self.places[above[origin][0]] if above[origin] else root
                label = "ROOT" if head == place else "dep" if token.label == "ROOT" else token.label
            elif origin is not None and self._has_same_head(origin, tree):
                head, label = self.places[old[origin].head], token.label
            else:
                found = self._head_of_small_word(place, tokens)
                head, label = root if found is None else self.places[found], _label(token)
            tokens[place] = token._replace(head=head, label=label)
        return [token._replace(label=self._new_label(tokens, place)) for place, token in enumerate(tokens)]

    def _new_label(self, tokens: Sequence[Token], place: int) -> str:
        """A noun's label follows it to the other side of its head, or into another voice."""
        token, origin = tokens[place], self.origins[place]
        if origin is None or not is_nominal(token) or token.label not in _PARTICIPANTS:
            return token.label
        markers = {other.tag for other in tokens if other.head == place and other.label == "case"}
        form = form_of(tokens, token.head)
        if "POS" in markers or token.tag == "PRP$":
            return "poss"
        if token.label in SUBJECTS and place < token.head and form != NOMINAL:
            return "nsubjpass" if form == PASSIVE else "nsubj"
        has_crossed = (place < token.head) != (origin < self.draft.tokens[origin].head)
        if markers or not has_crossed:
            return "nmod" if markers and (has_crossed or token.label == "dobj") else token.label
        if form == NOMINAL:
            return "compound" if place < token.head else token.label
        return "dobj" if place > token.head else "nsubjpass" if form == PASSIVE else "nsubj"

    def _has_same_head(self, origin: int, tree: set[int]) -> bool:
        """Whether the same content words stand between a small word and its head."""
        head = self.draft.tokens[origin].head
        if head not in tree or (head < origin) != (self.places[head] < self.places[origin]):
            return False
        low, high = sorted((self.places[head], self.places[origin]))
        now = {other for other in self.content if low < self.places[other] < high}
        return now == {other for other in self.content if min(head, origin) < other < max(head, origin)}

    def _head_of_small_word(self, place: int, tokens: Sequence[Token]) -> int | None:
        token, heads = tokens[place], self.phrases_after(place)
        before = next((origin for origin in reversed(self.content) if self.places[origin] < place), None)
        if not token.tag[0].isalpha() and token.tag != "$":
            return None
        if token.tag == "POS" or not heads or self.units[place + 1 : place + 2] in ([","], ["."], ["?"]):
            return self._asked_word(tokens, place) if token.tag == "IN" and self.units[-1] == "?" else before
        now = {head: tokens[self.places[head]] for head in self.draft.paths[heads[0]] if head in self.places}
        if token.tag.startswith(("VB", "MD", "TO", "PRP", "W", "EX")) and token.tag != "PRP$":
            return self._predicate(place, now)
        phrase = heads[0]
        for head in heads[1:]:
            is_inside = now[phrase].label in (*MODIFIERS, "advmod", "conj") or now[phrase].tag in (
                "VBN",
                "VBG",
            )
            is_subject = now[phrase].label in SUBJECTS and self.units[place] not in _PLAIN_PREPOSITIONS
            is_owner = token.tag != "IN" and now[phrase].label == "poss"
            if is_owner or self.places[head] < self.places[phrase]:
                break
            if not (is_inside or (token.tag == "IN" and is_subject)):
                break
            phrase = head
        return phrase

    def _asked_word(self, tokens: Sequence[Token], place: int) -> int | None:
        """What a stranded preposition belongs to."""
        asked = [origin for origin in self.content if tokens[self.places[origin]].tag[0] == "W"]
        return next((origin for origin in reversed(asked) if self.places[origin] < place), None)

    def _predicate(self, place: int, now: dict[int, Token]) -> int:
        """The first word above the next one that is no subject or modifier."""
        later = [origin for origin in now if self.places[origin] > place]
        for origin in later:
            token = now[origin]
            is_modifier = token.label in (*MODIFIERS, *SUBJECTS, "advmod", "neg", "aux", "conj")
            if token.tag.startswith("VB") and token.label != "aux" or not is_modifier:
                return origin
        return later[-1]


def _label(token: Token) -> str:
    if not token.tag[0].isalpha() or token.tag == "HYPH":
        return "punct"
    if token.tag.startswith(("VB", "MD", "TO")):
        return "aux"
    return "mark" if token.tag[0] == "W" else _LABELS.get(token.tag, "dep")
