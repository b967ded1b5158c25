"""Define the jobs that start from a sentence, and run them with a generator's engine."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..amr.files import Record
from ..amr.notation import write_tree
from ..amr.read import GraphInput, read_graph, read_tree
from ..engines.hints import Hints, merge_hints, read_hints
from ..engines.protocol import Realisation, Steering, with_hints
from ..errors import AmrGenError, GraphError
from ..meaning.confidence import Signs, signs_of_revision
from .reading import metadata_of


class Edit(NamedTuple):
    """Asks for a sentence to be changed as its graph was. It stands wherever a graph to generate can."""

    sentence: str | None
    before: GraphInput
    after: GraphInput
    # What the parser knew of `before`, if that is not written in it.
    alignments: Sequence[Sequence[int]] = ()
    hints: Hints = {}
    english: str | None = None


class Rewording(NamedTuple):
    """Asks for a sentence to be said another way. It stands wherever a graph to generate can."""

    sentence: str
    graph: str
    alignments: Sequence[Sequence[int]] = ()
    english: str | None = None


def as_edit(parts: Sequence[Any]) -> Edit:
    if not isinstance(parts, tuple | list) or len(parts) != 3:
        raise AmrGenError("each edit is (sentence, before, after); give those three")
    return Edit(*parts)


def _before(
    sentence: Any, source: GraphInput, spans: Sequence[Sequence[int]], hints: Hints, english: str | None
) -> Any:
    from ..align.formats import given_alignments
    from ..revise.reviser import Before

    if not isinstance(sentence, str | None):
        raise AmrGenError(f"the sentence is a {type(sentence).__name__}; give it as text")
    try:
        tree, graph = read_tree(source), read_graph(source)
        line = metadata_of(source, "hints")
        hints = merge_hints(hints, merge_hints(*read_hints(line)[::-1])) if line else hints
    except AmrGenError as error:
        raise type(error)(f"in the graph before the edit, {error.message}") from None
    given: Mapping[int, Sequence[int]] = {position: range(start, end) for position, start, end in spans}
    given = given or given_alignments(tree, metadata_of(source, "alignments"))
    return Before(sentence or "", graph, lambda: write_tree(tree), given, hints, english)


def revised(edit: Edit, steering: Steering, writer: Any) -> tuple[Realisation, Signs]:
    from ..revise.reviser import revise

    if edit.before is edit.after and not isinstance(edit.before, str | None):
        raise GraphError(
            "`before` and `after` are one object, so the edit has changed both; copy the graph with "
            "copy.deepcopy before you edit it"
        )
    after = read_graph(edit.after)
    sentence = (
        edit.sentence
        if edit.sentence is not None
        else metadata_of(edit.after, "snt") or metadata_of(edit.before, "snt")
    )
    before = _before(sentence, edit.before, edit.alignments, edit.hints, edit.english)
    said = revise(before, after, with_hints(steering, metadata_of(edit.after, "hints")), writer)
    return said, signs_of_revision(sentence or "", before.graph.graph, after, said)


def reworded(job: Rewording, n: int, steering: Steering, writer: Any) -> list[Realisation]:
    from ..revise.reword.rewriter import reword

    return reword(_before(job.sentence, job.graph, job.alignments, {}, job.english), n, steering, writer)


def with_comments(record: Record) -> str:
    """Give a record's graph with the comments that revising reads."""
    fields = {key: " ".join(record.metadata.get(key, "").splitlines()) for key in ("hints", "alignments")}
    return "\n".join(
        [record.checked_text(), *(f"# ::{key} {value}" for key, value in fields.items() if value)]
    )
