"""Polish the sentences of several graphs at once, and check each against its graph again."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from ..amr.graph import Graph
from ..engines.protocol import Realisation, Steering
from ..meaning.omissions import omissions

if TYPE_CHECKING:
    from ..polish.polisher import Editor


class Drafts(NamedTuple):
    graph: Graph
    steering: Steering
    sentences: list[Realisation]
    # Of other structure than the first sentence, whose place one may take if it polishes better.
    rivals: Sequence[Realisation] = ()


def polish_drafts(editor: Editor, drafts: Sequence[Drafts]) -> list[list[Realisation]]:
    from ..polish.polisher import Job, polish

    jobs = [
        Job(graph, steering, [sentence] if rank else [sentence, *rivals])
        for graph, steering, sentences, rivals in drafts
        for rank, sentence in enumerate(sentences)
    ]
    edited, results = iter(polish(editor, jobs)), []
    for graph, _, sentences, _ in drafts:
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
        one._replace(result=one.draft, refused=(*one.refused, (one.result, reason)))
        for one in edit.revisions
        if one.result != one.draft
    ]
    return replace(draft, revisions=tuple(revisions))
