"""Fetch a base model, and convert it with its adapter once for all processes."""

import hashlib
import os
import shutil
import sys
import time
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from filelock import FileLock
from huggingface_hub import constants, hf_hub_download

from ..errors import ModelError, reason
from ..saving import replacing
from .adapter import BASE_FILES, WEIGHTS, Adapter, Purpose, checksums_of

# Raised whenever conversion changes, so that older results are not read.
_VERSION = 1
_DAYS_KEPT = 30


def converted(adapter: bytes, base: Path | None, purpose: Purpose, source: str | None = None) -> Path:
    """Give the folder of the int8 model. With no `base` folder, the adapter's own base is downloaded."""
    key = hashlib.sha256(adapter)
    if base:
        weights = (base / WEIGHTS).stat()
        key.update(f"{base.resolve()} {weights.st_size} {weights.st_mtime_ns}".encode())
    folder = Path(
        constants.HF_ASSETS_CACHE, "spacy-amrgen", f"{purpose.name}-{_VERSION}-{key.hexdigest()[:16]}"
    )
    if folder.is_dir():
        _remove_unused(folder)
        return folder
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(f"{folder}.lock"):
            if not folder.is_dir():
                for abandoned in folder.parent.glob(f".{folder.name}.*"):
                    shutil.rmtree(abandoned, ignore_errors=True)
                _convert(Adapter.from_bytes(adapter, purpose, source), base, folder, purpose)
    except OSError as error:
        message = f"can't be written ({reason(error)}); set HF_ASSETS_CACHE to a folder with 300 MB free"
        raise ModelError(message, str(folder.parent)) from None
    _remove_unused(folder)
    return folder


def base_folder(model: str, purpose: Purpose) -> Path:
    if Path(model).is_dir():
        return Path(model)
    try:
        return [Path(hf_hub_download(model, name)) for name in BASE_FILES][0].parent
    # Each HTTP library has exceptions of its own.
    except Exception as error:
        raise ModelError(
            f"can't be downloaded ({reason(error)}); fetch {', '.join(BASE_FILES)} from "
            f"https://huggingface.co/{model} into a folder, and give that as {purpose.option}",
            model,
        ) from None


def _checked(base: Path, adapter: Adapter, purpose: Purpose) -> Path:
    found = checksums_of(base) if adapter.checksums else {}
    if changed := [name for name, checksum in adapter.checksums.items() if found.get(name) != checksum]:
        raise ModelError(
            f"its {changed[0]} is not the file that the adapter was trained on; put the earlier revision's "
            f"files in a folder and give that as {purpose.option}, or train the {purpose.name} again",
            adapter.base,
        )
    return base


def _remove_unused(in_use: Path) -> None:
    """A folder's time of change is set at each use. A cache that can't be written is left as it is."""
    with suppress(OSError):
        os.utime(in_use)
        for folder in in_use.parent.glob(f"{in_use.name.partition('-')[0]}-*"):
            if folder.is_dir() and time.time() - folder.stat().st_mtime > _DAYS_KEPT * 24 * 3600:
                shutil.rmtree(folder)
                Path(f"{folder}.lock").unlink(missing_ok=True)


def _convert(adapter: Adapter, base: Path | None, folder: Path, purpose: Purpose) -> None:
    # Imported late, since CTranslate2's converters import PyTorch where it is installed.
    convert = import_module(f"spacy_amrgen.{purpose.converter}").convert
    if sys.stderr and sys.stderr.isatty():
        print(
            f"Preparing the {purpose.name} from {base or adapter.base}. This is done once.", file=sys.stderr
        )
    base = base or _checked(base_folder(adapter.base, purpose), adapter, purpose)
    with replacing(folder) as draft:
        try:
            convert(base, adapter, draft)
        except OSError:
            raise
        # The tokenizer's library raises nothing narrower.
        except Exception as error:
            message = f"is not the model that the adapter fits ({reason(error)}); fetch {adapter.base}"
            raise ModelError(message, str(base)) from None
