"""Make enums for hot loops. Python 3.11 takes four times as long to find a member as a plain class
attribute."""

from collections.abc import Iterator
from enum import EnumType
from typing import Any, TypeVar, cast

T = TypeVar("T", bound=EnumType)


class _Members(type):
    enum: Any

    def __iter__(cls) -> Iterator[Any]:
        return iter(cls.enum)

    def __call__(cls, value: str) -> Any:
        return cls.enum(value)


def quick(enum: T) -> T:
    """Make a plain class with the same members, which can be listed and looked up by value too."""
    return cast(T, _Members(enum.__name__, (), {**enum.__members__, "enum": enum, "__doc__": enum.__doc__}))
