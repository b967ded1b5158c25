"""Correct "unless", "neither" and question adverbs, where a slip of the linear model changes the meaning."""

from ..amr.labels import is_core, is_frame
from .draft import DraftGraph
from .fragments import Cell, Piece, Port
from .repairs import NEGATION
from .source import Source

ASKED_ROLES = {"when": "time", "where": "location", "how": "manner"}
_PLACES = ("location", "destination", "source", "direction", "path")


def with_function_words(source: Source, pieces: list[Piece]) -> list[Piece]:
    """Give each word that `correct` will link the concept that it expects, or none."""
    wanted: dict[int, str] = {}
    for index, word in enumerate(source.lower):
        if _is_unless(source, index):
            wanted[index] = ""
        elif members := _alternatives(source, index):
            is_said = source.tags[members[0]][:2] == "VB" or source.labels[members[0]] == "acomp"
            nors = [at for at in range(index, len(source)) if source.lower[at] == "nor"]
            wanted |= dict.fromkeys([index, *nors], "") | {nors[0]: "and" if is_said else "neither"}
        elif word == "neither" and source.at(source.lower, index + 1) == "of":
            wanted[index] = word
    kept = [piece for piece in pieces if piece.span[0] not in wanted or piece.span[1] - piece.span[0] > 1]
    taken = {index for piece in kept for index in range(*piece.span)}
    return sorted(
        kept
        + [Piece((at, at + 1), (Cell(label),)) for at, label in wanted.items() if label and at not in taken]
    )


def correct(draft: DraftGraph) -> None:
    for index, word in enumerate(draft.source.lower):
        if word in ASKED_ROLES:
            _question(draft, index)
        elif word == "neither":
            _neither_of(draft, index)
            _neither_nor(draft, index)
        elif _is_unless(draft.source, index):
            _unless(draft, index)


def _is_unless(source: Source, index: int) -> bool:
    return source.lower[index] == "unless" and source.labels[index] == "mark"


def _unless(draft: DraftGraph, index: int) -> None:
    """ "Unless" is "if not", and "unless not" is "if"."""
    source, verb = draft.source, draft.source.heads[index]
    if not (event := draft.node(verb)):
        return
    main = draft.node(source.heads[verb])
    if main and main != event:
        draft.cut([r for r in draft.relations if r[2] == event and r[0][0] not in draft.phrase(verb)])
        draft.link(main, "condition", event)
        draft.focus = main if draft.focus == event else draft.focus
    denials = [r for r in draft.relations if r[0] == event and draft.label(r[2]) == NEGATION.label]
    if denials:
        draft.relations.remove(denials[0])
    elif not draft.has(event, "polarity"):
        draft.add(event, NEGATION.label, "polarity")


def _question(draft: DraftGraph, index: int) -> None:
    source, verb = draft.source, draft.source.heads[index]
    asked, event = draft.own(index), draft.node(verb)
    is_adverb = (
        source.labels[index] == "advmod" and source.tags[verb][:2] == "VB" and source.lemmas[verb] != "be"
    )
    if is_adverb and asked and event and draft.label(asked) == "amr-unknown":
        role, edges = ASKED_ROLES[source.lower[index]], draft.touching(asked)
        if role != "location" or not any(is_core(r[1]) or r[1] in _PLACES for r in edges):
            draft.cut(edges)
            draft.link(event, role, asked)


def _neither_of(draft: DraftGraph, index: int) -> None:
    source = draft.source
    if source.at(source.lower, index + 1) == "of" and (word := draft.own(index)):
        whole, verb = draft.dependent(index + 1, "pobj"), draft.node(source.heads[index])
        roles = [r[1] for r in draft.relations if r[0] == verb and r[2] in (whole, word) and is_core(r[1])]
        if whole and roles:
            draft.cut(draft.touching(word) + [r for r in draft.relations if r[2] == whole])
            draft.link(verb, roles[0], word)
            draft.link(word, "prep-of", whole)


def _alternatives(source: Source, index: int) -> list[int]:
    """List the heads of what the "neither" at `index` denies."""
    if source.lower[index] != "neither" or "nor" not in source.lower[index + 2 :]:
        return []
    nors = [other for other in range(index + 2, len(source) - 1) if source.lower[other] == "nor"]
    members = [source.heads[nors[0]]]
    while following := source.dependents(members[-1], "conj"):
        members.append(following[0])
    return members[: len(nors) + 1] if len(members) > 1 and index < members[0] < nors[0] else []


def _neither_nor(draft: DraftGraph, index: int) -> None:
    source, tokens = draft.source, _alternatives(draft.source, index)
    members = [port for port in map(draft.node, tokens) if port]
    if len(members) < 2 or not (group := draft.own(source.lower.index("nor", index))):
        return
    are_said_of = draft.label(group) == "and"
    first, inside = members[0], draft.phrase(tokens[0])
    outer = [r for r in draft.relations if r[2] in (group, *members) and r[0][0] not in inside]
    draft.cut(outer + draft.touching(group) + [r for r in draft.relations if {r[0], r[2]} <= set(members)])
    for head, role, _ in sorted(outer, key=lambda r: r[2] != first)[:1]:
        draft.link(head, role, group)
    for member in members:
        draft.link(group, "op", member)
        if are_said_of:
            _deny_of_subject(draft, member, tokens[0])
    draft.focus = group if draft.focus in members else draft.focus


def _deny_of_subject(draft: DraftGraph, member: Port, first: int) -> None:
    source = draft.source
    is_verb = source.tags[first].startswith("VB")
    subject = draft.dependent(first if is_verb else source.heads[first], "nsubj")
    if not any(r[0] == member and r[2] == subject for r in draft.relations):
        is_said_by_frame = is_frame(draft.label(member))
        draft.link(member, ("ARG0" if is_verb else "ARG1") if is_said_by_frame else "domain", subject)
    if not draft.has(member, "polarity"):
        draft.add(member, NEGATION.label, "polarity")
