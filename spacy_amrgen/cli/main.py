"""Assemble the program that `spacy-amrgen`, `python -m spacy_amrgen` and `spacy amrgen` run."""

import gc
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from .. import __version__
from . import editor, rules, training, translation
from .confidence import fit_confidence
from .evaluate import evaluate
from .explain import explain
from .export import export_amrlib
from .generate import generate
from .manners import well_mannered
from .package import package
from .revise import revise
from .text import paraphrase, parse, translate

_EVERYDAY = (generate, revise, paraphrase, parse, translate, explain, evaluate, export_amrlib)
_TRAINING = (
    training.prepare, training.prepare_text, training.prepare_sentences, training.prepare_frames,
    training.align, training.label, training.tune, fit_confidence,
    rules.tune_rules, rules.evaluate_treebank, editor.draft,
    editor.train_editor, training.prepare_translation, translation.prepare_parallel,
    translation.evaluate_parallel, package,
)  # fmt: skip
_FOR_MAINTAINERS = (training.embed, training.embed_parsers, editor.embed_editor, rules.embed_rules)


class _Grouped(TyperGroup):
    """Lists the everyday commands apart from the steps of training."""

    def format_commands(self, context: Any, formatter: Any) -> None:
        for title, functions in (
            ("Commands", _EVERYDAY),
            ("Steps of training, for `spacy project run`", _TRAINING),
        ):
            names = [function.__name__.replace("_", "-") for function in functions]
            with formatter.section(title):
                formatter.write_dl([(name, self.commands[name].get_short_help_str(200)) for name in names])


app = typer.Typer(
    cls=_Grouped,
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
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


for _command in (*_EVERYDAY, *_TRAINING, *_FOR_MAINTAINERS):
    app.command(hidden=_command in _FOR_MAINTAINERS)(well_mannered(_command))


def main() -> None:
    # Loading makes many objects and no garbage, so frequent collections would only delay the first sentence.
    gc.set_threshold(50_000)
    try:
        app(prog_name="spacy-amrgen")
    finally:
        gc.freeze()
