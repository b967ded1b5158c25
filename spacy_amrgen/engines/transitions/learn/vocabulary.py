"""Build the lexicon from the dictionaries, the plain text and the aligned graphs."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import partial
from math import log2

from ....align.pairs import Pair
from ....align.sentence import Sentence
from ....amr.dictionaries import Dictionaries
from ....amr.labels import is_frame, lemma_of
from ....amr.tree import Kind
from ....english.closed import NEGATIVE_PREFIXES, NEGATIVE_WORDS, is_negated_form
from ....english.inflect import parts_of_speech
from ....english.negation import negates
from ....settings import Design
from ..grammar.grammars import grammar_of
from ..grammar.merging import is_faithful_merge, merge_keys
from ..lexicon import Lexicon, merge_key, relation
from ..syntax import SyntaxNode
from ..system import Merge, Transition
from .gold import is_participle_of, lemma_and_part
from .oracle import oracle_of
from .usage import clause_takers, first_names, human_nouns, learn_usage

_MEANINGS = re.compile(
    r"\b(benef|instrument|source|start|end |end\b|destination|goal|recipient|hearer|listener|attribut|"
    r"location|medium|topic|subject|amount|ext\b|price|purpose|reason|cause|agent|second|other|against|path|"
    r"direction|utterance|action|result|with|from|for|about|to|on|in|of|thing|entity)"
)
_PREPOSITIONS = ("with", "from", "for", "about", "to", "on", "in", "of")
_VAGUE = ("thing", "entity")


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
    lexicon.first_names = first_names(dictionaries.first_names, [*sentences, *text])
    if design.text_statistics:
        lexicon.usage = learn_usage(text)
    if design.relative_forms:
        _add_dictionaries(lexicon, dictionaries)
        _add_negative_prefixes(lexicon)
    if design.text_statistics:
        lexicon.humans |= dict.fromkeys(human_nouns([*sentences, *text]), True)
        lexicon.takes_clause = dict.fromkeys(clause_takers([*sentences, *text]), True)
    seen: dict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
    merges: dict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
    for pair in pairs:
        oracle = oracle_of(pair, lexicon, design, "both")
        oracle.restructure(partial(_note_merge, merges, design))
        for node in oracle.config.tree.root.walk():
            is_plain = node.kind in (Kind.CONCEPT, Kind.UNIT, Kind.SYMBOL) and not (
                node.name or node.link or node.merged
            )
            if is_plain and node in oracle.spans and not node.deleted:
                word, part = lemma_and_part(pair.sentence, oracle.spans[node])
                seen[node.concept][word, str(part or "")] += 1
    lexicon.seen = {
        concept: found
        for concept in sorted(seen)
        if (found := _trusted(concept, seen[concept], lexicon, design))
    }
    for key in sorted(merges):
        ((word, best_part), count), *_ = merges[key].most_common(1)
        is_confirmed = lexicon.merges.get(key, [""])[0] == word
        if count > 1 or (key not in lexicon.merges and not design.faithful):
            lexicon.merges[key] = [
                word,
                best_part,
                "dictionary" if is_confirmed and count < 5 else f"seen{min(int(log2(count)), 4)}",
            ]
    return Lexicon(**lexicon.to_dict())


def _note_merge(
    merges: dict[str, Counter[tuple[str, str]]], design: Design, node: SyntaxNode, gold: Transition
) -> Transition:
    if isinstance(gold, Merge):
        concepts = (gold.into.merged or (gold.into.concept,)) + (node.merged or (node.concept,))
        if not design.faithful or is_faithful_merge(concepts, gold.lemma):
            merges[dict(merge_keys(node, design))[gold.into]][gold.lemma, str(gold.part)] += 1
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
    found: dict[str, list[str]] = {}
    for (word, part), count in sorted(counts.items(), key=lambda item: (-item[1], item[0])):
        is_verb = (
            grammar_of(design).participles_are_verbs
            and part == "adjective"
            and is_participle_of(word, concept)
        )
        is_word = part and re.fullmatch(r"[^\W\d_][\w -]*", word) and not is_verb
        if is_word and (not design.faithful or _says_concept(word, part, concept, count, counts.total())):
            found.setdefault(part, []).append(lexicon.spelling.get(word, word))
    return found


def _says_concept(word: str, part: str, concept: str, count: int, total: int) -> bool:
    lemma, known, frame = lemma_of(concept), parts_of_speech(word), is_frame(concept)
    is_own = word.replace(" ", "").replace("-", "") == lemma.replace("-", "")
    if (
        word in NEGATIVE_WORDS - {lemma}
        or is_negated_form(word, lemma)
        or (part == "verb" and not (is_own and frame))
    ):
        return False
    if part not in known and not (count >= 0.15 * total and (count > 1 or not known)):
        return False
    is_usual = (
        count >= max(5, (0.3 if frame else 0.15) * total)
        and (frame or part == "adjective")
        and "-" not in lemma
    )
    return (
        is_own
        or is_usual
        or (_is_derived(word, lemma, part) and count >= max(0.04 * total, 1 + (part not in known)))
    )


def _is_derived(word: str, lemma: str, part: str) -> bool:
    """Plurals, comparatives and actors don't count, since they say more than the concept does."""
    endings = ("er", "or", "ist") if part == "noun" else ("er", "est")
    says_more = word == lemma + "s" or (word.endswith(endings) and not lemma.endswith(endings))
    shares_stem = relation(lemma, word) != "other" and word.startswith(lemma[:4].rstrip("ey"))
    return shares_stem and len(word.split()) == len(lemma.split("-")) and not says_more


def _attested(lexicon: Lexicon, words: Iterable[str]) -> list[str]:
    return sorted(lexicon.frequency.keys() & set(words), key=lambda word: (-lexicon.frequency[word], word))


def _add_dictionaries(lexicon: Lexicon, dictionaries: Dictionaries) -> None:
    attested = partial(_attested, lexicon)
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
        if is_faithful_merge((head, frame), word):
            lexicon.merges[merge_key(head, role, frame)] = [word, "noun", "dictionary"]


def _add_negative_prefixes(lexicon: Lexicon) -> None:
    for concept in sorted({*lexicon.frames, *lexicon.frequency}):
        lemma = lemma_of(concept)
        if "adjective" in parts_of_speech(lemma) and "verb" not in parts_of_speech(lemma):
            negated = _attested(lexicon, (prefix + lemma for prefix in NEGATIVE_PREFIXES))
            if negated := [word for word in negated if negates(word, lemma)]:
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
