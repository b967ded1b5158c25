"""Register the factories and registered functions. Every `Language()` imports this, so it imports little."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc
from spacy.util import registry

from ..generate.extensions import register_extensions
from ..generate.registered import editor_factory, engine_factory, scorer_factory
from ..generate.saved_settings import DEFAULTS
from ..registry import DEFAULT_ENGINE, PARSERS, named
from ..settings import (
    Design,
    NeuralTraining,
    ParserTraining,
    RuleTraining,
    Search,
    Training,
    TranslationTraining,
)

register_extensions()
registry.misc.register("spacy_amrgen.Design.v1", func=Design)
registry.misc.register("spacy_amrgen.Search.v1", func=Search)
registry.misc.register("spacy_amrgen.Training.v1", func=Training)
registry.misc.register("spacy_amrgen.ParserTraining.v1", func=ParserTraining)
registry.misc.register("spacy_amrgen.NeuralTraining.v1", func=NeuralTraining)
registry.misc.register("spacy_amrgen.RuleTraining.v1", func=RuleTraining)
registry.misc.register("spacy_amrgen.TranslationTraining.v1", func=TranslationTraining)


@registry.misc("spacy_amrgen.Treebank.v1")
def treebank(folders: list[str], held_out: list[str]) -> Callable[[], Any]:
    from ..corpus.treebank import training_records

    return partial(training_records, [Path(folder) for folder in folders], held_out)


@registry.misc("spacy_amrgen.PreparedCorpus.v1")
def prepared_corpus(path: str | None) -> Callable[[], Iterable[Doc]] | None:
    from ..docbin import read_docs

    return partial(read_docs, Path(path)) if path else None


@registry.misc("spacy_amrgen.ParallelCorpus.v1")
def parallel_corpus(path: str, most_shards: int | None = None) -> Callable[[], Any]:
    from ..translate.corpus import read_parallel_corpus

    return partial(read_parallel_corpus, Path(path), most_shards)


@registry.misc("spacy_amrgen.ShardedCorpus.v1")
def sharded_corpus(folders: list[str], most_shards: int | None = None) -> list[Callable[[], Iterable[Doc]]]:
    """List the shards of some folders, taking at most `most_shards` from each."""
    from ..docbin import if_prepared, read_docs, shards

    present = filter(None, map(if_prepared, folders))
    return [partial(read_docs, path) for folder in present for path in shards(folder)[:most_shards]]


@Language.factory(
    "amr_generate",
    default_config={
        **DEFAULTS,
        "method": "regenerate",
        "output": "extension",
        "on_error": "raise",
        "get_graphs": None,
        "n_process": 1,
    },
    assigns=["doc._.amr_generated", "doc._.amr_errors", "doc._.amr_warnings", "doc._.amr_confidence"],
    default_score_weights={"amr_bleu": 1.0, "amr_chrf": 0.0},
)
def make_generator(
    nlp: Language,
    name: str,
    model: str | None,
    output: str,
    tense: str | None,
    hints: dict[str, Any] | None,
    on_error: str,
    preset: str,
    rerank: bool | str,
    search: dict[str, Any],
    language_model: str | None,
    get_graphs: Callable[[Doc], Any] | None,
    n_process: int = 1,
    engine: str = DEFAULT_ENGINE,
    polish: bool | str = False,
    contractions: bool = False,
    method: str = "regenerate",
    min_confidence: float = 0.0,
) -> Any:
    from ..engines.protocol import EngineSettings
    from .amr_generate import GeneratorComponent
    from .packaging import record_requirements

    used = {"polish": polish, "rerank": rerank}
    record_requirements(
        nlp, [key for key, value in used.items() if value and not registry.has("misc", str(value))]
    )
    made = engine_factory(engine)(EngineSettings(model, preset, search, language_model))
    return GeneratorComponent(
        name, made, scorer_factory(rerank)(), editor_factory(polish)(), output=output, tense=tense,
        hints=hints, on_error=on_error, get_graphs=get_graphs, n_process=n_process, contractions=contractions,
        method=method, min_confidence=min_confidence,
    )  # fmt: skip


@Language.factory(
    "amr_align",
    default_config={"rules_first": True},
    requires=["doc._.amr_graphs", "token.tag", "token.dep", "token.lemma"],
    assigns=["doc._.amr_alignments"],
)
def make_aligner(nlp: Language, name: str, rules_first: bool) -> Any:
    from .amr_align import AlignerComponent

    return AlignerComponent(name, rules_first)


@Language.factory(
    "amr_parse",
    default_config={
        "parser": "builtin",
        "model": None,
        "english": None,
        "hints": True,
        "on_error": "raise",
        "source_words": False,
    },
    assigns=["doc._.amr_graphs", "doc._.amr_source_hints", "doc._.amr_errors"],
    default_score_weights={"amr_smatch": 1.0},
)
def make_parser(
    nlp: Language,
    name: str,
    parser: str,
    model: str | None,
    english: str | None,
    hints: bool,
    on_error: str,
    source_words: bool = False,
) -> Any:
    from ..parse.protocol import ParserSettings
    from .amr_parse import ParserComponent
    from .packaging import record_requirements

    made = named("parser", parser, PARSERS)(ParserSettings(model, hints, source_words))
    record_requirements(nlp, getattr(made, "extras", ()))
    return ParserComponent(name, made, english=english, on_error=on_error)
