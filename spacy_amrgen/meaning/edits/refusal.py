"""Put an edit through every check."""

from itertools import chain

from . import clauses, hints, links, negation, participants, phrases, words
from .edited import Edited

# Later checks count on every content word being there.
_CHECKS = (
    words.marks,
    words.lost,
    words.added,
    words.broken_names,
    links.lost,
    links.replaced,
    links.gained,
    links.moved,
    negation.moved,
    phrases.torn,
    phrases.strayed,
    phrases.inverted,
    participants.recast,
    participants.given_a_doer,
    participants.quoted,
    clauses.asserted,
    clauses.demoted,
    clauses.promoted,
    clauses.made_a_helper,
    phrases.reordered_numbers,
    hints.unmet,
)


def refusal(edited: Edited) -> str | None:
    """Give the first reason to refuse the edit."""
    return next(chain.from_iterable(check(edited) for check in _CHECKS), None)
