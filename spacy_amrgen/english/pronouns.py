"""List personal pronouns in every case, and the nouns that settle a pronoun's gender."""

from .nouns import PEOPLE
from .wordlists import word_map, word_set

CASES = ("subject", "object", "possessive", "independent", "reflexive")
PRONOUNS = {
    forms[0].lower(): dict(zip(CASES, forms, strict=True))
    for forms in [
        ("I", "me", "my", "mine", "myself"),
        ("you", "you", "your", "yours", "yourself"),
        ("he", "him", "his", "his", "himself"),
        ("she", "her", "her", "hers", "herself"),
        ("it", "it", "its", "its", "itself"),
        ("we", "us", "our", "ours", "ourselves"),
        ("they", "them", "their", "theirs", "themselves"),
    ]
}
PRONOUN_OF = {form.lower(): pronoun for pronoun, forms in PRONOUNS.items() for form in forms.values()}

GENDER = word_map("nouns.gender")
HUMANS = frozenset(GENDER) | word_set("nouns.humans")
GENDER |= dict.fromkeys(word_set("noun_classes.male") & PEOPLE, "he")
GENDER |= dict.fromkeys(word_set("noun_classes.female") & PEOPLE, "she")


def agreement(pronoun: str) -> str:
    """Say how a verb agrees with this pronoun: "first", "singular" or "plural"."""
    return {"i": "first", "you": "plural", "we": "plural", "they": "plural"}.get(pronoun, "singular")
