import gzip
import json

import pytest

from spacy_amrgen import AmrGenError
from spacy_amrgen.amr.files import read_lines, read_records, split_records

GRAPHS = [
    '(v / visit-01\n    :ARG0 (p / person :name (n / name :op1 "Zoë"))\n    :ARG1 (m / museum))',
    "(b / bark-01\n    :ARG0 (d / dog))",
]
FLAT = [" ".join(graph.split()) for graph in GRAPHS]
CLEAN = "".join(f"# ::id {number}\n{graph}\n\n" for number, graph in enumerate(GRAPHS))
FORMS = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 without a bom": CLEAN.encode("utf-16-le"),
    "windows-1252": CLEAN.encode("cp1252"),
    "crlf": CLEAN.replace("\n", "\r\n").encode(),
    "cr": CLEAN.replace("\n", "\r").encode(),
    "a graph per line": "\n".join(FLAT).encode(),
    "no blank lines": "\n".join(GRAPHS).encode(),
    "title": f"My graphs (first draft)\n{CLEAN}".encode(),
    "curly quotes": CLEAN.replace('"Zoë"', "“Zoë”").encode("cp1252"),
    "tabs": CLEAN.replace("    ", "\t").encode(),
    "gzip": gzip.compress(CLEAN.encode("utf-16")),
    "jsonl": "\n".join(json.dumps({"amr": graph}) for graph in GRAPHS).encode(),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_a_file_gives_the_same_sentences(form, cli, generator, tmp_path):
    (tmp_path / "in").write_bytes(FORMS[form])
    expected = "".join(generator(graph).text + "\n" for graph in GRAPHS)
    assert "Zoë" in expected and cli("generate", tmp_path / "in") == (0, expected, "")


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"PK\x03\x04...", "archive"), (gzip.compress(CLEAN.encode())[:-9], "cut off")],
)
def test_an_unreadable_file_is_named_with_the_cause(content, cause, tmp_path):
    (tmp_path / "in").write_bytes(content)
    with pytest.raises(AmrGenError, match=f"in: .*{cause}"):
        list(read_records(tmp_path / "in"))


def test_bad_graphs_keep_their_lines_and_cost_no_other(cli, tmp_path):
    entries = [
        FLAT[1],
        FLAT[1][:-1],
        FLAT[1],
        "(a / amr-empty)",
        '(p / person :name "Bo)',
        FLAT[1] + ")",
        FLAT[1],
    ]
    (tmp_path / "in.amr").write_text("".join(f"# ::id {n}\n{entry}\n\n" for n, entry in enumerate(entries)))
    status, output, errors = cli("generate", tmp_path / "in.amr")
    assert status == 1
    assert [bool(line) for line in output.splitlines()] == [True, False, True, False, False, False, True]
    causes = [
        "5: a bracket is never closed",
        "11: the graph is empty",
        "14: a string is never",
        "17: the graph is closed",
    ]
    for message, cause in zip(errors.splitlines(), causes, strict=True):
        assert f"in.amr, line {cause}" in message
        assert message.startswith("warning" if "empty" in cause else "error")


def test_a_record_whose_graph_is_missing_still_counts():
    records = list(split_records(["# ::snt One.", "", "# ::snt Two.", FLAT[1]]))
    assert [(record.sentence, record.text) for record in records] == [("One.", ""), ("Two.", FLAT[1])]


def test_records_are_read_no_further_than_needed():
    lines = iter([FLAT[1]] * 100)
    next(split_records(lines))
    assert len(list(lines)) == 98


def test_a_stray_nul_does_not_make_a_file_utf_16(tmp_path):
    (tmp_path / "text").write_bytes(b"The dog barks.\0\nIt runs.\n")
    assert list(read_lines(tmp_path / "text"))[1] == "It runs."
