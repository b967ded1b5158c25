"""Define the generator that `spacy_amrgen.load` returns."""

from __future__ import annotations

import warnings
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, Any, TypeAlias

from spacy.tokens import Doc
from spacy.vocab import Vocab, create_vocab

from ..align.sentence import clean_sentence
from ..amr.graph import Graph
from ..amr.read import GraphInput
from ..engines.hints import Hints, merge_hints
from ..engines.lapsing import standing
from ..engines.protocol import (
    Engine,
    EngineSettings,
    Finding,
    Realisation,
    SentenceScorer,
    Steering,
    steer,
    with_hints,
)
from ..english.contractions import contracted
from ..errors import AmrGenError, ModelError, or_error
from ..meaning.confidence import PLAIN, POLISHED, REVISED, Signs, signs_of_sentence
from ..meaning.omissions import omissions
from ..parallel import BATCH_SIZE, batched_map, count_processes
from ..registry import part
from .collector import collector_paused
from .docs import Said, make_doc, plain_sentence
from .extensions import register_extensions
from .polishing import Drafts, polish_drafts
from .rating import check_min_confidence, rated
from .reading import drawn_tree, metadata_of, read_for, takes_dmrs, writes_english
from .revising import Edit, Rewording, as_edit, revised, reworded

if TYPE_CHECKING:
    from ..polish.polisher import Editor
    from ..revise.change import Writer
    from .explain.page import Explanation

Job: TypeAlias = GraphInput | Edit | Rewording
Steered: TypeAlias = tuple[Job, Steering]

ON_ERROR = ("raise", "warn", "ignore")
MOST_ALTERNATIVES = 100
_RESCORED = 12
# A draft has one rival for each of these lengths that it does not pass: long ones are slow to edit.
_RIVALLED_LENGTHS = (18, 40)
_MOST_CHECKED = 2_000
_MOST_NODES_RETRIED = 200
_LARGEST_VOCABULARY = 10_000


def check_on_error(on_error: str) -> None:
    if on_error not in ON_ERROR:
        raise AmrGenError(f"on_error is {on_error!r}; use one of {', '.join(ON_ERROR)}")


def check_alternatives(n: int) -> None:
    if not isinstance(n, int) or not 1 <= n <= MOST_ALTERNATIVES:
        raise AmrGenError(f"{n!r} alternatives were asked for; ask for 1 to {MOST_ALTERNATIVES}")


def handle_error(error: AmrGenError, on_error: str) -> None:
    if on_error == "raise":
        raise error
    if on_error == "warn":
        warnings.warn(str(error), stacklevel=3)


def prepare(plugin: object) -> None:
    """Have an engine, a parser, a scorer or an editor load any models that it has put off loading."""
    getattr(plugin, "prepare", tuple)()


def _is_small(graph: Graph) -> bool:
    return next(islice(graph.root.walk(), _MOST_NODES_RETRIED, None), None) is None


def _with_contractions(sentence: Realisation) -> Realisation:
    pairs = zip(sentence.tokens, contracted(sentence.tokens), strict=True)
    tokens = [one._replace(text=text, lemma=one.lemma or one.text) for one, text in pairs]
    if sentence.spaces is None:
        return replace(sentence, tokens=tokens)
    is_clitic = [
        new.text != old.text and "'" in new.text for new, old in zip(tokens, sentence.tokens, strict=True)
    ]
    spaces = [
        space and not joins for space, joins in zip(sentence.spaces, [*is_clitic[1:], False], strict=True)
    ]
    return replace(sentence, tokens=tokens, spaces=spaces)


def at_graph(error: AmrGenError, number: int) -> AmrGenError:
    return type(error)(error.message, f"graph {number}", error.line)


class Generator:
    """Turns AMR graphs into Docs. A graph is PENMAN text, a `penman.Graph` or a `penman.Tree`.

    Threads may share one.
    """

    def __init__(
        self,
        engine: Engine,
        scorer: SentenceScorer | None = None,
        editor: Editor | None = None,
        contractions: bool = False,
        steering: Steering | None = None,
        on_error: str = "raise",
        n_process: int = 1,
        min_confidence: float = 0.0,
    ) -> None:
        check_on_error(on_error)
        check_min_confidence(min_confidence)
        self.min_confidence = min_confidence
        register_extensions()
        # What holds unless a call says otherwise.
        self.steering, self.on_error, self.n_process = (
            steering or Steering(),
            on_error,
            count_processes(n_process),
        )
        self.engine, self._scorer, self._editor, self._contracts = engine, scorer, editor, contractions
        # How many graphs are worth reading ahead.
        self.together = BATCH_SIZE if editor else 1
        self._vocab: Vocab | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        parts = self.engine, self._scorer, self._editor, self._contracts
        return Generator, (*parts, self.steering, self.on_error, self.n_process, self.min_confidence)

    def prepare(self) -> None:
        """Load the models now, so that forked workers share them."""
        prepare(self.engine)
        prepare(self._scorer)
        prepare(self._editor)

    def realise(self, source: Job, n: int, steering: Steering) -> list[Realisation]:
        """Give up to `n` distinct sentences, best first."""
        found = self._started(source, n, steering)
        return self._finished([found])[0] if isinstance(found, Drafts) else found

    def realise_all(self, graphs: Iterable[Steered], n: int = 1) -> list[list[Realisation] | AmrGenError]:
        """Realise graphs together, for the editor's sake. A bad graph's error stands in its place."""
        drafts = [or_error(self._started, source, n, steering) for source, steering in graphs]
        done = iter(self._finished([one for one in drafts if isinstance(one, Drafts)]))
        return [next(done) if isinstance(one, Drafts) else one for one in drafts]

    def _started(self, source: Job, n: int, steering: Steering) -> Drafts | list[Realisation]:
        """Give a graph's drafts, or the finished sentences of a job that starts from text."""
        check_alternatives(n)
        if not isinstance(source, Edit | Rewording):
            return self._drafts(read_for(self.engine, source), n, self._steering_for(source, steering))
        if takes_dmrs(self.engine) or not writes_english(self.engine):
            raise ModelError("only an engine that writes English from AMR can revise; use 'transitions'")
        steering = self._steering_for(None, steering)
        if isinstance(source, Edit):
            return [self._rated(*revised(source, steering, self._writer), REVISED)]
        found = reworded(source, n, steering, self._writer)
        return list(map(_with_contractions, found)) if self._contracts else found

    @cached_property
    def _writer(self) -> Writer:
        from ..revise.change import Writer

        def say(graph: Graph, steering: Steering) -> Realisation:
            # Only the default engine can meet a tense.
            given = steering if hasattr(self.engine, "words_for") else replace(steering, tense=None)
            sentence = self._polished([self._drafts(graph, 1, given)])[0][0]
            return _with_contractions(sentence) if self._contracts else sentence

        knowing: Any = (
            self.engine if hasattr(self.engine, "words_for") else part("TransitionEngine")(EngineSettings())
        )
        return Writer(say, knowing.words_for, knowing.fluency)

    def _polished(self, drafts: Sequence[Drafts]) -> list[list[Realisation]]:
        return polish_drafts(self._editor, drafts) if self._editor else [one.sentences for one in drafts]

    def _finished(self, drafts: Sequence[Drafts]) -> list[list[Realisation]]:
        found = self._polished(drafts)
        # Only the embedded editor's sentences have been read.
        kind = PLAIN if not self._editor else POLISHED if getattr(self._editor, "is_embedded", False) else ""
        if self.min_confidence or hasattr(self.engine, "confidence"):
            found = [
                [self._rated(one, signs_of_sentence(draft.graph, one), kind) for one in each]
                for draft, each in zip(drafts, found, strict=True)
            ]
        return [list(map(_with_contractions, each)) for each in found] if self._contracts else found

    def _rated(self, sentence: Realisation, signs: Signs, kind: str) -> Realisation:
        return rated(sentence, signs, getattr(self.engine, "confidence", {}).get(kind), self.min_confidence)

    def _drafts(self, graph: Graph, n: int, steering: Steering) -> Drafts:
        if self._editor and not writes_english(self.engine):
            raise ModelError(
                "the editor knows only English, and this model writes another language; drop polish"
            )
        scorer = None if steering.vary_structure else self._scorer
        if steering.preferred:
            steering = replace(steering, preferred=standing(steering.preferred, graph))
        found = self._checked(graph, steering, max(n, _RESCORED) if scorer else n)
        if n == 1 and not scorer and len(found[0].warnings) > len(graph.warnings) and _is_small(graph):
            # A wider search may still say it all.
            found = self._checked(graph, steering, _RESCORED)
        if scorer:
            scores = zip(found, scorer(graph, found), strict=True)
            found = [replace(one, scores={**one.scores, "scorer": score}) for one, score in scores]
            found.sort(key=lambda sentence: -sentence.score)
        return Drafts(
            graph, steering, found[:n], self._rivals(graph, steering, found[0]) if self._editor else ()
        )

    def _steering_for(self, source: GraphInput, given: Steering) -> Steering:
        """A graph's own hints go over those of the call, and those over the generator's."""
        own = self.steering
        if own.tense or own.hints or own.preferred:
            hints, preferred = (
                merge_hints(own.hints, given.hints),
                merge_hints(own.preferred, given.preferred),
            )
            given = replace(given, tense=given.tense or own.tense, hints=hints, preferred=preferred)
        return with_hints(given, metadata_of(source, "hints"))

    def _rivals(self, graph: Graph, steering: Steering, best: Realisation) -> list[Realisation]:
        """List drafts of another structure for the editor to try. A paraphrase has none."""
        count = sum(len(best.tokens) <= length for length in _RIVALLED_LENGTHS)
        if steering.preferred or steering.vary_structure or not count:
            return []
        found = self._checked(graph, replace(steering, vary_structure=True), count + 1)
        return [one for one in found if one.text != best.text and one.warnings == best.warnings][:count]

    def _checked(self, graph: Graph, steering: Steering, wanted: int) -> list[Realisation]:
        """The engine's sentences that say the whole graph or, if it has none, those that miss least."""
        by_faults: dict[int, dict[str, Realisation]] = defaultdict(dict)
        of_input = [Finding(warning, "input") for warning in graph.warnings]
        for sentence in islice(self.engine.realise(graph, steering, wanted), _MOST_CHECKED):
            # An engine of another language has checked its sentence itself.
            missing = omissions(graph, sentence) if writes_english(self.engine) else []
            if missing or graph.warnings:
                sentence = replace(sentence, warnings=(*of_input, *sentence.warnings, *missing))
            by_faults[len(missing)].setdefault(sentence.text, sentence)
            if len(by_faults.get(0, ())) == wanted:
                break
        if not by_faults:
            raise AmrGenError("the engine gave no sentence for this graph; use another engine")
        return list(by_faults[min(by_faults)].values())[:wanted]

    @collector_paused()
    def say(self, graphs: Iterable[Steered]) -> list[Said | AmrGenError]:
        """Give each graph's best sentence as plain data, which can cross between processes."""
        return [
            one if isinstance(one, AmrGenError) else plain_sentence(one[0])
            for one in self.realise_all(graphs)
        ]

    def _doc(self, said: Said) -> Doc:
        # A Vocab never forgets a word, so a long stream moves on to a new one now and then.
        if self._vocab is None or len(self._vocab) > _LARGEST_VOCABULARY:
            from spacy.lang.en import English

            self._vocab = create_vocab("en", English.Defaults)
        return make_doc(self._vocab, *said)

    @collector_paused()
    def __call__(self, graph: GraphInput, *, tense: str | None = None, hints: Hints | None = None) -> Doc:
        """Say a graph. `hints` maps a variable to any of tense, aspect, number, gender, article, voice and
        word."""
        return self._doc(plain_sentence(self.realise(graph, 1, steer(tense, hints))[0]))

    @collector_paused()
    def alternatives(
        self, graph: GraphInput, n: int = 5, *, tense: str | None = None, hints: Hints | None = None
    ) -> list[Doc]:
        """Give up to `n` distinct sentences, best first."""
        return [self._doc(plain_sentence(found)) for found in self.realise(graph, n, steer(tense, hints))]

    def explain(
        self,
        graph: GraphInput,
        n: int = 5,
        *,
        sentence: str | None = None,
        tense: str | None = None,
        hints: Hints | None = None,
    ) -> Explanation:
        """Make a page of the graph, its transitions and `n` alternatives. `sentence` is a reference to
        align."""
        return self.explain_steered(graph, n, steer(tense, hints), sentence)

    def explain_steered(
        self, graph: GraphInput, n: int, steering: Steering, sentence: str | None
    ) -> Explanation:
        from .explain.page import explain

        tree = drawn_tree(self.engine, graph)
        if takes_dmrs(self.engine):
            # Only an AMR can be aligned to its reference.
            return explain(tree, self.realise(graph, n, steering), None)
        return explain(tree, self.realise(graph, n, steering), sentence and clean_sentence(sentence))

    def pipe(
        self,
        graphs: Iterable[Job],
        *,
        tense: str | None = None,
        hints: Hints | None = None,
        on_error: str | None = None,
        n_process: int | None = None,
        batch_size: int = BATCH_SIZE,
    ) -> Iterator[Doc]:
        """Yield one Doc per graph, lazily and in order. If a bad graph doesn't raise, its Doc is empty."""
        on_error = self.on_error if on_error is None else on_error
        n_process = self.n_process if n_process is None else n_process
        check_on_error(on_error)
        steering = steer(tense, hints)
        if isinstance(graphs, str):
            raise AmrGenError(
                "pipe takes many graphs, not one string; call the generator itself, or pass a list"
            )
        self.prepare()
        steered = ((graph, steering) for graph in graphs)
        return self._docs(batched_map(self.say, steered, self.together, n_process, batch_size), on_error)

    def revise(
        self, sentence: str | None, before: GraphInput, after: GraphInput, *, tense: str | None = None,
        hints: Hints | None = None,
    ) -> Doc:  # fmt: skip
        """Change a sentence only where its graph was edited. With None, it is the graph's `# ::snt`."""
        return self._doc(
            plain_sentence(self.realise(Edit(sentence, before, after), 1, steer(tense, hints))[0])
        )

    def revise_pipe(self, edits: Iterable[Sequence[Any]], **options: Any) -> Iterator[Doc]:
        """Revise each (sentence, before, after), lazily and in order. The options are those of `pipe`."""
        return self.pipe(map(as_edit, edits), **options)

    def _docs(self, results: Iterable[Said | AmrGenError], on_error: str) -> Iterator[Doc]:
        for number, result in enumerate(results, 1):
            if isinstance(result, AmrGenError):
                error = at_graph(result, number)
                handle_error(error, on_error)
                doc = self._doc(Said([], ()))
                doc._.amr_errors = [str(error)]
                yield doc
            else:
                yield self._doc(result)
