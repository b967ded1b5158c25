"""The engine `hsst`, which realises DMRS or translates AMR, as its model was trained to."""

from collections.abc import Callable, Iterator
from copy import copy
from functools import cached_property
from typing import Any

from ...align.foreign import Foreign
from ...amr.graph import Graph
from ...errors import ModelError, reason
from ...maxent.ranker import Ranker
from ..hints import merge_hints
from ..protocol import EngineSettings, Realisation, Steering
from ..rules.derivation import Derivation
from ..rules.engine import WIDTHS, RuleEngine
from ..rules.grammar import Grammar
from ..rules.model import RuleModel
from .grammar import HsstGrammar
from .mending import Mender
from .translation.grammar import WEIGHTS, TranslationGrammar
from .translation.spelling import elided, spellings, without_echoes


class HsstEngine(RuleEngine):
    def __init__(self, settings: EngineSettings, model: RuleModel | None = None) -> None:
        super().__init__(HsstGrammar(), settings, model, more_weights=WEIGHTS)

    def __reduce__(self) -> tuple[Any, ...]:
        return HsstEngine, (self.settings, self._model)

    def with_model(self, model: RuleModel) -> "HsstEngine":
        return HsstEngine(self.settings, model)

    @cached_property
    def _translation(self) -> TranslationGrammar | None:
        if not (self._model or self.settings.model) or not (saved := self.model.translation):
            return None
        try:
            language, ranker = Foreign(**saved["language"]), Ranker(*saved["ranker"])
        except (ValueError, LookupError, TypeError) as error:
            raise ModelError(f"the model is damaged ({reason(error)}); train it again") from None
        return TranslationGrammar(language, ranker, self.model.tables, WIDTHS[self.settings.preset])

    @property
    def grammar(self) -> Grammar:
        return self._translation or self._grammar

    @property
    def language(self) -> str:
        return self._translation.language.code if self._translation else "en"

    def spellings(self) -> list[Callable[[str], str]]:
        return spellings(self._translation.language) if self._translation else []

    def derivations(self, graph: Graph, n: int) -> Iterator[tuple[Derivation, float]]:
        for derivation, score in super().derivations(graph, n):
            if self._translation:
                language = self._translation.language
                words, uses = zip(*without_echoes(derivation.words, language), strict=True)
                derivation.words = list(zip(elided(words, language), uses, strict=True))
                derivation.faults = self._translation.faults(derivation)
            else:
                derivation.faults = Mender(graph, derivation).mend()
            yield derivation, score

    def realise(self, graph: Graph, steering: Steering, n: int) -> Iterator[Realisation]:
        if not self._translation:
            return super().realise(graph, steering, n)
        hinted = copy(graph)
        hinted.hints = merge_hints(graph.hints, steering.preferred)
        return iter(sorted(super().realise(hinted, steering, n), key=lambda sentence: len(sentence.warnings)))
