"""Parse with the user's own amrlib model: the [amrlib] extra."""

from functools import cache
from typing import Any

from ..amr.read import read_graph
from ..errors import ModelError, reason
from ..registry import part
from .parser import check_length
from .protocol import Parse, ParserSettings
from .source import Source


@cache
def _loaded(folder: str | None) -> Any:
    try:
        import amrlib

        return amrlib.load_stog_model(folder)
    except ImportError as error:
        raise ModelError(f"this needs {error.name}; install spacy-amrgen's [amrlib] extra") from None
    except OSError as error:
        message = f"holds no amrlib parser ({reason(error)}); download one, and name its folder"
        raise ModelError(message, folder or error.filename) from None


class AmrlibParser:
    extras = ("amrlib",)

    def __init__(self, settings: ParserSettings) -> None:
        self.settings = settings

    def prepare(self) -> None:
        _loaded(self.settings.model)

    def parse(self, sentence: Source) -> Parse:
        check_length(sentence)
        (graph,) = _loaded(self.settings.model).parse_sents([sentence.text], add_metadata=False)
        read_graph(graph)
        return Parse(graph, hints=part("HintReader")(graph, sentence) if self.settings.hints else {})
