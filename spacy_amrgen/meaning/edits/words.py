"""Check that nothing is lost, and nothing is added."""

from collections.abc import Iterator

from ...english.closed import ARTICLES
from ...english.pronouns import PRONOUN_OF
from ...english.wordlists import word_set
from .draft import LIGHT_NOUNS, RELATIVE, is_fixed
from .edited import SUBJECTS, Edited
from .kinship import FREE, is_doer, lemmas
from .links import may_add_link
from .pronouns import is_participant

_ASKING = frozenset({"does", "did", "has", "will", "can"})
_COMPARING = frozenset({"than", "as", "compared to"})
_SKILLS = word_set("editing.skills")
_BEFORE_BE = frozenset({"'s", "will", "would", "can", "could", "may", "might", "must", "should", "has"})


def marks(edited: Edited) -> Iterator[str]:
    old, new = edited.draft.units, edited.units
    if old.count("?") != new.count("?"):
        yield "it makes a question of a statement" if "?" in new else "it makes a statement of a question"
    opens_with_verb = ["be" in lemmas(units[0]) or units[0] in _ASKING for units in (old, new) if units]
    if opens_with_verb == [False, True] and "?" not in new and new[1:2] != ["n't"] and new[0] != "being":
        yield "it makes a question of a statement"
    stops = [sum(unit in (".", "!", "?") for unit in units[:-2]) for units in (old, new)]
    if stops[0] != stops[1] or (
        old[-1] in (".", "!", "?", '"') and new[-1:] not in (["."], ["!"], ["?"], ['"'])
    ):
        yield "it moves the end of the sentence"
    if (old.count('"') + new.count('"')) % 2 or old.count("(") - old.count(")") != new.count("(") - new.count(
        ")"
    ):
        yield "it leaves a quotation or a bracket open"


def lost(edited: Edited) -> Iterator[str]:
    return (f"it loses {edited.draft.tokens[index].text!r}" for index in lost_tokens(edited))


def lost_tokens(edited: Edited) -> Iterator[int]:
    gone = sorted(edited.draft.content - edited.places.keys())
    return (index for index in gone if not (_is_said_already(edited, index) or _is_implied(edited, index)))


def _is_implied(edited: Edited, index: int) -> bool:
    """The nouns of "other people" and "one boy or both boys", and the verb that "without" takes in."""
    draft = edited.draft
    token = draft.tokens[index]
    own = [other for other in edited.content if draft.tokens[other].head == index]
    if token.lemma == "have":
        return any(edited.units[edited.places[other]] == "without" for other in own)
    if is_fixed(token) or not token.tag.startswith("NN"):
        return False
    if token.lemma in LIGHT_NOUNS:
        heirs = [
            (draft.units[other], edited.tokens[edited.places[other]], draft.tokens[other].tag)
            for other in own
        ]
        return any(
            new.tag[:2] in ("NN", "CD") and (tag[:2] != "VB" or is_doer(new.text, old))
            for old, new, tag in heirs
        )
    twins = [other for other in edited.content if draft.tokens[other].lemma == token.lemma]
    if token.label == "conj":
        return bool(own) and any(draft.tokens[other].head == token.head for other in twins)
    is_compared = any(
        t.head == index and unit in _COMPARING for t, unit in zip(draft.tokens, draft.units, strict=True)
    )
    return bool(own and twins) and is_compared


def _is_said_already(edited: Edited, index: int) -> bool:
    """A second "and" or modal, or a subject that its clause shares with the one above or beside it."""
    tokens = edited.draft.tokens
    token = tokens[index]
    others = [tokens[other] for other in edited.content if tokens[other].variables == token.variables != ()]
    if token.tag in ("CC", "MD"):
        return any(other.lemma == token.lemma for other in others)
    if token.label not in SUBJECTS or token.tag != "PRP":
        return False
    clause, *above = edited.draft.paths[token.head]
    subjects = {other.head for other in others if other.label in SUBJECTS}
    if tokens[clause].label == "conj":
        return any(verb < clause and tokens[verb].head == above[0] for verb in subjects)
    # After "told her", a bare "to go" would be hers.
    has_rival = any(other.head in above[:1] and other.label == "dobj" for other in tokens)
    nearest = next(
        (verb for verb in above if any(t.head == verb and t.label in SUBJECTS for t in tokens)), None
    )
    return nearest in subjects and not (has_rival and tokens[clause].label in ("ccomp", "xcomp"))


def added(edited: Edited) -> Iterator[str]:
    return (f"it adds {edited.words[place].strip()!r}" for place in barred_places(edited))


def barred_places(edited: Edited) -> Iterator[int]:
    return (place for place in edited.added() if not _may_add(edited, place))


def _may_add(edited: Edited, place: int) -> bool:
    draft, unit = edited.draft, edited.units[place]
    around = [*edited.units[max(place - 1, 0) : place], *edited.units[place + 1 : place + 2]]
    if unit == "-":
        return not all(word[:1].isdigit() for word in around)
    if unit in ARTICLES and edited.units[place + 1 : place + 2] == ["one"]:
        return edited.tokens[place + 1].label not in SUBJECTS
    if unit == "being":
        return edited.tokens[edited.tokens[place].head].tag[:2] != "NN"
    if unit == "that":
        return 0 < place < len(edited.words) - 2
    if not unit or unit in FREE:
        return True
    if unit in ("it", "there") and any("be" in lemmas(word) or word in _BEFORE_BE for word in around):
        return True
    if unit in PRONOUN_OF:
        return is_participant(edited, place)
    heads = edited.phrases_after(place)
    if unit in RELATIVE - {"whose"} and place and any(draft.tokens[head].label == "acl" for head in heads):
        return True
    if unit == "and":
        return any(draft.tokens[head].label in ("conj", "amod", "acl", "advcl") for head in heads)
    if unit == "how":
        return around[-1] == "to" and not _SKILLS.isdisjoint(edited.tokens[at].lemma for at in range(place))
    return _is_type_of_name(edited, place) or may_add_link(edited, place)


def _is_type_of_name(edited: Edited, place: int) -> bool:
    """The graph has the "river" of "the Nile river", though the draft left it out."""
    near = [origin for origin in edited.origins[max(place - 1, 0) : place + 3] if origin is not None]
    concepts = {node.concept for origin in near for node in edited.draft.nodes(origin) if node.name}
    return not lemmas(edited.units[place]).isdisjoint(concepts - {"person"})


def broken_names(edited: Edited) -> Iterator[str]:
    """Check that the words of a name, a date or a number stay side by side."""
    tokens, places = edited.draft.tokens, edited.places
    for index, token in enumerate(tokens[:-1]):
        step = 2 if tokens[index + 1].tag in ("HYPH", ":") and index + 2 < len(tokens) else 1
        other = tokens[index + step]
        is_one = is_fixed(token) and is_fixed(other) and token.variables == other.variables
        is_joined = is_one and all(
            places.get(index + n, -2) == places.get(index, -9) + n for n in range(1, step + 1)
        )
        # A date may gain a comma before its year.
        is_date = (
            is_one
            and not token.entity
            and len(other.text) == 4
            and edited.units[places[index] + 1 : places[index + step]] == [","]
        )
        if is_one and not is_joined and not is_date:
            yield f"it parts {token.text!r} from {other.text!r}"
