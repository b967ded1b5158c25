"""Score each possible edge, and find the best graph (section 4)."""

from collections.abc import Sequence
from functools import cache, lru_cache
from zlib import crc32

import numpy as np

from ..amr.labels import is_core, lemma_of
from ..english.dates import FIELDS
from .fragments import Piece, Relation, inner_relations, is_constant, kind_of, ports
from .lexicon import ConceptLexicon
from .paths import Tree
from .source import Source
from .spanning import constrained_subgraph, spanning_subgraph
from .table import label_scores

TABLE_BITS = 23
MOST_LABELS = 47
TABLE_SIZE = (1 << TABLE_BITS) + MOST_LABELS + 1

NODE_FACTS = """concept lemma kind tag label marker place voice arguments word previous next above below
    depth entity functions""".split()
_PAIR_FACTS = "path words distance rank between gap first last steps expected".split()
# h. is a fact of the head, and d. one of the dependent.
_EDGE_TEMPLATES = """bias, path, path words, distance, rank between, h.concept, d.concept, h.concept
    d.concept, h.concept path, h.concept path words, d.concept path, d.concept path words,
    h.concept rank, d.concept rank, h.kind d.kind path, h.kind d.kind path words, h.tag d.tag
    path, h.tag d.tag rank between, h.place d.place path, h.place d.place rank, h.place d.kind
    d.marker, h.kind d.place d.label, h.concept d.kind, h.kind d.concept, h.concept d.marker
    rank, h.concept d.label steps, d.concept d.marker, d.concept h.tag rank, h.concept d.tag
    rank, h.voice path, h.voice path words h.arguments, h.voice h.concept path, h.arguments path
    d.kind, h.arguments h.tag rank d.kind, h.lemma d.lemma rank, gap h.kind d.kind, gap
    h.concept, gap d.concept, gap h.tag d.tag, first last steps, first last h.kind d.kind,
    h.concept first steps, d.concept last steps, h.label d.label path, h.label d.label rank,
    h.below path, d.below path, h.below h.concept d.label rank, path d.marker, path h.marker,
    path d.marker d.kind h.kind, h.above path, d.above path, h.above h.label d.label steps,
    d.previous rank h.kind d.kind, h.next rank h.kind d.kind, h.next d.previous rank, h.previous
    d.next rank, h.word d.kind rank, d.word h.kind rank, d.entity words h.kind, h.depth d.depth
    steps h.kind, h.concept d.depth distance, path distance, h.concept between rank, d.concept
    between rank h.kind, h.kind d.kind distance between, h.place path words, d.place path words,
    h.concept d.entity path"""
# For a parser that knows PropBank: the roles of the head that the dependent's place and marker suggest.
_ROLESET_TEMPLATES = """expected, expected steps, expected d.kind, expected path, h.functions path words,
    h.functions d.marker d.kind, h.functions h.voice path, h.functions h.voice path d.kind d.entity"""
_SIZES = np.array([0, 1, 2, 3, 4, 5, 5, 6, 6, 6, 6, 7, 7, 7, 7, 7, 8])
_NEAR = 4
_PRIVATE_ROLES = (*FIELDS, "unit", "scale")
_BELOW = NODE_FACTS.index("below")
_COMPLEMENTS = {">dobj": "object", ">xcomp": "to-verb", ">ccomp": "clause"}
CONSTANT_ROLES = {"=-": "polarity", "=+": "polite"} | {
    f"={mood}": "mode" for mood in ("imperative", "interrogative", "expressive")
}
_MARKS = frozenset(',;:()".，。：')


@lru_cache(maxsize=200_000)
def code(text: str) -> int:
    return crc32(text.encode(errors="replace"))


@cache
def _mixers(knows_rolesets: bool) -> tuple[np.ndarray, ...]:
    return make_mixers(NODE_FACTS, _PAIR_FACTS, _EDGE_TEMPLATES + f", {_ROLESET_TEMPLATES}" * knows_rolesets)


def make_mixers(node_facts: list[str], pair_facts: list[str], listed: str) -> tuple[np.ndarray, ...]:
    """Make the numbers that mix a template's facts into a feature's id."""
    templates = [" ".join(template.split()) for template in listed.split(",")]
    groups = [[f"h.{f}" for f in node_facts], [f"d.{f}" for f in node_facts], pair_facts]
    mixers = [
        [[(code(f"{fact} {name}") | 1) * (fact in name.split()) for name in templates] for fact in facts]
        for facts in groups
    ]
    return tuple(np.array(rows, np.uint32) for rows in (*mixers, [code(name) for name in templates]))


class Edges:
    """Holds the possible edges between the pieces of one sentence. `pairs` holds numbers of `ports`."""

    def __init__(
        self, source: Source, pieces: list[Piece], lexicon: ConceptLexicon, only_from: int | None = None
    ) -> None:
        """List the pairs of ports. `only_from` is the one token that edges may start at."""
        self.ports = ports(pieces)
        tokens = [source.head_of(pieces[number].span) for number, _ in self.ports]
        tree = Tree(source, {source.head_of(span): fragment[0].label for span, fragment in pieces})
        facts = [
            _describe(tree, token, pieces[number], index, lexicon)
            for token, (number, index) in zip(tokens, self.ports, strict=True)
        ]
        self.number_nodes(pieces, facts)
        self.knows_rolesets = bool(lexicon.functions)
        self._find_pairs(tree, tokens, pieces, lexicon, only_from)
        self.tokens, self.heads, self.labels = tokens, tree.heads, tree.labels

    def number_nodes(self, pieces: list[Piece], facts: list[tuple[str, ...]]) -> None:
        self.facts = facts
        self.codes = np.array([[code(fact) for fact in row] for row in self.facts], np.uint32)
        self.constants = [
            n for n, (p, i) in enumerate(self.ports) if is_constant(pieces[p].fragment[i].label)
        ]
        # A date's field or a unit belongs to its own fragment alone.
        self.private = [
            n for n, (p, i) in enumerate(self.ports) if pieces[p].fragment[i].role in _PRIVATE_ROLES
        ]
        numbers = {port: number for number, port in enumerate(self.ports)}
        inner = [(numbers.get(head), role, numbers.get(tail)) for head, role, tail in inner_relations(pieces)]
        self.inner = [(head, role, tail) for head, role, tail in inner if head is not None]

    def _find_pairs(
        self,
        tree: Tree,
        tokens: list[int],
        pieces: list[Piece],
        lexicon: ConceptLexicon,
        only_from: int | None,
    ) -> None:
        source = tree.source
        marks = np.cumsum([0, *(word in _MARKS for word in source.words)]).tolist()
        verbs = np.cumsum([0, *(tag.startswith("VB") for tag in source.tags)]).tolist()
        joined = {frozenset((head, tail)) for head, _, tail in self.inner}
        concepts = [number for number in range(len(tokens)) if number not in self.constants]
        # Neighbours among the concepts are always candidates, so the graph can be connected.
        joined_anyway = set(zip(concepts, concepts[1:], strict=False))
        pairs, rows = [], []
        for head in concepts if only_from is None else [tokens.index(only_from)]:
            paths, (own, _) = tree.paths_from(tokens[head]), self.ports[head]
            expected = lexicon.expected.get(self.facts[head][0], {})
            for tail, (other, _) in enumerate(self.ports):
                rank, path = other - own, paths.get(tokens[tail])
                is_near = (
                    abs(rank) <= (_NEAR if source.labels[0] else 3 * _NEAR) or (head, tail) in joined_anyway
                )
                if (
                    not (path or is_near or tree.depth(tokens[head]) == 0)
                    or head == tail
                    or frozenset((head, tail)) in joined
                ):
                    continue
                steps, words = path or (("far",), "")
                left, right = pieces[min(own, other)].span[1], pieces[max(own, other)].span[0]
                right, sign = max(left, right), "+" if rank > 0 else "-"
                gap = " ".join(source.lower[left:right]) if right - left < 3 else "..."
                pairs.append((head, tail))
                rows.append((
                    code("".join(steps)), code(words), code(f"{sign}{_SIZES[min(right - left, 16)]}"),
                    code(f"{sign}{_SIZES[min(abs(rank), 16)]}"),
                    min(marks[right] - marks[left], 2) * 3 + min(verbs[right] - verbs[left], 2),
                    code(sign + gap), code("".join(steps[:1])), code("".join(steps[-1:])),
                    len(steps) if path else 9,
                    code(expected.get(_cue(steps, words, self.facts[head]), "-") if expected else ""),
                ))  # fmt: skip
        self.pairs = np.array(pairs, np.int16).reshape(-1, 2)
        self.pair_codes = np.array(rows, np.uint32).reshape(-1, len(_PAIR_FACTS))

    def mixers(self) -> tuple[np.ndarray, ...]:
        return _mixers(self.knows_rolesets)

    def feature_ids(self) -> np.ndarray:
        heads, tails, pairs, seeds = self.mixers()
        ids = (self.codes @ heads + seeds)[self.pairs[:, 0]] + (self.codes @ tails)[self.pairs[:, 1]]
        ids += self.pair_codes @ pairs
        ids ^= ids >> 15
        ids *= np.uint32(0x9E3779B1)
        return (ids >> (32 - TABLE_BITS)).astype(np.int32)

    def best(
        self, scores: np.ndarray, labels: Sequence[str], constrained: bool = True
    ) -> list[tuple[int, int]]:
        """Choose (pair, label) edges. A constant is a leaf, so it takes its one best edge."""
        if not len(self.pairs):
            return []
        scores = scores.copy()
        scores[np.isin(self.pairs[:, 1], self.private)] -= 100
        for head, role, _ in self.inner:
            if is_core(role) and role in labels:
                scores[self.pairs[:, 0] == head, labels.index(role)] = -1e6
        for constant in self.constants:
            if (only := CONSTANT_ROLES.get(self.facts[constant][0])) in labels:
                scores[np.ix_(self.pairs[:, 1] == constant, np.array(labels) != only)] = -1e6
        unique = [number for number, label in enumerate(labels) if is_core(label)]
        tails, maxima = self.pairs[:, 1], scores.max(axis=1)
        kept = np.ones(len(tails), bool)
        for constant in self.constants:
            if len(options := np.flatnonzero(tails == constant)):
                kept[options] = False
                kept[options[maxima[options].argmax()]] = True
        numbers = np.flatnonzero(kept)
        pairs = self.pairs[numbers].tolist()
        joined = [(head, tail) for head, _, tail in self.inner if tail is not None]
        if constrained:
            edges = constrained_subgraph(len(self.ports), pairs, scores[numbers], joined, unique, 0.3)
            return [(int(numbers[number]), label) for number, label in edges]
        chosen = numbers[spanning_subgraph(len(self.ports), pairs, maxima[numbers], joined)]
        return list(zip(chosen.tolist(), scores[chosen].argmax(axis=1).tolist(), strict=True))

    def numbered(self, relations: Sequence[Relation], labels: Sequence[str]) -> dict[int, int]:
        """Give the label's number of each relation that is possible here, by the number of its pair."""
        numbers = {(self.ports[h], self.ports[t]): n for n, (h, t) in enumerate(self.pairs.tolist())}
        known = [one for one in relations if one[1] in labels and (one[0], one[2]) in numbers]
        return {numbers[head, tail]: labels.index(role) for head, role, tail in known}

    def relations(self, chosen: list[tuple[int, int]], labels: Sequence[str]) -> list[Relation]:
        return [
            (self.ports[self.pairs[n, 0]], labels[label], self.ports[self.pairs[n, 1]]) for n, label in chosen
        ]


def _cue(steps: tuple[str, ...], preposition: str, head: tuple[str, ...]) -> str:
    """The key in `ConceptLexicon.expected` for a dependent that is one step below its head."""
    if len(steps) != 1 or steps[0][0] != ">":
        return ""
    if steps[0] == ">nsubj":
        return "subject" if "obj" in head[_BELOW] or "comp" in head[_BELOW] else "lone subject"
    return preposition or _COMPLEMENTS.get(steps[0], "")


def edge_scores(weights: np.ndarray, ids: np.ndarray, labels: int) -> np.ndarray:
    """Score each pair and label. Column 0 is for having any edge, so that rare labels share with common
    ones."""
    scores = label_scores(weights, ids, labels + 1)
    return scores[:, 1:] + scores[:, :1]  # type: ignore[no-any-return]


def _describe(tree: Tree, token: int, piece: Piece, index: int, lexicon: ConceptLexicon) -> tuple[str, ...]:
    source, cell = tree.source, piece.fragment[index]
    kind = kind_of(piece.fragment, index)
    concept = kind if is_constant(cell.label) else cell.label
    below = {step[1:]: other for other, step, _ in tree.neighbours[token] if step[0] == ">"}
    above = tree.heads[token]
    if tree.labels[token] == "member":
        token_of_group = above
        above = tree.heads[above]
    else:
        token_of_group = token
    if tree.labels[token_of_group] in ("pobj", "pcomp"):
        marker = source.lower[above]
    else:
        marker = next((source.lower[below[label]] for label in ("mark", "aux", "case") if label in below), "")
    inner = " ".join(other.role for other in piece.fragment if other.parent == index)
    is_passive = "auxpass" in below or (source.tags[token] == "VBN" and "aux" not in below)
    clause = [label for label in ("nsubj", "nsubjpass", "dobj", "ccomp", "xcomp", "cop") if label in below]
    return (
        concept, lemma_of(concept), kind, source.tags[token], tree.labels[token], marker,
        f"{kind} {cell.role} {inner}" if len(piece.fragment) > 1 else kind,
        f"{is_passive} {source.tags[token][:2]} {'dobj' in below}", lexicon.arguments.get(cell.label, kind),
        source.lower[token], source.at(source.lower, piece.span[0] - 1),
        source.at(source.lower, piece.span[1]), source.lemmas[tree.heads[token]], " ".join(clause),
        str(tree.depth(token)), source.entities[token][2:] or kind, lexicon.functions.get(cell.label, ""),
    )  # fmt: skip
