"""Find a model in a folder, or in an installed pipeline package."""

from importlib.util import find_spec
from pathlib import Path

from .errors import ModelError
from .saving import displaced


def _is_leftover(folder: Path, top: Path) -> bool:
    """A hidden folder is a save's draft, or an old model, which counts only while nothing has its place."""
    for name in folder.relative_to(top).parts:
        top /= name
        original = top.parent / name[1:].removesuffix(".previous")
        if name.startswith(".") and (displaced(original) != top or original.exists()):
            return True
    return False


def _located(path_or_package: str | Path) -> Path:
    path = Path(path_or_package)
    if not path.exists() and path.name and displaced(path).exists():
        path = displaced(path)
    # Finding a package does not import it, so none of its code runs.
    if not path.exists() and str(path).isidentifier() and (spec := find_spec(str(path))) and spec.origin:
        path = Path(spec.origin).parent
    return path


def pipeline_folder(path_or_package: str | Path) -> Path | None:
    """Find the folder with a pipeline's config, if this is a pipeline and not a model alone."""
    path = _located(path_or_package)
    configs = [*path.glob("config.cfg"), *sorted(path.glob("*/config.cfg"))]
    return next((file.parent for file in configs if not _is_leftover(file.parent, path)), None)


def model_folder(
    path_or_package: str | Path, own_file: str = "model.json", component: str = "amr_generate"
) -> Path:
    path = _located(path_or_package)
    for depth in range(3):
        folders = [file.parent for file in path.glob("*/" * depth + own_file)]
        if found := [folder for folder in folders if not _is_leftover(folder, path)]:
            return min(found)
    problem = "holds no such model" if path.exists() else "is no folder and no installed package"
    raise ModelError(f"{problem}; name a pipeline that has an {component} component", str(path_or_package))
