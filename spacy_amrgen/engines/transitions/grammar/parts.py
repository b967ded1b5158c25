"""List the parts of speech that a node can have."""

from ....amr.labels import is_core, lemma_of
from ....amr.tree import Kind
from ....english import closed, valency
from ....english.frames import usage_of
from ....english.names import PLACE_ADJECTIVES
from ....english.wordlists import word_set
from ..annotations import Part
from ..lexicon import Lexicon
from ..syntax import SyntaxNode, is_pronoun

_KIND_PARTS = {
    Kind.NUMBER: (Part.NUMBER,),
    Kind.ORDINAL: (Part.ADJECTIVE, Part.ADVERB),
    Kind.ADJECTIVE: (Part.ADJECTIVE,),
    Kind.ADVERB: (Part.ADVERB,),
    Kind.OPERATOR: (Part.PREPOSITION,),
    Kind.COPULA: (Part.VERB,),
    Kind.SENTENCES: (Part.SILENT,),
    **dict.fromkeys((Kind.NEGATION, Kind.MODAL, Kind.CONNECTIVE), (Part.PARTICLE,)),
    **dict.fromkeys((Kind.UNIT, Kind.DATE, Kind.TEXT, Kind.STRING), (Part.NOUN, Part.COMPOUND)),
}
DETERMINING = closed.DETERMINERS | closed.PREDETERMINERS | closed.QUANTIFIERS
_GRADING = word_set("closed.grading")
_PARTS = {str(part): part for part in Part}


def words_of(node: SyntaxNode, lexicon: Lexicon) -> dict[str, tuple[str, ...]]:
    if "word" in node.hints:
        return lexicon.hinted_words(node.concept, node.hints["word"])
    return lexicon.merged_words(node.concept, node.part) if node.part else lexicon.words(node.concept)


def parts_of(node: SyntaxNode, lexicon: Lexicon) -> tuple[Part, ...]:
    if node.deleted:
        return (Part.SILENT,)
    if is_pronoun(node):
        return (Part.NOUN,)
    if node.name:
        has_adjective = (
            node.concept != "person" and " ".join(node.name) in PLACE_ADJECTIVES and not node.children
        )
        return (Part.NOUN, Part.COMPOUND, Part.ADJECTIVE)[: 2 + has_adjective]
    if node.kind is Kind.QUESTION:
        if node.role in ("mod", "quant", "poss") and node.text != ("why",):
            return (Part.DETERMINER, Part.ADVERB)
        return (Part.NOUN,) if node.text in ((), ("who",), ("what",)) else (Part.ADVERB,)
    if node.kind is Kind.STRING and node.role == "quant":
        # "2/3 of the members"
        return (Part.NOUN,)
    if node.kind in _KIND_PARTS:
        return _KIND_PARTS[node.kind]
    if node.concept in DETERMINING and not node.part:
        return (Part.DETERMINER, Part.NOUN, Part.ADVERB)[: 2 + (node.concept in _GRADING)]
    if not node.children and _is_direction(node):
        return (Part.ADVERB,)
    words = words_of(node, lexicon)
    parts = [_PARTS[part] for part in words]
    if "verb" in words and "adjective" in words and _needs_its_verb(node, words, lexicon):
        parts.remove(Part.ADJECTIVE)
    if "noun" in words and len(parts) > 1 and _is_quality(node, parts, lexicon):
        parts.remove(Part.NOUN)
    return (*parts, Part.COMPOUND) if "noun" in parts else tuple(parts)


def _needs_its_verb(node: SyntaxNode, words: dict[str, tuple[str, ...]], lexicon: Lexicon) -> bool:
    adjective, doer, patient = words["adjective"][0], node.child("ARG0"), node.child("ARG1")
    usage = usage_of(node.concept)
    if (
        usage
        and usage.subjects
        and not usage.adjectives
        and words["verb"][0] in words["adjective"]
        and (doer or patient)
    ):
        # "The storm lasts" has nothing to do with the adjective "last".
        return True
    if adjective.endswith(("ing", "some")) and (patient or node.role == "ARG1-of"):
        # "Surprising" describes the cause, and leaves no room for the one who is surprised.
        return True
    if adjective.endswith("ed") and (node.role == "ARG0-of" or (doer and not patient)):
        return True
    # A dictionary's adjective, such as "investigative", modifies but does not predicate.
    is_derived = adjective != words["verb"][0] and "adjective" not in lexicon.seen.get(node.concept, ())
    is_derived = is_derived and not (usage and adjective in usage.adjectives)
    return (is_derived and is_core(node.role)) or bool(doer and patient and doer.referent is patient.referent)


def _is_direction(node: SyntaxNode) -> bool:
    if node.concept in closed.DIRECTIONS:
        usage = usage_of(node.head.concept)
        is_place = usage is not None and (node.concept == "home" or node.role in usage.places)
        is_goal = usage is not None and is_place and "to" in usage.markers.get(node.role, ())
        return is_goal or node.role in ("direction", "ARG4", "destination")
    return node.concept in closed.PLACE_ADVERBS and node.role not in ("mod", "ARG0", "ARG1", "op1", "op2")


def _is_quality(node: SyntaxNode, parts: list[Part], lexicon: Lexicon) -> bool:
    """Whether a word that could be a noun is used as an adjective here: "so concerned", "sounds good"."""
    degree = node.child("degree")
    if degree is not None and degree.concept in closed.INTENSIFIERS:
        return True
    if "adjective" not in parts or node.child("mod") or node.child("poss") or node.child("quant"):
        return False
    is_predicate = node.child("domain") or (
        node.role == "ARG2" and lemma_of(node.head.concept) in valency.LINKING
    )
    return bool(is_predicate) and "noun" not in lexicon.usage_of(lemma_of(node.concept))[0]
