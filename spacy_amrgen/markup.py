"""Build HTML in which every string is text unless it is marked as markup."""

from collections.abc import Iterable
from html import escape

_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; margin: 1.5em auto; max-width: 70em; padding: 0 1em;
  color: #1c2330; background: #fff }
h1 { font-size: 1.4em } h2 { font-size: 1.05em; margin: 1.5em 0 .4em }
table { border-collapse: collapse } td, th { text-align: left; padding: .2em 1em .2em 0; vertical-align: top;
  border-bottom: 1px solid #e3e6ec }
.bar i { display: inline-block; height: .75em; background: #3f72c9 }
"""


class Html(str):
    """Is markup that is safe as it is."""


def _content(children: Iterable[object]) -> str:
    return "".join(child if isinstance(child, Html) else escape(str(child)) for child in children)


def tag(name: str, *children: object, **attributes: object) -> Html:
    pairs = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(str(value))}"' for key, value in attributes.items()
    )
    return Html(f"<{name}{pairs}>{_content(children)}</{name}>")


def table(header: Iterable[object], rows: Iterable[Iterable[object]]) -> Html:
    body = [tag("tr", *(tag("td", cell) for cell in row)) for row in rows]
    return tag("table", tag("tr", *(tag("th", cell) for cell in header)), *body)


def page(title: str, *body: Html, style: str = "") -> str:
    head = tag(
        "head", Html('<meta charset="utf-8">'), tag("title", title), tag("style", Html(_STYLE + style))
    )
    return "<!doctype html>\n" + tag("html", head, tag("body", *body), lang="en")
