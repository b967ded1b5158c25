"""No command loses a file."""

import gzip
import os
import subprocess
import sys

import pytest
from conftest import WANT

from spacy_amrgen import AmrGenError
from spacy_amrgen.cli.output import check_outputs

GRAPH = f"# ::snt The boy wants to go.\n{WANT}\n"


@pytest.fixture
def graphs(tmp_path):
    (tmp_path / "in").write_text(GRAPH)
    return tmp_path / "in"


@pytest.mark.parametrize("link", [None, os.symlink, os.link])
@pytest.mark.parametrize(
    "command", ["generate -o", "explain -o", "parse -o", "paraphrase -o", "evaluate -o", "evaluate --report"]
)
def test_an_input_is_never_the_output(cli, graphs, command, link):
    output = graphs.with_name("link") if link else graphs
    if link:
        link(graphs, output)
    status, _, errors = cli(*command.split(), output, graphs)
    assert status == 1 and "is also an input" in errors and graphs.read_text() == GRAPH


def test_redirected_streams_count_as_their_files(graphs, monkeypatch):
    with open(graphs) as stdin, open(graphs, "a") as stdout, monkeypatch.context() as patch:
        patch.setattr(sys, "stdin", stdin)
        patch.setattr(sys, "stdout", stdout)
        for output, source in ((graphs, "-"), (type(graphs)("-"), graphs)):
            with pytest.raises(AmrGenError, match="is also an input"):
                check_outputs([output], [source])


def test_a_folder_that_holds_an_input_is_not_replaced(graphs):
    with pytest.raises(AmrGenError, match="holds an input"):
        check_outputs([graphs.parent], [graphs])


def test_two_outputs_need_two_files(cli, graphs):
    out = graphs.with_name("out")
    assert "two outputs" in cli("evaluate", graphs, "-o", out, "--report", out)[2]


@pytest.mark.parametrize(
    ("command", "content"),
    [
        ("generate", b"PK\x03\x04"),
        ("generate", gzip.compress(GRAPH.encode() * 500)[:-9]),
        ("generate", b"The sentences, not the graphs."),
        ("parse", b"PK\x03\x04"),
    ],
    ids=["archive", "cut off", "no graph", "parse"],
)
def test_an_unreadable_input_leaves_the_old_output(cli, graphs, command, content):
    graphs.write_bytes(content)
    out = graphs.with_name("out")
    out.write_text("old")
    status, _, errors = cli(command, graphs, "-o", out)
    assert status == 1 and "left as it was" in errors and out.read_text() == "old"
    assert len(list(out.parent.iterdir())) == 2


def test_one_bad_graph_does_not_hold_back_the_output(cli, graphs):
    assert cli("generate", "-o", graphs, stdin=f"{WANT}\n(x / y")[0] == 1
    assert graphs.read_text() == "The boy wants to go.\n\n"


@pytest.mark.skipif(sys.platform == "win32", reason="no /dev")
def test_an_open_file_is_appended_to(cli, graphs):
    log = graphs.with_name("log")
    log.write_text("old\n")
    with open(log, "a") as file:
        command = [sys.executable, "-m", "spacy_amrgen", "generate", graphs, "-o", "/dev/stdout"]
        subprocess.run(command, stdout=file, check=True)
        cli("generate", graphs, "-o", f"/dev/fd/{file.fileno()}")
    assert log.read_text() == "old\n" + "The boy wants to go.\n" * 2


def test_an_export_refuses_a_folder_that_is_not_its_own(cli, tmp_path):
    (tmp_path / "notes.txt").touch()
    assert cli("export-amrlib", tmp_path)[0] == 1 and (tmp_path / "notes.txt").exists()
