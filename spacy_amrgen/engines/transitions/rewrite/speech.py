"""Rewrite speech: who is addressed, and the words that are quoted."""

from ....amr.labels import is_frame, lemma_of
from ....amr.tree import Kind, Mood, operands
from ....english.pronouns import PRONOUNS
from ....english.valency import REPORTING, TAKES_QUESTION
from ..syntax import SyntaxNode, is_someone
from .editing import bare, hand_down, is_clause, own_child, promote
from .questions import is_main


def is_speech(node: SyntaxNode) -> bool:
    return is_frame(node.concept) and lemma_of(node.concept) in REPORTING


def speech(node: SyntaxNode) -> None:
    words = next((one for one in node.children if one.role in ("ARG1", "ARG2") and is_clause(one)), None)
    speaker = node.child("ARG0")
    is_direct = words is not None and _is_direct(words, lemma_of(node.concept))
    if node.concept == "say-01":
        is_own = is_direct and speaker and speaker.concept == "i" and len(node.children) == 3
        if (
            is_own
            and speaker
            and words
            and is_main(node)
            and node.child("ARG2")
            and not hand_down(speaker, words)
        ):
            node.absorb(speaker)
        if _address(node):
            return
        if words and bare(words) and words.role == "ARG1" and speaker and not words.mood:
            # One says words, and not an event.
            words.role = "prep-about"
            node.attach(SyntaxNode("something", "ARG1"))
    if is_direct and words:
        _quote(node, words)


def _is_direct(words: SyntaxNode, verb: str) -> bool:
    """A command can only be quoted, and so can a question after a verb that takes none."""
    clauses = [words, *operands(words)] if words.kind is Kind.COORDINATION else [words]
    asks = any(
        one.mood is Mood.INTERROGATIVE or any(c.concept == "amr-unknown" for c in one.children)
        for one in clauses
    )
    return any(one.mood is Mood.IMPERATIVE for one in clauses) or (asks and verb not in TAKES_QUESTION)


def _quote(node: SyntaxNode, words: SyntaxNode) -> None:
    """Inside a quotation, the speaker is "I" and the hearer "you"."""
    others = [one for one in node.children if one is not words and one.role in ("ARG0", "ARG1", "ARG2")]
    pronouns = {
        one.referent: "you"
        if one.role != "ARG0"
        else "we"
        if one.referent.concept in ("and", "we", "they")
        else "i"
        for one in others
        if one.role == "ARG0" or is_someone(one) or one.referent.name
    }
    firsts: dict[SyntaxNode, SyntaxNode] = {}
    for one in list(words.walk()):
        if one.link is not None and one.referent in pronouns:
            pronoun = SyntaxNode(pronouns[one.referent])
            pronoun.variables, pronoun.positions = one.referent.variables[:1], one.positions
            pronoun.link = firsts.get(one.referent)
            firsts.setdefault(one.referent, pronoun)
            pronoun.replace(one)


def _address(node: SyntaxNode) -> bool:
    """With no speaker, say-01 only names who is spoken to: "John, come here"."""
    words, hearer = own_child(node, "ARG1"), node.child("ARG2")
    if not (words and hearer and len(node.children) == 2 and is_main(node)):
        return False
    original = hearer.referent
    inside = [other for other in words.walk() if other.referent is original]
    if words in inside or (original is not hearer and original not in inside) or original.concept in PRONOUNS:
        return False
    for other in inside:
        SyntaxNode("you").replace(other)
    if original is not hearer:
        original.replace(hearer)
    original.role = "vocative"
    promote(words, node)
    return True
