"""Default realizations (thesis, 5.2): the candidates for a node's word, and their inflection."""

from __future__ import annotations

from functools import lru_cache

from ..english import closed, numbers
from ..english.inflect import Word, gerund, inflect
from ..english.places import PLACE_ADJECTIVES
from ..english.pronouns import HUMANS
from ..graph.node import Node
from .constructions import is_rewritten
from .constructions.coordination import CONJUNCTIONS
from .constructions.modals import MODAL_WORDS
from .forms import is_conjunct, words_of
from .lexicon import Lexicon
from .system import Words

NAME, NAME_THEN_TYPE, TYPE_THEN_NAME = "<name>", "<name type>", "<type name>"
TITLE_THEN_NAME = "<title name>"
# The AMR guidelines' types for a name whose sentence gives it none.
_ENTITY_TYPES = frozenset(
    """thing person family animal language nationality ethnic-group regional-group religious-group
    political-movement organization company government-organization military criminal-organization
    political-party market-sector school university research-institute team league location city
    city-district county state province territory country local-region country-region world-region continent
    ocean sea lake river gulf bay strait canal peninsula mountain volcano valley canyon island desert forest
    moon planet star constellation facility airport station port tunnel bridge road railway-line building
    theater museum palace hotel worship-place market sports-facility park zoo amusement-park event incident
    natural-disaster earthquake war conference game festival product vehicle ship aircraft aircraft-type
    spaceship car-make work-of-art picture music show broadcast-program publication book newspaper magazine
    journal natural-object award law court-decision treaty music-key musical-note food-dish writing-script
    variable program molecular-physical-entity small-molecule protein protein-family protein-segment
    amino-acid macro-molecular-complex enzyme nucleic-acid pathway gene dna-sequence cell cell-line species
    taxon disease medical-condition name""".split()
)
_TYPE_WORDS = {"cell-line": "cell", "protein-family": "family", "macro-molecular-complex": "complex"}
_SAYABLE_TYPES = frozenset("cell pathway gene protein family complex language river planet".split())
_TITLES = frozenset(
    "doctor professor president king queen prince princess senator judge general captain pope".split()
)
_TAGS = {
    "noun": "NN",
    "compound": "NN",
    "adjective": "JJ",
    "adverb": "RB",
    "number": "CD",
    "determiner": "DT",
}
_SYMBOL_TAGS = {",": ",", "-": "HYPH", "(": "-LRB-", ")": "-RRB-", "$": "$", "€": "$", "%": "NN", "/": "HYPH"}
_FUNCTION_TAGS = {"the": "DT", "of": "IN", "to": "IN", "for": "IN"}


def type_word(node: Node) -> str:
    return _TYPE_WORDS.get(node.concept) or node.concept.rstrip("0123456789").rstrip("-").replace("-", " ")


def candidates(node: Node, part: str, lexicon: Lexicon) -> tuple[str, ...]:
    """Lemmas, or for a name the ways to arrange it with its type."""
    kind, concept = node.kind, node.concept
    hints = node.notes.hints
    if hints and "word" in hints:
        return (hints["word"],)
    if node.name:
        return _arrangements(node, part)
    if kind == "ordinal" and part == "adverb":
        return (f"for the {' '.join(node.text)} time",)
    if node.text:
        return (" ".join(node.text),)
    if kind == "number":
        role = node.parent.role if node.parent and is_conjunct(node) else node.role
        spell = role in ("quant", "root") or role.startswith(("ARG", "op"))
        return tuple(dict.fromkeys(" ".join(numbers.cardinal(concept, flag)) for flag in (spell, False)))
    if kind == "string":
        return (concept,)
    if kind == "question":
        return _question_words(node, part)
    if kind == "modal":
        return MODAL_WORDS[concept]
    if kind == "negation":
        return ("not",)
    if kind == "coordination":
        return (CONJUNCTIONS[concept],)
    if kind == "copula":
        return ("be",)
    if concept in closed.LABELLED and any(
        child.role == "mod" and child.kind in ("number", "string") for child in node.children
    ):
        return (concept.capitalize(),)
    if kind == "operator" and concept in closed.COMPLETED_PREPOSITIONS:
        return (closed.COMPLETED_PREPOSITIONS[concept],)
    if concept == "few" and part == "determiner" and not node.children:
        return ("a few",)
    own = (concept.replace("-", " ").strip() or concept,)
    if kind in ("operator", "connective") or concept in closed.DETERMINERS or part == "determiner":
        return own
    found = words_of(node, lexicon)
    if part == "compound" and node.role == "mod" and not node.children and "verb" in found:
        # A "living room" is no "life room".
        return tuple(dict.fromkeys([*found.get("noun", ()), gerund(found["verb"][0])]))
    return found.get("noun" if part == "compound" else part) or own


def _arrangements(node: Node, part: str) -> tuple[str, ...]:
    if part == "adjective":
        return (PLACE_ADJECTIVES.get(" ".join(node.name), NAME),)
    word = type_word(node)
    if word.lower()[:5] in " ".join(node.name).lower() or is_rewritten(node.concept):
        return (NAME,)
    if node.concept in _TITLES:
        return (TITLE_THEN_NAME,)
    if node.concept not in _ENTITY_TYPES:
        return (TYPE_THEN_NAME,) if node.concept in HUMANS else (TYPE_THEN_NAME, NAME_THEN_TYPE)
    return (NAME, NAME_THEN_TYPE, TYPE_THEN_NAME) if word in _SAYABLE_TYPES else (NAME,)


def _question_words(node: Node, part: str) -> tuple[str, ...]:
    if node.role == "quant":
        return ("how",) if part == "adverb" else ("how many", "how much")
    if node.role == "mod":
        return ("how",) if part == "adverb" else ("which", "what")
    return ("what", "who")


@lru_cache(maxsize=10_000)
def inflected(lemma: str, part: str, tag: str = "") -> Words:
    """A verb inflects its first word, and a noun its last: "gives up", "growth factors"."""
    pieces = lemma.split() or [lemma]
    plain = _TAGS.get(part, "IN" if part == "preposition" else "RB")
    words = [
        Word(piece, _FUNCTION_TAGS.get(piece, plain) if len(pieces) > 1 else plain, piece) for piece in pieces
    ]
    if part == "verb":
        words = [Word(piece, "RP" if piece in closed.PARTICLES else "NN", piece) for piece in pieces]
    if tag:
        index = 0 if part == "verb" else pieces.index("of") - 1 if "of" in pieces[1:] else -1
        words[index] = Word(inflect(pieces[index], tag), tag, pieces[index])
    return tuple(words)


@lru_cache(maxsize=2_000)
def literal(pieces: tuple[str, ...], tag: str) -> Words:
    """Words that are not ours to change. A name's words all take `tag`, so that spacing leaves them alone."""
    if tag == "NNP":
        return tuple([Word(piece, tag, piece) for piece in pieces])
    return tuple([Word(piece, _literal_tag(piece, tag), piece) for piece in pieces])


def _literal_tag(piece: str, tag: str) -> str:
    if piece[:1].isdigit() and tag != "JJ":
        return "CD"
    return _SYMBOL_TAGS.get(piece) or _FUNCTION_TAGS.get(piece) or ("NNP" if piece.istitle() else tag)


def name_words(node: Node, arrangement: str, plural: bool) -> Words:
    if not arrangement.startswith("<"):
        return inflected(arrangement, "adjective" if arrangement in PLACE_ADJECTIVES.values() else "noun")
    name = literal(node.name, "NNP")
    if arrangement == NAME:
        return name
    if arrangement == TITLE_THEN_NAME:
        return inflected(node.concept.capitalize(), "noun") + name
    kind = inflected(type_word(node), "noun", "NNS" if plural else "")
    return name + kind if arrangement == NAME_THEN_TYPE else kind + name
