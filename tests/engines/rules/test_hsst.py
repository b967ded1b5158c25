import json
import random
from importlib import import_module

import pytest
import spacy
from conftest import ROOT, WANT
from delphin import dmrs

import spacy_amrgen
from spacy_amrgen import GraphError
from spacy_amrgen.amr.files import read_records, usable_records
from spacy_amrgen.dmrs.read import decode

SAMPLE = ROOT / "assets/sample/dmrs/test.mrs"
RECORDS = list(read_records(SAMPLE))
SENTENCES = "The tailor folded the shirt.\nThe heron did not move.\n"


@pytest.fixture(scope="module")
def hsst():
    return spacy_amrgen.load(engine="hsst")


def scrambled(graph, seed):
    chance = random.Random(seed)
    ids = dict(zip([n.id for n in graph.nodes], chance.sample(range(1, 9999), len(graph.nodes)), strict=True))
    nodes = [dmrs.Node(ids[n.id], n.predicate, n.type, n.properties, n.carg) for n in graph.nodes]
    links = [dmrs.Link(ids[one.start], ids[one.end], one.role, one.post) for one in graph.links]
    chance.shuffle(nodes), chance.shuffle(links)
    return dmrs.DMRS(ids.get(graph.top), ids.get(graph.index), nodes, links)


def test_ace_s_output_gives_its_sentences(cli):
    assert cli("generate", "--engine", "hsst", SAMPLE) == (0, SENTENCES, "")


@pytest.mark.parametrize("indent", [False, True])
@pytest.mark.parametrize("codec", ["dmrx", "dmrsjson", "dmrspenman", "simpledmrs"])
def test_each_notation_is_detected(cli, tmp_path, codec, indent):
    text = import_module(f"delphin.codecs.{codec}").dumps(
        [decode(r.text) for r in RECORDS], properties=True, indent=indent
    )
    (tmp_path / "graphs.txt").write_text(text)
    assert cli("generate", "--engine", "hsst", tmp_path / "graphs.txt") == (0, SENTENCES, "")


def test_a_broken_graph_and_a_skipped_sentence_cost_no_other(cli):
    text = f"SKIP: Blah.\n\n{RECORDS[0].text[:90]}\n\n{RECORDS[1].text} ; (1 tree)\nNOTE: 1 readings\n"
    status, output, errors = cli("generate", "--engine", "hsst", stdin=text)
    assert (status, output) == (
        1,
        "\n\nThe heron did not move.\n",
    ) and "line 3: the graph can't be read" in errors


def test_the_wrong_kind_of_graph_names_the_right_engine(hsst, generator):
    with pytest.raises(GraphError, match="use the engine 'transitions'"):
        hsst(WANT)
    for text in (RECORDS[0].text, import_module("delphin.codecs.dmrspenman").encode(decode(RECORDS[0].text))):
        with pytest.raises(GraphError, match="use the engine 'hsst'"):
            generator(text)


def test_the_component_explain_and_evaluate(hsst, cli, tmp_path):
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate", config={"engine": "hsst"})
    doc = nlp(RECORDS[1].text)._.amr_generated
    assert doc.text == RECORDS[1].sentence and doc[1]._.amr_nodes[0] == "10001"
    assert "_heron_n_1" in hsst.explain(RECORDS[1].text).html
    assert cli("evaluate", SAMPLE, "--engine", "hsst", "-o", tmp_path / "scores.json")[0] == 0
    assert json.loads((tmp_path / "scores.json").read_text())["sets"]["test"]["negations"] == [1, 1]


def test_loose_parts_cycles_and_a_large_graph_lose_no_name(hsst):
    nodes = [dmrs.Node(n, "named", "x", carg=f"Q{n}z") for n in range(1, 400)]
    links = [dmrs.Link(n, n % 300 + 1, "ARG1", "NEQ") for n in range(1, 301)]
    doc = hsst(dmrs.DMRS(1, 1, nodes, links))
    assert all(f"Q{n}z" in doc.text for n in range(1, 400)) and not doc._.amr_warnings


def test_neither_spans_nor_node_order_are_read(hsst):
    assert [hsst(scrambled(decode(record.text), 1)).text for record in RECORDS] == SENTENCES.splitlines()


def test_a_treebank_s_graphs_give_the_same_sentences_however_they_are_shuffled(hsst, public_data):
    if not (public_data / "erg").is_dir():
        pytest.skip("needs the treebank: run `spacy project assets`")
    for seed, record in enumerate(list(usable_records(public_data / "erg/ws212"))[:120]):
        assert hsst(scrambled(decode(record.text), seed)).text == hsst(record.text).text


def test_a_graph_with_no_properties_is_warned_of(hsst):
    doc = hsst(import_module("delphin.codecs.dmrspenman").encode(decode(RECORDS[1].text), properties=False))
    assert "not move" in doc.text and "no properties" in doc._.amr_warnings[0]


@pytest.mark.parametrize(("verb", "particle"), [("tidy", "up"), ("cross", "out"), ("switch", "off")])
def test_a_verb_keeps_its_particle(hsst, verb, particle):
    doc = hsst(RECORDS[0].text.replace("_fold_v_1", f"_{verb}_v_{particle}"))
    assert particle in [token.text for token in doc] and not doc._.amr_warnings


def test_a_stray_quotation_mark_after_a_constant_is_forgiven(hsst):
    graph = RECORDS[0].text.replace("_shirt_n_1<22:27> LBL: h12", 'named<22:27> LBL: h12 CARG: "Flag""')
    assert "Flag" in hsst(graph).text


@pytest.mark.parametrize(
    ("count", "ways", "cause"),
    [(60, 2, "shared by several"), (1000, 1, "200 deep"), (10_500, 0, "10,500 nodes")],
)
def test_scopes_that_would_take_for_ever_are_refused(hsst, count, ways, cause):
    parts = (
        f"[ neg LBL: h{n} ARG0: e{n} {' '.join(f'ARG{way + 1}: h{n + 1}' for way in range(ways))} ]"
        for n in range(count)
    )
    with pytest.raises(GraphError, match=cause):
        hsst(f"[ TOP: h0 RELS: < {' '.join(parts)} > ]")
