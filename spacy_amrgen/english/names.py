"""Which names take "the"."""

from functools import lru_cache

from .inflect import parts_of_speech

_ALWAYS = frozenset(
    """US U.S. USA UK U.K. EU UN U.N. USSR UAE Netherlands Philippines Bahamas Maldives States Kingdom
    Republic Union Nations Emirates Commission Committee Council Department Ministry Senate Court Party Agency
    Administration Assembly Association Federation Organization Act Treaty Convention Agreement Constitution
    Empire Army Navy League Islands Mountains Alps Ocean Sea River Desert Olympics Internet
    Revolution Bureau""".split()
)
_ALWAYS_TYPES = frozenset("ocean sea river desert gulf canal strait treaty political-party party".split())
# Even a name of one word may take it: "the Guardian", "the Titanic".
_SOMETIMES_TYPES = frozenset(
    """organization government-organization agency military team league world-region country-region region
    local-region newspaper ship spaceship event war law award building museum ethnic-group religious-group
    gang conference planet star moon pathway""".split()
)
_PLACES = frozenset("country city state province continent".split())


@lru_cache(maxsize=2_000)
def name_articles(name: tuple[str, ...], kind: str) -> tuple[str, ...]:
    head = name[name.index("of") - 1] if "of" in name[1:] else name[-1]
    if head in _ALWAYS or kind in _ALWAYS_TYPES:
        return ("the",)
    is_description = len(name) > 1 and "noun" in parts_of_speech(head.lower()) and kind not in _PLACES
    return ("", "the") if is_description or kind in _SOMETIMES_TYPES else ("",)
