"""Roles that English says differently from how AMR attaches them."""

from ...english import numbers
from ...english.closed import ADVERBS, DETERMINERS, PREDETERMINERS
from ...english.inflect import parts_of_speech
from ...english.pronouns import HUMANS, PRONOUNS
from ...graph.node import Node, is_core, is_frame, is_inverse, lemma_of
from .editing import bare, has_arguments, is_clause, mention, own_child, parent_of, twin
from .questions import is_main
from .reifications import partitive

_DENIED = {"any": "no", "anyone": "nobody", "anybody": "nobody", "anything": "nothing"}
_TIMES = {"1": "once", "2": "twice"}
_CONVERSE_ROLES = {"cause-of": "consequence", "concession-of": "contrast"}
_PLACING_PREPOSITIONS = {"source-of": "prep-of", "destination-of": "prep-for", "time-of": "prep-of"}
_WITH_ROLES = frozenset({"manner", "instrument", "accompanier"})
_LISTED_ROLES = frozenset(
    "part subevent example topic accompanier beneficiary consist-of instrument manner".split()
)
_LIST_WORDS = {"1": ("first", ","), "2": ("second", ","), "3": ("third", ","), "-1": ("finally", ",")}
_DAY_WORDS = {"yesterday": "last", "today": "this"}
_PARTS_OF_DAY = frozenset({"morning", "afternoon", "evening", "night"})
_LARGE_NUMBERS = {
    "100": "hundred",
    "1000": "thousand",
    "1000000": "million",
    "1000000000": "billion",
    "12": "dozen",
}


def rewrite_roles(node: Node) -> None:
    for child in list(node.children):
        if child.link is None and child.parent is node:
            _rewrite_role(node, child)
        elif child.link is not None and _is_shared_quality(child):
            # A shared quality is said again, since no pronoun can stand for it.
            twin(child.referent).replace(child)
        elif child.link is not None and _is_named_agent(child):
            copy = twin(child.referent)
            copy.name, copy.positions = child.referent.name, child.positions
            copy.replace(child)
    if len(node.children) > 1 and not node.kind:
        _join_repeated_roles(node)
    if node.child("ARG0") and (topic := own_child(node, "domain")) and not is_inverse(node.role):
        # "The problem is that ..."
        copula = Node("be-01", kind="copula")
        copula.replace(node)
        copula.attach(topic, "subject")
        copula.attach(node, "ARG2")
        copula.mood, node.mood = node.mood, ""


def _join_repeated_roles(node: Node) -> None:
    """Two parts are "with X and Y", not "with X with Y"."""
    # In reverse, since a complex's parts join what it consists of.
    for role in sorted(_LISTED_ROLES.intersection([child.role for child in node.children]), reverse=True):
        members = [child for child in node.children if child.role == role]
        if len(members) > 1 and (role != "manner" or all(map(bare, members))):
            group = Node("and", kind="coordination")
            group.replace(members[0])
            for number, member in enumerate(members, 1):
                group.attach(member, f"op{number}")
            if role == "part" and node.concept.endswith("complex"):
                group.role = "consist-of"


def _is_named_agent(mention: Node) -> bool:
    """ "ERK-mediated" needs its name again, since "mediated" alone says nothing."""
    participle, original = parent_of(mention), mention.referent
    is_agent = mention.role == "ARG0" and _is_participle(participle) and len(participle.children) == 1
    return (
        is_agent
        and bool(original.name)
        and original.concept != "person"
        and original is not participle.parent
    )


def _is_shared_quality(mention: Node) -> bool:
    original = mention.referent
    if not bare(original) or original.name or original.kind or original.concept in PRONOUNS:
        return False
    if original.concept.startswith("amr-") or original.concept.endswith(("-91", "-entity", "-quantity")):
        return False
    return mention.role in ("mod", "degree", "manner") or (
        is_inverse(mention.role) and is_frame(original.concept)
    )


def _rewrite_role(node: Node, child: Node) -> None:
    role = child.role
    if role == "polite":
        child.concept, child.role, child.kind = "please", "connective", "connective"
    elif role == "subset-of":
        child.role = "superset"
        partitive(node, child)
    elif child.kind == "number" and (role == "frequency" or (role == "quant" and _is_participle(node))):
        child.role = "frequency"
        count_times(child)
    elif role in ("age", "duration") and child.kind == "unit":
        _as_adjective(child, ("-", "old") if role == "age" else ())
    elif role == "li":
        _list_item(child)
    elif role == "polarity" and child.kind != "negation":
        child.role = "mod"
    elif role == "name":
        child.role = "aside"
    elif role in _CONVERSE_ROLES and is_clause(child):
        child.role = _CONVERSE_ROLES[role]
    elif role in _PLACING_PREPOSITIONS and not is_clause(child):
        child.role = _PLACING_PREPOSITIONS[role]
    elif role == "location-of" and not is_clause(child) and child.kind != "coordination":
        copula = Node("be-01", kind="copula")
        copula.replace(child)
        copula.attach(child, "subject")
    elif role in _WITH_ROLES and (negation := child.child("polarity")) and _is_plainly_negated(child):
        if role != "manner" or has_arguments(child) or _names_a_thing(child):
            # A word of its own, since a marker can go unsaid before its head.
            without = Node("without", kind="operator")
            without.replace(child)
            without.attach(child, "op1")
            without.absorb(negation)
    elif role == "mod" and child.concept in ("kind", "type", "sort") and child.children and not node.name:
        child.role = "quant"
    elif role == "mod" and node.concept in _PARTS_OF_DAY and child.concept in _DAY_WORDS and bare(child):
        if child.concept == "today" or node.concept == "night":
            child.concept = _DAY_WORDS[child.concept]
    elif role == "mod" and node.concept in HUMANS and node.name and child.concept in HUMANS:
        child.role = "apposition"
    elif role == "time" and child.concept == "use-03" and bare(child):
        child.concept = "once"
    elif role == "quant" and child.concept == "many" and is_main(node) and node.child("ARG0"):
        child.role = "frequency"
        count_times(child)
    elif child.kind == "number" and child.concept in _LARGE_NUMBERS and child.child("quant"):
        child.text = (_LARGE_NUMBERS[child.concept],)
    elif role in ("mod", "ARG1-of") and (such := _bare_child(child, "such")) and not is_clause(node):
        # "Such a big dog"
        node.attach(such, "mod")
    elif is_core(role) and not is_clause(child) and (also := _bare_child(child, "also")) and is_clause(node):
        # English says it beside the verb, whichever noun it is about.
        node.attach(also)
    elif child.concept in PRONOUNS and child.children and not child.name and is_core(role):
        _lift_from_pronoun(node, child)


def _is_plainly_negated(node: Node) -> bool:
    negation = node.child("polarity")
    return negation is not None and negation.kind == "negation" and bare(negation) and not node.child("modal")


def _bare_child(node: Node, concept: str) -> Node | None:
    return next((child for child in node.children if child.concept == concept and bare(child)), None)


def _names_a_thing(node: Node) -> bool:
    parts = parts_of_speech(lemma_of(node.concept))
    return "noun" in parts and "adjective" not in parts and len(node.children) > 1


def _is_participle(node: Node) -> bool:
    return node.role == "ARG1-of" and is_frame(node.concept) and not node.concept.endswith("-91")


def _lift_from_pronoun(clause: Node, pronoun: Node) -> None:
    """A personal pronoun takes no modifiers, so they go to its clause: "I jumped, thunderstruck"."""
    if pronoun.child("domain"):
        return
    for modifier in list(pronoun.children):
        role = modifier.role
        if modifier.link is not None or modifier.kind in ("negation", "number") or modifier.asks:
            continue
        if is_inverse(role) and is_core(role[:-3]) and not modifier.child(role[:-3]):
            modifier.attach(mention(pronoun), role[:-3])
            clause.attach(modifier, "circumstance")
        elif role == "mod" and modifier.concept not in DETERMINERS | PREDETERMINERS:
            clause.attach(modifier, "mod" if modifier.concept in ADVERBS else "circumstance")
        elif role in ("location", "part-of", "org"):
            clause.attach(modifier, "location")


def negate_subject(clause: Node) -> None:
    """ "No party may", where "any party may not" would seem to speak of only some."""
    negation = clause.child("polarity")
    subject = negation and (own_child(clause, "ARG0") or own_child(clause, "domain"))
    if not negation or not subject or negation.kind != "negation" or not bare(negation) or clause.mood:
        return
    word = next((c for c in [subject, *subject.children] if c.concept in _DENIED and not c.name), None)
    if word is not None and word.link is None and (word is subject or word.role in ("mod", "quant")):
        word.concept = _DENIED[word.concept]
        word.absorb(negation)


def count_times(number: Node) -> None:
    if number.concept in _TIMES:
        number.concept, number.kind = _TIMES[number.concept], ""
    else:
        times = Node("time", kind="unit")
        times.replace(number)
        times.adopt_children(number)
        times.attach(number, "quant")


def _as_adjective(unit: Node, ending: tuple[str, ...]) -> None:
    """ "A six-hour flight", "a three-year-old boy"."""
    amount = own_child(unit, "quant")
    describes_noun = len(unit.children) == 1 and not (
        is_frame(parent_of(unit).concept) or parent_of(unit).child("domain") or parent_of(unit).child("op1")
    )
    if amount is not None and amount.kind == "number" and bare(amount) and describes_noun:
        unit.text = (*numbers.cardinal(amount.concept), "-", unit.concept, *ending)
        unit.kind, unit.role = "adjective", "mod"
        unit.absorb(amount)


def _list_item(label: Node) -> None:
    if label.concept in ("x", "-") and bare(label):
        label.detach()
    elif bare(label) and not label.concept.startswith("amr-"):
        words = _LIST_WORDS.get(label.concept, ("(", lemma_of(label.concept), ")"))
        label.text, label.role, label.kind = words, "connective", "connective"
