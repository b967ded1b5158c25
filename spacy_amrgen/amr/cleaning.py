"""Get plain PENMAN out of what word processors, chat models and AMRBART write. Every line keeps its number.

No pattern here may scan to the end of a line and then fail, which would take quadratic time.
"""

import re

_OPEN_STRING = r'"(?:[^"\\\n]++|\\.)*+'
STRING = re.compile(rf'{_OPEN_STRING}"')
# Also a string that is never closed, so that its escaped quotes aren't each tried as an opening.
ANY_STRING = re.compile(rf'{_OPEN_STRING}(?P<closed>")?')
FENCE = re.compile(r"^[ \t]*+(?:`{3,}+|~{3,}+)[\w \t\r-]*+$", re.MULTILINE)

_KEPT = rf'({_OPEN_STRING}"?)'
_COMMENT_LINE = re.compile(r"^[ \t]*#.*", re.MULTILINE)
_STRING_OR_COMMENT = re.compile(rf"{_KEPT}|(?<!\S)#.*")
_STRING_OR_CURLY = re.compile(rf"{_KEPT}|(?<![^\s/])(?:[“”„]([^“”„\"\n]*+)[“”\"]|‘([^‘\n]*?)’(?=[\s)~]))")
_STRING_OR_SPACE = re.compile(rf"{_KEPT}|[\xa0\u2000-\u200b\u202f\u3000\ufeff]")
_STRING_OR_TAG = re.compile(
    rf"{_KEPT}|(\(\s*+)?<pointer:(\d+)>|<lit>([^<\n]*+)</lit>|</?(?:s|AMR|pad)>",
)


def plain_text(text: str) -> str:
    """Remove comments, curly quotes, odd spaces and AMRBART's tags."""
    if "#" in text:
        text = _COMMENT_LINE.sub("", text.lstrip("\ufeff"))
    if not text.isascii():
        text = _STRING_OR_SPACE.sub(lambda match: match[1] or " ", text)
        text = _STRING_OR_CURLY.sub(lambda match: match[1] or f'"{match[2] or match[3] or ""}"', text)
    if "<pointer:" in text or "<lit>" in text:
        text = _STRING_OR_TAG.sub(_untagged, text)
    if "#" in text:
        text = _STRING_OR_COMMENT.sub(lambda match: match[1] or "", text)
    return text


def _untagged(match: re.Match[str]) -> str:
    string, opening, number, literal = match.groups()
    if number:
        return f"{opening}z{number} /" if opening else f"z{number}"
    if literal is not None:
        return '"' + literal.strip().replace("\\", "\\\\").replace('"', '\\"') + '"'
    return string or ""


def unfenced(text: str) -> str:
    """Take what is inside Markdown's code fences or backticks, if there are any."""
    if "`" not in text and "~~~" not in text:
        return text
    parts = FENCE.split(text)
    if len(parts) == 1:
        return text.strip().strip("`") if text.lstrip().startswith(("`(", "```(")) else text
    # A chat model that was prompted with the opening fence writes only the closing one.
    code = 0 if len(parts) == 2 and not parts[1].strip() else 1
    return "".join(part if n % 2 == code else "\n" * part.count("\n") for n, part in enumerate(parts))
