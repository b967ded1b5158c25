"""Define the commands of the spaCy project, which prepare corpora and tune a model."""

import json
import shutil
from collections import Counter
from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from ..errors import AmrGenError
from ..saving import replacing
from .manners import ModelOption, ProcessesOption, input_paths, listed, say
from .output import check_outputs, check_replaceable, rewrite_block


class Combine(StrEnum):
    REPLACE = "replace"
    ADD = "add"


class Missing(StrEnum):
    STOP = "stop"
    SKIP = "skip"


class Quality(StrEnum):
    GOLD = "gold"
    PARSER = "parser"


def unquoted(value: str) -> str:
    """Remove the quotes of a project's script, which on Windows reach the program."""
    return value[1:-1] if len(value) > 1 and value[0] == value[-1] == '"' else value


AssetsArgument = Annotated[Path, typer.Argument(help="The folder of the project's assets.")]
HeldOutArgument = Annotated[Path, typer.Argument(help="The held-out.json that `prepare` wrote.")]
EnglishOption = Annotated[
    str,
    typer.Option(
        help="The spaCy pipeline that tags and parses.", show_default="en_core_web_sm", callback=unquoted
    ),
]
MissingOption = Annotated[Missing, typer.Option(help="What to do if some of the public text is missing.")]
FAULTS_SHOWN = 10
SHARDS = ("[0-9]*.spacy",)
_PREPARED = ("dev.spacy", "*-dev.amr", "*-test.amr", "held-out.json")


def _check_assets(assets: Path, missing: Missing) -> None:
    from ..corpus.assets import check_text_assets

    if missing is Missing.STOP:
        check_text_assets(assets)


def prepare(
    assets: AssetsArgument,
    output: Annotated[Path, typer.Argument(help="The folder to write.")],
    corpus: Annotated[
        str,
        typer.Option(help="An LDC release or a folder with training/, dev/ and test/.", callback=unquoted),
    ] = "",
    english: EnglishOption = "",
    n_process: ProcessesOption = 1,
    combine: Annotated[
        Combine, typer.Option(help="Whether --corpus replaces the public graphs.")
    ] = Combine.REPLACE,
    quality: Annotated[
        Quality, typer.Option(help="Whether people or a parser made its graphs.")
    ] = Quality.GOLD,
) -> None:
    """Tag and parse the sentences of a corpus of graphs. Bad records are counted and skipped."""
    from ..align.english_model import load_english
    from ..corpus.corpora import load_corpora
    from ..corpus.tagging import prepare_graphs

    check_outputs([output], [assets, corpus])
    check_replaceable(output, "train.spacy", beside=_PREPARED)
    # The project names its assets where there is no other corpus, since a step's dependency can't be empty.
    is_default = Path(corpus).resolve() == assets.resolve() and (assets / "sample").is_dir()
    folder = Path(corpus) if corpus and not is_default else None
    corpora = load_corpora(assets, folder, add=combine is Combine.ADD, gold=quality is Quality.GOLD)
    for fault in corpora.faults[:FAULTS_SHOWN]:
        say(f"warning: {fault}")
    count = sum(entry.split == "train" for entry in corpora.entries)
    say(f"Using {corpora.description}: {count:,} training graphs. Skipped: {listed(corpora.skipped)}.")
    if not count:
        raise AmrGenError(
            "no training graph is left; give graphs with '# ::snt' lines", corpus or str(assets)
        )
    prepare_graphs(corpora, load_english(english or None), output, n_process)


def prepare_text(
    assets: AssetsArgument,
    held_out: HeldOutArgument,
    output: Annotated[Path, typer.Argument(help="The DocBin file to write.")],
    english: EnglishOption = "",
    n_process: ProcessesOption = 1,
    missing: MissingOption = Missing.STOP,
) -> None:
    """Tag and parse the plain text, less every dev and test sentence."""
    from ..align.english_model import load_english
    from ..corpus import tagging
    from ..corpus.held_out import read_held_out

    check_outputs([output], [held_out])
    _check_assets(assets, missing)
    nlp = load_english(english or None, exclude=("ner",))
    tagging.prepare_text(assets, read_held_out(held_out), nlp, output, n_process)


def prepare_sentences(
    assets: AssetsArgument,
    held_out: HeldOutArgument,
    output: Annotated[Path, typer.Argument(help="The folder to write.")],
    count: Annotated[int, typer.Option(min=0, help="How many sentences to draw, at most.")] = 260_000,
    english: EnglishOption = "",
    n_process: ProcessesOption = 1,
    missing: MissingOption = Missing.STOP,
) -> None:
    """Draw sentences from each genre of the plain text, and tag and parse them."""
    from ..align.english_model import load_english
    from ..corpus.genres import draw_sentences
    from ..corpus.held_out import read_held_out
    from ..corpus.self_labelling import tag_sentences

    check_outputs([output], [assets, held_out])
    _check_assets(assets, missing)
    check_replaceable(output, "0000.spacy", beside=SHARDS)
    sentences = draw_sentences(assets, read_held_out(held_out), count)
    genres = Counter(genre for _, genre in sentences)
    say(f"Using {len(sentences):,} plain sentences: {listed(genres)}.")
    tag_sentences(sentences, load_english(english or None), output, n_process)


def prepare_frames(
    assets: AssetsArgument,
    held_out: HeldOutArgument,
    output: Annotated[Path, typer.Argument(help="The folder to write.")],
    english: EnglishOption = "",
    n_process: ProcessesOption = 1,
    missing: MissingOption = Missing.STOP,
) -> None:
    """Read PropBank's frames, and tag and parse their examples."""
    from ..align.english_model import load_english
    from ..corpus import propbank
    from ..corpus.held_out import read_held_out

    check_outputs([output], [assets, held_out])
    _check_assets(assets, missing)
    check_replaceable(output, "0000.spacy", beside=(*SHARDS, "rolesets.json"))
    nlp = load_english(english or None)
    count = propbank.prepare_frames(
        assets / "propbank-frames.tar.gz", read_held_out(held_out), nlp, output, n_process
    )
    say(f"Using {count:,} rolesets.")


def label(
    parser: Annotated[Path, typer.Argument(help="A trained parser's folder.")],
    tagged: Annotated[Path, typer.Argument(help="The folder that `prepare-sentences` wrote.")],
    output: Annotated[Path, typer.Argument(help="The folder to write.")],
    neural: Annotated[
        float,
        typer.Option(min=0, max=1, help="The share of least sure sentences for the neural parser to redo."),
    ] = 0.0,
    neural_model: Annotated[str, typer.Option(help="Its folder. The default is the embedded one.")] = "",
    n_process: ProcessesOption = 1,
) -> None:
    """Give plain sentences the parser's graphs and alignments, and drop those that it parsed badly."""
    from ..corpus.self_labelling import Labeller, label_sentences
    from ..locate import model_folder
    from ..parse import files
    from ..parse.protocol import ParserSettings
    from ..registry import part

    check_outputs([output], [parser, tagged])
    check_replaceable(output, "0000.spacy", beside=SHARDS)
    first = files.from_disk(model_folder(parser, files.FILE, "amr_parse"))
    second = part("NeuralParser")(ParserSettings(neural_model or None)).model if neural else None
    counts = label_sentences(Labeller(first, second, neural), tagged, output, n_process)
    say(f"Kept {counts.pop('', 0):,} sentences. Dropped: {listed(counts)}.")


def prepare_translation(
    graphs: Annotated[Path, typer.Argument(help="The Little Prince, with translations beside its graphs.")],
    output: Annotated[Path, typer.Argument(help="The folder to write.")],
    language: Annotated[
        str, typer.Option(help="spaCy's code for the language, and the name of its field.")
    ] = "zh",
) -> None:
    """Tokenise the foreign sentences that stand beside English graphs."""
    from ..corpus import tagging

    check_outputs([output], [graphs])
    check_replaceable(output, "train.spacy", beside=_PREPARED)
    tagging.prepare_translation(Path(input_paths([graphs])[0]), language, output)


def align(
    config: Annotated[Path, typer.Argument(help="A config with an amr_align component.")],
    parsed: Annotated[Path, typer.Argument(help="The folder that `prepare` wrote.")],
    output: Annotated[Path, typer.Argument(help="The folder to write.")],
    dictionaries: Annotated[Path | None, typer.Option(help="The folder of the derivation lists.")] = None,
    n_process: ProcessesOption = 1,
) -> None:
    """Train the aligner on the training graphs, then align the training and dev graphs."""
    import spacy

    from ..corpus.tagging import align_corpora

    check_outputs([output], [config, parsed, dictionaries])
    check_replaceable(output, "train.spacy", beside=["dev.spacy"])
    settings = dict(spacy.util.load_config(config)["components"].get("amr_align", {}))
    settings.pop("factory", None)
    component: Any = spacy.blank("en").add_pipe("amr_align", config=settings)
    align_corpora(component.aligner, parsed, output, dictionaries, n_process)


def tune(
    files: Annotated[list[Path], typer.Argument(help="Dev sets, or a folder whose *-dev.amr files are.")],
    model: ModelOption = None,
    config: Annotated[
        Path | None, typer.Option(help="Write the tuned values into this config's search block.")
    ] = None,
    samples: Annotated[int, typer.Option(min=0, help="About half the sentences to decode for a graph.")] = 10,
    steps: Annotated[int, typer.Option(min=1, help="Rounds of decoding and fitting.")] = 5,
    n_process: ProcessesOption = 1,
) -> None:
    """Tune the weights of the search and the reranker for mean BLEU on dev sets."""
    from ..engines.transitions.model import load_model
    from ..evaluate.outcomes import read_references
    from ..train import tune as tuning

    paths = [
        found for path in files for found in (sorted(path.glob("*-dev.amr")) if path.is_dir() else [path])
    ]
    if not paths:
        raise AmrGenError("holds no *-dev.amr file; name the dev sets", str(files[0]))
    sets = [read_references(Path(path)) for path in input_paths(paths)]
    best, score, start = tuning.tune(load_model(model), sets, samples, steps, n_process)
    say(f"Mean BLEU went from {start:.2f} to {score:.2f}.")
    block = '@misc = "spacy_amrgen.Search.v1"\n' + "".join(
        f"{key} = {json.dumps(round(v, 6))}\n" for key, v in asdict(best).items()
    )
    print(block, end="")
    if config is not None:
        rewrite_block(config, block)


def embed(
    generator: Annotated[Path, typer.Argument(help="A trained generator's folder.")],
    parser: Annotated[Path, typer.Argument(help="A trained parser's folder.")],
) -> None:
    """Make trained models the ones inside this package, for its maintainers."""
    from ..engines.transitions.model import EMBEDDED, load_model
    from ..locate import model_folder
    from ..parse import files

    load_model(generator).to_disk(EMBEDDED)
    with replacing(files.EMBEDDED / files.FILE) as draft:
        shutil.copyfile(model_folder(parser, files.FILE, "amr_parse") / files.FILE, draft)


def embed_parsers(
    neural: Annotated[Path, typer.Argument(help="A trained neural parser's folder.")],
) -> None:
    """Make a neural parser, and the linear one inside it, the package's own, for its maintainers."""
    from ..locate import model_folder
    from ..parse import files
    from ..parse.neural import files as own

    folder = model_folder(neural, own.FILE, "amr_parse")
    for target in (own.EMBEDDED, files.EMBEDDED / files.FILE):
        with replacing(target) as draft:
            shutil.copyfile(folder / target.name, draft)
