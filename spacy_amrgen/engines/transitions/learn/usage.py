"""Learn from parsed plain text how each word is used: its number, articles, prepositions and position.

Counts are rounded into coarse classes. A model that has seen a class with common words can then use it
for a word that no training graph holds.
"""

from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Iterator

from ....align.sentence import Sentence
from ..lexicon import USAGE_FACTS

_LEAST_COUNT = 3
_PARTS = {"NN": "noun", "VB": "verb", "JJ": "adjective", "RB": "adverb"}


def observations(sentence: Sentence) -> Iterator[tuple[str, str]]:
    for index, tag in enumerate(sentence.tags):
        part = _PARTS.get(tag[:2])
        if part and not tag.startswith("NNP") and sentence.lemmas[index].isalpha():
            particles = [sentence.lower[other] for other in sentence.dependents(index, "prt")]
            lemma = "-".join([sentence.lemmas[index], *particles])
            yield from ((lemma, seen) for seen in _observations(sentence, index, part))


def learn_usage(counts: Counter[tuple[str, str]]) -> dict[str, str]:
    by_lemma: dict[str, Counter[str]] = defaultdict(Counter)
    for (lemma, seen), count in counts.items():
        by_lemma[lemma][seen] = count
    return {lemma: _summary(seen) for lemma, seen in sorted(by_lemma.items()) if seen["all"] >= _LEAST_COUNT}


def _observations(sentence: Sentence, index: int, part: str) -> list[str]:
    label, head = sentence.labels[index], sentence.heads[index]
    below = {sentence.labels[child]: child for child in reversed(sentence.children[index])}
    seen = ["all", part]
    preposition = sentence.lower[below["prep"]] if below.get("prep", -1) > index else ""
    if part == "noun":
        if label == "compound":
            return [*seen, "compound"]
        seen.append("plural" if sentence.tags[index] == "NNS" else "singular")
        if sentence.tags[index] == "NN" and not below.keys() & {"poss", "nummod"} and label != "conj":
            determiner = sentence.lower[below["det"]] if "det" in below else "bare"
            seen.append({"the": "the", "a": "a", "an": "a", "bare": "bare"}.get(determiner, "determined"))
        if label == "pobj" and sentence.lower[head] != "of":
            seen.append(f"governing {sentence.lower[head]}")
        return [*seen, f"noun_marker {preposition}"] if preposition else seen
    if preposition:
        seen.append(f"marker {preposition}")
    if part == "verb" and ("dobj" in below or "auxpass" in below):
        seen += ["transitive"] + ["passive"] * ("auxpass" in below)
    elif part == "verb" and "nsubj" in below and not below.keys() & {"ccomp", "xcomp"}:
        seen.append("intransitive")
    if "ccomp" in below or "xcomp" in below:
        tag = sentence.tags[below.get("xcomp", index)]
        seen.append("complement " + ("that" if "ccomp" in below else "ing" if tag == "VBG" else "to"))
    return seen + _position(sentence, index, part)


def _position(sentence: Sentence, index: int, part: str) -> list[str]:
    head = sentence.heads[index]
    if part == "adjective" and sentence.labels[index] == "amod" and index < head:
        others = sentence.dependents(head, "amod", "compound")
        return ["position " + ("outer" if index == others[0] else "inner")] * (len(others) > 1)
    if part == "adverb" and sentence.tags[head].startswith("VB"):
        subjects = sentence.dependents(head, "nsubj", "nsubjpass")
        is_first = subjects and index < subjects[0]
        return ["position " + ("after" if index > head else "front" if is_first else "before")]
    return []


def _share(count: float, total: float, steps: tuple[float, ...] = (0.03, 0.15, 0.35, 0.6, 0.85)) -> str:
    return str(bisect(steps, count / total)) if total >= _LEAST_COUNT else "?"


def _commonest(seen: Counter[str], topic: str, total: int, rank: int = 0) -> str:
    """The commonest value of a topic, with a "+" if it is usual."""
    ranked = sorted(
        (-count, name) for name, count in seen.items() if name.startswith(topic + " ") and count > 1
    )
    if len(ranked) <= rank:
        return ""
    return ranked[rank][1][len(topic) + 1 :] + "+" * (-ranked[rank][0] > 0.25 * total)


def _summary(seen: Counter[str]) -> str:
    nouns, others = seen["singular"] + seen["plural"], seen["all"] - seen["noun"]
    articled = seen["the"] + seen["a"] + seen["bare"] + seen["determined"]
    usual = max(_PARTS.values(), key=seen.__getitem__)
    indefinite = _share(seen["a"], articled, (0.03, 0.2, 0.45))
    bare = _share(seen["bare"] + 0.5, articled + 1, (0.15, 0.35, 0.65)) if articled >= _LEAST_COUNT else "?"
    # A verb that takes objects has a passive, even if this text never shows it.
    passive = seen["passive"] + 0.2 * (seen["transitive"] - seen["passive"])
    facts = {
        "usual_part": usual + _share(seen[usual], seen["all"], (0.6, 0.9)),
        "plural_share": _share(seen["plural"], nouns),
        "article_shares": f"a{indefinite} bare{bare}",
        "compound_share": _share(seen["compound"], seen["noun"], (0.03, 0.15, 0.4)),
        "governing": _commonest(seen, "governing", nouns),
        "noun_marker": _commonest(seen, "noun_marker", nouns),
        "first_marker": _commonest(seen, "marker", others),
        "second_marker": _commonest(seen, "marker", others, rank=1),
        "transitivity": _share(seen["transitive"], seen["transitive"] + seen["intransitive"]),
        "passive_share": _share(passive, passive + seen["intransitive"]),
        "complement": _commonest(seen, "complement", others),
        "position": _commonest(seen, "position", others),
    }
    return "|".join(facts[name] for name in USAGE_FACTS)
