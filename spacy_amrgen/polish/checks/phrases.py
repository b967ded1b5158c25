"""Words may move, but each stays with the word that it belongs to."""

from collections.abc import Iterator

from ...english.wordlists import word_set
from ..draft import Draft
from ..edited import MODIFIERS, SUBJECTS, Edited, is_nominal

_ALSO_BEFORE_NOUNS = word_set("editing.also_before_nouns")
_CLAUSES = ("ccomp", "xcomp")


def _intruders(draft: Draft, order: list[int], head: int) -> set[int]:
    inside = [at for at, index in enumerate(order) if draft.is_under(index, head)]
    span = order[inside[0] : inside[-1]] if inside else []
    return {index for index in span if not draft.is_under(index, head)}


def torn(edited: Edited) -> Iterator[str]:
    """No word gets inside a phrase that it is no part of."""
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
    """A modifier does not come to stand before another noun."""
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
    """A noun does not come to govern its own head, as "the dog's food" would in "the dog of food"."""
    draft, places = edited.draft, edited.places
    for index in edited.content:
        token = draft.tokens[index]
        if token.label in ("poss", "compound") and token.tag[:2] == "NN" and token.head in places:
            between = range(places[index] + 1, places[token.head])
            if any(
                edited.tokens[place].tag == "IN" and edited.origins[place] not in range(index, token.head)
                for place in between
            ):
                yield f"it changes how {token.text!r} relates to {draft.tokens[token.head].text!r}"


def demoted(edited: Edited) -> Iterator[str]:
    """The main verb does not become a participle, which would leave another in charge."""
    for index in edited.content:
        old, place = edited.draft.tokens[index], edited.places[index]
        if old.label == "ROOT" and old.tag in ("VBD", "VBZ", "VBP") and edited.tokens[place].tag == "VBG":
            earlier = edited.tokens[:place]
            if not any(token.lemma in ("be", "'s") for token in earlier):
                yield f"it takes {old.text!r} for a participle"


def promoted(edited: Edited) -> Iterator[str]:
    """A relative clause does not become the main one, as in "the dog barks" for "the dog that barks"."""
    draft, tokens = edited.draft, edited.tokens
    for index in edited.content:
        old, place = draft.tokens[index], edited.places[index]
        if old.label != "acl" or old.head not in edited.places or edited.places[old.head] > place:
            continue
        between = tokens[edited.places[old.head] + 1 : place + 1]
        own = [token for token in between if token.head == place]
        is_finite = any(token.tag in ("VBD", "VBZ", "VBP", "MD") for token in (*own, tokens[place]))
        is_opened = any(t.tag[0] == "W" or t.lemma in ("that", "and") for t in between)
        if is_finite and not is_opened and not any(token.label in SUBJECTS for token in own):
            yield f"it makes the main verb of {old.text!r}"
