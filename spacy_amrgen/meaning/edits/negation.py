"""Check that each negation stays on its word."""

from collections.abc import Iterator

from ...english.closed import NEGATIVE_WORDS
from ...english.wordlists import word_set
from .edited import SUBJECTS, Edited
from .kinship import senses

_SCOPED = word_set("editing.scoped")
_MODAL_SENSES = frozenset({"can", "must", "should"})
# With "not", only these mean the same: "may not" is not "cannot", nor "must not" "does not have to".
_SAME_MODAL = {"ca": "can", "could": "can", "might": "may", "has to": "have to", "had to": "have to"}


def moved(edited: Edited) -> Iterator[str]:
    draft = edited.draft
    for index in edited.content:
        if draft.units[index] in NEGATIVE_WORDS:
            if draft.tokens[index].label in ("neg", "det", "advmod") and not _is_on_its_word(edited, index):
                yield f"it takes {draft.tokens[index].text!r} away from its word"
            yield from _changed_scope(edited, index)


def _is_on_its_word(edited: Edited, index: int) -> bool:
    draft, place = edited.draft, edited.places[index]
    head, following = draft.tokens[index].head, edited.next_content(place)
    if head < index and draft.tokens[head].tag[:2] == "NN" and draft.tokens[index - 1].tag[:2] != "VB":
        # It denies the noun before it, so it must not join a verb.
        return place > 0 and edited.origins[place - 1] == index - 1
    if following == min((other for other in edited.content if other > index), default=None):
        return True
    if following is None or head not in edited.places or not draft.is_under(following, head):
        return False
    labels = {draft.tokens[step].label for step in draft.paths[following] if not draft.is_under(head, step)}
    if edited.units[place] == "no":
        return labels <= {"dobj", "amod", "compound", "nmod"} and edited.tokens[place - 1].tag != "IN"
    is_after_helper = place > 0 and edited.tokens[place - 1].tag.startswith(("VB", "MD"))
    return place < edited.places[head] and (is_after_helper or labels.isdisjoint({*SUBJECTS, "nmod", "poss"}))


def _changed_scope(edited: Edited, index: int) -> Iterator[str]:
    draft, places = edited.draft, edited.places
    head = draft.tokens[index].head
    for other in edited.content:
        old, new = draft.units[other], edited.units[places[other]]
        is_near = other == draft.tokens[head].head or head in draft.paths[other][:3]
        is_modal = not _MODAL_SENSES.isdisjoint(senses(old))
        if is_near and (is_modal or old in _SCOPED):
            is_reworded = is_modal and _SAME_MODAL.get(old, old) != _SAME_MODAL.get(new, new)
            if is_reworded or (other < index) != (places[other] < places[index]):
                yield f"it changes what {draft.tokens[index].text!r} denies, by way of {old!r}"
