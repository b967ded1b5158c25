"""Find where a new phrase goes in a clause or beside a noun, and move whole clauses."""

from .clauses import helpers_of, is_finite, subject_of
from .nouns import DETERMINING, mention_of, refit, start_of
from .passage import STOPS, SUBJECTS, Passage, TextWord, Unplaced, comma, new_word, trimmed

_COMPLEMENTS = (
    "dobj",
    "attr",
    "acomp",
    "prep",
    "dative",
    "prt",
    "advmod",
    "npadvmod",
    "oprd",
    "agent",
    "neg",
)
_CLAUSES = ("xcomp", "ccomp", "advcl", "relcl", "acl", "pcomp")
_JOINING = ("cc", "conj", "mark", "preconj", "intj")


def end_of_clause(passage: Passage, verb: TextWord) -> TextWord:
    """Find the last word of a verb's own complements and adverbials, before any clause that follows."""
    last = verb
    for child in passage.children(verb):
        words = trimmed(passage.under(child))
        if words and passage.at(child) > passage.at(verb):
            if (
                child.label not in (*_COMPLEMENTS, *SUBJECTS, "xcomp")
                or passage.text_beside(words[0], -1) == ","
            ):
                break
            last = words[-1]
    return last


def start_of_clause(passage: Passage, verb: TextWord) -> TextWord:
    """Find a clause's first word, past any conjunction."""
    joining = [
        w
        for w in passage.children(verb)
        if w.label in _JOINING or w.tag == "WRB" and w.head and w.head.label != "ROOT"
    ]
    return next((word for word in passage.under(verb, joining) if not word.is_mark), verb)


def put_in_front(passage: Passage, verb: TextWord, words: list[TextWord]) -> None:
    passage.take(words)
    passage.put_before(start_of_clause(passage, verb), [*words, comma(verb)])


def put_adverbial(passage: Passage, verb: TextWord, words: list[TextWord]) -> None:
    """Put an adverbial at the end of a clause, unless it would seem to belong to a clause within it."""
    passage.take(words)
    last = end_of_clause(passage, verb)
    path = passage.ancestors(last)
    is_nested = any(word.label in _CLAUSES for word in path[: path.index(verb)]) or passage.child(
        verb, "ccomp"
    )
    can_lead = (
        verb.label in ("ROOT", "conj") and passage.child(verb, *SUBJECTS) and passage.words[-1].text != "?"
    )
    if is_nested and can_lead and len(words) > 1:
        put_in_front(passage, verb, words)
    elif is_nested and not passage.child(verb, "dobj", "attr", "acomp", "xcomp"):
        passage.put_after(verb, words)
    else:
        passage.put_after(last, words)


def put_adverb(passage: Passage, verb: TextWord, words: list[TextWord]) -> None:
    """Put an adverb such as "often" after the first auxiliary, or else before the verb."""
    passage.take(words)
    first = [*helpers_of(passage, verb), verb][0]
    subject = passage.child(verb, *SUBJECTS)
    if first is verb and (verb.lemma != "be" or not is_finite(passage, verb)):
        passage.put_before(verb, words)
        return
    is_inverted = subject is not None and passage.at(first) < passage.at(subject)
    last = passage.phrase(subject)[-1] if subject and is_inverted else first
    following = passage.beside(last, 1)
    passage.put_after(following if following and following.label == "neg" else last, words)


def put_by_noun(passage: Passage, noun: TextWord, words: list[TextWord], label: str) -> None:
    """Put a modifier where its `label` belongs. Any but an adjective, a noun or a determiner follows."""
    passage.take(words)
    earlier = [word for word in passage.children(noun) if passage.at(word) < passage.at(noun)]
    if label in ("det", "poss"):
        passage.remove(w for old in earlier if old.label in ("det", "poss") for w in passage.under(old))
        passage.put_before(start_of(passage, noun), words)
    elif label in ("nummod", "amod", "compound"):
        passed = {"nummod": DETERMINING, "amod": (*DETERMINING, "nummod", "amod", "punct")}.get(label)
        later = [
            word
            for word in earlier
            if word.label not in (passed or (*DETERMINING, "nummod", "amod", "punct"))
        ]
        later = [word for word in earlier if word in later or (word.entity and word.label == "amod")]
        passage.put_before(passage.under(later[0])[0] if later else noun, words)
    else:
        apart = passage.children(noun, "cc", "conj", "relcl", "appos", "acl", "case", "punct")
        passage.put_after(trimmed(passage.under(noun, apart))[-1], words)


def give_subject(passage: Passage, verb: TextWord) -> None:
    """Give a conjunct the subject and the auxiliaries that it shared, so that it can stand alone."""
    shared = subject_of(passage, verb)
    if shared is None or shared.head is None or shared.head is verb:
        return
    words, head = mention_of(passage, shared)
    if not helpers_of(passage, verb) and not is_finite(passage, verb):
        words += [new_word(w.text, w.tag, w.label, verb, w.lemma) for w in helpers_of(passage, shared.head)]
    passage.put_before(start_of_clause(passage, verb), words)
    head.head, head.label = verb, shared.label


def swap_clauses(passage: Passage, first: TextWord, second: TextWord) -> None:
    """Swap two finite clauses, one of which hangs from the other. The words that join them stay."""
    upper, lower = (first, second) if second.head is first else (second, first)
    if lower.head is not upper:
        raise Unplaced
    give_subject(passage, lower)
    if not all(is_finite(passage, verb) and passage.child(verb, *SUBJECTS) for verb in (upper, lower)):
        raise Unplaced
    links = {verb: linking_words(passage, verb) for verb in (upper, lower)}
    marks = [w for w in passage.children(upper) if w.lower in STOPS or w.label == "cc" or w.lower == "then"]
    outer = passage.phrase(upper, [lower, *links[upper], *marks])
    inner = passage.phrase(lower, links[lower])
    passage.exchange(outer, inner)
    lower.head, lower.label, upper.head, upper.label = upper.head, upper.label, lower, lower.label
    for word in passage.words:
        if word not in outer and word not in inner and word.head in (upper, lower):
            word.head = lower if word.head is upper else upper
    name_first(passage, upper, lower)


def linking_words(passage: Passage, verb: TextWord) -> list[TextWord]:
    """List the words that open a subordinate clause, such as "even though" or "when"."""
    found = []
    for word in passage.under(verb):
        is_link = word.label == "mark" or word.tag == "WRB" or word.lower in ("so", "even", "only")
        if word.is_mark:
            continue
        if not is_link or verb.head is None:
            break
        found.append(word)
    return found


def name_first(passage: Passage, one: TextWord, other: TextWord) -> None:
    """Swap two clauses' subjects where a pronoun has come to stand before the noun that it means."""
    first, second = (
        passage.child(verb, "nsubj", "nsubjpass") for verb in sorted((one, other), key=passage.at)
    )
    if first and second and first.tag == "PRP" != second.tag and set(first.keys) & set(second.keys):
        swap_nouns(passage, first, second)


def swap_nouns(passage: Passage, first: TextWord, second: TextWord) -> None:
    """Swap two noun phrases. One may hang from the other, as a conjunct or a possessor does."""
    runs = []
    for own, other in ((first, second), (second, first)):
        path = passage.ancestors(other)
        between = [path[path.index(own) - 1], *passage.children(own, "cc", "conj")] if own in path else []
        later = passage.children(own, "cc", "conj") if own.label == "conj" else []
        runs.append(passage.phrase(own, [*between, *later, *passage.children(own, "case")]))
    passage.exchange(*runs)
    twin: dict[TextWord | None, TextWord] = {first: second, second: first}
    for word in passage.words:
        if word not in runs[0] and word not in runs[1]:
            word.head = twin.get(word.head, word.head)
    first.head, second.head = twin.get(second.head, second.head), twin.get(first.head, first.head)
    first.label, second.label = second.label, first.label
    refit(passage, first)
    refit(passage, second)
