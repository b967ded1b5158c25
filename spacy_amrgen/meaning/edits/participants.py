"""Check that who does what to whom stays as it is, though a clause may change its voice or become a noun."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from ...amr.labels import is_core
from ...engines.protocol import Token
from ...english.wordlists import word_set
from .edited import ACTIVE, NOMINAL, PASSIVE, SUBJECTS, Edited, form_of, is_nominal

_REPORTING = word_set("verbs.reporting")
# What these happen to can be their subject.
_ERGATIVE = frozenset().union(
    *map(word_set, ("verbs.ergative", "verbs.linking", "verbs.self_moving", "meaning.happenings"))
)
_RECASTING = frozenset({"to", "on", "upon", "into"})
DOER, UNDERGOER, OBLIQUE, EITHER = "doer", "undergoer", "oblique", "either"


class Slot(NamedTuple):
    """Says how a sentence shows the part that a noun plays."""

    form: str
    is_before: bool
    marker: str
    # How many unmarked participants stand between it and its predicate.
    rank: int = 0

    @property
    def part(self) -> str:
        if self.marker == "by" and self.form != ACTIVE:
            return DOER
        if self.form == NOMINAL and self.marker in ("", "of"):
            return EITHER
        if self.marker:
            return OBLIQUE
        return DOER if self.form == ACTIVE and self.is_before and not self.rank else UNDERGOER


def _slots(tokens: Sequence[Token], predicate: int, nouns: Sequence[int]) -> list[Slot]:
    markers = {
        noun: " ".join(
            t.text.lower() for t in tokens if t.head == noun and t.tag == "IN" and t.label == "case"
        )
        * (tokens[noun].head == predicate)
        for noun in nouns
    }
    # "For" marks the subject of an infinitive.
    markers |= {noun: "" for noun in nouns if markers[noun] in ("for", "that") and noun < predicate}
    slots = []
    for noun in nouns:
        between = [o for o in nouns if min(noun, predicate) < o < max(noun, predicate) and not markers[o]]
        rank = 0 if markers[noun] else sum(tokens[other].head == predicate for other in between)
        slots.append(Slot(form_of(tokens, predicate), noun < predicate, markers[noun], rank))
    return slots


def _participants(edited: Edited, predicate: int) -> dict[int, str]:
    """The draft's index of each noun that depends on a word or is its argument from afar, with its role."""
    draft, found = edited.draft, {}
    roles = {variable: role for role, variable in draft.arguments(predicate)}
    nouns = [i for i in sorted(edited.content) if is_nominal(draft.tokens[i]) or draft.tokens[i].tag == "CC"]
    for index in nouns:
        token = draft.tokens[index]
        is_own_word = token.variables == draft.tokens[predicate].variables
        is_clause = token.tag == "CC" and not any(is_nominal(t) for t in draft.tokens if t.head == index)
        if edited.tokens[edited.places[index]].head == edited.places[predicate] and index != predicate:
            role = next((roles.pop(v) for v in token.variables if v in roles), "")
            if not is_own_word and not is_clause and (is_core(role) or not _is_adverbial(token, role)):
                found[index] = role
    for index in reversed(nouns):
        token = draft.tokens[index]
        if index < predicate and index not in found and token.label != "compound":
            role = next((roles.pop(v) for v in token.variables if is_core(roles.get(v, ""))), "")
            found |= {index: role} if role else {}
    return found


def _is_adverbial(token: Token, role: str) -> bool:
    return role in ("time", "duration", "frequency", "quant", "degree") and token.label not in SUBJECTS


def recast(edited: Edited) -> Iterator[str]:
    draft, places = edited.draft, edited.places
    for predicate, place in places.items():
        word = draft.tokens[predicate]
        if word.tag == "CC" or not (predicate in draft.content or word.lemma == "be"):
            continue
        roles = _participants(edited, predicate)
        old = dict(zip(roles, _slots(draft.tokens, predicate, list(roles)), strict=True))
        new = dict(zip(roles, _slots(edited.tokens, place, [places[noun] for noun in roles]), strict=True))
        for first, second in combinations(roles, 2):
            # Two nouns that describe a third in the same way may change places.
            is_alike = old[first] == old[second] or (
                old[first].form == NOMINAL and old[first][:3] == old[second][:3]
            )
            markers = old[first].marker, old[second].marker
            is_crossed = new[first].form == old[first].form != NOMINAL and markers[0] != markers[1]
            if (not is_alike and (new[first], new[second]) == (old[second], old[first])) or (
                is_crossed and markers == (new[second].marker, new[first].marker) and _keep_sides(old, new)
            ):
                yield f"it swaps {draft.tokens[first].text!r} and {draft.tokens[second].text!r}"
        for noun in roles:
            if old[noun] != new[noun] and not _keeps_part(edited, predicate, noun, roles, old[noun], new):
                yield f"it changes how {draft.tokens[noun].text!r} relates to {word.text!r}"


def _keep_sides(old: dict[int, Slot], new: dict[int, Slot]) -> bool:
    return all(old[noun].is_before == new[noun].is_before for noun in old)


def _keeps_part(
    edited: Edited, predicate: int, noun: int, roles: dict[int, str], old: Slot, slots: dict[int, Slot]
) -> bool:
    new, role = slots[noun], roles[noun]
    others = [slots[other] for other in roles if other != noun and is_core(roles[other])]
    if (
        new.form == NOMINAL
        and new.is_before != old.is_before
        and not _is_linked(edited, predicate, noun, new)
    ):
        return False
    if new.marker == "by" != old.marker and role == "ARG1" and (old.part == UNDERGOER or new.form == PASSIVE):
        return False
    if new.part == EITHER:
        return role != "ARG0" or new.is_before or not any(other.is_before for other in others)
    if new.part == old.part:
        return True
    if new.part == OBLIQUE:
        return _may_be_oblique(role, old, new, others)
    if new.part == DOER:
        return _may_be_doer(edited, predicate, role, old)
    if old.part == DOER and not new.is_before and _may_follow_its_verb(edited, predicate):
        return not any(other.is_before and not other.marker for other in slots.values())
    return role != "ARG0" and (is_core(role) or old.part != DOER)


def _may_be_oblique(role: str, old: Slot, new: Slot, others: Sequence[Slot]) -> bool:
    if old.part == DOER:
        return role != "ARG0" or new.marker in ("from", "of") or (old.marker, new.marker) == ("by", "in")
    # "Draws on it" is not "draws it".
    if (
        role == "ARG1"
        and (old.form, new.form, old.marker) == (ACTIVE, ACTIVE, "")
        and new.marker in _RECASTING
    ):
        return False
    return not (role == "ARG1" and any(not other.is_before and not other.marker for other in others))


def _may_be_doer(edited: Edited, predicate: int, role: str, old: Slot) -> bool:
    verb = edited.tokens[edited.places[predicate]].lemma
    has_doer = any(one == "ARG0" for one, _ in edited.draft.arguments(predicate))
    return role == "ARG0" or (not has_doer and (old.part != UNDERGOER or verb in _ERGATIVE or verb == "be"))


def _may_follow_its_verb(edited: Edited, predicate: int) -> bool:
    """Of a subject: "here is the key", and '"Go," said the king'."""
    place = edited.places[predicate]
    verb = edited.tokens[place].lemma
    return verb == "be" or (verb in _REPORTING and '"' in edited.units[:place])


def _is_linked(edited: Edited, head: int, noun: int, slot: Slot) -> bool:
    """For a noun that has crossed to the other side of the noun or adjective that it depends on."""
    start, end = sorted((edited.places[head], edited.places[noun]))
    between = edited.tokens[start + 1 : end]
    if slot.is_before:
        return bool(slot.marker) or not any(t.tag == "IN" and t.head == end for t in between)
    is_apposition = bool(edited.draft.tokens[noun].entity) and not any(t.tag[:2] == "VB" for t in between)
    return bool(slot.marker) or is_apposition or "?" in edited.units


def given_a_doer(edited: Edited) -> Iterator[str]:
    """Check that "she left and the door was locked" does not become "she left and locked the door"."""
    draft = edited.draft
    for index in edited.content:
        place = edited.places[index]
        verb = edited.tokens[place]
        if (form_of(draft.tokens, index), form_of(edited.tokens, place)) == (PASSIVE, ACTIVE):
            has_doer = any(role == "ARG0" for role, _ in draft.arguments(index))
            has_object = any(token.head == place and token.label == "dobj" for token in edited.tokens)
            if has_object and not has_doer and verb.tag in ("VBD", "VBZ", "VBP"):
                yield f"it says who does {draft.tokens[index].text!r}"


def quoted(edited: Edited) -> Iterator[str]:
    """Check that reported speech does not become a quotation, in which "we" would be others."""
    draft = edited.draft

    def is_direct(units: Sequence[str], at: int) -> bool:
        return bool(units[:at].count('"') % 2) or ":" in units[:at]

    for index in edited.content:
        token = draft.tokens[index]
        is_personal = token.tag.startswith("PRP") and token.lemma not in ("it", "they")
        if is_personal and is_direct(draft.units, index) != is_direct(edited.units, edited.places[index]):
            yield f"it changes who is meant by {token.text!r}, with quotation marks"
