"""Decide how a node is mentioned again: by a pronoun or, where that could be either of two, by its noun."""

from ....amr.labels import is_core, is_frame
from ....amr.tree import operands
from ....english.closed import INDEFINITE_PRONOUNS
from ....english.inflect import Word, Words
from ....english.nouns import ANIMALS
from ....english.pronouns import GENDER, PRONOUNS
from ...hints import GENDERS
from ..annotations import ADJECTIVE, NOUN, Case, Part, Side
from ..lexicon import Lexicon
from ..syntax import SyntaxNode, is_conjunct, is_human, is_pronoun, is_someone
from .marking import POSSESSIVE
from .punctuation import edge_words
from .settled import Settled
from .voice import is_controlled
from .words import candidates, inflected, literal, said_as

_PLAIN_CASES = (Case.SUBJECT, Case.OBJECT, Case.POSSESSIVE)
_ANYONE = ("everyone", "someone", "anyone", "everybody", "somebody", "anybody", "nobody")
_DESCRIBING_ROLES = ("title", "apposition", "mod", "domain-of")
_THE, _OTHER = Word("the", "DT", "the"), Word("other", "JJ", "other")


def pronoun_for(node: SyntaxNode, settled: Settled) -> str:
    """Choose the pronoun for a noun. A person whose gender nothing shows is "they"."""
    members = {member.referent.concept for member in operands(node) if node.concept == "and"}
    if members & {"i", "we", "you"}:
        return "we" if members & {"i", "we"} else "you"
    if settled.number(node) == "plural":
        return "they"
    if known := GENDERS.get(node.hints.get("gender", "")) or _shown_gender(node, settled.lexicon):
        return known
    is_person = node.concept in _ANYONE or (is_human(node, settled.lexicon) and node.concept not in ANIMALS)
    return "they" if is_person else "it"


def _shown_gender(node: SyntaxNode, lexicon: Lexicon) -> str | None:
    if not is_human(node, lexicon):
        return GENDER.get(node.concept)
    nouns = [
        node.concept,
        *node.name[:1],
        *(c.concept for c in node.children[:12] if c.role in _DESCRIBING_ROLES),
    ]
    nouns += [node.head.concept] if node.role == "domain" else []
    by_noun = next((GENDER[noun.lower()] for noun in nouns if noun.lower() in GENDER), None)
    # The first name may follow a title such as "Dr.".
    return by_noun or next(
        filter(
            None,
            map(
                lexicon.gender_of_name, node.name[: 2 if node.name[:1] and node.name[0].endswith(".") else 1]
            ),
        ),
        None,
    )


def pronoun_in_case(node: SyntaxNode, case: Case, settled: Settled) -> list[Words]:
    pronoun, original = settled.pronoun(node), node.referent
    is_repeatable = (
        not is_pronoun(original) and not original.kind and original.concept not in INDEFINITE_PRONOUNS
    )
    rivals = _rivals(node, case, settled) if is_repeatable and case is not Case.REFLEXIVE else []
    if rivals and not _continues(node, rivals):
        words = _noun_again(original, rivals, settled)
        return [
            words + edge_words(POSSESSIVE, "", Side.LEFT)[1]
            if case in (Case.POSSESSIVE, Case.INDEPENDENT)
            else words
        ]
    return [_declined(pronoun, case if case in PRONOUNS[pronoun] else Case.OBJECT)]


def _leads(node: SyntaxNode) -> bool:
    roles = [one.role for one in node.head.children[:12] if is_core(one.role)]
    return node.role in ("domain", "subject") or (is_core(node.role) and node.role <= min(roles, default=""))


def _continues(mention: SyntaxNode, rivals: list[SyntaxNode]) -> bool:
    """A reader takes a pronoun for the subject of the clause before, or for what had the same role there."""
    original, clause = mention.referent, mention.head
    may_follow_subject = _leads(mention) or mention.role in ("poss", "part-of")
    for _ in range(5):
        if clause.parent is None:
            break
        earlier = operands(clause.head)[:12] if is_conjunct(clause) else []
        is_later = clause in earlier[1:]
        clause, before = clause.head, earlier[earlier.index(clause) - 1] if is_later else clause.head
        taking_part = [
            one for one in before.children[:12] if is_core(one.role) or one.role in ("domain", "subject")
        ]
        if same := next((one for one in taking_part if one.referent is original), None):
            is_alone = all(one.referent not in rivals for one in taking_part)
            return (
                is_alone or (may_follow_subject and _leads(same)) or (is_later and same.role == mention.role)
            )
        if any(one.referent in rivals for one in taking_part):
            break
    return False


def _rivals(mention: SyntaxNode, case: Case, settled: Settled) -> list[SyntaxNode]:
    """The other nodes that a reader could take the pronoun for."""
    original, head, lexicon = mention.referent, mention.head, settled.lexicon
    # "The boy thanked him" can't be about the boy, and a thing is not its own owner.
    doer = head.child("ARG0") if case is Case.OBJECT else None
    excluded = (original, head, doer and doer.referent)
    if is_someone(original) or is_human(original, lexicon):
        found = [
            one for one in settled.sharing_pronoun(original) if is_someone(one) or is_human(one, lexicon)
        ]
    elif mention.role in ("poss", "part-of") and original.role == "ARG0" and is_controlled(head, original):
        found = []
    else:
        # Among things, it is names and the participants of one event that are hard to tell apart.
        found = [one for one in settled.sharing_pronoun(original) if one.name] if original.name else []
        found += [one for one in _fellows(original) if settled.pronoun(one) == settled.pronoun(original)]
    return [one for one in found if one not in excluded]


def _fellows(thing: SyntaxNode) -> list[SyntaxNode]:
    if not is_core(thing.role) or is_frame(thing.concept):
        return []
    arguments = [child.referent for child in thing.head.children[:12] if is_core(child.role)]
    return [one for one in arguments if NOUN in one.forms and not (one.kind or is_frame(one.concept))]


def _noun_again(original: SyntaxNode, rivals: list[SyntaxNode], settled: Settled) -> Words:
    if original.name:
        surname = original.name[-1:]
        is_enough = (
            original.concept == "person"
            and surname[0].isalpha()
            and all(surname[0] not in r.name for r in rivals)
        )
        return literal(surname if is_enough else original.name, "NNP")
    lexicon, plural = settled.lexicon, settled.number(original) == "plural"
    noun = said_as(original, candidates(original, Part.NOUN, lexicon)[0], Part.NOUN, "", plural)
    twins = [rival for rival in rivals if rival.concept == original.concept and not rival.name]
    if not twins:
        return (_THE, *noun)
    qualities = [c for c in original.children if ADJECTIVE in c.forms and not c.children and c.link is None]
    if qualities:
        return (_THE, *inflected(candidates(qualities[0], Part.ADJECTIVE, lexicon)[0], Part.ADJECTIVE), *noun)
    known = settled.sharing_pronoun(original)
    is_later = (
        known.index(twins[0]) < known.index(original)
        if {original, twins[0]} <= {*known}
        else twins[0].role < original.role
    )
    return (_THE, _OTHER, *noun) if is_later else (_THE, Word("first", "JJ", "first"), *noun)


def pronoun_in_any_case(node: SyntaxNode, case: Case, settled: Settled) -> list[Words]:
    return [_declined(settled.pronoun(node), other) for other in _PLAIN_CASES]


def _declined(pronoun: str, case: Case) -> Words:
    return (Word(PRONOUNS[pronoun][case], "PRP$" if case is Case.POSSESSIVE else "PRP", pronoun),)
