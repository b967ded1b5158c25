"""Check that what the draft asserts is still asserted, and what it only mentions is still only mentioned."""

from collections.abc import Iterator

from .edited import SUBJECTS, Edited

_FINITE = ("VBD", "VBZ", "VBP", "MD")


def asserted(edited: Edited) -> Iterator[str]:
    """Check that a phrase does not become a statement, as "many birds" would in "there are many birds"."""
    old = edited.draft.tokens
    root = next((index for index, token in enumerate(old) if token.head == index), None)
    if (
        root is None
        or old[root].tag[:2] not in ("NN", "CD")
        or any(t.head == root and t.tag in _FINITE for t in old)
    ):
        return
    counts = [sum(token.tag in _FINITE for token in tokens) for tokens in (old, edited.tokens)]
    is_relative = any(
        edited.tokens[place].tag[0] == "W" or edited.units[place] == "that" for place in edited.added()
    )
    if counts[1] > counts[0] and not is_relative:
        yield "it makes a statement of a phrase"


def demoted(edited: Edited) -> Iterator[str]:
    """Check that the main verb does not become a participle, leaving another in charge, nor a participle a
    command."""
    for index in edited.content:
        old, place = edited.draft.tokens[index], edited.places[index]
        if old.label == "ROOT" and old.tag in ("VBD", "VBZ", "VBP") and edited.tokens[place].tag == "VBG":
            earlier = edited.tokens[:place]
            if not any(token.lemma in ("be", "'s") for token in earlier):
                yield f"it takes {old.text!r} for a participle"
        if place == 0 and old.tag == "VBG" and edited.tokens[0].tag in ("VB", "VBP"):
            yield f"it makes a command of {old.text!r}"


def promoted(edited: Edited) -> Iterator[str]:
    """Check that a relative clause does not become the main one, as in "the dog barks" for "the dog that
    barks"."""
    draft, tokens = edited.draft, edited.tokens
    for index in edited.content:
        old, place = draft.tokens[index], edited.places[index]
        if old.label != "acl" or old.head not in edited.places:
            continue
        noun = edited.places[old.head]
        own = [token for token in tokens[:place] if token.head == place]
        is_finite = any(token.tag in _FINITE for token in (*own, tokens[place]))
        between = tokens[noun + 1 : place + 1]
        is_opened = any(t.tag[0] == "W" or t.lemma in ("that", "and") for t in between)
        has_subject = any(token.label in SUBJECTS for token in own)
        if (has_subject and noun > place) or (is_finite and noun < place and not (is_opened or has_subject)):
            yield f"it makes the main verb of {old.text!r}"


def made_a_helper(edited: Edited) -> Iterator[str]:
    """Check that a "have" or "do" that the graph means does not become the auxiliary of its own object."""
    draft = edited.draft
    for index in edited.content:
        token = draft.tokens[index]
        if (
            token.label == "dobj"
            and token.head in draft.content
            and draft.tokens[token.head].lemma in ("have", "do")
        ):
            now = edited.tokens[edited.places[index]]
            if token.tag[:2] == "NN" and now.tag in ("VB", "VBN", "VBD"):
                yield f"it makes a verb of {token.text!r}"
