"""Generate for the records of a file, giving plain data that can cross between processes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..amr.files import Record
from ..engines.protocol import Realisation, Steering, with_hints
from ..errors import AmrGenError, EmptyGraphError, or_error
from .collector import collector_paused
from .generator import Generator, Job, Steered


@dataclass
class Result:
    id: str | None
    reference: str | None
    texts: list[str] = field(default_factory=list)
    scores: list[float] = field(default_factory=list)
    tokens: list[dict[str, Any]] = field(default_factory=list)
    error: str | None = None
    # Each with the graph's place.
    warnings: list[str] = field(default_factory=list)
    # The parser gave up, which is no fault of the file.
    is_empty: bool = False
    confidence: float | None = None

    @property
    def text(self) -> str:
        return self.texts[0] if self.texts else ""

    def to_json(self, number: int) -> dict[str, Any]:
        return {
            "id": self.id or str(number),
            "text": self.text,
            "score": self.scores[0] if self.scores else None,
            "confidence": self.confidence,
            "alternatives": [
                {"text": t, "score": s} for t, s in zip(self.texts[1:], self.scores[1:], strict=True)
            ],
            "tokens": self.tokens,
            "error": self.error,
            "warnings": self.warnings,
        }


@collector_paused()
def results_of(
    generator: Generator,
    records: Sequence[Record],
    n: int = 1,
    steering: Steering | None = None,
    detail: bool = False,
    job_of: Callable[[Record], Job] = Record.checked_text,
) -> list[Result]:
    read = [or_error(_steered, record, steering or Steering(), job_of) for record in records]
    said = iter(generator.realise_all([one for one in read if not isinstance(one, AmrGenError)], n))
    return [
        _result(record, one if isinstance(one, AmrGenError) else next(said), detail)
        for record, one in zip(records, read, strict=True)
    ]


def _steered(record: Record, steering: Steering, job_of: Callable[[Record], Job]) -> Steered:
    return job_of(record), with_hints(steering, record.metadata.get("hints", ""))


def _result(record: Record, found: list[Realisation] | AmrGenError, detail: bool) -> Result:
    result = Result(record.metadata.get("id"), record.sentence)
    if isinstance(found, AmrGenError):
        result.error, result.is_empty = str(record.locate(found)), isinstance(found, EmptyGraphError)
        return result
    result.texts = [candidate.text for candidate in found]
    result.scores = [round(candidate.score, 3) for candidate in found]
    result.confidence = found[0].confidence
    result.warnings = [str(record.locate(AmrGenError(warning))) for warning in found[0].warnings]
    if detail:
        result.tokens = [{"text": token.text, "nodes": list(token.variables)} for token in found[0].tokens]
    return result
