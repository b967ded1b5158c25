"""Rewrite roles that English says differently from how AMR attaches them.

Each rule takes a child, and answers whether the child was of its sort. The first that does is the only one.
"""

from ....amr.labels import is_core, is_frame, is_inverse, is_operand, lemma_of
from ....amr.tree import Kind
from ....english import closed, numbers
from ....english.inflect import parts_of_speech
from ....english.nouns import ANIMALS
from ....english.pronouns import HUMANS, PRONOUNS
from ....english.valency import REPORTING
from ....english.wordlists import word_map, word_set, word_table, words_with
from ..syntax import SyntaxNode, is_someone
from . import circumstances
from .editing import bare, has_arguments, is_clause, mention, own_child
from .questions import is_main
from .subsets import partitive

_TIMES = word_map("modifiers.times")
_CONVERSE_ROLES = {"cause-of": "consequence", "concession-of": "objection"}
_PLACING_PREPOSITIONS = {"source-of": "prep-of", "destination-of": "prep-for", "time-of": "prep-of"}
_SORTS = word_set("nouns.kinds")
_TOWNS, _REGIONS = ("city", "town", "village", "county"), word_set("nouns.regions")
_DIMENSIONS = word_set("modifiers.dimensions")
_USES = ("instrument-of", "location-of", "medium-of")
_WITH_ROLES = frozenset({"manner", "instrument", "accompanier"})
_LIST_WORDS = word_table("modifiers.list_items")
_DAY_WORDS = word_map("time.day_words")
_PARTS_OF_DAY = words_with("time.nouns", "part-of-day")
_LARGE_NUMBERS = word_map("modifiers.large_numbers")


def rewrite_role(child: SyntaxNode) -> str:
    """Rewrite a child's role, and name the rule that applied, if any."""
    if not child.children and (is_core(child.role) or is_operand(child.role)):
        return ""
    for rule in RULES:
        if rule(child):
            return rule.__name__
    return ""


def _please(child: SyntaxNode) -> bool:
    if applies := child.role == "polite":
        is_report = (
            child.head.child("ARG0") and lemma_of(child.head.concept) in REPORTING and not child.head.mood
        )
        child.concept, child.role, child.kind = (
            ("polite", "manner", Kind.CONCEPT) if is_report else ("please", "connective", Kind.CONNECTIVE)
        )
    return applies


def _subset(child: SyntaxNode) -> bool:
    if applies := child.role == "subset-of":
        child.role = "superset"
        partitive(child.head, child)
    return applies


def _times(child: SyntaxNode) -> bool:
    """ "Twice", "many times"."""
    bound = own_child(child, "op1") if child.role == "frequency" and child.kind is Kind.OPERATOR else None
    if bound is not None and bound.kind is Kind.NUMBER:
        count_times(bound)
        return True
    if child.role == "quant" and child.concept == "many":
        applies = is_main(child.head) and child.head.child("ARG0") is not None
    else:
        applies = child.kind is Kind.NUMBER and (
            child.role == "frequency" or (child.role == "quant" and is_participle(child.head))
        )
    if applies:
        child.role = "frequency"
        count_times(child)
    return applies


def _measure_as_adjective(unit: SyntaxNode) -> bool:
    """ "A six-hour flight", "a three-year-old boy"."""
    if unit.role not in ("age", "duration", "mod") or unit.kind is not Kind.UNIT:
        return False
    amount, noun = own_child(unit, "quant"), unit.head
    describes_noun = len(unit.children) == 1 and not (
        is_frame(noun.concept) or noun.child("domain") or noun.child("op1")
    )
    if amount is not None and amount.kind is Kind.NUMBER and bare(amount) and describes_noun:
        unit.text = (
            *numbers.cardinal(amount.concept),
            "-",
            unit.concept,
            *("-", "old") * (unit.role == "age"),
        )
        unit.kind, unit.role = Kind.ADJECTIVE, "mod"
        unit.absorb(amount)
    return True


def _list_item(label: SyntaxNode) -> bool:
    if label.role != "li":
        return False
    if label.concept in ("x", "-") and bare(label):
        label.detach()
    elif bare(label) and not label.concept.startswith("amr-"):
        words = _LIST_WORDS.get(label.concept, ("(", lemma_of(label.concept), ")"))
        label.text, label.role, label.kind = words, "connective", Kind.CONNECTIVE
    return True


def _unfolded_role(child: SyntaxNode) -> bool:
    """A polarity that is no minus, or a name that is no plain one."""
    if applies := child.role == "name" or (child.role == "polarity" and child.kind is not Kind.NEGATION):
        child.role = "aside" if child.role == "name" else "mod"
    return applies


def _converse_role(child: SyntaxNode) -> bool:
    """ "He left, so she cried", "the time of the war"."""
    role = child.role.endswith("-of") and (
        _CONVERSE_ROLES if is_clause(child) else _PLACING_PREPOSITIONS
    ).get(child.role)
    child.role = role or child.role
    return bool(role)


def _use_as_modifier(child: SyntaxNode) -> bool:
    """ "A programming language", "a swimming place"."""
    if applies := child.role in _USES and is_frame(child.concept) and bare(child) and not child.head.name:
        child.role = "mod"
    return applies


def _located_thing(child: SyntaxNode) -> bool:
    """ "The room where the cat is"."""
    if (
        applies := child.role == "location-of"
        and not is_clause(child)
        and child.kind is not Kind.COORDINATION
    ):
        copula = SyntaxNode("be-01", kind=Kind.COPULA)
        copula.replace(child)
        copula.attach(child, "subject")
    return applies


def _without(child: SyntaxNode) -> bool:
    """A word of its own, since a marker can go unsaid before its head."""
    negation = child.role in _WITH_ROLES and child.child("polarity")
    if not negation or negation.kind is not Kind.NEGATION or not bare(negation) or child.child("modal"):
        return False
    if child.role != "manner" or has_arguments(child) or _names_a_thing(child):
        without = SyntaxNode("without", kind=Kind.OPERATOR)
        without.replace(child)
        without.attach(child, "op1")
        without.absorb(negation)
    return True


def _sort_of(child: SyntaxNode) -> bool:
    """ "This kind of bird"."""
    if (
        applies := child.concept in _SORTS
        and child.role == "mod"
        and (bool(child.children) and not child.head.name or child.head.child("domain") is not None)
    ):
        child.role = "quant"
    return applies


def _part_of_day(child: SyntaxNode) -> bool:
    """ "This morning" and "last night", but "yesterday morning"."""
    applies = (
        child.concept in (*_DAY_WORDS, "tomorrow")
        and child.role == "mod"
        and child.head.concept in _PARTS_OF_DAY
        and bare(child)
    )
    if applies and (child.concept, child.head.concept, len(child.head.children)) == ("today", "night", 1):
        child.head.concept, child.head.kind, child.head.text = "tonight", Kind.ADVERB, ("tonight",)
        child.head.absorb(child)
    elif applies and (
        child.concept == "today" or (child.concept, child.head.concept) == ("yesterday", "night")
    ):
        child.concept = _DAY_WORDS[child.concept]
    elif applies:
        child.kind, child.text = Kind.ADJECTIVE, (child.concept,)
    return applies


def _apposition(child: SyntaxNode) -> bool:
    """ "Ada, a poet", and "the woman who is a poet"."""
    if (
        child.role == "mod"
        and child.head.concept in ("man", "woman", "person")
        and not child.head.name
        and is_someone(child)
        and child.concept not in ANIMALS
    ):
        child.role = "domain-of"
        return True
    if (
        applies := child.role == "mod"
        and child.concept in HUMANS
        and child.head.concept in HUMANS
        and bool(child.head.name)
    ):
        child.role = "apposition"
    return applies


def _place_in_place(child: SyntaxNode) -> bool:
    """ "Austin, Texas"."""
    is_town = child.role == "location" and child.head.concept in _TOWNS and bool(child.head.name)
    if (
        applies := is_town
        and child.concept in ("state", "province", "country")
        and bool(child.name)
        and bare(child)
    ):
        child.role = "apposition"
    return applies


def _region_of(child: SyntaxNode) -> bool:
    """ "The middle of the lake", and "northern Spain"."""
    whole = child.head
    if child.role == "part-of" and child.name and len(whole.children) == 1 and _is_compass_point(whole):
        child.replace(whole)
        child.attach(whole, "part")
        child, whole = whole, child
    if child.role != "part" or not bare(child) or child.name:
        return False
    if _is_compass_point(child) and whole.name:
        child.role, child.kind, child.text = "mod", Kind.ADJECTIVE, (child.concept + "ern",)
    elif child.concept in _REGIONS and whole.role == "location" and len(whole.children) == 1:
        child.replace(whole)
        child.attach(whole, "prep-of")
    else:
        return False
    return True


def _is_compass_point(node: SyntaxNode) -> bool:
    return node.concept in closed.DIRECTIONS and node.concept.endswith(("th", "st")) and not node.name


def _record_since(child: SyntaxNode) -> bool:
    """ "The wettest summer since 1990"."""
    degree, since = child.child("degree"), own_child(child, "time")
    is_superlative = child.role in ("mod", "ARG1-of") and degree is not None and degree.concept == "most"
    if not is_superlative or since is None or since.concept != "since":
        return False
    child.head.attach(since, "time")
    return True


def _measured_dimension(child: SyntaxNode) -> bool:
    """ "Five meters long"."""
    is_measure = child.role == "ARG2" and child.kind is Kind.UNIT
    is_delay = (
        child.kind is Kind.UNIT and is_core(child.role) and lemma_of(child.head.concept) in ("late", "early")
    )
    if applies := is_delay or (is_measure and lemma_of(child.head.concept) in _DIMENSIONS):
        child.role = "degree"
    return applies


def _large_number(child: SyntaxNode) -> bool:
    """ "Several hundred"."""
    if (
        applies := child.concept in _LARGE_NUMBERS
        and child.kind is Kind.NUMBER
        and bool(child.child("quant"))
    ):
        child.text = (_LARGE_NUMBERS[child.concept],)
    return applies


def _such_a(child: SyntaxNode) -> bool:
    """ "Such a big dog"."""
    is_quality = len(child.children) == 1 or child.role in ("mod", "ARG1-of")
    such = (
        child.children
        and is_quality
        and (child.role == "mod" or is_inverse(child.role))
        and _bare_child(child, "such")
    )
    is_plain = (
        len(child.children) == len(child.head.children) == 1 and not child.head.name and not child.head.kind
    )
    if (
        not such
        and is_plain
        and child.role in ("mod", "ARG1-of")
        and "noun" in parts_of_speech(child.head.concept)
    ):
        such = _bare_child(child, "so")
    if not such or is_clause(child.head):
        return False
    child.head.attach(such, "mod").concept = "such"
    return True


def _also_by_the_verb(child: SyntaxNode) -> bool:
    """English says it there, whichever noun it is about."""
    also = child.children and is_core(child.role) and _bare_child(child, "also")
    return bool(also and not is_clause(child) and is_clause(child.head) and child.head.attach(also))


def _modified_pronoun(pronoun: SyntaxNode) -> bool:
    """A personal pronoun takes no modifiers, so they go to its clause: "I jumped, thunderstruck"."""
    if not (pronoun.children and pronoun.concept in PRONOUNS and is_core(pronoun.role)) or pronoun.name:
        return False
    for modifier in [] if pronoun.child("domain") else list(pronoun.children):
        role, clause = modifier.role, pronoun.head
        if modifier.link is not None or modifier.kind in (Kind.NEGATION, Kind.NUMBER) or modifier.asks:
            continue
        if is_inverse(role) and is_core(role[:-3]) and not modifier.child(role[:-3]):
            modifier.attach(mention(pronoun), role[:-3])
            clause.attach(modifier, "circumstance")
        elif role == "mod" and modifier.concept not in closed.DETERMINERS | closed.PREDETERMINERS:
            clause.attach(modifier, "mod" if modifier.concept in closed.ADVERBS else "circumstance")
        elif role in ("location", "part-of", "org"):
            clause.attach(modifier, "location")
    return True


RULES = (
    *circumstances.RULES,
    _please, _subset, _times, _measure_as_adjective, _list_item, _unfolded_role, _converse_role,
    _use_as_modifier, _located_thing, _without, _sort_of, _part_of_day, _apposition, _place_in_place,
    _region_of, _record_since, _measured_dimension, _large_number, _such_a, _also_by_the_verb,
    _modified_pronoun,
)  # fmt: skip


def _bare_child(node: SyntaxNode, concept: str) -> SyntaxNode | None:
    return next((child for child in node.children if child.concept == concept and bare(child)), None)


def _names_a_thing(node: SyntaxNode) -> bool:
    parts = parts_of_speech(lemma_of(node.concept))
    return (
        "noun" in parts
        and "adjective" not in parts
        and (len(node.children) > 1 or not is_frame(node.concept))
    )


def is_participle(node: SyntaxNode) -> bool:
    return node.role == "ARG1-of" and is_frame(node.concept) and not node.concept.endswith("-91")


def count_times(number: SyntaxNode) -> None:
    if number.concept in _TIMES:
        number.concept, number.kind = _TIMES[number.concept], Kind.CONCEPT
    else:
        times = SyntaxNode("time", kind=Kind.UNIT)
        times.replace(number)
        times.adopt_children(number)
        times.hints = {"number": "plural"}
        times.attach(number, "quant")
