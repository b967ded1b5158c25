"""Find the English spaCy pipeline that tags and parses sentences."""

import spacy
from spacy.language import Language

from ..errors import ModelError, reason

DEFAULT = "en_core_web_sm"


def load_english(name: str | None = None, exclude: tuple[str, ...] = ()) -> Language:
    """The named pipeline, else en_core_web_sm, else any installed English one with a tagger and a parser."""
    installed = sorted(spacy.util.get_installed_models(), key=lambda model: (model != DEFAULT, model))
    why = ""
    for candidate in [name] if name else [model for model in installed if model.startswith("en_")]:
        try:
            nlp = spacy.load(candidate, exclude=list(exclude))
        except (OSError, ValueError, ImportError) as error:
            why = f" ({reason(error)})"
            continue
        if nlp.has_pipe("tagger") and nlp.has_pipe("parser"):
            return nlp
    wanted = f"pipeline {name!r}" if name else "English pipeline"
    raise ModelError(
        f"found no {wanted} with a tagger and a parser{why}; run `python -m spacy download {DEFAULT}`"
    )
