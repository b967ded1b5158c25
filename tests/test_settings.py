from dataclasses import dataclass, fields
from math import inf, nan

import pytest
import spacy

from spacy_amrgen import AmrGenError, settings

KINDS = [kind for kind in vars(settings).values() if hasattr(kind, "__dataclass_fields__")]


@pytest.mark.parametrize("kind", KINDS)
def test_every_field_refuses_nonsense_by_name(kind):
    for item in fields(kind):
        for value in (nan, -inf, object(), 3 if isinstance(item.default, str) else "3"):
            with pytest.raises(AmrGenError, match=rf"\.{item.name} is .*; give"):
                kind(**{item.name: value})


@pytest.mark.parametrize(
    ("search", "message"),
    [
        ({"beam": "3"}, "search.beam is '3'; give a whole number from 1 to"),
        ({"beam": 2**40}, "search.beam is"),
        ({"forms": 0}, "search.forms is 0"),
        ({"plans": 1.5}, "search.plans is 1.5"),
        ({"beam_margin": -1}, "search.beam_margin is -1; give a number from 0"),
        ({"corpus_lm": 1e300}, "search.corpus_lm is"),
        ({"baem": 3}, "search has no setting 'baem'; use one of beam,"),
    ],
)
def test_a_bad_search_is_refused_when_the_component_is_added(search, message):
    with pytest.raises(AmrGenError, match=message):
        spacy.blank("en").add_pipe("amr_generate", config={"search": search, "on_error": "ignore"})


def test_limits_are_inclusive_and_a_whole_number_is_a_number():
    assert settings.Search(beam=1, beam_margin=inf, choice_margin=0, rerank=0, word=2).word == 2
    with pytest.raises(AmrGenError, match="training.strength is 0; give a number above 0"):
        settings.Training(strength=0)


def test_a_new_class_is_checked_from_its_annotations():
    @dataclass(frozen=True)
    class NewPart(settings.Checked):
        size: int | None = settings.limited(None, 1, 9)

    assert NewPart().size is None
    with pytest.raises(AmrGenError, match="new_part.size is 10; give a whole number from 1 to 9 or null"):
        NewPart(10)
