"""Adds `spacy amrgen`. spaCy imports this through the `spacy_cli` entry point."""

from spacy.cli import app as spacy_app

from .main import app

spacy_app.add_typer(app, name="amrgen")
