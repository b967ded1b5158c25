"""Rewrite causes, asides, likeness, age, and other frames that English says with a small word."""

from itertools import islice

from ....amr.labels import is_core, is_frame, is_inverse, lemma_of
from ....amr.tree import CONSTANTS, HOLDERS, Kind, Mood, operands
from ....english.closed import LABELLED
from ....english.frames import usage_of
from ....english.inflect import parts_of_speech
from ....english.pronouns import HUMANS, PRONOUNS
from ....english.valency import TAKES_QUESTION
from ....english.wordlists import word_map
from ..syntax import SyntaxNode
from .editing import (
    Rule,
    as_role,
    become,
    connect,
    dissolve,
    has_arguments,
    is_clause,
    own_child,
    promote,
    rename_roles,
)

_ROLE_NOUNS = word_map("roles.nouns")


def _cause(node: SyntaxNode) -> None:
    cause, effect = node.child("ARG0"), own_child(node, "ARG1")
    is_asked = cause is not None and cause.concept == "amr-unknown"
    if node.child("polarity") or node.child("modal"):
        return
    if node.role == "ARG1-of" and not node.children:
        node.concept, node.role = "therefore", "mod"
    elif node.role == "ARG1-of":
        if is_clause(node.head) or is_asked:
            as_role(node, "ARG0", "cause")
    elif node.role == "ARG0-of":
        if effect and _reads_as_consequence(node.head, effect):
            as_role(node, "ARG1", "consequence")
    elif cause is not None and not node.child("ARG1"):
        if is_asked:
            promote(cause, node)
            cause.text = ("why",)
        else:
            become(node, "because" if is_clause(cause) else "because-of", ARG0="op1")
    elif effect is not None and cause is not None and _is_told_first(cause, effect):
        effect.role = "consequence"
        promote(cause, node)
    elif effect is not None and (cause is None or is_asked or _reads_as_reason(cause, effect)):
        rename_roles(node, ARG0="cause")
        promote(effect, node)
        if cause is None:
            connect(effect, "so")


def _is_told_first(cause: SyntaxNode, effect: SyntaxNode) -> bool:
    """ "He had no children, so he built one": a pronoun in the effect must follow its noun."""
    if not all(is_clause(one) and has_arguments(one) and not one.mood for one in (cause, effect)):
        return False
    originals = {one for one in islice(cause.walk(), 60) if one.link is None and one.concept not in PRONOUNS}
    return cause.head.head.kind in HOLDERS and any(one.link in originals for one in islice(effect.walk(), 60))


def _reads_as_consequence(cause: SyntaxNode, effect: SyntaxNode) -> bool:
    is_event = is_clause(effect) and has_arguments(effect) and effect.kind is not Kind.COORDINATION
    return is_event and (is_clause(cause) or (cause.concept == "thing" and _is_asked_for(cause)))


def _reads_as_reason(cause: SyntaxNode, effect: SyntaxNode) -> bool:
    doer = effect.child("ARG0")
    # "Causes to close the road" would lack a subject.
    is_personal = doer.concept in PRONOUNS if doer else is_frame(effect.concept) and is_frame(cause.concept)
    return (
        is_clause(effect)
        and has_arguments(effect)
        and (is_clause(cause) and has_arguments(cause) or is_personal)
    )


def _description(node: SyntaxNode) -> None:
    role = "ARG0" if node.child("ARG0") else "ARG2"
    source = node.child(role)
    while source is not None and source.kind is Kind.COORDINATION:
        source = source.child("op1")
    # A label or a document goes in brackets, where a person would "describe".
    is_cited = source is not None and (source.kind in (*CONSTANTS, Kind.TEXT) or _is_document(source, role))
    if node.role == "ARG1-of" and is_cited and (role == "ARG2" or not node.child("ARG2")):
        as_role(node, role, "aside")


def _is_document(source: SyntaxNode, role: str) -> bool:
    is_labelled = any(child.kind in CONSTANTS or child.kind is Kind.COORDINATION for child in source.children)
    is_thing = not (source.name or source.link or source.concept in HUMANS or is_frame(source.concept))
    return source.concept in ("publication", *LABELLED) or (is_thing and (is_labelled or role == "ARG0"))


def _citation(node: SyntaxNode) -> None:
    number, parent = node.child("ARG2"), node.head
    is_only_cited = parent.concept == "publication" and len(parent.children) == len(node.children) == 1
    for cited in (operands(number) or [number]) if number and node.role == "ARG1-of" else ():
        if cited.kind is Kind.NUMBER:
            cited.text = (cited.concept,)
    is_only_cited = is_only_cited and not parent.name and _is_source_of_claim(parent)
    if node.role == "ARG1-of" and is_only_cited and number and number.link is None:
        promote(number, node)
        promote(number, parent)
    elif (
        node.role == "ARG1-of"
        and number
        and len(node.children) == 1
        and number.kind in (Kind.NUMBER, Kind.COORDINATION)
    ):
        as_role(node, "ARG2", "aside")


def _is_source_of_claim(publication: SyntaxNode) -> bool:
    above = publication.head
    above = above.head if above.concept == "and" else above
    return above.concept in ("describe-01", "attest-01") and above.role == "ARG1-of"


def _publication(node: SyntaxNode) -> None:
    title, authors = own_child(node, "ARG1"), own_child(node, "ARG0")
    if authors is not None:
        _and_others(authors)
    if title is not None and not is_inverse(node.role):
        for child in node.children:
            child.role = "aside" if child.role.startswith("ARG") else child.role
        promote(title, node)
    elif (
        authors is not None
        and node.role in ("ARG0", "op1", "op2", "op3")
        and {c.role for c in node.children} <= {"ARG0", "time"}
    ):
        # Only cited, so its authors and year stand for it.
        rename_roles(node, time="apposition")
        promote(authors, node)
        authors.concept = "publication" if authors.name else authors.concept
    else:
        become(node, "publication", ARG0="prep-by", ARG4="location", ARG8="mod")
        node.role = "aside" if is_inverse(node.role) else node.role


def _and_others(authors: SyntaxNode) -> None:
    if authors.concept == "and" and len(authors.children) == 2:
        first, rest = authors.children
        if first.name and not first.children and [child.concept for child in rest.children] == ["other"]:
            become(authors, "publication")
            authors.name = (*first.name, "et", "al.")
            for author in (rest.children[0], first, rest):
                authors.absorb(author)


def _following(node: SyntaxNode) -> None:
    event = own_child(node, "ARG2")
    if node.role == "ARG1-of" and len(node.children) == 1 and event and is_clause(node.head):
        become(node, "following", ARG2="op1")
        node.role = "time"


def _length(node: SyntaxNode) -> None:
    extent = own_child(node, "ARG2")
    if node.role == "ARG1-of" and len(node.children) == 1 and extent and extent.concept == "amr-unknown":
        as_role(node, "ARG2", "duration")


def _opposition(node: SyntaxNode) -> None:
    if node.role == "ARG0-of" and len(node.children) == 1:
        as_role(node, "ARG1", "prep-against")


def _is_asked_for(thing: SyntaxNode) -> bool:
    """The thing that causes something is then "why": "explains why he left"."""
    is_object = thing.role == "ARG1" and lemma_of(thing.head.concept) in TAKES_QUESTION
    return is_object and len(thing.children) == 1 and not thing.name


def _is_anyone_s(act: SyntaxNode) -> bool:
    """Whether an act has no doer, or the same as the clause above."""
    doer, knower = act.child("ARG0"), act.head.head.child("ARG0")
    if doer is None:
        return is_frame(act.concept) and all(child.referent.concept in PRONOUNS for child in act.children)
    return knower is not None and doer.link is not None and doer.referent is knower.referent


def _is_own_product(event: SyntaxNode) -> bool:
    """A copy is the ARG2 of copying, and a price of pricing."""
    is_plain = [child.role for child in event.children] == ["ARG1"] and not event.kind
    return is_plain and "noun" in parts_of_speech(lemma_of(event.concept))


def _thing(node: SyntaxNode) -> None:
    """A thing that is only the degree, the amount or the length of something is called that."""
    others = [child for child in node.children if child.role not in ("mod", "quant")]
    if len(others) != 1 or (child := others[0]).link is not None:
        return
    if len(node.children) > 1 and not is_core(child.role[:-3]):
        return
    if child.role in _ROLE_NOUNS:
        node.concept, child.role = _ROLE_NOUNS[child.role], "poss"
    elif child.role == "manner-of" and _is_asked_for(node) and _is_anyone_s(child):
        # "Knows how to swim"
        become(node, "how", Kind.OPERATOR)
        child.role = "purpose"
    elif child.role == "topic" and node.role == "ARG1" and lemma_of(node.head.concept) in TAKES_QUESTION:
        # "Tell me about it"
        promote(child, node)
        child.role = "prep-about"
    elif child.role == "ARG2-of" and _is_own_product(child):
        become(child, lemma_of(child.concept), ARG1="prep-of")
        promote(child, node)
    elif (
        child.role in ("ARG2-of", "ARG3-of")
        and not child.children
        and (usage := usage_of(child.concept))
        and usage.nouns
    ):
        become(child, usage.nouns[0].replace(" ", "-"))
        promote(child, node)
    elif _is_asked_for(node) and child.role == "consequence":
        promote(child, node)
        child.attach(SyntaxNode("amr-unknown", "cause"))


def _example(node: SyntaxNode) -> None:
    if is_inverse(node.role) and not node.children:
        node.concept, node.role = "for-example", "mod"
    elif node.role == "ARG1-of":
        as_role(node, "ARG0", "example")
    elif len(node.children) == 1 and (claim := own_child(node, "ARG0")) and is_clause(claim):
        claim.replace(node)
        claim.attach(node, "mod").concept = "for-example"


def _meaning(node: SyntaxNode) -> None:
    if node.role == "ARG1-of":
        as_role(node, "ARG2", "aside")


def _likeness(node: SyntaxNode) -> None:
    if node.role not in ("ARG1-of", "ARG2-of"):
        return
    role, words = "ARG2" if node.role == "ARG1-of" else "ARG1", [c for c in node.children if c.role == "mod"]
    other, is_exact = node.child(role), [word.concept for word in words] in (["just"], ["exact"])
    if other is None or len(node.children) != 1 + is_exact:
        return
    if is_exact:
        node.absorb(words[0])
    is_event = is_clause(other) and other.child("ARG0") and is_clause(node.head)
    as_role(
        node, role, f"{'conj' if is_event else 'prep'}-{'just-' * is_exact}{'as' if is_event else 'like'}"
    )


def age(node: SyntaxNode) -> None:
    age = own_child(node, "ARG2")
    if age is not None and (age.kind in (Kind.UNIT, Kind.NUMBER) or age.concept == "amr-unknown"):
        become(node, "old", ARG1="domain", ARG2="degree" if age.concept == "amr-unknown" else "quant")
        node.role = "mod" if is_inverse(node.role) else node.role


def _truth_value(node: SyntaxNode) -> None:
    clause = own_child(node, "polarity-of")
    if clause is None:
        node.concept = "truth"
    else:
        promote(clause, node)
        clause.mood = Mood.INDIRECT


def _favourite(node: SyntaxNode) -> None:
    if node.role == "ARG1-of" and not is_frame(node.head.concept) and len(node.children) == 1:
        fan = node.child("ARG0")
        if fan is not None and not fan.children and fan.referent.concept in HUMANS:
            node.head.attach(fan, "poss")
            node.concept, node.role = "favorite", "mod"


def _government(node: SyntaxNode) -> None:
    governing = own_child(node, "ARG0-of")
    if governing is not None and governing.concept == "govern-01":
        rename_roles(governing, ARG1="mod")
        dissolve(governing)
    node.concept = "government" if governing is not None and governing.parent is None else "agency"


def _copula(node: SyntaxNode) -> None:
    if node.child("ARG1") and node.child("ARG2") and (predicate := own_child(node, "ARG2")):
        rename_roles(node, ARG1="domain")
        promote(predicate, node)


RULES: dict[str, Rule] = {
    "cause-01": _cause,
    "describe-01": _description,
    "attest-01": _description,
    "counter-01": _opposition,
    "follow-01": _following,
    "long-03": _length,
    "thing": _thing,
    "a-lot": lambda node: become(node, "lot"),
    "cite-01": _citation,
    "mean-01": _meaning,
    "publication-91": _publication,
    "exemplify-01": _example,
    "resemble-01": _likeness,
    "age-01": age,
    "truth-value": _truth_value,
    "favor-01": _favourite,
    "government-organization": _government,
    "be-01": _copula,
    "political-party": lambda node: become(node, "party"),
    "criminal-organization": lambda node: become(node, "gang"),
    "molecular-physical-entity": lambda node: become(node, "molecule"),
    "amr-unintelligible": lambda node: become(node, "something"),
    "amr-empty": lambda node: become(node, "something"),
}
