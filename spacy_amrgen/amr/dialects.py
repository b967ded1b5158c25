"""Read other notations as AMR, and leave out with a warning what no notation explains."""

import re
from itertools import islice

from ..english import dates
from ..english.frames import first_sense
from ..english.pronouns import PRONOUN_OF
from ..english.wordlists import word_map, word_set, word_table
from . import loose
from .graph import Graph, Node
from .labels import is_core, is_frame, is_inverse
from .tree import Kind

_ROLES, _CONCEPTS, _FRAMES = (
    word_map("dialects.roles"),
    word_map("dialects.concepts"),
    word_table("dialects.frames"),
)
_HINTS = word_table("dialects.hints")
_CERTAINTY = word_map("dialects.certainty")
_SILENT_ROLES = word_set("dialects.silent_roles")
_COREFERENCE = word_set("dialects.coreference")
_KNOWN_ROLES = word_set("dialects.known_roles")
_OPEN_ROLE = re.compile(r"(?:ARG|op|snt)\d|prep-|conj-")
_DOTTED_FRAME = re.compile(r"([^\W\d][\w-]*)\.(\d\d|LV)")
_STRENGTH = re.compile(f"({'|'.join(_CERTAINTY)})-?(aff|affirmative|neg|negative|)")
_SPEECH_ACT = re.compile(r"([a-z-]+)-SA")
# As in "b", "ii2", "xv12", "s1p3" and "s1.b".
_VARIABLE = re.compile(r"[a-z]{1,2}\d*|s\d+\.?[a-z]+\d*|[a-z]{3}\d+")
_LABEL_ROLES = frozenset({"value", "li", "unit", "scale", "mode", "polarity", "name", *dates.FIELDS}) - {
    "time"
}
_DASHES = frozenset("-‐‑‒–—―−﹣－")
_NEGATIVE = ("no", "not", "false", "neg", "negative", "negation")
_FLAG_ROLES = frozenset({"degree", *(flag.partition(":")[0] for flag in word_set("dialects.flags_as_nodes"))})
_CAUSE_FRAMES = ("have-cause-91", "have-reason-91", "have-cause.91", "have-reason.91")
_UMR_ROLES = word_set("dialects.umr_roles")
_UMR_VARIABLE = re.compile(r"s\d+[a-z]+\d*")
_MOODS = ("imperative", "interrogative", "expressive")
_PRONOUNS = {"1st": ("i", "we"), "2nd": ("you", "you"), "3rd": ("they", "they")}


def translate(graph: Graph) -> None:
    coreferring: list[Node] = []
    renamed: list[tuple[Node, dict[str, str]]] = []
    nodes, named_roles = list(graph.root.walk()), []
    _settle_causes(nodes, graph)
    for node in nodes:
        if "_" in node.concept and node.link is None:
            loose.without_underscores(node)
        if node.role in _FLAG_ROLES:
            _read_flag(node)
        if node.kind is Kind.SYMBOL or node.kind is Kind.STRING:
            _read_constant(node, graph)
        elif not node.kind and node.link is None:
            _read_concept(node, renamed)
        role = node.role[:-3] if is_inverse(node.role) else node.role
        if role in _COREFERENCE:
            coreferring.append(node)
        elif role in _SILENT_ROLES and node.link is not None:
            node.detach()
        elif role in _ROLES:
            _read_role(node, _ROLES[role])
            named_roles += [node.head] if node.role == "ARG0" and node.parent else []
        elif (
            node.parent is not None
            and node.variables
            and _is_flag(node.role, "")
            and node.role not in _FLAG_ROLES
        ):
            graph.warnings.append(
                f"the role :{node.role} is unknown, so its preposition is a guess; use one of AMR's"
            )
    for frame in named_roles:
        loose.renumber(frame)
    _rename_arguments(graph, dict(renamed))
    for node in coreferring:
        _read_coreference(node, graph)
    for node in graph.root.walk() if coreferring else ():
        node.concept = "something" if node.concept == "coref-entity" else node.concept


def _read_concept(node: Node, renamed: list[tuple[Node, dict[str, str]]]) -> None:
    concept = node.concept
    if "." in concept and (dotted := _DOTTED_FRAME.fullmatch(concept)):
        concept = f"{dotted[1].replace('_', '-')}-{dotted[2].replace('LV', '01')}"
    elif concept.endswith("-SA") and concept not in _CONCEPTS and (act := _SPEECH_ACT.fullmatch(concept)):
        concept = f"{act[1]}-01"
    elif concept == "document" and node.child("snt1"):
        concept = "multi-sentence"
    elif concept.endswith(("-yy", "-xx")) and len(concept) > 3:
        # A sense that the annotator could not find.
        concept = concept[:-3]
    elif "_" in concept and is_frame(concept):
        concept = concept.replace("_", "-")
    elif (node.children or node.role.endswith("-of")) and not (is_frame(concept) or concept in _CONCEPTS):
        concept = loose.with_sense(node)
    if concept == "have-role-91" and not node.child("ARG3"):
        concept = "identity-91"
    elif concept in _FRAMES:
        concept, *roles = _FRAMES[concept]
        renamed.append((node, {f"ARG{number}": role for number, role in enumerate(roles)}))
    node.concept = _CONCEPTS.get(concept, concept)


def _rename_arguments(graph: Graph, roles_of: dict[Node, dict[str, str]]) -> None:
    for node in graph.root.walk() if roles_of else ():
        role = node.role.removesuffix("-of")
        frame = node.referent if is_inverse(node.role) else node.head
        if role in roles_of.get(frame, ()):
            node.role = roles_of[frame][role] + node.role[len(role) :]


def _read_role(node: Node, role: str) -> None:
    holder = node.referent if is_inverse(node.role) else node.head
    node.role = role + "-of" if is_inverse(node.role) else role
    if is_core(role) and not is_frame(holder.concept):
        holder.concept = first_sense(holder.concept) or f"{holder.concept}-01"


def _settle_causes(nodes: list[Node], graph: Graph) -> None:
    """PropBank makes ARG1 the cause in these frames, and the UMR corpus makes it the effect."""
    frames = [node for node in nodes if node.concept in _CAUSE_FRAMES and node.link is None]
    is_umr = frames and any(
        node.role in _UMR_ROLES
        or node.concept.startswith("umr-")
        or _UMR_VARIABLE.fullmatch("".join(node.variables))
        for node in nodes
    )
    for frame in frames:
        if is_umr:
            frame.concept = "umr-cause-91"
        else:
            graph.warnings.append(
                f"the :ARG1 of {frame.concept} was read as the cause, but in UMR it is the effect; "
                "use cause-01"
            )


def _read_flag(node: Node) -> None:
    """A tense, a negation or a degree may be written as a node or as a constant."""
    if node.role == "degree" and node.kind and node.concept in _CONCEPTS:
        node.kind = Kind.CONCEPT
    elif loose.is_flag_node(node):
        if node.concept.lower() in _NEGATIVE or node.role in ("neg", "negation", "negated", "negative"):
            node.concept, node.role = "-", "polarity"
        node.kind = Kind.SYMBOL


def _read_constant(node: Node, graph: Graph) -> None:
    role, holder, value = node.role, node.head, node.concept.lower()
    if holder.concept == "name" or node.children or holder.kind is Kind.TOP:
        return
    if value and _DASHES.issuperset(value):
        node.concept = value = "-"
    elif value[:1] in _DASHES and value[1:].replace(".", "", 1).isdecimal():
        node.concept, node.kind = "-" + value[1:], Kind.NUMBER
    if role == "polarity" and value in _NEGATIVE:
        node.concept = "-"
    elif _read_attribute(holder, role, value, graph) or (role, value) == ("polite", "-"):
        node.detach()
    elif node.kind is Kind.SYMBOL and _is_flag(role, value):
        graph.warnings.append(f"the flag :{role} {node.concept} is unknown, and was left out")
        node.detach()
    elif node.kind is Kind.SYMBOL and _is_variable(role, node.concept):
        graph.warnings.append(
            f"the variable {node.concept} has no node, so its :{role} was left out; declare it or remove it"
        )
        if role == "ARG0":
            node.concept, node.kind = "someone", Kind.CONCEPT
        else:
            node.detach()


def _is_flag(role: str, value: str) -> bool:
    if role in ("mode", "polite"):
        return value not in (_MOODS if role == "mode" else ("+",))
    return not (
        role.removesuffix("-of") in _KNOWN_ROLES
        or role in _KNOWN_ROLES
        or role in _ROLES
        or _OPEN_ROLE.match(role)
    )


def _is_variable(role: str, symbol: str) -> bool:
    return role not in _LABEL_ROLES and symbol not in PRONOUN_OF and _VARIABLE.fullmatch(symbol) is not None


def _read_attribute(holder: Node, role: str, value: str, graph: Graph) -> bool:
    """Whether this is a dialect's way to give number, person, tense, aspect or certainty."""
    if (hints := _HINTS.get(f"{role}:{value}")) is not None:
        own = graph.hints.setdefault(holder.variables[0], {})
        own.update(hint.partition("=")[::2] for hint in hints if hint)
        _read_time(holder, own)
    elif role in ("refer-person", "ref-person") and value[:3] in _PRONOUNS:
        numbers = [c.concept.lower() for c in holder.children if c.role.endswith("-number")]
        is_plural = graph.hints.get(holder.variables[0], {}).get("number") == "plural" or numbers not in (
            [],
            ["singular"],
        )
        if holder.concept in ("person", "thing") and all(c.role.startswith("ref") for c in holder.children):
            is_it = holder.concept == "thing" and not is_plural
            holder.concept = "it" if is_it else _PRONOUNS[value[:3]][is_plural]
    elif role in ("modal-strength", "modstr") and (strength := _STRENGTH.fullmatch(value)):
        if strength[2].startswith("neg") and not holder.child("polarity"):
            _add(holder, Node("-", "polarity", Kind.SYMBOL))
        if _CERTAINTY[strength[1]]:
            _add(holder, Node(_CERTAINTY[strength[1]], "mod"))
    else:
        return False
    return True


def _read_time(event: Node, hint: dict[str, str]) -> None:
    """Beside its aspect flags, Dialogue-AMR writes a tense as a time: before now, now or after now."""
    time = event.child("time")
    if time is None or not any(
        child.role in ("ongoing", "complete", "stable", "habitual", "completable") for child in event.children
    ):
        return
    words = [node.concept for node in islice(time.walk(), 3)]
    tense = {"now": "present", "before now": "past", "after now": "future"}.get(" ".join(words))
    if tense:
        # What a command asks for takes no tense.
        hint |= {} if event.head.concept in ("tell-01", "ask-02") else {"tense": tense}
        time.detach()
        event.variables += tuple(variable for node in time.walk() for variable in node.variables)


def _add(holder: Node, child: Node) -> None:
    holder.attach(child).positions = (-1,)


def _read_coreference(mention: Node, graph: Graph) -> None:
    """The first node of a chain stands for the chain, and a later one takes "the"."""
    one, other = mention.head, mention.referent
    if (
        is_inverse(mention.role)
        and mention.link is None
        and one.concept == "coref-entity"
        and one.link is None
    ):
        # The chain itself fills a role, so its member takes its place.
        mention.replace(one)
        mention.adopt_children(one)
        one.link = mention
        return
    member, chain = (other, one) if is_inverse(mention.role) else (one, other)
    mention.detach()
    if mention.link is None and mention.concept != "coref-entity":
        one.attach(mention, "apposition")
    elif chain.concept == "coref-entity" and chain.link is None:
        if chain.parent is not None:
            spare = Node(member.concept)
            spare.link, spare.positions = member, chain.positions
            spare.replace(chain)
        chain.link = member
    elif member.variables and not member.child("name"):
        graph.hints.setdefault(member.variables[0], {}).setdefault("article", "the")
