import math
import random

import pytest

from spacy_amrgen.maxent.examples import Examples
from spacy_amrgen.maxent.fit import accuracy, fit, select_templates
from spacy_amrgen.maxent.kernel import Atoms
from spacy_amrgen.maxent.model import Decision, Weights

DECISION = Decision("test", ("colour", "noise"), (), ("noise", "colour"))
LABELS = {"red": "stop", "green": "go", "amber": "wait"}


def context(colour, noise=()):
    atoms = Atoms((colour, list(noise)))
    return atoms, atoms, ()


def examples(seed):
    chance, found = random.Random(seed), Examples(DECISION)
    for _ in range(200):
        colour = chance.choice(sorted(LABELS))
        found.add(context(colour, chance.sample("abcdef", 2)), LABELS[colour], list(LABELS.values()))
    return found


def test_saved_weights_give_probabilities_over_the_allowed_labels():
    scorer = Weights.from_dict(fit(examples(0), DECISION.templates).to_dict()).scorer(DECISION)
    ranked = scorer.rank(*context("red", "ab"), ("go", "stop", "unseen"), 3)
    assert [label for label, _ in ranked] == ["stop", "go", "unseen"]
    assert sum(math.exp(score) for _, score in ranked) == pytest.approx(1, abs=1e-4)


def test_selection_keeps_only_what_helps():
    chosen = select_templates(examples(0), examples(1), DECISION.templates)
    assert chosen == ["colour"]
    assert accuracy(fit(examples(0), chosen), examples(1)) == 1


def test_comparisons_learn_a_utility():
    decision = Decision("test", ("colour", "noise"), (), ("colour",), compares=True)
    found = Examples(decision)
    for _ in range(20):
        found.add_comparison(context("red"), context("amber"))
        found.add_comparison(context("amber"), context("green"))
    scorer = fit(found, decision.templates).scorer(decision)
    assert sorted(LABELS, key=lambda colour: -scorer.utility(*context(colour))) == ["red", "amber", "green"]


def test_an_untrained_model_takes_the_first_label():
    assert Weights().scorer(DECISION).rank(*context("red"), ("b", "a"))[0][0] == "b"


def test_an_example_says_nothing_of_a_label_that_it_does_not_allow():
    found, part = Examples(DECISION), Examples(DECISION)
    for _ in range(200):
        found.add(context("red"), "wait", ("wait", "go"))
    for _ in range(60):
        part.add(context("red"), "stop", ("stop", "wait"))
        part.add(context("green"), "go", ("stop", "go"))
    found.extend(part)
    scorer = fit(found, DECISION.templates).scorer(DECISION)
    assert scorer.rank(*context("red"), ("wait", "stop"))[0][0] == "stop"


def test_the_two_solvers_agree_where_every_label_is_allowed():
    chance, found = random.Random(0), Examples(DECISION)
    for colour in sorted(LABELS) * 400:
        label = LABELS[colour] if chance.random() < 0.6 else chance.choice(sorted(LABELS.values()))
        found.add(context(colour), label, sorted(LABELS.values()))
    ours, theirs = (
        fit(found, ["colour"], solver=name).scorer(DECISION) for name in ("descent", "scikit-learn")
    )
    for colour in LABELS:
        first, second = (
            dict(one.rank(*context(colour), tuple(LABELS.values()), 3)) for one in (ours, theirs)
        )
        assert all(
            math.exp(first[label]) == pytest.approx(math.exp(second[label]), abs=0.03) for label in first
        )
        assert max(second, key=second.get) == LABELS[colour]
