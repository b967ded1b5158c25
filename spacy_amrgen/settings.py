"""The settings of a model. configs/*.cfg fill them in, and docs/reference.md explains each."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from .errors import AmrGenError

PRESETS: dict[str, dict[str, Any]] = {
    "fast": {"beam": 2, "forms": 2, "plans": 1, "choice_margin": 1.5, "rerank": 1},
    "default": {},
    "best": {"beam": 16, "beam_margin": 8.0, "forms": 4, "plans": 6, "choice_margin": 5.0, "rerank": 16},
}


@dataclass(frozen=True)
class Design:
    """Which additions to the thesis a model is trained with."""

    relative_forms: bool = True
    grammar: bool = True
    constructions: bool = True
    sibling_merges: bool = True
    punctuation: bool = True
    text_statistics: bool = True
    faithful: bool = True
    swap: bool = False


@dataclass(frozen=True)
class Search:
    """How widely to search, and the weight of each score (thesis, 4.5)."""

    beam: int = 3
    beam_margin: float = 5.0
    forms: int = 3
    plans: int = 2
    choice_margin: float = 2.0
    rerank: int = 4

    corpus_lm: float = 0.65
    general_lm: float = 0.48
    word_bonus: float = 1.33
    form: float = 1.02
    word: float = 1.52
    article: float = 2.1
    side: float = 1.3
    marker: float = 1.11
    order: float = 1.45
    punctuation: float = 1.67
    article_bonus: float = 0.0
    comma_bonus: float = 0.51
    clause_bonus: float = 0.42
    definite_bonus: float = 0.4
    singular_bonus: float = 1.5
    present_bonus: float = 1.3
    same_tense_bonus: float = 0.5

    repeated_word: float = -0.07
    repeated_marker: float = -0.38
    dependency_length: float = -0.2
    nominal_depth: float = -1.38

    def with_preset(self, preset: str) -> Search:
        if preset not in PRESETS:
            raise AmrGenError(f"the preset {preset!r} is unknown; use one of {', '.join(PRESETS)}")
        return replace(self, **PRESETS[preset])


@dataclass(frozen=True)
class Training:
    evidence: str = "both"
    second_pass: bool = False
    select_features: bool = False
    strength: float = 0.3
    epochs: int = 12
    gold_importance: float = 2.0
    leave_out: str = ""
    lm_order: int = 4
    general_lm_size: int = 1_000_000
    language_model: str = ""


@dataclass(frozen=True)
class ParserTraining:
    epochs: int = 4
    concept_rate: float = 0.05
    relation_rate: float = 0.05
    extra_edge_cost: float = 0.5
    concept_bonus: float = 0.0


def as_settings(settings_type: Any, given: Any) -> Any:
    """spaCy's validation hands a dataclass on as a dict."""
    return given if isinstance(given, settings_type) else settings_type(**(given or {}))
