"""Run and train the engine `hsst`, which realises DMRS or translates AMR, as its model was trained to."""

from collections.abc import Callable, Iterator, Sequence
from copy import copy
from functools import cached_property
from typing import Any, Self

from ...amr.files import Record
from ...amr.graph import Graph
from ...errors import AmrGenError
from ...registry import part
from ...settings import RuleTraining, TranslationTraining, as_settings
from ..hints import merge_hints
from ..protocol import Realisation, Steering
from ..rules.derivation import RuleDerivation
from ..rules.engine import WIDTHS, RuleEngine
from ..rules.grammar import RuleGrammar
from .grammar import HsstGrammar
from .mending import Mender


class HsstEngine(RuleEngine):
    own_grammar = HsstGrammar()
    more_weights = ("head", "small_words", "order", "merging", "mapping")

    @cached_property
    def _translator(self) -> Any:
        is_saved = (self._model or self.settings.model) and self.model.translation
        return part("Translator")(self.model, WIDTHS[self.settings.preset]) if is_saved else None

    @property
    def grammar(self) -> RuleGrammar:
        return self._translator.grammar if self._translator else self.own_grammar

    @property
    def language(self) -> str:
        return self._translator.language.code if self._translator else "en"

    def spellings(self) -> list[Callable[[str], str]]:
        return self._translator.spellings() if self._translator else []

    def derivations(self, graph: Graph, n: int) -> Iterator[tuple[RuleDerivation, float]]:
        for derivation, score in super().derivations(graph, n):
            finish = self._translator.finish if self._translator else lambda one: Mender(graph, one).mend()
            derivation.faults = finish(derivation)
            yield derivation, score

    def realise(self, graph: Graph, steering: Steering, n: int) -> Iterator[Realisation]:
        if not self._translator:
            return super().realise(graph, steering, n)
        hinted = copy(graph)
        hinted.hints = merge_hints(graph.hints, steering.preferred)
        return iter(sorted(super().realise(hinted, steering, n), key=lambda sentence: len(sentence.warnings)))

    def train(
        self, treebank: Callable[[], Sequence[Record]] | None = None,
        parallel: Callable[[], Any] | None = None, corpus: object = None, rules: RuleTraining | None = None,
        translation: TranslationTraining | None = None, weights: dict[str, float] | None = None,
    ) -> Self:  # fmt: skip
        """Learn to translate from `parallel` text, or to realise DMRS from a `treebank`."""
        from .learn import train_hsst

        if parallel:
            settings = as_settings(TranslationTraining, translation)
            return self._trained(lambda: part("TranslatorTrainer")(parallel(), settings), weights)
        if treebank:
            return self._trained(lambda: train_hsst(treebank(), as_settings(RuleTraining, rules)), weights)
        if corpus:
            raise AmrGenError("the engine 'hsst' learns from `treebank`, and not from `corpus`; give that")
        return self
