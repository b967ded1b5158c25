"""Tables, JSON, UMR and other notations: record n is always graph n."""

import csv
import gzip
import io
import json
import tracemalloc

import pytest
from conftest import WANT

from spacy_amrgen import AmrGenError, GraphError
from spacy_amrgen.amr.containers import json_values
from spacy_amrgen.amr.containers.lines import MAX_LINE
from spacy_amrgen.amr.files import read_lines, read_records

BARK = "(b / bark-01 :ARG0 (d / dog))"
NAMED = '(p / person\n  :name (n / name :op1 "Zoë, Jr; |"))'
GRAPHS = [BARK, NAMED, "", WANT]
ROWS = [{"ID": n, "Sentence": f'"Yes," (he/she) said; {n}', "parse": graph} for n, graph in enumerate(GRAPHS)]


def flat(text):
    return " ".join(text.split())


def table(separator=",", header=True, order=("ID", "Sentence", "parse"), **options):
    out = io.StringIO()
    rows = [order] * header + [[row[key] for key in order] for row in ROWS]
    csv.writer(out, delimiter=separator, **options).writerows(rows)
    return out.getvalue()


@pytest.fixture
def read(tmp_path):
    def run(content, name="in", **options):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return list(read_records(tmp_path / name, **options))

    return run


FORMS = {
    **{f"separator {separator!r}": table(separator) for separator in ",;\t|"},
    "all quoted": table(quoting=csv.QUOTE_ALL),
    "utf-16": table("\t").encode("utf-16"),
    "windows-1252": table(";").encode("cp1252"),
    "title and blank lines": "sep=;\nMy graphs;;\n\n" + table(";") + "\n\n",
    "graph first": table(order=("parse", "ID", "Sentence")),
    "fenced table": f"```csv\n{table()}```\n",
    "fenced array": f"```json\n{json.dumps(ROWS)}\n```\n",
    "array": json.dumps(ROWS),
    "indented array": json.dumps(ROWS, indent=2),
    "wrapped array": json.dumps({"version": 1, "data": ROWS}, indent=2),
    "indented objects": "\n".join(json.dumps(row, indent=2) for row in ROWS),
    "jsonl": "\n".join(map(json.dumps, ROWS)),
    "nested key": "\n".join(json.dumps(row | {"parse": {"best": row["parse"]}}) for row in ROWS),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_container_gives_the_same_records(read, form):
    found = [(r.metadata["id"], r.sentence, flat(r.text), r.fault) for r in read(FORMS[form])]
    assert found == [(str(row["ID"]), row["Sentence"], flat(row["parse"]), "") for row in ROWS]


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (table(header=False), "in"),
        (table("\t", header=False, order=("parse", "ID")), "in"),
        (table(order=("parse",)), "in.csv"),
        (json.dumps(GRAPHS), "in"),
        ("\n".join(map(json.dumps, GRAPHS)), "in"),
    ],
)
def test_graphs_need_no_names(read, content, name):
    assert [flat(record.text) for record in read(content, name)] == list(map(flat, GRAPHS))


@pytest.mark.parametrize(
    "content", [f"gold,system\n{BARK},{WANT}\n", json.dumps({"gold": BARK, "system": WANT})]
)
def test_a_tie_lists_the_candidates_and_column_settles_it(cli, content):
    status, output, errors = cli("generate", stdin=content)
    assert (status, output) == (1, "") and "('gold', 'system'); choose one with --column" in errors
    assert cli("generate", "--column", "System", stdin=content) == (0, "The boy wants to go.\n", "")
    assert "'gold', 'system'" in cli("generate", "--column", "silver", stdin=content)[2]


def test_a_parser_s_failure_does_not_fall_back_on_the_gold_graph(read):
    assert read(json.dumps({"amr": None, "gold": BARK}))[0].text == ""


def test_a_bad_row_costs_only_itself(read):
    rows = ["text\tamr", f'"Hello\t{BARK}', f'world"\t{WANT}', "short", 'x\t"(a / b', f"y\t{BARK}"]
    records = read("\n".join(rows))
    assert [record.line for record in records] == [2, 3, 4, 5, 6]
    assert [records[n].text for n in (0, 1, 4)] == [BARK, WANT, BARK] and "ends before" in records[2].fault


def test_a_bad_element_costs_only_itself(read):
    records = read(f'[\n{{"amr": oops}},\n7,\n{json.dumps(BARK)},\n{{"amr": "(cut')
    assert [(r.line, bool(r.fault)) for r in records] == [(2, True), (3, True), (4, False), (5, True)]


def test_an_array_can_be_cut_into_pieces_anywhere():
    rows = [{"amr": 'a\\"],{'}, "x\\", [1, {"y": None}]]
    text = json.dumps(rows)
    for size in range(1, 9):
        pieces = [text[start : start + size] for start in range(0, len(text), size)]
        assert [json.loads(element) for _, element in json_values.json_elements(pieces)] == rows


def test_an_array_on_one_line_may_be_longer_than_a_line(read):
    assert [r.text for r in read(json.dumps([{"amr": BARK, "note": "x" * (MAX_LINE // 2)}] * 3))] == [
        BARK
    ] * 3


@pytest.mark.parametrize("good", [BARK, json.dumps({"amr": BARK}), f"1,{BARK}"])
def test_an_enormous_line_costs_one_record_and_little_memory(read, good):
    content = gzip.compress(f"{good}\n".encode()) + gzip.compress(b"x" * 10**6) * 80
    content += gzip.compress(f"\n{good}\n".encode())
    tracemalloc.start()
    try:
        records = read(content)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert [(record.line, record.text) for record in records] == [(1, BARK), (2, ""), (3, BARK)]
    assert "longer than" in records[1].fault and peak < 60 * 10**6


def test_a_line_at_the_limit_does_not_take_the_next_with_it(tmp_path):
    (tmp_path / "in").write_text("".join("x" * (MAX_LINE + n) + "\nnext\n" for n in (0, 1)))
    assert list(map(len, read_lines(tmp_path / "in"))) == [MAX_LINE, 4, MAX_LINE + 1, 4]


def test_half_a_character_costs_at_most_its_line(cli):
    rows = [{"amr": BARK, "id": "\ud800"}, {"amr": '(a / b :c "\ud800")'}]
    rows += [{"amr": BARK, "hints": {"d": {"word": "\udc00"}}}, {"amr": BARK}]
    status, output, _ = cli("generate", "--format", "jsonl", stdin="\n".join(map(json.dumps, rows)))
    results = list(map(json.loads, output.splitlines()))
    assert status == 1 and [bool(result["text"]) for result in results] == [True, False, False, True]
    assert results[0]["id"] == "\ufffd"


def test_deeply_nested_hints_cost_one_line(cli):
    status, output, errors = cli("generate", stdin="# ::hints " + '{"a":' * 50_000 + f"\n{BARK}\n{WANT}")
    assert (status, output) == (1, "\nThe boy wants to go.\n") and len(errors) < 300


def test_umr_gives_one_record_for_each_sentence(read):
    block = (
        "########\n# :: snt{0}\nIndex: 1 2\nWords: Dogs  bark\nGloss: (dog / PL) bark\n\n"
        "# sentence level graph:\n{1}\n\n# alignment:\nb: 2-2\n\n"
        "# document level annotation:\n(s{0}s0 / sentence\n  :modal ((root :modal author)))\n\n"
    )
    records = read("".join(block.format(n, graph) for n, graph in enumerate([BARK, "", WANT], 1)))
    assert [(record.metadata["id"], record.sentence, record.text) for record in records] == [
        ("snt1", "Dogs bark", BARK),
        ("snt2", "Dogs bark", ""),
        ("snt3", "Dogs bark", WANT),
    ]


@pytest.mark.parametrize(
    "text",
    [
        "<s> ( <pointer:0> want-01 :ARG0 ( <pointer:1> boy ) :ARG1 ( <pointer:2> go-02 :ARG0 <pointer:1> ) )",
        "( want-01 :ARG0 ( boy ) :ARG1 ( go-02 :ARG0 boy ) )",
        f"Here it is:\n```penman\n{WANT}\n```\nAnything else?",
        f"```\n# ::snt Words.\n{WANT}\n```",
        f"{WANT}\n```",
    ],
)
def test_other_notations_are_read_alike_by_the_api_and_in_files(text, generator, read):
    for given in (text, *(record.text for content in (text, json.dumps([text])) for record in read(content))):
        assert generator(given).text == "The boy wants to go."


def test_amrbart_s_literals_are_strings(generator):
    graph = "( <pointer:0> city :name ( <pointer:1> name :op1 <lit> St. Ives (UK) </lit> ) )"
    assert "St. Ives (UK)" in generator(graph).text


def test_a_graph_with_no_brackets_keeps_its_line_and_is_named(read, generator):
    records = read("( dog )\nchase :ARG0 dog :ARG1 ( cat )\nrain\n(cat)\n" + BARK)
    assert [record.line for record in records] == [1, 2, 3, 4, 5]
    with pytest.raises(GraphError, match="linearised AMR"):
        generator(records[1].text)


def test_a_table_with_no_graphs_says_so(read):
    with pytest.raises(AmrGenError, match="no column holds graphs"):
        read("id,text\n1,Hello\n", "in.csv")
