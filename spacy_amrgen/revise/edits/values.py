"""Carry over a name, a number or a date that was replaced, in the form that the user wrote."""

import re
from difflib import SequenceMatcher

from ...amr.graph import Node
from ...english import numbers, numerals
from ...english.dates import MONTHS
from ...english.inflect import parts_of_speech
from ...english.names import PLACE_ADJECTIVES, name_articles
from ..change import Change
from ..text.clauses import agree
from ..text.nouns import DETERMINING, add_article, mend_possessive, set_number
from ..text.passage import Passage, TextWord, Unplaced, new_word

_DATE_PREPOSITIONS = {"date-time": "at", "date-day": "on", "date-weekday": "on"}


def _replace(change: Change, key: str, old: list[TextWord], texts: list[str], tag: str) -> TextWord:
    passage, head = change.passage, change.highest(old)
    stretch = passage.words[passage.at(old[0]) : passage.at(old[-1]) + 1]
    words = [new_word(text, "," if text == "," else tag, "compound", None) for text in texts]
    for place, word in enumerate(words):
        word.head, word.keys = words[-1], head.keys or (key,)
        word.entity = head.entity and "BI"[bool(place)] + head.entity[1:]
    passage.substitute(stretch, words, head, words[-1])
    return words[-1]


def rename(change: Change, key: str, old: Node, new: Node) -> None:
    passage, own = change.passage, change.words(key)
    was, now = " ".join(old.name), " ".join(new.name)
    others = {part.lower() for other, node in change.new.nodes.items() if other != key for part in node.name}
    is_done = False
    if len(old.name) == len(new.name):
        # Each part is changed wherever it stands, since a later mention may give the surname alone.
        for before, after in zip(old.name, new.name, strict=True):
            pattern = re.compile(rf"(?<![^\W_]){re.escape(before)}(?![^\W_])", re.IGNORECASE)
            for word in passage.words if before != after else ():
                is_own = word in own or (
                    word.text == before and before.lower() not in others and before[0].isupper()
                )
                if is_own and pattern.search(word.text):
                    word.respell(pattern.sub(after.replace("\\", "\\\\"), word.text), lemma=after)
                    word.text, is_done = word.text if word.is_new else after, True
                    mend_possessive(passage, word)
    if not is_done and was != now:
        if not own:
            raise Unplaced
        is_adjective = (
            "".join(word.lower for word in own).rstrip("s") == PLACE_ADJECTIVES.get(was, "").lower()
        )
        text = PLACE_ADJECTIVES.get(now, now) + "s" * (own[-1].tag == "NNPS") if is_adjective else now
        mend_possessive(
            passage, _replace(change, key, own, text.split(), own[-1].tag if is_adjective else "NNP")
        )
    _mend_name_article(change, key, old, new)


def _mend_name_article(change: Change, key: str, old: Node, new: Node) -> None:
    passage = change.passage
    if own := change.words(key):
        head = change.highest(own)
        articles = [word for word in passage.children(head, "det") if word.lower == "the"]
        wanted, had = name_articles(new.name, new.concept), name_articles(old.name, old.concept)
        if articles and "the" not in wanted and had == ("the",):
            passage.remove(articles)
        elif (
            wanted == ("the",) != had
            and head.label in ("pobj", "dobj", "nsubj")
            and not passage.child(head, *DETERMINING)
        ):
            add_article(passage, head, "the")


def renumber(change: Change, key: str, old: Node, new: Node) -> None:
    passage, own = change.passage, change.words(key)
    exact = re.compile(rf"(?<![\d.,]){re.escape(old.concept)}(?![.,]?\d)")
    if not any(exact.search(word.text) for word in own):
        free = [w for w in passage.words if exact.fullmatch(w.text) and len(w.keys) < 2]
        own = free if not own and len(free) == 1 else _number_words(own, old.concept)
    unit = change.words(change.old.parent(key))
    if not own and old.concept == "1" and unit:
        own = [word for word in passage.children(unit[-1], "det") if word.lower in ("a", "an")]
    hit = next((word for word in own if exact.search(word.text)), None)
    is_ordinal = old.head.concept == "ordinal-entity"
    if hit and not is_ordinal:
        hit.respell(exact.sub(new.concept, hit.text), lemma=new.concept)
    elif own:
        texts = _like(own, new.concept, is_ordinal)
        hit = _replace(change, key, own, texts, "JJ" if is_ordinal else "CD")
        hit.label = "nummod" if hit.label == "det" else hit.label
    else:
        raise Unplaced
    if "1" in (old.concept, new.concept):
        _mend_counted(passage, hit, new.concept != "1")


def _mend_counted(passage: Passage, number: TextWord, is_plural: bool) -> None:
    """Give the counted noun its number, unless it is a modifier, as in "a three-day week"."""
    noun = number.head if number.label == "nummod" else None
    if noun is None:
        agree(passage, number)
        return
    is_modifier = noun.label in ("compound", "amod") or passage.text_beside(number, 1) == "-"
    if not is_modifier and passage.at(number) < passage.at(noun) and parts_of_speech(noun.lemma):
        set_number(passage, noun, is_plural)


def _number_words(words: list[TextWord], value: str) -> list[TextWord]:
    """Those of a node's words that are the number itself, where it shares them with a unit."""
    runs = [words[start:end] for start in range(len(words)) for end in range(len(words), start, -1)]
    lowers = ([word.lower for word in run] for run in runs)
    found = (
        run
        for run, texts in zip(runs, lowers, strict=True)
        if value in (numerals.cardinal(texts), numerals.ordinal(texts[0]))
    )
    return next(found, words if len(words) == 1 and len(words[0].keys) == 1 else [])


def _like(own: list[TextWord], value: str, is_ordinal: bool) -> list[str]:
    """Write a number as the user wrote the old one: in words or figures, with commas or without."""
    whole, is_spelled = numbers.whole(value), not own[0].text[:1].isdigit()
    if is_ordinal:
        return (
            numbers.spelled(whole, "ordinal" if is_spelled and whole < 100 else "ordinal_num")
            if whole
            else numbers.ordinal(value)
        ).split()
    if whole is not None and own[0].lower in ("once", "twice"):
        return {1: ["once"], 2: ["twice"]}.get(whole) or [*numbers.cardinal(value), "times"]
    if whole is not None and is_spelled and (whole < 100 or len(str(whole).rstrip("0")) == 1):
        return numbers.spelled(whole, "cardinal").split()
    return (
        [f"{whole:,}"] if whole is not None and "," in own[0].text else numbers.cardinal(value, spell=False)
    )


def redate(change: Change, key: str, old: Node, new: Node) -> None:
    passage, own = change.passage, change.words(key)
    if not own:
        raise Unplaced
    near = passage.words[max(passage.at(own[0]) - 2, 0) : passage.at(own[-1]) + 3]
    steps = [step for step in SequenceMatcher(None, old.text, new.text).get_opcodes() if step[0] != "equal"]
    pairs = [
        pair
        for _, a, b, c, d in steps
        if b - a == d - c
        for pair in zip(old.text[a:b], new.text[c:d], strict=True)
    ]
    found = [next((word for word in (*own, *near) if _says(word, before)), None) for before, _ in pairs]
    if all(found) and all(b - a == d - c for _, a, b, c, d in steps):
        for word, (_, after) in zip(filter(None, found), pairs, strict=True):
            is_ordinal = numerals.ordinal(word.lower) and after.isdigit()
            word.respell(_like([word], after, True)[0] if is_ordinal else after)
        return
    head = _replace(change, key, own, list(new.text), "NNP")
    if head.label == "pobj" and head.head and head.head.lower in ("in", "on", "at"):
        head.head.respell(_DATE_PREPOSITIONS.get(new.concept, "in"))


def _says(word: TextWord, part: str) -> bool:
    is_month = part in MONTHS and len(word.lower) > 2 and part.lower().startswith(word.lower.rstrip("."))
    return is_month or part.lower() in (word.lower, numerals.ordinal(word.lower))
