"""Find the editor's adapter and its base model."""

from pathlib import Path

from ..errors import ModelError, reason
from ..neural.adapter import BASE_FILES, Adapter, Purpose
from ..neural.cache import converted

EMBEDDED = Path(__file__).with_name("model") / "adapter.safetensors"
EDITOR = Purpose("editor", "`polish` or --editor", "train-editor", "polish.conversion")


def converted_editor(source: Path | None) -> Path:
    """Give the folder of the int8 model. `source` is an adapter, or a folder with a base or an adapter."""
    adapter, base = adapter_and_base(source)
    return converted(_contents(adapter), base, EDITOR, str(adapter))


def read_adapter(path: Path) -> Adapter:
    return Adapter.from_bytes(_contents(path), EDITOR, str(path))


def _contents(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        message = f"can't be read ({reason(error)}); name the file that `{EDITOR.step}` wrote"
        raise ModelError(message, str(path)) from None


def adapter_and_base(source: Path | None) -> tuple[Path, Path | None]:
    if source is None or source.is_file():
        return source or EMBEDDED, None
    own = source / EMBEDDED.name
    missing = [name for name in BASE_FILES if not (source / name).is_file()]
    if missing and not own.is_file():
        problem = f"has no {missing[0]}" if source.is_dir() else "is no file, folder or registered editor"
        remedy = f"name an adapter, or a folder with the base model's {', '.join(BASE_FILES)}"
        raise ModelError(f"{problem}; {remedy}", str(source))
    return own if own.is_file() else EMBEDDED, None if missing else source
