"""Special frames, long graphs, capitals and quotations come out as English."""

from pathlib import Path

import pytest

FRAMES = Path(__file__).with_name("special_frames.txt").read_text("utf-8").split()
CLAUSE = """
  (b{0} / buy-01 :ARG0 (f{0} / farmer :mod (o{0} / old)
  :source (v{0} / village :mod (s{0} / small)))
  :ARG1 (g{0} / goat :quant {0} :mod (w{0} / white)) :ARG2 (m{0} / merchant :mod (r{0} / rich))
  :location (m{0}2 / market :mod (l{0} / large)) :time (y{0} / yesterday))"""


@pytest.mark.parametrize("frame", FRAMES)
def test_a_special_frame_is_not_printed_and_keeps_its_arguments(generator, frame):
    doc = generator(f"(x / {frame} :ARG1 (o / otter) :ARG2 (b / barn))")
    text = doc.text.lower()
    assert "otter" in text and "barn" in text
    assert bool(doc._.amr_warnings) == (frame in ("have-cause-91", "have-reason-91"))
    assert "-" not in text.replace("p-value", "") and "_" not in text and "9" not in text


@pytest.mark.parametrize(("clauses", "sentences"), [(2, 1), (4, 4)])
def test_a_long_row_of_clauses_is_split(generator, clauses, sentences):
    graph = "(a / and " + " ".join(f":op{n} {CLAUSE.format(n + 1)}" for n in range(1, clauses + 1)) + ")"
    assert generator(graph).text.count(".") == sentences


@pytest.mark.parametrize(
    ("kind", "written", "said"),
    [
        ("city", "los angeles", "Los Angeles"),
        ("person", "ana de souza", "Ana de Souza"),
        ("country", "uk", "UK"),
        ("protein", "p53", "p53"),
        ("product", "iPhone", "iPhone"),
        ("disease", "malaria", "malaria"),
    ],
)
def test_a_name_gets_its_capitals_only_where_they_were_lost(generator, kind, written, said):
    words = " ".join(f':op{n} "{word}"' for n, word in enumerate(written.split(), 1))
    assert said in generator(f"(l / like-01 :ARG0 (i / i) :ARG1 (x / {kind} :name (n / name {words})))").text


def test_number_tense_and_voice_compete(generator):
    texts = [
        doc.text for doc in generator.alternatives("(s / see-01 :ARG0 (g / girl) :ARG1 (b / bird))", n=20)
    ]
    for words in (" saw ", " sees ", " seen by ", " bird.", " birds."):
        assert any(words in text for text in texts)


SHOUTING = "(g / guard :ARG0-of (s / say-01 :ARG1 (r / run-02 :mode imperative :ARG0 (y / you))))"


@pytest.mark.parametrize(
    ("graph", "ending"),
    [
        (f"(l / leave-11 :ARG0 {SHOUTING})", '"Run," leaves.'),
        (f"(s2 / see-01 :ARG0 (i / i) :ARG1 {SHOUTING})", '"Run."'),
    ],
)
def test_a_quotation_ends_only_itself(generator, graph, ending):
    assert generator(graph, tense="present").text.endswith(ending)


def test_never_is_no_reason_for_the_future(generator):
    assert (
        "will"
        not in generator("(p / paint-02 :polarity - :ARG0 (i / i) :ARG1 (h / horse) :time (e / ever))").text
    )
