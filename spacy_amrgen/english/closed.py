"""The closed classes of English words."""


def _phrases(text: str) -> tuple[str, ...]:
    return tuple(phrase.replace("_", " ") for phrase in text.split())


ARTICLES = frozenset({"the", "a", "an"})
PREPOSITIONS = _phrases(
    """of in to for with on by at from as about into through during between against over under than like
    within upon via across among towards toward after before around without throughout along off onto
    despite per since until behind beyond near such_as because_of due_to out_of according_to as_to
    instead_of regardless_of including regarding compared_to"""
)
SUBORDINATORS = _phrases(
    "that if when as because while where although though whether since so_that so unless once but than"
)
# Concepts that take their object as :op1.
PREPOSITION_CONCEPTS = frozenset(PREPOSITIONS) | frozenset(
    """above below beneath beside besides inside outside next-to up-to more-than less-than at-least at-most
    almost nearly approximately roughly close-to even-if even-when even-as as-if as-long-as as-soon-as past
    in-front-of up down out alongside amid underneath atop except till while once as-of ahead-of
    no-more-than by-means-of prior""".split()
)
COMPLETED_PREPOSITIONS = {
    phrase.split()[0]: phrase
    for phrase in _phrases(
        "ahead_of out_of prior_to next_to close_to away_from apart_from instead_of late_in early_in"
    )
}
# Determiners that leave no room for an article, and those that may stand before one.
DETERMINERS = frozenset(
    """this that these those some any each every another no either neither many much several enough
    which what whose whatever""".split()
)
PREDETERMINERS = frozenset({"all", "both", "half", "such"})
QUANTIFIERS = frozenset({"few", "more", "most", "less"})
INTENSIFIERS = frozenset("very so too quite pretty rather".split())
PLURAL_WORDS = frozenset("many several few both these those various numerous multiple people".split())
SINGULAR_WORDS = frozenset("each every another much either neither one single".split())
PLURAL_DETERMINERS = {"this": "these", "that": "those"}
INDEFINITE_PRONOUNS = frozenset(
    f"{start}{end}" for start in ("some", "any", "every", "no") for end in ("thing", "one", "body")
) | {"none"}
# Adverbs that dictionaries also list as nouns or adjectives, or leave out.
ADVERBS = frozenset(
    """here there now then today tomorrow yesterday tonight also too very so just only even still yet again
    always ever never already soon often sometimes somewhere anywhere everywhere nowhere however therefore
    thus please perhaps maybe away together once twice quite rather almost indeed instead else forever
    as-well of-course at-all in-fact at-least at-last in-turn no-longer in-vitro in-vivo anymore
    where when why how earlier later for-example""".split()
)
INTERJECTIONS = frozenset(
    """yes no oh ah hello hi hey wow okay ok yeah thanks goodbye yippee alas hmm well oh-no uh-oh
    oh-well""".split()
)
# "Figure 2A"
LABELLED = frozenset({"figure", "table", "chapter", "section", "article"})
NEGATIVE_WORDS = frozenset("no not never none nothing nobody nowhere neither nor without non".split())
NEGATIVE_PREFIXES = ("un", "non", "dis", "in", "im", "ir", "il")
DIRECTIONS = frozenset(
    "north south east west northeast northwest southeast southwest left right home".split()
)
PLACE_ADVERBS = frozenset(
    "up down out off back aside ahead abroad inside outside upstairs downstairs".split()
)
PARTICLES = frozenset("up down out off over back away in on around along through apart forward".split())


def is_negated_form(word: str, plain: str) -> bool:
    """Whether `word` says "not `plain`" by itself, as "unhappy" and "useless" do."""
    stem = plain[:3]
    prefixed = any(word.removeprefix(prefix).lstrip("-").startswith(stem) for prefix in NEGATIVE_PREFIXES)
    return (prefixed and not word.startswith(plain[:4])) or (word.endswith("less") and word.startswith(stem))
