"""Put in the small words that a DMRS calls for and the learned rules miss, and report what is still wrong."""

from collections import defaultdict
from collections.abc import Iterator

from ...amr.graph import Graph
from ...dmrs.graph import Predicate
from ...english.closed import NEGATIVE_WORDS
from ...english.inflect import Word
from ..protocol import Finding
from ..rules.chart import RuleUse
from ..rules.derivation import RuleDerivation
from ..rules.symbols import HEAD

# Each repair looks through the sentence, so a huge graph is left as it is.
_MOST_WORDS = 400
_AUXILIARIES = frozenset(
    "am is are was were do does did has have had can could will would shall should must".split()
)
_ASKING = frozenset({"whether", "if", "who", "whom", "whose", "what", "which", "where", "when", "why", "how"})


def _is_tensed(node: Predicate) -> bool:
    clause = (node, *(child for child in _children(node) if child.role == "ARG1/H-of"))
    return any(one.properties.get("TENSE", "untensed") != "untensed" for one in clause)


def _force(node: Predicate) -> set[str]:
    clause = (node, *(child for child in _children(node) if child.role == "ARG1/H-of"))
    return {one.properties.get("SF", "") for one in clause}


def _children(node: Predicate) -> list[Predicate]:
    return [child for child in node.children if isinstance(child, Predicate)]


def _subject(node: Predicate) -> Predicate | None:
    first = node.arguments[min(node.arguments)] if node.arguments else None
    return first if first and first.sort == "x" and first.properties.get("PT") != "zero" else None


class Mender:
    """Edits the words of one derivation in place."""

    def __init__(self, graph: Graph, derivation: RuleDerivation) -> None:
        self.words = derivation.words
        self.nodes = [node for node in graph.root.walk() if isinstance(node, Predicate)]
        self.sources = {source.variables[0]: source for source in derivation.root.walk()}
        self._places: dict[str, list[int]] | None = None

    def mend(self) -> list[Finding]:
        """Make the repairs, and give a warning for each fault that is left."""
        if len(self.words) > _MOST_WORDS:
            return []
        for node in self.nodes:
            if node.concept == "_nor_c":
                self._add_neither(node)
            elif node.sort == "e" and "ques" in _force(node):
                self._move_not(node)
            if node.sort == "e" and node.role.endswith(("/H", "/HEQ")) and self._span(node):
                self._repeat_subject(node)
                self._mark_clause(node)
        return [
            Finding(fault, "clause", node.variables) for node in self.nodes for fault in self._faults(node)
        ]

    def _span(self, node: Predicate) -> list[int]:
        """The places of the words of a node and of everything under it."""
        if self._places is None:
            self._places = defaultdict(list)
            for place, (word, use) in enumerate(self.words):
                if use.nodes and word.text[:1].isalnum():
                    self._places[use.nodes[0].variables[0]].append(place)
        places = sorted(place for one in node.walk() for place in self._places[one.variables[0]])
        # A marker that stands apart, as the "it" of "it is true that" does, is not part of the phrase.
        while len(places) > 1 and self.words[places[0]][1].kind != HEAD:
            if not any(self._text(place)[:1].isalnum() for place in range(places[0] + 1, places[1])):
                break
            del places[0]
        return places

    def _head(self, node: Predicate) -> int | None:
        source = self.sources[node.variables[0]]
        return next(
            (n for n, (_, use) in enumerate(self.words) if use.kind == HEAD and source in use.nodes), None
        )

    def _text(self, place: int) -> str:
        return self.words[place][0].text.lower() if 0 <= place < len(self.words) else ""

    def _put(self, place: int, text: str, tag: str, node: Predicate, replacing: int = 0) -> None:
        use = RuleUse((), (self.sources[node.variables[0]],))
        self.words[place : place + replacing] = [(Word(text, tag, text), use)]
        self._places = None

    def _add_neither(self, node: Predicate) -> None:
        first = node.arguments.get("ARG1")
        span = self._span(first) if first and first.head is node else []
        nor = next((place for place in self._span(node) if self._text(place) == "nor"), 0)
        if first and span and span[0] < nor and NEGATIVE_WORDS.isdisjoint(map(self._text, range(nor))):
            head = self._head(first) if first.sort == "e" else None
            self._put(span[0] if head is None else head, "neither", "CC", node)

    def _move_not(self, node: Predicate) -> None:
        """In a question, "not" follows the subject: "Do you not have any?"."""
        subject = _subject(node)
        span = self._span(subject) if subject else []
        if span and self._text(span[0] - 1) == "not" and self._text(span[0] - 2) in _AUXILIARIES:
            end = min(span[-1], (self._head(node) or len(self.words)) - 1)
            self.words.insert(max(end, span[0]), self.words.pop(span[0] - 1))
            self._places = None

    def _lacks_subject(self, node: Predicate) -> bool:
        """Whether a finite clause's subject is said only in another clause."""
        subject = _subject(node)
        is_clause = node.role.endswith("/H") and _is_tensed(node) and node.parts[1] in ("v", "a")
        if not is_clause or subject is None or subject.head is node:
            return False
        span = self._span(node)
        above = node.head
        while isinstance(above, Predicate) and above is not subject:
            above = above.head
        verbs = [place for place in span if self.words[place][0].tag.startswith(("VB", "MD"))]
        before = [self._text(place) for place in span if verbs and place < verbs[0]]
        is_bare = all(word in ("that", "whether", "if", "to") for word in before)
        return bool(verbs) and is_bare and above is not subject

    def _repeat_subject(self, node: Predicate) -> None:
        subject = _subject(node)
        if subject is None or not self._lacks_subject(node):
            return
        own = self._span(subject)
        verb = next(place for place in self._span(node) if self.words[place][0].tag.startswith(("VB", "MD")))
        if 0 < len(own) <= 4 and self.words[verb][0].tag in ("VBD", "VBZ", "VBP", "MD"):
            use = RuleUse((), (self.sources[node.variables[0]],))
            self.words[verb:verb] = [(self.words[place][0], use) for place in own]
            self._places = None

    def _is_reported_question(self, node: Predicate) -> bool:
        above = node.head
        is_reported = (
            node.role.endswith(("/H", "/HEQ"))
            and node.parts[1] != "x"
            and isinstance(above, Predicate)
            and (above.parts[1] in ("n", "v", "a") or above.concept == "nominalization")
        )
        return is_reported and "ques" in _force(node) and not any("which_q" in n.concept for n in node.walk())

    def _is_subject_clause(self, node: Predicate) -> bool:
        above = node.head.head if node.head.concept == "nominalization" else node.head
        return (
            isinstance(above, Predicate)
            and above.parts[1] in (("v", "a") if _is_tensed(node) else ("v", "a", "p"))
            and _is_tensed(above)
            and (node.head if above is not node.head else node).role.startswith("ARG1/")
            and self._span(node)[-1] < (self._head(above) or 0)
        )

    def _mark_clause(self, node: Predicate) -> None:
        """Give a clause that is an argument its "whether", "that" or "to"."""
        span, head = self._span(node), self._head(node)
        start = span[0] - (self._text(span[0] - 1) in ("that", "to"))
        marker = self._text(start) if self._text(start) in ("that", "to") else ""
        arguments = [child for child in _children(node) if child.sort == "x" and child.role.startswith("ARG")]
        own = min(filter(None, map(self._span, arguments)), default=[])
        # In "that dog barks", "that" is part of the subject.
        marker = "" if own[:1] == [start] and self.words[start][1].kind == HEAD else marker
        opens_with_subject = bool(own) and own[0] <= start + bool(marker)
        is_subject = self._is_subject_clause(node)
        if self._is_reported_question(node):
            if opens_with_subject and _ASKING.isdisjoint(map(self._text, range(max(start - 2, 0), span[-1]))):
                self._put(start, "whether", "IN", node, bool(marker))
        elif _is_tensed(node) and opens_with_subject and (marker == "to" or (is_subject and not marker)):
            self._put(start, "that", "IN", node, bool(marker))
        elif is_subject and head == start and self.words[start][0].tag in ("VB", "VBP"):
            self._put(start, "to", "TO", node)

    def _faults(self, node: Predicate) -> Iterator[str]:
        name = f"{node.concept} ({node.variables[0]})"
        if node.sort != "e" or not (span := self._span(node)):
            return
        if self._is_reported_question(node) and _ASKING.isdisjoint(
            map(self._text, range(max(span[0] - 2, 0), span[-1]))
        ):
            yield f'the question {name} has no "whether", and may read as a statement'
        if self._lacks_subject(node):
            yield f"the subject of {name} is said only in another clause"
        opening = self._text(span[0] - 1), self._text(span[0])
        if (
            node.role.endswith("/H")
            and _is_tensed(node)
            and "to" in opening
            and "that" not in map(self._text, span[:4])
        ):
            yield f'the clause {name} has a tense, but follows "to"'
        is_asked = node is self.nodes[0] and "ques" in _force(node)
        if is_asked and all(word.text != "?" for word, _ in self.words):
            yield f"the question {name} is not written as one"
