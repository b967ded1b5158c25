"""Notice a download of the project's assets that stopped halfway."""

from pathlib import Path

import srsly

from ..errors import AmrGenError
from .plain_text import READERS

_MOST_NAMED = 12


def check_text_assets(assets: Path) -> None:
    """Raise an error that names each missing file of plain text, unless no download was ever tried."""
    project = assets.absolute().parent / "project.yml"
    listed = srsly.read_yaml(project).get("assets", []) if project.is_file() else []  # type: ignore[union-attr]
    names = [*READERS, "propbank-frames.tar.gz"]
    names += [one["dest"].removeprefix("assets/") for one in listed if one["dest"].startswith("assets/text/")]
    missing = [name for name in names if not (assets / name).exists()]
    # `spacy project assets` makes the folder even if every download fails.
    if missing and (len(missing) < len(names) or (assets / "text").is_dir()):
        more = f" and {len(missing) - _MOST_NAMED} more" * (len(missing) > _MOST_NAMED)
        raise AmrGenError(
            f"lacks {', '.join(missing[:_MOST_NAMED])}{more}; run `spacy project assets` again, "
            "or give `--vars.missing skip` to train on what is there",
            str(assets),
        )
