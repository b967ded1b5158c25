"""Give markers that follow from a clause's voice: "the girl who sang", "for him to go". Others have none."""

from ....amr.labels import is_core, lemma_of
from ....english.wordlists import word_map, word_set
from ..annotations import Clause, Form, Part
from ..syntax import SyntaxNode, gap_of, is_human, is_pronoun, is_relative_clause
from .placement import is_free_relative
from .settled import Settled

_FORESEEING = word_set("verbs.keeps_truth")
_RELATIVE_ADVERBS = word_map("roles.relative_adverbs")


def relative_pronoun(node: SyntaxNode, form: Form, parent: Form, settled: Settled) -> list[tuple[str, float]]:
    if not is_relative_clause(node, form):
        return []
    if is_free_relative(node.head):
        return [("", 0.0)]
    restricts = parent.is_nominal and not node.head.name
    return [("who" if is_human(node.head, settled.lexicon) else "that" if restricts else "which", 0.0)]


def settled_markers(node: SyntaxNode, form: Form, parent: Form, settled: Settled) -> list[tuple[str, float]]:
    if form.clause is Clause.TO and settled.said_subject(node, form):
        return [("" if parent.part is Part.VERB and is_core(node.role) else "for", 0.0)]
    found = relative_pronoun(node, form, parent, settled)
    pronoun = found[0][0] if found else ""
    if not pronoun or settled.voice(node, form).subject == gap_of(node):
        return found
    words = _RELATIVE_ADVERBS.get(gap_of(node)) or f"{settled.gap_preposition(node, form)} which"
    if words == " which" and not parent.is_nominal:
        # "He won, as we predicted"
        return [("as" if lemma_of(node.concept) in _FORESEEING else "which", 0.0)]
    if words == " which":
        is_personal = any(map(is_pronoun, node.children))
        return [(pronoun, -0.7 * is_personal), ("", -0.7 if is_personal else -2.0)]
    return [(words.replace("which", "whom") if pronoun == "who" else words, 0.0)]
