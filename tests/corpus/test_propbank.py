"""The frame file here is made up, in PropBank's format."""

import tarfile

import pytest

from spacy_amrgen.align.sentence import letters
from spacy_amrgen.amr.rolesets import read_rolesets
from spacy_amrgen.corpus.held_out import HeldOut
from spacy_amrgen.corpus.propbank import prepare_frames
from spacy_amrgen.docbin import read_docs
from spacy_amrgen.errors import AmrGenError
from spacy_amrgen.parse.propositions import proposition_of

EXAMPLE = """<example><text>{0} tapped {1} the window .</text><propbank><rel relloc="{2}">tapped</rel>
<arg type="ARG0" start="0" end="0"/><arg type="ARG1" start="2" end="4"/></propbank></example>"""
FRAMES = f"""<frameset><unclosed><roleset id="tap.07" name="strike lightly">
<aliases><alias pos="v">tap</alias><alias pos="n">tapping</alias></aliases>
<roles><role n="0" f="pag" descr="tapper"/><role n="1" f="ppt" descr="surface"/></roles>
{EXAMPLE.format("She", "on", 1)}{EXAMPLE.format("He", "at", 1)}{EXAMPLE.format("We", "by", 3)}
</roleset></frameset>"""


@pytest.fixture
def archive(tmp_path):
    (tmp_path / "tap.xml").write_text(FRAMES)
    with tarfile.open(tmp_path / "frames.tar.gz", "w:gz") as members:
        members.add(tmp_path / "tap.xml", "propbank/frames/tap.xml")
    return tmp_path / "frames.tar.gz"


def test_roles_are_learned_from_examples_that_are_sound_and_not_held_out(archive, english, tmp_path):
    held_out = HeldOut([letters("He tapped at the window.")])
    assert prepare_frames(archive, held_out, english, tmp_path / "out", 1) == 1
    roleset = read_rolesets(tmp_path / "out")["tap-07"]
    tapper, surface = roleset.roles.values()
    assert roleset.words == {"verb": ["tap"], "noun": ["tapping"]}
    assert (tapper.function, tapper.is_subject) == ("PAG", True)
    assert (surface.verb_markers, surface.is_subject) == (["on"], False)
    (doc,) = read_docs(tmp_path / "out/0000.spacy")
    assert doc[0].text == "She" and proposition_of(doc).frame == "tap-07"


def test_a_damaged_archive_is_explained(archive, english, tmp_path):
    archive.write_bytes(archive.read_bytes()[:60])
    with pytest.raises(AmrGenError, match="spacy project assets"):
        prepare_frames(archive, HeldOut([]), english, tmp_path / "out", 1)
