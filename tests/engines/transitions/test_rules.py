"""Each named rule has an example in rules.toml: what the untrained engine does without it, and with it."""

import tomllib
from dataclasses import replace
from pathlib import Path

import pytest

from spacy_amrgen.amr.read import read_graph
from spacy_amrgen.engines.protocol import EngineSettings, Steering
from spacy_amrgen.engines.transitions.annotations import Clause, Function, Part, Side, form_of
from spacy_amrgen.engines.transitions.engine import TransitionEngine
from spacy_amrgen.engines.transitions.grammar import (
    grammars,
    layout,
    marking,
    own_forms,
    placement,
    selection,
)
from spacy_amrgen.engines.transitions.lexicon import Lexicon
from spacy_amrgen.engines.transitions.model import Model
from spacy_amrgen.engines.transitions.questions import Questions
from spacy_amrgen.engines.transitions.rewrite import roles
from spacy_amrgen.engines.transitions.rewrite.rewriter import rewrite

EXAMPLES = tomllib.loads(Path(__file__).with_name("rules.toml").read_text("utf-8"))
LISTS = [(roles, "RULES"), (own_forms, "COPULA_RULES"), (own_forms, "RULES"), (selection, "RULES")]
LISTS += [(placement, "NOUN_RULES"), (marking, "RULES"), (layout, "RULES")]
RULES = {
    rule.__name__.lstrip("_"): (module, name, rule)
    for module, name in LISTS
    for rule in getattr(module, name)
}


def form(text):
    part, _, clause = text.partition(":")
    return form_of(Part(part), Clause(clause))


def outcome(module, example):
    own_forms.forms_of_shape.cache_clear()
    graph = read_graph(example["graph"])
    if module is layout:
        return next(TransitionEngine(EngineSettings(), Model()).realise(graph, Steering("present"), 1)).text
    tree = rewrite(graph)
    if module is roles:
        return str(tree)
    node = next(node for node in Questions(tree, Lexicon(), grammars.ENGLISH).nodes if "x" in node.variables)
    own, parent = form(example.get("form", "noun")), form(example.get("under", "verb:finite"))
    ask = {
        own_forms: lambda: node.forms,
        selection: lambda: selection.forms_in_place(node, parent, Function.OTHER),
        placement: lambda: placement.sides(node, own, parent),
        marking: lambda: marking.markers(node, own, Side.RIGHT, parent),
    }
    return " ".join(answer or "_" for answer in ask[module]()[:6])


@pytest.mark.parametrize("name", RULES)
def test_a_rule_does_what_its_example_shows(name, monkeypatch):
    (module, rules, rule), example = RULES[name], EXAMPLES[name]
    with monkeypatch.context() as patch:
        patch.setattr(module, rules, tuple(other for other in getattr(module, rules) if other is not rule))
        patch.setattr(grammars, "ENGLISH", replace(grammars.ENGLISH, clause_rules=layout.RULES))
        before = outcome(module, example)
    after = outcome(module, example)
    assert (before, after) == (example["before"], example["after"]) and before != after
