"""Constraints on REALIZE (thesis, 5.1): the forms that a node can take, and those that fit its place.

A form is a part of speech, and for a clause its kind: "noun", "verb:finite", "adjective:to".
"""

from __future__ import annotations

from functools import cache, lru_cache

from ..english import closed
from ..english.places import PLACE_ADJECTIVES
from ..english.pronouns import PRONOUNS
from ..graph.node import Node, is_core, is_frame, is_inverse, is_operand, lemma_of
from .lexicon import Lexicon

_VERB_FORMS = ("verb:finite", "verb:to", "verb:ing", "verb:ed", "verb:bare")
_KIND_PARTS = {
    "number": ("number",), "ordinal": ("adjective",), "operator": ("preposition",), "copula": ("verb",),
    "negation": ("particle",), "modal": ("particle",), "connective": ("particle",), "sentences": ("silent",),
    "unit": ("noun", "compound"), "date": ("noun", "compound"), "text": ("noun", "compound"),
    "string": ("noun", "compound"),
}  # fmt: skip
_GAP_ROLES = frozenset(
    "location time manner purpose cause instrument condition source destination path topic beneficiary".split()
) | {"subject", "domain", "accompanier", "medium", "direction"}
_DETERMINING = closed.DETERMINERS | closed.PREDETERMINERS | closed.QUANTIFIERS
_GRADING = frozenset({"more", "most", "less", "much", "enough", "all", "that", "such", "any", "either", "no"})
_LINKING = frozenset(
    "seem appear become remain stay get feel look sound grow turn keep make find consider leave prove smell taste".split()
)
_BARE_INFINITIVE = frozenset("let make help see hear watch feel dare".split())
_SUBORDINATING = frozenset(
    "before after until till since as because although if while once than like even-if even-when even-as as-if".split()
) | {"as-long-as", "as-soon-as"}
_MODIFYING_ROLES = frozenset({"mod", "degree", "quant", "manner", "ord", "title", "frequency"})
PREMODIFIERS = frozenset(
    {"adverb", "compound", "adjective", "number", "determiner", "verb:ed", "verb:ing", "particle"}
)
WEATHER = frozenset({"rain", "snow", "hail", "thunder"})
NOMINAL = frozenset({"noun", "compound", "number", "determiner"})


@cache
def split(form: str) -> tuple[str, str]:
    part, _, clause = form.partition(":")
    return part, clause


def is_pronoun(node: Node) -> bool:
    return node.link is not None or (
        node.concept in PRONOUNS and not node.name and node.kind in ("", "symbol")
    )


def conjuncts(node: Node) -> list[Node]:
    return [child for child in node.children if is_operand(child.role)]


def is_conjunct(node: Node) -> bool:
    return node.parent is not None and node.parent.kind == "coordination" and is_operand(node.role)


def gap_of(node: Node) -> str:
    """The role that the parent fills in this node's clause, as in a relative clause."""
    if not is_inverse(node.role) or node.link is not None or node.kind == "coordination":
        return ""
    role = node.role[:-3]
    is_predicate = is_frame(node.concept) or node.notes.merged or role == "domain"
    return role if is_core(role) or (is_predicate and role in _GAP_ROLES) else ""


def words_of(node: Node, lexicon: Lexicon) -> dict[str, tuple[str, ...]]:
    notes = node.notes
    if notes.hints and "word" in notes.hints:
        return lexicon.hinted_words(node.concept, notes.hints["word"])
    return lexicon.merged_words(node.concept, notes.part) if notes.part else lexicon.words(node.concept)


def parts_of(node: Node, lexicon: Lexicon) -> tuple[str, ...]:
    if node.notes.deleted:
        return ("silent",)
    if is_pronoun(node):
        return ("noun",)
    if node.name:
        has_adjective = (
            node.concept != "person" and " ".join(node.name) in PLACE_ADJECTIVES and not node.children
        )
        return ("noun", "compound", "adjective") if has_adjective else ("noun", "compound")
    if node.kind == "question":
        if node.role in ("mod", "quant", "poss") and node.text != ("why",):
            return ("determiner", "adverb")
        return ("adverb",) if node.text else ("noun",)
    if node.kind in _KIND_PARTS:
        return _KIND_PARTS[node.kind]
    if node.concept in _DETERMINING:
        return ("determiner", "noun", "adverb") if node.concept in _GRADING else ("determiner", "noun")
    parts = tuple(words_of(node, lexicon))
    return (*parts, "compound") if "noun" in parts else parts


def own_forms(node: Node, lexicon: Lexicon) -> tuple[str, ...]:
    """Needs the forms of the node's children, so it is called bottom-up."""
    if node.kind == "coordination" and conjuncts(node):
        first, *others = conjuncts(node)
        shared = [
            f for f in first.notes.forms if all(_conjunct_forms(f, other.notes.forms) for other in others)
        ]
        return tuple(shared) or first.notes.forms
    roles = tuple(
        sorted({child.role for child in node.children if child.role in _DECISIVE or is_core(child.role)})
    )
    hints = node.notes.hints
    forms = _own_forms(parts_of(node, lexicon), roles, gap_of(node), node.mood, node.role == "root")
    if not roles and len(forms) > 5 and not (node.mood or gap_of(node) or lemma_of(node.concept) in WEATHER):
        # With nothing to be its subject, a verb is better said as a noun.
        forms = tuple([form for form in forms if form != "verb:finite"])
    return _meeting(forms, hints) if hints else forms


_DECISIVE = frozenset({"domain", "subject", "modal", "location", "asked"})


@lru_cache(maxsize=20_000)
def _own_forms(
    parts: tuple[str, ...], roles: tuple[str, ...], gap: str, mood: str, is_root: bool
) -> tuple[str, ...]:
    if parts[0] in ("silent", "particle"):
        return parts
    has_subject = "domain" in roles or "subject" in roles
    has_argument = has_subject or any(is_core(role) for role in roles)
    forms: list[str] = []
    for part in parts:
        if part == "verb":
            forms += _VERB_FORMS
        elif part not in ("compound", "determiner"):
            is_copular = has_subject or (part == "adjective" and (has_argument or gap))
            is_last_resort = "verb" not in parts and (gap or "modal" in roles or (mood and has_argument))
            exists = part == "noun" and "verb" not in parts and (mood in ("existential", "indirect"))
            exists = exists or (
                part == "noun" and is_root and "verb" not in parts and mood == "interrogative"
            )
            if is_copular or is_last_resort or exists or (is_root and part == "noun" and "location" in roles):
                forms += [f"{part}:finite", f"{part}:to", f"{part}:ing"] + [f"{part}:bare"] * has_subject
    if "domain" in roles and "ARG0" not in roles and "ARG1" not in roles:
        forms = [form for form in forms if not form.startswith("verb")] or forms
    if gap == "ARG0" or (gap and not is_core(gap)) or (not gap and "ARG1" not in roles and "ARG0" in roles):
        forms = [form for form in forms if form != "verb:ed"]
    if gap and gap != "ARG0" and ("ARG0" in roles or not is_core(gap)) and gap != "subject":
        forms = [form for form in forms if not form.endswith(":ing")]
    if mood in ("imperative", "interrogative", "indirect", "existential") or (gap and has_subject):
        return tuple([form for form in forms if form.endswith(":finite")]) or parts
    if "modal" in roles:
        return tuple([form for form in forms if form.endswith((":finite", ":to"))]) or parts
    if has_subject and forms:
        return tuple(forms)
    phrases = [part for part in parts if part != "verb"]
    if gap and "ARG0" in roles and forms:
        phrases = []
    return tuple(forms + phrases)


def _meeting(forms: tuple[str, ...], hints: dict[str, str]) -> tuple[str, ...]:
    """The forms that can show the hints, if there are any."""
    fitting = forms
    if "tense" in hints:
        fitting = tuple(form for form in fitting if form.endswith(":finite"))
    if "voice" in hints:
        wanted = _VERB_FORMS if hints["voice"] == "passive" else _VERB_FORMS[:3]
        fitting = tuple(form for form in fitting if form in wanted)
    if "number" in hints or "article" in hints:
        fitting = tuple(form for form in fitting if split(form)[0] == "noun")
    return fitting or forms


@lru_cache(maxsize=5_000)
def _conjunct_forms(form: str, forms: tuple[str, ...]) -> tuple[str, ...]:
    clause = split(form)[1]
    if clause in ("finite", "to"):
        return tuple([other for other in forms if split(other)[1] == clause])
    alike = {"noun": ("noun", "number"), "number": ("noun", "number"), "compound": ("compound", "adjective")}
    alike |= {"adjective": ("adjective", "verb:ed"), "verb:ed": ("adjective", "verb:ed")}
    return tuple([other for other in forms if other in alike.get(form, (form,))])


def forms_in_place(node: Node, parent_form: str, function: str) -> tuple[str, ...]:
    """`function` is "subject", "conjunct", "premodifier" (of a premodifier), "sentence" or ""."""
    forms = node.notes.forms
    if len(forms) == 1:
        return forms
    if function == "conjunct":
        return _conjunct_forms(parent_form, forms) or _forms_in_place(forms, "verb", "ARG1", "", False, "")
    if function == "sentence":
        return _sentence_forms(forms, bool(node.children) and _states_something(node))
    assert node.parent is not None
    lemma = lemma_of(node.parent.concept)
    trait = "bare" if lemma in _BARE_INFINITIVE else "linking" if lemma in _LINKING else ""
    trait = "subordinating" if lemma in _SUBORDINATING else trait
    return _forms_in_place(forms, split(parent_form)[0], node.role, function, bool(gap_of(node)), trait)


def _states_something(node: Node) -> bool:
    while node.kind == "coordination":
        node = conjuncts(node)[0]
    return any(is_core(child.role) or child.kind == "negation" for child in node.children)


@lru_cache(maxsize=5_000)
def _sentence_forms(forms: tuple[str, ...], states_something: bool) -> tuple[str, ...]:
    finite = tuple(form for form in forms if form.endswith(":finite"))
    if finite and states_something:
        return finite
    phrases = tuple(form for form in forms if ":" not in form and form not in ("compound", "determiner"))
    return phrases + finite or forms


@lru_cache(maxsize=50_000)
def _forms_in_place(
    forms: tuple[str, ...], parent: str, role: str, function: str, has_gap: bool, trait: str
) -> tuple[str, ...]:
    if function == "subject":
        tiers = [{"noun", "number", "preposition", "verb:ing", "adjective:ing", "noun:ing"}, {"finite"}]
    elif function == "premodifier":
        tiers = [
            PREMODIFIERS - {"verb:ing"} if parent in NOMINAL else {"adverb", "compound", "particle"},
            PREMODIFIERS,
        ]
    elif has_gap and parent in NOMINAL:
        tiers = [{"finite", "verb:ing", "verb:ed", "verb:to", "adjective", "compound"}]
    elif has_gap:
        tiers = [{"adverb", "verb:ing", "verb:ed", "adjective", "finite"}]
    elif parent == "preposition" and is_operand(role):
        tiers = [
            {"noun", "number", "ing", "preposition"} | ({"finite"} if trait == "subordinating" else set())
        ]
    elif parent in NOMINAL:
        wanted = {"noun", "compound", "number", "adjective", "preposition", "ing", "finite"}
        tiers = [wanted | ({"to"} if is_core(role) or role in ("purpose", "result") else set())]
        tiers[0] |= set() if is_core(role) else {"determiner", "adverb", "verb:ed"}
    elif is_core(role) or role in ("domain", "asked"):
        tiers = [{"noun", "number", "preposition", "finite", "to", "ing"}]
        tiers[0] |= {"adjective", "verb:ed", "adjective:bare"} if trait or role > "ARG1" else set()
        tiers[0] |= {"bare"} if trait == "bare" else set()
    else:
        tiers = [{"adverb", "noun", "number", "preposition", "finite", "ing"}]
        tiers[0] |= {"to"} if role in ("purpose", "result") else set()
    for wanted in [*tiers, {"adverb", "noun", "adjective", "finite"}]:
        if fitting := tuple(form for form in forms if form in wanted or split(form)[1] in wanted):
            return fitting
    return forms


def is_light(node: Node) -> bool:
    """Whether all of a node's children can stand before it, so that it can itself stand before a noun."""
    notes = node.notes
    if notes.light is None:
        notes.light = notes.size <= 5 and _children_are_light(node)
    return bool(notes.light)


def _children_are_light(node: Node) -> bool:
    arguments = 0
    for child in node.children:
        if child.link is not None and child.role != "poss":
            continue
        if is_pronoun(child) or PREMODIFIERS.isdisjoint(child.notes.forms) or not is_light(child):
            return False
        is_modifier = child.role in _MODIFYING_ROLES or child.kind == "negation" or is_inverse(child.role)
        if child.kind in ("number", "string") and child.role == "mod":
            return False
        if not is_modifier and not (node.kind == "coordination" and is_operand(child.role)):
            arguments += 1
            if not is_core(child.role) or "compound" not in child.notes.forms:
                return False
    return arguments <= 1
