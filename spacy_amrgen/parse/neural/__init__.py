"""Parse with a pretrained encoder, which scores the linear parser's choices: the [neural] extra."""

from ...errors import ModelError
from ..protocol import Parser, ParserSettings


def neural_parser(settings: ParserSettings) -> Parser:
    try:
        from .parser import NeuralParser
    except ImportError as error:
        raise ModelError(f"this parser needs {error.name}; install spacy-amrgen's [neural] extra") from None
    return NeuralParser(settings)
