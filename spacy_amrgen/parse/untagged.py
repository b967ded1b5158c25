"""Tag a sentence that comes as plain text, with the process's own English pipeline."""

from ..align.hidden_english import english_for
from .parser import check_length
from .retagging import with_main_verb
from .source import Source


def tagged(text: str, english: str | None = None) -> Source:
    """Tag and parse a text as one sentence, or raise an error if it is too long."""
    with english_for(None, english) as nlp:
        doc = nlp.make_doc(text[:20_000])
        check_length(doc)
        return with_main_verb(Source.from_doc(nlp(doc)))
