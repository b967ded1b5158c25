"""Restructure a tree greedily, with no language model: the first phase (thesis, Algorithm 1)."""

from ..model import Model
from ..questions import forced_transition, restructuring
from ..system import Configuration, Transition


def best_choice(config: Configuration, model: Model) -> tuple[Transition, float]:
    choices, question = restructuring(config.buffer[-1], config, model.lexicon, model.design)
    label, score = model.rank(question)[0] if question else (next(iter(choices)), 0.0)
    return choices[label], score


def restructure(config: Configuration, model: Model) -> list[tuple[Transition, float]]:
    """Restructure a tree, and give each transition that was applied, with its log probability."""
    steps = []
    while config.buffer:
        forced = forced_transition(config, model.lexicon, model.design)
        steps.append((forced, 0.0) if forced else best_choice(config, model))
        config.apply(steps[-1][0])
    return steps
