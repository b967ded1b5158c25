"""Write numbers as English does."""

from functools import lru_cache

from .wordlists import word_map

_SCALES = [(10**12, "trillion"), (10**9, "billion"), (10**6, "million")]
MULTITUDES = word_map("modifiers.multitudes")


def whole(text: str) -> int | None:
    """Give the value of a plain integer of a size that words are used for."""
    return int(text) if text.isascii() and text.isdigit() and len(text) < 16 else None


@lru_cache(maxsize=200)
def spelled(value: int, style: str) -> str:
    from num2words import num2words

    return str(num2words(value, to=style))


def cardinal(text: str, spell: bool = True) -> list[str]:
    """Write 3 as "three", 45 as "45", 25000 as "25,000", and 1500000 as "1.5 million"."""
    value = whole(text)
    if value is None or (text.startswith("0") and value):
        return [text]
    if spell and 1 <= value <= 10:
        return [spelled(value, "cardinal")]
    for scale, word in _SCALES:
        if value >= scale and value % (scale // 100) == 0:
            return [f"{value / scale:g}", word]
    return [f"{value:,}" if value >= 10_000 else text]


def ordinal(text: str) -> str:
    """Write 2 as "second", 21 as "21st", and -1 as "last"."""
    if text == "-1":
        return "last"
    if text.startswith("-") and whole(text[1:]):
        return f"{ordinal(text[1:])} to last"
    value = whole(text)
    if value is None:
        return text
    return spelled(value, "ordinal" if 1 <= value <= 10 else "ordinal_num")
