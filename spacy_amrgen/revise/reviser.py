"""Revise a sentence: give each difference between two graphs to the kind of edit that can carry it over."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from typing import Any

from ..align.sentence import MARKUP
from ..amr.graph import Graph
from ..engines.hints import BASIS, SOURCE, Hints
from ..engines.lapsing import standing
from ..engines.protocol import Finding, Realisation, Steering
from ..errors import GraphError, HintError
from ..meaning.omissions import omissions
from ..registry import part
from .anchors import aligned, check_belongs
from .change import Change, Writer
from .edits import additions, connectives, cuts, heirs, labels, modals, moves, negation, questions
from .edits.anew import write_anew
from .edits.hints import apply_hint, set_every_tense
from .graphs import Keyed, matched
from .text.passage import Unplaced
from .text.reading import read_passage
from .text.writing import written

MOST_NODES = 300
UNCHANGED = "the graphs do not differ, so nothing changed"


class Before:
    """Holds a sentence with the graph that it had before the edit."""

    def __init__(
        self, sentence: str, graph: Graph, penman: Callable[[], str], alignments: Mapping[int, Sequence[int]],
        hints: Hints, english: str | None = None,
    ) -> None:  # fmt: skip
        check_size(graph)
        self.passage, self.source = read_passage(sentence, english)
        self.graph, self.penman, self.hints = Keyed(graph), penman, hints
        # Whoever aligned the graph may have counted the markup among the tokens.
        self.alignments = {} if MARKUP.search(sentence) else alignments


def check_size(graph: Graph) -> None:
    if next(islice(graph.root.walk(), MOST_NODES, None), None):
        raise GraphError(f"the graph has more than {MOST_NODES} nodes to revise; split it into sentences")


def revise(before: Before, after: Graph, steering: Steering, writer: Writer) -> Realisation:
    check_size(after)
    old, new = before.graph, matched(before.graph, after)
    alignment = aligned(old.graph, before.source, before.alignments)
    change = Change(before.passage, old, new, alignment, writer)
    wanted = wanted_hints(before, new, steering)
    if not (change.pending or change.removed or wanted or steering.tense):
        change.warnings.append(Finding(UNCHANGED, "unchanged"))
    else:
        check_belongs(old.graph, before.source)
        original = written(change.passage).text
        # A replaced number is written as the user wrote the old one, which the check may not know.
        fresh = change.added | {key for key in change.relabelled if new.nodes[key].name}
        _carry_over(change)
        unmet = apply_hints(change, wanted, steering.tense)
        if pending := change.pending | unmet or ({new.top} if change.removed else set()):
            read = standing(part("HintReader")(before.penman(), before.source), old.graph)
            write_anew(
                change,
                pending,
                {key: {**read.get(key, {}), **wanted.get(key, {})} for key in new.nodes},
                steering.tense,
            )
        change.warnings += _lost_values(change, fresh)
        if written(change.passage).text == original and not (wanted or steering.tense):
            change.warnings.append(
                Finding("the graphs differ, but the sentence does not show it", "unchanged")
            )

    def variables_of(key: str) -> Sequence[str]:
        node = new.nodes.get(key)
        return () if node is None else node.variables or node.head.variables[:1]

    said = written(change.passage, variables_of)
    of_input = [Finding(warning, "input") for warning in after.warnings if warning not in old.graph.warnings]
    return replace(said, warnings=tuple(dict.fromkeys([*of_input, *change.warnings])))


def _carry_over(change: Change) -> None:
    """Larger changes come first, since each explains several differences at once."""
    old, new = change.old, change.new

    def each(
        items: Iterable[Any], is_open: Callable[[Any], Any], *edits: Callable[[Change, Any], None]
    ) -> None:
        for item in list(items):
            for edit in edits:
                if is_open(item):
                    with suppress(Unplaced):
                        edit(change, item)

    def are(found: str) -> Callable[[str], bool]:
        return lambda key: key in getattr(change, found)

    each(connectives.changed_connections(change), bool, connectives.reconnect)
    each(connectives.swapped_pairs(change), bool, connectives.swap)
    each(old.nodes, are("removed"), negation.remove_negation, modals.unwrap, heirs.inherit)
    each(old.nodes, are("relabelled"), modals.replace_modal)
    each(
        [key for key in old.nodes if new.nodes.get(key) and new.nodes[key].concept != "amr-unknown"],
        are("relabelled"),
        labels.relabel,
    )
    each(new.nodes, lambda key: key in old.nodes, moves.move)
    each([key for key in old.nodes if old.parent(key) not in change.relabelled], are("removed"), cuts.cut)
    each(sorted(change.lost), are("lost"), cuts.cut_mention)
    is_asking = [
        key for key in new.nodes if any(new.nodes[k].concept == "amr-unknown" for k in new.branch(key))
    ]
    each(
        [key for key in new.nodes if key not in is_asking],
        are("added"),
        modals.wrap,
        negation.add_negation,
        additions.add_coordination,
        additions.add,
    )
    each(is_asking, are("relabelled"), labels.relabel)
    each(is_asking, are("added"), questions.add_question)
    each(new.nodes, are("moods"), questions.change_mood)
    each([new.top], lambda _: change.has_new_top, heirs.refocus)


def wanted_hints(before: Before, new: Keyed, steering: Steering) -> dict[str, dict[str, str]]:
    """The user's own hints, and those of a parser whose values were changed, by key."""
    keys = {variable: key for key, node in new.nodes.items() for variable in node.variables}
    if unknown := [variable for variable, hint in steering.hints.items() if hint and variable not in keys]:
        raise HintError(
            f"there is a hint for {unknown[0]!r}, but no such node; use one of {', '.join(sorted(keys)[:20])}"
        )
    wanted: dict[str, dict[str, str]] = {}
    for variable, key in keys.items():
        had = before.hints.get(key, {})
        changed = {
            n: v
            for n, v in steering.preferred.get(variable, {}).items()
            if had.get(n, v) != v and n not in (BASIS, SOURCE)
        }
        changed |= {n: v for n, v in steering.hints.get(variable, {}).items() if had.get(n) != v}
        wanted |= {key: changed} if changed else {}
    return wanted


def apply_hints(change: Change, wanted: Hints, tense: str | None) -> set[str]:
    """Give the nodes whose hints had no place."""
    unmet = set()
    try:
        if tense:
            set_every_tense(change.passage, tense)
    except Unplaced:
        unmet.add(change.new.top)
    for key, hint in wanted.items():
        for name, value in hint.items():
            try:
                apply_hint(change, key, name, value)
            except Unplaced:
                unmet.add(key)
    return unmet


def _lost_values(change: Change, fresh: set[str]) -> list[Finding]:
    """Check that each new name, number and date has reached the sentence."""
    found = omissions(change.new.part(change.new.top), written(change.passage)) if fresh else []
    return [one for one in found if one.kind in ("name", "number") and not fresh.isdisjoint(one.variables)]
