"""Tag the words of an edit, from the draft's tags, a dictionary and the words around them."""

from collections.abc import Sequence
from itertools import takewhile

from ...engines.protocol import Token
from ...english.closed import ARTICLES, PREPOSITION_CONCEPTS, SUBORDINATORS
from ...english.inflect import dictionary_entry, starts_with_vowel_sound
from ...english.pronouns import PRONOUN_OF, PRONOUNS
from ...english.wordlists import word_table
from .draft import DraftSentence, is_fixed
from .kinship import lemmas

_SMALL = word_table("editing.small_words")
_LINKS = frozenset(" ".join([*PREPOSITION_CONCEPTS, *SUBORDINATORS, "order"]).split())
_TAKE_IS = frozenset({"PRP", "WP", "WRB", "WDT", "EX", "DT", "IN", "RB"})
_BEFORE_FINITE = frozenset({"PRP", "WP", "WDT", "IN"})
_ENDINGS = {"ly": "RB", "ing": "VBG", "ed": "VBN", "s": "NNS"}


def tagged(draft: DraftSentence, words: Sequence[str], origins: Sequence[int | None]) -> list[Token]:
    """Tag an edit's words, with the spelling, nodes and entities of the draft. Heads are still to be set."""
    tokens: list[Token] = []
    for place, (word, origin) in enumerate(zip(words, origins, strict=True)):
        old = None if origin is None else draft.tokens[origin]
        is_kept = origin is not None and draft.words[origin].lower() == word.lower()
        if old and (is_fixed(old) or (is_kept and not old.text.isascii())):
            token = old._replace(text=word) if is_kept and old.tag == "CD" and old.text.isascii() else old
        elif old and is_kept and word != '"' and _is_settled(origins, place, old):
            token = old._replace(text=word)
        else:
            after = [None if at is None else draft.tokens[at] for at in origins[place + 1 : place + 2]]
            tag, lemma = _tag(word.lower(), old, tokens, after[0] if after else None)
            # In "the probe NASA launched", the verb follows its own subject.
            if tag == "VBN" and old and _follows_its_doer(draft, origins, place):
                tag, lemma = _best_form(word.lower(), ("VBD", tag))
            token = (old or Token(word))._replace(text=word, tag=tag, lemma=lemma)
        tokens.append(token)
    return [_respelled(tokens, place) for place in range(len(tokens))]


def _follows_its_doer(draft: DraftSentence, origins: Sequence[int | None], place: int) -> bool:
    before, verb = origins[place - 1] if place else None, origins[place]
    if before is None or verb is None or before < verb or draft.tokens[before].head != verb:
        return False
    return any(role == "ARG0" and v in draft.tokens[before].variables for role, v in draft.arguments(verb))


def _is_settled(origins: Sequence[int | None], place: int, old: Token) -> bool:
    """A word keeps its tag where the words before it stand as they did."""
    origin = origins[place] or 0
    start = max(place - 2, 0)
    is_same = list(origins[start:place]) == list(range(max(origin - 2, 0), origin))
    if old.tag in ("TO", "IN", "PRP", "PRP$") and not (old.variables and old.tag == "IN"):
        return list(origins[place + 1 : place + 2]) == [origin + 1]
    return is_same or not old.tag.startswith(("NN", "VB", "JJ"))


def _respelled(tokens: Sequence[Token], place: int) -> Token:
    """A stand-in or a partial edit may have left the wrong article or capital."""
    token, text = tokens[place], tokens[place].text
    if token.tag == "DT" and text.lower() in ("a", "an") and place + 1 < len(tokens):
        text = text[0] + "n" * starts_with_vowel_sound(tokens[place + 1].text.lstrip('"'))
    if all(before.tag == "``" for before in tokens[:place]) and text.islower() and not token.entity:
        text = text[0].upper() + text[1:] if text.isalpha() else text
    return token._replace(text=text)


def _tag(word: str, old: Token | None, before: Sequence[Token], after: Token | None) -> tuple[str, str]:
    previous = next((token for token in reversed(before) if token.tag != "RB"), Token("", ""))
    if word == '"':
        return ("''" if sum(token.text == '"' for token in before) % 2 else "``"), word
    if word in PRONOUN_OF:
        forms = PRONOUNS[PRONOUN_OF[word]]
        owns = word != forms["object"] or (after is not None and after.tag.startswith(("NN", "JJ")))
        return ("PRP$" if word == forms["possessive"] and owns else "PRP"), PRONOUN_OF[word]
    if word == "'s" and before and before[-1].tag in _TAKE_IS and before[-1].lemma != "one":
        return "VBZ", "be"
    if word == "to":
        return ("TO" if after and (after.tag.startswith("VB") or after.tag == "RB") else "IN"), word
    if word in _SMALL:
        tag, lemma = _SMALL[word]
        return ("VB" if tag == "VBP" and previous.tag in ("MD", "TO") else tag), lemma
    if old is None or old.tag in ("IN", "CC"):
        return _best_form(word, ("NN", "NNS")) if word not in _LINKS else ("IN", word)
    return _best_form(word, _expected(old, previous, before))


def _expected(old: Token, previous: Token, before: Sequence[Token]) -> tuple[str, ...]:
    """Tags in the order of how well they fit here."""
    nouns, finite = ("NN", "NNS"), ("VBZ", "VBP", "VBD")
    own = ("JJ", "VBN", "VBG") if old.tag[:2] == "JJ" else ("RB",) if old.tag == "RB" else nouns
    is_described = previous.tag == "JJ" and not (len(before) > 1 and before[-2].lemma == "be")
    if previous.lemma in ARTICLES or previous.tag in ("PRP$", "POS") or is_described:
        return (*own, "JJ", "VBN", "VBG")
    if previous.tag in ("MD", "TO") or previous.lemma == "do":
        return ("VB",) if old.tag[:2] == "VB" else (*own, "VB")
    if not old.tag.startswith("VB"):
        is_after_subject = previous.tag in ("PRP", "WP", "WDT")
        return (*finite, *own) if is_after_subject else (old.tag, *own, "VBG", "JJ", "VBN", *finite)
    if previous.tag == "IN" and previous.lemma != "that":
        return ("VBG", *nouns, "VBN")
    if helper := _helper(before, previous):
        return ("VB",) if helper.lemma == "do" or helper.tag == "MD" else ("VBN", "VBG", "JJ", *finite)
    is_reduced = (
        old.tag == "VBN" and old.label in ("acl", "advcl", "amod") and previous.tag not in _BEFORE_FINITE
    )
    return ("VBN", *finite) if is_reduced else (*finite, "VBG", "VBN")


def _helper(before: Sequence[Token], previous: Token) -> Token | None:
    """The auxiliary of the verb that comes next: just before it, or before its subject in a question."""
    if previous.tag[:2] in ("VB", "MD"):
        return previous
    for at in reversed(range(len(before))):
        if before[at].tag[:2] in ("VB", "MD") and before[at].lemma in ("be", "do", "have", "will", "can"):
            opening = takewhile(lambda token: token.tag not in ("``", "CC"), reversed(before[:at]))
            tags = [token.tag for token in opening]
            return (
                before[at] if not tags or tags[0] == "," or any(tag[0] == "W" for tag in tags[-2:]) else None
            )
    return None


def _best_form(word: str, expected: Sequence[str]) -> tuple[str, str]:
    forms: dict[str, str] = {}
    for lemma in sorted(lemmas(word), key=lambda lemma: (lemma == word, lemma)):
        entry = dictionary_entry(lemma)
        entry = {"VBN": entry.get("VBD", ())} | entry
        forms = {tag: lemma for tag, spellings in entry.items() if word in spellings} | forms
    for tag in (*expected, *sorted(forms)):
        if tag in forms:
            return tag, forms[tag]
    tag = next((tag for ending, tag in _ENDINGS.items() if word.endswith(ending)), expected[0])
    return tag, word.removesuffix("s") if tag == "NNS" else word
