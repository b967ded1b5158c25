"""Constraints on REALIZE (thesis, 5.1): the forms that a node can take.

A form is a part of speech, and for a clause its kind: "noun", "verb:finite", "adjective:to".
"""

from __future__ import annotations

from functools import cache, lru_cache

from ..english import closed, valency
from ..english.places import PLACE_ADJECTIVES
from ..english.pronouns import HUMANS, PRONOUNS
from ..graph.node import Node, is_core, is_frame, is_inverse, is_operand, lemma_of, operands
from .lexicon import Lexicon

_VERB_FORMS = ("verb:finite", "verb:to", "verb:ing", "verb:ed", "verb:bare")
_KIND_PARTS = {
    "number": ("number",),
    "ordinal": ("adjective", "adverb"),
    "adjective": ("adjective",),
    "operator": ("preposition",),
    "copula": ("verb",),
    "negation": ("particle",),
    "modal": ("particle",),
    "connective": ("particle",),
    "sentences": ("silent",),
    "unit": ("noun", "compound"),
    "date": ("noun", "compound"),
    "text": ("noun", "compound"),
    "string": ("noun", "compound"),
}
_GAP_ROLES = frozenset(
    """location time manner purpose cause instrument condition source destination path topic
    beneficiary""".split()
) | {"subject", "domain", "accompanier", "medium", "direction"}
_DETERMINING = closed.DETERMINERS | closed.PREDETERMINERS | closed.QUANTIFIERS
_GRADING = frozenset({"more", "most", "less", "much", "enough", "all", "that", "such", "any", "either", "no"})
NOMINAL = frozenset({"noun", "compound", "number", "determiner"})


@cache
def split(form: str) -> tuple[str, str]:
    part, _, clause = form.partition(":")
    return part, clause


def is_pronoun(node: Node) -> bool:
    return node.link is not None or (
        node.concept in PRONOUNS and not node.name and node.kind in ("", "symbol")
    )


def is_human(node: Node, lexicon: Lexicon) -> bool:
    node = node.referent
    merged = node.notes.merged if node.notes else ()
    return node.concept in HUMANS or node.concept in lexicon.humans or "person" in merged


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
    if node.concept in _DETERMINING and not node.notes.part:
        return ("determiner", "noun", "adverb") if node.concept in _GRADING else ("determiner", "noun")
    words = words_of(node, lexicon)
    parts = tuple(words)
    # "Surprising" describes the cause, and leaves no room for the one who is surprised.
    describes_cause = "verb" in words and words.get("adjective", ("",))[0].endswith(("ing", "some"))
    if describes_cause and (node.child("ARG1") or node.role == "ARG1-of"):
        parts = tuple([part for part in parts if part != "adjective"])
    if "verb" in words and is_core(node.role) and "adjective" not in lexicon.seen.get(node.concept, ()):
        # A dictionary's adjective, such as "investigative", modifies but does not predicate.
        parts = tuple([part for part in parts if part != "adjective" or words[part][0] == words["verb"][0]])
    doer, patient = node.child("ARG0"), node.child("ARG1")
    if "verb" in words and doer and patient and doer.referent is patient.referent:
        parts = tuple([part for part in parts if part != "adjective"])
    if not node.children and _is_direction(node):
        return ("adverb",)
    if "noun" in parts and len(parts) > 1 and _is_quality(node, parts, lexicon):
        parts = tuple([part for part in parts if part != "noun"])
    return (*parts, "compound") if "noun" in parts else parts


def _is_direction(node: Node) -> bool:
    if node.concept in closed.DIRECTIONS:
        return node.role in ("direction", "ARG4", "destination")
    return node.concept in closed.PLACE_ADVERBS and node.role not in ("mod", "ARG0", "ARG1", "op1", "op2")


def _is_quality(node: Node, parts: tuple[str, ...], lexicon: Lexicon) -> bool:
    """Whether a word that could be a noun is used as an adjective here: "so concerned", "sounds good"."""
    degree = node.child("degree")
    if degree is not None and degree.concept in closed.INTENSIFIERS:
        return True
    if "adjective" not in parts or node.child("mod") or node.child("poss") or node.child("quant"):
        return False
    assert node.parent is not None
    is_predicate = node.child("domain") or (
        node.role == "ARG2" and lemma_of(node.parent.concept) in valency.LINKING
    )
    return bool(is_predicate) and "noun" not in lexicon.usage_of(lemma_of(node.concept))[0]


def own_forms(node: Node, lexicon: Lexicon) -> tuple[str, ...]:
    """Needs the forms of the node's children, so it is called bottom-up."""
    if node.kind == "coordination" and operands(node):
        first, *others = operands(node)
        kinds = {other.notes.forms for other in others}
        shared = [form for form in first.notes.forms if all(conjunct_forms(form, forms) for forms in kinds)]
        return tuple(shared) or first.notes.forms
    roles = tuple(
        sorted({child.role for child in node.children if child.role in _DECISIVE or is_core(child.role)})
    )
    parts, gap = parts_of(node, lexicon), gap_of(node)
    # "What kind of video?" is a question as it stands.
    mood = "" if node.asks and parts[0] == "noun" and not roles else node.mood
    forms = _own_forms(parts, roles, gap, mood, node.role == "root" or node.role.startswith("snt"))
    if parts[0] == "verb" and "noun" in parts:
        forms = _verb_or_noun(node, forms, roles, gap, lexicon)
    if ("noun" in forms or "adjective:bare" in forms) and _is_denied_a_clause(node, lexicon):
        forms = tuple([form for form in forms if not form.endswith(":finite")])
    hints = node.notes.hints
    return _meeting(forms, hints) if hints else forms


def _is_denied_a_clause(node: Node, lexicon: Lexicon) -> bool:
    """Whether the node is the object of a verb that text often shows, but never before "that"."""
    place = node.parent if is_conjunct(node) and node.parent else node
    head = place.parent
    if head is None or place.role not in ("ARG1", "ARG2") or node.mood or not lexicon.takes_clause:
        return False
    verb = lemma_of(head.concept)
    has_subject = head.child("ARG0") or (place.role == "ARG2" and head.child("ARG1"))
    is_known = lexicon.frequency.get(verb, 0) >= 4 and verb not in valency.REPORTING
    return bool(has_subject) and is_known and verb not in lexicon.takes_clause and not head.kind


def _verb_or_noun(
    node: Node, forms: tuple[str, ...], roles: tuple[str, ...], gap: str, lexicon: Lexicon
) -> tuple[str, ...]:
    has_participant = bool(gap) or any(role not in _ADJUNCTS for role in roles)
    is_weather = lemma_of(node.concept) in valency.WEATHER
    if not (has_participant or node.mood or is_weather):
        # With nothing to be its subject, a verb is better said as a noun: "there was shouting".
        is_derived = words_of(node, lexicon)["noun"][0].endswith(("ion", "ment", "ance", "ence", "sis"))
        kept = [form for form in forms if not (is_derived and form == "verb:ing" and is_core(node.role))]
        return tuple(["noun:finite" if form == "verb:finite" else form for form in kept])
    if is_weather and (node.role in ("condition", "root") or node.role.startswith("snt")):
        return ("verb:finite",)
    agent, patient = node.child("ARG0"), node.child("ARG1")
    noun = words_of(node, lexicon)["noun"][0]
    is_new = noun not in lexicon.seen.get(node.concept, {}).get("noun", ())
    is_gerund = is_new and noun.split()[0].endswith("ing") and not lexicon.is_count_noun(noun)
    is_doer = agent is not None and is_human(agent, lexicon)
    if agent is not None and (
        node.role in _CIRCUMSTANCES
        and is_doer
        or agent.link is None
        and (node.child("polarity") or is_gerund)
    ):
        needs_verb = True
    elif agent is not None and patient is not None and is_doer and not gap:
        # "The call of my mother" and "my exposure" lose who does what to whom.
        needs_verb = (
            is_new
            or patient.referent is agent.referent
            or (noun == lemma_of(node.concept) and not is_frame(patient.concept) and is_core(node.role))
        )
    else:
        needs_verb = is_gerund and patient is not None
    is_thought = (
        node.role == "ARG1" and node.parent is not None and lemma_of(node.parent.concept) in valency.BRIDGES
    )
    if needs_verb or (is_thought and is_doer and agent is not None and agent.link is None):
        return tuple([form for form in forms if form not in ("noun", "compound")]) or forms
    return forms


_CIRCUMSTANCES = frozenset({"condition", "concession", "cause"})
_ADJUNCTS = frozenset({"location", "purpose", "result", "degree"})
_DECISIVE = _ADJUNCTS | {"domain", "subject", "modal", "asked"}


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
        elif part not in ("compound", "determiner") and not (part == "adverb" and "adjective" in parts):
            is_copular = has_subject or (part == "adjective" and (has_argument or gap))
            is_copular = is_copular or (
                part == "adjective" and "degree" in roles and not {"purpose", "result"}.isdisjoint(roles)
            )
            is_last_resort = "verb" not in parts and (gap or "modal" in roles or (mood and has_argument))
            exists = part == "noun" and "verb" not in parts and (mood in ("existential", "indirect"))
            exists = exists or (
                part == "noun" and is_root and "verb" not in parts and mood == "interrogative"
            )
            if is_copular or is_last_resort or exists or (is_root and part == "noun" and "location" in roles):
                forms += [f"{part}:finite", f"{part}:to", f"{part}:ing"] + [f"{part}:bare"] * (
                    has_subject or (part == "adjective" and has_argument)
                )
    if gap:
        forms = [form for form in forms if not form.endswith((":to", ":bare"))]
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
    elif gap and (has_argument or gap == "domain") and forms:
        phrases = [part for part in phrases if part not in ("noun", "compound")]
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
def conjunct_forms(form: str, forms: tuple[str, ...]) -> tuple[str, ...]:
    clause = split(form)[1]
    if clause in ("finite", "to"):
        return tuple([other for other in forms if split(other)[1] == clause])
    alike = {"noun": ("noun", "number"), "number": ("noun", "number"), "compound": ("compound", "adjective")}
    alike |= {"adjective": ("adjective", "verb:ed"), "verb:ed": ("adjective", "verb:ed")}
    return tuple([other for other in forms if other in alike.get(form, (form,))])
