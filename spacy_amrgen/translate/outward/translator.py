"""Give the engine `hsst` what it needs to write another language."""

from collections.abc import Callable

from ...engines.protocol import Finding
from ...engines.rules.chart import Width
from ...engines.rules.derivation import RuleDerivation
from ...engines.rules.model import RuleModel
from ...errors import ModelError, reason
from ...maxent.ranker import Ranker
from ..parallel.language import Foreign
from .grammar import TranslationGrammar
from .spelling import elided, spellings, without_echoes


class Translator:
    """Holds a translation model's grammar, and the spelling of its language."""

    def __init__(self, model: RuleModel, width: Width) -> None:
        try:
            self.language, ranker = (
                Foreign(**model.translation["language"]),
                Ranker(*model.translation["ranker"]),
            )
        except (ValueError, LookupError, TypeError) as error:
            raise ModelError(f"the model is damaged ({reason(error)}); train it again") from None
        self.grammar = TranslationGrammar(self.language, ranker, model.tables, width)

    def spellings(self) -> list[Callable[[str], str]]:
        return spellings(self.language)

    def finish(self, derivation: RuleDerivation) -> list[Finding]:
        """Drop doubled small words, elide as the language does, and give the sentence's warnings."""
        words, uses = zip(*without_echoes(derivation.words, self.language), strict=True)
        derivation.words = list(zip(elided(words, self.language), uses, strict=True))
        return self.grammar.faults(derivation)
