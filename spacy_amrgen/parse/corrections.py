"""Correct the relations that the model chose, where the dependency parse leaves no doubt of them."""

from ..amr.labels import is_core, is_frame
from .draft import DraftGraph
from .fragments import CONSTANT, Piece, Port, Relation
from .lexicon import ConceptLexicon
from .repairs import NEGATION, commands
from .set_phrases import (
    ASKED_ROLES,
    FRAMED_VERBS,
    alternatives,
    asks,
    fixed_verb_at,
    is_allowed_event,
    is_preference,
)
from .sharing import drop_spare_edges, share_subjects
from .source import Source

_PLACES = ("location", "destination", "source", "direction", "path")


def corrected(
    source: Source, pieces: list[Piece], relations: list[Relation], focus: Port, lexicon: ConceptLexicon
) -> DraftGraph:
    draft = DraftGraph(source, list(pieces), list(relations), focus)
    drop_spare_edges(draft)
    share_subjects(draft, lexicon)
    for rule in _RULES:
        for index in range(len(source)):
            rule(draft, index)
    draft.reconnect()
    return draft


def _unless(draft: DraftGraph, index: int) -> None:
    """ "Unless" is "if not", and "unless not" is "if"."""
    source, verb = draft.source, draft.source.heads[index]
    if source.lower[index] != "unless" or source.labels[index] != "mark" or not (event := draft.node(verb)):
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
    source = draft.source
    if not asks(source, index) or not (asked := draft.own(index)):
        return
    role, event = ASKED_ROLES[source.lower[index]], draft.node(source.heads[index])
    event = event or _predicate(draft, source.heads[index])
    edges = draft.touching(asked)
    is_placed = role == "location" and any(is_core(r[1]) or r[1] in _PLACES for r in edges)
    if not event or is_placed:
        return
    if role == "cause" and draft.label(asked) == "cause-01":
        # What points to the cause now points to the event, so that a question stays inside its clause.
        above = [r for r in edges if r[2] == asked and r[0] != event]
        draft.cut(edges)
        for head, outer, _ in above:
            draft.link(head, outer, event)
        draft.link(asked, "ARG1", event)
        draft.focus = event if draft.focus[0] == asked[0] else draft.focus
    elif draft.label(asked) == "amr-unknown":
        draft.cut(edges)
        draft.link(event, role, asked)


def _predicate(draft: DraftGraph, copula: int) -> Port | None:
    """The "late" of "why is the train late", which the tagger takes for an adverb."""
    later = [word for word in draft.source.dependents(copula, "advmod") if word > copula]
    predicate, subject = draft.own(later[-1]) if later else None, draft.dependent(copula, "nsubj")
    if predicate and subject:
        draft.link(predicate, "ARG1" if is_frame(draft.label(predicate)) else "domain", subject)
        draft.focus = predicate if draft.focus == subject else draft.focus
    return predicate


def _temperature(draft: DraftGraph, index: int) -> None:
    """The parse of "180 °C" is seldom right, so the words before it are read instead."""
    source, value = draft.source, draft.own(index)
    if not value or draft.label(value) != "temperature-quantity" or draft.pieces[value[0]].span[0] != index:
        return
    before = index - 1
    of_scale = [r for r in draft.touching(value) if r[0][0] == value[0] and r[0] != value]
    draft.relations = [(value, *r[1:]) if r in of_scale else r for r in draft.relations]
    draft.focus = value if draft.focus[0] == value[0] else draft.focus
    if source.at(source.lemmas, before) == "be" and (subject := draft.dependent(before, "nsubj")):
        draft.link(value, "domain", subject)
        if source.heads[before] == before:
            for head, _, _ in [r for r in draft.relations if r[2] == value]:
                draft.link(value, "mod", head)
            draft.focus = value
    if source.at(source.lower, before) in ("to", "at", "from") and not draft.own(before):
        verb = source.heads[before]
        edges = draft.touching(value)
        if source.tags[verb][:2] == "VB" and not any(r[1] in ("ARG3", "ARG4") for r in edges):
            draft.cut(edges)
            draft.link(draft.own(verb), f"prep-{source.lower[before]}", value)


def _neither(draft: DraftGraph, index: int) -> None:
    source = draft.source
    if source.lower[index] == "neither" and source.labels[index] == "det" and (word := draft.own(index)):
        draft.cut(draft.touching(word))
        draft.link(draft.own(source.heads[index]), "mod", word)
    elif source.lower[index : index + 2] == ["neither", "of"] and (word := draft.own(index)):
        whole, verb = draft.dependent(index + 1, "pobj"), draft.node(source.heads[index])
        roles = [r[1] for r in draft.relations if r[0] == verb and r[2] in (whole, word) and is_core(r[1])]
        if whole and roles:
            draft.cut(draft.touching(word) + [r for r in draft.relations if r[2] == whole])
            draft.link(verb, roles[0], word)
            draft.link(word, "prep-of", whole)


def _neither_nor(draft: DraftGraph, index: int) -> None:
    source, tokens = draft.source, alternatives(draft.source, index)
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


def _preference(draft: DraftGraph, index: int) -> None:
    source, verb = draft.source, draft.source.heads[index]
    if (
        not is_preference(source, index)
        or not (prefer := draft.own(index))
        or not (liked := draft.node(verb))
    ):
        return
    subject = draft.dependent(verb, "nsubj")
    above = [r for r in draft.relations if r[2] in (liked, prefer) and r[0][0] not in draft.phrase(verb)]
    draft.cut(draft.touching(prefer) + above)
    for head, role, _ in above[:1]:
        draft.link(head, role, prefer)
    draft.link(prefer, "ARG0", subject)
    draft.link(prefer, "ARG1", liked)
    draft.focus = prefer if draft.focus == liked else draft.focus
    if "than" in source.lower[verb:-1]:
        than = source.lower.index("than", verb)
        rest = {number for number, piece in enumerate(draft.pieces) if piece.span[0] > than}
        other = draft.own(than + 1) or draft.dependent(than, "pobj", "pcomp")
        if other:
            draft.isolate(rest & draft.phrase(draft.token(other)))
            is_noun = source.tags[draft.token(other)][:2] == "NN" and not is_frame(draft.label(other))
            is_object = is_noun and bool(source.dependents(verb, "dobj"))
            draft.link(liked if is_object else prefer, "prep-rather-than" if is_object else "ARG2", other)


def _fixed_verb(draft: DraftGraph, index: int) -> None:
    source = draft.source
    if not fixed_verb_at(source, index) or not (verb := draft.own(index)):
        return
    _, role, object_role = FRAMED_VERBS.get(fixed_verb_at(source, index), ("", "ARG0", "ARG1"))
    draft.link(verb, object_role, draft.dependent(index + 2, "pobj", "pcomp"))
    for token in range(index, index + 2):
        draft.link(verb, role, draft.dependent(token, "nsubj", "nsubjpass"))


def _allowing(draft: DraftGraph, index: int) -> None:
    source = draft.source
    if not is_allowed_event(source, index) or not (let := draft.own(source.heads[index])):
        return
    if (event := draft.own(index)) and (subject := draft.dependent(index, "nsubj")):
        draft.cut([r for r in draft.relations if r[2] == event or (r[0], r[2]) == (let, subject)])
        draft.link(let, "ARG1", event)
        if not any((r[0], r[2]) == (event, subject) for r in draft.relations):
            draft.link(event, "ARG1" if draft.has(event, "ARG0") else "ARG0", subject)


def _later_command(draft: DraftGraph, index: int) -> None:
    """The "boil" of "wash the rice and boil it"."""
    source, first = draft.source, index
    while source.labels[first] == "conj" and source.heads[first] != first:
        first = source.heads[first]
    if first == index or source.tags[index] not in ("VB", "VBP") or not commands(source, first):
        return
    verb = draft.own(index)
    if not verb or source.dependents(index, "nsubj", "aux") or not is_frame(draft.label(verb)):
        return
    if not draft.has(verb, "mode"):
        draft.add(verb, CONSTANT + "imperative", "mode")
    if not draft.has(verb, "ARG0"):
        draft.add(verb, "you", "ARG0")


def _comment(draft: DraftGraph, index: int) -> None:
    """A noun phrase after the last comma may say what the whole event is: "fell by 2%, a new record"."""
    source, root = draft.source, draft.source.path_to_root(index)[-1]
    if source.labels[index] not in ("npadvmod", "appos", "dobj", "attr") or source.tags[root][:2] != "VB":
        return
    words = [other for other in range(len(source)) if index in source.path_to_root(other)]
    opens = source.at(source.words, words[0] - 1) == "," and source.tags[words[0]] in ("DT", "PRP$")
    above = source.heads[index]
    is_of_event = above == root or source.entities[above][2:] in ("DATE", "PERCENT", "MONEY", "CARDINAL")
    if not opens or not is_of_event or words[0] < root or words[-1] < len(source) - 2:
        return
    noun, event = draft.own(index), draft.node(root)
    if not noun or not event or noun == event or source.entities[index][2:] in ("DATE", "TIME"):
        return
    inside = draft.phrase(index)
    draft.isolate(inside)
    draft.link(draft.add(event, "mean-01", "ARG1-of"), "ARG2", noun)
    draft.focus = event if draft.focus[0] in inside else draft.focus
    for degree in map(draft.own, source.dependents(index, "amod")):
        if degree and draft.label(degree) == "have-degree-91":
            strays = [r for r in draft.touching(degree) if r[0][0] == degree[0] and not is_core(r[1])]
            draft.cut(strays + [r for r in draft.touching(degree) if noun in (r[0], r[2])])
            draft.link(degree, "ARG1", noun)
            for _, role, tail in strays:
                draft.link(noun, role, tail)


_RULES = (
    _fixed_verb, _allowing, _later_command, _neither, _neither_nor,
    _preference, _unless, _question, _comment, _temperature,
)  # fmt: skip
