"""Load lemminflect's inflector and lemmatizer, without its claim on spaCy's extensions.

Its `__init__` sets `Token._.lemma` and `Token._.inflect`, and fails if pyinflect or the user has set either.
Its modules are imported without that file and then forgotten, so that a user can still import it.
"""

import sys
from importlib import import_module
from importlib.util import find_spec, module_from_spec
from typing import Any

_PACKAGE = "lemminflect"


def _tables() -> list[Any]:
    return [
        getattr(import_module(f"{_PACKAGE}.core.{name}"), name)() for name in ("Inflections", "Lemmatizer")
    ]


def _tables_alone() -> list[Any]:
    if _PACKAGE in sys.modules or (spec := find_spec(_PACKAGE)) is None:
        return _tables()
    sys.modules[_PACKAGE] = module_from_spec(spec)
    try:
        return _tables()
    finally:
        for name in list(sys.modules):
            if name.partition(".")[0] == _PACKAGE:
                del sys.modules[name]


INFLECTOR, LEMMATIZER = _tables_alone()
