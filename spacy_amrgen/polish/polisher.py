"""Have drafts edited in one batch, and take for each the likeliest version that the check accepts."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from math import inf
from typing import NamedTuple, Protocol

from ..amr.graph import Graph
from ..engines.protocol import Realisation, Revision, Steering, Token
from ..english.spacing import join_words
from ..meaning.edits.alignment import split_edit
from ..meaning.edits.draft import DraftSentence, Facts, sentences
from ..meaning.edits.edited import Edited
from ..meaning.edits.refusal import refusal
from ..meaning.edits.spelling import spellable
from .consensus import consensus
from .salvage import safe_parts

# The check's work grows faster than the sentence.
_MOST_TOKENS = 150
# A part of an edit seldom scores within this of the whole, so a near runner-up saves the search for parts.
_COST_OF_SALVAGE = 1.5


class Editor(Protocol):
    """Scores are log probabilities. Threads may call both methods at the same time."""

    def edit(self, drafts: Sequence[str]) -> Sequence[Sequence[tuple[str, float]]]:
        """Give each draft's corrections with their scores, best first."""

    def score(self, drafts: Sequence[str], sentences: Sequence[str]) -> Sequence[float]:
        """Score each sentence, as a correction of the draft beside it."""


class Job(NamedTuple):
    graph: Graph
    steering: Steering
    # The engine's choice, then any rivals that may take its place.
    drafts: Sequence[Realisation]


@dataclass
class _Choice:
    draft: DraftSentence
    # By the text that the editor sees. Those with no score yet have None.
    versions: dict[str, tuple[Sequence[Token], float | None]] = field(default_factory=dict)
    refused: list[tuple[str, str]] = field(default_factory=list)
    edits: Sequence[tuple[str, float]] = ()

    def consider(self, edits: Sequence[tuple[str, float]]) -> None:
        draft, failed, self.edits = self.draft, [], edits
        accepted = -inf
        for text, score in sorted(edits, key=lambda edit: -edit[1]):
            edited = Edited(draft, split_edit(draft, text))
            if fault := None if text == draft.text else refusal(edited):
                self.refused.append((text, fault))
                failed.append((edited, score))
                continue
            self.add(draft.tokens if text == draft.text else edited.tokens, accepted := score)
            break
        if failed and failed[0][1] - _COST_OF_SALVAGE > accepted:
            for part in safe_parts(failed[0][0]):
                self.add(part.tokens, None)
        if accepted == -inf:
            self.add(draft.tokens, None if self.versions else 0.0)

    def add(self, tokens: Sequence[Token], score: float | None) -> None:
        self.versions.setdefault(spellable(join_words(tokens)), (tokens, score))

    def best(self) -> Sequence[Token]:
        return max(self.versions.values(), key=lambda version: version[1] or 0.0)[0]


def _why_not(draft: DraftSentence) -> str | None:
    if len(draft.tokens) > _MOST_TOKENS:
        return f"a sentence of more than {_MOST_TOKENS} tokens is not edited"
    spellings = {
        token.text.lower(): word.lower() for token, word in zip(draft.tokens, draft.words, strict=True)
    }
    if len(set(spellings.values())) < len(spellings):
        return "the editor can't tell two of its words apart"
    return None


def polish(editor: Editor, jobs: Sequence[Job]) -> list[Realisation]:
    choices = []
    for graph, steering, drafts in jobs:
        facts = Facts(graph, steering)
        choices.append([[_Choice(DraftSentence(one, facts)) for one in sentences(d.tokens)] for d in drafts])
    _choose(editor, [choice for of_job in choices for of_draft in of_job for choice in of_draft])
    results = []
    for job, of_job in zip(jobs, choices, strict=True):
        polished = [_joined(draft, of_draft) for draft, of_draft in zip(job.drafts, of_job, strict=True)]
        best = 0
        if len(polished) > 1 and all(len(of_draft) == 1 for of_draft in of_job):
            best = consensus([spellable(one.text) for one in polished], [only.edits for (only,) in of_job])
        results.append(polished[best])
    return results


def _choose(editor: Editor, choices: Sequence[_Choice]) -> None:
    editable = []
    for choice in choices:
        if reason := _why_not(choice.draft):
            choice.refused.append(("", reason))
            choice.consider(())
        else:
            editable.append(choice)
    texts = list(dict.fromkeys(choice.draft.text for choice in editable))
    edits = dict(zip(texts, editor.edit(texts) if texts else (), strict=True))
    for choice in editable:
        choice.consider(edits[choice.draft.text])
    unscored = [(c, text) for c in editable for text, (_, score) in c.versions.items() if score is None]
    if unscored:
        scores = editor.score([choice.draft.text for choice, _ in unscored], [text for _, text in unscored])
        for (choice, text), score in zip(unscored, scores, strict=True):
            choice.versions[text] = choice.versions[text][0], score


def _joined(draft: Realisation, choices: Sequence[_Choice]) -> Realisation:
    tokens: list[Token] = []
    revisions = []
    for choice in choices:
        best, start = choice.best(), len(tokens)
        tokens += [token._replace(head=token.head + start) for token in best]
        revisions.append(Revision(join_words(choice.draft.tokens), join_words(best), tuple(choice.refused)))
    return replace(draft, tokens=tokens, revisions=tuple(revisions))
