"""Hold what PropBank shows of each frame: its words, and how each of its roles is said."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path

from ..errors import AmrGenError

FILE = "rolesets.json"


@dataclass
class Role:
    description: str = ""
    # PropBank's function tag, such as PAG for an agent or GOL for a goal.
    function: str = ""
    # The prepositions that the examples show under a verb, and under another word, commonest first.
    # "" is none, "to-verb" an infinitive, and "clause" a finite clause.
    verb_markers: list[str] = field(default_factory=list)
    other_markers: list[str] = field(default_factory=list)
    # Whether it can be the subject of an active verb.
    is_subject: bool = False


@dataclass
class Roleset:
    # By part of speech.
    words: dict[str, list[str]] = field(default_factory=dict)
    roles: dict[str, Role] = field(default_factory=dict)


def write_rolesets(rolesets: dict[str, Roleset], folder: Path) -> None:
    (folder / FILE).write_text(
        json.dumps({frame: asdict(found) for frame, found in rolesets.items()}), "utf-8"
    )


def read_rolesets(folder: Path | None) -> dict[str, Roleset]:
    if folder is None:
        return {}
    try:
        return {
            frame: Roleset(found["words"], {name: Role(**role) for name, role in found["roles"].items()})
            for frame, found in json.loads((folder / FILE).read_text("utf-8")).items()
        }
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise AmrGenError(
            f"can't be read ({error}); run `spacy-amrgen prepare-frames`", str(folder / FILE)
        ) from None
