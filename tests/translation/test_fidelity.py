"""Numbers, units, times and words that a translation must not change or lose."""

import penman
import pytest

from spacy_amrgen.amr.read import read_graph
from spacy_amrgen.engines.rules.table import Table
from spacy_amrgen.parse.files import embedded_parser
from spacy_amrgen.parse.fragments import Cell, Piece
from spacy_amrgen.parse.lexicon import ConceptLexicon
from spacy_amrgen.parse.source import Source
from spacy_amrgen.parse.writing import Written
from spacy_amrgen.translate.inward.concepts import lattice
from spacy_amrgen.translate.inward.fidelity import Fidelity
from spacy_amrgen.translate.inward.words import Guesser, foreign_source
from spacy_amrgen.translate.outward.measures import Measures
from spacy_amrgen.translate.outward.parsing import losses, with_source_words
from spacy_amrgen.translate.outward.tree import translation_tree
from spacy_amrgen.translate.parallel.language import Foreign

HEADS = {
    "number:1": {"ein": 200, "erste": 90},
    "number:2": {"zwei": 600, "beide": 100},
    "number:14": {"zwei": 3, "Tage": 1},
    "distance-quantity:unit:mile": {"Kilometer": 12, "Meilen": 20},
    "distance-quantity:unit:kilometer": {"Kilometer": 11},
    "way": {"Kilometer": 2},
}


@pytest.mark.parametrize(
    ("label", "word", "is_converted"),
    [
        ("number:1", "erste", False),
        ("number:2", "beide", False),
        ("number:14", "zwei", True),
        ("number:14", "Tage", True),
        ("distance-quantity:unit:mile", "Kilometer", True),
        ("distance-quantity:unit:mile", "Meilen", False),
        ("distance-quantity:unit:kilometer", "Kilometer", False),
        ("way", "Kilometer", False),
    ],
)
def test_a_number_or_unit_does_not_take_the_word_of_another(label, word, is_converted):
    rows = {
        key: [sum(row.values()), len(row), *(part for head, n in row.items() for part in (f"{head}\tNN", n))]
        for key, row in HEADS.items()
    }
    assert Measures(Table(rows)).converts(label, f"{word}\tNN") is is_converted


def lexicon_of(entries):
    return ConceptLexicon({key: [([Cell(label)], "4/4 -") for label in row] for key, row in entries.items()})


@pytest.mark.parametrize(
    ("word", "label", "is_converted"),
    [("kilo", "kilogram", False), ("kilo", "pound", True), ("kilo", "weight", False), ("sieben", "=6", True)],
)
def test_a_foreign_word_keeps_its_usual_number_or_unit(word, label, is_converted):
    lexicon, language = (
        lexicon_of({"kilo": ["weight", "kilogram", "pound"], "sieben": ["=7", "=6"]}),
        Foreign("de"),
    )
    fidelity = Fidelity(language, lexicon, Guesser(language, lexicon.fragments))
    assert fidelity.converts(foreign_source([word], language), Piece((0, 1), (Cell(label),))) is is_converted


@pytest.mark.parametrize(("mark", "is_named"), [("℃", True), ("¥", True), ("±", True), ("!", False)])
def test_a_symbol_with_no_node_is_named(mark, is_named):
    lexicon, language = lexicon_of({}), Foreign("de")
    fidelity = Fidelity(language, lexicon, Guesser(language, lexicon.fragments))
    found = fidelity.warnings(foreign_source(["45", mark], language), [Piece((0, 1), (Cell("=45"),))])
    assert found == [f"the translation may lose the word {mark!r}"] * is_named


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("mach das Tor zu .", {"do-02", "close-01"}),
        ("mach das Tor zu und geh", {"do-02", "close-01"}),
        ("mach das zu Hause", {"do-02"}),
        ("mach das , geh zu", {"do-02"}),
    ],
)
def test_a_verb_is_looked_up_with_the_particle_that_ends_its_clause(text, labels):
    language = Foreign("de", tags={"mach": "VB", "geh": "VB", "das": "DT", "zu": "TO", "und": "CC"})
    lexicon = lexicon_of({"mach": ["do-02"], "mach zu\tVB": ["close-01"]})
    pieces = lattice(foreign_source(text.split(), language), lexicon).pieces
    assert {piece.fragment[0].label for piece in pieces if piece.span == (0, 1)} == labels


def edges(english, text):
    graph = penman.decode(embedded_parser().written(Source.from_doc(english(text))).graph)
    concepts = {variable: concept for variable, _, concept in graph.instances()}
    return {" ".join(concepts.get(part, part) for part in triple) for triple in graph.triples}


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("He is thirteen years old.", ["age-01 :ARG1 he", "age-01 :ARG2 temporal-quantity"]),
        ("The puppy was nine weeks old.", ["age-01 :ARG1 puppy", "age-01 :ARG2 temporal-quantity"]),
        ("The oak is more than 300 years old.", ["age-01 :ARG1 oak", "age-01 :ARG2 more-than"]),
        ("It is half past four.", ['date-entity :time "4:30"']),
        ("It is 6:15.", ['date-entity :time "6:15"']),
        ("We left at a quarter to one.", ['date-entity :time "12:45"']),
        ("The ferry sails at twenty-five past nine.", ['date-entity :time "9:25"']),
        ("She woke at ten minutes to six.", ['date-entity :time "5:50"']),
    ],
)
def test_ages_and_clock_times_are_read_for_translation(english, text, wanted):
    assert edges(english, text) >= set(wanted)


@pytest.mark.parametrize(
    "text",
    [
        "It takes five to ten minutes.",
        "She gave half to two children.",
        "We drove ten minutes to one of the farms.",
    ],
)
def test_other_numbers_are_no_clock_times(english, text):
    assert not any("date-entity" in edge for edge in edges(english, text))


@pytest.mark.parametrize(("time", "is_copied"), [("half past four", True), ("four o'clock", False)])
def test_a_time_past_the_hour_is_written_in_digits(english, time, is_copied):
    source = Source.from_doc(english(f"We left at {time}."))
    written = embedded_parser().written(source)
    root = translation_tree(read_graph(written.graph), with_source_words({}, written, source), Foreign("de"))
    assert [unit.is_copied for unit in root.units() if unit.kind == "date"] == [is_copied]


@pytest.mark.parametrize(
    ("quantity", "source", "numbers"),
    [
        (":unit (d / day) :quant 1", "+for +a day", []),
        (":unit (d / day) :quant 1 :quant 4", "+four days", ["4"]),
        (":unit (d / day) :quant 1", "one day", ["1"]),
        (":unit (d / day) :quant 1", "day quant>single", ["1"]),
        (":unit (d / day) :quant 1", "", ["1"]),
        (":unit (d / day) :quant 2", "+for +a day", ["2"]),
    ],
)
def test_a_one_that_the_english_did_not_say_gets_no_word(quantity, source, numbers):
    graph = read_graph(f"(r / rest-01 :duration (t / temporal-quantity {quantity}))")
    root = translation_tree(graph, {"t": {"source": source}} if source else {}, Foreign("de"))
    assert [unit.lemma for unit in root.units() if unit.kind == "number"] == numbers


@pytest.mark.parametrize(
    ("text", "lost"),
    [
        ("Ann is going to the police.", ["going"]),
        ("Ann is going to sing.", []),
        ("Ann has gone home.", ["gone"]),
    ],
)
def test_a_verb_with_no_node_is_named_unless_it_is_a_helper(english, text, lost):
    source = Source.from_doc(english(text))
    said = [("", at, at + 1) for at, lemma in enumerate(source.lemmas) if lemma not in ("be", "have", "go")]
    written = Written(**dict.fromkeys(Written._fields, ()) | {"graph": "(a / ann)", "alignments": said})
    assert losses(source, written) == [f"the translation may lose the word {word!r}" for word in lost]
