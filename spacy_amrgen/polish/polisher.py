"""Have drafts edited in one batch, and take for each the likeliest version that the check accepts."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Protocol

from ..amr.graph import Graph
from ..engines.protocol import Realisation, Revision, Steering, Token
from ..english.spacing import join_words
from .alignment import split_edit
from .checks.refusal import refusal
from .draft import Draft, Facts, sentences
from .edited import Edited
from .salvage import safe_parts
from .spelling import spellable

# The check's work grows faster than the sentence.
_MOST_TOKENS = 150
_MOST_SALVAGED = 2


class Editor(Protocol):
    """Scores are log probabilities. Threads may call both methods at the same time."""

    def edit(self, drafts: Sequence[str]) -> Sequence[Sequence[tuple[str, float]]]:
        """For each draft, corrections with their scores, best first."""

    def score(self, drafts: Sequence[str], sentences: Sequence[str]) -> Sequence[float]:
        """For each sentence, as a correction of the draft beside it."""


class Job(NamedTuple):
    graph: Graph
    steering: Steering
    draft: Realisation


@dataclass
class _Choice:
    draft: Draft
    # By the text that the editor sees. Those with no score yet have None.
    versions: dict[str, tuple[Sequence[Token], float | None]] = field(default_factory=dict)
    refused: list[tuple[str, str]] = field(default_factory=list)

    def consider(self, edits: Sequence[tuple[str, float]]) -> None:
        draft, failed = self.draft, []
        for text, score in edits:
            edited = Edited(draft, split_edit(draft, text))
            if fault := None if text == draft.text else refusal(edited):
                self.refused.append((text, fault))
                failed.append(edited)
                continue
            self.add(draft.tokens if text == draft.text else edited.tokens, score)
            break
        for edited in failed[:_MOST_SALVAGED]:
            if part := safe_parts(edited):
                self.add(part.tokens, None)
        if not any(score is not None for _, score in self.versions.values()):
            self.add(draft.tokens, None if self.versions else 0.0)

    def add(self, tokens: Sequence[Token], score: float | None) -> None:
        self.versions.setdefault(spellable(join_words(tokens)), (tokens, score))

    def best(self) -> Sequence[Token]:
        return max(self.versions.values(), key=lambda version: version[1] or 0.0)[0]


def _why_not(draft: Draft) -> str | None:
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
    for graph, steering, draft in jobs:
        facts = Facts(graph, steering)
        choices.append([_Choice(Draft(tokens, facts)) for tokens in sentences(draft.tokens)])
    editable = []
    for choice in (choice for group in choices for choice in group):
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
    return [_joined(job.draft, group) for job, group in zip(jobs, choices, strict=True)]


def _joined(draft: Realisation, choices: Sequence[_Choice]) -> Realisation:
    tokens: list[Token] = []
    revisions = []
    for choice in choices:
        best, start = choice.best(), len(tokens)
        tokens += [token._replace(head=token.head + start) for token in best]
        revisions.append(Revision(join_words(choice.draft.tokens), join_words(best), tuple(choice.refused)))
    return replace(draft, tokens=tokens, revisions=tuple(revisions))
