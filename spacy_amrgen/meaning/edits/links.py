"""Check that prepositions and conjunctions may change only to others that can say the same role."""

from collections.abc import Iterator, Sequence

from ...amr.labels import is_core
from ...engines.protocol import Token
from ...english.closed import PREPOSITION_CONCEPTS, PREPOSITIONS
from ...english.wordlists import word_set, word_table
from .draft import DraftSentence
from .edited import Edited
from .kinship import senses

_WEIGHTY = word_set("editing.weighty")
_LINKS = word_table("editing.links")
_PLACING = frozenset({"on", "in", "at", "into", "onto"})
_ENDS = frozenset({"from", "to"})
_TOWARDS = frozenset({"to", "into", "toward", "for", "with"})


def _names_of(unit: str) -> frozenset[str]:
    return senses(unit) | {unit}


def _is_listed(roles: set[str], unit: str) -> bool:
    return any(not _names_of(unit).isdisjoint(_LINKS.get(role, ())) for role in roles)


def _can_say(roles: set[str], unit: str) -> bool:
    """An argument's preposition is only a guess, but that of a source or a cause is its meaning."""
    is_plain = unit in PREPOSITIONS and _WEIGHTY.isdisjoint(_names_of(unit))
    return _is_listed(roles, unit) or (is_plain and any(map(is_core, roles)))


def _markers(tokens: Sequence[Token], units: Sequence[str], head: int) -> list[str]:
    pairs = zip(tokens, units, strict=True)
    return [unit for t, unit in pairs if t.head == head and t.tag == "IN" and unit and not t.variables]


def may_add_link(edited: Edited, place: int) -> bool:
    heads = {edited.origins[edited.tokens[place].head], *edited.phrases_after(place)}
    return any(_can_say(edited.draft.roles(head), edited.units[place]) for head in heads if head is not None)


def lost(edited: Edited) -> Iterator[str]:
    draft = edited.draft
    for index, token in enumerate(draft.tokens):
        unit = draft.units[index]
        if index in edited.places or unit == "and":
            continue
        if draft.is_link(index) and not _can_say(draft.roles(token.head), unit):
            yield f"it loses {token.text!r}"
        if unit == "from" and _is_bare_argument(edited, token.head):
            yield f"it loses {token.text!r}"
        is_fronted = token.tag == "IN" and draft.units[index + 1 : index + 2] in (["which"], ["whom"])
        if is_fronted and all(
            edited.tokens[place].tag not in ("IN", "TO", "WRB") for place in edited.added()
        ):
            yield f"it loses {token.text!r}"


def gained(edited: Edited) -> Iterator[str]:
    """Check that a bare number or participle gets no preposition of means, place or time."""
    draft = edited.draft
    for index in edited.content:
        token, place = draft.tokens[index], edited.places[index]
        new = set(_markers(edited.tokens, edited.units, place)) - {"that", "of", "to", "about"}
        if (
            not new
            or _markers(draft.tokens, draft.units, index)
            or any(_is_listed(draft.roles(index), u) for u in new - {"by"})
        ):
            continue
        is_participle = token.tag == "VBG" and token.label in ("acl", "advcl")
        if token.label == "nummod" or (is_participle and not any(map(is_core, draft.roles(index)))):
            yield f"it puts {min(new)!r} before {token.text!r}"


def _is_bare_argument(edited: Edited, index: int) -> bool:
    if index not in edited.places:
        return False
    place, tokens = edited.places[index], edited.tokens
    return tokens[tokens[place].head].tag[:2] == "VB" and not _markers(tokens, edited.units, place)


def _follows_a_preposition(edited: Edited, index: int) -> bool:
    """As "the day" would in "works outside the day", for "works outside during the day"."""
    draft = edited.draft
    start = min(edited.places[other] for other in edited.content if draft.is_under(other, index))
    before = [other for other in edited.content if edited.places[other] < start][-1:]
    return any(
        draft.units[other] in PREPOSITION_CONCEPTS and not draft.is_under(index, other) for other in before
    )


def replaced(edited: Edited) -> Iterator[str]:
    draft = edited.draft
    for index in edited.content:
        roles, word = draft.roles(index), draft.tokens[index].text
        old = _markers(draft.tokens, draft.units, index)
        new = _markers(edited.tokens, edited.units, edited.places[index])
        # "Rose to 5%" is not "rose 5%".
        is_amount = any(t.tag == "CD" and draft.is_under(at, index) for at, t in enumerate(draft.tokens))
        if is_amount and roles & {"ARG3", "ARG4"} and _ENDS.intersection(old) != _ENDS.intersection(new):
            yield f"it changes the preposition of {word!r}"
        if old and not new and _follows_a_preposition(edited, index):
            yield f"it loses {old[-1]!r}"
        if old == new or not old or not new:
            continue
        is_reversed = any(
            "from" in one and not _TOWARDS.isdisjoint(other) for one, other in ((old, new), (new, old))
        )
        is_other_role = _is_listed(roles, old[-1]) and not any(_can_say(roles, unit) for unit in new)
        # "Hits it with a bat" is not "hits it on a bat".
        has_object = any(t.head == draft.tokens[index].head and t.label == "dobj" for t in draft.tokens)
        is_displaced = has_object and old == ["with"] and not _PLACING.isdisjoint(new)
        if is_reversed or is_other_role or is_displaced:
            yield f"it makes {' '.join(new)!r} of the {' '.join(old)!r} before {word!r}"


def moved(edited: Edited) -> Iterator[str]:
    """Check that what followed "because", "before" or "but" follows it still."""
    draft = edited.draft
    for index, place in edited.places.items():
        token = draft.tokens[index]
        if not (draft.is_link(index) or (token.tag in ("IN", "CC") and index in draft.content)):
            continue
        first = min((other for other in draft.content if other > index), default=None)
        if first is None or (token.head < index and draft.is_link(index) and token.tag == "IN"):
            continue
        is_marker = token.tag == "IN" and not token.variables
        phrase = token.head if is_marker else _phrase_from(draft, index, first)
        following = edited.next_content(place)
        is_stranded = following is None and token.tag == "IN" and edited.units[-1] == "?"
        if not is_stranded and (
            following is None or following == index or not draft.is_under(following, phrase)
        ):
            yield f"it puts something else after {token.text!r}"


def _phrase_from(draft: DraftSentence, index: int, first: int) -> int:
    """The largest phrase that starts with `first`, the content word after `index`."""
    phrase = first
    for head in draft.paths[first]:
        if head == index or any(draft.is_under(other, head) for other in draft.content if other < index):
            break
        phrase = head
    return phrase
