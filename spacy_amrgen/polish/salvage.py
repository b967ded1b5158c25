"""Find the parts of a refused edit that pass the check by themselves."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from ..meaning.edits.draft import is_fixed
from ..meaning.edits.edited import Edited
from ..meaning.edits.refusal import refusal
from ..meaning.edits.words import barred_places, lost_tokens

_MOST_CHANGES = 16


class Hunk(NamedTuple):
    start: int
    end: int
    new_start: int
    new_end: int


def _changes(edited: Edited) -> list[list[Hunk]]:
    """The hunks of the difference. A word that moves makes one change of the two that hold it."""
    old, new = ([word.lower() for word in words] for words in (edited.draft.words, edited.words))
    steps = SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
    movable = [
        i for i, token in enumerate(edited.draft.tokens) if i in edited.draft.content or token.tag == "IN"
    ]
    changes: list[tuple[set[int], list[Hunk]]] = []
    for hunk in [part for kind, *span in steps if kind != "equal" for part in _split(edited, Hunk(*span))]:
        touched = {*range(hunk.start, hunk.end), *edited.origins[hunk.new_start : hunk.new_end]}
        content, hunks = {index for index in movable if index in touched}, [hunk]
        for other in [change for change in changes if change[0] & content]:
            changes.remove(other)
            content, hunks = content | other[0], other[1] + hunks
        changes.append((content, hunks))
    return [hunks for _, hunks in changes]


def _split(edited: Edited, hunk: Hunk) -> Iterator[Hunk]:
    """A word that only changes its form is a hunk of its own."""
    start, new_start = hunk.start, hunk.new_start
    for place in range(hunk.new_start, hunk.new_end):
        origin = edited.origins[place]
        if origin is not None and start <= origin < hunk.end and origin in edited.draft.content:
            yield Hunk(start, origin + 1, new_start, place + 1)
            start, new_start = origin + 1, place + 1
    if (start, new_start) != (hunk.end, hunk.new_end):
        yield Hunk(start, hunk.end, new_start, hunk.new_end)


def _applied(edited: Edited, hunks: Sequence[Hunk]) -> Edited:
    draft, words, done = edited.draft, [], 0
    for hunk in sorted(hunks):
        words += [*draft.words[done : hunk.start], *edited.words[hunk.new_start : hunk.new_end]]
        done = hunk.end
    words += draft.words[done:]
    # What opened the draft may now stand inside the sentence.
    first = draft.words[0]
    if words[:1] != [first] and first.istitle() and first != "I" and first not in edited.words[1:]:
        words = [word.lower() if word == first else word for word in words]
    return Edited(draft, words)


def safe_parts(edited: Edited) -> Iterator[Edited]:
    """Yield versions between the draft and a refused edit that the check accepts. Some may be poor
    English."""
    changes = _changes(edited)[:_MOST_CHANGES]
    kept: list[Hunk] = []
    grown = None
    for change in changes:
        trial = _applied(edited, kept + change)
        if refusal(trial) is None:
            kept, grown = kept + change, trial
    yield from [grown] if grown else []
    # Changes that only pass together, as those of a passive do, survive if the one at fault is left out.
    fewer = [
        [hunk for one in changes if one is not fault for hunk in one]
        for fault in changes
        if fault[0] not in kept
    ]
    trials = [_applied(edited, hunks) for hunks in fewer if len(hunks) > len(kept)]
    trials += [_restored(edited, side) for side in (-1, 1) if edited.content]
    yield from (trial for trial in trials if refusal(trial) is None)


def _restored(edited: Edited, side: int) -> Edited:
    """Without the words that it may not add, and with each lost phrase beside its neighbour on one side."""
    draft = edited.draft
    lost = set(lost_tokens(edited))
    lost |= {
        i
        for i, t in enumerate(draft.tokens)
        if t.head in lost and i not in edited.places and t.label != "punct"
    }
    barred = set(barred_places(edited))
    ordered = [(place, 0, 0, word) for place, word in enumerate(edited.words) if place not in barred]
    for index in lost:
        neighbour = min(edited.content, key=lambda other: ((other - index) * side < 0, abs(other - index)))
        is_capital = index == 0 and not is_fixed(draft.tokens[0]) and draft.words[0] != "I"
        word = draft.words[index].lower() if is_capital else draft.words[index]
        ordered.append((edited.places[neighbour], 1 if neighbour < index else -1, index, word))
    return Edited(draft, [word for *_, word in sorted(ordered)])
