"""Polishing through each interface, with a scripted editor."""

import json
import random
import re
import sys

import pytest
import spacy
from conftest import ROOT, WANT, run_module
from scripted import ScriptedEditor, contract

import spacy_amrgen
from spacy_amrgen.amr.files import read_records
from spacy_amrgen.generate.generator import Generator

SING = "(s / sing-01 :polarity - :ARG0 (i / i))"
NAMED = """(v / visit-01 :ARG0 (p / person :name (n / name :op1 "{}"))
    :ARG1 (c / city :name (n2 / name :op1 "{}")))"""


def polishing(generator, script):
    return Generator(generator.engine, editor=ScriptedEditor(script))


def test_a_rival_draft_wins_if_the_edits_agree_on_it(generator):
    graph = NAMED.format("Ada", "Lima")
    passive = "Lima was visited by Ada."
    said = polishing(generator, lambda draft: [passive if draft == passive else "Lima was toured by Ada."])
    assert generator(graph, tense="past").text != passive == said(graph, tense="past").text
    assert said(graph, tense="past", hints={"v": {"voice": "active"}}).text == "Ada visited Lima."


def test_a_number_keeps_the_draft_s_spelling(generator):
    graph = "(h / hire-01 :ARG0 (f / firm :quant 2) :ARG1 (c / cook :quant 3000))"
    doc = polishing(generator, lambda _: ["2 firms have hired 3,000 cooks."])(graph)
    assert doc.text == "Two firms have hired 3000 cooks."


def test_changes_that_pass_only_together_outlive_a_bad_one(generator):
    graph = "(c / chase-01 :ARG0 (f / fox) :ARG1 (h / hen :mod (b / brown)))"
    doc = polishing(generator, lambda _: ["A hen has been chased by foxes."])(graph)
    assert doc.text == "A brown hen has been chased by foxes."


def test_the_doc_has_tags_lemmas_entities_heads_and_nodes(generator):
    graph = NAMED.format("Ada", "Lima")
    doc = polishing(generator, lambda _: ["Lima has been visited by Ada."])(graph)
    assert [(t.text, t.tag_, t.lemma_, t.dep_, t.head.text, t._.amr_nodes) for t in doc] == [
        ("Lima", "NNP", "Lima", "nsubjpass", "visited", ["c", "n2"]),
        ("has", "VBZ", "have", "aux", "visited", []),
        ("been", "VBN", "be", "aux", "visited", []),
        ("visited", "VBN", "visit", "ROOT", "visited", ["v"]),
        ("by", "IN", "by", "case", "Ada", []),
        ("Ada", "NNP", "Ada", "nmod", "visited", ["p", "n"]),
        (".", ".", ".", "punct", "visited", []),
    ]
    assert [(entity.text, entity.label_) for entity in doc.ents] == [("Lima", "GPE"), ("Ada", "PERSON")]


def test_the_safe_part_of_a_refused_edit_is_kept(generator):
    graph = "(b / buy-01 :ARG0 (w / we) :ARG1 (a / apple :mod (g / green)) :location (m / market))"
    doc = polishing(generator, lambda _: ["We have bought apples at a market."])(graph)
    assert doc.text == "We have bought green apples at a market."


def test_a_later_edit_is_taken_where_the_first_has_no_safe_part(generator):
    edits = ["Lima visited Ada.", "Lima was visited by Ada."]
    assert polishing(generator, lambda _: edits)(NAMED.format("Ada", "Lima"), tense="past").text == edits[1]


def test_the_tense_that_was_asked_for_holds_in_every_clause(generator):
    graph = "(k / know-01 :ARG0 (i / i) :ARG1 (b / be-located-at-91 :ARG1 (c / cat) :ARG2 (r / roof)))"
    draft = generator(graph, tense="past").text
    assert polishing(generator, lambda d: [d.replace(" was ", " is ")])(graph, tense="past").text == draft
    assert " will be " in polishing(generator, lambda d: [re.sub(" (was|is) ", " will be ", d)])(graph).text


@pytest.mark.parametrize("name", ["Đặng", "北京", "a<b>{c}", "</s>", "O'Neil", "R2-D2", "McDonald"])
def test_a_name_comes_back_letter_for_letter(generator, name):
    def passive(draft):
        assert draft.isascii() and "<" not in draft
        return ["LIMA was visited by " + draft.rpartition(" visited")[0].lower() + "."]

    spelled = generator(NAMED.format(name, "Lima"), tense="past").text.rpartition(" visited")[0]
    doc = polishing(generator, passive)(NAMED.format(name, "Lima"), tense="past")
    assert doc.text == f"Lima was visited by {spelled}."


def test_names_that_look_alike_to_the_editor_are_not_edited(generator):
    graph = NAMED.format("Léa", "Lea")
    said = polishing(generator, lambda _: ["Lea was visited by Lea."])
    assert (
        said(graph).text == generator(graph).text
        and "tell two of its words apart" in said.explain(graph).html
    )


def test_a_long_text_is_edited_sentence_by_sentence_and_nothing_is_clipped(generator):
    long = " ".join(f":op{n} (c{n} / cat :quant {n + 10})" for n in range(1, 90))
    parts = [
        f":snt{n} (s{n} / sing-01 :polarity - :ARG0 (b{n} / bird :quant {n + 10}))" for n in range(1, 60)
    ]
    graph = f"(m / multi-sentence {' '.join(parts)} :snt60 (z / sleep-01 :polarity - :ARG0 (a / and {long})))"
    said = polishing(generator, contract)
    doc, drafts = said(graph, tense="past"), [s.text for s in generator(graph, tense="past").sents]
    assert said._editor.batches == [drafts[:59]]
    assert [s.text for s in doc.sents] == [*(contract(draft)[0] for draft in drafts[:59]), drafts[59]]


def test_graphs_are_edited_in_batches_and_a_bad_one_loses_no_other(generator):
    said = polishing(generator, contract)
    docs = list(said.pipe([SING, "(x / y", WANT], tense="past", on_error="ignore"))
    assert [doc.text for doc in docs] == ["I didn't sing.", "", generator(WANT, tense="past").text]
    assert len(said._editor.batches) == 1


def test_alternatives_stay_distinct(generator):
    drafts = [doc.text for doc in generator.alternatives(WANT, 3)]
    docs = polishing(generator, lambda _: ["Boys have wanted to go."]).alternatives(WANT, 3)
    assert [doc.text for doc in docs] == ["Boys have wanted to go.", *drafts[1:]]


def test_explain_shows_the_draft_the_edit_and_the_reason_as_text(generator):
    page = (
        polishing(generator, lambda _: ["I <b>sang</b>.", "I didn't sing."]).explain(SING, tense="past").html
    )
    assert "I did not sing." in page and "I &lt;b&gt;sang" in page and "it loses" in page


def test_no_edit_breaks_the_doc_or_loses_a_name_or_a_negation(generator):
    chance, small = random.Random(0), ["the", "by", "was", "not", ",", '"', "'s", "-", "it", "who", "to", "("]

    def scramble(draft):
        edits = ["", "."]
        for _ in range(12):
            words = draft[:-1].split()
            for _ in range(chance.randint(1, 3)):
                word = words.pop(chance.randrange(len(words))) if words and chance.random() < 0.6 else ""
                words.insert(
                    chance.randint(0, len(words)), chance.choice([word, word, "", chance.choice(small)])
                )
            edits.append(" ".join(filter(None, words)) + draft[-1])
        chance.shuffle(edits)
        return edits

    said = polishing(generator, scramble)
    said._editor.score = lambda drafts, _: [0.0] * len(drafts)
    graphs = [record.text for record in read_records(ROOT / "assets/sample/training.amr")] * 3
    pairs = list(zip(generator.pipe(graphs), said.pipe(graphs), strict=True))
    assert sum(draft.text != doc.text for draft, doc in pairs) > len(graphs) / 2
    for draft, doc in pairs:
        assert sorted(e.text for e in doc.ents) == sorted(e.text for e in draft.ents)
        assert sum(t.lemma_ == "not" for t in doc) == sum(t.lemma_ == "not" for t in draft)
        assert {n for t in doc for n in t._.amr_nodes} == {n for t in draft for n in t._.amr_nodes}
        assert all(len(list(token.ancestors)) < len(doc) for token in doc) and not doc._.amr_warnings


@pytest.mark.parametrize("n_process", [1, 2])
def test_the_component_polishes_and_is_saved_with_the_setting(tmp_path, n_process):
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate", config={"polish": "contracting.v1", "tense": "past", "n_process": n_process})
    nlp.to_disk(tmp_path)
    nlp = spacy.load(tmp_path)
    texts = [doc._.amr_generated.text for doc in (nlp(SING), *nlp.pipe([SING, f"{SING}\n\n{SING}"]))]
    assert texts == ["I didn't sing.", "I didn't sing.", "I didn't sing. I didn't sing."]


def test_the_commands_polish(cli, tmp_path):
    options = ("--editor", "contracting.v1")
    status, output, _ = cli("generate", *options, "--tense", "past", "--format", "jsonl", stdin=SING)
    assert status == 0 and json.loads(output)["tokens"][2] == {"text": "n't", "nodes": ["s"]}
    assert cli(
        "paraphrase", "--method", "regenerate", *options, stdin="I did not sing.\n\nWe do not know.\n"
    )[:2] == (
        0,
        "I didn't sing.\n\nWe don't know.\n",
    )
    assert "<h2>Polishing</h2>" in cli("explain", *options, stdin=SING)[1]
    (tmp_path / "set.amr").write_text(f"# ::snt I didn't sing.\n# ::hints s.tense=past\n{SING}")
    cli("evaluate", tmp_path / "set.amr", *options, "-o", tmp_path / "scores.json")
    assert json.loads((tmp_path / "scores.json").read_text())["sets"]["set"]["bleu"] > 99.9


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.delitem(sys.modules, "spacy_amrgen.polish.t5", raising=False)
    monkeypatch.setitem(sys.modules, "ctranslate2", None)
    with pytest.raises(spacy_amrgen.ModelError, match=r"\[polish\] extra"):
        spacy_amrgen.load(polish=True)


def test_without_polish_none_of_it_is_imported(tmp_path):
    (tmp_path / "plain.py").write_text(
        f"import sys, spacy_amrgen; spacy_amrgen.load()({WANT!r})\n"
        "print([name for name in sys.modules if name.startswith(('spacy_amrgen.polish', 'ctranslate2'))])"
    )
    assert run_module("plain", cwd=tmp_path)[:2] == (0, "[]\n")


def test_a_revision_is_polished_only_where_it_is_new():
    generator = spacy_amrgen.load(polish="contracting.v1")
    before = "(s / sing-01 :polarity - :ARG0 (i / i))"
    after = before[:-1] + " :condition (r / rain-01 :polarity -))"
    assert generator.revise("I do not sing.", before, after).text == "I do not sing if it doesn't rain."
