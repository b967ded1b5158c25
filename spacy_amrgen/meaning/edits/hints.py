"""Check that what the user or a source sentence has settled stays as it is."""

from collections.abc import Iterator, Sequence

from ...engines.protocol import Token
from ...english.closed import ARTICLES
from .edited import Edited, form_of

_TENSES = {"VBD": "past", "VBZ": "present", "VBP": "present"}
_MODAL_TENSES = {"will": "future", "shall": "future", "would": "past", "could": "past", "might": "past"}


def _verb_group(tokens: Sequence[Token], index: int) -> list[Token]:
    helpers = [
        t for at, t in enumerate(tokens) if t.head == index != at and t.label == "aux" and t.tag != "TO"
    ]
    return [*helpers, tokens[index]]


def _tense(tokens: Sequence[Token], index: int) -> str:
    first = _verb_group(tokens, index)[0]
    return _MODAL_TENSES.get(first.lemma, "present") if first.tag == "MD" else _TENSES.get(first.tag, "")


def _value(tokens: Sequence[Token], index: int, key: str) -> object:
    token = tokens[index]
    if key == "tense":
        return _tense(tokens, index)
    if key == "aspect":
        group = _verb_group(tokens, index)
        helpers = {helper.lemma for helper in group[:-1]} & {"have", "would"}
        return helpers, any(word.tag == "VBG" for word in group)
    if key == "voice":
        return form_of(tokens, index)
    if key == "article":
        return [t.lemma for t in tokens if t.head == index and t.text.lower() in ARTICLES and not t.entity]
    if key == "number":
        return token.tag == "NNS", token.tag[:2]
    return token.lemma.lower()


def unmet(edited: Edited) -> Iterator[str]:
    draft, facts = edited.draft, edited.draft.facts
    for index, place in edited.places.items():
        token = draft.tokens[index]
        hinted = set(token.variables)
        keys = {key for variable in hinted for key in facts.hints.get(variable, ())}
        # A tense on a modal or on a coordination is one for the clauses that they govern.
        governing = [t for t in draft.tokens if t.head == index and t.label == "aux"]
        governing += [draft.tokens[token.head]] if token.label == "conj" else []
        inherited = {
            key for t in governing for variable in t.variables for key in facts.hints.get(variable, ())
        }
        for key in sorted(keys | (inherited & {"tense", "aspect"})) if index in draft.content else ():
            if token.label != "aux" and _value(draft.tokens, index, key) != _value(edited.tokens, place, key):
                yield f"it changes the {key} of {token.text!r}, which a hint has set"
    if facts.tense or any("tense" in hint for hint in facts.hints.values()):
        yield from _changed_tenses(edited)


def _changed_tenses(edited: Edited) -> Iterator[str]:
    """Every clause, including those whose verb is no node's word."""
    for place, origin in enumerate(edited.origins):
        if edited.tokens[place].label == "aux" or not (new := _tense(edited.tokens, place)):
            continue
        old = "" if origin is None else _tense(edited.draft.tokens, origin)
        given = edited.draft.facts.tense
        is_unhinted = origin in edited.draft.content and not given
        if new != (old or given or new) and not is_unhinted:
            yield f"it puts {edited.words[place]!r} in the {new}, against the tense that was asked for"
