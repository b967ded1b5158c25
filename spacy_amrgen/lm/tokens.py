"""Spell words for a language model."""

_PUNCTUATION = frozenset(
    {",", ".", "?", "!", ":", ";", "(", ")", "[", "]", '"', "-", "/", "'s", "'", "%", "$"}
)
_SPELLINGS = {
    "n't": "not", "ca": "can", "wo": "will", "'re": "are", "'m": "am", "'ve": "have", "'ll": "will",
    "'d": "would", "``": '"', "''": '"', "“": '"', "”": '"', "–": "-",
}  # fmt: skip
_NUMERAL = "0"
UNKNOWN_NAME = "Xanthe"


def lm_token(word: str) -> str:
    """Spell a word in lower case, with no contraction, and with one token for all numerals."""
    word = word.lower().replace("’", "'")
    if word[:1].isdigit() and word[-1].isdigit():
        return _NUMERAL
    return _SPELLINGS.get(word, word)


def is_punctuation(token: str) -> bool:
    return token in _PUNCTUATION
