"""Define the commands of the spaCy project that prepare and score translation between English and any
language."""

import json
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..errors import AmrGenError
from ..saving import replacing
from .manners import EncodingOption, ProcessesOption, input_paths, listed, say
from .output import check_outputs, check_replaceable
from .training import FAULTS_SHOWN, SHARDS, EnglishOption, unquoted

if TYPE_CHECKING:
    from ..translate.corpus import Summary


def prepare_parallel(
    pairs: Annotated[
        str,
        typer.Argument(
            help="English, a tab and its translation on each line; or only English.", callback=unquoted
        ),
    ],
    output: Annotated[Path, typer.Argument(help="The folder to write.")],
    language: Annotated[str, typer.Option(help="spaCy's code for the other language, such as de.")],
    translations: Annotated[
        str, typer.Option(help="The file of translations, line for line, if there is one.", callback=unquoted)
    ] = "",
    held_out: Annotated[int, typer.Option(min=0, help="The most sentences in a dev or test set.")] = 1000,
    english: EnglishOption = "",
    n_process: ProcessesOption = 1,
    encoding: EncodingOption = None,
) -> None:
    """Split parallel text, align its words, and give its English the parser's graphs and hints."""
    from ..align.english_model import load_english
    from ..parse.files import embedded_parser
    from ..translate import corpus as parallel_corpus
    from ..translate.parallel.text import read_parallel, split_pairs

    # The project names the one file twice, since a step's dependency can't be empty.
    translations = "" if translations == pairs else translations
    paths = [Path(path) for path in input_paths([Path(name) for name in (pairs, translations) if name])]
    check_outputs([output], paths)
    check_replaceable(output, parallel_corpus.SUMMARY, beside=SHARDS)
    foreign = parallel_corpus.blank_pipeline(language)
    text = read_parallel(paths[0], paths[1] if translations else None, encoding)
    for fault in text.faults[:FAULTS_SHOWN]:
        say(f"warning: {fault}")
    training, sets = split_pairs(text.pairs, held_out)
    if not training:
        raise AmrGenError("has no pair that is not held out; give more", pairs)
    counts = parallel_corpus.prepare_parallel(
        training, sets, foreign, load_english(english or None), embedded_parser(), output, n_process
    )
    kept = counts.pop("", 0)
    say(
        f"Using {kept:,} of {len(text.pairs):,} pairs for training. Skipped: {listed(counts + text.skipped)}."
    )


def evaluate_parallel(
    corpus: Annotated[Path, typer.Argument(help="The folder that `prepare-parallel` wrote.")],
    pipelines: Annotated[list[str], typer.Argument(help="Pipelines into or out of English.")],
    dev: Annotated[bool, typer.Option("--dev", help="Score the dev set, and not the test set.")] = False,
    output: Annotated[Path | None, typer.Option(help="Write the scores here as JSON.")] = None,
) -> None:
    """Score translation pipelines on a parallel corpus's held-out sentences, in one process."""
    from ..translate.corpus import read_summary

    check_outputs([output], [corpus, *pipelines])
    summary = read_summary(corpus)
    results = {name: _scores(summary, name, "dev" if dev else "test") for name in pipelines}
    for name, scores in results.items():
        if not scores:
            say(f"warning: {name}: no held-out sentence has five words; give more pairs")
            continue
        kept, negated = scores["negations_kept"]
        print(
            f"{name}: BLEU {scores['bleu']:.1f} (word by word {scores['word_by_word_bleu']:.1f}), "
            f"chrF++ {scores['chrf']:.1f}, {kept} of {negated} negations kept, {scores['warned']} of "
            f"{scores['sentences']} sentences with a warning, {scores['sentences_per_second']:.0f} a second"
        )
    if output:
        with replacing(output) as draft:
            draft.write_text(json.dumps(results, indent=2), "utf-8")


def _scores(summary: "Summary", name: str, split: str) -> dict[str, Any]:
    from ..components.amr_parse import ParserComponent
    from ..components.paraphrase import component_of, paraphrase_lines, translation_pipeline
    from ..translate.corpus import blank_pipeline
    from ..translate.scores import english_negates, foreign_negates, translation_scores, word_by_word

    nlp, language, held_out = translation_pipeline(name), summary.language, summary.held_out[split]
    is_out = nlp.lang == "en"
    references = held_out.from_english if is_out else held_out.into_english
    if not references:
        return {}
    start = time.perf_counter()
    found = [paraphrase_lines(nlp, [line])[0] for line in references]
    seconds = time.perf_counter() - start
    # The English tagger is not ours to speed up.
    parser, start = component_of(nlp, ParserComponent, "amr_parse"), time.perf_counter()
    for line in references if is_out else ():
        parser.analysed(nlp.make_doc(line))
    tagging = time.perf_counter() - start
    glosses, spacing = (summary.from_english, language.spacing) if is_out else (summary.into_english, {})
    baseline = [word_by_word(line, nlp, glosses, spacing) for line in references]
    tests: list[Callable[[str], bool]] = [
        english_negates,
        partial(foreign_negates, language, blank_pipeline(language.code)),
    ]
    scores = translation_scores(
        references, ["".join(one.texts) for one in found], baseline, *tests[:: 1 if is_out else -1]
    )
    return scores | {
        "warned": sum(bool(one.warnings) for one in found),
        "sentences_per_second": len(found) / seconds,
        "sentences_per_second_without_tagger": len(found) / max(seconds - tagging, 1e-9),
    }
