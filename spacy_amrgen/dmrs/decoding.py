"""Decode MRS, DMRS or EDS as pydelphin's DMRS."""

import re
from importlib import import_module
from typing import Any

import penman

from ..amr.cleaning import STRING
from ..amr.containers.notations import dmrs_codec
from ..amr.syntax import MAX_CHARACTERS, TOO_MANY_CHARACTERS, check_not_failure
from ..errors import GraphError, reason
from .eds import dmrs_of_eds
from .prolog import read_prolog
from .scopes import dmrs_of_mrs

MOST_NODES = 10_000
# A treebank may leave one at the end of a constant.
_STRAY_QUOTE = re.compile(r'(CARG: "[^"\n]*[^"\\\n]")"')
_METADATA = re.compile(r"^[ \t]*+# ?::.*", re.MULTILINE)
_ODD_SPACE = re.compile(rf"({STRING.pattern})|[^\S \n]|[\u200b\ufeff]")
_ARGUMENT = rf"[\w-]++:\s*+(?:{STRING.pattern}|\w++(?:\s*+\[[^\[\]]*+\])?)\s*+"
_LATE_LABEL = re.compile(
    rf"(\[\s*+(?:{STRING.pattern}|[^\s\[\]])++\s++(?:{STRING.pattern}\s*+)?)"
    rf"((?:(?!LBL:){_ARGUMENT})*+)(LBL:\s*+\w++)",
    re.IGNORECASE,
)


def decode(source: Any) -> Any:
    from delphin import dmrs, eds, mrs

    if isinstance(source, penman.Graph | penman.Tree):
        source = penman.encode(source) if isinstance(source, penman.Graph) else penman.format(source)
    if isinstance(source, str) and len(source) > MAX_CHARACTERS:
        raise GraphError(TOO_MANY_CHARACTERS)
    if source is None or isinstance(source, str):
        source = source and _METADATA.sub("", source)
        check_not_failure(source or "")
    codec = dmrs_codec(source) if isinstance(source, str) else None
    if not codec and not isinstance(source, dmrs.DMRS | mrs.MRS | eds.EDS):
        is_amr = isinstance(source, str) and source.lstrip().startswith(("(", "#"))
        remedy = "for AMR, use the engine 'transitions' or 'transducer'" if is_amr else "give one of them"
        raise GraphError(f"this is not MRS or DMRS, which the engine 'hsst' reads; {remedy}")
    try:
        read = _decoded(source.strip(), codec) if codec else source
        if len(read.predications) > MOST_NODES:
            raise GraphError(f"the graph has {len(read.predications):,} nodes; give 1 to {MOST_NODES:,}")
        if isinstance(read, mrs.MRS):
            return dmrs_of_mrs(read)
        return dmrs_of_eds(read) if isinstance(read, eds.EDS) else read
    except GraphError:
        raise
    # Each codec and the conversion fail in ways of their own.
    except Exception as error:
        raise GraphError(
            f"the graph can't be read as {codec or 'MRS'} ({_cause(error)}); correct it"
        ) from None


def _decoded(text: str, codec: str) -> Any:
    if codec == "mrsprolog":
        return read_prolog(text)
    if codec in ("simplemrs", "simpledmrs", "eds"):
        text = _ODD_SPACE.sub(lambda found: found[1] or " ", _STRAY_QUOTE.sub(r"\1", text))
    if codec == "simplemrs":
        # pydelphin wants a predication's label first, and in capitals.
        text = _LATE_LABEL.sub(lambda found: f"{found[1]}LBL:{found[3][4:]} {found[2]}", text)
    return import_module(f"delphin.codecs.{codec}").decode(text)


def _cause(error: Exception) -> str:
    """A syntax error prints its whole line before its cause, which may then be cut off."""
    message, text, offset = (getattr(error, name, None) for name in ("message", "text", "offset"))
    if message and text and offset is not None:
        return reason(f"{message} at {text[offset : offset + 30]!r}")
    return "it ends too soon" if isinstance(error, StopIteration) else reason(message or error)
