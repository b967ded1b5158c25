"""The first phase: restructure a graph greedily, with no language model (thesis, Algorithm 1)."""

from __future__ import annotations

from ..graph.node import Node
from ..transitions import restructuring
from ..transitions.features import Context, Features
from ..transitions.system import Delete, DeleteReentrance, Keep, Merge, Swap, Transition, next_mention
from .model import Model


def open_choices(
    node: Node, features: Features, model: Model
) -> tuple[dict[str, Transition], Context | None]:
    """The transitions that the constraints allow, and their context if there is a choice."""
    design = model.design
    if node.kind == "sentences" or (design.faithful and restructuring.is_abstract(node)):
        return {"delete": Delete(node)}, None
    choices: dict[str, Transition] = {"keep": Keep(node)}
    merge, evidence = restructuring.known_merge(node, model.lexicon, design) or (None, "")
    if merge is not None:
        choices["merge"] = merge
    if restructuring.may_delete(node, design):
        choices["delete"] = Delete(node)
    if design.swap and restructuring.may_swap(node, features.config, design):
        choices["swap"] = Swap(node)
    return choices, features.restructure(node, merge.lemma if merge else "", evidence) if len(
        choices
    ) > 1 else None


def label_of(transition: Transition) -> str:
    return {Keep: "keep", Merge: "merge", Delete: "delete", Swap: "swap"}[type(transition)]  # type: ignore[index]


def best_choice(node: Node, features: Features, model: Model) -> tuple[Transition, float]:
    choices, context = open_choices(node, features, model)
    if context is None:
        return next(iter(choices.values())), 0.0
    ((label, score),) = model.scorers["restructure"].rank(*context, tuple(choices))
    return choices[label], score


def restructure(features: Features, model: Model) -> list[tuple[Transition, float]]:
    """Returns each transition that was applied, with its log probability."""
    config, steps = features.config, []
    while config.buffer:
        node = config.buffer[-1]
        mention = next_mention(node) if node.notes.mentions else None
        forced = (
            DeleteReentrance(node, mention)
            if mention
            else restructuring.forced_merge(node, model.lexicon, model.design)
        )
        step = (forced, 0.0) if forced else best_choice(node, features, model)
        step[0].apply(config)
        steps.append(step)
    return steps
