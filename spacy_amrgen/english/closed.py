"""List the closed classes of English words."""

from .wordlists import word_list, word_map, word_set, word_table, words_with

ARTICLES = word_set("closed.articles")
PREPOSITIONS = word_list("closed.prepositions")
SUBORDINATORS = tuple(word for word, uses in word_table("closed.subordinators").items() if "marker" in uses)
CLAUSE_OPERATORS = words_with("closed.subordinators", "concept")
# Concepts that take their object as :op1.
PREPOSITION_CONCEPTS = frozenset(PREPOSITIONS) | word_set("closed.other_operators") | CLAUSE_OPERATORS
COMPLETED_PREPOSITIONS = word_map("closed.completed_prepositions")
DETERMINERS = word_set("closed.determiners")
PREDETERMINERS = word_set("closed.predeterminers")
QUANTIFIERS = word_set("closed.quantifiers")
INTENSIFIERS = word_set("modifiers.intensifiers")
PLURAL_WORDS = word_set("closed.plural_words")
SINGULAR_WORDS = word_set("closed.singular_words")
PLURAL_DETERMINERS = word_map("closed.plural_determiners")
INDEFINITE_PRONOUNS = word_set("closed.indefinite_pronouns")
ADVERBS = word_set("modifiers.adverbs")
INTERJECTIONS = word_set("closed.interjections")
LABELLED = word_set("nouns.labelled")
NEGATIVE_WORDS = word_set("closed.negative_words")
NEGATIVE_PREFIXES = word_list("spelling.negative_prefixes")
DIRECTIONS = word_set("modifiers.directions")
PLACE_ADVERBS = word_set("modifiers.place_adverbs")
PARTICLES = word_set("closed.particles")


def is_negated_form(word: str, plain: str) -> bool:
    """Tell whether `word` says "not `plain`" by itself, as "unhappy" and "useless" do."""
    stem = plain[:3]
    prefixed = any(word.removeprefix(prefix).lstrip("-").startswith(stem) for prefix in NEGATIVE_PREFIXES)
    return (prefixed and not word.startswith(plain[:4])) or (word.endswith("less") and word.startswith(stem))
