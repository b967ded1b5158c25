"""One record of a file, generated: plain data that can cross between processes."""

from dataclasses import dataclass, field, replace
from typing import Any

from ..amr.files import Record
from ..engines.hints import merge_hints, read_hints
from ..engines.protocol import Steering
from ..errors import AmrGenError, EmptyGraphError, ModelError
from .collector import collector_paused
from .generator import Generator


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

    @property
    def text(self) -> str:
        return self.texts[0] if self.texts else ""

    def to_json(self, number: int) -> dict[str, Any]:
        return {
            "id": self.id or str(number),
            "text": self.text,
            "score": self.scores[0] if self.scores else None,
            "alternatives": [
                {"text": t, "score": s} for t, s in zip(self.texts[1:], self.scores[1:], strict=True)
            ],
            "tokens": self.tokens,
            "error": self.error,
            "warnings": self.warnings,
        }


def with_hints(steering: Steering, text: str) -> Steering:
    """With those of a `::hints` line or a flag over its own."""
    required, preferred = read_hints(text) if text else ({}, {})
    return replace(
        steering,
        hints=merge_hints(steering.hints, required),
        preferred=merge_hints(steering.preferred, preferred),
    )


@collector_paused()
def result_of(
    generator: Generator,
    record: Record,
    n: int = 1,
    steering: Steering | None = None,
    detail: bool = False,
) -> Result:
    result = Result(record.metadata.get("id"), record.sentence)
    try:
        candidates = generator._realise(
            record.checked_text(), n, with_hints(steering or Steering(), record.metadata.get("hints", ""))
        )
    except ModelError:
        raise
    except AmrGenError as error:
        result.error, result.is_empty = str(record.locate(error)), isinstance(error, EmptyGraphError)
        return result
    result.texts = [candidate.text for candidate in candidates]
    result.scores = [round(candidate.score, 3) for candidate in candidates]
    result.warnings = [str(record.locate(AmrGenError(warning))) for warning in candidates[0].warnings]
    if detail:
        result.tokens = [
            {"text": token.text, "nodes": list(token.variables)} for token in candidates[0].tokens
        ]
    return result
