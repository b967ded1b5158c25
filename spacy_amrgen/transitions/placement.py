"""Constraints on REORDER (thesis, 5.1): the sides of its parent that a child may stand on.

The sides are "front" (before the subject), "subject", "left", "right", and "silent" for a copy that
goes unsaid.
"""

from __future__ import annotations

from ..english import closed
from ..graph.node import Node, is_core, is_frame, is_operand
from .clauses import subject_roles
from .fitting import is_light
from .forms import NOMINAL, gap_of, is_pronoun, split

FREE_SIDES: tuple[str, ...] = ("right", "left", "front")
_APPROXIMATORS = frozenset(
    """more-than less-than at-least at-most almost nearly about approximately roughly around over under up-to
    close-to no-more-than""".split()
)
_POSSESSING = frozenset({"poss", "ARG0", "ARG1", "part-of", "org", "source"})
_FOCUSING = frozenset("only even just also almost at-least very quite too so".split())
_FRONTABLE = frozenset(
    "time condition cause concession purpose location manner mod instrument duration frequency topic".split()
)
_COMPOUNDING = frozenset(
    """mod ARG0 ARG1 part-of poss topic purpose quant-of degree-of consist-of source instrument subevent-of
    medium org time location manner duration beneficiary title value ARG0-of ARG1-of ARG2-of ARG3-of part
    quant""".split()
)


def is_amount(node: Node) -> bool:
    """ "More than 30" is a noun phrase, though it starts like a prepositional one."""
    if node.kind != "operator":
        return False
    return (node.concept in _APPROXIMATORS or node.role == "quant") and _counts(node.child("op1"))


def _counts(node: Node | None) -> bool:
    return node is not None and (node.kind in ("number", "unit", "text") or node.concept in ("half", "all"))


def sides(node: Node, form: str, parent_form: str) -> tuple[str, ...]:
    parent, clause = split(parent_form)
    part, own_clause = split(form)
    role = node.role
    assert node.parent is not None
    if node.kind == "connective":
        return ("right",) if role == "tag" else ("front",)
    if role == "vocative":
        return ("front",)
    if node.asks and node.parent.mood in ("interrogative", "indirect") and not node.parent.asks:
        return ("front",)
    if role in (
        "aside",
        "apposition",
        "compared-to",
        "contrast",
        "consequence",
        "result",
        "superset",
        "subset",
    ):
        return ("right",)
    frontable = clause == "finite" and (role in _FRONTABLE or role.startswith("prep-") or bool(gap_of(node)))
    if role.startswith(("prep-", "conj-")):
        return () if form == "compound" else ("right", "front") if frontable else ("right",)
    if parent in NOMINAL:
        found = _sides_of_noun(node, form, bool(clause))
        is_adverbial = part in ("adverb", "preposition") or role not in ("mod", "manner", "topic")
        return (*found, "front") if frontable and is_adverbial and not gap_of(node) else found
    if part == "particle" or (node.kind == "question" and role in ("degree", "quant")):
        return ("left",)
    if parent == "preposition":
        return (
            ("right",) if is_operand(role) or role.startswith("prep-") or own_clause else _degree_side(node)
        )
    if parent in ("adjective", "adverb") and role in ("degree", "quant") and not own_clause:
        return ("right",) if node.concept in ("enough", "at-all") else ("left",)
    found = ("right",)
    if form == "adverb" and not is_core(role) and is_light(node, form) and node.kind != "ordinal":
        found = ("left",) if node.concept == "never" else ("left", "right")
        if clause == "ing" and role == "manner" and not node.parent.child("ARG1") and not gap_of(node.parent):
            found = ("right",)
    return (*found, "front") if frontable and node.concept != "never" else found


def sides_of_copy(node: Node, found: tuple[str, ...], parent_form: str, premodifier: bool) -> tuple[str, ...]:
    """A re-entrancy is a pronoun or, where its clause does without it, nothing."""
    if premodifier and node.role != "poss":
        return ("silent",)
    parent, clause = split(parent_form)
    is_object = parent == "verb" and node.role != "ARG0" and (clause != "ed" or not is_core(node.role))
    assert node.parent is not None
    if parent == "noun" and node.role == "ARG1":
        is_object = all(child.link is not None for child in node.parent.children)
    elif node.role != "ARG1" and is_frame(node.referent.concept):
        is_object = False
    is_needed = (
        (is_object and not _points_up(node))
        or is_operand(node.role)
        or node.role.startswith(("poss", "part-of", "topic", "prep-", "compared-to"))
    )
    return found if is_needed else (*found, "silent")


def _points_up(mention: Node) -> bool:
    """Whether a copy stands for an event that it is itself a part of."""
    above = mention.parent
    for _ in range(4):
        if above is None or above is mention.referent:
            break
        above = above.parent
    return above is mention.referent and is_frame(above.concept)


def is_free_relative(node: Node | None) -> bool:
    """A thing that is only described by a clause is "what": "what he said"."""
    if node is None or node.concept != "thing" or len(node.children) != 1 or node.name or node.notes.hints:
        return False
    clause = node.children[0]
    gap = gap_of(clause)
    return (
        (is_core(gap) or gap == "manner")
        and "verb:finite" in clause.notes.forms
        and bool(subject_roles(clause))
    )


def _degree_side(node: Node) -> tuple[str, ...]:
    return ("left",) if node.role in ("quant", "degree", "mod") else ("right",)


def _sides_of_noun(node: Node, form: str, in_clause: bool) -> tuple[str, ...]:
    assert node.parent is not None
    role, head = node.role, node.parent
    # These take their modifiers after them: "something new".
    takes_left = head.concept not in closed.INDEFINITE_PRONOUNS and not is_pronoun(head)
    if form in ("determiner", "particle") or role == "title":
        return ("left",) if takes_left or form == "particle" else ("right",)
    if role == "quant" and (form in ("number", "noun") or is_amount(node)):
        return ("left",)
    if form == "adverb" and role == "degree" and head.concept in closed.DETERMINERS | closed.QUANTIFIERS:
        return ("left",)
    if form == "adverb":
        return ("left", "right") if in_clause or node.concept in _FOCUSING else ("right",)
    if form == "noun":
        is_short = is_pronoun(node) or (
            node.notes.size <= 3 and node.kind != "coordination" and _may_possess(node)
        )
        is_determined = any(
            child.concept in closed.DETERMINERS and not child.children for child in head.children[:12]
        )
        if (
            role in _POSSESSING
            and is_short
            and takes_left
            and not is_determined
            and node.kind in ("", "question")
        ):
            return (
                ("left",) if is_pronoun(node) and role in ("poss", "ARG0", "part-of") else ("left", "right")
            )
        return ("right",)
    if form == "compound" and (
        role not in _COMPOUNDING
        and (role != "ARG2" or head.child("ARG1"))
        or node.kind == "coordination"
        and role != "mod"
    ):
        return ()
    if form in ("adjective", "compound", "verb:ed", "verb:ing") and takes_left and is_light(node, form):
        if node.kind == "string" and role == "mod" and head.concept in closed.LABELLED:
            return ("right",)
        is_label = form == "compound" and role == "mod" and (node.kind == "string" or bool(node.name))
        return (
            ("left", "right") if is_label or (form != "compound" and _may_follow(node, form)) else ("left",)
        )
    # "A car that is not black"
    is_denied = form == "adjective" and node.child("polarity") and "adjective:finite" in node.notes.forms
    return () if form == "compound" or is_denied else ("right",)


def _may_follow(modifier: Node, form: str) -> bool:
    """An adjective follows its noun only with a complement: "a man proud of it", not "a man very proud"."""
    if form != "adjective":
        return any(child.link is None for child in modifier.children)
    return any(is_core(child.role) and child.link is None for child in modifier.children)


def _may_possess(node: Node) -> bool:
    if node.concept in closed.DETERMINERS or node.concept in closed.PREDETERMINERS:
        return False
    return is_light(node, "noun") or all(
        child.role == "poss" and is_pronoun(child) for child in node.children
    )
