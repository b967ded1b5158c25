"""Polish the sentences of several graphs at once, and check each against its graph again."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from ..amr.graph import Graph
from ..engines.protocol import Realisation, Revision, Steering
from .check import omissions

if TYPE_CHECKING:
    from ..polish.polisher import Editor


class Drafts(NamedTuple):
    graph: Graph
    steering: Steering
    sentences: list[Realisation]


def polish_drafts(editor: Editor, drafts: Sequence[Drafts]) -> list[list[Realisation]]:
    from ..polish.polisher import Job, polish

    edited = iter(polish(editor, [Job(one.graph, one.steering, s) for one in drafts for s in one.sentences]))
    results = []
    for graph, _, sentences in drafts:
        distinct: dict[str, Realisation] = {}
        for draft in sentences:
            edit = next(edited)
            if edit.text in distinct:
                edit = _undone(draft, edit, "it repeats a better alternative")
            elif edit.text != draft.text and (lost := _newly_missing(graph, draft, edit)):
                edit = _undone(draft, edit, lost)
            distinct.setdefault(edit.text, edit)
        results.append(list(distinct.values()))
    return results


def _newly_missing(graph: Graph, draft: Realisation, edit: Realisation) -> str | None:
    return next((missing for missing in omissions(graph, edit) if missing not in draft.warnings), None)


def _undone(draft: Realisation, edit: Realisation, reason: str) -> Realisation:
    revisions = [
        Revision(one.draft, one.draft, (*one.refused, (one.result, reason)))
        if one.result != one.draft
        else one
        for one in edit.revisions
    ]
    return replace(draft, revisions=tuple(revisions))
