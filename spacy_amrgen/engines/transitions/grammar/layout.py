"""Lay out a clause: its subject, auxiliaries and negation, in order.

opening: she will not     (then adverbs such as "often")     closing: have been
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from ....amr.labels import lemma_of
from ....amr.tree import Kind, Mood
from ....english.closed import INDEFINITE_PRONOUNS
from ....english.inflect import Word
from ....english.valency import LINKING, WEATHER
from ....english.verbs import VerbGroup, verb_group
from ..annotations import ACTIVE, PASSIVE, Case, Clause, Form, Part, Voice
from ..phrases import PhrasePiece
from ..syntax import SyntaxNode
from .voice import is_controlled

NOT = (Word("not", "RB", "not"),)
_IT, _THERE, _ONE, _LET = (
    (Word(w, tag, w),) for w, tag in (("it", "PRP"), ("there", "EX"), ("one", "PRP"), ("let", "VB"))
)
_NO_DOER = WEATHER | LINKING


class Neighbour(NamedTuple):
    """Describes the conjunct before a clause: the forms that their coordination offers it, and its subject
    in each."""

    node: SyntaxNode
    forms: set[Form]
    subjects: set[SyntaxNode | None]


@dataclass
class Layout:
    node: SyntaxNode
    form: Form
    voice: Voice
    tense: str
    aspect: str
    # Whom the verb agrees with: "first", "singular" or "plural".
    agreement: str
    modal_word: str
    negations: list[SyntaxNode]
    subject: SyntaxNode | None
    is_premodifier: bool = False
    previous: Neighbour | None = None
    # The rules fill in the rest. A piece with no words is a subject, which has a phrase of its own.
    subject_case: Case = Case.OBJECT
    is_subject_unsaid: bool = False
    is_inverted: bool = False
    tag: str = ""
    opening: list[PhrasePiece] = field(default_factory=list)
    closing: list[PhrasePiece] = field(default_factory=list)

    @property
    def placed_subject(self) -> SyntaxNode | None:
        return self.subject if self.opening else None

    @property
    def is_command(self) -> bool:
        return self.form.is_finite and self.node.mood is Mood.IMPERATIVE

    @property
    def has_copula(self) -> bool:
        return (
            self.form.part is not Part.VERB or self.node.kind is Kind.COPULA
        ) and self.form.clause is not Clause.BARE

    def verb_group(self, modal_word: str) -> VerbGroup:
        clause, is_passive = "imperative" if self.is_command else self.form.clause, self.voice.name == PASSIVE
        needs_support = bool(self.negations) or self.is_inverted or self.aspect == "do"
        return verb_group(
            clause,
            self.tense,
            self.aspect,
            modal_word,
            is_passive,
            self.has_copula,
            self.agreement,
            needs_support,
        )


def _known_subject_goes_unsaid(clause: Layout) -> None:
    """ "Go", "wants to go", "sang and danced"."""
    node, subject = clause.node, clause.subject
    if subject is None or subject.link is None:
        return
    referent = subject.referent
    if clause.is_command:
        clause.is_subject_unsaid = referent.concept == "you" or referent.parent is None
    elif not clause.form.is_finite:
        clause.is_subject_unsaid = clause.is_premodifier or is_controlled(node, referent)
    elif clause.previous and node.mood is not Mood.INTERROGATIVE:
        has_connective = any(child.kind is Kind.CONNECTIVE for child in node.children)
        clause.is_subject_unsaid = clause.previous.subjects == {referent} and not has_connective


def _question_is_inverted(clause: Layout) -> None:
    """Unless it asks for its subject: "who came?"."""
    asks_for_subject = clause.subject is not None and clause.subject.asks and not clause.node.asks
    clause.is_inverted = (
        clause.form.is_finite and clause.node.mood is Mood.INTERROGATIVE and not asks_for_subject
    )


def _verb_takes_auxiliaries(clause: Layout) -> None:
    group, modal = clause.verb_group(clause.modal_word), clause.node.child("modal")
    clause.tag = group.tag if clause.form.part is Part.VERB else ""
    clause.closing = [PhrasePiece(modal if one.says_modal else None, one.words) for one in group.auxiliaries]


def _conjuncts_share_to(clause: Layout) -> None:
    """ "To eat and drink"."""
    has_no_subject = clause.subject is None or clause.is_subject_unsaid
    if clause.previous and has_no_subject and not clause.negations:
        _to_is_said_outside(clause)


def _to_is_said_outside(clause: Layout) -> None:
    clause.closing = clause.closing[1:] if clause.form.clause is Clause.TO else clause.closing


def _conjuncts_share_copula(clause: Layout) -> None:
    """ "Is tall and thin"."""
    previous = clause.previous
    if previous and clause.is_subject_unsaid and clause.has_copula and previous.forms <= {clause.form}:
        is_marked = (
            clause.negations
            or clause.node.child("modal")
            or previous.node.child("polarity")
            or previous.node.child("modal")
        )
        clause.closing = clause.closing if is_marked else []


def _subject_opens(clause: Layout) -> None:
    if clause.subject is not None:
        clause.opening, clause.subject_case = (
            [PhrasePiece(clause.subject)],
            Case.SUBJECT if clause.form.is_finite else Case.OBJECT,
        )


def _tense_needs_a_subject(clause: Layout) -> None:
    """ "It rains", "there is a cat", "one sings"."""
    node, part = clause.node, clause.form.part
    if clause.form.is_finite and not (clause.voice.subject or clause.is_command):
        is_action = (
            part is Part.VERB and clause.voice.name == ACTIVE and lemma_of(node.concept) not in _NO_DOER
        )
        is_someone = is_action and not (node.kind or node.child("ARG1"))
        clause.opening = [PhrasePiece(None, _THERE if part is Part.NOUN else _ONE if is_someone else _IT)]


def _command_to_others_takes_let(clause: Layout) -> None:
    """ "Let us go"."""
    subject = clause.subject if clause.is_command and not clause.is_subject_unsaid else None
    if subject is not None and subject.referent.concept not in ("you", *INDEFINITE_PRONOUNS):
        clause.opening, clause.subject_case = [PhrasePiece(None, _LET), *clause.opening], Case.OBJECT
        clause.closing = [piece for piece in clause.closing if piece.words[0].lemma != "do"]


def _first_auxiliary_joins_subject(clause: Layout) -> None:
    """It follows the subject, or in a question leads it."""
    if clause.form.is_finite and clause.closing:
        clause.opening.insert(0 if clause.is_inverted else len(clause.opening), clause.closing.pop(0))


def _negation_ends_the_opening(clause: Layout) -> None:
    clause.opening += [PhrasePiece(negation, NOT) for negation in clause.negations]


# Each in turn adds to the layout.
RULES = (
    _known_subject_goes_unsaid, _question_is_inverted, _verb_takes_auxiliaries, _conjuncts_share_to,
    _conjuncts_share_copula, _subject_opens, _tense_needs_a_subject, _command_to_others_takes_let,
    _first_auxiliary_joins_subject, _negation_ends_the_opening,
)  # fmt: skip
FREE_RULES = (
    _known_subject_goes_unsaid,
    _verb_takes_auxiliaries,
    _to_is_said_outside,
    _conjuncts_share_copula,
)
