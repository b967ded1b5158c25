"""Rewrite questions that AMR builds round a noun, and English round a question word.

(k / know-01 :ARG1 (l / location :location-of (h / hide-01 :ARG0 (s / she))))   ->   knows where she hides
"""

from ....amr.labels import is_core, is_frame, is_inverse, lemma_of
from ....amr.tree import Kind
from ....english.valency import TAKES_QUESTION
from ....english.wordlists import word_set, word_table
from ..syntax import SyntaxNode
from .editing import bare, has_arguments, own_child, promote, unknown_of
from .questions import is_main

_ASKED_NOUNS = word_table("roles.asked_nouns")
_SINGLING_OUT = word_set("modifiers.singling_out")
_KINDS = word_set("nouns.kinds")


def is_reported_question(node: SyntaxNode) -> bool:
    """Tell a general noun, as the object of a verb such as "know", that only a clause describes."""
    if node.concept not in _ASKED_NOUNS or node.role != "ARG1" or len(node.children) != 1 or node.name:
        return False
    inner = node.children[0]
    if lemma_of(node.head.concept) not in TAKES_QUESTION or inner.link:
        return False
    if not is_inverse(inner.role):
        return inner.role == "domain" and node.concept in ("thing", "person")
    role = inner.role[:-3]
    is_wanted = ("argument" if is_core(role) else role) in _ASKED_NOUNS[node.concept]
    if role in ("quant", "duration", "degree") and not is_frame(inner.concept):
        return is_wanted and (role == "duration" or _only_relative(inner) is not None)
    return (
        is_wanted
        and is_frame(inner.concept)
        and has_arguments(inner)
        and not (inner.kind or inner.child(role))
    )


def reported_question(node: SyntaxNode) -> None:
    inner = node.children[0]
    if inner.role == "domain":
        _ask_identity(node, inner)
        return
    role, is_amount = inner.role[:-3], node.concept.endswith("-quantity")
    inner.replace(node)
    if role == "duration" and not is_frame(inner.concept):
        length = SyntaxNode("long")
        length.replace(inner)
        length.attach(inner, "domain")
        inner, role = length, "degree"
    inner.attach(node, role)
    if is_core(role) and (is_amount or node.concept == "person"):
        node.text = ("how", "much") if is_amount else ("who",)
    node.concept = "amr-unknown"
    if role == "quant" and (clause := _only_relative(inner)):
        _raise_relative(inner, clause)


def _ask_identity(general: SyntaxNode, subject: SyntaxNode) -> None:
    """ "Knows what a lynx is"."""
    copula = SyntaxNode("be-01", kind=Kind.COPULA)
    copula.replace(general)
    copula.attach(subject, "subject")
    copula.attach(general, "ARG2")
    general.concept, general.text = "amr-unknown", ("who" if general.concept == "person" else "what",)


def _only_relative(noun: SyntaxNode) -> SyntaxNode | None:
    """The one relative clause that has a participant of its own."""
    clauses = [
        child
        for child in noun.children
        if is_inverse(child.role)
        and is_core(child.role[:-3])
        and is_frame(child.concept)
        and not (child.kind or child.link or child.child(child.role[:-3]))
        and has_arguments(child)
    ]
    return clauses[0] if len(clauses) == 1 else None


def _raise_relative(noun: SyntaxNode, clause: SyntaxNode) -> None:
    role = clause.role[:-3]
    clause.replace(noun)
    clause.attach(noun, role)


def asks_which(node: SyntaxNode) -> bool:
    """Tell a whole sentence that is a described noun with "which"."""
    if node.kind or node.link or node.name or len(node.children) < 2 or not is_main(node):
        return False
    is_noun = not has_arguments(node) and not any(child.concept in _KINDS for child in node.children)
    return is_noun and unknown_of(node, "mod") is not None


def which_question(node: SyntaxNode) -> None:
    """Rewrite a question with "which": "which song did she write?", "what is the last song that she
    wrote?"."""
    unknown, clause = unknown_of(node, "mod"), _only_relative(node)
    assert unknown is not None
    if clause is not None and not _is_singled_out(node, clause):
        _raise_relative(node, clause)
    else:
        unknown.role = "domain"


def asks_how_many(node: SyntaxNode) -> bool:
    is_noun = not (node.kind or node.link or node.name or is_frame(node.concept) or has_arguments(node))
    return is_noun and unknown_of(node, "quant") is not None


def counting_question(node: SyntaxNode) -> None:
    """Rewrite a count as a question: "how many songs did she write?", "how many songs are there?"."""
    if clause := _only_relative(node):
        _raise_relative(node, clause)
        return
    copula = SyntaxNode("be-01", kind=Kind.COPULA)
    copula.replace(node)
    copula.attach(node, "subject")
    copula.attach(node.child("location") or SyntaxNode("there", "location"))


def _is_singled_out(noun: SyntaxNode, clause: SyntaxNode) -> bool:
    near = [one for child in noun.children for one in (child, *child.children) if one.link is None]
    is_singled = any(one.kind is Kind.ORDINAL or lemma_of(one.concept) in _SINGLING_OUT for one in near)
    return is_singled or clause.child("ord") is not None


def is_bare_question(node: SyntaxNode) -> bool:
    is_general = node.concept in ("person", "thing") and len(node.children) == 1 and not node.name
    is_participant = is_core(node.role) or node.role in ("accompanier", "beneficiary", "topic")
    return is_general and is_participant and unknown_of(node, "mod") is not None


def bare_question(node: SyntaxNode) -> None:
    """Rewrite "which person" as "who"."""
    unknown = node.children[0]
    unknown.text = ("who",) if node.concept == "person" else ("what",)
    promote(unknown, node)


def happening(node: SyntaxNode) -> None:
    """Rewrite an unnamed event with "happen": "what happened?", "if this happens again"."""
    what = unknown_of(node, "mod") or next((c for c in node.children if c.concept in ("this", "that")), None)
    is_clause = (
        is_main(node) or node.role == "condition" or what is not None and what.concept == "amr-unknown"
    )
    if what is not None and bare(what) and is_clause and not (node.name or own_child(node, "domain")):
        what.role, what.text = "ARG1", ("what",) if what.concept == "amr-unknown" else ()
        node.concept = "happen-01"
