"""Find voices that grammar allows, and that would mislead: "Obama elected", "it is arrived"."""

from math import inf

from ....amr.labels import is_core, lemma_of
from ....english.closed import INTENSIFIERS
from ....english.frames import usage_of
from ....english.inflect import inflect
from ....english.valency import ERGATIVE
from ..annotations import ACTIVE, PASSIVE, Form, Part, Voice, voice_of
from ..lexicon import Lexicon
from ..rewrite.editing import is_clause
from ..syntax import SyntaxNode, gap_of, is_human, is_someone
from .voice import BARE_ACTIVE, BARE_PASSIVE, Voices

# Only strong evidence from training outweighs this.
_DOUBT = 2.0


def voice_penalties(node: SyntaxNode, form: Form, allowed: Voices, lexicon: Lexicon) -> dict[Voice, float]:
    if form.part is not Part.VERB:
        return {}
    has_doer = "ARG0" in lexicon.frames.get(node.concept, ("ARG0",))
    if allowed == (BARE_PASSIVE, BARE_ACTIVE):
        return {BARE_ACTIVE if has_doer else BARE_PASSIVE: -inf}
    doer, patient = node.child("ARG0"), node.child("ARG1")
    if doer and patient and patient.size > doer.size + 1:
        # A long subject and a short "by" phrase are the wrong way round.
        return _against_passive(allowed)
    if doer or gap_of(node) == "ARG0":
        return _by_usage(node, allowed, has_doer, lexicon)
    if (usage := usage_of(node.concept)) and usage.subjects:
        if patient and "ARG0" in usage.subjects and _needs_passive(node, patient, lexicon):
            return {voice_of(ACTIVE, "ARG1"): -inf}
        return (
            _against_passive(allowed) if patient and is_someone(patient) and "ARG1" in usage.subjects else {}
        )
    return _unlisted_with_no_doer(node, form, allowed, has_doer, lexicon)


def _unlisted_with_no_doer(
    node: SyntaxNode, form: Form, allowed: Voices, has_doer: bool, lexicon: Lexicon
) -> dict[Voice, float]:
    patient = node.child("ARG1")
    # "The sign means danger" is not "danger means the sign".
    is_inverted = patient and lexicon.role_of(node.concept, "ARG2").as_subject == ""
    ruled_out = {voice_of(ACTIVE, "ARG2"): -inf} if is_inverted else {}
    if has_doer and patient and _needs_passive(node, patient, lexicon):
        return ruled_out | {voice_of(ACTIVE, "ARG1"): -inf}
    is_plain = form.is_finite and not (gap_of(node) or node.child("modal"))
    is_transitive = lexicon.takes_objects(lemma_of(node.concept))
    if has_doer and _never_acts(node, lexicon) and (is_transitive or node.child("modal")):
        return ruled_out | {voice_of(ACTIVE, "ARG1"): -_DOUBT if is_plain else -inf}
    return _by_usage(node, allowed, has_doer, lexicon) | ruled_out


def _against_passive(allowed: Voices) -> dict[Voice, float]:
    return {voice: -_DOUBT for voice in allowed if voice.name == PASSIVE}


def _by_usage(node: SyntaxNode, allowed: Voices, has_doer: bool, lexicon: Lexicon) -> dict[Voice, float]:
    share = lexicon.passive_share(lemma_of(node.concept))
    if not has_doer or share in ("0", "1"):
        return _against_passive(allowed) if share in ("0", "1", "?") else {}
    doubt = -_DOUBT if share in ("?", "4", "5") else 0.0
    return {
        voice: doubt
        for voice in allowed
        if voice.name == ACTIVE and is_core(voice.subject) and voice.subject != "ARG0"
    }


def _never_acts(node: SyntaxNode, lexicon: Lexicon) -> bool:
    """Whether PropBank has an agent for the frame, and no sign that its ARG1 can lead an active verb."""
    verb = lemma_of(node.concept)
    has_agent = lexicon.role_of(node.concept, "ARG0").function == "PAG"
    return has_agent and not (lexicon.role_of(node.concept, "ARG1").as_subject or verb in ERGATIVE)


def _needs_passive(node: SyntaxNode, patient: SyntaxNode, lexicon: Lexicon) -> bool:
    """ "He is so tired", not "he tires so"; and what is argued does not argue."""
    verb, degree = lemma_of(node.concept), node.child("degree")
    is_state = lexicon.usage_of(inflect(verb, "VBN"))[0] == "adjective2" and is_human(patient, lexicon)
    is_said = verb in lexicon.takes_clause and verb not in ERGATIVE and is_clause(patient)
    return is_state or is_said or (degree is not None and degree.concept in INTENSIFIERS)
