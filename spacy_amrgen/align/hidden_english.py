"""Share one English pipeline in the process, to tag and parse for pipelines that don't."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from spacy.language import Language
from spacy.pipeline import Lemmatizer
from spacy.tokens import Doc

from .english_model import load_english

english_pipeline = cache(load_english)
# The end of one thread's memory zone would free words that another is reading.
_IN_USE = threading.Lock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_IN_USE.acquire, after_in_parent=_IN_USE.release, after_in_child=_IN_USE.release
    )


@contextmanager
def english_for(doc: Doc | None, name: str | None) -> Iterator[Language]:
    """Lend the English pipeline. If `doc` is in a memory zone, its Docs are valid only inside the block."""
    with _IN_USE:
        english = english_pipeline(name)
        if doc is None or not doc.vocab.in_memory_zone:  # type: ignore[attr-defined]
            yield english
            return
        with english.memory_zone():
            yield english
        # spaCy's zone misses this cache of every word.
        for _, component in english.pipeline:
            if isinstance(component, Lemmatizer):
                component.cache.clear()
