"""Make an AMR as the tree that translation rules match, with the parser's hints in its labels."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from ...amr.graph import Graph, Node
from ...amr.labels import is_core, is_frame, lemma_of
from ...amr.tree import Kind, Mood
from ...engines.hints import ASPECTS, GENDERS, SOURCE, Hints
from ...engines.rules.concepts import is_notation, pronoun_for
from ...engines.rules.nodes import RuleNode
from ...english.inflect import Word
from ...english.names import entity_label
from ...english.pronouns import PRONOUN_OF, PRONOUNS
from ...english.wordlists import word_set
from ..parallel.language import Foreign
from ..parallel.source_words import FULL_STOP, Address, SourceWords, addresses, read_source_words
from ..parallel.word_links import is_word

_MODALS = word_set("verbs.modal_frames")
_NUMBERED = re.compile(r"^(op|snt)(?:[3-9]|\d\d+)$")
_DECIMAL = re.compile(r"-?\d+\.\d+")
_PAST_THE_HOUR = re.compile(r"\d+:(?!00)\d\d")
_MOST_HOISTED = 8
YES_NO, ASKING = "yes-no", "asking"
PRONOUN, NAME, PART_OF_DATE = "pronoun", "name", "part of date"


@dataclass(eq=False, slots=True)
class Unit(RuleNode):
    # What is ordered around it. A verb's infinitive gives its own children up to the verb.
    children: list[Unit] = field(default_factory=list)  # type: ignore[assignment]
    # Its place in the graph.
    above: Unit | None = None
    below: list[Unit] = field(default_factory=list)
    edge: str = ""
    addresses: tuple[Address, ...] = ()
    words: SourceWords = SourceWords()
    tense: str = ""
    number: str = ""
    article: str = ""
    is_passive: bool = False
    is_subject: bool = False
    # The person and number of its clause's subject.
    agreement: str = ""
    # Decided before the search: its own word, the sentence's word for "you", and that it has no words.
    settled: str = ""
    you: str = ""
    is_dropped: bool = False

    @property
    def inflection(self) -> str:
        return f"{self.tense}{'~' * self.is_passive} {self.number} {self.article}"

    def units(self) -> list[Unit]:
        """List this unit and those below it, parents first."""
        return list(self.walk())  # type: ignore[arg-type]


def translation_tree(graph: Graph, hints: Hints, language: Foreign) -> Unit:
    sources = [hint[SOURCE] for hint in hints.values() if SOURCE in hint]
    made: dict[Node, Unit] = {}
    for node, address in addresses(graph.root).items():
        unit = made[node] = _unit(node, address, hints, language)
        if (parent := made.get(node.head)) is not None:
            unit.above = parent
            parent.below.append(unit)
    for unit in reversed(made.values()):
        unit.below.sort(key=lambda child: (len(child.edge) * child.edge[-1:].isdigit(), child.edge))
        unit.agreement = _agreement(unit)
    mentioned = {node.referent for node, unit in made.items() if unit.words.own}
    for node, unit in made.items():
        if (
            unit.above
            and not node.children
            and _is_understood(node, unit, bool(sources), node.referent in mentioned)
        ):
            unit.above.below.remove(unit)
    for unit in reversed(made.values()):
        _arrange(unit)
    root = made[graph.root]
    if any(node.mood is Mood.INTERROGATIVE for node in made):
        root.mood = YES_NO
    elif any(node.concept == "amr-unknown" for node in made) and not any(FULL_STOP in one for one in sources):
        root.mood = ASKING
    for unit in root.units():
        if unit.above and unit.edge.startswith(("op", "snt")) and unit.tense:
            unit.mood = unit.mood or unit.above.mood
        own = f"{unit.label} {' '.join(unit.words.small)}|{unit.inflection} {unit.mood}"
        unit.keys = (
            unit.label,
            unit.edge,
            f"{own} {unit.agreement * bool(unit.tense or unit.label in _MODALS)}",
        )
    return root


def _unit(node: Node, address: Address, hints: Hints, language: Foreign) -> Unit:
    original = node.referent
    hint = {key: value for v in reversed(original.variables) for key, value in hints.get(v, {}).items()}
    words = read_source_words(hints.get(address.variable, {}).get(SOURCE, ""), address.role)
    role = _NUMBERED.sub(r"\g<1>3", node.role)
    lemma = lemma_of(node.concept).replace("-", " ")
    unit = Unit(node.concept, "frame" if is_frame(node.concept) else "word", role, lemma, original.variables)
    unit.edge, unit.words, unit.mood = role, words, str(node.mood)
    unit.addresses = (address, *map(Address, node.variables[1:]))
    if node.link is not None or node.concept in PRONOUNS and not node.name:
        said = next((PRONOUN_OF[word] for word in words.own if word in PRONOUN_OF), "")
        guess = GENDERS.get(hint.get("gender", "")) or (said if original.concept not in PRONOUNS else "")
        unit.label = unit.lemma = guess or pronoun_for(original.concept)
        unit.kind = PRONOUN
        return unit
    aspect = hint.get("aspect", "simple")
    unit.tense = f"{hint['tense']}{ASPECTS.get(aspect, aspect)}" if "tense" in hint else ""
    unit.number, unit.article = hint.get("number", ""), hint.get("article", "").removesuffix("n")
    unit.is_passive = hint.get("voice") == "passive"
    if node.kind is Kind.NEGATION:
        unit.kind, unit.is_negation, unit.lemma = "negation", True, "not"
    elif node.text:
        _as_date(unit, [word for word in " ".join(node.text).split() if is_word(word)])
    elif node.name or node.kind in (Kind.NUMBER, Kind.STRING):
        _as_value(unit, node, language)
    else:
        unit.may_be_silent = is_notation(node.concept)
    return unit


def _as_value(unit: Unit, node: Node, language: Foreign) -> None:
    is_decimal = node.kind is Kind.NUMBER and _DECIMAL.fullmatch(node.concept)
    text = node.concept.replace(".", language.decimal_mark) if is_decimal else node.concept
    _as_literal(unit, NAME if node.name else str(node.kind), list(node.name) or text.split())
    unit.entity = entity_label(node.concept) if node.name else ""
    # A corpus may turn Mary into Maria, but a person's name is not the translator's to change.
    if node.name and node.concept == "person" and language.keeps_names:
        unit.is_copied, unit.label = True, "name of a person"


def _as_literal(unit: Unit, kind: str, words: list[str]) -> None:
    unit.kind, unit.label, unit.lemma = kind, f"{kind}:{'_'.join(words)}", " ".join(words)
    unit.literal = tuple(Word(word, "CD" if word[:1].isdigit() else "NNP", word) for word in words)
    # What English wrote in digits stays in digits, so no table can give another number.
    is_spelled = any(word.isalpha() for word in unit.words.own) or (
        kind == "number" and not unit.words.own and len(unit.lemma) == 1
    )
    # "Half past eight" is "halb neun".
    is_spelled = is_spelled and not _PAST_THE_HOUR.fullmatch(unit.lemma)
    if kind != NAME and len(words) == 1 and words[0][:1].isdigit() and not is_spelled:
        unit.is_copied, unit.label = True, f"{kind}:{re.sub(r'[0-9]', '0', words[0])[:5]}"


def _as_date(unit: Unit, words: list[str]) -> None:
    """Each word of a longer date is a node, so that the month is translated and the day copied."""
    if len(words) == 1:
        _as_literal(unit, "date", words)
        return
    unit.may_be_silent = True
    for word in words:
        role = f"digits{len(word) > 2}" if word.isdigit() else "word"
        part = Unit("", "", role, variables=unit.variables, above=unit, edge=role)
        _as_literal(part, "date", [word])
        part.kind = PART_OF_DATE
        unit.below.append(part)


def _is_understood(node: Node, unit: Unit, has_words: bool, is_said_elsewhere: bool) -> bool:
    """The subject of an infinitive or of a command, and the 1 that the parser finds in "an hour"."""
    assert unit.above is not None
    if (node.role, node.concept) == ("quant", "1") and unit.above.label.endswith("-quantity"):
        said = unit.above.words
        return bool(said.own) and not unit.words.own and {"one", "1"}.isdisjoint((*said.own, *said.small))
    if unit.kind != PRONOUN or unit.words.own:
        return False
    if unit.label == "you" and unit.above.mood == Mood.IMPERATIVE and unit.is_subject:
        return True
    if has_words:
        return is_said_elsewhere or node.link is not None
    is_dependent = unit.above.above is not None and not unit.above.tense
    return node.link is not None and is_dependent and unit.is_subject


def _agreement(unit: Unit) -> str:
    """Marks the subject too."""
    roles = ("domain", "ARG1", "ARG0") if unit.is_passive else ("domain", "ARG0", "ARG1")
    subject = next((child for role in roles for child in unit.below if child.edge == role), None)
    if subject is None:
        return ""
    subject.is_subject = True
    if unit.label in _MODALS and subject.kind == "frame":
        return subject.agreement
    if subject.kind == PRONOUN:
        return subject.label
    numbers = [one.number for one in (subject, *subject.below[:2]) if one.number]
    is_plural = (
        subject.label == "and" or (subject.number or subject.may_be_silent) and numbers[:1] == ["plural"]
    )
    return "plural" if is_plural else "singular"


def _arrange(unit: Unit) -> None:
    """In "Ich will es nicht tun" and "Tom cannot come", the two verbs' dependents are mixed."""
    unit.children = list(unit.below)
    for child in unit.below:
        is_infinitive = child.kind == "frame" and is_core(child.edge) and not child.number
        is_bare = unit.label in _MODALS or not child.tense and "that" not in child.words.small
        if is_infinitive and is_bare and len(unit.children) + len(child.children) <= _MOST_HOISTED:
            for inner in child.children:
                inner.role = f"^{inner.role}"
            unit.children += child.children
            child.children, child.size = [], 1
    unit.size = 1 + sum(child.size for child in unit.children)
    is_asked = unit.label == "amr-unknown" or any(
        child.traits.endswith("?") and not unit.tense for child in unit.children
    )
    sort = "clause" if unit.tense else "noun" if unit.number else "light" if unit.may_be_silent else unit.kind
    marker = next((word for word in unit.words.small if word not in ("the", "a", "an")), "")
    unit.traits = f"{sort} {'+' if unit.tense else marker} {min(unit.size, 3)}{'?' * is_asked}"
