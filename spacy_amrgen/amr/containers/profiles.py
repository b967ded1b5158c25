"""Read the items of a treebank's profile, which is a folder of tables."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from ...errors import AmrGenError, reason
from .records import Record

# The Redwoods treebank's marks for links, headings and emphasis.
MARKUP = re.compile(r"⌊.|(?:¦[^⌊⌋]*)?.⌋")


def is_profile(path: str | Path) -> bool:
    return Path(path, "relations").is_file()


def profile_records(folder: str | Path) -> Iterator[Record]:
    """Give each item's first reading, or an empty record if it has none.

    In the metadata, `input` is the text that the graph's spans count in. `unusable` marks an item that
    has no reading or is not grammatical, which training and scoring leave out.
    """
    from delphin import exceptions, tsdb, tsql

    readings = defaultdict(list)
    try:
        database = tsdb.Database(folder)
        items = list(tsql.select("i-id i-input i-wf", database))
        for identifier, graph in tsql.select("i-id mrs", database):
            readings[identifier].append(graph)
    except (exceptions.PyDelphinException, OSError, EOFError, ValueError, LookupError) as error:
        raise AmrGenError(f"is no whole profile ({reason(error)}); export it again", str(folder)) from None
    for identifier, text, well_formed in items:
        graph = next(filter(None, readings[identifier]), "")
        sentence = " ".join(MARKUP.sub("", text or "").split())
        metadata = {"id": str(identifier), "snt": sentence, "input": text or ""}
        if str(well_formed) != "1" or not graph:
            metadata["unusable"] = "yes"
        yield Record(graph, f"{folder}, item {identifier}", 0, metadata)
