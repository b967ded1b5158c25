"""Compare a paraphrase with its source, and say where it may mean something else.

Words are matched first. Then each matched word must hang from the same word, in the same way. No model of
meaning is used, so a harmless change of words is reported too.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache

from ..align.sentence import Sentence
from ..engines.protocol import Finding
from ..english import numerals
from ..english.inflector import LEMMATIZER
from ..english.pronouns import PRONOUN_OF
from ..english.wordlists import word_map, word_set
from .words import is_negator

_ALIKE = word_map("meaning.alike") | word_map("meaning.scales")
_SCALES = frozenset(word_map("meaning.scales").values())
_FREE = word_set("meaning.free_words")
_QUESTION_WORDS = word_set("meaning.question_words")
_ARTICLES = ("a", "an", "the")
_SIGNS = frozenset("%$€£¥&+=<>℃℉")
# Dependency labels that say the same. A passive's subject is an object.
_ROLES = {
    "nsubj": "subject", "csubj": "subject", "nsubjpass": "object", "csubjpass": "object", "dobj": "object",
    "dative": "to", "attr": "predicate", "acomp": "predicate", "oprd": "predicate", "conj": "conjunct",
    "ccomp": "object", "xcomp": "object", "ROOT": "root", "appos": "apposition",
}  # fmt: skip
# Their place is free, or is checked with the word that they mark.
_UNATTACHED = frozenset("prep agent mark cc preconj aux auxpass punct case expl intj prt".split())


def _plain(word: str) -> str:
    word = word.lower().replace("’", "'")
    word = word.rstrip(".") if len(word) > 2 else word
    return _ALIKE.get(word) or numerals.cardinal([word]) or word


def _is_word(word: str) -> bool:
    return word in _SIGNS or any(map(str.isalnum, word))


def _skeleton(words: list[str]) -> list[str]:
    return [word for word in map(_plain, words) if _is_word(word) and word not in _ARTICLES]


def has_same_words(source: list[str], paraphrase: list[str]) -> bool:
    """Tell whether two sentences have the same words, so that the paraphrase need not be parsed."""
    first, second = ([w.lower() for w in words if _is_word(w) or w == "?"] for words in (source, paraphrase))
    return first == second


@lru_cache(maxsize=20_000)
def _stems(word: str) -> frozenset[str]:
    """Every lemma, since the tagger may read one word differently in the two sentences."""
    return frozenset(
        [word, *(lemma for lemmas in LEMMATIZER.getAllLemmas(word).values() for lemma in lemmas)]
    )


class _Reading:
    """Holds a sentence, with the key by which each word that matters is matched."""

    def __init__(self, sentence: Sentence) -> None:
        self.sentence = sentence
        self.keys = {index: key for index in range(len(sentence)) if (key := self._key(index))}

    def _key(self, index: int) -> str:
        sentence, word = self.sentence, _plain(self.sentence.words[index])
        lower, tag, label = sentence.lower[index], sentence.tags[index], sentence.labels[index]
        before, after = ["", *sentence.lower][index], [*sentence.lower, ""][index + 1]
        if before in ("°", "degrees") and "°" + word in _ALIKE:
            return _ALIKE["°" + word]
        if word == "degrees" and (after in _ALIKE or "°" + after in _ALIKE):
            return ""
        if (phrase := self._phrase(index)) is not None:
            return phrase
        if word in ("be", "have", "do", "'s") and tag.startswith("VB") and not label.startswith("aux"):
            return "be" if word == "'s" else word
        if word == "that" and tag == "DT":
            return word
        is_relative = tag in ("WDT", "WP") and sentence.labels[sentence.heads[index]] == "relcl"
        if word in _FREE or is_relative or label in ("agent", "expl") or not _is_word(word):
            return ""
        if lower == "one" and label == "nummod":
            return "1"
        return PRONOUN_OF.get(word, word) if tag.startswith("PRP") else word

    def _phrase(self, index: int) -> str | None:
        """The key of a word that means something else in its company, or nothing."""
        sentence, words = self.sentence, ["", *map(_plain, self.sentence.words), ""]
        before, word, after = words[index : index + 3]
        head = sentence.heads[index]
        if (word, after) == ("have", "to"):
            return "must"
        if (before, word) == ("let", "'s"):
            return "we"
        if word == "rather":
            return "" if after == "than" else "prefer" if "would" in words[: index + 1] else None
        if word == "than" and "rather" in words[: index + 1]:
            return "instead"
        if (before, word) == ("a", "few") or (before, word) == ("a", "little"):
            return f"a {word}"
        is_empty = sentence.lemmas[head] in ("cost", "take") and sentence.dependents(head, "xcomp")
        return "" if word == "it" and sentence.labels[index] == "nsubj" and is_empty else None

    def kind(self, index: int) -> str:
        key, tag = self.keys[index], self.sentence.tags[index]
        if is_negator(key):
            return "negation"
        if key in _QUESTION_WORDS:
            return "question word"
        if tag == "CD" or key[0].isdigit():
            return "number"
        return "name" if tag.startswith("NNP") and self.sentence.words[index][0].isupper() else "word"

    def attachment(self, index: int) -> tuple[int, str]:
        """Find the word that this one hangs from, past any preposition, and how."""
        sentence = self.sentence
        head, label = sentence.heads[index], sentence.labels[index]
        role = _ROLES.get(label, "modifier")
        if label in ("pobj", "pcomp"):
            marker = _plain(sentence.words[head])
            is_agent = sentence.labels[head] == "agent"
            role = "subject" if is_agent else "modifier" if marker == "of" else marker
            head = sentence.heads[head]
        elif label == "ccomp" and any(
            index < i and sentence.lower[i] == "so" for i in sentence.children[head]
        ):
            role = "because"
        elif label == "advcl":
            marks = [*sentence.dependents(index, "mark"), *sentence.dependents(index, "advmod")]
            role = next((_plain(sentence.words[i]) for i in marks if sentence.tags[i] in ("IN", "WRB")), role)
        return head, role

    def inflection(self, index: int) -> str:
        sentence, tag = self.sentence, self.sentence.tags[index]
        if tag in ("NN", "NNS"):
            return tag
        if not tag.startswith("VB"):
            return ""
        while sentence.labels[index] == "conj" and not sentence.dependents(
            index, "aux", "nsubj", "nsubjpass"
        ):
            index = sentence.heads[index]
        verbs = [*sentence.dependents(index, "aux", "auxpass"), index]
        words = [_plain(sentence.words[verb]) for verb in verbs[:-1]]
        if "will" in words:
            return "future"
        is_past = sentence.tags[verbs[0]] == "VBD" or sentence.lower[verbs[0]] == "could"
        return "past" if is_past or ("have" in words and sentence.tags[verbs[-1]] == "VBN") else "present"

    def between(self, first: int, second: int) -> list[str]:
        return _skeleton(self.sentence.words[min(first, second) : max(first, second) + 1])


def differences(source: Sentence, paraphrase: Sentence, *, inflections: bool = True) -> list[Finding]:
    """Give a warning for each sort of change. Without `inflections`, tense and number may differ."""
    old, new = _Reading(source), _Reading(paraphrase)
    pairs = _matched(old, new)
    # "Would rather go" is "would prefer to go", whose tree is another.
    preferring = {source.heads[i] for i in pairs if source.lower[i] == "rather"}
    compared = [i for i in pairs if source.heads[i] not in preferring]
    found = list(_word_changes(old, new, pairs))
    has_other_words = bool(found)
    if ("?" in source.words) != ("?" in paraphrase.words):
        change = "is no longer a question" if "?" in source.words else "has become a question"
        found.append(_finding(change, "question"))
    changed = [
        before
        for before in compared
        if inflections and _is_inflected_otherwise(old, new, before, pairs[before])
    ]
    if changed:
        found.append(
            _finding(f"changes the tense or number of {_quoted(source, changed)}", "inflection", changed)
        )
    # Where words differ, so does much of the tree, which would only repeat the warning.
    if not has_other_words and _skeleton(source.words) != _skeleton(paraphrase.words):
        moved = [before for before in compared if _is_moved(old, new, pairs, before)]
        found += (
            [_finding(f"may change the role of {_quoted(source, moved)}", "role", moved)] if moved else []
        )
    return found


def _finding(change: str, kind: str, tokens: Iterable[int] = ()) -> Finding:
    return Finding(f"the paraphrase {change}", kind, tokens=tokens)


def _matched(old: _Reading, new: _Reading) -> dict[int, int]:
    """Among equal words, the one with the same neighbours and head is matched first."""

    def context(reading: _Reading, index: int) -> set[str]:
        words = ["", *reading.sentence.lower, ""]
        return {f"<{words[index]}", f">{words[index + 2]}", words[reading.sentence.heads[index] + 1]}

    options = [
        (key != other, -len(context(old, before) & context(new, after)), abs(before - after), before, after)
        for before, key in old.keys.items()
        for after, other in new.keys.items()
        if key == other or not _stems(key).isdisjoint(_stems(other))
    ]
    pairs: dict[int, int] = {}
    for *_, before, after in sorted(options):
        if before not in pairs and after not in pairs.values():
            pairs[before] = after
    return dict(sorted(pairs.items()))


def _word_changes(old: _Reading, new: _Reading, pairs: dict[int, int]) -> Iterator[Finding]:
    lost = [index for index in old.keys if index not in pairs]
    gained = [index for index in new.keys if index not in pairs.values()]
    # "Unless" is "if not".
    owed = Counter(old.sentence.lower)["unless"] - Counter(new.sentence.lower)["unless"]
    for _ in range(owed):
        if denial := [i for i in gained if new.keys[i] == "not"]:
            gained.remove(denial[0])
        elif denial := [i for i in lost if old.keys[i] == "not"]:
            lost.remove(denial[0])
        else:
            yield _finding('loses the negation "unless"', "negation")
    for verb, reading, indices in (("loses", old, lost), ("adds", new, gained)):
        for kind in ("negation", "number", "name", "question word", "word"):
            if words := [index for index in indices if reading.kind(index) == kind]:
                change = f"{verb} the {kind}{'s' * (len(words) > 1)} {_quoted(reading.sentence, words)}"
                yield _finding(change, kind.partition(" ")[0], words if reading is old else ())


def _is_inflected_otherwise(old: _Reading, new: _Reading, before: int, after: int) -> bool:
    first, second = old.inflection(before), new.inflection(after)
    if first.startswith("NN") or second.startswith("NN"):
        words = (old.sentence.lower[before], new.sentence.lower[after])
        return words[0] != words[1] and not any(word.endswith("ing") for word in words)
    # The tagger may read the same words in two ways.
    is_same = (
        old.sentence.lower[max(before - 1, 0) : before + 1]
        == new.sentence.lower[max(after - 1, 0) : after + 1]
    )
    return first != second and not (is_same and not old.sentence.dependents(before, "aux", "auxpass"))


def _is_moved(old: _Reading, new: _Reading, pairs: dict[int, int], before: int) -> bool:
    after = pairs[before]
    # Neither the two halves of a reason, nor a temperature's parts, are parsed in one way.
    if old.keys[before] == "because" or any(old.keys.get(before + step) in _SCALES for step in range(3)):
        return False
    if old.sentence.labels[before] in _UNATTACHED and new.sentence.labels[after] in _UNATTACHED:
        return False
    (head, role), (new_head, new_role) = old.attachment(before), new.attachment(after)
    if role == new_role and pairs.get(head, new_head) == new_head:
        return False
    # The same stretch of words says the same, however it is parsed.
    is_kept = (
        head != before and head in pairs and old.between(before, head) == new.between(after, pairs[head])
    )
    return not is_kept or (role == "subject") != (new_role == "subject")


def _quoted(sentence: Sentence, indices: list[int]) -> str:
    return ", ".join(f'"{sentence.words[index]}"' for index in indices)
