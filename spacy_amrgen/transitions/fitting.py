"""Constraints on REALIZE (thesis, 5.1): which of a node's forms fit its place under its parent."""

from __future__ import annotations

from functools import lru_cache

from ..english import closed, valency
from ..english.pronouns import HUMANS
from ..graph.node import Node, is_core, is_inverse, is_operand, lemma_of, operands
from .forms import NOMINAL, conjunct_forms, gap_of, is_pronoun, split

_SUBORDINATING = frozenset(
    """before after until till since as because although if while once than like even-if even-when even-as
    as-if""".split()
) | {"as-long-as", "as-soon-as"}
# "Non-toxic", but no "non-black".
_TAKE_NON = ("ive", "ic", "al", "ent", "ant", "ous", "ar", "ry", "ble")
_MODIFYING_ROLES = frozenset({"mod", "degree", "quant", "manner", "ord", "title", "frequency"})
_ONLY_SUBORDINATING = frozenset(
    "because although if while even-if even-when even-as as-if as-long-as as-soon-as".split()
)
_GOVERNING = (
    _SUBORDINATING | valency.TAKES_INFINITIVE | valency.TAKES_BARE_INFINITIVE | valency.TAKES_ADJECTIVE
)
PREMODIFIERS = frozenset(
    {"adverb", "compound", "adjective", "number", "determiner", "verb:ed", "verb:ing", "particle"}
)


def forms_in_place(node: Node, parent_form: str, function: str) -> tuple[str, ...]:
    """`function` is "subject", "conjunct", "premodifier" (of a premodifier), "sentence" or ""."""
    forms: tuple[str, ...] = node.notes.forms
    if len(forms) == 1:
        return forms
    if function == "conjunct":
        return conjunct_forms(parent_form, forms) or _forms_in_place(forms, "verb", "ARG1", "", False, "")
    if function == "sentence":
        return _sentence_forms(forms, bool(node.children) and _states_something(node))
    head, parent = node.parent, split(parent_form)[0]
    assert head is not None
    if (
        parent in NOMINAL
        and node.role in ("mod", "quant")
        and "determiner" in forms
        and node.concept not in ("more", "most", "less")
    ):
        return ("determiner",)
    if (
        node.role == "mod"
        and parent in NOMINAL
        and not node.children
        and "compound" in forms
        and not node.kind
        and not is_pronoun(head)
        and head.concept not in closed.INDEFINITE_PRONOUNS
    ):
        # A lone modifier says what kind: "war games" are not "games of the war".
        forms = tuple([form for form in forms if form != "noun"])
    if node.kind == "ordinal":
        return ("adverb",) if parent == "verb" and node.role == "ord" else ("adjective",)
    if "compound" in forms and gap_of(node) and (head.name or node.children):
        forms = tuple([form for form in forms if form != "compound"])
    lemma = lemma_of(head.concept)
    if (
        node.role == "ARG1"
        and parent != "noun"
        and (raised := head.child("subject"))
        and head.kind != "copula"
        and any(c.referent is raised.referent for c in node.children)
    ):
        forms = tuple([form for form in forms if form.endswith((":to", ":ing"))]) or forms
    if (head.concept, node.role) in valency.GOVERNED:
        forms = tuple([form for form in forms if form == "noun" or form.endswith(":ing")]) or forms
    if parent == "verb" and is_core(node.role):
        forms = _complement_forms(node, forms, lemma)
    return _forms_in_place(
        forms, parent, node.role, function, bool(gap_of(node)), lemma if lemma in _GOVERNING else ""
    )


def _complement_forms(node: Node, forms: tuple[str, ...], verb: str) -> tuple[str, ...]:
    unfit: tuple[str, ...] = ()
    assert node.parent is not None
    doer, hearer = node.child("ARG0"), node.parent.child("ARG2")
    is_request = verb in valency.DIRECTING and doer and hearer and doer.referent is hearer.referent
    if is_request or (verb in valency.TAKES_NO_CLAUSE and node.role != "ARG0"):
        unfit += (":finite",)
    holder = node.child("ARG1")
    if verb in valency.TAKES_ADJECTIVE and holder is not None and holder.link is None:
        # "Makes us strong" needs the clause, which says who is strong.
        forms = tuple([form for form in forms if form != "adjective"]) or forms
    return tuple([form for form in forms if not form.endswith(unfit)]) or forms


def _states_something(node: Node) -> bool:
    for _ in range(3):
        if node.kind == "coordination":
            node = max(operands(node), key=lambda part: len(part.children))
    return any(
        is_core(child.role)
        or child.kind == "negation"
        or child.role in ("domain", "subject", "time", "purpose")
        for child in node.children
    )


@lru_cache(maxsize=5_000)
def _sentence_forms(forms: tuple[str, ...], states_something: bool) -> tuple[str, ...]:
    finite = tuple(form for form in forms if form.endswith(":finite"))
    if finite and states_something:
        return finite
    finite = tuple(form for form in finite if form != "noun:finite" or "verb:to" not in forms)
    phrases = tuple(form for form in forms if ":" not in form and form not in ("compound", "determiner"))
    return phrases + finite or forms


@lru_cache(maxsize=50_000)
def _forms_in_place(
    forms: tuple[str, ...], parent: str, role: str, function: str, has_gap: bool, governor: str
) -> tuple[str, ...]:
    """Each tier is a set of forms or kinds of clause, and the first that the node has any of is used."""
    if function == "subject":
        tiers = [{"noun", "number", "preposition", "ing"}, {"finite"}]
    elif function == "premodifier":
        tiers = [
            {*PREMODIFIERS} - {"verb:ing"}
            if parent in NOMINAL
            else {"compound" if is_core(role) else "adverb"}
        ]
        tiers.append({*PREMODIFIERS})
    elif has_gap and parent in NOMINAL:
        tiers = [{"finite", "verb:ing", "verb:ed", "adjective", "compound"}]
    elif has_gap:
        tiers = [{"adverb", "verb:ing", "verb:ed", "adjective", "finite"}]
    elif role == "circumstance":
        tiers = [{"verb:ing", "verb:ed", "adjective"}, {"finite"}]
    elif parent == "preposition" and is_operand(role):
        tiers = [
            {"noun", "number", "ing", "preposition"} | ({"finite"} if governor in _SUBORDINATING else set())
        ]
        tiers = [{"finite"}, *tiers] if governor in _ONLY_SUBORDINATING else tiers
    elif role in ("consequence", "contrast", "result"):
        tiers = [{"finite"}]
    elif parent in NOMINAL:
        tiers = [{"noun", "compound", "number", "adjective", "preposition", "ing", "finite"}]
        tiers[0] |= {"to"} if is_core(role) or role == "purpose" else set()
        tiers[0] |= set() if is_core(role) else {"determiner", "adverb", "verb:ed"}
    elif is_core(role) or role in ("domain", "asked"):
        tiers = [{"noun", "number", "preposition", "finite", "ing"}]
        tiers[0] |= (
            {"to"} if role != "ARG1" or parent != "verb" or governor in valency.TAKES_INFINITIVE else set()
        )
        tiers[0] |= (
            {"adjective", "verb:ed", "adjective:bare"} if governor in valency.TAKES_ADJECTIVE else set()
        )
        tiers[0] |= {"bare"} if governor in valency.TAKES_BARE_INFINITIVE else set()
    else:
        tiers = [{"adverb", "noun", "number", "preposition", "finite", "ing"}]
        tiers[0] |= {"to"} if role == "purpose" else set()
    if (
        "noun" in forms
        and role not in ("consequence", "contrast", "result")
        and governor not in _ONLY_SUBORDINATING
    ):
        # "There is X" only where a plain X won't do.
        forms = tuple(form for form in forms if form != "noun:finite" or has_gap)
    for wanted in [*tiers, {"adverb", "noun", "adjective", "finite"}]:
        if fitting := tuple(form for form in forms if form in wanted or split(form)[1] in wanted):
            return fitting
    return forms


def is_light(node: Node, form: str) -> bool:
    """Whether all of a node's children can stand before it, so that it can itself precede a word."""
    if not node.children:
        return True
    if node.notes.size > 4:
        return False
    is_nominal = form in NOMINAL
    arguments = 0
    for child in node.children:
        role, forms = child.role, child.notes.forms
        is_needed = role == "poss" or (
            role != "ARG0"
            and (bool(child.referent.name) or child.referent.concept in HUMANS)
            and child.referent is not node.parent
        )
        if (
            child.kind == "negation"
            and form == "adjective"
            and not lemma_of(node.concept).endswith(_TAKE_NON)
        ):
            return False
        if child.kind == "negation" or (child.link is not None and not is_needed):
            continue
        if is_pronoun(child) or (child.kind in ("number", "string") and role == "mod"):
            return False
        if node.kind == "coordination" and is_operand(role):
            wanted: tuple[str, ...] = (form,)
        elif role in _MODIFYING_ROLES or is_inverse(role):
            wanted = ("adjective", "compound") if is_nominal else ("adverb",)
            wanted += ("determiner", "number") if form == "noun" else ()
        elif (
            (is_core(role) or (role == "value" and child.kind == "string"))
            and form != "adverb"
            and (is_nominal or _hyphenates(child, node, form))
        ):
            arguments, wanted = arguments + 1, ("compound",)
        else:
            return False
        if arguments > 1 or not any(other in forms and is_light(child, other) for other in wanted):
            return False
    return True


def _hyphenates(argument: Node, head: Node, form: str) -> bool:
    is_usual = form == "verb:ing" or lemma_of(head.concept) in valency.HYPHENATING
    return not argument.children and len(argument.name) < 3 and (is_usual or bool(argument.name))
