"""Rewrite the roles that say how, when and of what. Each rule answers whether the child was of its sort."""

from ....amr.labels import is_core, is_frame, is_operand, lemma_of
from ....amr.tree import Kind, Mood
from ....english import closed
from ....english.frames import usage_of
from ....english.nouns import SUBSTANCES
from ....english.pronouns import PRONOUNS
from ....english.valency import LINKING, NAMING
from ....english.wordlists import word_map, word_set, word_table
from ..syntax import SyntaxNode, is_someone
from .editing import bare, become, has_arguments, is_clause, own_child, promote, subject_of

_MANNERS = word_map("roles.manners")
_AMOUNTS = word_table("modifiers.joined_amounts")
_EXTRACTS = word_set("nouns.extracts")
_COLLECTIONS = word_set("nouns.groups") | word_set("nouns.portions")
_CONDITIONS = {"possible-01": "possible", "need-01": "necessary"}
_RESTRICTED = {"condition": "if", "time": "when", "cause": "because"}
_RESTRICTING = ("only", "even", "especially", "any")
_GREETINGS = closed.INTERJECTIONS - {"no", "well"}
_WHOLES = word_set("closed.wholes")
_CLAUSE_ROLES = (
    "time",
    "location",
    "frequency",
    "duration",
    "source",
    "destination",
    "beneficiary",
    "degree",
)


def _fixed_manner(child: SyntaxNode) -> bool:
    """ "By accident", "in writing"."""
    is_plain = (
        child.role in ("manner", "medium", "instrument", "ARG1-of")
        and not child.name
        and child.concept in _MANNERS
    )
    if (
        applies := is_plain
        and all(one.link for one in child.children)
        and is_frame(child.head.concept)
        and (
            child.role != "ARG1-of"
            or child.concept in ("free-03", "mistake-02")
            and has_arguments(child.head)
        )
    ):
        child.children, child.role, child.kind = [], "manner", Kind.ADVERB
        child.text = tuple(_MANNERS[child.concept].split())
    return applies


def _set_phrase(child: SyntaxNode) -> bool:
    """ "Once upon a time" needs no preposition."""
    words = child.concept.split("-")
    is_phrase = len(words) > 2 and not closed.ARTICLES.isdisjoint(words) or words[0] in closed.PREPOSITIONS
    is_adverbial = child.role in ("time", "manner", "frequency", "duration", "degree", "extent")
    if (
        applies := is_adverbial
        and len(words) > 1
        and is_phrase
        and bare(child)
        and not (child.kind or is_frame(child.concept))
    ):
        child.kind, child.text = Kind.ADVERB, tuple(words)
    return applies


def _exclamation(child: SyntaxNode) -> bool:
    if child.role != "mod" or not is_clause(child.head):
        return False
    is_apology = child.concept == "sorry-01" and all(
        one.concept == "i" and bare(one) for one in child.children
    )
    is_cry = bare(child) and (child.mood is Mood.EXPRESSIVE or child.concept in _GREETINGS)
    if applies := is_apology or is_cry:
        for speaker in list(child.children):
            child.absorb(speaker)
        child.role, child.kind, child.mood = "connective", Kind.CONNECTIVE, Mood.NONE
        child.text = (*lemma_of(child.concept).split("-"), ",")
    return applies


def _material(child: SyntaxNode) -> bool:
    """ "A rubber washer" and "olive oil", but "a pile of sand"."""
    whole = child.head
    if child.role == "consist-of":
        applies = child.concept in SUBSTANCES and whole.concept not in _COLLECTIONS
    else:
        applies = child.role == "source" and whole.concept in _EXTRACTS
    if (
        applies := applies
        and bare(child)
        and not (child.name or whole.name or whole.kind or is_frame(whole.concept))
    ):
        child.role = "mod"
    return applies


def _only_if(clause: SyntaxNode) -> bool:
    if clause.role not in _RESTRICTED or not (is_clause(clause) and has_arguments(clause)):
        return False
    word = next(
        (c for c in clause.children if c.role == "mod" and c.concept in _RESTRICTING and bare(c)), None
    )
    if word is None or (word.concept == "any" and clause.role != "time"):
        return False
    clause.role = (
        "conj-whenever" if word.concept == "any" else f"conj-{word.concept}-{_RESTRICTED[clause.role]}"
    )
    clause.absorb(word)
    return True


def _near_place(child: SyntaxNode) -> bool:
    placed = child.child("ARG1")
    is_near = (
        lemma_of(child.concept) in ("near", "close") and own_child(child, "ARG2") and not child.child("ARG0")
    )
    if (
        applies := bool(is_near)
        and child.concept != "close-01"
        and not child.role.endswith("-of")
        and child.role != "root"
        and (not placed or (placed.link is not None and child.role != "ARG1" and not is_operand(child.role)))
    ):
        child.children = [one for one in child.children if one is not placed]
        become(child, "near" if child.concept.startswith("near") else "close-to", Kind.OPERATOR, ARG2="op1")
    return applies


def _quality_as_adverb(child: SyntaxNode) -> bool:
    """ "Came closer", where the graph says who is then close."""
    usage = usage_of(child.concept) if child.role == "ARG4" else None
    arguments = [one for one in child.children if is_core(one.role) or one.role == "topic"]
    if applies := usage is not None and not usage.subjects and all(one.link for one in arguments):
        child.children, child.role = [one for one in child.children if one not in arguments], "direction"
    return applies


def _both_again(child: SyntaxNode) -> bool:
    """Two who have each been named are "they"."""
    is_group = child.kind is Kind.COORDINATION and child.concept == "and"
    if applies := is_group and all(
        one.link and one.referent.concept not in PRONOUNS for one in child.children
    ):
        child.children, child.concept, child.kind = [], "they", Kind.CONCEPT
    return applies


def _age_limit(child: SyntaxNode) -> bool:
    """ "Children under 12 years"."""
    is_limit = child.role == "age" and child.concept in ("less-than", "more-than")
    if applies := is_limit and (age := own_child(child, "op1")) is not None:
        role = "prep-under" if child.concept == "less-than" else "prep-over"
        promote(age, child)
        age.role = role
    return applies


def _almost_no(child: SyntaxNode) -> bool:
    if child.role != "quant" or len(child.children) != 1 or not bare(child.children[0]):
        return False
    words = _AMOUNTS.get(f"{child.concept}+{child.children[0].concept}")
    if words:
        child.absorb(child.children[0])
        child.concept, child.kind, child.text = words[-1], Kind.CONCEPT, words
    return bool(words)


def _role_as_capacity(child: SyntaxNode) -> bool:
    """ "Resigned as treasurer" and "remained friends", where the frame takes no "that" clause."""
    holder, usage = child.child("domain"), usage_of(child.head.concept)
    if not (holder and holder.link and usage and is_core(child.role) and is_someone(child)):
        return False
    is_clausal = not {"that", "np-to", "bare"}.isdisjoint(usage.clauses.get(child.role, ()))
    markers = usage.markers.get(child.role, ())
    is_linking = lemma_of(child.head.concept) in LINKING | NAMING
    if applies := not (is_clausal or child.child("polarity")) and (
        is_linking or "as" in markers or "to" not in usage.clauses.get(child.role, ())
    ):
        holder.detach()
        child.role = child.role if is_linking or "as" in markers else "prep-as"
    return applies


def _short_condition(child: SyntaxNode) -> bool:
    """ "If possible", "if necessary"."""
    word = _CONDITIONS.get(child.concept) if child.role in ("condition", "time") else None
    if word and all(one.link and is_frame(one.referent.concept) for one in child.children):
        child.children, child.kind = [], Kind.ADVERB
        child.text = ("if" if child.role == "condition" else "when", word)
    return child.kind is Kind.ADVERB


def _sum_of_money(child: SyntaxNode) -> bool:
    """ "A fee of $5"."""
    is_money = child.role == "quant" and child.kind is Kind.TEXT and not child.text[0][0].isalnum()
    if applies := is_money and child.head.concept not in SUBSTANCES and not has_arguments(child.head):
        child.role = "prep-of"
    return applies


def _deadline(child: SyntaxNode) -> bool:
    """ "By the time we arrived"."""
    event = own_child(child, "op1") if (child.role, child.concept) == ("time", "by") else None
    doer = event and is_clause(event) and subject_of(event)
    if not (event and doer and (doer.role == "ARG0" or is_someone(doer))) or len(child.children) > 1:
        return False
    promote(event, child)
    event.role = "conj-by-the-time"
    return True


def _with_or_without(child: SyntaxNode) -> bool:
    """ "Travels without a ticket", "left the town without water"."""
    if child.concept != "have-03" or not (had := own_child(child, "ARG1")):
        return False
    owner, negation = child.child("ARG0"), child.child("polarity")
    is_left = child.role == "ARG1" and lemma_of(child.head.concept) == "leave" and owner is not None
    is_manner = child.role == "manner" and (owner is None or owner.link is not None)
    if (
        (negation and not bare(negation))
        or not (is_left or is_manner)
        or any(one not in (had, owner, negation) for one in child.children)
    ):
        return False
    if is_left and owner:
        child.head.attach(owner, "ARG1")
    elif owner:
        owner.detach()
    if negation:
        child.absorb(negation)
    child.role = "manner"
    become(child, "without" if negation else "with", Kind.OPERATOR, ARG1="op1")
    return True


def _negation_rises(child: SyntaxNode) -> bool:
    """English denies a name, a date, an amount or an adverb at the verb: "does not live in Porto"."""
    clause = child.head
    if not (child.children and (is_core(child.role) or child.role in _CLAUSE_ROLES)) or is_clause(child):
        return False
    amount = own_child(child, "quant") or own_child(child, "mod")
    holder = amount if amount and amount.concept in _WHOLES and amount.child("polarity") else child
    negation = holder.child("polarity")
    if not (negation and negation.kind is Kind.NEGATION and is_clause(clause)) or clause.child("polarity"):
        return False
    if holder.concept in _WHOLES and child.role == min(one.role for one in clause.children):
        # As a subject it stays: "not everyone swims".
        return False
    is_counted = amount is not None and amount.kind in (Kind.NUMBER, Kind.UNIT, Kind.OPERATOR)
    is_word = (
        holder.concept in closed.ADVERBS - {"ever", "anymore"}
        or holder.concept in PRONOUNS
        or holder.concept in _WHOLES
    )
    if applies := bool(holder.name or holder.kind or is_counted or is_word):
        clause.attach(negation)
    return applies


RULES = (
    _negation_rises,
    _fixed_manner,
    _set_phrase,
    _exclamation,
    _material,
    _only_if,
    _near_place,
    _quality_as_adverb,
    _both_again,
    _age_limit,
    _almost_no,
    _role_as_capacity,
    _short_condition,
    _sum_of_money,
    _deadline,
    _with_or_without,
)
