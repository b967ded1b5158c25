"""Personal pronouns in every case, and the nouns that settle a pronoun's gender."""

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

_MALE = """boy man king prince father son brother husband uncle nephew grandfather grandson gentleman guy
    dad boyfriend businessman emperor lord sir monk actor waiter mr. mr duke pope policeman chairman"""
_FEMALE = """girl woman queen princess mother daughter sister wife aunt niece grandmother granddaughter lady
    mom mum girlfriend businesswoman empress madam nun actress waitress mrs. mrs ms. ms miss duchess"""
GENDER = dict.fromkeys(_MALE.split(), "he") | dict.fromkeys(_FEMALE.split(), "she")
HUMANS = frozenset(GENDER) | frozenset(
    """person people child kid baby friend student doctor soldier president lawyer teacher professor
    author poet officer member parent citizen patient everyone everybody someone somebody anyone anybody
    nobody i you he she we they human adult pilot artist scientist judge nurse mayor minister boss
    passenger tenant landlord worker driver neighbor
    neighbour stranger guest customer leader spouse cousin grown-up individual fellow chap""".split()
)


def agreement(pronoun: str) -> str:
    """How a verb agrees with this pronoun: "first", "singular" or "plural"."""
    return {"i": "first", "you": "plural", "we": "plural", "they": "plural"}.get(pronoun, "singular")
