"""Parse a line of text, and generate from its graphs: a paraphrase, or a translation."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple
from zlib import crc32

import spacy
from spacy.language import Language
from spacy.tokens import Doc

from ..align.sentence import MARKUP, plain_line
from ..errors import AmrGenError, ModelError, or_error, reason
from ..generate.docs import plain_sentence
from ..parse.parser import check_length
from ..parse.protocol import Parse
from .amr_generate import GeneratorComponent
from .amr_parse import ParserComponent

# spaCy's tokenizer takes marks off a word one at a time, in quadratic time.
_MOST_MARKS = 200


def text_pipeline(saved: str | None, parse: dict[str, Any], generate: dict[str, Any]) -> Language:
    """Load a saved pipeline that ends in amr_generate, else an English one with these two components'
    configs."""
    if saved is None:
        nlp = spacy.blank("en")
        nlp.add_pipe("amr_parse", config=parse)
        nlp.add_pipe("amr_generate", config=generate)
    else:
        try:
            nlp = spacy.load(saved)
        except AmrGenError:
            raise
        # A damaged file fails in the way of whichever library reads it.
        except Exception as error:
            message = f"is no spaCy pipeline, or a damaged one ({reason(error)}); name its folder or package"
            raise ModelError(message, saved) from None
    for _, component in nlp.pipeline:
        if isinstance(component, ParserComponent):
            component.prepare()
    return nlp


def translation_pipeline(saved: str) -> Language:
    """Load a translation pipeline with its models. A sentence that fails costs no other of its line."""
    nlp = text_pipeline(saved, {}, {})
    component_of(nlp, GeneratorComponent, "amr_generate").generator.prepare()
    for _, component in nlp.pipeline:
        if isinstance(component, ParserComponent | GeneratorComponent):
            component.on_error = "ignore"
    return nlp


def component_of(nlp: Language, component_type: type, name: str) -> Any:
    found = next((component for _, component in nlp.pipeline if isinstance(component, component_type)), None)
    if found is None:
        raise ModelError(f"the pipeline has no {name} component; add one")
    return found


def parser_mark(nlp: Language) -> str:
    """Name a pipeline's parser, with a checksum that tells one model from another."""
    name = next((name for name, one in nlp.pipeline if isinstance(one, ParserComponent)), "amr_parse")
    parser = component_of(nlp, ParserComponent, "amr_parse").parser
    config = nlp.get_pipe_config(name)
    # A pipeline's own tagger, too, decides what the parser writes.
    model = getattr(parser, "identity", config["model"])
    facts = f"{model} {config['source_words']} {nlp.pipe_names.index(name)}"
    return f"{config['parser']}:{crc32(facts.encode()):08x}"


def line_doc(nlp: Language, line: str) -> Doc:
    """Cut a line into the tokens that the parser reads. Markup is not among them."""
    return nlp.make_doc(plain_line(MARKUP.sub("", _checked(nlp, line))) or line)


def parse_line(nlp: Language, line: str) -> Parse:
    """Parse a line as one graph, even if spaCy would cut it in two."""
    parser = component_of(nlp, ParserComponent, "amr_parse")
    doc = line_doc(nlp, line)
    for _, component in nlp.pipeline:
        if component is parser:
            break
        doc = component(doc)
    check_length(doc)
    return parser.parse(parser.analysed(doc))


class Paraphrases(NamedTuple):
    texts: list[str]
    # Of the sentences that had to be left out.
    errors: list[str]
    warnings: list[str]


def paraphrase_lines(nlp: Language, lines: Sequence[str], n: int = 1) -> list[Paraphrases]:
    """Give up to `n` versions of each line. The generator takes the lines together, for its editor's sake."""
    generate = component_of(nlp, GeneratorComponent, "amr_generate")
    at = [component for _, component in nlp.pipeline].index(generate)
    earlier, later = nlp.pipe_names[:at], nlp.pipe_names[at + 1 :]

    def start(line: str) -> Doc | None:
        return nlp(_checked(nlp, line), disable=[generate.name, *later]) if plain_line(line) else None

    def finish(doc: Doc) -> Paraphrases:
        return _versions(generate, nlp(doc, disable=[*earlier, generate.name]), n)

    parsed = [or_error(start, line) for line in lines]
    generated = iter(generate.each([doc for doc in parsed if isinstance(doc, Doc)]))
    results = []
    for doc in parsed:
        said = next(generated) if isinstance(doc, Doc) else doc
        result = or_error(finish, said) if isinstance(said, Doc) else said
        errors = [str(result)] if isinstance(result, AmrGenError) else []
        results.append(result if isinstance(result, Paraphrases) else Paraphrases([], errors, []))
    return results


def _versions(generate: GeneratorComponent, doc: Doc, n: int) -> Paraphrases:
    errors = doc._.amr_errors or []
    graphs = generate.graphs_and_hints(doc) if n > 1 and not errors else []
    if not graphs:
        # A line's graphs are its sentences.
        label = "sentence \\1: " if len(doc._.amr_graphs or []) > 1 else ""
        warnings = [re.sub(r"^graph (\d+): ", label, warning) for warning in doc._.amr_warnings or []]
        return Paraphrases([doc._.amr_generated.text], errors, warnings)
    found = [
        generate.generator.realise(graph, n, replace(steering, vary_structure=True))
        for graph, steering in graphs
    ]
    texts, warnings = [], []
    for rank in range(max(map(len, found))):
        version = [sentences[rank if rank < len(sentences) else 0] for sentences in found]
        texts.append(" ".join(sentence.text for sentence in version))
        for number, (sentence, (graph, steering)) in enumerate(zip(version, graphs, strict=True)):
            place = f"version {rank + 1}" + f", sentence {number + 1}" * (len(graphs) > 1)
            changes = generate.warnings_about(doc, graph, number, steering, sentence.text)
            warnings += [f"{place}: {warning}" for warning in (*plain_sentence(sentence).warnings, *changes)]
    return Paraphrases(texts, [], warnings)


def _checked(nlp: Language, line: str) -> str:
    if len(line) > nlp.max_length // 10:
        raise AmrGenError(f"the line has more than {nlp.max_length // 10:,} characters; split it")
    line = plain_line(line)
    if any(len(re.findall(r"[\W_]", word)) > _MOST_MARKS for word in line.split()):
        raise AmrGenError(f"the line has more than {_MOST_MARKS} marks with no space; split it")
    return line
