import zipfile

import pytest

from spacy_amrgen import AmrGenError
from spacy_amrgen.corpus.corpora import load_corpora
from spacy_amrgen.corpus.held_out import HeldOut, checksum_of, embedded_checksums
from spacy_amrgen.translate.parallel.text import read_parallel, split_pairs

PAIRS = [("The dog is here.", "Der Hund ist hier."), ('She said "yes" to that.', 'Sie sagte "ja" dazu.')]


def sentence_in(split, pattern="The baker sold {} loaves today."):
    return next(text for n in range(9999) if checksum_of(text := pattern.format(n)) % 50 == split)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_spreadsheet_s_file_is_read_and_its_bad_lines_are_named(tmp_path, encoding):
    lines = [
        "The dog is here.\tDer Hund ist hier.\tcredit",
        "",
        "no tab",
        "The end.\t",
        "The dog is here.\tDer Hund ist hier.",
    ]
    lines += ['"She said ""yes"" to that."\t"Sie sagte ""ja"" dazu."', "the " * 200 + "\tlang"]
    (path := tmp_path / "pairs.tsv").write_bytes("\r\n".join(lines).encode(encoding))
    found = read_parallel(path)
    assert found.pairs == PAIRS
    assert [fault.split(":")[-2][-6:] for fault in found.faults] == ["line 3", "line 4", "line 7"]


def test_quotation_marks_are_a_spreadsheet_s_only_if_every_cell_has_them(tmp_path):
    (path := tmp_path / "pairs.tsv").write_text(
        '"The dog is here."\t"Der Hund ist hier."\n"She said ""yes"" to that."\t"Sie sagte ""ja"" dazu."\n'
    )
    assert read_parallel(path).pairs == PAIRS
    path.write_text('"The end."\t"Das Ende."\nThe dog is here.\tDer Hund ist hier.\n')
    assert read_parallel(path).pairs == [('"The end."', '"Das Ende."'), PAIRS[0]]


def test_an_archive_gives_its_largest_file(tmp_path):
    with zipfile.ZipFile(path := tmp_path / "pairs.zip", "w") as archive:
        archive.writestr("about.txt", "terms")
        archive.writestr("inner/deu.txt", "\n".join(map("\t".join, PAIRS)))
    assert read_parallel(path).pairs == PAIRS


@pytest.mark.parametrize(
    ("first", "second", "message"),
    [
        ("The dog.\nThe cat.\n", "Der Hund.\n", "second: ends before line 2"),
        ("Der Hund.\n", "The dog.\n\n\n", "put the English column, or file, first"),
        ("The dog.,Der Hund.\n", None, "give English, a tab"),
    ],
)
def test_files_that_do_not_pair_up_are_refused(tmp_path, first, second, message):
    (tmp_path / "first").write_text(first)
    (tmp_path / "second").write_text(second or "")
    with pytest.raises(AmrGenError, match=message):
        read_parallel(tmp_path / "first", tmp_path / "second" if second else None)


def test_a_held_out_sentence_takes_its_translations_with_it():
    test, dev, train, short = sentence_in(0), sentence_in(1), sentence_in(7), sentence_in(0, "Room {}.")
    shared, own = "Der Bäcker verkaufte heute viele Brote.", "Heute hat der Bäcker Brote verkauft."
    pairs = [
        (test, shared),
        (test, own),
        (train, shared.upper()),
        (train, "Anders."),
        (dev, "Kurz."),
        (short, "Raum."),
    ]
    training, sets = split_pairs(pairs, 10)
    assert training == {train: ["Anders."]}
    assert sets["test"].from_english == {test: [shared, own]}
    # The other also translates a sentence that the embedded models may have seen.
    assert sets["test"].into_english == {own: [test]}
    assert (sets["dev"].from_english, sets["dev"].into_english) == ({dev: ["Kurz."]}, {})
    assert test in HeldOut([]) and dev in HeldOut([]) and train not in HeldOut([])


def test_no_sentence_of_the_embedded_models_graphs_can_be_a_test_sentence(public_data):
    entries = load_corpora(public_data, None, add=False, gold=True).entries
    held_out = [entry.sentence for entry in entries if checksum_of(entry.sentence) % 50 < 2]
    assert len(held_out) > 500 and embedded_checksums() >= set(map(checksum_of, held_out))
    _, sets = split_pairs([(sentence, f"a b c d {n}") for n, sentence in enumerate(held_out)], 1000)
    assert not any(one.from_english or one.into_english for one in sets.values())
