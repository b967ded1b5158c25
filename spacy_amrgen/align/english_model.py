"""Find the English spaCy pipeline that tags and parses sentences."""

import spacy
from spacy.language import Language

from ..errors import ModelError, reason

DEFAULT = "en_core_web_sm"


def load_english(name: str | None = None, exclude: tuple[str, ...] = ()) -> Language:
    """Load the named pipeline, else en_core_web_sm, else any installed English one with a tagger and a
    parser."""
    installed = sorted(spacy.util.get_installed_models(), key=lambda model: (model != DEFAULT, model))
    why = ""
    for candidate in [name] if name else [model for model in installed if model.startswith("en_")]:
        try:
            nlp = spacy.load(candidate, exclude=list(exclude))
        except (OSError, ValueError, ImportError) as error:
            why = f" ({reason(error)})"
            continue
        if nlp.has_pipe("tagger") and nlp.has_pipe("parser"):
            return _without_amr(nlp)
    wanted = f"pipeline {name!r}" if name else "English pipeline"
    raise ModelError(
        f"found no {wanted} with a tagger and a parser{why}; run `python -m spacy download {DEFAULT}`"
    )


def _without_amr(nlp: Language) -> Language:
    """A packaged pipeline may hold this package's own components, which would ask for English in turn."""
    names = nlp.component_names
    ours = [name for name in names if nlp.get_pipe_meta(name).factory.startswith("amr_")]
    # Whatever follows them and the syntax may need their graphs.
    last = max(names.index(name) for name in ("tagger", "parser", *ours[:1]))
    for name in dict.fromkeys([*ours, *names[last + 1 :]]) if ours else ():
        if nlp.get_pipe_meta(name).factory not in ("ner", "lemmatizer", "attribute_ruler"):
            nlp.remove_pipe(name)
    return nlp
