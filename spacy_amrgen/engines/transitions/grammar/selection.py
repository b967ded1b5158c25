"""Say which of a node's forms its place under its parent selects (thesis, 5.1, on REALIZE)."""

from functools import lru_cache
from typing import TypeAlias

from ....amr.labels import is_core, is_frame, is_operand, lemma_of
from ....amr.tree import Kind, operands
from ....english import closed, valency
from ....english.wordlists import word_set, words_with
from ..annotations import (
    ADJECTIVE,
    ADVERB,
    BARE_ADJECTIVE,
    COMPOUND,
    DETERMINER,
    ED_VERB,
    FINITE_NOUN,
    FINITE_VERB,
    ING_VERB,
    NOUN,
    NUMBER,
    PARTICLE,
    PREPOSITION,
    TO_VERB,
    Clause,
    Form,
    Forms,
    Function,
    Part,
)
from ..rewrite.editing import subject_of
from ..syntax import SyntaxNode, gap_of, is_pronoun, is_someone
from .arguments import listed_forms
from .own_forms import conjunct_forms, with_clause, without
from .voice import subject_roles

_ONLY_BEFORE_CLAUSES = words_with("closed.subordinators", "needs-clause")
_GOVERNING = (
    closed.CLAUSE_OPERATORS
    | valency.TAKES_INFINITIVE
    | valency.TAKES_BARE_INFINITIVE
    | valency.TAKES_ADJECTIVE
)
_CLAUSAL_ROLES = ("consequence", "contrast", "objection", "result")
_CIRCUMSTANCES = ("cause", "concession", "condition", "duration", "location")
_REPORTS = word_set("verbs.claiming")
PREMODIFIERS = frozenset({ADVERB, COMPOUND, ADJECTIVE, NUMBER, DETERMINER, ED_VERB, ING_VERB, PARTICLE})
# Forms, and clauses of any part of speech.
Tier: TypeAlias = set[Form | Clause]


def forms_in_place(node: SyntaxNode, parent: Form, function: Function) -> Forms:
    forms = node.forms
    if len(forms) == 1:
        return forms
    if function is Function.CONJUNCT:
        return conjunct_forms(parent, forms) or _best_tier(
            forms, FINITE_VERB, "ARG1", Function.OTHER, False, ""
        )
    if function is Function.SENTENCE:
        return _sentence_forms(forms, bool(node.children) and _states_something(node))
    for rule in RULES:
        forms = rule(node, forms, parent) or forms
    lemma = lemma_of(node.head.concept)
    governor = lemma if lemma in _GOVERNING else "want" if node.head.takes_infinitive else ""
    return _best_tier(forms, parent, node.role, function, bool(gap_of(node)), governor)


def _determiner_determines(node: SyntaxNode, forms: Forms, parent: Form) -> Forms:
    """ "These books", not "books of these"."""
    is_determiner = parent.is_nominal and DETERMINER in forms and node.role in ("mod", "quant")
    return (DETERMINER,) if is_determiner and node.concept not in ("more", "most", "less") else ()


def _lone_modifier_is_compound(node: SyntaxNode, forms: Forms, parent: Form) -> Forms:
    """ "War games" are not "games of the war"."""
    is_lone = (
        node.role == "mod" and parent.is_nominal and COMPOUND in forms and not (node.children or node.kind)
    )
    return without(forms, NOUN) if is_lone and takes_premodifiers(node.head) else ()


def _ordinal_follows_its_head(node: SyntaxNode, forms: Forms, parent: Form) -> Forms:
    """ "Wins for the second time", "the second win"."""
    if node.kind is not Kind.ORDINAL or node.child("domain"):
        return ()
    return (ADVERB,) if parent.part is Part.VERB and node.role == "ord" else (ADJECTIVE,)


def _full_relative_is_no_compound(node: SyntaxNode, forms: Forms, parent: Form) -> Forms:
    is_full = node.head.name or node.children or (node.role == "ARG0-of" and _may_act(node.head))
    return without(forms, COMPOUND) if is_full and COMPOUND in forms and gap_of(node) else ()


def _may_act(noun: SyntaxNode) -> bool:
    return is_someone(noun) or noun.concept == "thing"


def _raised_clause_has_no_tense(node: SyntaxNode, forms: Forms, parent: Form) -> Forms:
    """ "She seems to know", not "she seems that she knows"."""
    raised = node.role == "ARG1" and parent.part is not Part.NOUN and node.head.child("subject")
    if (
        not raised
        or node.head.kind is Kind.COPULA
        or all(c.referent is not raised.referent for c in node.children)
    ):
        return ()
    return with_clause(forms, Clause.TO, Clause.ING)


def _circumstance_is_a_clause(node: SyntaxNode, forms: Forms, parent: Form) -> Forms:
    """ "If the tap drips", not "in a tap drip". A plain event may be a noun: "despite the rise"."""
    if node.role == "compared-to" and [child.role for child in node.children] == ["ARG0"]:
        # "More than she expected"
        return with_clause(forms, Clause.FINITE)
    if node.role not in ("cause", "condition", "concession", "duration") or not subject_roles(node):
        return ()
    is_plain = (
        len(node.children) == 1 and node.role in ("cause", "concession") and not is_someone(node.children[0])
    )
    return tuple([form for form in forms if form.is_finite or (is_plain and form is NOUN)])


def _topic_has_no_tense(node: SyntaxNode, forms: Forms, parent: Form) -> Forms:
    """ "Wrote about growing up", where the subject is known."""
    is_known = node.role == "topic" and all(child.link for child in node.children if child.role == "ARG0")
    return without(forms, Clause.FINITE) if is_known else ()


def _purpose_of_another_is_a_clause(node: SyntaxNode, forms: Forms, parent: Form) -> Forms:
    """ "Drain the pipes so that they do not freeze"."""
    if node.role != "purpose" or parent.part is not Part.VERB or not node.head.child("ARG0"):
        return ()
    subject, doer = subject_of(node), node.head.child("ARG0")
    is_other = subject is not None and doer is not None and subject.referent is not doer.referent
    is_stated = subject is not None and (
        node.child("polarity") or (subject.role == "ARG0" and not subject.link)
    )
    return with_clause(forms, Clause.FINITE) if is_other and is_stated else ()


def _preferred_act_is_infinitive(node: SyntaxNode, forms: Forms, parent: Form) -> Forms:
    """ "Prefers to walk rather than drive"."""
    is_chosen = node.role == "ARG1" and parent.part is Part.VERB and node.head.child("prep-rather-than")
    return with_clause(forms, Clause.TO) if is_chosen and node.children else ()


def _truth_takes_that_clause(node: SyntaxNode, forms: Forms, parent: Form) -> Forms:
    """ "It is true that she sings", not "for her to sing"."""
    is_judged = (
        node.role == "ARG1"
        and parent.part is Part.ADJECTIVE
        and lemma_of(node.head.concept) in valency.JUDGING
    )
    return with_clause(forms, Clause.FINITE) if is_judged else ()


def _quality_keeps_its_holder(node: SyntaxNode, forms: Forms, parent: Form) -> Forms:
    """ "Makes us strong" needs the clause, which says who is strong."""
    is_complement = ADJECTIVE in forms and parent.part is Part.VERB and is_core(node.role)
    holder = is_complement and lemma_of(node.head.concept) in valency.TAKES_ADJECTIVE and node.child("ARG1")
    if not holder or any(one.referent is holder.referent for one in node.head.children[:12]):
        return ()
    return without(forms, ADJECTIVE, NOUN) if holder.link is None or node.head.child("ARG0") else ()


def _verb_refuses_that_clause(node: SyntaxNode, forms: Forms, parent: Form) -> Forms:
    """ "Tells him to go", "wants to go"."""
    if not (is_core(node.role) and parent.part is Part.VERB):
        return ()
    verb, doer = lemma_of(node.head.concept), node.child("ARG0")
    hearer = verb in valency.DIRECTING and node.head.child("ARG2")
    is_request = doer and hearer and doer.referent is hearer.referent
    return (
        without(forms, Clause.FINITE)
        if is_request or (verb in valency.TAKES_NO_CLAUSE and node.role != "ARG0")
        else ()
    )


def _impersonal_report_has_tense(node: SyntaxNode, forms: Forms, parent: Form) -> Forms:
    """ "It is expected that prices rise", where "to raise prices" would be about "it"."""
    is_reported = node.role == "ARG1" and parent is FINITE_VERB and lemma_of(node.head.concept) in _REPORTS
    is_impersonal = is_reported and subject_roles(node.head) == ["ARG1"] and not gap_of(node.head)
    return without(forms, Clause.TO) if is_impersonal and not node.head.mood else ()


# Each in turn may narrow the forms. One that would leave none is passed over.
RULES = (
    _determiner_determines, _lone_modifier_is_compound, _ordinal_follows_its_head,
    _full_relative_is_no_compound, _raised_clause_has_no_tense, listed_forms,
    _circumstance_is_a_clause, _topic_has_no_tense, _purpose_of_another_is_a_clause,
    _truth_takes_that_clause, _quality_keeps_its_holder, _verb_refuses_that_clause,
    _impersonal_report_has_tense, _preferred_act_is_infinitive,
)  # fmt: skip


def takes_premodifiers(noun: SyntaxNode) -> bool:
    """Tell whether modifiers may go before a noun. Pronouns take them after: "something new"."""
    return noun.concept not in closed.INDEFINITE_PRONOUNS and not is_pronoun(noun)


def _states_something(node: SyntaxNode) -> bool:
    for _ in range(3):
        if node.kind is Kind.COORDINATION:
            node = max(operands(node), key=lambda conjunct: len(conjunct.children))
    return any(
        is_core(child.role)
        or child.kind is Kind.NEGATION
        or child.role in ("domain", "subject", "time", "purpose")
        or (child.role in _CIRCUMSTANCES and is_frame(node.concept))
        for child in node.children
    )


@lru_cache(maxsize=5_000)
def _sentence_forms(forms: Forms, states_something: bool) -> Forms:
    finite = with_clause(forms, Clause.FINITE)
    if finite and states_something:
        return finite
    finite = without(finite, FINITE_NOUN) if TO_VERB in forms else finite
    return without(with_clause(forms, Clause.NONE), COMPOUND, DETERMINER) + finite or forms


@lru_cache(maxsize=50_000)
def _best_tier(
    forms: Forms, parent: Form, role: str, function: Function, has_gap: bool, governor: str
) -> Forms:
    """The forms in the first tier that has any."""
    tiers: list[Tier]
    if function is Function.SUBJECT:
        tiers = [{NOUN, NUMBER, PREPOSITION, Clause.ING}, {Clause.FINITE}]
    elif function is Function.PREMODIFIER:
        usual = PREMODIFIERS - {ING_VERB} if parent.is_nominal else {COMPOUND if is_core(role) else ADVERB}
        tiers = [{*usual}, {*PREMODIFIERS}]
    elif has_gap:
        tiers = [{Clause.FINITE, ING_VERB, ED_VERB, ADJECTIVE, COMPOUND if parent.is_nominal else ADVERB}]
    else:
        tiers = _tiers_of_role(role, parent, governor)
    if NOUN in forms and not (has_gap or role in _CLAUSAL_ROLES or governor in _ONLY_BEFORE_CLAUSES):
        # "There is X" only where a plain X won't do.
        forms = without(forms, FINITE_NOUN)
    tiers.append({ADVERB, NOUN, ADJECTIVE, Clause.FINITE})
    for tier in tiers:
        if found := tuple([form for form in forms if form in tier or form.clause in tier]):
            return found
    return forms


def _tiers_of_role(role: str, parent: Form, governor: str) -> list[Tier]:
    tier: Tier = {NOUN, NUMBER, PREPOSITION, Clause.ING, Clause.FINITE}
    if role == "circumstance":
        return [{ING_VERB, ED_VERB, ADJECTIVE}, {Clause.FINITE}]
    if parent.part is Part.PREPOSITION and is_operand(role):
        tier -= set() if governor in closed.CLAUSE_OPERATORS else {Clause.FINITE}
        return [{Clause.FINITE}, tier] if governor in _ONLY_BEFORE_CLAUSES else [tier]
    if role in _CLAUSAL_ROLES:
        return [{Clause.FINITE}]
    if role.startswith("conj-"):
        return [{Clause.FINITE}, tier]
    if role.startswith("prep-") and role[5:] not in closed.CLAUSE_OPERATORS:
        return [tier - {Clause.FINITE}]
    tier |= {Clause.TO} if role == "purpose" else set()
    if parent.is_nominal:
        return [
            tier | {COMPOUND, ADJECTIVE} | ({Clause.TO} if is_core(role) else {DETERMINER, ADVERB, ED_VERB})
        ]
    if not (is_core(role) or role in ("domain", "asked")):
        return [tier | {ADVERB}]
    if role != "ARG1" or parent.part is not Part.VERB or governor in valency.TAKES_INFINITIVE:
        tier.add(Clause.TO)
    tier |= {ADJECTIVE, ED_VERB, BARE_ADJECTIVE} if governor in valency.TAKES_ADJECTIVE else set()
    if governor == "let":
        return [{Clause.BARE}, tier]
    return [tier | {Clause.BARE} if governor in valency.TAKES_BARE_INFINITIVE else tier]
