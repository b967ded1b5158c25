"""Build the lexicon from the dictionaries, the plain text and the aligned graphs."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import partial
from math import log2
from typing import TypeAlias

from ....align.shards import Shard
from ....amr.dictionaries import Dictionaries
from ....amr.labels import is_frame, lemma_of
from ....amr.rolesets import Roleset
from ....amr.tree import Kind
from ....english.closed import NEGATIVE_PREFIXES, NEGATIVE_WORDS, is_negated_form
from ....english.inflect import parts_of_speech
from ....english.negation import negates
from ....settings import Design
from ..grammar.grammars import grammar_of
from ..grammar.merging import is_faithful_merge, merge_keys
from ..lexicon import Lexicon, merge_key, name_key, relation
from ..syntax import SyntaxNode
from ..system import Merge, Transition
from .gold import is_participle_of, lemma_and_part
from .oracle import oracle_of
from .text_counts import TextCounts
from .usage import learn_usage

_MEANINGS = re.compile(
    r"\b(benef|instrument|source|start|end |end\b|destination|goal|recipient|hearer|listener|attribut|"
    r"location|medium|topic|subject|amount|ext\b|price|purpose|reason|cause|agent|second|other|against|path|"
    r"direction|utterance|action|result|with|from|for|about|to|on|in|of|thing|entity)"
)
_PREPOSITIONS = ("with", "from", "for", "about", "to", "on", "in", "of")
_VAGUE = ("thing", "entity")
Words: TypeAlias = Counter[tuple[str, str, str]]
# The thresholds were set on this many graphs.
_USUAL_GRAPHS = 20_000
# The logarithm of the count at which a word that no dictionary lists is believed.
_ATTESTED = 2


def lexicon_of_text(
    counts: TextCounts, dictionaries: Dictionaries, rolesets: dict[str, Roleset], design: Design
) -> Lexicon:
    lexicon, scale = Lexicon(derives=design.relative_forms), counts.scale
    _add_spellings(lexicon, counts)
    lexicon.first_names = _first_names(dictionaries.first_names, counts.pronouns)
    if design.text_statistics:
        lexicon.usage = learn_usage(counts.usage)
    if design.relative_forms:
        _add_dictionaries(lexicon, dictionaries)
        _add_rolesets(lexicon, rolesets)
        _add_negative_prefixes(lexicon)
    if design.text_statistics:
        lexicon.humans |= {noun: True for noun, votes in sorted(counts.human_votes.items()) if votes >= 2}
        lexicon.takes_clause = {
            word: True
            for word, count in sorted(counts.that_clauses.items())
            if count >= 2 and (count >= 2 * scale or count > 0.01 * counts.lemmas[word])
        }
    return lexicon


def words_in_graphs(lexicon: Lexicon, design: Design, shard: Shard) -> tuple[int, Words, Words]:
    """Count the graphs, and how often each concept and each merge has each word and part of speech."""
    seen: Words = Counter()
    merges: Words = Counter()
    pairs = list(shard())
    for pair in pairs:
        oracle = oracle_of(pair, lexicon, design, "both")
        oracle.restructure(partial(_note_merge, merges, design))
        for node in oracle.config.tree.root.walk():
            is_plain = node.kind in (Kind.CONCEPT, Kind.UNIT, Kind.SYMBOL) and not (
                node.name or node.link or node.merged
            )
            if is_plain and node in oracle.spans and not node.deleted:
                word, part = lemma_and_part(pair.sentence, oracle.spans[node])
                seen[node.concept, word, str(part or "")] += 1
    return len(pairs), seen, merges


def with_graph_words(lexicon: Lexicon, design: Design, parts: Iterable[tuple[int, Words, Words]]) -> Lexicon:
    graphs, seen, merges = zip(*parts, strict=True)
    scale = max(1.0, sum(graphs) / _USUAL_GRAPHS)
    lexicon.seen = {
        concept: found
        for concept, counts in _by_key(seen).items()
        if (found := _trusted(concept, counts, scale, lexicon, design))
    }
    for key, counts in _by_key(merges).items():
        ((word, best_part), count), *_ = counts.most_common(1)
        is_confirmed = lexicon.merges.get(key, [""])[0] == word
        if not _is_spelled_right(word, lexicon):
            continue
        if count > scale or (key not in lexicon.merges and not design.faithful):
            strength = min(int(log2(max(count / scale, 1))), 4)
            support = "dictionary" if is_confirmed and count < 5 * scale else f"seen{strength}"
            lexicon.merges[key] = [word, best_part, support]
    return Lexicon(**lexicon.to_dict())


def _by_key(parts: Iterable[Words]) -> dict[str, Counter[tuple[str, str]]]:
    found: dict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
    for counts in parts:
        for (key, word, part), count in counts.items():
            found[key][word, part] += count
    return dict(sorted(found.items()))


def _note_merge(merges: Words, design: Design, node: SyntaxNode, gold: Transition) -> Transition:
    if isinstance(gold, Merge):
        concepts = (gold.into.merged or (gold.into.concept,)) + (node.merged or (node.concept,))
        if not design.faithful or is_faithful_merge(concepts, gold.lemma):
            merges[dict(merge_keys(node, design))[gold.into], gold.lemma, str(gold.part)] += 1
    return gold


def _first_names(listed: dict[str, set[str]], votes: Counter[tuple[str, str]]) -> dict[str, list[int]]:
    """A name on both lists counts only where text shows it mostly with one pronoun."""
    both = listed.get("he", set()) & listed.get("she", set())

    def is_usual(name: str, pronoun: str) -> bool:
        other = votes[name, "he" if pronoun == "she" else "she"]
        return name not in both or votes[name, pronoun] >= max(2, 4 * other)

    return {
        pronoun: sorted({name_key(n) for n in names if is_usual(n, pronoun)})
        for pronoun, names in listed.items()
    }


def _add_spellings(lexicon: Lexicon, counts: TextCounts) -> None:
    spellings, scale = counts.spellings, counts.scale
    lexicon.frequency = {
        word: max(int(log2(count / scale)), 1)
        for word, count in sorted(counts.lemmas.items())
        if count > scale and word.isalpha()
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
    concept: str, counts: Counter[tuple[str, str]], scale: float, lexicon: Lexicon, design: Design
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
        is_word = is_word and (word == lemma_of(concept) or _is_spelled_right(word, lexicon))
        if is_word and (
            not design.faithful or _says_concept(word, part, concept, count / scale, counts.total() / scale)
        ):
            found.setdefault(part, []).append(lexicon.spelling.get(word, word))
    return found


def _is_spelled_right(words: str, lexicon: Lexicon) -> bool:
    """A corpus's misspelling is in no dictionary, and rare in the plain text."""
    return all(
        parts_of_speech(word) or lexicon.frequency.get(word, 0) >= _ATTESTED or len(word) < 5
        for word in re.split(r"[ -]", words)
    )


def _says_concept(word: str, part: str, concept: str, count: float, total: float) -> bool:
    lemma, known, frame = lemma_of(concept), parts_of_speech(word), is_frame(concept)
    is_own = word.replace(" ", "").replace("-", "") == lemma.replace("-", "")
    if (
        word in NEGATIVE_WORDS - {lemma}
        or is_negated_form(word, lemma)
        or (part == "verb" and not (is_own and frame))
    ):
        return False
    if not (frame or is_own) and part == "noun" and "noun" in parts_of_speech(lemma):
        # A noun says itself, in the graph's spelling.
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
    says_more = (
        lemma in (word + "s", word.removesuffix("s"))
        and word != lemma
        or (word.endswith(endings) and not lemma.endswith(endings))
    )
    # An ending may change, but "architect" is no form of "archaeologist".
    stem = lemma[: max(4, len(lemma) - 5)].rstrip("ey")
    shares_stem = relation(lemma, word) != "other" and word.startswith(stem)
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
            **{
                (doer, "ARG0-of", frame): (attested(dictionaries.actors.get(lemma, [])), "noun")
                for doer in ("person", "company", "thing")
            },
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


def _add_rolesets(lexicon: Lexicon, rolesets: dict[str, Roleset]) -> None:
    for frame, roleset in sorted(rolesets.items()):
        meanings = {name: _meaning(name, role.description) for name, role in roleset.roles.items()}
        lexicon.frames.setdefault(frame, meanings)
        lexicon.roles[frame] = {
            name: "|".join(
                (
                    role.function,
                    _joined(role.verb_markers),
                    _joined(role.other_markers),
                    "subject" * role.is_subject,
                )
            )
            for name, role in roleset.roles.items()
        }
        words = {part: _attested(lexicon, roleset.words.get(part, ())) for part in ("noun", "adjective")}
        # A participle or a gerund comes from the verb, and a synonym would say another concept.
        lemma, known = lemma_of(frame), lexicon.derived.get(lemma_of(frame), {})
        words = {
            part: [
                word
                for word in found
                if word != lemma
                and (word.startswith(lemma[:3]) or word in known.get(part, ()))
                and not word.endswith(("ing", "ed"))
            ]
            for part, found in words.items()
        }
        if "verb" not in parts_of_speech(lemma.partition("-")[0]):
            # A frame that is named for a noun, as engagement-02 is, may have a verb too.
            words["verb"] = [word for word in roleset.words.get("verb", ()) if word.startswith(lemma[:4])][:1]
        if any(words.values()):
            lexicon.derived[frame] = {part: found for part, found in words.items() if found}


def _joined(markers: list[str]) -> str:
    return ",".join(marker or "bare" for marker in markers[:3])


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
