"""Train on a prepared parallel corpus. One pass counts words, and a second gathers rules and choices."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import asdict
from functools import partial

from spacy.tokens import Doc

from ...align.shards import each_shard
from ...amr.read import read_graph
from ...engines.hints import SOURCE, Hints
from ...engines.hsst.grammar import HsstGrammar
from ...engines.hsst.learn import drop_unused_totals, read_rules
from ...engines.rules import contexts
from ...engines.rules.chains import chains, fragments_of, merged
from ...engines.rules.extraction import Extractor, RuleCounts
from ...engines.rules.learning import language_model
from ...engines.rules.model import CLASSES, OWN, RuleModel
from ...engines.rules.nodes import Fragment
from ...engines.rules.symbols import HEAD, symbols_of
from ...engines.rules.table import Counts, Table, tables_of
from ...errors import AmrGenError, GraphError
from ...maxent.ranker import Ranker
from ...settings import TranslationTraining
from ..parallel.bitext import ParallelCorpus, bitexts
from ..parallel.language import Foreign
from ..parallel.source_words import node_spans
from .choices import HEADS, MEETINGS, SILENT, SMALL_WORDS, Offers, Site
from .grammar import addressee, head_class
from .ordering import Orderer, head_element, run_element, slot_element
from .projection import PARTS, ProjectedPair, project
from .spelling import spellings
from .tree import Unit, translation_tree

Shard = Callable[[], Iterable[Doc]]
_MOST_VALUES = 30
_ORDERS = (4, 6)
# One sentence in so many is seen without its English words, and every other such without any hint, since a
# user's own graph has none.
_BARE = 10


def train_translation(corpus: ParallelCorpus, training: TranslationTraining) -> RuleModel:
    language, counts, sentences = corpus.language, Counter[str](), []
    for part, said in each_shard(partial(_count, language), corpus.shards, training.n_process, "Words"):
        counts.update(part)
        sentences += said
    if not sentences:
        raise AmrGenError("no pair of the corpus could be aligned; give more, or closer translations")
    tables = tables_of(counts, {SMALL_WORDS: 2}, _MOST_VALUES)
    examples = bytearray()
    gather = partial(_gather, language, tables)
    for part, choices in each_shard(gather, corpus.shards, training.n_process, "Rules"):
        counts.update(part)
        examples += choices
    ranker = Ranker.fit(examples, training.epochs, training.rate)
    del examples
    tables |= tables_of(counts, {contexts.BASIC: training.least_rule_count}, _MOST_VALUES)
    own, classes = (
        language_model([tuple(map(spell, sentence)) for sentence in sentences], order, keep_rare=order < 5)
        for spell, order in zip(spellings(language), _ORDERS, strict=True)
    )
    translation = {"language": asdict(language), "ranker": [ranker.scale, ranker.table], CLASSES: classes}
    model = RuleModel(
        HsstGrammar.name, tables, {}, {}, [OWN, CLASSES], own, {"graphs": len(sentences)}, translation
    )
    drop_unused_totals(model)
    return model


def _thinned(hints: Hints, number: int) -> Hints:
    if number % _BARE < _BARE - 1:
        return hints
    plain = {variable: {k: v for k, v in hint.items() if k != SOURCE} for variable, hint in hints.items()}
    return plain if number // _BARE % 2 else {}


def _pairs(language: Foreign, shard: Shard) -> Iterator[ProjectedPair]:
    for number, bitext in enumerate(bitexts(shard)):
        pair = bitext.english
        try:
            graph = read_graph(pair.penman)
        except GraphError:
            continue
        root = translation_tree(graph, _thinned(bitext.hints, number), language)
        spans = node_spans(pair.penman, pair.alignments, pair.sentence)
        for translation in bitext.translations:
            if found := project(root, spans, pair.sentence, translation, language):
                yield found


class _Said:
    """Records what one fragment became: its head's symbols, and each run of small words with its part."""

    def __init__(self, extractor: Extractor, fragment: Fragment) -> None:
        pieces = sorted(
            (piece for one in fragment.members for piece in extractor.own[one]), key=lambda p: p.start
        )
        self.pieces = [piece for piece in pieces if piece.part == HEAD][:1]
        self.head = " ".join(extractor.symbols(self.pieces[0])) if self.pieces else SILENT
        small = [piece for part in PARTS for piece in pieces if piece.part == part]
        self.pieces += small
        self.runs = [(p.part, " ".join(symbols_of(extractor.pair.words[p.start : p.end]))) for p in small]

    def small_words(self, part: str) -> str:
        return "\n".join([run for own, run in self.runs if own == part])


def _places(pair: ProjectedPair, extractor: Extractor) -> Iterator[tuple[Site, _Said]]:
    assert isinstance(pair.root, Unit)
    subject = addressee(pair.root)
    you = _Said(extractor, Fragment.of(subject)).head if subject else ""
    for fragment in fragments_of(pair.root, pair.chains):
        yield Site(fragment, you if fragment.root is not subject else ""), _Said(extractor, fragment)


def _count(language: Foreign, shard: Shard) -> tuple[Counts, list[tuple[str, ...]]]:
    evidence, sentences = RuleCounts(), []
    for pair in _pairs(language, shard):
        for place, said in _places(pair, Extractor(pair)):
            evidence.count(HEADS, dict.fromkeys(place.head_keys()), said.head)
            for part in PARTS:
                evidence.count(SMALL_WORDS, place.small_keys(part, said.head), said.small_words(part))
        ending = " ".join(symbols_of(pair.ending))
        evidence.count(contexts.ENDINGS, contexts.ending_keys(pair.root)[1:], f"X\n{ending}")
        sentences.append(tuple(word.text for word in (*pair.words, *pair.ending)))
    return evidence.counts, sentences


def _gather(language: Foreign, tables: Mapping[str, Table], shard: Shard) -> tuple[Counts, bytes]:
    tables = {HEADS: Table(), SMALL_WORDS: Table(), **tables}
    evidence, offers, examples = RuleCounts(), Offers(tables, language), list[bytes]()
    for pair in _pairs(language, shard):
        extractor = Extractor(pair)
        extractor.states = dict.fromkeys(pair.root.walk(), "X")
        for place, said in _places(pair, extractor):
            examples += _word_examples(offers, place, said)
            examples += _order_examples(extractor, place, said, language)
        for node in pair.root.walk():
            labels = [merged(node, chain).label for chain in chains(node)]
            evidence.count(MEETINGS, [label for label in labels if label in tables[HEADS]], "")
        read_rules(evidence, extractor, whole_slots=True)
    return evidence.counts, b"".join(examples)


def _word_examples(offers: Offers, place: Site, said: _Said) -> Iterator[bytes]:
    wanted = [(offers.head(place, said.head), said.head)]
    wanted += [(offers.small_words(place, part, said.head), said.small_words(part)) for part in PARTS]
    # Words around a head that was lost would teach only the aligner's mistake.
    if said.head or SILENT in wanted[0][0].values:
        yield from (
            offer.choice.example(offer.values.index(one)) for offer, one in wanted if one in offer.values
        )


def _order_examples(extractor: Extractor, place: Site, said: _Said, language: Foreign) -> Iterator[bytes]:
    slots: list[Unit] = [slot for slot in place.fragment.slots if slot in extractor.spans]  # type: ignore[misc]
    starts = [piece.start for piece in said.pieces] + [extractor.spans[slot][0] for slot in slots]
    if len(starts) > 1 and extractor.pieces(place.fragment):
        elements = [head_element(place, head_class(said.head, language))] if said.head else []
        elements += [*(run_element(*run) for run in said.runs), *map(slot_element, slots)]
        yield from Orderer(place, elements).examples(
            tuple(sorted(range(len(starts)), key=starts.__getitem__))
        )
