"""Add the subjects that clauses share. The linear model scores each edge alone, so it misses many."""

from ..amr.labels import is_frame
from ..english.wordlists import word_set
from .draft import DraftGraph
from .fragments import Port
from .lexicon import ConceptLexicon

_SUBJECT_CONTROL = word_set("verbs.subject_control")


def share_subjects(draft: DraftGraph, lexicon: ConceptLexicon) -> None:
    """Give a subject to the "leave" of "came and left", "wants to leave" and "came to leave"."""
    source = draft.source
    for index, label in enumerate(source.labels):
        if label not in ("xcomp", "conj", "advcl") or not source.tags[index].startswith("VB"):
            continue
        verb, subject = draft.own(index), _understood_subject(draft, index)
        if not verb or not subject or verb == subject or not is_frame(draft.label(verb)):
            continue
        is_passive = source.tags[index] == "VBN" and (
            label != "conj" or source.dependents(source.heads[index], "auxpass")
        )
        role = "ARG1" if is_passive else lexicon.arguments.get(draft.label(verb), "ARG0")[:4]
        is_linked = any({head, tail} == {verb, subject} for head, _, tail in draft.relations)
        if role and not is_linked and not draft.has(verb, role):
            draft.link(verb, role, subject)


def _understood_subject(draft: DraftGraph, verb: int) -> Port | None:
    source = draft.source
    if source.dependents(verb, "nsubj", "nsubjpass", "expl"):
        return None
    while source.labels[verb] in ("xcomp", "conj", "advcl", "acomp") and source.heads[verb] != verb:
        label, verb = source.labels[verb], source.heads[verb]
        takes_object = label == "xcomp" and source.lemmas[verb] not in _SUBJECT_CONTROL | {"use"}
        nouns = source.dependents(verb, "dobj") * takes_object + source.dependents(verb, "nsubj", "nsubjpass")
        if nouns:
            return draft.dependent(nouns[0], "cc") or draft.own(nouns[0])
    return None
