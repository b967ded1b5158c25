"""The program: `spacy-amrgen`, `python -m spacy_amrgen` and `spacy amrgen`."""

import gc
from typing import Annotated

import typer

from .. import __version__
from . import editor, rules, training, translation
from .evaluate import evaluate
from .explain import explain
from .export import export_amrlib
from .generate import generate
from .manners import well_mannered
from .package import package
from .text import paraphrase, parse, translate

app = typer.Typer(
    no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
)


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"spacy-amrgen {__version__}")
        raise typer.Exit


@app.callback(context_settings={"help_option_names": ["--help", "-h"]})
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Turn Abstract Meaning Representation graphs into English.

    Try: echo '(s / sleep-01 :ARG0 (b / baby))' | spacy-amrgen generate
    """


for _command in (
    generate,
    explain,
    parse,
    paraphrase,
    translate,
    evaluate,
    export_amrlib,
    training.prepare,
    training.prepare_text,
    training.prepare_sentences,
    training.prepare_frames,
    training.label,
    training.prepare_translation,
    translation.prepare_parallel,
    training.align,
    training.tune,
    rules.tune_rules,
    rules.evaluate_treebank,
    translation.evaluate_parallel,
    editor.draft,
    editor.train_editor,
    package,
):
    app.command()(well_mannered(_command))
app.command(hidden=True)(well_mannered(training.embed))
app.command(hidden=True)(well_mannered(editor.embed_editor))
app.command(hidden=True)(well_mannered(rules.embed_rules))


def main() -> None:
    # Loading makes many objects and no garbage, so frequent collections would only delay the first sentence.
    gc.set_threshold(50_000)
    try:
        app(prog_name="spacy-amrgen")
    finally:
        gc.freeze()
