"""Generate anew the smallest clause that holds the edits which had no safe place."""

from ...engines.hints import Hints
from ...engines.protocol import Finding
from ..change import Change
from ..text.clauses import is_finite
from ..text.nouns import refit, twins_of
from ..text.passage import STOPS, SUBJECTS, Passage, TextWord, Unplaced, new_word, trimmed
from ..text.places import linking_words
from ..text.writing import is_common


def write_anew(change: Change, pending: set[str], hints: Hints, tense: str | None) -> None:
    """Replace a clause, or failing that the sentence. Its untouched noun phrases keep the user's words."""
    passage, new = change.passage, change.new
    key, verb, old = _smallest_clause(change, pending)
    said = Passage(change.say(new.part(key), tense, hints))
    for child in new.branch(key)[1:]:
        if pending.isdisjoint(new.branch(child)) and child in change.old.nodes:
            try:
                _restore(change, said, child)
            except Unplaced:
                continue
    is_whole = verb is None
    if verb is None:
        stop = (
            "?"
            if any(
                node.concept == "amr-unknown" or node.mood == "interrogative" for node in new.nodes.values()
            )
            else "."
        )
        had = next((word.text for word in reversed(passage.words) if word.lower in STOPS), "")
        ending = (
            [new_word(had if stop == "." and had != "?" else stop, ".", "punct", said.root)] if had else []
        )
        passage.words, passage.openers = [*said.words, *ending], dict.fromkeys(passage.openers)
    else:
        passage.substitute(old, said.words, verb, said.root)
    what = "the whole sentence" if is_whole else "a clause"
    message = f"the edit had no safe place in the sentence, so {what} was generated anew; read it"
    change.warnings.append(Finding(message, "regenerated", sorted(pending)))


def _smallest_clause(change: Change, pending: set[str]) -> tuple[str, TextWord | None, list[TextWord]]:
    passage, new = change.passage, change.new
    for key in sorted(new.nodes, key=lambda key: len(new.branch(key))):
        if key == new.top or key not in change.old.nodes or not pending <= set(new.branch(key)):
            continue
        try:
            verb = change.verb(key)
            words = passage.phrase(
                verb, [*linking_words(passage, verb), *passage.children(verb, "cc", "conj")]
            )
        except Unplaced:
            continue
        inside = set(new.branch(key)) | change.removed
        is_alone = all(
            not word.keys or word.tag.startswith("PRP") or inside & set(word.keys) for word in words
        )
        if is_alone and verb.label != "relcl" and is_finite(passage, verb) and passage.child(verb, *SUBJECTS):
            return key, verb, words
    return new.top, None, []


def _restore(change: Change, said: Passage, key: str) -> None:
    """Put the user's noun phrase or finite clause in place of the generated one."""
    passage, branch = change.passage, set(change.new.branch(key))
    made = [
        word for word in said.words if key in word.keys and word.is_new and not word.tag.startswith("PRP")
    ]
    if not made:
        raise Unplaced
    head, own = min(made, key=lambda word: len(said.ancestors(word))), change.head(key)
    if not _are_alike(passage, own, said, head):
        raise Unplaced
    strangers = [
        w
        for w in passage.children(own)
        if any(x.keys and not x.tag.startswith("PRP") and branch.isdisjoint(x.keys) for x in passage.under(w))
    ]
    joining = [*passage.children(own, "case", "cc"), *linking_words(passage, own)]
    words = passage.phrase(own, [*strangers, *joining])
    old = trimmed(said.under(head, [*said.children(head, "case", "mark", "cc", "conj")]))
    if not old or not {k for word in old for k in word.keys} & branch <= {
        k for word in words for k in word.keys
    }:
        raise Unplaced
    copies, heir = twins_of(words, own)
    copies[0].text = copies[0].text if is_common(words[0]) else words[0].text
    for copy in copies:
        copy.is_new = False
    said.substitute(old, copies, head, heir)
    if heir.is_noun and heir.label in SUBJECTS:
        refit(said, heir)


def _are_alike(passage: Passage, own: TextWord, said: Passage, made: TextWord) -> bool:
    """Tell whether two words both head noun phrases, or both head whole clauses."""
    if own.is_verb and made.is_verb:
        is_free = bool(passage.child(own, *SUBJECTS)) and own.label != "relcl" and made.label != "acl"
        return is_free and is_finite(passage, own) and is_finite(said, made)
    return (
        own.tag.startswith("NN") and made.tag.startswith("NN") and "compound" not in (own.label, made.label)
    )
