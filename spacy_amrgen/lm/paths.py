"""Name a file so that KenLM can open it.

KenLM hands the bytes of a name to the C library, which on Windows reads them in the ANSI code page.
"""

import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

NEEDS_ASCII = sys.platform == "win32"
# Windows keeps these folders under ASCII names, and lets any user write there.
_SHARED_FOLDERS = ("PUBLIC", "PROGRAMDATA")


def _short_name(path: str) -> str:
    """The 8.3 name of a file that exists, where the volume keeps such names."""
    if sys.platform != "win32":
        return path
    import ctypes

    name = ctypes.create_unicode_buffer(32_768)
    return name.value if ctypes.windll.kernel32.GetShortPathNameW(path, name, len(name)) else path


@contextmanager
def openable(path: str | Path, to_write: bool = False) -> Iterator[bytes]:
    """Yield a name for the file, or for a copy of it. What is written to a copy is brought back."""
    name = os.path.abspath(path)
    if NEEDS_ASCII and not name.isascii():
        name = _short_name(name)
    if not NEEDS_ASCII or name.isascii():
        yield os.fsencode(name)
        return
    places = [_short_name(tempfile.gettempdir()), *(os.environ.get(key, "") for key in _SHARED_FOLDERS)]
    place = next((one for one in places if one.isascii() and os.path.isdir(one)), None)
    with tempfile.TemporaryDirectory(prefix="spacy-amrgen-", dir=place, ignore_cleanup_errors=True) as folder:
        copy = Path(folder, "lm")
        if not to_write:
            shutil.copyfile(path, copy)
        yield os.fsencode(copy)
        if to_write:
            shutil.copyfile(copy, path)
