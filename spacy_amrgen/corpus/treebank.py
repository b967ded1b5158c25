"""Read the sentences of a treebank of MRS, split for training and testing."""

from collections.abc import Sequence
from pathlib import Path

from ..align.sentence import letters
from ..amr.containers.profiles import is_profile
from ..amr.files import Record, usable_records
from ..errors import AmrGenError


def _sets(folder: Path) -> dict[str, Path]:
    paths = sorted(folder.iterdir()) if folder.is_dir() else []
    return {path.stem: path for path in paths if is_profile(path) or (path.is_file() and path.name[0] != ".")}


def sets_of(folders: Sequence[Path]) -> dict[str, Path]:
    """Name the profiles and files of the first folder that has any."""
    sets = next(filter(None, map(_sets, folders)), None)
    if not sets:
        raise AmrGenError("holds no profile and no file of MRS; run `spacy project assets`", str(folders[0]))
    return sets


def training_records(folders: Sequence[Path], held_out: Sequence[str]) -> list[Record]:
    """List a treebank's records, less every sentence of the sets that are held out."""
    sets = sets_of(folders)
    unseen = {
        letters(r.sentence or "") for name in held_out if name in sets for r in usable_records(sets[name])
    }
    records = (
        record for name, path in sets.items() if name not in held_out for record in usable_records(path)
    )
    return [record for record in records if record.sentence and letters(record.sentence) not in unseen]
