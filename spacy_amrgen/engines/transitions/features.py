"""Define the features of every model (thesis, tables 5 and 6). The oracle and the decoder both read these."""

from functools import lru_cache

from ...amr.labels import is_core, is_frame, is_inverse, is_operand, lemma_of
from ...amr.tree import Kind
from ...english.frames import usage_of
from ...english.nouns import classes_of
from ...english.pronouns import PRONOUNS
from ...maxent.kernel import Atoms
from ...maxent.model import Decision
from .grammar.parts import words_of
from .lexicon import USAGE_FACTS, Lexicon
from .syntax import SyntaxNode, is_human

# Saved models hash these names: "kind" is `_category`, and "evidence" a merge's support.
_FACTS = (
    "concept", "lemma", "role", "role_type", "kind", "parts", "arguments", "roles", "edges", "children",
    "size", "human", "shared", "flags", "conjunct", "name", "ending", "meaning", "first_argument", "doer",
    *USAGE_FACTS, "function", "verb_markers", "other_markers", "as_subject", "functions", "first", "second",
    "classes", "listed",
)  # fmt: skip
_FLAGS = (Kind.MODAL, Kind.NEGATION)
_SIZES = "0 1 2 3 4 5 5 7 7 7 10 10 10 10 10 15".split()


def _decision(name: str, situation: str, templates: str, compares: bool = False) -> Decision:
    names = tuple(" ".join(template.split()) for template in templates.split(","))
    return Decision(name, _FACTS, tuple(situation.split()), names, compares)


DECISIONS = (
    _decision("restructure", "merge evidence", """
        $evidence, $merge, concept $evidence, parent.concept role $evidence, kind role $evidence,
        $evidence edges, $evidence parent.edges, $evidence size, $evidence arguments role, concept role,
        $evidence parent.role_type parent.arguments, concept parent.concept, concept edges,
        $evidence parent.role
    """),
    _decision("form", "parent function", """
        $parent $function, $parent $function role, concept, concept $parent, concept role,
        concept role_type $function, kind role $parent, parts role_type $parent, parts role $parent arguments,
        usual_part role_type $parent, usual_part role, usual_part arguments, arguments role_type $parent,
        concept arguments, edges, edges role_type, children, flags role_type, parent.concept role,
        parent.concept role kind $parent, parent.concept role arguments, size $parent role_type,
        ending role_type, compound_share $parent role_type, parent.complement role $parent, meaning $parent,
        shared kind, conjunct $parent role_type, parent.kind role kind, transitivity role $parent,
        parent.concept concept, kind size role $parent, parent.role role $parent, name role $parent,
        doer role_type $parent, doer role, doer parent.concept, doer parent.complement role,
        parent.doer kind role_type, function kind $parent, verb_markers kind $parent,
        other_markers kind $parent, concept arguments role_type $parent, concept edges, flags role $parent,
        listed kind doer, listed $parent arguments
    """),
    _decision("voice", "form gap", """
        $form $gap arguments, concept, concept arguments, concept $gap, concept $form,
        $form arguments first_argument, first_argument transitivity arguments $gap,
        transitivity $form arguments, edges $form, role $form arguments, flags arguments $form,
        parent.concept role $form, children, conjunct arguments, doer arguments $gap, doer concept,
        passive_share arguments $form, passive_share doer, functions arguments $form, functions doer,
        functions passive_share, $gap as_subject $form, $gap function arguments, concept first,
        concept arguments $form $gap
    """),
    _decision("tense", "previous graph form", """
        $previous, $previous role, $previous $form, concept, concept $previous, $graph, $graph $previous,
        children, edges, flags $previous, parent.concept $previous, conjunct $previous, size $previous,
        doer $previous, concept first, concept second, concept flags, first $previous, concept roles,
        parent.concept role concept
    """),
    _decision("auxiliary", "form tense voice", """
        $form $tense $voice, concept, concept $tense, children, edges $tense, flags $form, role $tense,
        parent.concept role, concept roles $tense, first $tense, concept flags, children $tense
    """),
    _decision("number", "word", """
        kind, concept, $word, plural_share, plural_share role, plural_share kind, children, edges,
        concept role, parent.concept role, conjunct plural_share, shared, ending, article_shares,
        concept edges, flags, parent.concept concept, size plural_share, concept children,
        plural_share parent.concept role, plural_share edges, parent.first plural_share, parent.first concept,
        plural_share human role, parent.flags plural_share role, classes, classes role_type, classes edges
    """),
    _decision("article", "word number shares form", """
        $number kind, $word $number, $shares $number, $shares $number role, $number $form, $number edges,
        $number children, $number role, parent.concept role $number, concept kind, name, ending kind,
        conjunct $number, shared $number, $number size kind, $word edges, $word role, parent.concept $word,
        $shares $number edges, parent.role role $number, parent.flags $number role_type, parent.size $number,
        $word children, children $number $shares, parent.concept role $number $shares, parent.first $number,
        parent.children $number, roles $number role, $word parent.role role, arguments $number,
        classes $number role_type, classes $number edges
    """),
    _decision("side", "parent form voice", """
        $parent $form, $parent $form role, concept $parent, concept role $form, $parent $form size,
        kind role $parent, parent.concept role $form, $parent $form edges, position $parent $form,
        human role $parent $form, parent.role $parent $form role_type, parent.flags $form role_type,
        role $form size, $voice role $form, parent.concept concept, parent.size $form $parent role_type,
        parent.edges $form $parent, children $form, function $parent $form, concept parent.flags role,
        parent.concept role kind, parent.doer role $form
    """),
    _decision("marker", "parent form side voice", """
        $parent $form, role $parent $form, parent.concept role, parent.concept role $parent $form,
        parent.lemma $form, concept role, concept $parent, kind role $parent, meaning $parent,
        $voice role $form, role $side $form, parent.first_marker role $parent,
        parent.second_marker role $parent, parent.noun_marker role_type $parent,
        parent.transitivity role $parent, parent.complement $form role_type, governing role_type,
        governing role, parent.concept role human, parent.arguments role $parent, parent.concept concept,
        children role_type, parent.concept role parent.arguments, size $form role_type,
        parent.role role $parent, function $parent $form, function human $parent, verb_markers $parent $form,
        other_markers $parent, verb_markers role, other_markers role_type $parent, parent.concept role kind,
        concept role $parent, parent.concept role $voice, function role parent.arguments, role edges,
        listed $parent $form, listed human $parent, classes role $parent, classes listed
    """),
    _decision("punctuation", "parent form side marker", """
        $side $form $parent, $side role $form, $side $marker, $side concept, $side size $form,
        $side kind $form, $side parent.kind $form, $side parent.size, $side parent.concept,
        $side arguments $form, $side edges, $side parent.arguments $form, $side parent.edges $form
    """),
    _decision("order", "parent form side marker", """
        $side $parent $form, $side $parent role, $side concept, $side $parent $marker, $side size,
        $side $parent $form role $marker, $side kind $form, $side parent.concept role, $side position $form,
        $side parent.concept $marker, $side parent.concept concept, $side $form size, $side ending $form
    """, compares=True),
    _decision("word", "part word relation frequency rank", """
        $relation $part, $frequency $part, $rank $part, concept $word, $word role, $word parent.concept,
        $word children, $relation role, $relation kind concept, $word edges, $relation parent.concept,
        $word name, $relation name, $word flags, $word parent.flags, $word parent.children,
        $word function, $word parent.concept role, $word parent.human role, $word parent.role,
        concept $word role
    """, compares=True),
)  # fmt: skip


TOP_FACTS = Atoms(("top",) * len(_FACTS))


def describe(node: SyntaxNode, place: SyntaxNode, lexicon: Lexicon) -> Atoms:
    """Give the `_FACTS` of a node. `place` is the node whose role it has: itself, or its coordination."""
    role, concept, category = place.role, node.concept, _category(node)
    frame = next((old for old in node.merged if is_frame(old)), concept) if node.merged else concept
    lemma, meanings, name = lemma_of(frame), lexicon.frames.get(frame, {}), node.name[-1] if node.name else ""
    words = words_of(node, lexicon) if category in ("frame", "word", "merged", "unit") else {}
    usage = lexicon.usage_of(lemma_of(concept))
    if "noun" in words and words["noun"][0] != lemma_of(concept):
        usage = (usage[0], *lexicon.usage_of(words["noun"][0])[1:6], *usage[6:])
    meaning = (
        meanings.get(role[:-3]) if is_inverse(role) else lexicon.frames.get(place.head.concept, {}).get(role)
    )
    arguments, roles, edges, children, flags, doer = _describe_children(node, lexicon)
    own_role = (
        lexicon.role_of(frame, role[:-3]) if is_inverse(role) else lexicon.role_of(place.head.concept, role)
    )
    functions = first = second = ""
    if arguments:
        names = arguments.replace("*", "").split()
        leading = lexicon.role_of(frame, names[0])
        functions = f"{leading.function} {leading.as_subject}"
        first, second = (node.child(name).concept for name in (names[0], names[-1]))  # type: ignore[union-attr]
    return Atoms((
        concept, lemma, role, _role_type(role), category, " ".join(words), arguments, roles, edges,
        children, _SIZES[min(node.size, 15)], "human" if is_human(node, lexicon) else "",
        "shared" if node.mentions else "", flags + "?" * node.asks,
        "" if place is node else "first" if node.role == "op1" else "later", name, (name or lemma)[-3:],
        meaning or role, min(meanings) if meanings else "", doer, *usage, *own_role, functions, first, second,
        classes_of(words["noun"][0] if "noun" in words else concept), _listed(place.head.concept, role),
    ))  # fmt: skip


@lru_cache(maxsize=20_000)
def _listed(frame: str, role: str) -> str:
    """The commonest marker and kind of clause that the frame is known to give the role."""
    usage = usage_of(frame)
    return f"{usage.markers.get(role, ())[:1]} {usage.clauses.get(role, ())[:1]}" if usage else ""


def _describe_children(
    node: SyntaxNode, lexicon: Lexicon
) -> tuple[str, list[str], list[str], list[str], str, str]:
    roles, edges, children, arguments, flags = [], [], [], [], [str(node.mood)]
    for child in node.children[:12]:
        role = child.role
        roles.append(role)
        edges.append(role + " " + _category(child))
        children.append(role + " " + child.concept)
        if is_core(role) or role in ("domain", "subject"):
            arguments.append(role if child.link is None else role + "*")
        elif child.kind in _FLAGS:
            flags.append(child.concept)
    arguments.sort()
    first = node.child(arguments[0].rstrip("*")) if arguments else None
    doer = f"{first.role} {_category(first)} {is_human(first, lexicon)}" if first else ""
    return " ".join(arguments), roles, edges, children, " ".join(flags), doer


def _category(node: SyntaxNode) -> str:
    if node.link is not None:
        return "copy"
    if node.name or node.kind:
        return "name" if node.name else node.kind
    return (
        "pronoun"
        if node.concept in PRONOUNS
        else "frame"
        if is_frame(node.concept)
        else "merged"
        if node.part
        else "word"
    )


def _role_type(role: str) -> str:
    if is_core(role) or is_inverse(role):
        return "argument" if is_core(role) else "inverse"
    return "operand" if is_operand(role) else role if role == "root" else "other"
