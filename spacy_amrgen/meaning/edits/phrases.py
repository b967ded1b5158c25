"""Check that each word that moves stays with the word that it belongs to."""

from collections.abc import Iterator
from itertools import combinations

from ...english.wordlists import word_set
from .draft import DraftSentence
from .edited import MODIFIERS, SUBJECTS, Edited, is_nominal

_ALSO_BEFORE_NOUNS = word_set("editing.also_before_nouns")
_CLAUSES = ("ccomp", "xcomp")


def _intruders(draft: DraftSentence, order: list[int], head: int) -> set[int]:
    inside = [at for at, index in enumerate(order) if draft.is_under(index, head)]
    span = order[inside[0] : inside[-1]] if inside else []
    return {index for index in span if not draft.is_under(index, head)}


def torn(edited: Edited) -> Iterator[str]:
    """Check that no word gets inside a phrase that it is no part of."""
    draft, before = edited.draft, sorted(edited.content)
    if before == edited.content:
        return
    for head, token in enumerate(draft.tokens):
        order = edited.content
        if token.label in _CLAUSES:
            # "It seems that she sings" may become "she seems to sing", and a question word leaves its clause.
            free = [
                i
                for i, t in enumerate(draft.tokens)
                if t.head == head and (t.label in SUBJECTS or t.tag[0] == "W")
            ]
            order = [index for index in order if not any(draft.is_under(index, one) for one in free)]
        for index in sorted(_intruders(draft, order, head) - _intruders(draft, before, head)):
            yield f"it moves {draft.tokens[index].text!r} into the phrase of {token.text!r}"


def strayed(edited: Edited) -> Iterator[str]:
    """Check that a modifier does not come to stand before another noun."""
    draft = edited.draft
    for index in edited.content:
        token, place = draft.tokens[index], edited.places[index]
        is_modifier = token.label in MODIFIERS or (
            token.label == "advmod" and draft.units[index] in _ALSO_BEFORE_NOUNS
        )
        if not is_modifier or token.head not in edited.places:
            continue
        run = []
        for origin in edited.origins[place + 1 :]:
            if origin is None or origin not in draft.content or draft.tokens[origin].tag in ("CC", "IN"):
                break
            run.append(origin)
        nouns = [
            o for o in run if is_nominal(edited.tokens[edited.places[o]]) and not draft.is_under(o, index)
        ]
        if nouns and token.head not in run and run[0] != index + 1:
            yield f"it moves {token.text!r} to {draft.tokens[nouns[-1]].text!r}"


def inverted(edited: Edited) -> Iterator[str]:
    """Check that a noun does not come to govern its own head, as "the dog's food" would in "the dog of
    food"."""
    draft, places = edited.draft, edited.places
    for index in edited.content:
        token = draft.tokens[index]
        if token.label in ("poss", "compound") and token.tag[:2] == "NN" and token.head in places:
            between = range(places[index] + 1, places[token.head])
            new = [edited.tokens[at] for at in between if edited.origins[at] not in range(index, token.head)]
            is_still_noun = is_nominal(edited.tokens[places[token.head]])
            if any(other.tag == "IN" or (other.lemma == "be" and is_still_noun) for other in new):
                yield f"it changes how {token.text!r} relates to {draft.tokens[token.head].text!r}"


def reordered_numbers(edited: Edited) -> Iterator[str]:
    """Check that the numbers of a score, a ratio or a range keep their order."""
    tokens = edited.draft.tokens
    numbers = [index for index in edited.content if tokens[index].tag == "CD"]
    for first, second in combinations(numbers, 2):
        heads = tokens[first].head, tokens[second].head
        is_pair = (
            first in heads or second in heads or (heads[0] == heads[1] and tokens[heads[0]].tag[:2] != "VB")
        )
        if first > second and is_pair:
            yield f"it swaps {tokens[first].text!r} and {tokens[second].text!r}"
