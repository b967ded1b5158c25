"""Rewrite have-degree-91 and have-quant-91 as the older :degree and :compared-to."""

from ....amr.labels import is_core, is_frame, is_inverse, lemma_of
from ....amr.tree import Kind, Mood
from ....english.frames import usage_of
from ....english.inflect import parts_of_speech
from ....english.numbers import cardinal
from ....english.valency import BRIDGES
from ....english.wordlists import word_set, words_with
from ..syntax import SyntaxNode, is_someone
from .comparisons import compare_clauses, compare_events, raise_degree_frame, shorten_standard
from .editing import (
    Rule,
    bare,
    become,
    dissolve,
    drop_mentions,
    has_arguments,
    own_child,
    promote,
    rename_roles,
    unknown_of,
)

_WORLDS = word_set("nouns.worlds")
_GROUPS = _WORLDS | word_set("nouns.groups") | words_with("names.types", "GPE")
_ADJECTIVE_ROLES = (
    "degree",
    "compared-to",
    "superset",
    "result",
    "purpose",
    "prep-as",
    "polarity",
    "mod",
    "quant",
    "domain",
    "ord",
    "extent",
    "topic",
)
_SHARED_ROLES = {"ARG4": "compared-to", "ARG5": "superset", "ARG6": "result"}


def _is_gradable(attribute: SyntaxNode | None, node: SyntaxNode) -> bool:
    """ "As tall", but "matters as much"."""
    if node.concept != "have-degree-91" or node.role == "ARG2-of":
        return True
    usage = attribute and usage_of(attribute.concept)
    return attribute is not None and not (usage and usage.subjects and not usage.adjectives)


def _standard_role(node: SyntaxNode) -> dict[str, str]:
    degree = node.child("ARG3")
    word = degree.concept if degree is not None else ""
    factor = own_child(degree, "quant") if degree is not None and word == "times" else None
    if degree is not None and factor is not None and factor.kind is Kind.NUMBER and bare(factor):
        times = ["twice"] if factor.concept == "2" else [*cardinal(factor.concept), "times"]
        degree.concept, degree.text = "as", (*times, "as")
        degree.absorb(factor)
    if (limit := own_child(node, "ARG4")) and limit.concept == "possible-01" and not limit.children:
        limit.kind, limit.text = Kind.ADJECTIVE, ("possible",)
    roles = _SHARED_ROLES | ({"ARG4": "prep-as"} if word in ("equal", "times") else {})
    if degree is not None and word == "equal":
        degree.concept, degree.text = (
            ("as", ()) if _is_gradable(node.child("ARG2"), node) else ("much", ("as", "much"))
        )
    return roles if word in ("so", "such") else roles | {"ARG6": "purpose"}


def _simplify(node: SyntaxNode) -> None:
    """ "It is the best day", and "too narrow to wear", need no second noun and no pronoun."""
    entity, superset, result = (own_child(node, role) for role in ("ARG1", "ARG5", "ARG6"))
    if (
        entity
        and superset
        and entity.concept == superset.concept
        and [c.role for c in entity.children] == ["domain"]
    ):
        promote(entity.children[0], entity)
    degree, worn = node.child("ARG3"), result and result.child("ARG1")
    is_limit = degree is not None and degree.concept in ("too", "enough")
    if (
        is_limit
        and result
        and worn
        and entity
        and worn.link is not None
        and worn.referent is entity.referent
        and result.child("ARG0")
    ):
        worn.detach()


def _degree(node: SyntaxNode) -> None:
    raise_degree_frame(node)
    if compare_events(node):
        return
    _simplify(node)
    if node.role != "ARG1-of" and not node.child("ARG1"):
        rename_roles(node, ARG0="ARG1")
    parent, attribute = node.head, own_child(node, "ARG2")
    entity = parent if node.role == "ARG1-of" else node.child("ARG1")
    rename_roles(node, ARG3="degree", **_standard_role(node))
    if node.role == "ARG2-of":
        drop_mentions(node, parent.parent or parent)
        rename_roles(node, ARG1="topic" if parent.child("ARG1") or is_inverse(parent.role) else "domain")
        dissolve(node)
        return
    if (
        attribute is None
        and node.role == "ARG1-of"
        and (shared := node.child("ARG2"))
        and _is_above(shared, node)
    ):
        # The attribute is said elsewhere, and that is where its degree belongs.
        shared.detach()
        shared.referent.adopt_children(node)
        shared.referent.absorb(node)
        return
    event = own_child(node, "ARG1") if not node.child("ARG2") else None
    if event is not None and is_frame(event.concept) and event.child("ARG0") and node.child("degree"):
        # "Misses the sea more than she expected"
        promote(event, node)
        return
    if attribute is None:
        degree = own_child(node, "degree")
        rename_roles(node, ARG1="domain", ARG2="topic")
        if node.role == "ARG1-of":
            dissolve(node)
        elif degree is not None:
            promote(degree, node)
        else:
            become(node, "degree")
        return
    _promote_attribute(node, attribute, entity)


def _promote_attribute(node: SyntaxNode, attribute: SyntaxNode, entity: SyntaxNode | None) -> None:
    # "So tired" is a passive, and only its role tells that from "so tiring".
    parts = parts_of_speech(lemma_of(attribute.concept))
    patient = attribute.child("ARG1") if "verb" in parts and "adjective" not in parts else None
    is_passive = patient is not None and entity is not None and patient.referent is entity.referent
    if entity is not None:
        _drop_own_subject(attribute, entity, node)
    superset = own_child(node, "superset")
    rename_roles(node, ARG1="ARG1" if is_passive and superset is None else "domain")
    promote(attribute, node)
    if attribute.role == "ARG1-of":
        _as_modifier(attribute, superset)
    elif superset is not None and not superset.name and not superset.kind and attribute.child("domain"):
        if _is_a_kind_of(entity, superset):
            _superlative_noun(attribute, superset)
            if entity and entity.concept == superset.concept and len(entity.children) == 1:
                _ask_only_what(entity, superset)
        else:
            superset.role = "prep-in"


def _as_modifier(attribute: SyntaxNode, superset: SyntaxNode | None) -> None:
    noun = attribute.head
    attribute.role = "ARG1-of" if attribute.concept[-1].isdigit() and not attribute.child("ARG1") else "mod"
    # "The best season for tourists", not "the season best for tourists".
    for child in list(attribute.children):
        if child.role not in _ADJECTIVE_ROLES and not is_core(child.role.removesuffix("-of")):
            noun.attach(child)
    if superset is not None and superset.concept == noun.concept and not superset.name:
        noun.attach(superset)
        dissolve(superset)
    elif (outer := attribute.child("superset")) is not None:
        noun.attach(outer)


def _ask_only_what(entity: SyntaxNode, superset: SyntaxNode) -> None:
    """ "What is the longest river?", not "which river is the longest river?"."""
    if unknown := unknown_of(entity, "mod"):
        unknown.replace(entity)
        superset.absorb(entity)


def _is_a_kind_of(entity: SyntaxNode | None, superset: SyntaxNode) -> bool:
    """ "The tallest girl" says what she is, and "the tallest in the club" where she is."""
    concept = entity.referent.concept if entity else ""
    if concept == superset.concept or (
        concept in ("this", "that", "it", "amr-unknown") and superset.concept not in _WORLDS
    ):
        return True
    is_person = is_someone(superset) or is_frame(superset.concept)
    return superset.concept not in _GROUPS and (is_person or not (entity and is_someone(entity)))


def _is_above(mention: SyntaxNode, node: SyntaxNode) -> bool:
    return mention.link is not None and mention.referent is node.head.parent


def _drop_own_subject(attribute: SyntaxNode, entity: SyntaxNode, node: SyntaxNode) -> None:
    """The attribute usually repeats the entity as its own argument, and may even hold the original."""
    for child in list(attribute.children):
        if child.link is None and entity.parent is node and entity.referent is child:
            child.replace(entity)
    drop_mentions(attribute, entity)


def _superlative_noun(attribute: SyntaxNode, noun: SyntaxNode) -> None:
    """ "She is tallest of the girls" becomes "she is the tallest girl"."""
    noun.replace(attribute)
    for child in [child for child in attribute.children if child.role != "degree"]:
        noun.attach(child)
    noun.mood, attribute.mood = attribute.mood, Mood.NONE
    noun.attach(attribute, "mod")


def _word_amount(node: SyntaxNode) -> None:
    """ "As many", "too much", "three more", "the most"."""
    amount, degree = own_child(node, "ARG2"), own_child(node, "ARG3")
    rename_roles(node, **_standard_role(node))
    if degree is not None and degree.concept in ("as", "too", "so"):
        counted = node.head if node.role == "ARG1-of" else node.child("ARG1")
        much = SyntaxNode(
            "much" if counted and (counted.concept == "money" or is_frame(counted.concept)) else "many"
        )
        much.replace(degree)
        much.attach(degree, "degree")
        degree = much
    elif degree is not None and degree.concept in ("most", "least") and node.role == "ARG1-of":
        degree.text = ("the", degree.concept)
    if amount is not None and degree is not None:
        degree.attach(amount, "degree" if amount.kind is not Kind.NUMBER else "quant")
    rename_roles(node, ARG2="quant", ARG3="quant")


def _is_claimed(node: SyntaxNode) -> bool:
    return node.head.kind is Kind.TOP or (node.role == "ARG1" and lemma_of(node.head.concept) in BRIDGES)


def _quantity(node: SyntaxNode) -> None:
    raise_degree_frame(node)
    compare_clauses(node)
    shorten_standard(node)
    _word_amount(node)
    entity = own_child(node, "ARG1")
    if node.role == "ARG1-of":
        dissolve(node)
    elif entity is not None and (not _is_claimed(node) or is_frame(entity.concept) and has_arguments(entity)):
        promote(entity, node)
    elif entity is not None and (owner := entity.child("poss")) and node.child("quant") and not entity.name:
        # "We have enough money"
        having = SyntaxNode("have-03")
        promote(entity, node)
        having.replace(entity)
        having.attach(owner, "ARG0")
        having.attach(entity, "ARG1")
        having.mood, entity.mood = entity.mood, Mood.NONE
        if negation := entity.child("polarity"):
            having.attach(negation)
    elif entity is not None and not entity.name and not node.child("compared-to"):
        promote(entity, node)
        entity.mood = entity.mood or Mood.EXISTENTIAL
    elif (predicate := own_child(node, "quant")) is not None:
        rename_roles(node, ARG1="domain")
        promote(predicate, node)
    else:
        become(node, "amount", ARG1="poss")


RULES: dict[str, Rule] = {"have-degree-91": _degree, "have-quant-91": _quantity}
