"""Telling a Doc of PENMAN from a Doc of English."""

import pytest
import spacy
from conftest import WANT
from spacy.tokens import Doc
from spacy.tokens.underscore import Underscore

from spacy_amrgen import GraphError
from spacy_amrgen.components.sources import find_graphs
from spacy_amrgen.generate.extensions import register_extensions

ENGLISH = [
    "(Reuters) - The baby sleeps 24/7.",
    "#1 baby sleeps 24/7.",
    "# of naps: 3/day",
    "(24/7) The baby sleeps (mostly)",
    "(and/or so they say) it sleeps.",
    "(Note: it sleeps 24/7.)",
]


@pytest.fixture
def doc_of(monkeypatch):
    register_extensions()
    others = {name: value for name, value in Underscore.doc_extensions.items() if name != "to_amr"}
    monkeypatch.setattr(Underscore, "doc_extensions", others)
    return spacy.blank("en").make_doc


def test_after_amrlib_only_penman_skips_the_parser(doc_of):
    Doc.set_extension("to_amr", method=lambda doc: ["parsed"])
    assert [text for text in ENGLISH if find_graphs(doc_of(text)) != ["parsed"]] == []
    for text in (WANT, f"# ::snt Words.\n{WANT}", f"# a note\n{WANT}", f"```\n{WANT}\n```"):
        assert find_graphs(doc_of(text)) == [WANT]
    assert find_graphs(doc_of("(b / boy)\n(g / girl")) == ["(b / boy)", "(g / girl"]


@pytest.mark.parametrize("text", ENGLISH[:3])
def test_with_no_parser_english_is_named_as_such(doc_of, text):
    with pytest.raises(GraphError, match="add an AMR parser"):
        find_graphs(doc_of(text))
