"""One record of a file, generated: plain data that can cross between processes."""

from dataclasses import dataclass, field
from typing import Any

from ..amr.files import Record
from ..engines.hints import Hints, merge_hints, read_hints
from ..engines.protocol import steer
from ..errors import AmrGenError, EmptyGraphError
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
        }


def record_hints(record: Record, hints: Hints | None) -> Hints | None:
    """The given hints, and over them those of the record's own `::hints` field."""
    own = record.metadata.get("hints")
    return merge_hints(hints or {}, read_hints(own)) if own else hints


@collector_paused()
def result_of(
    generator: Generator,
    record: Record,
    n: int = 1,
    tense: str | None = None,
    hints: Hints | None = None,
    detail: bool = False,
) -> Result:
    result = Result(record.metadata.get("id"), record.sentence)
    try:
        candidates = generator._realise(record.checked_text(), n, steer(tense, record_hints(record, hints)))
    except AmrGenError as error:
        result.error, result.is_empty = str(record.locate(error)), isinstance(error, EmptyGraphError)
        return result
    result.texts = [candidate.text for candidate in candidates]
    result.scores = [round(candidate.score, 3) for candidate in candidates]
    if detail:
        result.tokens = [
            {"text": token.text, "nodes": list(token.variables)} for token in candidates[0].tokens
        ]
    return result
