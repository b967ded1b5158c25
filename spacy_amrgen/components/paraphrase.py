"""Parse a line of text, and generate from its graphs: a paraphrase, or a translation."""

import re
import unicodedata
from dataclasses import replace
from typing import Any

import spacy
from spacy.language import Language

from ..errors import AmrGenError, ModelError
from ..parse.parser import check_length
from .amr_generate import GeneratorComponent
from .amr_parse import ParserComponent

_COLOUR_OR_CONTROL = re.compile(r"\x1b\[[0-?]*[ -/]*[@-~]|[\x00-\x08\x0e-\x1b\x7f]")


def plain_line(line: str) -> str:
    """With accents composed, as the models know them, and with nothing that only a terminal would read."""
    return " ".join(unicodedata.normalize("NFC", _COLOUR_OR_CONTROL.sub("", line)).split())


def text_pipeline(saved: str | None, parse: dict[str, Any], generate: dict[str, Any]) -> Language:
    """A saved pipeline that ends in amr_generate, else an English one with these two components' configs."""
    if saved is None:
        nlp = spacy.blank("en")
        nlp.add_pipe("amr_parse", config=parse)
        nlp.add_pipe("amr_generate", config=generate)
    else:
        try:
            nlp = spacy.load(saved)
        except OSError:
            raise ModelError("is no spaCy pipeline; name its folder or package", saved) from None
    for _, component in nlp.pipeline:
        if isinstance(component, ParserComponent):
            component.prepare()
    return nlp


def component_of(nlp: Language, component_type: type, name: str) -> Any:
    found = next((component for _, component in nlp.pipeline if isinstance(component, component_type)), None)
    if found is None:
        raise ModelError(f"the pipeline has no {name} component; add one")
    return found


def parse_line(nlp: Language, line: str) -> str:
    """One graph, even if spaCy would cut the line in two."""
    parser = component_of(nlp, ParserComponent, "amr_parse")
    doc = nlp.make_doc(_checked(nlp, line))
    for _, component in nlp.pipeline:
        if component is parser:
            break
        doc = component(doc)
    check_length(doc)
    return str(parser.graph_of(parser.analysed(doc))[0])


def paraphrase_line(nlp: Language, line: str, n: int = 1) -> tuple[list[str], list[str]]:
    """Up to `n` versions of a line, and the errors of any sentences that had to be left out."""
    generate = component_of(nlp, GeneratorComponent, "amr_generate")
    if not plain_line(line):
        return [], []
    doc = nlp(_checked(nlp, line))
    errors = doc._.amr_errors or []
    if n == 1 or errors:
        return [doc._.amr_generated.text], errors
    found = [
        [
            sentence.text
            for sentence in generate.generator._realise(graph, n, replace(steering, vary_structure=True))
        ]
        for graph, steering in generate.graphs_and_hints(doc)
    ]
    most = max(map(len, found), default=0)
    return [" ".join(texts[rank if rank < len(texts) else 0] for texts in found) for rank in range(most)], []


def _checked(nlp: Language, line: str) -> str:
    if len(line) > nlp.max_length // 10:
        raise AmrGenError(f"the line has more than {nlp.max_length // 10:,} characters; split it")
    return plain_line(line)
