"""Carry over a hint that was given or changed: a tense, a number, a voice and the like."""

from ...engines.hints import GENDERS
from ...english.inflect import inflect
from ...english.pronouns import PRONOUN_OF
from ..change import Change
from ..text.clauses import Clause, agree, is_finite, set_form
from ..text.nouns import add_article, set_number, set_pronoun
from ..text.passage import Passage, TextWord, Unplaced
from ..text.places import give_subject
from ..text.voice import to_active, to_passive

_ASPECTS = {
    "progressive": ("be", "VBG"),
    "be": ("be", "VBG"),
    "perfect": ("have", "VBN"),
    "have": ("have", "VBN"),
}


def apply_hint(change: Change, key: str, name: str, value: str) -> None:
    passage, head = change.passage, change.head(key)
    if name == "tense":
        verb = change.verb(key)
        set_tense(
            passage,
            next((w for w in passage.ancestors(verb) if w.is_verb and is_finite(passage, w)), verb),
            value,
        )
    elif name == "voice":
        verb = change.verb(key)
        give_subject(passage, verb)
        if (value == "passive") != bool(passage.child(verb, "auxpass")):
            (to_passive if value == "passive" else to_active)(passage, verb)
    elif name == "aspect":
        _set_aspect(passage, change.verb(key), value)
    elif name == "number":
        _set_number(change, key, head, value == "plural")
    elif name == "article":
        passage.remove(word for word in passage.children(head, "det") if word.lower in ("a", "an", "the"))
        if value != "none" and not passage.child(head, "det", "poss"):
            add_article(passage, head, value)
    elif name == "gender":
        for word in passage.words:
            if key in word.keys and word.lower in PRONOUN_OF:
                set_pronoun(passage, word, GENDERS[value])
                agree(passage, word)
    elif name == "word":
        head.respell(inflect(value, head.tag), lemma=value)


def set_tense(passage: Passage, verb: TextWord, tense: str, keeps_aspect: bool = False) -> None:
    """Set a clause's tense, and that of each clause joined to it that shares its subject."""
    joined = [
        w for w in passage.children(verb, "conj") if w.is_verb and not passage.child(w, "nsubj", "nsubjpass")
    ]
    own = [word for word in joined if is_finite(passage, word) and passage.child(word, "aux", "auxpass")]
    for one in (verb, *own):
        with Clause(passage, one) as clause:
            is_perfect = len(clause.chain) > 1 and clause.chain[0].lemma == "have" and not clause.is_past
            if (tense == "past" and is_perfect and not keeps_aspect) or (
                keeps_aspect and clause.modal == "would"
            ):
                clause.drop_first()
                clause.agree()
            if clause.tense != tense or clause.modal:
                clause.set_tense(tense)


def set_every_tense(passage: Passage, tense: str) -> None:
    for verb in [word for word in passage.words if word.is_verb and word.label not in ("aux", "auxpass")]:
        # After "if" or "when", English says the future in the present.
        own = "present" if tense == "future" and verb.label in ("advcl", "relcl") else tense
        if verb in passage.words and is_finite(passage, verb) and not Clause(passage, verb).is_command:
            set_tense(passage, verb, own, keeps_aspect=True)


def _set_aspect(passage: Passage, verb: TextWord, aspect: str) -> None:
    with Clause(passage, verb) as clause:
        modals = [word for word in clause.chain if word.tag == "MD"]
        old = [word for word in clause.chain[:-1] if word.label == "aux" and word.tag != "MD"]
        if (
            not clause.is_finite
            or [word.lemma for word in old] == list(_ASPECTS.get(aspect, ())[:1])
            and aspect[:4] not in ("cond", "woul")
        ):
            return
        rest = [word for word in clause.chain if word not in (*modals, *old)]
        passage.remove(old)
        set_form(rest[0], "VB")
        if aspect in _ASPECTS:
            lemma, tag = _ASPECTS[aspect]
            passage.put_before(rest[0], [helper := clause.helper(lemma)])
            set_form(rest[0], tag)
            rest.insert(0, helper)
        clause.chain = [*modals, *rest]
        if aspect in ("conditional", "would"):
            clause.lead_with([clause.helper("would", "MD")])


def _set_number(change: Change, key: str, noun: TextWord, is_plural: bool) -> None:
    passage = change.passage
    if not noun.tag.startswith("NN"):
        raise Unplaced
    if noun.tag.endswith("S") == is_plural:
        return
    set_number(passage, noun, is_plural)
    verb = noun.head if noun.label == "nsubj" else None
    if (
        verb
        and (thing := passage.child(verb, "attr"))
        and (thing.tag == "NNS" or passage.text_beside(verb, 1) in ("a", "an"))
    ):
        set_number(passage, thing, is_plural)
    for word in passage.words:
        if key in word.keys and word.lower in PRONOUN_OF and (is_plural or PRONOUN_OF[word.lower] == "they"):
            set_pronoun(passage, word, "they" if is_plural else "it")
            agree(passage, word)
