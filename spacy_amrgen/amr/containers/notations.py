"""Recognise the notations of MRS, DMRS and EDS, by the names that pydelphin gives its codecs."""

import re

from ..cleaning import STRING

_SPAN = r"<[-@\d][-\d:# ]*+>"
_MRS_OPENING = rf"\[\s*+(?:{_SPAN}\s*+)?(?:{STRING.pattern}\s*+)?"
_STARTS = {
    "simplemrs": rf"{_MRS_OPENING}(?i:L?TOP|INDEX|RELS):",
    "simpledmrs": r"\bdmrs\b[^{}\"]{0,80}+\{",
    "dmrx": r"<dmrs(?:[\s>/]|$)",
    "mrx": r"<mrs(?:[\s>/]|$)",
    "eds": r"(?:\#[^\s{]{1,80}+\s*+)?\{\s*+(?:\([a-z ]++\)\s*+)?(?:\w*+:\s*+(?:\([a-z ]++\)\s*+)?)?"
    r"\|?\w++:[^\s:,{}\[(<]++\s*+[<(\[{]",
    "mrsprolog": r"\bpsoa\(",
}
START = re.compile("|".join(f"(?P<{codec}>{start})" for codec, start in _STARTS.items()))
# A line that ends so leaves it to the next to show whether a graph starts.
_UNFINISHED = re.compile(
    rf"{_MRS_OPENING}|dmrs\b[^{{}}\"]{{0,80}}+|\{{\s*+(?:\w*+:\s*+)?(?:\([a-z ]++\)\s*+)?"
)
_LONGEST_OPENING = 2_000
_DMRS_PENMAN = re.compile(r":(?:ARG\d?|RSTR|MOD|[LR]-(?:INDEX|HNDL))-(?:N?EQ|H|HEQ)\b|:cvarsort\s")
_EDS_PENMAN = re.compile(r":BV(?:-of)?\s|:lnk\s+\"<|\A\s*+\(\s*+\w++\s*+/\s*+_[^\s_]++_[a-z](?:\b|_)")
_JSON_EDS = re.compile(r'"nodes"\s*+:\s*+\{')


def dmrs_codec(text: str) -> str | None:
    """Name the codec of a graph, or give None if it is no MRS, DMRS or EDS."""
    text = text.lstrip()
    if start := None if text.startswith("(") else START.match(text):
        return start.lastgroup
    if text.startswith(("(", "#")):
        # Every AMR is asked, so the cheap test comes first.
        if not ("_" in text or "EQ" in text or ":lnk" in text):
            return None
        text = re.sub(r"(?m)^#.*\n", "", text)
        return (
            "dmrspenman" if _DMRS_PENMAN.search(text) else "edspenman" if _EDS_PENMAN.search(text) else None
        )
    if text.startswith("{") and '"nodes"' in text:
        return "edsjson" if _JSON_EDS.search(text) else "dmrsjson"
    return "mrsjson" if text.startswith("{") and '"relations"' in text else None


def is_unfinished(text: str) -> bool:
    """Tell whether text ends in the opening of a graph, such as a bracket alone."""
    end = text[-_LONGEST_OPENING:]
    return any(
        _UNFINISHED.fullmatch(end, start) for mark in ("[", "{", "dmrs") if (start := end.rfind(mark)) >= 0
    )
