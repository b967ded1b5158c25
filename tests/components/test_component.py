import gc
import pickle
from itertools import count

import pytest
import spacy
from conftest import WANT, run_module
from spacy.tokens import Doc, DocBin
from spacy.training import Example

from spacy_amrgen import AmrGenError, GraphError

SENTENCE = "The boy wants to go."
NAMED = (
    '(l / live-01 :ARG0 (p / person :name (n / name :op1 "Ada" :op2 "Moss")) '
    ':location (c / city :name "Oslo"))'
)


def pipeline(**config):
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate", config=config)
    return nlp


def test_a_generated_doc_is_a_real_one(generator):
    doc = generator(WANT)
    assert [(t.text, t.tag_, t.lemma_, t.head.text, t._.amr_nodes) for t in doc] == [
        ("The", "DT", "the", "boy", []),
        ("boy", "NN", "boy", "wants", ["b"]),
        ("wants", "VBZ", "want", "wants", ["w"]),
        ("to", "TO", "to", "go", []),
        ("go", "VB", "go", "wants", ["g"]),
        (".", ".", ".", "wants", []),
    ]
    assert doc[2].morph.get("Tense") == ["Pres"] and doc[1].dep_ == "nsubj"
    two = generator(f"(m / multi-sentence :snt1 {WANT} :snt2 {NAMED})")
    assert len(list(two.sents)) == 2
    assert [(entity.text, entity.label_) for entity in two.ents] == [("Ada Moss", "PERSON"), ("Oslo", "GPE")]


def test_it_needs_no_import_and_runs_in_spawned_workers(tmp_path):
    (tmp_path / "program.py").write_text(f"""
import multiprocessing, spacy
if __name__ == "__main__":
    multiprocessing.set_start_method("spawn")
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate")
    for doc, number in nlp.pipe([({WANT!r}, n) for n in range(4)], as_tuples=True, n_process=2, batch_size=1):
        print(number, doc._.amr_generated.text)
    nlp.replace_pipe("amr_generate", "amr_generate", config={{"n_process": 2}})
    print(4, next(nlp.pipe([{WANT!r}]))._.amr_generated.text)
""")
    assert run_module("program", cwd=tmp_path)[1] == "".join(f"{n} {SENTENCE}\n" for n in range(5))


def test_it_survives_disk_bytes_and_pickling(tmp_path):
    nlp = pipeline(tense="past")
    nlp.to_disk(tmp_path)
    copies = [
        spacy.load(tmp_path),
        pipeline(tense="past").from_bytes(nlp.to_bytes()),
        pickle.loads(pickle.dumps(nlp)),
    ]
    assert {copy(WANT)._.amr_generated.text for copy in copies} == {"The boy wanted to go."}


def test_results_survive_a_docbin():
    nlp = pipeline()
    data = DocBin(store_user_data=True, docs=[nlp(WANT)]).to_bytes()
    (doc,) = DocBin(store_user_data=True).from_bytes(data).get_docs(spacy.blank("en").vocab)
    assert doc._.amr_generated.text == SENTENCE and doc._.amr_generated[1]._.amr_nodes == ["b"]


@pytest.mark.parametrize("n_process", [1, 2])
def test_replace_hands_on_the_new_text_with_its_context(n_process):
    ((doc, context),) = pipeline(output="replace").pipe([(WANT, "kept")], as_tuples=True, n_process=n_process)
    assert (doc.text, context) == (SENTENCE, "kept")


def test_its_own_workers_give_what_one_process_does():
    texts = [WANT, "(b / broken", f"{NAMED}\n\n{WANT}", "No graph.", ""] * 5

    def results(n_process):
        nlp = pipeline(n_process=n_process, on_error="ignore", tense="past", output="replace")
        pairs = nlp.pipe(zip(texts, range(25), strict=True), as_tuples=True, batch_size=2)
        return [(number, doc.text, doc._.amr_errors) for doc, number in pairs]

    assert results(2) == results(1)
    assert results(2)[20] == (20, "The boy wanted to go.", None)


def test_its_own_workers_read_only_a_little_ahead():
    numbers = count()
    docs = pipeline(n_process=2).pipe(WANT for _ in numbers)
    assert next(docs)._.amr_generated.text == SENTENCE and next(numbers) < 1000


def test_its_own_workers_leave_a_failed_doc_to_the_error_handler():
    spacy.registry.misc.register(
        "test_lookup.v1", func=lambda: lambda doc: {"good": WANT, "bad": "("}[doc.text]
    )
    nlp = pipeline(n_process=2, get_graphs={"@misc": "test_lookup.v1"})
    with pytest.raises(GraphError, match="never closed"):
        list(nlp.pipe(["good", "bad"]))
    failed = []
    nlp.set_error_handler(lambda name, component, docs, error: failed.append(docs[0].text))
    docs = nlp.pipe(["bad", "good", "missing", "good"])
    assert [doc._.amr_generated.text for doc in docs] == [SENTENCE] * 2
    assert sorted(failed) == ["bad", "missing"]


@pytest.mark.parametrize("n_process", [1, 2])
def test_a_memory_zone_frees_the_words_of_a_stream(n_process):
    nlp = pipeline(n_process=n_process)
    for _ in range(2):
        with nlp.memory_zone():
            (doc,) = nlp.pipe([NAMED.replace("Oslo", "Zyxville")])
            assert doc._.amr_generated.ents[-1].lemma_ == "Zyxville"
        assert "Zyxville" not in nlp.vocab.strings


def test_a_wrong_number_of_processes_is_refused_at_once():
    with pytest.raises(AmrGenError, match="processes is 0; give 1 or more"):
        pipeline(n_process=0)


@pytest.mark.parametrize("enabled", [True, False])
def test_the_collector_is_left_as_it_was_found(generator, enabled):
    (gc.enable if enabled else gc.disable)()
    try:
        generator(WANT)
        with pytest.raises(GraphError):
            generator("(")
        assert gc.isenabled() == enabled
    finally:
        gc.enable()


def test_graphs_are_found_in_order_of_preference():
    nlp = pipeline()
    Doc.set_extension("amr", default=None)
    try:
        doc = nlp.make_doc("Some text.")
        doc._.amr = NAMED
        assert "Ada" in nlp(doc)._.amr_generated.text
        doc._.amr_graphs = [WANT, WANT]
        assert nlp(doc)._.amr_generated.text == f"{SENTENCE} {SENTENCE}"
    finally:
        Doc.remove_extension("amr")
    with pytest.raises(GraphError, match="add an AMR parser"):
        nlp("Some text.")


def test_a_registered_function_can_supply_the_graphs():
    spacy.registry.misc.register("test_graphs.v1", func=lambda: lambda doc: [WANT])
    assert pipeline(get_graphs={"@misc": "test_graphs.v1"})("Any text")._.amr_generated.text == SENTENCE


def test_errors_reach_the_handler_or_the_doc():
    nlp, seen = pipeline(), []
    nlp.set_error_handler(lambda name, component, docs, error: seen.append((name, type(error))))
    assert len(list(nlp.pipe([WANT, "(x / broken", WANT]))) == 2 and seen == [("amr_generate", GraphError)]
    doc = nlp.make_doc("One. Two.")
    doc._.amr_graphs = [None, WANT]
    doc = pipeline(on_error="ignore")(doc)
    assert doc._.amr_generated.text == SENTENCE and doc._.amr_errors[0].startswith("graph 1")


def test_hints_and_alternatives_in_the_component():
    nlp = pipeline(hints={"b": {"article": "the"}})
    doc = nlp.make_doc(WANT)
    doc._.amr_hints = {"b": {"number": "plural"}}
    assert nlp(doc)._.amr_generated.text == "The boys want to go."
    assert len(nlp.get_pipe("amr_generate").alternatives(doc, 3)[0]) == 3


@pytest.mark.parametrize("output", ["extension", "replace"])
def test_evaluate_gives_scores(output):
    nlp = pipeline(output=output)
    doc = nlp.make_doc(SENTENCE)
    doc._.amr_graphs = [WANT]
    assert nlp.evaluate([Example(doc, nlp.make_doc(SENTENCE))])["amr_bleu"] == pytest.approx(1)


def test_analyze_pipes_finds_no_problem():
    analysis = pipeline().analyze_pipes()
    assert analysis["problems"] == {"amr_generate": []} and "doc._.amr_generated" in analysis["attrs"]


def test_a_user_s_language_model_decides_close_choices(tmp_path):
    def prefers(article):
        rows = [
            f"{-1 if word == article else -60}\t{word}\t0" for word in ("<unk>", "<s>", "</s>", "a", "the")
        ]
        path = tmp_path / f"{article}.arpa"
        path.write_text(
            "\n".join(
                [
                    "\\data\\",
                    "ngram 1=5",
                    "ngram 2=1",
                    "",
                    "\\1-grams:",
                    *rows,
                    "",
                    "\\2-grams:",
                    "-1\t<s> </s>",
                    "",
                    "\\end\\",
                    "",
                ]
            )
        )
        nlp = pipeline(
            language_model=str(path), hints={"b": {"number": "singular"}}, search={"choice_margin": 9}
        )
        return nlp(WANT)._.amr_generated[0].lower_

    assert (prefers("a"), prefers("the")) == ("a", "the")
