import pytest
from conftest import WANT

from spacy_amrgen.amr.files import split_records
from spacy_amrgen.train.tune import candidates

GRAPH = "(g / give-01 :ARG0 (w / woman :mod (o / old)) :ARG1 (a / apple) :ARG2 (h / horse) :time (t / today))"


@pytest.mark.parametrize("graph", [WANT, GRAPH])
def test_the_tuned_terms_account_for_the_differences_between_scores(generator, graph):
    model = generator.engine.model
    (found,) = candidates(model, model.search, 10, list(split_records([graph])))
    assert len(found) > 3
    assert [one.fixed for one in found] == pytest.approx([found[0].fixed] * len(found), abs=0.01)
