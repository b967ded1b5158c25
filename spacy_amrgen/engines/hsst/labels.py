"""Label a DMRS's nodes for the rules (Horvat 2017, 3.2.1), with keys that back off to no lemma."""

from ...amr.graph import Graph
from ...amr.tree import Kind
from ...dmrs.graph import Predicate
from ...english.closed import PREPOSITIONS
from ...english.inflect import Word, graded
from ...english.negation import count_negations
from ...english.wordlists import word_map
from ..rules.nodes import RuleNode

_ENTITIES = {name.replace(" ", "_"): label for name, label in word_map("dmrs.constants").items()}
_OPEN = ("n", "v", "a")
_DEGREES = ("comp", "more_comp", "superl", "_more_x_comp", "_most_x_superl")


def sources(graph: Graph) -> dict[Predicate, RuleNode]:
    """Make the node that rules are matched against for each predicate, parents first."""
    nodes = [node for node in graph.root.walk() if isinstance(node, Predicate)]
    made = {node: _source(node) for node in nodes}
    for node in reversed(nodes):
        source = made[node]
        source.children = [made[child] for child in node.children]
        source.size += sum(child.size for child in source.children)
        _describe(node, source, made.get(node.head))
    return made


def _source(node: Predicate) -> RuleNode:
    lemma, pos, sense = node.parts
    is_open = pos in _OPEN and "modal" not in sense and lemma != "be"
    source = RuleNode(
        node.concept, pos if is_open else node.concept, node.role, lemma.replace("+", " "), node.variables
    )
    if node.carg:
        tag = "CD" if node.carg[0].isdigit() else "NNP" if node.concept.startswith("named") else "NN"
        source.literal = tuple(Word(word, tag, word) for word in node.name or node.carg.split())
        source.entity = _ENTITIES.get(node.concept, "NAME" if tag == "NNP" else "")
    source.is_copied = bool(node.name)
    # A quantifier may share its word, as in "nothing", and so may a degree.
    source.is_negation = node.kind is Kind.NEGATION or (pos != "q" and bool(count_negations(source.lemma)))
    is_said = pos in (*_OPEN, "c") or (pos == "p" and "ARG2" in node.arguments and lemma in PREPOSITIONS)
    source.may_be_silent = not (is_said or node.carg or source.is_negation)
    if is_open and sense and not sense[0].isdigit():
        source.particle = sense.partition("-")[0].replace("+", " ")
    return source


def _operators(node: Predicate) -> list[Predicate]:
    return [child for child in node.children if child.role == "ARG1/H-of"]


def _agreement(node: Predicate) -> str:
    """Of the subject, which a modal shares with its verb."""
    clause = node.head if node.role == "ARG1/H-of" else node
    subject = next((clause.arguments[role] for role in sorted(clause.arguments)), None)
    if subject is None or subject.sort != "x":
        return "none"
    if subject.properties.get("NUM") == "pl" or subject.properties.get("PERS") == "2":
        return "pl"
    return "first" if subject.properties.get("PERS") == "1" else "sg"


def _mood(node: Predicate) -> str:
    forces = [one.properties.get("SF", "") for one in (*_operators(node), node)]
    if node.is_conjunction or node.concept == "subord" or node.parts[1] == "x":
        forces += [inner.properties.get("SF", "") for inner in node.arguments.values()]
    mood = next((force for force in forces if force in ("ques", "comm")), "")
    is_reported = (
        node.role.endswith("/H") and isinstance(node.head, Predicate) and node.head.parts[1] in _OPEN
    )
    return "whether" if mood == "ques" and is_reported else mood


def _inflection(node: Predicate) -> str:
    get = node.properties.get
    if node.sort == "x":
        is_pronoun = node.concept == "pron"
        return " ".join([get(key, "") for key in (("PERS", "NUM", "GEND", "PT") if is_pronoun else ("NUM",))])
    tense = get("TENSE", "untensed")
    degree = next((child.concept for child in node.children if child.concept in _DEGREES), "")
    grades = str(bool(graded(node.parts[0], "JJR"))) if degree else ""
    facts = [tense, "perf" * (get("PERF") == "+"), "prog" * (get("PROG") == "+"), degree, grades]
    if tense != "untensed" or node.parts[1] == "v":
        helpers = sorted(
            {"neg" if one.concept == "neg" else one.parts[1] for one in _operators(node)} - {"a"}
        )
        agreement = _agreement(node) if tense in ("pres", "past") else ""
        facts += [agreement, _mood(node), *helpers, "agentless" * ("ARG1" not in node.arguments)]
    else:
        facts.append(node.arguments["ARG1"].sort if "ARG1" in node.arguments else "")
    return " ".join(facts)


def _describe(node: Predicate, source: RuleNode, parent: RuleNode | None) -> None:
    inflection = _inflection(node)
    own = f"{source.label} {node.carg.lower()}" if not node.name else source.label
    place = f"{source.role} {parent.kind if parent else ''}"
    if isinstance(above := node.head, Predicate) and node.concept == "pron":
        # "He" is a subject, unless his verb has no tense: "let him go".
        has_tense = any(
            one.properties.get("TENSE", "untensed") != "untensed" for one in (above, *_operators(above))
        )
        place += f" {has_tense} {'ARG1' in above.arguments}"
    roles = " ".join([child.role for child in source.children if child.role[-1] != "f"][:3])
    near = place
    if source.kind == source.label:
        # Such a node's word often depends on its neighbours: "place" is "where" under "which".
        inner = [child.label for child in source.children if child.kind == child.label or child.size == 1][:3]
        is_graded = parent and node.concept in _DEGREES and graded(parent.lemma, "JJR")
        near = f"{place} {' '.join(inner)} {bool(is_graded)}"
    digits = len(node.carg) if node.concept == "card" else ""
    wanted = f"{source.kind} {inflection} {'+' * bool(source.particle)}{digits}"
    source.keys = (f"{own}|{inflection}|{near}|{roles}", f"{own}|{inflection}|{place}", f"{own}|{inflection}")
    if source.kind == source.label and not node.carg and node.parts[1] != "v":
        source.keys += (f"{own}||{near}", own)
    source.general_keys = (
        f"*{wanted}|{place}|{roles}",
        f"*{wanted}|{source.role}",
        f"*{wanted}",
        f"*{source.kind}",
    )
    source.mood = _mood(node)
    source.traits = _traits(node, source)


def _traits(node: Predicate, source: RuleNode) -> str:
    """A preposition, or a node with no word, is placed by its object. A question word moves to the front."""
    is_asked = any("which_q" in child.label or child.traits.endswith("?") for child in source.children)
    objects = [
        child.kind for child in source.children if child.role.startswith("ARG2") and child.role[-1] != "f"
    ]
    is_link = node.parts[1] in ("p", "") and node.sort != "x"
    tense = any(one.properties.get("TENSE", "untensed") != "untensed" for one in (node, *_operators(node)))
    has_subject = any(child.role == "ARG1/NEQ" for child in source.children)
    facts = [
        node.parts[1] if node.parts[1] == "p" else source.kind,
        objects[0] if is_link and objects else "",
        f"tensed {has_subject} {source.mood}" if tense else "prog" * (node.properties.get("PROG") == "+"),
        "+"
        * (
            source.kind in _OPEN[1:]
            and any(child.role[-1] != "f" or child.size > 1 for child in source.children)
        ),
        "?" * (is_asked and source.kind != "v" and not tense),
    ]
    return " ".join(facts)
