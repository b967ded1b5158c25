"""Pair drafts with the sentences that they should have been, for the editor to learn from."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TypedDict
from zlib import crc32

from spacy.tokens import Doc

from ..align.sentence import letters
from ..amr.files import read_lines
from ..engines.protocol import Realisation
from ..english.negation import count_negations
from ..english.wordlists import word_set
from ..errors import AmrGenError
from ..meaning.edits.spelling import spellable

GOLD, PARSED, SELF_LABELLED = "gold", "parsed", "self-labelled"
_LIGHT = word_set("editing.light")
_CONTENT_TAGS = ("NN", "VB", "JJ", "RB", "CD")
_TOKEN_GAP = re.compile(r" (?=[,.?!:;%)\]]|n't\b|'(?:s|re|ve|ll|d|m)\b|' )|(?<=[$(\[]) |(?<=\bcan) (?=not\b)")
_UNTIDY = re.compile(r"- ?-|\.\.|[@*]|\b(?:[Tt]hats|[Dd]ont|didnt|cant|[Ii]m)\b")
_MOST_WORDS = 45
# Of the drafts that need no edit, one in this many is kept.
_PERFECT_ONE_IN = {GOLD: 1, PARSED: 2, SELF_LABELLED: 4}


class EditorPair(TypedDict):
    kind: str
    draft: str
    sentence: str
    # Words that the graph does not have. The editor is not taught to write them.
    unearned: list[str]


def _as_written(text: str, draft: str) -> str:
    """A corpus's sentence, which may be tokenised or torn from a quotation, as it would stand alone."""
    text = spellable(text)
    is_tokenised = bool(re.search(r" [.,?!]( |$)", text))
    if text.count('"') % 2 or re.fullmatch(r'"[^"]*"\W*', text):
        text = text.replace('"', "")
    text = re.sub(r"(?<=\w)' ([stdm]|re|[vV]e|ll)\b", lambda m: "'" + m[1].lower(), " ".join(text.split()))
    if is_tokenised:
        text = re.sub(r'" ([^"]*) "', r'"\1"', re.sub(r"(?<=\w) ([-/]) (?=\w)", r"\1", text))
    text = _TOKEN_GAP.sub("", text).rstrip(" ,;:-").lstrip(" ,;:-.")
    text = re.sub(r"\bi\b(?![.)])", "I", text)
    if not text.endswith((".", "?", "!", '"')) and draft.endswith((".", "?", "!")):
        text += draft[-1]
    return text[:1].upper() + text[1:] if text.partition(" ")[0].islower() else text


def _unmatched(words: Iterable[tuple[str, str, str]], others: Iterable[tuple[str, str, str]]) -> list[str]:
    """The content words, each with its lemma and tag, that have nothing like them among the others."""
    others = list(others)
    stems = {letters(form)[:4] for text, lemma, _ in others for form in (text, lemma)}
    spelled = letters("".join(text for text, _, _ in others))
    return [
        text
        for text, lemma, tag in words
        if tag.startswith(_CONTENT_TAGS)
        and not _LIGHT.intersection((lemma.lower(), text.lower()))
        and not stems.intersection((letters(text)[:4], letters(lemma)[:4]))
        and letters(text) not in spelled
    ]


def _kind_of(doc: Doc) -> str:
    if doc.user_data.get("amr_self_labelled"):
        return SELF_LABELLED
    return GOLD if doc.user_data.get("amr_gold", True) else PARSED


def editor_pair(doc: Doc, draft: Realisation) -> EditorPair | None:
    """Pair a draft with its sentence, but only if they say nearly the same, or the editor would learn to
    add facts."""
    kind, source = _kind_of(doc), spellable(draft.text)
    sentence = _as_written(doc.text, source)
    said = [(token.text, token.lemma or token.text, token.tag) for token in draft.tokens]
    wanted = [(token.text, token.lemma_, token.tag_) for token in doc]
    added, lost = _unmatched(wanted, said), _unmatched(said, wanted)
    slack = 0 if kind == SELF_LABELLED else 1 + len(doc) // 15
    is_close = len(added) <= slack + 1 and len(lost) <= min(slack, len(added) + (kind == GOLD))
    is_fair = max(len(said), len(wanted)) <= _MOST_WORDS and len(said) < 1.5 * len(wanted) + 3
    is_alike = count_negations(source) == count_negations(sentence) and ("?" in source) == ("?" in sentence)
    is_spare = source == sentence and crc32(source.encode()) % _PERFECT_ONE_IN[kind]
    if not (sentence and is_close and is_fair and is_alike) or is_spare or _UNTIDY.search(sentence):
        return None
    return {"kind": kind, "draft": source, "sentence": sentence, "unearned": list(map(spellable, added))}


def editor_pairs(drafts: Iterable[tuple[Doc, Realisation]], counts: Counter[str]) -> Iterator[EditorPair]:
    for doc, draft in drafts:
        pair = editor_pair(doc, draft)
        counts[pair["kind"] if pair else "dropped"] += 1
        if pair:
            yield pair


def read_pairs(path: Path) -> list[EditorPair]:
    """Read pairs. A file of one's own needs only `draft` and `sentence`, and its pairs count as gold."""
    pairs: list[EditorPair] = []
    for number, line in enumerate(read_lines(str(path), None), 1):
        try:
            if line.strip():
                row = {"kind": GOLD, "unearned": []} | json.loads(line)
                if row["kind"] not in _PERFECT_ONE_IN:
                    raise ValueError(row["kind"])
                draft, sentence, *unearned = map(spellable, (row["draft"], row["sentence"], *row["unearned"]))
                pairs.append(
                    {"kind": row["kind"], "draft": draft, "sentence": sentence, "unearned": unearned}
                )
        except (ValueError, TypeError, KeyError, RecursionError):
            raise AmrGenError(
                'is no pair; write {"draft": "...", "sentence": "..."} on each line', str(path), number
            ) from None
    if not pairs:
        raise AmrGenError("holds no pairs; run `spacy-amrgen draft` on a larger corpus", str(path))
    return pairs
