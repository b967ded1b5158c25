"""Carry over a node whose label was replaced: by another concept, a name or a pronoun."""

from ...amr.graph import Node
from ...amr.labels import is_core, lemma_of
from ...amr.tree import Kind
from ...english.inflect import adverb_of, graded, inflect, parts_of_speech
from ...english.pronouns import PRONOUN_OF, PRONOUNS
from ..change import Change
from ..graphs import Triple
from ..text.clauses import agree
from ..text.nouns import DETERMINING, mend_possessive, refit, set_pronoun
from ..text.passage import Passage, TextWord, Unplaced, new_word, new_words
from .gender import mend_gender
from .questions import ask_for
from .values import redate, rename, renumber

_PARTS = {"NN": "noun", "VB": "verb", "JJ": "adjective", "RB": "adverb"}


def relabel(change: Change, key: str) -> None:
    old, new = change.old.nodes[key], change.new.nodes[key]
    if new.concept == "amr-unknown":
        ask_for(change, key)
    elif old.name and new.name:
        rename(change, key, old, new)
    elif old.kind is new.kind is Kind.NUMBER:
        renumber(change, key, old, new)
    elif old.kind is new.kind is Kind.DATE:
        redate(change, key, old, new)
    elif old.concept in PRONOUNS and new.concept in PRONOUNS:
        _repoint(change, key, old.concept, new.concept)
    elif (
        old.kind
        and new.kind
        or not (old.name or new.name or new.kind or {old.concept, new.concept} & PRONOUNS.keys())
    ):
        _reword(change, key, old, new)
    else:
        _rewrite_noun(change, key)
    if key in change.new.nodes and old.concept not in PRONOUNS and not old.kind:
        mend_gender(change, key)
    change.relabelled.discard(key)


def _repoint(change: Change, key: str, old: str, new: str) -> None:
    """Change a pronoun at each of its mentions."""
    is_only = sum(node.concept == old for node in change.old.nodes.values()) == 1
    words = [
        w
        for w in change.passage.words
        if PRONOUN_OF.get(w.lower) == old and (key in w.keys or (is_only and old != "it"))
    ]
    if not words:
        raise Unplaced
    for word in words:
        set_pronoun(change.passage, word, new)
        agree(change.passage, word)


def _reword(change: Change, key: str, old: Node, new: Node) -> None:
    """Put the new concept's word in the old one's form."""
    passage, own = change.passage, change.words(key)
    if not own:
        raise Unplaced
    head = change.highest(own)
    part = _PARTS.get(head.tag[:2])
    if part == "noun" and _says_more(change, key, head):
        _rewrite_noun(change, key)
        return
    first, *rest = _lemma(change, new, part, head).split()
    own += [
        word for word in passage.children(head, "prt") if "-" in lemma_of(old.concept) and word not in own
    ]
    if part == "noun" and rest:
        passage.put_before(head, new_words(" ".join([first, *rest[:-1]]), "NN", "compound", head))
        first, rest = rest[-1], []
    passage.remove(word for word in own if word is not head)
    if head.tag in ("JJR", "JJS") and not graded(first, head.tag):
        passage.put_before(head, [new_word("more" if head.tag == "JJR" else "most", "RB", "advmod", head)])
        head.tag = "JJ"
    head.respell(inflect(first, head.tag.replace("NNP", "NN")) if part else first, lemma=first)
    head.text = head.text.title() if head.tag.startswith("NNP") else head.text
    thing = passage.child(head, "dobj")
    passage.put_after(
        thing
        if thing and thing.tag == "PRP" and rest and rest[0] in ("up", "down", "out", "off", "away", "back")
        else head,
        new_words(" ".join(rest), "RP", "prt", head),
    )
    if part == "verb":
        if first == "be":
            agree(passage, passage.child(head, "nsubj") or head)
        _mend_prepositions(change, key, head)
    mend_possessive(passage, head)


def _says_more(change: Change, key: str, noun: TextWord) -> bool:
    """Tell whether a noun says another node too, unless that is a mere frame such as have-rel-role-91."""
    parent = change.new.parent(key)
    is_frame = parent in noun.keys and change.new.nodes[parent].concept.endswith(
        ("-91", "-quantity", "person")
    )
    return not is_frame and any(other != key and other in change.new.nodes for other in noun.keys)


def _lemma(change: Change, node: Node, part: str | None, head: TextWord) -> str:
    plain = lemma_of(node.concept).replace("_", " ")
    spaced = plain.replace("-", " ") if plain != node.concept or part is None else plain
    if node.kind or part is None:
        return spaced or "-"
    words = change.writer.words_for(node.concept)
    if part in parts_of_speech(spaced.split()[0]) or not parts_of_speech(spaced.split()[0]):
        is_verbal_noun = part == "noun" and plain != node.concept and "noun" in words
        return words["noun"][0] if is_verbal_noun else spaced
    if part in words:
        return words[part][0]
    if part == "adverb" and "adjective" in words:
        return adverb_of(words["adjective"][0])
    if (
        part == "verb"
        and head.label not in ("amod", "acomp")
        or (part == "adjective" and "verb" in words and plain != node.concept)
    ):
        if part == "verb":
            raise Unplaced
        return inflect(spaced, "VBN")
    head.tag = "JJ" if part == "verb" else head.tag
    return spaced


def _mend_prepositions(change: Change, key: str, verb: TextWord) -> None:
    """Generate the clause with each verb, and carry any difference in an argument's preposition over."""
    passage = change.passage
    kept = {
        key,
        *(
            edge.target
            for edge in change.old.edges & change.new.edges
            if edge.source == key and is_core(edge.role)
        ),
    }
    said = [
        Passage(change.say(graph.part(key, kept), hints={key: {"voice": "active"}}))
        for graph in (change.old, change.new)
    ]
    for argument in kept - {key}:
        before, after = (_marker(one, argument) for one in said)
        if before is None or after is None or before == after or not change.words(argument):
            continue
        noun = change.head(argument)
        above = noun.head
        if noun.label == "pobj" and above and above.head is verb and above.label != "agent":
            if after:
                above.respell(after)
            elif not passage.child(verb, "dobj"):
                noun.label = "dobj"
                passage.remove([above])
        elif noun.label == "dobj" and above is verb and after and passage.at(noun) > passage.at(verb):
            noun.head, noun.label = new_word(after, "IN", "prep", verb), "pobj"
            passage.put_before(passage.under(noun)[0], [noun.head])


def _marker(said: Passage, key: str) -> str | None:
    noun = next(
        (word for word in reversed(said.words) if key in word.keys and word.label in ("dobj", "nmod")), None
    )
    return " ".join(word.lower for word in said.children(noun, "case")) if noun else None


def _rewrite_noun(change: Change, key: str) -> None:
    """Generate a noun phrase's core anew, as when a name or a pronoun takes the place of a noun."""
    passage, own, new = change.passage, change.words(key), change.new.nodes[key]
    if not own or not (head := change.highest(own)).is_noun and head.tag not in ("PRP$", "DT", "RB"):
        raise Unplaced
    fused = {other for word in own for other in word.keys}
    fresh = {other for other in change.new.branch(key) if other in change.added}
    hint = {"number": "plural" if head.tag in ("NNS", "NNPS") else "singular"}
    keeps_article = head.tag in ("NN", "NNS") and not (new.name or new.kind or new.concept in PRONOUNS)
    hints = {key: hint | ({"article": "none"} if keeps_article else {} if new.name else {"article": "the"})}
    words = change.say(change.new.part(key, {key, *fused, *fresh}), hints=hints)
    heir = next((word for word in words if word.head is None), words[-1])
    if heir.is_verb:
        raise Unplaced
    if keeps_article:
        words = [word for word in words if word.lower not in ("a", "an", "the") or word.head is not heir]
    else:
        passage.remove(
            w for word in passage.children(head, *DETERMINING) for w in passage.under(word) if w not in own
        )
    old = change.old.nodes[key].concept
    _note_mentions(change, key, head)
    passage.substitute(passage.words[passage.at(own[0]) : passage.at(own[-1]) + 1], words, head, heir)
    refit(passage, heir)
    change.settle(fresh | (fused & change.removed))
    if old in PRONOUNS:
        mend_gender(change, key)


def _note_mentions(change: Change, key: str, head: TextWord) -> None:
    """Mark every other "I" or "she" as a mention of the one that is being replaced."""
    old = change.old.nodes[key].concept
    for word in change.passage.words if old in PRONOUNS and old not in ("it", "they") else ():
        if word is not head and PRONOUN_OF.get(word.lower) == old:
            word.keys, change.mentions[word] = (key,), Triple("", "", key)
