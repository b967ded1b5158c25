import random

import pytest
import smatch
from conftest import ROOT

from spacy_amrgen.amr.files import read_records
from spacy_amrgen.evaluate.graph_metrics import as_one_graph, smatch_scores


def score(parsed, gold):
    return smatch_scores([(parsed, gold)])["smatch"]


def tangle(seed):
    """All its nodes look alike, so the restarts decide the score."""
    chance, graph = random.Random(seed), "(n0 / x)"
    for number in range(1, 16):
        parent = f"(n{chance.randrange(number)} / x"
        graph = graph.replace(parent, f"{parent} :op{chance.randrange(3)} (n{number} / x)")
    return graph


def test_scores_repeat_and_leave_the_global_generator_alone():
    pairs = [(tangle(seed), tangle(seed + 1)) for seed in range(8)]
    state = random.getstate()
    assert [score(*pair) for pair in pairs] == [score(*pair) for pair in pairs]
    assert random.getstate() == state


def test_scores_are_the_package_s_own():
    for record in read_records(ROOT / "assets/sample/dev.amr"):
        gold = " ".join(record.text.split())
        parsed = gold.replace(":ARG1", ":ARG2")
        smatch.match_triple_dict.clear()
        expected = 100 * smatch.compute_f(*smatch.get_amr_match(parsed, gold))[2]
        assert score(parsed, gold) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("odd", "plain"),
    [
        (
            "(s / see-01 :ARG0 (b / boy) :ARG1 (b / bird :poss b))",
            "(s / see-01 :ARG0 (b / boy) :ARG1 (c / bird :poss c))",
        ),
        ("(s / see-01 :ARG0 (b / boy) :ARG1 (b))", "(s / see-01 :ARG0 (b / boy) :ARG1 b)"),
    ],
)
def test_graphs_that_the_package_can_t_read_are_scored(odd, plain):
    assert score(odd, plain) == 100 > score(odd, "(s / see-01)")


def test_an_escaped_quote_hides_no_triple():
    graph = r'(n / name :op1 "a \" b" :mod (c / cat))'
    assert score(graph, graph.replace("cat", "dog")) == pytest.approx(80)


def test_sentences_keep_their_variables_apart():
    gold = "(m / multi-sentence :snt1 (a / cat) :snt2 (b / dog :poss b))"
    assert score(as_one_graph(["(m / cat)", "(m / dog :poss m)"]), gold) == 100
