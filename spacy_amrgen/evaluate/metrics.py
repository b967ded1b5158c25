"""Compute BLEU, chrF++, and counts of what a sentence keeps from its graph."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

from sacrebleu.metrics import BLEU, CHRF

from ..align.sentence import clean_sentence, letters
from ..amr.containers.notations import dmrs_codec
from ..amr.labels import lemma_of
from ..amr.read import read_graph
from ..amr.tree import Kind
from ..dmrs.graph import Predicate
from ..dmrs.read import read_dmrs
from ..engines.protocol import EngineSettings
from ..english.closed import NEGATIVE_WORDS
from ..english.names import PLACE_ADJECTIVES
from ..english.negation import count_negations
from ..registry import part

# What `comparable` does before sacrebleu sees a text. Without it, sacrebleu gives another score.
PREPARATION = "amrgen:nfc+no-markup+lower+plain-quotes+split-clitics+split-hyphens"
_CLITIC = re.compile(r"(n't|'(?:s|re|ve|ll|d|m))\b")
_PRONOUN_LIKE = frozenset({"they", "person", "thing", "more", "most", "this", "that"})
_QUOTES = str.maketrans({"‘": "'", "’": "'", "“": '"', "”": '"'})


def comparable(text: str) -> str:
    """Put text in lower case with clitics and hyphens split off, so that tokenised references compare
    fairly."""
    text = unicodedata.normalize("NFC", clean_sentence(text))
    text = _CLITIC.sub(r" \1", text.lower().translate(_QUOTES).replace("cannot", "can not"))
    return " ".join(text.replace("-", " - ").split())


def text_scores(outputs: Sequence[str], references: Sequence[str]) -> dict[str, Any]:
    return scores_against_all(outputs, [[text] for text in references])


def scores_against_all(outputs: Sequence[str], references: Sequence[Sequence[str]]) -> dict[str, Any]:
    """Score outputs, each of which may have any number of references."""
    said = [comparable(text) for text in outputs]
    wanted: Any = list(zip_longest(*([comparable(text) for text in own] for own in references))) or [[]]
    scores: dict[str, Any] = {}
    for name, metric in (("bleu", BLEU(force=True)), ("chrf", CHRF(word_order=2))):
        scores[name] = metric.corpus_score(said, wanted).score
        scores[f"{name}_settings"] = f"{PREPARATION}|{metric.get_signature()}"
    return scores


def sentence_chrf(output: str, reference: str) -> float:
    return float(CHRF(word_order=2).sentence_score(comparable(output), [comparable(reference)]).score)


def faithfulness(graphs: Sequence[str], outputs: Sequence[str]) -> dict[str, tuple[int, int]]:
    """Count (found, possible) for names, negations, invented negations and content concepts.

    Judged from the text alone, by spelling, so a synonym counts as a miss.
    """
    is_rewritten = part("TransitionEngine")(EngineSettings()).rewrites
    found: Counter[str] = Counter()
    possible: Counter[str] = Counter()

    def count(measure: str, holds: bool) -> None:
        found[measure] += holds
        possible[measure] += 1

    for graph, output in zip(graphs, outputs, strict=True):
        nodes = [
            node
            for node in (read_dmrs if dmrs_codec(graph) else read_graph)(graph).root.walk()
            if node.link is None
        ]
        text, words = letters(output), re.findall(r"\w+", comparable(output).replace("n't", "not"))
        lemmas = [node.parts[0] if isinstance(node, Predicate) else lemma_of(node.concept) for node in nodes]
        if negations := sum(node.kind is Kind.NEGATION for node in nodes):
            found["negations"] += min(count_negations(output), negations)
            possible["negations"] += negations
        elif NEGATIVE_WORDS.isdisjoint(word for lemma in lemmas for word in lemma.split("-")):
            count("invented", "not" in words)
        for node, lemma in zip(nodes, lemmas, strict=True):
            name, stem = " ".join(node.name), lemma.split("-")[0]
            if name:
                count("names", letters(name) in text or letters(PLACE_ADJECTIVES.get(name, name)) in text)
            elif (
                len(stem) > 3
                and not node.kind
                and not is_rewritten(node.concept)
                and stem not in _PRONOUN_LIKE
            ):
                count("concepts", any(word.startswith(stem[:3]) for word in words))
    return {
        measure: (found[measure], possible[measure])
        for measure in ("names", "negations", "invented", "concepts")
    }
