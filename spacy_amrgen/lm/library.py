"""Import the `kenlm` module, and open its files.

The packages kenlm and ufal-kenlm install the same files. So the one installed last is the one that runs, and
removing either removes the module.
"""

import bz2
import gzip
import lzma
import shutil
import tempfile
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..errors import ModelError, reason
from .paths import openable

_REINSTALL = "run `pip install --force-reinstall --no-deps ufal-kenlm==26.4.1`"
_COMPRESSIONS: dict[bytes, Callable[..., Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7zXZ": lzma.open,
}
_NEEDED = ("Model", "State", "Config", "ARPALoadComplain")


def kenlm_module() -> Any:
    try:
        import kenlm
    except ImportError as error:
        raise ModelError(f"KenLM can't be imported ({error}); {_REINSTALL}") from None
    if not all(hasattr(kenlm, name) for name in _NEEDED):
        raise unsupported(kenlm)
    return kenlm


def unsupported(kenlm: Any) -> ModelError:
    return ModelError(f"this build of KenLM is not supported; {_REINSTALL}", getattr(kenlm, "__file__", None))


def quiet_config() -> Any:
    kenlm = kenlm_module()
    config = kenlm.Config()
    config.show_progress = False
    config.arpa_complain = kenlm.ARPALoadComplain.NONE
    return config


def open_model(path: str | Path) -> Any:
    kenlm, config = kenlm_module(), quiet_config()
    try:
        with open(path, "rb") as file:
            start = file.read(8)
        opener = next((opener for magic, opener in _COMPRESSIONS.items() if start.startswith(magic)), None)
        if opener is None:
            with openable(path) as name:
                return kenlm.Model(name, config)
        # ufal-kenlm is built without the libraries that decompress.
        with tempfile.TemporaryDirectory(prefix="spacy-amrgen-", ignore_cleanup_errors=True) as folder:
            with opener(path) as packed, open(Path(folder, "lm"), "wb") as plain:
                shutil.copyfileobj(packed, plain)
            with openable(plain.name) as name:
                return kenlm.Model(name, config)
    except (OSError, UnicodeError, EOFError, zlib.error, lzma.LZMAError) as error:
        # KenLM's own reason comes after the C++ function's signature.
        why = reason(str(error.__cause__).rpartition(" threw ")[2] if error.__cause__ else error)
        raise ModelError(
            f"is not a readable ARPA or KenLM file ({why}); check the path, or make it again", str(path)
        ) from None
