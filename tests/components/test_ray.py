import os
import signal

import pytest
import scripted
from conftest import ROOT, WANT

from spacy_amrgen import ModelError
from spacy_amrgen.amr.files import read_records

ray = pytest.importorskip("ray")

GRAPHS = [record.text for record in read_records(ROOT / "assets/sample/training.amr")]


@pytest.fixture(scope="module")
def amr_ray():
    import spacy_amrgen.ray

    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("RAY_USAGE_STATS_ENABLED", "0")
        ray.init(
            "local",
            num_cpus=2,
            include_dashboard=False,
            _node_ip_address="127.0.0.1",
            object_store_memory=10**8,
        )
        yield spacy_amrgen.ray
        ray.shutdown()


def test_files_give_the_sentences_of_one_process_and_bad_graphs_are_rows(amr_ray, generator, tmp_path):
    (tmp_path / "good.amr").write_text("\n".join(GRAPHS))
    (tmp_path / "bad.amr").write_text(f"# ::id lost\n(x / y\n\n# ::id kept ::hints b.number=plural\n{WANT}")
    files = [tmp_path / name for name in ("good.amr", "bad.amr", "missing.amr")]
    rows = amr_ray.generate(amr_ray.read_graphs(files), workers=1).take_all()
    lost, kept, *good, missing = sorted(rows, key=lambda row: (row["file"], row["number"]))
    assert [row["generated"] for row in good] == [doc.text for doc in generator.pipe(GRAPHS)]
    assert (lost["id"], lost["generated"]) == ("lost", "") and "bad.amr, line 2: a bracket" in lost["error"]
    assert (kept["id"], kept["error"]) == ("kept", None) and "boys" in kept["generated"].lower()
    assert "check the path" in missing["error"]


def test_no_row_is_lost_or_doubled_when_a_worker_dies(amr_ray, generator, tmp_path, monkeypatch):
    marker = tmp_path / "killed"

    class DiesOnce(amr_ray._Worker):
        def __call__(self, batch):
            if 700 in batch["id"].to_pylist() and not marker.exists():
                marker.touch()
                os.kill(os.getpid(), signal.SIGKILL)
            return super().__call__(batch)

    monkeypatch.setattr(amr_ray, "_Worker", DiesOnce)
    items = [{"id": number, "graph": GRAPHS[number % len(GRAPHS)]} for number in range(1500)]
    rows = amr_ray.generate(ray.data.from_items(items, override_num_blocks=6), "graph", workers=2).take_all()
    expected = [doc.text for doc in generator.pipe(item["graph"] for item in items)]
    assert marker.exists() and sorted((row["id"], row["generated"]) for row in rows) == list(
        enumerate(expected)
    )


def test_a_missing_model_is_raised_and_not_a_row(amr_ray, tmp_path):
    with pytest.raises(ModelError, match="missing: is no folder"):
        amr_ray.generate(ray.data.from_items([{"amr": WANT}]), model=tmp_path / "missing", workers=1)


def test_workers_polish(amr_ray):
    ray.cloudpickle.register_pickle_by_value(scripted)
    rows = [{"amr": "(s / sing-01 :polarity - :ARG0 (i / i))"}, {"amr": "(x / y"}]
    done = amr_ray.generate(ray.data.from_items(rows), polish="contracting.v1", tense="past", workers=1)
    assert sorted((row["generated"], bool(row["error"])) for row in done.take_all()) == [
        ("", True),
        ("I didn't sing.", False),
    ]


def test_workers_run_another_engine(amr_ray):
    graphs = amr_ray.read_graphs(ROOT / "assets/sample/dmrs/test.mrs")
    rows = amr_ray.generate(graphs, engine="hsst", workers=1).take_all()
    assert sorted(row["generated"] for row in rows) == [
        "The heron did not move.",
        "The tailor folded the shirt.",
    ]


def test_a_dataset_s_own_hints_are_read_and_its_own_columns_kept(amr_ray):
    rows = [
        {"amr": WANT, "hints": "b.number=plural w.tense=present", "error": 0.5, "warnings": "mine"},
        {"amr": f"# ::hints w.tense=past\n{WANT}", "hints": None, "error": 1.5, "warnings": "mine"},
    ]
    done = sorted(
        amr_ray.generate(ray.data.from_items(rows), workers=1).take_all(), key=lambda r: r["input_error"]
    )
    assert [row["generated"] for row in done] == ["The boys want to go.", "The boy wanted to go."]
    assert all(row["input_warnings"] == "mine" and row["error"] is None for row in done)


def test_rows_with_an_original_are_revised(amr_ray):
    row = {"sentence": "Boys wanted to go!", "old": WANT, "amr": WANT.replace("go-02", "sing-01")}
    (found,) = amr_ray.generate(ray.data.from_items([row]), before="old", workers=1).take_all()
    assert found["generated"] == "Boys wanted to sing!"
