"""A paraphrase says what its source says, or warns."""

import re

import pytest
from conftest import run_module

from spacy_amrgen.align.hidden_english import english_pipeline
from spacy_amrgen.align.sentence import Sentence
from spacy_amrgen.components.paraphrase import paraphrase_lines
from spacy_amrgen.meaning.comparison import differences


@pytest.mark.parametrize(
    ("text", "pattern"),
    [
        ("Unless it rains, we will walk.", "if it does not rain"),
        ("She won't come unless you don't mind.", "if you mind"),
        ("How did she open the door?", "^how did she open"),
        ("Why didn't the baker open his shop?", "^why did .*not"),
        ("Why is the soup cold?", "^why is the soup cold"),
        ("I like neither tea nor coffee.", "^i like neither tea nor coffee"),
        ("The soup was neither hot nor tasty.", "(not|neither) hot.* (not|nor) tasty"),
        ("Neither of them came.", "^neither of them came"),
        ("Who did you call?", "^who did you call"),
        ("How much does a stamp cost?", r"^(how much|what) does a stamp cost\?"),
        ("We had to sell the boat.", "had to sell"),
        ("She could not stay.", "could not stay"),
        ("We got along with the cook.", "^we got along with"),
        ("Few birds live here.", "^few birds"),
        ("A few guests left.", "^a few guests"),
        ("She would rather walk than drive.", "^(?=.*would prefer to walk).*rather than driv"),
        ("They ran out of sugar.", "^they ran out of sugar"),
        ("We put up with the noise.", "^we put up with the noise"),
        ("They got rid of the sofa.", "^they got rid of the sofa"),
        ("How much sugar do you need?", "^how much sugar"),
        ("We shipped the piano to Peru.", "to peru"),
        ("Open the window and let the paint dry.", r"and let the paint dry\."),
        ("She let the dog sleep.", r"let the dog sleep\."),
        ("Wash the rice and boil it.", "and boil it"),
        (
            "Sales fell by 2% in May, the biggest drop since 2009.",
            r"^sales fell.*\(the biggest drop since 2009",
        ),
        ("There is no milk in the fridge.", "there is no milk"),
        ("There were no banks near the hotel.", "there were no banks"),
        ("Heat the oil to 180 °C.", "to 180 degrees celsius"),
        ("Set the oven to 350 ℉.", "to 350 degrees fahrenheit"),
        ("Her advice was invaluable.", "was invaluable"),
        ("The talk was informative.", "was informative"),
    ],
)
def test_meaning_is_kept(nlp, text, pattern):
    assert re.search(pattern, nlp(text)._.amr_generated.text.lower())


def compared(source, paraphrase, **options):
    english = english_pipeline(None)
    return differences(Sentence.from_doc(english(source)), Sentence.from_doc(english(paraphrase)), **options)


@pytest.mark.parametrize(
    ("source", "paraphrase", "warning"),
    [
        ("The lamp does not work.", "The lamp works.", 'loses the negation "not"'),
        ("We stay unless it snows.", "We stay if it snows.", 'loses the negation "unless"'),
        ("She has 12 hens.", "She has 21 hens.", 'adds the number "21"'),
        ("We met Alice in Rome.", "We met Alice.", 'loses the name "Rome"'),
        ("Why did he go?", "When did he go?", 'adds the question word "When"'),
        ("He sold a red car.", "He sold a car.", 'loses the word "red"'),
        ("Few cats swim.", "A few cats swim.", 'loses the word "Few"'),
        ("The dog bit the man.", "The man bit the dog.", 'may change the role of "dog", "man"'),
        ("We flew from Oslo to Rome.", "We flew to Oslo from Rome.", 'may change the role of "Oslo", "Rome"'),
        ("The girls danced.", "The girl danced.", 'changes the tense or number of "girls"'),
        ("She walked home.", "She will walk home.", 'changes the tense or number of "walked"'),
        ("Is it cold?", "It is cold.", "is no longer a question"),
    ],
)
def test_a_change_is_reported(source, paraphrase, warning):
    assert f"the paraphrase {warning}" in compared(source, paraphrase)


@pytest.mark.parametrize(
    ("source", "paraphrase"),
    [
        ("The dogs chased a cat.", "A cat was chased by the dogs."),
        ("I didn't buy ten eggs.", "I did not buy 10 eggs."),
        ("We stay unless it snows.", "If it does not snow, we stay."),
        ("The king's horse died.", "The horse of the king died."),
        ("It reached 30 ℃.", "It reached 30 degrees Celsius."),
    ],
)
def test_another_wording_is_not(source, paraphrase):
    assert compared(source, paraphrase) == []


def test_only_an_unedited_graph_is_compared(nlp):
    parse, generate = nlp.get_pipe("amr_parse"), nlp.get_pipe("amr_generate")
    doc = parse(nlp.make_doc("The dogs barked."))
    doc._.amr_source_hints = [{"d": {"number": "singular"}, "b": {"tense": "past"}}]
    assert generate(doc)._.amr_warnings == ['graph 1: the paraphrase changes the tense or number of "dogs"']
    doc._.amr_graphs = [doc._.amr_graphs[0].replace("dog", "seal")]
    assert generate(doc)._.amr_warnings is None


def test_a_tense_that_was_asked_for_is_no_change(nlp):
    doc = nlp.make_doc("The dogs barked.")
    doc._.amr_hints = {"b": {"tense": "future"}}
    doc = nlp(doc)
    assert "will bark" in doc._.amr_generated.text and doc._.amr_warnings is None


# No graph keeps a bracketed abbreviation.
LOSSY = "The central processing unit (CPU) is hot."


def test_each_version_is_compared(nlp):
    texts, errors, warnings = paraphrase_lines(nlp, [LOSSY], 2)[0]
    assert texts and not errors
    assert 'version 1: the paraphrase loses the name "CPU"' in warnings


def test_the_command_warns_and_succeeds(tmp_path):
    (tmp_path / "in.txt").write_text(f"The dog barked.\n{LOSSY}\n")
    status, _, stderr = run_module(
        "spacy_amrgen", "paraphrase", "--method", "regenerate", tmp_path / "in.txt"
    )
    assert status == 0
    assert 'in.txt, line 2: the paraphrase loses the name "CPU"' in stderr
    assert stderr.startswith("warning: ") and "line 1" not in stderr


def test_parse_hands_its_hints_to_generate(tmp_path):
    lines = ["The nurse lost his keys.", "The doctor sold her cars.", "Few birds will stay."]
    (tmp_path / "in.txt").write_text("\n".join(lines))
    (tmp_path / "out.amr").write_text(run_module("spacy_amrgen", "parse", tmp_path / "in.txt")[1])
    assert run_module("spacy_amrgen", "generate", tmp_path / "out.amr")[1].splitlines() == lines
