"""Find the moves that put two clauses in the other order, or join them by another word."""

from collections.abc import Iterator
from functools import partial

from ...english.wordlists import word_set
from ..graphs import Keyed
from ..text.clauses import is_finite
from ..text.passage import SUBJECTS, Passage, TextWord, comma, new_word, new_words, trimmed
from ..text.places import give_subject, linking_words, start_of_clause
from .moves import (
    Move,
    Split,
    has_comma,
    has_noun,
    has_scope,
    has_strong_scope,
    is_simple,
    main_verb,
    only_root,
    other_verbs,
    refers_back,
    split_at,
    starts_with_subject,
    to_end,
    to_front,
)

_SUBORDINATORS = word_set("rewording.subordinators")
_REPORTING = word_set("rewording.reporting_verbs")
# A negation in the main clause does not reach into a clause that one of these opens.
_OUT_OF_SCOPE = ("if", "although", "though", "unless", "when", "whenever")
_SET_OFF = ("although", "though", "while", "since")
_TAKE_QUESTIONS = ("be", "ask", "know", "wonder", "remember", "see", "tell", "check", "like", "hate", "love")
_COORDINATORS = {"because": "so", "although": "but", "though": "but", "even though": "but"}


def _link(passage: Passage, verb: TextWord) -> str:
    return " ".join(word.lower for word in linking_words(passage, verb))


def clauses(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Move "if it rains" and its like to the other end of the sentence."""
    verb = only_root(passage)
    if not verb or passage.child(verb, "conj", "ccomp"):
        return
    for child in passage.children(verb, "advcl"):
        split, link = split_at(passage, child), _link(passage, child).removeprefix("even ")
        if not split or (has_strong_scope(split.rest) and link not in _OUT_OF_SCOPE):
            continue
        is_purpose = split.words[0].tag == "TO" and child.lemma not in ("be", "tell", "say", "put", "sum")
        if split.is_first and (link in _SUBORDINATORS or is_purpose) and _can_close(passage, verb, split):
            yield Move(3.0, partial(to_end, passage, split.words, link in _SET_OFF))
        elif split.is_last and link in _SUBORDINATORS and _can_open(passage, verb, child, split):
            is_early = has_noun(split.rest) and refers_back(split.words)
            yield from [Move(3.0, partial(to_front, passage, verb, split.words))] * (not is_early)
        elif split.is_last and is_purpose and _is_aim(passage, graph, verb, child, split):
            yield Move(1.6, partial(to_front, passage, verb, split.words))


def _is_aim(passage: Passage, graph: Keyed, verb: TextWord, child: TextWord, split: Split) -> bool:
    """Tell whether a closing "to" clause is a purpose that the main clause can do without."""
    is_purpose = any(edge.role == "purpose" and edge.target in child.keys for edge in graph.edges)
    is_complete = passage.child(verb, "dobj") and verb.lemma not in ("use", "need", "take", "have", "require")
    is_early = has_noun(split.rest) and refers_back(split.words)
    return is_purpose and bool(is_complete) and not is_early and _can_open(passage, verb, child, split)


def _can_close(passage: Passage, verb: TextWord, split: Split) -> bool:
    is_single = all(one.label == "xcomp" for one in other_verbs(split.rest, verb))
    is_early = has_noun(split.words) and refers_back(split.rest)
    is_set_off = passage.text_beside(split.words[-1], 1) == ","
    return is_single and is_set_off and not is_early and not has_comma(split.rest)


def _can_open(passage: Passage, verb: TextWord, child: TextWord, split: Split) -> bool:
    link = _link(passage, child)
    is_asked = passage.words[-1].text == "?" and link == "if" and not has_comma(split.rest)
    is_command = split.rest[0] is verb and verb.tag == "VB"
    if not (
        is_asked or is_command or (main_verb(passage) and starts_with_subject(passage, verb, split.rest))
    ):
        return False
    is_own = not other_verbs(split.rest, verb) or link in (*_COORDINATORS, "if", "unless")
    is_adverbial = link == "because" or (link not in ("until", "since") and verb.lemma not in _TAKE_QUESTIONS)
    return is_own and is_adverbial and not passage.child(child, "conj") and not has_comma(split.words)


def reports(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Put "she said" after what was said, or change it for "according to"."""
    verb = main_verb(passage)
    is_own_view = verb and verb.lower in ("think", "suppose") and passage.text_beside(verb, -1) == "i"
    if (
        not verb
        or not (verb.lemma in _REPORTING or is_own_view)
        or passage.child(verb, "conj", "advcl", "aux", "cc", "dobj")
    ):
        return
    said = passage.child(verb, "ccomp")
    split = said and is_finite(passage, said) and split_at(passage, said)
    if not said or not split or not split.is_last or not starts_with_subject(passage, verb, split.rest):
        return
    links = linking_words(passage, said)
    is_one = sum(word.lower == "that" and word.label == "mark" for word in split.words) == len(links)
    is_statement = _link(passage, said) in ("", "that") and split.words[len(links)].tag[0] != "W"
    if not is_one or not is_statement or has_scope(split.rest) or has_comma(split.rest):
        return
    if not (refers_back(split.words) and has_noun(split.rest)):
        yield Move(2.4, partial(_report_last, passage, links, split.rest))
    if _can_cite(passage, verb, said, split):
        yield Move(2.2, partial(_according_to, passage, verb, links), (verb.lemma,))


def _can_cite(passage: Passage, verb: TextWord, said: TextWord, split: Split) -> bool:
    """After "according to Ann", "she" would be somebody else, and "would" would have no past to lean on."""
    speaker, subject = passage.child(verb, "nsubj"), passage.child(said, *SUBJECTS)
    is_named = speaker is not None and speaker.tag != "PRP" and subject is not None and subject.tag != "PRP"
    is_shifted = verb.tag == "VBD" and any(word.lower in ("would", "had", "could") for word in split.words)
    return is_named and verb.lemma in ("say", "report") and split.rest[-1] is verb and not is_shifted


def _according_to(passage: Passage, verb: TextWord, links: list[TextWord]) -> None:
    passage.put_before(start_of_clause(passage, verb), new_words("according to", "IN", "prep", verb))
    passage.put_after(verb, [comma(verb)])
    passage.remove([verb, *links])


def _report_last(passage: Passage, links: list[TextWord], report: list[TextWord]) -> None:
    passage.remove(links)
    to_end(passage, report, needs_comma=True)


def speakers(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Change "..., said Ann" for "..., Ann said"."""
    for verb in passage.words:
        speaker, following = passage.child(verb, "nsubj"), passage.beside(verb, 1)
        if verb.tag != "VBD" or not speaker or passage.text_beside(verb, -1) not in ('"', "”", ","):
            continue
        is_report = verb.lemma in (*_REPORTING, "cry", "ask", "reply", "answer")
        if is_report and is_simple(passage, speaker, 4) and passage.phrase(speaker)[0] is following:
            yield Move(1.8, partial(passage.put_before, verb, passage.phrase(speaker)))


def reasons(passage: Passage, graph: Keyed) -> Iterator[Move]:
    """Change "because" for "so", "although" for "but", and each of those back."""
    verb = main_verb(passage)
    others = passage.children(verb, "advcl", "conj", "ccomp") if verb else []
    if not verb or len(others) != 1 or not others[0].is_verb or passage.words[0].tag == "CC":
        return
    child = others[0]
    split, links = split_at(passage, child), linking_words(passage, child)
    if not split:
        return
    joining = _COORDINATORS.get(_link(passage, child))
    is_full = bool(passage.child(child, *SUBJECTS)) and is_finite(passage, child)
    if joining and is_full and starts_with_subject(passage, verb, split.rest):
        is_free = not (has_scope(split.rest) or refers_back(split.words) or other_verbs(split.rest, verb))
        if split.is_first:
            yield Move(3.2, partial(_coordinate, passage, links, split.rest, joining))
        elif split.is_last and joining == "so" and is_free and not passage.child(child, "conj"):
            yield Move(2.8, partial(_reason_first, passage, verb, links, split))
    elif word := _coordinator(passage, verb, child, is_full):
        yield Move(3.0, partial(_subordinate, passage, child, word), ("so",))


def _coordinator(passage: Passage, verb: TextWord, child: TextWord, is_full: bool) -> TextWord | None:
    """Find the "but" or the "so" between two clauses. With a modal, "so" may give a purpose."""
    commas = [word for word in passage.words if word.text == ","]
    word = passage.beside(commas[0], 1) if len(commas) == 1 else None if commas else passage.child(verb, "cc")
    if not word or word.head not in (verb, child) or passage.child(child, "conj"):
        return None
    opens = passage.ancestors(trimmed(passage.words)[0])
    if not any(one.label in SUBJECTS for one in opens) or passage.text_beside(word, 1) in (
        "that",
        "also",
        "",
    ):
        return None
    is_result = word.lower == "so" and is_full and not any(one.tag == "MD" for one in passage.words)
    subject = passage.child(verb, *SUBJECTS)
    has_subject = is_full or (
        subject is not None and subject.tag in ("PRP", "NNS") and is_finite(passage, child)
    )
    is_contrast = (
        word.lower == "but" and has_subject and not any(one.lower == "only" for one in passage.words)
    )
    return word if is_result or is_contrast else None


def _coordinate(passage: Passage, links: list[TextWord], rest: list[TextWord], word: str) -> None:
    commas = [comma(passage.root)] * (passage.text_beside(rest[0], -1) != ",")
    passage.put_before(rest[0], [*commas, new_word(word, "CC", "cc", passage.root)])
    passage.remove(links)


def _reason_first(passage: Passage, verb: TextWord, links: list[TextWord], split: Split) -> None:
    to_front(passage, verb, split.words)
    _coordinate(passage, links, split.rest, "so")


def _subordinate(passage: Passage, child: TextWord, joining: TextWord) -> None:
    give_subject(passage, child)
    if passage.text_beside(joining, -1) != ",":
        passage.put_before(joining, [comma(child)])
    link = "although" if joining.lower == "but" else "because"
    passage.insert(0, new_words(link, "IN", "mark", passage.root))
    passage.remove([joining])
