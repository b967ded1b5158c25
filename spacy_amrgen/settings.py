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

    beam: int = 4
    beam_margin: float = 5.0
    forms: int = 3
    plans: int = 3
    choice_margin: float = 3.0
    rerank: int = 4

    corpus_lm: float = 0.25
    general_lm: float = 0.2
    word_bonus: float = 1.5
    form: float = 1.0
    word: float = 1.0
    article: float = 1.0
    side: float = 1.0
    marker: float = 1.0
    order: float = 1.0
    punctuation: float = 1.0
    article_bonus: float = 0.0
    comma_bonus: float = 0.0
    clause_bonus: float = 0.3
    definite_bonus: float = 0.3
    singular_bonus: float = 0.8
    present_bonus: float = 1.4
    same_tense_bonus: float = 1.0

    repeated_word: float = 0.0
    repeated_marker: float = 0.0
    dependency_length: float = 0.0
    nominal_depth: float = 0.0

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
