"""Rewrite quantities, money, percentages, ordinals, intervals and the other special entities."""

from ....amr.labels import is_core, is_frame, is_inverse
from ....amr.tree import CONSTANTS, Kind, operands
from ....english import dates, numbers
from ....english.closed import DIRECTIONS, PLACE_ADVERBS, PLURAL_WORDS
from ....english.inflect import inflect
from ....english.wordlists import word_list, word_map, word_set, words_with
from ..syntax import SyntaxNode
from .editing import Rule, bare, become, dissolve, has_arguments, is_clause, own_child, promote, rename_roles
from .roles import count_times

_CURRENCY_SIGNS = word_map("nouns.currency_signs")
_TEMPERATURE_SCALES = word_list("nouns.temperature_scales")
_LARGE_NUMBERS = word_map("modifiers.large_numbers")
_UNIT_SYMBOLS = {symbol.lower(): symbol for symbol in word_list("nouns.unit_symbols")}
_PERIODS = words_with("time.nouns", "period")
_HALVED = word_set("nouns.halved")
_QUANTITY_NOUNS = word_map("nouns.quantities")


def _settle(node: SyntaxNode, words: list[str], kind: Kind, *pieces: SyntaxNode) -> None:
    node.text, node.kind = tuple(words), kind
    for piece in pieces:
        node.absorb(piece)


def _quantity(node: SyntaxNode) -> None:
    shared = node.child("unit")
    if shared is not None and shared.link is not None and not is_frame(shared.referent.concept):
        # Two amounts of one unit each say it.
        SyntaxNode(shared.referent.concept).replace(shared)
    unit, amount = own_child(node, "unit") or own_child(node, "scale"), own_child(node, "quant")
    if unit is None:
        _without_unit(node, amount)
        return
    if amount is not None and amount.kind is Kind.NUMBER and bare(amount) and bare(unit) and unit.name:
        is_code = len(unit.name) == 1 and unit.name[0].isupper()
        noun = [] if is_code else [inflect(unit.concept, "NN" if amount.concept == "1" else "NNS")]
        _settle(node, [*numbers.cardinal(amount.concept, False), *unit.name, *noun], Kind.TEXT, amount, unit)
        return
    if amount is not None and amount.kind is Kind.NUMBER and unit.concept in _CURRENCY_SIGNS and bare(unit):
        _settle(
            node,
            [_CURRENCY_SIGNS[unit.concept], *numbers.cardinal(amount.concept, False)],
            Kind.TEXT,
            amount,
            unit,
        )
        return
    if (
        unit.concept in _TEMPERATURE_SCALES
        and amount is not None
        and amount.kind is Kind.NUMBER
        and bare(amount)
    ):
        _settle(node, [amount.concept, "degrees", unit.concept.capitalize()], Kind.TEXT, amount, unit)
        return
    if unit.role == "scale" and amount is not None:
        promote(amount, node)
        scale = amount.attach(SyntaxNode("scale", "prep-on"))
        scale.attach(unit, "mod").name = unit.name or (unit.concept.capitalize(),)
        unit.concept = "thing"
        return
    _as_unit(node, unit, amount)


def _as_unit(node: SyntaxNode, unit: SyntaxNode, amount: SyntaxNode | None) -> None:
    is_open = len(node.children) == 1 and bare(unit) and node.head.concept != "rate-entity-91"
    promote(unit, node)
    if is_open and unit.concept != "amr-unknown":
        # With no number, "a dollar" would invent one.
        unit.hints = {"number": "plural", "article": "none"}
    elif amount is not None and amount.concept == "0.5" and unit.concept in _HALVED and bare(amount):
        amount.concept, amount.role = "half", "mod"
        is_period = unit.head.concept == "rate-entity-91"
        amount.kind, amount.text = (Kind.ADJECTIVE, ("half",)) if is_period else (Kind.CONCEPT, ())
        unit.hints = {
            "number": "singular",
            "article": "none" if is_period else "a",
        }
    if not unit.kind and not unit.name and unit.concept != "amr-unknown":
        unit.kind = Kind.UNIT
        if symbol := _UNIT_SYMBOLS.get(unit.concept.lower()):
            unit.text, unit.hints = (symbol,), {"number": "singular"}


def _without_unit(node: SyntaxNode, amount: SyntaxNode | None) -> None:
    measure = node.concept.removesuffix("-quantity")
    if amount is not None and amount.concept != "amr-unknown" and not node.child("unit"):
        promote(amount, node)
        return
    if amount is not None and amount.concept == "amr-unknown" and measure != "monetary":
        amount.role = "mod"
    become(node, _QUANTITY_NOUNS.get(measure, measure), unit="mod")


def _percentage(node: SyntaxNode) -> None:
    value = own_child(node, "value")
    if value is not None and value.kind is Kind.NUMBER and bare(value):
        _settle(node, [value.concept, "%"], Kind.TEXT, value)
    else:
        become(
            node,
            "percentage" if value is None or value.concept == "amr-unknown" else "percent",
            value="quant",
        )


def _is_numbered(node: SyntaxNode) -> bool:
    return any(child.role == "quant" and child.kind is Kind.NUMBER for child in node.children)


def _ordinal(node: SyntaxNode) -> None:
    value = own_child(node, "value")
    ends = value.text[::2] if value is not None and value.concept == "value-interval" else ()
    if value is None or not value.kind or not bare(value):
        become(node, "place", value="mod")
        return
    _settle(node, " to ".join(map(numbers.ordinal, ends or [value.concept])).split(), Kind.ORDINAL, value)
    scope = node.child("range")
    if scope is not None and node.role == "ord":
        is_pointed_at = any(child.concept in ("this", "that") for child in scope.children)
        node.head.attach(scope, "time" if is_pointed_at and scope.concept in _PERIODS else "prep-in")


def _value_entity(node: SyntaxNode) -> None:
    value, noun = own_child(node, "value"), node.concept.removesuffix("-entity")
    if value is not None and (value.concept == "amr-unknown" or node.child("poss")):
        # "What is your phone number?", "my phone number, 555-0100".
        value.role = "apposition" if value.kind else "domain" if node.role == "root" else "mod"
        value.text, node.concept = (value.concept,) if value.kind else (), noun
    elif value is not None:
        promote(value, node)
        is_mentioned = node.concept == "string-entity" and (is_core(value.role) or value.role == "domain")
        if is_mentioned and value.kind is Kind.STRING and '"' not in value.concept:
            value.text = (f'"{value.concept}"',)
    elif (pieces := operands(node)) and all(piece.kind in CONSTANTS for piece in pieces):
        is_score = node.concept == "score-entity"
        words = [word for piece in pieces for word in (piece.concept, "-" if is_score else ",")]
        _settle(node, words[:-1], Kind.TEXT, *pieces)
        node.role = {"quant": "extent", "location": "prep-at"}.get(node.role, node.role)
    else:
        node.concept = noun


def _date(node: SyntaxNode) -> None:
    """What normalising left: a date whose fields are asked for, or have modifiers of their own."""
    field = next((child for child in node.children if child.link is None and child.role != "mod"), None)
    if field is None or is_inverse(field.role) or field.kind is Kind.NEGATION:
        node.concept = "date"
    elif field.concept == "amr-unknown" or field.kind is Kind.NUMBER:
        node.concept, field.role = field.role if field.role in dates.FIELDS else "date", "mod"
        if field.concept == "amr-unknown" and node.head.kind is Kind.TOP:
            field.role, node.hints = "domain", {"article": "the", **node.hints}
    else:
        promote(field, node)


def _interval(node: SyntaxNode) -> None:
    ends = operands(node)
    if len(ends) == 2 and all(bare(end) and end.kind in (Kind.NUMBER, Kind.DATE) for end in ends):
        first, last = (list(end.text) or [end.concept] for end in ends)
        if len(first) == len(last) == 1 and not (first[0].isalpha() or ":" in first[0]):
            _settle(node, [*first, "-", *last], Kind.TEXT, *ends)
            return
    if len(ends) == 2 and node.concept == "value-interval":
        become(node, "range-to")
    elif len(ends) == 2:
        become(node, "from")
        ends[1].role = "prep-to"
    elif ends:
        become(node, "from" if ends[0].role == "op1" else "until")
    else:
        become(node, "period")


def _multiple(node: SyntaxNode) -> None:
    base = own_child(node, "op1")
    if base is not None and base.concept in numbers.MULTITUDES and node.child("quant"):
        promote(base, node)
        base.text = (numbers.MULTITUDES[base.concept].removesuffix("s"),)
    elif base is not None and base.concept in numbers.MULTITUDES:
        _settle(node, numbers.MULTITUDES[base.concept].split(), Kind.TEXT, base)
    elif base is not None:
        amount = base.child("quant")
        promote(base, node)
        if amount is not None and amount.concept in numbers.MULTITUDES and bare(amount):
            amount.text, amount.kind = tuple(numbers.MULTITUDES[amount.concept].split()), Kind.TEXT
        elif amount is not None and amount.concept == "1":
            amount.concept, amount.kind = "several", Kind.CONCEPT


def _vague_multiple(node: SyntaxNode) -> None:
    """ "A few weeks" and "several hundred years", which AMR writes as few of one week."""
    base = own_child(node, "op1")
    amount = base and (base if base.kind is Kind.NUMBER else own_child(base, "quant"))
    if base is None or amount is None or amount.kind is not Kind.NUMBER or len(node.children) > 1:
        return
    if (amount.concept == "1" and amount is not base) or amount.concept in _LARGE_NUMBERS:
        base.replace(node)
        if amount.concept == "1":
            node.replace(amount)
        else:
            amount.text = (node.concept if node.concept != "few" else "a few", _LARGE_NUMBERS[amount.concept])
            amount.absorb(node)


def _deadline(node: SyntaxNode) -> None:
    period = own_child(node, "op1")
    if node.role == "time" and period is not None and period.kind is Kind.UNIT:
        node.concept = "within"


def _part_of_period(node: SyntaxNode) -> None:
    """ "In late August"."""
    date = own_child(node, "op1")
    if (
        date is not None
        and date.concept in ("date-month", "date-year", "date-season")
        and len(node.children) == 1
    ):
        date.text = (node.concept, *date.text)
        promote(date, node)


def _before_or_after(node: SyntaxNode) -> None:
    origin, delay = own_child(node, "op1"), own_child(node, "quant")
    is_from_now = origin is not None and origin.concept == "now"
    if (
        node.concept == "after"
        and delay
        and delay.concept == "up-to"
        and len(delay.children) == 1
        and not is_from_now
    ):
        # "Within ten days of the sale"
        rename_roles(node, op1="prep-of")
        delay.concept = "within"
        promote(delay, node)
        return
    if (
        node.concept == "after"
        and node.role == "time"
        and all(child.role == "quant" for child in node.children)
    ):
        node.concept = "later"
    shared = node.child("op1")
    if shared is not None and shared.link and is_frame(shared.referent.concept) and node.child("quant"):
        shared.detach()
        node.concept = "earlier" if node.concept == "before" else "later"
    if origin is not None and is_from_now and bare(origin):
        _counted_from_now(node, origin)


def _counted_from_now(node: SyntaxNode, origin: SyntaxNode) -> None:
    """ "The past week", "a week ago", "in a week"."""
    period = own_child(node, "duration")
    if period is not None:
        node.absorb(origin)
        promote(period, node)
        period.attach(SyntaxNode("", "mod", Kind.ORDINAL)).text = (
            "past" if node.concept == "before" else "next",
        )
        period.role = "duration" if period.role == "time" else period.role
    elif node.concept == "before":
        node.absorb(origin)
        node.concept = "ago" if node.child("quant") else "earlier"
    elif (delay := own_child(node, "quant")) is not None:
        node.absorb(origin)
        node.concept, delay.role = "in", "op1"
        if delay.concept == "up-to" and len(delay.children) == 1:
            promote(delay, node)
            delay.concept = "within"


def _relative_position(node: SyntaxNode) -> None:
    direction = own_child(node, "direction")
    word = direction.concept if direction and bare(direction) and not direction.name else ""
    is_compass = word in DIRECTIONS or word in PLACE_ADVERBS or word.endswith(("stream", "ward"))
    if direction is not None and (is_compass or word == "away"):
        node.absorb(direction)
    elif direction is not None and direction.concept != "amr-unknown" and direction.kind is not Kind.OPERATOR:
        direction.role = "prep-toward"
    distance = own_child(node, "quant")
    if (
        distance
        and distance.concept in ("at-most", "up-to")
        and direction is None
        and len(operands(node)) == 1
    ):
        # "Within ten meters of the door"
        rename_roles(node, op1="prep-of")
        distance.concept = "within"
        promote(distance, node)
    elif not operands(node):
        node.concept = word if is_compass else "away"
    else:
        node.concept = f"{word}-of" if is_compass else "from"


def _rate(node: SyntaxNode) -> None:
    """ARG1 per ARG2, at intervals of ARG3, or on each ARG4."""
    occasion = own_child(node, "ARG3") or own_child(node, "ARG4")
    amount, per = own_child(node, "ARG1"), node.child("ARG2")
    for period in (per, occasion):
        one = period and period.child("quant")
        if period is not None and one is not None and one.concept == "1" and bare(one):
            period.absorb(one)
    if amount is not None:
        rename_roles(node, ARG2="prep-per", ARG3="prep-per", ARG4="prep-on")
        promote(amount, node)
        if amount.role == "quant" and not is_frame(amount.head.concept) and per is not None:
            # "Five liters of blood per minute"
            amount.head.attach(per)
        if amount.role in ("frequency", "root") and (
            amount.kind is Kind.NUMBER or amount.concept in PLURAL_WORDS
        ):
            for period in amount.children:
                period.role = "prep-a" if period.role == "prep-per" and bare(period) else period.role
            count_times(amount)
    elif node.role == "ARG1-of":
        rename_roles(node, ARG2="prep-per", ARG3="prep-per", ARG4="prep-on")
        dissolve(node)
    elif (period := occasion or own_child(node, "ARG2")) is not None:
        rename_roles(node, ARG4="prep-on")
        promote(period, node)
        if is_clause(period) and has_arguments(period):
            period.role = "conj-whenever"
        elif all(child.concept not in ("every", "each") for child in period.children):
            period.attach(SyntaxNode("every", "mod"))
    else:
        become(node, "rate")


RULES: dict[str, Rule] = {
    "percentage-entity": _percentage,
    "ordinal-entity": _ordinal,
    "date-entity": _date,
    "date-interval": _interval,
    "value-interval": _interval,
    "multiple": _multiple,
    "before": _before_or_after,
    "after": _before_or_after,
    "relative-position": _relative_position,
    "rate-entity-91": _rate,
}


# For ordinary concepts.
WORDINGS: dict[str, Rule] = dict.fromkeys(("few", "several", "many"), _vague_multiple)
WORDINGS["percentage"] = lambda node: become(node, "percent", Kind.UNIT) if _is_numbered(node) else None
WORDINGS["up-to"] = _deadline
WORDINGS |= dict.fromkeys(("early", "late"), _part_of_period)


def fallback_for(concept: str) -> Rule | None:
    return (
        _quantity if concept.endswith("-quantity") else _value_entity if concept.endswith("-entity") else None
    )
