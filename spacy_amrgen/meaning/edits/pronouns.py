"""Check that a new pronoun says only what the graph has."""

from ...amr.labels import lemma_of
from ...amr.tree import Mood
from ...engines.hints import GENDERS
from ...english.pronouns import GENDER, HUMANS, PRONOUN_OF, PRONOUNS
from .draft import DraftSentence
from .edited import Edited


def _pronouns_for(draft: DraftSentence, variable: str) -> set[str]:
    node = draft.facts.nodes.get(variable)
    concept = lemma_of(node.concept) if node else ""
    used = {token.lemma for token in draft.tokens if token.tag[:3] == "PRP" and variable in token.variables}
    hinted = draft.facts.hints.get(variable, {}).get("gender")
    known = concept if concept in PRONOUNS else GENDERS[hinted] if hinted else GENDER.get(concept)
    if used or known:
        return used or {str(known)}
    tags = {token.tag for token in draft.tokens if variable in token.variables}
    return {"they"} if "NNS" in tags or "CC" in tags or concept in HUMANS else {"it"} if tags else set()


def is_participant(edited: Edited, place: int) -> bool:
    """Tell whether a new pronoun says an argument of a word beside it, which the draft left out."""
    draft, word = edited.draft, edited.units[place]
    forms = PRONOUNS[PRONOUN_OF[word]]
    sites = []
    if word in (forms["subject"].lower(), forms["possessive"]) and edited.units[place + 1 : place + 2] != [
        "to"
    ]:
        sites.append((edited.origins[edited.tokens[place].head], ""))
    if word in (forms["object"], forms["reflexive"]):
        earlier = [origin for origin in edited.content if edited.places[origin] < place]
        sites += [(origin, "ARG0") for origin in earlier[-1:]]
    for site, barred in sites:
        if site is None or (not barred and any(node.mood is Mood.IMPERATIVE for node in draft.nodes(site))):
            continue
        said = {
            v
            for origin in edited.content
            if draft.tokens[origin].head == site
            for v in draft.tokens[origin].variables
        }
        unsaid = [
            variable for role, variable in draft.arguments(site) if role != barred and variable not in said
        ]
        if any(PRONOUN_OF[word] in _pronouns_for(draft, variable) for variable in unsaid):
            return True
    return False
