"""The check accepts better English, and refuses each kind of edit that changes what is said."""

from pathlib import Path

import pytest
from scripted import ScriptedEditor

from spacy_amrgen.engines.protocol import Steering
from spacy_amrgen.generate.generator import Generator
from spacy_amrgen.generate.results import with_hints

CASES = [
    (block[0], line)
    for block in map(
        str.splitlines, Path(__file__).with_name("edits.txt").read_text("utf-8").split("\n\n")[1:]
    )
    for line in block[1:]
]
GOOD = [(graph, line[2:]) for graph, line in CASES if line[0] == "+"]
BAD = [(graph, *line[2:].split(" | ")) for graph, line in CASES if line[0] == "-"]


def polished(generator, case, *edits):
    graph, _, hints = case.partition(" | ")
    polishing = Generator(generator.engine, editor=ScriptedEditor(lambda _: edits))
    # With no rivals, so that each edit is held against one draft.
    return polishing.realise(graph, 1, with_hints(Steering(vary_structure=True), hints))[0]


@pytest.mark.parametrize(("graph", "edit"), GOOD)
def test_a_faithful_edit_is_taken(generator, graph, edit):
    result = polished(generator, graph, edit)
    assert (result.text, result.revisions[0].refused) == (edit, ())


@pytest.mark.parametrize(("graph", "edit", "reason"), BAD)
def test_an_edit_that_changes_the_meaning_is_refused(generator, graph, edit, reason):
    result = polished(generator, graph, edit)
    assert result.text != edit, result.revisions
    assert result.revisions[0].refused[0][1].startswith(f"it {reason}"), result.revisions
