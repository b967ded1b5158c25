"""Define all that the rest of the package knows of an engine. docs/extending.md shows how to write one."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol, TypeAlias

from ..amr.graph import Graph
from ..english.spacing import join_words
from .hints import Hints, check_shape, check_tense, merge_hints, read_hints

if TYPE_CHECKING:
    from spacy.tokens import Doc


Corpus: TypeAlias = Callable[[], Iterable["Doc"]]


class Token(NamedTuple):
    text: str
    # From the Penn Treebank's set. It decides the spacing.
    tag: str = "NN"
    # The variables that the token says. A constant belongs to the node that holds it.
    variables: tuple[str, ...] = ()
    # The index of the token's head, which for a root is its own.
    head: int = 0
    lemma: str = ""
    label: str = "dep"
    # The entity's label, with "+" in front where it goes on from the token before.
    entity: str = ""


class Step(NamedTuple):
    """Is a row of the `explain` page: what was done to which node."""

    node: str
    variables: tuple[str, ...]
    action: str
    detail: str = ""
    probability: float = 1.0


class Finding(str):
    """Is a warning about a sentence. It is its own message, so it serves wherever a string does."""

    kind: str
    variables: tuple[str, ...]
    tokens: tuple[int, ...]

    def __new__(
        cls, message: str, kind: str = "other", variables: Iterable[str] = (), tokens: Iterable[int] = ()
    ) -> "Finding":
        """Take the nodes that it is about, and the places of the source's words that it is about."""
        made = super().__new__(cls, message)
        made.kind, made.variables, made.tokens = kind, tuple(variables), tuple(tokens)
        return made

    @property
    def message(self) -> str:
        return str(self)


class Revision(NamedTuple):
    """Records how the neural editor corrected one sentence, and which corrections were refused."""

    draft: str
    result: str
    # The edits that the editor liked better, each with the reason why the check refused it.
    refused: tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Realisation:
    tokens: Sequence[Token]
    # The named terms of the score, in which higher is better.
    scores: Mapping[str, float] = field(default_factory=dict)
    # Called only to explain the sentence.
    steps: Callable[[], Iterable[Step]] = tuple
    # What a reader should know. The generator adds what its check finds.
    warnings: tuple[str, ...] = ()
    revisions: tuple[Revision, ...] = ()
    # Whether a space follows each token, if that is not to be decided by the tags.
    spaces: Sequence[bool] | None = None
    # The generator sets these: the chance that the sentence is right, and what that was estimated from.
    confidence: float | None = None
    signs: Mapping[str, float] = field(default_factory=dict)

    def __str__(self) -> str:
        return self.text

    @cached_property
    def text(self) -> str:
        if self.spaces is None:
            return join_words(self.tokens)
        return "".join(
            token.text + " " * space for token, space in zip(self.tokens, self.spaces, strict=True)
        )

    @property
    def score(self) -> float:
        return sum(self.scores.values())


@dataclass(frozen=True)
class Steering:
    """Holds what is asked of a sentence beyond its graph."""

    tense: str | None = None
    # The user's wishes for single nodes, such as a plural. One that can't be met is a HintError.
    hints: Hints = field(default_factory=dict)
    # From a parsed sentence. These count only where they fit, and yield to `hints`.
    preferred: Hints = field(default_factory=dict)
    # Whether alternatives should differ in structure, and not only in a small word.
    vary_structure: bool = False


def steer(tense: str | None, hints: Hints | None, preferred: Hints | None = None) -> Steering:
    """Check a user's arguments, and make a `Steering` of them."""
    check_tense(tense)
    check_shape(hints)
    return Steering(tense, hints or {}, preferred or {})


def with_hints(steering: Steering, text: str) -> Steering:
    """Put the hints of a `::hints` line or a flag over those that there are."""
    if not text:
        return steering
    required, preferred = read_hints(text)
    return replace(
        steering,
        hints=merge_hints(steering.hints, required),
        preferred=merge_hints(steering.preferred, preferred),
    )


@dataclass(frozen=True)
class EngineSettings:
    """Holds what a registered engine is made from: the user's settings of the same names."""

    model: str | Path | None = None
    preset: str = "default"
    search: Mapping[str, Any] = field(default_factory=dict)
    language_model: str | None = None


class Engine(Protocol):
    """Turns a graph into sentences.

    It may also have `prepare()`, `to_disk(folder)` and `to_bytes()`, and the methods `train(corpus, ...)`,
    `from_disk(folder)` and `from_bytes(data)`, each of which gives the engine to use from then on.
    """

    def realise(self, graph: Graph, steering: Steering, n: int) -> Iterable[Realisation]:
        """Give at least one sentence, best first. `n` are wanted, and no more are read."""


class SentenceScorer(Protocol):
    def __call__(self, graph: Graph, sentences: Sequence[Realisation]) -> Sequence[float]:
        """Say what to add to each sentence's score."""
