"""Voices that grammar allows, and that would mislead: "Obama elected", "it is arrived"."""

from __future__ import annotations

from math import inf

from ..english.closed import INTENSIFIERS
from ..english.inflect import inflect
from ..english.valency import ERGATIVE
from ..graph.node import Node, lemma_of
from ..transitions.constructions.editing import is_clause
from ..transitions.forms import is_human
from ..transitions.lexicon import Lexicon

# Only strong evidence from training outweighs this.
_DOUBT = 2.0


def voice_penalties(node: Node, form: str, allowed: tuple[str, ...], lexicon: Lexicon) -> dict[str, float]:
    if not form.startswith("verb"):
        return {}
    has_doer = "ARG0" in lexicon.frames.get(node.concept, ("ARG0",))
    if allowed == ("passive:", "active:"):
        return {"active:" if has_doer else "passive:": -inf}
    doer, patient = node.child("ARG0"), node.child("ARG1")
    against_passive = {voice: -_DOUBT for voice in allowed if voice.startswith("passive")}
    if doer and patient and patient.notes.size > doer.notes.size + 1:
        # A long subject and a short "by" phrase are the wrong way round.
        return against_passive
    if has_doer and patient and not doer and _needs_passive(node, patient, lexicon):
        return {"active:ARG1": -inf}
    share = lexicon.passive_share(lemma_of(node.concept))
    if not has_doer or share in ("0", "1"):
        return against_passive if share in ("0", "1", "?") else {}
    doubt = -_DOUBT if share in ("?", "4", "5") else 0.0
    return {voice: doubt for voice in allowed if voice.startswith("active:ARG") and voice != "active:ARG0"}


def _needs_passive(node: Node, patient: Node, lexicon: Lexicon) -> bool:
    """ "He is so tired", not "he tires so"; and what is argued does not argue."""
    verb, degree = lemma_of(node.concept), node.child("degree")
    is_state = lexicon.usage_of(inflect(verb, "VBN"))[0] == "adjective2" and is_human(patient, lexicon)
    is_said = verb in lexicon.takes_clause and verb not in ERGATIVE and is_clause(patient)
    return is_state or is_said or (degree is not None and degree.concept in INTENSIFIERS)
