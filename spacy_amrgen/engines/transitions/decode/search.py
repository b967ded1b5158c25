"""Run the generation algorithm (thesis, Algorithm 4).

    (w / want-01 :ARG0 (b / boy) :ARG1 (g / go-02 :ARG0 b))

The first phase makes a tree. Top-down, each node is planned in the forms that its parent can use: boy as a
noun, go-02 as "to go" or "going". Bottom-up, the language model then picks the best phrases.
"""

from bisect import insort
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from ....amr.graph import Graph
from ....lm.query import LanguageModel
from ....search.forest import Forest, Item, Option, Plan
from ....settings import Search
from ...hints import merge_hints
from ...protocol import Steering
from ..annotations import PARTICLE, SILENT, Annotation
from ..model import Model
from ..phrases import Leaf, Phrase, PhrasePiece, Phrases
from ..questions import Questions
from ..rewrite.rewriter import rewrite
from ..syntax import SyntaxNode
from ..system import Configuration, Transition
from .choices import Choices
from .first_phase import restructure
from .lookups import look_up, strand_prepositions
from .plans import Planner
from .postprocess import finish
from .rescoring import only_penalises, sentence_score
from .steering import attach_hints, attach_preferences, hint_error, unmet_hints


@dataclass
class Derivation:
    """Is one way through both phases. `phrases` hold the second, and `top` is how the root was attached."""

    graph: Graph
    config: Configuration
    first_phase: list[tuple[Transition, float]]
    choices: Choices
    top: PhrasePiece
    phrases: Phrases
    leaves: list[Leaf]
    # The weighted scores of the classifiers, the language models with the word bonus, and the whole sentence.
    scores: dict[str, float]

    @property
    def score(self) -> float:
        return sum(self.scores.values())


class Decoder:
    def __init__(self, model: Model, search: Search) -> None:
        self.model, self.search = model, search
        weights = {"corpus": search.corpus_lm, "general": search.general_lm}
        self.lm = LanguageModel(list(model.kenlm.values()), [weights[name] for name in model.kenlm])
        self.word_bonus = search.word_bonus if model.kenlm else 0.0

    def decode(self, graph: Graph, steering: Steering, wanted: int = 1) -> Iterator[Derivation]:
        """Give the best derivations, best first. For more than one, the search is wider."""
        model, search = self.model, self.search
        tree = rewrite(graph, model.design.constructions)
        look_up(tree, model.lexicon)
        hinted = attach_hints(tree, steering.hints)
        if steering.preferred or graph.hints:
            attach_preferences(tree, merge_hints(graph.hints, steering.preferred), steering.tense)
        config = Configuration(tree)
        first_phase = restructure(config, model)
        strand_prepositions(tree)
        choices = Choices(Questions(tree, model.lexicon, model.grammar), model, search, steering.tense)
        planner = Planner(choices)
        sentence = planner.plan_tree()
        beam, margin = (2 * wanted + search.beam, 30.0) if wanted > 1 else (search.beam, search.beam_margin)
        forest = Forest(self.lm, beam, margin, self.word_bonus, wanted == 1)
        for items in reversed(planner.items.values()):
            for item in items.values():
                forest.solve(item)
        forest.solve(sentence)

        def derive(index: int, score: float) -> Derivation:
            top, phrases, chosen = _read(forest, sentence, index)
            leaves = finish(tree.root, phrases)
            whole = sentence_score(leaves, search) if search.rerank else 0.0
            scores = {"classifiers": chosen, "language models": score - chosen, "whole sentence": whole}
            return Derivation(graph, config, first_phase, choices, top, phrases, leaves, scores)

        best = forest.best(sentence)[: beam if wanted > 1 else max(search.rerank, 1)]
        failures = []
        for derivation in _best_first(best, derive, only_penalises(search)):
            failures.append(unmet_hints(derivation.phrases, hinted))
            if not failures[-1]:
                yield derivation
        if all(failures):
            raise hint_error(failures[0])


def _best_first(
    best: list[tuple[int, float]], derive: Callable[[int, float], Derivation], can_only_fall: bool
) -> Iterator[Derivation]:
    """Where rescoring only lowers scores, a sentence is read only if it might beat those read already."""
    waiting: list[Derivation] = []
    for index, score in best:
        while waiting and can_only_fall and waiting[0].score >= score:
            yield waiting.pop(0)
        insort(waiting, derive(index, score), key=lambda derivation: -derivation.score)
    yield from waiting


def _read(forest: Forest, sentence: Item, index: int) -> tuple[PhrasePiece, Phrases, float]:
    """Follow the back-pointers of a whole sentence (Algorithm 2), and add up the scores of its choices."""
    phrases: Phrases = {}
    stack = forest.read(sentence, index)[1]
    top, score = stack[0][0].payload, stack[0][0].score
    while stack:
        option, index = stack.pop()
        assert option.item is not None
        plan, chosen = forest.read(option.item, index)
        score += plan.score
        for pair in chosen:
            score += pair[0].score
            if pair[0].item is not None:
                stack.append(pair)
        add_phrase(phrases, option.payload.node, plan, [pair[0] for pair in chosen])
    return top, phrases, score


def add_phrase(phrases: Phrases, node: SyntaxNode, plan: Plan, options: list[Option]) -> None:
    """Add the phrase that these options make of a plan, and those of the children that it says itself."""
    annotation, *scores = plan.payload
    pieces: list[PhrasePiece] = []
    for option in options:
        piece: PhrasePiece = option.payload
        pieces.append(piece)
        if piece.node is None and piece.score is not None and piece.words:
            annotation = Annotation(
                annotation.form, annotation.number, piece.words[0].lemma, annotation.tense, annotation.voice
            )
        elif piece.node is not None and piece.node is not node and option.item is None:
            phrases[piece.node] = Phrase(Annotation(PARTICLE if piece.words else SILENT), [piece])
    phrases[node] = Phrase(annotation, pieces, *scores)
