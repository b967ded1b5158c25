"""Plain text becomes training pairs, and no held-out sentence does."""

from collections import Counter
from zlib import crc32

import pytest

from spacy_amrgen.align.sentence import letters
from spacy_amrgen.corpus.genres import clean_sentences, draw_sentences
from spacy_amrgen.corpus.held_out import HeldOut
from spacy_amrgen.docbin import read_docs
from spacy_amrgen.extensions import register_data_extensions
from spacy_amrgen.parse import files

NOTHING = HeldOut([])


def write_text(assets, **sentences):
    (assets / "text").mkdir()
    for name, lines in sentences.items():
        (assets / "text" / f"{name.replace('_', '-')}-1.txt").write_text("\n".join(lines))


def test_only_clean_sentences_of_a_fair_length_are_kept():
    paragraph = "Dr. Lee did n't come . Too short. It is (as ever) very late. "
    paragraph += "The town of , had a mill. Who is at home?"
    assert list(clean_sentences(paragraph)) == ["Dr. Lee didn't come.", "Who is at home?"]


def test_each_genre_gets_its_share_and_any_first_part_is_fair(tmp_path):
    write_text(
        tmp_path,
        common_voice=[f"The cat ate {n} fish." for n in range(300)],
        enwiki=[f"The town has {n} mills." for n in range(300)],
    )
    genres = [genre for _, genre in draw_sentences(tmp_path, NOTHING, 1000)]
    assert Counter(genres) == {"fiction": 90, "wikipedia": 30}
    assert Counter(genres[:40]) == {"fiction": 30, "wikipedia": 10}


def test_held_out_and_repeated_sentences_are_never_drawn(tmp_path):
    sentences = [f"The cat ate {n} fish." for n in range(200)]
    write_text(tmp_path, common_voice=sentences, enwiki=[sentence.upper() for sentence in sentences])
    drawn = [text for text, _ in draw_sentences(tmp_path, HeldOut([letters("the cat ate 7 fish")]), 10**6)]
    kept_back = {text for text in sentences if crc32(letters(text).encode()) % 50 < 2}
    assert kept_back and sorted(drawn) == sorted(set(sentences) - kept_back - {sentences[7]})


def test_the_parser_labels_sentences_and_drops_the_doubtful(tmp_path, cli):
    write_text(tmp_path, common_voice=["The otter wants to swim.", "A very big red barn."])
    (held_out := tmp_path / "held-out.json").write_text("[]")
    arguments = "prepare-sentences", tmp_path, held_out, (tagged := tmp_path.with_suffix(".tagged"))
    status, _, errors = cli(*arguments)
    assert status == 1 and "lacks masc_tagged.zip, state_union.zip" in errors
    assert cli(*arguments, "--missing", "skip")[0] == 0
    status, _, errors = cli("label", files.EMBEDDED, tagged, tmp_path / "labelled")
    assert status == 0 and "Kept 1 sentences. Dropped: 1 with unclear syntax." in errors
    register_data_extensions()
    (doc,) = read_docs(tmp_path / "labelled/0000.spacy")
    aligned = [doc[start:end].text for _, start, end in doc._.amr_alignments[0]]
    assert "want-01" in doc._.amr_graphs[0] and sorted(aligned) == ["otter", "swim", "wants"]
    assert doc.user_data["amr_gold"] is False


@pytest.mark.parametrize("command", ["prepare-sentences", "prepare-frames"])
def test_a_folder_of_other_files_is_not_replaced(tmp_path, cli, command):
    for name in ("assets", "mine"):
        (tmp_path / name).mkdir()
    (held_out := tmp_path / "held-out.json").write_text("[]")
    (notes := tmp_path / "mine/notes.txt").write_text("keep")
    status, _, errors = cli(command, tmp_path / "assets", held_out, notes.parent)
    assert status != 0 and "mine" in errors and notes.read_text() == "keep"
