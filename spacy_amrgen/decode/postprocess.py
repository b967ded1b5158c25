"""Finish a sentence (thesis, 4.4): punctuation, "a" and "an", particles and capitals."""

from __future__ import annotations

from ..english.closed import PARTICLES
from ..english.inflect import Word, starts_with_vowel_sound
from ..graph.node import Node, is_core, operands
from ..transitions.marking import COMMA
from ..transitions.phrases import END, INSERTED, MARKER, OWN, Phrases, Token, linearise

_SMALLEST_SENTENCE = 5
_CLOSING = frozenset({",", ".", "-LRB-", "-RRB-", "''"})


def final_mark(node: Node, form: str) -> str:
    """A short phrase that is no clause, such as a title or a date, gets no stop."""
    moods = {node.mood}
    if node.kind == "coordination":
        moods.update(part.mood for part in operands(node))
    if "interrogative" in moods:
        return "?"
    if "expressive" in moods:
        return "!"
    in_text = node.parent is not None and node.parent.kind == "sentences"
    is_sentence = ":finite" in form or in_text or node.notes.size >= _SMALLEST_SENTENCE or form == "adverb"
    return "." if is_sentence and node.kind != "sentences" else ""


def finish(root: Node, phrases: Phrases) -> list[Token]:
    tokens: list[Token] = []
    for token in linearise(root, phrases):
        word, node, use = token
        if use == END:
            token = _ending(node, phrases, tokens)
            word = token[0]
            if not word.text:
                continue
        if tokens:
            last, last_node, last_use = tokens[-1]
            if word.tag in _CLOSING and last.tag == "," and (word.tag != "-LRB-" or use == MARKER):
                tokens.pop()
            elif word.tag == "," and last.tag in (".", "-LRB-", "``") or word.tag == "." == last.tag:
                continue
            elif last_use == INSERTED and last.lemma == "a" and word.text == "other":
                tokens.pop()
                token = (Word("another", "DT", "another"), node, use)
            elif last.tag == "DT" and last_use == INSERTED and last.text in ("a", "an"):
                tokens[-1] = (
                    last._replace(text="an" if starts_with_vowel_sound(word.text) else "a"),
                    last_node,
                    last_use,
                )
            elif word.tag == "POS" and last.tag == "NNS" and last.text.endswith("s"):
                token = (word._replace(text="'"), node, use)
            elif (
                word.tag == "PRP"
                and last.tag == "RP"
                and last.text in PARTICLES
                and node.parent is last_node
                and is_core(node.role)
            ):
                tokens.insert(-1, token)
                continue
            elif word.text == last.text and MARKER in (use, last_use) and word.tag == last.tag == "IN":
                continue
        elif word.tag == ",":
            continue
        tokens.append(token)
    while tokens and tokens[-1][0].tag == ",":
        tokens.pop()
    return _capitalised(tokens)


def _ending(node: Node, phrases: Phrases, tokens: list[Token]) -> Token:
    assert node.parent is not None
    is_quoted = node.mood in ("interrogative", "imperative") and node.parent.kind not in ("top", "sentences")
    if node.parent.kind not in ("top", "sentences") and not is_quoted:
        return COMMA, node, MARKER
    mark = final_mark(node, phrases[node].annotation.form)
    ended = [token[0].tag for token in tokens[-2:]] == [".", "''"]
    return Word(mark if not ended else "", ".", mark), node, INSERTED


def _capitalised(tokens: list[Token]) -> list[Token]:
    starts = True
    for index, (word, node, use) in enumerate(tokens):
        if word.tag in (".", "``"):
            starts = True
        elif (
            starts
            and word.tag not in ("-LRB-", "''")
            and not (node.kind == "connective" and word.tag in ("CD", "-RRB-"))
        ):
            starts = False
            # Names such as "iPhone" and "p53" keep their own case.
            is_given = use == OWN and word.tag == "NNP" or not word.text.islower()
            if not is_given:
                tokens[index] = (word._replace(text=word.text[0].upper() + word.text[1:]), node, use)
    return tokens
