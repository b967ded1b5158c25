"""The small words of a DMRS that the learned rules miss."""

import pytest

import spacy_amrgen

PAST, PRESENT = "e SF=prop TENSE=past MOOD=indicative", "e SF=prop TENSE=pres MOOD=indicative"
ASKED = "e SF=ques TENSE=pres MOOD=indicative"
YOU = "[pron x PERS=2 PT=std]"


@pytest.fixture(scope="module")
def hsst():
    return spacy_amrgen.load(engine="hsst")


def the(number, noun):
    return (
        f"{number} [_{noun}_n_1 x PERS=3 NUM=sg]; {number + 50} [_the_q]; {number + 50}:RSTR/H -> {number};"
    )


def dmrs(*parts):
    """pydelphin wants the nodes before the links."""
    pieces = [piece.strip() + ";" for part in parts for piece in part.split(";") if piece.strip()]
    return f"dmrs {{ [top=1] {' '.join(sorted(pieces, key=lambda piece: '->' in piece))} }}"


NOUNS = [("cook", "nurse"), ("pilot", "farmer"), ("judge", "driver")]


@pytest.mark.parametrize(("first", "second"), NOUNS)
def test_older_conjunctions_keep_their_order(hsst, first, second):
    clauses = f"2 [_laugh_v_1 {PAST}]; 3 [_cry_v_1 {PAST}]; 2:ARG1/NEQ -> 4; 3:ARG1/NEQ -> 5;"
    links = "1:L-INDEX/NEQ -> 2; 1:R-INDEX/NEQ -> 3; 1:L-HNDL/HEQ -> 2; 1:R-HNDL/HEQ -> 3;"
    text = hsst(dmrs(f"1 [_but_c {PAST}];", clauses, the(4, first), the(5, second), links)).text
    assert text.replace(",", "") == f"The {first} laughed but the {second} cried."


@pytest.mark.parametrize(
    ("features", "word"),
    [("PERS=3 NUM=sg GEND=f", "She"), ("PERS=3 NUM=pl", "They"), ("PERS=1 NUM=pl PRONTYPE=std_pron", "We")],
)
def test_a_pronoun_needs_no_type(hsst, features, word):
    assert (
        hsst(dmrs(f"1 [_laugh_v_1 {PAST}]; 2 [pron x {features}]; 1:ARG1/NEQ -> 2;")).text
        == f"{word} laughed."
    )


@pytest.mark.parametrize(("first", "second"), NOUNS)
def test_nor_has_its_neither(hsst, first, second):
    links = "1:ARG1/NEQ -> 2; 2:ARG1/NEQ -> 3; 2:ARG2/NEQ -> 4;"
    graph = dmrs(f"1 [_laugh_v_1 {PAST}]; 2 [_nor_c x PERS=3];", the(3, first), the(4, second), links)
    assert hsst(graph).text == f"Neither the {first} nor the {second} laughed."


@pytest.mark.parametrize("verb", ["know", "forget", "check"])
def test_a_reported_question_has_its_whether(hsst, verb):
    nodes = f"1 [_{verb}_v_1 {PAST}]; 3 [_sing_v_1 {ASKED}]; 1:ARG1/NEQ -> 2; 1:ARG2/H -> 3; 3:ARG1/NEQ -> 4;"
    text = hsst(dmrs(nodes, the(2, "cook"), the(4, "nurse"))).text
    assert text.replace(" if ", " whether ").endswith(" whether the nurse sings.")


@pytest.mark.parametrize("adjective", ["possible", "necessary", "strange"])
def test_a_finite_clause_does_not_follow_to(hsst, adjective):
    nodes = f"1 [_{adjective}_a_for {PRESENT}]; 2 [_leave_v_1 {PAST}]; 1:ARG1/H -> 2; 2:ARG1/NEQ -> 3;"
    assert "that the cook left" in hsst(dmrs(nodes, the(3, "cook"))).text.lower()


@pytest.mark.parametrize("verb", ["have", "want", "see"])
def test_not_follows_the_subject_of_a_question(hsst, verb):
    nodes = f"1 [neg e]; 2 [_{verb}_v_1 {ASKED}]; 3 {YOU}; 1:ARG1/H -> 2; 2:ARG1/NEQ -> 3; 2:ARG2/NEQ -> 4;"
    assert hsst(dmrs(nodes, the(4, "key"))).text == f"Do you not {verb} the key?"


@pytest.mark.parametrize("verb", ["say", "think", "admit"])
def test_a_shared_subject_is_said_in_both_clauses_or_warned_of(hsst, verb):
    nodes = f"1 [_{verb}_v_1 {PAST}]; 3 [_leave_v_1 {PAST}]; 1:ARG1/NEQ -> 2; 1:ARG2/H -> 3; 3:ARG1/NEQ -> 2;"
    doc = hsst(dmrs(nodes, "2 [pron x PERS=3 NUM=sg GEND=f PT=std];"))
    assert doc.text.lower().count("she ") == 2 or "only in another clause" in doc._.amr_warnings[0]
