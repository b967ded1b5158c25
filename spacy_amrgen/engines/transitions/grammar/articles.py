"""List the articles that a noun may take, where "" is none (thesis, 5.1, on INSERT-CHILD)."""

from ....amr.labels import is_frame, is_operand
from ....amr.tree import CONSTANTS, Kind, Mood
from ....english import closed
from ....english.names import name_articles
from ....english.nouns import MASS
from ....english.wordlists import word_set, words_with
from ..lexicon import Lexicon
from ..syntax import SyntaxNode, is_conjunct, is_human, is_pronoun
from .parts import DETERMINING
from .placement import is_free_relative
from .settled import Settled
from .words import NAME, TITLE_THEN_NAME, type_word

_CALENDAR = words_with("time.nouns", "calendar")
_INTRODUCING = word_set("verbs.introducing")
_SORTS = word_set("nouns.kinds")


def allowed_articles(
    node: SyntaxNode, lemma: str, left: list[SyntaxNode], settled: Settled
) -> tuple[str, ...]:
    """List the articles for a noun, given the children that stand to its `left`."""
    is_plural, concepts = settled.number(node) == "plural", {child.concept for child in left}
    if _takes_no_article(node) or _is_bare_time(node, concepts, is_plural):
        return ("",)
    if not is_plural and _lists_substances(node, settled.lexicon):
        return ("",)
    if "such" in concepts:
        return ("",) if is_plural else ("a", "")
    if any(child.role == "quant" and child.concept not in closed.PREDETERMINERS for child in left):
        return ("", "the") if any(child.kind is Kind.NUMBER for child in left) else ("",)
    if any(map(_singles_out, left)):
        return ("the",)
    if "single-02" in concepts and not is_plural:
        return ("a", "the")
    if node.name:
        return _articles_of_name(node, lemma, left, settled)
    if is_plural or concepts & closed.PREDETERMINERS or (lemma in MASS and not node.child("mod")):
        found: tuple[str, ...] = ("the", "")
    else:
        found = ("the", "a") if _is_counted(node, lemma, settled.lexicon) else ("the", "a", "")
    return found[1:] if _is_introduced(node) else found


def _is_bare_time(node: SyntaxNode, before: set[str], is_plural: bool) -> bool:
    """ "Next week", "one day", "all night"."""
    return bool(
        (node.concept in _CALENDAR and before & {"next", "last"} and node.size == 2)
        or (node.role == "time" and before & {"one", "tomorrow", "yesterday"})
        or ("all" in before and node.role in ("time", "duration") and node.size == 2 and not is_plural)
    )


def _is_introduced(node: SyntaxNode) -> bool:
    """What is had, or said to exist, is new to the reader, unless a clause or a phrase picks it out."""
    place = node.head if is_conjunct(node) else node
    is_had = place.role == "ARG1" and place.head.concept in _INTRODUCING and place.head.child("ARG0")
    is_plain = all(child.role in ("mod", "ARG1-of") and not child.children for child in node.children)
    return bool(is_had or node.mood is Mood.EXISTENTIAL) and is_plain and not is_frame(node.concept)


def _articles_of_name(
    node: SyntaxNode, arrangement: str, left: list[SyntaxNode], settled: Settled
) -> tuple[str, ...]:
    if (node.concept == "person" or arrangement == TITLE_THEN_NAME) and all(c.role == "title" for c in left):
        return ("",)
    if arrangement == NAME and not left:
        return name_articles(node.name, node.concept)
    is_counted = arrangement != NAME and _is_counted(node, type_word(node), settled.lexicon)
    return ("the",) if is_counted and settled.number(node) == "singular" else ("", "the")


def _lists_substances(node: SyntaxNode, lexicon: Lexicon) -> bool:
    """ "Salt, pepper and oil"."""
    if not is_conjunct(node) or node.children or node.name:
        return False
    # Only the first few, since every member of a long list asks.
    nouns = [one for one in node.head.children[:50] if is_operand(one.role)][:12]
    uncounted = sum(not (one.kind or one.name or _is_counted(one, one.concept, lexicon)) for one in nouns)
    return 2 * uncounted > len(nouns) and not is_human(node, lexicon)


def _is_counted(node: SyntaxNode, lemma: str, lexicon: Lexicon) -> bool:
    """Whether a singular noun needs an article."""
    if node.head.concept in _SORTS or any(child.kind in CONSTANTS for child in node.children):
        return False
    return lexicon.is_count_noun(lemma) or is_human(node, lexicon)


def _takes_no_article(node: SyntaxNode) -> bool:
    return (
        node.kind not in (Kind.CONCEPT, Kind.UNIT, Kind.SYMBOL)
        or (bool(node.name) and node.name[0].lower() in closed.ARTICLES)
        or is_pronoun(node)
        or node.role in ("vocative", "prep-per", "prep-a", "title")
        or (node.concept == "one" and all(child.role == "superset" for child in node.children))
        or node.concept in DETERMINING
        or (node.concept == "little" and node.role in ("ARG1", "ARG2") and not node.children)
        or (node.concept == "home" and node.role in ("location", "source") and not node.children)
        or node.concept in closed.INDEFINITE_PRONOUNS
        or is_free_relative(node)
        or (not node.name and any(_is_label(child) for child in node.children))
    )


def is_superlative(node: SyntaxNode) -> bool:
    degree = node.child("degree")
    return "most" in node.merged or (degree is not None and degree.concept in ("most", "least"))


def _singles_out(modifier: SyntaxNode) -> bool:
    return (
        is_superlative(modifier)
        or modifier.kind is Kind.ORDINAL
        or modifier.concept in ("same", "same-01", "past", "last", "next")
    )


def _is_label(child: SyntaxNode) -> bool:
    """ "Room 12", "Table 2B"."""
    is_numbered = child.kind is Kind.NUMBER or (child.kind is Kind.STRING and child.concept[:1].isdigit())
    return child.role == "mod" and is_numbered
