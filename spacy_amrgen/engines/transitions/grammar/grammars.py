"""Define the two grammars that `Design.grammar` chooses between."""

from ....amr.labels import is_core
from ....amr.tree import Kind
from ....settings import Design
from ..annotations import Place, Side
from ..syntax import is_pronoun
from . import (
    agreement,
    articles,
    clause_markers,
    layout,
    marking,
    merging,
    placement,
    punctuation,
    ranks,
    reference,
    selection,
    tenses,
)
from .interface import Grammar
from .marking import ALL_MARKERS, POSSESSIVE
from .placement import FREE_SIDES
from .ranks import MODIFIER_RANK

_ASPECTS = ("", "have", "be", "would")

# It keeps most ungrammatical phrases out of the search.
ENGLISH = Grammar(
    forced_merge=merging.forced_merge,
    may_merge=merging.keeps_meaning,
    may_delete=lambda node: not (node.kind or is_pronoun(node) and is_core(node.role)),
    number=agreement.required_number,
    tense=tenses.required_tense,
    aspect=tenses.required_aspect,
    aspects=_ASPECTS,
    articles=articles.allowed_articles,
    pronouns=reference.pronoun_in_case,
    lemma_in_place=agreement.lemma_in_place,
    forms=selection.forms_in_place,
    sides=placement.sides,
    placements=placement.placements,
    sides_of_copy=placement.sides_of_copy,
    markers=marking.markers,
    settled_markers=clause_markers.settled_markers,
    punctuation=punctuation.marks,
    place=ranks.place,
    rank=ranks.rank,
    is_premodifier=lambda node, side: side is Side.LEFT and bool(node.children) and node.role != "quant",
    negations=lambda node: [c for c in node.children if c.kind is Kind.NEGATION and not c.deleted],
    clause_rules=layout.RULES,
    subject_side=Side.SUBJECT,
    pronoun_possessive=POSSESSIVE,
    to_is_a_marker=False,
    participles_are_verbs=True,
    forms_see_parent=True,
    is_placed_by_rule=placement.is_placed_by_rule,
    excludes_article=lambda node, has_determiner: has_determiner or node.child("polarity") is not None,
)

# The thesis's, which leaves nearly everything to the models.
FREE = Grammar(
    forced_merge=lambda *_: None,
    may_merge=lambda merge: True,
    may_delete=lambda node: True,
    number=lambda node, settled: agreement.required_number(node, settled) if is_pronoun(node) else "",
    tense=lambda *_: "",
    aspect=lambda *_: "",
    aspects=(*_ASPECTS, "do"),
    articles=lambda node, _, __, settled: (
        ("the", "") if settled.number(node) == "plural" else ("the", "a", "")
    ),
    pronouns=reference.pronoun_in_any_case,
    lemma_in_place=lambda node, lemma, *_: lemma,
    forms=lambda node, *_: node.forms,
    sides=lambda *_: FREE_SIDES,
    placements=lambda node, forms, *_: dict.fromkeys(forms, FREE_SIDES),
    sides_of_copy=lambda node, sides, *_: (*sides, Side.SILENT),
    markers=lambda *_: ALL_MARKERS,
    settled_markers=clause_markers.relative_pronoun,
    punctuation=lambda *_: ("", ",", "()"),
    place=lambda *_: Place.OTHER,
    rank=lambda *_: MODIFIER_RANK,
    is_premodifier=lambda *_: False,
    negations=lambda node: [],
    clause_rules=layout.FREE_RULES,
    subject_side=Side.FRONT,
    pronoun_possessive="",
    to_is_a_marker=True,
    participles_are_verbs=False,
    forms_see_parent=False,
    is_placed_by_rule=lambda *_: False,
    excludes_article=lambda *_: False,
)


def grammar_of(design: Design) -> Grammar:
    return ENGLISH if design.grammar else FREE
