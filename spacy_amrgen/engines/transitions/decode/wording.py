"""List the words that the decoder's transitions may say, which completes their preconditions."""

from contextlib import nullcontext
from itertools import product

from ....amr.tree import Kind
from ....english.inflect import Words
from ....english.verbs import verb_group, verb_word
from ....english.wordlists import word_table
from ...hints import TENSES
from ..annotations import PARTICLE, Annotation, Case, Clause, Part
from ..grammar.layout import NOT
from ..grammar.marking import ALL_MARKERS
from ..grammar.words import candidates, inflected
from ..rewrite.coordination import CONJUNCTIONS
from ..rewrite.modals import MODAL_WORDS
from ..syntax import SyntaxNode
from ..system import Configuration, InsertBetween, InsertChild, Realize
from .choices import Choices
from .heads import Heads
from .plans import NO, NON

_AUXILIARIES = frozenset({"be", "have", "do", "will", "would", "to"})
_SUBJECTS = frozenset({"it", "there", "one", "let"})
_TABLES = [
    word_table(f"roles.{name}")
    for name in ("noun_markers", "clause_markers", "gerund_markers", "relative_adverbs")
]
_MARKERS = {*ALL_MARKERS, *(marker for table in _TABLES for markers in table.values() for marker in markers)}
_MARKER_WORDS = {word for marker in _MARKERS for word in marker.lstrip("+").split()}
_MARKER_WORDS |= {"who", "whom", "which", *',()[]"'}
_VERB_TAGS = ("VB", "VBP", "VBZ", "VBD", "VBG", "VBN")


def may_say(
    choices: Choices, config: Configuration, transition: Realize | InsertChild | InsertBetween
) -> bool:
    node = transition.node
    if isinstance(transition, InsertChild):
        return transition.child.concept in _insertable(node, config.progress[node].annotation)
    if isinstance(transition, InsertBetween):
        own = (
            transition.child.role.split("-")[1:]
            if transition.child.role.startswith(("prep-", "conj-"))
            else []
        )
        return all(
            word.text in _MARKER_WORDS or word.text in own for word in transition.before + transition.after
        )
    words, form = transition.words, transition.annotation.form
    if node.kind is Kind.INSERTED:
        forms = {
            node.concept,
            *(verb_word(node.concept, tag, who).text for tag in _VERB_TAGS for who in ("first", "plural")),
        }
        return len(words) == 1 and (words[0].text in forms or (node.concept, words[0].text) == ("a", "an"))
    if form is PARTICLE and node.kind is not Kind.CONNECTIVE:
        return form in node.forms and words in _particles(node)
    return form in node.forms and words in _own_words(choices, node, transition.annotation)


def _own_words(choices: Choices, node: SyntaxNode, annotation: Annotation) -> list[Words]:
    form = annotation.form
    part = Part.NOUN if node.kind is Kind.COORDINATION else form.part
    lemmas = [(lemma, 0.0) for lemma in candidates(node, part, choices.lexicon)]
    tags = (
        _VERB_TAGS if form.part is Part.VERB and form.clause and node.kind is not Kind.COORDINATION else ("",)
    )
    rival = choices.rivals.get((node, "number", None))
    with choices.assuming(rival) if rival and rival.label == annotation.number else nullcontext():
        options = [
            one for case in Case for tag in tags for one in Heads(choices).slot(node, part, case, tag, lemmas)
        ]
    return [option.before for option in options]


def _insertable(node: SyntaxNode, annotation: Annotation) -> set[str]:
    words = {annotation.article}
    if node.kind is Kind.COORDINATION:
        return {node.concept, *CONJUNCTIONS[node.concept].split()}
    if annotation.form.clause:
        words |= _AUXILIARIES | (_SUBJECTS if annotation.form.is_finite else set())
        words |= {"the"} if annotation.form.part is Part.ADJECTIVE else set()
    return words | {"and"} if node.kind is Kind.OPERATOR else words


def _particles(node: SyntaxNode) -> set[Words]:
    if node.kind is Kind.NEGATION:
        return {NOT, NO, NON}
    words = (node.hints["word"],) if "word" in node.hints else MODAL_WORDS.get(node.concept, ())
    groups = (
        verb_group(clause, tense, "", word, False, False, who, support)
        for word, clause, tense, who, support in product(
            words, list(Clause)[1:], TENSES, ("singular", "plural"), (True, False)
        )
    )
    return {one.words for group in groups for one in group.auxiliaries if one.says_modal} | {
        inflected(w, Part.PARTICLE) for w in words
    }
