"""The generation algorithm (thesis, Algorithm 4).

    (w / want-01 :ARG0 (b / boy) :ARG1 (g / go-02 :ARG0 b))

Restructuring makes a tree. Top-down, each node is planned in the forms that its parent can use: boy as a
noun, go-02 as "to go" or "going". Bottom-up, the language model then picks the best phrases.
"""

from __future__ import annotations

from dataclasses import dataclass

from ..english.inflect import Word
from ..english.spacing import join_words
from ..graph.node import Graph, Node
from ..lm.query import LanguageModel
from ..settings import Search
from ..transitions.constructions import rewrite
from ..transitions.features import Features
from ..transitions.phrases import Part, Phrase, Phrases, Token
from ..transitions.system import Annotation, Configuration, Transition
from .choices import Choices
from .forest import Forest, Item
from .hints import Hints, attach_hints, attach_preferences, check_hints
from .model import Model
from .plans import Planner
from .postprocess import final_mark, finish
from .rerank import sentence_score
from .restructure import restructure

_START, _END = Word("<s>", "<s>", ""), Word("</s>", "</s>", "")


@dataclass
class Candidate:
    score: float
    tokens: list[Token]
    phrases: Phrases
    # For each node, the log probability of its order; and for the root, how it was chosen.
    orders: dict[Node, float]
    top: Part
    config: Configuration
    restructuring: list[tuple[Transition, float]]
    choices: dict[tuple[Node, str], float]

    @property
    def text(self) -> str:
        return join_words([token[0] for token in self.tokens])


class Decoder:
    def __init__(self, model: Model, search: Search) -> None:
        self.model, self.search = model, search
        weights = {"corpus": search.corpus_lm, "general": search.general_lm}
        self.lm = LanguageModel(list(model.kenlm.values()), [weights[name] for name in model.kenlm])
        self.word_bonus = search.word_bonus if model.kenlm else 0.0

    def decode(
        self,
        graph: Graph,
        tense: str | None = None,
        hints: Hints | None = None,
        preferred: Hints | None = None,
        wanted: int = 1,
    ) -> list[Candidate]:
        """The best candidates, best first. The graph is used up. For more than one, the search is wider."""
        model, search = self.model, self.search
        rewrite(graph, model.design.constructions)
        config = Configuration(graph)
        hinted = attach_hints(config, hints, tense)
        if preferred:
            attach_preferences(config, preferred, tense)
        features = Features(config, model.lexicon, model.design.grammar)
        steps = restructure(features, model)
        nodes = features.settle()
        choices = Choices(features, model, search, tense)
        planner = Planner(choices, search)
        sentence = _sentence(config.root, planner)
        for node in nodes:
            planner.plan(node)
        if wanted > 1:
            forest = Forest(self.lm, 2 * wanted + search.beam, 30.0, self.word_bonus, False)
        else:
            forest = Forest(self.lm, search.beam, search.beam_margin, self.word_bonus, True)
        for node in reversed(nodes):
            for item in (node.notes.items or {}).values():
                forest.solve(item)
        forest.solve(sentence)
        candidates = []
        best = forest.best(sentence)
        for phrase, score in best if wanted > 1 else best[: max(search.rerank, 1)]:
            phrases, orders, top = _read(forest, sentence, phrase)
            tokens = finish(config.root, phrases)
            score += sentence_score(tokens, search) if search.rerank else 0.0
            candidates.append(
                Candidate(score, tokens, phrases, orders, top, config, steps, choices.log_probabilities)
            )
        # Plans point back at their nodes. Cutting that cycle frees them without the collector.
        for node in nodes:
            node.notes.items = None
        candidates.sort(key=lambda candidate: -candidate.score)
        return check_hints(candidates, hinted) if hinted else candidates


def _sentence(root: Node, planner: Planner) -> Item:
    slot = []
    for score, _, item, _, part in planner.child_slot(
        root, planner.edges.plain(root, "top", "sentence", "right"), ""
    ):
        mark = final_mark(root, part.evidence.form) or "."
        slot.append((score, (_START,), item, (Word(mark, ".", mark), _END), part))
    sentence = Item()
    sentence.plans = [(0.0, [slot])]
    return sentence


def _read(forest: Forest, sentence: Item, phrase: int) -> tuple[Phrases, dict[Node, float], Part]:
    """Follow the back-pointers of a whole sentence (Algorithm 2)."""
    phrases: Phrases = {}
    orders: dict[Node, float] = {}
    _, ((option, child),) = forest.read(sentence, phrase)
    top = option[4]
    stack = [(top.node, option[2], child)]
    while stack:
        node, item, phrase = stack.pop()
        plan, chosen = forest.read(item, phrase)
        annotation, orders[node], parts = plan[2], plan[3], []
        for (_, _, item, _, part), child in chosen:
            parts.append(part)
            if item is not None:
                stack.append((part.node, item, child))
            elif part.node is None:
                if part.evidence is not None and part.words:
                    annotation = annotation._replace(article=part.words[0].lemma)
            elif part.node is not node:
                phrases[part.node] = Phrase(Annotation("particle" if part.words else "silent"), [part])
        phrases[node] = Phrase(annotation, parts)
    return phrases, orders, top
