"""Find the package's parts by name, in spaCy's `misc` registry, beside any that a user has registered.

A part is imported only when it is first used, so that importing this stays cheap.
"""

from collections.abc import Callable
from functools import partial
from pkgutil import resolve_name
from typing import Any

from spacy.util import registry

from .errors import AmrGenError

DEFAULT_ENGINE = "transitions"
ENGINES = {
    DEFAULT_ENGINE: "spacy_amrgen.TransitionEngine.v1",
    "transducer": "spacy_amrgen.TransducerEngine.v1",
    "hsst": "spacy_amrgen.HsstEngine.v1",
}
PARSERS = {
    "builtin": "spacy_amrgen.BuiltinParser.v1",
    "neural": "spacy_amrgen.NeuralParser.v1",
    "amrlib": "spacy_amrgen.AmrlibParser.v1",
}
_PARTS = {
    "TransitionEngine": "engines.transitions.engine:TransitionEngine",
    "TransducerEngine": "engines.transducer.engine:TransducerEngine",
    "HsstEngine": "engines.hsst.engine:HsstEngine",
    "BuiltinParser": "parse.builtin:BuiltinParser",
    "NeuralParser": "parse.neural:neural_parser",
    "NeuralParserTrainer": "train.neural_parser:train_neural_parser",
    "AmrlibParser": "parse.amrlib_parser:AmrlibParser",
    "HintReader": "engines.transitions.source_hints:source_hints",
    "Translator": "translate.outward.translator:Translator",
    "TranslatorTrainer": "translate.outward.learn:train_translation",
    "ParseToTranslate": "translate.outward.parsing:parse_to_translate",
    "ForeignParser": "translate.inward.parser:ForeignParser.from_dict",
    "ForeignParserTrainer": "translate.inward.learn:train_foreign_parser",
}


def _call(path: str, *arguments: Any, **options: Any) -> Any:
    return resolve_name(f"spacy_amrgen.{path}")(*arguments, **options)


for _name, _path in _PARTS.items():
    registry.misc.register(f"spacy_amrgen.{_name}.v1", func=partial(_call, _path))


def part(name: str) -> Callable[..., Any]:
    """Find one of the package's own parts, where the order of the layers forbids importing it."""
    return registry.get("misc", f"spacy_amrgen.{name}.v1")


def named(kind: str, name: str, built_in: dict[str, str]) -> Callable[..., Any]:
    """Find an engine or a parser by its short name, or by its name in the registry."""
    if not isinstance(name, str) or not registry.has("misc", built_in.get(name, name)):
        raise AmrGenError(
            f"the {kind} {name!r} is unknown; use {', '.join(built_in)}, or a name in spacy.registry.misc"
        )
    return registry.get("misc", built_in.get(name, name))
