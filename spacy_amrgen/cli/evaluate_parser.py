"""Parse each reference and generate it again, for `evaluate --smatch`."""

import json
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..errors import AmrGenError, ModelError
from .manners import show
from .output import open_output, report_stream

if TYPE_CHECKING:
    from spacy.language import Language

    from ..amr.files import Record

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
    encoding: str | None,
) -> None:
    from wasabi import table

    from ..evaluate.outcomes import read_references

    scores = {
        name: _scores(nlp, read_references(path, column, encoding), field, n_process)
        for name, path in sets.items()
    }
    rows = [[name, *(round(found[key], 1) for key in _COLUMNS)] for name, found in scores.items()]
    settings = next(iter(scores.values()))
    tell = partial(show, stream=report_stream(output))
    tell(table(rows, ["set", *_COLUMNS.values()], divider=True, max_col=200))
    tell(f"Smatch: {settings['smatch_settings']}\nBLEU: {settings['bleu_settings']}")
    if output:
        with open_output(output) as out:
            json.dump({"sets": scores}, out, indent=2)


def _round_trip(nlp: "Language", text: str) -> tuple[str, str]:
    from ..components.amr_parse import FAILED
    from ..components.paraphrase import paraphrase_lines, parse_line

    try:
        return parse_line(nlp, text).graph, "".join(paraphrase_lines(nlp, [text])[0].texts)
    except ModelError:
        raise
    except AmrGenError:
        return FAILED, ""


def _scores(nlp: "Language", records: list["Record"], field: str, n_process: int) -> dict[str, Any]:
    """`field` is the metadata that holds the text to parse. A refused sentence scores as an empty one."""
    from ..align.sentence import clean_sentence, letters
    from ..amr.read import read_graph
    from ..evaluate.graph_metrics import check_size, smatch_scores
    from ..evaluate.metrics import text_scores
    from ..parallel import ordered_map

    for record in records:
        try:
            read_graph(record.checked_text())
            check_size(record.text)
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
