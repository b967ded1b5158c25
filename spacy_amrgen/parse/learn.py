"""Train the parser (Flanigan et al. 2014, section 6): AdaGrad on a cost-augmented hinge loss, averaged."""

import random
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from typing import TypeVar

import numpy as np
from spacy.tokens import Doc
from tqdm import tqdm

from ..align.pairs import Pair
from ..amr.dictionaries import Dictionaries
from ..amr.labels import lemma_of
from ..amr.rolesets import Roleset
from ..errors import AmrGenError
from ..settings import ParserTraining
from . import concepts, focus, relations
from .fragments import Cell, Piece
from .from_propbank import Example, RoleChoice, SenseChoice, role_choices, sense_choices, with_rolesets
from .gold import GoldParse, cut
from .lexicon import ConceptLexicon, Counts, phrase_key
from .parser import TABLE_SIZES, LinearParser
from .source import Source

T = TypeVar("T")
P = TypeVar("P")
_FOLDS = 8
# Neighbouring sentences share their rare words, so they go into the same fold.
_BLOCK = 12


class Learner:
    def __init__(self, size: int, rate: float) -> None:
        self.rate, self.steps = rate, 1
        self.weights, self._squares, self._delayed = (np.zeros(size, np.float32) for _ in range(3))

    def update(self, wanted: Sequence[np.ndarray], unwanted: Sequence[np.ndarray]) -> None:
        self.steps += 1
        if not (len(wanted) or len(unwanted)):
            return
        ids, places = np.unique(np.concatenate([*wanted, *unwanted]), return_inverse=True)
        gradient = np.bincount(places, np.where(np.arange(len(places)) < sum(map(len, wanted)), 1.0, -1.0))
        self._squares[ids] += gradient**2
        change = self.rate * gradient / np.sqrt(self._squares[ids] + 1)
        self.weights[ids] += change
        self._delayed[ids] += change * self.steps

    def averaged(self) -> np.ndarray:
        return self.weights - self._delayed / np.float32(self.steps)


def gold_of(doc: Doc) -> GoldParse:
    pair = Pair.from_doc(doc)
    return cut(pair.penman, Source.from_doc(doc), pair.alignments, pair.gold)


def train_parser(
    golds: list[GoldParse],
    dictionaries: Dictionaries,
    training: ParserTraining,
    rolesets: dict[str, Roleset] | None = None,
    propositions: Sequence[Example] = (),
) -> LinearParser:
    golds = [gold for gold in golds if gold.pieces]
    if not golds:
        raise AmrGenError("there are no aligned training graphs; check the corpus path")
    dictionary = with_rolesets(_dictionary(dictionaries), rolesets or {})
    labels = edge_labels(golds)
    # The two stages learn from gold input, so neither waits for the other.
    with ProcessPoolExecutor(1) as pool:
        second_stage = pool.submit(train_relations, golds, propositions, dictionary, labels, training)
        lexicon, weights = train_concepts(golds, propositions, dictionary, training)
        tables = {"concepts": weights, **second_stage.result()}
    needs_syntax = any(gold.source.tags[0] for gold in golds)
    return LinearParser(lexicon, labels, tables, training.concept_bonus, needs_syntax, {"graphs": len(golds)})


def edge_labels(golds: list[GoldParse]) -> list[str]:
    roles = Counter(role for gold in golds for _, role, _ in gold.relations)
    wanted = ["mod", *relations.CONSTANT_ROLES.values(), *(role for role, _ in roles.most_common())]
    return sorted(list(dict.fromkeys(wanted))[: relations.MOST_LABELS])


def _dictionary(dictionaries: Dictionaries) -> ConceptLexicon:
    frames = defaultdict(list)
    for frame in sorted(dictionaries.frames):
        frames[lemma_of(frame)].append(frame)
    derived = defaultdict(list)
    for (head, role, frame), word in dictionaries.fragments.items():
        derived[word].append((Cell(head), Cell(frame, 0, role)))
    for table in (dictionaries.others, dictionaries.nouns, dictionaries.actors):
        for lemma, words in table.items():
            for frame in frames.get(lemma, [])[:1]:
                is_actor = table is dictionaries.actors
                fragment = (Cell("person"), Cell(frame, 0, "ARG0-of")) if is_actor else (Cell(frame),)
                for word in words:
                    derived[word] += [fragment] * (fragment not in derived[word])  # type: ignore[list-item]
    arguments = {frame: " ".join(sorted(roles)[:3]) for frame, roles in dictionaries.frames.items()}
    return ConceptLexicon(frames=dict(frames), arguments=arguments, derived=dict(derived))


def _epochs(
    examples: list[tuple[GoldParse, T]], partial: Sequence[P], training: ParserTraining, label: str
) -> Iterator[tuple[GoldParse, T] | P]:
    """A checked graph is seen twice as often, and the last epoch has nothing else."""
    chance = random.Random(0)
    checked = [example for example in examples if example[0].is_checked]
    for epoch in tqdm(range(training.epochs + 1), label, disable=None):
        order: list[tuple[GoldParse, T] | P] = [*checked]
        order += [*examples, *partial] if epoch < training.epochs else []
        chance.shuffle(order)
        yield from order


def _gains(gold: GoldParse, pieces: Sequence[Piece]) -> np.ndarray:
    """Roughly what each candidate would add to Smatch. If the right one is missing, a near one wins."""
    anchored: dict[int, list[str]] = defaultdict(list)
    for span, fragment in gold.pieces:
        anchored[gold.source.head_of(span)] += [cell.label.lower() for cell in fragment]
    spans, exact = {piece.span for piece in gold.pieces}, set(gold.pieces)
    gains = []
    for piece in pieces:
        wanted = [label for index in range(*piece.span) for label in anchored.get(index, ())]
        matched = sum(cell.label.lower() in wanted for cell in piece.fragment)
        matched = min(matched, len(wanted))
        wrong = len(piece.fragment) - matched
        # Even under the wrong label, a node can have the right edges.
        placed = 0.7 * (bool(wanted) and not matched)
        gains.append(matched - 0.6 * wrong + placed + 0.1 * (piece.span in spans) + 0.1 * (piece in exact))
    return np.array(gains, np.float32)


def best_pieces(gold: GoldParse, pieces: Sequence[Piece]) -> tuple[np.ndarray, list[int]]:
    """Give each candidate's gain, and the numbers of those that together come closest to the graph."""
    gains = _gains(gold, pieces)
    return gains, concepts.best_labelling(pieces, gains.tolist())


def _phrases(golds: list[GoldParse]) -> set[str]:
    return {phrase_key(gold.source, piece.span) for gold in golds for piece in gold.pieces}


def _counted(golds: list[GoldParse], phrases: set[str]) -> Counts:
    counts = Counts()
    for gold in golds:
        counts.add(gold, phrases)
    return counts


def with_unseen_lexicons(
    golds: list[GoldParse], dictionary: ConceptLexicon
) -> Iterator[tuple[GoldParse, ConceptLexicon]]:
    """Pair each sentence with a lexicon that has not seen it, so that its candidates are a new sentence's."""
    block, phrases = _BLOCK if len(golds) > 1000 else 1, _phrases(golds)
    folds = [[gold for n, gold in enumerate(golds) if n // block % _FOLDS == fold] for fold in range(_FOLDS)]
    total, parts = Counts(), [_counted(fold, phrases) for fold in folds]
    for part in parts:
        total.merge(part)
    for fold, part in zip(tqdm(folds, "Candidates", disable=None), parts, strict=True):
        lexicon = total.lexicon(part, dictionary)
        yield from ((gold, lexicon) for gold in fold)


def train_concepts(
    golds: list[GoldParse],
    propositions: Sequence[Example],
    dictionary: ConceptLexicon,
    training: ParserTraining,
    lattice_of: Callable[[Source, ConceptLexicon], concepts.Lattice] = concepts.lattice,
) -> tuple[ConceptLexicon, np.ndarray]:
    """Train the first stage."""
    examples = []
    for gold, lexicon in with_unseen_lexicons(golds, dictionary):
        lattice = lattice_of(gold.source, lexicon)
        gains, best = best_pieces(gold, lattice.pieces)
        examples.append((gold, (lattice, gains, set(best))))
    learner = Learner(TABLE_SIZES["concepts"], training.concept_rate)
    lexicon = _counted(golds, _phrases(golds)).lexicon(Counts(), dictionary)
    for example in _epochs(examples, list(sense_choices(propositions, lexicon)), training, "Concepts"):
        if isinstance(example, SenseChoice):
            _learn_sense(learner, example)
            continue
        _, (lattice, gains, wanted) = example
        found = set(
            concepts.best_labelling(lattice.pieces, (lattice.scores(learner.weights) - gains).tolist())
        )
        learner.update(
            *([lattice.features(n) for n in sorted(side)] for side in (wanted - found, found - wanted))
        )
    return lexicon, learner.averaged()


def _learn_sense(learner: Learner, choice: SenseChoice) -> None:
    scores = [learner.weights[ids].sum() - (n == choice.right) for n, ids in enumerate(choice.candidates)]
    if (found := int(np.argmax(scores))) != choice.right:
        learner.update([choice.candidates[choice.right]], [choice.candidates[found]])


def _learn_roles(learner: Learner, choice: RoleChoice, labels: int) -> None:
    """Only which label each edge has, since the rest of the graph is unknown."""
    scores = relations.edge_scores(learner.weights, choice.ids, labels)
    scores[range(len(scores)), choice.labels] -= 1
    wrong = [
        row for row in zip(choice.ids, choice.labels, scores.argmax(axis=1), strict=True) if row[1] != row[2]
    ]
    if wrong:
        learner.update(
            [ids + 1 + right for ids, right, _ in wrong], [ids + 1 + found for ids, _, found in wrong]
        )


def train_relations(
    golds: list[GoldParse],
    propositions: Sequence[Example],
    dictionary: ConceptLexicon,
    labels: list[str],
    training: ParserTraining,
    edges_of: type[relations.Edges] = relations.Edges,
) -> dict[str, np.ndarray]:
    examples = []
    for gold in tqdm(golds, "Edges", disable=None):
        edges = edges_of(gold.source, gold.pieces, dictionary)
        if wanted := edges.numbered(gold.relations, labels):
            examples.append((gold, (edges, wanted)))
    learner, tops = (
        Learner(TABLE_SIZES["relations"], training.relation_rate),
        Learner(TABLE_SIZES["focus"], 0.1),
    )
    for example in _epochs(
        examples, list(role_choices(propositions, dictionary, labels)), training, "Relations"
    ):
        if isinstance(example, RoleChoice):
            _learn_roles(learner, example, len(labels))
            continue
        gold, (edges, wanted) = example
        ids = edges.feature_ids()
        scores = relations.edge_scores(learner.weights, ids, len(labels)) + training.extra_edge_cost
        scores[list(wanted), list(wanted.values())] -= 1 + training.extra_edge_cost
        found = edges.best(scores, labels, constrained=False)
        sides = (sorted(wanted.items() - set(found)), sorted(set(found) - wanted.items()))
        learner.update(
            *([row for n, label in side for row in (ids[n], ids[n] + 1 + label)] for side in sides)
        )
        if gold.focus in edges.ports:
            _learn_focus(tops, edges, found, labels, edges.ports.index(gold.focus))
    return {"relations": learner.averaged(), "focus": tops.averaged()}


def _learn_focus(
    learner: Learner, edges: relations.Edges, chosen: list[tuple[int, int]], labels: list[str], wanted: int
) -> None:
    ids = focus.focus_features(edges, chosen, labels)
    scores = learner.weights[ids].sum(axis=1)
    scores[wanted] -= 1
    found = focus.best_focus(edges, scores)
    learner.update(*(([ids[wanted]], [ids[found]]) if found != wanted else ([], [])))
