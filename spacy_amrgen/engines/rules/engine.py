"""Run a grammar and a rule model as an `Engine`."""

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property, partial
from math import isfinite
from pathlib import Path
from typing import Any, Self

from ...amr.graph import Graph
from ...errors import AmrGenError, GraphError, HintError
from ...lm.query import LanguageModel, load_kenlm
from ...search.forest import Forest
from ..protocol import EngineSettings, Realisation, Steering
from .chart import Chart, Width
from .derivation import RuleDerivation, read_derivation
from .grammar import RuleGrammar
from .model import RuleModel, load_rules

WIDTHS = {
    "fast": Width(2, 3, 1, 2, 1, 10.0),
    "default": Width(4, 5, 3, 4, 2, 30.0),
    "best": Width(10, 8, 6, 6, 4, 200.0),
}
LANGUAGE_MODELS = ("first_lm", "second_lm")
_KINDS = ("basic", "synthetic", "abstract", "handwritten")
_MARGIN = 12.0
# Nodes times the beam, which alternatives widen.
_MOST_WORK = 20_000
_MOST_MENTIONS = 20_000
# A graph of more nodes is no sentence, so it gets the quickest search, in bounded time and memory.
_MOST_NODES_SEARCHED, _NARROWEST = 500, Width(1, 1, 1, 1, 1, 1.0)


class RuleEngine:
    """Generates with a rule model. Each subclass has a grammar, and trains in its own way."""

    own_grammar: RuleGrammar
    # The features of any other grammar that a model may bring.
    more_weights: tuple[str, ...] = ()

    def __init__(self, settings: EngineSettings, model: RuleModel | None = None) -> None:
        """Check the settings. `search` may set any weight, and list kinds of rule to go "without"."""
        self._weight_names = list(dict.fromkeys((*self.own_grammar.weights, *self.more_weights)))
        if settings.preset not in WIDTHS:
            raise AmrGenError(f"the preset {settings.preset!r} is unknown; use one of {', '.join(WIDTHS)}")
        self.check_search(settings.search)
        self.name, self.settings, self._model = self.own_grammar.name, settings, model

    def check_search(self, search: Mapping[str, Any]) -> None:
        names = self._weight_names
        for name, value in search.items():
            is_weight = name in names and isinstance(value, int | float) and isfinite(value)
            if not is_weight and not (
                name == "without" and isinstance(value, list) and set(value) <= set(_KINDS)
            ):
                raise AmrGenError(
                    f"the search setting {name}={value!r} is not possible; give a number for one of "
                    f"{', '.join(names)}, or for `without` a list of {', '.join(_KINDS)}"
                )

    @property
    def grammar(self) -> RuleGrammar:
        return self.own_grammar

    @property
    def notation(self) -> str:
        return self.grammar.notation

    def spellings(self) -> list[Callable[[str], str]]:
        """Say how each language model writes a word, if not as the English ones do."""
        return []

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.settings, self._model)

    def _trained(self, learn: Callable[[], RuleModel], weights: Mapping[str, float] | None) -> Self:
        # Checked before the training, which takes minutes.
        self.check_search(weights or {})
        model = learn()
        model.weights = dict(weights or {})
        return type(self)(self.settings, model)

    def to_disk(self, folder: Path) -> None:
        self.model.to_disk(folder)

    def from_disk(self, folder: Path) -> Self:
        return type(self)(self.settings, RuleModel.from_disk(folder, self.name))

    def to_bytes(self) -> bytes:
        return self.model.to_bytes()

    def from_bytes(self, data: bytes) -> Self:
        return type(self)(self.settings, RuleModel.from_bytes(data, self.name))

    @cached_property
    def model(self) -> RuleModel:
        return self._model or load_rules(self.name, self.settings.model)

    @cached_property
    def weights(self) -> dict[str, float]:
        given = {name: value for name, value in self.settings.search.items() if name != "without"}
        return {**self.grammar.weights, **self.model.weights, **given}

    @cached_property
    def kenlm(self) -> list[Any]:
        return (
            [load_kenlm(self.settings.language_model)] if self.settings.language_model else self.model.kenlm
        )

    @cached_property
    def _language_model(self) -> LanguageModel:
        weights = [self.weights[name] for name in LANGUAGE_MODELS]
        weights = [sum(weights)] if self.settings.language_model else weights
        return LanguageModel(self.kenlm, weights, self.spellings())

    def prepare(self) -> None:
        _ = self._language_model

    def derivations(self, graph: Graph, n: int) -> Iterator[tuple[RuleDerivation, float]]:
        root, width = self.grammar.tree(graph), WIDTHS[self.settings.preset]
        if root.size > _MOST_MENTIONS:
            raise GraphError(
                f"the graph has more than {_MOST_MENTIONS:,} nodes and mentions; split it into sentences"
            )
        width = _NARROWEST if root.size > _MOST_NODES_SEARCHED else width
        beam = max(width.beam, min(2 * n, _MOST_WORK // root.size)) if n > 1 else width.beam
        forest = Forest(self._language_model, beam, _MARGIN, self.weights["word"], n == 1)
        without = self.settings.search.get("without", ())
        top = Chart(self.grammar, self.model, self.weights, forest, width, without).solve(root)
        for phrase, score in forest.best(top):
            yield read_derivation(forest, root, top, phrase), score

    def realise(self, graph: Graph, steering: Steering, n: int) -> Iterator[Realisation]:
        if steering.tense or any(steering.hints.values()):
            remedy = "set it in the graph" if self.notation == "dmrs" else "use the engine 'transitions'"
            raise HintError(
                f"the engine {self.grammar.name!r} can't meet a tense or a hint; drop it, or {remedy}"
            )
        for derivation, score in self.derivations(graph, n):
            rules = sum(self.weights[name] * value for name, value in derivation.features.items())
            if tokens := derivation.tokens():
                yield Realisation(
                    tokens,
                    {"rules": rules, "words": score - rules},
                    partial(list, derivation.steps),
                    tuple(derivation.faults),
                )
