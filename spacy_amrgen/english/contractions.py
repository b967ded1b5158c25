"""Write the contractions of everyday English."""

from collections.abc import Sequence

from .spacing import Tagged
from .wordlists import word_map, word_set

_BEFORE_NOT = {word: word for word in word_set("spelling.take_nt")} | word_map("spelling.change_before_nt")
_CLITICS = word_map("spelling.clitics")
_SUBJECTS, _ONLY_IS = word_set("spelling.take_clitics"), word_set("spelling.take_only_is")
# After these a pronoun is not the whole subject, as in "all of you are" and "Tom and I are".
_NOT_CLAUSE_STARTS = ("CC", "IN", "TO")
_CONJUNCTIONS = word_set("spelling.open_clauses")


def contracted(words: Sequence[Tagged]) -> list[str]:
    """Give each word's text, with "do not" as "do" and "n't". A verb that ends its clause stays whole."""
    texts = [word.text for word in words]
    for at, (word, following) in enumerate(zip(words, words[1:], strict=False)):
        plain = word.text.lower()
        if not word.tag.startswith(("VB", "MD")) or word.tag in ("VB", "VBN"):
            continue
        if following.text == "not" and plain in _BEFORE_NOT:
            texts[at : at + 2] = word.text[0] + _BEFORE_NOT[plain][1:], "n't"
        elif plain in _CLITICS and _follows_subject(words, at) and following.text[:1].isalnum():
            # "I've a dog" is not everyday English everywhere.
            is_auxiliary = any(one.tag == "VBN" for one in words[at + 1 : at + 3]) and following.tag[:2] in (
                "VB",
                "RB",
            )
            if following.tag != "CC" and (plain != "have" or is_auxiliary):
                texts[at] = _CLITICS[plain]
    return texts


def _follows_subject(words: Sequence[Tagged], at: int) -> bool:
    subjects = _SUBJECTS | _ONLY_IS if words[at].text == "is" else _SUBJECTS
    # The "there" of "the man over there" is no subject.
    if not at or words[at - 1].text.lower() not in subjects or words[at - 1].tag == "RB":
        return False
    return (
        at == 1 or words[at - 2].tag not in _NOT_CLAUSE_STARTS or words[at - 2].text.lower() in _CONJUNCTIONS
    )
