import re

from conftest import WANT
from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_amrgen import AmrGenError
from spacy_amrgen.engines.transitions.rewrite import idioms, rewriter
from spacy_amrgen.english.negation import count_negations

SEEDED = settings(max_examples=400, derandomize=True, deadline=None, database=None)
ORDINARY = """see-01 give-01 want-01 go-02 sleep-01 good-02 boy house water tall i you they this person
zorb-01""".split()
SPECIAL = [
    *rewriter.RULES,
    *idioms.RULES,
    *"any also together and or more most amr-unknown multi-sentence temporal-quantity ever".split(),
]
ROLES = """ARG0 ARG1 ARG2 ARG3 ARG4 ARG0-of ARG1-of ARG2-of op1 op2 snt1 mod domain location time manner
poss quant degree purpose condition unit value part-of topic instrument frequency
name polarity li""".split()


@st.composite
def graphs(draw):
    """PENMAN with {0}, {1}, ... for its variables, and the names in it."""
    size = draw(st.integers(1, 9))
    edges, names = [[] for _ in range(size)], []
    concepts = [draw(st.sampled_from(ORDINARY) | st.sampled_from(SPECIAL)) for _ in range(size)]
    negated = draw(st.integers(0, 2 * size))
    for node in reversed(range(size)):
        if draw(st.integers(0, 4)) == 4:
            names.append(f"Quill{node}x")
            edges[node].append(f':name (name{node} / name :op1 "{names[-1]}")')
        if draw(st.integers(0, 5)) == 5:
            edges[node].append(f":{draw(st.sampled_from(ROLES))} {{{draw(st.integers(0, size - 1))}}}")
        if node == negated:
            edges[node].append(":polarity -")
        text = f"({{{node}}} / {concepts[node]} {' '.join(edges[node])})"
        if node:
            edges[draw(st.integers(0, node - 1))].append(f":{draw(st.sampled_from(ROLES))} {text}")
    return text, names


@SEEDED
@given(graphs())
def test_any_graph_gives_a_faithful_sentence_whatever_its_variables(generator, drawn):
    template, names = drawn
    if template.startswith("({0} / amr-empty"):
        return
    text = generator(template.format(*(f"v{n}" for n in range(9)))).text
    assert text.strip() and all(name in text for name in names)
    assert count_negations(text) >= template.count(":polarity -")
    assert not re.search(r"-\d\d\b|ARG\d|\bamr\b|-entity|-quantity", text)
    assert generator(template.format(*"zyxwutsrq")).text == text


@SEEDED
@given(
    st.lists(
        st.tuples(st.integers(0, 90), st.integers(0, 6), st.text('()/:"~#\\ \n-abé\0', max_size=4)),
        max_size=4,
    )
)
def test_damaged_penman_raises_only_our_error(generator, edits):
    text = WANT[:-1] + ' :time (d / date-entity :month 2 :name "X"))'
    for start, length, inserted in edits:
        text = text[:start] + inserted + text[start + length :]
    try:
        assert generator(text).text
    except AmrGenError as error:
        assert ";" in error.message, "every error names a remedy"
