"""Give a sentence its confidence, and warn of a low one."""

from dataclasses import replace
from typing import Any

from ..engines.protocol import Finding, Realisation
from ..errors import AmrGenError, ModelError
from ..meaning.confidence import Signs, chance


def check_min_confidence(least: Any) -> None:
    if isinstance(least, bool) or not isinstance(least, int | float) or not 0 <= least <= 1:
        raise AmrGenError(f"min_confidence is {least!r}; give a number from 0 to 1")


def rated(sentence: Realisation, signs: Signs, weights: Signs | None, least: float) -> Realisation:
    """With no `weights`, the sentence has no confidence, and keeps its signs so that they can be fitted."""
    if not weights and least:
        raise ModelError(
            "no confidence has been fitted for this model with these settings; drop min_confidence, "
            "or run `spacy-amrgen fit-confidence`"
        )
    confidence, warnings = chance(weights, signs) if weights else None, sentence.warnings
    if confidence is not None and confidence < least:
        message = f"the confidence is {confidence:.2f}, under {least:g}; check the sentence"
        warnings = (*warnings, Finding(message, "confidence"))
    made = replace(sentence, signs=signs, confidence=confidence, warnings=warnings)
    # The text is cached, and joining it again would cost more than all the rest.
    made.__dict__["text"] = sentence.text
    return made
