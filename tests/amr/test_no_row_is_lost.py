"""Whatever a library writes, record n is graph n, and what is no graph is prose or an error in its place."""

import csv
import io
import json
import random
from importlib import import_module

import penman
import pytest
from conftest import ROOT, WANT
from delphin import dmrs, eds
from delphin.codecs import simplemrs

from spacy_amrgen import AmrGenError
from spacy_amrgen.amr.containers import json_values, lines, mrs
from spacy_amrgen.amr.containers.sentences import read_sentences
from spacy_amrgen.amr.files import read_records, usable_records
from spacy_amrgen.amr.read import read_graph

RAIN, NAMED = "(r / rain-01)", '(c / city :name (n / name :op1 "Bern, (CH); #1"))'
CELLS = [
    ":D yes",
    "#2",
    "---",
    "",
    "{a}",
    "[1]",
    "SENT: hi",
    "a, b",
    'say "x"',
    "two\nlines",
    "None",
    "```",
    ") x",
]
MRSS = [simplemrs.decode(record.text) for record in read_records(ROOT / "assets/sample/dmrs/test.mrs")]
SENTENCES = "The tailor folded the shirt.\nThe heron did not move.\n"
ONE, TWO = (simplemrs.encode(graph) for graph in MRSS)


def flat(text):
    return " ".join(text.split())


@pytest.fixture
def read(tmp_path):
    def run(content, name="in", reader=read_records, **options):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return list(reader(tmp_path / name, **options))

    return run


def test_any_table_that_csv_writes(read):
    chance = random.Random(0)
    for _ in range(400):
        width, separator = chance.randint(2, 4), chance.choice(",;\t|")
        place, size = chance.randrange(width), chance.randint(0, 6)
        graphs = [chance.choice([WANT, NAMED, "", penman.format(penman.parse(WANT))]) for _ in range(size)]
        graphs.insert(chance.randint(0, size), RAIN)
        rows = [[graph if n == place else chance.choice(CELLS) for n in range(width)] for graph in graphs]
        out = io.StringIO()
        writer = csv.writer(
            out, delimiter=separator, quoting=chance.choice([csv.QUOTE_ALL, csv.QUOTE_MINIMAL])
        )
        writer.writerows([["amr" if n == place else f"c{n}" for n in range(width)], *rows])
        found = read(out.getvalue(), chance.choice(["in", "in.csv"]))
        assert [flat(record.text) for record in found] == list(map(flat, graphs)), out.getvalue()


def relaid(tokens, chance):
    return "".join(token + chance.choice([" ", " ", " ", "\n", "\n\n", "\n  ", "\t"]) for token in tokens)


def test_any_layout_that_penman_reads(read):
    chance, tokens = random.Random(0), WANT.replace("(", "( ").replace(")", " )").split()
    for _ in range(300):
        text = "".join(relaid(tokens, chance) for _ in range(chance.randint(1, 4)))
        assert [penman.decode(record.text) for record in read(text)] == penman.loads(text), text


def test_any_layout_that_pydelphin_reads(read):
    chance = random.Random(0)
    for _ in range(100):
        graphs = [chance.choice([ONE, TWO, TWO.replace("TOP:", "top:")]) for _ in range(chance.randint(1, 4))]
        text = "".join(relaid(graph.split(), chance) for graph in graphs).replace("\t", " ")
        assert [simplemrs.decode(record.text) for record in read(text)] == simplemrs.loads(text), text


@pytest.mark.parametrize("options", [{}, {"indent": True}, {"indent": False}])
@pytest.mark.parametrize(
    "codec",
    "simplemrs mrx mrsjson mrsprolog simpledmrs dmrx dmrsjson dmrspenman eds edsjson edspenman".split(),
)
def test_all_that_pydelphin_writes(cli, codec, options):
    convert = dmrs.from_mrs if "dmr" in codec else eds.from_mrs if "eds" in codec else lambda graph: graph
    text = import_module(f"delphin.codecs.{codec}").dumps(list(map(convert, MRSS)), **options)
    status, output, errors = cli("generate", "--engine", "hsst", stdin=text)
    if codec in ("mrsprolog", "dmrspenman"):
        assert (status, len(output.splitlines()), errors.count("no properties")) == (0, 2, 2)
        assert "tailor" in output and "not move" in output
    else:
        assert (status, output, errors) == (0, SENTENCES, "")


@pytest.mark.parametrize(
    "text",
    [
        f"1: {ONE}\n2: {TWO}",
        f"First: {ONE} and then {TWO} at last",
        f"{ONE}\n{TWO}".replace(" ", "\xa0"),
        f"id\tmrs\n1\t{ONE}\n2\t{TWO}",
        f"{ONE}\n{TWO}".replace("LBL: h1 ARG0: e2", "ARG0: e2 lbl: h1"),
    ],
)
def test_mrs_as_people_paste_it(cli, text):
    assert cli("generate", "--engine", "hsst", stdin=text) == (0, SENTENCES, "")


@pytest.mark.parametrize("bad", ["None", ONE[:80], ONE[30:], "SENT: Lost.\nSENT: Next.", WANT, "[ ]"])
def test_a_bad_mrs_keeps_its_line(cli, bad):
    for text, expected in ((f"{ONE}\n{bad}\n{TWO}", [1, 0, 1]), (f"{ONE}\n{TWO}\n{bad[:11]}", None)):
        _, output, errors = cli("generate", "--engine", "hsst", stdin=text)
        assert expected is None or ([bool(line) for line in output.splitlines()] == expected and errors)
        assert output.replace("\n", "") == SENTENCES.replace("\n", "")


def test_a_syntax_error_in_mrs_names_its_cause(cli):
    assert (
        "expected: a feature at" in cli("generate", "--engine", "hsst", stdin=ONE.replace("LBL:", "", 1))[2]
    )


def test_a_line_of_mrs_may_be_longer_than_the_limit(read, monkeypatch):
    for module in (lines, mrs):
        monkeypatch.setattr(module, "MAX_LINE", 3 * len(ONE) + 7)
    assert [record.text for record in read(" ".join([ONE, TWO] * 50))] == [ONE, TWO] * 50


def test_a_profile_has_a_record_for_each_item_under_its_id(tmp_path, cli):
    (tmp_path / "relations").write_text(
        "item:\n  i-id :integer :key\n  i-input :string\n  i-wf :integer\n\n"
        "parse:\n  parse-id :integer :key\n  i-id :integer :key\n\n"
        "result:\n  parse-id :integer :key\n  mrs :string\n"
    )
    (tmp_path / "item").write_text("10@One.@1\n20@Two.@1\n30@Three.@0\n")
    (tmp_path / "parse").write_text("1@10\n2@20\n3@30\n")
    (tmp_path / "result").write_text(f"1@{ONE}\n1@{TWO}\n3@{TWO}\n")
    _, output, errors = cli("generate", "--engine", "hsst", "--format", "jsonl", tmp_path)
    rows = [(row["id"], bool(row["text"])) for row in map(json.loads, output.splitlines())]
    assert rows == [("10", True), ("20", False), ("30", True)] and "item 20: there is no graph" in errors
    assert [record.metadata["id"] for record in usable_records(tmp_path)] == ["10"]


@pytest.mark.parametrize(
    "form",
    [
        "1. {}\n2. {}",
        "- {}\n- {}",
        "* `{}`\n* `{}`",
        "1) {}\n2) {}",
        "The first is `{}`.\nThen comes `{}`, I think.",
        "SENT: One.\n{}\n\nSENT: Two.\n{}",
        "Sentence: One.\nAMR: {}\n\nSentence: Two.\nAMR: {}",
        "input / output\nid,parse\n1,{}\n2,{}",
        '{{"id": {{"0": 7, "1": 8}}, "parse": {{"0": "{}", "1": "{}"}}}}',
        '{{"0": "{}", "1": "{}"}}',
        '{{"columns": ["amr"], "index": [0, 1], "data": [["{}"], ["{}"]]}}',
        '{{"id": [1, 2], "amr": ["{}", "{}"]}}',
    ],
)
def test_ordinary_files(read, form):
    assert [(r.text.strip(), r.fault) for r in read(form.format(RAIN, WANT))] == [(RAIN, ""), (WANT, "")]


@pytest.mark.parametrize("line", [ONE, '{"text": "x"}', "null", "2. None", "x\0y", "ARG0: x3 ]"])
def test_what_is_neither_graph_nor_prose_keeps_a_line(read, line):
    records = read(f"{RAIN}\nSome words (about it).\n{line}\n{WANT}")
    assert [record.line for record in records] == [1, 3, 4]


@pytest.mark.parametrize("first", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le"])
@pytest.mark.parametrize("second", ["utf-8", "utf-16", "utf-16-le"])
def test_files_in_two_encodings_may_be_joined(read, first, second):
    named = NAMED.replace("Bern", "Zürich 上")
    content = f"{named}\r\n".encode(first) * 3 + f"{WANT}\r\n{named}\r\n".encode(second)
    assert [record.text for record in read(content)] == [named] * 3 + [WANT, named]


@pytest.mark.parametrize("indent", [None, 1])
def test_a_large_object_is_streamed_or_held(read, monkeypatch, indent):
    for module in (lines, json_values, import_module("spacy_amrgen.amr.containers.kinds")):
        monkeypatch.setattr(module, "MAX_LINE", 500)
    wrapped = {"about": {"x": [1]}, "data": [{"amr": WANT}] * 90, "version": [1, {"y": 2}]}
    for value in (wrapped, {"amr": {str(n): WANT for n in range(90)}}):
        assert [record.text for record in read(json.dumps(value, indent=indent))] == [WANT] * 90


def test_mrp(cli):
    nodes = [
        {"id": 5, "label": "dog", "properties": ["quant"], "values": ["3"]},
        {"id": 2, "label": "bark-01"},
    ]
    graph = {
        "framework": "amr",
        "tops": [2],
        "nodes": nodes,
        "edges": [{"source": 2, "target": 5, "label": "ARG0"}],
    }
    rows = [graph, graph | {"tops": [9]}, graph | {"framework": "ucca"}, graph]
    status, output, errors = cli("generate", "--tense", "past", stdin="\n".join(map(json.dumps, rows)))
    assert (status, output.lower()) == (1, "three dogs barked.\n\n\nthree dogs barked.\n")
    assert "incomplete" in errors and "'ucca'" in errors


@pytest.mark.parametrize("value", ["18:25", "4:3", "2/3", "10:05:30", "km/h"])
def test_an_unquoted_value_stays_whole(value):
    text = f"(s / score-entity :value {value} :mod (f / final))"
    for given in (text, *([penman.decode(text)] if "/" not in value else [])):
        assert value in [node.concept for node in read_graph(given).root.walk()]


def test_a_umr_document_s_negation_reaches_its_own_sentence(cli):
    block = (
        "# :: snt{0}\n# sentence level graph:\n(s{0}m / melt-01 :ARG1 (s{0}i / ice))\n\n"
        "# document level annotation:\n(s{0}s0 / sentence\n"
        " :modal ((root :modal author)\n (author :full-{1} s{0}m)))\n"
    )
    text = block.format(1, "affirmative") + block.format(2, "negative")
    assert cli("generate", "--tense", "present", stdin=text)[1] == "The ice melts.\nThe ice does not melt.\n"


@pytest.mark.parametrize(
    ("command", "content"),
    [
        *(("generate", text) for text in ("Only words.", "# a comment", "[]", "id,amr\n")),
        ("parse", "word " * 300),
        ("paraphrase", "word " * 300),
    ],
)
def test_a_file_that_gives_nothing_leaves_the_old_output(cli, tmp_path, command, content):
    (tmp_path / "out").write_text("old")
    status, _, errors = cli(command, "-o", tmp_path / "out", stdin=content)
    assert (status, (tmp_path / "out").read_text()) == (1, "old") and "left as it was" in errors


LINES = ["Yes, the bus came.", "It left."]


@pytest.mark.parametrize(
    ("name", "content", "options"),
    [
        ("in", "\n".join(LINES), {}),
        ("in.csv", "\n".join(LINES), {}),
        ("in", 'id,Sentence\n1,"Yes, the bus came."\n2,It left.\n', {}),
        ("in", "n,text\n1,Yes, the bus came.\n2,It left.\n", {}),
        ("in.csv", 'utterance\n"Yes, the bus came."\nIt left.\n', {}),
        ("in.tsv", "1\tYes, the bus came.\n2\tIt left.\n", {}),
        ("in.csv", "key;said\na;Yes, the bus came.\nb;It left.\n", {}),
        ("in", "a\tb\nOne two.\tYes, the bus came.\nThree four.\tIt left.\n", {"column": "b"}),
        ("in", "\n".join(json.dumps({"text": line}) for line in LINES), {}),
        ("in", json.dumps(LINES), {}),
    ],
)
def test_text_comes_from_lines_or_from_its_column(read, name, content, options):
    assert [row.text for row in read(content, name, read_sentences, **options)] == LINES


def test_two_columns_of_text_need_a_choice(read, cli):
    content = "en,de\nThe bus came.,Der Bus kam.\n"
    with pytest.raises(AmrGenError, match="'en', 'de'.*--column"):
        read(content, "in.csv", read_sentences)
    assert cli("paraphrase", "--column", "en", stdin=content)[:2] == (0, "The bus came.\n")
    assert cli("parse", stdin="id,text\nx7,It rains.")[1].startswith("# ::id x7\n# ::snt It rains.\n")


def test_colour_codes_and_a_verb_in_a_script_with_no_capitals(cli):
    status, output, _ = cli("generate", stdin=f"\x1b[31m{WANT}\x1b[0m\n(x / 走る-01 :ARG0 (d / dog))")
    assert status == 0 and output.startswith("The boy wants to go.\n") and "走る" in output
