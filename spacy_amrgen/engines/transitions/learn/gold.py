"""Read what a sentence shows of each node's word: its gold annotations (thesis, 4.3.2)."""

from dataclasses import dataclass, field

from ....align.sentence import Sentence, Span
from ....amr.labels import is_core, is_frame, lemma_of
from ....amr.tree import Kind
from ....english import closed
from ....english.inflect import inflect, parts_of_speech
from ..annotations import (
    ADJECTIVE,
    ED_VERB,
    NO_VOICE,
    NOUN,
    PHRASES,
    SILENT,
    Clause,
    Form,
    Part,
    Side,
    Voice,
    form_of,
)
from ..grammar.parts import DETERMINING, parts_of
from ..lexicon import Lexicon
from ..syntax import SyntaxNode, gap_of, is_pronoun
from .evidence import Evidence

_PARTS = {"NN": Part.NOUN, "VB": Part.VERB, "JJ": Part.ADJECTIVE} | dict.fromkeys(
    ("RB", "WR", "UH"), Part.ADVERB
)
_CLAUSES = {"TO": Clause.TO, "VBG": Clause.ING, "VBN": Clause.ED, "VB": Clause.BARE}
_PREDICATE_LABELS = ("attr", "acomp", "prep", "advmod", "nsubj", "dobj", "oprd")


@dataclass
class Gold:
    span: Span | None = None
    # The token that carries the node's phrase in the dependency tree: its own, or its copula.
    top: int = -1
    extent: Span | None = None
    form: Form = SILENT
    number: str = ""
    article: str = ""
    tense: str = ""
    aspect: str = ""
    passive: bool = False
    voice: Voice = NO_VOICE
    inserted: list[int] = field(default_factory=list)
    side: Side = Side.SILENT
    marker: str = ""
    mark: str = ""


def lemma_and_part(sentence: Sentence, span: Span) -> tuple[str, Part | None]:
    head = sentence.head_of(span)
    part = _PARTS.get(sentence.tags[head][:2])
    words = sentence.lower[slice(*span)]
    if part == "verb" or sentence.tags[head] == "NNS":
        words[head - span[0]] = sentence.lemmas[head]
    elif sentence.tags[head] == "NNPS" and words[-1].endswith("s"):
        words[-1] = words[-1][:-1]
    return " ".join(words).replace(" - ", "-"), part


def is_participle_of(word: str, concept: str) -> bool:
    """Tell a concept's participle. Taggers call "tired" an adjective, but it keeps its frame's roles."""
    lemma = lemma_of(concept)
    return (
        is_frame(concept)
        and word != lemma
        and "verb" in parts_of_speech(lemma)
        and word == inflect(lemma, "VBN")
    )


def annotate(node: SyntaxNode, span: Span, evidence: Evidence, lexicon: Lexicon) -> Gold:
    sentence = evidence.sentence
    head = sentence.head_of(span)
    gold = Gold(span, head, form=PHRASES[_part(node, head, sentence, lexicon)])
    if gold.form is NOUN:
        gold.number = "plural" if sentence.tags[head] in ("NNS", "NNPS") else "singular"
        if not is_pronoun(node) and (article := evidence.article(head, span[0])) is not None:
            gold.article = "the" if sentence.lower[article] == "the" else "a"
            gold.inserted.append(article)
    is_adjectival = gold.form.part is Part.VERB and sentence.tags[head].startswith("JJ")
    verb = head if gold.form.part is Part.VERB and not is_adjectival else _copula(node, head, evidence)
    if verb is not None:
        gold.top = verb
        _read_clause(gold, verb, evidence)
        gold.passive |= is_adjectival
    elif is_adjectival:
        gold.form, gold.passive = ED_VERB, True
    elif node.child("domain") and gold.form in (ADJECTIVE, NOUN):
        gold.form = form_of(gold.form.part, Clause.BARE)
    evidence.taken.update(gold.inserted)
    return gold


def _part(node: SyntaxNode, head: int, sentence: Sentence, lexicon: Lexicon) -> Part:
    tag, label = sentence.tags[head], sentence.labels[head]
    part = _PARTS.get(tag[:2], Part.NOUN)
    if part == "adjective" and is_participle_of(sentence.lower[head], node.concept):
        return Part.VERB
    modifies = label in ("compound", "nmod", "amod", "det", "predet", "nummod") or sentence.words[
        head + 1 : head + 2
    ] == ["-"]
    if part == "noun" and modifies:
        part = Part.COMPOUND
    is_closed = node.concept in DETERMINING or node.concept in closed.ADVERBS
    if node.kind is Kind.COORDINATION or not (node.kind or node.name or is_closed or is_pronoun(node)):
        return part
    possible = parts_of(node, lexicon)
    if part in possible:
        return part
    return next(
        (other for other in (Part.DETERMINER, Part.COMPOUND) if modifies and other in possible), possible[0]
    )


def _copula(node: SyntaxNode, head: int, evidence: Evidence) -> int | None:
    sentence = evidence.sentence
    has_subject = gap_of(node) or any(
        is_core(c.role) or c.role in ("domain", "subject") for c in node.children
    )
    while sentence.labels[head] == "conj":
        head = sentence.heads[head]
    verb = sentence.heads[head]
    is_predicate = sentence.labels[head] in _PREDICATE_LABELS and sentence.lemmas[verb] == "be"
    if sentence.labels[head] == "nsubj" or sentence.tags[head].startswith("NN"):
        is_there = bool(sentence.dependents(verb, "expl"))
        has_subject = bool(node.child("domain")) or is_there
    return verb if is_predicate and has_subject else None


def _read_clause(gold: Gold, verb: int, evidence: Evidence) -> None:
    sentence = evidence.sentence
    own = auxiliaries = evidence.auxiliaries(verb)
    leader = verb
    # "To eat and drink": a later conjunct shares the auxiliaries of the first.
    while (
        not auxiliaries
        and sentence.labels[leader] == "conj"
        and sentence.tags[sentence.heads[leader]] == sentence.tags[verb]
    ):
        leader = sentence.heads[leader]
        auxiliaries = evidence.auxiliaries(leader)
    first, tag = sentence.tags[(auxiliaries or [verb])[0]], sentence.tags[verb]
    lemmas = {sentence.lemmas[index] for index in auxiliaries}
    clause = _clause_of(first, lemmas, verb, sentence.labels[leader] == "ROOT", sentence)
    if clause is Clause.FINITE and (first != "MD" or {"will", "would", "shall"} & lemmas):
        gold.tense = (
            "future" if {"will", "shall"} & lemmas else "past" if first in ("VBD", "VBN") else "present"
        )
    gold.passive = clause is Clause.ED or (tag == "VBN" and bool({"be", "get"} & lemmas))
    aspects = lemmas if tag == "VBG" else lemmas - {"be"}
    gold.aspect = next((name for name in ("would", "have", "be", "do") if name in aspects), "")
    its = [i for i in sentence.dependents(verb, "nsubj", "nsubjpass") if sentence.lower[i] == "it"]
    gold.inserted += filter(evidence.free, [*own, *sentence.dependents(verb, "expl"), *its, verb])
    gold.form = form_of(gold.form.part, clause)


def _clause_of(first_tag: str, auxiliaries: set[str], verb: int, is_root: bool, sentence: Sentence) -> Clause:
    clause = _CLAUSES.get(first_tag, Clause.FINITE)
    stands_alone = is_root or (first_tag == "VBN" and bool(sentence.dependents(verb, "nsubj")))
    if stands_alone and clause in (Clause.ED, Clause.BARE) or first_tag == "VB" and "do" in auxiliaries:
        return Clause.FINITE
    return Clause.ED if first_tag == "VBD" and sentence.labels[verb] in ("amod", "acl") else clause
