"""Define what a grammar answers. The decoder and training ask nothing else about what is allowed."""

from collections.abc import Callable
from dataclasses import dataclass

from ....english.inflect import Words
from ....settings import Design
from ..annotations import Case, Form, Forms, Function, Part, Place, Side, Sides, Voice
from ..lexicon import Lexicon
from ..phrases import Edge
from ..syntax import SyntaxNode
from ..system import Merge
from .layout import Layout
from .settled import Settled


@dataclass(frozen=True)
class Grammar:
    """Answers what is allowed. Where two forms are given, the first is the node's and the second its
    parent's."""

    # The first phase.
    forced_merge: Callable[[SyntaxNode, Lexicon, Design], Merge | None]
    may_merge: Callable[[Merge], bool]
    may_delete: Callable[[SyntaxNode], bool]
    # A node's own words. An empty number, tense or aspect is left to a model.
    number: Callable[[SyntaxNode, Settled], str]
    tense: Callable[[SyntaxNode, str], str]
    aspect: Callable[[SyntaxNode, str, str], str]
    aspects: tuple[str, ...]
    articles: Callable[[SyntaxNode, str, list[SyntaxNode], Settled], tuple[str, ...]]
    pronouns: Callable[[SyntaxNode, Case, Settled], list[Words]]
    lemma_in_place: Callable[[SyntaxNode, str, Part, Settled], str]
    # The edge to its parent.
    forms: Callable[[SyntaxNode, Form, Function], Forms]
    sides: Callable[[SyntaxNode, Form, Form], Sides]
    placements: Callable[[SyntaxNode, Forms, Form, Function, Settled], dict[Form, Sides]]
    sides_of_copy: Callable[[SyntaxNode, Sides, Form, Function], Sides]
    markers: Callable[[SyntaxNode, Form, Side, Form], tuple[str, ...]]
    settled_markers: Callable[[SyntaxNode, Form, Form, Settled], list[tuple[str, float]]]
    punctuation: Callable[[SyntaxNode, Form, Side, Form], tuple[str, ...]]
    place: Callable[[SyntaxNode, Form, Side, str, Form, Settled], Place]
    rank: Callable[[SyntaxNode, Edge, Form], int]
    is_premodifier: Callable[[SyntaxNode, Side], bool]
    # Its clause: the negations that no model places, and the rules that lay it out.
    negations: Callable[[SyntaxNode], list[SyntaxNode]]
    clause_rules: tuple[Callable[[Layout], None], ...]
    # How a training sentence is read, so that it shows the choices that decoding will face.
    subject_side: Side
    pronoun_possessive: str
    to_is_a_marker: bool
    participles_are_verbs: bool
    forms_see_parent: bool
    is_placed_by_rule: Callable[[SyntaxNode, Form, Voice], bool]
    excludes_article: Callable[[SyntaxNode, bool], bool]
