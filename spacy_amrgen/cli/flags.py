"""Define the flags that set up a generator. Each is a key of the component and an argument of `load`."""

import inspect
import json
from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from functools import reduce, wraps
from typing import TYPE_CHECKING, Annotated, Any, get_type_hints

import typer

from ..errors import AmrGenError
from .manners import ModelOption

if TYPE_CHECKING:
    from ..engines.protocol import Steering
    from ..generate.generator import Generator


@dataclass(frozen=True)
class GeneratorFlags:
    """Holds the flags. One that is None was not given, so a saved pipeline's setting stands."""

    model: ModelOption = None
    engine: Annotated[
        str | None,
        typer.Option(
            help="transitions (the default) or transducer for AMR, hsst for MRS, or a registered name."
        ),
    ] = None
    preset: Annotated[str | None, typer.Option(help="How widely to search: fast, default or best.")] = None
    rerank: Annotated[
        str | None,
        typer.Option(
            metavar="MODEL", help="Rescore with a Hugging Face causal model or a registered scorer."
        ),
    ] = None
    polish: Annotated[
        bool | None, typer.Option(help="Have a neural editor correct the English, and check each correction.")
    ] = None
    editor: Annotated[
        str | None,
        typer.Option(metavar="PATH", help="Polish with this adapter, or with the base model in this folder."),
    ] = None
    tense: Annotated[str | None, typer.Option(help="present, past or future.")] = None
    hints: Annotated[
        list[str] | None,
        typer.Option(
            "--hints",
            "--hint",
            help='VARIABLE.KEY=VALUE, as in b.number=plural, or JSON such as {"b": {"number": "plural"}}. '
            "Keys: tense, aspect, number, gender, article, voice, word. May be repeated.",
        ),
    ] = None
    contractions: Annotated[bool | None, typer.Option(help='Write "don\'t" and "I\'m".')] = None
    search: Annotated[
        list[str] | None,
        typer.Option(
            metavar="KEY=VALUE", help="Change a setting of the search, as in beam=8. May be repeated."
        ),
    ] = None
    language_model: Annotated[
        str | None,
        typer.Option(metavar="PATH", help="An ARPA or KenLM file to use instead of the model's own."),
    ] = None

    min_confidence: Annotated[
        float | None, typer.Option(min=0, max=1, help="Warn where the chance of being right is under this.")
    ] = None

    def _steering(self) -> "Steering":
        from ..engines.protocol import steer, with_hints

        return reduce(with_hints, self.hints or [], steer(self.tense, None))

    def _arguments(self) -> dict[str, Any]:
        given = {
            one.name: getattr(self, one.name) for one in fields(self) if one.name not in ("model", "editor")
        }
        return given | {
            "polish": self.editor or self.polish,
            "hints": self._steering().hints or None,
            "search": dict(map(_search_setting, self.search or [])) or None,
        }

    def generator(self) -> "Generator":
        """Load the generator, with all its models."""
        from .. import load

        preferred = self._steering().preferred
        generator = load(self.model, **self._arguments())
        generator.steering = replace(generator.steering, preferred=preferred)
        generator.prepare()
        return generator

    def config(self) -> dict[str, Any]:
        """Give the config of an `amr_generate` that says what `generator()` would."""
        from ..generate.saved_settings import resolved

        settings = resolved(self.model, self._arguments())
        model = settings.pop("folder", settings["model"])
        return settings | {"model": model and str(model)}

    def are_defaults(self) -> bool:
        return (
            self.engine in (None, "transitions")
            and self.preset in (None, "default")
            and not any(
                getattr(self, one.name) for one in fields(self) if one.name not in ("engine", "preset")
            )
        )


def _search_setting(setting: str) -> tuple[str, Any]:
    key, _, value = setting.partition("=")
    try:
        return key.strip(), json.loads(value)
    except ValueError:
        raise AmrGenError(f"can't read --search {setting[:80]!r}; write KEY=NUMBER, as in beam=8") from None


def with_generator_flags(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command one option for each flag, in place of its parameter `flags`."""
    types = get_type_hints(GeneratorFlags, include_extras=True)

    @wraps(command)
    def run(*arguments: Any, **given: Any) -> None:
        flags = GeneratorFlags(**{name: given.pop(name) for name in types if name in given})
        command(*arguments, flags=flags, **given)

    own = [one for one in inspect.signature(command).parameters.values() if one.name != "flags"]
    added = [
        inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=annotation)
        for name, annotation in types.items()
    ]
    run.__signature__ = inspect.Signature([*own, *added])  # type: ignore[attr-defined]
    run.__annotations__ = {one.name: one.annotation for one in (*own, *added)}
    return run
