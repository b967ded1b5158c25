"""Loose, edited and unusual graphs come out right, or with a warning that says what was guessed."""

import re
from pathlib import Path

import pytest

from spacy_amrgen.english.frames import _lines, usage_of

LINES = Path(__file__).with_name("kinds.txt").read_text("utf-8").splitlines()
CASES = [line.split(" | ") for line in LINES if not line.startswith("#")]


@pytest.mark.parametrize(("kind", "graph", "pattern"), CASES, ids=[case[0] for case in CASES])
def test_a_kind_of_graph_is_said_right(generator, kind, graph, pattern):
    doc = generator(graph)
    assert re.search(pattern, doc.text) and not doc._.amr_warnings, (doc.text, doc._.amr_warnings)


@pytest.mark.parametrize(
    ("graph", "pattern", "warning"),
    [
        ("( want-01 :ARG0 ( i ) :ARG1 ( or ) )", "something", "or has no :op1"),
        ("( sleep-01 :ARG0 ( cat :quant ( at-least ) ) )", "^(?!.*least)", "at-least has no :op1"),
        ("( close-01 :ARG1 ( shop ) :time ( date-entity ) )", "^(?!.*date)", "date-entity has no value"),
        ("( have-cause-91 :ARG1 ( wind ) :ARG2 ( noise ) )", "(?i)wind.* cause", "in UMR it is the effect"),
        ("( sing-01 :ARG0 ( she ) :zest ( joy ) )", "joy", "the role :zest is unknown"),
    ],
)
def test_a_guess_is_warned_of(generator, graph, pattern, warning):
    doc = generator(graph)
    assert re.search(pattern, doc.text) and warning in doc._.amr_warnings[0]


def test_every_listed_frame_is_well_formed():
    for frame in _lines():
        usage = usage_of(frame)
        kinds = {kind.rpartition("-")[2] for found in usage.clauses.values() for kind in found}
        assert re.fullmatch(r"[a-z-]+-\d{2,3}", frame) and kinds <= {"that", "wh", "to", "bare", "ing"}
