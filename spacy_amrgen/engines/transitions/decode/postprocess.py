"""Finish a sentence (thesis, 4.4): punctuation, "a" and "an", particles and capitals."""

from ....amr.labels import is_core
from ....amr.tree import HOLDERS, Kind, Mood, operands
from ....english.closed import PARTICLES
from ....english.inflect import Word, starts_with_vowel_sound
from ..annotations import ADVERB, Form
from ..grammar.punctuation import COMMA
from ..phrases import Leaf, Phrases, Use, linearise
from ..syntax import SyntaxNode

_SMALLEST_SENTENCE = 5
_STRANDING_ROLES = ("accompanier", "asked", "beneficiary", "source", "topic")
_CLOSING = frozenset({",", ".", "-LRB-", "-RRB-", "''"})


def final_mark(node: SyntaxNode, form: Form) -> str:
    """Choose the final mark. A short phrase that is no clause, such as a title or a date, gets no stop."""
    moods = {node.mood}
    if node.kind is Kind.COORDINATION:
        moods.update(conjunct.mood for conjunct in operands(node))
    if Mood.INTERROGATIVE in moods or node.child("tag"):
        return "?"
    if Mood.EXPRESSIVE in moods:
        return "!"
    in_text = node.head.kind is Kind.SENTENCES
    is_sentence = form.is_finite or in_text or node.size >= _SMALLEST_SENTENCE or form is ADVERB
    return "." if is_sentence and node.kind is not Kind.SENTENCES else ""


def finish(root: SyntaxNode, phrases: Phrases) -> list[Leaf]:
    leaves: list[Leaf] = []
    for leaf in linearise(root, phrases):
        if leaf[2] is Use.END:
            leaf = _ending(leaf[1], phrases, leaves)
            if not leaf[0].text:
                continue
        if leaves and leaf[0].tag in _CLOSING:
            _add_at_punctuation(leaves, leaf)
        elif leaves:
            _add_word(leaves, leaf)
        elif leaf[0].tag != ",":
            leaves.append(leaf)
    while leaves and leaves[-1][0].tag == ",":
        leaves.pop()
    return _capitalised(_stranded(root, leaves) if root.mood is Mood.INTERROGATIVE else leaves)


def _stranded(root: SyntaxNode, leaves: list[Leaf]) -> list[Leaf]:
    """ "What is it made of?", if no other clause or phrase would come between."""
    if len(leaves) < 4 or leaves[-1][0].tag != ".":
        return leaves
    word, asked, use = leaves[0]
    is_needed = asked.role.startswith(("ARG", "prep-", *_STRANDING_ROLES)) or root.kind is Kind.COPULA
    if (
        use is not Use.MARKER
        or leaves[1][2] is Use.MARKER
        or not asked.asks
        or not is_needed
        or asked.role == "time"
    ):
        return leaves
    last = leaves[-2][1]
    while last is not root and last.head is not root:
        last = last.head
    is_next_to_verb = last is root or ((is_core(last.role) or last.role == "subject") and last.size <= 3)
    return [*leaves[1:-1], leaves[0], leaves[-1]] if is_next_to_verb and word.text != "as" else leaves


def _add_at_punctuation(leaves: list[Leaf], leaf: Leaf) -> None:
    """A comma gives way to a stronger mark."""
    tag, last = leaf[0].tag, leaves[-1][0].tag
    if tag in _CLOSING and last == "," and (tag != "-LRB-" or leaf[2] is Use.MARKER):
        leaves[-1] = leaf
    elif not (tag == "," and last in (".", "-LRB-", "``") or tag == "." == last):
        _add_word(leaves, leaf)


def _add_word(leaves: list[Leaf], leaf: Leaf) -> None:
    (word, node, use), (last, last_node, last_use) = leaf, leaves[-1]
    if last.lemma == "a" and last_use is Use.INSERTED and last.tag == "DT" and last.text in ("a", "an"):
        if word.text == "other":
            leaves[-1] = (Word("another", "DT", "another"), node, use)
            return
        leaves[-1] = (
            Word("an" if starts_with_vowel_sound(word.text) else "a", "DT", "a"),
            last_node,
            last_use,
        )
    elif word.tag == "POS" and last.tag == "NNS" and last.text.endswith("s"):
        leaf = (word._replace(text="'"), node, use)
    elif (
        last.tag == "RP"
        and word.tag == "PRP"
        and last.text in PARTICLES
        and node.parent is last_node
        and is_core(node.role)
    ):
        leaves.insert(-1, leaf)
        return
    elif word.text == last.text and Use.MARKER in (use, last_use) and word.tag == last.tag == "IN":
        return
    leaves.append(leaf)


def _ending(node: SyntaxNode, phrases: Phrases, leaves: list[Leaf]) -> Leaf:
    is_quoted = node.mood in (Mood.INTERROGATIVE, Mood.IMPERATIVE) and node.head.kind not in HOLDERS
    if node.head.kind not in HOLDERS and not is_quoted:
        return COMMA, node, Use.MARKER
    mark = final_mark(node, phrases[node].annotation.form)
    while leaves and leaves[-1][0].tag == ",":
        leaves.pop()
    ended = [leaf[0].tag for leaf in leaves[-2:]] == [".", "''"]
    # "In the U.S." has its stop already.
    ended = ended or (
        mark == "." and bool(leaves) and leaves[-1][0].tag == "NNP" and leaves[-1][0].text.endswith(".")
    )
    return Word(mark if not ended else "", ".", mark), node, Use.INSERTED


def _is_plain(word: str) -> bool:
    return len(word) > 3 and word.replace("-", "").isalpha() and word.isascii()


def _sentence_of(node: SyntaxNode) -> SyntaxNode:
    while node.parent is not None and node.parent.kind not in HOLDERS:
        node = node.parent
    return node


def _goes_on(leaves: list[Leaf], stop: int) -> bool:
    """Whether the stop ends a quotation, and the sentence round it has more words."""
    if len(leaves) <= stop + 2 or leaves[stop + 1][0].tag != "''" or leaves[stop + 2][0].tag in _CLOSING:
        return False
    return _sentence_of(leaves[stop + 1][1]) is _sentence_of(leaves[stop + 2][1])


def _capitalised(leaves: list[Leaf]) -> list[Leaf]:
    starts = True
    for index, (word, node, use) in enumerate(leaves):
        if word.tag == "." and _goes_on(leaves, index):
            leaves[index] = (COMMA if word.text == "." else word, node, use)
        elif word.tag in (".", "``"):
            starts = True
        elif (
            starts
            and word.tag not in ("-LRB-", "''")
            and not (node.kind is Kind.CONNECTIVE and word.tag in ("CD", "-RRB-"))
        ):
            starts = False
            # Names such as "iPhone" and "p53" keep their own case.
            is_code = use is Use.OWN and word.tag == "NNP" and not (node.name and _is_plain(word.text))
            is_given = is_code or not word.text.islower()
            if not is_given:
                leaves[index] = (word._replace(text=word.text[0].upper() + word.text[1:]), node, use)
    return leaves
