"""Define the settings of a model. configs/*.cfg fill them in, and docs/reference.md explains each."""

# Annotations are not postponed here, since older releases of spaCy read them to check a config.
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cache
from math import inf
from numbers import Integral, Real
from types import NoneType, UnionType
from typing import Any, Literal, Self, TypeVar, Union, get_args, get_origin, get_type_hints

from .errors import AmrGenError

PRESETS: dict[str, dict[str, Any]] = {
    "fast": {"beam": 2, "forms": 2, "plans": 1, "choice_margin": 1.5, "rerank": 1, "rival_margin": 0.0},
    "default": {},
    "best": {
        "beam": 16,
        "beam_margin": 8.0,
        "forms": 4,
        "plans": 6,
        "choice_margin": 5.0,
        "rerank": 16,
        "rival_margin": 4.0,
    },
}
T = TypeVar("T")
# Beyond these, a number would overflow in the compiled code.
_LARGEST = {int: 10**9, float: 10**6}
_NAMES = {bool: "true or false", str: "a string", NoneType: "null"}
_annotations: Any = cache(get_type_hints)


def limited(default: T, least: float | None = None, most: float | None = None) -> T:
    """Make a numeric field with inclusive limits."""
    return field(default=default, metadata={"least": least, "most": most})


def positive(default: T) -> T:
    return field(default=default, metadata={"positive": True})


class Checked:
    """Checks a dataclass's fields. A number with no limits of its own must be finite, and not huge."""

    def __post_init__(self: Any) -> None:
        annotations = _annotations(type(self))
        for item in fields(self):
            value = getattr(self, item.name)
            fits, wanted = _check(value, annotations[item.name], item.metadata)
            if not fits:
                raise AmrGenError(f"{_block(type(self))}.{item.name} is {value!r}; give {wanted}")


def as_settings(settings_type: Any, given: Any) -> Any:
    """Make settings from a dict, as a user gives it, and as spaCy's validation hands a dataclass on."""
    if isinstance(given, settings_type):
        return given
    block, names = _block(settings_type), [item.name for item in fields(settings_type)]
    if not isinstance(given, Mapping | None):
        raise AmrGenError(f"{block} is {given!r}; give a dict of settings")
    for name in given or {}:
        if name not in names:
            raise AmrGenError(f"{block} has no setting {name!r}; use one of {', '.join(names)}")
    return settings_type(**(given or {}))


def _block(settings_type: type) -> str:
    """ParserTraining is "parser_training"."""
    return re.sub(r"\B(?=[A-Z])", "_", settings_type.__name__).lower()


def _check(value: Any, annotation: Any, limits: Mapping[str, Any]) -> tuple[bool, str]:
    """Whether the value fits, and what would."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (Union, UnionType):
        checks = [_check(value, member, limits) for member in arguments]
        return any(fits for fits, _ in checks), " or ".join(wanted for _, wanted in checks)
    if origin is Literal:
        return value in arguments, f"one of {', '.join(map(str, arguments))}"
    if annotation in _LARGEST:
        return _check_number(value, annotation, limits)
    kind = origin or annotation
    return kind is Any or isinstance(value, kind), _NAMES.get(kind) or f"a {kind.__name__}"


def _check_number(value: Any, kind: type, limits: Mapping[str, Any]) -> tuple[bool, str]:
    least = -_LARGEST[kind] if limits.get("least") is None else limits["least"]
    most = _LARGEST[kind] if limits.get("most") is None else limits["most"]
    is_number = isinstance(value, Integral if kind is int else Real) and not isinstance(value, bool)
    noun = "a whole number" if kind is int else "a number"
    if limits.get("positive"):
        return is_number and 0 < value <= most, f"{noun} above 0, up to {most:,}"
    return is_number and least <= value <= most, f"{noun} from {least:,} to {most:,}"


@dataclass(frozen=True)
class Design(Checked):
    """Says which additions to the thesis a model is trained with."""

    relative_forms: bool = True
    grammar: bool = True
    constructions: bool = True
    sibling_merges: bool = True
    punctuation: bool = True
    text_statistics: bool = True
    faithful: bool = True
    swap: bool = False


@dataclass(frozen=True)
class Search(Checked):
    """Says how widely to search, and the weight of each score (thesis, 4.5)."""

    beam: int = limited(3, 1)
    beam_margin: float = limited(5.0, 0, inf)
    forms: int = limited(3, 1)
    plans: int = limited(2, 1)
    choice_margin: float = limited(2.0, 0, inf)
    rerank: int = limited(4, 0)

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

    rival_margin: float = limited(1.5, 0, inf)
    number: float = 1.0
    tense: float = 1.0
    voice: float = 1.0
    simple_bonus: float = 0.0

    def with_preset(self, preset: str) -> Self:
        if not isinstance(preset, str) or preset not in PRESETS:
            raise AmrGenError(f"the preset {preset!r} is unknown; use one of {', '.join(PRESETS)}")
        return replace(self, **PRESETS[preset])


@dataclass(frozen=True)
class Training(Checked):
    evidence: Literal["tree", "order", "both"] = "both"
    second_pass: bool = False
    select_features: bool = False
    solver: Literal["descent", "scikit-learn"] = "descent"
    strength: float = positive(0.3)
    epochs: int = limited(4, 1)
    gold_importance: float = limited(8.0, 0)
    self_importance: float = limited(0.8, 0)
    leave_out: str = ""
    # KenLM reads no other orders.
    lm_order: int = limited(4, 2, 6)
    general_lm_size: int = limited(1_000_000, 0)
    language_model: str = ""
    n_process: int = limited(2, -1)


@dataclass(frozen=True)
class ParserTraining(Checked):
    epochs: int = limited(8, 0)
    concept_rate: float = positive(0.1)
    relation_rate: float = positive(0.1)
    extra_edge_cost: float = 1.0
    concept_bonus: float = -0.15


@dataclass(frozen=True)
class NeuralTraining(Checked):
    linear: str = "training/parser"
    checkpoint: str = "training/neural-parser.checkpoint"
    base: str = "FacebookAI/roberta-base"
    layers: int = limited(8, 1)
    rank: int = limited(16, 1)
    rate: float = positive(0.0015)
    epochs: int = limited(4, 1)
    linear_concepts: float = 0.5
    linear_edges: float = 0.5
    linear_top: float = 0.5
    concept_bonus: float = 0.0
    edge_bonus: float = 0.0

    def mix(self) -> dict[str, float]:
        """Give the settings that apply when parsing, and so need no training again."""
        linear = {"concepts": self.linear_concepts, "edges": self.linear_edges, "top": self.linear_top}
        return linear | {"concept_bonus": self.concept_bonus, "edge_bonus": self.edge_bonus}


@dataclass(frozen=True)
class RuleTraining(Checked):
    language_models: str = "own,corpus"
    lm_order: int = limited(4, 2, 6)
    least_count: int = limited(1, 1)
    least_rule_count: int = limited(2, 1)
    most_orders: int = limited(200_000, 0)
    epochs: int = limited(3, 0)
    n_process: int = 1


@dataclass(frozen=True)
class TranslationTraining(Checked):
    epochs: int = limited(2, 1)
    rate: float = positive(0.08)
    least_rule_count: int = limited(2, 1)
    n_process: int = limited(1, -1)
