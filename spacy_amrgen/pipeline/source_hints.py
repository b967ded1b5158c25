"""What a graph leaves out of its sentence: tense, aspect, voice, number, definiteness and gender."""

from __future__ import annotations

from lemminflect import getAllLemmas

from ..align.fusion import Aligner
from ..align.sentence import Sentence
from ..english.inflect import inflect
from ..english.pronouns import PRONOUN_OF
from ..graph.read import read_graph
from ..settings import Design
from ..transitions.forms import is_pronoun, split
from ..transitions.lexicon import Lexicon
from ..transitions.oracle import Oracle
from ..transitions.placement import is_free_relative

_NO_LEXICON = Lexicon()


def source_hints(penman: str, sentence: Sentence) -> dict[str, dict[str, str]]:
    """The oracle reads these off the sentence, just as it does for training. No word is carried."""
    graph = read_graph(penman)
    alignment = Aligner().align(graph, sentence)
    said = {span[0] for span in alignment.values()}
    oracle = Oracle(graph, sentence, alignment, _NO_LEXICON, Design())
    oracle.restructure()
    oracle.annotate()
    hints = {}
    for node, gold in oracle.gold.items():
        if (
            gold.span is None
            or not node.variables
            or is_pronoun(node)
            or node.kind not in ("", "unit", "copula")
        ):
            continue
        hint: dict[str, str] = {}
        if gold.tense and node.mood != "imperative":
            hint |= {"tense": gold.tense, "aspect": "simple" if gold.aspect in ("", "do") else gold.aspect}
            verb = gold.span[0]
            # The tagger often takes an irregular past for a present.
            if sentence.tags[verb] == "VBP" and _is_only_past(sentence.lower[verb]):
                hint["tense"] = "past"
            if gold.form == "verb:finite":
                hint["voice"] = "passive" if gold.passive else "active"
        elif _follows_going(sentence, gold.span[0], said):
            hint |= {"tense": "future", "aspect": "simple"}
        is_noun = sentence.tags[sentence.head_of(gold.span)].startswith("NN")
        if split(gold.form)[0] == "noun" and is_noun and not is_free_relative(node):
            if not node.name:
                hint["number"] = gold.number
            is_determined = sentence.dependents(sentence.head_of(gold.span), "det", "poss")
            if (gold.article or not is_determined) and not node.child("quant"):
                hint["article"] = gold.article or "none"
        if hint:
            hints[node.variables[0]] = hint
    for node, span in alignment.items():
        pronoun = PRONOUN_OF.get(sentence.lower[span[0]])
        if node.link is not None and pronoun in ("he", "she") and node.referent.variables:
            hints.setdefault(node.referent.variables[0], {})["gender"] = pronoun
    return hints


def _is_only_past(word: str) -> bool:
    lemmas = getAllLemmas(word, "VERB").get("VERB", ())
    return word not in lemmas and any(inflect(lemma, "VBD") == word for lemma in lemmas)


def _follows_going(sentence: Sentence, verb: int, said: set[int]) -> bool:
    """ "Is going to rain" is a future, unless the graph has a node for the going."""
    going = sentence.heads[verb]
    return (
        sentence.lower[going : going + 2] == ["going", "to"]
        and sentence.labels[verb] == "xcomp"
        and going not in said
        and all(sentence.tags[index] != "VBD" for index in sentence.dependents(going, "aux"))
    )
