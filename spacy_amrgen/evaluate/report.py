"""Write the evaluation report, as one self-contained HTML page."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ..markup import Html, page, table, tag
from .metrics import sentence_chrf
from .outcomes import Outcome, by_length

_WORST = 25
_COUNTS = ("names", "negations", "invented", "concepts")


def share(count: Sequence[int]) -> str:
    found, possible = count
    return f"{100 * found / possible:.1f}% ({found}/{possible})" if possible else "-"


def score_rows(scores: Mapping[str, Mapping[str, Any]]) -> list[list[str]]:
    rows = [["set", "graphs", "BLEU", "chrF++", *_COUNTS]]
    for name, found in scores.items():
        rows.append(
            [
                name,
                str(found["graphs"]),
                f"{found['bleu']:.1f}",
                f"{found['chrf']:.1f}",
                *(share(found[k]) for k in _COUNTS),
            ]
        )
    return rows


def _bars(values: Iterable[float]) -> list[Html]:
    values = list(values)
    top = max(values, default=0) or 1
    return [
        tag("span", tag("i", style=f"width:{10 * value / top:.2f}em"), f" {value:.1f}", class_="bar")
        for value in values
    ]


def _length_table(outcomes: Sequence[Outcome]) -> Html:
    rows = by_length(outcomes)
    bleu, time = _bars(row["bleu"] for row in rows), _bars(row["ms"] for row in rows)
    body = [[row["tokens"], row["graphs"], *bars] for row, *bars in zip(rows, bleu, time, strict=True)]
    return table(["reference tokens", "graphs", "BLEU", "milliseconds a graph"], body)


def _model_sections(confusions: Mapping[str, Counter[tuple[str, str]]]) -> list[Html]:
    first_phase = confusions.get("restructure", Counter())
    labels = ["merge", "swap", "delete", "keep"]
    matrix = [[applied.upper(), *(first_phase[gold, applied] for gold in labels)] for applied in labels]
    accuracies = [
        [name, share((sum(n for (gold, guess), n in counts.items() if gold == guess), counts.total()))]
        for name, counts in confusions.items()
    ]
    return [
        tag("h2", "Restructuring: applied against gold"),
        tag("p", "Only choices that the constraints leave open are counted, here and below."),
        table(["applied \\ gold", *(label.upper() for label in labels)], matrix),
        tag("h2", "Accuracy of each model"),
        table(["model", "accuracy"], accuracies),
    ]


def _forbidden_section(training: Mapping[str, Any]) -> list[Html]:
    if "forbidden" not in training:
        return []
    rows = [[kind, share((count, training["choices"]))] for kind, count in training["forbidden"].items()]
    return [
        tag("h2", "What the grammar forbids"),
        tag(
            "p",
            "Choices of training sentences that were not learned from. Many are a parser's slips.",
        ),
        table(["kind", "share of all choices"], rows),
    ]


def render(
    scores: Mapping[str, Mapping[str, Any]],
    outcomes: Sequence[Outcome],
    oracle: Mapping[str, float],
    confusions: Mapping[str, Counter[tuple[str, str]]],
    omitted: str = "",
    training: Mapping[str, Any] | None = None,
) -> str:
    header, *rows = score_rows(scores)
    settings = next(iter(scores.values()))
    worst = sorted(((sentence_chrf(o.output, o.reference), index) for index, o in enumerate(outcomes)))[
        :_WORST
    ]
    worst_rows = [
        [
            f"{score:.0f}",
            o.reference,
            o.error or o.output,
            tag("details", tag("summary", "graph"), tag("pre", o.graph)),
        ]
        for score, index in worst
        for o in [outcomes[index]]
    ]
    replay = [
        tag("h2", "The oracle's replay"),
        table(["set", "BLEU"], [[k, f"{v:.1f}"] for k, v in oracle.items()]),
    ]
    return page(
        "Evaluation",
        tag("h1", "Evaluation"),
        table(header, rows),
        tag("p", f"BLEU: {settings['bleu_settings']}. chrF++: {settings['chrf_settings']}."),
        tag("h2", "Score and time by sentence length"),
        _length_table(outcomes),
        *(replay if oracle else []),
        *(
            _model_sections(confusions)
            if confusions
            else [tag("p", f"The models' accuracies are left out: {omitted}")]
        ),
        *_forbidden_section(training or {}),
        tag("h2", "The worst sentences"),
        table(["chrF++", "reference", "generated", ""], worst_rows),
    )
