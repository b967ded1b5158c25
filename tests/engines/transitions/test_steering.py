import json

import pytest
from conftest import WANT

from spacy_amrgen import HintError

CHASE = "(c / chase-01 :ARG0 (d / dog) :ARG1 (c2 / cat))"
THE = {"number": "singular", "article": "the"}


@pytest.mark.parametrize(
    ("tense", "hints", "expected"),
    [
        ("past", {}, "The dog chased the cat."),
        ("future", {}, "The dog will chase the cat."),
        ("past", {"c": {"tense": "present"}}, "The dog chases the cat."),
        ("present", {"d": {"number": "plural", "article": "none"}}, "Dogs chase the cat."),
        ("past", {"c": {"voice": "passive"}}, "The cat was chased by the dog."),
        ("past", {"c2": {"word": "owl", "article": "a"}}, "The dog chased an owl."),
        ("past", {"c": {"word": "catch"}}, "The dog caught the cat."),
    ],
)
def test_hints_are_met(generator, tense, hints, expected):
    assert generator(CHASE, tense=tense, hints={"d": THE, "c2": THE} | hints).text == expected


@pytest.mark.parametrize(
    ("graph", "hints", "message"),
    [
        (CHASE, {"x": {"number": "plural"}}, "no such node"),
        (CHASE, {"d": {"colour": "red"}}, "is unknown"),
        (CHASE, {"d": {"number": "dual"}}, "singular, plural"),
        (CHASE, {"d": {"tense": "past"}}, "can't be met"),
        (CHASE, {"d": {"voice": "passive"}}, "can't be met"),
        (CHASE, {"d": {"number": "plural", "article": "a"}}, "can't be met"),
        ("(d / dog :quant 3)", {"d": {"number": "singular"}}, "can't be met"),
        ("(s / sleep-01 :ARG0 (d / dog))", {"s": {"voice": "passive"}}, "can't be met"),
    ],
)
def test_a_hint_that_can_t_be_met_is_an_error(generator, graph, hints, message):
    with pytest.raises(HintError, match=message):
        generator(graph, hints=hints)


def test_alternatives_are_distinct_and_start_with_the_usual_sentence(generator):
    texts = [doc.text for doc in generator.alternatives(CHASE, n=5, tense="past")]
    assert len(set(texts)) == 5 and texts[0] == generator(CHASE, tense="past").text
    assert all("chased" in text for text in texts)


def test_the_command_line_steers_and_reports_nodes(cli):
    options = "--tense past --hint b.number=plural --hint b.article=the --n-best 3 --format jsonl".split()
    status, output, _ = cli("generate", *options, stdin=f"# ::id one\n{WANT}")
    row = json.loads(output)
    assert (status, row["id"], row["text"]) == (0, "one", "The boys wanted to go.")
    assert [token["nodes"] for token in row["tokens"]] == [[], ["b"], ["w"], [], ["g"], []]
    assert len(row["alternatives"]) == 2 and isinstance(row["score"], float)
