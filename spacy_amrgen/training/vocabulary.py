"""Build the lexicon from the dictionaries, the plain text and the aligned graphs."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import partial
from math import log2

from ..align.sentence import Sentence
from ..english.closed import NEGATIVE_WORDS, is_negated_form
from ..english.inflect import parts_of_speech
from ..graph.node import Node, is_frame, lemma_of
from ..settings import Design
from ..transitions import restructuring
from ..transitions.gold import is_participle_of, lemma_and_part
from ..transitions.lexicon import Lexicon, merge_key, relation
from ..transitions.system import Merge, Transition
from .dictionaries import Dictionaries
from .pairs import Pair
from .usage import clause_takers, human_nouns, learn_usage

_MEANINGS = re.compile(
    r"\b(benef|instrument|source|start|end |end\b|destination|goal|recipient|hearer|listener|attribut|"
    r"location|medium|topic|subject|amount|ext\b|price|purpose|reason|cause|agent|second|other|against|path|"
    r"direction|utterance|action|result|with|from|for|about|to|on|in|of|thing|entity)"
)
_PREPOSITIONS = ("with", "from", "for", "about", "to", "on", "in", "of")
_VAGUE = ("thing", "entity")
# Their prefix negates nothing.
_FALSE_NEGATIVES = frozenset(
    "invaluable infamous indifferent inflammable uncanny unloved impertinent".split()
)


def build_lexicon(
    pairs: Iterable[Pair],
    sentences: Sequence[Sentence],
    text: Sequence[Sentence],
    dictionaries: Dictionaries,
    design: Design,
) -> Lexicon:
    """`sentences` are those of `pairs`, and `text` is the plain text."""
    lexicon = Lexicon(derives=design.relative_forms)
    _count_words(lexicon, [*sentences, *text])
    if design.text_statistics:
        lexicon.usage = learn_usage(text)
    if design.relative_forms:
        _add_dictionaries(lexicon, dictionaries)
    if design.text_statistics:
        lexicon.humans |= dict.fromkeys(human_nouns([*sentences, *text]), True)
        lexicon.takes_clause = dict.fromkeys(clause_takers([*sentences, *text]), True)
    seen: dict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
    merges: dict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
    for pair in pairs:
        oracle = pair.oracle(lexicon, design, "both")
        oracle.restructure(partial(_note_merge, merges, design))
        for node in oracle.config.root.walk():
            is_plain = node.kind in ("", "unit", "symbol") and not (
                node.name or node.link or node.notes.merged
            )
            if is_plain and node in oracle.spans and not node.notes.deleted:
                seen[node.concept][lemma_and_part(pair.sentence, oracle.spans[node])] += 1
    lexicon.seen = {
        concept: found
        for concept in sorted(seen)
        if (found := _trusted(concept, seen[concept], lexicon, design))
    }
    for key in sorted(merges):
        ((word, part), count), *_ = merges[key].most_common(1)
        is_confirmed = lexicon.merges.get(key, [""])[0] == word
        if count > 1 or (key not in lexicon.merges and not design.faithful):
            lexicon.merges[key] = [
                word,
                part,
                "dictionary" if is_confirmed and count < 5 else f"seen{min(int(log2(count)), 4)}",
            ]
    return Lexicon(**lexicon.to_dict())


def _note_merge(
    merges: dict[str, Counter[tuple[str, str]]], design: Design, node: Node, gold: Transition
) -> Transition:
    if isinstance(gold, Merge):
        concepts = (gold.into.notes.merged or (gold.into.concept,)) + (node.notes.merged or (node.concept,))
        if not design.faithful or restructuring.is_faithful_merge(concepts, gold.lemma):
            merges[dict(restructuring.merge_keys(node, design))[gold.into]][gold.lemma, gold.part] += 1
    return gold


def _count_words(lexicon: Lexicon, sentences: Sequence[Sentence]) -> None:
    lemmas: Counter[str] = Counter()
    spellings: Counter[str] = Counter()
    for sentence in sentences:
        lemmas.update(sentence.lemmas)
        spellings.update(
            word for word, before in zip(sentence.words[1:], sentence.tags, strict=False) if before != "."
        )
    lexicon.frequency = {
        word: int(log2(count)) for word, count in sorted(lemmas.items()) if count > 1 and word.isalpha()
    }
    for word, count in sorted(spellings.items(), key=lambda item: (item[1], item[0])):
        lower = word.lower()
        is_common_word = word.istitle() and bool(
            parts_of_speech(lower) & {"verb", "adverb"} or "noun" in parts_of_speech(lower)
        )
        if (
            word != lower
            and word.isalpha()
            and count >= 4
            and count > 10 * spellings[lower]
            and not is_common_word
        ):
            lexicon.spelling[lower] = word


def _trusted(
    concept: str, counts: Counter[tuple[str, str]], lexicon: Lexicon, design: Design
) -> dict[str, list[str]]:
    """The words seen for a concept, less those that are likely to be alignment errors."""
    lemma, total = lemma_of(concept), sum(counts.values())
    found: dict[str, list[str]] = {}
    for (word, part), count in sorted(counts.items(), key=lambda item: (-item[1], item[0])):
        if not part or not re.fullmatch(r"[^\W\d_][\w -]*", word):
            continue
        if design.grammar and part == "adjective" and is_participle_of(word, concept):
            continue
        if design.faithful:
            known = parts_of_speech(word)
            is_own = word.replace(" ", "").replace("-", "") == lemma.replace("-", "")
            is_derived = (
                relation(lemma, word) != "other"
                and word[:4] == lemma[:4].rstrip("ey") + word[len(lemma[:4].rstrip("ey")) : 4]
            )
            is_derived = (
                is_derived
                and len(word.split()) == len(lemma.split("-"))
                and not _is_inflected(word, lemma, part)
            )
            is_usual = (
                count >= 5
                and count >= (0.3 if is_frame(concept) else 0.15) * total
                and (is_frame(concept) or part == "adjective")
                and "-" not in lemma
                and part != "verb"
            )
            if (
                word in NEGATIVE_WORDS - {lemma}
                or is_negated_form(word, lemma)
                or (part == "verb" and not (is_own and is_frame(concept)))
            ):
                continue
            is_plausible = part in known or (count >= 0.15 * total and (count > 1 or not known))
            if not is_plausible or not (
                is_own or is_usual or (is_derived and count >= max(0.04 * total, 1 + (part not in known)))
            ):
                continue
        found.setdefault(part, []).append(lexicon.spelling.get(word, word))
    return found


def _is_inflected(word: str, lemma: str, part: str) -> bool:
    """Plurals, comparatives and actors say more than the concept does."""
    endings = ("er", "or", "ist") if part == "noun" else ("er", "est")
    return word == lemma + "s" or (word.endswith(endings) and not lemma.endswith(endings))


def _add_dictionaries(lexicon: Lexicon, dictionaries: Dictionaries) -> None:
    frequency = lexicon.frequency

    def attested(words: Iterable[str]) -> list[str]:
        return sorted(
            {word for word in words if word in frequency}, key=lambda word: (-frequency[word], word)
        )

    for lemma in sorted({*dictionaries.nouns, *dictionaries.others}):
        nouns = dictionaries.nouns.get(lemma, [])
        others = [word for word in attested(dictionaries.others.get(lemma, [])) if not word.endswith("ble")]
        derived = {
            "noun": attested(nouns) or nouns[:1],
            "adjective": [word for word in others if parts_of_speech(word) == {"adjective"}],
        }
        lexicon.derived[lemma] = {part: words for part, words in derived.items() if words}
    lexicon.humans = dict.fromkeys(sorted(dictionaries.role_nouns), True)
    for frame, arguments in dictionaries.frames.items():
        lexicon.frames[frame] = {role: _meaning(role, text) for role, text in arguments.items()}
        lemma = lemma_of(frame)
        stems = (lemma, lemma.rstrip("e"))
        words = {
            ("person", "ARG0-of", frame): (attested(dictionaries.actors.get(lemma, [])), "noun"),
            ("thing", "ARG1-of", frame): (
                [w for w in attested(dictionaries.nouns.get(lemma, [])) if w[-3:] != "ing"],
                "noun",
            ),
            (frame, "modal", "possible-01"): (attested(stem + "able" for stem in stems), "adjective"),
        }
        for key, (found, part) in words.items():
            if found:
                lexicon.merges[merge_key(*key)] = [
                    found[0],
                    part,
                    f"derived {key[0] if part == 'noun' else ''}",
                ]
    for (head, role, frame), word in dictionaries.fragments.items():
        if restructuring.is_faithful_merge((head, frame), word):
            lexicon.merges[merge_key(head, role, frame)] = [word, "noun", "dictionary"]
    for concept in sorted({*dictionaries.frames, *frequency}):
        lemma = lemma_of(concept)
        if "adjective" in parts_of_speech(lemma) and "verb" not in parts_of_speech(lemma):
            negated = attested(prefix + lemma for prefix in ("un", "in", "im", "ir", "il"))
            if negated and "adjective" in parts_of_speech(negated[0]) and negated[0] not in _FALSE_NEGATIVES:
                lexicon.merges[merge_key(concept, "polarity", "-")] = [negated[0], "adjective", "prefixed"]


def _meaning(role: str, description: str) -> str:
    """The most telling word of PropBank's description of an argument."""
    text = description.lower() + " "
    found = [
        m[1].strip()
        for m in _MEANINGS.finditer(text)
        if m[1] not in _PREPOSITIONS or not text[m.end()].isalpha()
    ]
    return f"{role} {min(found, key=lambda word: word in _VAGUE, default='')}"
