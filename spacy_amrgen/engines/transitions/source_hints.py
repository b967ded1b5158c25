"""Read what a graph leaves out of its sentence: tense, aspect, voice, number, definiteness and gender."""

from ...align.fusion import Aligner
from ...align.sentence import Sentence
from ...amr.graph import Node
from ...amr.read import read_graph
from ...amr.tree import Kind, Mood
from ...english.inflect import inflect
from ...english.inflector import LEMMATIZER
from ...english.pronouns import PRONOUN_OF
from ...settings import Design
from .annotations import ACTIVE, FINITE_VERB, PASSIVE, Part
from .grammar.placement import is_free_relative
from .learn.gold import Gold
from .learn.oracle import Oracle
from .lexicon import Lexicon
from .syntax import SyntaxNode, is_pronoun

_NO_LEXICON = Lexicon()


def source_hints(
    penman: str, sentence: Sentence, genders: dict[str, str] | None = None
) -> dict[str, dict[str, str]]:
    """Read the hints off a sentence, as the oracle does for training. No word is carried.

    `genders` has the pronoun that the parser took to stand for each variable.
    """
    graph = read_graph(penman)
    alignment = Aligner().align(graph, sentence)
    said = {span[0] for span in alignment.values()}
    oracle = Oracle(graph, sentence, alignment, _NO_LEXICON, Design())
    oracle.restructure()
    oracle.annotate()
    hints: dict[str, dict[str, str]] = {}
    for word, gold in oracle.gold.items():
        if (
            gold.span
            and word.variables
            and not is_pronoun(word)
            and word.kind in (Kind.CONCEPT, Kind.UNIT, Kind.COPULA)
        ):
            hint = _verb_hints(word, gold, gold.span[0], sentence, said) | _noun_hints(
                word, gold, sentence.head_of(gold.span), sentence
            )
            hints |= {word.variables[0]: hint} if hint else {}
    for node, span in alignment.items():
        if node.referent.variables and (hint := _word_hints(node, sentence.head_of(span), sentence)):
            hints.setdefault(node.referent.variables[0], {}).update(hint)
    for node in graph.top.walk():
        if node.concept == "prefer-01" and node.variables and "prefer" not in sentence.lemmas:
            hints[node.variables[0]] = {"tense": "present", "aspect": "conditional", "voice": ACTIVE}
            # The "would" belongs to the preferring.
            liked = node.child("ARG1")
            for variable in liked.variables if liked else ():
                hints.pop(variable, None)
    for variable, pronoun in (genders or {}).items():
        hints.setdefault(variable, {})["gender"] = pronoun
    return hints


def _word_hints(node: Node, word: int, sentence: Sentence) -> dict[str, str]:
    pronoun, verb = PRONOUN_OF.get(sentence.lower[word]), sentence.heads[word]
    if node.link is not None:
        return {"gender": pronoun} if pronoun in ("he", "she") else {}
    if node.concept == "amr-unknown" and sentence.lower[word] in ("who", "whom", "what"):
        return {"gender": "it" if sentence.lower[word] == "what" else "they"}
    if sentence.tags[word] == "VB" and _has_past_modal(sentence, word):
        return {"tense": "past"}
    if node.concept == "few" and sentence.lower[word - 1] != "a":
        return {"article": "none"}
    if sentence.labels[word] == "attr" and sentence.dependents(verb, "expl"):
        # A thing has a tense only where it is said to exist.
        first = [*sentence.dependents(verb, "aux"), verb][0]
        tense = "past" if sentence.tags[first] == "VBD" else "present"
        return {"tense": "future" if sentence.lower[first] in ("will", "'ll", "wo") else tense}
    return {}


def _has_past_modal(sentence: Sentence, verb: int) -> bool:
    """ "Had to go" and "could not go". A "could" by itself is as often a present."""
    before = sentence.lower[max(verb - 2, 0) : verb]
    return before in (["had", "to"], ["could", "not"], ["could", "n't"])


def _verb_hints(
    node: SyntaxNode, gold: Gold, verb: int, sentence: Sentence, said: set[int]
) -> dict[str, str]:
    if not gold.tense or node.mood is Mood.IMPERATIVE:
        return {"tense": "future", "aspect": "simple"} if _follows_going(sentence, verb, said) else {}
    # The tagger often takes an irregular past for a present.
    tense = "past" if sentence.tags[verb] == "VBP" and _is_only_past(sentence.lower[verb]) else gold.tense
    # "Gets rid of" only looks like a passive.
    is_passive = gold.passive and not node.concept.startswith("get-")
    hint = {"tense": tense, "aspect": "simple" if gold.aspect in ("", "do") else gold.aspect}
    return hint | {"voice": PASSIVE if is_passive else ACTIVE} if gold.form is FINITE_VERB else hint


def _noun_hints(node: SyntaxNode, gold: Gold, noun: int, sentence: Sentence) -> dict[str, str]:
    # The tagger takes the verbs of "let it sleep" and "neither smokes nor drinks" for nouns.
    follows_verb = sentence.lower[noun - 1] == "nor" and sentence.tags[sentence.heads[noun]].startswith("VB")
    is_let = node.head.concept == "let-01" and node.child("ARG0") is not None
    if is_let or (follows_verb and sentence.labels[noun] == "conj"):
        return {}
    if gold.form.part is not Part.NOUN or not sentence.tags[noun].startswith("NN") or is_free_relative(node):
        return {}
    hint = {} if node.name else {"number": gold.number}
    shows_article = (gold.article or not sentence.dependents(noun, "det", "poss")) and not node.child("quant")
    return hint | {"article": gold.article or "none"} if shows_article else hint


def _is_only_past(word: str) -> bool:
    lemmas = LEMMATIZER.getAllLemmas(word, "VERB").get("VERB", ())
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
