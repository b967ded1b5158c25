"""The decoder searches a forest, so these check that what it finds is a run of the transition system."""

from collections import defaultdict
from copy import copy
from dataclasses import replace
from functools import partial
from itertools import pairwise, product
from pathlib import Path

import pytest
from conftest import WANT

from spacy_amrgen.amr.files import read_records
from spacy_amrgen.amr.read import read_graph
from spacy_amrgen.amr.tree import Kind
from spacy_amrgen.corpus.corpora import load_corpora
from spacy_amrgen.engines.protocol import Steering
from spacy_amrgen.engines.transitions.annotations import FINITE_VERB, Annotation
from spacy_amrgen.engines.transitions.decode.plans import Planner
from spacy_amrgen.engines.transitions.decode.postprocess import finish
from spacy_amrgen.engines.transitions.decode.search import Decoder, add_phrase
from spacy_amrgen.engines.transitions.decode.wording import may_say
from spacy_amrgen.engines.transitions.phrases import linearise, phrases_of, second_phase
from spacy_amrgen.engines.transitions.syntax import SyntaxNode
from spacy_amrgen.engines.transitions.system import (
    Delete,
    InsertBetween,
    InsertChild,
    Keep,
    NoInsertion,
    Progress,
    Realize,
    Reorder,
)
from spacy_amrgen.english.inflect import Word, starts_with_vowel_sound
from spacy_amrgen.english.spacing import join_words
from spacy_amrgen.lm.tokens import is_punctuation
from spacy_amrgen.settings import Search

SMALL = [
    WANT,
    "(b / ball :mod (r / red) :mod (b2 / big))",
    "(s / sleep-01 :polarity - :ARG0 (c / cat) :location (h / house))",
    "(p / possible-01 :ARG1 (s / swim-01 :ARG0 (d / dog :poss (i / i))))",
    "(a / and :op1 (s / sing-01 :ARG0 (g / girl)) :op2 (d / dance-01 :ARG0 g))",
    "(f / find-01 :ARG0 (s / she) :ARG1 (a / amr-unknown) :time (t / today))",
]


def decode(generator, penman):
    return next(generator.engine.decoder.decode(read_graph(penman), Steering()))


def after_first_phase(derivation):
    config = copy(derivation.config)
    config.progress, config.history = defaultdict(Progress), []
    config.progress |= {node: Progress((), insertions_done=True) for node in derivation.config.progress}
    config.may_say = partial(may_say, derivation.choices, config)
    return config


def run(derivation, phrases):
    """Applies every transition, each of which checks its preconditions. Returns the terminal phrases."""
    config = after_first_phase(derivation)
    for _, transition in second_phase(config.tree.root, phrases):
        config.apply(transition)
    assert config.is_finished(config.tree.root)
    return phrases_of(config)


def assert_replays(generator, graphs):
    for penman in graphs:
        best = decode(generator, penman)
        replayed = finish(best.config.tree.root, run(best, best.phrases))
        assert join_words([leaf[0] for leaf in replayed]) == generator(penman).text


def test_each_construction_replays_legally_to_its_sentence(generator):
    assert_replays(generator, [r.text for r in read_records(Path(__file__).with_name("constructions.amr"))])


def test_every_dev_sentence_replays_legally(generator, public_data):
    graphs = [entry.record.text for entry in load_corpora(public_data).entries if entry.split == "dev"]
    assert len(graphs) > 1000
    assert_replays(generator, graphs)


def words(text, tag="IN"):
    return (Word(text, tag, text),)


@pytest.mark.parametrize(
    ("target", "corrupt"),
    [
        (Realize, lambda t: t._replace(words=words("girl", "NN"))),
        (Realize, lambda t: t._replace(annotation=Annotation(FINITE_VERB))),
        (Realize, lambda t: t._replace(node=t.node.head)),
        (Realize, lambda t: Delete(t.node)),
        (Realize, lambda t: Keep(t.node)),
        (Realize, lambda t: Reorder(t.node, (t.node,))),
        (InsertChild, lambda t: t._replace(child=SyntaxNode("will", "*", Kind.INSERTED))),
        (Reorder, lambda t: t._replace(order=t.order * 2)),
        (NoInsertion, lambda t: InsertBetween(t.node, t.node, words("of"))),
    ],
)
def test_a_transition_outside_its_domain_is_refused(generator, target, corrupt):
    best = decode(generator, WANT)
    config = after_first_phase(best)
    for _, transition in second_phase(config.tree.root, best.phrases):
        if isinstance(transition, target):
            break
        config.apply(transition)
    assert transition.allowed(config) and not corrupt(transition).allowed(config)


def every_phrasing(node, item):
    """Each way to say an item, as its phrases and the score of its choices."""
    for plan in item.plans:
        for options in product(*plan.slots):
            own = {}
            add_phrase(own, node, plan, options)
            score = plan.score + sum(option.score for option in options)
            for below in product(*(list(every_phrasing(o.payload.node, o.item)) for o in options if o.item)):
                yield (
                    own | {k: v for found, _ in below for k, v in found.items()},
                    score + sum(s for _, s in below),
                )


def language_model_score(decoder, said):
    is_wrong_article = [
        article.lemma == "a" and (article.text == "an") != starts_with_vowel_sound(word.text)
        for article, word in pairwise(said)
    ]
    bonus = decoder.word_bonus * sum(not is_punctuation(word.text.lower()) for word in said)
    return decoder.lm.score(said) + bonus - 20 * sum(is_wrong_article)


@pytest.mark.parametrize("penman", SMALL)
def test_the_forest_finds_what_trying_every_transition_sequence_does(generator, penman):
    """Every sequence that the grammar offers is run, and its whole yield is scored from left to right."""
    search = replace(Search(), forms=9, plans=99, choice_margin=6.0, beam=99, beam_margin=99.0, rerank=0)
    decoder = Decoder(generator.engine.model, search)
    best = next(decoder.decode(read_graph(penman), Steering()))
    root, scores = best.config.tree.root, []
    (plan,) = Planner(best.choices).plan_tree().plans
    for top in plan.slots[0]:
        for phrases, score in every_phrasing(root, top.item):
            said = [word for word, _, _ in linearise(root, run(best, phrases)) if word.text]
            scores.append(top.score + score + language_model_score(decoder, [*top.before, *said, *top.after]))
    assert len(scores) > 1 and best.score == pytest.approx(max(scores), abs=1e-3)
