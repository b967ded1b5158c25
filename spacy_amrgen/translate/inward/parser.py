"""Parse a sentence of another language into English AMR with hints, copying what is unknown."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from functools import cached_property
from math import inf, log
from typing import Any, NamedTuple

from ...engines.protocol import Finding
from ...meaning.words import unknown as unknown_word
from ...parse import focus, relations
from ...parse.fragments import Piece, Port, Relation, name_of, named
from ...parse.lexicon import phrase_key
from ...parse.parser import LinearParser, check_length, with_a_node
from ...parse.protocol import Parse, ParserSettings
from ...parse.source import Source
from ...parse.writing import Written, write
from ..parallel.language import Foreign, plain_word
from . import rivals
from .concepts import lattice
from .edges import ForeignEdges
from .fidelity import Fidelity, negates
from .hints import Hinter, add_moods
from .words import Guesser, foreign_source

# Enough to outweigh any doubt about a piece that the sentence must have.
_NEEDED = 50.0
_LABELLINGS, _GRAPHS, _LONGEST_RIVALLED = 5, 3, 40
# Only so many graphs are said, and only those this near the best by the parser's own scores.
_MOST_SAID, _MARGIN = 5, 9.0


class Analysis(NamedTuple):
    pieces: list[Piece]
    relations: list[Relation]
    top: Port
    features: dict[str, float]


class Reading(NamedTuple):
    written: Written
    hints: dict[str, dict[str, str]]
    warnings: list[Finding]


@dataclass
class ForeignParser(LinearParser):
    language: Foreign = field(kw_only=True)
    hinter: Hinter = field(kw_only=True)

    @cached_property
    def _guesser(self) -> Guesser:
        return Guesser(self.language, self.lexicon.fragments)

    @cached_property
    def _fidelity(self) -> Fidelity:
        return Fidelity(self.language, self.lexicon, self._guesser)

    def prepare(self) -> None:
        rivals.english_engine().prepare()

    def analysis(self, source: Source, settings: ParserSettings) -> Parse:
        written, hints, warnings = self.reading(source.words)
        return Parse(
            written.graph, written.alignments, hints if settings.hints else {}, written.score, warnings
        )

    def reading(self, words: list[str]) -> Reading:
        check_length(words)
        source, guesses = self._guessed(words)
        analyses = sorted(self.analyses(source), key=lambda one: -rivals.score(one.features))
        ranked = []
        for one in analyses[:_MOST_SAID]:
            if rivals.score(one.features) >= rivals.score(analyses[0].features) - _MARGIN:
                ranked.append((one, *self.finished(source, one)))
        if len(ranked) > 1:
            said = [rivals.english_features(written.graph, hints) for _, written, hints in ranked]
            totals = [
                rivals.score(one[0].features | more) if more else -inf
                for one, more in zip(ranked, said, strict=True)
            ]
            ranked = [ranked[totals.index(max(totals))]]
        best, written, hints = ranked[0]
        return Reading(
            written._replace(score=rivals.score(best.features)),
            hints,
            guesses + self._fidelity.warnings(source, best.pieces),
        )

    def _guessed(self, words: list[str]) -> tuple[Source, list[Finding]]:
        written, read_as, warnings = [], [], []
        for at, word in enumerate(words):
            parts = self._guesser.parts(word, words[at - 1] if at else "")
            written += (
                [word] if len(parts) == 1 else [part.title() if word.istitle() else part for part in parts]
            )
            read_as += parts
            if parts != [plain_word(word)] and "-" not in word:
                warnings.append(unknown_word(word, f"read as {' '.join(parts)!r}"))
        return foreign_source(written, self.language, read_as), warnings

    def analyses(self, source: Source) -> Iterator[Analysis]:
        candidates, unknown = lattice(source, self.lexicon), self._fidelity.unknown(source)
        scores = (candidates.scores(self.weights["concepts"]) + self.concept_bonus).tolist()
        # A number or an unknown word must be said.
        needed = {*unknown, *(at for at, word in enumerate(source.lower) if word[:1].isdigit())}
        for number, piece in enumerate(candidates.pieces):
            scores[number] += _NEEDED * len(needed.intersection(range(*piece.span)))
            scores[number] -= _NEEDED * self._fidelity.converts(source, piece)
        is_short = len(source) <= _LONGEST_RIVALLED
        found = rivals.labellings(candidates.pieces, scores, _LABELLINGS if is_short else 1)
        best = -inf
        for rank, numbers in enumerate(found):
            pieces = [candidates.pieces[number] for number in numbers]
            # Fluency is no reason to turn a sentence around.
            negations = sum(map(negates, pieces))
            if rank and negations != sum(negates(candidates.pieces[number]) for number in found[0]):
                continue
            copied = [at for at in unknown if not any(start <= at < end for (start, end), _ in pieces)]
            pieces += [Piece((at, at + 1), named("thing", source.words[at])) for at in copied]
            pieces = with_a_node(source, sorted(pieces), candidates.pieces, scores)
            features = {
                "concepts": sum([scores[number] for number in numbers]),
                "pieces": len(pieces),
                "lexicon": sum(
                    [
                        log(self.lexicon.shares(phrase_key(source, span)).get(fragment, 0.5))
                        for span, fragment in pieces
                    ]
                ),
                "unsaid": sum(self._fidelity.unsaid(source, pieces).values()),
            }
            best = max(best, rivals.score(features))
            if rivals.score(features) < best - _MARGIN:
                continue
            for order, one in enumerate(
                self._with_edges(source, pieces, _GRAPHS if is_short and not rank else 1)
            ):
                yield one._replace(
                    features=one.features | features | {"first": float(not rank and not order)}
                )

    def _with_edges(self, source: Source, pieces: list[Piece], most: int) -> Iterator[Analysis]:
        edges = ForeignEdges(source, pieces, self.lexicon)
        scores = relations.edge_scores(self.weights["relations"], edges.feature_ids(), len(self.labels))
        for chosen in rivals.graphs(edges, scores, self.labels, most):
            tops = self.weights["focus"][focus.focus_features(edges, chosen, self.labels)].sum(axis=1)
            top, own = focus.best_focus(edges, tops), [float(scores[edge]) for edge in chosen]
            features = {
                "nodes": len(edges.ports), "edges": sum(own), "edge_count": len(own),
                "weak_edges": sum([min(one, 0.0) for one in own]), "focus": float(tops[top]),
            }  # fmt: skip
            found = edges.relations(chosen, self.labels)
            yield Analysis(pieces, found, edges.ports[top], features)

    def finished(self, source: Source, analysis: Analysis) -> tuple[Written, dict[str, dict[str, str]]]:
        pieces, found, top = list(analysis.pieces), analysis.relations, analysis.top
        hints = self.hinter.hints(source, pieces, found, top)
        for port, hint in hints.items():
            (start, _), fragment = pieces[port[0]]
            # Nothing is known of a copied name but its own article.
            if name_of(fragment) and not self._guesser.is_known(source.lower[start]):
                hint["article"] = (
                    hint.get("article", "none") if source.at(source.tags, start - 1) == "DT" else "none"
                )
        add_moods(source, pieces, found, top, hints)
        written = write(source, pieces, found, top)
        variables = written.variables
        return written, {variables[port]: hint for port, hint in hints.items() if hint and port in variables}

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | {"language": asdict(self.language), "hinter": self.hinter.to_dict()}

    @classmethod
    def from_dict(cls, data: dict[str, Any]) -> LinearParser:
        parts = {"language": Foreign(**data["language"]), "hinter": Hinter.from_dict(data["hinter"])}
        return super().from_dict(data | parts)
