import json

import penman

SOLD, GRAPH = "The baker sold the cakes.", "(s / sell-01 :ARG0 (b / baker) :ARG1 (c / cake))"
PIES = GRAPH.replace("cake", "pie")


def test_what_parse_wrote_needs_no_original(cli):
    parsed = cli("parse", stdin="The <i>old</i> nurse lost his keys.\nIt rained.\n")[1]
    status, out, err = cli("revise", stdin=parsed.replace("lose-02", "find-01"))
    assert (status, out) == (0, "The <i>old</i> nurse found his keys.\nIt rained.\n")
    assert "nothing changed" in err


def test_any_other_graph_needs_its_original(cli):
    for mark in ("", "# ::parser builtin:00000000\n"):
        status, out, err = cli("revise", stdin=f"# ::snt {SOLD}\n{mark}{PIES}")
        assert (status, out) == (1, "\n") and "--before" in err


def test_originals_and_sentences_come_from_parallel_files_of_any_length(cli, tmp_path):
    for name, text in {
        "after": f"{PIES}\n" * 3,
        "before": f"{GRAPH}\n" * 2,
        "text": f"{SOLD}\nIt snows in Oslo.\n",
    }.items():
        (tmp_path / name).write_text(text)
    status, out, err = cli(
        "revise", tmp_path / "after", "--before", tmp_path / "before", "--sentences", tmp_path / "text"
    )
    assert (status, out) == (1, "The baker sold the pies.\n\n\n")
    assert "is not that of" in err and "give as many of each" in err


def test_a_table_holds_all_three(cli):
    table = f"sentence\tbefore\tafter\n{SOLD}\t{GRAPH}\t{PIES}\n"
    row = json.dumps({"sentence": SOLD, "before": GRAPH, "after": PIES})
    for text in (table, row):
        assert (
            json.loads(cli("revise", "--format", "jsonl", stdin=text)[1])["text"]
            == "The baker sold the pies."
        )


def test_parse_writes_alignments_that_penman_reads(cli):
    graph = penman.decode(cli("parse", "--alignments", stdin="The <b>dog</b> did not bark.")[1])
    tokens = graph.metadata["tok"].split()
    said = {triple[2]: tokens[mark.indices[0]] for triple, mark in penman.surface.alignments(graph).items()}
    assert said == {"bark-01": "bark", "dog": "dog", "-": "not"}
