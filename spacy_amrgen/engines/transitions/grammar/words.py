"""List the candidates for a node's word, and inflect them (thesis, 5.2)."""

from functools import lru_cache

from ....amr.labels import lemma_of
from ....amr.tree import CONSTANTS, Kind
from ....english import closed, numbers
from ....english.inflect import SENSE_FORMS, Word, Words, adverb_of, gerund, inflect, parts_of_speech
from ....english.names import PLACE_ADJECTIVES, TYPES
from ....english.wordlists import word_map, word_set
from ..annotations import Part
from ..lexicon import Lexicon
from ..rewrite.coordination import CONJUNCTIONS
from ..rewrite.modals import MODAL_WORDS
from ..rewrite.rewriter import is_rewritten
from ..syntax import SyntaxNode, is_conjunct, is_someone
from .parts import DETERMINING, words_of

NAME, NAME_THEN_TYPE, TYPE_THEN_NAME = "<name>", "<name type>", "<type name>"
TITLE_THEN_NAME = "<title name>"
_TYPE_WORDS = word_map("names.type_words")
_SHORT_NOUNS = word_map("names.short_nouns")
_FLAT = word_set("modifiers.flat_adverbs")
_TITLES = word_set("nouns.titles")
_TAGS = {Part.NOUN: "NN", Part.COMPOUND: "NN", Part.ADJECTIVE: "JJ", Part.NUMBER: "CD", Part.DETERMINER: "DT"}
_LITERAL_TAGS = {
    Kind.STRING: "NNP",
    Kind.NUMBER: "CD",
    Kind.ORDINAL: "JJ",
    Kind.ADJECTIVE: "JJ",
    Kind.CONNECTIVE: "RB",
    Kind.ADVERB: "RB",
}
_SYMBOL_TAGS = {",": ",", "-": "HYPH", "(": "-LRB-", ")": "-RRB-", "$": "$", "€": "$", "%": "NN", "/": "HYPH"}
_FUNCTION_TAGS = {"the": "DT", "of": "IN", "to": "IN", "for": "IN"}


def type_word(node: SyntaxNode) -> str:
    return _TYPE_WORDS.get(node.concept) or node.concept.rstrip("0123456789").rstrip("-").replace("-", " ")


def candidates(node: SyntaxNode, part: Part, lexicon: Lexicon) -> tuple[str, ...]:
    """List lemmas, or for a name the ways to arrange it with its type."""
    concept = node.concept
    if "word" in node.hints:
        return (node.hints["word"],)
    if node.name:
        return _arrangements(node, part)
    if (node.kind or node.text) and (fixed := _words_of_kind(node, part)):
        return fixed
    if concept in closed.LABELLED and _has_label(node):
        return (concept.capitalize(),)
    if concept in _SHORT_NOUNS and part in (Part.NOUN, Part.COMPOUND):
        return (_SHORT_NOUNS[concept],)
    if concept == "few" and part is Part.DETERMINER and not node.children:
        return ("few" if _is_placed(node.head) else "a few",)
    own = (concept.replace("-", " ").strip() or concept,)
    if (
        node.kind in (Kind.OPERATOR, Kind.CONNECTIVE)
        or concept in closed.DETERMINERS
        or part is Part.DETERMINER
    ):
        return own
    return _content_words(node, part, lexicon) or own


def _content_words(node: SyntaxNode, part: Part, lexicon: Lexicon) -> tuple[str, ...]:
    found, concept = words_of(node, lexicon), node.concept
    is_manner = node.role in ("manner", "ARG1-of", "degree") or (
        node.role == "mod" and concept not in closed.ADVERBS
    )
    if part is Part.ADVERB and is_manner and (adverb := _in_ly(concept)):
        return (adverb,)
    if part is Part.COMPOUND and node.role == "mod" and not node.children and "verb" in found:
        # A "living room" is no "life room".
        return tuple(dict.fromkeys([*found.get("noun", ()), gerund(found["verb"][0])]))
    return found.get(Part.NOUN if part is Part.COMPOUND else part, ())


@lru_cache(maxsize=5_000)
def _in_ly(concept: str) -> str:
    """Dictionaries list "easy" and "light" as adverbs, which careful writers give their "-ly"."""
    word = lemma_of(concept)
    is_adjective = parts_of_speech(word) >= {"adjective", "adverb"} and _FLAT.isdisjoint((word, concept))
    return adverb_of(word) if is_adjective and "adverb" in parts_of_speech(adverb_of(word)) else ""


def _has_label(noun: SyntaxNode) -> bool:
    """ "Figure 2"."""
    return any(child.role == "mod" and child.kind in CONSTANTS for child in noun.children)


def _is_placed(noun: SyntaxNode) -> bool:
    """ "The last few days"."""
    return any(
        child.kind is Kind.ORDINAL or child.concept in ("last", "next", "past") for child in noun.children
    )


def _words_of_kind(node: SyntaxNode, part: Part) -> tuple[str, ...]:
    kind, concept = node.kind, node.concept
    if kind is Kind.ORDINAL and part is Part.ADVERB:
        return (f"for the {' '.join(node.text)} time",)
    if node.text:
        return (" ".join(node.text),)
    if kind is Kind.NUMBER:
        role = node.head.role if is_conjunct(node) else node.role
        spell = role in ("quant", "root", "domain") or role.startswith(("ARG", "op"))
        # "Two of the five dogs", though a measure may be "5 km".
        styles = (True,) if role == "quant" and node.head.kind is Kind.CONCEPT else (spell, False)
        return tuple(dict.fromkeys(" ".join(numbers.cardinal(concept, style)) for style in styles))
    if kind is Kind.QUESTION:
        return _question_words(node, part)
    if kind is Kind.MODAL:
        return MODAL_WORDS[concept]
    if kind is Kind.COORDINATION:
        return (CONJUNCTIONS[concept],)
    if kind is Kind.OPERATOR and concept in closed.COMPLETED_PREPOSITIONS:
        return (closed.COMPLETED_PREPOSITIONS[concept],)
    return {Kind.STRING: (concept,), Kind.NEGATION: ("not",), Kind.COPULA: ("be",)}.get(kind, ())


def said_as(node: SyntaxNode, lemma: str, part: Part, tag: str, plural: bool) -> Words:
    """Inflect a candidate. `tag` is the one that the clause demands of a verb."""
    kind = node.kind
    if node.name:
        return name_words(node, lemma, plural)
    if kind is Kind.QUESTION or (
        node.concept == "thing" and lemma in ("what", "how") and part is not Part.ADVERB
    ):
        return literal(
            tuple(lemma.split()), {Part.ADVERB: "WRB", Part.NOUN: "WP"}.get(part, "WDT") if kind else "WP"
        )
    if kind is Kind.COPULA:
        return ()
    if kind in CONSTANTS or node.text:
        return literal(tuple(lemma.split()), _LITERAL_TAGS.get(kind, "NN"))
    if kind is Kind.COORDINATION:
        return literal(tuple(lemma.split()), "CC")
    if part is Part.NOUN and (node.concept in DETERMINING or node.concept in closed.INDEFINITE_PRONOUNS):
        return inflected(lemma, Part.DETERMINER)
    if tag and (irregular := SENSE_FORMS.get(f"{node.concept}:{tag}")) and lemma == lemma_of(node.concept):
        return (Word(irregular, tag, lemma),)
    return inflected(lemma, part, "NNS" if plural else tag)


def _arrangements(node: SyntaxNode, part: Part) -> tuple[str, ...]:
    if part is Part.ADJECTIVE:
        return (PLACE_ADJECTIVES.get(" ".join(node.name), NAME),)
    word = type_word(node)
    if word.lower()[:5] in " ".join(node.name).lower() or is_rewritten(node.concept):
        return (NAME,)
    if node.concept in _TITLES:
        return (TITLE_THEN_NAME,)
    if "standard" not in TYPES.get(node.concept, ()):
        return (TYPE_THEN_NAME,) if is_someone(node) else (TYPE_THEN_NAME, NAME_THEN_TYPE)
    return (NAME, NAME_THEN_TYPE, TYPE_THEN_NAME) if "sayable" in TYPES[node.concept] else (NAME,)


def _question_words(node: SyntaxNode, part: Part) -> tuple[str, ...]:
    if node.role == "quant":
        return ("how",) if part is Part.ADVERB else ("how many", "how much")
    if node.role == "mod":
        return ("how",) if part is Part.ADVERB else ("which", "what")
    return ("what", "who")


@lru_cache(maxsize=10_000)
def inflected(lemma: str, part: Part, tag: str = "") -> Words:
    """Inflect a verb's first word, or a noun's last: "gives up", "growth factors"."""
    pieces = lemma.split() or [lemma]
    plain = _TAGS.get(part, "IN" if part is Part.PREPOSITION else "RB")
    words = [
        Word(piece, _FUNCTION_TAGS.get(piece, plain) if len(pieces) > 1 else plain, piece) for piece in pieces
    ]
    if part is Part.VERB:
        words = [Word(piece, "RP" if piece in closed.PARTICLES else "NN", piece) for piece in pieces]
    if tag:
        before = next((at for at, piece in enumerate(pieces[1:]) if piece in ("of", "per")), -1)
        index = 0 if part is Part.VERB else before
        words[index] = Word(inflect(pieces[index], tag), tag, pieces[index])
    return tuple(words)


@lru_cache(maxsize=2_000)
def literal(pieces: tuple[str, ...], tag: str) -> Words:
    """Make words that are not ours to change. A name's words all take `tag`, so that spacing leaves them
    alone."""
    if tag == "NNP":
        return tuple([Word(piece, tag, piece) for piece in pieces])
    return tuple([Word(piece, _literal_tag(piece, tag), piece) for piece in pieces])


def _literal_tag(piece: str, tag: str) -> str:
    if piece[:1].isdigit() and tag != "JJ":
        return "CD"
    return _SYMBOL_TAGS.get(piece) or _FUNCTION_TAGS.get(piece) or ("NNP" if piece.istitle() else tag)


def name_words(node: SyntaxNode, arrangement: str, plural: bool) -> Words:
    if not arrangement.startswith("<"):
        return inflected(
            arrangement, Part.ADJECTIVE if arrangement in PLACE_ADJECTIVES.values() else Part.NOUN
        )
    name = literal(node.name, "NNP")
    if arrangement == NAME:
        return name
    if arrangement == TITLE_THEN_NAME:
        return inflected(node.concept.capitalize(), Part.NOUN) + name
    noun = inflected(type_word(node), Part.NOUN, "NNS" if plural else "")
    return name + noun if arrangement == NAME_THEN_TYPE else noun + name
