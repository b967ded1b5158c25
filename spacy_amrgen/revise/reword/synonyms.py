"""Find the moves that put another word of the same sense in a word's place."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import NamedTuple

from ...english.inflect import inflect
from ...english.wordlists import word_map
from ..graphs import Keyed
from ..text.clauses import helpers_of, is_finite
from ..text.passage import Passage, TextWord, new_word, new_words
from .moves import Move, has_strong_scope

_TABLES = {
    name: word_map(f"rewording.{name}")
    for name in (
        "with_object",
        "with_infinitive",
        "with_clause",
        "alone",
        "adjectives",
        "adverbs",
        "nouns",
        "phrases",
    )
}
_LONGEST_PHRASE = 4
_BEFORE_A_NUMBER = {"about": "approximately", "around": "about", "approximately": "about"}
# A verb before one of these may have a sense that its synonym lacks.
_BOUND = ("out", "off", "for", "over", "into", "from", "as", "of", "up", "upon", "with")
_PARTICLES = ("up", "out", "off", "down", "away", "back")


class _Near(NamedTuple):
    passage: Passage
    word: TextWord
    before: TextWord
    after: TextWord

    @property
    def is_denied(self) -> bool:
        return has_strong_scope(self.passage.words)


_EDGE = new_word(".", ".", "punct", None)
_NOUN_STARTS = ("PR", "DT", "NN", "JJ", "EX")
_PLACES: tuple[tuple[tuple[str, ...], Callable[[_Near], bool]], ...] = (
    (("more than",), lambda near: near.after.tag in ("CD", "$") and not near.before.is_noun),
    (("in all", "in total", "altogether", "as a result"), lambda near: near.after.is_mark),
    (("at last", "at once"), lambda near: near.after.is_mark or near.after.is_verb),
    (
        ("but", "yet", "however ,", "so ,", "also ,"),
        lambda near: near.before is _EDGE and near.after.tag[:2] in _NOUN_STARTS,
    ),
    (("is called", "are called", "was called"), lambda near: near.after.tag[:2] in ("DT", "NN", "JJ", "``")),
    (("called",), lambda near: near.word.label == "acl" and near.after.tag[:2] in ("DT", "NN", "JJ", "``")),
    (
        ("after",),
        lambda near: (
            near.word.label == "prep"
            and near.before.tag[:2] in ("NN", ".")
            and near.before.entity[2:] not in ("DATE", "TIME")
            and near.after.lower in ("the", "a", "an")
            and near.passage.root.tag in ("VBD", "VBN")
        ),
    ),
    (("near",), lambda near: near.word.label == "prep" and near.after.tag in ("DT", "NNP")),
    (
        ("among the",),
        lambda near: (
            near.before.lower in ("is", "was") and any(w.tag in ("JJS", "RBS") for w in near.passage.words)
        ),
    ),
    (
        ("was able to", "were able to", "is able to", "are able to", "am able to"),
        lambda near: (
            near.before.tag[:2] in ("NN", "PR", "W") and near.after.lemma != "be" and not near.is_denied
        ),
    ),
    (("i want", "we want"), lambda near: near.before is _EDGE and near.after.tag[:2] in ("DT", "NN", "PR")),
    (
        ("can cause", "may cause", "will cause"),
        lambda near: (
            not any(w.tag == "TO" for w in near.passage.words) and near.after.tag[:2] in ("DT", "NN", "JJ")
        ),
    ),
    (
        ("is going to", "are going to"),
        lambda near: near.after.tag == "VB" and near.before.tag[:2] in ("NN", "PR"),
    ),
    (("upon",), lambda near: near.before.lower not in ("once", "put", "set")),
    (
        ("because",),
        lambda near: (
            near.word.label == "mark" and near.before.tag[:2] in ("NN", "JJ", ",", ".") and not near.is_denied
        ),
    ),
    (
        ("due to",),
        lambda near: near.before.tag[:2] in ("NN", ".", ",", "JJ") and near.after.tag[:2] in _NOUN_STARTS,
    ),
    (("such as",), lambda near: near.before.tag[:2] in ("NN", ",") and near.after.tag[:2] in _NOUN_STARTS),
    (
        ("many",),
        lambda near: (
            near.word.label == "amod"
            and near.after.tag in ("NNS", "JJ")
            and near.before.tag[:2] in ("VB", ".", ",")
            and not near.is_denied
        ),
    ),
    (
        ("very",),
        lambda near: (
            near.before.lemma == "be"
            and near.after.tag == "JJ"
            and not near.is_denied
            and near.passage.words[0].tag == "PRP"
        ),
    ),
)


def _table(passage: Passage, word: TextWord) -> Mapping[str, str]:
    """Choose the synonyms that fit what a word governs. Part of a compound or of an idiom has none."""
    labels = {child.label for child in passage.children(word)}
    near = passage.text_beside(word, -1), passage.text_beside(word, 1)
    if word.entity or word.label in ("compound", "aux", "auxpass") or "-" in near:
        return {}
    if word.tag.startswith("VB"):
        is_plain = word.label != "amod" and labels.isdisjoint({"prt", "dative", "oprd", "acomp", "attr"})
        return _TABLES.get(_verb_table(passage, word, labels), {}) if is_plain else {}
    if word.tag in ("NN", "NNS"):
        return {} if "compound" in labels else _TABLES["nouns"]
    if word.tag == "JJ":
        # Each adjective takes its own preposition or clause.
        return {} if labels & {"prep", "xcomp", "ccomp"} else _TABLES["adjectives"]
    return _TABLES["adverbs"] if word.tag == "RB" else {}


def _verb_table(passage: Passage, verb: TextWord, labels: set[str]) -> str:
    following = passage.text_beside(verb, 1)
    if "xcomp" in labels:
        has_to = following == "to" and (passage.beside(verb, 2) or verb).tag == "VB"
        return "with_infinitive" if has_to and labels.isdisjoint({"neg", "auxpass", "prep"}) else ""
    if clause := passage.child(verb, "ccomp"):
        opening = passage.under(clause)[0]
        is_statement = opening.tag[0] != "W" and opening.lower not in ("if", "whether")
        is_plain = is_finite(passage, clause) and labels.isdisjoint({"dobj", "prep", "aux", "auxpass"})
        return "with_clause" if is_statement and is_plain and passage.at(clause) > passage.at(verb) else ""
    if following in _BOUND:
        return ""
    if "dobj" in labels or "auxpass" in labels:
        return "" if any(word.lower in _BOUND for word in passage.children(verb, "prep")) else "with_object"
    return "alone" if verb.label != "acl" else ""


def words(passage: Passage, graph: Keyed) -> Iterator[Move]:
    said = {word.lemma for word in passage.words}
    for word in (word for word in passage.words if not word.is_new):
        table, following = _table(passage, word), passage.beside(word, 1)
        senses = [graph.nodes[key].concept for key in word.keys]
        other = next((table[k] for k in (*senses, word.lemma) if k in table and k.startswith(word.lemma)), "")
        if following and following.tag in ("CD", "$") and word.label in ("advmod", "quantmod"):
            other = _BEFORE_A_NUMBER.get(word.lower, other)
        # Where the sentence has both words, or one twice, it may be telling them apart.
        is_alone = other not in said and sum(one.lemma == word.lemma for one in passage.words) == 1
        if other and is_alone and (" " not in other or _has_room(passage, word)):
            yield Move(1.6, partial(_replace_word, passage, word, other), (word.lemma,))


def _has_room(passage: Passage, word: TextWord) -> bool:
    """Tell whether a phrase can stand where a single word does."""
    if word.tag == "RB":
        return not passage.children(word) and word.head is not None and word.head.is_verb
    return not any(thing.tag == "PRP" for thing in passage.children(word, "dobj"))


def _replace_word(passage: Passage, word: TextWord, other: str) -> None:
    first, *rest = other.split()
    is_past = word.tag == "VBN" and not helpers_of(passage, word) and is_finite(passage, word)
    word.respell(inflect(first, "VBD" if is_past else word.tag), lemma=first)
    passage.put_after(word, new_words(" ".join(rest), "RP", "prt", word))


def phrases(passage: Passage, graph: Keyed) -> Iterator[Move]:
    lower = [word.lower for word in passage.words]
    for start in range(len(lower)):
        for end in range(min(start + _LONGEST_PHRASE, len(lower)), start, -1):
            old, other = passage.words[start:end], _TABLES["phrases"].get(" ".join(lower[start:end]))
            if (
                other
                and not any(word.is_new or word.tag.startswith("NNP") for word in old)
                and _fits(passage, old)
            ):
                yield Move(
                    1.6, partial(_replace_phrase, passage, old, other), tuple(word.lemma for word in old)
                )
                break


def _fits(passage: Passage, old: list[TextWord]) -> bool:
    """Some phrases are such only in one place, which a test of their neighbours names."""
    text = " ".join(word.lower for word in old)
    near = _Near(passage, old[0], passage.beside(old[0], -1) or _EDGE, passage.beside(old[-1], 1) or _EDGE)
    return next((test(near) for texts, test in _PLACES if text in texts), True)


def _replace_phrase(passage: Passage, old: list[TextWord], other: str) -> None:
    head = min(old, key=lambda word: len(passage.ancestors(word)))
    made = new_words(other, head.tag if len(old) == 1 else "IN", "dep", None)
    for word in made:
        word.head, word.keys, word.tag = made[-1], head.keys, "," if word.text == "," else word.tag
    passage.substitute(old, made, head, made[-1])


def particles(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Change "picked up the book" for "picked the book up", and back."""
    for particle in (
        word for word in passage.words if word.label == "prt" and word.lower in _PARTICLES and word.head
    ):
        verb = particle.head
        assert verb is not None
        thing = passage.child(verb, "dobj")
        own = passage.under(thing) if thing else []
        if (
            thing
            and thing.tag.startswith("NN")
            and 1 < len(own) < 4
            and own[-1] is thing
            and own[0].lower in ("the", "his", "her", "my", "their")
        ):
            following = passage.beside(thing, 1)
            if (
                passage.beside(verb, 1) is particle
                and passage.beside(particle, 1) is own[0]
                and (not following or following.is_mark or following.label == "cc")
            ):
                yield Move(0.5, partial(passage.put_after, thing, [particle]))
