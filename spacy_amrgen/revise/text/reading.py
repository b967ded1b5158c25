"""Tag and parse a user's text as a passage, keeping every character of it."""

import re

from ...align.hidden_english import english_for
from ...english.inflect import inflect
from ...english.inflector import LEMMATIZER
from ...errors import AmrGenError
from ...parse.parser import check_length
from ...parse.retagging import with_main_verb
from ...parse.source import Source
from .clauses import FINITE
from .passage import CLOSERS, STOPS, Passage, TextWord

MOST_CHARACTERS = 5_000
_NOT_TEXT = re.compile(r"(?:</?[a-z][^<>]*+>|\s)++")
_GAP = re.compile(r"((?:\s*+</[^<>]*+>)*+)(\s*+)(.*)", re.DOTALL)
_MARK_RUN = re.compile(r"[^\w\s]{200}")


def read_passage(text: str, english: str | None = None) -> tuple[Passage, Source]:
    """Give the passage, and the same words as the aligner and the parser read them."""
    if len(text) > MOST_CHARACTERS or _MARK_RUN.search(text):
        raise AmrGenError(
            f"the sentence is too long, or is mostly marks; give up to {MOST_CHARACTERS:,} characters"
        )
    plain, offsets = _plain(text)
    if not plain:
        raise AmrGenError("there is no sentence; give it in a '# ::snt' line, or beside the graph")
    with english_for(None, english) as nlp:
        doc = nlp.make_doc(plain.encode(errors="replace").decode())
        check_length(doc)
        doc = nlp(doc)
        source = with_main_verb(Source.from_doc(doc))
        spans = [(offsets[one.idx], offsets[one.idx + len(one) - 1] + 1) for one in doc if not one.is_space]
    words = [
        TextWord(text[start:end], tag, lemma, label, entity=entity, is_new=False)
        for (start, end), tag, lemma, label, entity in zip(
            spans, source.tags, source.lemmas, source.labels, source.entities, strict=True
        )
    ]
    for place, word in enumerate(words):
        word.head = None if source.heads[place] == place else words[source.heads[place]]
        if place:
            parts = _GAP.fullmatch(text[spans[place - 1][1] : spans[place][0]])
            assert parts is not None
            word.previous = words[place - 1]
            word.previous.closing, word.gap, word.opening = parts.groups()
    _find_verbs(words)
    marks = [word for word in words[1:] if word.lower in CLOSERS - {"%"} or word.lower == "n't"]
    is_tokenised = bool(marks) and all(word.gap for word in marks)
    passage = Passage(words, text[: spans[0][0]], text[spans[-1][1] :], is_tokenised, text == text.lower())
    passage.openers = _openers(words)
    return passage, source


def _find_verbs(words: list[TextWord]) -> None:
    """Mend the tagger where it takes a clause's verb for a noun, or a short sentence for a noun phrase."""
    has_tense = any(word.tag in FINITE for word in words)
    for word in words:
        lemma = next(iter(LEMMATIZER.getAllLemmas(word.lower, "VERB").get("VERB", ())), "")
        tag = next((tag for tag in ("VBD", "VBZ", "VBP") if lemma and inflect(lemma, tag) == word.lower), "")
        noun, labels = word.head, {other.label for other in words if other.head is word}
        if tag and word.tag in ("NN", "NNS") and "nsubj" in labels and labels.isdisjoint({"det", "aux"}):
            word.tag, word.lemma = tag, lemma
        is_main = word.label == "acl" and not has_tense and words[-1].text == "." and "agent" not in labels
        if is_main and tag == "VBD" and noun and noun.head is None:
            word.tag, word.label, word.head, has_tense = tag, "ROOT", None, True
            noun.label, noun.head, words[-1].head = "nsubj", word, word


def _plain(text: str) -> tuple[str, list[int]]:
    """The text without markup and with single spaces, and where each of its characters came from."""
    offsets: list[int] = []
    characters: list[str] = []
    end = 0
    for gap in [*_NOT_TEXT.finditer(text), None]:
        start = gap.start() if gap else len(text)
        offsets += range(end, start)
        characters += text[end:start]
        if gap and characters and gap.end() < len(text) and re.search(r"\s", re.sub(r"<[^<>]*>", "", gap[0])):
            offsets.append(start)
            characters.append(" ")
        end = gap.end() if gap else end
    return "".join(characters), offsets


def _openers(words: list[TextWord]) -> dict[TextWord, TextWord | None]:
    found: dict[TextWord, TextWord | None] = {}
    is_first = True
    for word in words:
        if word.is_mark:
            continue
        mark = word.previous
        if word.text[:1].isupper() or (is_first and word.text[:1].isdigit() and words[-1].lower in STOPS):
            if is_first:
                found[word] = None
            elif mark and (mark.lower in STOPS or (mark.tag == "``" and not word.tag.startswith("NNP"))):
                found[word] = mark
        is_first = False
    return found
