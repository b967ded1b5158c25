"""What `evaluate --smatch` does: parse each reference, and generate it again."""

import json
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..errors import AmrGenError, ModelError
from .output import open_output

if TYPE_CHECKING:
    from spacy.language import Language

_COLUMNS = {
    "graphs": "graphs", "smatch": "Smatch", "precision": "precision", "recall": "recall",
    "bleu": "round-trip BLEU", "unchanged": "% unchanged",
}  # fmt: skip


def evaluate_parser(
    nlp: "Language",
    sets: dict[str, Path],
    field: str,
    output: Path | None,
    n_process: int,
    column: str | None,
) -> None:
    from wasabi import table

    scores = {name: _scores(nlp, path, field, n_process, column) for name, path in sets.items()}
    rows = [[name, *(round(found[key], 1) for key in _COLUMNS)] for name, found in scores.items()]
    settings = next(iter(scores.values()))
    print(table(rows, ["set", *_COLUMNS.values()], divider=True, max_col=200))
    print(f"Smatch: {settings['smatch_settings']}\nBLEU: {settings['bleu_settings']}")
    if output:
        with open_output(output) as out:
            json.dump({"sets": scores}, out, indent=2)


def _round_trip(nlp: "Language", text: str) -> tuple[str, str]:
    from ..components.amr_parse import FAILED
    from ..components.paraphrase import paraphrase_lines, parse_line

    try:
        return parse_line(nlp, text), "".join(paraphrase_lines(nlp, [text])[0].texts)
    except ModelError:
        raise
    except AmrGenError:
        return FAILED, ""


def _scores(nlp: "Language", path: Path, field: str, n_process: int, column: str | None) -> dict[str, Any]:
    """`field` is the metadata that holds the text to parse. A refused sentence scores as an empty one."""
    from ..align.sentence import clean_sentence, letters
    from ..amr.read import read_graph
    from ..evaluate.graph_metrics import smatch_scores
    from ..evaluate.metrics import text_scores
    from ..evaluate.outcomes import read_references
    from ..parallel import ordered_map

    records = read_references(path, column)
    for record in records:
        try:
            read_graph(record.checked_text())
        except AmrGenError as error:
            raise record.locate(error) from None
        if field != "snt" and field not in record.metadata:
            raise AmrGenError(f"the graph has no '# ::{field}' line; add one", record.source, record.line)
    references = [clean_sentence(record.sentence or "") for record in records]
    texts = references if field == "snt" else [record.metadata[field] for record in records]
    graphs, outputs = zip(*ordered_map(partial(_round_trip, nlp), texts, n_process, 16), strict=True)
    unchanged = sum(letters(output) == letters(text) for output, text in zip(outputs, texts, strict=True))
    return {
        "graphs": len(records),
        **smatch_scores(zip(graphs, (record.text for record in records), strict=True), n_process),
        **text_scores(outputs, references),
        "unchanged": 100 * unchanged / len(records),
    }
