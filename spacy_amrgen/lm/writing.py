"""Save an estimated model as a KenLM binary."""

import shutil
from pathlib import Path

from .arpa import Level, write_arpa
from .binary import write_binary
from .paths import openable


def write_language_model(words: list[str], levels: list[Level], path: Path) -> Path:
    arpa = path.with_suffix(".arpa")
    write_arpa(words, levels, arpa)
    with openable(arpa) as source, openable(path, to_write=True) as target:
        if not write_binary(source, target):
            # KenLM reads ARPA too, only more slowly.
            shutil.copyfile(source, target)
    arpa.unlink()
    return path
