"""Train the parser on the foreign side of a prepared parallel corpus."""

from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from functools import partial

from spacy.tokens import Doc

from ...align.shards import each_shard
from ...errors import AmrGenError
from ...parse.gold import GoldParse
from ...parse.learn import edge_labels, train_concepts, train_relations
from ...parse.lexicon import ConceptLexicon
from ...parse.parser import LinearParser
from ...settings import ParserTraining
from ..parallel.bitext import ParallelCorpus, bitexts
from ..parallel.language import Foreign
from .concepts import lattice
from .edges import ForeignEdges
from .hints import Hinter
from .parser import ForeignParser
from .projection import ProjectedParse, projections


def _project(language: Foreign, shard: Callable[[], Iterable[Doc]]) -> list[ProjectedParse]:
    return [gold for bitext in bitexts(shard) for gold in projections(bitext, language)]


def train_foreign_parser(
    corpus: ParallelCorpus, english: LinearParser, training: ParserTraining
) -> ForeignParser:
    """Train the parser. `english` lends what it knows of each frame's arguments."""
    parts = each_shard(partial(_project, corpus.language), corpus.shards, 2, "Projecting")
    projected = [gold for part in parts for gold in part]
    if not projected:
        raise AmrGenError("no pair of the corpus could be aligned; give more, or closer translations")
    golds: list[GoldParse] = list(projected)
    dictionary, labels = ConceptLexicon(arguments=english.lexicon.arguments), edge_labels(golds)
    # The two stages learn from gold input, so neither waits for the other.
    with ProcessPoolExecutor(1) as pool:
        second_stage = pool.submit(train_relations, golds, (), dictionary, labels, training, ForeignEdges)
        lexicon, weights = train_concepts(golds, (), dictionary, training, lattice)
        hinter, tables = Hinter.fit(projected), second_stage.result()
    return ForeignParser(
        lexicon, labels, {"concepts": weights, **tables}, training.concept_bonus, False,
        {"graphs": len(golds)}, language=corpus.language, hinter=hinter,
    )  # fmt: skip
