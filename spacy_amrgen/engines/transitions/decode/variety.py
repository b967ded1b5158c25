"""Find several sentences for one graph. An unlikely voice is no rival, so it gets a search of its own."""

from contextlib import suppress
from dataclasses import replace

from ....amr.graph import Graph
from ....amr.labels import is_frame, is_inverse
from ....amr.tree import Mood
from ....errors import HintError
from ...hints import merge_hints
from ...protocol import Steering
from ..annotations import ACTIVE, FINITE_VERB, PASSIVE, Part
from ..phrases import Use
from ..syntax import SyntaxNode, is_conjunct, is_pronoun
from .search import Decoder, Derivation

# A rewording that scores further below the best than this is seldom good English.
_FLUENT_MARGIN = 4.5


def rewordings(
    decoder: Decoder, graph: Graph, steering: Steering, best: Derivation, n: int
) -> list[Derivation]:
    """List sentences that differ in small words. The first is `best`, the usual sentence."""
    variants = [steering, *_other_voices(best, steering)]
    return [best, *_ranked([found for variant in variants for found in _search(decoder, graph, variant, n)])]


def restructurings(
    decoder: Decoder, graph: Graph, steering: Steering, best: Derivation, n: int
) -> list[Derivation]:
    """List sentences that differ in voice, in order, or in saying an event as a verb or a noun."""
    variants = [steering]
    if events := {
        variable for node in best.phrases if _may_change_part(node, best) for variable in node.variables
    }:
        freed = {variable: hint for variable, hint in steering.preferred.items() if variable not in events}
        own_tense = next(filter(None, (phrase.annotation.tense for phrase in best.phrases.values())), None)
        variants.append(replace(steering, tense=steering.tense or own_tense, preferred=freed))
    found = []
    for variant in variants + _other_voices(best, steering):
        ranked = _search(decoder, graph, variant, 20 + n)
        found += [derivation for derivation in ranked if derivation.score > ranked[0].score - _FLUENT_MARGIN]
    firsts: dict[object, Derivation] = {}
    for derivation in [best, *_ranked(found)]:
        firsts.setdefault(_structure(derivation), derivation)
    return list(firsts.values())


def _structure(derivation: Derivation) -> object:
    """The order, form and voice of the nodes: what stays when only an article or a preposition changes."""
    said = {node: derivation.phrases[node].annotation for _, node, use in derivation.leaves if use is Use.OWN}
    return tuple((node.variables or node.concept, found.form, found.voice) for node, found in said.items())


def _may_change_part(node: SyntaxNode, best: Derivation) -> bool:
    """An event that is an argument or a circumstance can be a verb or a noun: "after he left"."""
    is_event = is_frame(node.concept) and bool(node.children) and not is_inverse(node.role)
    is_clause_of_its_own = node.role == "root" or node.role.startswith("snt") or is_conjunct(node)
    return (
        is_event
        and not is_clause_of_its_own
        and best.phrases[node].annotation.form.part in (Part.VERB, Part.NOUN)
    )


def _search(decoder: Decoder, graph: Graph, steering: Steering, wanted: int) -> list[Derivation]:
    wide = Decoder(
        decoder.model, replace(decoder.search, forms=4, plans=8, choice_margin=7.0, rival_margin=4.0)
    )
    with suppress(HintError):
        return list(wide.decode(graph, steering, wanted))
    return []


def _ranked(derivations: list[Derivation]) -> list[Derivation]:
    return sorted(derivations, key=lambda derivation: -derivation.score)


def _other_voices(best: Derivation, steering: Steering) -> list[Steering]:
    flips = []
    for node, (annotation, *_) in best.phrases.items():
        if annotation.form is FINITE_VERB and node.variables and node.child("ARG0") and node.child("ARG1"):
            variable, is_active = node.variables[0], annotation.voice == ACTIVE
            # "It was enjoyed by us" is correct, but nobody wants it as a paraphrase.
            is_stilted = (
                steering.vary_structure and is_active and (node.mood or any(map(is_pronoun, node.children)))
            )
            if not (
                is_stilted or "voice" in steering.hints.get(variable, {}) or node.mood is Mood.IMPERATIVE
            ):
                flip = {variable: {"voice": PASSIVE if is_active else ACTIVE}}
                flips.append(replace(steering, hints=merge_hints(steering.hints, flip)))
    return flips[:3]
